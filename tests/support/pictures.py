"""Reads the PNG and GIF files that the program writes."""

import struct
import zlib
from pathlib import Path


class Picture:
    def __init__(self, width, height, pixels):
        self.width, self.height, self.pixels = width, height, pixels

    def at(self, x, y):
        """(red, green, blue)"""
        return self.pixels[y * self.width + x]


def predict(kind, left, above, corner):
    if kind == 4:
        return min((left, above, corner), key=lambda value: abs(left + above - corner - value))
    return (0, left, above, (left + above) // 2)[kind]


def read_png(path):
    """A PNG of 8-bit RGBA."""
    data = Path(path).read_bytes()
    width, height = struct.unpack_from(">II", data, 16)
    packed, at = b"", 8
    while at < len(data):
        size, kind = struct.unpack_from(">I4s", data, at)
        if kind == b"IDAT":
            packed += data[at + 8 : at + 8 + size]
        at += size + 12
    raw, stride = zlib.decompress(packed), width * 4 + 1
    pixels, above = [], bytearray(stride + 3)
    for start in range(0, len(raw), stride):
        row = bytearray(4) + raw[start + 1 : start + stride]
        for x in range(4, len(row)):
            row[x] = (row[x] + predict(raw[start], row[x - 4], above[x], above[x - 4])) & 255
        pixels += zip(row[4::4], row[5::4], row[6::4])
        above = row
    return Picture(width, height, pixels)


def unpack_lzw(data, root_bits):
    bits, clear = int.from_bytes(data, "little"), 1 << root_bits
    table, previous, width, output = [], b"", root_bits + 1, b""
    while True:
        code = bits & ((1 << width) - 1)
        bits >>= width
        if code == clear + 1:
            return output
        if code == clear:
            table = [bytes([index]) for index in range(clear)] + [b"", b""]
            previous, width = b"", root_bits + 1
            continue
        entry = table[code] if code < len(table) else previous + previous[:1]
        if previous:
            table.append(previous + entry[:1])
            width = min(12, len(table).bit_length())
        output += entry
        previous = entry


def read_gif(path):
    """Each picture as it is shown, with its time in hundredths of a second."""
    data = Path(path).read_bytes()
    width, height = struct.unpack_from("<HH", data, 6)
    canvas, shown, delay, at = [None] * (width * height), [], 0, 13

    def blocks():
        nonlocal at
        joined = b""
        while data[at]:
            joined += data[at + 1 : at + 1 + data[at]]
            at += data[at] + 1
        at += 1
        return joined

    while data[at] != 0x3B:
        if data[at] == 0x21:
            label = data[at + 1]
            at += 2
            body = blocks()
            if label == 0xF9:
                delay = struct.unpack_from("<H", body, 1)[0]
            continue
        left, top, across, _, flags = struct.unpack_from("<HHHHB", data, at + 1)
        palette = data[at + 10 : at + 10 + (6 << (flags & 7))]
        at += 11 + len(palette)
        root_bits = data[at - 1]
        for place, index in enumerate(unpack_lzw(blocks(), root_bits)):
            y, x = divmod(place, across)
            canvas[(top + y) * width + left + x] = tuple(palette[index * 3 : index * 3 + 3])
        shown.append((Picture(width, height, list(canvas)), delay))
    return shown
