// `brightcade repl`: the BrightScript> prompt, on a headless device.
#pragma once

#include "emulator/cli/exit_code.hpp"

namespace brightcade::cli {

[[nodiscard]] ExitCode run_prompt();

}  // namespace brightcade::cli
