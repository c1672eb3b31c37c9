#include "emulator/cli/check_command.hpp"

#include "emulator/cli/terminal.hpp"
#include "emulator/device/package/package.hpp"
#include "emulator/device/package/sources.hpp"

namespace brightcade::cli {

ExitCode check_channel(const std::vector<std::filesystem::path>& channel) {
    const auto package = device::Package::open(channel);
    device::Sources sources = device::read_sources(*package);
    for (const std::string& warning : sources.warnings) {
        tell_user("warning: " + warning);
    }
    bool has_errors = false;
    for (const runtime::Diagnostic& fault : device::check_sources(*package, std::move(sources))) {
        write_diagnostics(fault.text());
        has_errors |= fault.severity == runtime::Severity::Error;
    }
    return has_errors ? ExitCode::Failure : ExitCode::Success;
}

}  // namespace brightcade::cli
