// Every component class that the device has, beyond the language's own.
#pragma once

namespace brightcade::runtime {
class ClassRegistry;
}

namespace brightcade::components {

void add_device_classes(runtime::ClassRegistry& classes);

}  // namespace brightcade::components
