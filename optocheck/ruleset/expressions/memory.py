"""Terms that are worked out once, however often a rule and its messages use them."""

from dataclasses import replace
from typing import Any

from optocheck.ruleset.expressions.compiler import Expression
from optocheck.ruleset.expressions.types import Scope

OF_CAMPAIGN, OF_FINDING = "#campaign", "#finding"
"""Where a scope holds the values that last for a whole campaign, and for one finding. Whoever judges renews them."""


def remembered(expression: Expression, memory: str) -> Expression:
    """The same expression, whose value is kept under `memory` in the scope. A fact or a constant needs no keeping."""
    term = expression.term
    if term.path or term.constant is not None:
        return expression
    work_out = term.run

    def run(scope: Scope) -> Any:
        known = scope[memory]
        if (value := known.get(work_out)) is None:
            value = known[work_out] = work_out(scope)
        return value

    return replace(expression, term=term.run_by(run))
