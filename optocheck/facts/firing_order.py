"""Whether a table's rows stand in the order that its own dates, times and numbers give."""

from collections.abc import Iterator
from itertools import pairwise

from optocheck.facts.clock import seconds_of
from optocheck.facts.days import Days
from optocheck.facts.logs import numbers_in
from optocheck.reading.tables.model import Table

_HOUR = 3600


def first_row_out_of_order(table: Table, days: Days | None) -> int | None:
    """The first row that was fired before one above it."""
    return min((*_back_in_time(table, days), *_back_in_number(table)), default=None)


def _back_in_time(table: Table, days: Days | None) -> Iterator[int]:
    """Times count only within a known day."""
    dated = [(row, day) for row, day in enumerate(days or ()) if day]
    yield from (row for (_, before), (row, day) in pairwise(dated) if day < before)
    clock = seconds_of(table, [row for row, _ in dated])
    timed = [(row, day, seconds) for (row, day), seconds in zip(dated, clock, strict=True) if seconds]
    for (_, day_before, before), (row, day, seconds) in pairwise(timed):
        may_pass_noon = seconds < 6 * _HOUR <= before < 13 * _HOUR  # on a clock of twelve hours
        if day == day_before and seconds < before and not may_pass_noon:
            yield row


def _back_in_number(table: Table) -> Iterator[int]:
    """Numbers count only if they run through the whole table."""
    for numbers in filter(None, map(numbers_in, table.other_columns)):
        counted = [(row, number) for row, number in enumerate(numbers.counters) if number is not None]
        if len({number for _, number in counted}) == len(counted):
            yield from (row for (_, before), (row, number) in pairwise(counted) if number < before)
