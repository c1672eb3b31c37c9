sub Main()
    size = 10000
    for round = 1 to 300
        items = []
        for i = 1 to size
            items.Push(i)
        end for
    end for
end sub
