' The default font's measurements, and how text is painted.
sub Main()
    fonts = CreateObject("roFontRegistry")
    font = fonts.GetDefaultFont()
    print fonts.GetDefaultFontSize(); font.GetAscent(); font.GetDescent(); font.GetOneLineHeight()
    print "widths"; font.GetOneLineWidth("", 99); font.GetOneLineWidth("000", 999); font.GetOneLineWidth("000", 50)
    print "bold is wider "; fonts.GetDefaultFont(40, true, false).GetOneLineWidth("000", 999) > 69
    print "widest glyph "; font.GetMaxAdvance() >= font.GetOneLineWidth("W", 999)
    print "unknown "; fonts.GetFont("Nothing", 20, false, false); " "; fonts.Register("pkg:/absent.ttf"); fonts.GetFamilies().Count()
    size = CreateObject("roFontMetrics", fonts.Get("Default", 40, false, false)).Size("000")
    print "metrics"; size.w; size.h

    ' The stem of an I stands on the baseline, 37 pixels below the top of the line.
    canvas = Blank(20, 60)
    canvas.Clear(&h0000FFFF)
    print canvas.DrawText("I", 0, 10, &hFF000080, font); " "; canvas.DrawText("I", 0, 0, -1, invalid)
    print "alpha off "; Pixel(canvas, 5, 46); " "; Pixel(canvas, 5, 47); " "; Pixel(canvas, 15, 30)
    edge = canvas.GetByteArray(3, 30, 1, 1)
    print "its edge blends "; edge[0] > 0 and edge[2] > 0
    canvas.SetAlphaEnable(true)
    canvas.Clear(&h0000FFFF)
    canvas.DrawText("I", 0, 10, &hFF000080, font)
    print "alpha on "; Pixel(canvas, 5, 46)
end sub

' One pixel as RRGGBBAA.
function Pixel(bitmap as object, x as integer, y as integer) as string
    return UCase(bitmap.GetByteArray(x, y, 1, 1).ToHexString())
end function

function Blank(width as integer, height as integer) as object
    return CreateObject("roBitmap", {width: width, height: height})
end function
