"""What a cell's number format shows beside its digits: a unit, a scale, or words in their place."""

import operator
import re
from collections.abc import Callable
from typing import Self

from optocheck.frozen import frozen

_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]?|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_TESTS: dict[str, Callable[[float, float], bool]] = {
    "<=": operator.le, ">=": operator.ge, "<>": operator.ne, "<": operator.lt, ">": operator.gt, "=": operator.eq,
}  # fmt: skip
_DIGITS = ("0", "#", "?", "@", "general")


class Formatted(float):
    """A number whose format says more than how many digits to show."""

    __slots__ = ("code", "label", "scale")
    code: str
    label: str
    """The text that is shown with it."""
    scale: float

    def __new__(cls, value: float, code: str, label: str, scale: float) -> Self:
        self = float.__new__(cls, value)
        self.code, self.label, self.scale = code, label, scale
        return self

    # Equal cells are read once, so the same number under another format must not be equal.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, Formatted) and (float(self), self.code) == (float(other), other.code)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((float(self), self.code))

    def as_shown(self) -> str:
        """The number at its format's scale, with its label."""
        return f"{float(self) * self.scale:.12g} {self.label}".strip()


@frozen
class _Part:
    """One of the up to four parts of a format, which semicolons divide."""

    condition: tuple[str, float] | None
    has_digits: bool
    label: str
    scale: float


class NumberFormat:
    """A format's code, by ECMA-376, part 1, 18.8.31."""

    def __init__(self, code: str) -> None:
        self.code = code
        tokens: list[list[str]] = [[]]
        for token in _TOKEN.findall(code[:500]):
            if token == ";":
                tokens.append([])
            else:
                tokens[-1].append(token)
        self.parts = [_part(own) for own in tokens[:3]]

    @property
    def is_plain(self) -> bool:
        """Whether the format shows only digits, at the number's own size."""
        return all(part.has_digits and not part.label and part.scale == 1 for part in self.parts)

    def shown(self, value: float) -> str | float:
        """What the format makes of a number: the number itself, a `Formatted` one, or words in its place."""
        part = self._part_for(value)
        if not part.has_digits:
            # Accountants' formats show 0 as a dash, or as nothing.
            return part.label or (value if value == 0 else Formatted(value, self.code, "", 0.0))
        return Formatted(value, self.code, part.label, part.scale) if part.label or part.scale != 1 else value

    def _part_for(self, value: float) -> _Part:
        parts = self.parts
        if any(part.condition for part in parts):
            fitting = (p for p in parts if p.condition is None or _TESTS[p.condition[0]](value, p.condition[1]))
            return next(fitting, parts[-1])
        if value < 0:
            position = 1
        elif value == 0:
            position = 2
        else:
            position = 0
        return parts[position] if position < len(parts) else parts[0]


def _part(tokens: list[str]) -> _Part:
    digits = [index for index, token in enumerate(tokens) if token.lower() in _DIGITS]
    conditions = filter(None, map(_CONDITION.fullmatch, tokens))
    condition = next(((found[1], float(found[2])) for found in conditions), None)
    # A comma after the digits, or before the decimal point, divides by a thousand.
    signs = "".join(token if len(token) == 1 else "_" for token in tokens)
    thousands = sum(map(len, re.findall(r"(?<=[0#?]),+(?![0#?,])", signs)))
    scale = 100.0 ** min(tokens.count("%"), 9) / 1000.0 ** min(thousands, 9)
    label = "".join(map(_literal, tokens)).strip(" \u00a0+-–()/")
    return _Part(condition, bool(digits), label, scale)


def _literal(token: str) -> str:
    if token[0] == '"':
        return token.strip('"')
    if token[0] == "\\":
        return token[1:]
    if token.startswith("[$"):  # a currency and its locale, as in [$mW-407]
        return token[2:].rstrip("]").partition("-")[0]
    return "" if len(token) > 1 or token in "0#?@.," else token
