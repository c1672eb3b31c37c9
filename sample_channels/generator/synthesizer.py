"""A small synthesizer: sliding tones, noise and tunes."""

from __future__ import annotations

import math
import random
from collections.abc import Callable

Wave = Callable[[float], float]  # from cycles played to a level between -1 and 1

SEMITONES = {"C": -9, "D": -7, "E": -5, "F": -4, "G": -2, "A": 0, "B": 2}


def sine(cycles: float) -> float:
    return math.sin(cycles * math.tau)


def bell(cycles: float) -> float:
    return 0.75 * sine(cycles) + 0.2 * sine(cycles * 2) + 0.05 * sine(cycles * 4)


def reed(cycles: float) -> float:
    return 0.8 * sine(cycles) + 0.27 * sine(cycles * 3) + 0.12 * sine(cycles * 5)


def noise(cycles: float) -> float:
    return random.Random(int(cycles)).random() * 2 - 1


def pitch(note: str) -> float:
    """The frequency of a note such as A4."""
    return 440 * math.pow(2, SEMITONES[note[0]] / 12 + int(note[1]) - 4)


class Track:
    """Mono sound. What rings past the end wraps to the start, so that music loops cleanly."""

    def __init__(self, seconds: float, rate: int = 22050) -> None:
        self.rate = rate
        self.samples = [0.0] * round(seconds * rate)

    def slide(
        self, wave: Wave, hertz: tuple[float, float], volume: float, at: float = 0, seconds: float = 0
    ) -> Track:
        """Adds a fading tone that slides between two frequencies, by default to the track's end."""
        first = round(at * self.rate)
        count = round(seconds * self.rate) or len(self.samples) - first
        cycles = 0.0
        for index in range(count):
            progress = index / count
            cycles += hertz[0] * math.pow(hertz[1] / hertz[0], progress) / self.rate
            envelope = min(1.0, index / (0.004 * self.rate)) * (1 - progress) ** 2
            self.samples[(first + index) % len(self.samples)] += wave(cycles) * envelope * volume
        return self

    def tune(self, wave: Wave, notes: str, step: float, ring: float, volume: float) -> Track:
        """Adds a note every `step` seconds, each lasting `ring`. A dot is a rest."""
        for index, note in enumerate(notes.split()):
            if note != ".":
                self.slide(wave, (pitch(note), pitch(note)), volume, index * step, ring)
        return self


def jingle(wave: Wave, notes: str, step: float, ring: float) -> Track:
    return Track(step * (len(notes.split()) - 1) + ring).tune(wave, notes, step, ring, 0.35)
