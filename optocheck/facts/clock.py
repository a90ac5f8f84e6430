"""What the times of day in a log say about its shots."""

from collections.abc import Sequence
from datetime import date
from itertools import groupby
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
    at_most: Annotated[
        Quantity, About("The longest that it can have lasted; shots with one time share it out.", "duration")
    ]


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
    """The clear shot that the clock leaves least time for, whether its times mark the shots' starts or their ends."""
    if not _may_have_clock(table):
        return None
    seconds = seconds_of(table, range(min(len(table.lines), MOST_ROWS)))
    if not any(seconds):
        return None
    last_digit = 1 if any(one % _MINUTE for one in seconds) else _MINUTE
    as_starts, as_ends = list[tuple[float, int]](), list[tuple[float, int]]()
    sittings, times_each_row = _sittings(seconds, days)
    clear = [
        [table.shots[row] - table.ignitions[row] if not table.is_excluded(row) else 0 for row in rows]
        for rows in sittings
    ]
    for at, rows in enumerate(sittings):
        next_gap = _gap(seconds, days, rows[0], sittings[at + 1][0]) if at + 1 < len(sittings) else None
        last_gap = _gap(seconds, days, sittings[at - 1][0], rows[0]) if at else None
        for found, gap, inner in ((as_starts, next_gap, clear[at][:-1]), (as_ends, last_gap, clear[at][1:])):
            if gap is not None and (shots := sum(clear[at])):
                found.append(((gap + last_digit) / shots, rows[0]))
            if times_each_row and (shots := sum(inner)):
                found.append((last_digit / shots, rows[0]))
    if not as_starts or not as_ends:
        return None
    each, row = max(min(as_starts), min(as_ends))
    return BriefShot(table.location(row), standard(each, "duration"))


def restamped_shots(table: Table, days: Sequence[date | None] | None) -> int:
    """The shots in rows that come after a later one, with the level, date and time of an earlier one.

    With no dates, only times to the second count: those of another day would hardly be the same.
    """
    if not _may_have_clock(table):
        return 0
    rows = range(min(len(table.lines), MOST_ROWS))
    clock = seconds_of(table, rows)
    if not days and not any(seconds % _MINUTE for seconds in clock):
        return 0
    days = days or [date.min] * len(rows)
    levels: Sequence[object] = table.setpoints or table.stimuli[0].values
    seen, latest, count, previous = set[object](), (date.min, 0), 0, 0
    for row, seconds in zip(rows, clock, strict=True):
        if (day := days[row]) and seconds and not table.is_excluded(row):
            key = (levels[row], day, seconds)
            is_back = (day, seconds) < latest and (levels[row - 1], days[row - 1], previous) != key
            count += table.shots[row] if key in seen and is_back else 0
            seen.add(key)
            latest = max(latest, (day, seconds))
        previous = seconds
    return count


def shots_with_one_stamp(table: Table, days: Sequence[date | None] | None) -> int:
    """The shots in rows with the level and the very second of the one above, on a clock that times each row."""
    if not _may_have_clock(table):
        return 0
    rows = [row for row in range(min(len(table.lines), MOST_ROWS)) if not table.is_excluded(row)]
    levels: Sequence[object] = table.setpoints or table.stimuli[0].values
    timed = [(row, seconds) for row, seconds in zip(rows, seconds_of(table, rows), strict=True) if seconds]
    stamps = [(levels[row], days[row] if days else None, seconds) for row, seconds in timed]
    has_seconds = any(seconds % _MINUTE for _, seconds in timed)
    # A log may also stamp each level once, or twice if it came back to it.
    if not has_seconds or len(set(stamps)) <= (2 * len({levels[row] for row in rows}) if table.per_shot else 1):
        return 0
    return sum(table.shots[timed[at][0]] for at in range(1, len(stamps)) if stamps[at] == stamps[at - 1])


def _may_have_clock(table: Table) -> bool:
    return any(column.purpose in ("date", "time") for column in table.other_columns)


def _sittings(seconds: Sequence[int], days: Sequence[object] | None) -> tuple[list[list[int]], bool]:
    """The stretches of rows with one time, and whether that is each row's own.

    Where most rows share a time, it is that of a level or a sitting.
    """
    timed = [row for row, own in enumerate(seconds) if own]
    found = [list(rows) for _, rows in groupby(timed, lambda row: (seconds[row], days[row] if days else None))]
    return found, 3 * (len(found) - 1) >= len(timed) - 1


def _gap(seconds: Sequence[int], days: Sequence[object] | None, earlier: int, later: int) -> int | None:
    """The seconds from one row to another, if both have a time of one day."""
    in_order = 0 < seconds[earlier] <= seconds[later] and not (days and days[earlier] != days[later])
    return seconds[later] - seconds[earlier] if in_order else None
