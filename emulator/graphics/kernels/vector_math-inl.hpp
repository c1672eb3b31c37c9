// The arithmetic of pixel_math.hpp on vectors, and the painters that store the results.
//
// A vector of pixels is worked on as two vectors of 16-bit lanes: red and blue, and green and
// alpha. Highway includes this file once for each instruction set, hence the unusual guard.
#if defined(BRIGHTCADE_VECTOR_MATH_INCLUDED) == defined(HWY_TARGET_TOGGLE)
#ifdef BRIGHTCADE_VECTOR_MATH_INCLUDED
#undef BRIGHTCADE_VECTOR_MATH_INCLUDED
#else
#define BRIGHTCADE_VECTOR_MATH_INCLUDED
#endif

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include "emulator/graphics/kernels/pixel_math.hpp"

HWY_BEFORE_NAMESPACE();
namespace brightcade::graphics::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using PixelTag = hn::CappedTag<Pixel, 16>;
using IndexTag = hn::RebindToSigned<PixelTag>;
using ChannelTag = hn::Repartition<std::uint16_t, PixelTag>;
using Pixels = hn::Vec<PixelTag>;
using Indices = hn::Vec<IndexTag>;
using Channels = hn::Vec<ChannelTag>;

inline constexpr PixelTag pixel_tag;
inline constexpr IndexTag index_tag;
inline constexpr ChannelTag channel_tag;
inline constexpr int lanes = static_cast<int>(hn::MaxLanes(pixel_tag));
static_assert(2 * lanes + 1 <= static_cast<int>(Image::slack));

HWY_INLINE Pixels load(const Pixel* first) {
    return hn::LoadU(pixel_tag, first);
}

HWY_INLINE Channels each_channel(unsigned value) {
    return hn::Set(channel_tag, static_cast<std::uint16_t>(value));
}

struct Split {
    Channels red_blue;
    Channels green_alpha;
};

HWY_INLINE Split split(Pixels pixels) {
    const Channels pairs = hn::BitCast(channel_tag, pixels);
    return {hn::And(pairs, each_channel(255)), hn::ShiftRight<8>(pairs)};
}

HWY_INLINE Pixels join(Split channels) {
    return hn::BitCast(pixel_tag,
                       hn::Or(channels.red_blue, hn::ShiftLeft<8>(channels.green_alpha)));
}

/// Byte `Byte` of each pixel, in both of its 16-bit lanes.
template <unsigned Byte, typename Vector>
HWY_INLINE Channels spread_byte(Vector pixels) {
    constexpr Pixel first = 0x80008000 + Byte * 0x00010001;  // an index of 0x80 gives zero
    constexpr Pixel next = 0x00040004;
    alignas(16) static constexpr Pixel order[]{first, first + next, first + 2 * next,
                                               first + 3 * next};
    return hn::BitCast(channel_tag, hn::TableLookupBytesOr0(hn::BitCast(pixel_tag, pixels),
                                                            hn::LoadDup128(pixel_tag, order)));
}

HWY_INLINE Channels divide_by_255(Channels value) {
    return hn::MulHigh(hn::Add(value, each_channel(128)), each_channel(257));
}

HWY_INLINE Split tint(Split source, Split color) {
    return {divide_by_255(hn::Mul(source.red_blue, color.red_blue)),
            divide_by_255(hn::Mul(source.green_alpha, color.green_alpha))};
}

HWY_INLINE Pixels fade(Pixels from_pixels, Split to, Channels amount) {
    const Split from = split(from_pixels);
    const Channels rest = hn::Xor(amount, each_channel(255));
    return join(
        {divide_by_255(hn::Add(hn::Mul(from.red_blue, rest), hn::Mul(to.red_blue, amount))),
         divide_by_255(hn::Add(hn::Mul(from.green_alpha, rest), hn::Mul(to.green_alpha, amount)))});
}

HWY_INLINE Pixels blend(Pixels target, Split source) {
    const Channels full_alpha = hn::BitCast(channel_tag, hn::Set(pixel_tag, 0x00FF0000));
    return fade(target, {source.red_blue, hn::Or(source.green_alpha, full_alpha)},
                spread_byte<2>(source.green_alpha));
}

/// A weight of 256ths in the form that interpolate() takes, which is 32768ths.
HWY_INLINE Channels as_fraction(Channels weight) {
    return hn::ShiftLeft<7>(weight);
}

/// As a + (b - a) * weight, whose product is rounded just as the reference's sum is.
HWY_INLINE Channels interpolate(Channels a, Channels b, Channels weight) {
    constexpr hn::RebindToSigned<ChannelTag> signed_tag;
    const auto change = hn::MulFixedPoint15(hn::BitCast(signed_tag, hn::Sub(b, a)),
                                            hn::BitCast(signed_tag, weight));
    return hn::Add(a, hn::BitCast(channel_tag, change));
}

HWY_INLINE Split interpolate(Split from, Split to, Channels weight) {
    return {interpolate(from.red_blue, to.red_blue, weight),
            interpolate(from.green_alpha, to.green_alpha, weight)};
}

HWY_INLINE bool all_clear(Pixels pixels) {
    const Pixels alpha = hn::And(pixels, hn::Set(pixel_tag, alpha_bits));
    return hn::AllTrue(pixel_tag, hn::Eq(alpha, hn::Zero(pixel_tag)));
}

HWY_INLINE bool all_opaque(Pixels pixels) {
    const Pixels mask = hn::Set(pixel_tag, alpha_bits);
    return hn::AllTrue(pixel_tag, hn::Eq(hn::And(pixels, mask), mask));
}

// A painter is paint_pixel() for one kind of Paint. It gives the new pixels, and reads the target
// only if it must.

struct Replacer {
    static constexpr bool skips_clear = false;
    HWY_INLINE Pixels operator()(const Pixel* /*target*/, Pixels source) const { return source; }
};

struct TintedReplacer {
    static constexpr bool skips_clear = false;
    Split color;
    HWY_INLINE Pixels operator()(const Pixel* /*target*/, Pixels source) const {
        return join(tint(split(source), color));
    }
};

struct Blender {
    static constexpr bool skips_clear = true;
    HWY_INLINE Pixels operator()(const Pixel* target, Pixels source) const {
        return all_opaque(source) ? source : blend(load(target), split(source));
    }
};

struct TintedBlender {
    static constexpr bool skips_clear = true;
    Split color;
    HWY_INLINE Pixels operator()(const Pixel* target, Pixels source) const {
        return blend(load(target), tint(split(source), color));
    }
};

struct Stenciller {
    static constexpr bool skips_clear = true;
    Split color;
    HWY_INLINE Pixels operator()(const Pixel* target, Pixels source) const {
        return fade(load(target), color, spread_byte<3>(source));
    }
};

/// Calls `loop` with the painter for `paint`, so that each loop is compiled once for each painter.
template <typename Loop>
HWY_INLINE void with_painter(Paint paint, const Loop& loop) {
    const Split color = split(hn::Set(pixel_tag, paint.tint));
    const bool tinted = paint.tint != white.pixel();
    switch (paint.mix) {
        case Mix::Replace: return tinted ? loop(TintedReplacer{color}) : loop(Replacer{});
        case Mix::Blend: return tinted ? loop(TintedBlender{color}) : loop(Blender{});
        case Mix::Stencil: return loop(Stenciller{color});
    }
}

/// The rows of a small picture lie too far apart for the CPU to fetch them ahead by itself.
inline constexpr int rows_ahead = 6;

HWY_INLINE void prefetch_ends(const Pixel* first, int length) {
    hwy::Prefetch(first);
    hwy::Prefetch(first + std::min(length - 1, lanes));
    hwy::Prefetch(first + length - 1);
}

/// Row `y`, with a later one on its way to the cache.
HWY_INLINE Pixel* next_row(TargetBlock target, int y) {
    if (y + rows_ahead < target.height) prefetch_ends(target.row(y + rows_ahead), target.width);
    return target.row(y);
}

/// Paints `length` pixels. `source(x)` gives the vector for x and on; it is asked in rising order.
template <typename Painter, typename Source>
HWY_INLINE void paint_row(Pixel* target, int length, const Painter& painter, Source source) {
    int x = 0;
    for (; x + lanes <= length; x += lanes) {
        const Pixels pixels = source(x);
        if (!(Painter::skips_clear && all_clear(pixels))) {
            hn::StoreU(painter(target + x, pixels), pixel_tag, target + x);
        }
    }
    if (x < length) {
        const auto inside = hn::FirstN(pixel_tag, static_cast<std::size_t>(length - x));
        const Pixels painted = painter(target + x, source(x));
        hn::StoreU(hn::IfThenElse(inside, painted, load(target + x)), pixel_tag, target + x);
    }
}

}  // namespace brightcade::graphics::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
