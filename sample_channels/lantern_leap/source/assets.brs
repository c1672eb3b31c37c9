' The pictures, with their collision rectangles, and the sound effects.

function LoadAssets() as Object
    keeperBox = { x: 20, y: 12, width: 24, height: 52 }
    assets = {
        logo: LoadPicture("logo")
        sky: LoadPicture("sky")
        mountains: LoadPicture("mountains")
        forest: LoadPicture("forest")
        tiles: CutFrames(LoadPicture("tiles"), 4, invalid)
        beetle: CutFrames(LoadPicture("beetle"), 4, { x: 6, y: 18, width: 36, height: 30 })
        firefly: CutFrames(LoadPicture("firefly"), 8, { x: 6, y: 6, width: 36, height: 36 })
        ' These two reach far above their pictures, so that no leap can miss them.
        lamp: CutFrames(LoadPicture("lamp"), 2, { x: 8, y: -300, width: 32, height: 428 })
        beacon: CutFrames(LoadPicture("beacon"), 4, { x: 40, y: -300, width: 48, height: 492 })
        keeper: { right: {}, left: {} }
        sounds: {}
    }
    for each pose in [{ name: "run", frames: 8 }, { name: "jump", frames: 1 }]
        picture = LoadPicture(pose.name)
        assets.keeper.right[pose.name] = CutFrames(picture, pose.frames, keeperBox)
        assets.keeper.left[pose.name] = CutFrames(Mirrored(picture), pose.frames, keeperBox)
        assets.keeper.left[pose.name].Reverse()
    end for
    for each name in ["jump", "stomp", "hurt", "firefly", "lamp", "home"]
        assets.sounds[name] = CreateObject("roAudioResource", "pkg:/sounds/" + name + ".wav")
    end for
    return assets
end function

function LoadPicture(name as String) as Object
    return CreateObject("roBitmap", "pkg:/images/" + name + ".png")
end function

function Mirrored(picture as Object) as Object
    ' With alpha off, drawing copies the picture's transparency instead of blending it.
    mirror = CreateObject("roBitmap", { width: picture.GetWidth(), height: picture.GetHeight(), AlphaEnable: false })
    mirror.DrawScaledObject(picture.GetWidth(), 0, -1, 1, picture)
    mirror.Finish()
    return mirror
end function

function CutFrames(picture as Object, count as Integer, hitBox as Dynamic) as Object
    width = picture.GetWidth() \ count
    frames = []
    for index = 0 to count - 1
        region = CreateObject("roRegion", picture, index * width, 0, width, picture.GetHeight())
        region.SetTime(100)
        if hitBox <> invalid
            region.SetCollisionType(1)
            region.SetCollisionRectangle(hitBox.x, hitBox.y, hitBox.width, hitBox.height)
        end if
        frames.Push(region)
    end for
    return frames
end function
