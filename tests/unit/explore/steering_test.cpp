#include "emulator/explore/steering.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "emulator/explore/edges.hpp"

namespace brightcade::explore {

using device::Button;

TEST_CASE("the steered body is the one that goes with the keys, not one that drifts or jitters") {
    Steering steering;
    Chance chance(1);
    Bodies bodies{{.place = 1}, {.place = 2}, {.place = 3}};
    std::vector<std::uint64_t> steered;
    for (int move = 0; move < 200; ++move) {
        const Bodies before = bodies;
        const bool goes_left = chance.one_in(2);
        bodies[0].x += 5;
        bodies[1].x += goes_left ? -1 : 1;
        bodies[2].x += static_cast<std::int32_t>(chance.between(-9, 9));
        if (const auto step =
                steering.follow(before, goes_left ? Button::Left : Button::Right, bodies))
            steered.push_back(step->place);
    }
    CHECK(steered.size() > 180);
    CHECK(std::ranges::count(steered, 2) == std::ssize(steered));
}

TEST_CASE("an edge is where the player has arrived, until it gets further") {
    Edges edges;
    const auto walk = [&](std::int64_t from, std::int64_t to, StateId state) {
        return edges.offer({.from = {from, 0}, .to = {to, 0}}, state);
    };
    CHECK(walk(5, 3, 1));
    CHECK_FALSE(walk(3, 4, 2));
    CHECK(walk(4, 0, 3));
    CHECK_FALSE(walk(0, 3, 4));
    Chance chance(1);
    for (int choice = 0; choice < 20; ++choice)
        CHECK(edges.choose(chance)->state == 3);
}

}  // namespace brightcade::explore
