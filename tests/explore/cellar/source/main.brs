' A miner walks down a passage that winds through three rooms, among bats that fly by themselves. All
' rooms have the same code, picture and positions. To walk out of the last one is an error.

sub Main()
    screen = CreateObject("roScreen", true, 8, 8)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)
    walls = ["#######", "#.....#", "#####.#", "#.....#", "#.#####", "#......", "#######"]
    names = ["stairs", "vault", "pit"]
    miner = { x: 1, y: 1, room: 0, name: "" }
    bats = [{ x: 0, y: 0 }, { x: 0, y: 0 }, { x: 0, y: 0 }]
    held = -1
    while true
        event = Wait(100, port)
        if event <> invalid then held = event.GetInt()
        x = miner.x
        y = miner.y
        if held = 2 then y--
        if held = 3 then y++
        if held = 4 then x--
        if held = 5 then x++
        if Mid(walls[y], x + 1, 1) <> "#" then miner.Append({ x: x, y: y })
        if miner.x = 6 then miner.Append({ x: 1, y: 1, room: miner.room + 1 })
        miner.name = names[miner.room].Trim()
        ' Any other button is a trapdoor to the start.
        if held > 5 and held < 100 then miner.Append({ x: 1, y: 1, room: 0 })
        for each bat in bats
            bat.Append({ x: Rnd(100), y: Rnd(100) })
        end for
    end while
end sub
