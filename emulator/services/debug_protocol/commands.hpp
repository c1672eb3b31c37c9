// Carries out the debug protocol's requests on the debugger core. It knows no socket and no
// device, and runs on the script thread.
#pragma once

#include <optional>
#include <string>

#include "emulator/services/debug_protocol/wire.hpp"
#include "runtime/debug/debugger.hpp"

namespace brightcade::services {

struct CommandResult {
    /// The response, and any updates that follow it.
    std::string packets;
    /// What a statement printed.
    std::string output;
    /// How the script is to go on, if it is.
    std::optional<runtime::Resume> resume;
};

/// Answers any request, however malformed. For EXIT_CHANNEL, ending the run is up to the caller.
[[nodiscard]] CommandResult carry_out(const DebugRequest& request, runtime::Debugger& debugger);

[[nodiscard]] std::string stopped_update(const runtime::Stop& stop);

}  // namespace brightcade::services
