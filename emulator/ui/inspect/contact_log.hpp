// Folds the script's collision hits, which repeat every frame, into contacts.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <utility>

#include "emulator/ui/inspect/findings.hpp"

namespace brightcade::ui {

class ContactLog {
public:
    static constexpr std::size_t max_contacts = 500;

    /// Calls `on_new` for each pair that was not colliding just before.
    void add(const device::CollisionCheck& check, const std::function<void(Contact&)>& on_new);

    /// Oldest first.
    [[nodiscard]] std::vector<Contact> contacts() const;

private:
    struct Touch {
        std::size_t number;  // counting every contact there has been
        device::FrameNumber last_frame;
    };

    std::deque<Contact> contacts_;
    std::size_t dropped_ = 0;
    std::map<std::pair<device::SpriteId, device::SpriteId>, Touch> touching_;
    device::FrameNumber frame_ = 0;
};

}  // namespace brightcade::ui
