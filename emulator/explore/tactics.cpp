#include "emulator/explore/tactics.hpp"

#include <algorithm>

namespace brightcade::explore {

namespace {

/// In the order of the aims.
constexpr std::array<FrameNumber, aim_count> shares{3, 2, 2, 2, 2, 2};

}  // namespace

Aim Budget::next_aim() const {
    std::size_t next = 0;
    for (std::size_t aim = 1; aim < aim_count; ++aim) {
        if (spent_[aim] * shares[next] < spent_[next] * shares[aim]) next = aim;
    }
    return static_cast<Aim>(next);
}

Tactic choose_tactic(Aim aim, bool has_lead, FrameNumber effort_so_far, Chance& chance) {
    using Buttons = Moves::Buttons;
    const Buttons either = chance.one_in(2) ? Buttons::Usual : Buttons::All;
    // One long try must not use up a short search.
    const auto long_play = [&](std::int64_t moves) {
        return std::min(moves, 1 + effort_so_far / 64);
    };
    switch (aim) {
        case Aim::News: break;
        case Aim::Branch:
            return {.add_move = chance.one_in(3) ? &Moves::add_any : &Moves::add_tap,
                    .buttons = either,
                    .moves = 16};
        case Aim::Goal:
            return {.add_move = chance.one_in(5) ? &Moves::add_again : &Moves::add_any,
                    .buttons = either,
                    .moves = 2 << chance.between(0, 3)};
        case Aim::Roam:
            // Without a lead it has yet to meet the player.
            return {.add_move = &Moves::add_stride,
                    .buttons = Buttons::Usual,
                    .moves = has_lead ? 5 : long_play(64),
                    .is_long = !has_lead,
                    .follows_player = true};
        case Aim::Edge:
            // It may only be where the last try stopped.
            if (chance.one_in(5))
                return {.add_move = &Moves::add_again, .moves = 2, .follows_player = true};
            return {.add_move = &Moves::add_tap, .moves = 6};
        case Aim::Far:
            return {
                .buttons = either, .moves = long_play(32 << chance.between(0, 4)), .is_long = true};
    }
    return {.moves = chance.between(1, 5), .looks = true};
}

}  // namespace brightcade::explore
