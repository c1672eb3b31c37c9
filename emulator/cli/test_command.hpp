// `brightcade test`: replays recordings side by side, and compares their frames.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <vector>

#include "emulator/cli/exit_code.hpp"

namespace brightcade::cli {

struct TestOptions {
    /// Recordings, and folders to search for them.
    std::vector<std::filesystem::path> paths;
    bool update = false;
    /// By default, one for each processor.
    std::optional<std::size_t> jobs;
    /// For one recording. By default only a replay that makes no progress is given up.
    std::optional<std::chrono::duration<double>> timeout;
    std::filesystem::path pictures_folder = "test-failures";
    std::filesystem::path junit;
    std::filesystem::path coverage;
};

/// Throws FileError for a path that is missing, or a report that cannot be written.
[[nodiscard]] ExitCode run_tests(const TestOptions& options);

}  // namespace brightcade::cli
