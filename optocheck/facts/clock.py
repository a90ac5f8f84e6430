"""What the times of day in a log say about its shots."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.reading.dates import time_in
from optocheck.reading.tables.model import Table
from optocheck.units import Quantity, standard

MOST_ROWS = 20_000
_MINUTE = 60


@frozen
class BriefShot:
    location: Annotated[str, About("Its row.")]
    at_most: Annotated[Quantity, About("The longest that it can have lasted.", "duration")]


def seconds_of(table: Table, rows: Sequence[int]) -> list[int]:
    """Each of these rows' time of day, in seconds; 0 if it has none, as a spreadsheet gives a bare date."""
    found = [0] * len(rows)
    for column in table.other_columns:
        if column.purpose in ("date", "time"):
            clocks = (time_in(column.values[column.codes[row]]) for row in rows)
            own = (clock.hour * 3600 + clock.minute * _MINUTE + clock.second if clock else 0 for clock in clocks)
            found = [earlier or seconds for earlier, seconds in zip(found, own, strict=True)]
    return found


def briefest_clear_shot(table: Table, days: Sequence[object] | None) -> BriefShot | None:
    """The clear shot that the clock leaves least time for.

    A time may mark its start or end, so it gets the longer gap to a neighbour, plus the clock's last digit.
    """
    if not table.per_shot or not any(column.purpose in ("date", "time") for column in table.other_columns):
        return None
    rows = range(min(len(table.lines), MOST_ROWS))
    seconds = seconds_of(table, rows)
    last_digit = 1 if any(one % _MINUTE for one in seconds) else _MINUTE
    # Rows that share a time were stamped together, and say nothing.
    gaps = [
        seconds[b] - seconds[a] if 0 < seconds[a] < seconds[b] and not (days and days[a] != days[b]) else None
        for a, b in pairwise(rows)
    ]
    longest = (
        (max(before, after) + last_digit, row)
        for row, (before, after) in enumerate(pairwise(gaps), 1)
        if before and after and not table.ignitions[row] and not table.is_excluded(row)
    )
    time, row = min(longest, default=(0, 0))
    return BriefShot(table.location(row), standard(time, "duration")) if time else None
