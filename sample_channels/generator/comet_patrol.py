"""The art and sound of Comet Patrol."""

import math
import random

from .branding import branding, write
from .canvas import WHITE, Canvas, Pen, gradient, rgb, strip
from .files import Files, png, wav
from .shapes import around, box, circle, line, mirrored
from .synthesizer import Track, bell, jingle, noise, reed, sine

NIGHT, CYAN, GOLD, FLAME, PINK = map(rgb, (0x0B0A24, 0x4FE3FF, 0xFFD65A, 0xFF7A3C, 0xFF5FA8))


def ship(pen: Pen, phase: float) -> None:
    reach = 32 + 5 * math.sin(phase * math.tau)
    pen.fill(mirrored([(6, 17), (5, 24), (0, reach + 2)]), gradient(17, 40, GOLD, PINK), blur=3)
    pen.fill(mirrored([(3, 17), (0, reach - 5)]), WHITE, blur=2)
    wings = mirrored([(6, -10), (27, 10), (28, 20), (8, 14)]).grown(1.5)
    pen.fill(wings, gradient(-10, 20, rgb(0x7FA6FF), rgb(0x3C48B8)))
    for side in (-1, 1):
        pen.fill(line([(28 * side, 0), (28 * side, 20)], 5), gradient(0, 20, WHITE, PINK))
    hull = mirrored([(0, -33), (6, -21), (10, 2), (7, 18)]).grown(1.5)
    pen.fill(hull, gradient(-30, 20, WHITE, rgb(0xB4C2F0)))
    pen.fill(hull & box(0, -40, 20, 70), rgb(0x28306E, 0.18))
    pen.fill(line([(0, -13), (0, -3)], 8), gradient(-17, 2, CYAN, rgb(0x1B4A9C)))


def comet(pen: Pen, phase: float) -> None:
    pen.fill(circle(0, 0, 40), FLAME.faded(0.75), blur=15)
    rock = around([34, 30, 35, 33, 28, 34, 35, 30, 33, 29, 35]).grown(3)
    turned = pen.at(0, 0, angle=phase * math.tau)
    turned.fill(rock, rgb(0x8A6C86))
    for x, y, radius in ((-12, -12, 9), (15, -3, 6), (-3, 17, 7), (9, -21, 3.5), (-22, 7, 3.5)):
        turned.fill(circle(x, y, radius + 1.5), rgb(0xA98AA0))
        turned.fill(circle(x, y, radius), rgb(0x634A68))
    pen.fill(circle(0, 0, 35), gradient(-30, 36, NIGHT.faded(0.5), FLAME.faded(0.1), GOLD.faded(0.7)), 6)


def tail(pen: Pen, _: float) -> None:
    fade = gradient(-90, 70, PINK.faded(0), PINK.faded(0.25), FLAME.faded(0.7))
    pen.fill(mirrored([(4, -92), (33, 62), (0, 85)]), fade, blur=18)
    pen.fill(mirrored([(0, -30), (18, 62)]), gradient(-30, 60, GOLD.faded(0), GOLD.faded(0.8)), 14)


def bolt(pen: Pen, _: float) -> None:
    pen.fill(line([(0, -11), (0, 11)], 9), CYAN.faded(0.8), blur=7)
    pen.fill(line([(0, -11), (0, 8)], 3.5), WHITE)


def gem(pen: Pen, phase: float) -> None:
    width = 3 + 9 * abs(math.cos(phase * math.pi))
    pen.fill(circle(0, 0, 13), rgb(0x5CFFB0, 0.45), blur=14)
    stone = mirrored([(0, -15), (width, 0), (0, 15)])
    pen.fill(stone, gradient(-15, 15, rgb(0xD8FFE9), rgb(0x17C97E)))
    pen.fill(stone & box(0, -16, 16, 32), rgb(0x04603F, 0.35))


def blast(pen: Pen, phase: float) -> None:
    size, left = math.sqrt(phase + 0.08), 1 - phase
    pen.fill(circle(0, 0, 40 * size), GOLD.mixed(PINK, phase).faded(left * left), blur=26)
    pen.fill(circle(0, 0, 22 * left), WHITE.faded(left), blur=12)
    pen.fill(circle(0, 0, 52 * size).outline(5 * left), GOLD.faded(left), blur=2)
    for spark in range(11):
        distance = size * (42 + spark * 7 % 17)
        pen.at(0, 0, angle=spark * math.tau / 11).fill(circle(distance, 0, 4 * left), GOLD)


def sky(pen: Pen) -> None:
    """Paints 320 x 180. It is soft enough for the game to enlarge."""
    pen.fill(box(-9, -9, 340, 200), gradient(0, 180, NIGHT, rgb(0x171348), rgb(0x47226E)))
    pen.fill(line([(20, 120), (110, 60)], 50), rgb(0x2757B8, 0.25), blur=90)
    pen.fill(line([(220, 40), (310, 100)], 40), rgb(0xB5338A, 0.22), blur=90)


def planet(pen: Pen) -> None:
    """Paints 1280 x 120: the horizon and its towns."""
    chance = random.Random(3)
    globe = circle(640, 6050, 6000)
    pen.fill(globe.grown(8), CYAN.faded(0.4), blur=70)
    for town in (150, 400, 640, 880, 1130):
        ground = pen.at(town, 6054 - math.sqrt(6000**2 - (town - 640) ** 2))
        for left in range(-36, 36, 12):
            height = 38 - abs(left + 6) * 0.6 - chance.random() * 12
            ground.fill(box(left, -height, 10, height + 8, 1), rgb(0x101B45))
            for floor in range(7, int(height) - 2, 6):
                ground.fill(box(left + 2 + int(chance.random() * 2) * 4, -floor - 2, 2, 2), GOLD)
        ground.fill(circle(0, 10, 54), CYAN.faded(0.1))
        ground.fill(circle(0, 10, 54).outline(1.5), CYAN.faded(0.55))
    pen.fill(globe, gradient(50, 120, rgb(0x1B5C96), rgb(0x0B1740)))
    pen.fill(globe.outline(2), rgb(0xA8F3FF))


def logo(pen: Pen) -> None:
    write(pen.at(0, -56), "COMET", 88, GOLD, FLAME)
    write(pen.at(0, 62), "PATROL", 72, WHITE, CYAN)


def poster(pen: Pen) -> None:
    sky(pen.at(-48, 0, 1.22))
    chance = random.Random(5)
    for _ in range(40):
        pen.fill(circle(chance.random() * 290, chance.random() * 200, 0.7), WHITE.faded(0.7))
    planet(pen.at(-175, 165, 0.5))
    for x, y, scale in ((232, 128, 0.55), (48, 136, 0.33)):
        tail(pen.at(x, y, scale, 0.5).at(0, -62), 0)
        comet(pen.at(x, y, scale), 0.2)
    ship(pen.at(135, 158, 0.95, 0.9), 0.2)
    bolt(pen.at(182, 130, 0.8, 1.1), 0)
    logo(pen.at(145, 60, 0.4))


def files() -> Files:
    backdrop, horizon = Canvas(320, 180), Canvas(1280, 120)
    sky(backdrop.pen())
    planet(horizon.pen())
    pictures = {
        "sky": backdrop,
        "planet": horizon,
        "ship": strip(80, 80, 4, ship),
        "comet": strip(96, 96, 16, comet),
        "shard": strip(48, 48, 16, lambda pen, phase: comet(pen.at(0, 0, 0.5), phase)),
        "tail": strip(96, 192, 1, tail),
        "bolt": strip(16, 40, 1, bolt),
        "gem": strip(40, 40, 6, gem),
        "blast": strip(128, 128, 8, blast),
    }
    sounds = {
        "shoot": Track(0.09).slide(reed, (1300, 420), 0.14),
        "burst": Track(0.35).slide(noise, (5000, 500), 0.45).slide(sine, (160, 45), 0.4),
        "impact": Track(0.7).slide(noise, (1800, 120), 0.5).slide(sine, (110, 30), 0.5),
        "nova": Track(0.9).slide(reed, (90, 1500), 0.3).slide(noise, (300, 7000), 0.3),
        "gem": jingle(bell, "E6 B6", 0.05, 0.16),
        "wave": jingle(reed, "C5 E5 G5 C6", 0.09, 0.3),
        "over": jingle(reed, "E4 C4 A3 E3", 0.2, 0.5),
    }
    return {
        **branding(poster, logo, NIGHT),
        **{f"images/{name}.png": png(canvas) for name, canvas in pictures.items()},
        **{f"sounds/{name}.wav": wav(track) for name, track in sounds.items()},
    }
