#include "emulator/audio/tags.hpp"

#include <algorithm>
#include <array>

#include "emulator/audio/headers.hpp"

namespace brightcade::audio {
namespace {

struct TagName {
    std::string_view ours;
    std::string_view id3;
    std::string_view comment;
};

constexpr std::array<TagName, 9> tag_names{{{"title", "TIT2", "TITLE="},
                                            {"artist", "TPE1", "ARTIST="},
                                            {"album", "TALB", "ALBUM="},
                                            {"composer", "TCOM", "COMPOSER="},
                                            {"comment", "COMM", "COMMENT="},
                                            {"genre", "TCON", "GENRE="},
                                            {"year", "TYER", "DATE="},
                                            {"year", "TDRC", "YEAR="},
                                            {"track", "TRCK", "TRACKNUMBER="}}};

std::string text_at(Fields fields, std::size_t offset, std::size_t size) {
    const auto bytes = fields.slice(offset, size);
    return {bytes.begin(), bytes.end()};
}

/// Takes one zero-ended string of an ID3 frame off the front of `rest`.
std::string take_id3_text(Fields& rest, std::uint64_t encoding) {
    const int width = encoding == 1 || encoding == 2 ? 2 : 1;
    std::size_t size = 0;
    while (rest.big_endian(size, width) != 0) {
        size += width;
    }
    const std::string text = text_at(rest, 0, size);
    rest = rest.from(size + width);
    return encoding == 2 ? "\xFE\xFF" + text : text;
}

void read_id3_frame(Fields header, Fields body, Tags& tags) {
    const std::uint64_t encoding = body.big_endian(0, 1);
    Fields rest = body.from(1);
    if (header.has(0, "APIC") && tags.cover.empty()) {
        tags.cover_type = take_id3_text(rest, 0);
        rest = rest.from(1);            // what it shows
        take_id3_text(rest, encoding);  // its description
        tags.cover = rest.slice(0, rest.size());
    } else if (header.has(0, "COMM")) {
        rest = rest.from(3);            // its language
        take_id3_text(rest, encoding);  // its description
    }
    for (const TagName& name : tag_names) {
        if (header.has(0, name.id3)) {
            tags.texts.emplace(name.ours, take_id3_text(rest, encoding));
        }
    }
}

void read_id3(Fields tag, Tags& tags) {
    constexpr std::size_t header_size = 10;
    const bool has_seven_bit_sizes = tag.big_endian(3, 1) >= 4;
    for (Fields frame = tag.from(header_size); frame.big_endian(0, 1) != 0;) {
        const std::size_t size =
            has_seven_bit_sizes ? frame.seven_bit_size(4) : frame.big_endian(4, 4);
        read_id3_frame(frame, Fields(frame.slice(header_size, size)), tags);
        frame = frame.from(header_size + size);
    }
}

void read_comments(Fields block, Tags& tags) {
    const auto same_letter = [](char given, char upper) {
        return (given & ~0x20) == (upper & ~0x20);
    };
    Fields rest = block.from(4 + block.little_endian(0, 4));  // past the encoder's name
    std::uint64_t count = rest.little_endian(0, 4);
    for (rest = rest.from(4); count > 0 && rest.size() > 0; --count) {
        const std::string comment = text_at(rest, 4, rest.little_endian(0, 4));
        for (const TagName& name : tag_names) {
            if (std::ranges::equal(comment.substr(0, name.comment.size()), name.comment,
                                   same_letter)) {
                tags.texts.emplace(name.ours, comment.substr(name.comment.size()));
            }
        }
        rest = rest.from(4 + comment.size());
    }
}

void read_flac_blocks(Fields file, Tags& tags) {
    constexpr int comments = 4;
    constexpr int picture = 6;
    for (Fields rest = file.from(4); rest.size() > 0;) {
        const std::uint64_t type = rest.big_endian(0, 1);
        const Fields block(rest.slice(4, rest.big_endian(1, 3)));
        if ((type & 0x7F) == comments) {
            read_comments(block, tags);
        } else if ((type & 0x7F) == picture && tags.cover.empty()) {
            tags.cover_type = text_at(block, 8, block.big_endian(4, 4));
            const Fields description = block.from(8 + tags.cover_type.size());
            const Fields image = description.from(4 + description.big_endian(0, 4) + 16);
            tags.cover = image.slice(4, image.big_endian(0, 4));
        }
        const bool is_last = (type & 0x80) != 0;
        rest = rest.from(is_last ? rest.size() : 4 + block.size());
    }
}

}  // namespace

Tags read_tags(std::span<const std::uint8_t> file) {
    Tags tags;
    const Fields whole(file);
    const Fields content = whole.from(id3_size(whole));
    read_id3(Fields(whole.slice(0, id3_size(whole))), tags);
    if (content.has(0, "fLaC")) {
        read_flac_blocks(content, tags);
    } else if (content.has(0, "OggS")) {
        // The comments open the second page.
        const Fields packet = OggPage(OggPage(content).rest).body;
        read_comments(packet.from(packet.has(0, "OpusTags") ? 8 : 7), tags);
    }
    return tags;
}

}  // namespace brightcade::audio
