// Test results in the JUnit XML that CI systems read.
#pragma once

#include <span>
#include <string>

#include "emulator/cli/replay_test.hpp"

namespace brightcade::cli {

[[nodiscard]] std::string junit_report(std::span<const TestResult> results);

}  // namespace brightcade::cli
