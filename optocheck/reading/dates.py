"""Dates as people type them."""

import re
from datetime import date, time
from functools import lru_cache

from optocheck.errors import BadValueError, quoted
from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import tidy
from optocheck.reading.phrases import folded

_MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
_TIME = lazy_pattern(r"(?:T|,? )\s*\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*(Z|[+-]\d\d:?\d\d|[AP]M)?$", re.IGNORECASE)
_CLOCK = lazy_pattern(
    r"(?<![\d:])([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?[.,\d]*\s*([AP]M)?", re.IGNORECASE | re.ASCII
)
_YEAR_FIRST = lazy_pattern(r"(\d{4})([-./])(\d{1,2})\2(\d{1,2})", re.ASCII)
_YEAR_LAST = lazy_pattern(r"(\d{1,2})([-./]) ?(\d{1,2})\2 ?(\d{4})(?: ?r\.?)?", re.ASCII)
_IN_A_LOG = lazy_pattern(r"(\d{1,2})([-./]) ?(\d{1,2})\2 ?(\d{4}|\d\d)", re.ASCII)
_MONTH_STEMS = (
    "i jan sty", "ii feb lut", "iii mar maer mrz", "iv apr kwi", "v may mai maj", "vi jun cze",
    "vii jul lip", "viii aug sie", "ix sep wrz", "x oct okt paz", "xi nov lis", "xii dec dez gru",
)  # fmt: skip
_MONTH_IN_WORDS = lazy_pattern(r"(\d{1,2})[. /]+([a-z]+)[., /]+(\d{4}|\d\d)(?: ?r\.?)?")
_WEEKDAY = lazy_pattern(r"^[a-z]+[., ]+(?=\d+[./ ]+\w+[./ ]+\d)")
_COMPACT = lazy_pattern(r"(\d{4})(\d\d)(\d\d)", re.ASCII)
_NAMED = (
    lazy_pattern(r"(?P<day>\d{1,2})(?:st|nd|rd|th|\.)?[ -](?P<month>[a-z]{3,9})\.?,?[ -](?P<year>\d{4})", re.ASCII),
    lazy_pattern(r"(?P<month>[a-z]{3,9})\.? (?P<day>\d{1,2})(?:st|nd|rd|th)?,? (?P<year>\d{4})", re.ASCII),
)


@lru_cache(maxsize=1024)
def parse_date(text: str) -> date:
    """Read a date, ignoring any time of day. One whose day and month could be swapped is refused."""
    parts = _year_month_day(_TIME.sub("", tidy(text)[:80]).lower(), text)
    if parts is None:
        raise BadValueError(f"{quoted(text)} is not a date; write it as year-month-day, such as 2026-03-02")
    try:
        return date(*parts)
    except ValueError:
        raise BadValueError(f"there is no such day as {quoted(text)}; write it as year-month-day") from None


def time_in(text: str) -> time | None:
    """The time of day in a cell, if it has one."""
    if not (found := _CLOCK.search(text[:80])):
        return None
    hour = int(found[1]) if not found[4] else int(found[1]) % 12 + (12 if found[4].upper() == "PM" else 0)
    return time(hour, int(found[2]), int(found[3] or 0))


def readings_of_date(text: str) -> tuple[date | None, date | None]:
    """A log's date with its day first and with its month first; the two are the same where there is no doubt."""
    return _readings_of_day(_TIME.sub("", tidy(text)[:80]))


@lru_cache(maxsize=1024)
def _readings_of_day(text: str) -> tuple[date | None, date | None]:
    text = _with_month_in_figures(text) or text
    if found := _COMPACT.fullmatch(text):
        text = "-".join(found.groups())
    if not (found := _IN_A_LOG.fullmatch(text)):
        return parse_date(text), parse_date(text)
    first, second = int(found[1]), int(found[3])
    year = int(found[4] if len(found[4]) == 4 else "20" + found[4])
    day_first = _if_real(year, second, first)
    month_first = day_first if found[2] == "." else _if_real(year, first, second)
    return day_first, month_first


def _with_month_in_figures(text: str) -> str | None:
    """A day-first date without its weekday, and with its month as a number: Mo 2. März 26 becomes 2.3.26."""
    plain = _WEEKDAY.sub("", folded(text.replace("-", "/")))
    if not (found := _MONTH_IN_WORDS.fullmatch(plain)):
        return plain if _IN_A_LOG.fullmatch(plain) or _YEAR_FIRST.fullmatch(plain) else None
    for month, stems in enumerate(_MONTH_STEMS, 1):
        numeral, *names = stems.split()
        if found[2] == numeral or found[2].startswith(tuple(names)):
            return f"{found[1]}.{month}.{found[3]}"
    return None


def _if_real(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day)
    except ValueError:
        return None


def _year_month_day(plain: str, text: str) -> tuple[int, int, int] | None:
    if found := _YEAR_FIRST.fullmatch(plain):
        return int(found[1]), int(found[3]), int(found[4])
    if found := _YEAR_LAST.fullmatch(plain):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        if found[2] == "." or first > 12 or first == second:
            return year, second, first
        if second > 12:
            return year, first, second
        raise BadValueError(
            f"{quoted(text)} could be {year}-{second:02}-{first:02} or {year}-{first:02}-{second:02}; "
            "write the one that you mean"
        )
    for pattern in _NAMED:
        if found := pattern.fullmatch(plain):
            for month, name in enumerate(_MONTHS, 1):
                if name.startswith(found["month"]):
                    return int(found["year"]), month, int(found["day"])
    return None
