#include "emulator/graphics/image_file.hpp"

#include <fmt/core.h>
#include <stb_image.h>
#include <stb_image_write.h>
#include <webp/decode.h>

#include <algorithm>
#include <climits>
#include <memory>
#include <new>
#include <string_view>

#include "emulator/graphics/image_limits.hpp"

namespace brightcade::graphics {
namespace {

using FileBytes = std::span<const std::uint8_t>;

constexpr int channels = sizeof(Pixel);

bool has_signature(FileBytes file, std::size_t offset, std::string_view signature) {
    return file.size() >= offset + signature.size() &&
           std::ranges::equal(file.subspan(offset, signature.size()), signature, {}, {},
                              [](char letter) { return static_cast<std::uint8_t>(letter); });
}

/// Only these reach stb_image, which would also take any bytes at all for a TGA.
std::string_view format_of(FileBytes file) {
    if (has_signature(file, 0, "\x89PNG")) {
        return "PNG";
    }
    if (has_signature(file, 0, "\xFF\xD8")) {
        return "JPEG";
    }
    if (has_signature(file, 0, "GIF8")) {
        return "GIF";
    }
    if (has_signature(file, 0, "BM")) {
        return "BMP";
    }
    if (has_signature(file, 0, "RIFF") && has_signature(file, 8, "WEBP")) {
        return "WebP";
    }
    throw ImageError("it is not a PNG, JPEG, GIF, BMP or WebP image");
}

[[noreturn]] void throw_undecodable(FileBytes file) {
    throw ImageError(fmt::format("it is a damaged or unsupported {} image", format_of(file)));
}

int length_of(FileBytes file) {
    return static_cast<int>(std::min<std::size_t>(file.size(), INT_MAX));
}

Image decode_webp(FileBytes file, Size size) {
    Image image(size);
    auto* bytes = reinterpret_cast<std::uint8_t*>(image.pixels().data());
    if (WebPDecodeRGBAInto(file.data(), file.size(), bytes, size.byte_count(),
                           size.width * channels) == nullptr) {
        throw_undecodable(file);
    }
    return image;
}

Image decode_with_stb(FileBytes file, Size size) {
    Size decoded;
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> bytes(
        stbi_load_from_memory(file.data(), length_of(file), &decoded.width, &decoded.height,
                              nullptr, channels),
        stbi_image_free);
    if (!bytes || decoded != size) {
        throw_undecodable(file);
    }
    return {size, {bytes.get(), size.byte_count()}};
}

}  // namespace

std::string size_limit_text(Size size) {
    return fmt::format("{}x{} is past the bitmap size limit of {} pixels a side and {} in all",
                       size.width, size.height, Image::max_side, Image::max_pixels);
}

Size measure_image(std::span<const std::uint8_t> file) {
    Size size;
    const int understood = format_of(file) == "WebP"
                               ? WebPGetInfo(file.data(), file.size(), &size.width, &size.height)
                               : stbi_info_from_memory(file.data(), length_of(file), &size.width,
                                                       &size.height, nullptr);
    if (size.height < 0 && size.height > INT_MIN) {
        size.height = -size.height;  // a BMP that is stored from the top down
    }
    if (understood == 0 || size.bounds().empty()) {
        throw_undecodable(file);
    }
    if (!Image::allows(size.width, size.height)) {
        throw ImageError(size_limit_text(size));
    }
    return size;
}

Image decode_image(std::span<const std::uint8_t> file) {
    const Size size = measure_image(file);
    const std::string_view format = format_of(file);
    if (format == "PNG") check_png_data(file, size);
    if (format == "JPEG") check_jpeg_scans(file);
    return format == "WebP" ? decode_webp(file, size) : decode_with_stb(file, size);
}

std::vector<std::uint8_t> encode_png(const Image& image) {
    std::vector<std::uint8_t> file;
    const auto append = [](void* context, void* data, int length) {
        auto& bytes = *static_cast<std::vector<std::uint8_t>*>(context);
        const auto* first = static_cast<const std::uint8_t*>(data);
        bytes.insert(bytes.end(), first, first + length);
    };
    if (stbi_write_png_to_func(append, &file, image.width(), image.height(), channels,
                               image.bytes().data(), image.width() * channels) == 0) {
        throw std::bad_alloc();
    }
    return file;
}

}  // namespace brightcade::graphics
