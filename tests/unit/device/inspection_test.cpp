#include <doctest/doctest.h>

#include "emulator/device/display/screen.hpp"
#include "emulator/device/inspection/inspection.hpp"
#include "emulator/graphics/canvas.hpp"

namespace brightcade::device {
namespace {

using graphics::Color;
using graphics::Transform;
using graphics::View;

struct FixedCompositor : Compositor {
    FixedCompositor(Inspection& inspection, const View& view) : Compositor(inspection), on(view) {}
    [[nodiscard]] std::optional<View> target() const override { return on; }
    [[nodiscard]] std::optional<Color> background() const override { return Color{0, 0, 9, 255}; }
    View on;
};

struct PlainSprite : Sprite {
    using Sprite::Sprite;
    [[nodiscard]] std::string describe_data() const override { return {}; }
};

struct InspectedScene {
    Display display;
    Inspection inspection{display};
    Screen screen{display, inspection, {40, 20}, Buffering::Single, {}};
    Bitmap art{inspection, graphics::Image({4, 4}), "art", {}};
    graphics::Region region{{View::of(art)}};

    void show(Color color) {
        graphics::Canvas(View::of(screen)).clear(color);
        screen.present();
    }
};

}  // namespace

TEST_CASE_FIXTURE(InspectedScene, "a frame and its hash follow the colours that are shown") {
    show({1, 2, 3, 255});
    const auto first = display.frame();
    const std::uint64_t first_hash = display.hash();
    CHECK(hash_picture(first->image) == first_hash);
    screen.present();
    CHECK(display.frame() == first);

    show({1, 2, 3, 0});
    CHECK(display.hash() == first_hash);
    show({1, 2, 4, 255});
    CHECK(display.hash() != first_hash);
    CHECK(first->image.at({0, 0}) == Color{1, 2, 3, 255});
}

TEST_CASE_FIXTURE(InspectedScene, "what is drawn on a bitmap is found where the bitmap is drawn") {
    Bitmap field(inspection, graphics::Image({10, 10}), "", {});
    FixedCompositor compositor(inspection, {&field, {2, 1, 8, 8}});
    const PlainSprite sprite(inspection, compositor, {3, 3}, 0, {&region}, {});
    CHECK_FALSE(inspection.sprites(SpriteDetail::Basic).compositors.at(0).to_screen);

    field.set_destination(
        {screen.id(), Transform::scaling(2, 2).then(Transform::translation({5, 0}))});
    const SpriteSnapshot snapshot = inspection.sprites(SpriteDetail::Basic);
    const graphics::Rectangle on_screen =
        snapshot.to_screen(snapshot.sprites.at(0))->bounds(snapshot.sprites.at(0).picture());
    CHECK(on_screen == graphics::Rectangle{15, 8, 8, 8});

    inspection.record_draw({.target = field.id(), .extent = {8, 0, 5, 1}, .clip = field.bounds()});
    screen.present();
    const DrawCall& call = inspection.draw_log()->calls.at(0);
    CHECK(call.covers({21, 1}));
    CHECK_FALSE(call.covers({20, 1}));
    CHECK_FALSE(call.covers({25, 1}));  // clipped
}

TEST_CASE_FIXTURE(InspectedScene, "an edited sprite is repainted where it was and where it is") {
    graphics::Canvas(View::of(art)).clear(graphics::white);
    FixedCompositor compositor(inspection, View::of(screen));
    const PlainSprite sprite(inspection, compositor, {0, 0}, 0, {&region}, {});
    show({7, 7, 7, 255});

    CHECK(inspection.edit_sprite(sprite.id(), {.position = graphics::Point{10, 0}}));
    CHECK_FALSE(inspection.edit_sprite(sprite.id() + 1, {}));
    const graphics::Image& picture = display.frame()->image;
    CHECK(picture.at({0, 0}) == Color{0, 0, 9, 255});
    CHECK(picture.at({10, 0}) == graphics::white);
    CHECK(picture.at({20, 0}) == Color{7, 7, 7, 255});
}

}  // namespace brightcade::device
