// The files built into the program: everything under assets/files, and the fonts.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace brightcade::assets {

struct Asset {
    std::string_view path;  // such as "common/LibCore/v30/bslCore.brs"
    std::span<const std::uint8_t> bytes;
};

/// Every asset. The bytes live as long as the program.
[[nodiscard]] std::span<const Asset> all();

[[nodiscard]] std::optional<std::span<const std::uint8_t>> find(std::string_view path);

}  // namespace brightcade::assets
