' Everything behind the sprites: a card for each specimen, and the lesson of the probe's card.

function NewBoard(screen as Object, specimens as Object) as Object
    fonts = CreateObject("roFontRegistry")
    return {
        screen: screen
        specimens: specimens
        logo: CreateObject("roBitmap", "pkg:/images/logo.png")
        fonts: fonts
        heading: fonts.GetDefaultFont(30, true, false)
        body: fonts.GetDefaultFont(23, false, false)
        colors: { text: &hFFFFFFFF, quiet: &h8FB0CCFF, mint: &h5FF2C8FF, coral: &hFF6F7DFF }

        Draw: Board_Draw
        DrawCard: Board_DrawCard
    }
end function

sub Board_Draw(probe as Object, touching as Object)
    screen = m.screen
    screen.Clear(&h0E2238FF)
    logo = CreateObject("roRegion", m.logo, 0, 0, 640, 240)
    logo.SetScaleMode(1)
    screen.DrawScaledObject(30, 20, 0.4, 0.4, logo)

    flags = "&h" + probe.sprite.GetCollidableFlags().ToStr()
    screen.DrawText("Arrows move the probe", 400, 54, m.colors.quiet, m.body)
    screen.DrawText("OK  shape: " + probe.ShapeName(), 700, 54, m.colors.mint, m.body)
    screen.DrawText("*  collidable flags: " + flags, 980, 54, m.colors.mint, m.body)

    current = (probe.sprite.GetX() + 24 - 40) \ 240
    for index = 0 to m.specimens.Count() - 1
        specimen = m.specimens[index]
        m.DrawCard(specimen, 48 + index * 240, index = current, touching.DoesExist(specimen.name))
    end for

    screen.DrawText(m.specimens[current].lesson, 48, 556, m.colors.text, m.body)
    screen.DrawText("TRY THIS IN BRIGHTCADE", 48, 612, m.colors.mint, m.body)
    screen.DrawText(m.specimens[current].tour, 48, 644, m.colors.quiet, m.body)
end sub

sub Board_DrawCard(specimen as Object, x as Integer, isCurrent as Boolean, isHit as Boolean)
    shade = &h15304DFF
    if isCurrent then shade = &h1E4266FF
    m.screen.DrawRect(x, 136, 224, 384, shade)
    m.screen.DrawText(specimen.title, x + 16, 150, m.colors.text, m.heading)
    m.screen.DrawText(specimen.rule, x + 16, 190, m.colors.quiet, m.body)
    if isHit
        m.screen.DrawRect(x, 476, 224, 44, m.colors.coral)
        m.screen.DrawText("HIT", x + 86, 480, &h0A1626FF, m.heading)
    end if
end sub
