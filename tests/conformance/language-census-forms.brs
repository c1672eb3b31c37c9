' Spellings that old and new channels use.
sub Main()
    n = 1
    if n > 0 n-- else n++
    n = n + 1 : if n = 1 then print "if after a colon"
    for i = 1 to 2 : print i; : endfor
    for k = 07 to 9% step +2 : print k; : next k
    print
    left = 1 : object = 2 : continue = 3 : exitfor = 4 : mod = 5
    print left + object + continue + exitfor + mod; " "; Left("abc", left); Right$("abc", 1)
    a = {
        rem: 1 ' a key, not a comment
        rem but this is one
        end: function()
            rem: and so is this
            return m.rem
        end function, "a b": 2,
    }
    print a.end(); a.rem; a.["a b"]; (n + 1).ToStr()
    f = sub() : print "one line" : end sub
    f()
    sum = 1 +
        Add(
            2,
            3
        )
    let total = sum--1
    print total; 5.0; 2.718281828459045235
    dim grid(1, 2)
    grid[1, 2] = 9
    print grid[1][2]; grid[0].Count(); Valued()
    if n = 2 then print "no" else if n = 1 then print "chain" else print "no"
    if n = 1 then return else print "no"
    NeverDefined()
end sub

function Add(a,
        b)
    return a + b
end function

sub Valued() as object
    return 4
end sub
