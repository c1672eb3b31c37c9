// explore_bench PLAYER CHANNEL SECONDS SEED FOLDER: plays for so long on one core, as `explore` or
// as `random`. Prints the lines reached, all lines, the seconds until the last new line, and the
// failures.
//
// The random keys have the same moves, the same device and the same cheap coverage. They keep no
// state, and start the channel again when it ends or after ten minutes of play.
#include <fmt/core.h>

#include <future>
#include <set>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "emulator/device/extension.hpp"
#include "emulator/explore/exploration.hpp"
#include "emulator/explore/moves.hpp"
#include "emulator/explore/sandbox.hpp"
#include "emulator/scenegraph/catalog.hpp"
#include "emulator/storage/package/package.hpp"
#include "runtime/debug/visit_counter.hpp"

namespace {

using namespace brightcade;
using namespace std::chrono_literals;
using Seconds = std::chrono::duration<double>;

constexpr device::FrameNumber frames_of_a_game = 10 * 60 * device::frames_per_second;

constexpr auto reading_interval = 100ms;

class Score {
public:
    void note(std::size_t lines, std::size_t reached) {
        lines_ = lines;
        if (std::exchange(reached_, reached) < reached) last_news_ = elapsed();
    }
    void note(runtime::Coverage coverage) {
        std::erase_if(coverage.files,
                      [](const auto& file) { return !file.first.starts_with("pkg:"); });
        const auto [lines, reached] = explore::count_lines(coverage);
        note(lines, reached);
    }
    void add(const explore::Failure& failure) { failures_.insert(failure.identity); }

    [[nodiscard]] Seconds elapsed() const { return std::chrono::steady_clock::now() - started_; }

    void print() const {
        fmt::print("{}\t{}\t{:.1f}", reached_, lines_, last_news_.count());
        for (const std::string& failure : failures_)
            fmt::print("\t{}", failure);
        fmt::print("\n");
    }

private:
    std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
    std::size_t lines_ = 0;
    std::size_t reached_ = 0;
    Seconds last_news_{};
    std::set<std::string> failures_;
};

void let_it_explore(const explore::Plan& plan, const device::Catalog& catalog, Score& score) {
    const explore::Exploration exploration(plan, catalog);
    for (bool is_done = false; !is_done;) {
        is_done = exploration.wait_until_done(reading_interval);
        const explore::Tally tally = exploration.progress();
        score.note(tally.lines, tally.lines_reached);
    }

    for (const explore::Failure& failure : exploration.results().failures)
        score.add(failure);
}

void press_random_keys(const explore::Plan& plan, const device::Catalog& catalog, Score& score) {
    std::atomic<bool> is_over = false;
    explore::Sandbox sandbox(plan, catalog, is_over);
    if (sandbox.load()) return;
    runtime::VisitCounter visits(sandbox.device().vm(), runtime::VisitCounter::Scope::Statements);
    Seconds next_reading{};
    sandbox.on_frame = [&] {
        visits.end_frame();
        if (score.elapsed() < next_reading) return;
        score.note(visits.coverage());
        next_reading = score.elapsed() + explore::coverage_interval;
    };
    const Snapshot start = sandbox.device().snapshot();
    [[maybe_unused]] const auto timer = std::async(std::launch::async, [&] {
        std::this_thread::sleep_for(*plan.time);
        is_over = true;
        sandbox.poke();
    });

    for (explore::Chance chance(plan.seed); !is_over;) {
        explore::Keys keys;
        for (device::FrameNumber frame = 0; frame < frames_of_a_game;)
            frame = explore::Moves(chance).add_any(keys, frame);
        sandbox.device().restore(start);
        if (const auto failure = sandbox.play_keys(keys, frames_of_a_game)) score.add(*failure);
    }
    score.note(visits.coverage());
}

}  // namespace

int main(int count, char** arguments) try {
    const std::vector<std::string> words(arguments + 1, arguments + count);
    if (words.size() != 5 || (words[0] != "explore" && words[0] != "random"))
        throw std::invalid_argument(
            "usage: explore_bench explore|random CHANNEL SECONDS SEED FOLDER");
    device::Catalog catalog;
    scenegraph::add_everything(catalog);
    const explore::Plan plan{.package = storage::Package::open({words[1]}),
                             .seed = std::stoull(words[3]),
                             .time = Seconds(std::stod(words[2])),
                             .folder = words[4]};
    Score score;
    (words[0] == "explore" ? let_it_explore : press_random_keys)(plan, catalog, score);
    score.print();
    return 0;
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 2;
}
