' The sprite that the player steers. OK changes its shape, and * its collidable flags.

function NewProbe(compositor as Object, keys as Object) as Object
    regions = Frames("probe", 48)
    regions[1].SetCollisionRectangle(0, 12, 48, 24)
    regions[1].SetCollisionType(1)
    regions[2].SetCollisionCircle(24, 24, 24)
    regions[2].SetCollisionType(2)

    sprite = compositor.NewSprite(136, 420, regions[0], 20)
    sprite.SetData("probe")

    return {
        sprite: sprite
        regions: regions
        keys: keys
        held: -1
        heldFor: 0

        OnKey: Probe_OnKey
        Move: Probe_Move
        Hits: Probe_Hits

        ShapeName: function() as String
            names = ["region", "rectangle", "circle"]
            return names[m.sprite.GetRegion().GetCollisionType()]
        end function
    }
end function

sub Probe_OnKey(key as Integer)
    if key = m.keys.BUTTON_SELECT_PRESSED
        m.sprite.SetRegion(m.regions[(m.sprite.GetRegion().GetCollisionType() + 1) mod 3])
    else if key = m.keys.BUTTON_INFO_PRESSED
        m.sprite.SetCollidableFlags(m.sprite.GetCollidableFlags() mod 3 + 1)
    else if key < 100
        m.held = key
        m.heldFor = 0
    else if key = m.held + 100
        m.held = -1
    end if
end sub

' A tap moves the probe by one pixel, and a longer press by five each frame.
sub Probe_Move()
    distance = 0
    if m.heldFor = 0 then distance = 1
    if m.heldFor > 8 then distance = 5
    m.heldFor++

    x = m.sprite.GetX()
    y = m.sprite.GetY()
    if m.held = m.keys.BUTTON_LEFT_PRESSED and x > 44 then x -= distance
    if m.held = m.keys.BUTTON_RIGHT_PRESSED and x < 1188 then x += distance
    if m.held = m.keys.BUTTON_UP_PRESSED and y > 140 then y -= distance
    if m.held = m.keys.BUTTON_DOWN_PRESSED and y < 456 then y += distance
    m.sprite.MoveTo(x, y)
end sub

' The names of the sprites that the probe collides with, as the keys of an associative array.
function Probe_Hits() as Object
    names = {}
    sprites = m.sprite.CheckMultipleCollisions()
    if sprites <> invalid
        for each sprite in sprites
            names[sprite.GetData()] = true
        end for
    end if
    return names
end function
