// Source files, and places in them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace brightcade::runtime {

class SourceFile {
public:
    /// `path` is the name that the script knows, such as "pkg:/source/main.brs". `bytes` may be in
    /// any encoding that decode_text() reads, with any line ends.
    SourceFile(std::string path, std::string_view bytes);

    [[nodiscard]] const std::string& path() const { return path_; }

    /// UTF-8, with LF line ends.
    [[nodiscard]] const std::string& text() const { return text_; }

    [[nodiscard]] int line_count() const { return static_cast<int>(line_starts_.size()); }

    /// A line without its end, counted from 1; empty if there is no such line.
    [[nodiscard]] std::string_view line(int number) const;

private:
    std::string path_;
    std::string text_;
    std::vector<std::uint32_t> line_starts_;
};

/// A line of the running program. Cheap to take and to keep; valid as long as its Vm.
struct SourceLocation {
    std::string_view path;
    int line = 0;

    /// Such as "pkg:/source/main.brs:12".
    [[nodiscard]] std::string text() const;

    /// As a device writes it: "pkg:/source/main.brs(12)".
    [[nodiscard]] std::string device_text() const;

    bool operator==(const SourceLocation&) const = default;
};

/// Where a token starts. Both count from 1; the column counts bytes.
struct Position {
    int line = 0;
    int column = 0;
};

}  // namespace brightcade::runtime
