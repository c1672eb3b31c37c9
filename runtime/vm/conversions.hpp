// Conversions between types, and the names of types.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "runtime/syntax/declared_type.hpp"
#include "runtime/vm/value.hpp"

namespace brightcade::runtime {

/// Cuts toward zero and saturates. NaN gives 0.
template <std::integral Integer>
[[nodiscard]] constexpr Integer saturate(double number) {
    constexpr Integer least = std::numeric_limits<Integer>::min();
    constexpr Integer most = std::numeric_limits<Integer>::max();
    if (number >= static_cast<double>(most)) return most;
    if (number > static_cast<double>(least)) return static_cast<Integer>(number);
    return number < 0 ? least : 0;
}

/// `number`, which must be one, as the C++ type of another width.
template <class Number>
[[nodiscard]] Number number_as(const Value& number) {
    if (number.is(Type::Integer)) return static_cast<Number>(number.integer());
    if (number.is(Type::LongInteger)) return static_cast<Number>(number.long_integer());
    const double real = number.is(Type::Float) ? number.single() : number.real();
    if constexpr (std::integral<Number>) {
        return saturate<Number>(real);
    } else {
        return static_cast<Number>(real);
    }
}

/// What a wrapper holds, or what stands for an object in expressions; any other value as it is.
[[nodiscard]] Value unbox(const Value& value);

/// A wrapper object around an intrinsic value; an object as it is.
[[nodiscard]] Value box(Heap& heap, Value value);

// Each of these unboxes, converts between numbers, and gives nothing for a value of another type.
[[nodiscard]] std::optional<bool> to_boolean(const Value& value);
[[nodiscard]] std::optional<std::int32_t> to_integer(const Value& value);
[[nodiscard]] std::optional<std::int64_t> to_long_integer(const Value& value);
[[nodiscard]] std::optional<float> to_float(const Value& value);
[[nodiscard]] std::optional<double> to_double(const Value& value);
[[nodiscard]] std::optional<std::string> to_text(const Value& value);

/// Converts `value` in place for a variable, parameter or result of a declared type, or raises
/// Type Mismatch.
void convert(Heap& heap, Value& value, DeclaredType type);

/// Raises Type Mismatch for a value that is not of the type named `wanted`.
[[noreturn]] void fail_cast(const Value& value, std::string_view wanted);

/// Whether a condition holds: a Boolean, or a number other than 0. Raises an error for the rest.
[[nodiscard]] bool to_condition(const Value& value);

/// An index into an array: a number, cut toward zero. Raises NonNumericIndex for anything else.
[[nodiscard]] std::int32_t to_index(const Value& index);

/// The name in error messages and in the debugger: "Integer", "roArray".
[[nodiscard]] std::string_view type_name(const Value& value);

/// The name that Type(value, version) gives.
[[nodiscard]] std::string_view script_type_name(const Value& value, std::int32_t version);

}  // namespace brightcade::runtime
