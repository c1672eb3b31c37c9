#include "emulator/explore/novelty.hpp"

#include <algorithm>
#include <utility>

#include "emulator/explore/moves.hpp"

namespace brightcade::explore {
namespace {

/// For a hash, a number and a position. Past it a hash is noise, and a number gets coarser.
constexpr std::array<std::size_t, 3> max_values_of_place{40, 40, 400};
/// A family with more values than this is no dial of a lock, and no menu.
constexpr std::size_t max_news_of_dial = 24;
constexpr double worth_of_rest = 16;
/// For a streak of that length, or the longest.
constexpr std::array worth_of_streak{1.0, 4.0, 16.0, 64.0};

}  // namespace

bool Novelty::Place::add(const Sign& sign) {
    if (values.size() >= max_values_of_place.at(sign.dimensions)) {
        if (sign.dimensions == 0 || coarseness >= 30) return false;
        ++coarseness;
        for (const auto& [first, second] : std::exchange(values, {}))
            values.emplace(first >> 1, second >> 1);
    }
    if (!values.emplace(sign.value >> coarseness, sign.second_value >> coarseness).second)
        return false;
    // A new look is the news of the line that drew it, or scenery that scrolls would be ever new.
    return sign.kind != Sign::Kind::Draw || sign.dimensions == 0 || values.size() > 1;
}

double Novelty::Claimant::weight(std::size_t kind) const {
    const double news = claims[kind] != nullptr ? claims[kind]->news : 1;
    // Given time, something changes on every screen. What a key does to it shows at once.
    const bool is_picture = kind == static_cast<std::size_t>(Sign::Kind::Picture);
    const double delay = is_picture ? 1 + static_cast<double>(played) / 60 : 1;
    const double usual = lead.freshness() / (news * delay * delay);
    if (buttons_to_probe(lead.visits).empty()) return usual;
    return usual * (is_at_rest ? worth_of_rest : 1) *
           worth_of_streak[std::min<std::size_t>(streak, worth_of_streak.size() - 1)];
}

Novelty::Novelty() : claimants_(1) {
    by_kind_.fill({&claimants_.front()});
}

bool Novelty::offer(const Sighting& sighting, StateId state) {
    Claimant claimant{{state}, sighting.played, sighting.is_at_rest};
    for (const Sign& sign : sighting.signs) {
        const auto kind = static_cast<std::size_t>(sign.kind);
        if (!places_[kind][sign.place].add(sign)) continue;
        Family& family = families_[kind][sign.family()];
        ++family.news;
        const Family*& claim = claimant.claims[kind];
        if (claim == nullptr || family.news < claim->news) claim = &family;
        if (family.news <= max_news_of_dial) claimant.dials.push_back(&family);
    }
    if (claimant.claims == Claimant().claims) return false;
    if (sighting.tapped_in) count_tap(claimant, *sighting.tapped_in);
    for (const Family* const dial : claimant.dials)
        claimant.streak = std::max(claimant.streak, dial->streak);
    Claimant& kept = claimants_.emplace_back(std::move(claimant));
    for (std::size_t kind = 0; kind < Sign::kinds; ++kind) {
        if (kept.claims[kind] != nullptr) by_kind_[kind].push_back(&kept);
    }
    return true;
}

void Novelty::count_tap(const Claimant& claimant, StateId tapped_in) {
    const auto before = std::ranges::lower_bound(
        claimants_, tapped_in, {}, [](const Claimant& each) { return each.lead.state; });
    if (before == claimants_.end() || before->lead.state != tapped_in) return;
    for (Family* const dial : claimant.dials) {
        if (std::ranges::count(before->dials, dial) > 0)
            dial->streak = std::max(dial->streak, before->streak + 1);
    }
}

Lead& Novelty::choose(Chance& chance) {
    // Each kind of sign puts up one state, so that noise in one cannot drown the others.
    Claimant* chosen = &claimants_.front();
    double total = 0;
    for (std::size_t kind = 0; kind < Sign::kinds; ++kind) {
        double best = 0;
        const auto* const champion = chance.pick(by_kind_[kind], [&](const Claimant* claimant) {
            const double weight = claimant->weight(kind);
            best = std::max(best, weight);
            return weight;
        });
        total += best;
        if (chance.fraction() * total < best) chosen = *champion;
    }

    return chosen->lead;
}

}  // namespace brightcade::explore
