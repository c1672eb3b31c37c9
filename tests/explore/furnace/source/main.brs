' Fwd stokes a furnace, and any other button puts it out. No variable holds the heat, the screen does not show
' it, and every shovel runs the same code: only a condition comes nearer to being true.

sub Main()
    screen = CreateObject("roScreen", true, 8, 8)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)
    memory = CreateObject("roBitmap", { width: 1, height: 1 })
    memory.Clear(&hFF)
    while true
        key = Wait(0, port).GetInt()
        if key = 9 then memory.Clear(Heat(memory) + 1 << 24 or &hFF)
        if key <> 9 and key < 100 then memory.Clear(&hFF)
        if Heat(memory) > 39 then stop
    end while
end sub

function Heat(memory as object) as integer
    return memory.GetByteArray(0, 0, 1, 1)[0]
end function
