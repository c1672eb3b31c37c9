"""Shapes as signed distances: negative inside, so edges, outlines and glows all come cheaply."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

Point = tuple[float, float]


@dataclass(frozen=True)
class Shape:
    distance: Callable[[float, float], float]
    bounds: tuple[float, float, float, float]  # left, top, right, bottom

    def grown(self, amount: float) -> Shape:
        left, top, right, bottom = self.bounds
        bounds = (left - amount, top - amount, right + amount, bottom + amount)
        return Shape(lambda x, y: self.distance(x, y) - amount, bounds)

    def outline(self, width: float) -> Shape:
        return Shape(lambda x, y: abs(self.distance(x, y)), self.bounds).grown(width / 2)

    def __and__(self, other: Shape) -> Shape:
        return Shape(lambda x, y: max(self.distance(x, y), other.distance(x, y)), self.bounds)

    def __sub__(self, other: Shape) -> Shape:
        return Shape(lambda x, y: max(self.distance(x, y), -other.distance(x, y)), self.bounds)


def bounds_of(points: Sequence[Point]) -> tuple[float, float, float, float]:
    across, down = [x for x, _ in points], [y for _, y in points]
    return min(across), min(down), max(across), max(down)


def circle(center_x: float, center_y: float, radius: float) -> Shape:
    return line([(center_x, center_y)] * 2, radius * 2)


def box(left: float, top: float, width: float, height: float, rounding: float = 0) -> Shape:
    def distance(x: float, y: float) -> float:
        across = abs(x - left - width / 2) - width / 2 + rounding
        down = abs(y - top - height / 2) - height / 2 + rounding
        return math.hypot(max(across, 0), max(down, 0)) + min(max(across, down), 0) - rounding

    return Shape(distance, (left, top, left + width, top + height))


def line(points: Sequence[Point], width: float) -> Shape:
    """A stroke through the points, with round ends and joints."""
    segments = [(x0, y0, x1 - x0, y1 - y0) for (x0, y0), (x1, y1) in zip(points, points[1:])]

    def distance(x: float, y: float) -> float:
        nearest = math.inf
        for x0, y0, run, rise in segments:
            along = ((x - x0) * run + (y - y0) * rise) / (run * run + rise * rise or 1)
            along = max(0.0, min(1.0, along))
            nearest = min(nearest, math.hypot(x - x0 - run * along, y - y0 - rise * along))
        return nearest

    return Shape(distance, bounds_of(points)).grown(width / 2)


def polygon(points: Sequence[Point]) -> Shape:
    closed = [*points, points[0]]
    border = line(closed, 0)

    def distance(x: float, y: float) -> float:
        crossings = sum(
            (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
            for (x0, y0), (x1, y1) in zip(closed, closed[1:])
        )
        return border.distance(x, y) * (-1 if crossings % 2 else 1)

    return Shape(distance, border.bounds)


def mirrored(points: Sequence[Point]) -> Shape:
    """The polygon whose right half runs through the points, and whose left half mirrors it."""
    return polygon([*points, *[(-x, y) for x, y in reversed(points)]])


def around(radii: Sequence[float]) -> Shape:
    """The polygon with a corner at each radius, evenly spread around the origin."""
    step = math.tau / len(radii)
    return polygon([(r * math.sin(i * step), -r * math.cos(i * step)) for i, r in enumerate(radii)])


def hills(width: int, bottom: float, height_at: Callable[[float], float]) -> Shape:
    """Everything below a skyline."""

    def distance(x: float, y: float) -> float:
        slope = height_at(x + 0.5) - height_at(x - 0.5)
        return (height_at(x) - y) / math.hypot(1, slope)

    return Shape(distance, (0, min(map(height_at, range(width))), width, bottom))
