' Walks non-ASCII text a character at a time.
sub Main()
    size = 10000
    text = String(size / 5, "aé€ßz")
    count = 0
    for round = 1 to 100
        for i = 1 to Len(text)
            if Mid(text, i, 1) = "a" then count++
        end for
    end for
    print count
end sub
