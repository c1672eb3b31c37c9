// Bytecode as text, by the formats in opcodes.hpp.
#pragma once

#include <string>

#include "runtime/vm/program.hpp"

namespace brightcade::runtime {

/// One line without its end, such as "  12  AddInteger   n = n + 1". `opcode` is the instruction's
/// own, which a breakpoint may hide. Variables go by their names, and temporaries are t0, t1, ...
[[nodiscard]] std::string disassemble(const Function& function, const Instruction& instruction,
                                      Opcode opcode);

}  // namespace brightcade::runtime
