// Finding what a call calls, where the interpreter's caches don't know.
#pragma once

#include <cstddef>

#include "runtime/vm/component_class.hpp"
#include "runtime/vm/operands.hpp"

namespace brightcade::runtime {

/// The library's global functions, as the methods of roGlobal.
[[nodiscard]] const ComponentClass& global_declaration();

/// One or the other.
struct Callee {
    const Function* function = nullptr;
    const Method* method = nullptr;
};

/// For CallMethod. Leaves the receiver in the first register of the window.
[[nodiscard]] Callee find_callee(Operands call);

/// The function that `value` is or wraps. Failing that `fallback`, or else an error.
[[nodiscard]] const Function& function_in(const Value& value, const Function* fallback);

/// For a function that stands for a library function: the one that takes that many arguments.
[[nodiscard]] const Method& global_for(const Function& function, std::size_t argument_count);

/// Where a call with that many arguments starts. Raises an error if the function can't take them.
[[nodiscard]] const Instruction* start_for(const Function& function, std::size_t argument_count);

[[noreturn, gnu::cold]] void fail_stack_overflow();

}  // namespace brightcade::runtime
