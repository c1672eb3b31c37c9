// Collision shapes, the test between two of them, and that test's verdict in words.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "emulator/graphics/geometry.hpp"

namespace brightcade::graphics {

/// In the order of Roku's collision types 0, 1 and 2.
enum class ShapeKind { Region, Rectangle, Circle };

/// "region", "rectangle" or "circle".
[[nodiscard]] std::string_view name_of(ShapeKind kind);

struct Shape {
    ShapeKind kind = ShapeKind::Region;
    /// For a circle, the square around it. A shape with empty bounds collides with nothing.
    Rectangle bounds;

    [[nodiscard]] static constexpr Shape circle(Point centre, Coordinate radius) {
        return {ShapeKind::Circle, {centre.x - radius, centre.y - radius, 2 * radius, 2 * radius}};
    }
    [[nodiscard]] constexpr Coordinate radius() const { return bounds.width / 2; }
    [[nodiscard]] constexpr Point centre() const {
        return {bounds.x + bounds.width / 2, bounds.y + bounds.height / 2};
    }

    friend constexpr bool operator==(const Shape&, const Shape&) = default;
};

/// Shapes that only touch do not overlap.
[[nodiscard]] bool overlap(const Shape& a, const Shape& b);

/// All that decides whether a sprite collides.
struct Collider {
    Shape shape;
    std::uint32_t member_flags = 1;
    std::uint32_t collidable_flags = 1;
};

/// Whether a check by `asker` finds `other`.
[[nodiscard]] bool collides(const Collider& asker, const Collider& other);

struct Verdict {
    bool hit = false;
    std::string words;  // such as "overlap by 3 x 12 px"
};

/// The answer of collides(), with the reason for it.
[[nodiscard]] Verdict judge(const Collider& asker, const Collider& other);

}  // namespace brightcade::graphics
