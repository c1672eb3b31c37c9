"""The icon and the splash screen of the game that `brightcade new` starts."""

from .canvas import Canvas, rgb
from .files import Files, png
from .shapes import box


def files() -> Files:
    pictures: Files = {}
    for name, width, height in (("icon", 290, 218), ("splash", 1280, 720)):
        canvas = Canvas(width, height, rgb(0x14213D))
        pen = canvas.pen(width / 2, height / 2, height / 218)
        pen.fill(box(-64, -28, 56, 56, 4), rgb(0x4CC9F0))
        pen.fill(box(36, -14, 28, 28, 4), rgb(0xFCBF49))
        pictures[f"images/{name}.png"] = png(canvas)
    return pictures
