"""What a table's own shot numbers and dates say about it."""

import re
from collections.abc import Hashable, Iterator, Sequence
from datetime import date
from itertools import accumulate, chain, pairwise, product
from typing import Annotated, NamedTuple

from optocheck.about import About
from optocheck.campaign.conditions import Dates
from optocheck.facts.clock import MOST_ROWS, BriefShot, briefest_clear_shot, restamped_shots, shots_with_one_stamp
from optocheck.facts.copies import echoed_readings
from optocheck.facts.days import Days, days_in, days_of, has_dates, only_day
from optocheck.facts.doubts import is_no_clear_result, says_only_clear
from optocheck.facts.set_values import dark_reading, light_above_setpoint, warmth_above_setpoint
from optocheck.facts.subtotals import Subtotal, subtotals
from optocheck.facts.unfilled_rows import Unfilled, unfilled_rows
from optocheck.frozen import frozen
from optocheck.reading.tables.cells import outcome_of
from optocheck.reading.tables.headers import (
    FIRST_STIMULI,
    FURTHER_STIMULI,
    OUTCOME_ROLES,
    is_plain_header,
    qualifiers_of,
)
from optocheck.reading.tables.model import OtherColumn, OverriddenUnit, Table
from optocheck.reading.tables.roles import COUNT
from optocheck.units import FRACTION, TEMPERATURE_DIFFERENCE, Quantity

_DIGITS = re.compile(r"(\d+)", re.ASCII)
_RANGE = re.compile(r"(\d{1,9}) ?[-–] ?(\d{1,9})", re.ASCII)
_OTHER_FIGURES = (*FURTHER_STIMULI, *OUTCOME_ROLES, COUNT)
_MOST_LINES = 10
_NO_DATES = "it needs dates in the table, all of them clear"


@frozen
class NumberFault:
    location: Annotated[str, About("The row.")]
    number: Annotated[int, About("Its number.")]
    due: Annotated[int, About("The number that was due; a higher one means a repeat.")]


@frozen
class Log:
    label: Annotated[str, About("The table's file; a finding's subject.")]
    location: Annotated[str, About("Its header.")]
    names: Annotated[list[str], About("The names of its file and its sheet, in words.")]
    series: Annotated[list[str], About("The names of the series whose rows count.")]
    headers: Annotated[list[str], About("The header of the column that gives the light, if it has one.")]
    kind: Annotated[str, About("The kind of its first stimulus.")]
    plainly_headed: Annotated[bool, About("Whether that header is only a known name of its quantity, and a unit.")]
    qualifiers: Annotated[list[str], About("The words that it adds in brackets to such a name, besides the unit.")]
    upper_headers: Annotated[list[str], About("What stands over it, in a header of two rows.")]
    other_headers: Annotated[list[str], About("The headers of its counts, its results and its other stimuli.")]
    other_qualifiers: Annotated[list[str], About("The words that those add in brackets, besides units and results.")]
    clear_shots: Annotated[int, About("Its shots that count, had light and did not ignite.")]
    subtotals: Annotated[list[Subtotal], About("Its rows of counts that may be the sum of their level's others.")]
    overridden: Annotated[
        list[OverriddenUnit], About("Its columns for which `units` gives another unit than the file.")
    ]
    numbered: Annotated[bool, About("Whether a column numbers its rows.")]
    number_fault: Annotated[
        NumberFault | None, About("The first gap or repeat in the numbers.", absent="there is none")
    ]
    dated: Annotated[bool, About("Whether a column gives dates.")]
    first_day: Annotated[date | None, About("The earliest of them.", absent=_NO_DATES)]
    last_day: Annotated[date | None, About("The latest.", absent=_NO_DATES)]
    unread_dates: Annotated[list[str], About("The first cells of that column that are no clear date.")]
    figures_above: Annotated[list[int], About("The lines above its header that make a small table of figures.")]
    commented: Annotated[list[int], About("The lines above its header that are rows of data, commented out.")]
    struck: Annotated[list[int], About("The lines that count although a cell of theirs is struck through.")]
    dashed: Annotated[
        list[int],
        About("The first lines that count with a dash for their result, beside another sign for a clear shot."),
    ]
    unfilled: Annotated[
        Unfilled | None,
        About("Its clear rows that lack what the rest have.", absent="it keeps no such column for each shot"),
    ]
    clear_word: Annotated[
        str | None,
        About("The word that counts as clear only through `ignited_if`.", absent="it is a sign, or plainly says so"),
    ]
    clear_word_doubted: Annotated[bool, About("Whether that tells of an ignition, or of a shot that was not made.")]
    first_number: Annotated[int | None, About("The lowest of its rows' numbers.", absent="they are not numbered")]
    above_setpoint: Annotated[
        Quantity | None,
        About("The most by which a reading passes its set point.", FRACTION, "it has no set points in its quantity"),
    ]
    warmer_than_set: Annotated[
        Quantity | None, About("The same for a temperature.", TEMPERATURE_DIFFERENCE, "it has no such set points")
    ]
    dark_reading: Annotated[
        Quantity | None,
        About(
            "The mean reading at a set point of no light, as a share of the lowest that ignited.",
            FRACTION,
            "it needs such a set point, and an ignition",
        ),
    ]
    drawn: Annotated[
        list[int], About("The lines at which columns that are read first have a formula that makes up their figures.")
    ]
    restamped: Annotated[int, About("The shots in rows that go back to an earlier row's level, date and time.")]
    echoed_readings: Annotated[
        int | None, About("The rows that only go through a set point's readings again.", absent="it has no set points")
    ]
    same_second: Annotated[int, About("The shots in rows with the level and the second of the row above.")]
    briefest_clear: Annotated[
        BriefShot | None,
        About(
            f"Among its first {MOST_ROWS:,} rows, the clear shot that the clock leaves least time for.",
            absent="it needs times of day",
        ),
    ]


def log_facts(submitted: Table, selected: Table, dates: Dates | None) -> Log:
    """Check a table's shot numbers and dates.

    The numbers run through the table as it was submitted; the dates that count are of the rows selected.
    """
    columns = [days_in(column, dates) for column in selected.other_columns if has_dates(column)]
    days = columns[0][0] if columns else None
    unread = [cell for _, cells in columns for cell in cells]
    numbered = list(filter(None, map(numbers_in, submitted.other_columns)))
    all_days = days if submitted is selected or not numbered else days_of(submitted, dates)
    faults = (_number_fault(submitted, numbers, all_days) for numbers in numbered)
    known = set() if unread else {day for own, _ in columns for day in own if day}
    of_light = [column for column in submitted.reading.columns if column.role in FIRST_STIMULI]
    other_headers = [column.header for column in submitted.reading.columns if column.role in _OTHER_FIGURES]
    word, kind = submitted.clear_word or "", submitted.stimuli[0].unit.kind
    doubted = bool(word) and is_no_clear_result(word, in_flask=kind == "temperature")
    return Log(
        label=submitted.reading.path,
        location=submitted.header_location,
        names=[name.replace("_", " ") for name in (submitted.reading.path, submitted.sheet) if name],
        series=_counted_series(selected),
        headers=[column.header for column in of_light],
        upper_headers=list(submitted.upper_headers),
        kind=kind,
        plainly_headed=all(is_plain_header(column.header, column.role) for column in of_light),
        qualifiers=[word for column in of_light for word in qualifiers_of(column.header)],
        other_headers=other_headers,
        other_qualifiers=[
            word for header in other_headers for word in qualifiers_of(header) if outcome_of(word) is None
        ],
        clear_shots=_clear_shots(selected),
        subtotals=subtotals(selected),
        overridden=list(submitted.overridden),
        numbered=bool(numbered),
        number_fault=next(filter(None, faults), None),
        dated=days is not None,
        first_day=min(known, default=None),
        last_day=max(known, default=None),
        unread_dates=unread[:3],
        figures_above=[line for line in submitted.figures_above if line not in submitted.commented],
        commented=list(submitted.commented),
        struck=_lines_that_count(selected, selected.struck),
        dashed=_lines_that_count(selected, selected.dashed)[:_MOST_LINES],
        unfilled=unfilled_rows(selected),
        clear_word=word[:40] if doubted or (len(word) > 1 and not says_only_clear(word)) else None,
        clear_word_doubted=doubted,
        first_number=min((n for one in numbered for n in one.counters if n is not None), default=None),
        above_setpoint=light_above_setpoint(selected),
        warmer_than_set=warmth_above_setpoint(selected),
        dark_reading=dark_reading(selected),
        drawn=list(submitted.drawn),
        restamped=restamped_shots(selected, days or only_day(selected, dates)),
        echoed_readings=echoed_readings(selected),
        same_second=shots_with_one_stamp(selected, days),
        briefest_clear=briefest_clear_shot(selected, days),
    )


def _clear_shots(table: Table) -> int:
    rows = enumerate(table.stimuli[0].values)
    if not table.excluded and 0 not in table.stimuli[0].values:
        return sum(table.shots) - sum(table.ignitions)
    return sum(table.shots[row] - table.ignitions[row] for row, level in rows if level and not table.is_excluded(row))


def _counted_series(table: Table) -> list[str]:
    names = (name for row, name in enumerate(table.series or ()) if not table.is_excluded(row))
    return list(dict.fromkeys(names))


def _lines_that_count(table: Table, lines: Sequence[int]) -> list[int]:
    chosen = set(lines)
    rows = enumerate(table.lines) if chosen else ()
    return [line for row, line in rows if line in chosen and not table.is_excluded(row)]


class Numbers(NamedTuple):
    """A column that numbers the rows."""

    counters: list[int | None]
    prefixes: list[str]
    """What stands beside each counter, such as the A of A-12 or the year of 12/2026."""


def numbers_in(column: OtherColumn) -> Numbers | None:
    """The rows' numbers; None unless the column has one for most rows, and they change from row to row."""
    if column.purpose != "number":
        return None
    if _are_joined_ranges(column):
        return Numbers(list(range(1, len(column.codes) + 1)), [""] * len(column.codes))
    pieces = [_DIGITS.split(value[:60]) for value in column.values]
    # Of the numbers in a cell, the counter is the one that takes the most values.
    place = max(range(1, 8, 2), key=lambda place: len({own[place] for own in pieces[:500] if place < len(own)}))
    parsed = [int(own[place]) if place < len(own) else None for own in pieces]
    prefixes = ["".join(own[:place] + own[place + 1 :]) for own in pieces]
    counters = [parsed[code] for code in column.codes]
    unchanged = sum(first == second for first, second in pairwise(column.codes))
    if 2 * counters.count(None) >= len(counters) or 3 * unchanged > 2 * len(counters):
        return None
    return Numbers(counters, [prefixes[code] for code in column.codes])


def _are_joined_ranges(column: OtherColumn) -> bool:
    """Whether rows of counts give their shots as 1-62, 63-124 and so on, with no gap."""
    due = 1
    for code in column.codes:
        found = _RANGE.fullmatch(column.values[code])
        if not found or int(found[1]) != due or int(found[2]) < due:
            return False
        due = int(found[2]) + 1
    return len(column.codes) > 1


def _number_fault(table: Table, numbers: Numbers, days: Days | None) -> NumberFault | None:
    """The first gap or repeat in the rows' numbers.

    None if the numbers run on through the whole table, or restart with each level, series or day.
    """
    faults = []
    for keys in chain(_ways_to_restart(table, days), [numbers.prefixes] if any(numbers.prefixes) else []):
        found = list(_faults(numbers.counters, keys))
        if not found:
            return None
        faults.append(found)
    likeliest = min(faults, key=len)
    row, due = min(likeliest)
    return NumberFault(table.location(row), numbers.counters[row] or 0, due)


def _ways_to_restart(table: Table, days: Days | None) -> Iterator[Sequence[Hashable] | None]:
    """For each way, a key for every row: the rows of one key are numbered together."""
    yield None
    levels: Sequence[Hashable] = table.setpoints or list(zip(*(column.values for column in table.stimuli), strict=True))
    visits = list(accumulate((a != b for a, b in pairwise(levels)), initial=0))
    named_days = [column.codes for column in table.other_columns if column.purpose == "date"]
    by_day = days or next(iter(named_days), None)
    for parts in product((None, levels, visits), (None, table.series), (None, by_day)):
        if chosen := [part for part in parts if part]:
            yield list(zip(*chosen, strict=True))


def _faults(numbers: Sequence[int | None], keys: Sequence[Hashable] | None) -> Iterator[tuple[int, int]]:
    """The rows whose number is not the one due, each with that one. The table may be sorted in any order."""
    due: dict[Hashable, int] = {}
    numbered = [row for row, number in enumerate(numbers) if number is not None]
    for row in sorted(numbered, key=lambda row: numbers[row] or 0):
        key = keys[row] if keys else None
        number = numbers[row] or 0
        # A laboratory's own counter may start anywhere, but a restart is from 0, 1, 101, 201 and so on.
        may_start = not keys or number == 0 or number % 100 == 1
        expected = due.get(key, number if may_start else 1)
        if number != expected:
            yield row, expected
        due[key] = number + 1
