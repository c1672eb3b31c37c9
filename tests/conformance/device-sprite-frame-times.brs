' The rest of a tick carries over, a frame with no time lasts one tick, and SetRegion stops it all.
sub Main()
    Show([10, 20, 30], [9, 1, 25, 25, 60 * 1000000 + 10])
    Show([0, 0, 0], [500, 0, 1])
    Show([10, 0, 10], [100, 1, 9, 1])

    compositor = CreateObject("roCompositor")
    sprite = compositor.NewAnimatedSprite(0, 0, [Solid(1, 1, 0), Solid(2, 1, 0)])
    sprite.SetRegion(Solid(5, 1, 0))
    compositor.AnimationTick(1)
    print sprite.GetRegion().GetWidth()
end sub

' Prints the number of the frame after each tick.
sub Show(times as object, ticks as object)
    frames = []
    for each time in times
        frames.Push(Solid(frames.Count() + 1, 1, 0))
        frames.Peek().SetTime(time)
    end for
    compositor = CreateObject("roCompositor")
    sprite = compositor.NewAnimatedSprite(0, 0, frames)
    for each tick in ticks
        compositor.AnimationTick(tick)
        print sprite.GetRegion().GetWidth();
    end for
    print
end sub

' A region over a new bitmap of one colour.
function Solid(width as integer, height as integer, color as integer) as object
    bitmap = CreateObject("roBitmap", {width: width, height: height})
    bitmap.Clear(color)
    return CreateObject("roRegion", bitmap, 0, 0, width, height)
end function
