#include "emulator/ui/inspect/contact_log.hpp"

namespace brightcade::ui {

void ContactLog::add(const device::CollisionCheck& check,
                     const std::function<void(Contact&)>& on_new) {
    // A game that runs at 10 frames a second checks only every sixth frame.
    constexpr device::FrameNumber longest_gap = 6;
    if (std::exchange(frame_, check.frame) != check.frame) {
        std::erase_if(touching_, [&](const auto& touch) {
            return touch.second.last_frame < frame_ - longest_gap;
        });
    }
    for (const device::SpriteId other : check.hits) {
        const auto [place, is_new] =
            touching_.try_emplace({check.sprite, other}, dropped_ + contacts_.size(), frame_);
        Touch& touch = place->second;
        touch.last_frame = frame_;
        if (is_new) {
            on_new(contacts_.emplace_back(frame_, frame_, check.sprite, other, check.at));
        } else if (touch.number >= dropped_) {
            contacts_[touch.number - dropped_].last_frame = frame_;
        }
        if (contacts_.size() > max_contacts) {
            contacts_.pop_front();
            ++dropped_;
        }
    }
}

std::vector<Contact> ContactLog::contacts() const {
    return {contacts_.begin(), contacts_.end()};
}

}  // namespace brightcade::ui
