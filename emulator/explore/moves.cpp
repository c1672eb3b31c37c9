#include "emulator/explore/moves.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace brightcade::explore {
namespace {

using device::Button;

/// With how often games use them. The usual ones come first.
constexpr auto button_weights = std::to_array<std::pair<Button, int>>({
    {Button::Select, 6},
    {Button::Right, 8},
    {Button::Left, 8},
    {Button::Down, 6},
    {Button::Up, 6},
    {Button::Fwd, 2},
    {Button::Rev, 2},
    {Button::Play, 1},
    {Button::Info, 1},
    {Button::InstantReplay, 1},
    {Button::Back, 1},
    {Button::A, 1},
    {Button::B, 1},
});
constexpr std::int64_t usual_buttons = 7;

bool is_arrow(device::Key key) {
    return key >= Button::Up && key <= Button::Right;
}

}  // namespace

Moves::Moves(Chance& chance, Buttons buttons)
    : chance_(chance),
      max_hold_(FrameNumber{15} << chance.between(0, 3)),
      waits_in_twenty_(chance.one_in(8) ? 10 : 1) {
    const std::size_t kinds = buttons == Buttons::Usual ? usual_buttons : button_weights.size();
    for (const auto& [button, weight] : std::span(button_weights).first(kinds)) {
        const std::int64_t factor = chance.one_in(4) ? 0 : chance.one_in(6) ? 5 : 1;
        bag_.insert(bag_.end(), weight * factor, button);
    }
    if (bag_.empty() || chance.one_in(16)) {
        bag_.insert(bag_.end(), {Button::Enter, Button::Backspace});
        for (int count = 0; count < 6; ++count)
            bag_.push_back(*device::Key::typed(static_cast<char32_t>(chance.between(' ', 'z'))));
    }
}

device::Key Moves::choose_key() {
    return bag_[chance_.between(0, std::ssize(bag_) - 1)];
}

FrameNumber Moves::add_any(Keys& keys, FrameNumber frame) {
    if (chance_.between(1, 20) <= waits_in_twenty_) {
        return frame + chance_.between(10, chance_.one_in(4) ? 600 : 90);
    }
    const device::Key key = choose_key();
    const bool is_held = is_arrow(key) ? !chance_.one_in(3) : chance_.one_in(5);
    // A nudge turns the player round, or moves it by less than a tile.
    const FrameNumber longest = is_arrow(key) && chance_.one_in(3) ? 4 : max_hold_;
    keys.push_back({frame, key, is_held ? chance_.between(2, longest) : device::press_frames});
    // A remote holds one key at a time, so a running jump is one key straight after another.
    if (chance_.one_in(5)) return keys.back().end();
    return keys.back().end() + (chance_.one_in(4) ? chance_.between(2, 30) : 2);
}

FrameNumber Moves::add_stride(Keys& keys, FrameNumber frame) {
    if (chance_.one_in(20)) return frame + chance_.between(5, 40);
    const device::Key key = choose_key();
    const FrameNumber longest = FrameNumber{15} << chance_.between(0, 2);
    keys.push_back(
        {frame, key, is_arrow(key) ? chance_.between(2, longest) : device::press_frames});
    return keys.back().end() + (chance_.one_in(2) ? 0 : 2);
}

FrameNumber Moves::add_again(Keys& keys, FrameNumber frame) {
    if (keys.empty()) return add_any(keys, frame);
    keys.push_back({frame, keys.back().key, keys.back().length});
    return keys.back().end() + 2;
}

FrameNumber Moves::add_tap(Keys& keys, FrameNumber frame) {
    const std::int64_t count = chance_.one_in(8) ? std::ssize(button_weights) : usual_buttons;
    const Button button = button_weights.at(chance_.between(0, count - 1)).first;
    keys.push_back({frame, button, chance_.between(2, device::press_frames)});
    return keys.back().end() + 2;
}

std::span<const Button> buttons_to_probe(std::size_t visit) {
    static constexpr auto buttons = [] {
        std::array<Button, button_weights.size()> all{};
        std::ranges::transform(button_weights, all.begin(), &std::pair<Button, int>::first);
        return all;
    }();
    constexpr std::size_t count = 5;
    const auto rest = std::span(buttons).subspan(std::min(visit * count, buttons.size()));
    return rest.first(std::min(count, rest.size()));
}

}  // namespace brightcade::explore
