// Finds the sprites whose bounds overlap a rectangle, in time that does not grow with the others.
//
// It is a stack of unbounded grids whose cell sizes are the powers of two. A sprite is filed once,
// under the cell of its top left corner, in the finest grid whose cells are at least twice its
// size. A search looks, in each grid that is in use, at the cells that the rectangle covers, and
// half a cell further up and left. Cells are hashed into buckets, of which there are about as many
// as sprites.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "emulator/graphics/geometry.hpp"

namespace brightcade::graphics {

class Sprite;

class SpatialIndex {
public:
    using Handle = std::uint32_t;

    /// Bounds are never empty.
    [[nodiscard]] Handle insert(Sprite& sprite, const Rectangle& bounds);
    void move(Handle handle, const Rectangle& bounds);
    void erase(Handle handle);

    /// Appends to `found`, in no particular order. Far from the origin it may find too many.
    void search(const Rectangle& area, std::vector<Sprite*>& found) const;

private:
    static constexpr Handle none = ~Handle{0};

    /// A rectangle's first and last pixels, clamped to fit. Clamping never parts two that overlap.
    struct Box {
        std::int32_t left = 0;
        std::int32_t top = 0;
        std::int32_t right = 0;
        std::int32_t bottom = 0;

        [[nodiscard]] static Box around(const Rectangle& area);
        [[nodiscard]] bool overlaps(const Box& other) const;
        [[nodiscard]] int level() const;
    };

    /// A cell of the grid whose cells are 2^level pixels wide.
    struct Cell {
        std::int32_t level = 0;
        std::int32_t x = 0;
        std::int32_t y = 0;

        friend bool operator==(const Cell&, const Cell&) = default;
    };

    /// What a search reads of each sprite that it passes: small, so that all stay in the cache.
    struct Entry {
        Box box;
        Handle next = none;      // in its bucket, or among the free entries
        std::int32_t level = 0;  // 0 while the entry is free

        [[nodiscard]] Cell cell() const { return {level, box.left >> level, box.top >> level}; }
    };

    [[nodiscard]] std::size_t bucket_of(Cell cell) const;
    void link(Handle handle);
    void unlink(Handle handle);
    void grow();
    /// False, with nothing done, if the box covers too many of the grid's cells.
    bool search_grid(int level, const Box& box, std::vector<Sprite*>& found) const;

    // These three are indexed by handle.
    std::vector<Entry> entries_;
    std::vector<Handle> previous_;
    std::vector<Sprite*> sprites_;

    std::vector<Handle> buckets_;  // the first entry of each; the count is a power of two
    Handle first_free_ = none;
    std::array<std::uint32_t, 32> level_counts_{};
    std::uint32_t levels_in_use_ = 0;  // a bit for each
};

}  // namespace brightcade::graphics
