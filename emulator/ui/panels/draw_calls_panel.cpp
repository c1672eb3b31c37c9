// The calls that drew the picture, or one pixel of it.
#include "emulator/ui/panels/details.hpp"
#include "emulator/ui/panels/panel.hpp"

namespace brightcade::ui {
namespace {

void draw_call_details(Bench& bench, const device::DrawCall& call) {
    {
        const UseFont use(Font::Mono);
        paragraph(fmt::format("{}({})", call.method, call.arguments), palette::accent);
    }
    if (call.source != 0) {
        preview(bench.bitmap_texture(call.source), call.source_area, {scaled(140), scaled(104)});
        ImGui::SameLine(0, scaled(12));
    }
    ImGui::BeginGroup();
    field_name("Called at");
    bench.source_link(call.at);
    field_name("Onto");
    bitmap_link(bench, call.target);
    if (!call.to_screen) {
        ImGui::SameLine();
        label("(not on the screen)", palette::quiet);
    }
    if (call.source != 0) {
        field_name("From");
        bitmap_link(bench, call.source);
        field("Region", describe_area(call.source_area));
    }
    if (call.sprite != 0) {
        field_name("Sprite");
        if (link(sprite_name(&bench.sprites(), call.sprite))) {
            bench.selection.choose(call.sprite, false);
            bench.show(PanelId::Sprites);
        }
    }
    ImGui::EndGroup();
}

void draw_chosen_pixel(Bench& bench) {
    const auto& picture = bench.moment().picture;
    std::optional<graphics::Point>& pixel = bench.selection.pixel;
    if (!pixel || !picture || !picture->image.bounds().contains(*pixel)) {
        pixel.reset();
        caption("Click a pixel in the picture to find the calls that drew it.");
        ImGui::NewLine();
        return;
    }
    const graphics::Color color = picture->image.at(*pixel);
    ImGui::ColorButton("colour", ImGui::ColorConvertU32ToFloat4(color.pixel()),
                       ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop);
    ImGui::SameLine();
    caption(fmt::format("Pixel {}, {} is &h{:08X}", pixel->x, pixel->y, color.rgba()),
            palette::text);
    ImGui::SameLine(ImGui::GetContentRegionMax().x - scaled(110));
    if (ImGui::Button("Show all calls", {scaled(110), 0})) {
        pixel.reset();
    }
}

class DrawCallsPanel : public Panel {
public:
    void draw(Bench& bench) override {
        const std::shared_ptr<const device::DrawLog> log = bench.findings().draws;
        if (bench.past) {
            placeholder("Draw calls are kept for the present frame only.");
            return;
        }
        if (!log) {
            placeholder(
                "The calls are listed once the game presents its next picture. If it is "
                "paused, step a frame with F6.");
            return;
        }
        draw_chosen_pixel(bench);
        filter_field(filter_, "Filter by method, arguments or file", -scaled(130));
        const std::vector<std::size_t> rows = find_rows(*log, bench.selection.pixel);
        ImGui::SameLine();
        const std::size_t total = log->calls.size() + log->left_out;
        clipped_label(rows.size() == total ? counted(total, "call")
                                           : fmt::format("{} of {}", rows.size(), total),
                      palette::quiet);
        draw_table(bench, *log, rows);

        ImGui::Separator();
        const std::optional<std::size_t> chosen = bench.selection.draw_call;
        if (chosen && *chosen < log->calls.size()) {
            draw_call_details(bench, log->calls[*chosen]);
        } else {
            placeholder(
                "Click a call to see what it drew, and where. Later calls paint over "
                "earlier ones.");
        }
    }

private:
    [[nodiscard]] std::vector<std::size_t> find_rows(const device::DrawLog& log,
                                                     std::optional<graphics::Point> pixel) const {
        std::vector<std::size_t> rows;
        for (std::size_t index = 0; index < log.calls.size(); ++index) {
            const device::DrawCall& call = log.calls[index];
            if ((!pixel || call.covers(*pixel)) &&
                (filter_.empty() || matches(call.method, filter_) ||
                 matches(call.arguments, filter_) || matches(call.at.text(), filter_))) {
                rows.push_back(index);
            }
        }
        return rows;
    }

    static void draw_table(Bench& bench, const device::DrawLog& log,
                           const std::vector<std::size_t>& rows) {
        if (!begin_list("calls", {{"Order", 40}, {"Call"}, {"Line", 134}},
                        list_height_above(176))) {
            return;
        }
        visible_rows(rows.size(), [&](int row) {
            const device::DrawCall& call = log.calls[rows[row]];
            if (list_row(row, bench.selection.draw_call == rows[row])) {
                bench.selection.draw_call = rows[row];
            }
            label(std::to_string(rows[row] + 1), palette::quiet);
            cell(fmt::format("{}({})", call.method, call.arguments),
                 call.to_screen ? palette::text : palette::quiet);
            ImGui::TableNextColumn();
            bench.source_link(call.at);
        });
        ImGui::EndTable();
    }

    std::string filter_;
};

}  // namespace

std::unique_ptr<Panel> make_draw_calls_panel() {
    return std::make_unique<DrawCallsPanel>();
}

}  // namespace brightcade::ui
