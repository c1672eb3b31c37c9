// The snapshots of the states that were played from last, under a cap on their memory. Any other
// state is a replay away from one of them. For any thread.
#pragma once

#include <list>
#include <mutex>
#include <optional>
#include <span>
#include <unordered_map>

#include "emulator/explore/lead.hpp"
#include "runtime/base/archive.hpp"

namespace brightcade::explore {

class SnapshotCache {
public:
    /// `first` is of state 0, or from before it, and always stays.
    explicit SnapshotCache(Snapshot first) : first_(std::move(first)) {}

    /// Of the first of `states` that has one.
    [[nodiscard]] Snapshot nearest(std::span<const StateId> states);
    void add(StateId state, Snapshot snapshot);

private:
    static constexpr std::size_t max_bytes = 512 * megabyte;
    /// The screens of all but so many are compressed.
    static constexpr std::size_t max_unpacked = 12;

    struct Packed {
        std::size_t part = 0;
        std::size_t size = 0;
        Bytes bytes;
    };
    struct Entry {
        StateId state = 0;
        Snapshot snapshot;
        std::vector<Packed> packed;
    };
    struct Holding {
        int uses = 0;
        /// Of a picture.
        std::optional<std::uint64_t> hash;
    };

    /// Counts its memory, and may put an equal part that is held already in its place.
    void hold(Snapshot::Part& part);
    void release(const Snapshot::Part& part);
    void pack(Entry& entry);
    void drop_oldest();

    const Snapshot first_;
    std::mutex mutex_;
    std::list<Entry> entries_;  // the last one used comes first
    std::unordered_map<StateId, std::list<Entry>::iterator> by_state_;
    std::list<StateId> unpacked_;                        // oldest first
    std::unordered_map<const void*, Holding> holdings_;  // by the part's owner
    /// Only those that an entry holds: a picture that its device alone has may be drawn on.
    std::unordered_map<std::uint64_t, std::weak_ptr<const void>> pictures_;  // by hash
    std::size_t bytes_ = 0;
};

}  // namespace brightcade::explore
