#include "emulator/components/system/classes.hpp"

namespace brightcade::components {

void add_system_classes(runtime::ClassRegistry& classes) {
    add_file_classes(classes);
    add_device_info_class(classes);
    add_app_classes(classes);
    add_system_log_classes(classes);
    add_crypto_classes(classes);
    add_store_classes(classes);
    add_hardware_classes(classes);
}

}  // namespace brightcade::components
