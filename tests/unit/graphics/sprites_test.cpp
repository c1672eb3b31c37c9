#include <doctest/doctest.h>

#include <deque>
#include <list>

#include "emulator/graphics/sprites/compositor.hpp"
#include "tests/unit/graphics/dice.hpp"

namespace brightcade::graphics {
namespace {

Collider box_at(Coordinate x, Coordinate y) {
    return {{ShapeKind::Region, {x, y, 20, 20}}};
}

void reshape(Dice& dice, Region& region) {
    const int most = dice.one_in(8) ? 900 : 40;
    const Point size = dice.point(-1, most);
    region.change([&](Region::Fields& fields) {
        fields.shape_kind = static_cast<ShapeKind>(dice.between(0, 2));
        fields.view.area = {0, 0, size.x, size.y};
        fields.collision_rectangle = fields.view.area.moved(dice.point(-30, 30));
        fields.circle_centre = dice.point(-30, 30);
        fields.circle_radius = size.x;
        fields.time = dice.between(0, 20);
    });
}

}  // namespace

TEST_CASE("the order and the collisions match a plain list through any changes") {
    Dice dice(7);
    Surface surface(Image(Size{1, 1}));
    std::deque<Region> regions;
    for (int count = 0; count < 12; ++count) {
        reshape(dice, regions.emplace_back(Region::Fields{View::of(surface)}));
    }
    const auto any_region = [&]() -> Region& { return regions[dice.between(0, 11)]; };
    Compositor compositor;
    std::list<Sprite> list;  // kept back to front
    const auto bring_forward = [&](std::list<Sprite>::iterator sprite) {
        list.splice(list.end(), list, sprite);
        list.sort([](const Sprite& a, const Sprite& b) { return a.z() < b.z(); });
    };

    std::size_t hit_count = 0;
    for (int round = 0; round < 4000; ++round) {
        if (list.empty() || (list.size() < 150 && dice.one_in(4))) {
            const Coordinate far = dice.one_in(10) ? INT32_MAX - 500 : 0;
            const Point position = dice.point(-200, 200) + Point{far, -far};
            list.emplace_back(compositor, position, dice.between(-1, 3),
                              std::vector{&any_region(), &any_region()});
            bring_forward(std::prev(list.end()));
        }
        const auto sprite =
            std::next(list.begin(), dice.between(0, static_cast<int>(list.size()) - 1));
        switch (dice.between(0, 9)) {
            case 0: list.erase(sprite); continue;
            case 1: reshape(dice, any_region()); continue;
            case 2: sprite->set_region(any_region()); continue;
            case 3: sprite->set_member_flags(dice.between(0, 3)); continue;
            case 4: sprite->set_collidable_flags(dice.between(0, 3)); continue;
            case 5: compositor.animate(dice.between(0, 30)); continue;
            case 6:
                sprite->set_z(dice.between(-1, 3));
                bring_forward(sprite);
                continue;
            default: sprite->move_to(sprite->position() + dice.point(-25, 25));
        }
        std::vector<Sprite*> order;
        std::vector<Sprite*> hits;
        for (Sprite& other : list) {
            order.push_back(&other);
            if (&other != &*sprite && collides(sprite->collider(), other.collider())) {
                hits.push_back(&other);
            }
        }
        INFO("round ", round);
        REQUIRE(std::ranges::equal(compositor.collisions(*sprite), hits));
        REQUIRE(compositor.first_collision(*sprite) == (hits.empty() ? nullptr : hits.front()));
        if (dice.one_in(40)) {
            REQUIRE(std::ranges::equal(compositor.sprites(), order));
        }
        hit_count += hits.size();
    }
    CHECK(hit_count > 1000);
}

TEST_CASE("the verdict on two rectangles") {
    CHECK(judge(box_at(0, 0), box_at(17, 8)).hit);
    CHECK(judge(box_at(0, 0), box_at(17, 8)).words == "overlap by 3 x 12 px");
    CHECK_FALSE(judge(box_at(0, 0), box_at(20, 8)).hit);
    CHECK(judge(box_at(0, 0), box_at(20, 8)).words == "miss by 1 px: edges only touch");
    CHECK(judge(box_at(0, 0), box_at(20, 20)).words == "miss by 1 px: corners only touch");
    CHECK(judge(box_at(0, 0), box_at(3, -25)).words == "miss by 6 px vertically");
    CHECK(judge(box_at(0, 0), box_at(22, 30)).words ==
          "miss by 3 px horizontally and 11 px vertically");
    CHECK(judge(box_at(0, 0), {{ShapeKind::Rectangle, {5, 5, 0, 0}}}).words ==
          "miss: the second sprite's rectangle has no area");
}

TEST_CASE("the verdict on flags") {
    Collider asker = box_at(0, 0);
    asker.collidable_flags = 2;
    CHECK_FALSE(judge(asker, box_at(5, 5)).hit);
    CHECK(judge(asker, box_at(5, 5)).words ==
          "they overlap, but collidable flags &h2 share no bit with member flags &h1");
    CHECK(judge(box_at(5, 5), asker).hit);
}

TEST_CASE("the verdict on circles") {
    const Collider circle{Shape::circle({0, 0}, 5)};
    CHECK(judge(circle, box_at(3, 4)).words == "miss: edges only touch");
    CHECK(judge(circle, box_at(3, 0)).words ==
          "overlap by 2.0 px: the rectangle is 3.0 px from the centre, and the radius is 5");
    CHECK(judge(circle, {Shape::circle({6, 8}, 4)}).words ==
          "miss by 1.0 px: the centres are 10.0 px apart, and the radii add up to 9");
    CHECK(overlap(Shape::circle({INT32_MIN, 0}, INT32_MAX),
                  Shape::circle({INT32_MAX - 2, 0}, INT32_MAX)));
}

}  // namespace brightcade::graphics
