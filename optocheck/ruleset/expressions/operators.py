"""Comparisons, logic and arithmetic on terms."""

import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from optocheck.errors import BadValueError, quoted, suggestion
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.expressions.absent import Absent, absent, gathered
from optocheck.ruleset.expressions.types import ANY_NUMBER, CONDITION, Scope, Term, Type, constant
from optocheck.units import FRACTION, NUMBER

Test = Callable[[Any, Any], bool]

_EXACT_TESTS: dict[str, Test] = {
    "==": operator.eq, "!=": operator.ne, "<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt,
}  # fmt: skip


def expect(term: Term, form: str, where: str) -> Term:
    """Return the term if it has this form, and else refuse it. `where` names what needs it."""
    if term.type.form != form:
        cure = "compare it with something, or use present()" if form == "condition" else "check the name"
        raise BadValueError(f"{where} needs {Type(form)}, not {term.type}; {cure}")
    return term


def common_type(types: Sequence[Type], strict: bool = True) -> Type:
    """What a value that may be any of these is. Unless `strict`, kinds may differ, and are checked in use."""
    first = types[0]
    for other in types[1:]:
        if other.form != first.form or (first.form == "section" and other.model != first.model):
            raise BadValueError(f"{first} and {other} are mixed; use values of one sort")
    if first.form == "list":
        return replace(first, item=common_type([t.item for t in types if t.item], strict))
    if first.form == "table":
        return replace(first, model=tuple(table for t in types for table in t.model))
    if first.form == "text":
        return replace(first, choices=first.choices if all(t == first for t in types) else ())
    known = [t.kind for t in types if t.kind]
    for kind in known:
        if not kinds.alike(known[0], kind):
            if strict:
                raise kinds.mismatch(known[0], kind, "mixed with")
            return ANY_NUMBER
    return first if len(known) in (0, len(types)) else ANY_NUMBER


def test_for(left: Term, symbol: str, right: Term) -> Test:
    """The function that compares the values of two terms.

    What can be checked at load is checked now, and the rest is left to that function.
    """
    a, b = left.type, right.type
    if a.form != b.form or a.form in ("list", "section", "table"):
        raise BadValueError(f"{a} cannot be compared with {b}; compare values of one sort")
    if a.form == "number":
        for share, other in ((a, right), (b, left)):
            if share.kind == FRACTION and other.type.kind == NUMBER and abs(other.constant or 0) >= 1:
                bare = f"{other.constant:g}"
                raise BadValueError(
                    f"beside a percentage, a bare {bare} would mean {100 * other.constant:g} %; write {bare} %"
                )
        return _number_test(left, symbol, right)
    if a.form != "date" and symbol not in ("==", "!="):
        raise BadValueError(f"{a} has no order; compare it with == or !=")
    if a.form != "text":
        return _EXACT_TESTS[symbol]
    for closed, other in ((a, right), (b, left)):
        check_choice(closed, other.constant)
    wanted = symbol == "=="
    return lambda first, second: (first == second or first.casefold() == second.casefold()) is wanted


def check_choice(closed: Type, word: object) -> None:
    """Refuse a word that is none of a type's choices, if it has any."""
    if closed.choices and isinstance(word, str) and word.casefold() not in map(str.casefold, closed.choices):
        raise BadValueError(f"{quoted(word)} is never the value here; {suggestion(word, closed.choices)}")


def _number_test(left: Term, symbol: str, right: Term) -> Test:
    a, b = left.type.kind, right.type.kind
    if a and b and not kinds.alike(a, b):
        raise kinds.mismatch(a, b)
    if b is None and right.constant == 0:  # zero needs no unit, and nothing else is close to it
        return _EXACT_TESTS[symbol]
    test = kinds.NUMBER_TESTS[symbol]
    if a and b:
        return test

    def checked(first: float, second: float) -> bool:
        kinds.check_alike(first, second)
        return test(first, second)

    return checked


def binary(left: Term, right: Term, function: Callable[[Any, Any], Any], result: Type) -> Term:
    """The term that applies a function to two terms; it is absent if either is."""
    run_left, run_right = left.run, right.run
    if (fixed := right.constant) is not None and left.length_of:
        items = left.length_of.run
        return Term(lambda scope: one if type(one := items(scope)) is Absent else function(len(one), fixed), result)
    if fixed is not None:
        return Term(lambda scope: one if type(one := run_left(scope)) is Absent else function(one, fixed), result)
    if (first := left.constant) is not None:
        return Term(lambda scope: one if type(one := run_right(scope)) is Absent else function(first, one), result)

    def run(scope: Scope) -> Any:
        one, other = run_left(scope), run_right(scope)
        if type(one) is Absent or type(other) is Absent:
            return gathered(one, other)
        return function(one, other)

    return Term(run, result)


def unary(term: Term, function: Callable[[Any], Any], result: Type) -> Term:
    """The term that applies a function to one term; it is absent if that is."""
    inner = term.run
    return Term(lambda scope: value if type(value := inner(scope)) is Absent else function(value), result)


def decide(values: Iterable[Any], deciding: bool) -> Any:
    """Kleene's `or` (true decides) and `and` (false decides): absent only if nothing else settles it."""
    unknown = None
    for value in values:
        if value is deciding:
            return deciding
        if type(value) is Absent:
            unknown = gathered(unknown, value)
    return not deciding if unknown is None else unknown


def logical(terms: Sequence[Term], deciding: bool) -> Term:
    """Join conditions as `decide` does: with `or` if true is `deciding`, and else with `and`."""
    if len(terms) == 1:
        return terms[0]
    if not deciding:
        terms = [part for term in terms for part in term.all_of or (term,)]
    runs = [term.run for term in terms]

    def run_each(scope: Scope) -> Any:
        # The same as `decide`; without a generator, it takes half the time.
        unknown = None
        for run in runs:
            if (value := run(scope)) is deciding:
                return deciding
            if type(value) is Absent:
                unknown = gathered(unknown, value)
        return not deciding if unknown is None else unknown

    return Term(run_each, CONDITION, all_of=() if deciding else terms)


def membership(left: Term, right: Term) -> Term:
    """The term for `value in list`. Letter case does not count in text."""
    if right.type.item is None:
        raise BadValueError(f"`in` needs a list or a table on its right, not {right.type}; put the choices in [ ]")
    for word in right.constant or ():
        check_choice(left.type, word)
    same = test_for(left, "==", Term(right.run, right.type.item))
    if left.type.form == "text" and right.constant is not None:
        choices = frozenset(map(str.casefold, right.constant))
        return unary(left, lambda word: word.casefold() in choices, CONDITION)
    if left.type.form == "text":
        return binary(left, right, _has_word, CONDITION)
    return binary(left, right, lambda value, items: any(same(value, item) for item in items), CONDITION)


def _has_word(word: str, items: Sequence[str]) -> bool:
    return word in items or word.casefold() in map(str.casefold, items)


def arithmetic(left: Term, symbol: str, right: Term, text: str) -> Term:
    """The term for an operation on two numbers; it is absent where it has no finite value. + also joins two lists."""
    if symbol == "+" and left.type.item and right.type.item:
        joined = common_type([left.type, right.type])
        if left.constant is not None and right.constant is not None:
            return constant([*left.constant, *right.constant], joined)
        return binary(left, right, lambda first, second: [*first, *second], joined)
    a, b = (expect(term, "number", symbol).type.kind for term in (left, right))
    result = Type("number", kinds.result_kind(a, symbol, b)[0]) if a and b else ANY_NUMBER
    undefined = absent(text, "it has no finite value")

    def calculate(first: float, second: float) -> Any:
        value = kinds.calculate(first, symbol, second)
        return undefined if value is None else value

    return binary(left, right, calculate, result)


def conditional(condition: Term, if_true: Term, if_false: Term) -> Term:
    """The term that chooses between two others; it is absent if its condition is."""
    test, first, second = condition.run, if_true.run, if_false.run

    def run(scope: Scope) -> Any:
        if (holds := test(scope)) is True:
            return first(scope)
        return holds if type(holds) is Absent else (first if holds else second)(scope)

    return Term(run, common_type([if_true.type, if_false.type], strict=False))
