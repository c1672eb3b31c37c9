// As much of UTF-8 as fonts need.
#pragma once

#include <bit>
#include <string>
#include <string_view>

namespace brightcade::graphics {

/// Takes a character off the front of `text`, which must not be empty. A bad byte gives U+FFFD.
[[nodiscard]] inline char32_t take_character(std::string_view& text) {
    constexpr char32_t replacement = 0xFFFD;
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    const int length = std::countl_one(lead);
    if (length == 0) {
        return lead;
    }
    if (length == 1 || length > 4) {
        return replacement;
    }
    char32_t character = lead & (0x7F >> length);
    for (int count = 1; count < length; ++count) {
        if (text.empty() || (text.front() & 0xC0) != 0x80) {
            return replacement;
        }
        character = character << 6 | (text.front() & 0x3F);
        text.remove_prefix(1);
    }
    return character <= 0x10FFFF ? character : replacement;
}

inline void append_utf8(std::string& text, char16_t character) {
    const int more = character < 0x80 ? 0 : character < 0x800 ? 1 : 2;
    const int marker = more == 0 ? 0 : 0xFF80 >> more;
    text += static_cast<char>(marker | character >> (6 * more));
    for (int index = more - 1; index >= 0; --index) {
        text += static_cast<char>(0x80 | (character >> (6 * index) & 0x3F));
    }
}

}  // namespace brightcade::graphics
