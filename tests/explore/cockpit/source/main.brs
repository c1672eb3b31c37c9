' Twelve right keys in a row end in an error, and only a row of lamps shows the progress. The same
' arrows fly a ship over the lamps and scroll the sky, so nearly every key changes the picture.

sub Main()
    screen = CreateObject("roScreen", true, 192, 108)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)
    memory = CreateObject("roBitmap", { width: 1, height: 1 })
    memory.Clear(&h000000FF)
    ship = { x: 90, y: 50 }
    sky = CreateObject("roBitmap", { width: 384, height: 216 })
    sky.Clear(&h101030FF)
    held = 0
    while true
        event = port.GetMessage()
        if event <> invalid
            held = event.GetInt()
            if event.IsPress() then Turn(memory, held)
        end if
        if held = 2 then ship.y = (ship.y + 107) mod 108
        if held = 3 then ship.y = (ship.y + 1) mod 108
        if held = 4 then ship.x = (ship.x + 191) mod 192
        if held = 5 then ship.x = (ship.x + 1) mod 192
        screen.DrawObject(0, 0, CreateObject("roRegion", sky, ship.x, ship.y, 192, 108))
        Lamps(screen, memory)
        screen.DrawRect(ship.x, ship.y, 16, 16, &hFFFFFFFF)
        screen.SwapBuffers()
    end while
end sub

sub Lamps(screen as object, memory as object)
    for lamp = 0 to 11
        lit = (Stage(memory) + 11 - lamp) \ 12
        screen.DrawRect(24 + 12 * lamp, 40, 6, 6, [&h505050FF, &hFFE000FF][lit])
    end for
end sub

function Stage(memory as object) as integer
    return memory.GetByteArray(0, 0, 1, 1)[0]
end function

sub Turn(memory as object, key as integer)
    reached = 0
    if key = [5, 3, 6, 4, 2, 2, 10, 5, 8, 3, 4, 6][Stage(memory)] then reached = Stage(memory) + 1
    memory.Clear(reached << 24 or &hFF)
    reached = 1 \ (12 - reached)
end sub
