// The types that `as`, or a suffix on a name, can declare.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace brightcade::runtime {

/// Boolean to String have the numbers of the value Types of the same names.
enum class DeclaredType : std::uint8_t {
    Dynamic,
    Void,
    Boolean,
    Integer,
    LongInteger,
    Float,
    Double,
    Function,
    String,
    Object,
    Interface,
};

constexpr std::array<std::string_view, 11> declared_type_names{
    "Dynamic", "Void",     "Boolean", "Integer", "LongInteger", "Float",
    "Double",  "Function", "String",  "Object",  "Interface"};

constexpr std::string_view name_of(DeclaredType type) {
    return declared_type_names[static_cast<std::size_t>(type)];
}

/// The type that the last character of a variable's name fixes, if any.
constexpr DeclaredType type_of_suffix(char last) {
    switch (last) {
        case '$': return DeclaredType::String;
        case '%': return DeclaredType::Integer;
        case '&': return DeclaredType::LongInteger;
        case '!': return DeclaredType::Float;
        case '#': return DeclaredType::Double;
        default: return DeclaredType::Dynamic;
    }
}

}  // namespace brightcade::runtime
