// The tags of a sound file: ID3 versions 2.3 and 2.4, and the comments of Ogg and FLAC.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>

namespace brightcade::audio {

struct Tags {
    /// By "title", "artist", "album", "composer", "comment", "genre", "year" or "track". The text
    /// is as it was stored: UTF-8, Latin-1, or UTF-16 with a byte order mark.
    std::map<std::string, std::string> texts;

    /// The first picture, within the file; empty if there is none.
    std::span<const std::uint8_t> cover;
    std::string cover_type;
};

/// Leaves out whatever is absent or damaged.
[[nodiscard]] Tags read_tags(std::span<const std::uint8_t> file);

}  // namespace brightcade::audio
