' Steer the square with the arrow keys, and collect coins until the time is up.

Library "v30/bslCore.brs"

sub Main()
    screen = CreateObject("roScreen", true, 1280, 720)
    screen.SetAlphaEnable(true)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)

    game = NewGame(screen)
    clock = CreateObject("roTimespan")
    while not game.isLeaving
        for each event in TakeMessages(port)
            if type(event) = "roUniversalControlEvent" then HandleKey(game, event.GetInt())
        end for

        ' Moving by the time that has passed keeps the pace on a slow device.
        seconds = clock.TotalMilliseconds() / 1000
        clock.Mark()
        if game.secondsLeft > 0 then Update(game, seconds)

        Draw(game)
        screen.SwapBuffers()
    end while
end sub

function TakeMessages(port as object) as object
    messages = []
    while port.PeekMessage() <> invalid
        messages.Push(port.GetMessage())
    end while
    return messages
end function

function NewGame(screen as object) as object
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(screen, &h14213DFF)
    game = {
        screen: screen
        compositor: compositor
        player: compositor.NewSprite(0, 0, NewSquare(56, &h4CC9F0FF), 1)
        coin: compositor.NewSprite(0, 0, NewSquare(28, &hFCBF49FF), 0)
        chime: CreateObject("roAudioResource", "select")
        font: CreateObject("roFontRegistry").GetDefaultFont(36, true, false)
        keys: bslUniversalControlEventCodes()
        isLeaving: false
    }
    StartRound(game)
    return game
end function

function NewSquare(size as integer, color as integer) as object
    bitmap = CreateObject("roBitmap", {width: size, height: size})
    bitmap.Clear(color)
    return CreateObject("roRegion", bitmap, 0, 0, size, size)
end function

sub StartRound(game as object)
    game.score = 0
    game.secondsLeft = 30
    game.position = {x: 300, y: 332}
    game.heading = {x: 0, y: 0}
    game.coin.MoveTo(800, 346)
end sub

' A remote holds one key at a time, so a press sets the heading and the square keeps going.
sub HandleKey(game as object, key as integer)
    keys = game.keys
    if key = keys.BUTTON_LEFT_PRESSED
        game.heading = {x: -1, y: 0}
    else if key = keys.BUTTON_RIGHT_PRESSED
        game.heading = {x: 1, y: 0}
    else if key = keys.BUTTON_UP_PRESSED
        game.heading = {x: 0, y: -1}
    else if key = keys.BUTTON_DOWN_PRESSED
        game.heading = {x: 0, y: 1}
    else if key = keys.BUTTON_SELECT_PRESSED and game.secondsLeft <= 0
        StartRound(game)
    else if key = keys.BUTTON_BACK_PRESSED
        game.isLeaving = true
    end if
end sub

sub Update(game as object, seconds as float)
    game.secondsLeft -= seconds

    distance = (360 + 20 * game.score) * seconds
    position = game.position
    position.x = Clamp(position.x + game.heading.x * distance, 0, 1224)
    position.y = Clamp(position.y + game.heading.y * distance, 0, 664)
    game.player.MoveTo(position.x, position.y)

    if game.player.CheckCollision() <> invalid
        game.score++
        game.chime.Trigger(50)
        game.coin.MoveTo(60 + Rnd(1130), 110 + Rnd(520))
    end if
end sub

function Clamp(value as float, least as float, most as float) as float
    if value < least then return least
    if value > most then return most
    return value
end function

sub Draw(game as object)
    game.compositor.DrawAll()
    if game.secondsLeft > 0
        status = "Time " + Int(game.secondsLeft + 0.999).ToStr() + "      Steer with the arrows"
    else
        status = "Time is up. Press OK to play again"
    end if
    game.screen.DrawText("Coins " + game.score.ToStr() + "      " + status, 64, 40, &hFFFFFFFF, game.font)
end sub
