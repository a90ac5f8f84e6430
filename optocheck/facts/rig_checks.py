"""Later shots at a step of a step-down, which show whether the rig ignites as it did before."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.facts.grouping import Group, counts_of
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.distributions import binomial_tail
from optocheck.stats.probit import Fit, fit_curve
from optocheck.stats.proportions import chance_of_so_few
from optocheck.units import Quantity

_MOST_STRETCHES = 200
"""The search takes time in proportion to their square."""


@frozen
class RigCheck:
    location: Annotated[str, About("Its first row.")]
    shots: Annotated[int, About("Its shots: all, those up to its first ignition, or those from its last.")]
    ignitions: Annotated[int, About("Their ignitions.")]
    p_value: Annotated[
        float, About("The chance of so few, by the earlier shots at that step and below, or by their curve.")
    ]


@frozen
class LivelyEnd:
    stimulus: Annotated[Quantity, About("The stimulus of its first row.")]
    location: Annotated[str, About("That row.")]
    shots: Annotated[int, About("The step's shots from there on.")]
    ignitions: Annotated[int, About("Their ignitions.")]
    earlier_shots: Annotated[int, About("The step's shots before it.")]
    earlier_ignitions: Annotated[int, About("Their ignitions.")]
    p_value: Annotated[float, About("A bound on the chance of so many, wherever the step is cut.")]


def liveliest_end(table: Table, steps: Sequence[Sequence[int]]) -> LivelyEnd | None:
    """The end of a step that ignites most for what had gone before. `steps` holds rows, and ends on the clear step.

    A rig that improved and was then stepped down further shows no danger, so only the ends count that lie in the
    last step that ignited, or after the start of the clear one.
    """
    *igniting, clear = steps
    ends = (end for rows in igniting for end in _ends(table, rows, -1 if rows is igniting[-1] else clear[0]))
    return min(ends, key=lambda one: one.p_value, default=None)


def _ends(table: Table, rows: Sequence[int], after: int) -> Iterator[LivelyEnd]:
    cuts = [place for place, row in enumerate(rows) if place and row > after]
    column = table.stimuli[0]
    for cut in [place for place in cuts if table.ignitions[rows[place]]][:_MOST_STRETCHES]:
        (earlier_ignitions, earlier_shots), (ignitions, shots) = _counts(table, rows[:cut]), _counts(table, rows[cut:])
        chance = min(chance_of_so_few(earlier_ignitions, earlier_shots, ignitions, shots) * len(cuts), 1.0)
        stimulus, location = Quantity(column.values[rows[cut]], column.unit), table.location(rows[cut])
        yield LivelyEnd(stimulus, location, shots, ignitions, earlier_shots, earlier_ignitions, chance)


def dullest_return(table: Table, stretches: Sequence[Sequence[int]], settings: Settings) -> RigCheck | None:
    """Of the returns that ignite at all, the part that does so least for what had gone before."""
    return min(_returns(table, stretches[:_MOST_STRETCHES], settings), key=lambda one: one.p_value, default=None)


def _returns(table: Table, stretches: Sequence[Sequence[int]], settings: Settings) -> Iterator[RigCheck]:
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
        least = _least_probability(level, levels[:at], counts[:at], settings)
        for part in (rows, rows[: igniting[0] + 1], rows[igniting[-1] :]):
            ignitions, shots = _counts(table, part)
            chance = min(chance_of_so_few(ignitions, shots, *steps) for steps in pooled)
            if least:
                chance = min(chance, binomial_tail(shots - ignitions, shots, 1 - least))
            yield RigCheck(table.location(part[0]), shots, ignitions, chance)


def _least_probability(
    level: float, levels: Sequence[float], counts: Sequence[tuple[int, int]], settings: Settings
) -> float | None:
    """The lower limit of the steps' curve at a level. High steps have too few shots to say much by themselves."""
    groups = [Group((one,), shots, ignitions) for one, (ignitions, shots) in zip(levels, counts, strict=True)]
    fit = fit_curve(counts_of(groups, 1), settings.confidence, settings.alpha, settings.pool_below)
    return fit.line(np.array([])).band(level)[0] if isinstance(fit, Fit) else None


def _counts(table: Table, rows: Sequence[int]) -> tuple[int, int]:
    return sum(table.ignitions[row] for row in rows), sum(table.shots[row] for row in rows)
