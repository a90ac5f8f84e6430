"""Misses among the clear trials that verify an auto-ignition temperature, at doses that had ignited."""

from collections.abc import Sequence
from datetime import date
from itertools import groupby
from typing import Annotated

from optocheck.about import About
from optocheck.facts.days import Days
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table


@frozen
class DullTrials:
    location: Annotated[str, About("The first of them.")]
    misses: Annotated[int, About("How many they are.")]


def dull_trials(table: Table, days: Days | None, inner: set[tuple[float, ...]], coolest: float) -> DullTrials | None:
    """The most `inner` trials in a stretch without an ignition that also has one below the `coolest` ignition."""
    temperatures, doses = (column.values for column in table.stimuli)
    order: Sequence[int] = range(len(temperatures))
    if days:
        order = sorted(order, key=lambda row: days[row] or date.min)
    found = []
    for ignited, stretch in groupby(order, key=lambda row: table.ignitions[row] > 0):
        rows = list(stretch)
        missed = [row for row in rows if (temperatures[row], doses[row]) in inner]
        if missed and not ignited and any(temperatures[row] < coolest for row in rows):
            found.append(DullTrials(table.location(missed[0]), sum(table.shots[row] for row in missed)))
    return max(found, key=lambda one: one.misses, default=None)
