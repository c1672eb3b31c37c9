#include "emulator/ui/testing/explore_dialog.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emulator/graphics/image_file.hpp"
#include "emulator/session/replay_launch.hpp"
#include "emulator/timeline/save_state.hpp"
#include "emulator/ui/look/widgets.hpp"
#include "runtime/base/os/files.hpp"

namespace brightcade::ui {

using namespace std::chrono_literals;

constexpr std::size_t max_failures_shown = 5;

ExploreDialog::ExploreDialog(SDL_Renderer* renderer, Player& player, Toasts& toasts,
                             const explore::Plan& plan)
    : player_(player),
      toasts_(toasts),
      time_(plan.time.value()),
      first_frame_(plan.from->recording.whole_frames),
      exploration_(plan, player.emulator().catalog()),
      screens_(renderer) {
    choices_.set({{"Stop", [this] { exploration_.stop(); }}});
}

bool ExploreDialog::update() {
    const auto now = std::chrono::steady_clock::now();
    if (is_done_ || now < next_look_) return false;
    next_look_ = now + 250ms;
    is_done_ = exploration_.wait_until_done(0ms);
    progress_ = exploration_.progress();
    if (is_done_) {
        take_findings();
        std::vector<Choices::Choice> choices{{"Close", [this] { close(); }}};
        if (!failures_.empty())
            choices.insert(choices.begin(), {"Open the failure", [this] { open_selected(); }});
        choices_.set(std::move(choices));
    }
    return true;
}

void ExploreDialog::take_findings() try {
    const explore::Results& results = exploration_.results();
    failures_ = results.failures;
    remarks_.assign(results.remarks.begin(), results.remarks.end());
    if (results.refusal) remarks_.push_back(results.refusal->message);
    if (results.contact_sheet.empty()) return;
    remarks_.push_back("Saved in " + results.contact_sheet.parent_path().string());
    screens_.upload(graphics::decode_image(read_host_file(results.contact_sheet, 64 * megabyte)));
} catch (const std::exception& error) {
    remarks_.emplace_back(error.what());
}

void ExploreDialog::open_selected() try {
    const explore::Failure& failure = failures_[selected_];
    if (failure.recording.empty()) return toasts_.complain(failure.problem);
    player_.emulator().launch(session::launch_for_replay(failure.recording));
    player_.set_paused(false);
    close_for_launch();
} catch (const FileError& error) {
    toasts_.complain(error.what());
}

void ExploreDialog::press(device::Button button) {
    using device::Button;
    if (button == Button::Back || button == Button::Home) {
        is_done_ ? close() : exploration_.stop();
    } else if ((button == Button::Up || button == Button::Down) && !failures_.empty()) {
        selected_ =
            (selected_ + (button == Button::Up ? failures_.size() - 1 : 1)) % failures_.size();
    } else {
        choices_.press(button);
    }
}

void ExploreDialog::draw(const ImRect& area) {
    if (dim_behind_dialog(area) && is_done_) close();
    const Card card("explore", area, 900);
    const std::size_t found = progress_.failures.size();
    heading(!is_done_    ? fmt::format("Exploring from frame {}", first_frame_)
            : found == 0 ? "No failure found"
                         : counted(found, "failure") + " found",
            Font::Heading);
    label(
        fmt::format("{} frames played   ·   {} kept   ·   {} of {} lines reached", progress_.frames,
                    counted(progress_.states, "state"), progress_.lines_reached, progress_.lines),
        palette::quiet);
    if (!is_done_) {
        ImGui::PushStyleColor(ImGuiCol_PlotHistogram, palette::link);
        ImGui::ProgressBar(static_cast<float>(progress_.time / time_), {-1, scaled(8)}, "");
        ImGui::PopStyleColor();
        for (std::size_t index = found - std::min(found, max_failures_shown); index < found;
             ++index)
            paragraph(progress_.failures[index], palette::alarm);
        if (progress_.phase == explore::Tally::Phase::Shortening) {
            label("Cutting the keys down, and saving…", palette::quiet);
        }
    }
    if (!failures_.empty()) draw_failures();
    if (screens_) {
        const float width = ImGui::GetContentRegionAvail().x;
        const graphics::Size size = screens_.size();
        const float scale = std::min(
            {width / size.width, area.GetHeight() * 0.36F / size.height, scaled(100) / 190});
        ImGui::Spacing();
        heading("The screens that it saw");
        screens_.set_smooth(true);
        ImGui::Image(screens_.id(), ImVec2(size.width, size.height) * scale);
    }
    for (const std::string& remark : remarks_)
        paragraph(remark);
    ImGui::Spacing();
    choices_.draw(Choices::Layout::Row);
}

void ExploreDialog::draw_failures() {
    const float rows = static_cast<float>(std::min(failures_.size(), max_failures_shown) + 1);
    ImGui::Spacing();
    if (!begin_list("failures", {{"Frame", 64}, {"Failure"}, {"Keys", 240}},
                    rows * ImGui::GetFrameHeight() + scaled(4))) {
        return;
    }
    for (std::size_t index = 0; index < failures_.size(); ++index) {
        const explore::Failure& failure = failures_[index];
        if (list_row(static_cast<int>(index), index == selected_)) selected_ = index;
        label(std::to_string(failure.frame));
        cell(failure.outcome.message, palette::alarm);
        cell(failure.keys.empty() ? "none" : explore::describe_keys(failure.keys));
    }
    ImGui::EndTable();
    // Its file and line come last, where the cell has no room.
    paragraph(failures_[selected_].outcome.message, palette::alarm);
}

}  // namespace brightcade::ui
