' Brightcade's own bslDefender: the 2D helpers that channels expect under this name.
Library "v30/bslCore.brs"

' Loads the bitmaps, regions and animations that an XML text describes.
' On failure it prints why and gives invalid.
function dfNewBitmapSet(xmlText as string) as dynamic
    root = CreateObject("roXMLElement")
    if not root.Parse(xmlText) then return dfRefuseBitmapSet("the text is not valid XML")

    bitmapSet = {ExtraInfo: {}, Backgrounds: {}, Regions: {}, Animations: {}, TickList: []}
    for each element in root.GetNamedElementsCi("ExtraInfo")
        bitmapSet.ExtraInfo.Append(element.GetAttributes())
    end for
    for each element in root.GetNamedElementsCi("Background")
        if element@name <> invalid and element@filespec <> invalid
            bitmapSet.Backgrounds[element@name] = element@filespec
        end if
    end for
    if bitmapSet.Backgrounds.Count() = 0 then print "dfNewBitmapSet: the set has no backgrounds"

    for each element in root.GetNamedElementsCi("Bitmap")
        problem = dfAddBitmapElement(bitmapSet, element)
        if problem <> "" then return dfRefuseBitmapSet(problem)
    end for
    for each element in root.GetNamedElementsCi("Animation")
        problem = dfAddAnimationElement(bitmapSet, element)
        if problem <> "" then return dfRefuseBitmapSet(problem)
    end for
    return bitmapSet
end function

function dfRefuseBitmapSet(problem as string) as dynamic
    print "dfNewBitmapSet: "; problem
    return invalid
end function

' Adds a region over the whole bitmap, and one for each <Region>. Gives what is wrong, or "".
function dfAddBitmapElement(bitmapSet as object, element as object) as string
    name = element@name
    if name = invalid then return "a Bitmap has no name"

    if element@filespec <> invalid
        bitmap = CreateObject("roBitmap", element@filespec)
        if bitmap = invalid then return "can't load " + element@filespec
    else if element@shape = "rect"
        bitmap = CreateObject("roBitmap", {width: toint(element@w), height: toint(element@h)})
        if bitmap = invalid then return "the Bitmap " + name + " needs a width and a height"
        bitmap.Clear(h2i(element@color))
    else
        return "the Bitmap " + name + " needs a filespec or the shape rect"
    end if

    whole = CreateObject("roRegion", bitmap, 0, 0, bitmap.GetWidth(), bitmap.GetHeight())
    whole.SetTime(toint(element@t))
    bitmapSet.Regions[name] = whole

    for each part in element.GetNamedElementsCi("Region")
        if part@name = invalid then return "a Region of " + name + " has no name"
        region = CreateObject("roRegion", bitmap, toint(part@x), toint(part@y), toint(part@w), toint(part@h))
        if region = invalid then return "the Region " + part@name + " does not fit " + name
        region.SetTime(toint(part@t))
        bitmapSet.Regions[name + "." + part@name] = region
    end for
    return ""
end function

' Gives what is wrong, or "".
function dfAddAnimationElement(bitmapSet as object, element as object) as string
    name = element@name
    if name = invalid then return "an Animation has no name"

    frames = []
    for each frame in element.GetNamedElementsCi("frame")
        region = invalid
        if frame@use <> invalid then region = bitmapSet.Regions[frame@use]
        if region = invalid then return "a frame of " + name + " uses no known region"
        frames.Push(region)
    end for
    bitmapSet.Animations[name] = frames
    return ""
end function

' Dims the target, and shows the region's bitmap in the middle of it.
sub dfDrawMessage(target as object, region as object)
    bitmap = region.GetBitmap()
    spareWidth = target.GetWidth() - bitmap.GetWidth()
    spareHeight = target.GetHeight() - bitmap.GetHeight()
    target.DrawRect(0, 0, target.GetWidth(), target.GetHeight(), &h00000090)
    target.DrawObject(spareWidth \ 2, spareHeight \ 2, bitmap)
    target.Finish()
end sub

function dfDrawImage(target as object, path as string, x as integer, y as integer) as boolean
    bitmap = CreateObject("roBitmap", path)
    return bitmap <> invalid and target.DrawObject(x, y, bitmap)
end function

' A region over the whole of a background, newly loaded; or invalid.
function dfSetBackground(name as string, backgrounds as object) as dynamic
    if backgrounds[name] = invalid then return invalid
    bitmap = CreateObject("roBitmap", backgrounds[name])
    if bitmap = invalid then return invalid
    return CreateObject("roRegion", bitmap, 0, 0, bitmap.GetWidth(), bitmap.GetHeight())
end function

' Divides the screen into the main region and the bars around it. A bar that isn't needed is invalid.
function dfSetupDisplayRegions(screen as object, x as integer, y as integer, width as integer, height as integer) as object
    regions = {left: invalid, right: invalid, upper: invalid, lower: invalid}
    regions.main = CreateObject("roRegion", screen, x, y, width, height)

    sideWidth = 0
    if x <> 0
        sideWidth = (screen.GetWidth() - width) \ 2
        regions.left = CreateObject("roRegion", screen, 0, 0, sideWidth, screen.GetHeight())
        regions.right = CreateObject("roRegion", screen, x + width, 0, sideWidth, screen.GetHeight())
    end if
    if y <> 0
        barWidth = screen.GetWidth() - 2 * sideWidth
        barHeight = (screen.GetHeight() - height) \ 2
        regions.upper = CreateObject("roRegion", screen, sideWidth, 0, barWidth, barHeight)
        regions.lower = CreateObject("roRegion", screen, sideWidth, y + height, barWidth, barHeight)
    end if
    return regions
end function

function dfRGBA(red as integer, green as integer, blue as integer, alpha as integer) as integer
    return ((red and 255) << 24) or ((green and 255) << 16) or ((blue and 255) << 8) or (alpha and 255)
end function

function dfRedChannel(rgba as integer) as integer
    return (rgba >> 24) and 255
end function

function dfGreenChannel(rgba as integer) as integer
    return (rgba >> 16) and 255
end function

function dfBlueChannel(rgba as integer) as integer
    return (rgba >> 8) and 255
end function

function dfAlphaChannel(rgba as integer) as integer
    return rgba and 255
end function

' Decimal text as an Integer; 0 for invalid.
function toint(text as dynamic) as integer
    if text = invalid then return 0
    return text.ToInt()
end function

' Hex text as an Integer; 0 for invalid.
function h2i(text as dynamic) as integer
    if text = invalid then return 0
    return HexToInteger(text)
end function
