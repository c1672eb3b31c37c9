// An emulator under test.
#pragma once

#include <doctest/doctest.h>

#include <mutex>
#include <thread>

#include "emulator/device/device.hpp"
#include "emulator/device/frontend.hpp"
#include "emulator/device/input/remote.hpp"
#include "emulator/device/replay/recording.hpp"
#include "emulator/session/emulator.hpp"
#include "emulator/storage/package/package.hpp"
#include "runtime/debug/debugger.hpp"

namespace brightcade::session {

using namespace std::chrono_literals;

constexpr std::string_view endless_frames = "while true : Sleep(20) : end while";

inline Launch launch_of_body(std::string_view body) {
    storage::Package::Contents contents;
    const std::string source = "sub Main()\n" + std::string(body) + "\nend sub";
    contents.files.put(storage::FileTree::Entry::file("source/main.brs", share(as_bytes(source))));
    return {std::make_shared<const storage::Package>(std::move(contents), "test",
                                                     storage::Package::Paths{})};
}

/// An emulator that notes what its script prints and which keys it is sent.
class Bench : public device::RunListener {
public:
    explicit Bench(bool keeps_history = false)
        : emulator([](device::Catalog&) {},
                   {.has_live_input = true, .keeps_history = keeps_history}) {
        emulator.set_speed(unlimited_speed);
    }

    Status await(const std::function<bool(const Status&)>& condition) const {
        const auto deadline = std::chrono::steady_clock::now() + 60s;
        while (!condition(emulator.status())) {
            REQUIRE(std::chrono::steady_clock::now() < deadline);
            std::this_thread::sleep_for(1ms);
        }
        return emulator.status();
    }

    Status await(Phase phase) const {
        return await([phase](const Status& status) { return status.phase == phase; });
    }

    /// Runs the script to the end of its first frame.
    void launch_paused(std::string_view body) {
        emulator.launch(launch_of_body(body));
        await(Phase::Paused);
    }

    void step_to(device::FrameNumber frame) {
        for (device::FrameNumber at = emulator.status().frame; at < frame; ++at) {
            emulator.step();
        }
        await([frame](const Status& status) {
            return status.frame == frame && status.phase == Phase::Paused;
        });
    }

    /// Since the last call.
    std::string take_log() {
        const std::lock_guard lock(mutex_);
        return std::exchange(log_, "");
    }

    void on_start(device::Device& device) override {
        device.frontend().request_pause();
        keys_ = device.remote().listen_for_keys({[this, &device](device::KeyEvent event) {
            on_console({device::ConsoleKind::Output, std::to_string(device.clock().frame()) + ":" +
                                                         std::to_string(event.code()) + " "});
            return true;
        }});
    }
    void on_ending(device::Device&) override { keys_.reset(); }
    void on_console(const device::ConsoleText& text) override {
        const std::lock_guard lock(mutex_);
        log_ += text.kind == device::ConsoleKind::Output ? text.text : "";
    }

    ~Bench() override { end(); }

    void end() {
        emulator.stop();
        emulator.wait_until_ended(60s);
    }

    Emulator emulator;

private:
    std::mutex mutex_;
    std::string log_;
    Subscription keys_;
    Subscription observing_ = emulator.observe(*this);
};

}  // namespace brightcade::session
