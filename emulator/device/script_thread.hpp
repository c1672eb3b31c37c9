// The thread that runs devices, one after another, and the state that it shares with the others.
//
// Other threads leave requests in `Shared`, under its lock, and wake the script: through the
// condition variable if it is waiting, and through Vm::interrupt() if it is running. No callback is
// ever made with that lock held.
#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "emulator/device/emulator.hpp"
#include "emulator/device/operator.hpp"
#include "emulator/device/storage/saved_data.hpp"
#include "emulator/device/support/listeners.hpp"
#include "emulator/device/time/pacer.hpp"
#include "runtime/vm/component_class.hpp"

namespace brightcade::device {

class Gate;
class History;

class ScriptThread final : private Operator {
public:
    struct Shared {
        Status status;
        std::shared_ptr<const Frame> frame;
        std::shared_ptr<const History> history;
        /// Only for Vm::interrupt() and Debugger::request_break(); null between runs.
        Device* device = nullptr;

        /// What `restart` repeats.
        Launch last_launch;
        /// What this run replays, if anything.
        std::shared_ptr<const Recording> replay;
        std::optional<Launch> next_launch;
        std::optional<Pacer::Moment> stop_requested_at;
        bool is_closing = false;

        std::vector<Input> inputs;
        SeveralKeys several_keys;
        int frames_to_step = 0;
        std::deque<Emulator::Task> tasks;
        int debuggers = 0;
        bool break_requested = false;
        std::optional<runtime::Resume> resume;
    };

    ScriptThread(const Emulator::AddClasses& add_classes, const DeviceOptions& options,
                 std::optional<DataFolder> data_folder);
    ScriptThread(const ScriptThread&) = delete;
    ScriptThread& operator=(const ScriptThread&) = delete;
    ~ScriptThread();

    /// Calls `access` with the shared state, under the lock.
    template <class Access>
    auto read(const Access& access) {
        const std::lock_guard lock(mutex_);
        return access(std::as_const(shared_));
    }

    /// Changes the shared state, and wakes whoever waits for it.
    void change(const std::function<void(Shared&)>& access);

    bool wait_until_ended(std::chrono::milliseconds timeout);

    [[nodiscard]] Listeners<Observer*>& observers() { return observers_; }
    [[nodiscard]] Listeners<Emulator::SoundSink>& sound_sinks() { return sound_sinks_; }
    [[nodiscard]] SavedData& saved_data() { return saved_data_; }
    [[nodiscard]] const runtime::ClassRegistry& classes() const { return classes_; }

private:
    using Lock = std::unique_lock<std::mutex>;

    void serve();
    Outcome run(const Launch& launch);
    void finish(const Outcome& outcome);

    /// Changes the status, unless it already describes the next run.
    void report(const std::function<void(Shared&)>& access);
    void publish_frame(Device& device);
    void run_tasks(Device& device);
    void halt_if_asked(Device& device);
    [[nodiscard]] double current_speed();
    void wait_out_pause(Device& device);
    runtime::Resume wait_in_debugger(Device& device, const runtime::Stop& stop);

    /// Runs tasks and obeys stop() until `is_done` holds, or until the deadline.
    void serve_until(Device& device, const std::function<bool(Shared&)>& is_done,
                     std::optional<Pacer::Moment> deadline = {});

    void write(const ConsoleText& text) override;
    void start(Device& device) override;
    void end_frame(Device& device) override;
    void pace(Device& device) override;
    void interrupted(Device& device) override;
    runtime::Resume debug(Device& device, const runtime::Stop& stop) override;
    void end(Device& device) override;
    std::vector<Input> take_inputs() override;
    bool wants_sound() override;
    void play(std::span<const audio::Sample> samples) override;
    [[nodiscard]] bool is_inspecting() const override { return is_in_task_; }
    void request_pause() override;

    const DeviceOptions options_;
    runtime::ClassRegistry classes_;
    SavedData saved_data_;
    Listeners<Observer*> observers_;
    Listeners<Emulator::SoundSink> sound_sinks_;

    std::mutex mutex_;
    std::condition_variable changed_;
    Shared shared_;

    // The script thread's own.
    Gate* gate_ = nullptr;
    Pacer pacer_;
    Pacer::Moment last_published_;
    bool is_in_task_ = false;
    bool is_script_running_ = false;

    std::thread thread_;
};

}  // namespace brightcade::device
