"""Finding the quantities and the dates in free text."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import lru_cache

from optocheck.errors import BadValueError
from optocheck.facts.shared_units import numbers_sharing_a_unit
from optocheck.patterns import lazy_pattern
from optocheck.reading.dates import readings_of_date
from optocheck.reading.numbers import split_number
from optocheck.reading.spelt_units import unit_spelt
from optocheck.reading.values import quantity_in
from optocheck.units import OPTICAL_KINDS, UNITS, Quantity, find_unit

_FIGURE = re.compile(r"(?<![\w./])(?<!\d[,:])(\d+(?:[.,]\d+)?(?:[eE][-+]?\d\d?)?)[ ,;|]?(%|[^\W\d][\w/^]*|°[CF])")
_UNIT_FIRST = re.compile(r"[\[(]([^\[\]()]{1,12})[\])]\W{0,3}(\d+(?:[.,]\d+)?)(?!\S)")
"""As in: wavelength [nm]: 1550."""
_UNIT_IN_KEY = lazy_pattern(r"[^\W\d_]{3}(?:_|/| in )([^\W\d_]{1,3}(?:/\w{1,3})?)\W{1,3}(\d+(?:[.,]\d+)?)(?![\w.])")
"""As in: wavelength_nm = 1550."""
_UNIT_IN_CELL = re.compile(r"[^\d\s,;|][\s,;|]+(?!min\b)([%WJ]|[^\W\d][\w/^]+)[\t ,;|]+(\d+(?:[.,]\d+)?)$")
"""As in a row of three cells: device output, mW, 92."""
_CHANNELS = re.compile(r"(?<![\w.,])(\d{1,3}) ?[x×] ?(\d+(?:[.,]\d+)?) ?([^\W\d][\w/^]*)")
"""As in: 4 x 45 mW, which may all fall on one spot."""
_FIBRE = re.compile(r"(?<![\w./])(\d+(?:[.,]\d+)?)/\d+ ?([µμu]m)\b")
"""A fibre's core, before its cladding, as in 62.5/125 µm."""
_BARE_FIBRE = re.compile(r"(?<![\w./])[EG]?(\d\d?(?:[.,]\d)?)/125(?![\w/.,]| ?[µμu]m)")
"""The usual cladding goes without its unit, as in 9/125."""
_SIDES = re.compile(r"(?<![\w.,/])(\d+(?:[.,]\d+)?) ?[x×] ?\d+(?:[.,]\d+)? ?([µμumc]m)\b")
"""The first side of a spot, as in 0.2 x 8 mm."""
_UNDERSCORED_DECIMAL = re.compile(r"(?<![^\W_])(\d\d?)_(\d[^\W\d_])")
_TOUCHING = re.compile(r"[_Øø⌀∅φΦλ](?=\d)|(?<=\d)[-‑_](?=(?:[nµμumck]?(?:m|W|J|Hz)|[nµμum]s)(?![^\W_]))")
"""What joins a figure to the word before it, or a number to its unit, as in Ø400-µm."""
_AFTER_UNIT = re.compile(r"(\d ?[^\W\d_]{1,3})_")
_BY_VOLUME = re.compile(r"(?i)vol\.? ?-? ?%")
_TIMES = re.compile(r"(?<=[\dm])x(?=\d)")
_PER_SECOND = re.compile(r"(?<=\d) ?(pps|(pulses|shots) ?(per |/)s(ec(ond)?)?)\b")
_TOLERANCE = lazy_pattern(r"(?<=\d) ?(?:±|\+/?-) ?\d[\d.,]*+\)?+(?! ?%)")
"""One between a number and its unit, as in 40 ± 2 mW."""
_DEGREES = lazy_pattern(r"(?i)(?<=\d) ?(?:deg(?:rees?|\.)?|grad|[°º]) ?(?=[CF]\b|celsius|fahrenheit)(\w)\w*")
_BELOW_ZERO = lazy_pattern(r"(?:(?<=[\s(:=])(?<!\d )|^)[-−](\d+(?:[.,]\d+)?) ?(°[CF])")
_CONVERTED = {
    "torr": ("atm", 1 / 760, 0.0),
    "mmhg": ("atm", 1 / 760, 0.0),
    "psi": ("kPa", 6.894757, 0.0),
    "psia": ("kPa", 6.894757, 0.0),
    "°f": ("°C", 5 / 9, -32.0),
}
"""Units that no entry takes: the nearest one that does, the factor, and what is added first."""
_DATE = lazy_pattern(
    r"(?<![\w./-])(20\d\d([-./])\d\d?\2\d\d?|\d\d?([-./])\d\d?\3(?:19|20)\d\d"
    r"|\d\d\.\d\d\.2\d(?!\.\d)|\d\d?(?:\.? |[-./])(?:[^\W\d]{3,12}|[IVX]{1,2})(?:[.,]? |[-./])20\d\d"
    r"|[A-Za-z]{3,9}\.? \d\d?,? 20\d\d)(?![\d/-])"
)


def dates_in(text: str) -> list[date]:
    """Each date that a text names, unless its day and its month could be swapped."""
    found: list[date] = []
    for written in _DATE.finditer(text):
        with suppress(BadValueError):
            if len(readings := set(filter(None, readings_of_date(written[1])))) == 1:
                found += readings
    return found


@lru_cache(maxsize=1024)
def figures_in(text: str) -> tuple[Quantity, ...]:
    """Each quantity that a text names, with its unit."""
    return tuple(_figures_in(text))


def with_units_last(text: str) -> str:
    """A text in which each bracketed unit has moved behind its number, and no tolerance stands between them."""
    return _TOLERANCE.sub("", _UNIT_FIRST.sub(lambda one: f" {one[2]} {one[1]}" if find_unit(one[1]) else one[0], text))


def _set_apart(text: str) -> str:
    """A text with spaces where a name joins its figures to the rest, as in H2_1550nm_62_5um."""
    return _AFTER_UNIT.sub(r"\1 ", _TOUCHING.sub(" ", _UNDERSCORED_DECIMAL.sub(r"\1.\2", text)))


def _figures_in(text: str) -> Iterator[Quantity]:
    text = _set_apart(text)
    text = _TIMES.sub(" x ", _PER_SECOND.sub(" Hz", _TOLERANCE.sub("", text)))
    text = _DEGREES.sub(lambda one: f" °{one[1].upper()}", _BY_VOLUME.sub("%", text))
    for count, number, symbol in _CHANNELS.findall(text):
        each = _quantity(number, symbol)
        if each and each.unit.kind in OPTICAL_KINDS:
            yield Quantity(int(count) * each, each.unit)
    unit_first = _UNIT_FIRST.findall(text) + (_UNIT_IN_KEY.findall(text) or _UNIT_IN_CELL.findall(text))
    found = [*_FIGURE.findall(_BELOW_ZERO.sub("", text)), *((number, symbol) for symbol, number in unit_first)]
    found += [(f"-{number}", symbol) for number, symbol in _BELOW_ZERO.findall(text)]
    found += [*_SIDES.findall(text), *_FIBRE.findall(text), *((core, "µm") for core in _BARE_FIBRE.findall(text))]
    found += numbers_sharing_a_unit(_DATE.sub("date", text))
    for number, symbol in dict.fromkeys(found):
        if (figure := _quantity(number, symbol)) is not None:
            yield figure


def _quantity(number: str, symbol: str) -> Quantity | None:
    # A small w or j is a word, and a capital M, S or C the end of a class or a type, as in 1M.
    if symbol in ("w", "j", "c", "k", "M", "S", "H", "C", "K") or not (written := split_number(number)):
        return None
    value, unit = written.value, find_unit(symbol) or unit_spelt(symbol)
    if symbol.lower() in _CONVERTED:
        nearest, factor, added = _CONVERTED[symbol.lower()]
        value, unit = (value + added) * factor, UNITS[nearest]
    try:
        return quantity_in(value, unit) if unit else None
    except BadValueError:
        return None
