' The number and message of each runtime error.
sub Main()
    faults = [
        "x = ""a"" = 1", "x = ""a"" = true", "x = [] = []", "x = invalid < 1", "x = -""a""", "x = false or invalid"
        "if invalid then x = 1", "x$ = 1", "Typed(""a"")", "x = NoString()", "x = Len(1)"
        "Typed()", "Typed(1, 2)", "x = [].Count(1)", "x = Len()", "x = {}.Fly()"
        "x = 5 : x = x.field", "x = [].field", "x = [1][""a""]", "a = [1] : x = a[0, 0]", "x = unset + 1"
        "x = invalid : x[0] = 1", "x = invalid : x.Fly()", "Nowhere()", "x = ""%q"".Format(1)"
        "throw 5", "throw { number: ""one"" }", "throw { backtrace: [{}] }", "throw { number: &h14 }", "throw {}"
    ]
    for each fault in faults
        Eval("try : " + fault + " : catch e : print StrI(e.number, 16); "" ""; e.message : end try")
    end for
    print StrI(Eval("try : stop : catch e : print ""caught"" : end try"), 16)
end sub

sub Typed(n as integer)
end sub

function NoString() as string
end function
