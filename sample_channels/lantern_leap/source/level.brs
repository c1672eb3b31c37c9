' The land: a grid of tiles, read from a text file, in front of two parallax layers.
'
'   #  earth      =  a plank, which holds only from above      ^  thorns
'   @  the start  *  a firefly     b  a beetle     L  a lamp   G  the beacon

function NewLevel(path as String, assets as Object) as Object
    rows = []
    for each line in ReadAsciiFile(path).Tokenize(Chr(10))
        rows.Push(line.Split(""))
    end for

    return {
        assets: assets
        rows: rows
        tileSize: 48
        width: rows[0].Count() * 48

        TileAt: Level_TileAt
        Draw: Level_Draw
    }
end function

' The tile under a point. Walls close both ends of the level.
function Level_TileAt(x as Float, y as Float) as String
    if x < 0 or x >= m.width then return "#"
    row = Int(y / m.tileSize)
    if row < 0 or row >= m.rows.Count() then return "."
    return m.rows[row][Int(x / m.tileSize)]
end function

sub Level_Draw(screen as Object, cameraX as Integer)
    screen.DrawObject(0, 0, m.assets.sky)
    DrawRepeating(screen, m.assets.mountains, cameraX \ 6, 320)
    DrawRepeating(screen, m.assets.forest, cameraX \ 2, 420)

    tiles = m.assets.tiles
    pictures = { "#": tiles[1], "=": tiles[2], "^": tiles[3] }
    first = cameraX \ m.tileSize
    for row = 1 to m.rows.Count() - 1
        for column = first to first + 27
            tile = m.rows[row][column]
            if tile <> invalid and pictures.DoesExist(tile)
                picture = pictures[tile]
                if tile = "#" and m.rows[row - 1][column] <> "#" then picture = tiles[0]
                screen.DrawObject(column * m.tileSize - cameraX, row * m.tileSize, picture)
            end if
        end for
    end for
end sub

sub DrawRepeating(screen as Object, layer as Object, scroll as Integer, y as Integer)
    x = -(scroll mod layer.GetWidth())
    screen.DrawObject(x, y, layer)
    screen.DrawObject(x + layer.GetWidth(), y, layer)
end sub
