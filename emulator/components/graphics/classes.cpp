#include "emulator/components/graphics/classes.hpp"

#include "emulator/components/graphics/compositor.hpp"
#include "emulator/components/graphics/font_registry.hpp"
#include "emulator/components/graphics/screen.hpp"
#include "emulator/components/graphics/texture_manager.hpp"

namespace brightcade::components {

void add_graphics_classes(runtime::ClassRegistry& classes) {
    classes.add<Bitmap, Compositor, Region, Screen, Sprite>();
    classes.add<Font, FontMetrics, FontRegistry>();
    classes.add<TextureManager, TextureRequest, TextureRequestEvent>();
}

}  // namespace brightcade::components
