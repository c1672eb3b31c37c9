' The advertising framework, on a device whose ad server never has an ad to show.
' https://developer.roku.com/docs/developer-program/advertising/raf-api.md

function Roku_Ads() as object
    globals = GetGlobalAA()
    if globals.brightcadeAds = invalid then globals.brightcadeAds = brightcadeNewAds()
    return globals.brightcadeAds
end function

function brightcadeNewAds() as object
    ads = {adUrl: "", server: CreateObject("brightcadeAdServer")}

    ads.setAdUrl = sub(url = "" as string)
        m.adUrl = url
    end sub
    ads.getAdUrl = function() as string
        return m.adUrl
    end function
    ads.getAds = function(message = invalid) as dynamic
        return m.server.GetAds()
    end function
    ads.getLibVersion = function() as string
        return "3.0"
    end function
    ads.getNielsenContentData = function() as string
        return ""
    end function

    findsNothing = function(first = invalid, second = invalid) as dynamic
        return invalid
    end function
    for each name in ["stitchedAdHandledEvent", "constructStitchedStream"]
        ads[name] = findsNothing
    end for

    ' False would tell the channel that the viewer walked out of an ad.
    completes = function(first = invalid, second = invalid, third = invalid) as boolean
        return true
    end function
    for each name in ["showAds", "fireTrackingEvents", "renderStitchedStream"]
        ads[name] = completes
    end for

    ' These only shape ads.
    hasNoEffect = sub(first = invalid, second = invalid, third = invalid, fourth = invalid)
    end sub
    settings = [
        "clearAdBufferScreenLayers", "enableAdBufferMessaging", "enableAdMeasurements"
        "enableInPodStitching", "enableJITPods", "enableNielsenDAR", "importAds"
        "setAdBreaks", "setAdBufferRenderCallback", "setAdBufferScreenContent"
        "setAdBufferScreenLayer", "setAdConstraints", "setAdExit", "setAdPrefs"
        "setContentGenre", "setContentId", "setContentLength", "setContentMetaData"
        "setDebugOutput", "setLimitAdTracking", "setNielsenAppId", "setNielsenGenre"
        "setNielsenProgramId", "setTrackingCallback", "stitchedAdsInit"
    ]
    for each name in settings
        ads[name] = hasNoEffect
    end for
    return ads
end function
