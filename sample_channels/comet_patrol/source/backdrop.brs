' The sky, the drifting stars and the planet, behind every scene.

function NewBackdrop(art as Object) as Object
    ' The sky is enlarged once, here, so that each frame only copies it.
    smallSky = CreateObject("roRegion", art.sky, 0, 0, 320, 180)
    smallSky.SetScaleMode(1)
    scenery = CreateObject("roBitmap", { width: 1280, height: 720, name: "scenery" })
    scenery.DrawScaledObject(0, 0, 4, 4, smallSky)
    scenery.SetAlphaEnable(true)
    scenery.DrawObject(0, 600, art.planet)
    scenery.Finish()

    stars = []
    for i = 1 to 60
        stars.Push({ x: Rnd(1280), y: Rnd(600), depth: Rnd(3) })
    end for
    return { scenery: scenery, stars: stars, Draw: Backdrop_Draw }
end function

sub Backdrop_Draw(screen as Object)
    screen.DrawObject(0, 0, m.scenery)
    for each star in m.stars
        star.y += star.depth * 0.12
        if star.y > 600 then star.y = 0
        brightness = Int(star.depth * 80 * (1 - star.y / 640))
        screen.DrawRect(star.x, Int(star.y), 2, 2, &hFFFFFF00 + brightness)
    end for
end sub
