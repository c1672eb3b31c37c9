' The scenes before and after a patrol.

function NewTitleScene(app as Object) as Object
    return {
        app: app
        outcome: ""
        age: 0
        best: BestScore(app)
        OnKey: Menu_OnKey
        Update: Menu_Update
        Draw: Title_Draw
    }
end function

function NewGameOverScene(app as Object, patrol as Object) as Object
    best = BestScore(app)
    if patrol.score > best then SaveBestScore(app, patrol.score)
    app.sounds.Play("over")
    print "Game over in wave"; patrol.wave; " with"; patrol.score; " points"
    return {
        app: app
        outcome: ""
        age: 0
        best: best
        score: patrol.score
        wave: patrol.wave
        OnKey: Menu_OnKey
        Update: Menu_Update
        Draw: GameOver_Draw
    }
end function

sub Menu_OnKey(key as Integer)
    keys = m.app.keys
    if key = keys.BUTTON_SELECT_PRESSED or key = keys.BUTTON_PLAY_PRESSED
        m.outcome = "play"
    else if key = keys.BUTTON_BACK_PRESSED
        m.outcome = "leave"
    end if
end sub

sub Menu_Update()
    m.age++
end sub

' White that fades in and out.
function Pulse(age as Integer) as Integer
    return &hFFFFFF00 + Int(210 + 45 * Cos(age / 10))
end function

sub Title_Draw()
    screen = m.app.screen
    art = m.app.art
    text = m.app.text

    for i = 0 to 3
        fall = (m.age * 2 + i * 430) mod 800 - 100
        x = 150 + (i mod 2) * 860 + i * 50 - fall \ 5
        screen.DrawRotatedObject(x, fall, -11, art.tail)
        screen.DrawObject(x - 48, fall - 48, art.comet[(m.age \ 6 + i * 5) mod 16])
    end for

    screen.DrawObject(320, 70, art.logo)
    screen.DrawObject(600, 335 + Int(6 * Sin(m.age / 20)), art.ship[m.age \ 3 mod 4])
    text.Center("Press OK to launch", 440, "medium", Pulse(m.age))
    text.Center("Left and Right steer. The gun fires by itself.", 498, "small", text.pale)
    text.Center("Gems add guns and charge the nova. OK sets it off.", 528, "small", text.pale)
    if m.best > 0 then text.Center("Best " + m.best.ToStr(), 672, "small", text.gold)
end sub

sub GameOver_Draw()
    text = m.app.text
    m.app.screen.DrawRect(0, 0, 1280, 720, &h0B0A2480)
    text.Center("GAME OVER", 170, "large", text.white)
    text.Center(m.score.ToStr() + " points, wave " + m.wave.ToStr(), 290, "medium", text.gold)
    if m.score > m.best
        text.Center("A new best score!", 340, "medium", text.green)
    else
        text.Center("Best " + m.best.ToStr(), 345, "small", text.pale)
    end if
    text.Center("Press OK to fly again", 450, "medium", Pulse(m.age))
end sub
