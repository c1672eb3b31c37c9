' A BrightSign text field: a grid of characters that print can write to.
sub Main()
    mode = CreateObject("roVideoMode")
    print mode.GetResX(); mode.GetResY()
    field = CreateObject("roTextField", 0, 0, 4, 2, {CharWidth: 8, CharHeight: 12})
    print field.GetWidth(); field.GetHeight()
    print #field, "abcde";
    print #field, @7, "z";
    print "wrapped, and the last cell does not scroll "; Cells(field)
    field.SetCursorPos(3, 1)
    field.SendBlock("xy")
    print "scrolled "; Cells(field)
    field.Cls()
    field.SendLine("hi")
    field.SendByte(33)
    print "a line "; Cells(field)
    print #field, @0, Chr(191);
    field.SetCursorPos(0, 0)
    print "a block"; field.GetValue()
    print CreateObject("roTextField", 0, 0, 0, 0, {})
end sub

function Cells(field as object) as string
    text = ""
    for index = 0 to 7
        field.SetCursorPos(index mod 4, index \ 4)
        text += Chr(field.GetValue())
    end for
    return "[" + text + "]"
end function
