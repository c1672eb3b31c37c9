#include "emulator/audio/sound.hpp"

#include <fmt/core.h>

#include "emulator/audio/backend.hpp"
#include "emulator/audio/headers.hpp"

namespace brightcade::audio {
namespace {

constexpr int min_source_rate = 1'000;
constexpr int max_source_rate = 384'000;
constexpr int max_source_channels = 8;

/// A device plays these, so the refusal should not suggest that the file is at fault.
void refuse_undecodable_formats(Fields file) {
    const bool is_adts = (file.big_endian(0, 2) & 0xFFF6) == 0xFFF0;
    if (is_adts || file.has(4, "ftyp")) {
        throw SoundError("it is an AAC or MP4 file, and that format is not emulated");
    }
    if (file.has(0, "\x30\x26\xB2\x75")) {
        throw SoundError("it is a WMA file, and that format is not emulated");
    }
}

void check_limits(const SoundFormat& format) {
    if (format.rate < min_source_rate || format.rate > max_source_rate || format.channels < 1 ||
        format.channels > max_source_channels) {
        throw SoundError(fmt::format("it is damaged: it claims {} channels at {} Hz",
                                     format.channels, format.rate));
    }
    if (format.samples > std::chrono::seconds(max_sound_length).count() * format.rate) {
        throw SoundError(fmt::format("it is longer than the limit for a sound, {} minutes",
                                     max_sound_length.count()));
    }
}

}  // namespace

Sound::Sound(std::span<const std::uint8_t> file) {
    const Fields content = Fields(file).from(id3_size(Fields(file)));
    std::span<const std::uint8_t> kept = content.slice(0, content.size());
    refuse_undecodable_formats(content);

    if (content.has(0, "RIFF") && content.has(8, "WAVE")) {
        // The decoder gets a well-formed file, whatever was odd about this one.
        const WavChunks chunks = find_wav_chunks(content);
        format_ = read_wav_format(chunks);
        kept = chunks.data;
        bytes_ = wav_header(chunks.format, static_cast<std::uint32_t>(kept.size()));
    } else if (content.has(0, "fLaC")) {
        format_ = read_flac_format(content);
    } else if (content.has(0, "OggS")) {
        format_ = read_ogg_format(content);
    } else {
        kept = kept.subspan(find_first_mp3_frame(content));
        format_ = read_mp3_format(Fields(kept));
    }
    check_limits(format_);
    bytes_.insert(bytes_.end(), kept.begin(), kept.end());
}

SampleTime Sound::length() const {
    return SampleTime{format_.samples * sample_rate / format_.rate};
}

std::vector<Sample> Sound::decode() const {
    return backend::decode(bytes_, length());
}

}  // namespace brightcade::audio
