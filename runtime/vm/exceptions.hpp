// `throw`, and the associative array that `catch` receives.
#pragma once

#include <string>

#include "runtime/syntax/error_code.hpp"
#include "runtime/vm/value.hpp"

namespace brightcade::runtime {

class Vm;

/// An error on its way to a `catch` block. `throw` throws one as a C++ exception.
struct Exception {
    ErrorCode code;
    std::string message;
    Value thrown;  // the script's own object; `invalid` for an error that the runtime raised

    [[nodiscard]] bool can_be_caught() const;

    /// What `catch` receives. Call it before the stack is unwound.
    [[nodiscard]] Value object(Vm& vm) const;
};

/// Carries out `throw operand`.
[[noreturn]] void throw_from_script(Vm& vm, const Value& operand);

}  // namespace brightcade::runtime
