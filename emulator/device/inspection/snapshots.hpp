// What the inspectors see. These are plain values that refer to nothing in the running script, so
// any thread may hold them.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/graphics/image.hpp"
#include "emulator/graphics/sprites/shape.hpp"

namespace brightcade::device {

/// Sprites, compositors and bitmaps are each numbered from 1, in order of creation.
using SpriteId = std::uint64_t;
using CompositorId = std::uint64_t;
using BitmapId = std::uint64_t;

struct SourceLine {
    std::shared_ptr<const std::string> file;  // null if unknown
    int line = 0;

    /// Such as "pkg:/source/main.brs:12"; empty if unknown.
    [[nodiscard]] std::string text() const;
};

struct SpriteInfo {
    SpriteId id = 0;
    CompositorId compositor = 0;
    graphics::Point position;
    std::int32_t z = 0;
    bool drawable = true;
    /// The flags, and the shape in the same coordinates as the position.
    graphics::Collider collider;
    BitmapId bitmap = 0;
    graphics::Size bitmap_size;
    graphics::Rectangle region;  // within the bitmap
    graphics::Point pretranslation;
    std::uint32_t frame_index = 0;
    std::uint32_t frame_count = 1;
    /// Whether CheckCollision would find anything.
    bool colliding = false;
    SourceLine created_at;

    // Only with SpriteDetail::Full.
    std::vector<SpriteId> collides_with;  // back to front
    std::string data;                     // GetData(), in short

    /// Where the picture is drawn, in the same coordinates as the position.
    [[nodiscard]] graphics::Rectangle picture() const {
        return {position.x + pretranslation.x, position.y + pretranslation.y, region.width,
                region.height};
    }
};

struct CompositorInfo {
    CompositorId id = 0;
    BitmapId target = 0;  // 0 before SetDrawTo
    /// From its sprites' coordinates to the screen's; nothing if they do not reach the screen.
    std::optional<graphics::Transform> to_screen;
};

struct SpriteSnapshot {
    std::int64_t frame = 0;
    std::vector<CompositorInfo> compositors;
    /// Compositor by compositor, and back to front in each.
    std::vector<SpriteInfo> sprites;

    [[nodiscard]] const SpriteInfo* find(SpriteId id) const;
    [[nodiscard]] std::optional<graphics::Transform> to_screen(const SpriteInfo& sprite) const;
};

/// Whether `asker`.CheckCollision() can find `other`, and why.
[[nodiscard]] graphics::Verdict judge(const SpriteInfo& asker, const SpriteInfo& other);

/// The JSON of --dump-sprites, from a snapshot with SpriteDetail::Full.
[[nodiscard]] std::string sprite_dump(const SpriteSnapshot& snapshot);

/// A call of CheckCollision or CheckMultipleCollisions.
struct CollisionCheck {
    std::int64_t frame = 0;
    SpriteId sprite = 0;
    std::vector<SpriteId> hits;
    SourceLine at;

    /// A line of --trace-collisions, with its line break.
    [[nodiscard]] std::string trace_line() const;
};

struct DrawCall {
    std::string_view method;  // such as "DrawObject"; a literal
    std::string arguments;
    SourceLine at;
    BitmapId target = 0;
    BitmapId source = 0;  // 0 for shapes and text
    graphics::Rectangle source_area;
    SpriteId sprite = 0;  // set where a compositor drew a sprite
    /// The call covered `extent`, which `placement` takes to the target bitmap, inside `clip`.
    graphics::Rectangle extent;
    graphics::Transform placement;
    graphics::Rectangle clip;
    /// From the target bitmap to the screen; nothing if it does not reach the screen.
    std::optional<graphics::Transform> to_screen;

    /// The corners of what it covered on the screen.
    [[nodiscard]] std::optional<std::array<graphics::Position, 4>> outline() const;
    /// Whether it covered this pixel of the screen, be it with a transparent one.
    [[nodiscard]] bool covers(graphics::Point pixel) const;
};

/// The calls that led to one presented picture, in order.
struct DrawLog {
    std::int64_t frame = 0;
    std::vector<DrawCall> calls;
    std::size_t left_out = 0;  // calls past Inspection::max_draw_calls
};

struct BitmapInfo {
    BitmapId id = 0;
    std::string name;  // its file, the name that the script gave it, "roScreen", or empty
    graphics::Size size;
    std::size_t byte_count = 0;
    bool alpha_enabled = false;
    std::uint64_t revision = 0;  // grows when the pixels change
    SourceLine created_at;
};

/// The host's time for one frame, waiting left out.
struct FrameCost {
    std::int64_t frame = 0;
    std::chrono::nanoseconds script{};
    std::chrono::nanoseconds drawing{};
};

}  // namespace brightcade::device
