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

    /// Appends to `found`, in no particular order.
    void search(const Rectangle& area, std::vector<Sprite*>& found) const;

private:
    static constexpr Handle none = ~Handle{0};

    /// A node in its bucket's doubly linked list, or in the list of free entries.
    struct Entry {
        Rectangle bounds;
        Sprite* sprite = nullptr;  // null while the entry is free
        Handle next = none;
        Handle previous = none;
        int level = 0;  // its cells are 2^level pixels wide
    };

    [[nodiscard]] std::size_t bucket_of(int level, Point cell) const;
    [[nodiscard]] std::size_t bucket_of(const Entry& entry) const;
    void link(Handle handle);
    void unlink(Handle handle);
    void grow();
    void search_cells(int level, const Rectangle& cells, const Rectangle& area,
                      std::vector<Sprite*>& found) const;

    std::vector<Entry> entries_;
    std::vector<Handle> buckets_;  // the first entry of each; the count is a power of two
    Handle first_free_ = none;
    std::array<std::uint32_t, 64> level_counts_{};
    std::uint64_t levels_in_use_ = 0;  // a bit for each
};

}  // namespace brightcade::graphics
