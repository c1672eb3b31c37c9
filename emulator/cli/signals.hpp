// Ctrl-C and SIGTERM, as something to ask about rather than to be interrupted by.
#pragma once

#include <csignal>
#include <ctime>
#include <optional>

#include "emulator/cli/exit_code.hpp"

namespace brightcade::cli {

/// Make it before any thread, so that every thread leaves the signals to it.
class Signals {
public:
    Signals() {
        sigemptyset(&watched_);
        sigaddset(&watched_, SIGINT);
        sigaddset(&watched_, SIGTERM);
        pthread_sigmask(SIG_BLOCK, &watched_, nullptr);
    }

    /// The exit code for a signal that has come since the last call.
    [[nodiscard]] std::optional<ExitCode> take() const {
        const std::timespec at_once{};
        switch (sigtimedwait(&watched_, nullptr, &at_once)) {
            case SIGINT: return ExitCode::Interrupted;
            case SIGTERM: return ExitCode::Terminated;
            default: return std::nullopt;
        }
    }

private:
    sigset_t watched_{};
};

}  // namespace brightcade::cli
