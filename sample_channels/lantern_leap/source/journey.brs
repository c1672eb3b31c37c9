' One try at the level: the keeper, the things that she meets, the camera and the score.
' Its state goes from "waiting" to "running", and ends as "home" or "lost".

function NewJourney(screen as Object, assets as Object) as Object
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(screen, 0)
    level = NewLevel("pkg:/levels/dusk.txt", assets)

    journey = {
        screen: screen
        assets: assets
        compositor: compositor
        level: level
        keeper: NewKeeper(compositor, assets, level)
        things: []
        checkpoint: invalid
        cameraX: 0.0

        state: "waiting"
        lives: 3
        score: 0
        fireflies: 0
        framesLeft: 90 * 60

        Populate: Journey_Populate
        Update: Journey_Update
        MoveThings: Journey_MoveThings
        Meet: Journey_Meet
        LoseLife: Journey_LoseLife

        IsOver: function() as Boolean
            return m.state = "home" or m.state = "lost"
        end function

        Draw: sub()
            m.level.Draw(m.screen, Int(m.cameraX))
            m.compositor.DrawAll()
        end sub
    }
    journey.Populate()
    journey.keeper.StandAt(journey.checkpoint)
    return journey
end function

sub Journey_Populate()
    kinds = { "*": "firefly", "b": "beetle", "L": "lamp", "G": "beacon" }
    size = m.level.tileSize
    for row = 0 to m.level.rows.Count() - 1
        for column = 0 to m.level.rows[row].Count() - 1
            tile = m.level.rows[row][column]
            place = { x: column * size + size \ 2, y: (row + 1) * size }
            if tile = "@" then m.checkpoint = place
            if kinds.DoesExist(tile) then m.things.Push(NewThing(m.compositor, m.assets, kinds[tile], place))
        end for
    end for
end sub

' A thing's sprite carries its kind and its place in the level as data.
function NewThing(compositor as Object, assets as Object, kind as String, place as Object) as Object
    frames = assets[kind]
    if kind = "lamp"
        sprite = compositor.NewSprite(0, 0, frames[0], 5)
    else
        sprite = compositor.NewAnimatedSprite(0, 0, frames, 10)
    end if
    sprite.SetData({ kind: kind, x: place.x, y: place.y, heading: -1 })
    sprite.SetCollidableFlags(0)
    return sprite
end function

sub Journey_Update()
    keeper = m.keeper
    if m.state = "running"
        keeper.Update()
        m.framesLeft--
        if m.framesLeft = 0 then m.state = "lost"
        if keeper.IsHurt() then m.LoseLife()
    end if

    m.cameraX += (keeper.x - 560 + keeper.heading * 120 - m.cameraX) * 0.06
    if m.cameraX < 0 then m.cameraX = 0
    if m.cameraX > m.level.width - 1280 then m.cameraX = m.level.width - 1280
    keeper.Show(Int(m.cameraX))
    m.MoveThings()
    m.compositor.AnimationTick(16)

    if m.state <> "running" then return
    met = keeper.sprite.CheckCollision()
    if met <> invalid then m.Meet(met)
end sub

sub Journey_MoveThings()
    for each sprite in m.things
        thing = sprite.GetData()
        if thing.kind = "beetle"
            ahead = thing.x + thing.heading * 24
            blocked = m.level.TileAt(ahead, thing.y - 1) = "#" or m.level.TileAt(ahead, thing.y - 1) = "^"
            if blocked or m.level.TileAt(ahead, thing.y) <> "#" then thing.heading = -thing.heading
            thing.x += thing.heading
        end if
        region = sprite.GetRegion()
        sprite.MoveTo(thing.x - region.GetWidth() \ 2 - Int(m.cameraX), thing.y - region.GetHeight())
    end for
end sub

sub Journey_Meet(sprite as Object)
    thing = sprite.GetData()
    sounds = m.assets.sounds
    if thing.kind = "beetle" and m.keeper.speedY <= 0
        m.LoseLife()
        return
    end if

    sprite.SetMemberFlags(0)
    if thing.kind = "firefly"
        sprite.SetDrawableFlag(false)
        m.fireflies++
        m.score += 100
        sounds.firefly.Trigger(50)
    else if thing.kind = "beetle"
        sprite.SetDrawableFlag(false)
        m.keeper.speedY = -10
        m.score += 250
        sounds.stomp.Trigger(50)
    else if thing.kind = "lamp"
        sprite.SetRegion(m.assets.lamp[1])
        m.checkpoint = thing
        sounds.lamp.Trigger(50)
    else
        m.state = "home"
        m.score += m.framesLeft \ 60 * 20 + m.lives * 500
        sounds.home.Trigger(60)
        print "Home with"; m.fireflies; " fireflies and"; m.score; " points"
    end if
end sub

sub Journey_LoseLife()
    m.assets.sounds.hurt.Trigger(50)
    m.lives--
    if m.lives = 0
        m.state = "lost"
    else
        m.keeper.StandAt(m.checkpoint)
    end if
end sub
