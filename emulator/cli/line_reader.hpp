// Lines from standard input: with editing and history from a terminal, and as they are from a pipe.
#pragma once

#include <atomic>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace brightcade::cli {

class LineReader {
public:
    /// History is kept in `history_file`, if one is named. Make the reader before other threads:
    /// on a terminal it sets the locale's character type.
    explicit LineReader(std::filesystem::path history_file = {});
    ~LineReader();
    LineReader(const LineReader&) = delete;
    LineReader& operator=(const LineReader&) = delete;

    [[nodiscard]] static bool is_terminal();

    /// Shows `prompt`, and waits for a line. Nothing at the end of the input, or on a cancel.
    [[nodiscard]] std::optional<std::string> read(std::string_view prompt);

    /// From any thread: makes the read in progress, or the next one, give up.
    void cancel() { is_cancelled_ = true; }

    /// Whether a cancel has come since the last call.
    bool take_cancel() { return is_cancelled_.exchange(false); }

private:
    struct Editor;

    [[nodiscard]] std::optional<char> read_byte();

    std::atomic<bool> is_cancelled_ = false;
    std::string unread_;
    std::size_t unread_from_ = 0;
    std::unique_ptr<Editor> editor_;  // null unless both ends are a terminal
};

}  // namespace brightcade::cli
