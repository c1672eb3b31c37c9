// Bitmaps, compositors and sprites as a device has them: numbered, and known to the inspection for
// as long as they live. The script's components are built on these.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "emulator/device/inspection/snapshots.hpp"
#include "emulator/graphics/sprites/compositor.hpp"
#include "emulator/graphics/surface.hpp"

namespace brightcade::device {

class Inspection;

/// Every surface of a device is one of these.
class Bitmap : public graphics::Surface {
public:
    /// Where a bitmap was last drawn, which is how the inspectors find it on the screen.
    struct Destination {
        BitmapId bitmap = 0;
        graphics::Transform placement;
    };

    Bitmap(Inspection& inspection, graphics::Image image, std::string name, SourceLine created_at);
    ~Bitmap() override;

    [[nodiscard]] static Bitmap& of(const graphics::View& view) {
        return static_cast<Bitmap&>(*view.surface);
    }

    [[nodiscard]] BitmapId id() const { return id_; }
    [[nodiscard]] BitmapInfo info() const;
    [[nodiscard]] virtual std::size_t byte_count() const { return size().byte_count(); }

    /// Whether it is a back buffer that nothing has drawn on since the swap.
    [[nodiscard]] virtual bool is_stale() const { return false; }

    [[nodiscard]] const Destination& destination() const { return destination_; }
    void set_destination(const Destination& destination) { destination_ = destination; }

protected:
    [[nodiscard]] Inspection& inspection() const { return *inspection_; }

private:
    Inspection* inspection_;
    BitmapId id_;
    std::string name_;
    SourceLine created_at_;
    Destination destination_;
};

/// Every sprite in one of these is a device::Sprite.
class Compositor : public graphics::Compositor {
public:
    explicit Compositor(Inspection& inspection);
    virtual ~Compositor();

    [[nodiscard]] CompositorId id() const { return id_; }
    /// Nothing before SetDrawTo.
    [[nodiscard]] virtual std::optional<graphics::View> target() const = 0;
    [[nodiscard]] virtual std::optional<graphics::Color> background() const = 0;

protected:
    /// Leaves the inspection. A subclass calls this before it lets go of its sprites.
    void retire();

private:
    Inspection* inspection_;
    CompositorId id_;
};

class Sprite : public graphics::Sprite {
public:
    Sprite(Inspection& inspection, Compositor& compositor, graphics::Point position, std::int32_t z,
           std::vector<graphics::Region*> frames, SourceLine created_at);
    virtual ~Sprite() = default;

    [[nodiscard]] static Sprite& of(graphics::Sprite& sprite) {
        return static_cast<Sprite&>(sprite);
    }

    [[nodiscard]] SpriteId id() const { return id_; }
    [[nodiscard]] const SourceLine& created_at() const { return created_at_; }
    /// What the script stored with SetData, in a short line.
    [[nodiscard]] virtual std::string describe_data() const = 0;

private:
    SpriteId id_;
    SourceLine created_at_;
};

}  // namespace brightcade::device
