"""The art and sound of Collision Lab."""

from .branding import branding, write
from .canvas import WHITE, Pen, gradient, rgb, strip
from .files import Files, png, wav
from .shapes import around, box, circle, line
from .synthesizer import bell, jingle

BOARD, INK, MINT, SUN, CORAL = map(rgb, (0x0E2238, 0x0A1626, 0x5FF2C8, 0xFFCF56, 0xFF6F7D))


def eyes(pen: Pen) -> None:
    for x in (-7, 7):
        pen.fill(line([(x, -4), (x, 1)], 5), INK)


def crate(pen: Pen, _: float) -> None:
    pen.fill(box(-48, -48, 96, 96), gradient(-48, 48, rgb(0xE9A95F), rgb(0xB96F35)))
    pen.fill(box(-36, -36, 72, 72), rgb(0x8A4E27))
    for side in (-1, 1):
        pen.fill(line([(-35, 35 * side), (35, -35 * side)], 12), rgb(0xD48F4C))
        for y in (-42, 42):
            pen.fill(circle(42 * side, y, 2), rgb(0x5E3218))


def star(pen: Pen, _: float) -> None:
    pen.at(0, 2).fill(around([43, 22] * 5).grown(4), gradient(-44, 40, rgb(0xFFF0A0), rgb(0xFFA930)))
    eyes(pen.at(0, 2))


def ball(pen: Pen, _: float) -> None:
    pen.fill(circle(0, 0, 48), gradient(-48, 48, rgb(0x7CC4FF), rgb(0x3D5BE0)))
    pen.fill(circle(-16, -20, 11), WHITE.faded(0.6), blur=14)


def ghost(pen: Pen, phase: float) -> None:
    pen = pen.at(0, abs(phase - 0.5) * 8 - 2)
    body = box(-38, -44, 76, 130, 38) & box(-40, -46, 80, 90)
    for x in (-25, 0, 25):
        body -= circle(x, 46, 10)
    pen.fill(body, gradient(-44, 44, WHITE, rgb(0xB79CFF)))
    eyes(pen.at(0, -8, 1.7))


def probe(pen: Pen, phase: float) -> None:
    """A picture for each collision type: the whole region, a rectangle and a circle."""
    shape = (box(-24, -24, 48, 48), box(-24, -12, 48, 24), circle(0, 0, 24))[round(phase * 3)]
    pen.fill(shape, gradient(-24, 24, rgb(0xC4FFEE), rgb(0x22C79C)))
    eyes(pen.at(0, 1))


def logo(pen: Pen) -> None:
    write(pen.at(0, -52), "COLLISION", 62, WHITE, MINT)
    write(pen.at(0, 48), "LAB", 84, SUN, CORAL)


def poster(pen: Pen) -> None:
    for place in range(1, 290, 18):
        pen.fill(box(place, 0, 1, 218), MINT.faded(0.09))
        pen.fill(box(0, place, 290, 1), MINT.faded(0.09))
    crate(pen.at(112, 160, 0.66), 0)
    ball(pen.at(168, 156, 0.72), 0)
    pen.fill(circle(168, 156, 34.5) & box(80, 128, 64, 64), CORAL)
    pen.fill(box(80, 128, 64, 64).outline(2), WHITE)
    pen.fill(circle(168, 156, 34.5).outline(2), WHITE)
    logo(pen.at(145, 62, 0.42))


def files() -> Files:
    pictures = {
        "crate": strip(96, 96, 1, crate),
        "star": strip(96, 96, 1, star),
        "ball": strip(96, 96, 1, ball),
        "ghost": strip(96, 96, 6, ghost),
        "probe": strip(48, 48, 3, probe),
    }
    return {
        **branding(poster, logo, BOARD),
        **{f"images/{name}.png": png(canvas) for name, canvas in pictures.items()},
        "sounds/hit.wav": wav(jingle(bell, "G5 D6", 0.04, 0.14)),
    }
