#include "emulator/explore/edges.hpp"

#include <algorithm>

namespace brightcade::explore {
namespace {

constexpr std::size_t max_spots = 8;

}  // namespace

bool Edges::Side::add(std::int64_t from, std::int64_t to, StateId state) {
    if (to > reach) spots.clear();
    reach = std::max({reach, from, to});
    if (to < reach || to == from) return false;
    if (spots.size() < max_spots) {
        spots.push_back({state});
        return true;
    }
    Lead& stalest = *std::ranges::max_element(spots, {}, &Lead::visits);
    if (stalest.visits == 0) return false;
    stalest = {state};
    return true;
}

bool Edges::offer(const Step& step, StateId state) {
    bool is_wanted = sides_[{step.place, 0}].add(-step.from.x, -step.to.x, state);
    is_wanted |= sides_[{step.place, 1}].add(step.from.x, step.to.x, state);
    is_wanted |= sides_[{step.place, 2}].add(-step.from.y, -step.to.y, state);
    is_wanted |= sides_[{step.place, 3}].add(step.from.y, step.to.y, state);
    return is_wanted;
}

Lead* Edges::choose(Chance& chance) {
    auto* const side = chance.pick(
        sides_, [](const auto& entry) { return entry.second.spots.empty() ? 0.0 : 1.0; });
    if (side == nullptr) return nullptr;
    return &*std::ranges::min_element(side->second.spots, {}, &Lead::visits);
}

}  // namespace brightcade::explore
