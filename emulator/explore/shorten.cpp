#include "emulator/explore/shorten.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace brightcade::explore {
namespace {

/// With other keys, the failure may come so much later.
constexpr FrameNumber frames_of_grace = 30;
/// So that a person can still follow the keys.
constexpr FrameNumber least_gap = 4;

class Shortener {
public:
    Shortener(Failure& failure, Sandbox& sandbox, const Snapshot& start,
              const std::function<bool()>& may_go_on)
        : failure_(failure), sandbox_(sandbox), start_(start), may_go_on_(may_go_on) {}

    void run() {
        for (std::size_t count = std::bit_ceil(keys().size()); count > 2; count /= 2)
            drop_runs(count, count);
        for (std::size_t before = SIZE_MAX; keys().size() < before && may_go_on_();) {
            before = keys().size();
            // Two keys may undo each other, and three be a false start.
            for (const std::size_t count : {1, 2, 3})
                drop_runs(count, 1);
            join_repeats();
            simplify();
        }
        if (keys().empty()) return;
        Press& last = failure_.keys.back();
        last.length =
            std::min(last.length, std::max(device::press_frames, failure_.frame + 1 - last.frame));
    }

private:
    [[nodiscard]] const Keys& keys() const { return failure_.keys; }

    /// The frame at which the key before that one is over.
    [[nodiscard]] FrameNumber free_from(std::size_t index) const {
        return index == 0 ? sandbox_.first_frame() : keys()[index - 1].end();
    }

    void drop_runs(std::size_t count, std::size_t step) {
        checkpoint_ = start_;
        for (std::size_t first = 0; first < keys().size() && may_go_on_();) {
            const std::size_t end = std::min(first + count, keys().size());
            Keys fewer = keys();
            fewer.erase(fewer.begin() + first, fewer.begin() + end);
            const FrameNumber time =
                (end < keys().size() ? keys()[end].frame : failure_.frame) - keys()[first].frame;
            if (!accept(fewer, first, time) && !accept(fewer, first, 0)) first += step;
        }
    }

    /// Makes one hold of a key that is pressed again and again, as in a long walk.
    void join_repeats() {
        checkpoint_ = start_;
        for (std::size_t index = 0; index + 1 < keys().size() && may_go_on_();) {
            const bool is_repeated = keys()[index].key == keys()[index + 1].key;
            if (!is_repeated || !(join_next(index, false) || join_next(index, true))) ++index;
        }
    }

    bool join_next(std::size_t index, bool drops_gap) {
        const FrameNumber time = drops_gap ? keys()[index + 1].frame - keys()[index].end() : 0;
        Keys joined = keys();
        joined[index].length = joined[index + 1].end() - joined[index].frame - time;
        joined.erase(joined.begin() + index + 1);
        joined[index].frame += time;  // which accept() takes off again
        return accept(std::move(joined), index, time);
    }

    /// Makes holds into taps, and waits short.
    void simplify() {
        checkpoint_ = start_;
        for (std::size_t index = 0; index < keys().size() && may_go_on_(); ++index) {
            if (keys()[index].length > device::press_frames) {
                Keys tapped = keys();
                tapped[index].length = device::press_frames;
                accept(tapped, index, 0);
            }
            if (index >= keys().size()) return;
            const FrameNumber wait = keys()[index].frame - free_from(index) - least_gap;
            if (wait > least_gap && !accept(keys(), index, wait)) accept(keys(), index, wait / 2);
        }
    }

    /// Tries `changed`, which is the same before `first`, with the rest earlier by `time`.
    bool accept(Keys changed, std::size_t first, FrameNumber time) {
        for (std::size_t index = first; index < changed.size(); ++index)
            changed[index].frame -= time;
        device::Device& device = sandbox_.device();
        device.restore(checkpoint_);
        // A pass goes from the first key to the last, so what comes before is played only once.
        const FrameNumber shared = free_from(first);
        const FrameNumber end = failure_.frame - time + frames_of_grace;
        const bool is_far = shared - device.frames_done() > 4 * frames_of_grace;
        std::optional<Failure> found =
            sandbox_.play_keys(changed, is_far ? shared : end, [&]() -> std::optional<FrameNumber> {
                if (device.frames_done() >= end) return std::nullopt;
                if (device.can_snapshot()) checkpoint_ = device.snapshot();
                return end;
            });
        if (!found || found->identity != failure_.identity) return false;
        failure_ = std::move(*found);
        return true;
    }

    Failure& failure_;
    Sandbox& sandbox_;
    const Snapshot& start_;
    const std::function<bool()>& may_go_on_;
    Snapshot checkpoint_;
};

}  // namespace

void shorten(Failure& failure, Sandbox& sandbox, const Snapshot& start,
             const std::function<bool()>& may_go_on) {
    Shortener(failure, sandbox, start, may_go_on).run();
}

}  // namespace brightcade::explore
