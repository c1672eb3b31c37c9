// What the workbench's panels share: the game as it is shown, and what is selected in it.
#pragma once

#include <map>
#include <optional>

#include "emulator/ui/inspect/probe.hpp"
#include "emulator/ui/platform/texture.hpp"
#include "emulator/ui/play/captures.hpp"

namespace brightcade::ui {

/// In the order of the tabs: the side pane's, and from Console on the bottom pane's.
enum class PanelId {
    Sprites,
    Collisions,
    DrawCalls,
    Bitmaps,
    Debugger,
    Remote,
    Console,
    Timing,
    Registry,
    Services,
};

struct Selection {
    device::SpriteId sprite = 0;
    /// The sprite to compare it with.
    device::SpriteId other = 0;
    /// Set while the two were chosen from the collision log.
    std::optional<Contact> contact;
    std::optional<graphics::Point> pixel;
    /// A place in the draw log.
    std::optional<std::size_t> draw_call;
    device::BitmapId bitmap = 0;

    /// `compares` keeps the selected sprite, and makes this the other.
    void choose(device::SpriteId id, bool compares) {
        other = compares && sprite != 0 ? id : 0;
        sprite = other == 0 ? id : sprite;
        contact.reset();
    }

    void choose(const Contact& chosen) {
        sprite = chosen.asker;
        other = chosen.other;
        contact = chosen;
    }
};

/// What is drawn over the game.
struct Overlay {
    bool outlines = true;
    bool shapes = true;
    bool off_screen = false;
};

class Bench {
public:
    Bench(SDL_Renderer* renderer, Player& game, Captures& saver)
        : player(game), captures(saver), renderer_(renderer) {}

    [[nodiscard]] const Findings& findings() const { return probe->findings(); }
    /// The frame that the timeline is on.
    [[nodiscard]] const Moment& moment() const { return past ? *past : findings().now; }
    [[nodiscard]] const device::SpriteSnapshot& sprites() const { return *moment().sprites; }

    /// Empty until the pixels, which this asks for, have come.
    [[nodiscard]] Texture& bitmap_texture(device::BitmapId id);
    /// Saves part of a bitmap that is being previewed.
    void export_bitmap(device::BitmapId id, const graphics::Rectangle& part);
    /// Before the panels are drawn: forgets what they wanted last time.
    void begin_frame();

    void show(PanelId panel) { (panel < PanelId::Console ? side_panel : bottom_panel) = panel; }
    /// A link that opens the line in the debugger.
    void source_link(const device::SourceLine& line);

    Player& player;
    Captures& captures;
    /// Present while the workbench is open.
    std::optional<Probe> probe;
    std::optional<Moment> past;
    Interests interests;
    Selection selection;
    Overlay overlay;
    PanelId side_panel = PanelId::Sprites;
    PanelId bottom_panel = PanelId::Console;
    std::optional<device::SourceLine> wanted_source;
    bool wants_prompt = false;

private:
    struct Preview {
        std::shared_ptr<const graphics::Image> image;
        Texture texture;
    };

    SDL_Renderer* renderer_;
    std::map<device::BitmapId, Preview> previews_;
};

/// "main.brs:12". It loses its start if there is no room for it at ImGui's cursor.
[[nodiscard]] std::string short_location(std::string_view path, int line);
/// "#12 ship": its id and the start of its data.
[[nodiscard]] std::string sprite_name(const device::SpriteSnapshot* snapshot, device::SpriteId id);

}  // namespace brightcade::ui
