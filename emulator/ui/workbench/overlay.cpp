#include "emulator/ui/workbench/overlay.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>
#include <ranges>

namespace brightcade::ui {
namespace {

/// More than this would hide the game, and slow the window.
constexpr int max_outlined_sprites = 1500;

void draw_quadrilateral(const std::array<graphics::Position, 4>& corners, const Viewport& viewport,
                        ImU32 color, float thickness) {
    std::array<ImVec2, 4> points;
    std::ranges::transform(corners, points.begin(),
                           [&](graphics::Position corner) { return viewport.to_window(corner); });
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (points[0].y != points[1].y || points[0].x != points[3].x) {
        list.AddPolyline(points.data(), 4, color, ImDrawFlags_Closed, thickness);
        return;
    }
    // Upright edges are bars of whole pixels, just inside the area: crisp, and cheap.
    const ImVec2 low = ImFloor(ImMin(points[0], points[2]) + ImVec2(0.5F, 0.5F));
    const ImVec2 high = ImFloor(ImMax(points[0], points[2]) + ImVec2(0.5F, 0.5F));
    list.AddRectFilled(low, {high.x, low.y + thickness}, color);
    list.AddRectFilled({low.x, high.y - thickness}, high, color);
    list.AddRectFilled(low, {low.x + thickness, high.y}, color);
    list.AddRectFilled({high.x - thickness, low.y}, high, color);
}

void draw_tag(const std::string& text, ImVec2 corner, ImU32 color) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 size = ImGui::CalcTextSize(text.c_str()) + ImVec2(scaled(8), scaled(2));
    corner = ImFloor(
        ImClamp(corner - ImVec2(0, size.y), list.GetClipRectMin(), list.GetClipRectMax() - size));
    list.AddRectFilled(corner, corner + size, color);
    list.AddText(corner + ImVec2(scaled(4), scaled(1)), palette::backdrop, text.c_str());
}

bool is_in_sight(const graphics::Rectangle& area, const graphics::Transform& to_screen,
                 const Viewport& viewport) {
    const graphics::Size screen = viewport.screen;
    const graphics::Rectangle with_margins{-screen.width, -screen.height, 3 * screen.width,
                                           3 * screen.height};
    return !to_screen.bounds(area).intersection(with_margins).empty();
}

void draw_sprite_outlines(const Bench& bench, const Viewport& viewport) {
    int drawn = 0;
    for (const device::SpriteInfo& sprite : std::views::reverse(bench.sprites().sprites)) {
        const auto to_screen = bench.sprites().to_screen(sprite);
        const graphics::Collider& collider = sprite.collider;
        if (!to_screen || (!is_in_sight(sprite.picture(), *to_screen, viewport) &&
                           !is_in_sight(collider.shape.bounds, *to_screen, viewport))) {
            continue;
        }
        if (++drawn > max_outlined_sprites) {
            draw_tag(fmt::format("Only the front {} sprites are outlined", max_outlined_sprites),
                     viewport.area.Min, palette::quiet);
            return;
        }
        if (bench.overlay.outlines) {
            draw_quadrilateral(to_screen->corners(sprite.picture()), viewport,
                               faded(palette::text, sprite.drawable ? 90 : 40), 1);
        }
        if (bench.overlay.shapes && (collider.member_flags | collider.collidable_flags) != 0) {
            draw_shape(collider.shape, *to_screen, viewport,
                       sprite.colliding ? palette::alarm : palette::good, scaled(2));
        }
    }
}

void mark_sprite(const device::SpriteSnapshot& snapshot, device::SpriteId id,
                 const Viewport& viewport, ImU32 color) {
    const device::SpriteInfo* sprite = snapshot.find(id);
    if (const auto to_screen = sprite == nullptr ? std::nullopt : snapshot.to_screen(*sprite)) {
        const graphics::Rectangle bounds = to_screen->bounds(sprite->picture());
        const ImVec2 gap(scaled(3), scaled(3));
        const ImVec2 low = ImFloor(viewport.to_window({1.0 * bounds.x, 1.0 * bounds.y})) - gap;
        const ImVec2 high = viewport.to_window({1.0 * bounds.right(), 1.0 * bounds.bottom()});
        ImGui::GetWindowDrawList()->AddRect(low, ImFloor(high) + gap, color, 0, 0, scaled(2));
        draw_tag(fmt::format("#{}", id), low, color);
    }
}

/// Those whose picture or shape lies there, smallest first, so that a backdrop hides nothing.
std::vector<device::SpriteId> sprites_at(const device::SpriteSnapshot& snapshot,
                                         graphics::Position position) {
    std::vector<std::pair<double, device::SpriteId>> found;
    for (const device::SpriteInfo& sprite : std::views::reverse(snapshot.sprites)) {
        const auto to_screen = snapshot.to_screen(sprite);
        if (const auto from_screen = to_screen ? to_screen->inverse() : std::nullopt) {
            const graphics::Point point = pixel_at(from_screen->apply(position));
            const graphics::Rectangle area =
                sprite.picture().contains(point) ? sprite.picture() : sprite.collider.shape.bounds;
            if (area.contains(point)) {
                found.emplace_back(1.0 * area.width * area.height, sprite.id);
            }
        }
    }
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.first; });
    std::vector<device::SpriteId> ids(found.size());
    std::ranges::transform(found, ids.begin(), [](const auto& entry) { return entry.second; });
    return ids;
}

/// Another click on the same spot goes on to the next sprite there.
void pick_sprite(Bench& bench, graphics::Position position) {
    Selection& selection = bench.selection;
    const bool compares = ImGui::GetIO().KeyShift && selection.sprite != 0;
    const device::SpriteId chosen = compares ? selection.other : selection.sprite;
    std::vector<device::SpriteId> ids = sprites_at(bench.sprites(), position);
    if (compares) {
        std::erase(ids, selection.sprite);
        bench.show(PanelId::Collisions);
    }
    const auto current = std::ranges::find(ids, chosen);
    const std::size_t next = current == ids.end() ? 0 : current - ids.begin() + 1;
    selection.choose(ids.empty() ? 0 : ids[next % ids.size()], compares);
}

void overlay_sprites(Bench& bench, const Viewport& viewport, bool is_clicked) {
    if (is_clicked) {
        pick_sprite(bench, viewport.to_screen(ImGui::GetMousePos()));
    }
    draw_sprite_outlines(bench, viewport);
    const auto& contact = bench.selection.contact;
    const bool is_as_checked =
        contact && contact->as_checked && contact->first_frame == bench.moment().frame;
    const device::SpriteSnapshot& snapshot = is_as_checked ? *contact->as_checked : bench.sprites();
    mark_sprite(snapshot, bench.selection.other, viewport, palette::second);
    mark_sprite(snapshot, bench.selection.sprite, viewport, palette::accent);
}

void overlay_draw_calls(Bench& bench, const Viewport& viewport, bool is_clicked) {
    Selection& selection = bench.selection;
    const auto& log = bench.findings().draws;
    if (!log || bench.past) {
        return;
    }
    if (is_clicked) {
        selection.pixel = pixel_at(viewport.to_screen(ImGui::GetMousePos()));
        selection.draw_call.reset();
        for (std::size_t index = 0; index < log->calls.size(); ++index) {
            selection.draw_call =
                log->calls[index].covers(*selection.pixel) ? index : selection.draw_call;
        }
    }
    if (selection.draw_call && *selection.draw_call < log->calls.size()) {
        if (const auto outline = log->calls[*selection.draw_call].outline()) {
            draw_quadrilateral(*outline, viewport, palette::accent, scaled(2));
        }
    }
    if (selection.pixel) {
        const ImVec2 center =
            viewport.to_window({selection.pixel->x + 0.5, selection.pixel->y + 0.5});
        ImGui::GetWindowDrawList()->AddCircle(center, scaled(6), palette::black, 0, scaled(4));
        ImGui::GetWindowDrawList()->AddCircle(center, scaled(6), palette::text, 0, scaled(2));
    }
}

}  // namespace

void draw_shape(const graphics::Shape& shape, const graphics::Transform& to_screen,
                const Viewport& viewport, ImU32 color, float thickness) {
    if (shape.bounds.empty()) {
        return;
    }
    if (shape.kind != graphics::ShapeKind::Circle) {
        draw_quadrilateral(to_screen.corners(shape.bounds), viewport, color, thickness);
        return;
    }
    // Point by point, since a scaled draw target can make it an ellipse.
    constexpr int segments = 48;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (int segment = 0; segment < segments; ++segment) {
        const double angle = 2 * std::numbers::pi * segment / segments;
        list.PathLineTo(viewport.to_window(
            to_screen.apply({shape.centre().x + shape.radius() * std::cos(angle),
                             shape.centre().y + shape.radius() * std::sin(angle)})));
    }
    list.PathStroke(color, ImDrawFlags_Closed, thickness);
}

void draw_overlay(Bench& bench, const Viewport& viewport) {
    const bool is_clicked = ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0);
    if (bench.side_panel == PanelId::Sprites || bench.side_panel == PanelId::Collisions) {
        overlay_sprites(bench, viewport, is_clicked);
    } else if (bench.side_panel == PanelId::DrawCalls) {
        overlay_draw_calls(bench, viewport, is_clicked);
    }
}

}  // namespace brightcade::ui
