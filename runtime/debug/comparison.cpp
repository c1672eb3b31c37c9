#include "runtime/debug/comparison.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/vm/conversions.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/wrappers.hpp"

namespace brightcade::runtime {
namespace {

/// The opcodes from `first` on have the operators in their own order.
Operator operator_of(Opcode opcode, Opcode first) {
    return static_cast<Operator>(static_cast<int>(Operator::Equal) + static_cast<int>(opcode) -
                                 static_cast<int>(first));
}

const Value& plain(const Value& value) {
    return value.is_kind(CellKind::Wrapper) ? value.object<Wrapper>().value() : value;
}

Comparison compare_numbers(Operator comparison, double left, double right) {
    const bool outcome = holds(comparison, left, right);
    const double gap = std::abs(left - right) + (outcome == holds(comparison, 0, 0) ? 1 : 0);
    return {outcome, comparison > Operator::NotEqual, std::isfinite(gap) ? gap : 0};
}

Comparison compare_texts(Operator comparison, std::string_view left, std::string_view right) {
    const auto shared = std::ranges::mismatch(left, right).in1 - left.begin();
    const auto rest = std::max(std::ssize(left), std::ssize(right)) - shared;
    return {holds(comparison, left, right), false, static_cast<double>(rest)};
}

std::optional<Comparison> compare_values(Operator comparison, const Value& first,
                                         const Value& second) {
    const Value& left = plain(first);
    const Value& right = plain(second);
    if (left.is_number() && right.is_number())
        return compare_numbers(comparison, *to_double(left), *to_double(right));
    if (left.is_string() && right.is_string())
        return compare_texts(comparison, left.text(), right.text());
    if (left.is(Type::Boolean) && right.is(Type::Boolean))
        return Comparison{holds(comparison, left.boolean(), right.boolean())};
    return std::nullopt;
}

}  // namespace

bool is_comparison(Opcode opcode) {
    return (opcode >= Opcode::JumpEqual && opcode <= Opcode::TestNotEqual) ||
           opcode == Opcode::Compare || opcode == Opcode::JumpTrue ||
           opcode == Opcode::JumpInvalid || opcode == Opcode::ShortCircuit;
}

std::optional<Comparison> foresee_comparison(Opcode opcode, Operands operands) {
    if (opcode == Opcode::Compare)
        return compare_values(static_cast<Operator>(operands.immediate()), operands.b(),
                              operands.c());
    const Value& left = operands.a();
    if (opcode == Opcode::JumpInvalid) return Comparison{equals_invalid(left)};
    if (opcode < Opcode::JumpEqual) return compare_values(Operator::Equal, left, true);
    if (opcode < Opcode::JumpEqualInteger)
        return compare_values(operator_of(opcode, Opcode::JumpEqual), left, operands.b());
    if (opcode < Opcode::TestEqual)
        return compare_values(operator_of(opcode, Opcode::JumpEqualInteger), left,
                              operands.immediate());
    return compare_values(operator_of(opcode, Opcode::TestEqual), left,
                          *operands.instruction->constant);
}

}  // namespace brightcade::runtime
