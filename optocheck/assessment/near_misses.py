"""How many digits it takes for a figure to be seen to differ from its limit."""

import ast
from collections.abc import Iterable, Iterator
from itertools import pairwise

from optocheck.errors import BadValueError
from optocheck.figures import DIGITS
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.expressions.types import Scope
from optocheck.ruleset.rule import Rule


def digits_to_tell_apart(value: object, limit: object) -> int:
    """Enough digits to show the difference to two of its own."""
    digits = DIGITS
    if isinstance(value, float) and isinstance(limit, (float, int)) and not kinds.equal(value, limit):
        while abs(value - limit) < 20 * 10.0**-digits * abs(limit):
            digits += 1
    return digits


def near_misses(rule: Rule, scope: Scope, judged: Iterable[tuple[object, object]] = ()) -> dict[float, int]:
    """The digits for each figure that lies near one which the rule compares it with."""
    needed: dict[float, int] = {}
    for pair in (*judged, *_compared(rule, scope)):
        if (digits := max(digits_to_tell_apart(*pair), digits_to_tell_apart(*reversed(pair)))) > DIGITS:
            needed |= {one: max(digits, needed.get(one, 0)) for one in pair if isinstance(one, float)}
    return needed


def _compared(rule: Rule, scope: Scope) -> Iterator[tuple[object, object]]:
    named = [part for name, part in rule.where.items() if name in rule.reads]
    for expression in (*rule.conditions, *named):
        for comparison in _comparisons(expression.syntax.tree):
            sides = [expression.terms[side] for side in (comparison.left, *comparison.comparators)]
            try:
                yield from pairwise([side.run(scope) for side in sides])
            except BadValueError:
                continue  # a branch that this campaign does not take may mix kinds


def _comparisons(node: ast.AST) -> Iterator[ast.Compare]:
    """Those outside loops, whose sides have one value each."""
    if isinstance(node, ast.Compare):
        yield node
    if not isinstance(node, ast.ListComp | ast.GeneratorExp):
        for child in ast.iter_child_nodes(node):
            yield from _comparisons(child)
