"""The program's icon: an arcade stick with a star for its ball."""

from .canvas import WHITE, Canvas, gradient, rgb
from .files import Files, png
from .shapes import around, box, circle, line


def files() -> Files:
    canvas = Canvas(256, 256)
    pen = canvas.pen()
    pen.fill(box(12, 12, 232, 232, 52), gradient(12, 244, rgb(0x3B2C8F), rgb(0x15132E)))
    pen.fill(circle(116, 88, 48), rgb(0xFFB84A, 0.4), blur=50)
    pen.fill(line([(104, 180), (116, 96)], 15), gradient(110, 180, WHITE, rgb(0x9AA6DC)))
    pen.fill(box(158, 156, 38, 30, 11), gradient(156, 176, rgb(0xFF8FB4), rgb(0xF0457F)))
    pen.fill(box(44, 172, 168, 40, 16), gradient(172, 212, rgb(0x63E6FF), rgb(0x2C8CE8)))
    ball = around([46, 24] * 5).grown(7)
    pen.at(117, 88, angle=0.14).fill(ball, gradient(-50, 44, rgb(0xFFF3B0), rgb(0xFFA52E)))
    return {"icon.png": png(canvas)}
