"""Signs in a header that its column has another unit than the user says."""

import re
from collections.abc import Iterable, Iterator

from optocheck.reading.phrases import folded
from optocheck.reading.spelt_units import unit_spelt
from optocheck.reading.tables.headers import read_heading
from optocheck.units import Unit, find_unit

_LONGEST_SYMBOL = 4
_NO_UNITS = frozenset({"", "-", "–", "mean", "avg", "net", "raw", "set", "meas", "peak", "ist", "soll"})
_UNIT_FOR_ALL = re.compile(
    r"(?:^|\b(?:in|w|[Uu]nits?:|Einheit:) |[\[(])([^\s\d\[\]()][^\s\[\]()]*+)(?![\])]?\W{0,3}\d)"
)
"""As in: all powers in µW. One with a number behind it is that number's."""
_NEVER_OURS = ("fahrenheit", "amp", "milliamp", "volt", "millivolt", "percent", "prozent", "procent", "arb", "count")


def other_unit_in(header: str, under_it: str, given: Unit) -> str | None:
    """What a header, or the row of units under it, has in place of the unit that is given; None if nothing."""
    return next(_other_units(header, under_it, given), None)


def other_unit_above(texts: Iterable[str], given: Unit) -> str | None:
    """The unit of the given one's kind that the lines above a header name for the table, if that is another."""
    words = [word.rstrip(".,;") for text in texts for word in _UNIT_FOR_ALL.findall(text)]
    if given.kind == "temperature" and (foreign := {"°F", "Fahrenheit"} & set(words)):
        return min(foreign)
    units = {word: find_unit(word) if word in ("W", "J") else _unit_named(word) for word in words}
    named = {word: unit for word, unit in units.items() if unit and unit.kind == given.kind}
    return None if given in named.values() else next(iter(named), None)


def _other_units(header: str, under_it: str, given: Unit) -> Iterator[str]:
    for written in (read_heading(header).unit, under_it):
        if _is_other_symbol(written, given):
            yield written
    for word in re.findall(r"[^\W\d_]+", f"{header} {under_it}"):
        named = _unit_named(word)
        is_other = named is not None and named.kind == given.kind and named != given
        if is_other or folded(word).removesuffix("s").removesuffix("ere") in _NEVER_OURS:
            yield word


def _is_other_symbol(text: str, given: Unit) -> bool:
    if unit := find_unit(text):
        return unit != given
    if text.casefold() == given.symbol.casefold():  # as MW for mW, in a header in capitals
        return False
    return len(text) <= _LONGEST_SYMBOL and text.casefold().rstrip(".") not in _NO_UNITS and not text.isdecimal()


def _unit_named(word: str) -> Unit | None:
    """The unit that a word of a header spells out or stands for. One letter is more likely a label."""
    return unit_spelt(word) or (find_unit(word) if len(word) > 1 else None)
