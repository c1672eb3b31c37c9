' roDeviceInfo answers as a 720p player, and the hardware classes as one without extras.
sub Main()
    info = CreateObject("roDeviceInfo")
    print FormatJson(info.GetUIResolution()); FormatJson(info.GetDisplaySize())
    print FormatJson(info.GetSupportedGraphicsResolutions()[1])
    print info.GetDisplayType(); " "; info.GetDisplayMode(); " "; info.GetDisplayAspectRatio(); " "; info.GetGraphicsPlatform()
    print Len(info.GetModel()); " "; info.GetOSVersion().major; " "; info.GetCurrentLocale(); " "; info.GetCountryCode()
    print info.HasFeature("simulation_engine"); info.HasFeature("gaming_hardware"); info.GetRandomUUID() = info.GetRandomUUID()
    print info.CanDecodeAudio({Codec: "MP3"}).result; info.CanDecodeAudio({codec: "aac"}).result; info.CanDecodeVideo({codec: "hevc"}).result
    print info.SetCaptionsMode("Loud"); info.SetCaptionsMode("On"); info.GetCaptionsOption("mode")

    print CreateObject("roHdmiStatus").IsConnected(); CreateObject("roCECStatus").IsActiveSource(); CreateObject("roMicrophone").CanRecord()
    print CreateObject("roRemoteInfo").IsAwake(0); CreateObject("roRemoteInfo").GetModel(3)
    print CreateObject("roAppMemoryMonitor").GetChannelMemoryLimit().maxForegroundMemory
    speech = CreateObject("roTextToSpeech")
    speech.SetRate(999)
    print speech.IsEnabled(); speech.GetRate()
end sub
