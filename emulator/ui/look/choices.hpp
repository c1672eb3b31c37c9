// A set of buttons that works with the remote as well as the mouse.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "emulator/device/input/key.hpp"

namespace brightcade::ui {

class Choices {
public:
    struct Choice {
        std::string label;
        /// May replace or clear the choices.
        std::function<void()> action;
    };
    enum class Layout { Row, Column };

    void set(std::vector<Choice> choices);
    [[nodiscard]] bool empty() const { return choices_.empty(); }

    /// Arrows move the focus, and Select acts.
    void press(device::Button button);
    void draw(Layout layout);

private:
    void act();

    std::vector<Choice> choices_;
    std::size_t focus_ = 0;
};

}  // namespace brightcade::ui
