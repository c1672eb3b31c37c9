' One place in the code sees objects of many shapes, and each as it changes.
sub Main()
    big = {}
    for i = 1 to 300 : big["k" + i.ToStr()] = i : end for
    for each each_one in [{ x: 1 }, { y: 0, x: 2 }, { "X": 3 }, {}, big, ParseJson("{""X"":4}")]
        print ReadX(each_one);
        WriteX(each_one, 9)
        print ReadX(each_one); each_one.Count();
        each_one.Delete("x")
        print ReadX(each_one)
    end for

    spelled = { "Name": 1 }
    spelled.name = 2 : print spelled.Keys()[0];
    spelled["NAME"] = 3 : print spelled.Keys()[0]; spelled.Count()

    plain = { a: 1 }
    print Size(plain); Size([1, 2]); Size(plain); plain.count
    plain.count = function() : return 99 : end function
    print Size(plain); plain.ifAssociativeArray.Count(); Size({ count: 5 }); Size(plain); Size({ count: plain.count })
    print Size(big);
    big.count = plain.count
    print Size(big); [1].Count?(); [1].Fly?(); plain.absent?.Count(); [1].ifArray.Count?()
end sub

function ReadX(object)
    return object.x
end function

sub WriteX(object, value)
    object.x = value
end sub

function Size(object)
    return object.Count()
end function
