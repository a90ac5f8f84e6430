"""Look-up tables: limits by substance, gas group or band of a quantity."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from optocheck.errors import BadValueError, quoted, suggestion
from optocheck.figures import show
from optocheck.frozen import frozen
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import folded
from optocheck.reading.values import parse_limit
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.expressions.absent import absent
from optocheck.ruleset.expressions.operators import binary, check_choice, common_type, unary
from optocheck.ruleset.expressions.types import CONDITION, DATE, TEXT, Term, Type, list_of
from optocheck.units import NUMBER, kind_of

_BAND = re.compile(r"(?:(from|above) (\S*\d.*?))?(?:(?:^|,? )(up to|(?<=\w )to|below) (\S*\d.*))?", re.IGNORECASE)
_TESTS = {"from": ">=", "above": ">", "up to": "<=", "to": "<=", "below": "<"}


@frozen
class Band:
    """A range of a quantity as a table's key, such as `from 1 ms up to 1 s`."""

    bounds: Sequence[tuple[str, float]]

    def holds(self, value: float) -> bool:
        """Whether the value lies in the band. One of another kind is refused."""
        for _, bound in self.bounds:
            kinds.check_alike(value, bound)
        return all(kinds.NUMBER_TESTS[symbol](value, bound) for symbol, bound in self.bounds)

    def overlaps(self, other: "Band") -> bool:
        """Whether two bands share a value. If so, they share one of their bounds, or one just beside it."""
        edges = [bound for _, bound in (*self.bounds, *other.bounds)]
        for edge in edges:
            nudge = max(1e-7 * math.fabs(edge), 1e-40)
            beside = (kinds.in_unit_of(edge, edge + side * nudge) for side in (-1, 0, 1))
            if any(self.holds(value) and other.holds(value) for value in beside):
                return True
        return False


@dataclass(slots=True, eq=False)
class LookupTable:
    """Values by word or by band. A value may be a further table."""

    name: str
    words: dict[str, Any] = field(default_factory=dict)
    names: list[str] = field(default_factory=list)
    """The keys that are not bands, as written."""
    bands: list[tuple[Band, Any]] = field(default_factory=list)

    def add(self, key: str, value: Any) -> None:
        """Add a value under a key, or several joined with `or`. Repeats and overlaps are refused."""
        if ", " in key and not _BAND.fullmatch(key):
            raise BadValueError(f"{quoted(key)} would be one key; join several with or")
        for word in re.split(r"\s+or\s+", key.strip()):
            if folded(word) in self.words:
                raise BadValueError(f"{quoted(word)} is in the table twice; keep one")
            self.words[folded(word)] = value
            if band := _band(word):
                if not band.overlaps(band):
                    raise BadValueError(f"the band {quoted(word)} holds no value; put its lower end first")
                if any(band.overlaps(other) for other, _ in self.bands):
                    raise BadValueError(
                        f"the band {quoted(word)} overlaps another; pair `up to` with `above`, or `below` with `from`"
                    )
                self.bands.append((band, value))
            else:
                self.names.append(word)

    def find(self, key: str | float) -> Any:
        """The value for a word, or for the band that holds a number; None if there is none."""
        if isinstance(key, str):
            return self.words.get(folded(key))
        return next((value for band, value in self.bands if band.holds(key)), None)


def _band(key: str) -> Band | None:
    if (found := _BAND.fullmatch(key)) and key:
        pairs = (found.group(1, 2), found.group(3, 4))
        return Band([(_TESTS[word.lower()], parse_limit(bound)) for word, bound in pairs if word])
    try:
        return Band([("==", parse_limit(key))]) if split_number(key) else None
    except BadValueError:
        return None  # a name such as 2-propanol


def type_of_value(value: Any) -> Type:
    """The type of a literal, a parameter or a table's cell."""
    if isinstance(value, LookupTable):
        return Type("table", model=(value,))
    if isinstance(value, list):
        if all(type(item) is str for item in value):  # as most are, and long ones too
            return list_of(TEXT)
        return list_of(common_type([type_of_value(item) for item in value]))
    if isinstance(value, bool):
        return CONDITION
    if isinstance(value, date):
        return DATE
    return TEXT if isinstance(value, str) else Type("number", kind_of(value))


def _check_key(table: Term, key: Term) -> None:
    if key.type.form not in ("text", "number"):
        raise BadValueError(f"a table is looked up by text or a quantity, not by {key.type}; check the name")
    for name in (name for one in table.type.model for name in one.names):
        # A key that can never match would make `key in table` false, and so switch a rule off unseen.
        if key.type.form == "number":
            raise BadValueError(f"the table's key {quoted(name)} is not a band; write it like from 1 ms up to 1 s")
        check_choice(key.type, name)
    if kind := key.type.kind:
        bands = [band for one in table.type.model for band, _ in one.bands]
        for bound in (bound for band in bands for _, bound in band.bounds):
            if bound and not kinds.alike(kind, kind_of(bound)):  # zero needs no unit
                raise kinds.mismatch(kind, kind_of(bound))


def contains(table: Term, key: Term) -> Term:
    """The term for `key in table`."""
    _check_key(table, key)
    if table.constant is not None and key.type.form == "text":
        return unary(key, lambda wanted: folded(wanted) in table.constant.words, CONDITION)
    return binary(key, table, lambda wanted, found: found.find(wanted) is not None, CONDITION)


def look_up(table: Term, key: Term) -> Term:
    """The term for `table[key]`, which is absent where the table has no entry. A fixed key must have one."""
    _check_key(table, key)
    tables: Sequence[LookupTable] = table.type.model
    if key.constant is None:
        values = [value for one in tables for value in one.words.values()]
    else:
        matches = [one.find(key.constant) for one in tables]
        values = [value for value in matches if value is not None]
        if not values:
            known = dict.fromkeys(word for one in tables for word in one.words)
            cure = suggestion(str(key.constant), known)
            raise BadValueError(f"the table has no {quoted(show(key.constant))}; {cure}")

    kinds_found = {kind_of(value) for value in values if isinstance(value, float) and value}
    if NUMBER in kinds_found and not kinds_found <= kinds.DIMENSIONLESS:
        raise BadValueError(f"the table {tables[0].name} mixes quantities with a bare number; give each its unit")

    def find(found: LookupTable, wanted: Any) -> Any:
        value = found.find(wanted)
        return absent(found.name, f"the table has no entry for {quoted(show(wanted))}") if value is None else value

    return binary(table, key, find, common_type([type_of_value(value) for value in values], strict=False))
