// The syntax tree. Its nodes live in an Arena, and point at each other, at the source text and at
// the symbol table, so they need no destructors.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "runtime/syntax/arena.hpp"
#include "runtime/syntax/declared_type.hpp"
#include "runtime/syntax/operator.hpp"
#include "runtime/syntax/token.hpp"

namespace brightcade::runtime::tree {

struct Expression;
struct Function;
struct Statement;
using Node = const Expression*;
using Block = std::span<const Statement>;

/// std::monostate is `invalid`.
using Literal =
    std::variant<std::monostate, bool, std::int32_t, std::int64_t, float, double, std::string_view>;

struct Name {
    const Symbol* symbol;
    std::string_view spelling;
};
struct Unary {
    Operator operation;
    Node operand;
};
struct Binary {
    Operator operation;
    Node left;
    Node right;
};
struct Member {
    Node object;
    const Symbol* name;
    bool is_attribute;  // `@`, not `.`
    bool is_optional;
};
struct Index {
    Node object;
    std::span<const Node> indexes;
    bool is_optional;
};
struct Call {
    Node callee;
    std::span<const Node> arguments;
    bool is_optional;
};
struct ArrayLiteral {
    std::span<const Node> items;
};
struct AssociativeArrayLiteral {
    struct Entry {
        std::string_view key;  // in lower case, unless it was quoted
        Node value;
    };
    std::span<const Entry> entries;
};

struct Expression {
    using Form = std::variant<Literal, Name, Unary, Binary, Member, Index, Call, ArrayLiteral,
                              AssociativeArrayLiteral, const Function*>;

    Position position;
    int height;  // of the tree below, which the parser bounds so that others can recurse
    Form form;

    template <class T>
    [[nodiscard]] const T* as() const {
        return std::get_if<T>(&form);
    }
    template <class T>
    [[nodiscard]] const T* literal() const {
        return std::get_if<T>(as<Literal>());
    }
};

struct Assignment {
    Node target;
    Node value;
};
struct CompoundAssignment {  // `++` and `--` too
    Operator operation;
    Node target;
    Node value;
};
struct CallStatement {
    Node call;
};
struct Dim {
    const Symbol* variable;
    std::span<const Node> bounds;
};
struct Print {
    enum class Kind { Value, Zone, Tab, Position };
    struct Item {
        Kind kind;
        Node value;  // null for a Zone
    };
    Node stream;  // null for the console
    std::span<const Item> items;
    bool ends_line;
};
struct If {
    struct Branch {
        Position position;
        Node condition;
        Block body;
    };
    std::span<const Branch> branches;
    Block otherwise;
};
struct For {
    const Symbol* counter;
    Node start;
    Node limit;
    Node step;  // may be null
    Block body;
    int last_line;
};
struct ForEach {
    const Symbol* item;
    Node collection;
    Block body;
    int last_line;
};
struct While {
    Node condition;
    Block body;
};
enum class LoopKind { For, While };
struct LoopJump {
    LoopKind loop;
    bool is_exit;  // or else `continue`
};
struct Label {
    const Symbol* name;
};
struct Goto {
    const Symbol* label;
};
struct Return {
    Node value;  // may be null
};
struct Try {
    Block body;
    const Symbol* variable;
    Block handler;
};
struct Throw {
    Node value;
};
struct Stop {};
struct End {};

struct Statement {
    using Form = std::variant<Assignment, CompoundAssignment, CallStatement, Dim, Print, If, For,
                              ForEach, While, LoopJump, Label, Goto, Return, Try, Throw, Stop, End>;

    Position position;
    Form form;
};

struct Parameter {
    const Symbol* name;
    DeclaredType type;
    Node default_value;  // may be null
};

/// A name that a function's body uses, so that its variables are known before its code is made.
struct Mention {
    const Symbol* name;
    bool is_assigned;
};

struct Function {
    const Symbol* name = nullptr;  // null if it is anonymous
    std::string_view spelling;
    Position position;
    int last_line = 0;
    std::span<const Parameter> parameters;
    DeclaredType result = DeclaredType::Dynamic;
    Block body;
    std::span<const Mention> mentions;
    int for_depth = 0;  // of the most deeply nested `for`
};

struct Library {
    std::string_view name;
    Position position;
};

struct File {
    const SourceFile* source = nullptr;
    std::vector<const Function*> functions;
    std::vector<Library> libraries;
    Function loose;           // the statements outside any function
    bool ends_early = false;  // in a block or a bracket that more lines could close
};

}  // namespace brightcade::runtime::tree
