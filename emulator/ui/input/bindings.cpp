#include "emulator/ui/input/bindings.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace brightcade::ui {
namespace {

std::string_view familiar_name(std::string_view name) {
    constexpr auto names = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"Return", "Enter"},
        {",", "Comma"},
        {".", "Period"},
        {"a", "A"},
        {"b", "B"},
        {"x", "X"},
        {"y", "Y"},
        {"start", "Start"},
        {"back", "Back"},
        {"guide", "Guide"},
        {"dpup", "Pad up"},
        {"dpdown", "Pad down"},
        {"dpleft", "Pad left"},
        {"dpright", "Pad right"},
        {"leftshoulder", "LB"},
        {"rightshoulder", "RB"},
        {"lefttrigger", "LT"},
        {"righttrigger", "RT"},
        {"leftstick", "Left stick"},
        {"rightstick", "Right stick"},
    });
    const auto* found = std::ranges::find_if(names, [&](auto pair) { return pair.first == name; });
    return found == names.end() ? name : found->second;
}

}  // namespace

Bindings Bindings::defaults() {
    using enum device::Button;
    return {
        .keyboard = {{"Up", Up},
                     {"Down", Down},
                     {"Left", Left},
                     {"Right", Right},
                     {"Return", Select},
                     {"Keypad Enter", Select},
                     {"Escape", Back},
                     {"Home", Home},
                     {"Space", Play},
                     {",", Rev},
                     {".", Fwd},
                     {"Tab", Info},
                     {"Delete", InstantReplay},
                     {"Backspace", Backspace},
                     {"Z", A},
                     {"X", B}},
        .gamepad = {{"dpup", Up},
                    {"dpdown", Down},
                    {"dpleft", Left},
                    {"dpright", Right},
                    {"a", Select},
                    {"b", Back},
                    {"back", Home},
                    {"guide", Home},
                    {"start", Play},
                    {"leftshoulder", Rev},
                    {"rightshoulder", Fwd},
                    {"y", Info},
                    {"x", InstantReplay},
                    {"lefttrigger", A},
                    {"righttrigger", B}},
    };
}

std::optional<device::Button> Bindings::find(Controller controller, std::string_view name) const {
    const Table& table = controller == Controller::Keyboard ? keyboard : gamepad;
    const auto found = table.find(name);
    return found == table.end() ? std::nullopt : std::optional(found->second);
}

void Bindings::rebind(Controller controller, const std::string& name, device::Button button) {
    Table& table = controller == Controller::Keyboard ? keyboard : gamepad;
    std::erase_if(table, [&](const auto& binding) { return binding.second == button; });
    if (!name.empty()) {
        table[name] = button;
    }
}

std::string Bindings::describe(Controller controller, device::Button button) const {
    std::vector<std::string_view> names;
    for (const auto& [name, bound] : controller == Controller::Keyboard ? keyboard : gamepad) {
        if (bound == button) {
            names.push_back(familiar_name(name));
        }
    }
    std::ranges::sort(names);
    std::string text;
    for (const std::string_view name : names) {
        text.append(text.empty() ? "" : ", ").append(name);
    }
    return text;
}

}  // namespace brightcade::ui
