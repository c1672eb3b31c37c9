// Plays a channel by itself in search of failures, on threads of its own.
//
// It keeps the states that show new code, values or pictures, and plays on from them. When its time
// is up it shortens each distinct failure, and writes it as a recording. Any thread may call it.
#pragma once

#include <chrono>
#include <memory>

#include "emulator/explore/plan.hpp"

namespace brightcade::device {
struct Catalog;
}

namespace brightcade::explore {

/// How often each job adds to the lines of the progress.
constexpr std::chrono::milliseconds coverage_interval{500};

class Exploration {
public:
    /// Begins at once. `catalog` must outlive it.
    Exploration(Plan plan, const device::Catalog& catalog);
    Exploration(const Exploration&) = delete;
    Exploration& operator=(const Exploration&) = delete;
    /// Stops, and waits for what was found to be written.
    ~Exploration();

    [[nodiscard]] Tally progress() const;

    /// Ends the search, and leaves little time to shorten what it has found.
    void stop();
    /// False if `timeout` passed first.
    [[nodiscard]] bool wait_until_done(std::chrono::milliseconds timeout) const;

    /// Blocks until it is done.
    [[nodiscard]] const Results& results() const;

private:
    class Work;
    std::unique_ptr<Work> work_;
};

/// Of all the lines that have code, and of those that ran.
[[nodiscard]] std::pair<std::size_t, std::size_t> count_lines(const runtime::Coverage& coverage);

/// "Select, Left for 40 frames, Up", and only the end of a long list.
[[nodiscard]] std::string describe_keys(const Keys& keys);

}  // namespace brightcade::explore
