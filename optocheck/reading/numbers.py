"""Numbers as people type them, with what they show of their decimal mark."""

import re
from functools import lru_cache
from typing import NamedTuple

from optocheck.errors import BadValueError, quoted

LARGEST, SMALLEST = 1e30, 1e-30

_TYPOGRAPHY = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2007": " ", "−": "-", "’": "'"})
_NUMBER = re.compile(
    r"(?P<sign>[+-]?)(?P<digits>\d+(?:[ '.,]\d+)*[.,]?|[.,]\d+)(?P<exponent>[eE][+-]?\d{1,3})?\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_PLAIN = re.compile(r"\d*(?:([.,])\d*)?")
_TWO_WAYS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<group>[ '.,])\d{3}(?:(?P=group)\d{3})*)(?P<rest>(?!(?P=group))[.,]\d*)?"
)
_OTHER_MARK = {".": ",", ",": "."}


class Written(NamedTuple):
    """A number as it was typed, with the text that follows it."""

    value: float
    unit: str = ""
    mark: str | None = None
    """The decimal mark that this reading takes."""
    as_thousands: float | None = None
    """The other reading, where the mark could also group thousands: 1,200."""


def tidy(text: str) -> str:
    """Strip text, and make its typographic spaces, minus signs and apostrophes plain."""
    return text.strip() if text.isascii() else text.translate(_TYPOGRAPHY).strip(" \t\r\n\u200b\ufeff")


@lru_cache(maxsize=4096)
def split_number(text: str) -> Written | None:
    """The number that `text` starts with and what follows it, or None if it starts with none."""
    found = _NUMBER.fullmatch(tidy(text)) if len(text) < 200 else None
    if not found:
        return None
    sign, digits, exponent, unit = found.groups("")
    if plain := _PLAIN.fullmatch(digits):
        value = float(sign + digits.replace(",", ".") + exponent)
        two_ways = plain[1] and not exponent and _TWO_WAYS.fullmatch(digits)
        return Written(value, unit, plain[1], float(round(value * 1000)) if two_ways else None)
    if grouped := _GROUPED.fullmatch(digits):
        whole, group, rest = grouped.groups("")
        value = float(sign + whole.replace(group, "") + rest.replace(",", ".") + exponent)
        return Written(value, unit, rest[:1] or _OTHER_MARK.get(group))
    return None


def both_readings(text: str, written: Written) -> str:
    """Say what a number such as 1,200 could be."""
    return f"{quoted(text)} could be {written.value:g} or {written.as_thousands:g}"


def within_bounds(value: float, text: object) -> float:
    """Return the value, but refuse a size that no measurement has, and with it any overflow later on."""
    if value and not SMALLEST <= abs(value) <= LARGEST:
        size = "small" if abs(value) < 1 else "large"
        raise BadValueError(f"{quoted(text)} is too {size} to be real; check the exponent")
    return value + 0.0
