#include "emulator/explore/snapshot_cache.hpp"

#include <xxhash.h>

#include <utility>

#include "emulator/graphics/image.hpp"
#include "runtime/base/compression.hpp"

namespace brightcade::explore {

Snapshot SnapshotCache::nearest(std::span<const StateId> states) {
    Entry entry{.snapshot = first_};
    {
        const std::lock_guard lock(mutex_);
        for (const StateId state : states) {
            const auto found = by_state_.find(state);
            if (found == by_state_.end()) continue;
            entries_.splice(entries_.begin(), entries_, found->second);
            entry = entries_.front();
            break;
        }
    }
    for (const Packed& packed : entry.packed) {
        const SharedBytes bytes = share(decompress_quickly(packed.bytes, packed.size).value());
        entry.snapshot.parts[packed.part] = {bytes, *bytes};
    }
    return std::move(entry.snapshot);
}

void SnapshotCache::add(StateId state, Snapshot snapshot) {
    const std::lock_guard lock(mutex_);
    if (by_state_.contains(state)) return;
    bytes_ += snapshot.bytes.size();
    for (Snapshot::Part& part : snapshot.parts)
        hold(part);
    entries_.push_front({state, std::move(snapshot)});
    by_state_[state] = entries_.begin();

    unpacked_.push_back(state);
    if (unpacked_.size() > max_unpacked) {
        if (const auto oldest = by_state_.find(unpacked_.front()); oldest != by_state_.end())
            pack(*oldest->second);
        unpacked_.pop_front();
    }
    while (bytes_ > max_bytes && entries_.size() > 1)
        drop_oldest();
}

void SnapshotCache::hold(Snapshot::Part& part) {
    std::optional<std::uint64_t> hash;
    // Games load the same art, and draw the same menus, again and again.
    if (*part.type == typeid(graphics::Image) && !holdings_.contains(part.owner.get())) {
        const int width = std::static_pointer_cast<const graphics::Image>(part.owner)->width();
        hash = XXH3_64bits_withSeed(part.bytes.data(), part.bytes.size(), width);
        part.owner = pictures_.try_emplace(*hash, part.owner).first->second.lock();
        part.bytes = std::static_pointer_cast<const graphics::Image>(part.owner)->bytes();
    }
    Holding& holding = holdings_.try_emplace(part.owner.get(), Holding{.hash = hash}).first->second;
    if (holding.uses++ == 0) bytes_ += part.bytes.size();
}

void SnapshotCache::release(const Snapshot::Part& part) {
    const auto holding = holdings_.find(part.owner.get());
    if (--holding->second.uses > 0) return;
    if (const auto hash = holding->second.hash) pictures_.erase(*hash);
    holdings_.erase(holding);
    bytes_ -= part.bytes.size();
}

/// What others hold too, such as the game's art, stays as it is.
void SnapshotCache::pack(Entry& entry) {
    for (std::size_t index = 0; index < entry.snapshot.parts.size(); ++index) {
        Snapshot::Part& part = entry.snapshot.parts[index];
        if (part.owner.use_count() != 1) continue;
        entry.packed.push_back({index, part.bytes.size(), compress_quickly(part.bytes)});
        bytes_ += entry.packed.back().bytes.capacity();
        release(std::exchange(part, {}));
    }
}

void SnapshotCache::drop_oldest() {
    const Entry& entry = entries_.back();
    bytes_ -= entry.snapshot.bytes.size();
    for (const Packed& packed : entry.packed)
        bytes_ -= packed.bytes.capacity();
    for (const Snapshot::Part& part : entry.snapshot.parts) {
        if (part.owner) release(part);
    }
    by_state_.erase(entry.state);
    entries_.pop_back();
}

}  // namespace brightcade::explore
