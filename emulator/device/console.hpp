// The text that a device prints.
#pragma once

#include <string>

namespace brightcade::device {

enum class ConsoleKind {
    Output,    // what the script prints: any piece of a line, or several lines
    Warning,   // whole lines: the script goes on
    Error,     // whole lines: why the channel did not start, or why it ended
    Notice,    // whole lines: Brightcade's own remarks
    Debugger,  // the debug console's replies
};

struct ConsoleText {
    ConsoleKind kind = ConsoleKind::Output;
    std::string text;
};

}  // namespace brightcade::device
