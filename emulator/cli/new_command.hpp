// `brightcade new`: starts a game from the one in assets/files/new_game.
#pragma once

#include <filesystem>

#include "emulator/cli/exit_code.hpp"

namespace brightcade::cli {

/// `folder` must be absent, or hold only hidden files. Throws FileError.
[[nodiscard]] ExitCode start_game(const std::filesystem::path& folder);

}  // namespace brightcade::cli
