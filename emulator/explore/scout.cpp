#include "emulator/explore/scout.hpp"

#include <algorithm>
#include <functional>
#include <iterator>

#include "emulator/device/display/display.hpp"
#include "emulator/device/input/remote.hpp"
#include "emulator/explore/draw_watcher.hpp"

namespace brightcade::explore {
namespace {

constexpr std::size_t offered_slots = 1 << 19;
constexpr FrameNumber frames_between_looks = 4;
/// On the way to a state the code is reported as often, or what answers keys would seem busy.
constexpr FrameNumber frames_of_a_move = 16;
constexpr std::size_t max_tries_from_state = 16;
constexpr FrameNumber max_frames_to_catch_up = 20 * device::frames_per_second;
/// A try that follows the player goes on for so many moves after its last new place, up to a limit.
constexpr std::int64_t moves_after_news = 3;
constexpr std::int64_t max_moves_followed = 40;
// Of a long try.
constexpr std::int64_t moves_to_a_look = 16;
constexpr std::int64_t moves_of_a_style = 8;

/// A long try leaves a snapshot so often, which shortens the way to its later states.
constexpr FrameNumber frames_between_snapshots = 400;

constexpr FrameNumber signs_per_effort = 200;
constexpr FrameNumber pixels_per_effort = 15'000;
constexpr FrameNumber snapshot_bytes_per_effort = 3000;
constexpr FrameNumber effort_to_find_bodies = 5;

}  // namespace

/// One try: some moves, each followed by its looks.
class Scout::Outing {
public:
    /// With a `probe`, it is one tap of that key.
    Outing(Scout& scout, StateId from, Keys& keys, Tactic tactic, std::optional<device::Key> probe)
        : scout_(scout),
          device_(scout.sandbox_.device()),
          state_(from),
          keys_(keys),
          tactic_(tactic),
          moves_(std::in_place, scout.chance_, tactic.buttons),
          probe_(probe),
          moves_left_(probe ? 1 : tactic.moves) {
        if (tactic.follows_player) bodies_ = find_bodies(device_.vm());
    }

    /// As a Sandbox::Director.
    std::optional<FrameNumber> direct() {
        Chance& chance = scout_.chance_;
        const FrameNumber frame = device_.frames_done();
        if (moves_made_ > 0 && !first_look_) {
            if (const FrameNumber wait = time_to_catch_up(); wait > 0) return frame + wait;
            const bool is_released = keys_.empty() || keys_.back().end() < frame;
            const bool looks = is_released && (tactic_.looks ||
                                               (tactic_.is_long && chance.one_in(moves_to_a_look)));
            sees_picture_ = looks && (moves_made_ == 1 || chance.one_in(3));
            first_look_ = looks ? scout_.look(sees_picture_) : Signs();
            if (sees_picture_) draws_.emplace(device_.inspection(), device_.vm());
            if (draws_ || !first_look_->empty()) return frame + frames_between_looks;
        }
        if (moves_made_ > 0) offer(frame);
        if (moves_left_-- == 0) return std::nullopt;
        ++moves_made_;
        move_frame_ = frame;
        waited_ = 0;
        if (probe_) {
            keys_.push_back({frame, *probe_});
            return keys_.back().end() + 2;
        }
        if (tactic_.is_long && chance.one_in(moves_of_a_style))
            moves_.emplace(chance, tactic_.buttons);
        return std::invoke(tactic_.add_move, *moves_, keys_, frame);
    }

private:
    /// A game that shows a cut scene reads no keys, and what a move has led to shows only after it.
    FrameNumber time_to_catch_up() {
        if (!device_.remote().is_script_behind() || waited_ >= max_frames_to_catch_up) return 0;
        const FrameNumber wait = std::clamp<FrameNumber>(waited_, 2, frames_of_a_move);
        waited_ += wait;
        return wait;
    }

    /// Those of the first look that are still there.
    Signs look_again() {
        const Signs first = *std::exchange(first_look_, std::nullopt);
        Signs signs;
        if (draws_) {
            signs = scout_.unoffered(draws_->lasting_signs());
            draws_.reset();
        }
        if (!first.empty()) {
            const bool has_picture =
                std::ranges::count(first, Sign::Kind::Picture, &Sign::kind) > 0;
            std::ranges::set_intersection(first, scout_.look(has_picture),
                                          std::back_inserter(signs));
        }
        scout_.note_offered(signs);
        return signs;
    }

    std::optional<Step> follow_player() {
        const Bodies before = std::exchange(bodies_, find_bodies(device_.vm()));
        scout_.effort_ += effort_to_find_bodies;
        const bool has_pressed = !keys_.empty() && keys_.back().frame >= move_frame_;
        return scout_.territory_.steering.follow(
            before, has_pressed ? std::optional(keys_.back().key) : std::nullopt, bodies_);
    }

    void offer(FrameNumber frame) {
        Findings findings{{look_again(), frame - first_frame_, scout_.sandbox_.is_at_rest(),
                           probe_ ? std::optional(state_) : std::nullopt},
                          scout_.visits_.take_report(),
                          tactic_.follows_player ? follow_player() : std::nullopt};
        for (const auto& [statement, count] : findings.code.visits)
            findings.sighting.signs.push_back({statement, count, 0, Sign::Kind::Code, 1});

        const auto kept = scout_.territory_.frontier.offer(findings, state_, keys_, frame);
        if (!kept) return;
        state_ = *kept;
        if (findings.step && moves_made_ < max_moves_followed)
            moves_left_ = std::max(moves_left_, moves_after_news);
        if (frame - snapshot_frame_ >= frames_between_snapshots && device_.can_snapshot()) {
            scout_.territory_.snapshots.add(state_, device_.snapshot());
            snapshot_frame_ = frame;
        }
        const auto picture = sees_picture_ ? device_.display().image() : nullptr;
        if (picture) scout_.territory_.gallery.offer(*picture);
    }

    Scout& scout_;
    device::Device& device_;
    StateId state_;  // the last that it has passed
    const FrameNumber first_frame_ = device_.frames_done();
    FrameNumber snapshot_frame_ = first_frame_;
    FrameNumber move_frame_ = first_frame_;
    FrameNumber waited_ = 0;  // since that move, for the game to read it
    Keys& keys_;
    const Tactic tactic_;
    std::optional<Moves> moves_;
    const std::optional<device::Key> probe_;
    std::int64_t moves_left_;
    std::int64_t moves_made_ = 0;
    bool sees_picture_ = false;
    std::optional<Signs> first_look_;
    std::optional<DrawWatcher> draws_;  // between the two looks
    Bodies bodies_;
};

Scout::Scout(Sandbox& sandbox, runtime::VisitCounter& visits, Territory& territory, Chance chance)
    : sandbox_(sandbox),
      visits_(visits),
      territory_(territory),
      chance_(chance),
      offered_(offered_slots) {}

std::vector<Failure> Scout::go_out() {
    device::Device& device = sandbox_.device();
    const Aim aim = budget_.next_aim();
    const Frontier::Route route = territory_.frontier.choose(aim, chance_);
    const FrameNumber effort_before = effort_;
    const StateId state = route.states.front();
    Snapshot snapshot = territory_.snapshots.nearest(route.states);
    std::vector<Failure> failures;

    // The longer the way there, the more tries it has to pay for.
    FrameNumber debt = 0;
    const auto probes =
        route.aim == Aim::News ? buttons_to_probe(route.visits) : std::span<const device::Button>();
    for (std::size_t tries = 0;
         tries <= probes.size() || (debt > 0 && tries < max_tries_from_state); ++tries) {
        device.restore(snapshot);
        const FrameNumber way = route.frame - device.frames_done();
        Keys keys = route.keys;
        std::optional<Outing> outing;
        std::optional<Failure> failure =
            sandbox_.play_keys(keys, 0, [&]() -> std::optional<FrameNumber> {
                if (device.frames_done() < route.frame) {
                    visits_.skip_report();
                    return std::min(route.frame, device.frames_done() + frames_of_a_move);
                }
                if (!outing) {
                    // One that was packed is slow to restore, so it is taken anew as well.
                    if (tries == 0 && device.can_snapshot()) {
                        snapshot = device.snapshot();
                        territory_.snapshots.add(state, snapshot);
                    }
                    outing.emplace(*this, state, keys,
                                   choose_tactic(route.aim, route.has_lead, effort_, chance_),
                                   tries < probes.size() ? std::optional<device::Key>(probes[tries])
                                                         : std::nullopt);
                }
                return outing->direct();
            });
        effort_ += std::ssize(snapshot.bytes) / snapshot_bytes_per_effort + way +
                   device.frames_done() - route.frame;
        debt += way - (device.frames_done() - route.frame);
        // What a run did as it ended leads nowhere.
        visits_.skip_report();
        if (failure) failures.push_back(std::move(*failure));
        if (!outing) break;
    }
    budget_.spend(aim, effort_ - effort_before);
    return failures;
}

Signs Scout::look(bool sees_picture) {
    device::Device& device = sandbox_.device();
    Signs signs;
    add_value_signs(device.vm(), signs);
    if (const auto picture = sees_picture ? device.display().image() : nullptr) {
        add_picture_signs(*picture, signs);
        effort_ += std::ssize(picture->pixels()) / pixels_per_effort;
    }
    return unoffered(std::move(signs));
}

Signs Scout::unoffered(Signs signs) {
    effort_ += std::ssize(signs) / signs_per_effort;
    std::erase_if(signs, [this](const Sign& sign) {
        const std::uint64_t hash = sign.hash();
        return offered_[hash % offered_slots] == hash >> 32;
    });
    std::ranges::sort(signs);
    return signs;
}

void Scout::note_offered(const Signs& signs) {
    for (const Sign& sign : signs)
        offered_[sign.hash() % offered_slots] = static_cast<std::uint32_t>(sign.hash() >> 32);
}

}  // namespace brightcade::explore
