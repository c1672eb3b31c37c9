// The 2D components, for the catalog.
#pragma once

#include "runtime/vm/component_class.hpp"

namespace brightcade::components {

void add_graphics_classes(runtime::ClassRegistry& classes);

}  // namespace brightcade::components
