"""A picture, and the pen that paints smooth shapes on it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .shapes import Shape, bounds_of


class Color(NamedTuple):
    red: float
    green: float
    blue: float
    alpha: float

    def mixed(self, other: Color, share: float) -> Color:
        return Color(*(mine + (theirs - mine) * share for mine, theirs in zip(self, other)))

    def faded(self, alpha: float) -> Color:
        return self._replace(alpha=self.alpha * alpha)


Paint = Color | Callable[[float, float], Color]


def rgb(code: int, alpha: float = 1) -> Color:
    return Color((code >> 16) / 255, (code >> 8 & 255) / 255, (code & 255) / 255, alpha)


def gradient(top: float, bottom: float, *colors: Color) -> Paint:
    """Runs through the colors, evenly spaced, from one height to another."""

    def paint(_: float, y: float) -> Color:
        place = max(0.0, min(0.9999, (y - top) / (bottom - top))) * (len(colors) - 1)
        return colors[int(place)].mixed(colors[int(place) + 1], place % 1)

    return paint


WHITE = rgb(0xFFFFFF)
CLEAR = rgb(0, 0)


class Canvas:
    def __init__(self, width: int, height: int, background: Color = CLEAR) -> None:
        self.width, self.height = width, height
        self.pixels = [background] * (width * height)

    def pen(self, x: float = 0, y: float = 0, scale: float = 1) -> Pen:
        return Pen(self, x, y, scale, 0)

    def blend(self, column: int, row: int, color: Color, cover: float) -> None:
        below = self.pixels[row * self.width + column]
        above = color.alpha * cover
        alpha = above + below.alpha * (1 - above)
        if alpha > 0:
            mixed = below.mixed(color, above / alpha)
            self.pixels[row * self.width + column] = mixed._replace(alpha=alpha)

    def rows(self) -> Iterator[bytes]:
        """Each row as red, green, blue and alpha bytes."""
        for start in range(0, len(self.pixels), self.width):
            row = self.pixels[start : start + self.width]
            yield bytes(round(level * 255) for pixel in row for level in pixel)


@dataclass(frozen=True)
class Pen:
    """Paints in its own coordinates, which are moved, scaled and turned on the canvas."""

    canvas: Canvas
    x: float
    y: float
    scale: float
    angle: float

    def at(self, x: float, y: float, scale: float = 1, angle: float = 0) -> Pen:
        return Pen(self.canvas, *self._to_canvas(x, y), self.scale * scale, self.angle + angle)

    def fill(self, shape: Shape, paint: Paint, blur: float = 0) -> None:
        edge = max(blur, 1 / self.scale)
        cosine, sine = math.cos(self.angle) / self.scale, math.sin(self.angle) / self.scale
        for column, row in self._pixels_near(shape.grown(edge)):
            across, down = column + 0.5 - self.x, row + 0.5 - self.y
            x, y = across * cosine + down * sine, down * cosine - across * sine
            cover = min(1.0, 0.5 - shape.distance(x, y) / edge)
            if cover > 0:
                color = paint if isinstance(paint, Color) else paint(x, y)
                self.canvas.blend(column, row, color, cover * cover * (3 - 2 * cover))

    def _to_canvas(self, x: float, y: float) -> tuple[float, float]:
        cosine, sine = math.cos(self.angle) * self.scale, math.sin(self.angle) * self.scale
        return self.x + x * cosine - y * sine, self.y + x * sine + y * cosine

    def _pixels_near(self, shape: Shape) -> Iterator[tuple[int, int]]:
        left, top, right, bottom = shape.bounds
        corners = [self._to_canvas(x, y) for x in (left, right) for y in (top, bottom)]
        left, top, right, bottom = bounds_of(corners)
        for row in range(max(0, int(top)), min(self.canvas.height, math.ceil(bottom))):
            for column in range(max(0, int(left)), min(self.canvas.width, math.ceil(right))):
                yield column, row


def strip(width: int, height: int, frames: int, draw: Callable[[Pen, float], None]) -> Canvas:
    """An animation's frames side by side. `draw` gets a centred pen and a phase from 0 to 1."""
    sheet = Canvas(width * frames, height)
    for index in range(frames):
        frame = Canvas(width, height)
        draw(frame.pen(width / 2, height / 2), index / frames)
        for row in range(height):
            start = row * sheet.width + index * width
            sheet.pixels[start : start + width] = frame.pixels[row * width : (row + 1) * width]
    return sheet
