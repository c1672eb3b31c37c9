' GetPng gives a file that loads again. What can't be made is invalid.
sub Main()
    canvas = Digits("123/456")
    canvas.SetAlphaEnable(true)
    canvas.GetPng(1, 0, 2, 2).WriteFile("tmp:/Part.jpg")
    loaded = CreateObject("roBitmap", "tmp:/part.JPG")
    print "loaded "; Reds(loaded); " "; loaded.GetAlphaEnable()
    region = CreateObject("roRegion", canvas, 1, 1, 2, 1)
    print "read through a region "; Reds(region)
    print "out of bounds "; canvas.GetPng(1, 0, 3, 2); " "; canvas.GetPng(0, 0, 0, 0)

    WriteAsciiFile("tmp:/text.png", "not a picture")
    print CreateObject("roBitmap", "tmp:/text.png"); " "; CreateObject("roBitmap", "tmp:/absent.png")
    print Blank(0, 5); " "; Blank(5, -1); " "; Blank(100000, 100000)
    print "larger than a device allows"; Blank(4096, 8).GetWidth()
end sub

function Blank(width as integer, height as integer) as dynamic
    return CreateObject("roBitmap", {width: width, height: height})
end function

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
