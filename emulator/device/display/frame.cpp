#include "emulator/device/display/frame.hpp"

#define XXH_STATIC_LINKING_ONLY
#include <xxhash.h>
// Gives the same hashes with the widest vectors that the CPU has.
#if defined(__x86_64__) && __has_include(<xxh_x86dispatch.h>)
#include <xxh_x86dispatch.h>
#endif

#include <array>

#include "emulator/graphics/kernels/kernels.hpp"

namespace brightcade::device {

std::uint64_t hash_picture(const graphics::Image& image) {
    XXH3_state_t state;
    XXH3_64bits_reset(&state);
    const std::array size{image.width(), image.height()};
    XXH3_64bits_update(&state, size.data(), sizeof size);

    alignas(64) std::array<graphics::Pixel, 4096> piece;  // small enough to stay in the cache
    for (auto rest = image.pixels(); !rest.empty();) {
        const auto pixels = rest.first(std::min(rest.size(), piece.size()));
        graphics::best_kernels().copy_opaque(piece, pixels);
        XXH3_64bits_update(&state, piece.data(), pixels.size_bytes());
        rest = rest.subspan(pixels.size());
    }
    return XXH3_64bits_digest(&state);
}

}  // namespace brightcade::device
