// What can be told of a game's state without its help. A sign is a value at a place: a statement
// and how often it ran in a frame, a variable and what it holds, a tile of the screen and its hash,
// a line and what it drew.
#pragma once

#include <compare>
#include <cstdint>
#include <string_view>
#include <vector>

#include "emulator/graphics/image.hpp"

namespace brightcade::runtime {
class Vm;
}

namespace brightcade::explore {

struct Sign {
    enum class Kind : std::uint8_t { Code, Value, Picture, Draw };
    static constexpr std::size_t kinds = 4;

    /// The same on every device, and in every run of the channel.
    std::uint64_t place = 0;
    std::int64_t value = 0;
    /// Of a position, whose x is `value`.
    std::int32_t second_value = 0;
    Kind kind = Kind::Code;
    /// A position has 2, another number 1, and a hash 0.
    std::uint8_t dimensions = 0;

    auto operator<=>(const Sign&) const = default;
    [[nodiscard]] std::uint64_t hash() const;
    /// The place. The tiles of one block of the screen share theirs, so that a thing which moves
    /// over many does not count as many things.
    [[nodiscard]] std::uint64_t family() const;
};

using Signs = std::vector<Sign>;

/// What has a position: an object or a call with an x and a y, an array of two numbers such as a
/// node's translation, or a sprite.
struct Body {
    std::uint64_t place = 0;
    std::int32_t x = 0;
    std::int32_t y = 0;
    /// Its numbers, texts and flags, sorted.
    Signs members;
};

/// Sorted by place.
using Bodies = std::vector<Body>;

[[nodiscard]] std::uint64_t mixed(std::uint64_t first, std::uint64_t second);
[[nodiscard]] std::uint64_t hash_of_text(std::string_view text);

/// Where each thread waits, and the values nearest to its variables. Between frames only.
void add_value_signs(runtime::Vm& vm, Signs& signs);

/// Among the same values.
[[nodiscard]] Bodies find_bodies(runtime::Vm& vm);

void add_picture_signs(const graphics::Image& picture, Signs& signs);

}  // namespace brightcade::explore
