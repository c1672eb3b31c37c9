// What the inspectors draw over the game's picture, and what a click on it selects.
#pragma once

#include "emulator/ui/play/viewport.hpp"
#include "emulator/ui/workbench/bench.hpp"

namespace brightcade::ui {

/// Draws into the current pane, for whichever side panel shows.
void draw_overlay(Bench& bench, const Viewport& viewport);

/// The outline of a collision shape. `to_screen` is its compositor's.
void draw_shape(const graphics::Shape& shape, const graphics::Transform& to_screen,
                const Viewport& viewport, ImU32 color, float thickness);

}  // namespace brightcade::ui
