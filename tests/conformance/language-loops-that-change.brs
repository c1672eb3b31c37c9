' Counters of each type, the one cursor, and containers that change under a loop.
sub Main()
    for x = 0.5 to 2 : print x; : end for : print type(x)
    for x = 1 to 5 / 2 : print x; : end for : print type(x)
    for x = 0 to 5 step 2.9 : print x; : end for : print type(x)
    for x = 0 to 1 step 0.5 : print x; : end for : print type(x)
    for x = Box(3) to 1& step -1 : print x; : end for : print
    for x = 1 to 9 : x = x * 2 : print x; : end for : print

    a = [1, 2, 3]
    for each outer in a
        for each inner in a : print outer * 10 + inner; : end for
    end for
    print
    for each item in a
        if a.Count() < 5 then a.Push(item * 2)
        print item;
    end for
    for each item in a : a.Clear() : print item : end for

    table = {}
    for i = 1 to 40 : table["k" + i.ToStr()] = i : end for
    sum = 0
    for each key in table
        sum += table[key]
        table.Delete(key)
    end for
    print sum; table.Count()
    for each key in { b: 1, a: 2, c: 3 } : print key; : end for : print

    queue = CreateObject("roList")
    queue.Append([1, 2, 3])
    queue.ResetIndex()
    print queue.GetIndex(); queue.RemoveIndex(); queue.GetIndex(); FormatJson(queue.ToArray())
end sub
