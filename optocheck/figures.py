"""Numbers and other values as people read them."""

import math
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal
from functools import lru_cache

from optocheck.errors import listed
from optocheck.units import Quantity, RoundedDown, RoundedUp

DIGITS = 4
AS_TYPED = 12
DOWN, UP, NEAREST = ROUND_FLOOR, ROUND_CEILING, ROUND_HALF_EVEN
_ROUNDINGS: dict[type, str] = {RoundedDown: DOWN, RoundedUp: UP}


def _to_place(number: float, place: int, rounding: str) -> Decimal:
    # Twelve digits first, so that 69.99999999999999 does not round down to 69.9.
    return Decimal(f"{number:.12g}").quantize(Decimal(1).scaleb(place), rounding)


def _magnitude(number: float) -> int:
    return math.floor(math.log10(abs(number))) if number else 0


@lru_cache(maxsize=1024)  # a limit is shown again and again
def figure(number: float, digits: int = DIGITS, rounding: str = NEAREST) -> str:
    """A number to so many significant digits, without trailing zeros; whole digits are never rounded away."""
    size = abs(number)
    if 10**digits <= size < 1e9:
        digits = _magnitude(number) + 1
    if rounding != NEAREST:
        number = float(_to_place(number, _magnitude(number) - digits + 1, rounding))
    text = f"{number + 0.0:.{digits}g}"
    return text.replace("e-0", "e-").replace("e+0", "e").replace("e+", "e") if "e" in text else text


def with_unit(text: str, symbol: str) -> str:
    """A figure followed by its unit, if it has one."""
    return f"{text} {symbol}" if symbol else text


def show(value: object, digits: int = DIGITS) -> str:
    """Any value as people read it: a quantity in its own unit, yes or no, a date, or a short list."""
    if type(value) is int or type(value) is float:
        return figure(value, digits)
    if isinstance(value, Quantity):
        unit = value.unit
        text = figure((value - unit.offset) / unit.scale, digits, _ROUNDINGS.get(type(value), NEAREST))
        return f"{text} {unit.symbol}" if unit.symbol else text
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (float, int)):
        return figure(value, digits)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, (list, tuple)):
        words = [show(item, digits) for item in value[:12]]
        if len(value) > 12:
            words.append(f"{len(value) - 12} more")
        return listed(words) or "none"
    return str(value)


def decimals_supported(uncertainty: float) -> int:
    """The decimal places that leave an uncertainty two significant digits (JCGM 100, 7.2.6)."""
    return max(0, 1 - _magnitude(uncertainty))


def fixed(number: float, decimals: int, rounding: str = NEAREST) -> str:
    """A figure to so many decimals, but never to fewer than two significant digits."""
    if not 1e-7 < abs(number) < 1e9:
        return figure(number, 3, rounding)
    return f"{_to_place(number, -min(max(decimals, 1 - _magnitude(number)), 12), rounding):f}"
