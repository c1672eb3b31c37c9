// The few facts about a font that SDL_ttf does not give, read from the file's own tables.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace brightcade::graphics {

struct FontTables {
    /// Name 1, as a device uses it: "Gotham Medium", where FreeType says "Gotham". May be empty.
    std::string family;
    bool bold = false;
    bool italic = false;
    double max_advance = 0;  // in ems
};

/// Nothing unless `file` is a TrueType or OpenType file, or a collection, with that face.
[[nodiscard]] std::optional<FontTables> read_font_tables(std::span<const std::uint8_t> file,
                                                         int face_index);

}  // namespace brightcade::graphics
