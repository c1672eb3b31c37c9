// `brightcade run`: one emulator, with or without its window.
#pragma once

#include "emulator/cli/exit_code.hpp"
#include "emulator/cli/run_options.hpp"

namespace brightcade::cli {

/// Throws FileError for a file that cannot be loaded.
[[nodiscard]] ExitCode run_channel(const RunOptions& options);

}  // namespace brightcade::cli
