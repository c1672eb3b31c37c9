#include "emulator/explore/snapshot_cache.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "emulator/graphics/image.hpp"

namespace brightcade::explore {
namespace {

Snapshot snapshot_of(graphics::Size size, std::uint8_t shade) {
    const auto picture =
        std::make_shared<const graphics::Image>(size, Bytes(size.byte_count(), shade));
    return {.parts = {{picture, picture->bytes(), &typeid(graphics::Image)}}};
}

Snapshot::Part picture_of(SnapshotCache& cache, StateId state) {
    return cache.nearest(std::array{state}).parts.at(0);
}

}  // namespace

TEST_CASE("snapshots share a picture that has the same pixels in the same shape") {
    SnapshotCache cache({});
    cache.add(1, snapshot_of({4, 2}, 7));
    cache.add(2, snapshot_of({4, 2}, 7));
    cache.add(3, snapshot_of({2, 4}, 7));
    cache.add(4, snapshot_of({4, 2}, 8));
    CHECK(picture_of(cache, 2).owner == picture_of(cache, 1).owner);
    CHECK(picture_of(cache, 3).owner != picture_of(cache, 1).owner);
    CHECK(picture_of(cache, 4).owner != picture_of(cache, 1).owner);
}

TEST_CASE("each snapshot gives its own pixels back, whether they were shared or compressed") {
    const auto shade_of = [](StateId state) {
        return static_cast<std::uint8_t>(state / 3 * 2 % 40 + state % 3 / 2);
    };
    constexpr StateId count = 100;
    SnapshotCache cache({});
    for (StateId state = 1; state <= count; ++state)
        cache.add(state, snapshot_of({4, 4}, shade_of(state)));
    for (StateId state = 1; state <= count; ++state)
        CHECK(std::ranges::count(picture_of(cache, state).bytes, shade_of(state)) == 64);
}

}  // namespace brightcade::explore
