// The same numbers with every standard library, which its distributions do not promise.
#pragma once

#include <cstdint>
#include <iterator>
#include <random>

namespace brightcade::explore {

class Chance {
public:
    explicit Chance(std::uint64_t seed, std::uint64_t stream = 0)
        : engine_(seed ^ (stream * 0x9E3779B97F4A7C15U)) {}

    /// Both ends are possible.
    std::int64_t between(std::int64_t least, std::int64_t most) {
        return least + static_cast<std::int64_t>(engine_() % (most - least + 1));
    }
    bool one_in(std::int64_t count) { return between(1, count) == 1; }
    /// From 0 to just below 1.
    double fraction() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

    /// One of `items`, as likely as its weight. Null if none has any. Of very many it weighs an
    /// even sample, so that a long search does not slow down.
    template <class Items, class Weigh>
    auto* pick(Items& items, const Weigh& weigh) {
        constexpr std::int64_t max_weighed = 2000;
        const std::int64_t stride = std::ssize(items) / max_weighed + 1;
        decltype(&*items.begin()) picked = nullptr;
        double total = 0;
        for (auto item = std::next(items.begin(), between(0, stride - 1)); item != items.end();
             std::ranges::advance(item, stride, items.end())) {
            const double weight = weigh(*item);
            total += weight;
            if (fraction() * total < weight) picked = &*item;
        }
        return picked;
    }

private:
    std::mt19937_64 engine_;
};

}  // namespace brightcade::explore
