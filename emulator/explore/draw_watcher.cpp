#include "emulator/explore/draw_watcher.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "emulator/device/inspection/subjects.hpp"
#include "runtime/vm/vm.hpp"

namespace brightcade::explore {
namespace {

constexpr std::size_t max_signs_of_picture = 4000;

struct Appearance {
    /// What it has in common with others of its kind: a colour, or a part of a sprite sheet.
    std::uint64_t style = 0;
    /// What may be different each time: a size, or a text.
    std::uint64_t detail = 0;
    graphics::Point position;
};

Appearance appearance_of(const graphics::ClearOperation& clear) {
    return {.style = clear.color.pixel()};
}

Appearance appearance_of(const graphics::FillOperation& fill) {
    return {
        fill.color.pixel(), mixed(fill.area.width, fill.area.height), {fill.area.x, fill.area.y}};
}

Appearance appearance_of(const graphics::LineOperation& line) {
    return {line.color.pixel(), mixed(line.to.x - line.from.x, line.to.y - line.from.y), line.from};
}

Appearance appearance_of(const graphics::TextOperation& text) {
    return {text.color.pixel(), hash_of_text(text.text), text.corner};
}

Appearance appearance_of(const graphics::PictureOperation& picture) {
    const auto whole = [](double number) {
        return std::abs(number) < 2e9 ? static_cast<graphics::Coordinate>(number) : 0;
    };
    const graphics::Rectangle& area = picture.source.area;
    const graphics::Transform& placement = picture.placement;
    const std::string& file = device::Bitmap::of(picture.source).origin().file;
    return {mixed(mixed(hash_of_text(file), picture.tint.pixel()), mixed(area.x, area.y)),
            mixed(whole(area.width * placement.xx), whole(area.height * placement.yy)),
            {whole(placement.dx), whole(placement.dy)}};
}

}  // namespace

DrawWatcher::DrawWatcher(device::Inspection& inspection, runtime::Vm& vm)
    : vm_(vm), listening_(inspection.listen(*this)) {}

Signs DrawWatcher::lasting_signs() {
    std::ranges::sort(first_);
    std::ranges::sort(last_);
    Signs signs;
    std::ranges::set_intersection(first_, last_, std::back_inserter(signs));
    return signs;
}

void DrawWatcher::on_draw(const device::DrawCall& call) {
    if (pending_.size() >= max_signs_of_picture) return;
    const runtime::SourceLocation location = vm_.location();
    const std::uint64_t line = mixed(hash_of_text(location.path), location.line);
    const auto [style, detail, position] =
        std::visit([](const auto& operation) { return appearance_of(operation); }, call.operation);
    pending_.push_back(
        {line, static_cast<std::int64_t>(mixed(style, detail)), 0, Sign::Kind::Draw, 0});
    pending_.push_back({mixed(line, style), position.x, static_cast<std::int32_t>(position.y),
                        Sign::Kind::Draw, 2});
}

void DrawWatcher::on_present() {
    (first_.empty() ? first_ : last_) = std::exchange(pending_, {});
}

}  // namespace brightcade::explore
