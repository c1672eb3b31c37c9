' Loads the pictures and sounds, and gives each kind of sprite its collision shape.

function LoadArt() as Object
    art = {
        logo: CreateObject("roBitmap", "pkg:/images/logo.png")
        sky: CreateObject("roBitmap", "pkg:/images/sky.png")
        planet: CreateObject("roBitmap", "pkg:/images/planet.png")
        ship: LoadAnimation("ship", 80, 50, 24)
        comet: LoadAnimation("comet", 96, 90, 38)
        shard: LoadAnimation("shard", 48, 50, 20)
        gem: LoadAnimation("gem", 40, 80, 20)
        blast: LoadAnimation("blast", 128, 50, 0)
        bolt: LoadAnimation("bolt", 16, 1000, 0)
        tail: LoadAnimation("tail", 96, 1000, 0)[0]
    }
    ' A tail turns about the middle of its comet.
    art.tail.SetPretranslation(-48, -158)
    art.tail.SetScaleMode(1)
    return art
end function

' Cuts a strip into frames. With a radius they collide as circles, and otherwise as they are.
function LoadAnimation(name as String, width as Integer, frameTime as Integer, radius as Integer) as Object
    strip = CreateObject("roBitmap", "pkg:/images/" + name + ".png")
    height = strip.GetHeight()
    frames = []
    for x = 0 to strip.GetWidth() - width step width
        frame = CreateObject("roRegion", strip, x, 0, width, height)
        frame.SetTime(frameTime)
        if radius > 0
            frame.SetCollisionCircle(width \ 2, height \ 2, radius)
            frame.SetCollisionType(2)
        end if
        frames.Push(frame)
    end for
    return frames
end function

function LoadSounds() as Object
    effects = {}
    for each name in ["shoot", "burst", "impact", "nova", "gem", "wave", "over"]
        effects[name] = CreateObject("roAudioResource", "pkg:/sounds/" + name + ".wav")
    end for

    return {
        effects: effects

        ' The gun has a stream of its own, so that it never cuts another sound short.
        Play: sub(name as String)
            effect = m.effects[name]
            stream = 0
            if name = "shoot" then stream = effect.MaxSimulStreams() - 1
            effect.Trigger(60, stream)
        end sub
    }
end function
