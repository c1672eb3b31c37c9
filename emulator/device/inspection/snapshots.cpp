#include "emulator/device/inspection/snapshots.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace brightcade::device {

std::string SourceLine::text() const {
    return file ? fmt::format("{}:{}", *file, line) : std::string();
}

const SpriteInfo* SpriteSnapshot::find(SpriteId id) const {
    const auto found = std::ranges::find(sprites, id, &SpriteInfo::id);
    return found == sprites.end() ? nullptr : &*found;
}

std::optional<graphics::Transform> SpriteSnapshot::to_screen(const SpriteInfo& sprite) const {
    const auto found = std::ranges::find(compositors, sprite.compositor, &CompositorInfo::id);
    return found == compositors.end() ? std::nullopt : found->to_screen;
}

graphics::Verdict judge(const SpriteInfo& asker, const SpriteInfo& other) {
    if (asker.id == other.id) {
        return {false, "miss: a sprite never collides with itself"};
    }
    if (asker.compositor != other.compositor) {
        return {false, "miss: they belong to different compositors"};
    }
    return graphics::judge(asker.collider, other.collider);
}

std::optional<std::array<graphics::Position, 4>> DrawCall::outline() const {
    if (!to_screen) {
        return std::nullopt;
    }
    const bool keeps_axes = placement.xy == 0 && placement.yx == 0;
    if (!keeps_axes) {
        return placement.then(*to_screen).corners(extent);
    }
    const graphics::Rectangle visible = placement.bounds(extent).intersection(clip);
    return visible.empty() ? std::nullopt : std::optional(to_screen->corners(visible));
}

bool DrawCall::covers(graphics::Point pixel) const {
    const auto from_screen = to_screen ? to_screen->inverse() : std::nullopt;
    const auto from_target = placement.inverse();
    if (!from_screen || !from_target) {
        return false;
    }
    const auto holds = [](const graphics::Rectangle& area, graphics::Position position) {
        const auto [top_left, top_right, bottom_right, bottom_left] =
            graphics::Transform().corners(area);
        return position.x >= top_left.x && position.x < bottom_right.x &&
               position.y >= top_left.y && position.y < bottom_right.y;
    };
    const graphics::Position on_target = from_screen->apply(
        {static_cast<double>(pixel.x) + 0.5, static_cast<double>(pixel.y) + 0.5});
    return holds(clip, on_target) && holds(extent, from_target->apply(on_target));
}

}  // namespace brightcade::device
