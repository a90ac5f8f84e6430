"""From an expression's text to its tree."""

import ast
import re
import warnings
from datetime import date

from optocheck.errors import BadValueError, quoted
from optocheck.frozen import frozen
from optocheck.reading.dates import parse_date
from optocheck.reading.values import parse_limit

LONGEST = 2_000
DEEPEST = 32

_KEYWORDS = "(?:and|or|not|if|else|in|is|for)\\b"
# Quoted text is matched first, so that nothing inside it is taken for a quantity.
_LITERAL = re.compile(
    r""""[^"]*"|'[^']*'|(?P<date>\b\d{4}-\d\d-\d\d\b)|(?P<quantity>(?<![\w.])(?>\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)\s*"""
    rf"(?!{_KEYWORDS})(?:%|°?[^\W\d_][^\W_]*(?:\^2)?(?:/(?:[cmµμu]?m\^?[23²³]|min\b|s\b))?))"
)
_TOKEN = re.compile(r"[^\w\s,)\]]|\b(?:and|or|not|if|in|is|for|lambda|await|yield)\b")
_QUOTED = re.compile(r""""[^"]*"|'[^']*'""")
_COMMA_IN_NUMBER = re.compile(r"(?<![\w.])\d+,\d")
_HINTS = (
    (r"(?<![=<>!])=(?![=<>])", "write == to compare"),
    (r"=<|=>|<>", "write <=, >= or !="),
    (r"&&|\|\||\b(AND|OR|NOT)\b", "write and, or and not in small letters"),
    (r"[“”„‘’]", "use straight quotes"),
)


@frozen
class Syntax:
    """An expression's text and its tree."""

    text: str
    tree: ast.expr
    source: bytes
    """What the tree was parsed from."""
    quantities: dict[str, tuple[str, float | date]]
    """35 mW is no Python, so each quantity stands in the tree as a name: its text and value by that name."""

    def text_of(self, node: ast.expr) -> str:
        """A part of the tree as text, with its quantities as they were written."""

        def as_written(name: re.Match[str]) -> str:
            return self.quantities[name[1]][0] if name[1] in self.quantities else name[0]

        text = self.source[node.col_offset : node.end_col_offset].decode()
        return re.sub(r"\b(_\d+)\b ?", as_written, text) if self.quantities else text


def _is_too_deep(tree: ast.AST, text: str) -> bool:
    # Every other level takes an operator, a bracket or a keyword, and most expressions have few.
    if 2 * len(_TOKEN.findall(text)) < DEEPEST - 2:
        return False
    level = [tree]
    for _ in range(DEEPEST + 1):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    return bool(level)


def parse(text: str) -> Syntax:
    """Parse an expression, in which quantities and dates may stand as people write them."""
    if len(text) > LONGEST:
        raise BadValueError(f"the expression passes the limit of {LONGEST:,} characters; name its parts under where:")
    text = " ".join(text.split())
    quantities: dict[str, tuple[str, float | date]] = {}

    def stand_in(found: re.Match[str]) -> str:
        if not found.lastgroup:
            return found[0]
        name = f"_{len(quantities)}"
        quantities[name] = (found[0], (parse_date if found["date"] else parse_limit)(found[0]))
        return f"{name} "

    unquoted = _QUOTED.sub("", text)
    if "#" in unquoted:
        raise BadValueError("# would hide the rest of the expression; put comments on a line of their own, outside it")
    if _COMMA_IN_NUMBER.search(unquoted):
        raise BadValueError("a comma between digits could be one number or two; write a point, or a space after it")
    python = _LITERAL.sub(stand_in, text).replace("≤", "<=").replace("≥", ">=").replace("×", "*").replace("−", "-")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(python.strip(), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hints = (hint for pattern, hint in _HINTS if re.search(pattern, text))
        cure = next(hints, "check its brackets, quotes and operators")
        raise BadValueError(f"{quoted(text)} is not an expression; {cure}") from None
    if _is_too_deep(tree, text):
        raise BadValueError(f"the expression is nested deeper than the limit of {DEEPEST}; name its parts under where:")
    return Syntax(text, tree, python.strip().encode(), quantities)
