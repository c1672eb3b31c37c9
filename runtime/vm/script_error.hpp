// Runtime errors: how native code raises one, and how an uncaught one is reported.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/syntax/error_code.hpp"

namespace brightcade::runtime {

/// A BrightScript runtime error. A script can catch any but OutOfMemory and Stop.
class ScriptError : public std::runtime_error {
public:
    /// The message is the device's for `code`, followed by `detail`.
    explicit ScriptError(ErrorCode code, std::string_view detail = {});

    [[nodiscard]] ErrorCode code() const { return code_; }

private:
    ErrorCode code_;
};

/// Throws a ScriptError, from out of line so that the caller's fast path stays small.
[[noreturn, gnu::cold]] void fail(ErrorCode code, std::string_view detail = {});

struct BacktraceEntry {
    std::string function;  // such as "ratio(n As Integer) As Float"
    std::string path;
    int line = 0;
};

/// An error that ended a run, or that stopped it in the debugger. Plain data, for any thread.
struct ErrorReport {
    ErrorCode code = ErrorCode::NormalEnd;
    std::string message;
    std::vector<BacktraceEntry> backtrace;  // innermost call first

    /// "Divide by Zero. (runtime error &h14) in pkg:/source/main.brs(9)", without a line end.
    [[nodiscard]] std::string headline() const;

    /// The headline, "Backtrace:" and the calls, each line with its end.
    [[nodiscard]] std::string text() const;
};

/// Two lines for each call, as a device writes them. The middle of a very deep stack is left out.
[[nodiscard]] std::string backtrace_text(const std::vector<BacktraceEntry>& backtrace);

}  // namespace brightcade::runtime
