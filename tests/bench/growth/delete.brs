' An associative array as a large map, filled and then emptied.
sub Main()
    size = 3000
    keys = []
    for i = 1 to size
        keys.Push("key" + i.ToStr())
    end for
    for round = 1 to 100
        map = {}
        for each key in keys
            map[key] = round
        end for
        for each key in keys
            map.Delete(key)
        end for
    end for
end sub
