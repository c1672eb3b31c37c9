#include "emulator/explore/rarities.hpp"

#include <utility>

namespace brightcade::explore {

bool Rarities::offer(std::span<const std::uint64_t> events, StateId state) {
    Example example{{state}};
    for (const std::uint64_t event : events) {
        // One example is not enough: it may be about to lose a life.
        std::size_t& times = ++times_[event];
        if (times == 1 || times == 2 || times == 4) example.times.push_back(&times);
    }
    if (example.times.empty()) return false;
    examples_.push_back(std::move(example));
    return true;
}

Lead* Rarities::choose(Chance& chance) {
    Example* const chosen = chance.pick(examples_, [](const Example& example) {
        double rarity = 0;
        for (const std::size_t* const times : example.times)
            rarity += 1 / static_cast<double>((*times + 1) * (*times + 1));
        return rarity * example.lead.freshness();
    });
    return chosen != nullptr ? &chosen->lead : nullptr;
}

}  // namespace brightcade::explore
