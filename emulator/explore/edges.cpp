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
    auto& [sides, cells] = ranges_[step.place];
    cells.insert(step.cell);
    bool is_wanted = sides[0].add(-step.from.x, -step.to.x, state);
    is_wanted |= sides[1].add(step.from.x, step.to.x, state);
    is_wanted |= sides[2].add(-step.from.y, -step.to.y, state);
    is_wanted |= sides[3].add(step.from.y, step.to.y, state);
    return is_wanted;
}

Lead* Edges::choose(Chance& chance) {
    auto* const range = chance.pick(
        ranges_, [](const auto& entry) { return static_cast<double>(entry.second.cells.size()); });
    if (range == nullptr) return nullptr;
    Side* const side = chance.pick(range->second.sides,
                                   [](const Side& each) { return each.spots.empty() ? 0.0 : 1.0; });
    return side != nullptr ? &*std::ranges::min_element(side->spots, {}, &Lead::visits) : nullptr;
}

}  // namespace brightcade::explore
