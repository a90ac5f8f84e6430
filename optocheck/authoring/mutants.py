"""A rule set with one figure moved a little: a parameter, or a cell of a table."""

from collections.abc import Iterator
from typing import Any

from optocheck.errors import InputError, Problem
from optocheck.figures import AS_TYPED, show
from optocheck.frozen import frozen
from optocheck.reading.tree import Key
from optocheck.ruleset.constants import parse_constant
from optocheck.ruleset.expressions.kinds import in_unit_of
from optocheck.ruleset.loading import RuleSet
from optocheck.units import FRACTION, kind_of

NUDGE = 0.02
"""How far a figure is moved, relatively."""


@frozen
class Mutant:
    """A set with one figure moved, and the problem to report if no example notices."""

    rule_set: RuleSet | None
    """None if the set itself refuses the figure."""
    if_unnoticed: Problem
    name: str
    """Of the parameter or table."""


def moved(text: Any, share: float) -> list[str]:
    """A figure moved down and up; a whole number without a unit moves by one. Other text gives none."""
    value = parse_constant(text) if isinstance(text, str) else None
    if not isinstance(value, float):
        return []
    step = 1.0 if text.isdecimal() else share * (abs(value) or 1.0)
    sides = (-1,) if kind_of(value) == FRACTION and value == 1 else (-1, 1)  # no share lies above the whole
    return [show(in_unit_of(value, value + side * step), AS_TYPED) for side in sides]


def mutants(rule_set: RuleSet) -> Iterator[Mutant]:
    """Each move of each figure that the set's own file holds."""
    for section in ("parameters", "tables"):
        for name in rule_set.own(section):
            definition = rule_set.layer.section(section)[name]
            if section == "parameters" and isinstance(definition.value, list):
                continue
            for key, text, raw in _variants(definition.value):
                message = f"no example pins this: all still hold at {text}; add one that gives it under limit"
                try:
                    changed = rule_set.with_value(section, name, raw)
                except InputError:
                    changed = None
                yield Mutant(changed, definition.problem(message, *key), name)


def _variants(raw: Any) -> Iterator[tuple[Key, str, Any]]:
    """For each move: the cell, its new text, and the whole with that text in it."""
    if isinstance(raw, dict):
        for key, inner in raw.items():
            for cell, text, new in _variants(inner):
                yield (key, *cell), text, {**raw, key: new}
    elif isinstance(raw, list):
        for index, inner in enumerate(raw):
            for cell, text, new in _variants(inner):
                yield (index, *cell), text, [*raw[:index], new, *raw[index + 1 :]]
    else:
        yield from (((), text, text) for text in moved(raw, NUDGE))
