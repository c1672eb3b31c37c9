// The components for hardware and speech, as on a player with a plain remote and no voice.
// https://developer.roku.com/docs/references/brightscript/components/rohdmistatus.md
// https://developer.roku.com/docs/references/brightscript/components/rocecstatus.md
// https://developer.roku.com/docs/references/brightscript/components/roremoteinfo.md
// https://developer.roku.com/docs/references/brightscript/components/romicrophone.md
// https://developer.roku.com/docs/references/brightscript/components/rotexttospeech.md
// https://developer.roku.com/docs/references/brightscript/components/roaudioguide.md
#include <algorithm>

#include "emulator/components/system/classes.hpp"
#include "emulator/components/system/event_source.hpp"

namespace brightcade::components {
namespace {

struct HdmiStatus final : EventSource {
    static const runtime::ComponentClass& declaration() {
        static const runtime::ComponentClass declared =
            runtime::ClassBuilder<HdmiStatus>("roHdmiStatus")
                .default_constructor()
                .interface("ifHdmiStatus")
                .method<always<true>>("IsConnected")
                .method("GetHdcpVersion", "", [] { return ""; })
                .method("IsHdcpActive", "version", [](std::string_view) { return false; })
                .with(declare_port<HdmiStatus>);
        return declared;
    }
};

struct CecStatus final : EventSource {
    static const runtime::ComponentClass& declaration() {
        static const runtime::ComponentClass declared =
            runtime::ClassBuilder<CecStatus>("roCECStatus")
                .default_constructor()
                .interface("ifCECStatus")
                .method<always<true>>("IsActiveSource")
                .with(declare_port<CecStatus>);
        return declared;
    }
};

struct RemoteInfo final : runtime::Component {
    static const runtime::ComponentClass& declaration() {
        static const runtime::ComponentClass declared =
            runtime::ClassBuilder<RemoteInfo>("roRemoteInfo")
                .default_constructor()
                .interface("ifRemoteInfo")
                .method("GetModel", "index", [](int index) { return exists(index) ? 1 : 0; })
                .method<exists>("IsAwake", "index")
                .method("HasFeature", "name, index", [](std::string_view, int) { return false; });
        return declared;
    }

    /// The first remote, which is also the last one used.
    static bool exists(int index) { return index == 0 || index == -1; }
};

struct Microphone final : EventSource {
    static const runtime::ComponentClass& declaration() {
        static const runtime::ComponentClass declared =
            runtime::ClassBuilder<Microphone>("roMicrophone")
                .default_constructor()
                .interface("ifMicrophone")
                .method<always<false>>("CanRecord")
                .method("SetPrompt", "text", [](std::string_view) {})
                .method("RecordToFile", "path", [](std::string_view) { return false; })
                .method<always<false>>("StartRecording")
                .method<always<false>>("StopRecording")
                .with(declare_port<Microphone>);
        return declared;
    }
};

int say_nothing(device::Device& device, std::string_view) {
    device.notice_once("Speech is not emulated: roTextToSpeech and roAudioGuide are silent.");
    return device.next_identity();
}

struct TextToSpeech final : EventSource {
    static const runtime::ComponentClass& declaration() {
        using Self = TextToSpeech;
        constexpr auto none = [](runtime::Vm& vm) { return vm.make_array(); };
        static const runtime::ComponentClass declared =
            runtime::ClassBuilder<Self>("roTextToSpeech")
                .default_constructor()
                .interface("ifTextToSpeech")
                .method<always<false>>("IsEnabled")
                .method<say_nothing>("Say", "text")
                .method("Silence", "milliseconds", [](int) { return 0; })
                .method("Flush", "", [] {})
                .method("GetAvailableLanguages", "", none)
                .method("GetAvailableVoices", "", none)
                .method("GetLanguage", "", [] { return ""; })
                .method("GetVoice", "", [] { return ""; })
                .method("SetLanguage", "name", [](std::string_view) {})
                .method("SetVoice", "name", [](std::string_view) {})
                .method("GetVolume", "", [](Self& self) { return self.volume; })
                .method("GetRate", "", [](Self& self) { return self.rate; })
                .method("GetPitch", "", [](Self& self) { return self.pitch; })
                .method("SetVolume", "volume",
                        [](Self& self, int to) { self.volume = std::clamp(to, 0, 1000); })
                .method("SetRate", "rate",
                        [](Self& self, int to) { self.rate = std::clamp(to, -40, 200); })
                .method("SetPitch", "pitch",
                        [](Self& self, int to) { self.pitch = std::clamp(to, -60, 60); })
                .with(declare_port<Self>);
        return declared;
    }

    int volume = 1000;
    int rate = 0;
    int pitch = 0;
};

struct AudioGuide final : runtime::Component {
    static const runtime::ComponentClass& declaration() {
        static const runtime::ComponentClass declared =
            runtime::ClassBuilder<AudioGuide>("roAudioGuide")
                .default_constructor()
                .interface("ifAudioGuide")
                .method("Say", "text, flushSpeech, dontRepeat",
                        [](device::Device& device, std::string_view text, bool, bool) {
                            return say_nothing(device, text);
                        })
                .method("Silence", "milliseconds", [](int) { return 0; })
                .method("Flush", "", [] {});
        return declared;
    }
};

}  // namespace

void add_hardware_classes(runtime::ClassRegistry& classes) {
    classes.add<AudioGuide, CecStatus, HdmiStatus, Microphone, RemoteInfo, TextToSpeech>();
}

}  // namespace brightcade::components
