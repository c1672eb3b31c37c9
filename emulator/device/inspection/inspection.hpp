// The window onto a running game's sprites, collisions, draw calls and bitmaps, for the inspectors,
// the sprite dump and the collision trace. For the script thread only, at a safe point.
//
// Sprites and bitmaps are read when someone asks. Logs are kept only while they are watched.
// Nothing here but edit_sprite() changes what a script can see.
//
// The inspection must outlive the script's objects.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "emulator/device/inspection/snapshots.hpp"

namespace brightcade::graphics {
class Sprite;
}

namespace brightcade::device {

class Bitmap;
class Compositor;
class Display;
class Sprite;

enum class SpriteDetail { Basic, Full };

/// Fields that are not set stay as they are.
struct SpriteEdit {
    std::optional<graphics::Point> position;
    std::optional<std::int32_t> z;
    std::optional<bool> drawable;
};

/// The logs that are kept.
struct Watch {
    bool collisions = false;
    bool draw_calls = false;
    bool frame_costs = false;
};

class Inspection {
public:
    static constexpr std::size_t max_collision_checks = 2000;
    static constexpr std::size_t max_draw_calls = 20000;
    static constexpr std::size_t max_frame_costs = 600;

    using CollisionListener = std::function<void(const CollisionCheck&)>;

    explicit Inspection(Display& display) : display_(&display) {}
    Inspection(const Inspection&) = delete;
    Inspection& operator=(const Inspection&) = delete;
    ~Inspection() = default;

    // For the device.

    /// The script is done with the current frame. Call it before waiting for real time.
    void end_frame();
    /// The script is about to run in `frame`.
    void begin_frame(std::int64_t frame);
    /// Hears of every check: for the collision trace.
    void set_collision_tracer(CollisionListener tracer) { tracer_ = std::move(tracer); }
    /// Asks for final_sprites(), before the script starts.
    void keep_final_sprites() { keeps_final_sprites_ = true; }
    /// In full. Returning from Main releases the compositors, so those that went with no
    /// presenting, new sprite or new frame after them still count.
    [[nodiscard]] SpriteSnapshot final_sprites();

    // For the inspectors.

    [[nodiscard]] const Watch& watch() const { return watch_; }
    void set_watch(const Watch& watch);
    /// Hears of every check that hits, inside the script's call: for pausing on a hit.
    void set_hit_listener(CollisionListener listener) { hit_listener_ = std::move(listener); }

    [[nodiscard]] SpriteSnapshot sprites(SpriteDetail detail);
    /// False if there is no such sprite. One that is drawn straight onto the screen is repainted.
    bool edit_sprite(SpriteId id, const SpriteEdit& edit);

    [[nodiscard]] std::vector<BitmapInfo> bitmaps() const;
    /// Nothing if there is no such bitmap.
    [[nodiscard]] std::optional<graphics::Image> bitmap_pixels(BitmapId id) const;

    /// The latest checks, oldest first.
    [[nodiscard]] const std::deque<CollisionCheck>& collision_log() const { return collision_log_; }
    void clear_collision_log() { collision_log_.clear(); }
    /// Of the last picture that was presented while draw calls were watched; null if none was.
    [[nodiscard]] std::shared_ptr<const DrawLog> draw_log() const { return draw_log_; }
    /// The latest frames, oldest first.
    [[nodiscard]] const std::deque<FrameCost>& frame_costs() const { return frame_costs_; }

    // For the components.

    /// Lines of one file share its name.
    [[nodiscard]] SourceLine source_line(std::string_view file, int line);

    [[nodiscard]] bool wants_collisions() const {
        return watch_.collisions || tracer_ || hit_listener_;
    }
    void record_collisions(const Sprite& asker, std::span<graphics::Sprite* const> hits,
                           SourceLine at);
    void record_draw(DrawCall call);
    void add_drawing_time(std::chrono::nanoseconds time) { drawing_time_ += time; }

private:
    friend class Bitmap;
    friend class Compositor;
    friend class Screen;
    friend class Sprite;

    void picture_presented();
    void retire(Compositor& compositor);
    void describe(Compositor& compositor, SpriteDetail detail, SpriteSnapshot& snapshot) const;
    void repaint(Compositor& compositor, const graphics::Rectangle& area);
    [[nodiscard]] std::optional<graphics::Transform> to_screen(BitmapId id) const;

    Display* display_;
    std::int64_t frame_ = 0;
    Watch watch_;
    std::map<std::string, std::shared_ptr<const std::string>, std::less<>> file_names_;

    std::map<BitmapId, Bitmap*> bitmaps_;
    std::map<CompositorId, Compositor*> compositors_;
    BitmapId last_bitmap_id_ = 0;
    CompositorId last_compositor_id_ = 0;
    SpriteId last_sprite_id_ = 0;
    bool keeps_final_sprites_ = false;
    std::map<CompositorId, SpriteSnapshot> just_retired_;

    CollisionListener tracer_;
    CollisionListener hit_listener_;
    std::deque<CollisionCheck> collision_log_;

    DrawLog pending_draws_;
    std::shared_ptr<const DrawLog> draw_log_;

    std::optional<std::chrono::steady_clock::time_point> frame_start_;
    std::chrono::nanoseconds drawing_time_{};
    std::deque<FrameCost> frame_costs_;
};

}  // namespace brightcade::device
