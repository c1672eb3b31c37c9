#include "emulator/graphics/sprites/spatial_index.hpp"

#include <algorithm>
#include <bit>

namespace brightcade::graphics {
namespace {

constexpr int finest_level = 4;
/// With no more entries than this, looking at each is quicker than hashing.
constexpr std::size_t few_entries = 32;

int level_for(const Rectangle& bounds) {
    const auto side = static_cast<std::uint64_t>(std::max(bounds.width, bounds.height));
    return std::max(finest_level, static_cast<int>(std::bit_width(side - 1)) + 1);
}

Point cell_at(Point point, int level) {
    return {point.x >> level, point.y >> level};
}

/// The cells of a grid that can hold the corner of something that overlaps `area`.
Rectangle cells_near(const Rectangle& area, int level) {
    const Coordinate reach = (Coordinate{1} << (level - 1)) - 1;
    const Point first = cell_at({area.x - reach, area.y - reach}, level);
    const Point last = cell_at({area.right() - 1, area.bottom() - 1}, level);
    return {first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
}

}  // namespace

SpatialIndex::Handle SpatialIndex::insert(Sprite& sprite, const Rectangle& bounds) {
    if (first_free_ == none) {
        if (2 * entries_.size() >= buckets_.size()) {
            grow();
        }
        first_free_ = static_cast<Handle>(entries_.size());
        entries_.emplace_back();
    }
    const Handle handle = first_free_;
    first_free_ = entries_[handle].next;
    entries_[handle] = {.bounds = bounds, .sprite = &sprite, .level = level_for(bounds)};
    link(handle);
    return handle;
}

void SpatialIndex::move(Handle handle, const Rectangle& bounds) {
    Entry& entry = entries_[handle];
    const int level = level_for(bounds);
    if (level == entry.level &&
        cell_at(bounds.origin(), level) == cell_at(entry.bounds.origin(), level)) {
        entry.bounds = bounds;
        return;
    }
    unlink(handle);
    entry.bounds = bounds;
    entry.level = level;
    link(handle);
}

void SpatialIndex::erase(Handle handle) {
    unlink(handle);
    entries_[handle] = {.next = first_free_};
    first_free_ = handle;
}

void SpatialIndex::search(const Rectangle& area, std::vector<Sprite*>& found) const {
    // The grids in which the area covers too many cells are left to one pass over every entry.
    std::uint64_t levels_to_scan = entries_.size() <= few_entries ? levels_in_use_ : 0;
    const auto most_cells = static_cast<Coordinate>(entries_.size() / 2);
    for (std::uint64_t rest = levels_in_use_ & ~levels_to_scan; rest != 0; rest &= rest - 1) {
        const int level = std::countr_zero(rest);
        const Rectangle cells = cells_near(area, level);
        if (cells.width * cells.height > most_cells) {
            levels_to_scan |= std::uint64_t{1} << level;
        } else {
            search_cells(level, cells, area, found);
        }
    }
    if (levels_to_scan == 0) {
        return;
    }
    for (const Entry& entry : entries_) {
        if (!entry.bounds.intersection(area).empty() && (levels_to_scan >> entry.level & 1) != 0) {
            found.push_back(entry.sprite);
        }
    }
}

void SpatialIndex::search_cells(int level, const Rectangle& cells, const Rectangle& area,
                                std::vector<Sprite*>& found) const {
    for (Point cell = cells.origin(); cell.y < cells.bottom(); ++cell.y) {
        for (cell.x = cells.x; cell.x < cells.right(); ++cell.x) {
            for (Handle handle = buckets_[bucket_of(level, cell)]; handle != none;) {
                const Entry& entry = entries_[handle];
                // Other cells share the bucket, and their entries must not be found twice.
                if (!entry.bounds.intersection(area).empty() && entry.level == level &&
                    cell_at(entry.bounds.origin(), level) == cell) {
                    found.push_back(entry.sprite);
                }
                handle = entry.next;
            }
        }
    }
}

/// Short stretches of a row stay side by side, so that a search touches few cache lines.
std::size_t SpatialIndex::bucket_of(int level, Point cell) const {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    const auto x = static_cast<std::uint64_t>(cell.x);
    const std::uint64_t row = (static_cast<std::uint64_t>(cell.y) * 64 + level) * golden_ratio;
    return (((row ^ x >> 4) * golden_ratio >> 32) + x) & (buckets_.size() - 1);
}

std::size_t SpatialIndex::bucket_of(const Entry& entry) const {
    return bucket_of(entry.level, cell_at(entry.bounds.origin(), entry.level));
}

void SpatialIndex::link(Handle handle) {
    Entry& entry = entries_[handle];
    Handle& first = buckets_[bucket_of(entry)];
    entry.previous = none;
    entry.next = first;
    if (first != none) {
        entries_[first].previous = handle;
    }
    first = handle;
    ++level_counts_[entry.level];
    levels_in_use_ |= std::uint64_t{1} << entry.level;
}

void SpatialIndex::unlink(Handle handle) {
    const Entry& entry = entries_[handle];
    (entry.previous == none ? buckets_[bucket_of(entry)] : entries_[entry.previous].next) =
        entry.next;
    if (entry.next != none) {
        entries_[entry.next].previous = entry.previous;
    }
    if (--level_counts_[entry.level] == 0) {
        levels_in_use_ &= ~(std::uint64_t{1} << entry.level);
    }
}

/// Only while no entry is free.
void SpatialIndex::grow() {
    buckets_.assign(std::max(few_entries, 2 * buckets_.size()), none);
    level_counts_ = {};
    for (Handle handle = 0; handle < entries_.size(); ++handle) {
        link(handle);
    }
}

}  // namespace brightcade::graphics
