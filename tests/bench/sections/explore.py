"""The lines that `explore` reaches in a minute on one core, beside those that random keys do.

Each turn has a seed of its own.
"""

from collections.abc import Iterator

from bench import Bench, Game, Row
from timing import run

SECONDS = 60


def play(bench: Bench, game: Game, player: str, seed: int) -> str:
    program = bench.build / "tests/bench/explore_bench"
    output = run([program, player, game.channel, str(SECONDS), str(seed), bench.scratch / game.name]).output
    reached, lines, seconds, *failures = output.rstrip("\n").split("\t")
    return ", ".join([f"{reached} of {lines} lines after {seconds} s", *failures])


def rows(bench: Bench) -> Iterator[Row]:
    for game in bench.games:
        for seed in range(bench.turns):
            explored, random = (play(bench, game, player, seed) for player in ("explore", "random"))
            yield Row(f"{game.name}, seed {seed}", f"explore {explored}; random keys {random}")
