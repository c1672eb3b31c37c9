#include "emulator/audio/headers.hpp"

#include <algorithm>
#include <numeric>

namespace brightcade::audio {
namespace {

constexpr std::size_t chunk_header_size = 8;

void append_text(std::vector<std::uint8_t>& bytes, std::string_view text) {
    bytes.insert(bytes.end(), text.begin(), text.end());
}

void append_size(std::vector<std::uint8_t>& bytes, std::size_t size) {
    for (int shift = 0; shift < 32; shift += 8) {
        bytes.push_back(static_cast<std::uint8_t>(size >> shift));
    }
}

bool has_chunk_name(Fields file, std::size_t offset) {
    const auto name = file.slice(offset, 4);
    return name.size() == 4 &&
           std::ranges::all_of(name, [](std::uint8_t byte) { return byte >= ' ' && byte <= '~'; });
}

}  // namespace

std::span<const std::uint8_t> Fields::slice(std::size_t offset, std::size_t count) const {
    const auto rest = bytes_.subspan(std::min(offset, size()));
    return rest.first(std::min(count, rest.size()));
}

bool Fields::has(std::size_t offset, std::string_view text) const {
    return std::ranges::equal(slice(offset, text.size()), text, {}, {},
                              [](char letter) { return static_cast<std::uint8_t>(letter); });
}

std::uint64_t Fields::little_endian(std::size_t offset, int byte_count) const {
    std::uint64_t value = 0;
    for (std::size_t index = offset + byte_count; index-- > offset;) {
        value = value << 8 | (index < size() ? bytes_[index] : 0);
    }
    return value;
}

std::uint64_t Fields::big_endian(std::size_t offset, int byte_count) const {
    std::uint64_t value = 0;
    for (std::size_t index = offset; index < offset + byte_count; ++index) {
        value = value << 8 | (index < size() ? bytes_[index] : 0);
    }
    return value;
}

std::size_t Fields::seven_bit_size(std::size_t offset) const {
    std::size_t value = 0;
    for (const std::uint8_t seven_bits : slice(offset, 4)) {
        value = value << 7 | (seven_bits & 0x7F);
    }
    return value;
}

OggPage::OggPage(Fields from)
    : position(static_cast<std::int64_t>(from.little_endian(6, 8))), body(from), rest(from) {
    constexpr std::size_t header_size = 27;
    const auto segment_sizes = from.slice(header_size, from.little_endian(header_size - 1, 1));
    const std::size_t start = header_size + segment_sizes.size();
    const std::size_t size =
        std::accumulate(segment_sizes.begin(), segment_sizes.end(), std::size_t{0});
    body = Fields(from.slice(start, size));
    rest = from.from(start + size);
}

WavChunks find_wav_chunks(Fields file) {
    // The RIFF length is not consulted: files in real channels have it wrong.
    WavChunks chunks;
    bool has_data = false;
    for (std::size_t offset = 12; has_chunk_name(file, offset);) {
        std::size_t size = file.little_endian(offset + 4, 4);
        const std::size_t body = offset + chunk_header_size;
        if (file.has(offset, "fmt ") && chunks.format.empty()) {
            chunks.format = file.slice(body, size);
        } else if (file.has(offset, "data") && !has_data) {
            // A writer that could not go back to fill in the length leaves zero, or the maximum.
            size = size == 0 && !has_chunk_name(file, body) ? file.size() : size;
            chunks.data = file.slice(body, size);
            has_data = true;
        }
        // A chunk of odd size should be followed by a zero; some writers leave it out.
        offset = body + size;
        offset += size % 2 == 1 && file.little_endian(offset, 1) <= ' ' ? 1 : 0;
    }
    if (chunks.format.size() < 16 || !has_data) {
        throw SoundError("it is a damaged WAV file, without a format or without samples");
    }
    return chunks;
}

SoundFormat read_wav_format(const WavChunks& chunks) {
    enum Encoding : std::uint16_t {
        Pcm = 1,
        MicrosoftAdpcm = 2,
        Float = 3,
        ALaw = 6,
        MuLaw = 7,
        ImaAdpcm = 0x11,
        Extensible = 0xFFFE
    };
    const Fields fields(chunks.format);
    SoundFormat format{.codec = "wav",
                       .rate = static_cast<int>(fields.little_endian(4, 4)),
                       .channels = static_cast<int>(fields.little_endian(2, 2)),
                       .bits_per_sample = static_cast<int>(fields.little_endian(14, 2))};
    const bool is_extensible = fields.little_endian(0, 2) == Extensible;
    std::size_t block_size = fields.little_endian(12, 2);
    std::size_t samples_per_block = 1;
    switch (fields.little_endian(is_extensible ? 24 : 0, 2)) {
        case Pcm:
        case Float:
        case ALaw:
        case MuLaw: block_size = format.channels * (format.bits_per_sample / 8); break;
        case MicrosoftAdpcm:
        case ImaAdpcm: samples_per_block = fields.little_endian(18, 2); break;
        default: throw SoundError("it is a WAV file in an encoding that can't be decoded");
    }
    if (block_size == 0) {
        throw SoundError("it is a damaged WAV file, whose samples have no size");
    }
    format.samples = static_cast<std::int64_t>(chunks.data.size() / block_size * samples_per_block);
    return format;
}

std::vector<std::uint8_t> wav_header(std::span<const std::uint8_t> format,
                                     std::uint32_t data_bytes) {
    const std::size_t padded_size = format.size() + format.size() % 2;
    std::vector<std::uint8_t> header;
    append_text(header, "RIFF");
    append_size(header, 4 + chunk_header_size + padded_size + chunk_header_size + data_bytes);
    append_text(header, "WAVEfmt ");
    append_size(header, padded_size);
    header.insert(header.end(), format.begin(), format.end());
    header.resize(header.size() + padded_size - format.size());
    append_text(header, "data");
    append_size(header, data_bytes);
    return header;
}

SoundFormat read_flac_format(Fields file) {
    // The stream information: 20 bits of rate, 3 of channels, 5 of depth and 36 of length.
    const std::uint64_t packed = file.big_endian(18, 8);
    const auto samples = static_cast<std::int64_t>(packed & 0xF'FFFF'FFFF);
    if (samples == 0) {
        throw SoundError("it is a FLAC file that does not state its length");
    }
    return {.codec = "flac",
            .rate = static_cast<int>(packed >> 44),
            .channels = static_cast<int>(packed >> 41 & 7) + 1,
            .bits_per_sample = static_cast<int>(packed >> 36 & 31) + 1,
            .samples = samples};
}

SoundFormat read_ogg_format(Fields file) {
    std::int64_t position = 0;
    for (Fields rest = file; rest.has(0, "OggS");) {
        const OggPage page(rest);
        position = std::max(position, page.position);
        rest = page.rest;
    }

    const Fields packet = OggPage(file).body;
    if (packet.has(0, "\x01vorbis")) {
        return {.codec = "vorbis",
                .rate = static_cast<int>(packet.little_endian(12, 4)),
                .channels = static_cast<int>(packet.little_endian(11, 1)),
                .samples = position};
    }
    if (packet.has(0, "OpusHead")) {
        const auto skipped = static_cast<std::int64_t>(packet.little_endian(10, 2));
        return {.codec = "opus",
                .rate = 48'000,
                .channels = static_cast<int>(packet.little_endian(9, 1)),
                .samples = std::max<std::int64_t>(position - skipped, 0)};
    }
    throw SoundError("it is an Ogg file that holds neither Vorbis nor Opus");
}

}  // namespace brightcade::audio
