"""The functions that an expression may call. Each takes its arguments' terms and the call's text."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any

from optocheck.errors import BadValueError
from optocheck.reading.phrases import mentions_any, words_of
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.expressions.absent import Absent, absent, gathered, with_key
from optocheck.ruleset.expressions.operators import binary, common_type, decide, expect, logical, test_for, unary
from optocheck.ruleset.expressions.types import CONDITION, PLAIN, TEXT, Run, Scope, Term, Type, constant, list_of
from optocheck.units import NUMBER, Quantity, RoundedDown, RoundedUp

Builder = Callable[[Sequence[Term], str], Term]


def _only_argument(arguments: Sequence[Term], text: str) -> Term:
    if len(arguments) != 1:
        raise BadValueError(f"{text} must have exactly one value in its brackets; remove the others")
    return arguments[0]


def listed_terms(terms: Sequence[Term], strict: bool = True) -> Term:
    """A list of these terms, which is absent if any of them is. `strict` is as for `common_type`."""
    runs = [term.run for term in terms]

    def run(scope: Scope) -> Any:
        values = [run(scope) for run in runs]
        unknown = gathered(*values)
        return values if unknown is None else unknown

    words, known_as = [term.constant for term in terms], list_of(common_type([term.type for term in terms], strict))
    return Term(run, known_as) if None in words else constant(words, known_as)


def _present(arguments: Sequence[Term], _: str) -> Term:
    return logical([Term(term.is_present or _has_value(term.run), CONDITION) for term in arguments], deciding=False)


def _has_value(run: Run) -> Run:
    return lambda scope: type(run(scope)) is not Absent


def _absent(arguments: Sequence[Term], text: str) -> Term:
    if not all(term.path for term in arguments):
        raise BadValueError(f"{text} can only name facts and entries; remove the calculation")
    named = [(with_key(term.label, term.path or ""), term.run) for term in arguments]
    return Term(lambda scope: [name for name, run in named if type(run(scope)) is Absent], list_of(TEXT))


def check_conditions(given: Type, text: str) -> None:
    """Refuse anything but a list of conditions."""
    if given.item is None or given.item.form != "condition":
        raise BadValueError(f"{text} needs conditions; write it like all(level.shots > 0 for level in levels)")


def _quantifier(deciding: bool, arguments: Sequence[Term], text: str) -> Term:
    conditions = _only_argument(arguments, text)
    check_conditions(conditions.type, text)
    return unary(conditions, partial(decide, deciding=deciding), CONDITION)


def _reduction(reduce: Callable[[list[Any]], Any], arguments: Sequence[Term], text: str) -> Term:
    values = arguments[0] if len(arguments) == 1 else listed_terms(arguments)
    item = values.type.item
    if item is None or item.form not in (("number", "date") if reduce in (min, max) else ("number",)):
        raise BadValueError(f"{text} needs a list of numbers, or two numbers or more; check the names")
    nothing, of_any_kind = absent(text, "the list is empty"), item.form == "number" and item.kind is None

    def run(items: list[Any]) -> Any:
        if not items:
            return nothing if reduce in (min, max) else 0.0
        if of_any_kind:
            for other in items[1:]:
                kinds.check_alike(items[0], other)
        return reduce(items)

    return unary(values, run, item)


def _sum(values: list[float]) -> float:
    return kinds.in_unit_of(values[0], sum(map(float, values)))


def _hypot(values: list[float]) -> float:
    return kinds.in_unit_of(values[0], math.hypot(*values))


def _abs(arguments: Sequence[Term], text: str) -> Term:
    number = expect(_only_argument(arguments, text), "number", text)
    return unary(number, lambda value: kinds.in_unit_of(value, abs(value)), number.type)


def _len(arguments: Sequence[Term], text: str) -> Term:
    items = expect(_only_argument(arguments, text), "list", text)
    return Term(unary(items, len, PLAIN).run, PLAIN, length_of=items)


def _of_plain_number(function: Callable[[float], float], arguments: Sequence[Term], text: str) -> Term:
    number = expect(_only_argument(arguments, text), "number", text)
    if number.type.kind and not kinds.alike(number.type.kind, NUMBER):
        raise BadValueError(f"{text} needs a plain number, not {number.type}; divide it by a quantity of its kind")
    undefined = absent(text, "it has no finite value")

    def run(value: float) -> Any:
        kinds.check_alike(value, 1.0)
        try:
            return function(value)
        except (ValueError, OverflowError):
            return undefined

    return unary(number, run, PLAIN)


def _ceil(value: float) -> float:
    return round(value) if kinds.equal(value, round(value)) else math.ceil(value)


def _within(arguments: Sequence[Term], text: str) -> Term:
    if len(arguments) != 2 or arguments[1].type.item is None:
        raise BadValueError(f"{text} needs a value and a range; write it like within(level.stimulus, [10 mW, 3 W])")
    value, ends = arguments
    at_most = test_for(value, "<=", Term(ends.run, arguments[1].type.item))

    def run(inner: Any, pair: Iterable[Any]) -> bool:
        try:
            low, high = pair
        except ValueError:
            raise BadValueError(f"{text} needs a range of two values; give [lowest, highest]") from None
        return at_most(low, inner) and at_most(inner, high)

    return binary(value, ends, run, CONDITION)


def _mentions(arguments: Sequence[Term], text: str) -> Term:
    if len(arguments) != 2 or arguments[1].type.item is None or arguments[1].type.item.form != "text":
        raise BadValueError(f'{text} needs a text and a list of words; write it like mentions(title, ["pilot"])')
    searched, phrases = expect(arguments[0], "text", text), arguments[1]
    if phrases.constant is not None:
        return unary(searched, lru_cache(maxsize=64)(partial(mentions_any, phrases=phrases.constant)), CONDITION)
    return binary(searched, phrases, mentions_any, CONDITION)


def _words(arguments: Sequence[Term], text: str) -> Term:
    written = expect(_only_argument(arguments, text), "text", text)
    return unary(written, lambda value: list(words_of(value)), list_of(TEXT))


def _rounded(direction: type[Quantity], arguments: Sequence[Term], text: str) -> Term:
    """The same value, to be printed rounded one way, so that a remedy that is followed to the letter passes."""
    number = expect(_only_argument(arguments, text), "number", text)

    def run(value: float) -> float:
        return direction(value, value.unit) if isinstance(value, Quantity) else value

    return unary(number, run, number.type)


def _shown(arguments: Sequence[Term], text: str) -> Term:
    """A condition whose failing is a lack of evidence, and no breach."""
    lacking = absent(text, "it does not hold")
    return unary(expect(_only_argument(arguments, text), "condition", text), lambda holds: holds or lacking, CONDITION)


QUANTIFIERS = ("any", "all")
FUNCTIONS: dict[str, Builder] = {
    "present": _present,
    "absent": _absent,
    "any": partial(_quantifier, True),
    "all": partial(_quantifier, False),
    "min": partial(_reduction, min),
    "max": partial(_reduction, max),
    "sum": partial(_reduction, _sum),
    "hypot": partial(_reduction, _hypot),
    "abs": _abs,
    "len": _len,
    "sqrt": partial(_of_plain_number, math.sqrt),
    "log10": partial(_of_plain_number, math.log10),
    "ceil": partial(_of_plain_number, _ceil),
    "rounded_down": partial(_rounded, RoundedDown),
    "rounded_up": partial(_rounded, RoundedUp),
    "shown": _shown,
    "within": _within,
    "mentions": _mentions,
    "words": _words,
}
