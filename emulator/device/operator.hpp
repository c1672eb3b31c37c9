// What a Device needs of whoever runs it. Every call comes on the script thread.
#pragma once

#include <span>
#include <vector>

#include "emulator/audio/sample.hpp"
#include "emulator/device/console.hpp"
#include "emulator/device/input/input.hpp"

namespace brightcade::runtime {
enum class Resume;
struct Stop;
}  // namespace brightcade::runtime

namespace brightcade::device {

class Device;

class Operator {
public:
    virtual void write(const ConsoleText& text) = 0;

    /// The channel has compiled. This and the next four may call `Device::halt()`.
    virtual void start(Device& device) = 0;
    /// The frame is over: the time to show it.
    virtual void end_frame(Device& device) = 0;
    /// Returns when the next frame is due.
    virtual void pace(Device& device) = 0;
    /// The answer to Vm::interrupt().
    virtual void interrupted(Device& device) = 0;
    /// Blocks while the script is stopped in the debugger.
    virtual runtime::Resume debug(Device& device, const runtime::Stop& stop) = 0;

    /// The run is ending, and the script's objects are still there.
    virtual void end(Device& device) = 0;

    /// What has come from the remote and the network services since the last call.
    virtual std::vector<Input> take_inputs() = 0;

    [[nodiscard]] virtual bool wants_sound() = 0;
    virtual void play(std::span<const audio::Sample> samples) = 0;

    /// True while a task looks at the device.
    [[nodiscard]] virtual bool is_inspecting() const = 0;
    virtual void request_pause() = 0;

protected:
    ~Operator() = default;
};

}  // namespace brightcade::device
