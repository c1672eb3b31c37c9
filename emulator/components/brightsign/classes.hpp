// The BrightSign components that programs for BrightScript 2.0 use, for the catalog.
#pragma once

#include "runtime/vm/component_class.hpp"

namespace brightcade::components {

void add_brightsign_classes(runtime::ClassRegistry& classes);

}  // namespace brightcade::components
