' A tint multiplies every channel. With alpha off a pixel replaces the target, alpha byte and all.
sub Main()
    source = Solid(1, 1, &hFF804080)
    canvas = Blank(1, 1)
    canvas.Clear(&h112233FF)
    canvas.DrawObject(0, 0, source)
    print "replaced "; Pixel(canvas, 0, 0)
    canvas.DrawObject(0, 0, source, &h80FF0080)
    print "tinted "; Pixel(canvas, 0, 0)
    canvas.DrawScaledObject(0, 0, 2, 2, source, -1)
    print "neutral "; Pixel(canvas, 0, 0)
    canvas.DrawRect(0, 0, 1, 1, &h01020300)
    print "clear rectangle "; Pixel(canvas, 0, 0)

    canvas.SetAlphaEnable(true)
    canvas.Clear(&h00000080)
    canvas.DrawRotatedObject(0, 1, 90, Solid(1, 1, &hFFFFFFFF), &hFFFFFF80)
    print "faded, and the alphas add up "; Pixel(canvas, 0, 0)
    region = CreateObject("roRegion", canvas, 0, 0, 1, 1)
    print "a region has its bitmap's flag "; region.GetAlphaEnable()

    print "no source "; canvas.DrawObject(0, 0, invalid); " "; canvas.DrawObject(0, 0, {})
    print "onto itself "; canvas.DrawObject(0, 0, canvas); " "; canvas.DrawObject(0, 0, region)
end sub

' One pixel as RRGGBBAA.
function Pixel(bitmap as object, x as integer, y as integer) as string
    return UCase(bitmap.GetByteArray(x, y, 1, 1).ToHexString())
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
