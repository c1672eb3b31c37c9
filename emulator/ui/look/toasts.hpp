// Short messages that show over the game for a few seconds.
#pragma once

#include <chrono>
#include <mutex>
#include <string>
#include <vector>

struct ImRect;

namespace brightcade::ui {

/// Any thread may add to them.
class Toasts {
public:
    /// Replaces the last message that was no error.
    void inform(std::string text);
    /// Stays for longer, and also goes to standard error.
    void complain(std::string text);

    /// Drops those whose time is up. True if there is something new to draw.
    bool update();
    void draw(const ImRect& over);

private:
    struct Toast {
        std::string text;
        bool is_error = false;
        std::chrono::steady_clock::time_point end;
    };

    void add(std::string text, bool is_error, std::chrono::seconds duration);

    std::mutex mutex_;
    std::vector<Toast> toasts_;
    bool has_changed_ = false;
};

}  // namespace brightcade::ui
