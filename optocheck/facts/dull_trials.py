"""Misses among the clear trials that verify an auto-ignition temperature, at doses that had ignited."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby
from typing import Annotated

from optocheck.about import About
from optocheck.facts.days import Days
from optocheck.facts.dull_shots import labellings
from optocheck.frozen import frozen
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Table


@frozen
class DullTrials:
    part: Annotated[str, About("What they share with the clear trials: a stretch of the log, or a series or the like.")]
    location: Annotated[str, About("The first of them.")]
    misses: Annotated[int, About("How many they are.")]


def dull_trials(table: Table, days: Days | None, inner: set[tuple[float, ...]], coolest: float) -> DullTrials | None:
    """The most `inner` trials that missed in a part of the log which also has one below the `coolest` ignition."""
    temperatures, doses = (column.values for column in table.stimuli)
    found = []
    for part, rows in (*_stretches(table, days), *_cool_ends(table, days)):
        missed = [row for row in rows if (temperatures[row], doses[row]) in inner]
        if missed and any(temperatures[row] < coolest for row in rows):
            found.append(DullTrials(part, table.location(missed[0]), sum(table.shots[row] for row in missed)))
    return max(found, key=lambda one: one.misses, default=None)


def _stretches(table: Table, days: Days | None) -> Iterator[tuple[str, list[int]]]:
    """The rows between one ignition and the next."""
    order: Sequence[int] = range(len(table.lines))
    if days:
        order = sorted(order, key=lambda row: days[row] or date.min)
    for ignited, stretch in groupby(order, key=lambda row: table.ignitions[row] > 0):
        if not ignited:
            yield "stretch of the log", list(stretch)


def _cool_ends(table: Table, days: Days | None) -> Iterator[tuple[str, list[int]]]:
    """The rows of each series, day or operator that are cooler than all of its ignitions, in whatever order."""
    temperatures = table.stimuli[0].values
    for name, cells in labellings(table, days):
        by_label: defaultdict[str, list[int]] = defaultdict(list)
        for row, cell in enumerate(cells):
            by_label[folded(cell)].append(row)
        for rows in by_label.values():
            lowest = min((temperatures[row] for row in rows if table.ignitions[row]), default=math.inf)
            yield name, [row for row in rows if temperatures[row] < lowest]
