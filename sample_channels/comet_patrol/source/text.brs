' Writes text in the game's three sizes: "small", "medium" and "large".

function NewTextWriter(screen as Object) as Object
    registry = CreateObject("roFontRegistry")
    return {
        screen: screen
        registry: registry
        fonts: {
            small: registry.GetDefaultFont(22, false, false)
            medium: registry.GetDefaultFont(32, true, false)
            large: registry.GetDefaultFont(72, true, false)
        }
        white: &hFFFFFFFF
        pale: &hB9C2F0FF
        gold: &hFFD65AFF
        green: &h5CFFB0FF

        Write: sub(text as String, x as Integer, y as Integer, size as String, color as Integer)
            m.screen.DrawText(text, x, y, color, m.fonts[size])
        end sub

        Center: sub(text as String, y as Integer, size as String, color as Integer)
            m.Write(text, 640 - m.fonts[size].GetOneLineWidth(text, 1280) \ 2, y, size, color)
        end sub
    }
end function
