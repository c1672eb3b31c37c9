// A device with nothing around it, which plays keys from snapshots and tells failures apart.
// It has no network and saves no data. Everything but poke() belongs to one thread.
#pragma once

#include <atomic>
#include <functional>
#include <optional>

#include "emulator/device/device.hpp"
#include "emulator/device/frontend.hpp"
#include "emulator/explore/plan.hpp"
#include "runtime/base/archive.hpp"

namespace brightcade::explore {

class Sandbox final : private device::Frontend {
public:
    enum class Purpose { Trying, Recording };

    /// The references must outlive the sandbox. Once `is_cancelled` is set, play soon stops.
    Sandbox(const Plan& plan, const device::Catalog& catalog, const std::atomic<bool>& is_cancelled,
            Purpose purpose = Purpose::Trying);

    /// Call it once, first.
    [[nodiscard]] std::optional<device::Outcome> load() { return device_.load(); }
    [[nodiscard]] device::Device& device() { return device_; }
    /// The first frame that the plan's recording lacks.
    [[nodiscard]] FrameNumber first_frame() const { return first_frame_; }

    /// Gives the frame before which it is to be called again, or nothing to stop. It may add keys.
    using Director = std::function<std::optional<FrameNumber>()>;

    /// Plays on from where the device is, and calls `direct` before `frame`. Afterwards the device
    /// is good only to be restored.
    std::optional<Failure> play_keys(const Keys& keys, FrameNumber frame,
                                     const Director& direct = {});

    /// For Recording: the run from its start to that failure. Sets the failure's `problem` if it
    /// ends in another way.
    [[nodiscard]] device::Recording record(Failure& failure);

    /// From any thread, several times a second. It is how an endless loop is found.
    void poke();

    /// Called at the end of each frame.
    std::function<void()> on_frame = [] {};
    [[nodiscard]] FrameNumber frames_played() const { return frames_played_; }
    /// No loop of the script took a turn in the last frame, as when a menu waits for a key.
    [[nodiscard]] bool is_at_rest() const { return is_at_rest_; }
    /// What the plays so far could not do or tell.
    [[nodiscard]] const std::set<std::string>& remarks() const { return remarks_; }
    /// For each of the plan's conditions: its last error, or empty once it has had an answer.
    [[nodiscard]] const std::vector<std::string>& never_errors() const { return never_errors_; }

private:
    class LoopFinder;

    void before_frame(device::Device& device) override;
    std::vector<device::Input> take_inputs() override;
    void end_frame(device::Device& device) override;
    void interrupted(device::Device& device) override;
    void test_nevers();

    const Plan& plan_;
    const std::atomic<bool>& is_cancelled_;
    const Purpose purpose_;
    const FrameNumber first_frame_;
    device::Device device_;

    const Keys* keys_ = nullptr;
    const Director* direct_ = nullptr;
    FrameNumber next_call_ = 0;
    std::optional<device::TimedInput> check_;
    std::string never_;  // that has come true
    LoopFinder* loop_finder_ = nullptr;
    std::uint64_t repeats_before_frame_ = 0;
    std::optional<std::chrono::steady_clock::time_point> first_poke_of_frame_;

    bool is_at_rest_ = false;
    FrameNumber frames_played_ = 0;
    std::set<std::string> remarks_;
    std::vector<std::string> never_errors_;
};

}  // namespace brightcade::explore
