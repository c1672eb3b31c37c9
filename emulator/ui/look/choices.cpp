#include "emulator/ui/look/choices.hpp"

#include "emulator/ui/look/widgets.hpp"

namespace brightcade::ui {

void Choices::set(std::vector<Choice> choices) {
    choices_ = std::move(choices);
    focus_ = 0;
}

void Choices::press(device::Button button) {
    using device::Button;
    if ((button == Button::Up || button == Button::Left) && focus_ > 0) {
        --focus_;
    } else if ((button == Button::Down || button == Button::Right) &&
               focus_ + 1 < choices_.size()) {
        ++focus_;
    } else if (button == Button::Select && !empty()) {
        act();
    }
}

void Choices::draw(Layout layout) {
    bool clicked = false;
    for (std::size_t index = 0; index < choices_.size(); ++index) {
        if (layout == Layout::Row && index > 0) {
            ImGui::SameLine();
        }
        const bool has_focus = index == focus_;
        ImGui::PushStyleColor(ImGuiCol_Text, has_focus ? palette::backdrop : palette::text);
        for (const ImGuiCol part : {ImGuiCol_Button, ImGuiCol_ButtonHovered}) {
            ImGui::PushStyleColor(part, has_focus ? palette::accent : palette::control);
        }
        const ImVec2 size(layout == Layout::Row ? scaled(150) : -FLT_MIN, scaled(34));
        clicked |= ImGui::Button(choices_[index].label.c_str(), size);
        ImGui::PopStyleColor(3);
        const bool mouse_moved = ImLengthSqr(ImGui::GetIO().MouseDelta) > 0;
        if (ImGui::IsItemActive() || (ImGui::IsItemHovered() && mouse_moved)) {
            focus_ = index;
        }
    }
    if (clicked) {
        act();
    }
}

void Choices::act() {
    const std::function<void()> action = choices_[focus_].action;
    action();
}

}  // namespace brightcade::ui
