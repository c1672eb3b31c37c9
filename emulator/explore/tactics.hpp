// What a try sets out to do, how much of the effort each such aim gets, and how it is played.
#pragma once

#include <array>
#include <cstdint>

#include "emulator/explore/moves.hpp"

namespace brightcade::explore {

enum class Aim : std::uint8_t {
    News,    // see what each key does where something new showed
    Branch,  // try more keys around code that seldom runs
    Goal,    // get nearer to code that has never run
    Roam,    // take the player where it has seldom been
    Edge,    // tap every key where the player can go no further
    Far,     // play on for long, for all that only comes with time
};
constexpr std::size_t aim_count = 6;

/// Effort is counted in frames of a usual game, since time itself would not repeat.
class Budget {
public:
    /// The one that has had the least of its share.
    [[nodiscard]] Aim next_aim() const;
    void spend(Aim aim, FrameNumber effort) { spent_[static_cast<std::size_t>(aim)] += effort; }

private:
    std::array<FrameNumber, aim_count> spent_{};
};

struct Tactic {
    using AddMove = FrameNumber (Moves::*)(Keys& keys, FrameNumber frame);

    AddMove add_move = &Moves::add_any;
    Moves::Buttons buttons = Moves::Buttons::All;
    std::int64_t moves = 0;
    /// It looks at values and pictures after each move, which is dear.
    bool looks = false;
    /// It looks, and changes its style, now and then.
    bool is_long = false;
    /// It notes after each move where the player is, and goes on while that is new.
    bool follows_player = false;
};

/// `has_lead` is false if there was no state for that aim, and the try is from any other.
[[nodiscard]] Tactic choose_tactic(Aim aim, bool has_lead, FrameNumber effort_so_far,
                                   Chance& chance);

}  // namespace brightcade::explore
