#include "emulator/ui/look/toasts.hpp"

#include <cstdio>
#include <ranges>
#include <utility>

#include "emulator/ui/look/widgets.hpp"

namespace brightcade::ui {

void Toasts::inform(std::string text) {
    const std::chrono::seconds reading_time(2 + text.size() / 20);
    add(std::move(text), false, reading_time);
}

void Toasts::complain(std::string text) {
    std::fprintf(stderr, "brightcade: %s\n", text.c_str());
    add(std::move(text), true, std::chrono::seconds(10));
}

void Toasts::add(std::string text, bool is_error, std::chrono::seconds duration) {
    constexpr std::size_t most_toasts = 3;
    const std::lock_guard lock(mutex_);
    std::erase_if(toasts_, [&](const Toast& old) { return !old.is_error || old.text == text; });
    if (toasts_.size() == most_toasts) {
        toasts_.erase(toasts_.begin());
    }
    toasts_.push_back({std::move(text), is_error, std::chrono::steady_clock::now() + duration});
    has_changed_ = true;
}

bool Toasts::update() {
    const std::lock_guard lock(mutex_);
    const auto now = std::chrono::steady_clock::now();
    const auto expired = std::erase_if(toasts_, [&](const Toast& old) { return old.end < now; });
    return std::exchange(has_changed_, false) || expired > 0;
}

void Toasts::draw(const ImRect& over) {
    const std::lock_guard lock(mutex_);
    ImDrawList& list = *ImGui::GetForegroundDrawList();
    const ImVec2 padding(scaled(16), scaled(9));
    const float wrap_width = over.GetWidth() - scaled(96);
    float bottom = over.Max.y - scaled(20);
    for (const Toast& toast : std::views::reverse(toasts_)) {
        const ImVec2 size =
            ImGui::CalcTextSize(toast.text.c_str(), nullptr, false, wrap_width) + padding * 2;
        const ImVec2 corner = ImFloor({over.GetCenter().x - size.x / 2, bottom - size.y});
        list.AddRectFilled(corner, corner + size, palette::control, scaled(8));
        list.AddRect(corner, corner + size, toast.is_error ? palette::alarm : palette::chosen,
                     scaled(8), 0, scaled(1));
        list.AddText(nullptr, 0, corner + padding, palette::text, toast.text.c_str(), nullptr,
                     wrap_width);
        bottom = corner.y - scaled(8);
    }
}

}  // namespace brightcade::ui
