// The remote control: turns inputs into the events that a channel receives.
//
// Like a real remote it holds one key at a time and never repeats.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "emulator/device/input/input.hpp"
#include "runtime/base/subscription.hpp"

namespace brightcade::device {

class Remote {
public:
    struct KeyListener {
        /// Returns false if it has nowhere to put the event yet.
        std::function<bool(KeyEvent)> take;
        /// If it has this, it is passed over while that is false.
        std::function<bool()> is_attentive{};
        /// If it queues events: whether the script has yet to read some.
        std::function<bool()> is_behind{};
    };
    using InputListener = std::function<void(const Parameters&)>;

    /// A channel that does not know the PlayOnly button gets Play for it.
    explicit Remote(bool knows_play_only = false) : knows_play_only_(knows_play_only) {}

    /// The newest listener that is still subscribed gets the keys, as the top screen does.
    Subscription listen_for_keys(KeyListener listener);

    /// Every listener gets ECP input.
    Subscription listen_for_input(InputListener listener);

    /// Drops the events that nothing took in the frame before, and ends the presses that are due.
    void begin_frame(FrameNumber frame);

    void apply(const Input& input);

    /// Offers this frame's undelivered keys again, for a screen that was set up since it began.
    void deliver();

    [[nodiscard]] std::vector<Key> held_keys() const;

    /// True if the script has yet to read events where the keys go.
    [[nodiscard]] bool is_script_behind() const;

    /// True if a press has yet to be released.
    [[nodiscard]] bool has_more_to_send() const;

    [[nodiscard]] FrameNumber last_key_frame() const { return last_key_frame_; }

    /// Listeners are no part of it: objects are loaded oldest first, so they listen in their old
    /// order.
    void transfer(Archive& archive);

private:
    struct HeldKey {
        Key key;
        std::optional<FrameNumber> release_frame;
    };

    /// Null if there is none.
    [[nodiscard]] const KeyListener* top_listener() const;
    void apply_key(const KeyInput& input);
    void release_if(const std::function<bool(const HeldKey&)>& matches);
    void send(KeyEvent event);

    bool knows_play_only_;
    FrameNumber frame_ = 0;
    FrameNumber last_key_frame_ = 0;
    bool several_keys_ = false;
    std::vector<HeldKey> held_;
    std::deque<KeyEvent> undelivered_;
    std::map<std::uint64_t, KeyListener> key_listeners_;
    std::map<std::uint64_t, InputListener> input_listeners_;
    std::uint64_t next_listener_ = 0;
};

}  // namespace brightcade::device
