#include "emulator/ui/inspect/stop_view.hpp"

#include <fmt/core.h>

#include "runtime/debug/debugger.hpp"

namespace brightcade::ui {
namespace {

constexpr std::size_t max_shown_children = 1000;

std::string stop_reason(const runtime::Stop& stop) {
    switch (stop.reason) {
        case runtime::StopReason::StopStatement: return "Stopped by a STOP statement";
        case runtime::StopReason::Error: return stop.report.message;
        case runtime::StopReason::Breakpoint: return "Stopped at a breakpoint";
        case runtime::StopReason::Step: return "Stopped after a step";
        default: return "Stopped on request";
    }
}

void add_variable_rows(std::vector<VariableRow>& rows,
                       const std::vector<runtime::Variable>& variables, const std::string& parent,
                       int depth, const std::set<std::string>& open) {
    for (const auto& [name, value] : variables) {
        const std::string key = fmt::format("{}\n{}", parent, name);
        const std::size_t count = runtime::child_count(value);
        const bool is_open = count > 0 && open.contains(key);
        rows.push_back({key, depth, name, runtime::summary(value), count > 0, is_open});
        if (is_open) {
            add_variable_rows(rows, runtime::children(value, 0, max_shown_children), key, depth + 1,
                              open);
        }
        if (is_open && count > max_shown_children) {
            rows.push_back(
                {"", depth + 1, "…", fmt::format("{} more", count - max_shown_children)});
        }
    }
}

}  // namespace

StopView describe_stop(const runtime::Debugger& debugger, std::size_t frame,
                       const std::set<std::string>& open) {
    StopView view{.reason = stop_reason(*debugger.stop()),
                  .is_error = debugger.stop()->reason == runtime::StopReason::Error,
                  .selected_frame = frame};
    for (const auto& call : debugger.frames()) {
        view.stack.push_back({call.name, call.path, call.line});
    }
    add_variable_rows(view.variables, debugger.variables(frame), "", 0, open);
    return view;
}

}  // namespace brightcade::ui
