"""Encodes pictures as PNG and sounds as WAV."""

import io
import struct
import wave
import zlib

from .canvas import Canvas
from .synthesizer import Track

Files = dict[str, bytes]


def png(canvas: Canvas) -> bytes:
    def chunk(kind: bytes, body: bytes) -> bytes:
        checksum = zlib.crc32(kind + body)
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", checksum)

    # The "Up" filter suits these pictures, whose gradients mostly run from top to bottom.
    filtered = bytearray()
    above = bytes(canvas.width * 4)
    for row in canvas.rows():
        filtered += b"\x02" + bytes((here - there) & 255 for here, there in zip(row, above))
        above = row
    header = struct.pack(">IIBBBBB", canvas.width, canvas.height, 8, 6, 0, 0, 0)
    body = zlib.compress(filtered, 9)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", body) + chunk(b"IEND", b"")


def wav(track: Track) -> bytes:
    levels = [round(max(-1.0, min(1.0, sample)) * 32767) for sample in track.samples]
    output = io.BytesIO()
    with wave.open(output, "wb") as writer:
        writer.setnchannels(1)
        writer.setsampwidth(2)
        writer.setframerate(track.rate)
        writer.writeframes(struct.pack(f"<{len(levels)}h", *levels))
    return output.getvalue()
