' The score, the shields, the nova's charge and the banners of a patrol.

sub DrawGauges(patrol as Object)
    screen = patrol.app.screen
    text = patrol.app.text

    text.Write(patrol.score.ToStr(), 48, 28, "medium", text.white)
    if patrol.Multiplier() > 1 then text.Write("x" + patrol.Multiplier().ToStr(), 48, 66, "small", text.gold)

    text.Write("SHIELDS", 972, 32, "small", text.pale)
    DrawMeter(screen, 38, patrol.shields, 5, &h4FE3FFFF)
    text.Write("NOVA", 972, 62, "small", text.pale)
    DrawMeter(screen, 68, patrol.charge, patrol.fullCharge, text.green)

    if patrol.paused
        text.Center("PAUSED", 270, "large", text.white)
    else if patrol.storm.age < 80
        text.Center("WAVE " + patrol.wave.ToStr(), 270, "large", &hFFFFFFFF - patrol.storm.age * 3)
    end if
    if patrol.charge = patrol.fullCharge
        text.Center("Nova ready: press OK", 672, "small", Pulse(patrol.storm.age))
    end if
end sub

sub DrawMeter(screen as Object, y as Integer, filled as Integer, cells as Integer, color as Integer)
    width = 150 \ cells
    for cell = 0 to cells - 1
        shade = &hFFFFFF28
        if cell < filled then shade = color
        screen.DrawRect(1086 + cell * width, y, width - 4, 14, shade)
    end for
end sub
