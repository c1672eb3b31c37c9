#include "emulator/ui/look/theme.hpp"

#include <array>
#include <cmath>
#include <initializer_list>
#include <string_view>

#include "assets/assets.hpp"

namespace brightcade::ui {
namespace {

struct Face {
    std::string_view file;
    float size;
};

/// In the order of Font.
constexpr std::array<Face, 5> faces{{{"fonts/DejaVuSansCondensed.ttf", 16},
                                     {"fonts/DejaVuSansCondensed-Bold.ttf", 16},
                                     {"fonts/DejaVuSansMono.ttf", 14},
                                     {"fonts/DejaVuSansCondensed-Bold.ttf", 21},
                                     {"fonts/DejaVuSansCondensed-Bold.ttf", 34}}};

/// Latin, Greek, Cyrillic, punctuation, arrows and the replacement character.
constexpr std::array<ImWchar, 11> glyph_ranges{0x0020, 0x017F, 0x0384, 0x045F, 0x2010, 0x2026,
                                               0x2190, 0x2193, 0xFFFD, 0xFFFD, 0};

void load_fonts(float scale, float density) {
    ImGuiIO& io = ImGui::GetIO();
    io.Fonts->Clear();
    // Lines from a texture need filtering, which SDL's software renderer lacks.
    io.Fonts->Flags |= ImFontAtlasFlags_NoBakedLines | ImFontAtlasFlags_NoMouseCursors;
    io.FontGlobalScale = 1 / density;
    for (const Face& face : faces) {
        const auto bytes = assets::find(face.file).value();
        ImFontConfig config;
        config.FontDataOwnedByAtlas = false;  // so ImGui copies the bytes, and never writes them
        config.OversampleH = 1;
        config.PixelSnapH = true;
        config.RasterizerMultiply = 1.15F;
        io.Fonts->AddFontFromMemoryTTF(
            const_cast<std::uint8_t*>(bytes.data()), static_cast<int>(bytes.size()),
            std::round(face.size * scale) * density, &config, glyph_ranges.data());
    }
}

void set_colors(ImGuiStyle& style) {
    const auto paint = [&](ImU32 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) {
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
        }
    };
    paint(palette::text, {ImGuiCol_Text});
    paint(palette::quiet, {ImGuiCol_TextDisabled});
    paint(palette::panel, {ImGuiCol_WindowBg, ImGuiCol_Tab, ImGuiCol_TabUnfocused});
    paint(palette::backdrop, {ImGuiCol_MenuBarBg});
    paint(rgb(0x24233D), {ImGuiCol_PopupBg, ImGuiCol_TableHeaderBg});
    paint(palette::control, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Separator,
                             ImGuiCol_TableBorderLight, ImGuiCol_TableBorderStrong});
    paint(palette::hovered,
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_Border, ImGuiCol_ButtonHovered,
           ImGuiCol_HeaderHovered, ImGuiCol_TabHovered, ImGuiCol_ScrollbarGrab});
    paint(palette::chosen,
          {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_TabActive,
           ImGuiCol_TabUnfocusedActive, ImGuiCol_TextSelectedBg, ImGuiCol_ScrollbarGrabHovered});
    paint(palette::accent, {ImGuiCol_CheckMark, ImGuiCol_SeparatorHovered, ImGuiCol_SeparatorActive,
                            ImGuiCol_ScrollbarGrabActive, ImGuiCol_PlotHistogram});
    paint(rgb(0x6F66C4), {ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(rgb(0xFFFFFF, 7), {ImGuiCol_TableRowBgAlt});
    paint(rgb(0, 0), {ImGuiCol_ScrollbarBg, ImGuiCol_ChildBg});
}

}  // namespace

void apply_theme(float scale, float density) {
    ImGuiStyle style;
    set_colors(style);
    style.WindowPadding = {10, 8};
    style.FramePadding = {8, 4};
    style.ItemSpacing = {8, 6};
    style.ItemInnerSpacing = {5, 4};
    style.CellPadding = {5, 2};
    style.IndentSpacing = 16;
    style.ScrollbarSize = 12;
    style.WindowBorderSize = 0;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 4;
    style.PopupRounding = 6;
    style.DisabledAlpha = 0.4F;
    style.ScaleAllSizes(scale);
    ImGui::GetStyle() = style;
    load_fonts(scale, density);
}

float scaled(float length) {
    const ImGuiIO& io = ImGui::GetIO();
    return std::round(length * io.Fonts->Fonts[0]->FontSize * io.FontGlobalScale / faces[0].size);
}

UseFont::UseFont(Font font) {
    ImGui::PushFont(ImGui::GetIO().Fonts->Fonts[static_cast<int>(font)]);
}

}  // namespace brightcade::ui
