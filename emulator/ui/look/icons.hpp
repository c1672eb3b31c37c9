// Icons, drawn from shapes so that they are sharp at any scale.
#pragma once

#include <imgui.h>

#include <string_view>

namespace brightcade::ui {

enum class Icon {
    Play,
    Pause,
    PlayPause,
    StepForward,
    StepBack,
    Rewind,
    FastForward,
    Replay,
    Home,
    Back,
    Up,
    Down,
    Left,
    Right,
    Asterisk,
    Plus,
    Folder,
    File,
};

/// `radius` is half the icon's side.
void draw_icon(Icon icon, ImVec2 center, float radius, ImU32 color);

/// `id` names the button for ImGui, and `help` is its tooltip.
[[nodiscard]] bool icon_button(const char* id, Icon icon, std::string_view help);

}  // namespace brightcade::ui
