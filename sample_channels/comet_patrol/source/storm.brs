' The comets. Each wave brings more of them, sooner and faster.

function NewStorm(compositor as Object, art as Object) as Object
    return {
        compositor: compositor
        art: art
        comets: []
        launched: 0
        wave: 0
        waiting: 0 ' comets of this wave that are still to come
        age: 0 ' frames since the wave was announced

        Advance: Storm_Advance
        Launch: Storm_Launch
        CometOf: Storm_CometOf
        DrawTails: Storm_DrawTails

        Begin: sub(wave as Integer)
            m.wave = wave
            m.waiting = 4 + wave * 3
            m.age = 0
        end sub

        IsOver: function() as Boolean
            return m.waiting = 0 and m.comets.IsEmpty()
        end function

        Split: sub(comet as Object)
            m.Launch(false, comet.x - 16, comet.y, -0.9, comet.speedY * 0.9)
            m.Launch(false, comet.x + 16, comet.y, 0.9, comet.speedY * 0.9)
        end sub
    }
end function

' Moves the storm on by a frame, and returns the comets that have reached the ground.
function Storm_Advance() as Object
    m.age++
    interval = 16 + 200 \ (m.wave + 2)
    if m.waiting > 0 and m.age mod interval = 0
        m.waiting--
        x = 140 + Rnd(1000)
        m.Launch(Rnd(3) > 1, x, -48, Rnd(0) * 1.2 - 0.6, 1.1 + m.wave * 0.16 + Rnd(0) * 0.5)
    end if

    landed = []
    m.comets = Survivors(m.comets)
    for each comet in m.comets
        if comet.x < 60 then comet.speedX = Abs(comet.speedX)
        if comet.x > 1220 then comet.speedX = -Abs(comet.speedX)
        comet.Move()
        if comet.y > 640 then landed.Push(comet)
    end for
    return landed
end function

sub Storm_Launch(big as Boolean, x as Float, y as Float, speedX as Float, speedY as Float)
    name = "shard"
    if big then name = "comet"
    m.launched++

    comet = NewActor(m.compositor, m.art[name], x, y, 10)
    comet.Append({ name: name + " " + m.launched.ToStr(), big: big, speedX: speedX, speedY: speedY })
    ' The sprite holds the comet's name. Holding the comet itself would make a reference cycle.
    comet.Describe(comet.name, Kinds().comet, Kinds().none)
    m.comets.Push(comet)
end sub

function Storm_CometOf(sprite as Object) as Object
    for each comet in m.comets
        if comet.name = sprite.GetData() then return comet
    end for
    return invalid
end function

sub Storm_DrawTails(screen as Object)
    for each comet in Survivors(m.comets)
        degrees = Atn(comet.speedX / comet.speedY) * 57.3
        scale = comet.halfWidth / 48
        screen.DrawTransformedObject(Int(comet.x), Int(comet.y), degrees, scale, scale, m.art.tail)
    end for
end sub
