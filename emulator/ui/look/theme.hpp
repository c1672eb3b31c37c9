// The window's colours, fonts and measures.
#pragma once

#include <imgui.h>

#include <cstdint>

namespace brightcade::ui {

/// From 0xRRGGBB.
[[nodiscard]] constexpr ImU32 rgb(std::uint32_t code, std::uint32_t alpha = 255) {
    return IM_COL32(code >> 16, code >> 8 & 255, code & 255, alpha);
}

[[nodiscard]] constexpr ImU32 faded(ImU32 color, std::uint32_t alpha) {
    return (color & ~IM_COL32_A_MASK) | alpha << IM_COL32_A_SHIFT;
}

namespace palette {
constexpr ImU32 black = rgb(0x000000);
constexpr ImU32 backdrop = rgb(0x100F1C);
constexpr ImU32 panel = rgb(0x1A192C);
constexpr ImU32 control = rgb(0x2A2946);
constexpr ImU32 hovered = rgb(0x3A3862);
constexpr ImU32 chosen = rgb(0x4A4388);
constexpr ImU32 text = rgb(0xECEBF7);
constexpr ImU32 quiet = rgb(0x9C9ABD);
constexpr ImU32 accent = rgb(0xFFC24D);  // the focus, the selection, the current line
constexpr ImU32 link = rgb(0x6CD3FF);
constexpr ImU32 good = rgb(0x5FE3A1);
constexpr ImU32 alarm = rgb(0xFF6675);  // hits, errors, breakpoints
constexpr ImU32 second = rgb(0xD79BFF);
}  // namespace palette

enum class Font { Body, Bold, Mono, Heading, Title };

/// Sets ImGui's style and fonts. `density` is the pixels for each of the window's points.
void apply_theme(float scale, float density);

/// A length that was designed for 1280x720, in whole points at the present scale.
[[nodiscard]] float scaled(float length);

/// Draws text in a font for as long as it lives.
class UseFont {
public:
    explicit UseFont(Font font);
    UseFont(const UseFont&) = delete;
    UseFont& operator=(const UseFont&) = delete;
    ~UseFont() { ImGui::PopFont(); }
};

}  // namespace brightcade::ui
