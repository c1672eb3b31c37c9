// The states in which the player has come as far in one direction as it ever has. That is where an
// index runs out.
#pragma once

#include <array>
#include <map>
#include <set>
#include <vector>

#include "emulator/explore/chance.hpp"
#include "emulator/explore/lead.hpp"
#include "emulator/explore/steering.hpp"

namespace brightcade::explore {

class Edges {
public:
    bool offer(const Step& step, StateId state);
    /// Null if there is none.
    [[nodiscard]] Lead* choose(Chance& chance);

private:
    struct Side {
        std::int64_t reach = INT64_MIN;
        std::vector<Lead> spots;

        bool add(std::int64_t from, std::int64_t to, StateId state);
    };
    struct Range {
        std::array<Side, 4> sides;
        /// A player gets to many more than a menu's cursor does.
        std::set<std::uint64_t> cells;
    };

    std::map<std::uint64_t, Range> ranges_;  // by place
};

}  // namespace brightcade::explore
