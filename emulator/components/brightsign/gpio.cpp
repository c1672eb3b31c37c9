#include "emulator/components/brightsign/gpio.hpp"

#include <algorithm>
#include <array>

#include "emulator/device/input/remote.hpp"
#include "emulator/device/time/clock.hpp"
#include "emulator/device/time/scheduler.hpp"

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

GpioControlPort::GpioControlPort(runtime::Vm& vm)
    : vm_(vm),
      keys_(vm.part<device::Remote>().listen_for_keys(
          {[this](device::KeyEvent event) { return take_key(event); }})) {}

bool GpioControlPort::take_key(device::KeyEvent event) {
    const std::optional<int> number = gpio_number_of(event.key);
    return !number || !event.pressed || post(vm_.make<GpioButton>(*number));
}

/// Reading takes time, so that a loop of reads ends.
runtime::Value GpioControlPort::read(std::int64_t question) {
    vm_.part<device::Clock>().poll();
    return vm_.part<device::Scheduler>().ask(*this, question);
}

runtime::Value GpioControlPort::answer(runtime::Vm& vm, std::int64_t question) {
    std::int32_t state = 0;  // a bit for each button that is down
    for (const device::Key key : vm.part<device::Remote>().held_keys()) {
        if (const std::optional<int> number = gpio_number_of(key)) state |= 1 << *number;
    }
    if (question == all_buttons) return state;
    return question >= 0 && question < 32 && (state >> question & 1) != 0;
}

const runtime::ComponentClass& GpioControlPort::declaration() {
    using Self = GpioControlPort;
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<Self>("roGpioControlPort")
            .constructor("", [](runtime::Vm& vm) { return vm.make<Self>(vm); })
            .interface("ifGpioControlPort")
            .method("IsInputActive", "button",
                    [](Self& self, int button) { return self.read(button).boolean(); })
            .method("GetWholeState", "",
                    [](Self& self) { return self.read(all_buttons).integer(); })
            .with(declare_port);
    return declared;
}

}  // namespace brightcade::components
