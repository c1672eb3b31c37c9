// What the global string functions and the methods of roString share.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "runtime/vm/value.hpp"

namespace brightcade::runtime {

[[nodiscard]] Ref<String> leftmost(String& text, std::int32_t count);
[[nodiscard]] Ref<String> rightmost(String& text, std::int32_t count);

/// The decimal number at the start of `text`, or 0.
[[nodiscard]] std::int32_t text_to_integer(std::string_view text);
[[nodiscard]] float text_to_float(std::string_view text);

/// Chr(): empty for 0, and for a number that is no character.
[[nodiscard]] std::string character_text(std::int32_t code);

/// `text += more`, within the limit of a string.
void append_checked(std::string& text, std::string_view more);

/// C's printf, for Format(). ToStr() sets `repeats`: its one value then fills every placeholder.
[[nodiscard]] std::string format_values(std::string_view format, std::span<const Value> values,
                                        bool repeats);

}  // namespace brightcade::runtime
