"""A private X display: its pixels, and real key and mouse events on it."""

import os
import struct
import subprocess
import tempfile
from pathlib import Path


class Picture:
    """The screen at one moment. A colour is 0xRRGGBB."""

    def __init__(self, xwd):
        header = struct.unpack(">25I", xwd[:100])
        self.width, self.height = header[4:6]
        self.pixels = bytearray(xwd[header[0] + 12 * header[19] :])
        self.pixels[3::4] = bytes(len(self.pixels) // 4)

    def at(self, x, y):
        return struct.unpack_from("<I", self.pixels, (y * self.width + x) * 4)[0]

    def bounds(self, color, within=None):
        """The left, top, right and bottom of all pixels of a colour, or None."""
        left, top, right, bottom = within or (0, 0, self.width, self.height)
        wanted = struct.pack("<I", color)
        rows = []
        for y in range(top, bottom):
            row = self.pixels[(y * self.width + left) * 4 : (y * self.width + right) * 4]
            if wanted in row:
                rows.append((y, row.index(wanted) // 4, row.rindex(wanted) // 4))
        if not rows:
            return None
        return left + min(r[1] for r in rows), rows[0][0], left + max(r[2] for r in rows) + 1, rows[-1][0] + 1


class Desktop:
    def __init__(self, width=1280, height=720):
        self.folder = tempfile.TemporaryDirectory(prefix="brightcade-display-")
        reading, writing = os.pipe()
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writing), "-screen", "0", f"{width}x{height}x24"]
            + ["-fbdir", self.folder.name, "-nolisten", "tcp", "-noreset", "-nocursor", "-r"],
            pass_fds=[writing],
            stderr=subprocess.DEVNULL,
        )
        os.close(writing)
        with os.fdopen(reading) as announcement:
            self.name = ":" + announcement.readline().strip()

    def close(self):
        self.server.terminate()
        self.server.wait()
        self.folder.cleanup()

    def xdotool(self, *arguments):
        command = ["xdotool", *map(str, arguments)]
        environment = {**os.environ, "DISPLAY": self.name, "LC_ALL": "C.UTF-8"}
        done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=120)
        return done.stdout.strip()

    def picture(self):
        return Picture(Path(self.folder.name, "Xvfb_screen0").read_bytes())
