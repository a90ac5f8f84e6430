"""The shots with no light."""

from collections.abc import Iterator, Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.reading.tables.model import OtherColumn, Table


@frozen
class NotedControls:
    location: Annotated[str, About("The first of these rows.")]
    note: Annotated[str, About("What a column says of them.")]
    shots: Annotated[int, About("Their shots.")]
    ignitions: Annotated[int, About("Those that ignited.")]


@frozen
class Controls:
    shots: Annotated[int, About("Shots with no light.")]
    ignitions: Annotated[int, About("Those that ignited.")]
    noted: Annotated[list[NotedControls], About("Those of which a column says something, by its words.")]


def control_facts(table: Table, rows: Sequence[int]) -> Controls:
    """The facts of these dark rows."""
    worded = (column for column in table.other_columns if column.purpose in (None, "notes"))
    return Controls(*_counts(table, rows), [noted for column in worded for noted in _by_note(table, column, rows)])


def _by_note(table: Table, column: OtherColumn, rows: Sequence[int]) -> Iterator[NotedControls]:
    by_note: dict[str, list[int]] = {}
    for row in rows:
        by_note.setdefault(column.values[column.codes[row]], []).append(row)
    for note, own in by_note.items():
        if any(map(str.isalpha, note)):
            yield NotedControls(table.location(own[0]), note, *_counts(table, own))


def _counts(table: Table, rows: Sequence[int]) -> tuple[int, int]:
    return sum(table.shots[row] for row in rows), sum(table.ignitions[row] for row in rows)
