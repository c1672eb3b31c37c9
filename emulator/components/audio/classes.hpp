// The sound components.
#pragma once

namespace brightcade::runtime {
class ClassRegistry;
}

namespace brightcade::components {

void add_audio_classes(runtime::ClassRegistry& classes);

}  // namespace brightcade::components
