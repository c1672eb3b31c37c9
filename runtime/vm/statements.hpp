// `for`, `for each` and `print`, in full. The interpreter has fast paths for the usual loops.
#pragma once

#include "runtime/vm/operands.hpp"

namespace brightcade::runtime {

class Vm;

namespace general {

/// A `for` loop has its counter in a, its limit in b and its step after that. The limit is an
/// Integer only if the step is too. Both return whether the body runs.
bool for_prepare(Vm& vm, Operands operands);
bool for_loop(Operands operands);

void for_each_prepare(Vm& vm, Operands operands);
bool for_each_loop(Vm& vm, Operands operands);

void print(Vm& vm, Operands operands);

}  // namespace general
}  // namespace brightcade::runtime
