"""Single values from their text: numbers, quantities, yes or no."""

import re
from functools import lru_cache

from optocheck.errors import BadValueError, listed, nearest, quoted
from optocheck.reading.numbers import Written, both_readings, split_number, tidy, within_bounds
from optocheck.units import (
    FRACTION,
    KELVIN_STEP,
    STANDARD,
    Quantity,
    Unit,
    find_unit,
    is_ambiguous,
    kind_in_words,
    symbols_of,
)

YES = frozenset({"1", "yes", "y", "true", "tak", "ja", "prawda", "wahr"})
NO = frozenset({"0", "no", "n", "false", "nie", "nein", "fałsz", "falsch"})
_CURES_FOR_MILLI = {"mHz": "give it in Hz, or write MHz for mega", "mPa": "give it in Pa, or write MPa for mega"}


def parse_unit(symbol: str, kind: str | None = None) -> Unit:
    """The unit that a symbol means. One that is unknown, ambiguous or not of `kind` is refused."""
    symbol = tidy(symbol)
    unit = find_unit(symbol)
    if is_ambiguous(symbol):
        cure = _CURES_FOR_MILLI.get(symbol[:3], "write mW or mJ for milli, and megaW or megaJ for mega")
        raise BadValueError(f"the unit {quoted(symbol)} could mean milli or mega; {cure}")
    if unit is None:
        raise BadValueError(_fault_of_unknown(symbol, kind))
    if kind and unit.kind != kind:
        raise BadValueError(
            f"{quoted(symbol)} is a unit of {kind_in_words(unit.kind)}, not of {kind_in_words(kind)}; "
            f"use {listed(symbols_of(kind)[:4], 'or')}"
        )
    return unit


def _fault_of_unknown(symbol: str, kind: str | None) -> str:
    """What is wrong with the text after a number, if it is no unit, and how to mend it."""
    if symbol.startswith(("±", "+/-")):
        return "one value is due here, so remove the ± part; that of an emission or a meter goes under uncertainty"
    if re.search(r"\bk ?=", symbol):
        return "give the expanded uncertainty alone, as in 2.8 %, and remove the k"
    if re.match(r"([-–…]|\.\.|to |bis |do ) ?\d", symbol):
        return "one value is due here, not a range; give the least favourable one"
    known = symbols_of(kind)
    close = nearest(symbol, known)
    examples = listed(known[:8], "or") if kind else "one such as mW"
    cure = f"did you mean {close}?" if close else f"use {examples}"
    return f"{quoted(symbol)} is not a known unit; {cure}"


def _typed_number(text: str, expected: str) -> Written:
    """Read a number and what follows it.

    A point is always decimal here; a comma is too, unless it could group thousands.
    """
    written = split_number(text)
    if written is None:
        raise BadValueError(f"{quoted(text)} is not a number; write {expected}")
    if written.mark == "," and written.as_thousands is not None:
        raise BadValueError(f"{both_readings(text, written)}; write the one that you mean")
    within_bounds(written.value, text)
    return written


def parse_number(text: str) -> float:
    """Read a number that has no unit."""
    written = _typed_number(text, "one such as 2.5")
    if written.unit:
        raise BadValueError(f"{quoted(text)} is not a plain number; write it without {quoted(written.unit)}")
    return written.value


def quantity_in(number: float, unit: Unit) -> Quantity:
    """The quantity that a number in this unit is. One in dBm or K is shown in mW or °C."""
    value = within_bounds(unit.to_standard(number), f"{number:g} {unit.symbol}")
    return Quantity(value, STANDARD[unit.kind] if unit.is_decibel or unit.offset else unit)


@lru_cache(maxsize=4096)
def parse_quantity(text: str, kind: str | None = None) -> Quantity:
    """Read a number with its unit, of the given kind or of any."""
    example = STANDARD[kind].symbol if kind else "mW"
    written = _typed_number(text, f"a number and its unit, such as 5 {example}")
    if not written.unit:
        units = listed(symbols_of(kind)[:3], "or")
        doubt = f", and could be {written.value:g} % or {100 * written.value:g} %" if kind == FRACTION else ""
        raise BadValueError(f"{quoted(text)} has no unit{doubt}; add its unit, such as {units}")
    return quantity_in(written.value, parse_unit(written.unit, kind))


@lru_cache(maxsize=1024)
def parse_difference(text: str) -> Quantity:
    """An uncertainty or a half-width: 0.5 K is then the same as 0.5 °C."""
    written = _typed_number(text, "a number and its unit, such as 2.8 %")
    if not written.unit:
        parse_quantity(text, FRACTION)  # refuses it, with both ways to read it as a percentage
    if written.unit.casefold() == "db":
        # Of the two sides of ± x dB, the upper is the larger share.
        return Quantity(10 ** min(written.value / 10, 30) - 1, STANDARD[FRACTION])
    unit = parse_unit(written.unit, FRACTION if "%" in written.unit else None)
    if unit.is_decibel:
        raise BadValueError(f"{quoted(text)} is a level, not a difference; state it in mW or %")
    return quantity_in(written.value, STANDARD["temperature"] if unit.offset else unit)


def parse_limit(text: str) -> float:
    """A number or a quantity in a rule set, where K is a difference and °C a temperature."""
    written = _typed_number(text, "a number, with its unit if it has one")
    if not written.unit:
        return written.value
    unit = parse_unit(written.unit)
    return quantity_in(written.value, KELVIN_STEP if unit.offset else unit)


def parse_setpoint(text: str) -> float:
    """A quantity, or a plain number for a stimulus that is taken as written."""
    written = _typed_number(text, "a number and its unit, such as 121 mW")
    return parse_quantity(text) if written.unit else written.value


def parse_yes_no(text: str) -> bool:
    """Read yes or no, in English, Polish or German."""
    word = tidy(text).casefold()
    if word not in YES | NO:
        raise BadValueError(f"{quoted(text)} is neither yes nor no; write yes or no")
    return word in YES
