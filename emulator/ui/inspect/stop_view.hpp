// Describes a stopped script for the window. For the script thread only.
#pragma once

#include <set>

#include "emulator/ui/inspect/debug_session.hpp"

namespace brightcade::runtime {
class Debugger;
}

namespace brightcade::ui {

/// `open` holds the keys of the variables whose children are wanted.
[[nodiscard]] StopView describe_stop(const runtime::Debugger& debugger, std::size_t frame,
                                     const std::set<std::string>& open);

}  // namespace brightcade::ui
