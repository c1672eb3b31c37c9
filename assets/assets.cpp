#include "assets/assets.hpp"

namespace brightcade::assets {

std::optional<std::span<const std::uint8_t>> find(std::string_view path) {
    for (const Asset& asset : all()) {
        if (asset.path == path) return asset.bytes;
    }
    return std::nullopt;
}

}  // namespace brightcade::assets
