// A picture kept small, without loss: in tiles, each compressed with LZ4, or shared with the
// picture before it if nothing in the tile has changed.
#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "emulator/graphics/image.hpp"

namespace brightcade::ui {

class PackedPicture {
public:
    [[nodiscard]] graphics::Image unpack() const;

private:
    friend class PicturePacker;
    struct Tile;

    graphics::Size size_;
    std::vector<std::shared_ptr<const Tile>> tiles_;  // row by row
};

/// Packs a series of pictures, on one thread. It must outlive them.
class PicturePacker {
public:
    [[nodiscard]] std::shared_ptr<const PackedPicture> pack(
        std::shared_ptr<const graphics::Image> image);

    /// Of all the tiles that any picture still holds. Any thread may ask.
    [[nodiscard]] std::size_t byte_count() const { return byte_count_; }

private:
    std::atomic<std::size_t> byte_count_ = 0;
    std::shared_ptr<const graphics::Image> previous_;
    std::shared_ptr<const PackedPicture> previous_packed_;
};

}  // namespace brightcade::ui
