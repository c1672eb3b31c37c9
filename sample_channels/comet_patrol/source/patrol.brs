' One patrol, from launch until the shields fail: the ship, its gun, the gems and the score.

function NewPatrol(app as Object) as Object
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(app.screen, 0)
    ship = NewActor(compositor, app.art.ship, 640, 570, 30)
    ship.Describe("ship", Kinds().ship, Kinds().comet)

    return {
        app: app
        outcome: ""
        compositor: compositor
        ship: ship
        storm: NewStorm(compositor, app.art)
        bolts: []
        gems: []
        blasts: []

        steering: 0
        paused: false
        score: 0
        wave: 0
        shields: 5
        streak: 0 ' gems caught since the last damage
        charge: 0 ' gems towards the nova
        fullCharge: 10
        flash: { color: 0, strength: 0 }

        OnKey: Patrol_OnKey
        Update: Patrol_Update
        Draw: Patrol_Draw
        FlyShip: Patrol_FlyShip
        FlyBolts: Patrol_FlyBolts
        CatchGems: Patrol_CatchGems
        Shatter: Patrol_Shatter
        Explode: Patrol_Explode
        TakeDamage: Patrol_TakeDamage
        FireNova: Patrol_FireNova

        Guns: function() as Integer
            return Int(Clamp(1 + m.streak \ 6, 1, 3))
        end function

        Multiplier: function() as Integer
            return 1 + m.streak \ 3
        end function
    }
end function

sub Patrol_OnKey(key as Integer)
    keys = m.app.keys
    if key = keys.BUTTON_LEFT_PRESSED
        m.steering = -1
    else if key = keys.BUTTON_RIGHT_PRESSED
        m.steering = 1
    else if key = keys.BUTTON_LEFT_RELEASED and m.steering < 0
        m.steering = 0
    else if key = keys.BUTTON_RIGHT_RELEASED and m.steering > 0
        m.steering = 0
    else if key = keys.BUTTON_SELECT_PRESSED and not m.paused
        m.FireNova()
    else if key = keys.BUTTON_PLAY_PRESSED
        m.paused = not m.paused
    else if key = keys.BUTTON_BACK_PRESSED
        m.outcome = "leave"
    end if
end sub

sub Patrol_Update()
    if m.paused then return

    if m.storm.IsOver() and m.shields > 0
        m.wave++
        m.storm.Begin(m.wave)
        m.app.sounds.Play("wave")
        print "Wave"; m.wave
    end if
    for each comet in m.storm.Advance()
        m.TakeDamage(comet)
    end for
    if m.ship.alive then m.FlyShip()
    m.FlyBolts()
    m.CatchGems()

    for each blast in m.blasts
        blast.Move()
        if blast.age > 23 then blast.Remove()
    end for
    m.blasts = Survivors(m.blasts)
    m.compositor.AnimationTick(16)
    if m.flash.strength > 0 then m.flash.strength -= 4
    if not m.ship.alive and m.flash.strength = 0 then m.outcome = "lost"
end sub

sub Patrol_FlyShip()
    ship = m.ship
    ship.speedX += (m.steering * 11 - ship.speedX) * 0.25
    ship.speedX = Clamp(ship.speedX, 50 - ship.x, 1230 - ship.x)
    ship.Move()

    if ship.age mod 13 = 0
        for gun = 1 to m.Guns()
            spread = gun - (m.Guns() + 1) / 2
            bolt = NewActor(m.compositor, m.app.art.bolt, ship.x + spread * 28, ship.y - 30, 20)
            bolt.Describe("bolt", Kinds().none, Kinds().comet)
            bolt.speedX = spread * 1.2
            bolt.speedY = -15
            m.bolts.Push(bolt)
        end for
        m.app.sounds.Play("shoot")
    end if

    hit = ship.sprite.CheckCollision()
    if hit <> invalid then m.TakeDamage(m.storm.CometOf(hit))
end sub

sub Patrol_FlyBolts()
    for each bolt in m.bolts
        bolt.Move()
        hit = bolt.sprite.CheckCollision()
        if hit <> invalid then m.Shatter(m.storm.CometOf(hit))
        if hit <> invalid or bolt.y < 130 then bolt.Remove()
    end for
    m.bolts = Survivors(m.bolts)
end sub

sub Patrol_CatchGems()
    for each gem in m.gems
        if Abs(m.ship.x - gem.x) < 130 and gem.y > 430 then gem.x += (m.ship.x - gem.x) * 0.12
        gem.Move()
        if gem.sprite.CheckCollision() <> invalid
            gem.Remove()
            m.streak++
            if m.charge < m.fullCharge then m.charge++
            m.score += 25 * m.Multiplier()
            m.app.sounds.Play("gem")
        else if gem.y > 660
            gem.Remove()
        end if
    end for
    m.gems = Survivors(m.gems)
end sub

' A big comet breaks in two. A shard may leave a gem.
sub Patrol_Shatter(comet as Object)
    m.Explode(comet)
    m.score += 10 * m.Multiplier()
    m.app.sounds.Play("burst")
    if comet.big
        m.storm.Split(comet)
    else if Rnd(2) = 1
        gem = NewActor(m.compositor, m.app.art.gem, comet.x, comet.y, 15)
        gem.Describe("gem", Kinds().gem, Kinds().ship)
        gem.speedY = 3.5
        m.gems.Push(gem)
    end if
end sub

sub Patrol_Explode(actor as Object)
    actor.Remove()
    blast = NewActor(m.compositor, m.app.art.blast, actor.x, actor.y, 40)
    blast.Describe("blast", Kinds().none, Kinds().none)
    m.blasts.Push(blast)
end sub

sub Patrol_TakeDamage(comet as Object)
    m.Explode(comet)
    if m.shields = 0 then return

    m.shields--
    m.streak = 0
    m.flash = { color: &hFF3C5000, strength: 100 }
    m.app.sounds.Play("impact")
    if m.shields = 0
        m.Explode(m.ship)
        m.flash.strength = 200
    end if
end sub

sub Patrol_FireNova()
    if m.charge < m.fullCharge or not m.ship.alive then return

    m.charge = 0
    for each comet in Survivors(m.storm.comets)
        m.Explode(comet)
        m.score += 30 * m.Multiplier()
    end for
    m.flash = { color: &hC8FFF000, strength: 180 }
    m.app.sounds.Play("nova")
end sub

sub Patrol_Draw()
    screen = m.app.screen
    m.storm.DrawTails(screen)
    m.compositor.DrawAll()
    if m.flash.strength > 0 then screen.DrawRect(0, 0, 1280, 720, m.flash.color + m.flash.strength)
    DrawGauges(m)
end sub
