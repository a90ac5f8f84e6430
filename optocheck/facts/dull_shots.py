"""The part of a log that ignites least: a stretch of it, a day, a series or an operator's shots."""

from collections.abc import Iterator, Sequence
from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.facts.days import Days
from optocheck.facts.grouping import coded
from optocheck.facts.splits import Splitter
from optocheck.frozen import frozen
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Table
from optocheck.reading.tables.selecting import BLANK
from optocheck.stats.dullness import Dull, dullest_label, dullest_stretch, is_sorted_by_result


@frozen
class DullShots:
    label: Annotated[str, About("Which shots they are, in words.")]
    shots: Annotated[int, About("How many they are.")]
    ignitions: Annotated[int, About("Those that ignited.")]
    expected: Annotated[int, About("How many would, by the frequencies of their levels.")]
    p_value: Annotated[float, About("A bound on the chance of any part so dull.")]


def dull_shots(fitted: Splitter, days: Days | None) -> DullShots | None:
    """The dullest part; None if the table has neither a firing order nor labels."""
    table, order = fitted.fitter.table, np.argsort(fitted.rows)
    rows, levels = fitted.rows[order], fitted.levels[order]
    shots, ignitions = fitted.shots[order], fitted.ignitions[order]
    frequencies = (np.bincount(levels, ignitions) / np.bincount(levels, shots))[levels]
    found: list[tuple[str, Dull]] = []
    for name, cells in labellings(table, days):
        values, codes = coded(cells)
        labels = np.array(coded(map(folded, values))[1])[codes][rows]
        dull = dullest_label(frequencies, shots, ignitions, labels)
        if 0 < len(dull.rows) < len(rows):
            found.append((f"the shots whose {name} is {cells[rows[dull.rows[0]]] or BLANK}", dull))
    if table.per_shot and not is_sorted_by_result(levels, frequencies, ignitions):
        dull = dullest_stretch(frequencies, ignitions)
        if len(dull.rows):
            first, last = rows[dull.rows[[0, -1]]]
            found.append((f"the shots from {table.location(first)} to {table.location(last)}", dull))
    if not found:
        return None
    label, dull = min(found, key=lambda one: one[1].p_value)
    fired, ignited, expected = (round(one[dull.rows].sum()) for one in (shots, ignitions, shots * frequencies))
    return DullShots(label, fired, ignited, expected, min(1.0, dull.p_value * len(found)))


def labellings(table: Table, days: Days | None) -> Iterator[tuple[str, Sequence[str]]]:
    """Only labels that are fixed before a shot, since any other may describe its outcome."""
    if table.series:
        yield "series", table.series
    if days:
        names = {day: str(day or "") for day in set(days)}
        yield "day", [names[day] for day in days]
    for column in table.other_columns:
        if column.purpose in ("series", "operator"):
            yield column.name, [column.values[code] for code in column.codes]
