// Writes the mixer's output as a WAV file.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <span>

#include "emulator/audio/sample.hpp"

namespace brightcade::audio {

/// Streams to `output`, which must be binary and outlive the writer. The caller checks the stream
/// for errors. The format holds about six hours; later samples are left out.
class WavWriter {
public:
    explicit WavWriter(std::ostream& output);

    void write(std::span<const Sample> samples);

    /// Puts the length into the header. Until then, and on a pipe, it reads "as long as can be".
    void finish();

private:
    std::ostream& output_;
    std::uint32_t data_bytes_ = 0;
};

}  // namespace brightcade::audio
