// roAudioResource: a sound effect in memory.
// https://developer.roku.com/docs/references/brightscript/components/roaudioresource.md
#pragma once

#include <array>
#include <optional>

#include "emulator/audio/mixer.hpp"
#include "emulator/components/audio/loaded_sound.hpp"

namespace brightcade::components {

/// How loud system sounds are, whatever Trigger asks for.
constexpr int system_sound_volume = 50;

class AudioResource final : public runtime::Component {
public:
    static const runtime::ComponentClass& declaration();

    AudioResource(LoadedSound loaded, bool is_system_sound)
        : loaded_(std::move(loaded)), is_system_sound_(is_system_sound) {}

private:
    static constexpr std::array streams{audio::Stream::Effects0, audio::Stream::Effects1};

    void trigger(device::Device& device, int volume, std::optional<int> stream);
    void stop(device::Device& device);
    [[nodiscard]] bool is_playing(device::Device& device) const;
    [[nodiscard]] runtime::Value meta_data(runtime::Vm& vm) const;

    LoadedSound loaded_;
    bool is_system_sound_;
    std::array<audio::VoiceId, streams.size()> voices_{};
};

}  // namespace brightcade::components
