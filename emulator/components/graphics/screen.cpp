#include "emulator/components/graphics/screen.hpp"

#include "emulator/components/events/universal_control_event.hpp"
#include "emulator/components/graphics/bitmap.hpp"
#include "emulator/components/graphics/drawing.hpp"

namespace brightcade::components {
namespace {

runtime::Ref<Screen> create_screen(device::Device& device, std::optional<bool> double_buffered,
                                   std::optional<int> width, std::optional<int> height) {
    graphics::Size size{width.value_or(0), height.value_or(0)};
    if (size.bounds().empty()) size = device::Display::size;
    if (!check_bitmap_size(device.vm(), size.width, size.height)) return nullptr;
    return device.vm().make<Screen>(
        device, size,
        double_buffered.value_or(false) ? device::Buffering::Double : device::Buffering::Single);
}

}  // namespace

Screen::Screen(device::Device& device, graphics::Size size, device::Buffering buffering)
    : charge_(device.vm().heap(), device::Screen::bytes_for(size)),
      screen_(device.display(), device.inspection(), size, buffering, current_line(device.vm())),
      keys_(send_keys_to(*this, device)) {}

void Screen::finish(runtime::Vm& vm) {
    if (screen_.buffering() == device::Buffering::Single) swap_buffers(device::Device::of(vm));
}

void Screen::swap_buffers(device::Device& device) {
    screen_.present();
    device.clock().swap();
}

const runtime::ComponentClass& Screen::declaration() {
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<Screen>("roScreen")
            .constructor<&create_screen>("doubleBuffered, width, height")
            .interface("ifScreen")
            .method<&Screen::swap_buffers>("SwapBuffers")
            .method("GetGraphicsFeatures", "",
                    [](runtime::Vm& vm) {
                        return vm.make_associative_array(
                            {{"full_rotation", true}, {"astc_supported", false}});
                    })
            .with(declare_draw_2d)
            .with(declare_port);
    return declared;
}

}  // namespace brightcade::components
