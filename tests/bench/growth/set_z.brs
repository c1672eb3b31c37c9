' Every sprite gets a new z before every draw.
sub Main()
    size = 2000
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(CreateObject("roBitmap", {width: 64, height: 64}), 0)
    region = CreateObject("roRegion", CreateObject("roBitmap", {width: 2, height: 2}), 0, 0, 2, 2)
    sprites = []
    for i = 1 to size
        sprites.Push(compositor.NewSprite(i mod 64, i mod 61, region))
    end for
    for round = 1 to 150
        for each sprite in sprites
            sprite.SetZ(Rnd(100))
        end for
        compositor.DrawAll()
    end for
end sub
