// What to do with the remote next: taps, holds and waits, by chance.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "emulator/explore/chance.hpp"
#include "emulator/explore/plan.hpp"

namespace brightcade::explore {

/// The first visits to a state tap each button once, the likeliest first. Later ones have none
/// left.
[[nodiscard]] std::span<const device::Button> buttons_to_probe(std::size_t visit);

/// The moves of one stretch of play. Each has a style of its own, with some keys left out and
/// others favoured, since play in which every key is as likely goes nowhere.
class Moves {
public:
    /// The usual buttons are those that games play with. The others pause, leave or cheat.
    enum class Buttons { All, Usual };

    explicit Moves(Chance& chance, Buttons buttons = Buttons::All);

    /// Adds a move that begins at `frame`, and gives the frame for the next one.
    FrameNumber add_any(Keys& keys, FrameNumber frame);
    /// The same, for one that gets the player about.
    FrameNumber add_stride(Keys& keys, FrameNumber frame);
    /// The same, for the last press once more: what has brought a counter on may do so again.
    FrameNumber add_again(Keys& keys, FrameNumber frame);
    /// The same, for a short tap, which leaves the player about where it is.
    FrameNumber add_tap(Keys& keys, FrameNumber frame);

private:
    device::Key choose_key();

    Chance& chance_;
    std::vector<device::Key> bag_;  // each as often as it is to be likely
    FrameNumber max_hold_;
    int waits_in_twenty_;
};

}  // namespace brightcade::explore
