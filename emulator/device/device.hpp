// One run of one channel, on the thread that calls `run`.
//
// Components reach everything that is not the language through here. Whatever comes from outside
// passes the gate, so two devices with the same launch do exactly the same.
#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "emulator/device/console.hpp"
#include "emulator/device/environment.hpp"
#include "emulator/device/support/subscription.hpp"
#include "emulator/device/time/clock.hpp"

namespace brightcade::runtime {
class Debugger;
class Vm;
}  // namespace brightcade::runtime

namespace brightcade::audio {
class Mixer;
}

namespace brightcade::device {

class Display;
class Inspection;
class Package;
class Registry;
class Remote;
class Volumes;
struct HttpReply;
struct HttpRequest;

class Device {
public:
    /// The device that a script runs on.
    [[nodiscard]] static Device& of(runtime::Vm& vm);

    [[nodiscard]] runtime::Vm& vm();
    [[nodiscard]] runtime::Debugger& debugger();
    [[nodiscard]] const Package& package() const;
    [[nodiscard]] const Environment& environment() const;
    [[nodiscard]] Clock& clock();
    [[nodiscard]] Volumes& volumes();
    [[nodiscard]] Registry& registry();
    [[nodiscard]] Remote& remote();
    [[nodiscard]] Display& display();
    [[nodiscard]] Inspection& inspection();
    [[nodiscard]] audio::Mixer& mixer();

    /// The date since 1970 in UTC, as a script reads it.
    [[nodiscard]] std::chrono::milliseconds read_date();

    /// Random bytes that a replay repeats, and that leave Rnd alone.
    void fill_random(std::span<std::uint8_t> bytes);
    [[nodiscard]] std::string random_uuid();

    /// 1, 2, 3...: for components that scripts tell apart by a number.
    [[nodiscard]] int next_identity();

    /// Waits for an event as `Wait` does: for ever without a timeout. True once `ready()`.
    bool wait(std::optional<DeviceTime> timeout, const std::function<bool()>& ready);

    /// A transfer that costs no device time.
    [[nodiscard]] HttpReply fetch(const HttpRequest& request);

    /// Calls `done` at the start of a later frame. Dropping the result cancels the transfer.
    Subscription fetch_later(const HttpRequest& request, std::function<void(HttpReply)> done);

    /// Prints one of Brightcade's own remarks, once in a run however often it is asked to.
    void notice_once(const std::string& text);

    /// Prints a device's warning, "BRIGHTSCRIPT: ERROR: where: text: file(line)".
    void warn(std::string_view where, std::string_view text);

    /// Ends the run, telling the user that the channel needs `class_name`, which is part of
    /// `feature`.
    [[noreturn]] void not_emulated(std::string_view class_name, std::string_view feature);

    /// Ends the replayable history here, because the run was changed from outside the gate.
    /// `cause` completes "The recording ends here because ...".
    void end_history(std::string_view cause);

    /// Asks whoever runs the device to pause at the end of this frame.
    void request_pause();

    /// The parts, which only the script thread's own code knows.
    struct Parts;
    explicit Device(Parts& parts) : parts_(parts) {}
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;

private:
    Parts& parts_;
};

}  // namespace brightcade::device
