' Lantern Leap: carry the light to the beacon, and gather fireflies on the way.

Library "v30/bslCore.brs"

sub Main()
    port = CreateObject("roMessagePort")
    screen = CreateObject("roScreen", true, 1280, 720)
    screen.SetAlphaEnable(true)
    screen.SetMessagePort(port)

    music = CreateObject("roAudioPlayer")
    music.SetMessagePort(port)
    music.SetContentList([{ url: "pkg:/sounds/music.wav" }])
    music.SetLoop(true)
    music.Play()

    assets = LoadAssets()
    signs = NewSigns(screen, assets)
    keys = bslUniversalControlEventCodes()
    saved = CreateObject("roRegistrySection", "LanternLeap")
    highScore = saved.Read("highScore").ToInt()
    journey = NewJourney(screen, assets)

    while true
        key = NextKey(port)
        if key = keys.BUTTON_BACK_PRESSED
            if journey.state = "waiting" then return
            journey = NewJourney(screen, assets)
        else if journey.state = "running"
            journey.keeper.OnKey(key, keys)
        else if key = keys.BUTTON_SELECT_PRESSED
            journey = NewJourney(screen, assets)
            journey.state = "running"
        end if

        journey.Update()
        if journey.IsOver() and journey.score > highScore
            highScore = journey.score
            saved.Write("highScore", highScore.ToStr())
            saved.Flush()
        end if

        journey.Draw()
        signs.Draw(journey, highScore)
        screen.SwapBuffers()
    end while
end sub

' The code of the next key event, or -1. The music's events are passed over.
function NextKey(port as Object) as Integer
    while true
        event = port.GetMessage()
        if event = invalid then return -1
        if type(event) = "roUniversalControlEvent" then return event.GetInt()
    end while
end function
