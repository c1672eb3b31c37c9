' All that is written over the land: the title, the counters and the result.

function NewSigns(screen as Object, assets as Object) as Object
    fonts = CreateObject("roFontRegistry")
    return {
        screen: screen
        assets: assets
        fonts: fonts
        plain: fonts.GetDefaultFont(24, false, false)
        bold: fonts.GetDefaultFont(30, true, false)
        huge: fonts.GetDefaultFont(64, true, false)

        Draw: Signs_Draw
        DrawCounters: Signs_DrawCounters

        Line: sub(y as Integer, font as Object, words as String)
            x = (1280 - font.GetOneLineWidth(words, 1280)) \ 2
            m.screen.DrawText(words, x, y + 2, &h15132EA0, font)
            m.screen.DrawText(words, x, y, &hFFF6D8FF, font)
        end sub
    }
end function

sub Signs_Draw(journey as Object, highScore as Integer)
    if journey.state = "waiting"
        m.screen.DrawObject(320, 50, m.assets.logo)
        m.Line(310, m.bold, "Press OK to set out")
        m.Line(620, m.plain, "Left and Right run. Down stops. OK leaps: hold it to leap higher.")
        if highScore > 0 then m.Line(656, m.plain, "High score " + highScore.ToStr())
        return
    end if

    m.DrawCounters(journey)
    if journey.IsOver()
        headlines = { home: "The beacon is lit!", lost: "Your light went out" }
        m.screen.DrawRect(0, 190, 1280, 290, &h15132EC0)
        m.Line(215, m.huge, headlines[journey.state])
        m.Line(310, m.bold, journey.score.ToStr() + " points")
        m.Line(355, m.plain, "High score " + highScore.ToStr())
        m.Line(420, m.plain, "Press OK to set out again")
    end if
end sub

sub Signs_DrawCounters(journey as Object)
    for life = 1 to journey.lives
        m.screen.DrawScaledObject(life * 40, 24, 0.75, 0.75, m.assets.keeper.right.run[0])
    end for
    m.screen.DrawObject(190, 26, m.assets.firefly[0])
    m.screen.DrawText(journey.fireflies.ToStr(), 240, 32, &hFFF6D8FF, m.bold)
    m.Line(32, m.bold, journey.score.ToStr())
    m.screen.DrawText((journey.framesLeft \ 60).ToStr() + " s", 1160, 32, &hFFF6D8FF, m.bold)
end sub
