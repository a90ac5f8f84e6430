"""Loops in expressions. An item that may or may not pass the filter counts as absent."""

from typing import Any

from optocheck.frozen import frozen
from optocheck.ruleset.expressions.absent import Absent, gathered
from optocheck.ruleset.expressions.functions import check_conditions
from optocheck.ruleset.expressions.types import CONDITION, Scope, Term, list_of


@frozen
class Loop:
    """`element for … in source if chosen`. The scope holds the current item under `slot`."""

    source: Term
    slot: str
    chosen: Term | None
    element: Term

    def listed(self) -> Term:
        """The list of its results, which is absent if any of them is."""
        source, slot, element = self.source.run, self.slot, self.element.run
        chosen = self.chosen.run if self.chosen else None

        def run(scope: Scope) -> Any:
            if type(items := source(scope)) is Absent:
                return items
            values, unknown = [], None
            for scope[slot] in items:
                if (passes := chosen(scope) if chosen else True) is not False:
                    values.append(value := element(scope) if passes is True else passes)
                    if type(value) is Absent:
                        unknown = gathered(unknown, value)
            return values if unknown is None else unknown

        return Term(run, list_of(self.element.type))

    def decided(self, deciding: bool, text: str) -> Term:
        """Its any() or all(), which stops at the first `deciding` result however many others are absent."""
        check_conditions(list_of(self.element.type), text)
        source, slot, element = self.source.run, self.slot, self.element.run
        chosen = self.chosen.run if self.chosen else None

        def run(scope: Scope) -> Any:
            if type(items := source(scope)) is Absent:
                return items
            unknown = None
            for scope[slot] in items:
                if (passes := chosen(scope) if chosen else True) is not False:
                    if (value := element(scope) if passes is True else passes) is deciding:
                        return deciding
                    if type(value) is Absent:
                        unknown = gathered(unknown, value)
            return not deciding if unknown is None else unknown

        return Term(run, CONDITION)
