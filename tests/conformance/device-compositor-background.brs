' With no background, a compositor keeps what was drawn for this picture, but not an older picture.
sub Main()
    screen = CreateObject("roScreen", true, 4, 1)
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(screen, 0)
    dot = CreateObject("roBitmap", {width: 1, height: 1})
    dot.Clear(&h010000FF)
    sprite = compositor.NewSprite(0, 0, CreateObject("roRegion", dot, 0, 0, 1, 1))
    for x = 0 to 3
        if x = 3 then screen.Clear(&h020000FF)
        sprite.MoveTo(x, 0)
        compositor.Draw()
        screen.SwapBuffers()
        bytes = screen.GetByteArray(0, 0, 4, 1)
        print bytes[0]; bytes[4]; bytes[8]; bytes[12]
    end for
end sub
