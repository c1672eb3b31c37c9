#include "emulator/components/graphics/drawing.hpp"

#include <fmt/core.h>

#include <utility>

#include "emulator/device/device.hpp"
#include "emulator/device/inspection/subjects.hpp"
#include "runtime/vm/vm.hpp"

namespace brightcade::components {

device::SourceLine current_line(runtime::Vm& vm) {
    const runtime::SourceLocation location = vm.location();
    return device::Device::of(vm).inspection().source_line(location.path, location.line);
}

std::string color_literal(graphics::Color color) {
    return fmt::format("&h{:08X}", color.rgba());
}

Drawing::Drawing(runtime::Vm& vm, const graphics::View& target)
    : vm_(vm), inspection_(device::Device::of(vm).inspection()), target_(target), canvas_(target) {
    if (inspection_.watch().frame_costs) start_ = std::chrono::steady_clock::now();
}

Drawing::~Drawing() {
    if (start_) inspection_.add_drawing_time(std::chrono::steady_clock::now() - *start_);
}

void Drawing::log(std::string_view method, std::string arguments, const graphics::Rectangle& extent,
                  const graphics::Transform& placement) {
    inspection_.record_draw(describe(method, std::move(arguments), extent, placement));
}

void Drawing::log_picture(std::string_view method, std::string arguments,
                          const graphics::View& source, const graphics::Transform& placement,
                          device::SpriteId sprite) {
    device::DrawCall call = describe(method, std::move(arguments), source.picture(), placement);
    call.source = device::Bitmap::of(source).id();
    call.source_area = source.area;
    call.sprite = sprite;
    inspection_.record_draw(std::move(call));
}

void Drawing::follow(const graphics::View& source, const graphics::Transform& placement) const {
    const auto from_bitmap =
        graphics::Transform::translation(source.pretranslation - source.area.origin());
    device::Bitmap::of(source).set_destination(
        {device::Bitmap::of(target_).id(), onto_bitmap(from_bitmap.then(placement))});
}

graphics::Transform Drawing::onto_bitmap(const graphics::Transform& placement) const {
    return placement.then(graphics::Transform::translation(target_.area.origin()));
}

device::DrawCall Drawing::describe(std::string_view method, std::string arguments,
                                   const graphics::Rectangle& extent,
                                   const graphics::Transform& placement) const {
    return {.method = method,
            .arguments = std::move(arguments),
            .at = current_line(vm_),
            .target = device::Bitmap::of(target_).id(),
            .extent = extent,
            .placement = onto_bitmap(placement),
            .clip = target_.area.intersection(target_.surface->bounds())};
}

}  // namespace brightcade::components
