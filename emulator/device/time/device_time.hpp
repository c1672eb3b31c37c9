// The units of device time.
#pragma once

#include <chrono>
#include <cstdint>

namespace brightcade::device {

constexpr int frames_per_second = 60;

/// A length of device time, or a moment counted from entering Main. It ticks in thirds of a
/// microsecond, so that both frames and microseconds are exact.
using DeviceTime = std::chrono::duration<std::int64_t, std::ratio<1, 3'000'000>>;

/// Frame N lasts from N/60 s up to (N+1)/60 s.
using FrameNumber = std::int64_t;

constexpr DeviceTime frame_length = DeviceTime(std::chrono::seconds(1)) / frames_per_second;

}  // namespace brightcade::device
