"""Excluded shots that should have ignited, by the curve of the others."""

from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.facts.doubts import names_fault
from optocheck.facts.grouping import group_rows
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.distributions import binomial_tail
from optocheck.stats.probit import Fit


@frozen
class ExcludedMisses:
    location: Annotated[str, About("The first of these rows.")]
    reason: Annotated[str, About("The reason that they share.")]
    names_fault: Annotated[bool, About("Whether that tells of a fault, such as a closed shutter.")]
    shots: Annotated[int, About("Their shots with light.")]
    ignitions: Annotated[int, About("Those that ignited.")]
    p_value: Annotated[float, About("At most, the chance of so few on the curve.")]


def excluded_misses(table: Table, fit: Fit) -> list[ExcludedMisses]:
    """For each reason whose shots ignited less than the curve expects, how unlikely that is."""
    by_reason: dict[str, list[int]] = {}
    for row, reason in enumerate(table.excluded or ()):
        if reason and all(column.values[row] for column in table.stimuli):
            by_reason.setdefault(reason, []).append(row)
    found = []
    for reason, rows in by_reason.items():
        groups = group_rows(table, rows)
        shots, ignitions = sum(one.shots for one in groups), sum(one.ignitions for one in groups)
        expected = sum(one.shots * fit.line(np.log10(one.stimuli[1:])).band(one.stimuli[0])[1] for one in groups)
        if ignitions < expected:
            # Unlike chances scatter less than their mean would (Hoeffding, 1956), so this errs high.
            chance = binomial_tail(shots - ignitions, shots, max(1 - expected / shots, 0.0))
            found.append(ExcludedMisses(table.location(rows[0]), reason, names_fault(reason), shots, ignitions, chance))
    return found
