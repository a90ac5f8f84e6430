"""The chance that results repeat themselves as they do, as they would in rows that were pasted."""

import math
from collections.abc import Hashable, Iterator, Sequence
from itertools import compress, pairwise
from typing import NamedTuple

import numpy as np

_LEAST_VARIANCE = 3.0
"""Below it, a count is too far from normal."""


class Trial(NamedTuple):
    """A row of a table, beside the frequency of its whole level."""

    setting: Hashable
    """All that the row says but for its result."""
    level: int
    frequency: float
    shots: int
    ignitions: int


def log_chance_of_echo(results: Sequence[int]) -> float:
    """The natural logarithm of the chance that a level's results repeat themselves as they do; 0 if they do not."""
    count, ignitions = len(results), sum(results)
    frequency = ignitions / count
    for copies in range(min(count, 8), 1, -1):
        period = count // copies
        if count % copies == 0 and results[period:] == results[:-period]:
            return period * math.log(frequency**copies + (1 - frequency) ** copies)
    return 0.0


def chance_of_overlap(levels: Sequence[Sequence[int]]) -> float | None:
    """The chance that the n-th shots of neighbouring levels ignite together so often; None if no pair can show it.

    This is the one-sided Cochran–Mantel–Haenszel test, with its correction for continuity.
    """
    excess = variance = 0.0
    for lower, upper in pairwise(levels):
        shots = min(len(lower), len(upper))
        first, second = sum(lower[:shots]), sum(upper[:shots])
        if shots > 1:
            excess += sum(compress(lower, upper)) - first * second / shots
            variance += first * second * (shots - first) * (shots - second) / (shots**2 * (shots - 1))
    return math.erfc((excess - 0.5) / math.sqrt(2 * variance)) / 2 if variance >= _LEAST_VARIANCE else None


def repeated_counts(rows: Sequence[Trial]) -> tuple[float, list[int]]:
    """The chance that so many rows of counts equal an earlier one, and those rows."""
    earlier: dict[Hashable, dict[int, float]] = {}
    by_number, repeats = np.ones(1), []
    for index, row in enumerate(rows):
        if 0 < row.frequency < 1:
            chances = earlier.setdefault((row.setting, row.shots), {})
            if chances:
                of_any = min(sum(chances.values()), 1.0)
                by_number = np.convolve(by_number, (1 - of_any, of_any))
            if row.ignitions in chances:
                repeats.append(index)
            chances[row.ignitions] = _binomial_chance(row)
    return min(float(by_number[len(repeats) :].sum()), 1.0), repeats


def _binomial_chance(row: Trial) -> float:
    clear = row.shots - row.ignitions
    ways = math.lgamma(row.shots + 1) - math.lgamma(row.ignitions + 1) - math.lgamma(clear + 1)
    return math.exp(ways + row.ignitions * math.log(row.frequency) + clear * math.log1p(-row.frequency))


def repeated_stretch(shots: Sequence[Trial]) -> tuple[float, list[int]]:
    """The chance of the least likely stretch of single shots that repeats an earlier one, and its rows.

    It is multiplied by the number of places at which a stretch and its original could have started.
    """
    symbols: dict[Hashable, str] = {}
    text = "".join(symbols.setdefault((shot.setting, shot.ignitions), chr(len(symbols))) for shot in shots)
    stretches = (rows for rows in _repeated_parts(text) if len({shots[row].level for row in rows}) > 1)
    chance, rows = min(((_chance_of_changes(shots, rows), list(rows)) for rows in stretches), default=(1.0, []))
    places, seen = 0, dict[Hashable, int]()
    for shot in shots:
        places += seen.get(shot.setting, 0)
        seen[shot.setting] = seen.get(shot.setting, 0) + 1
    return min(chance * max(places, 1), 1.0), rows


def _repeated_parts(text: str) -> Iterator[range]:
    """Cut a text into the longest parts that also start earlier in it."""
    start = 0
    while start < len(text):
        end, original = start, 0
        while end < len(text) and (found := text.find(text[start : end + 1], original, end)) >= 0:
            end, original = end + 1, found
        before = 0
        while end > start and before < original and text[original - before - 1] == text[start - before - 1]:
            before += 1
        yield range(start - before, end)
        start = max(end, start + 1)


def _chance_of_changes(shots: Sequence[Trial], rows: range) -> float:
    """Only a result that differs from its level's last one counts, so that a sorted log repeats nothing."""
    chance, last = 1.0, dict[int, int]()
    for shot in (shots[row] for row in rows):
        if last.get(shot.level, shot.ignitions) != shot.ignitions:
            chance *= shot.frequency if shot.ignitions else 1 - shot.frequency
        last[shot.level] = shot.ignitions
    return chance
