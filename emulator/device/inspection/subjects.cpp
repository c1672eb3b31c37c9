#include "emulator/device/inspection/subjects.hpp"

#include <utility>

#include "emulator/device/inspection/inspection.hpp"

namespace brightcade::device {

Bitmap::Bitmap(Inspection& inspection, graphics::Image image, std::string name,
               SourceLine created_at)
    : Surface(std::move(image)),
      inspection_(&inspection),
      id_(++inspection.last_bitmap_id_),
      name_(std::move(name)),
      created_at_(std::move(created_at)) {
    inspection.bitmaps_.emplace(id_, this);
}

Bitmap::~Bitmap() {
    inspection_->bitmaps_.erase(id_);
}

BitmapInfo Bitmap::info() const {
    return {id_, name_, size(), byte_count(), alpha_enabled(), revision(), created_at_};
}

Compositor::Compositor(Inspection& inspection)
    : inspection_(&inspection), id_(++inspection.last_compositor_id_) {
    inspection.compositors_.emplace(id_, this);
}

Compositor::~Compositor() {
    inspection_->compositors_.erase(id_);
}

void Compositor::retire() {
    inspection_->retire(*this);
}

Sprite::Sprite(Inspection& inspection, Compositor& compositor, graphics::Point position,
               std::int32_t z, std::vector<graphics::Region*> frames, SourceLine created_at)
    : graphics::Sprite(compositor, position, z, std::move(frames)),
      id_(++inspection.last_sprite_id_),
      created_at_(std::move(created_at)) {
    inspection.just_retired_.clear();
}

}  // namespace brightcade::device
