// Where the game's screen lies in the window.
#pragma once

#include <cmath>

#include "emulator/graphics/image.hpp"
#include "emulator/ui/look/widgets.hpp"

namespace brightcade::ui {

struct Viewport {
    graphics::Size screen;
    ImRect area;

    [[nodiscard]] double zoom() const { return area.GetWidth() / static_cast<float>(screen.width); }

    /// What lies absurdly far away is brought closer, where a renderer can still clip it.
    [[nodiscard]] ImVec2 to_window(graphics::Position position) const {
        const auto near = [](double offset) { return std::fmin(std::fmax(offset, -16e3), 16e3); };
        return area.Min + ImVec2(near(position.x * zoom()), near(position.y * zoom()));
    }

    [[nodiscard]] graphics::Position to_screen(ImVec2 point) const {
        return {(point.x + 0.5 - area.Min.x) / zoom(), (point.y + 0.5 - area.Min.y) / zoom()};
    }
};

[[nodiscard]] inline graphics::Point pixel_at(graphics::Position position) {
    return {static_cast<graphics::Coordinate>(std::floor(position.x)),
            static_cast<graphics::Coordinate>(std::floor(position.y))};
}

}  // namespace brightcade::ui
