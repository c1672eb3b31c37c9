#include "emulator/explore/steering.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace brightcade::explore {
namespace {

using device::Button;

/// A grid has from half so many cells across to so many.
constexpr std::uint64_t cells_across = 32;
/// See Axis::obedience.
constexpr double least_obedience = 3;
/// A steady member changes in fewer than one of so many moves.
constexpr int moves_to_a_change = 6;

int direction_of(std::optional<device::Key> key, Button less, Button more) {
    return key == more ? 1 : key == less ? -1 : 0;
}

}  // namespace

void Steering::Axis::learn(int key_direction, std::int64_t from, std::int64_t to) {
    least = std::min(least, to);
    most = std::max(most, to);
    if (key_direction == 0 || from == to) return;
    ++moves;
    agreement += to > from ? key_direction : -key_direction;
}

double Steering::Axis::obedience() const {
    // Over many moves even a slight leaning, such as that of a pursuer, is more than chance.
    if (std::abs(agreement) * 5 < moves) return 0;
    return std::abs(agreement) / std::sqrt(moves + 1);
}

std::uint64_t Steering::Axis::cell_of(std::int64_t value) const {
    const auto shift = std::bit_width(static_cast<std::uint64_t>(most - least) / cells_across);
    return mixed(shift, value >> shift);
}

double Steering::Mover::obedience() const {
    return std::max(x.obedience(), y.obedience());
}

std::optional<Step> Steering::follow(const Bodies& before, std::optional<device::Key> key,
                                     const Bodies& after) {
    const std::lock_guard lock(mutex_);
    std::optional<Step> step;
    double best = 0;
    std::vector<std::uint64_t> circumstances;
    for (const Body& body : after) {
        const auto earlier = std::ranges::lower_bound(before, body.place, {}, &Body::place);
        if (earlier == before.end() || earlier->place != body.place) continue;
        if (body.x == earlier->x && body.y == earlier->y) continue;
        Mover& mover = movers_[body.place];
        mover.x.learn(direction_of(key, Button::Left, Button::Right), earlier->x, body.x);
        mover.y.learn(direction_of(key, Button::Up, Button::Down), earlier->y, body.y);
        if (mover.obedience() < least_obedience) continue;
        // The player may be several bodies, such as an object and its sprite.
        add_steady_members(*earlier, body, circumstances);
        if (mover.obedience() <= best) continue;
        best = mover.obedience();
        const std::uint64_t cell =
            mixed(body.place, mixed(mover.x.cell_of(body.x), mover.y.cell_of(body.y)));
        step = {body.place, {earlier->x, earlier->y}, {body.x, body.y}, cell, {cell}};
    }
    if (!step) return step;
    // Two positions of one object have the same members.
    std::ranges::sort(circumstances);
    circumstances.erase(std::ranges::unique(circumstances).begin(), circumstances.end());
    for (const std::uint64_t circumstance : circumstances)
        step->whereabouts.insert(step->whereabouts.end(),
                                 {circumstance, mixed(step->cell, circumstance)});
    return step;
}

void Steering::add_steady_members(const Body& before, const Body& after,
                                  std::vector<std::uint64_t>& hashes) {
    for (const Sign& sign : after.members) {
        Member& member = members_.try_emplace(sign.place, Member{sign.value}).first->second;
        member.has_varied |= sign.value != member.first_value;
        ++member.chances;
        member.changes += std::ranges::binary_search(before.members, sign) ? 0 : 1;
        if (member.has_varied && member.changes * moves_to_a_change < member.chances)
            hashes.push_back(sign.hash());
    }
}

}  // namespace brightcade::explore
