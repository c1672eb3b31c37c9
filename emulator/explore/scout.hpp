// One job's share of the search: it goes to a kept state, plays on from there, and looks for news.
//
// Values, pictures and draws are looked at twice, a few frames apart and with no key between. Only
// what has stayed counts, which leaves out whatever moves by itself.
#pragma once

#include "emulator/explore/frontier.hpp"
#include "emulator/explore/gallery.hpp"
#include "emulator/explore/sandbox.hpp"
#include "emulator/explore/snapshot_cache.hpp"
#include "emulator/explore/steering.hpp"
#include "runtime/debug/visit_counter.hpp"

namespace brightcade::explore {

/// What all the jobs have found.
struct Territory {
    Territory(FrameNumber first_frame, Snapshot first)
        : frontier(first_frame), snapshots(std::move(first)) {}

    Frontier frontier;
    SnapshotCache snapshots;
    Gallery gallery;
    Steering steering;
};

class Scout {
public:
    /// `sandbox` has loaded. It and `visits` must outlive the scout.
    Scout(Sandbox& sandbox, runtime::VisitCounter& visits, Territory& territory, Chance chance);

    /// Chooses a state, and makes a few tries from it.
    [[nodiscard]] std::vector<Failure> go_out();

private:
    class Outing;

    /// Those that this scout has not offered yet, sorted.
    [[nodiscard]] Signs look(bool sees_picture);
    [[nodiscard]] Signs unoffered(Signs signs);
    void note_offered(const Signs& signs);

    Sandbox& sandbox_;
    runtime::VisitCounter& visits_;
    Territory& territory_;
    Chance chance_;
    FrameNumber effort_ = 0;
    Budget budget_;

    /// By a sign's hash. It spares the frontier nearly all of each look.
    std::vector<std::uint32_t> offered_;
};

}  // namespace brightcade::explore
