#include "emulator/cli/run_command.hpp"

#include <fmt/core.h>

#include <thread>

#include "emulator/cli/listening.hpp"
#include "emulator/cli/run_outputs.hpp"
#include "emulator/cli/signals.hpp"
#include "emulator/cli/terminal.hpp"
#include "emulator/cli/terminal_debugger.hpp"
#include "emulator/device/device.hpp"
#include "emulator/device/input/key_script.hpp"
#include "emulator/device/profile/meter.hpp"
#include "emulator/scenegraph/catalog.hpp"
#include "emulator/session/replay_launch.hpp"
#include "emulator/storage/package/package.hpp"
#include "emulator/timeline/replay_checker.hpp"
#include "emulator/ui/window.hpp"

namespace brightcade::cli {
namespace {

using namespace std::chrono_literals;
using device::Ending;

constexpr auto supervision_interval = 20ms;
constexpr auto progress_interval = 2s;
/// A script that has not stopped by then is stuck in a native call, and is left there.
constexpr auto time_to_stop = 1500ms;

ExitCode exit_code_for(Ending ending) {
    switch (ending) {
        case Ending::Finished:
        case Ending::Stopped: return ExitCode::Success;
        case Ending::LoadError: return ExitCode::BadInput;
        case Ending::Starved: return ExitCode::GaveUp;
        default: return ExitCode::Failure;
    }
}

/// Without a package if no channel is named.
session::Launch launch_for(const RunOptions& options) {
    session::Launch launch;
    if (!options.replay.empty()) {
        launch = session::launch_for_replay(options.replay, options.channel);
        if (session::channel_has_changed(launch)) {
            tell_user(fmt::format("the channel has changed since {} was recorded; playing on",
                                  options.replay.string()));
        }
    } else if (!options.state.empty()) {
        launch = session::launch_for_state(options.state, options.channel);
    } else if (!options.channel.empty()) {
        launch.package = storage::Package::open(options.channel);
    }
    if (!options.key_script.empty()) {
        launch.key_script = device::load_key_script(options.key_script);
    }
    launch.arguments = options.arguments;
    launch.frame_limit = options.frames;
    launch.leaves_state = !options.outputs.state.empty();
    launch.records_frames = !options.outputs.recording.empty();
    return launch;
}

session::DeviceOptions device_options_for(const RunOptions& options) {
    return {.has_fixed_environment = options.headless,
            .seed = options.seed,
            .is_offline = options.offline,
            .uses_real_time = options.real_time,
            .has_live_input = !options.headless || options.listen,
            .keeps_history =
                (!options.headless || options.debug || options.listen) && !options.real_time,
            .memory_limit = options.memory_limit.value_or(session::DeviceOptions().memory_limit),
            .rules = options.rules};
}

services::ServiceOptions service_options_for(const RunOptions& options,
                                             const session::Launch& launch) {
    services::ServiceOptions chosen = options.services;
    chosen.keeps_channel = !options.headless || !options.data_folder.empty();
    chosen.launch = launch;
    chosen.launch.replay = nullptr;
    chosen.launch.state = nullptr;
    return chosen;
}

double speed_for(const RunOptions& options) {
    return options.speed.value_or(options.headless && !options.listen ? session::unlimited_speed
                                                                      : 1);
}

/// Tells the user where a replay first parts from its recording.
class ReplayWatcher final : public timeline::ReplayChecker {
public:
    using ReplayChecker::ReplayChecker;

    void on_end(const device::Outcome& outcome) override {
        ReplayChecker::on_end(outcome);
        if (const auto& difference = first_difference();
            !std::exchange(is_done_, true) && difference) {
            tell_user(fmt::format("the replay parts from the recording at frame {}: {}",
                                  difference->frame, difference->description));
        }
    }

private:
    bool is_done_ = false;
};

/// Says at the end of a run where a device's time went, if the run followed one.
class EstimateTeller final : public device::RunListener {
public:
    void on_ending(device::Device& device) override {
        const device::Meter* const meter = device.meter();
        text_ = meter != nullptr && meter->work_done().count() > 0 ? meter->estimate().text() : "";
    }

    void on_end(const device::Outcome& /*outcome*/) override {
        if (!text_.empty()) write_diagnostics(std::exchange(text_, ""));
    }

private:
    std::string text_;
};

struct FrameCounter final : device::RunListener {
    void on_ending(device::Device& device) override { frames_done = device.frames_done(); }

    std::atomic<device::FrameNumber> frames_done = 0;
};

class Session {
public:
    explicit Session(const RunOptions& options)
        : options_(options),
          launch_(launch_for(options)),
          data_folder_(options.data_folder.empty() ? storage::DataFolder::default_root()
                                                   : options.data_folder),
          emulator_(scenegraph::add_everything, device_options_for(options),
                    options.headless && options.data_folder.empty() ? std::nullopt
                                                                    : std::optional(data_folder_)),
          outputs_(options.outputs, emulator_,
                   speed_for(options) != session::unlimited_speed || options.debug),
          showing_console_(emulator_.observe(console_)),
          listening_(emulator_, data_folder_, service_options_for(options, launch_)) {
        emulator_.set_speed(speed_for(options));
        if (options.headless) {
            telling_estimate_ = emulator_.observe(estimate_teller_);
        }
        if (options.debug) {
            debugger_.emplace(emulator_);
        }
        // A profile would charge the hashing of frames to the script.
        if (launch_.replay && !options.frames && options.outputs.profile.empty()) {
            watching_replay_ = emulator_.observe(replay_watcher_.emplace(launch_.replay));
        }
    }

    ExitCode run() {
        if (options_.listen) {
            listening_.open();
        }
        if (options_.headless) {
            run_headless();
        } else {
            run_in_window();
        }
        return finish();
    }

private:
    void start() {
        if (launch_.package) {
            emulator_.launch(launch_);
        }
        if (options_.listen) {
            listening_.start();
        }
    }

    void run_headless() {
        start();
        do {
            if (emulator_.wait_until_ended(supervision_interval) && options_.listen) {
                std::this_thread::sleep_for(supervision_interval);
            }
            show_progress();
        } while (!is_over());
    }

    /// Of a state that is being loaded by replay.
    void show_progress() {
        const auto now = std::chrono::steady_clock::now();
        if (!launch_.state || now < next_progress_) return;
        next_progress_ = now + progress_interval;
        if (const session::Status status = emulator_.status(); status.hand_over_frame) {
            tell_user(fmt::format("replayed {} of {} frames", status.frame + 1,
                                  *status.hand_over_frame + 1));
        }
    }

    void run_in_window() {
        try {
            ui::run_window(emulator_, data_folder_,
                           {.on_open = [this] { start(); },
                            .should_close = [this] { return is_over(); },
                            .services = &listening_});
        } catch (const ui::DisplayError& error) {
            throw ui::DisplayError(
                fmt::format("cannot open a window: {}; --headless runs without one", error.what()));
        }
    }

    /// Asked again and again while the emulator runs.
    bool is_over() {
        if (!flush_output() && options_.headless) {
            tell_user("cannot write to standard output");
            cut_short_ = ExitCode::BadInput;
        } else if (const auto signal = signals_.take()) {
            on_signal(*signal);
        } else if (has_run_its_course(emulator_.status())) {
            return true;
        } else if (options_.timeout &&
                   std::chrono::steady_clock::now() - started_ > *options_.timeout) {
            tell_user(fmt::format("gave up at frame {}: --timeout of {} s has passed",
                                  emulator_.status().frame, options_.timeout->count()));
            cut_short_ = ExitCode::GaveUp;
        }
        return cut_short_.has_value();
    }

    void on_signal(ExitCode code) {
        if (code == ExitCode::Interrupted && options_.debug && emulator_.status().is_active()) {
            emulator_.break_in();
        } else {
            // It is the usual way to end a window or a server, but it cuts a headless run short.
            cut_short_ = options_.headless && !options_.listen ? code : ExitCode::Success;
        }
    }

    [[nodiscard]] bool has_run_its_course(const session::Status& status) const {
        if (status.phase != session::Phase::Ended) {
            return false;
        }
        if (options_.listen) {
            return options_.frames && status.frame + 1 >= *options_.frames;
        }
        if (options_.headless || options_.frames) {
            return true;
        }
        // The window stays for a failure, for Home, and for someone at the workbench.
        const bool is_inspected = status.has_debugger && !options_.debug;
        const bool shows_failure =
            (launch_.replay && launch_.replay->opens_at_end) || !status.difference.empty();
        return launch_.package && status.run == 1 && !is_inspected && !shows_failure &&
               (launch_.replay || status.outcome.ending == Ending::Finished);
    }

    /// Tells of the first `expect` that the run did not get to. That is a failure, unless the run
    /// was told to stop earlier.
    [[nodiscard]] bool has_missed_expectation() const {
        const session::Status status = emulator_.status();
        const bool has_finished = status.outcome.ending == Ending::Finished;
        for (const device::TimedInput& timed : launch_.key_script) {
            const auto* const check = std::get_if<device::Expectation>(&timed.input);
            if (check == nullptr || timed.frame < counter_.frames_done) continue;
            tell_user(fmt::format("{}: not checked, since the run ended before frame {} did",
                                  check->origin, timed.frame));
            return has_finished;
        }
        return false;
    }

    ExitCode finish() {
        listening_.stop();
        emulator_.stop();
        const bool has_stopped = emulator_.wait_until_ended(time_to_stop);
        ExitCode code = cut_short_.value_or(exit_code_for(emulator_.status().outcome.ending));
        if (code == ExitCode::Success && has_missed_expectation()) {
            code = ExitCode::Failure;
        }
        if (!outputs_.finish() && code == ExitCode::Success) {
            code = ExitCode::BadInput;
        }
        if (!has_stopped) {
            exit_at_once(code);
        }
        return code;
    }

    const RunOptions& options_;
    const std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
    std::chrono::steady_clock::time_point next_progress_ = started_ + progress_interval;
    session::Launch launch_;
    Signals signals_;
    storage::DataFolder data_folder_;
    FrameCounter counter_;
    session::Emulator emulator_;
    Subscription counting_ = emulator_.observe(counter_);
    RunOutputs outputs_;
    TerminalConsole console_;
    Subscription showing_console_;
    Listening listening_;
    std::optional<TerminalDebugger> debugger_;
    std::optional<ReplayWatcher> replay_watcher_;
    Subscription watching_replay_;
    EstimateTeller estimate_teller_;
    Subscription telling_estimate_;
    std::optional<ExitCode> cut_short_;
};

}  // namespace

ExitCode run_channel(const RunOptions& options) {
    return Session(options).run();
}

}  // namespace brightcade::cli
