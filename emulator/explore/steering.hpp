// Learns which body the player steers: the one that best goes the way of the arrow keys, or against
// it as scenery does. It also learns which of its members seldom change, as a room or a sword does.
// For any thread.
#pragma once

#include <mutex>
#include <optional>
#include <unordered_map>
#include <vector>

#include "emulator/explore/plan.hpp"
#include "emulator/explore/signs.hpp"
#include "emulator/graphics/geometry.hpp"

namespace brightcade::explore {

/// How a steered body has moved.
struct Step {
    std::uint64_t place = 0;
    graphics::Point from;
    graphics::Point to;
    /// Where it has come to, on a coarse grid.
    std::uint64_t cell = 0;
    /// That cell, each steady member of the steered bodies, and the cell with each of those.
    std::vector<std::uint64_t> whereabouts;
};

class Steering {
public:
    /// `key` was pressed between the two. Gives nothing unless a steered body has moved.
    [[nodiscard]] std::optional<Step> follow(const Bodies& before, std::optional<device::Key> key,
                                             const Bodies& after);

private:
    struct Axis {
        int moves = 0;
        /// Those that went with the key, less those that went against it.
        int agreement = 0;
        std::int64_t least = INT64_MAX;
        std::int64_t most = INT64_MIN;

        void learn(int key_direction, std::int64_t from, std::int64_t to);

        /// By how many standard deviations the agreement is more than chance.
        [[nodiscard]] double obedience() const;
        [[nodiscard]] std::uint64_t cell_of(std::int64_t value) const;
    };
    struct Mover {
        Axis x;
        Axis y;

        [[nodiscard]] double obedience() const;
    };
    struct Member {
        std::int64_t first_value = 0;
        bool has_varied = false;
        int chances = 0;
        int changes = 0;
    };

    void add_steady_members(const Body& before, const Body& after,
                            std::vector<std::uint64_t>& hashes);

    std::mutex mutex_;
    std::unordered_map<std::uint64_t, Mover> movers_;
    std::unordered_map<std::uint64_t, Member> members_;
};

}  // namespace brightcade::explore
