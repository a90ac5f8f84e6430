"""Field types that read the raw text of a YAML scalar, for the pydantic models of every format."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any

from pydantic_core import core_schema

from optocheck.about import About
from optocheck.errors import BadValueError, quoted, suggestion
from optocheck.reading.dates import parse_date
from optocheck.reading.values import parse_difference, parse_limit, parse_number, parse_quantity, parse_yes_no
from optocheck.units import ABSOLUTE_ZERO, FRACTION, TEMPERATURE_DIFFERENCE, Quantity, kind_in_words, kind_of

FORMAT = 1
LONGEST_TEXT = 10_000

ANY_SCALAR = {"type": ["string", "number", "boolean"]}
NUMBER_SCHEMA = {"type": ["number", "string"], "pattern": r"^\s*[-+]?[.,]?\d"}
_QUANTITY_SCHEMA = {"type": "string", "pattern": r"^\s*[-+]?[.,]?\d.*[^\d\s.,]"}
_PLACEHOLDERS = re.compile(
    r"|todo|tb[acd]|n[/.]?a|none|unknown|pending|x{3,}|not (calibrated|known|available|applicable|stated)|to be \w+"
    r"|brak|b/?d|nie dotyczy|keine|k\.? ?a|folgt|unbekannt"
)


@dataclass(frozen=True, eq=False)
class Parsed:
    """Marks a field as read from one scalar by `parse`, or from a list of two if it is a span."""

    parse: Callable[[Any], Any]
    schema: dict[str, Any]
    kind: str | None = None
    scalar: bool = True

    def read(self, value: Any) -> Any:
        """Parse a raw value. Where one scalar is due, a blank, a list or a section is refused."""
        if not self.scalar:
            return self.parse(value)
        if value is None:
            raise BadValueError("the value is empty; fill it in")
        if not isinstance(value, str):
            raise BadValueError(
                "one value is due here, not a list or a section; put text that has brackets or a colon in quotes"
            )
        return self.parse(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return dict(self.schema)


def _text(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise BadValueError(f"the text is longer than the limit of {LONGEST_TEXT:,} characters; shorten it")
    if not text.strip():
        raise BadValueError("the value is empty; fill it in, or remove the line")
    return text.strip()


def parse_evidence(text: str) -> str | None:
    """Text that a rule takes as proof. A placeholder proves nothing, so it counts as absent."""
    return None if _PLACEHOLDERS.fullmatch(text.strip(" \n.?…-–—_").casefold()) else _text(text)


def _format(text: str) -> int:
    if text.strip() != str(FORMAT):
        raise BadValueError(
            f"this optocheck reads format {FORMAT}, not {quoted(text)}; upgrade optocheck, or write format: {FORMAT}"
        )
    return FORMAT


def choice(*words: str, **synonyms: str) -> Parsed:
    """One of these words or their synonyms, whatever its letter case, spaces and hyphens."""

    def plain(word: str) -> str:
        return "".join(word.casefold().replace("-", " ").replace("_", " ").split())

    known = {plain(word): word for word in words} | synonyms

    def parse(text: str) -> str:
        if plain(text) not in known:
            # Among codes such as T4 and IIC, the nearest in spelling may mean something quite else.
            are_codes = not words[0].islower()
            cure = f"use one of {', '.join(words)}" if are_codes else suggestion(text, words)
            if are_codes and all(plain(part) in known for part in text.split("/")):
                cure = "only one can be judged at a time, so check a campaign for each"
            raise BadValueError(f"{quoted(text)} is not one of the choices; {cure}")
        return known[plain(text)]

    # An editor that checks a file against the schema takes a bare 4 for a number.
    return Parsed(parse, {"enum": [*words, *(int(word) for word in words if word.isdecimal())]})


def number(allowed: Callable[[float], bool], due: str, percent: bool = False) -> Parsed:
    """A plain number that passes `allowed`, which `due` puts in words. With `percent`, it may be in %."""

    def parse(text: str) -> float:
        value = parse_quantity(text, FRACTION) if percent and "%" in text else parse_number(text)
        if not allowed(value):
            raise BadValueError(f"{quoted(text)} is not possible here; give {due}")
        return value

    return Parsed(parse, NUMBER_SCHEMA)


def measured(kind: str | None, zero: bool = False, most: float | None = None) -> Parsed:
    """A quantity above zero, of the given kind or of any."""

    def parse(text: str) -> Quantity:
        value = parse_quantity(text, kind)
        floor = ABSOLUTE_ZERO if value.unit.kind == "temperature" else 0
        if value < floor or (value == floor and not zero):
            raise BadValueError(f"{quoted(text)} is not possible here; give a value above {floor:g}")
        if most is not None and value > most:
            raise BadValueError(f"{quoted(text)} is not possible here; give at most {100 * most:g} %")
        return value

    return Parsed(parse, _QUANTITY_SCHEMA, kind)


def kelvins() -> Parsed:
    """A difference of temperatures above zero, as a rule set writes it."""

    def parse(text: str) -> float:
        value = parse_limit(text)
        if kind_of(value) != TEMPERATURE_DIFFERENCE or value <= 0:
            raise BadValueError(f"{quoted(text)} is not possible here; give a difference above 0, such as 2 K")
        return value

    return Parsed(parse, _QUANTITY_SCHEMA, TEMPERATURE_DIFFERENCE)


def difference(zero: bool) -> Parsed:
    """An uncertainty or a half-width, with or without ±. It must be above zero, unless `zero` allows that."""

    def parse(text: str) -> Quantity:
        value = parse_difference(text)
        if value < 0 or not (value or zero):
            raise BadValueError(f"{quoted(text)} is not possible here; give a value above 0")
        return value

    return Parsed(lambda text: parse(text.lstrip("± ")), {"type": "string"})


def relative_uncertainty() -> Parsed:
    """A share above zero, in % or in dB, with or without ±."""
    share = measured(FRACTION)

    def parse(text: str) -> Any:
        in_decibels = text.rstrip().lower().endswith("db")
        return difference(zero=False).read(text) if in_decibels else share.read(text.lstrip("± "))

    return Parsed(parse, _QUANTITY_SCHEMA, FRACTION)


def span(kind: str | None) -> Parsed:
    """A range written as [lowest, highest], of the given kind or of any one."""
    end = measured(kind, zero=True)

    def parse(value: Any) -> tuple[Quantity, Quantity]:
        if not isinstance(value, list) or len(value) != 2:
            raise BadValueError("a range is due here; write it as [lowest, highest], each with its unit")
        low, high = end.read(value[0]), end.read(value[1])
        if low.unit.kind != high.unit.kind:
            kinds = f"{kind_in_words(low.unit.kind)} and {kind_in_words(high.unit.kind)}"
            raise BadValueError(f"the range mixes {kinds}; give both ends in units of one kind")
        if low > high:
            raise BadValueError("the range runs downwards; write it as [lowest, highest], and check the units")
        return low, high

    return Parsed(parse, {"type": "array", "items": _QUANTITY_SCHEMA, "minItems": 2, "maxItems": 2}, kind, scalar=False)


def days() -> Parsed:
    """A span of days, both included."""
    day = Parsed(parse_date, {"type": "string"})

    def parse(value: Any) -> tuple[date, date]:
        if not isinstance(value, list) or len(value) != 2:
            raise BadValueError("two days are due here; write them as [2026-03-02, 2026-03-10]")
        first, last = day.read(value[0]), day.read(value[1])
        if last < first:
            raise BadValueError(f"the last day, {last}, is before the first, {first}; check both dates")
        return first, last

    return Parsed(parse, {"type": "array", "items": day.schema, "minItems": 2, "maxItems": 2}, scalar=False)


PROBABILITY = number(lambda p: 1e-12 <= p <= 1 - 1e-12, "a probability between 0 and 1", percent=True)

Text = Annotated[str, Parsed(_text, ANY_SCALAR)]
Evidence = Annotated[str, Parsed(parse_evidence, ANY_SCALAR)]
Date = Annotated[date, Parsed(parse_date, {"type": "string"})]
YesNo = Annotated[bool, Parsed(parse_yes_no, ANY_SCALAR)]
Number = Annotated[float, Parsed(parse_number, NUMBER_SCHEMA)]
Format = Annotated[int, Parsed(_format, {"const": FORMAT}), About("The version of this file format: 1.")]
