// The states in which something happened that seldom does. The more often it has happened since,
// the less they are worth.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "emulator/explore/chance.hpp"
#include "emulator/explore/lead.hpp"

namespace brightcade::explore {

class Rarities {
public:
    bool offer(std::span<const std::uint64_t> events, StateId state);
    /// Null if there is none.
    [[nodiscard]] Lead* choose(Chance& chance);

private:
    struct Example {
        Lead lead;
        /// In `times_`, for the events that it was kept for.
        std::vector<const std::size_t*> times;
    };

    std::unordered_map<std::uint64_t, std::size_t> times_;  // by event
    std::vector<Example> examples_;
};

}  // namespace brightcade::explore
