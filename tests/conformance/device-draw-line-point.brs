' A line has both its ends, whichever is first. A point is a square around its position.
sub Main()
    for each ends in [[0, 0, 4, 2], [4, 2, 0, 0], [1, 2, 1, 0], [3, 1, 3, 1], [-2000000000, -2000000000, 2000000000, 2000000000]]
        canvas = Blank(5, 3)
        print canvas.DrawLine(ends[0], ends[1], ends[2], ends[3], &h010000FF); " "; Reds(canvas)
    end for
    for each size in [0, 1, 2, 3]
        canvas = Blank(5, 3)
        print canvas.DrawPoint(2, 1, size, &h010000FF); " "; Reds(canvas)
    end for
    canvas = Blank(200, 1)
    canvas.DrawPoint(100, 0, 5000, &hFFFFFFFF)
    print "at most 100 wide "; Pixel(canvas, 49, 0); " "; Pixel(canvas, 50, 0); " "; Pixel(canvas, 150, 0)
    canvas = Blank(5, 1)
    canvas.DrawRect(1.9, 0.9, 2.9, 1.9, &h010000FF)
    canvas.DrawRect(4, 0, -1, 1, &h020000FF)
    print "floats are cut "; Reds(canvas)
end sub

' One pixel as RRGGBBAA.
function Pixel(bitmap as object, x as integer, y as integer) as string
    return UCase(bitmap.GetByteArray(x, y, 1, 1).ToHexString())
end function

function Blank(width as integer, height as integer) as object
    return CreateObject("roBitmap", {width: width, height: height})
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
