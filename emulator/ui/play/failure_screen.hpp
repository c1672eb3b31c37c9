// Says why a channel could not start or go on, and offers the ways out.
#pragma once

#include "emulator/ui/look/choices.hpp"
#include "emulator/ui/play/player.hpp"

struct ImRect;

namespace brightcade::ui {

class FailureScreen {
public:
    FailureScreen(Player& player, Toasts& toasts);

    [[nodiscard]] bool is_showing() const;
    void press(device::Button button);
    /// Dims the current pane, and draws over it.
    void draw(const ImRect& area);

private:
    Player& player_;
    Choices choices_;
};

}  // namespace brightcade::ui
