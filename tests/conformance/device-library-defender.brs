' Bitmap sets, display regions and the colour helpers of bslDefender.brs.
Library "v30/bslDefender.brs"

sub Main()
    Digits("12/34").GetPng(0, 0, 2, 2).WriteFile("tmp:/art.png")
    xml = "<Set><ExtraInfo cell='8'/><Background name='sky' filespec='tmp:/art.png'/>"
    xml += "<Animation name='blink'><frame use='art.right'/><frame use='gap'/></Animation>"
    xml += "<Bitmap name='art' filespec='tmp:/art.png'><Region name='right' x='1' w='1' h='2' t='50'/></Bitmap>"
    xml += "<Bitmap name='gap' shape='rect' color='ff00ff80' w='3' h='1' t='20'/></Set>"
    set = dfNewBitmapSet(xml)
    print set.ExtraInfo.cell; " "; set.Regions.Keys().Join(" "); set.TickList.Count()
    blink = set.Animations.blink
    print Reds(blink[0]); blink[0].GetTime(); " "; Pixel(blink[1], 2, 0); blink[1].GetTime()
    print Reds(dfSetBackground("sky", set.Backgrounds)); " "; dfSetBackground("sea", set.Backgrounds)
    print dfNewBitmapSet("<Set>")
    print dfNewBitmapSet("<Set><Bitmap name='a' filespec='tmp:/absent.png'/></Set>")

    canvas = Digits("9999/9999")
    canvas.SetAlphaEnable(true)
    dfDrawMessage(canvas, blink[0])
    print Reds(canvas)
    print dfDrawImage(canvas, "tmp:/art.png", 3, 1); " "; dfDrawImage(canvas, "tmp:/absent.png", 0, 0); " "; Reds(canvas)

    canvas = Blank(6, 3)
    regions = dfSetupDisplayRegions(canvas, 2, 1, 2, 1)
    digit = 1
    for each name in ["main", "left", "right", "upper", "lower"]
        regions[name].Clear(dfRGBA(digit, 0, 0, 255))
        digit++
    end for
    print Reds(canvas); " "; dfSetupDisplayRegions(canvas, 0, 1, 6, 1).left

    color = dfRGBA(250, 2, 3, 4)
    print dfRedChannel(color); dfGreenChannel(color); dfBlueChannel(color); dfAlphaChannel(color)
    print toint("12"); toint(invalid); h2i("fFfFfFfF"); h2i(invalid)
    print bslGeneralConstants().MIN_INT; bslBrightScriptErrorCodes().ERR_USE_OF_UNINIT_VAR
end sub

' One pixel as RRGGBBAA.
function Pixel(bitmap as object, x as integer, y as integer) as string
    return UCase(bitmap.GetByteArray(x, y, 1, 1).ToHexString())
end function

function Blank(width as integer, height as integer) as object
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
