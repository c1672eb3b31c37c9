' Past its bitmap's edge a region is not drawn, or with wrap goes on from the other edge.
sub Main()
    region = CreateObject("roRegion", Digits("123/456"), 0, 0, 3, 2)
    region.Offset(-1, 1, 0, 0)
    print "cut "; Drawn(region, 1)
    print "cut and scaled "; Drawn(region, 2)
    region.SetWrap(true)
    print "wrapped "; Drawn(region, 1)
    print "wrapped and scaled "; Drawn(region, 2)
    region.Offset(-3, 4, 3, 0)
    print "wider than its bitmap "; Drawn(region, 1); " at"; region.GetX(); region.GetY()

    region.SetTime(7)
    copy = region.Copy()
    copy.Offset(1, 0, 0, 0)
    print "a copy has its own fields"; copy.GetX(); region.GetX(); copy.GetTime()
    region.GetBitmap().Clear(&h070000FF)
    other = Solid(1, 1, 0)
    other.Set(copy)
    print "and shares the pixels "; Drawn(other, 1); " "; other.GetWrap()
end sub

function Drawn(region as object, scale as float) as string
    canvas = Blank(6, 2)
    canvas.DrawScaledObject(0, 0, scale, 1, region)
    return Reds(canvas)
end function

function Blank(width as integer, height as integer) as object
    return CreateObject("roBitmap", {width: width, height: height})
end function

' A region over a new bitmap of one colour.
function Solid(width as integer, height as integer, color as integer) as object
    bitmap = CreateObject("roBitmap", {width: width, height: height})
    bitmap.Clear(color)
    return CreateObject("roRegion", bitmap, 0, 0, width, height)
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
