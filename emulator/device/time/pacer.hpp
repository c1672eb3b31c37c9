// Paces device time against real time. It decides when a frame is due; the caller does the waiting.
#pragma once

#include <chrono>

#include "emulator/device/time/device_time.hpp"

namespace brightcade::device {

class Pacer {
public:
    using Moment = std::chrono::steady_clock::time_point;

    /// A host that is further behind than this carries on from there, rather than sprint.
    static constexpr std::chrono::milliseconds longest_lag{100};

    /// Counts from `now`: after a pause, or when the speed changes.
    void restart(Moment now) { due_ = now; }

    /// When the frame that has just been computed should end, in real time.
    [[nodiscard]] Moment end_of_frame(Moment now, double speed) {
        const std::chrono::duration<double> length(1.0 / frames_per_second / speed);
        due_ += std::chrono::duration_cast<Moment::duration>(length);
        if (now - due_ > longest_lag || length.count() == 0) {
            due_ = now;
        }
        return due_;
    }

private:
    Moment due_;
};

}  // namespace brightcade::device
