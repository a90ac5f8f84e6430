"""Returns to a higher step of a step-down, which check that the rig still ignites."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.proportions import chance_of_so_few

_MOST_STRETCHES = 200
"""The search takes time in proportion to their square."""


@frozen
class RigCheck:
    location: Annotated[str, About("Its first row.")]
    shots: Annotated[int, About("Its shots: all, those up to its first ignition, or those from its last.")]
    ignitions: Annotated[int, About("Their ignitions.")]
    p_value: Annotated[float, About("The chance of so few, by the earlier shots at that step and those below it.")]


def dullest_return(table: Table, stretches: Sequence[Sequence[int]]) -> RigCheck | None:
    """Of the returns that ignite at all, the part that does so least for what had gone before."""
    return min(_returns(table, stretches[:_MOST_STRETCHES]), key=lambda one: one.p_value, default=None)


def _returns(table: Table, stretches: Sequence[Sequence[int]]) -> Iterator[RigCheck]:
    levels = [sum(table.stimuli[0].values[row] for row in rows) / len(rows) for rows in stretches]
    keys: Sequence[object] = table.setpoints or table.stimuli[0].values
    counts = [_counts(table, rows) for rows in stretches]
    for at, (before, level) in enumerate(pairwise(levels), 1):
        rows = stretches[at]
        igniting = [place for place, row in enumerate(rows) if table.ignitions[row]]
        if level <= before or not igniting:
            continue
        earlier = [counts[i] for i in range(at) if levels[i] <= level or keys[stretches[i][0]] == keys[rows[0]]]
        pooled = list(accumulate(earlier, lambda one, other: (one[0] + other[0], one[1] + other[1])))
        for part in (rows, rows[: igniting[0] + 1], rows[igniting[-1] :]):
            ignitions, shots = _counts(table, part)
            chance = min(chance_of_so_few(ignitions, shots, *steps) for steps in pooled)
            yield RigCheck(table.location(part[0]), shots, ignitions, chance)


def _counts(table: Table, rows: Sequence[int]) -> tuple[int, int]:
    return sum(table.ignitions[row] for row in rows), sum(table.shots[row] for row in rows)
