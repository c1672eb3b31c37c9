// Notices when a channel's files change on disk. It polls, on a thread of its own.
#pragma once

#include <atomic>
#include <filesystem>
#include <thread>
#include <vector>

namespace brightcade::ui {

class FileWatch {
public:
    using Paths = std::vector<std::filesystem::path>;

    /// Files or folders. What lies under `ignored`, such as the data folder, does not count.
    FileWatch(Paths paths, std::filesystem::path ignored);

    [[nodiscard]] const Paths& paths() const { return paths_; }

    /// True once for each change, after the files have come to rest.
    [[nodiscard]] bool take_change() { return has_changed_.exchange(false); }

private:
    void poll(const std::stop_token& stop, std::size_t reported);
    [[nodiscard]] std::size_t fingerprint() const;

    Paths paths_;
    std::filesystem::path ignored_;
    std::atomic<bool> has_changed_ = false;
    std::jthread thread_;
};

}  // namespace brightcade::ui
