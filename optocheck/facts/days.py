"""The day on which each row of a table was fired."""

import re
from collections.abc import Sequence
from datetime import date

from optocheck.campaign.conditions import Dates
from optocheck.errors import BadValueError
from optocheck.reading.dates import is_stamp, names_month, readings_of_date, with_year
from optocheck.reading.tables.model import OtherColumn, Table

Days = Sequence[date | None]


def days_of(table: Table, dates: Dates | None) -> Days | None:
    """Each row's day, if the table has dates."""
    return next((days_in(column, dates)[0] for column in table.other_columns if has_dates(column)), None)


def only_day(table: Table, dates: Dates | None) -> Days | None:
    """Each row's day, in a campaign that lasted only one."""
    return [dates.start] * len(table.lines) if dates and dates.start and dates.start == dates.end else None


def has_dates(column: OtherColumn) -> bool:
    """Whether a column of dates or times holds more than days counted from 1, weekdays or times of day."""
    if column.purpose not in ("date", "time"):
        return False
    filled = [value for value in column.values[:50] if value]
    without_times = [re.sub(r"\d+:\d\d[\d:.,]*", "", value) for value in filled]
    if any(re.search(r"\d+\W+\w+\W+\d{2}", value) or names_month(value) for value in without_times):
        return True
    if column.purpose == "time":
        return bool(filled) and all(map(is_stamp, filled))
    # Whatever else has more figures than a count of days is a date, even if it cannot be read.
    return any(re.search(r"\d{4}|\d[./]\d", value) for value in without_times)


def days_in(column: OtherColumn, dates: Dates | None) -> tuple[Days, list[str]]:
    """Each row's day, a blank being the day above, and the cells that cannot be read."""
    readings = [_readings(value, dates) for value in column.values]
    # Day first or month first holds for the whole column. Where both would do, the campaign's own days decide.
    orders = [[pair[order] for pair in readings] for order in (0, 1)]
    chosen = min(orders, key=lambda days: (days.count(None), sum(_is_outside(day, dates) for day in days)))
    used = set(column.codes)
    unread = [value for code, value in enumerate(column.values) if value and not chosen[code] and code in used]
    days: list[date | None] = []
    for code in column.codes:
        days.append(chosen[code] or (days[-1] if days else None))
    return days, unread


def _readings(text: str, dates: Dates | None) -> tuple[date | None, date | None]:
    """A date without a year is in the campaign's first, unless only its last puts it within the campaign."""
    years = sorted({day.year for day in (dates.start, dates.end) if day}) if dates else []
    found = [_readings_if_date(one) for one in dict.fromkeys([with_year(text, year) for year in years] or [text])]
    return min(found, key=lambda pair: all(day is None or _is_outside(day, dates) for day in pair))


def _readings_if_date(text: str) -> tuple[date | None, date | None]:
    try:
        return readings_of_date(text)
    except BadValueError:
        return None, None


def _is_outside(day: date | None, dates: Dates | None) -> bool:
    return bool(day and dates and not (dates.start or day) <= day <= (dates.end or day))
