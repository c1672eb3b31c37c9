' Sprites are made, and removed oldest first.
sub Main()
    size = 2000
    compositor = CreateObject("roCompositor")
    region = CreateObject("roRegion", CreateObject("roBitmap", {width: 2, height: 2}), 0, 0, 2, 2)
    for round = 1 to 100
        sprites = []
        for i = 1 to size
            sprites.Push(compositor.NewSprite(i, 0, region))
        end for
        for each sprite in sprites
            sprite.Remove()
        end for
    end for
end sub
