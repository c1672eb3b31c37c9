' Flags, order, and the three shapes, which are read at the time of the check.
sub Main()
    compositor = CreateObject("roCompositor")
    dot = Solid(1, 1, 0)
    probe = compositor.NewSprite(0, 0, dot)
    probe.SetData("probe")
    for each entry in [["front", 9], ["hidden", -1], ["middle", 3]]
        m[entry[0]] = compositor.NewSprite(100, 100, Solid(10, 10, 0), entry[1])
        m[entry[0]].SetData(entry[0])
    end for
    print "far "; Hits(probe)

    dot.SetCollisionRectangle(50, 50, 51, 51)
    print "type 0 ignores the rectangle "; Hits(probe)
    dot.SetCollisionType(1)
    print "rectangle "; Hits(probe); " first "; probe.CheckCollision().GetData()
    m.hidden.SetZ(3)
    print "after SetZ "; Hits(m.front)

    m.middle.SetMemberFlags(&h80000002)
    m.front.SetMemberFlags(0)
    print "flags 1 "; Hits(probe)
    probe.SetCollidableFlags(&h80000000)
    print "top flag "; Hits(probe)

    dot.SetCollisionType(2)
    dot.SetCollisionCircle(70, 60, 50)
    print "circle touching a corner "; Hits(probe)
    probe.MoveOffset(1, 0)
    print "one further "; Hits(probe)
    round = m.middle.GetRegion()
    round.SetCollisionType(2)
    round.SetCollisionCircle(7, 8, 10)
    round.SetPretranslation(-40, -40)
    print "touching circles "; Hits(probe)
    probe.MoveOffset(0, 1)
    print "one further "; Hits(probe)
end sub

' A region over a new bitmap of one colour.
function Solid(width as integer, height as integer, color as integer) as object
    bitmap = CreateObject("roBitmap", {width: width, height: height})
    bitmap.Clear(color)
    return CreateObject("roRegion", bitmap, 0, 0, width, height)
end function

' The data of every sprite that this one collides with.
function Hits(sprite as object) as string
    others = sprite.CheckMultipleCollisions()
    if others = invalid then return "none"
    names = []
    for each other in others
        names.Push(other.GetData())
    end for
    return names.Join(",")
end function
