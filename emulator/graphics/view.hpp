// A part of a surface, with the settings that say how it is drawn.
#pragma once

#include "emulator/graphics/geometry.hpp"
#include "emulator/graphics/surface.hpp"

namespace brightcade::graphics {

enum class Sampling { Nearest, Smooth };

/// Whoever holds a view keeps its surface alive.
struct View {
    Surface* surface = nullptr;
    /// May reach outside the surface. That part is not drawn, unless the view wraps.
    Rectangle area;
    /// Added to each point of the picture before it is scaled, turned and placed.
    Point pretranslation;
    Sampling sampling = Sampling::Nearest;
    /// Whether the surface repeats in every direction.
    bool wrap = false;

    /// What the view covers when it is drawn at the origin.
    [[nodiscard]] Rectangle picture() const {
        return {pretranslation.x, pretranslation.y, area.width, area.height};
    }

    [[nodiscard]] static View of(Surface& whole) { return {&whole, whole.bounds()}; }
};

}  // namespace brightcade::graphics
