#include "emulator/explore/goals.hpp"

namespace brightcade::explore {
namespace {

/// Less progress than this earns no more tries, so a clock that counts to a million gets few.
constexpr double milestone_ratio = 0.97;

}  // namespace

bool Goals::offer(const runtime::VisitCounter::Report& report, StateId state) {
    for (const auto& branch : report.branches)
        goals_[branch.condition].has_come_out[branch.holds ? 1 : 0] = true;
    bool is_wanted = false;
    for (const auto& [condition, distance] : report.approaches) {
        Goal& goal = goals_[condition];
        if (goal.distance == 0) goal.distance = goal.milestone = distance;
        if (distance >= goal.distance || goal.is_reached()) continue;
        if (!goal.nearest) approached_.push_back(&goal);
        const bool is_milestone = distance < goal.milestone * milestone_ratio;
        goal.nearest = {state, is_milestone ? 0 : goal.nearest.value_or(Lead()).visits};
        goal.distance = distance;
        if (is_milestone) goal.milestone = distance;
        is_wanted = true;
    }
    return is_wanted;
}

Lead* Goals::choose(Chance& chance) {
    std::erase_if(approached_, [](const Goal* goal) { return goal->is_reached(); });
    const auto* const chosen =
        chance.pick(approached_, [](const Goal* goal) { return goal->nearest->freshness(); });
    return chosen != nullptr ? &*(*chosen)->nearest : nullptr;
}

}  // namespace brightcade::explore
