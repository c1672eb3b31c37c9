' Moving sprites, each asking for all its collisions. The field grows with their number.
sub Main()
    size = 2000
    side = Int(Sqr(size * 450)) + 1
    compositor = CreateObject("roCompositor")
    region = CreateObject("roRegion", CreateObject("roBitmap", {width: 12, height: 12}), 0, 0, 12, 12)
    sprites = []
    for i = 1 to size
        sprites.Push(compositor.NewSprite(Rnd(side), Rnd(side), region))
    end for
    hits = 0
    for round = 1 to 100
        for each sprite in sprites
            sprite.MoveTo((sprite.GetX() + 1 + sprite.GetY() mod 3) mod side, sprite.GetY())
            others = sprite.CheckMultipleCollisions()
            if others <> invalid then hits += others.Count()
        end for
    end for
    print hits
end sub
