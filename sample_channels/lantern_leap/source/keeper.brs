' The hero. Her x and y are the point between her feet.
'
' A remote sends one key at a time, so she runs on by herself: Left and Right turn her, Down
' stops her, and OK or Up makes her leap, higher for a longer press.

function NewKeeper(compositor as Object, assets as Object, level as Object) as Object
    sprite = compositor.NewSprite(0, 0, assets.keeper.right.run[0], 20)
    sprite.SetData("keeper")
    sprite.SetMemberFlags(0)

    return {
        sprite: sprite
        assets: assets
        level: level
        x: 0.0
        y: 0.0
        speedY: 0.0
        heading: 0
        facing: "right"
        stride: 0
        ' A leap still counts a few frames after the edge, or before the landing.
        framesInAir: 0
        leapWanted: 0

        OnKey: Keeper_OnKey
        Update: Keeper_Update
        Fall: Keeper_Fall
        Show: Keeper_Show

        StandAt: sub(place as Object)
            m.Append({ x: place.x, y: place.y, speedY: 0.0, heading: 0 })
        end sub

        IsHurt: function() as Boolean
            return m.y > 800 or m.level.TileAt(m.x, m.y - 1) = "^" and Int(m.y - 1) mod 48 > 24
        end function
    }
end function

sub Keeper_OnKey(key as Integer, keys as Object)
    if key = keys.BUTTON_LEFT_PRESSED
        m.Append({ heading: -1, facing: "left" })
    else if key = keys.BUTTON_RIGHT_PRESSED
        m.Append({ heading: 1, facing: "right" })
    else if key = keys.BUTTON_DOWN_PRESSED
        m.heading = 0
    else if key = keys.BUTTON_SELECT_PRESSED or key = keys.BUTTON_UP_PRESSED
        m.leapWanted = 6
    else if key = keys.BUTTON_SELECT_RELEASED or key = keys.BUTTON_UP_RELEASED
        if m.speedY < -8 then m.speedY = -8
    end if
end sub

sub Keeper_Update()
    if m.leapWanted > 0 and m.framesInAir < 6
        m.Append({ speedY: -14.5, framesInAir: 6, leapWanted: 0 })
        m.assets.sounds.jump.Trigger(50)
    end if
    m.leapWanted--

    front = m.x + m.heading * 17
    if m.heading <> 0 and m.level.TileAt(front, m.y - 1) <> "#" and m.level.TileAt(front, m.y - 44) <> "#"
        m.x += m.heading * 5
        m.stride++
    else
        m.stride = 0
    end if
    m.Fall()
end sub

sub Keeper_Fall()
    if m.speedY < 16 then m.speedY += 0.7
    previousY = m.y
    m.y += m.speedY
    m.framesInAir++

    surface = Int(m.y / m.level.tileSize) * m.level.tileSize
    if m.speedY < 0 or previousY > surface then return
    for each foot in [-11, 11]
        tile = m.level.TileAt(m.x + foot, m.y)
        if tile = "#" or tile = "=" then m.Append({ y: surface, speedY: 0.0, framesInAir: 0 })
    end for
end sub

sub Keeper_Show(cameraX as Integer)
    poses = m.assets.keeper[m.facing]
    if m.framesInAir > 0
        m.sprite.SetRegion(poses.jump[0])
    else
        m.sprite.SetRegion(poses.run[m.stride \ 3 mod 8])
    end if
    m.sprite.MoveTo(Int(m.x) - 32 - cameraX, Int(m.y) - 64)
end sub
