// A reason to play on from a state.
//
// Novelty, Rarities, Goals and Edges each keep leads of one sort. Each has an `offer`, which is
// told what a move has shown and says whether it wants that state kept, and a `choose`.
#pragma once

#include <cstddef>

namespace brightcade::explore {

/// The state that the search begins at is 0.
using StateId = std::size_t;

struct Lead {
    StateId state = 0;
    /// How often it has been chosen.
    std::size_t visits = 0;

    /// A lead that has been tried twice as often is worth a quarter.
    [[nodiscard]] double freshness() const {
        const auto tries = static_cast<double>(visits + 2);
        return 1 / (tries * tries);
    }
    /// Gives it as it was before this visit.
    Lead visit() { return {state, visits++}; }
};

}  // namespace brightcade::explore
