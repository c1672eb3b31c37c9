#include <algorithm>
#include <utility>

#include "runtime/compiler/function_compiler.hpp"

namespace brightcade::runtime {
namespace {

/// How many items of a literal are held in temporaries at once.
constexpr std::size_t literal_batch = 48;

/// The opcodes of a binary operator: for a register, an Integer and another constant on its right.
struct OperatorOpcodes {
    Opcode with_register;
    std::optional<Opcode> with_integer;
    std::optional<Opcode> with_constant;
};

OperatorOpcodes opcodes_of(Operator operation) {
    using enum Opcode;
    switch (operation) {
        case Operator::Add: return {Add, AddInteger, AddConstant};
        case Operator::Subtract: return {Subtract, SubtractInteger, SubtractConstant};
        case Operator::Multiply: return {Multiply, MultiplyInteger, MultiplyConstant};
        case Operator::Divide: return {Divide, DivideInteger, DivideConstant};
        case Operator::IntegerDivide: return {IntegerDivide, IntegerDivideInteger};
        case Operator::Modulo: return {Modulo, ModuloInteger};
        case Operator::Power: return {Power};
        case Operator::ShiftLeft: return {ShiftLeft, ShiftLeftInteger};
        case Operator::ShiftRight: return {ShiftRight, ShiftRightInteger};
        case Operator::And: return {And, AndInteger};
        case Operator::Or: return {Or, OrInteger};
        case Operator::Negate: return {Negate};
        case Operator::Plus: return {Plus};
        case Operator::Not: return {Not};
        default: return {Compare};
    }
}

}  // namespace

Operand FunctionCompiler::evaluate(tree::Node node, Destination destination) {
    const int outer_line = std::exchange(line_, node->position.line);
    emitter_.set_line(line_);
    const Operand result =
        std::visit([&](const auto& form) { return evaluate(form, destination); }, node->form);
    emitter_.set_line(line_ = outer_line);
    return result;
}

Operand FunctionCompiler::load_constant(const Value* constant, Destination destination) {
    const Operand result = emitter_.compute(Opcode::LoadConstant, destination);
    emitter_.last().constant = constant;
    return result;
}

Operand FunctionCompiler::move(Operand value, Destination destination) {
    if (!destination || *destination == value.place) return value;
    return emitter_.compute(Opcode::Move, destination, value);
}

/// A value that was just evaluated, in the topmost temporary.
Operand FunctionCompiler::in_temporary(Operand value) {
    return value.is_temporary ? value : emitter_.compute(Opcode::Move, {}, value);
}

/// Evaluates into a row of new temporaries, and returns the first.
Register FunctionCompiler::push_all(std::span<const tree::Node> nodes) {
    const Register first = emitter_.next_temporary();
    for (const tree::Node node : nodes)
        in_temporary(evaluate(node));
    return first;
}

/// Emits an instruction that takes all the temporaries from `first` on.
Operand FunctionCompiler::gather(Opcode opcode, Register first, Destination destination) {
    const Register count(emitter_.next_temporary().number() - first.number());
    emitter_.release_from(first);
    return emitter_.compute(opcode, destination, first, count);
}

Operand FunctionCompiler::evaluate(const tree::Literal& literal, Destination destination) {
    return load_constant(builder_.constant(literal), destination);
}

Operand FunctionCompiler::evaluate(const tree::Name& name, Destination destination) {
    if (const Register* variable = find_variable(*name.symbol)) return move(*variable, destination);
    return load_constant(builder_.value_of(*name.symbol), destination);
}

Operand FunctionCompiler::evaluate(const tree::Unary& unary, Destination destination) {
    return emitter_.compute(opcodes_of(unary.operation).with_register, destination,
                            evaluate(unary.operand));
}

Operand FunctionCompiler::evaluate(const tree::Binary& binary, Destination destination) {
    const bool is_logical = binary.operation == Operator::And || binary.operation == Operator::Or;
    if (is_logical && binary.right->literal<std::int32_t>() == nullptr)
        return logical(binary, destination);
    return operate(binary.operation, evaluate(binary.left), binary.right, destination);
}

Operand FunctionCompiler::operate(Operator operation, Operand left, tree::Node right,
                                  Destination destination) {
    const OperatorOpcodes opcodes = opcodes_of(operation);
    Operand result;
    if (const auto* number = right->literal<std::int32_t>();
        number != nullptr && opcodes.with_integer) {
        result = emitter_.compute(*opcodes.with_integer, destination, left);
        emitter_.last().numbers.immediate = *number;
    } else if (const auto* literal = right->as<tree::Literal>();
               literal != nullptr && opcodes.with_constant) {
        result = emitter_.compute(*opcodes.with_constant, destination, left);
        emitter_.last().constant = builder_.constant(*literal);
    } else {
        result = emitter_.compute(opcodes.with_register, destination, left, evaluate(right));
        emitter_.last().numbers.immediate = static_cast<std::int32_t>(operation);
    }
    return result;
}

/// Only the left value can tell whether `and` and `or` short-circuit or work on bits.
Operand FunctionCompiler::logical(const tree::Binary& binary, Destination destination) {
    Label end;
    const Operand left = in_temporary(evaluate(binary.left));
    emitter_.jump(Opcode::ShortCircuit, end, left.place, {}, binary.operation == Operator::Or);
    const Operand result = operate(binary.operation, left, binary.right, {});
    emitter_.place(end);
    return move(result, destination);
}

/// For an optional operator: if `value` is invalid, so is `result`, and control goes to `end`.
void FunctionCompiler::skip_if_invalid(Operand value, Register result, Label& end) {
    Instruction& skip = emitter_.jump(Opcode::SkipChain, end, result, value.place);
    if (value.is_temporary) skip.flags |= Instruction::ConsumesB;
}

Operand FunctionCompiler::read_member(Operand object, const tree::Member& member,
                                      Destination destination) {
    const Operand result = emitter_.compute(
        member.is_attribute ? Opcode::GetAttribute : Opcode::GetMember, destination, object);
    emitter_.last().site = &builder_.member_site(member.name->text);
    return result;
}

Operand FunctionCompiler::evaluate(const tree::Member& member, Destination destination) {
    const Register first_free = emitter_.next_temporary();
    const Operand object = evaluate(member.object);
    Label end;
    if (member.is_optional) skip_if_invalid(object, destination.value_or(first_free), end);
    const Operand result = read_member(object, member, destination);
    emitter_.place(end);
    return result;
}

Operand FunctionCompiler::element(Operand container, tree::Node index, bool is_later,
                                  Destination destination) {
    const auto* const number = index->literal<std::int32_t>();
    const Operand result =
        number != nullptr
            ? emitter_.compute(Opcode::GetIndexInteger, destination, container)
            : emitter_.compute(Opcode::GetIndex, destination, container, evaluate(index));
    if (number != nullptr) emitter_.last().numbers.immediate = *number;
    if (is_later) emitter_.last().flags |= Instruction::Variant;
    return result;
}

Operand FunctionCompiler::evaluate(const tree::Index& index, Destination destination) {
    const Register first_free = emitter_.next_temporary();
    Operand result = evaluate(index.object);
    Label end;
    if (index.is_optional) skip_if_invalid(result, destination.value_or(first_free), end);
    for (std::size_t i = 0; i < index.indexes.size(); ++i) {
        const bool is_last = i + 1 == index.indexes.size();
        result = element(result, index.indexes[i], i > 0, is_last ? destination : std::nullopt);
    }
    emitter_.place(end);
    return result;
}

Operand FunctionCompiler::evaluate(const tree::ArrayLiteral& literal, Destination destination) {
    std::span<const tree::Node> rest = literal.items;
    const auto push_batch = [&] {
        const auto batch = rest.first(std::min(rest.size(), literal_batch));
        rest = rest.subspan(batch.size());
        return push_all(batch);
    };
    const Register first = push_batch();
    const Operand array =
        gather(Opcode::NewArray, first, rest.empty() ? destination : std::nullopt);
    emitter_.last().numbers.immediate = static_cast<std::int32_t>(literal.items.size());
    while (!rest.empty())
        gather(Opcode::ExtendArray, push_batch(), array.place);
    return move(array, destination);
}

Operand FunctionCompiler::evaluate(const tree::AssociativeArrayLiteral& literal,
                                   Destination destination) {
    const auto batch = literal.entries.first(std::min(literal.entries.size(), literal_batch));
    const auto rest = literal.entries.subspan(batch.size());
    LiteralSite& site = builder_.literal_site();
    const Register first = emitter_.next_temporary();
    for (const auto& entry : batch) {
        site.keys.push_back(builder_.intern(entry.key));
        in_temporary(evaluate(entry.value));
    }
    const Operand members =
        gather(Opcode::NewAssociativeArray, first, rest.empty() ? destination : std::nullopt);
    emitter_.last().literal = &site;
    for (const auto& entry : rest) {
        MemberSite& member = builder_.member_site(entry.key);
        emitter_.emit(Opcode::SetMember, members.place, evaluate(entry.value)).site = &member;
    }
    return move(members, destination);
}

Operand FunctionCompiler::evaluate(const tree::Function* declaration, Destination destination) {
    Function& inner = builder_.declare(*declaration, *function_.file);
    FunctionCompiler(builder_, *declaration, inner).compile();
    return load_constant(builder_.constant(Value(inner)), destination);
}

}  // namespace brightcade::runtime
