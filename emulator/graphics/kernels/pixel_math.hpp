// The arithmetic of one pixel. This defines what every kernel must produce, to the bit.
#pragma once

#include <algorithm>

#include "emulator/graphics/kernels/kernels.hpp"

namespace brightcade::graphics {

/// The pixel whose every channel is `combine` of that channel in `a` and in `b`.
template <typename Combine>
[[nodiscard]] constexpr Pixel combine_channels(Pixel a, Pixel b, Combine combine) {
    const auto channel = [&](unsigned shift) {
        return combine((a >> shift) & 255, (b >> shift) & 255) << shift;
    };
    return channel(0) | channel(8) | channel(16) | channel(24);
}

/// Rounded to the nearest, for values up to 255 * 255.
[[nodiscard]] constexpr unsigned divide_by_255(unsigned value) {
    return ((value + 128) * 257) >> 16;
}

[[nodiscard]] constexpr Pixel tint_pixel(Pixel source, Pixel tint) {
    return combine_channels(source, tint,
                            [](unsigned a, unsigned b) { return divide_by_255(a * b); });
}

/// From `from` towards `to`, by `amount` 255ths.
[[nodiscard]] constexpr Pixel fade_pixel(Pixel from, Pixel to, unsigned amount) {
    return combine_channels(from, to, [amount](unsigned a, unsigned b) {
        return divide_by_255(a * (255 - amount) + b * amount);
    });
}

/// Fading the alpha towards 255 gives source + target * (1 - source).
[[nodiscard]] constexpr Pixel blend_pixel(Pixel target, Pixel source) {
    return fade_pixel(target, source | alpha_bits, source >> 24);
}

[[nodiscard]] constexpr Pixel paint_pixel(Pixel target, Pixel source, Paint paint) {
    if (paint.mix == Mix::Stencil) {
        return fade_pixel(target, paint.tint, source >> 24);
    }
    const Pixel tinted = paint.tint == white.pixel() ? source : tint_pixel(source, paint.tint);
    return paint.mix == Mix::Blend ? blend_pixel(target, tinted) : tinted;
}

/// From `from` towards `to`, by `weight` 256ths.
[[nodiscard]] constexpr Pixel interpolate_pixel(Pixel from, Pixel to, unsigned weight) {
    return combine_channels(from, to, [weight](unsigned a, unsigned b) {
        return (a * (256 - weight) + b * weight + 128) >> 8;
    });
}

/// The two pixels between whose centres a position lies, along one axis.
struct Neighbours {
    int first;
    int second;
    unsigned weight;  // of the second, in 256ths; zero at the source's edges
};

[[nodiscard]] constexpr Neighbours neighbours_at(Fixed position, int extent) {
    const Fixed inside = std::clamp(position - fixed_one / 2, 0, (extent - 1) << fixed_bits);
    const int first = inside >> fixed_bits;
    return {first, std::min(first + 1, extent - 1), static_cast<unsigned>(inside >> 8) & 255};
}

/// Smooth sampling interpolates along the rows, and then between them.
[[nodiscard]] inline Pixel sample_pixel(SourceBlock source, Fixed x, Fixed y, Sampling sampling) {
    if (sampling == Sampling::Nearest) {
        return source.row(y >> fixed_bits)[x >> fixed_bits];
    }
    const Neighbours columns = neighbours_at(x, source.width);
    const Neighbours rows = neighbours_at(y, source.height);
    const auto along = [&](const Pixel* row) {
        return interpolate_pixel(row[columns.first], row[columns.second], columns.weight);
    };
    return interpolate_pixel(along(source.row(rows.first)), along(source.row(rows.second)),
                             rows.weight);
}

}  // namespace brightcade::graphics
