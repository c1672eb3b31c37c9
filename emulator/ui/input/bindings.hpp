// Which keys and gamepad buttons stand for which buttons of the remote.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "emulator/device/input/key.hpp"

namespace brightcade::ui {

enum class Controller { Keyboard, Gamepad };

struct Bindings {
    /// By SDL's name for the key ("Return") or the gamepad's button ("dpup").
    using Table = std::map<std::string, device::Button, std::less<>>;

    Table keyboard;
    Table gamepad;

    [[nodiscard]] static Bindings defaults();

    [[nodiscard]] std::optional<device::Button> find(Controller controller,
                                                     std::string_view name) const;

    /// Makes `name` the controller's only way to press `button`. An empty name leaves none.
    void rebind(Controller controller, const std::string& name, device::Button button);

    /// For people: "Enter, Keypad Enter". Empty if nothing is bound.
    [[nodiscard]] std::string describe(Controller controller, device::Button button) const;

    friend bool operator==(const Bindings&, const Bindings&) = default;
};

}  // namespace brightcade::ui
