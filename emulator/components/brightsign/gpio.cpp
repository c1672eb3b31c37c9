#include "emulator/components/brightsign/gpio.hpp"

#include <algorithm>
#include <array>

#include "emulator/device/input/remote.hpp"

namespace brightcade::components {
namespace {

std::optional<int> gpio_number_of(device::Key key) {
    using enum device::Button;
    constexpr std::array<device::Key, 4> keys{Up, Down, Right, Left};
    const auto found = std::ranges::find(keys, key);
    if (found == keys.end()) return std::nullopt;
    return static_cast<int>(found - keys.begin()) + 1;
}

}  // namespace

const runtime::ComponentClass& GpioButton::declaration() {
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<GpioButton>("roGpioButton")
            .interface("ifInt")
            .method("GetInt", "", [](GpioButton& self) { return self.number_; });
    return declared;
}

GpioControlPort::GpioControlPort(device::Device& device)
    : device_(device), keys_(device.remote().listen_for_keys([this](device::KeyEvent event) {
          return take_key(event);
      })) {}

bool GpioControlPort::take_key(device::KeyEvent event) {
    const std::optional<int> number = gpio_number_of(event.key);
    return !number || !event.pressed || post(device_.vm().make<GpioButton>(*number));
}

/// A bit for each button that is down. Reading it takes time, so that a loop of reads ends.
std::uint32_t GpioControlPort::whole_state() const {
    device_.clock().poll();
    std::uint32_t state = 0;
    for (const device::Key key : device_.remote().held_keys()) {
        if (const std::optional<int> number = gpio_number_of(key)) state |= 1U << *number;
    }
    return state;
}

bool GpioControlPort::is_input_active(int number) const {
    const std::uint32_t state = whole_state();
    return number >= 0 && number < 32 && (state >> number & 1) != 0;
}

const runtime::ComponentClass& GpioControlPort::declaration() {
    using Self = GpioControlPort;
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<Self>("roGpioControlPort")
            .constructor("", [](device::Device& device) { return device.vm().make<Self>(device); })
            .interface("ifGpioControlPort")
            .method<&Self::is_input_active>("IsInputActive", "button")
            .method<&Self::whole_state>("GetWholeState")
            .with(declare_port);
    return declared;
}

}  // namespace brightcade::components
