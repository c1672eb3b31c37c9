// A condition that has only ever come out one way is a goal, and the state that came nearest to the
// other is progress: one life fewer, one more piece of gold, one more letter of a password.
#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "emulator/explore/chance.hpp"
#include "emulator/explore/lead.hpp"
#include "runtime/debug/visit_counter.hpp"

namespace brightcade::explore {

class Goals {
public:
    bool offer(const runtime::VisitCounter::Report& report, StateId state);
    /// Null if there is none.
    [[nodiscard]] Lead* choose(Chance& chance);

private:
    struct Goal {
        std::array<bool, 2> has_come_out{};
        /// 0 until it is first measured. That is no progress, or every constant would be a goal.
        double distance = 0;
        /// The distance when it last got a good deal less.
        double milestone = 0;
        std::optional<Lead> nearest;

        [[nodiscard]] bool is_reached() const { return has_come_out[0] && has_come_out[1]; }
    };

    std::unordered_map<std::uint64_t, Goal> goals_;  // by condition
    std::vector<Goal*> approached_;
};

}  // namespace brightcade::explore
