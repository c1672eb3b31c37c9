#include "emulator/device/replay/transfers.hpp"

#include <algorithm>
#include <limits>

namespace brightcade::device {

Transfers::Transfers(History& history, const Recording* replay, bool is_online)
    : history_(history), is_replaying_(replay != nullptr), is_online_(is_online) {
    if (replay != nullptr) {
        for (const Exchange& exchange : replay->exchanges) {
            recorded_[{exchange.method, exchange.url}].push_back(&exchange);
        }
    }
}

void Transfers::go_live() {
    is_replaying_ = false;
    recorded_.clear();
    for (auto& [id, pending] : pending_) {
        pending.recorded = nullptr;
        connect(pending);
    }
}

const Exchange* Transfers::take_recorded(const HttpRequest& request) {
    const auto found = recorded_.find({request.method, request.url});
    if (found == recorded_.end() || found->second.empty()) {
        return nullptr;
    }
    const Exchange* const exchange = found->second.front();
    found->second.pop_front();
    return exchange;
}

Transfers::Pending Transfers::begin(const HttpRequest& request) {
    Pending pending{request, history_.add_request(request)};
    pending.recorded = take_recorded(request);
    connect(pending);
    return pending;
}

void Transfers::connect(Pending& pending) {
    if (!is_replaying_ && is_online_) {
        pending.live = client_.start(pending.request);
    }
}

std::optional<HttpReply> Transfers::reply_to(const Pending& pending, FrameNumber frame) const {
    if (pending.live) {
        return pending.live->reply();
    }
    if (pending.recorded != nullptr) {
        return frame >= pending.recorded->frame ? pending.recorded->reply : std::nullopt;
    }
    return reply_without_network(pending.request);
}

HttpReply Transfers::fetch(const HttpRequest& request, FrameNumber frame,
                           const std::function<void()>& while_waiting) {
    const Pending pending = begin(request);
    while (pending.live && !pending.live->wait_for(std::chrono::milliseconds(5))) {
        while_waiting();
    }
    HttpReply reply = reply_to(pending, std::numeric_limits<FrameNumber>::max())
                          .value_or(reply_without_network(request));
    history_.add_reply(pending.number_in_history, reply, frame);
    return reply;
}

Subscription Transfers::fetch_later(const HttpRequest& request, Done done) {
    const std::uint64_t id = next_id_++;
    pending_.emplace(id, begin(request)).first->second.done = std::move(done);
    return Subscription([this, id] { pending_.erase(id); });
}

void Transfers::deliver(FrameNumber frame) {
    // A callback may start transfers, which wait for the next frame, and may cancel others.
    const std::uint64_t first_new_id = next_id_;
    for (auto next = pending_.begin(); next != pending_.end() && next->first < first_new_id;) {
        const std::uint64_t id = next->first;
        if (std::optional<HttpReply> reply = reply_to(next->second, frame)) {
            const auto finished = pending_.extract(next);
            history_.add_reply(finished.mapped().number_in_history, *reply, frame);
            finished.mapped().done(std::move(*reply));
        }
        next = pending_.upper_bound(id);
    }
}

bool Transfers::any_live() const {
    return std::ranges::any_of(pending_,
                               [](const auto& entry) { return entry.second.live.has_value(); });
}

}  // namespace brightcade::device
