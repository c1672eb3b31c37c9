' Two buffers take turns, and read as the one last shown. Showing takes a frame.
sub Main()
    screen = CreateObject("roScreen", true, 3, 1)
    for x = 0 to 2
        screen.DrawRect(x, 0, 1, 1, ((x + 1) << 24) + 255)
        print "before "; Reds(screen);
        screen.SwapBuffers()
        print " after "; Reds(screen)
    end for
    print "double-buffered Finish"; FramesToFinish(screen)

    single = CreateObject("roScreen", false, 3, 1)
    single.DrawRect(0, 0, 1, 1, &h010000FF)
    single.SwapBuffers()
    single.DrawRect(1, 0, 1, 1, &h020000FF)
    print "single "; Reds(single)
    print "single-buffered Finish"; FramesToFinish(single)

    print "no size"; CreateObject("roScreen", true, 0, 0).GetWidth()
    features = screen.GetGraphicsFeatures()
    print features.full_rotation; " "; features.astc_supported
end sub

function FramesToFinish(screen as object) as integer
    clock = CreateObject("roTimespan")
    for count = 1 to 30
        screen.Finish()
    end for
    return Cint(clock.TotalMilliseconds() * 60 / 1000)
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
