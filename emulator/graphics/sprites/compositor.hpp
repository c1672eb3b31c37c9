// A set of sprites: their drawing order, their animation and their collisions.
//
// Changing a sprite takes constant time, because the work is put off. The order is sorted when it
// is next read, and the spatial index catches up at the next collision check, so a game that makes
// none never builds it. The compositor does not own its sprites; either may be destroyed first.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "emulator/graphics/sprites/spatial_index.hpp"
#include "emulator/graphics/sprites/sprite.hpp"

namespace brightcade::graphics {

class Compositor {
public:
    Compositor() = default;
    Compositor(const Compositor&) = delete;
    Compositor& operator=(const Compositor&) = delete;
    ~Compositor();

    /// Back to front. Valid until a sprite is added, removed or given a z.
    [[nodiscard]] std::span<Sprite* const> sprites();

    void animate(std::int32_t milliseconds);

    /// The sprites that `asker` collides with, back to front. Valid until the next check.
    [[nodiscard]] std::span<Sprite* const> collisions(const Sprite& asker);
    /// The first of those, or null.
    [[nodiscard]] Sprite* first_collision(const Sprite& asker);

private:
    friend class Sprite;

    void enter_order(Sprite& sprite);
    void leave_order(const Sprite& sprite);
    void settle_order();
    void mark_stale(Sprite& sprite);
    void forget(Sprite& sprite);
    void update_index();
    void find_collisions(const Sprite& asker);

    /// Sorted up to `sorted_count_`, with newcomers after that, and null where a sprite has left.
    std::vector<Sprite*> order_;
    std::size_t sorted_count_ = 0;
    std::size_t gap_count_ = 0;
    std::uint64_t arrivals_ = 0;

    SpatialIndex index_;
    std::vector<Sprite*> stale_;  // those whose entry in the index is out of date
    std::vector<Sprite*> found_;
};

}  // namespace brightcade::graphics
