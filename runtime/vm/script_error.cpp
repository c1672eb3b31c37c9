#include "runtime/vm/script_error.hpp"

#include <fmt/core.h>

#include <cstdint>

namespace brightcade::runtime {

ScriptError::ScriptError(ErrorCode code, std::string_view detail)
    : std::runtime_error(
          fmt::format("{}{}{}", standard_message(code), detail.empty() ? "" : " ", detail)),
      code_(code) {}

void fail(ErrorCode code, std::string_view detail) {
    throw ScriptError(code, detail);
}

std::string ErrorReport::headline() const {
    std::string line =
        fmt::format("{} (runtime error &h{:02x})", message, static_cast<std::uint32_t>(code));
    if (!backtrace.empty()) line += fmt::format(" in {}({})", backtrace[0].path, backtrace[0].line);
    return line;
}

std::string ErrorReport::text() const {
    return headline() + "\nBacktrace:\n" + backtrace_text(backtrace);
}

std::string backtrace_text(const std::vector<BacktraceEntry>& backtrace) {
    constexpr std::size_t shown_at_each_end = 50;
    const std::size_t count = backtrace.size();
    std::string text;
    for (std::size_t i = 0; i < count; ++i) {
        if (i == shown_at_each_end && count > 2 * shown_at_each_end) {
            text += fmt::format("... {} more calls ...\n", count - 2 * shown_at_each_end);
            i = count - shown_at_each_end;
        }
        const BacktraceEntry& entry = backtrace[i];
        text += fmt::format("#{:<2} Function {}\n   file/line: {}({})\n", count - 1 - i,
                            entry.function, entry.path, entry.line);
    }
    return text;
}

}  // namespace brightcade::runtime
