' Comet Patrol: shoot the comets down before they reach the towns.
'
' The game is a loop over scenes. A scene has OnKey, Update and Draw, and sets its `outcome`
' when it is over.

Library "v30/bslCore.brs"

sub Main()
    port = CreateObject("roMessagePort")
    screen = CreateObject("roScreen", true, 1280, 720)
    screen.SetMessagePort(port)
    screen.SetAlphaEnable(true)

    app = {
        screen: screen
        port: port
        keys: bslUniversalControlEventCodes()
        art: LoadArt()
        sounds: LoadSounds()
        text: NewTextWriter(screen)
        scores: CreateObject("roRegistrySection", "scores")
    }
    app.backdrop = NewBackdrop(app.art)

    while PlayScene(app, NewTitleScene(app)) = "play"
        outcome = "play"
        while outcome = "play"
            patrol = NewPatrol(app)
            outcome = PlayScene(app, patrol)
            if outcome = "lost" then outcome = PlayScene(app, NewGameOverScene(app, patrol))
        end while
    end while
end sub

' Runs a scene at 60 frames a second, and returns its outcome.
function PlayScene(app as Object, scene as Object) as String
    while scene.outcome = ""
        event = app.port.GetMessage()
        while event <> invalid
            if type(event) = "roUniversalControlEvent" then scene.OnKey(event.GetInt())
            event = app.port.GetMessage()
        end while

        scene.Update()
        app.backdrop.Draw(app.screen)
        scene.Draw()
        app.screen.SwapBuffers()
    end while
    return scene.outcome
end function

function BestScore(app as Object) as Integer
    return app.scores.Read("best").ToInt()
end function

sub SaveBestScore(app as Object, score as Integer)
    app.scores.Write("best", score.ToStr())
    app.scores.Flush()
end sub
