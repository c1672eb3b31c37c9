// Conditional compilation: #const, #if, #else if, #else, #end if and #error.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/syntax/diagnostic.hpp"

namespace brightcade::runtime {

using Constants = std::map<std::string, bool>;

/// Follows the directives of one file, and so knows which of its lines are code.
class Directives {
public:
    Directives(const SourceFile& file, const Constants& constants, Diagnostics& diagnostics);

    /// Takes a line that starts with `#`, without the `#`.
    void read(std::string_view line, Position position);

    /// Reports each #if that is still open at the end of the file.
    void finish();

    [[nodiscard]] bool is_skipping() const { return !open_.empty() && !open_.back().is_taken; }

private:
    struct Conditional {
        Position position;
        bool is_taken = false;
        bool is_decided = false;  // no later branch can be taken
        bool has_else = false;
    };

    void define(std::string_view rest);
    void start_branch(std::string_view condition);
    bool evaluate(std::string_view condition);
    void error(ErrorCode code, std::string detail);

    const SourceFile& file_;
    Diagnostics& diagnostics_;
    Constants constants_;  // by lower-case name
    std::vector<Conditional> open_;
    Position position_;
};

}  // namespace brightcade::runtime
