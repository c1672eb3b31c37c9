#include "emulator/explore/frontier.hpp"

#include <algorithm>

namespace brightcade::explore {

std::optional<StateId> Frontier::offer(const Findings& findings, StateId parent, const Keys& keys,
                                       FrameNumber frame) {
    std::vector<std::uint64_t> branches;
    branches.reserve(findings.code.branches.size());
    for (const auto& [condition, holds, margin] : findings.code.branches)
        branches.push_back(mixed(mixed(condition, holds ? 1 : 0), margin));

    const std::lock_guard lock(mutex_);
    const StateId state = states_.size();
    bool is_wanted = novelty_.offer(findings.sighting, state);
    is_wanted |= branches_.offer(branches, state);
    is_wanted |= goals_.offer(findings.code, state);
    if (findings.step) {
        is_wanted |= whereabouts_.offer(findings.step->whereabouts, state);
        is_wanted |= edges_.offer(*findings.step, state);
    }
    if (!is_wanted) return std::nullopt;
    const auto first_key = std::ranges::lower_bound(keys, states_[parent].frame, {}, &Press::frame);
    states_.push_back({parent, frame, Keys(first_key, keys.end())});
    return state;
}

Lead* Frontier::choose_lead(Aim aim, Chance& chance) {
    switch (aim) {
        case Aim::News: return &novelty_.choose(chance);
        case Aim::Branch: return branches_.choose(chance);
        case Aim::Goal: return goals_.choose(chance);
        case Aim::Roam:
            // The player that is known may be only a menu's cursor, and a level may go on past an
            // edge.
            if (chance.one_in(24)) return nullptr;
            return chance.one_in(6) ? edges_.choose(chance) : whereabouts_.choose(chance);
        case Aim::Edge: return edges_.choose(chance);
        case Aim::Far: break;
    }
    return nullptr;
}

Frontier::Route Frontier::choose(Aim aim, Chance& chance) {
    const std::lock_guard lock(mutex_);
    Lead* lead = choose_lead(aim, chance);
    if (lead == nullptr && aim != Aim::Roam && aim != Aim::Far) {
        aim = Aim::News;
        lead = choose_lead(aim, chance);
    }
    Lead chosen;
    if (lead != nullptr) {
        chosen = lead->visit();
    } else if (!chance.one_in(3)) {
        // The others begin at the start, since most states lie off the main way through a game.
        chosen.state = chance.between(0, std::ssize(states_) - 1);
    }
    // The nearest state may be doomed, and then the way on is from a little before it.
    while (aim == Aim::Goal && chance.one_in(3))
        chosen.state = states_[chosen.state].parent;

    Route route = route_to(chosen.state);
    route.visits = chosen.visits;
    route.aim = aim;
    route.has_lead = lead != nullptr;
    return route;
}

Frontier::Route Frontier::route_to(StateId state) const {
    Route route{.states = {state}, .frame = states_[state].frame};
    while (route.states.back() != 0)
        route.states.push_back(states_[route.states.back()].parent);
    for (auto id = route.states.rbegin(); id != route.states.rend(); ++id)
        route.keys.insert(route.keys.end(), states_[*id].keys.begin(), states_[*id].keys.end());
    return route;
}

std::size_t Frontier::size() const {
    const std::lock_guard lock(mutex_);
    return states_.size();
}

}  // namespace brightcade::explore
