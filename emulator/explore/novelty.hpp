// The states that showed a new sign.
//
// One is worth the less, the more values the place of its news has had, so a score or a clock
// counts for no more in all than the flag of a door. Numbers are told apart ever more coarsely, so
// a clock soon has little to say. Until each button has been tapped in it, one is worth more if the
// game waits for a key there, or if tap after tap has brought the same place on, as in a password.
#pragma once

#include <array>
#include <deque>
#include <optional>
#include <set>
#include <unordered_map>

#include "emulator/device/time/device_time.hpp"
#include "emulator/explore/chance.hpp"
#include "emulator/explore/lead.hpp"
#include "emulator/explore/signs.hpp"

namespace brightcade::explore {

/// The signs after a move, and how they came about.
struct Sighting {
    Signs signs;
    /// Since the try began.
    device::FrameNumber played = 0;
    bool is_at_rest = false;
    /// If all that it took was one tap, the state in which that was.
    std::optional<StateId> tapped_in;
};

class Novelty {
public:
    Novelty();

    bool offer(const Sighting& sighting, StateId state);
    [[nodiscard]] Lead& choose(Chance& chance);

private:
    struct Place {
        std::set<std::pair<std::int64_t, std::int32_t>> values;
        /// The low bits that a number loses.
        int coarseness = 0;

        /// True if it is news.
        bool add(const Sign& sign);
    };
    struct Family {
        /// How many new values its places have had.
        std::size_t news = 0;
        /// The most taps in a row that have each brought it on.
        int streak = 0;
    };
    struct Claimant {
        Lead lead;
        device::FrameNumber played = 0;
        bool is_at_rest = false;
        /// Of each kind, the family with the least other news.
        std::array<const Family*, Sign::kinds> claims{};
        /// The families with few values that had news here.
        std::vector<Family*> dials;
        /// The longest of theirs, as it was then.
        int streak = 0;

        [[nodiscard]] double weight(std::size_t kind) const;
    };

    void count_tap(const Claimant& claimant, StateId tapped_in);

    std::array<std::unordered_map<std::uint64_t, Place>, Sign::kinds> places_;
    std::array<std::unordered_map<std::uint64_t, Family>, Sign::kinds> families_;
    /// By state. The first is the one that the search begins at, which needs no claim.
    std::deque<Claimant> claimants_;
    std::array<std::vector<Claimant*>, Sign::kinds> by_kind_;
};

}  // namespace brightcade::explore
