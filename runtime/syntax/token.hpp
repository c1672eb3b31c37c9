// Tokens, and the table that folds and interns every word once.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>

#include "runtime/syntax/source.hpp"

namespace brightcade::runtime {

// clang-format off
enum class TokenKind : std::uint8_t {
    EndOfFile, LineEnd, Colon, Malformed, Name, Number, Text,

    LeftParenthesis, RightParenthesis, LeftBracket, RightBracket, LeftBrace, RightBrace,
    Comma, Semicolon, Hash, Dot, At,
    OptionalDot, OptionalAt, OptionalBracket, OptionalParenthesis,

    Plus, Minus, Star, Slash, Backslash, Caret, ShiftLeft, ShiftRight,
    Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual,
    PlusEqual, MinusEqual, StarEqual, SlashEqual, BackslashEqual, ShiftLeftEqual, ShiftRightEqual,

    // Reserved words. Others that the grammar uses, such as `try` and `mod`, are Names.
    And, Dim, Each, Else, ElseIf, End, EndFor, EndFunction, EndIf, EndTry, EndWhile, Exit,
    ExitWhile, False, For, Function, Goto, If, Invalid, Let, LineNumber, Next, Not, Or, Print,
    Remark, Return, Step, Stop, Sub, Then, Throw, To, True, While,
};
// clang-format on

/// A word in lower case. Equal words are the same Symbol.
struct Symbol {
    std::string text;
    std::uint32_t id = 0;  // counts from 0, for tables
    TokenKind kind = TokenKind::Name;
};

class SymbolTable {
public:
    SymbolTable();

    /// `word` is in any case.
    const Symbol& intern(std::string_view word);

    [[nodiscard]] std::size_t size() const { return symbols_.size(); }

private:
    Symbol& find_or_add(std::string_view word);

    std::deque<Symbol> symbols_;
    std::unordered_map<std::string_view, Symbol*> by_text_;
    std::string folded_;
};

struct Token {
    TokenKind kind = TokenKind::EndOfFile;
    Position position;
    std::string_view text;           // as in the source
    const Symbol* symbol = nullptr;  // for a word

    [[nodiscard]] bool is_name(std::string_view word) const {
        return kind == TokenKind::Name && symbol->text == word;
    }
};

}  // namespace brightcade::runtime
