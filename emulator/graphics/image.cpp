#include "emulator/graphics/image.hpp"

#include <algorithm>
#include <cstring>

#include "emulator/graphics/kernels/kernels.hpp"

namespace brightcade::graphics {

Image::Image(Size size, std::span<const std::uint8_t> bytes) : Image(size) {
    std::memcpy(pixels_.data(), bytes.data(), std::min(bytes.size(), size.byte_count()));
}

std::span<const std::uint8_t> Image::bytes() const {
    return {reinterpret_cast<const std::uint8_t*>(pixels_.data()), size_.byte_count()};
}

Image Image::cropped(const Rectangle& area) const {
    Image result(Size{static_cast<int>(area.width), static_cast<int>(area.height)});
    const Rectangle inside = area.intersection(bounds());
    if (!inside.empty()) {
        best_kernels().copy(block_of(result, inside.moved(Point{} - area.origin())),
                            block_of(*this, inside), {});
    }
    return result;
}

Image Image::opaque() const {
    Image result(size_);
    best_kernels().copy_opaque(result.pixels(), pixels());
    return result;
}

bool operator==(const Image& a, const Image& b) {
    return a.size() == b.size() && std::ranges::equal(a.pixels(), b.pixels());
}

}  // namespace brightcade::graphics
