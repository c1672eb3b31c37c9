// Source text to tokens.
#pragma once

#include <vector>

#include "runtime/syntax/directives.hpp"
#include "runtime/syntax/token.hpp"

namespace brightcade::runtime {

/// The tokens of the lines that `#if` leaves in, ending in LineEnd and EndOfFile. Comments are
/// dropped, `end if` and the like are one token, and any word after `.` or `@` is a Name. A
/// Malformed token has been reported already.
[[nodiscard]] std::vector<Token> tokenize(const SourceFile& file, const Constants& constants,
                                          SymbolTable& symbols, Diagnostics& diagnostics);

}  // namespace brightcade::runtime
