' Builds a long string a little at a time.
sub Main()
    size = 10000
    for round = 1 to 200
        text = ""
        for i = 1 to size
            text += "ab"
        end for
    end for
end sub
