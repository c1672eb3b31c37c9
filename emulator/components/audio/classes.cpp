#include "emulator/components/audio/classes.hpp"

#include "emulator/components/audio/audio_metadata.hpp"
#include "emulator/components/audio/audio_player.hpp"
#include "emulator/components/audio/audio_resource.hpp"

namespace brightcade::components {

void add_audio_classes(runtime::ClassRegistry& classes) {
    classes.add<AudioMetadata, AudioPlayer, AudioPlayerEvent, AudioResource>();
}

}  // namespace brightcade::components
