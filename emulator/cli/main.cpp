#include <csignal>
#include <exception>

#include "emulator/cli/command_line.hpp"
#include "emulator/cli/terminal.hpp"

int main(int argument_count, char** arguments) {
    using brightcade::cli::ExitCode;

    // A closed pipe and a full quota are to come as failed writes, which can be reported.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return static_cast<int>(
            brightcade::cli::run_command_line({arguments + 1, arguments + argument_count}));
    } catch (const std::exception& error) {
        brightcade::cli::tell_user(error.what());
        return static_cast<int>(ExitCode::BadInput);
    }
}
