// The log of the script's collision checks, and the verdict on any two sprites.
#include <algorithm>

#include "emulator/ui/panels/details.hpp"
#include "emulator/ui/panels/panel.hpp"
#include "emulator/ui/workbench/overlay.hpp"

namespace brightcade::ui {
namespace {

/// The two shapes, enlarged.
void draw_shape_diagram(const graphics::Shape& first, const graphics::Shape& second, ImVec2 size) {
    const ImRect frame(ImGui::GetCursorScreenPos(), ImGui::GetCursorScreenPos() + size);
    ImGui::Dummy(size);
    tooltip("The two collision shapes, to scale.");
    ImGui::GetWindowDrawList()->AddRectFilled(frame.Min, frame.Max, palette::backdrop);

    const graphics::Rectangle& a = first.bounds;
    const graphics::Rectangle& b = second.bounds;
    const graphics::Point origin{std::min(a.x, b.x), std::min(a.y, b.y)};
    const auto side = [](graphics::Coordinate length) {
        return static_cast<int>(std::clamp<graphics::Coordinate>(length, 1, INT32_MAX));
    };
    const graphics::Size extent{side(std::max(a.right(), b.right()) - origin.x),
                                side(std::max(a.bottom(), b.bottom()) - origin.y)};
    const ImVec2 margin(scaled(10), scaled(10));
    const Viewport viewport{extent, fit(extent, {frame.Min + margin, frame.Max - margin})};
    const auto placement = graphics::Transform::translation(graphics::Point{} - origin);
    draw_shape(second, placement, viewport, palette::second, scaled(2));
    draw_shape(first, placement, viewport, palette::accent, scaled(2));
}

void draw_verdict(const device::SpriteInfo& asker, const device::SpriteInfo& other) {
    const graphics::Verdict verdict = device::judge(asker, other);
    {
        const UseFont use(Font::Bold);
        label(fmt::format("#{} {} #{}", asker.id, verdict.hit ? "hits" : "misses", other.id),
              verdict.hit ? palette::alarm : palette::good);
    }
    paragraph(verdict.words, palette::text);
}

/// A field for a sprite's id, in the colour of its mark.
void choose_by_id(const char* name, device::SpriteId& id, ImU32 color, Selection& selection) {
    caption(name, color);
    ImGui::PushID(name);
    ImGui::SetNextItemWidth(scaled(60));
    if (ImGui::InputScalar("", ImGuiDataType_U64, &id)) {
        selection.contact.reset();
    }
    ImGui::PopID();
    tooltip("A sprite's id. A click and a Shift-click in the picture fill these in.");
}

void draw_comparison(Bench& bench) {
    Selection& selection = bench.selection;
    choose_by_id("Compare sprite", selection.sprite, palette::accent, selection);
    ImGui::SameLine();
    choose_by_id("with sprite", selection.other, palette::second, selection);

    const bool is_as_checked = selection.contact && selection.contact->as_checked;
    const device::SpriteSnapshot& snapshot =
        is_as_checked ? *selection.contact->as_checked : bench.sprites();
    const device::SpriteInfo* first = snapshot.find(selection.sprite);
    const device::SpriteInfo* second = snapshot.find(selection.other);
    if (selection.sprite == 0 || selection.other == 0) {
        placeholder(
            "Why did two sprites collide, or not? Click one in the picture and Shift-click "
            "the other, or click a line of the log.");
        return;
    }
    if (first == nullptr || second == nullptr) {
        placeholder(fmt::format("Sprite #{} is not in this frame.",
                                first == nullptr ? selection.sprite : selection.other));
        return;
    }

    draw_shape_diagram(first->collider.shape, second->collider.shape, {scaled(170), scaled(170)});
    ImGui::SameLine(0, scaled(12));
    ImGui::BeginGroup();
    draw_verdict(*first, *second);
    ImGui::Spacing();
    draw_verdict(*second, *first);
    ImGui::Spacing();
    if (is_as_checked) {
        label(fmt::format("As the script found them in frame {}.", selection.contact->first_frame),
              palette::quiet);
        if (link("Compare them as they are now")) {
            selection.contact.reset();
        }
    }
    ImGui::EndGroup();
}

void draw_contacts(Bench& bench, const std::vector<Contact>& contacts) {
    visible_rows(contacts.size(), [&](int index) {
        const Contact& contact = contacts[index];
        const auto& chosen = bench.selection.contact;
        if (list_row(index, chosen && chosen->first_frame == contact.first_frame &&
                                chosen->asker == contact.asker && chosen->other == contact.other)) {
            bench.selection.choose(contact);
        }
        clipped_label(contact.first_frame == contact.last_frame
                          ? std::to_string(contact.first_frame)
                          : fmt::format("{}–{}", contact.first_frame, contact.last_frame));
        cell(sprite_name(contact.as_checked.get(), contact.asker));
        cell(sprite_name(contact.as_checked.get(), contact.other), palette::alarm);
        ImGui::TableNextColumn();
        bench.source_link(contact.at);
    });
}

void draw_checks(Bench& bench, const std::vector<device::CollisionCheck>& checks) {
    visible_rows(checks.size(), [&](int index) {
        const device::CollisionCheck& check = checks[index];
        if (list_row(index, false)) {
            bench.selection.choose(check.sprite, false);
            bench.selection.other = check.hits.empty() ? 0 : check.hits.front();
        }
        label(std::to_string(check.frame));
        cell(sprite_name(&bench.sprites(), check.sprite));
        cell(check.hits.empty() ? "nothing" : list_sprites(check.hits),
             check.hits.empty() ? palette::quiet : palette::alarm);
        ImGui::TableNextColumn();
        bench.source_link(check.at);
    });
}

class CollisionsPanel : public Panel {
public:
    void draw(Bench& bench) override {
        draw_options(bench);
        bench.interests.checks = shows_misses_;
        const Findings& findings = bench.findings();
        const float height = list_height_above(226);
        if (findings.contacts.empty() && findings.checks.empty()) {
            ImGui::BeginChild("empty log", {0, height});
            placeholder(
                "Each hit that CheckCollision or CheckMultipleCollisions reports is logged "
                "here, while the workbench is open.");
            ImGui::EndChild();
        } else if (begin_list("log",
                              {{"Frame", 78, "A hit that lasts is one line, with its frames"},
                               {"Sprite", 0, "The sprite that the script asked"},
                               {"Found"},
                               {"Line", 130}},
                              height)) {
            if (shows_misses_) {
                draw_checks(bench, findings.checks);
            } else {
                draw_contacts(bench, findings.contacts);
            }
            follow_last_row();
            ImGui::EndTable();
        }
        ImGui::Separator();
        draw_comparison(bench);
    }

private:
    void draw_options(Bench& bench) {
        const auto option = [&](const char* name, PauseOn pause_on, std::string_view help) {
            if (ImGui::RadioButton(name, bench.interests.pause_on == pause_on)) {
                bench.interests.pause_on = pause_on;
            }
            tooltip(help);
        };
        caption("Pause on");
        option("nothing", PauseOn::Nothing, "The game runs on.");
        ImGui::SameLine();
        option("any hit", PauseOn::AnyHit,
               "Pauses at the end of the frame in which two sprites begin to collide.");
        ImGui::SameLine();
        option("a hit of the selected sprite", PauseOn::HitOfSelected,
               "Pauses when the selected sprite begins to hit another, or to be hit.");

        ImGui::Checkbox("Every check, misses too", &shows_misses_);
        ImGui::SameLine(ImGui::GetContentRegionMax().x - scaled(60));
        if (ImGui::Button("Clear", {scaled(60), 0})) {
            bench.probe->clear_collisions();
        }
    }

    bool shows_misses_ = false;
};

}  // namespace

std::unique_ptr<Panel> make_collisions_panel() {
    return std::make_unique<CollisionsPanel>();
}

}  // namespace brightcade::ui
