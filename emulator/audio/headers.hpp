// Reads the format and length of sound files from their headers, for this layer only.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "emulator/audio/sound.hpp"

namespace brightcade::audio {

/// Fields of a file. Whatever lies past its end reads as zero.
class Fields {
public:
    explicit Fields(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

    [[nodiscard]] std::size_t size() const { return bytes_.size(); }
    [[nodiscard]] std::span<const std::uint8_t> slice(std::size_t offset, std::size_t count) const;
    [[nodiscard]] Fields from(std::size_t offset) const { return Fields(slice(offset, size())); }
    [[nodiscard]] bool has(std::size_t offset, std::string_view text) const;
    [[nodiscard]] std::uint64_t little_endian(std::size_t offset, int byte_count) const;
    [[nodiscard]] std::uint64_t big_endian(std::size_t offset, int byte_count) const;
    /// ID3's sizes: four bytes of seven bits each.
    [[nodiscard]] std::size_t seven_bit_size(std::size_t offset) const;

private:
    std::span<const std::uint8_t> bytes_;
};

/// The page of an Ogg file that `from` starts with.
struct OggPage {
    explicit OggPage(Fields from);

    std::int64_t position;  // how many samples the stream has reached, or -1
    Fields body;
    Fields rest;
};

/// The two parts of a WAV file that matter.
struct WavChunks {
    std::span<const std::uint8_t> format;
    std::span<const std::uint8_t> data;
};

// These throw SoundError.
[[nodiscard]] WavChunks find_wav_chunks(Fields file);
[[nodiscard]] SoundFormat read_wav_format(const WavChunks& chunks);
[[nodiscard]] SoundFormat read_flac_format(Fields file);
[[nodiscard]] SoundFormat read_ogg_format(Fields file);
[[nodiscard]] SoundFormat read_mp3_format(Fields file);

/// Where the first MP3 frame starts: past tags, and past any junk.
[[nodiscard]] std::size_t find_first_mp3_frame(Fields file);

/// The size of the ID3 tags at the start of a file.
[[nodiscard]] std::size_t id3_size(Fields file);

/// What precedes the samples in a well-formed WAV file with that format chunk.
[[nodiscard]] std::vector<std::uint8_t> wav_header(std::span<const std::uint8_t> format,
                                                   std::uint32_t data_bytes);

}  // namespace brightcade::audio
