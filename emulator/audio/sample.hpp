// The one format in which sound is mixed and leaves a device: 16-bit stereo at 48 kHz.
#pragma once

#include <chrono>
#include <cstdint>

namespace brightcade::audio {

inline constexpr int sample_rate = 48'000;
inline constexpr int samples_per_frame = sample_rate / 60;

struct Sample {
    std::int16_t left = 0;
    std::int16_t right = 0;

    bool operator==(const Sample&) const = default;
};

/// A length, or a point of device time, counted in samples.
using SampleTime = std::chrono::duration<std::int64_t, std::ratio<1, sample_rate>>;

}  // namespace brightcade::audio
