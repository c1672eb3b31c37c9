"""What every channel has: a logo in our own stroke lettering, icons and a splash screen."""

from collections.abc import Callable

from .canvas import Canvas, Color, Pen, gradient, rgb
from .files import Files, png
from .shapes import line

# Strokes on a grid 4 wide and 6 high. Each pair of digits is a point.
LETTERS = {
    "A": ("06 01 10 30 41 46", "04 44"),
    "B": ("03 33 44 45 36 06 00 30 41 42 33",),
    "C": ("41 30 10 01 05 16 36 45",),
    "E": ("40 00 06 46", "03 33"),
    "I": ("10 30", "20 26", "16 36"),
    "L": ("00 06 46",),
    "M": ("06 00 23 40 46",),
    "N": ("06 00 46 40",),
    "O": ("10 30 41 45 36 16 05 01 10",),
    "P": ("06 00 30 41 43 34 04",),
    "R": ("06 00 30 41 42 33 03", "23 46"),
    "S": ("41 30 10 01 02 13 33 44 45 36 16 05",),
    "T": ("00 40", "20 26"),
    " ": (),
}
ADVANCE = 6.1


def write(pen: Pen, text: str, height: float, top: Color, bottom: Color) -> None:
    """Writes a word centred on the pen, shaded from one color to another."""
    pen = pen.at(0, 0, height / 6).at(-(len(text) * ADVANCE - ADVANCE + 4) / 2, -3)
    strokes = [
        line([(index * ADVANCE + int(point[0]), int(point[1])) for point in stroke.split()], 1.25)
        for index, letter in enumerate(text)
        for stroke in LETTERS[letter]
    ]
    for stroke in strokes:
        pen.at(0, 0.4).fill(stroke.grown(0.1), bottom.mixed(rgb(0x0A0620), 0.65))
    for stroke in strokes:
        pen.fill(stroke, gradient(0, 6, top, bottom))


def branding(poster: Callable[[Pen], None], logo: Callable[[Pen], None], splash: Color) -> Files:
    """`poster` paints 290 x 218 from its corner, and `logo` at most 640 x 240 from its centre."""
    files: Files = {}
    for name, width, height in (("hd", 290, 218), ("fhd", 540, 405)):
        icon = Canvas(width, height, splash)
        poster(icon.pen(scale=width / 290))
        files[f"images/icon_{name}.png"] = png(icon)
    for name, canvas in (("logo", Canvas(640, 240)), ("splash", Canvas(1280, 720, splash))):
        logo(canvas.pen(canvas.width / 2, canvas.height / 2))
        files[f"images/{name}.png"] = png(canvas)
    return files
