#include "emulator/explore/exploration.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <future>
#include <list>
#include <mutex>

#include "emulator/device/channel/written_code.hpp"
#include "emulator/device/display/display.hpp"
#include "emulator/explore/scout.hpp"
#include "emulator/explore/shorten.hpp"
#include "emulator/graphics/image_file.hpp"
#include "emulator/storage/package/package.hpp"
#include "emulator/timeline/recording_file.hpp"
#include "emulator/timeline/save_state.hpp"
#include "runtime/base/os/files.hpp"
#include "runtime/base/subscription.hpp"
#include "runtime/base/text/ascii.hpp"
#include "runtime/base/text/words.hpp"
#include "runtime/debug/written_coverage.hpp"

namespace brightcade::explore {
namespace {

using namespace std::chrono_literals;
using HostClock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr auto poke_interval = 20ms;

constexpr std::size_t max_failures = 100;
/// Shortening gets a quarter of the plan's time, but at least this.
constexpr Seconds least_time_to_shorten = 5s;
constexpr Seconds time_to_shorten_after_stop = 2s;

/// The place of an error, or the kind of the failure: "main-42" or "never".
std::string file_stem_for(const Failure& failure) {
    if (!failure.never.empty()) return "never";
    const std::string_view message = failure.outcome.message;
    const std::size_t slash = message.rfind('/');
    if (slash == std::string_view::npos) return "failure";
    std::string stem;
    for (const std::string_view word : split_at(message.substr(slash + 1), ".() ")) {
        const auto is_plain = [](char each) {
            return is_letter(each) || is_digit(each) || each == '_' || each == '-';
        };
        if (word != "brs" && word.size() < 64 && std::ranges::all_of(word, is_plain) &&
            stem.size() < 64)
            stem += fmt::format("{}{}", stem.empty() ? "" : "-", word);
    }
    return stem.empty() ? "failure" : stem;
}

/// A line counts as 1 or 0, however many jobs have reached it.
void add_reached(runtime::Coverage& total, const runtime::Coverage& more) {
    total.add(more,
              [](const std::string& path) { return path.starts_with("common:") ? "" : path; });
    for (auto& [path, file] : total.files) {
        for (auto& [line, count] : file.lines)
            count = std::min<std::uint64_t>(count, 1);
        for (auto& [name, function] : file.functions)
            function.calls = std::min<std::uint64_t>(function.calls, 1);
    }
}

}  // namespace

class Exploration::Work {
public:
    Work(Plan plan, const device::Catalog& catalog)
        : plan_(std::move(plan)),
          catalog_(catalog),
          never_errors_(plan_.nevers.size(), "No frame has ended."),
          done_(std::async(std::launch::async, [this] { run(); })) {}

    [[nodiscard]] Tally progress() const {
        const std::lock_guard lock(mutex_);
        return progress_;
    }
    void stop() { is_stopped_ = true; }
    [[nodiscard]] const std::shared_future<void>& done() const { return done_; }
    [[nodiscard]] const Results& results() const { return results_; }

private:
    void run() {
        const Subscription finish([this] { set_phase(Tally::Phase::Done); });
        bool can_go_on = false;
        in_parallel(
            1, [&](std::size_t) { can_go_on = begin(); }, [this] { return is_stopped_.load(); });
        if (can_go_on) {
            in_parallel(
                plan_.jobs, [this](std::size_t job) { search(job); },
                [this] { return is_search_over(); });
            note_unanswered();
        }
        if (!territory_) return;
        set_phase(Tally::Phase::Shortening);
        shorten_failures();
        write_failures();
        write_contact_sheet();
    }

    /// Runs `count` jobs, pokes their sandboxes, and cancels them once `is_over` says so.
    void in_parallel(std::size_t count, const std::function<void(std::size_t)>& job,
                     const std::function<bool()>& is_over) {
        is_cancelled_ = false;
        std::vector<std::future<void>> jobs;
        jobs.reserve(count);
        for (std::size_t number = 0; number < count; ++number)
            jobs.push_back(std::async(std::launch::async, job, number));
        for (const std::future<void>& each : jobs) {
            while (each.wait_for(poke_interval) != std::future_status::ready) {
                if (is_over()) is_cancelled_ = true;
                const std::lock_guard lock(mutex_);
                for (Sandbox* const sandbox : sandboxes_)
                    sandbox->poke();
            }
        }
        for (std::future<void>& each : jobs)
            each.get();
    }

    [[nodiscard]] Subscription watch(Sandbox& sandbox) {
        const std::lock_guard lock(mutex_);
        sandboxes_.push_back(&sandbox);
        return Subscription([this, &sandbox] {
            const std::lock_guard leaving(mutex_);
            sandboxes_.remove(&sandbox);
        });
    }

    void set_phase(Tally::Phase phase) {
        const std::lock_guard lock(mutex_);
        progress_.phase = phase;
    }

    // The search.

    /// Gets to the first state. False if keys can change nothing from there.
    bool begin() {
        Sandbox sandbox(plan_, catalog_, is_cancelled_);
        const Subscription watching = watch(sandbox);
        results_.refusal = sandbox.load();
        if (results_.refusal) return false;
        device::Device& device = sandbox.device();
        runtime::VisitCounter visits(device.vm(), runtime::VisitCounter::Scope::Statements);
        Snapshot first = device.snapshot();
        restore_plan_state(device);

        bool has_arrived = false;
        std::optional<Failure> failure =
            sandbox.play_keys({}, sandbox.first_frame(), [&]() -> std::optional<FrameNumber> {
                if (std::exchange(has_arrived, true)) return std::nullopt;
                if (device.can_snapshot()) first = device.snapshot();
                return sandbox.first_frame() + 1;
            });
        if (is_cancelled_) return false;
        if (!has_arrived || (!plan_.from && !sandbox.remarks().empty())) {
            results_.refusal =
                failure ? failure->outcome
                : sandbox.remarks().empty()
                    ? device::Outcome{device::Ending::LoadError,
                                      "the channel ends before the recording does"}
                    : device::Outcome{device::Ending::NotEmulated, *sandbox.remarks().begin()};
            return false;
        }
        territory_.emplace(sandbox.first_frame(), std::move(first));
        if (const auto picture = device.display().image()) territory_->gallery.offer(*picture);
        add_coverage(visits, sandbox);
        if (failure) add_failure(std::move(*failure));
        // A recording that ends in a failure may still lead to others, with a key in its last
        // frame.
        if (plan_.from || device.frames_done() > 0) return true;
        if (!failure) results_.remarks.insert("The channel ends in its first frame.");
        return false;
    }

    void restore_plan_state(device::Device& device) {
        if (!plan_.from || !plan_.from->has_snapshot_for(plan_.package->hash())) return;
        try {
            device.restore(*plan_.from->snapshot);
        } catch (const DamagedSnapshot& damage) {
            throw FileError(plan_.from->file_name, fmt::format("damaged: {}", damage.what()));
        }
    }

    void search(std::size_t job) {
        const Subscription end_the_others([this] { is_cancelled_ = true; });
        Sandbox sandbox(plan_, catalog_, is_cancelled_);
        const Subscription watching = watch(sandbox);
        if (sandbox.load()) return;
        runtime::VisitCounter visits(sandbox.device().vm(),
                                     runtime::VisitCounter::Scope::StatementsAndConditions);
        sandbox.on_frame = [&] { visits.end_frame(); };
        Scout scout(sandbox, visits, *territory_, Chance(plan_.seed, job + 1));

        auto next_coverage = HostClock::now() + coverage_interval;
        for (bool has_frames = true; has_frames && !is_cancelled_;) {
            const FrameNumber before = sandbox.frames_played();
            for (Failure& failure : scout.go_out())
                add_failure(std::move(failure));
            if (HostClock::now() > next_coverage) {
                add_coverage(visits, sandbox);
                next_coverage = HostClock::now() + coverage_interval;
            }
            const std::lock_guard lock(mutex_);
            progress_.frames += sandbox.frames_played() - before;
            progress_.states = territory_->frontier.size();
            has_frames = !plan_.frames || progress_.frames < *plan_.frames;
        }
        add_coverage(visits, sandbox);
        const std::lock_guard lock(mutex_);
        results_.remarks.insert(sandbox.remarks().begin(), sandbox.remarks().end());
        for (std::size_t index = 0; index < never_errors_.size(); ++index) {
            if (!never_errors_[index].empty()) never_errors_[index] = sandbox.never_errors()[index];
        }
    }

    bool is_search_over() {
        const std::lock_guard lock(mutex_);
        progress_.time = HostClock::now() - started_;
        return is_stopped_ || (plan_.time && progress_.time >= *plan_.time);
    }

    void add_coverage(const runtime::VisitCounter& visits, Sandbox& sandbox) {
        const runtime::Coverage coverage = coverage_as_written(
            visits.coverage(), device::WrittenCode::of(sandbox.device()).maps());
        const std::lock_guard lock(mutex_);
        add_reached(results_.coverage, coverage);
        std::tie(progress_.lines, progress_.lines_reached) = count_lines(results_.coverage);
    }

    void add_failure(Failure failure) {
        const std::lock_guard lock(mutex_);
        std::vector<Failure>& failures = results_.failures;
        const auto known = std::ranges::find(failures, failure.identity, &Failure::identity);
        if (known != failures.end()) {
            if (failure.frame < known->frame) *known = std::move(failure);
        } else if (failures.size() < max_failures) {
            progress_.failures.push_back(failure.outcome.message);

            failures.push_back(std::move(failure));
        } else {
            results_.remarks.insert(
                fmt::format("Only the first {} failures are kept.", max_failures));
        }
    }

    void note_unanswered() {
        for (std::size_t index = 0; index < never_errors_.size(); ++index) {
            if (never_errors_[index].empty()) continue;
            results_.unanswered.push_back(fmt::format("{} never had an answer in Main's scope: {}",
                                                      printable(plan_.nevers[index]),
                                                      never_errors_[index]));
        }
    }

    // Afterwards.

    /// Calls `work` for each failure, on every job.
    void for_each_failure(const std::function<void(Failure&)>& work,
                          const std::function<bool()>& is_over) {
        std::atomic<std::size_t> next = 0;
        std::vector<Failure>& failures = results_.failures;
        in_parallel(
            std::min(plan_.jobs, failures.size()),
            [&](std::size_t) {
                for (std::size_t index = next++; index < failures.size(); index = next++)
                    work(failures[index]);
            },
            is_over);
    }

    void shorten_failures() {
        const Snapshot start = territory_->snapshots.nearest({});
        const std::size_t count = std::max<std::size_t>(1, results_.failures.size());
        const std::size_t rounds = (count + plan_.jobs - 1) / plan_.jobs;
        std::optional<HostClock::time_point> stopped_at;
        for_each_failure(
            [&](Failure& failure) {
                if (is_cancelled_) return;
                Sandbox sandbox(plan_, catalog_, is_cancelled_);
                const Subscription watching = watch(sandbox);
                if (sandbox.load()) return;
                const auto begun = HostClock::now();
                shorten(failure, sandbox, start, [&] {
                    return !is_cancelled_ &&
                           (!plan_.time || (HostClock::now() - begun) * rounds <
                                               std::max(least_time_to_shorten, *plan_.time / 4));
                });
            },
            [&] {
                if (is_stopped_ && !stopped_at) stopped_at = HostClock::now();
                return stopped_at && HostClock::now() - *stopped_at > time_to_shorten_after_stop;
            });
    }

    /// Runs with different seeds can share a folder, and a recording that is there stays.
    [[nodiscard]] std::filesystem::path free_path(const std::string& stem) {
        const std::lock_guard lock(mutex_);
        for (int number = 1;; ++number) {
            std::filesystem::path path =
                plan_.folder / fmt::format("{}-seed-{}{}.brec", stem, plan_.seed,
                                           number == 1 ? "" : fmt::format("-{}", number));
            std::error_code ignored;
            if (!std::filesystem::exists(path, ignored) && paths_.insert(path).second) return path;
        }
    }

    void write_failures() {
        for_each_failure(
            [this](Failure& failure) {
                Sandbox sandbox(plan_, catalog_, is_cancelled_, Sandbox::Purpose::Recording);
                const Subscription watching = watch(sandbox);
                if (const auto refusal = sandbox.load()) {
                    failure.problem = refusal->message;
                    return;
                }
                try {
                    const device::Recording recording = sandbox.record(failure);
                    const std::filesystem::path path = free_path(file_stem_for(failure));
                    timeline::write_recording(path, recording);
                    failure.recording = path;
                } catch (const FileError& error) {
                    failure.problem = error.what();
                }
            },
            [] { return false; });
    }

    void write_contact_sheet() {
        results_.screens = territory_->gallery.size();
        if (results_.screens == 0) return;
        const auto path = plan_.folder / fmt::format("screens-seed-{}.png", plan_.seed);
        try {
            write_atomically(path, graphics::encode_png(territory_->gallery.contact_sheet()));
            results_.contact_sheet = path;
        } catch (const FileError& error) {
            results_.remarks.insert(error.what());
        }
    }

    const Plan plan_;
    const device::Catalog& catalog_;
    const HostClock::time_point started_ = HostClock::now();
    std::atomic<bool> is_stopped_ = false;
    std::atomic<bool> is_cancelled_ = false;  // the jobs that are running
    std::optional<Territory> territory_;

    mutable std::mutex mutex_;  // guards what follows, while there are jobs
    std::list<Sandbox*> sandboxes_;
    Tally progress_;
    Results results_;
    std::vector<std::string> never_errors_;
    std::set<std::filesystem::path> paths_;

    std::shared_future<void> done_;
};

Exploration::Exploration(Plan plan, const device::Catalog& catalog)
    : work_(std::make_unique<Work>(std::move(plan), catalog)) {}

Exploration::~Exploration() {
    stop();
    work_->done().wait();
}

Tally Exploration::progress() const {
    return work_->progress();
}

void Exploration::stop() {
    work_->stop();
}

bool Exploration::wait_until_done(std::chrono::milliseconds timeout) const {
    return work_->done().wait_for(timeout) == std::future_status::ready;
}

const Results& Exploration::results() const {
    work_->done().get();
    return work_->results();
}

std::pair<std::size_t, std::size_t> count_lines(const runtime::Coverage& coverage) {
    std::pair<std::size_t, std::size_t> counts;
    for (const auto& [path, file] : coverage.files) {
        counts.first += file.lines.size();
        counts.second +=
            std::ranges::count_if(file.lines, [](const auto& line) { return line.second > 0; });
    }
    return counts;
}

std::string describe_keys(const Keys& keys) {
    constexpr std::size_t max_keys_named = 24;
    const std::size_t first = keys.size() - std::min(keys.size(), max_keys_named);
    std::string text = first > 0 ? "..." : "";
    for (const Press& press : std::span(keys).subspan(first)) {
        text += (text.empty() ? "" : ", ") + press.key.name();
        if (press.length > device::press_frames)
            text += fmt::format(" for {} frames", press.length);
    }
    return text;
}

}  // namespace brightcade::explore
