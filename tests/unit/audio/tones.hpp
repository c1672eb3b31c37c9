// Builds sound files for the tests, and measures what comes back.
#pragma once

#include <cmath>
#include <fstream>
#include <iterator>
#include <numbers>
#include <string>

#include "emulator/audio/sound.hpp"

namespace tones {

using brightcade::audio::Sample;
using brightcade::audio::Sound;

inline std::string number(std::uint32_t value, int byte_count) {
    std::string bytes;
    for (int index = 0; index < byte_count; ++index) {
        bytes += static_cast<char>(value >> (8 * index));
    }
    return bytes;
}

inline std::string chunk(const std::string& name, const std::string& body) {
    return name + number(body.size(), 4) + body;
}

inline std::string format_chunk(int rate, int channels, int bits) {
    const int block = channels * bits / 8;
    return chunk("fmt ", number(1, 2) + number(channels, 2) + number(rate, 4) +
                             number(rate * block, 4) + number(block, 2) + number(bits, 2));
}

inline std::string wav(const std::string& chunks) {
    return chunk("RIFF", "WAVE" + chunks);
}

/// A quarter of a second at 441 Hz.
inline std::string sine(int rate, int channels, int bits) {
    std::string bytes;
    for (int index = 0; index < rate / 4 * channels; ++index) {
        const int sample = index / channels;
        const auto level =
            static_cast<int>(12'000 * std::sin(2 * std::numbers::pi * 441 * sample / rate));
        bytes += bits == 8 ? number(level / 256 + 128, 1) : number(level << (bits - 16), bits / 8);
    }
    return bytes;
}

inline std::span<const std::uint8_t> bytes_of(const std::string& file) {
    return {reinterpret_cast<const std::uint8_t*>(file.data()), file.size()};
}

inline Sound load(const std::string& file) {
    return Sound(bytes_of(file));
}

inline std::string read_file(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

inline std::string fixture(const std::string& name) {
    return read_file(SOURCE_FOLDER "/tests/unit/audio/files/" + name);
}

/// The amplitude of the part of `samples` that is at 441 Hz.
inline double amplitude(std::span<const Sample> samples) {
    double in_phase = 0;
    double quadrature = 0;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double phase = 2 * std::numbers::pi * 441 * static_cast<double>(index) / 48'000;
        in_phase += samples[index].left * std::sin(phase);
        quadrature += samples[index].right * std::cos(phase);
    }
    return 2 * std::hypot(in_phase, quadrature) / static_cast<double>(samples.size());
}

}  // namespace tones
