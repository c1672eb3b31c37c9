#include "emulator/device/time/clock.hpp"

#include <algorithm>
#include <thread>

namespace brightcade::device {
namespace {

// A script that only looks at the clock now and then hardly moves it. One that does nothing else
// is waiting, and gets through its wait in few turns of its loop.
constexpr DeviceTime poll_cost = std::chrono::microseconds(1);
constexpr DeviceTime busy_poll_cost = std::chrono::microseconds(250);
constexpr std::int64_t polls_before_busy = 1000;

}  // namespace

DeviceTime Clock::read() {
    catch_up_with_host();
    const DeviceTime time = now_;
    poll();
    return time;
}

void Clock::poll() {
    if (host_start_) {
        catch_up_with_host();
    } else if (!frames_.stands_still()) {
        advance_to(now_ + (++polls_ > polls_before_busy ? busy_poll_cost : poll_cost));
    }
}

void Clock::swap() {
    if (frames_.stands_still()) {
        return;
    }
    catch_up_with_host();
    polls_ = 0;
    last_swap_ = std::max(now_, last_swap_ + frame_length);
    advance_to(last_swap_);
}

bool Clock::wait(std::optional<DeviceTime> timeout, const std::function<bool()>& ready) {
    catch_up_with_host();
    const DeviceTime deadline = timeout ? now_ + *timeout : DeviceTime::max();
    while (!ready()) {
        if (frames_.stands_still() || now_ >= deadline) {
            return false;
        }
        polls_ = 0;
        advance_to(std::min(deadline, next_frame_start()));
    }
    return true;
}

Subscription Clock::schedule(DeviceTime time, std::function<void()> work) {
    // Work may schedule more for the same boundary, but only if that gets further in time.
    const bool is_ahead = time > running_work_time_.value_or(now_);
    const std::pair key(is_ahead ? time : now_ + DeviceTime(1), next_order_++);
    scheduled_.emplace(key, std::move(work));
    return Subscription([this, key] { scheduled_.erase(key); });
}

std::optional<DeviceTime> Clock::last_scheduled() const {
    if (scheduled_.empty()) {
        return std::nullopt;
    }
    return std::max(scheduled_.rbegin()->first.first, next_frame_start());
}

void Clock::follow_host() {
    host_start_ = std::chrono::steady_clock::now() -
                  std::chrono::duration_cast<std::chrono::microseconds>(now_);
}

void Clock::discount(std::chrono::steady_clock::duration pause) {
    if (host_start_) {
        *host_start_ += pause;
    }
}

void Clock::catch_up_with_host() {
    if (host_start_ && !frames_.stands_still()) {
        const auto elapsed = std::chrono::steady_clock::now() - *host_start_;
        advance_to(std::chrono::duration_cast<std::chrono::microseconds>(elapsed));
    }
}

void Clock::advance_to(DeviceTime time) {
    while (time >= next_frame_start()) {
        await_host(next_frame_start());
        now_ = next_frame_start();
        run_due_work();
        frames_.end_frame();
        ++frame_;
        frames_.begin_frame();
    }
    await_host(time);
    now_ = std::max(now_, time);
}

void Clock::await_host(DeviceTime time) const {
    if (host_start_) {
        std::this_thread::sleep_until(*host_start_ +
                                      std::chrono::duration_cast<std::chrono::microseconds>(time));
    }
}

void Clock::run_due_work() {
    while (!scheduled_.empty() && scheduled_.begin()->first.first <= now_) {
        const auto due = scheduled_.extract(scheduled_.begin());
        running_work_time_ = due.key().first;
        due.mapped()();
    }
    running_work_time_.reset();
}

}  // namespace brightcade::device
