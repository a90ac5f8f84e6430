"""Rows of counts that may be the sum of other rows, and no shots of their own."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table

_MOST_ROWS = 1_000


@frozen
class Subtotal:
    location: Annotated[str, About("The row.")]
    label: Annotated[str, About("Its series and its notes.")]
    ignitions_agree: Annotated[bool, About("Whether its ignitions are the sum of those rows' too.")]
    mixed: Annotated[bool, About("Whether only some of its shots ignited.")]


def subtotals(table: Table) -> list[Subtotal]:
    """The rows whose shots are the sum of two rows or more that stand next to them in their level."""
    if table.per_shot or len(table.lines) > _MOST_ROWS:
        return []
    keys: Sequence[Hashable] = table.setpoints or list(zip(*(column.values for column in table.stimuli), strict=True))
    levels = defaultdict[Hashable, list[int]](list)
    for row, key in enumerate(keys):
        if not table.is_excluded(row):
            levels[key].append(row)
    return [found for rows in levels.values() if len(rows) > 2 for found in _subtotals_among(table, rows)]


def _subtotals_among(table: Table, rows: list[int]) -> Iterator[Subtotal]:
    for position, row in enumerate(rows):
        sides = (rows[:position][::-1], rows[position + 1 :], rows[:position] + rows[position + 1 :])
        if sums := [ignitions for side in sides for ignitions in _ignitions_within(table, side, table.shots[row])]:
            own = table.ignitions[row]
            yield Subtotal(table.location(row), _label(table, row), own in sums, 0 < own < table.shots[row])


def _ignitions_within(table: Table, rows: Sequence[int], wanted: int) -> list[int]:
    """The ignitions of the first rows, if two or more of them make up just so many shots."""
    shots = ignitions = 0
    for count, row in enumerate(rows, 1):
        shots, ignitions = shots + table.shots[row], ignitions + table.ignitions[row]
        if shots >= wanted:
            return [ignitions] if shots == wanted and count > 1 else []
    return []


def _label(table: Table, row: int) -> str:
    cells = [column.values[column.codes[row]] for column in table.other_columns]
    return " ".join(filter(None, [table.series[row] if table.series else "", *cells]))[:200]
