// One test: a recording, replayed on an emulator of its own.
#pragma once

#include <atomic>
#include <chrono>
#include <filesystem>
#include <string>
#include <vector>

#include "emulator/cli/test_command.hpp"

namespace brightcade::cli {

class CoverageReport;

enum class Verdict { Passed, Updated, Failed, Unreadable, Skipped };

struct TestResult {
    std::filesystem::path recording;
    Verdict verdict = Verdict::Skipped;
    /// One line.
    std::string summary = "interrupted";
    std::vector<std::string> details;
    std::chrono::duration<double> time{};
    /// Its script thread is stuck in a native call, so the program cannot exit in the usual way.
    bool is_stuck = false;
};

/// What the tests of one run share.
struct TestContext {
    const TestOptions& options;
    /// Null unless coverage is wanted.
    CoverageReport* coverage = nullptr;
    std::atomic<bool> is_interrupted = false;
};

/// The pictures of a failure are named `name`-expected.png, and so on.
[[nodiscard]] TestResult run_replay_test(const std::filesystem::path& recording,
                                         const std::string& name, TestContext& context);

}  // namespace brightcade::cli
