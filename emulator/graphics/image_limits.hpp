// stb_image unpacks whatever a file holds. These checks refuse, with an ImageError, the files that
// would take far more memory or time than their size in pixels suggests.
#pragma once

#include <cstdint>
#include <span>

#include "emulator/graphics/image.hpp"

namespace brightcade::graphics {

inline constexpr std::size_t max_png_surplus = std::size_t{64} << 20;
inline constexpr int max_jpeg_scans = 256;

void check_png_data(std::span<const std::uint8_t> file, Size size);
void check_jpeg_scans(std::span<const std::uint8_t> file);

}  // namespace brightcade::graphics
