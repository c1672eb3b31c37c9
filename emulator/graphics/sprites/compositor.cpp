#include "emulator/graphics/sprites/compositor.hpp"

#include <algorithm>
#include <utility>

namespace brightcade::graphics {
namespace {

constexpr auto back_to_front = [](const Sprite* a, const Sprite* b) { return a->is_behind(*b); };

/// Stable. It sorts copies of the keys, since the sprites themselves are scattered over memory.
void sort_by_z(std::span<Sprite*> sprites) {
    using Keyed = std::pair<std::int32_t, Sprite*>;
    std::vector<Keyed> keyed(sprites.size());
    std::ranges::transform(sprites, keyed.begin(),
                           [](Sprite* sprite) { return Keyed(sprite->z(), sprite); });
    std::ranges::stable_sort(keyed, {}, &Keyed::first);
    std::ranges::transform(keyed, sprites.begin(), &Keyed::second);
}

}  // namespace

Compositor::~Compositor() {
    for (Sprite* sprite : order_) {
        if (sprite != nullptr) {
            sprite->leave_region();
            sprite->compositor_ = nullptr;
        }
    }
}

std::span<Sprite* const> Compositor::sprites() {
    settle_order();
    return order_;
}

void Compositor::animate(std::int32_t milliseconds) {
    for (Sprite* sprite : order_) {
        if (sprite != nullptr) {
            sprite->animate(milliseconds);
        }
    }
}

std::span<Sprite* const> Compositor::collisions(const Sprite& asker) {
    find_collisions(asker);
    std::ranges::sort(found_, back_to_front);
    return found_;
}

Sprite* Compositor::first_collision(const Sprite& asker) {
    find_collisions(asker);
    return found_.empty() ? nullptr : std::ranges::min(found_, back_to_front);
}

void Compositor::find_collisions(const Sprite& asker) {
    found_.clear();
    const Collider collider = asker.collider();
    if (collider.collidable_flags == 0 || collider.shape.bounds.empty()) {
        return;
    }
    update_index();
    index_.search(collider.shape.bounds, found_);
    std::erase_if(found_, [&](const Sprite* other) {
        return other == &asker || !collides(collider, other->collider());
    });
}

void Compositor::enter_order(Sprite& sprite) {
    // A game that never draws must not pile up gaps.
    if (gap_count_ > order_.size() / 2 + 16) {
        settle_order();
    }
    sprite.arrival_ = ++arrivals_;
    sprite.slot_in_order_ = order_.size();
    order_.push_back(&sprite);
}

void Compositor::leave_order(const Sprite& sprite) {
    order_[sprite.slot_in_order_] = nullptr;
    ++gap_count_;
}

void Compositor::settle_order() {
    if (gap_count_ == 0 && sorted_count_ == order_.size()) {
        return;
    }
    const auto is_sprite = [](const Sprite* sprite) { return sprite != nullptr; };
    const auto still_sorted =
        std::ranges::count_if(std::span(order_).first(sorted_count_), is_sprite);
    std::erase(order_, nullptr);
    const auto newcomers = order_.begin() + still_sorted;
    sort_by_z({newcomers, order_.end()});
    std::inplace_merge(order_.begin(), newcomers, order_.end(), back_to_front);
    for (std::size_t slot = 0; slot < order_.size(); ++slot) {
        order_[slot]->slot_in_order_ = slot;
    }
    sorted_count_ = order_.size();
    gap_count_ = 0;
}

void Compositor::mark_stale(Sprite& sprite) {
    sprite.slot_in_stale_ = static_cast<std::uint32_t>(stale_.size());
    stale_.push_back(&sprite);
}

void Compositor::forget(Sprite& sprite) {
    leave_order(sprite);
    if (sprite.index_handle_) {
        index_.erase(*sprite.index_handle_);
    }
    if (const std::optional<std::uint32_t> slot = sprite.slot_in_stale_) {
        stale_[*slot] = stale_.back();
        stale_.back()->slot_in_stale_ = slot;
        stale_.pop_back();
    }
}

void Compositor::update_index() {
    for (Sprite* sprite : stale_) {
        const Rectangle bounds = sprite->collider().shape.bounds;
        const bool can_be_hit = sprite->member_flags() != 0 && !bounds.empty();
        std::optional<SpatialIndex::Handle>& handle = sprite->index_handle_;
        if (can_be_hit && handle) {
            index_.move(*handle, bounds);
        } else if (can_be_hit) {
            handle = index_.insert(*sprite, bounds);
        } else if (handle) {
            index_.erase(*handle);
            handle.reset();
        }
        sprite->slot_in_stale_.reset();
    }
    stale_.clear();
}

}  // namespace brightcade::graphics
