// Colours, and how they are stored. Alpha is straight: it does not weight the other channels.
#pragma once

#include <bit>
#include <cstdint>

namespace brightcade::graphics {

static_assert(std::endian::native == std::endian::little);

/// The bytes R, G, B and A, in that order in memory.
using Pixel = std::uint32_t;

inline constexpr Pixel alpha_bits = 0xFF000000;

struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 0;

    /// From Roku's notation, 0xRRGGBBAA.
    [[nodiscard]] static constexpr Color from_rgba(std::uint32_t rgba) {
        return from_pixel(__builtin_bswap32(rgba));
    }
    [[nodiscard]] static constexpr Color from_pixel(Pixel pixel) {
        return std::bit_cast<Color>(pixel);
    }
    [[nodiscard]] constexpr std::uint32_t rgba() const { return __builtin_bswap32(pixel()); }
    [[nodiscard]] constexpr Pixel pixel() const { return std::bit_cast<Pixel>(*this); }

    friend constexpr bool operator==(Color, Color) = default;
};

/// Also the tint that changes nothing.
inline constexpr Color white{255, 255, 255, 255};

}  // namespace brightcade::graphics
