' An array as a queue that stays long.
sub Main()
    size = 10000
    queue = []
    for i = 1 to size
        queue.Push(i)
    end for
    for i = 1 to 200 * size
        queue.Push(queue.Shift())
    end for
end sub
