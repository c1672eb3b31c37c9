#include "emulator/explore/sandbox.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "emulator/device/channel/written_code.hpp"
#include "emulator/device/display/display.hpp"
#include "emulator/device/input/expectation.hpp"
#include "emulator/device/replay/recorded_world.hpp"
#include "emulator/storage/package/package.hpp"
#include "emulator/timeline/save_state.hpp"
#include "runtime/base/text/words.hpp"
#include "runtime/vm/machine.hpp"

namespace brightcade::explore {
namespace {

using device::Ending;

/// A frame that passes either is a hang. A Roku takes many seconds for so many turns of loops.
constexpr std::uint64_t max_repeats_in_frame = 30'000'000;
constexpr std::chrono::seconds max_time_for_frame{10};

constexpr FrameNumber last_explored_frame = FrameNumber{1} << 31;

/// The frames that `plan` begins with, without the one in which that run may have ended.
device::Recording beginning_of(const Plan& plan) {
    device::Recording begun;
    if (plan.from) {
        begun = plan.from->recording;
        begun.ending = Ending::Stopped;
        begun.message.clear();
        std::erase_if(begun.edits, [&](const device::Edit& edit) {
            return edit.at.frame >= begun.whole_frames;
        });
    } else {
        begun.start = {.environment = {.seed = plan.seed, .entropy = plan.seed, .is_online = false},
                       .memory_limit = runtime::Heap::default_limit};
    }
    return begun;
}

std::shared_ptr<device::Recorder> recorder_for(const Plan& plan, Sandbox::Purpose purpose) {
    using Detail = device::Recorder::Detail;
    return std::make_shared<device::Recorder>(
        beginning_of(plan),
        purpose == Sandbox::Purpose::Trying ? Detail::Nothing : Detail::Pictures);
}

std::string identity_of(const device::Outcome& outcome) {
    // Which allocation is the one too many is chance.
    constexpr std::string_view memory = "out of memory";
    return fold_case(outcome.message).starts_with(memory) ? std::string(memory) : outcome.message;
}

}  // namespace

/// Names an endless loop by the first line that the outermost running call comes back to, which is
/// the same wherever in the loop it begins to look.
class Sandbox::LoopFinder final : private runtime::Observer {
public:
    explicit LoopFinder(device::Device& device) : device_(device) {}
    LoopFinder(const LoopFinder&) = delete;
    LoopFinder& operator=(const LoopFinder&) = delete;
    ~LoopFinder() { stop(); }

    void start() { device_.vm().machine().add_observer(*this); }
    void stop() {
        device_.vm().machine().remove_observer(*this);
        instructions_ = 0;
    }

private:
    static constexpr int instructions_to_watch = 5000;

    void before_instruction(const runtime::Instruction& instruction) override {
        const runtime::CallFrame* const frame = device_.vm().machine().frame;
        const std::pair place(frame, frame->function->line_of(instruction));
        if (instructions_ == 0 || place < outermost_) {
            outermost_ = place;
            calls_ = device_.vm().backtrace();
        }
        if (++instructions_ < instructions_to_watch) return;
        calls_.front().line = outermost_.second;
        device_.halt({Ending::Hung,
                      fmt::format("The channel hangs: its loop never waits in {}({})",
                                  calls_.front().path, calls_.front().line),
                      "Backtrace:\n" + runtime::backtrace_text(calls_)});
    }

    device::Device& device_;
    int instructions_ = 0;
    std::pair<const runtime::CallFrame*, int> outermost_;
    std::vector<runtime::BacktraceEntry> calls_;
};

Sandbox::Sandbox(const Plan& plan, const device::Catalog& catalog,
                 const std::atomic<bool>& is_cancelled, Purpose purpose)
    : plan_(plan),
      is_cancelled_(is_cancelled),
      purpose_(purpose),
      first_frame_(plan.from ? plan.from->recording.whole_frames : 0),
      device_(plan.package, catalog, recorder_for(plan, purpose),
              {.waits_for_input = true, .only_retraces = purpose == Purpose::Trying}, *this),
      never_errors_(plan.nevers.size(), "No frame has ended.") {
    // A snapshot needs a recorder that reaches its frame. The keys still come from here.
    if (purpose == Purpose::Trying) {
        device_.world().recorder().end_frame(last_explored_frame, device_.display(), 0);
    }
}

std::optional<Failure> Sandbox::play_keys(const Keys& keys, FrameNumber frame,
                                          const Director& direct) {
    LoopFinder loop_finder(device_);
    const Override finding(loop_finder_, &loop_finder);
    const Override playing(keys_, &keys);
    const Override directed(direct_, &direct);
    next_call_ = frame;
    never_.clear();

    std::optional<device::Outcome> outcome;
    while (!outcome)
        outcome = device_.advance();
    ++frames_played_;
    if (outcome->ending == Ending::NotEmulated) remarks_.insert(outcome->message);
    if (!outcome->failed() || outcome->ending == Ending::NotEmulated) return std::nullopt;

    Failure failure{never_.empty() ? identity_of(*outcome) : never_, *outcome,
                    device_.frames_done() - (never_.empty() ? 0 : 1), keys, never_};
    std::erase_if(failure.keys, [&](const Press& press) { return press.frame > failure.frame; });
    return failure;
}

device::Recording Sandbox::record(Failure& failure) {
    if (!failure.never.empty()) {
        check_ = {failure.frame,
                  device::Expectation{fmt::format("not ({})", failure.never), "--never"}};
    }
    const std::optional<Failure> again = play_keys(failure.keys, failure.frame + 1);
    const bool is_same = again && (check_ ? again->outcome.ending == Ending::FailedCheck
                                          : again->identity == failure.identity);
    if (!is_same) failure.problem = "it did not happen again when its keys were recorded";

    if (is_same && failure.outcome.ending == Ending::RuntimeError)
        failure.outcome.details.insert(0, device::WrittenCode::of(device_).diagnosis().text());

    device::Recorder& recorder = device_.world().recorder();
    device_.world().branch();
    recorder.end_run(device_.display(), device_.console().printed().value(),
                     again ? again->outcome : device::Outcome{Ending::Stopped});
    device::Recording recording = recorder.recording();
    recording.release = this_release();
    recording.title = plan_.package->title();
    recording.channel_paths = plan_.package->paths();
    recording.channel_hash = plan_.package->hash();
    recording.opens_at_end = true;
    return recording;
}

void Sandbox::before_frame(device::Device& device) {
    if (is_cancelled_) device.halt();
    while (device.frames_done() >= next_call_) {
        const std::optional<FrameNumber> next = *direct_ ? (*direct_)() : std::nullopt;
        if (!next) device.halt();
        next_call_ = *next;
    }
    repeats_before_frame_ = device.vm().progress().repeats;
    first_poke_of_frame_.reset();
}

std::vector<device::Input> Sandbox::take_inputs() {
    using device::KeyAction;
    const FrameNumber frame = device_.frames_done();
    std::vector<device::Input> inputs;
    if (frame == first_frame_ && frame > 0) inputs.emplace_back(device::ReleaseKeys{});
    for (auto press = std::ranges::lower_bound(*keys_, frame, {}, &Press::end);
         press != keys_->end() && press->frame <= frame; ++press) {
        const bool is_tap = press->length == device::press_frames;
        if (press->frame == frame) {
            inputs.emplace_back(
                device::KeyInput{is_tap ? KeyAction::Press : KeyAction::Down, press->key});
        } else if (press->end() == frame && !is_tap) {
            inputs.emplace_back(device::KeyInput{KeyAction::Up, press->key});
        }
    }
    if (check_ && check_->frame == frame) inputs.push_back(check_->input);
    return inputs;
}

void Sandbox::end_frame(device::Device& device) {
    ++frames_played_;
    is_at_rest_ = device.vm().progress().repeats == repeats_before_frame_;
    loop_finder_->stop();
    on_frame();
    if (purpose_ == Purpose::Trying && device.frames_done() > first_frame_) test_nevers();
}

void Sandbox::test_nevers() {
    for (std::size_t index = 0; index < plan_.nevers.size(); ++index) {
        const std::string& condition = plan_.nevers[index];
        device::ConditionResult result = device::test_condition(device_, condition);
        if (!never_errors_[index].empty()) never_errors_[index] = std::move(result.error);
        if (!result.is_true) continue;
        never_ = condition;
        const std::string operands = device::describe_operands(device_, condition);
        device_.halt({Ending::FailedCheck, fmt::format("{} has come true{}{}", printable(condition),
                                                       operands.empty() ? "" : ": ", operands)});
    }
}

void Sandbox::poke() {
    device_.vm().interrupt();
}

void Sandbox::interrupted(device::Device& device) {
    if (is_cancelled_) device.halt();
    const auto now = std::chrono::steady_clock::now();
    if (!first_poke_of_frame_) first_poke_of_frame_ = now;
    if (device.vm().progress().repeats - repeats_before_frame_ > max_repeats_in_frame ||
        now - *first_poke_of_frame_ > max_time_for_frame) {
        loop_finder_->start();
    }
}

}  // namespace brightcade::explore
