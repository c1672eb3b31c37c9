#include "emulator/graphics/geometry.hpp"

#include <cmath>
#include <numbers>

namespace brightcade::graphics {
namespace {

struct Direction {
    double cosine;
    double sine;
};

/// By Taylor series, for 0 to 90 degrees: the C library's last digit differs between machines.
Direction direction_in_first_quadrant(double degrees) {
    const double radians = degrees * (std::numbers::pi / 180);
    const double square = radians * radians;
    Direction sum{1, 1};
    for (int power = 22; power > 0; power -= 2) {
        sum.cosine = 1 - sum.cosine * square * (1.0 / (power * (power - 1)));
        sum.sine = 1 - sum.sine * square * (1.0 / (power * (power + 1)));
    }
    return {sum.cosine, sum.sine * radians};
}

/// Far outside any image. NaN gives the lower limit.
Coordinate clamp_to_coordinate(double whole) {
    constexpr double limit = 1e15;
    return static_cast<Coordinate>(whole > -limit ? std::min(whole, limit) : -limit);
}

}  // namespace

Transform Transform::rotation(double degrees) {
    double rest = std::fmod(degrees, 360);
    if (rest < 0) {
        rest += 360;
    }
    int quarter_turns = 0;
    while (rest >= 90) {
        rest -= 90;
        ++quarter_turns;
    }
    Direction direction = direction_in_first_quadrant(rest);
    for (; quarter_turns > 0; --quarter_turns) {
        direction = {-direction.sine, direction.cosine};
    }
    return {direction.cosine, direction.sine, -direction.sine, direction.cosine};
}

Transform Transform::then(const Transform& next) const {
    const Position origin = next.apply({dx, dy});
    return {next.xx * xx + next.xy * yx,
            next.xx * xy + next.xy * yy,
            next.yx * xx + next.yy * yx,
            next.yx * xy + next.yy * yy,
            origin.x,
            origin.y};
}

std::optional<Transform> Transform::inverse() const {
    const double determinant = xx * yy - xy * yx;
    if (!std::isnormal(determinant)) {
        return std::nullopt;
    }
    Transform result{yy / determinant, -xy / determinant, -yx / determinant, xx / determinant};
    const Position origin = result.apply({-dx, -dy});
    result.dx = origin.x;
    result.dy = origin.y;
    if (!std::isfinite(result.xx + result.xy + result.yx + result.yy + result.dx + result.dy)) {
        return std::nullopt;
    }
    return result;
}

std::array<Position, 4> Transform::corners(const Rectangle& area) const {
    const auto left = static_cast<double>(area.x);
    const auto top = static_cast<double>(area.y);
    const auto right = static_cast<double>(area.right());
    const auto bottom = static_cast<double>(area.bottom());
    return {apply({left, top}), apply({right, top}), apply({right, bottom}), apply({left, bottom})};
}

Rectangle Transform::bounds(const Rectangle& area) const {
    const auto [a, b, c, d] = corners(area);
    const Coordinate left = clamp_to_coordinate(std::floor(std::min({a.x, b.x, c.x, d.x})));
    const Coordinate top = clamp_to_coordinate(std::floor(std::min({a.y, b.y, c.y, d.y})));
    const Coordinate right = clamp_to_coordinate(std::ceil(std::max({a.x, b.x, c.x, d.x})));
    const Coordinate bottom = clamp_to_coordinate(std::ceil(std::max({a.y, b.y, c.y, d.y})));
    return {left, top, right - left, bottom - top};
}

}  // namespace brightcade::graphics
