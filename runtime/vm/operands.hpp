// An instruction and the registers that it works on: two pointers, which pass by value in the
// CPU's own registers.
#pragma once

#include <cstddef>
#include <span>
#include <utility>

#include "runtime/vm/instruction.hpp"

namespace brightcade::runtime {

struct Operands {
    const Instruction* instruction;
    Value* registers;

    [[nodiscard, gnu::always_inline]] Value& a() const { return instruction->a.in(registers); }
    [[nodiscard, gnu::always_inline]] Value& b() const { return instruction->b.in(registers); }
    [[nodiscard, gnu::always_inline]] Value& c() const { return instruction->c.in(registers); }
    [[nodiscard]] std::int32_t immediate() const { return instruction->numbers.immediate; }
    [[nodiscard]] MemberSite& site() const { return *instruction->site; }

    /// The registers from b on, as many as c says.
    [[nodiscard]] std::span<Value> items() const { return {&b(), instruction->count()}; }

    /// The value of `operand`: moved out if `flag` says that it is consumed, else copied.
    [[nodiscard, gnu::always_inline]] Value take(Value& operand, Instruction::Flag flag) const {
        if (operand.is_counted() && instruction->has(flag)) return std::move(operand);
        return operand;
    }

    [[gnu::always_inline]] void consume_a() const {
        if (instruction->has(Instruction::ConsumesA)) a().drop();
    }
    [[gnu::always_inline]] void consume_b() const {
        if (instruction->has(Instruction::ConsumesB)) b().drop();
    }
    [[gnu::always_inline]] void consume_c() const {
        if (instruction->has(Instruction::ConsumesC)) c().drop();
    }
    [[gnu::always_inline]] void consume_all() const {
        consume_a();
        consume_b();
        consume_c();
    }

    /// Ends an instruction of the form `a = b ... c`.
    [[gnu::always_inline]] void finish(Value result) const {
        consume_b();
        consume_c();
        a() = std::move(result);
    }

    /// Ends a call, whose result may be unwanted.
    [[gnu::always_inline]] void deliver(Value result) const {
        if (!instruction->has(Instruction::ConsumesA)) a() = std::move(result);
    }
};

}  // namespace brightcade::runtime
