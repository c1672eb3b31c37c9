#include "emulator/ui/look/icons.hpp"

#include "emulator/ui/look/widgets.hpp"

namespace brightcade::ui {
namespace {

/// Draws in a square that runs from -1 to 1.
struct IconPen {
    ImDrawList& list;
    ImVec2 center;
    float radius;
    ImU32 color;

    void trace(std::initializer_list<ImVec2> points) const {
        for (const ImVec2 point : points) {
            list.PathLineTo(center + point * radius);
        }
    }
    void stroke() const { list.PathStroke(color, 0, radius * 0.3F); }
    void line(std::initializer_list<ImVec2> points) const {
        trace(points);
        stroke();
    }
    /// Convex and clockwise.
    void fill(std::initializer_list<ImVec2> points) const {
        trace(points);
        list.PathFillConvex(color);
    }
    void bar(float left, float right) const {
        list.AddRectFilled(ImFloor(center + ImVec2(left, -0.75F) * radius),
                           ImFloor(center + ImVec2(right, 0.85F) * radius), color);
    }
    /// A triangle from an upright base to a tip.
    void arrow(float base, float tip) const {
        const float side = tip > base ? 0.8F : -0.8F;
        fill({{base, -side}, {tip, 0}, {base, side}});
    }
};

}  // namespace

void draw_icon(Icon icon, ImVec2 center, float radius, ImU32 color) {
    const IconPen pen{*ImGui::GetWindowDrawList(), center, radius, color};
    switch (icon) {
        case Icon::Play: pen.arrow(-0.6F, 0.8F); break;
        case Icon::Pause:
            pen.bar(-0.65F, -0.15F);
            pen.bar(0.25F, 0.75F);
            break;
        case Icon::PlayPause:
            pen.arrow(-1.3F, -0.1F);
            pen.bar(0.25F, 0.6F);
            pen.bar(0.95F, 1.3F);
            break;
        case Icon::StepForward:
            pen.arrow(-0.8F, 0.4F);
            pen.bar(0.5F, 0.85F);
            break;
        case Icon::StepBack:
            pen.arrow(0.8F, -0.4F);
            pen.bar(-0.8F, -0.45F);
            break;
        case Icon::Rewind:
            pen.arrow(0, -1.1F);
            pen.arrow(1.1F, 0);
            break;
        case Icon::FastForward:
            pen.arrow(-1.1F, 0);
            pen.arrow(0, 1.1F);
            break;
        case Icon::Replay:
            pen.list.PathArcTo(center, radius * 0.75F, -2.3F, 2.7F, 16);
            pen.stroke();
            pen.fill({{-0.95F, -1.05F}, {-0.1F, -0.2F}, {-0.95F, -0.2F}});
            break;
        case Icon::Home:
            pen.fill({{0, -1}, {1.1F, 0.05F}, {-1.1F, 0.05F}});
            pen.fill({{-0.7F, 0}, {0.7F, 0}, {0.7F, 0.9F}, {-0.7F, 0.9F}});
            break;
        case Icon::Back:
            pen.line({{-0.1F, -0.75F}, {-0.85F, 0}, {-0.1F, 0.75F}});
            pen.line({{-0.8F, 0}, {1, 0}});
            break;
        case Icon::Up: pen.line({{-0.8F, 0.4F}, {0, -0.4F}, {0.8F, 0.4F}}); break;
        case Icon::Down: pen.line({{-0.8F, -0.4F}, {0, 0.4F}, {0.8F, -0.4F}}); break;
        case Icon::Left: pen.line({{0.4F, -0.8F}, {-0.4F, 0}, {0.4F, 0.8F}}); break;
        case Icon::Right: pen.line({{-0.4F, -0.8F}, {0.4F, 0}, {-0.4F, 0.8F}}); break;
        case Icon::Asterisk:
            pen.line({{0, -0.9F}, {0, 0.9F}});
            pen.line({{-0.8F, -0.45F}, {0.8F, 0.45F}});
            pen.line({{-0.8F, 0.45F}, {0.8F, -0.45F}});
            break;
        case Icon::Plus:
            pen.line({{0, -1}, {0, 1}});
            pen.line({{-1, 0}, {1, 0}});
            break;
        case Icon::Folder:
            pen.fill({{-1, -0.8F}, {-0.3F, -0.8F}, {0.1F, -0.4F}, {-1, -0.4F}});
            pen.fill({{-1, -0.5F}, {1, -0.5F}, {1, 0.8F}, {-1, 0.8F}});
            break;
        case Icon::File:
            pen.fill({{-0.7F, -1}, {0.2F, -1}, {0.7F, -0.5F}, {0.7F, 1}, {-0.7F, 1}});
            break;
    }
}

bool icon_button(const char* id, Icon icon, std::string_view help) {
    ImGui::PushID(id);
    const bool clicked = ImGui::Button("", {scaled(30), ImGui::GetFrameHeight()});
    ImGui::PopID();
    draw_icon(icon, ImFloor((ImGui::GetItemRectMin() + ImGui::GetItemRectMax()) / 2), scaled(7),
              ImGui::GetColorU32(ImGuiCol_Text));
    tooltip(help);
    return clicked;
}

}  // namespace brightcade::ui
