// Turns the keyboard and any number of gamepads into the keys of the remote.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "emulator/device/input/input.hpp"
#include "emulator/ui/settings/settings.hpp"

union SDL_Event;

namespace brightcade::ui {

class RemoteInput {
public:
    /// `is_repeat` marks the keyboard's auto-repeat: menus want it, and a remote has none.
    using Sink = std::function<void(device::KeyInput input, bool is_repeat)>;

    struct Rebinding {
        Controller controller;
        device::Button button;
        friend bool operator==(Rebinding, Rebinding) = default;
    };

    RemoteInput(Settings& settings, Sink sink);
    RemoteInput(const RemoteInput&) = delete;
    RemoteInput& operator=(const RemoteInput&) = delete;
    ~RemoteInput();

    void handle(const SDL_Event& event);

    /// Holds a button of the on-screen remote, or lets go of it.
    void hold_with_mouse(std::optional<device::Button> button);
    [[nodiscard]] bool is_held(device::Key key) const;

    /// The names of the gamepads that are plugged in, with commas between.
    [[nodiscard]] std::string gamepad_names() const;

    /// While set, the next key or gamepad button is bound instead of pressed.
    std::optional<Rebinding> rebinding;
    /// Every printable key types its character, even one that is bound.
    bool types_text = false;

private:
    class Gamepad;
    /// A gamepad's id or one of the two below, and the name of one of its controls.
    using Control = std::pair<int, std::string>;
    static constexpr int keyboard = -1;
    static constexpr int mouse = -2;

    void key_down(const SDL_Event& event);
    void type(std::string_view text);
    void gamepad_button(int gamepad, const std::string& name, bool is_down);
    void gamepad_axis(int gamepad, int axis, std::int16_t value);
    bool rebind(Controller controller, const std::string& name);
    /// Makes a control hold this button and no other.
    void hold(const Control& control, std::optional<device::Button> button);
    /// Lets go of what one gamepad holds, or of everything.
    void release(std::optional<int> gamepad);

    Settings& settings_;
    Sink sink_;
    std::map<Control, device::Button> held_;
    std::map<int, std::unique_ptr<Gamepad>> gamepads_;
    bool expects_text_ = true;
};

}  // namespace brightcade::ui
