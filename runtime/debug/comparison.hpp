// How a condition is about to come out, and how nearly it would have gone the other way.
#pragma once

#include <optional>

#include "runtime/vm/operands.hpp"

namespace brightcade::runtime {

struct Comparison {
    bool holds = false;
    /// It is `<` or the like, and so has a boundary that a number can be next to.
    bool is_order = false;
    /// From the other outcome: 1 for whole numbers that a step would take there, and for two texts
    /// the characters after what they begin with. 0 where there is no measure, as for a Boolean.
    double distance = 0;
};

[[nodiscard]] bool is_comparison(Opcode opcode);

/// Before the instruction runs. Gives nothing for operands that only running it could compare.
[[nodiscard]] std::optional<Comparison> foresee_comparison(Opcode opcode, Operands operands);

}  // namespace brightcade::runtime
