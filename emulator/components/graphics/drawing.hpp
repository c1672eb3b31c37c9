// One drawing call by a script: its canvas, and what the inspectors are told about it.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

#include "emulator/device/inspection/inspection.hpp"
#include "emulator/graphics/canvas.hpp"

namespace brightcade::runtime {
class Vm;
}

namespace brightcade::components {

/// The line that the script is running.
[[nodiscard]] device::SourceLine current_line(runtime::Vm& vm);

/// As a script writes it: "&hFF8000FF".
[[nodiscard]] std::string color_literal(graphics::Color color);

class Drawing {
public:
    Drawing(runtime::Vm& vm, const graphics::View& target);
    Drawing(const Drawing&) = delete;
    Drawing& operator=(const Drawing&) = delete;
    ~Drawing();

    [[nodiscard]] graphics::Canvas& canvas() { return canvas_; }

    /// Ask this before putting a call into words.
    [[nodiscard]] bool is_logged() const { return inspection_.watch().draw_calls; }

    /// For shapes and text. `placement` takes `extent` to the target's coordinates.
    void log(std::string_view method, std::string arguments, const graphics::Rectangle& extent,
             const graphics::Transform& placement = {});
    void log_picture(std::string_view method, std::string arguments, const graphics::View& source,
                     const graphics::Transform& placement, device::SpriteId sprite = 0);

    /// Notes where `source` has gone, so that what was drawn on it can be found on the screen.
    void follow(const graphics::View& source, const graphics::Transform& placement) const;

private:
    [[nodiscard]] graphics::Transform onto_bitmap(const graphics::Transform& placement) const;
    [[nodiscard]] device::DrawCall describe(std::string_view method, std::string arguments,
                                            const graphics::Rectangle& extent,
                                            const graphics::Transform& placement) const;

    runtime::Vm& vm_;
    device::Inspection& inspection_;
    graphics::View target_;
    graphics::Canvas canvas_;
    std::optional<std::chrono::steady_clock::time_point> start_;
};

}  // namespace brightcade::components
