' What a compositor draws, and how sprites share regions.
sub Main()
    canvas = Digits("99999")
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(CreateObject("roRegion", canvas, 1, 0, 4, 1), 0)
    shared = CreateObject("roRegion", Digits("123"), 0, 0, 1, 1)
    compositor.NewSprite(0, 0, shared)
    second = compositor.NewSprite(1, 0, shared)
    compositor.NewSprite(2, 0, shared, -1)
    compositor.NewSprite(3, 0, shared).SetDrawableFlag(false)
    compositor.Draw()
    print "no background "; Reds(canvas)

    compositor.SetDrawTo(canvas, &h000000FF)
    second.OffsetRegion(1, 0, 0, 0)
    compositor.DrawAll()
    print "the region is shared "; Reds(canvas)
    second.GetRegion().SetPretranslation(2, 0)
    compositor.DrawAll()
    print "pretranslated "; Reds(canvas)
    compositor.ChangeMatchingRegions(shared.Copy(), Solid(1, 1, &h080000FF))
    compositor.ChangeMatchingRegions(shared, Solid(2, 1, &h070000FF))
    compositor.DrawAll()
    print "changed "; Reds(canvas)

    second.Remove()
    second.Remove()
    second.MoveTo(0, 0)
    second.SetZ(4)
    compositor.DrawAll()
    print "removed "; Reds(canvas); " "; second.CheckCollision()
    print "no region "; compositor.NewSprite(0, 0, canvas); " "; compositor.NewAnimatedSprite(0, 0, [shared, 1])

    survivor = compositor.NewSprite(0, 0, shared)
    survivor.SetData({compositor: compositor})
    survivor = invalid
    compositor = invalid
    print "a cycle through a sprite is collected "; RunGarbageCollector().orphaned >= 3
end sub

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
