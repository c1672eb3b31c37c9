// The VARIABLES request: a frame's locals, or the value at the end of a path through them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emulator/services/debug_protocol/wire.hpp"
#include "runtime/debug/variables.hpp"

namespace brightcade::services {

/// A container is listed up to this many entries. Later ones can still be asked for by path.
constexpr std::size_t max_listed_children = 100'000;

struct VariableQuery {
    struct Step {
        std::string name;  // a local, a key, or an index in digits
        bool ignores_case = false;
    };

    std::vector<Step> path;
    bool wants_children = false;

    /// Reads what follows the request's frame index.
    [[nodiscard]] static VariableQuery read(std::uint8_t flags, ArgumentReader& arguments);
};

[[nodiscard]] Packet variables_response(std::uint32_t request_id, const VariableQuery& query,
                                        const std::vector<runtime::Variable>& locals);

}  // namespace brightcade::services
