// The states that are worth playing on from, and the choice of one for an aim. For any thread.
//
// A state is only the keys that lead to it from another.
#pragma once

#include <deque>
#include <mutex>

#include "emulator/explore/edges.hpp"
#include "emulator/explore/goals.hpp"
#include "emulator/explore/novelty.hpp"
#include "emulator/explore/rarities.hpp"
#include "emulator/explore/tactics.hpp"

namespace brightcade::explore {

/// What one move has shown.
struct Findings {
    Sighting sighting;
    runtime::VisitCounter::Report code;
    std::optional<Step> step;
};

class Frontier {
public:
    explicit Frontier(FrameNumber first_frame) { states_.push_back({.frame = first_frame}); }

    struct Route {
        /// The state, and then those that it came from.
        std::vector<StateId> states;
        Keys keys;
        FrameNumber frame = 0;
        /// How often it was chosen before.
        std::size_t visits = 0;
        /// As asked for, or News if that has no state yet.
        Aim aim = Aim::News;
        bool has_lead = false;
    };
    [[nodiscard]] Route choose(Aim aim, Chance& chance);

    /// `keys` are all those that led through `parent` to `frame`. Gives the new state, if it is
    /// kept.
    std::optional<StateId> offer(const Findings& findings, StateId parent, const Keys& keys,
                                 FrameNumber frame);

    [[nodiscard]] std::size_t size() const;

private:
    struct State {
        StateId parent = 0;
        FrameNumber frame = 0;
        Keys keys;  // since the parent
    };

    [[nodiscard]] Lead* choose_lead(Aim aim, Chance& chance);
    [[nodiscard]] Route route_to(StateId state) const;

    mutable std::mutex mutex_;
    std::deque<State> states_;
    Novelty novelty_;
    Rarities branches_;
    Goals goals_;
    Rarities whereabouts_;
    Edges edges_;
};

}  // namespace brightcade::explore
