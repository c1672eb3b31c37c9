#include "emulator/graphics/sprites/spatial_index.hpp"

#include <algorithm>
#include <bit>

namespace brightcade::graphics {
namespace {

constexpr int finest_level = 4;
/// With no more entries than this, looking at each is quicker than hashing.
constexpr std::size_t few_entries = 32;

}  // namespace

SpatialIndex::Box SpatialIndex::Box::around(const Rectangle& area) {
    const auto clamped = [](Coordinate value) {
        constexpr Coordinate limit = 1 << 28;  // leaves room for the sums and shifts below
        return static_cast<std::int32_t>(std::clamp(value, -limit, limit));
    };
    return {clamped(area.x), clamped(area.y), clamped(area.right() - 1),
            clamped(area.bottom() - 1)};
}

/// Without branches, which would seldom be predicted: no difference may be negative.
bool SpatialIndex::Box::overlaps(const Box& other) const {
    return ((other.right - left) | (right - other.left) | (other.bottom - top) |
            (bottom - other.top)) >= 0;
}

int SpatialIndex::Box::level() const {
    const auto span = static_cast<std::uint32_t>(std::max(right - left, bottom - top));
    return std::max(finest_level, static_cast<int>(std::bit_width(span)) + 1);
}

SpatialIndex::Handle SpatialIndex::insert(Sprite& sprite, const Rectangle& bounds) {
    if (first_free_ == none) {
        if (entries_.size() == buckets_.size()) grow();
        first_free_ = static_cast<Handle>(entries_.size());
        entries_.emplace_back();
        previous_.emplace_back();
        sprites_.emplace_back();
    }
    const Handle handle = first_free_;
    first_free_ = entries_[handle].next;
    const Box box = Box::around(bounds);
    entries_[handle] = {box, none, box.level()};
    sprites_[handle] = &sprite;
    link(handle);
    return handle;
}

void SpatialIndex::move(Handle handle, const Rectangle& bounds) {
    const Box box = Box::around(bounds);
    const Entry moved{box, entries_[handle].next, box.level()};
    const bool changes_cell = moved.cell() != entries_[handle].cell();
    if (changes_cell) unlink(handle);
    entries_[handle] = moved;
    if (changes_cell) link(handle);
}

void SpatialIndex::erase(Handle handle) {
    unlink(handle);
    entries_[handle] = {.next = first_free_};
    first_free_ = handle;
}

void SpatialIndex::search(const Rectangle& area, std::vector<Sprite*>& found) const {
    const Box box = Box::around(area);
    std::uint32_t levels_to_scan = entries_.size() <= few_entries ? levels_in_use_ : 0;
    for (std::uint32_t rest = levels_in_use_ & ~levels_to_scan; rest != 0; rest &= rest - 1) {
        const int level = std::countr_zero(rest);
        if (!search_grid(level, box, found)) levels_to_scan |= 1U << level;
    }
    for (Handle handle = 0; levels_to_scan != 0 && handle < entries_.size(); ++handle) {
        const Entry& entry = entries_[handle];
        if (entry.box.overlaps(box) && (levels_to_scan >> entry.level & 1) != 0) {
            found.push_back(sprites_[handle]);
        }
    }
}

bool SpatialIndex::search_grid(int level, const Box& box, std::vector<Sprite*>& found) const {
    const std::int32_t reach = (1 << (level - 1)) - 1;
    const Box cells{(box.left - reach) >> level, (box.top - reach) >> level, box.right >> level,
                    box.bottom >> level};
    const auto count = std::int64_t{cells.right - cells.left + 1} * (cells.bottom - cells.top + 1);
    if (count > std::ssize(entries_) / 2) return false;

    for (Cell cell{level, 0, cells.top}; cell.y <= cells.bottom; ++cell.y) {
        for (cell.x = cells.left; cell.x <= cells.right; ++cell.x) {
            for (Handle handle = buckets_[bucket_of(cell)]; handle != none;) {
                const Entry& entry = entries_[handle];
                // Other cells share the bucket, and their entries must not be found twice.
                if (entry.box.overlaps(box) && entry.cell() == cell) {
                    found.push_back(sprites_[handle]);
                    __builtin_prefetch(found.back());
                }
                handle = entry.next;
            }
        }
    }
    return true;
}

/// Short stretches of a row stay side by side, so that a search touches few cache lines.
std::size_t SpatialIndex::bucket_of(Cell cell) const {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    const auto x = static_cast<std::uint64_t>(cell.x);
    const std::uint64_t row = (static_cast<std::uint64_t>(cell.y) * 32 + cell.level) * golden_ratio;
    return (((row ^ x >> 4) * golden_ratio >> 32) + x) & (buckets_.size() - 1);
}

void SpatialIndex::link(Handle handle) {
    Entry& entry = entries_[handle];
    Handle& first = buckets_[bucket_of(entry.cell())];
    previous_[handle] = none;
    entry.next = first;
    if (first != none) previous_[first] = handle;
    first = handle;
    ++level_counts_[entry.level];
    levels_in_use_ |= 1U << entry.level;
}

void SpatialIndex::unlink(Handle handle) {
    const Entry& entry = entries_[handle];
    const Handle previous = previous_[handle];
    (previous == none ? buckets_[bucket_of(entry.cell())] : entries_[previous].next) = entry.next;
    if (entry.next != none) previous_[entry.next] = previous;
    if (--level_counts_[entry.level] == 0) levels_in_use_ &= ~(1U << entry.level);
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
