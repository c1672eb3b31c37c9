// `brightcade check`: compiles a channel without running it.
#pragma once

#include <filesystem>
#include <vector>

#include "emulator/cli/exit_code.hpp"

namespace brightcade::cli {

/// Writes every fault to standard error. Throws FileError.
[[nodiscard]] ExitCode check_channel(const std::vector<std::filesystem::path>& channel);

}  // namespace brightcade::cli
