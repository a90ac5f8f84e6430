"""Whether raising a parameter makes a set harder or easier to meet, worked out from how the rules use it."""

import ast
from collections.abc import Iterable, Sequence

from optocheck.frozen import frozen
from optocheck.ruleset.expressions.compiler import Expression
from optocheck.ruleset.rule import Rule
from optocheck.units import OPTICAL_KINDS

Signs = frozenset[int]
"""The ways in which a value can move as the parameter rises; true counts as above false."""

STILL, RISES, FALLS, EITHER = Signs(), Signs({1}), Signs({-1}), Signs({1, -1})
_NEVER_NEGATIVE = (*OPTICAL_KINDS, "area", "length", "duration", "frequency", "pressure", "volume")


def effect_of_raising(rules: Sequence[Rule], name: str) -> Signs:
    """Which way raising a name moves the rules.

    RISES if a higher value can only help a campaign to pass, FALLS if it can only hinder.
    """
    # Where every `shall` has a condition, narrowing one can leave nothing to pass, and so cost the verdict.
    all_conditional = all(rule.when for rule in rules if rule.entry.obligation == "shall")
    return _joined(_effect_on_rule(rule, name, all_conditional) for rule in rules if name in rule.reads)


def _joined(signs: Iterable[Signs]) -> Signs:
    return STILL.union(*signs)


def _flipped(signs: Signs) -> Signs:
    return Signs(-sign for sign in signs)


def _effect_on_rule(rule: Rule, name: str, all_conditional: bool) -> Signs:
    def moves(expression: Expression | None) -> Signs:
        return _DirectionFinder(rule, expression, name).moves(expression.syntax.tree) if expression else STILL

    # A rule that applies more often, or a wider guard band, is harder.
    effects = [_flipped(moves(rule.when)), _flipped(moves(rule.uncertainty)), *map(moves, rule.conditions)]
    if all_conditional:
        effects.append(moves(rule.when))
    for bound in rule.bounds:
        room = moves(bound.limit) | _flipped(moves(rule.value))
        effects.append(room if bound.is_upper else _flipped(room))
    return _joined(effects)


@frozen
class _DirectionFinder:
    """Follows one name through one expression of a rule."""

    rule: Rule
    expression: Expression
    name: str

    def moves(self, node: ast.AST) -> Signs:
        """The ways in which a node's value can move as the name rises."""
        match node:
            case ast.Name(id=used) if used in self.rule.where:
                part = self.rule.where[used]
                return _DirectionFinder(self.rule, part, self.name).moves(part.syntax.tree)
            case ast.Name(id=used):
                return RISES if used == self.name else STILL
            case (
                ast.BoolOp(values=parts) | ast.Call(func=ast.Name(id="any" | "all" | "min" | "max" | "sum"), args=parts)
            ):
                return _joined(map(self.moves, parts))
            case ast.Call(func=ast.Name(id="shown"), args=[condition]):
                return self.moves(condition)
            case ast.UnaryOp(operand=inner):
                return _flipped(self.moves(inner))
            case ast.Compare():
                return self.comparison(node)
            case ast.BinOp():
                return self.arithmetic(node)
            case ast.IfExp(test=choice, body=first, orelse=second):
                return self.either_way(choice) | self.moves(first) | self.moves(second)
            case ast.GeneratorExp(elt=element, generators=loops) | ast.ListComp(elt=element, generators=loops):
                return self.moves(element) | self.either_way(*loops)
            case ast.Subscript(value=holder) | ast.Attribute(value=holder):
                return self.moves(holder) | (self.either_way(node.slice) if isinstance(node, ast.Subscript) else STILL)
        return self.either_way(*ast.iter_child_nodes(node))

    def either_way(self, *nodes: ast.AST) -> Signs:
        """EITHER if any of the nodes moves at all, for where the direction cannot be told."""
        return EITHER if any(map(self.moves, nodes)) else STILL

    def comparison(self, node: ast.Compare) -> Signs:
        """How the truth of a chain of comparisons moves."""
        effects = []
        for symbol, left, right in zip(node.ops, [node.left, *node.comparators], node.comparators, strict=False):
            lead = self.moves(left) | _flipped(self.moves(right))
            if isinstance(symbol, ast.Gt | ast.GtE | ast.Lt | ast.LtE):
                effects.append(lead if isinstance(symbol, ast.Gt | ast.GtE) else _flipped(lead))
            elif not self.is_table(right):  # a table's figures do not decide what is in it
                effects.append(self.either_way(left, right))
            else:
                effects.append(self.either_way(left))
        return _joined(effects)

    def is_table(self, node: ast.expr) -> bool:
        """Whether a node's value is a look-up table."""
        return self.expression.terms[node].type.form == "table"

    def arithmetic(self, node: ast.BinOp) -> Signs:
        """How a result moves. That of a product or a quotient is known only if the other side is never negative."""
        left, right = self.moves(node.left), self.moves(node.right)
        if isinstance(node.op, ast.Add | ast.Sub):
            return left | (right if isinstance(node.op, ast.Add) else _flipped(right))
        unsure = (left and not self.never_negative(node.right)) or (right and not self.never_negative(node.left))
        if unsure or isinstance(node.op, ast.Pow):
            return self.either_way(node.left, node.right)
        return left | (right if isinstance(node.op, ast.Mult) else _flipped(right))

    def never_negative(self, node: ast.expr) -> bool:
        """Whether a node's value is sure to be zero or more."""
        term = self.expression.terms[node]
        if term.constant is not None:
            return bool(term.constant >= 0)
        match node:
            case ast.Call(func=ast.Name(id="len" | "abs" | "hypot" | "sqrt")):
                return True
            case ast.BinOp(op=ast.Add() | ast.Mult() | ast.Div()):
                return self.never_negative(node.left) and self.never_negative(node.right)
            case ast.Subscript(value=holder) | ast.Attribute(value=holder) if self.is_table(holder):
                tables = self.expression.terms[holder].type.model
                figures = [value for table in tables for value in table.words.values()]
                return all(isinstance(value, float) and value >= 0 for value in figures)
            case ast.Attribute(attr=entry):
                return term.type.kind in _NEVER_NEGATIVE or entry in ("value", "stimulus", "shots", "ignitions")
        return False
