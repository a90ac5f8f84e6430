"""Whether shots stand in the log more than once."""

import math
from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.facts.grouping import Group
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.copies import Trial, chance_of_overlap, log_chance_of_echo, repeated_counts, repeated_stretch

MOST_ROWS = 5_000
"""The search takes time in proportion to the square of the rows."""
_VARIED = 8
"""So many different readings do not come round again by chance."""


@frozen
class Pasted:
    p_value: Annotated[float, About("The chance of rows that repeat earlier ones as these do.")]
    rows: Annotated[int, About("How many they are.")]
    location: Annotated[str, About("The first of them.")]


def echo_p(table: Table, groups: Sequence[Group]) -> float | None:
    """The chance of a log in which most levels repeat their own results, as they do when it is pasted twice."""
    mixed = [group for group in groups if 0 < group.ignitions < group.shots]
    if not table.per_shot or not mixed:
        return None
    logs = [log_chance_of_echo([table.ignitions[row] for row in group.rows]) for group in mixed]
    echoing = [log for log in logs if log]
    return math.exp(sum(echoing)) if len(echoing) > 1 and 2 * len(echoing) > len(mixed) else 1.0


def echoed_readings(table: Table) -> int | None:
    """The rows of set points whose readings are one varied run, over and over, but for the first time through."""
    if not table.setpoints:
        return None
    symbols: dict[float, str] = {}
    runs: dict[str, list[str]] = {}
    for point, reading in zip(table.setpoints[:MOST_ROWS], table.stimuli[0].values, strict=False):
        runs.setdefault(point, []).append(symbols.setdefault(reading, chr(len(symbols))))
    texts = ("".join(run) for run in runs.values() if len(set(run)) >= _VARIED)
    periods = ((text, text.find(text[: len(text) // 2], 1)) for text in texts)
    return sum(len(text) - period for text, period in periods if period > 0 and text.startswith(text[period:]))


def overlap_p(table: Table, groups: Sequence[Group]) -> float | None:
    """The chance that the levels ignite in the same rounds as they do. A sorted level has no rounds."""
    if not table.per_shot:
        return None
    results = ([table.ignitions[row] for row in group.rows] for group in groups if 0 < group.ignitions < group.shots)
    return chance_of_overlap([own for own in results if sorted(own) not in (own, own[::-1])])


def pasted_rows(table: Table, groups: Sequence[Group]) -> Pasted | None:
    """The rows that repeat earlier ones in every cell but their number; None if none does."""
    if not len(groups) < len(table.lines) <= MOST_ROWS:
        return None
    cells: list[Sequence[object]] = [column.values for column in table.stimuli]
    cells += [column.codes for column in table.other_columns if column.purpose != "number"]
    settings = list(zip(*cells, *([table.series] if table.series else []), strict=True))
    trials = {
        row: Trial(settings[row], level, group.ignitions / group.shots, table.shots[row], table.ignitions[row])
        for level, group in enumerate(groups)
        for row in group.rows
    }
    rows = sorted(trials)
    chance, repeats = (repeated_stretch if table.per_shot else repeated_counts)([trials[row] for row in rows])
    return Pasted(chance, len(repeats), table.location(rows[repeats[0]])) if repeats else None
