' Textures arrive as events, scaled if asked, and are kept until they are unloaded.
sub Main()
    Digits("12").GetPng(0, 0, 2, 1).WriteFile("tmp:/art.png")
    port = CreateObject("roMessagePort")
    manager = CreateObject("roTextureManager")
    manager.SetMessagePort(port)

    request = CreateObject("roTextureRequest", "tmp:/art.png")
    manager.RequestTexture(request)
    print "at first"; request.GetState(); " "; port.GetMessage()
    event = Wait(0, port)
    print type(event); event.GetState(); " "; event.GetURI(); " "; Reds(event.GetBitmap()); " "; event.GetId() = request.GetId()

    scaled = CreateObject("roTextureRequest", "tmp:/art.png")
    scaled.SetAsync(false)
    scaled.SetSize(4, 2)
    manager.RequestTexture(scaled)
    print "scaled, at once "; Reds(port.GetMessage().GetBitmap()); " "; scaled.GetId() <> request.GetId()

    DeleteFile("tmp:/art.png")
    manager.RequestTexture(request)
    print "kept"; Wait(0, port).GetState()
    manager.UnloadBitmap("tmp:/art.png")
    manager.RequestTexture(request)
    event = Wait(0, port)
    print "unloaded"; event.GetState(); " "; event.GetBitmap()

    manager.RequestTexture(request)
    manager.CancelRequest(request)
    print "cancelled"; request.GetState(); Wait(0, port).GetState(); " "; Wait(100, port)
    manager.RequestTexture(CreateObject("roTextureRequest", "http://127.0.0.1/art.png"))
    print "offline"; Wait(0, port).GetState()
end sub

' A bitmap whose pixels have these digits as their red byte; "/" starts a row.
function Digits(picture as string) as object
    rows = picture.Split("/")
    bitmap = CreateObject("roBitmap", {width: Len(rows[0]), height: rows.Count()})
    for y = 0 to rows.Count() - 1
        for x = 0 to Len(rows[y]) - 1
            bitmap.DrawRect(x, y, 1, 1, (Mid(rows[y], x + 1, 1).ToInt() << 24) + 255)
        end for
    end for
    return bitmap
end function

' The red byte of every pixel, with "." for zero and "/" between rows.
function Reds(bitmap as object) as string
    bytes = bitmap.GetByteArray(0, 0, bitmap.GetWidth(), bitmap.GetHeight())
    text = ""
    for index = 0 to bytes.Count() / 4 - 1
        if index > 0 and index mod bitmap.GetWidth() = 0 then text += "/"
        if bytes[4 * index] = 0 then text += "." else text += bytes[4 * index].ToStr()
    end for
    return text
end function
