' Wrappers unbox wherever a value is wanted, and intrinsics have their methods.
sub Main()
    n = CreateObject("roInt") : n.ifInt.SetInt(2)
    flag = CreateObject("roBoolean") : flag.SetBoolean(true)
    real = CreateObject("roFloat") : real.SetFloat(0.5)
    text = CreateObject("roString") : text.SetString("abcdef", 2)
    print n * real; [7, 8, 9][n]; " "; text + "c"; " "; not flag; " "; flag and true; " "; { ab: 1 }[text]
    print Box(invalid) = invalid; " "; Box(invalid); " "; Box(invalid)?.x; " "; invalid.ToStr()
    print type(Box(1#)); " "; type(Box(1&)); " "; type(Box(Main)); " "; Box(Twice)(4); Box(1&).GetLongInt()
    plain = "one" : plain.AppendString("two", 3) : plain.SetString("x")
    print plain; " "; Twice; " "; type(global); global.Abs(-2); " "; global
    stored = [1, 1#, 1&, true, invalid, 1 + n, "a" + "b"]
    for each item in stored : print type(item); " "; : end for
    print type(Whole(stored[0])); " "; type(Nothing()); " "; type(Zero()); Zero()
    upper = UCase
    print upper("déjà ωж"); " "; LCase("ÉŸŁ"); " "; GetInterface("s", "ifStringOps").Len()
    print Later(2.5); Later(1, 7)
end sub

function Twice(x)
    return x * 2
end function

function Whole(x as integer)
    return x
end function

function Nothing()
end function

function Zero() as object
end function

function Later(a as integer, b = a * 2, c = b + 1)
    return c
end function
