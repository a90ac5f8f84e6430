"""Messages and remedies: text with {expressions} in it."""

import re
from collections.abc import Mapping, Sequence

from optocheck.errors import BadValueError
from optocheck.figures import DIGITS, show
from optocheck.frozen import frozen
from optocheck.ruleset.expressions.absent import Absent
from optocheck.ruleset.expressions.compiler import Expression, compile_expression
from optocheck.ruleset.expressions.types import Scope, Term

_PIECE = re.compile(r"\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+")


_COUNTED = re.compile(r"^( (?:more |further )?(?:\w+(?=\(s\))|shot|level|ignition|row|step|trial))(?:s\b|\(s\))")
"""The noun that follows a count."""


@frozen
class Counted:
    """Text after a figure, for when that is 1 and for when it is not."""

    one: str
    many: str


@frozen
class MessageTemplate:
    """A message as a row of plain text and expressions."""

    pieces: Sequence[str | Counted | Expression]

    @property
    def expressions(self) -> list[Expression]:
        return [piece for piece in self.pieces if isinstance(piece, Expression)]

    def say(self, scope: Scope, digits: Mapping[float, int] | None = None) -> str:
        """The text with its figures filled in. `digits` names those that need more than the usual."""
        said: list[str] = []
        for piece in self.pieces:
            if type(piece) is str:
                said.append(piece)
            elif type(piece) is Expression:
                value = piece.term.run(scope)
                said.append(value if type(value) is str else _in_words(value, digits))
            elif isinstance(piece, Counted):
                said.append(piece.one if said[-1] == "1" else piece.many)
        return "".join(said)

    def outline(self) -> str:
        """The text without a campaign: parameters are filled in, and computed figures are left open."""
        return "".join(map(_in_outline, self.pieces))


def _in_words(value: object, digits: Mapping[float, int] | None) -> str:
    if type(value) is Absent:
        return "not known"
    return show(value, digits.get(value, DIGITS) if digits and isinstance(value, float) else DIGITS)


def _in_outline(expression: str | Counted | Expression) -> str:
    if not isinstance(expression, Expression):
        return expression if isinstance(expression, str) else expression.many
    if expression.term.constant is not None:
        return show(expression.term.constant)
    return f"‹{expression.syntax.text}›" if len(expression.syntax.text) < 45 else "‹a computed value›"


def compile_template(text: str, names: Mapping[str, Term]) -> MessageTemplate:
    """Split a message into its text and its {expressions}, and compile those."""
    pieces: list[str | Counted | Expression] = []
    for found in _PIECE.finditer(" ".join(text.split())):
        if found[0] in "{}":
            raise BadValueError("a brace has no partner; write {expression} for a figure, or {{ and }} for braces")
        if pieces and isinstance(pieces[-1], Expression) and _COUNTED.match(found[0]):
            pieces.append(Counted(_COUNTED.sub(r"\1", found[0]), _COUNTED.sub(r"\1s", found[0])))
            continue
        if found[1] is None:
            pieces.append(found[0][0] if found[0] in ("{{", "}}") else found[0])
            continue
        expression = compile_expression(found[1], names)
        shown = expression.term.type.item or expression.term.type
        if shown.form in ("section", "table"):
            raise BadValueError(f"{found[0]} is {shown}, which cannot be printed; name one of its entries")
        pieces.append(expression)
    return MessageTemplate(pieces)
