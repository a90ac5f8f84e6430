"""From an expression's tree to a term. Syntax that has no method here is refused."""

import ast
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from operator import not_
from typing import Any

from optocheck.errors import BadValueError, UnknownNameError, quoted, suggestion
from optocheck.frozen import frozen
from optocheck.reading.numbers import LARGEST
from optocheck.ruleset.expressions import kinds, operators, tables
from optocheck.ruleset.expressions.absent import absent
from optocheck.ruleset.expressions.functions import FUNCTIONS, QUANTIFIERS, listed_terms
from optocheck.ruleset.expressions.loops import Loop
from optocheck.ruleset.expressions.operators import expect
from optocheck.ruleset.expressions.sections import attribute
from optocheck.ruleset.expressions.syntax import Syntax, parse
from optocheck.ruleset.expressions.types import ANY_NUMBER, CONDITION, TEXT, Term, constant, variable

LARGEST_SIZE = 2_000
"""Parts of one expression, with its `where` names written out."""
DEEPEST_LOOPS = 3

TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
COMPARISONS = {ast.Eq: "==", ast.NotEq: "!=", ast.LtE: "<=", ast.GtE: ">=", ast.Lt: "<", ast.Gt: ">"}
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}


@frozen
class Expression:
    """An expression compiled as a whole, with the term of each node of its tree."""

    syntax: Syntax
    term: Term
    reads: tuple[str, ...]
    """The names that it uses, and the paths into them."""
    terms: Mapping[ast.AST, Term]


def compile_expression(text: str, names: Mapping[str, Term]) -> Expression:
    """Parse an expression, check its names and kinds against `names`, and compile it."""
    compiler = _Compiler(parse(text), names)
    term = compiler.term(compiler.syntax.tree)
    if compiler.size > LARGEST_SIZE:
        raise BadValueError(f"written out, the expression passes the limit of {LARGEST_SIZE:,} parts; split the rule")
    return Expression(compiler.syntax, replace(term, size=compiler.size), tuple(compiler.reads), compiler.terms)


class _Compiler:
    """Compiles one expression. Each `on_` method takes the `ast` node of that name."""

    def __init__(self, syntax: Syntax, names: Mapping[str, Term]) -> None:
        self.syntax, self.names = syntax, names
        self.variables: dict[str, Term] = {}
        self.reads: dict[str, None] = {}
        self.terms: dict[ast.AST, Term] = {}
        self.size = self.loops = 0

    def term(self, node: ast.expr) -> Term:
        """Compile any node by its own method, and keep its term."""
        method = getattr(self, "on_" + type(node).__name__.lower(), self.refuse)
        term: Term = method(node)
        self.terms[node] = term
        self.size += term.size
        return term

    def refuse(self, node: ast.expr) -> Term:
        """Raise the error for syntax that expressions do not have."""
        allowed = "use names, numbers, comparisons, + - * /, and, or, not, and the listed functions"
        raise BadValueError(f"{quoted(self.syntax.text_of(node))} is not allowed in an expression; {allowed}")

    def on_constant(self, node: ast.Constant) -> Term:
        """A number, text or truth value. Zero may stand for any kind of quantity."""
        value = node.value
        if value is None:
            raise BadValueError("None is not a value here; test for one with present()")
        if not isinstance(value, str | int | float) or (not isinstance(value, str) and abs(value) > LARGEST):
            return self.refuse(node)
        is_zero = value == 0 and not isinstance(value, bool)
        return constant(value, ANY_NUMBER if is_zero else tables.type_of_value(value))

    def on_name(self, node: ast.Name) -> Term:
        """A quantity's stand-in, a truth value, a loop's variable or a known name, in that order."""
        name = node.id
        if name in self.syntax.quantities:
            value = self.syntax.quantities[name][1]
            return constant(value, tables.type_of_value(value))
        if name in TRUTHS:
            return constant(TRUTHS[name], CONDITION)
        if name in self.variables:
            return self.variables[name]
        if name not in self.names:
            known = [*self.variables, *self.names]
            cure = (
                f"add for_each: {name} to the rule"
                if name in ("level", "stimulus", "instrument", "step", "state", "column", "table", "log", "remark")
                else suggestion(name, known)
            )
            raise UnknownNameError(name, f"unknown name {quoted(name)} (a word needs quotes); {cure}")
        self.reads[name] = None
        return self.names[name]

    def on_attribute(self, node: ast.Attribute) -> Term:
        """An entry of a section, or a word of a table."""
        holder = self.term(node.value)
        if holder.type.form == "table":
            return tables.look_up(holder, constant(node.attr, TEXT))
        if holder.type.form != "section":
            cure = "pick an item with [0], or loop with for" if holder.type.item else "remove it"
            raise BadValueError(
                f"{self.syntax.text_of(node.value)} is {holder.type}, and has no {quoted(node.attr)}; {cure}"
            )
        term = attribute(holder, node.attr)
        if term.path:
            self.reads[term.path] = None
        return term

    def on_subscript(self, node: ast.Subscript) -> Term:
        """A look-up in a table, or an item of a list by a fixed index."""
        holder, key = self.term(node.value), self.term(node.slice)
        if holder.type.form == "table":
            return tables.look_up(holder, key)
        if holder.type.item is None or type(key.constant) is not int:
            raise BadValueError(
                f"{quoted(self.syntax.text_of(node))} needs a list and a whole number; write it like levels[0]"
            )
        text, index = self.syntax.text_of(node), key.constant
        beyond = absent(text, "the list is shorter than that")

        def pick(items: Any) -> Any:
            return items[index] if -len(items) <= index < len(items) else beyond

        picked = operators.unary(holder, pick, holder.type.item)
        return replace(picked, path=text, label=holder.label)

    def on_list(self, node: ast.List | ast.Tuple) -> Term:
        """A list in square or round brackets; it cannot be empty."""
        return listed_terms([self.term(item) for item in node.elts]) if node.elts else self.refuse(node)

    on_tuple = on_list

    def on_unaryop(self, node: ast.UnaryOp) -> Term:
        """`not`, or a minus sign."""
        operand = self.term(node.operand)
        if isinstance(node.op, ast.Not):
            return _negation(expect(operand, "condition", "not"))
        if not isinstance(node.op, ast.USub):
            return self.refuse(node)
        number = expect(operand, "number", "-")
        negated = operators.unary(number, lambda value: kinds.in_unit_of(value, -value), operand.type)
        return negated if operand.constant is None else constant(negated.run({}), operand.type)

    def on_binop(self, node: ast.BinOp) -> Term:
        """Arithmetic on two numbers, or two lists joined."""
        if type(node.op) not in _ARITHMETIC:
            return self.refuse(node)
        left, right = self.term(node.left), self.term(node.right)
        return operators.arithmetic(left, _ARITHMETIC[type(node.op)], right, self.syntax.text_of(node))

    def on_boolop(self, node: ast.BoolOp) -> Term:
        """`and` or `or`, in three-valued logic."""
        is_or = isinstance(node.op, ast.Or)
        word = "or" if is_or else "and"
        conditions = [expect(self.term(value), "condition", word) for value in node.values]
        return operators.logical(conditions, deciding=is_or)

    def on_ifexp(self, node: ast.IfExp) -> Term:
        """`a if condition else b`."""
        condition = expect(self.term(node.test), "condition", "if")
        return operators.conditional(condition, self.term(node.body), self.term(node.orelse))

    def on_compare(self, node: ast.Compare) -> Term:
        """A chain of comparisons and `in` tests, all of which must hold."""
        terms = [self.term(operand) for operand in (node.left, *node.comparators)]
        links = []
        for symbol, (left, right) in zip(node.ops, pairwise(terms), strict=True):
            if isinstance(symbol, ast.In | ast.NotIn):
                link = tables.contains(right, left) if right.type.form == "table" else operators.membership(left, right)
                links.append(link if isinstance(symbol, ast.In) else _negation(link))
            elif type(symbol) in COMPARISONS:
                test = operators.test_for(left, COMPARISONS[type(symbol)], right)
                links.append(operators.binary(left, right, test, CONDITION))
            else:
                raise BadValueError("`is` is not allowed in an expression; write ==, or use present()")
        return operators.logical(links, deciding=False)

    def on_call(self, node: ast.Call) -> Term:
        """A call of one of `FUNCTIONS`."""
        if not isinstance(node.func, ast.Name):
            self.term(node.func)
            return self.refuse(node)
        name, text = node.func.id, self.syntax.text_of(node)
        if name not in FUNCTIONS:
            raise BadValueError(f"unknown function {quoted(name)}; {suggestion(name, FUNCTIONS)}")
        if node.keywords or not node.args:
            raise BadValueError(f"{text} needs plain values in its brackets; write it like {name}(x)")
        first = node.args[0]
        if name in QUANTIFIERS and len(node.args) == 1:
            # One true condition settles any(), however many others are absent.
            if isinstance(first, ast.GeneratorExp | ast.ListComp):
                return self.loop(first).decided(deciding=name == "any", text=text)
            if isinstance(first, ast.List | ast.Tuple) and first.elts:
                conditions = [expect(self.term(item), "condition", name) for item in first.elts]
                return operators.logical(conditions, deciding=name == "any")
        return FUNCTIONS[name]([self.term(argument) for argument in node.args], text)

    def on_listcomp(self, node: ast.ListComp | ast.GeneratorExp) -> Term:
        """The list of a loop's results."""
        return self.loop(node).listed()

    on_generatorexp = on_listcomp

    def loop(self, node: ast.ListComp | ast.GeneratorExp) -> Loop:
        """A loop over one list."""
        loop = node.generators[0]
        if len(node.generators) > 1 or loop.is_async or not isinstance(loop.target, ast.Name):
            raise BadValueError("a loop takes one name and one list; put a second loop inside any() or all()")
        if self.loops == DEEPEST_LOOPS:
            raise BadValueError(
                f"loops are nested deeper than the limit of {DEEPEST_LOOPS}; use for_each for the outer one"
            )
        source = expect(self.term(loop.iter), "list", "for")
        assert source.type.item is not None
        slot, outer = f"#{id(node)}", self.variables
        self.variables = {**outer, loop.target.id: variable(slot, source.type.item, loop.target.id)}
        self.loops += 1
        filters = [expect(self.term(condition), "condition", "if") for condition in loop.ifs]
        element = self.term(node.elt)
        self.variables, self.loops = outer, self.loops - 1
        return Loop(source, slot, operators.logical(filters, deciding=False) if filters else None, element)


def _negation(condition: Term) -> Term:
    return operators.unary(condition, not_, CONDITION)
