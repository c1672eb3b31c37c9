' Collision Lab: steer a probe into five specimens, each of which collides by a different rule.

Library "v30/bslCore.brs"

sub Main()
    screen = CreateObject("roScreen", true, 1280, 720)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)
    screen.SetAlphaEnable(true)
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(screen, 0)

    keys = bslUniversalControlEventCodes()
    chime = CreateObject("roAudioResource", "pkg:/sounds/hit.wav")
    specimens = NewSpecimens(compositor)
    probe = NewProbe(compositor, keys)
    board = NewBoard(screen, specimens)
    touching = {}

    while true
        event = port.GetMessage()
        if type(event) = "roUniversalControlEvent"
            if event.GetInt() = keys.BUTTON_BACK_PRESSED then return
            probe.OnKey(event.GetInt())
        end if

        probe.Move()
        hits = probe.Hits()
        for each name in hits
            if not touching.DoesExist(name)
                print "The probe hits the "; name
                chime.Trigger(50)
            end if
        end for
        touching = hits

        board.Draw(probe, touching)
        compositor.AnimationTick(16)
        compositor.DrawAll()
        screen.SwapBuffers()
    end while
end sub
