"""Clear rows that lack what was written down for every other shot, as in a form that was filled in beforehand."""

from dataclasses import replace
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.reading.tables.model import OtherColumn, Table

_HABIT = 10
"""After so many rows in turn, a column is seen to be kept for each shot."""


@frozen
class Unfilled:
    columns: Annotated[list[str], About("The columns of dates, times, operators or notes that are kept for each shot.")]
    rows: Annotated[int, About("The rows that count as clear shots, and are blank in all of them.")]
    location: Annotated[str | None, About("The first such row.", absent="there is none")]


def unfilled_rows(table: Table) -> Unfilled | None:
    """None unless some such column is filled on the first rows, on a clear one and on every ignition."""
    columns = [one for one in table.other_columns if one.purpose in ("date", "time", "operator", "notes")]
    if not table.per_shot or not columns:
        return None
    rows = [row for row in range(len(table.lines)) if not table.is_excluded(row)]
    kept = [column for column in columns if _is_kept(column, table, rows)]
    if not kept:
        return None
    for column in kept:
        rows = [row for row in rows if not column.values[column.codes[row]]]
    return Unfilled([column.name for column in kept], len(rows), table.location(rows[0]) if rows else None)


def first_unrecorded(table: Table, column: OtherColumn) -> str | None:
    """The first of many clear shots that have a blank or a dash in a column that is otherwise kept for each shot."""
    if not table.per_shot:
        return None
    column = replace(column, values=[cell.strip("-–— ") for cell in column.values])
    rows = [row for row, level in enumerate(table.stimuli[0].values) if level and not table.is_excluded(row)]
    blank = [row for row in rows if not column.values[column.codes[row]]]
    return table.location(blank[0]) if len(blank) >= _HABIT and _is_kept(column, table, rows) else None


def _is_kept(column: OtherColumn, table: Table, rows: list[int]) -> bool:
    if not all(column.values[column.codes[row]] for row in rows[:_HABIT]):
        return False
    pairs = {(bool(column.values[column.codes[row]]), bool(table.ignitions[row])) for row in rows}
    return (True, False) in pairs and (False, True) not in pairs
