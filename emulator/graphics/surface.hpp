// The pixels behind a bitmap or a screen: something to draw on, and to draw from.
#pragma once

#include <cstdint>
#include <utility>

#include "emulator/graphics/image.hpp"

namespace brightcade::graphics {

class Surface {
public:
    explicit Surface(Image image) : image_(std::move(image)) {}
    Surface(const Surface&) = delete;
    Surface& operator=(const Surface&) = delete;
    virtual ~Surface() = default;

    [[nodiscard]] Size size() const { return image_.size(); }
    [[nodiscard]] Rectangle bounds() const { return image_.bounds(); }

    /// Whether drawing on this surface blends. It plays no part in drawing from it.
    [[nodiscard]] bool alpha_enabled() const { return alpha_enabled_; }
    void set_alpha_enabled(bool enabled) { alpha_enabled_ = enabled; }

    /// What drawing from this surface reads. Only on a double-buffered screen is that not the
    /// image that is drawn on.
    [[nodiscard]] virtual const Image& readable() const { return image_; }

    /// The image to draw on. Asking for it counts as a change.
    [[nodiscard]] Image& writable() {
        ++revision_;
        return image_;
    }

    /// Grows whenever the pixels may have changed.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }

private:
    Image image_;
    std::uint64_t revision_ = 0;
    bool alpha_enabled_ = false;
};

}  // namespace brightcade::graphics
