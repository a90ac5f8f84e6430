"""Dates as people type them."""

import re
from datetime import UTC, date, datetime, time, timedelta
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
_COMPACT = lazy_pattern(r"(\d{4})_?(\d\d)_?(\d\d)(?:[T_ -]?\d\d[_-]?\d\d(?:[_-]?\d\d)?Z?)?", re.ASCII)
_UNIX_TIME = lazy_pattern(r"([12]\d{9})(?:\d{3}|[.,]\d+)?", re.ASCII)
_SERIAL = lazy_pattern(r"([45]\d{4})(?:[.,]\d+)?", re.ASCII)
"""A spreadsheet's days since 30 December 1899."""
_MONTH_FIRST = lazy_pattern(r"(?:[a-z]+[., ]+)?([a-z]{3,9})[. /]+(\d{1,2})(?:st|nd|rd|th)?[, /]+(\d{4})")
_WITHOUT_YEAR = lazy_pattern(r"\d\d?\.\d\d?\.|\d\d\.\d\d|\d\d?/\d\d?|\d\d?[-. ]+[^\W\d]{3,}\.?|[^\W\d]{3,}\.? \d\d?")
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
    return _readings_of_day(without_time(text))


def without_time(text: str) -> str:
    """A cell without its time of day, wherever that stands."""
    return " ".join(_CLOCK.sub(" ", _TIME.sub("", tidy(text)[:80])).split()).strip(", ")


def with_year(text: str, year: int) -> str:
    """A date that gives only its day and its month, with this year. Any other text stays as it is."""
    day = without_time(text)
    if not _WITHOUT_YEAR.fullmatch(day):
        return text
    return f"{day.rstrip('.')}{next((mark for mark in './-' if mark in day), ' ')}{year}"


def names_month(text: str) -> bool:
    """Whether a text has a figure, and a word that starts as a month's name does."""
    words = re.findall(r"[a-z]{3,}", folded(text))
    stems = tuple(stem for stems in _MONTH_STEMS for stem in stems.split()[1:])
    return any(map(str.isdigit, text)) and any(word.startswith(stems) for word in words)


def is_stamp(text: str) -> bool:
    """Whether a text is a date and a time in figures alone, or the seconds since 1970."""
    return bool(_UNIX_TIME.fullmatch(text) or (_COMPACT.fullmatch(text) and text.startswith("20")))


@lru_cache(maxsize=1024)
def _readings_of_day(text: str) -> tuple[date | None, date | None]:
    if found := _UNIX_TIME.fullmatch(text):
        day = datetime.fromtimestamp(int(found[1]), UTC).date()
        return day, day
    if found := _SERIAL.fullmatch(text):
        day = date(1899, 12, 30) + timedelta(int(found[1]))
        return day, day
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
    """A date without its weekday, and with its month as a number: Mo 2. März 26 becomes 2.3.26."""
    plain = folded(text.replace("-", "/"))
    found = _MONTH_FIRST.fullmatch(plain)
    plain = f"{found[2]} {found[1]} {found[3]}" if found else _WEEKDAY.sub("", plain)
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
