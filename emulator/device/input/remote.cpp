#include "emulator/device/input/remote.hpp"

#include <algorithm>

#include "runtime/base/archive.hpp"

namespace brightcade::device {

Subscription Remote::listen_for_keys(KeyListener listener) {
    const std::uint64_t id = next_listener_++;
    key_listeners_.emplace(id, std::move(listener));
    return Subscription([this, id] { key_listeners_.erase(id); });
}

Subscription Remote::listen_for_input(InputListener listener) {
    const std::uint64_t id = next_listener_++;
    input_listeners_.emplace(id, std::move(listener));
    return Subscription([this, id] { input_listeners_.erase(id); });
}

void Remote::begin_frame(FrameNumber frame) {
    frame_ = frame;
    undelivered_.clear();
    release_if([frame](const HeldKey& held) { return held.release_frame == frame; });
}

void Remote::apply(const Input& input) {
    if (const auto* key = std::get_if<KeyInput>(&input)) {
        apply_key(*key);
    } else if (const auto* several = std::get_if<SeveralKeys>(&input)) {
        several_keys_ = several->allowed;
    } else if (const auto* external = std::get_if<ExternalInput>(&input)) {
        for (const auto& [id, listener] : input_listeners_) {
            listener(external->parameters);
        }
    } else if (std::holds_alternative<ReleaseKeys>(input)) {
        release_if([](const HeldKey&) { return true; });
    }
}

void Remote::apply_key(const KeyInput& input) {
    if (input.action == KeyAction::Up) {
        release_if([&](const HeldKey& held) { return held.key == input.key; });
        return;
    }
    const auto held = std::ranges::find(held_, input.key, &HeldKey::key);
    if (held != held_.end() && input.action == KeyAction::Down && !held->release_frame) {
        return;
    }
    release_if([&](const HeldKey& other) { return !several_keys_ || other.key == input.key; });
    held_.push_back({input.key});
    if (input.action == KeyAction::Press) {
        held_.back().release_frame = frame_ + press_frames;
    }
    send({input.key, true});
}

void Remote::release_if(const std::function<bool(const HeldKey&)>& matches) {
    for (const HeldKey& held : held_) {
        if (matches(held)) {
            send({held.key, false});
        }
    }
    std::erase_if(held_, matches);
}

void Remote::send(KeyEvent event) {
    if (event.key == Button::PlayOnly && !knows_play_only_) {
        event.key = Button::Play;
    }
    last_key_frame_ = frame_;
    undelivered_.push_back(event);
    deliver();
}

void Remote::deliver() {
    if (undelivered_.empty()) {
        return;
    }
    const KeyListener* const listener = top_listener();
    while (!undelivered_.empty() && listener != nullptr && listener->take(undelivered_.front())) {
        undelivered_.pop_front();
    }
}

const Remote::KeyListener* Remote::top_listener() const {
    const auto newest =
        std::find_if(key_listeners_.rbegin(), key_listeners_.rend(), [](const auto& entry) {
            return !entry.second.is_attentive || entry.second.is_attentive();
        });
    return newest != key_listeners_.rend() ? &newest->second : nullptr;
}

bool Remote::is_script_behind() const {
    const KeyListener* const listener = top_listener();
    return listener != nullptr && listener->is_behind && listener->is_behind();
}

std::vector<Key> Remote::held_keys() const {
    std::vector<Key> keys(held_.size());
    std::ranges::transform(held_, keys.begin(), &HeldKey::key);
    return keys;
}

bool Remote::has_more_to_send() const {
    return std::ranges::any_of(held_,
                               [](const HeldKey& held) { return held.release_frame.has_value(); });
}

void Remote::transfer(Archive& archive) {
    archive(frame_, several_keys_, held_, undelivered_);
    archive.within(last_key_frame_, 0, INT32_MAX);
}

}  // namespace brightcade::device
