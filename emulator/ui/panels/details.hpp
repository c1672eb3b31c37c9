// Pieces that the inspectors' detail views share.
#pragma once

#include <fmt/core.h>

#include "emulator/ui/look/widgets.hpp"
#include "emulator/ui/workbench/bench.hpp"

namespace brightcade::ui {

/// Starts a line with a name. The value follows, in line with the others.
inline void field_name(std::string_view name) {
    const float start = ImGui::GetCursorPosX();
    label(name, palette::quiet);
    ImGui::SameLine(0, 0);
    ImGui::SetCursorPosX(start + scaled(78));
}

inline void field(std::string_view name, std::string_view value, ImU32 color = palette::text) {
    field_name(name);
    clipped_label(value, color);
}

[[nodiscard]] inline std::string describe_area(const graphics::Rectangle& area) {
    return fmt::format("{} x {} at {}, {}", area.width, area.height, area.x, area.y);
}

/// "#3, #12".
[[nodiscard]] inline std::string list_sprites(std::span<const device::SpriteId> ids) {
    std::string text;
    for (const device::SpriteId id : ids) {
        text += fmt::format("{}#{}", text.empty() ? "" : ", ", id);
    }
    return text;
}

/// A link that opens a bitmap in its panel.
inline void bitmap_link(Bench& bench, device::BitmapId id) {
    if (link(fmt::format("bitmap {}", id))) {
        bench.selection.bitmap = id;
        bench.show(PanelId::Bitmaps);
    }
}

/// A whole bitmap, with a frame around part of it.
inline void preview_within(Texture& texture, const graphics::Rectangle& part, ImVec2 size) {
    const ImRect area = preview(texture, texture.size().bounds(), size);
    if (const graphics::Rectangle shown = part.intersection(texture.size().bounds());
        texture && !shown.empty()) {
        const float zoom = area.GetWidth() / static_cast<float>(texture.size().width);
        ImGui::GetWindowDrawList()->AddRect(area.Min + ImVec2(shown.x, shown.y) * zoom,
                                            area.Min + ImVec2(shown.right(), shown.bottom()) * zoom,
                                            palette::accent, 0, 0, scaled(1));
    }
}

/// The height of a list that leaves `wanted` below it for details, but keeps a third.
[[nodiscard]] inline float list_height_above(float wanted) {
    const float room = ImGui::GetContentRegionAvail().y;
    return std::floor(std::max(room / 3, room - scaled(wanted)));
}

}  // namespace brightcade::ui
