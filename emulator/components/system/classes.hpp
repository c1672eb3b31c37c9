// The components through which a channel asks about its files, its device and itself.
#pragma once

namespace brightcade::runtime {
class ClassRegistry;
}

namespace brightcade::components {

void add_system_classes(runtime::ClassRegistry& classes);

// Its parts, one for each source file. No other code needs to know their C++ classes.
void add_file_classes(runtime::ClassRegistry& classes);
void add_device_info_class(runtime::ClassRegistry& classes);
void add_app_classes(runtime::ClassRegistry& classes);
void add_system_log_classes(runtime::ClassRegistry& classes);
void add_crypto_classes(runtime::ClassRegistry& classes);
void add_store_classes(runtime::ClassRegistry& classes);
void add_hardware_classes(runtime::ClassRegistry& classes);

}  // namespace brightcade::components
