#include "emulator/ui/inspect/packed_picture.hpp"

#include <lz4.h>

#include <algorithm>
#include <array>

namespace brightcade::ui {
namespace {

constexpr int tile_width = 128;
constexpr int tile_height = 32;
using TilePixels = std::array<graphics::Pixel, std::size_t{tile_width} * tile_height>;

std::vector<graphics::Rectangle> tile_areas(graphics::Size size) {
    std::vector<graphics::Rectangle> areas;
    for (int y = 0; y < size.height; y += tile_height) {
        for (int x = 0; x < size.width; x += tile_width) {
            areas.push_back(size.bounds().intersection({x, y, tile_width, tile_height}));
        }
    }
    return areas;
}

bool is_unchanged(const graphics::Image& a, const graphics::Image& b,
                  const graphics::Rectangle& area) {
    for (auto y = area.y; y < area.bottom(); ++y) {
        const auto row = a.row(y).subspan(area.x, area.width);
        if (!std::equal(row.data(), row.data() + row.size(), &b.row(y)[area.x])) {
            return false;
        }
    }
    return true;
}

std::vector<char> compress_tile(const graphics::Image& image, const graphics::Rectangle& area) {
    TilePixels pixels;
    for (auto y = area.y; y < area.bottom(); ++y) {
        std::copy_n(&image.row(y)[area.x], area.width, &pixels[(y - area.y) * area.width]);
    }
    std::array<char, LZ4_COMPRESSBOUND(sizeof(TilePixels))> packed;
    const int size = LZ4_compress_default(
        reinterpret_cast<const char*>(pixels.data()), packed.data(),
        static_cast<int>(area.width * area.height * sizeof(graphics::Pixel)), packed.size());
    return {packed.begin(), packed.begin() + size};
}

}  // namespace

struct PackedPicture::Tile {
    Tile(std::vector<char> compressed, std::atomic<std::size_t>& total)
        : bytes(std::move(compressed)), byte_count(total) {
        byte_count += bytes.size() + sizeof(Tile);
    }
    Tile(const Tile&) = delete;
    Tile& operator=(const Tile&) = delete;
    ~Tile() { byte_count -= bytes.size() + sizeof(Tile); }

    std::vector<char> bytes;
    std::atomic<std::size_t>& byte_count;
};

graphics::Image PackedPicture::unpack() const {
    graphics::Image image(size_);
    auto tile = tiles_.begin();
    for (const graphics::Rectangle& area : tile_areas(size_)) {
        const std::vector<char>& bytes = (*tile++)->bytes;
        TilePixels pixels;
        LZ4_decompress_safe(bytes.data(), reinterpret_cast<char*>(pixels.data()),
                            static_cast<int>(bytes.size()), sizeof(pixels));
        for (auto y = area.y; y < area.bottom(); ++y) {
            std::copy_n(&pixels[(y - area.y) * area.width], area.width, &image.row(y)[area.x]);
        }
    }
    return image;
}

std::shared_ptr<const PackedPicture> PicturePacker::pack(
    std::shared_ptr<const graphics::Image> image) {
    if (image == previous_) {
        return previous_packed_;
    }
    auto packed = std::make_shared<PackedPicture>();
    packed->size_ = image->size();
    const bool can_share = previous_ && previous_->size() == image->size();
    for (const graphics::Rectangle& area : tile_areas(image->size())) {
        if (can_share && is_unchanged(*image, *previous_, area)) {
            packed->tiles_.push_back(previous_packed_->tiles_[packed->tiles_.size()]);
        } else {
            packed->tiles_.push_back(
                std::make_shared<PackedPicture::Tile>(compress_tile(*image, area), byte_count_));
        }
    }
    previous_ = std::move(image);
    previous_packed_ = packed;
    return packed;
}

}  // namespace brightcade::ui
