"""Rows to levels."""

from collections.abc import Iterable, Sequence
from dataclasses import field
from typing import TypeVar

import numpy as np

from optocheck.errors import Place, refusal
from optocheck.frozen import mutable
from optocheck.reading.tables.model import Table
from optocheck.stats.probit import Counts

Label = TypeVar("Label")

MOST_LEVELS = 50_000
"""Each level is judged and reported, which costs a hundred times what a row does."""


@mutable
class Group:
    """The rows of one level, in firing order."""

    stimuli: tuple[float, ...] = ()
    shots: int = 0
    ignitions: int = 0
    spread: float | None = None
    rows: list[int] = field(default_factory=list)


def check_size(table: Table, count: int, row: int, what: str, cure: str) -> None:
    """Refuse the table at this row if `count` passes the limit on levels."""
    if count > MOST_LEVELS:
        message = f"the table passes the limit of {MOST_LEVELS:,} {what}; {cure}"
        raise refusal(Place(table.name, table.lines[row]), message)


def group_rows(table: Table, rows: Iterable[int]) -> list[Group]:
    """Gather rows into levels, by rising stimulus. A control's stimulus is zero: leave its row out."""
    columns = [column.values for column in table.stimuli]
    keys: Sequence[object] = table.setpoints or (columns[0] if len(columns) == 1 else list(zip(*columns, strict=True)))
    by_key: dict[object, list[int]] = {}
    for row in rows:
        if (members := by_key.get(keys[row])) is None:
            members = by_key[keys[row]] = []
            check_size(table, len(by_key), row, "levels", "add a setpoint column that says which shots belong together")
        members.append(row)
    return sorted((_group(table, members) for members in by_key.values()), key=lambda group: group.stimuli)


def _group(table: Table, rows: list[int]) -> Group:
    shots = [table.shots[row] for row in rows]
    total, ignitions = sum(shots), sum([table.ignitions[row] for row in rows])
    if not table.setpoints:
        return Group(tuple([column.values[rows[0]] for column in table.stimuli]), total, ignitions, None, rows)
    measured = np.array([[column.values[row] for row in rows] for column in table.stimuli])
    means = np.array([float(f"{mean:.12g}") for mean in measured @ np.array(shots) / total])
    spread = float(np.abs(measured.T / means - 1).max()) if means.all() else 0.0
    return Group(tuple(means.tolist()), total, ignitions, spread, rows)


def counts_of(groups: Sequence[Group], stimuli: int) -> Counts:
    """The levels as arrays for a fit in so many stimuli."""
    logs = np.log10(np.array([group.stimuli for group in groups]).reshape(-1, stimuli))
    shots = np.array([group.shots for group in groups], float)
    ignitions = np.array([group.ignitions for group in groups], float)
    return Counts(logs, shots, ignitions)


def coded(labels: Iterable[Label]) -> tuple[list[Label], list[int]]:
    """The distinct labels in order of appearance, and each row's position among them."""
    codes: dict[Label, int] = {}
    by_row = [codes.setdefault(label, len(codes)) for label in labels]
    return list(codes), by_row
