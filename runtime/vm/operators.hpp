// What each operator means, for every type. The interpreter has its own fast paths for the usual
// cases, and these for the rest.
#pragma once

#include <cstdint>
#include <type_traits>

#include "runtime/syntax/operator.hpp"
#include "runtime/vm/value.hpp"

namespace brightcade::runtime {

/// `+`, `-` or `*` on two numbers of one type. Integers wrap.
template <Operator operation, class Number>
[[nodiscard]] constexpr Number add_subtract_or_multiply(Number left, Number right) {
    if constexpr (std::is_integral_v<Number> && std::is_signed_v<Number>) {
        using Bits = std::make_unsigned_t<Number>;
        return static_cast<Number>(
            add_subtract_or_multiply<operation>(static_cast<Bits>(left), static_cast<Bits>(right)));
    } else if constexpr (operation == Operator::Add) {
        return left + right;
    } else if constexpr (operation == Operator::Subtract) {
        return left - right;
    } else {
        return left * right;
    }
}

/// Whether simple_result() applies to two numbers of one type, of which this is the second.
template <Operator operation, class Number>
[[nodiscard]] constexpr bool is_simple(Number right) {
    using enum Operator;
    if (operation == Add || operation == Subtract || operation == Multiply) return true;
    if (operation == Divide) return right != 0 && !std::is_same_v<Number, std::int64_t>;
    if (!std::is_integral_v<Number> || operation == Power) return false;
    if (operation == IntegerDivide || operation == Modulo) return right > 0;
    return operation == And || operation == Or || (right >= 0 && right < 32);
}

/// What apply_operator() gives where no error, overflow or change of type needs a thought.
template <Operator operation, class Number>
[[nodiscard, gnu::always_inline]] inline Value simple_result(Number left, Number right) {
    using enum Operator;
    if constexpr (operation == Divide) {
        using Real = std::conditional_t<std::is_same_v<Number, double>, double, float>;
        return static_cast<Real>(left) / static_cast<Real>(right);
    } else if constexpr (operation <= Multiply || !std::is_integral_v<Number>) {
        return add_subtract_or_multiply<operation>(left, right);
    } else {
        const auto bits = static_cast<std::make_unsigned_t<Number>>(left);
        if (operation == IntegerDivide) return left / right;
        if (operation == Modulo) return left % right;
        if (operation == ShiftLeft) return static_cast<Number>(bits << right);
        if (operation == ShiftRight) return static_cast<Number>(bits >> right);
        return operation == And ? left & right : left | right;
    }
}

/// A comparison of two things of one type.
template <class T>
[[nodiscard, gnu::always_inline]] constexpr bool holds(Operator comparison, const T& left,
                                                       const T& right) {
    switch (comparison) {
        case Operator::Equal: return left == right;
        case Operator::NotEqual: return left != right;
        case Operator::Less: return left < right;
        case Operator::LessEqual: return left <= right;
        case Operator::Greater: return left > right;
        default: return left >= right;
    }
}

/// Any binary operator but a comparison. `and` and `or` have both operands by now.
[[nodiscard]] Value apply_operator(Operator operation, const Value& left, const Value& right);

[[nodiscard]] Value apply_operator(Operator operation, const Value& operand);

[[nodiscard]] bool compare(Operator comparison, const Value& left, const Value& right);

}  // namespace brightcade::runtime
