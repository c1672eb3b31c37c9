// The table of every compositor's sprites, and the details of the selected one.
#include <algorithm>

#include "emulator/ui/panels/details.hpp"
#include "emulator/ui/panels/panel.hpp"

namespace brightcade::ui {
namespace {

using device::SpriteInfo;

enum class SpriteColumn { Id, Data, X, Y, Z, Size, State };

std::string_view sprite_state(const SpriteInfo& sprite) {
    if (sprite.colliding) {
        return "colliding";
    }
    return sprite.drawable && sprite.z >= 0 ? "" : "hidden";
}

bool sorts_before(const SpriteInfo& a, const SpriteInfo& b, SpriteColumn column) {
    switch (column) {
        case SpriteColumn::Data: return a.data < b.data;
        case SpriteColumn::X: return a.position.x < b.position.x;
        case SpriteColumn::Y: return a.position.y < b.position.y;
        case SpriteColumn::Z: return a.z < b.z;
        case SpriteColumn::Size:
            return a.region.width * a.region.height < b.region.width * b.region.height;
        case SpriteColumn::State: return sprite_state(a) > sprite_state(b);
        default: return a.id < b.id;
    }
}

std::string describe_shape(const graphics::Shape& shape) {
    if (shape.kind == graphics::ShapeKind::Circle) {
        return fmt::format("circle, radius {} at {}, {}", shape.radius(), shape.centre().x,
                           shape.centre().y);
    }
    return fmt::format("{}, {}", name_of(shape.kind), describe_area(shape.bounds));
}

/// True once the user has finished changing `value`.
bool number_field(const char* name, int& value) {
    caption(name);
    ImGui::PushID(name);
    ImGui::SetNextItemWidth(scaled(62));
    const bool is_entered = ImGui::InputInt("", &value, 0, 0, ImGuiInputTextFlags_EnterReturnsTrue);
    ImGui::PopID();
    tooltip("While paused, type a number and press Enter. An edit ends the recording.");
    ImGui::SameLine();
    return is_entered;
}

void draw_sprite_editor(Bench& bench, const SpriteInfo& sprite) {
    ImGui::BeginDisabled(!bench.player.is_halted() || bench.past);
    auto x = static_cast<int>(sprite.position.x);
    auto y = static_cast<int>(sprite.position.y);
    int z = sprite.z;
    bool drawable = sprite.drawable;
    if (number_field("x", x)) {
        bench.probe->edit_sprite(sprite.id, {.position = graphics::Point{x, y}});
    }
    if (number_field("y", y)) {
        bench.probe->edit_sprite(sprite.id, {.position = graphics::Point{x, y}});
    }
    if (number_field("z", z)) {
        bench.probe->edit_sprite(sprite.id, {.z = z});
    }
    if (ImGui::Checkbox("Drawable", &drawable)) {
        bench.probe->edit_sprite(sprite.id, {.drawable = drawable});
    }
    tooltip("While paused, hides or shows the sprite. An edit ends the recording.");
    ImGui::EndDisabled();
}

void draw_sprite_facts(Bench& bench, const SpriteInfo& sprite) {
    field("Shape", describe_shape(sprite.collider.shape));
    field("Flags", fmt::format("member &h{:X}, collidable &h{:X}", sprite.collider.member_flags,
                               sprite.collider.collidable_flags));
    const std::string others = list_sprites(sprite.collides_with);
    field("Hits", others.empty() ? (sprite.colliding ? "yes" : "nothing") : others,
          sprite.colliding ? palette::alarm : palette::text);
    field("Region", describe_area(sprite.region));
    field_name("From");
    bitmap_link(bench, sprite.bitmap);
    field("Animation",
          sprite.frame_count > 1
              ? fmt::format("frame {} of {}", sprite.frame_index + 1, sprite.frame_count)
              : "none");
    field("GetData", sprite.data.empty() ? "invalid" : sprite.data);
    field_name("Created at");
    bench.source_link(sprite.created_at);
}

void draw_sprite_details(Bench& bench, const SpriteInfo& sprite) {
    {
        const UseFont use(Font::Bold);
        caption(fmt::format("Sprite #{}", sprite.id), palette::accent);
    }
    caption(fmt::format("in compositor {}", sprite.compositor));
    if (!bench.sprites().to_screen(sprite)) {
        caption("(not on the screen)");
    } else if (!sprite.drawable || sprite.z < 0) {
        caption(sprite.drawable ? "(hidden: z is negative)" : "(hidden: not drawable)");
    }
    ImGui::SameLine(ImGui::GetContentRegionMax().x - scaled(80));
    if (ImGui::Button("Save PNG", {scaled(80), 0})) {
        bench.export_bitmap(sprite.bitmap, sprite.region);
    }
    tooltip("Saves the sprite's picture in the captures folder.");
    draw_sprite_editor(bench, sprite);

    Texture& texture = bench.bitmap_texture(sprite.bitmap);
    ImGui::BeginGroup();
    preview(texture, sprite.region, {scaled(140), scaled(104)});
    preview_within(texture, sprite.region, {scaled(140), scaled(60)});
    tooltip("Where the region lies in its bitmap.");
    ImGui::EndGroup();
    ImGui::SameLine(0, scaled(12));
    ImGui::BeginGroup();
    draw_sprite_facts(bench, sprite);
    ImGui::EndGroup();
}

class SpritesPanel : public Panel {
public:
    void draw(Bench& bench) override {
        draw_options(bench.overlay);
        if (bench.sprites().sprites.empty()) {
            placeholder(
                "There are no sprites now. For a game that draws without an roCompositor, "
                "see Draw calls.");
            return;
        }
        draw_table(bench);
        ImGui::Separator();
        if (const SpriteInfo* sprite = bench.sprites().find(bench.selection.sprite)) {
            draw_sprite_details(bench, *sprite);
        } else if (bench.selection.sprite != 0) {
            placeholder(fmt::format("Sprite #{} is not in this frame.", bench.selection.sprite));
        } else {
            placeholder(
                "Click a sprite, in the picture or in the table. Shift-click a second one "
                "to learn why they collide, or why not.");
        }
    }

private:
    static void draw_options(Overlay& overlay) {
        ImGui::Checkbox("Outlines", &overlay.outlines);
        tooltip("Frames each sprite's picture, in white.");
        ImGui::SameLine();
        ImGui::Checkbox("Collision shapes", &overlay.shapes);
        tooltip(
            "Green, or red where CheckCollision would find a hit. A sprite with no flags has "
            "none.");
        ImGui::SameLine();
        ImGui::Checkbox("Off-screen", &overlay.off_screen);
        tooltip("Shrinks the picture, to show the outlines of the sprites around it.");
    }

    void draw_table(Bench& bench) {
        const std::vector<SpriteInfo>& sprites = bench.sprites().sprites;
        if (filter_field(filter_, "Filter by #id, data, file or state", -scaled(130))) {
            listed_.reset();
        }
        ImGui::SameLine();
        clipped_label(filter_.empty() ? counted(sprites.size(), "sprite")
                                      : fmt::format("{} of {}", rows_.size(), sprites.size()),
                      palette::quiet);
        if (!begin_list("sprites",
                        {{"Id", 44},
                         {"Data", 0, "GetData(), or else the line that created the sprite"},
                         {"X", 38},
                         {"Y", 38},
                         {"Z", 26},
                         {"Size", 72},
                         {"State", 58}},
                        list_height_above(252), ImGuiTableFlags_Sortable)) {
            return;
        }
        arrange(bench.moment().sprites, *ImGui::TableGetSortSpecs());
        Selection& selection = bench.selection;
        if (std::exchange(followed_, selection.sprite) != selection.sprite) {
            const auto row = std::ranges::find(rows_, followed_, &SpriteInfo::id);
            scroll_to_row(row == rows_.end() ? 0 : row - rows_.begin());
        }
        visible_rows(rows_.size(), [&](int index) { draw_row(bench, index, *rows_[index]); });
        ImGui::EndTable();
    }

    void draw_row(Bench& bench, int index, const SpriteInfo& sprite) {
        Selection& selection = bench.selection;
        if (list_row(index, sprite.id == selection.sprite || sprite.id == selection.other)) {
            selection.choose(sprite.id, ImGui::GetIO().KeyShift);
            if (selection.other != 0) {
                bench.show(PanelId::Collisions);
            }
        }
        label(fmt::format("#{}", sprite.id));
        if ((!sprite.data.empty() && sprite.data != "invalid") || !sprite.created_at.file) {
            cell(sprite.data);
        } else {
            ImGui::TableNextColumn();
            label(short_location(*sprite.created_at.file, sprite.created_at.line), palette::quiet);
        }
        cell(std::to_string(sprite.position.x));
        cell(std::to_string(sprite.position.y));
        cell(std::to_string(sprite.z));
        cell(fmt::format("{} x {}", sprite.region.width, sprite.region.height));
        cell(sprite_state(sprite), sprite.colliding ? palette::alarm : palette::quiet);
    }

    /// Filters and sorts, but only when the sprites, the filter or the order have changed.
    void arrange(const std::shared_ptr<const device::SpriteSnapshot>& snapshot,
                 ImGuiTableSortSpecs& order) {
        if (!std::exchange(order.SpecsDirty, false) && snapshot == listed_) {
            return;
        }
        listed_ = snapshot;
        rows_.clear();
        for (const SpriteInfo& sprite : listed_->sprites) {
            if (filter_.empty() ||
                matches(fmt::format("#{} {} {} {}", sprite.id, sprite.data,
                                    sprite.created_at.text(), sprite_state(sprite)),
                        filter_)) {
                rows_.push_back(&sprite);
            }
        }
        const auto column = static_cast<SpriteColumn>(order.Specs->ColumnIndex);
        std::ranges::stable_sort(rows_, [&](const SpriteInfo* a, const SpriteInfo* b) {
            return sorts_before(*a, *b, column);
        });
        if (order.Specs->SortDirection == ImGuiSortDirection_Descending) {
            std::ranges::reverse(rows_);
        }
    }

    std::string filter_;
    std::shared_ptr<const device::SpriteSnapshot> listed_;
    std::vector<const SpriteInfo*> rows_;  // into listed_
    device::SpriteId followed_ = 0;
};

}  // namespace

std::unique_ptr<Panel> make_sprites_panel() {
    return std::make_unique<SpritesPanel>();
}

}  // namespace brightcade::ui
