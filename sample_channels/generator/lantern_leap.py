"""The art, sound and music of Lantern Leap."""

import math
import random

from .branding import branding, write
from .canvas import WHITE, Canvas, Pen, gradient, rgb, strip
from .files import Files, png, wav
from .shapes import box, circle, hills, line, mirrored, polygon
from .synthesizer import Track, bell, jingle, noise, reed, sine

DUSK, INK, GLOW, AMBER, MOSS = map(rgb, (0x1A1B4B, 0x15132E, 0xFFF0A8, 0xFFAE42, 0x62D98B))
LAYER_WIDTH = 1280  # the parallax layers repeat after this many pixels


def lantern(pen: Pen, lit: bool) -> None:
    if lit:
        pen.fill(circle(0, 0, 11), AMBER.faded(0.55), blur=14)
    pen.fill(circle(0, -8, 3).outline(1.2), INK)
    pen.fill(box(-4.5, -6, 9, 12, 3), gradient(-6, 6, GLOW, AMBER) if lit else rgb(0x565A8C))
    for y in (-6, 6):
        pen.fill(line([(-3.5, y), (3.5, y)], 2.2), INK)


def keeper(pen: Pen, stride: float, lift: float) -> None:
    """The hero, facing right, with feet 30 below the pen."""
    for swing in (stride, -stride):
        foot = (swing * 9, 27 - abs(swing) * 3 - lift * 2)
        pen.fill(line([(swing * 2, 14), foot, (foot[0] + 3, foot[1])], 6), rgb(0x3A2A55))
    pen = pen.at(0, -abs(stride) * 2)
    cloak = polygon([(-6, -6), (6, -6), (10, 16), (-12 - lift * 3, 16 - lift * 3)]).grown(3)
    pen.fill(cloak, gradient(-6, 18, rgb(0xFF6B5E), rgb(0xC7365A)))
    pen.fill(polygon([(-6, -22), (-18, -20 + stride * 2 - lift * 4), (-8, -8)]).grown(2), rgb(0xF2575C))
    pen.fill(circle(0, -13, 13), rgb(0xFF6B5E))
    pen.fill(circle(3.5, -12, 8.5), rgb(0xFFE3C2))
    for x in (2.5, 8):
        pen.fill(line([(x, -13.5), (x, -11.5)], 2.2), INK)
    pen.fill(line([(2, 3), (14, 1)], 5), rgb(0xFF8573))
    lantern(pen.at(15, 0, 0.9, stride * 0.25).at(0, 10), True)


def beetle(pen: Pen, phase: float) -> None:
    for leg in (-11, 0, 11):
        pen.fill(line([(leg, 12), (leg + 4 * math.sin(phase * math.tau + leg), 22)], 3), INK)
    shell = circle(0, 12, 19) & box(-20, -8, 40, 24, 4)
    pen.fill(shell.grown(1.5), INK)
    pen.fill(shell, gradient(-7, 16, rgb(0xD48CFF), rgb(0x7140C4)))
    pen.fill(circle(-8, 0, 3), WHITE.faded(0.45), blur=2)
    for x in (-6, 6):
        pen.fill(circle(x, 9, 4.2), WHITE)
        pen.fill(circle(x + 1.5 * math.sin(phase * math.tau), 9.5, 2), INK)


def firefly(pen: Pen, phase: float) -> None:
    pulse = math.sin(phase * math.tau)
    pen = pen.at(0, pulse * 2)
    pen.fill(circle(0, 0, 11 + pulse), rgb(0xEFFF7A, 0.55), blur=18)
    for side in (-1, 1):
        wing = (side * 8, -7 + 3 * math.cos(phase * 2 * math.tau))
        pen.fill(line([(side * 3, -4), wing], 4.5), WHITE.faded(0.75))
    pen.fill(circle(0, 0, 5.5), gradient(-5, 5, WHITE, rgb(0xF4FF61)))


def lamp(pen: Pen, phase: float) -> None:
    """A checkpoint: dark in the first frame, lit in the second."""
    pen.fill(line([(-18, 62), (-18, -48), (-10, -55), (0, -55), (0, -46)], 5), rgb(0x2B2450))
    pen.fill(box(-26, 54, 16, 12, 3), rgb(0x2B2450))
    lantern(pen.at(0, -28, 1.7), phase > 0)


def beacon(pen: Pen, phase: float) -> None:
    pen.fill(circle(0, -32, 42 + 3 * math.sin(phase * math.tau)), AMBER.faded(0.5), blur=36)
    pen.fill(mirrored([(13, -4), (24, 96)]), gradient(0, 96, rgb(0xB7A6D8), rgb(0x5C5190)))
    pen.fill(box(-8, 70, 16, 36, 8), INK)
    pen.fill(box(-24, -8, 48, 8, 3), INK)
    lantern(pen.at(0, -32, 3.6), True)


def tile(pen: Pen, phase: float) -> None:
    """Turf, soil, a plank and thorns, in that order."""
    kind = round(phase * 4)
    if kind < 2:
        pen.fill(box(-30, -30, 60, 60), rgb(0x33264F))
        for x, y, width in ((-16, 4, 10), (7, 14, 8), (5, -12, 12), (-19, -17, 6)):
            pen.fill(box(x, y, width, 5, 2.5), rgb(0x453464))
    if kind == 0:
        for x in range(-24, 25, 12):
            pen.fill(circle(x, -12, 7), rgb(0x23825F))
        pen.fill(box(-30, -30, 60, 18), gradient(-24, -12, MOSS, rgb(0x23825F)))
    elif kind == 2:
        pen.fill(box(-24, -24, 48, 15, 4), gradient(-24, -9, rgb(0xE8A868), rgb(0x94552F)))
        for x in (-17, 17):
            pen.fill(circle(x, -17, 1.6), rgb(0x5A3020))
    elif kind == 3:
        for x, top in ((-15, 2), (15, 1), (0, -5)):
            thorn = pen.at(x, 0)
            thorn.fill(mirrored([(0, top), (9, 25)]), gradient(-5, 24, WHITE, rgb(0xE0457B)))


def sky(pen: Pen) -> None:
    """Paints 1280 x 720."""
    colors = (DUSK, rgb(0x3A2E78), rgb(0x9A4A8C), rgb(0xFF9873))
    pen.fill(box(-9, -9, 1300, 740), gradient(0, 560, *colors))
    chance = random.Random(2)
    for _ in range(90):
        x, y = chance.random() * 1280, chance.random() * 320
        pen.fill(circle(x, y, 0.8 + chance.random()), WHITE.faded(1 - y / 340))
    pen.fill(circle(1060, 150, 60), GLOW.faded(0.2), blur=90)
    pen.fill(circle(1060, 150, 44) - circle(1078, 138, 40), GLOW)


def swell(x: float, *heights: float) -> float:
    """A sum of waves that repeats with the layer."""
    turn = x / LAYER_WIDTH * math.tau
    return sum(height * math.sin(turn * (2 + i * 3) + i) for i, height in enumerate(heights))


def mountains(pen: Pen) -> None:
    """Paints 1280 x 400."""
    far = hills(LAYER_WIDTH, 400, lambda x: 110 - abs(swell(x, 55, 30, 12, 5)))
    pen.fill(far, gradient(0, 260, rgb(0x63428F), rgb(0xB5608C)))
    near = hills(LAYER_WIDTH, 400, lambda x: 175 + swell(x + 300, 30, 16, 5))
    pen.fill(near, gradient(130, 400, rgb(0x4A357E), rgb(0x7A4685)))


def forest(pen: Pen) -> None:
    """Paints 1280 x 300."""
    shade = rgb(0x28235C)
    chance = random.Random(8)
    pine = mirrored([(0, -100), (15, -66), (8, -66), (23, -34), (13, -34), (30, 0), (4, 0), (4, 30)])
    for place in range(40, LAYER_WIDTH - 40, 46):
        x = place + chance.random() * 20
        pen.at(x, 150 + swell(x, 14, 6), 0.55 + chance.random() * 0.7).fill(pine, shade)
    pen.fill(hills(LAYER_WIDTH, 300, lambda x: 160 + swell(x, 14, 6)), gradient(170, 300, shade, INK))


def logo(pen: Pen) -> None:
    write(pen.at(0, -56), "LANTERN", 76, GLOW, AMBER)
    write(pen.at(0, 56), "LEAP", 84, rgb(0xE2FFE9), MOSS)


def poster(pen: Pen) -> None:
    scene = pen.at(-50, 0, 0.31)
    sky(scene)
    mountains(scene.at(0, 330))
    forest(scene.at(0, 470))
    for x in (0, 24, 48, 72, 216, 240, 264, 288):
        pen.fill(box(x - 12.5, 194, 25, 30), gradient(194, 206, MOSS, rgb(0x23825F), rgb(0x33264F)))
    keeper(pen.at(128, 156, 1.15, 0.1), 1, 1)
    for x, y in ((186, 138), (216, 150), (240, 172)):
        firefly(pen.at(x, y, 0.7), 0)
    logo(pen.at(135, 62, 0.38))


def music() -> Track:
    step = 0.2
    melody = """E5 . G5 A5 . G5 E5 .   D5 . C5 D5 E5 . . .   C5 . E5 G5 . E5 C5 .   D5 . B4 G4 B4 . D5 .
                E5 . G5 A5 . C6 A5 .   A5 . G5 F5 C5 . D5 .  E5 . G5 E5 D5 . B4 .   A4 . . . . . C5 D5"""
    chords = ("A2 E3 A3 E3", "F2 C3 A3 C3", "C3 G3 E4 G3", "G2 D3 B3 D3") * 2
    track = Track(step * 64, rate=11025)
    track.tune(bell, melody, step, 0.7, 0.2)
    track.tune(bell, ". . . " + melody, step, 0.7, 0.05)  # an echo
    track.tune(reed, " ".join(f"{chord} {chord}" for chord in chords), step, 0.34, 0.13)
    for beat in range(0, 64, 4):
        track.slide(sine, (120, 45), 0.22, beat * step, 0.14)
        track.slide(noise, (5000, 4000), 0.04, (beat + 2) * step, 0.06)
    return track


def files() -> Files:
    pictures = {
        "run": strip(64, 64, 8, lambda pen, phase: keeper(pen.at(0, 2), math.sin(phase * math.tau), 0)),
        "jump": strip(64, 64, 1, lambda pen, _: keeper(pen.at(0, 2), 1, 1)),
        "beetle": strip(48, 48, 4, beetle),
        "firefly": strip(48, 48, 8, firefly),
        "lamp": strip(64, 128, 2, lamp),
        "beacon": strip(128, 192, 4, beacon),
        "tiles": strip(48, 48, 4, tile),
    }
    for layer, height in ((sky, 720), (mountains, 400), (forest, 300)):
        pictures[layer.__name__] = Canvas(LAYER_WIDTH, height)
        layer(pictures[layer.__name__].pen())
    sounds = {
        "jump": Track(0.15).slide(bell, (300, 760), 0.3),
        "stomp": Track(0.18).slide(reed, (420, 90), 0.4),
        "hurt": Track(0.45).slide(reed, (520, 70), 0.35).slide(noise, (2500, 300), 0.15),
        "firefly": jingle(bell, "A5 E6", 0.05, 0.18),
        "lamp": jingle(bell, "C5 G5 C6", 0.08, 0.35),
        "home": jingle(bell, "C5 E5 G5 C6 . G5 C6", 0.11, 0.5),
        "music": music(),
    }
    return {
        **branding(poster, logo, DUSK),
        **{f"images/{name}.png": png(canvas) for name, canvas in pictures.items()},
        **{f"sounds/{name}.wav": wav(track) for name, track in sounds.items()},
    }
