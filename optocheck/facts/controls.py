"""The shots that are no part of a level: those with no light, and those that are excluded."""

from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table


@frozen
class Controls:
    shots: Annotated[int, About("Shots with no light.")]
    ignitions: Annotated[int, About("Those that ignited.")]


@frozen
class ShotsAside:
    location: Annotated[str, About("The first of these rows.")]
    note: Annotated[str, About("All that their rows say in words: the reason, the series and any notes.")]
    dark: Annotated[bool, About("Whether their level is zero, or left blank.")]
    excluded: Annotated[bool, About("Whether they are excluded.")]
    shots: Annotated[int, About("Their shots.")]
    ignitions: Annotated[int, About("Those that ignited.")]


def control_facts(table: Table, rows: Sequence[int]) -> Controls:
    """The facts of these dark rows."""
    return Controls(*_counts(table, rows))


def shots_aside(table: Table) -> list[ShotsAside]:
    """The selected rows that are dark or excluded, gathered by their words."""
    first = table.stimuli[0]
    if first.unit.kind == "temperature" or not (table.excluded or 0 in first.values):
        return []
    worded = [column for column in table.other_columns if column.purpose in (None, "notes")]
    alike: dict[tuple[str, bool, bool], list[int]] = {}
    for row, level in enumerate(first.values):
        if (not level or table.is_excluded(row)) and row not in table.unselected:
            cells = [texts[row] for texts in (table.excluded, table.series) if texts]
            cells += [column.values[column.codes[row]] for column in worded]
            note = "; ".join(cell for cell in cells if any(map(str.isalpha, cell)))
            alike.setdefault((note, not level, table.is_excluded(row)), []).append(row)
    return [ShotsAside(table.location(rows[0]), *key, *_counts(table, rows)) for key, rows in alike.items()]


def _counts(table: Table, rows: Sequence[int]) -> tuple[int, int]:
    return sum(table.shots[row] for row in rows), sum(table.ignitions[row] for row in rows)
