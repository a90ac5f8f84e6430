"""The shots that are no part of a level: those with no light, and those that are excluded."""

from bisect import bisect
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
    unread: Annotated[bool, About("Whether it is left blank.")]
    excluded: Annotated[bool, About("Whether they are excluded.")]
    shots: Annotated[int, About("Their shots.")]
    ignitions: Annotated[int, About("Those that ignited.")]
    lone_miss: Annotated[
        str | None,
        About(
            "The first with no ignition that follows a single clear shot, and has no excluded shot on either side.",
            absent="there is none",
        ),
    ]


def control_facts(table: Table, rows: Sequence[int]) -> Controls:
    """The facts of these dark rows."""
    return Controls(*_counts(table, rows))


def shots_aside(table: Table) -> list[ShotsAside]:
    """The selected rows that are dark or excluded, gathered by their words."""
    first = table.stimuli[0]
    if first.unit.kind == "temperature" or not (table.excluded or 0 in first.values):
        return []
    worded = [column for column in table.other_columns if column.purpose in (None, "notes")]
    alike: dict[tuple[str, bool, bool, bool], list[int]] = {}
    for row, level in enumerate(first.values):
        if (not level or table.is_excluded(row)) and row not in table.unselected:
            cells = [texts[row] for texts in (table.excluded, table.series) if texts]
            cells += [column.values[column.codes[row]] for column in worded]
            note = "; ".join(cell for cell in cells if any(map(str.isalpha, cell)))
            unread = table.lacking.get(row) == "reading"
            alike.setdefault((note, not level, unread, table.is_excluded(row)), []).append(row)
    with_light = [row for row, level in enumerate(first.values) if level]
    return [
        ShotsAside(table.location(rows[0]), *key, *_counts(table, rows), _lone_miss(table, rows, with_light))
        for key, rows in alike.items()
    ]


def _lone_miss(table: Table, rows: Sequence[int], with_light: Sequence[int]) -> str | None:
    for row in rows:
        if not table.ignitions[row] and (after := bisect(with_light, row)):
            before, beside = with_light[after - 1], with_light[after - 1 : after + 1]
            if table.shots[before] == 1 and not table.ignitions[before] and not any(map(table.is_excluded, beside)):
                return table.location(row)
    return None


def _counts(table: Table, rows: Sequence[int]) -> tuple[int, int]:
    return sum(table.shots[row] for row in rows), sum(table.ignitions[row] for row in rows)
