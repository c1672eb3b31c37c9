// The commands and their options. This is the only part that knows CLI11.
#pragma once

#include <string>
#include <vector>

#include "emulator/cli/exit_code.hpp"

namespace brightcade::cli {

/// Runs the command that the arguments name, or `run`. Throws, with a message for the user, on
/// wrong usage and on a file that cannot be loaded.
[[nodiscard]] ExitCode run_command_line(std::vector<std::string> arguments);

}  // namespace brightcade::cli
