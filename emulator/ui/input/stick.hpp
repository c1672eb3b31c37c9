// Reads an analogue stick as a direction pad.
#pragma once

#include <cmath>
#include <optional>

#include "emulator/device/input/key.hpp"

namespace brightcade::ui {

struct StickDirections {
    std::optional<device::Button> horizontal;
    std::optional<device::Button> vertical;
};

/// `x` and `y` run from -1 to 1. A direction that is held lets go a little inside the dead zone,
/// and outweighs the other axis a little, so that a trembling thumb sends nothing.
[[nodiscard]] inline StickDirections read_stick(float x, float y, float dead_zone,
                                                bool allows_diagonals, StickDirections held) {
    using device::Button;
    constexpr float stickiness = 1.25F;
    const float across = std::abs(x) * (held.horizontal ? stickiness : 1);
    const float down = std::abs(y) * (held.vertical ? stickiness : 1);
    StickDirections directions;
    if (across > dead_zone && (allows_diagonals || across >= down)) {
        directions.horizontal = x < 0 ? Button::Left : Button::Right;
    }
    if (down > dead_zone && (allows_diagonals || down > across)) {
        directions.vertical = y < 0 ? Button::Up : Button::Down;
    }
    return directions;
}

}  // namespace brightcade::ui
