"""Which kinds of quantity can meet, and what comes of it. The same rules serve at load and at run time."""

import math
import operator
from collections.abc import Callable
from functools import cache

from optocheck.errors import BadValueError
from optocheck.units import (
    AS_WRITTEN,
    FRACTION,
    NUMBER,
    STANDARD,
    TEMPERATURE_DIFFERENCE,
    Quantity,
    kind_in_words,
    kind_of,
)

DIMENSIONLESS = frozenset({NUMBER, FRACTION})

# In standard units each product needs no factor, but for µm × µm in mm².
_PRODUCTS = (
    ("power", "duration", "energy", 1.0),
    ("irradiance", "area", "power", 1.0),
    ("radiant_exposure", "area", "energy", 1.0),
    ("irradiance", "duration", "radiant_exposure", 1.0),
    ("energy", "frequency", "power", 1.0),
    ("radiant_exposure", "frequency", "irradiance", 1.0),
    ("duration", "frequency", NUMBER, 1.0),
    ("length", "length", "area", 1e-6),
)
_RESULTS: dict[tuple[str, str, str], tuple[str, float]] = {
    ("temperature", "-", "temperature"): (TEMPERATURE_DIFFERENCE, 1.0),
    ("temperature", "-", TEMPERATURE_DIFFERENCE): ("temperature", 1.0),
    ("temperature", "+", TEMPERATURE_DIFFERENCE): ("temperature", 1.0),
    (TEMPERATURE_DIFFERENCE, "+", "temperature"): ("temperature", 1.0),
}
for _a, _b, _product, _factor in _PRODUCTS:
    _RESULTS[_a, "*", _b] = _RESULTS[_b, "*", _a] = (_product, _factor)
    _RESULTS[_product, "/", _a], _RESULTS[_product, "/", _b] = (_b, 1 / _factor), (_a, 1 / _factor)

_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}


def alike(first: str, second: str) -> bool:
    """Whether quantities of two kinds can be compared or added."""
    return first == second or {first, second} in (DIMENSIONLESS, {NUMBER, AS_WRITTEN})


def mismatch(first: str, second: str, verb: str = "compared with") -> BadValueError:
    """The error for two kinds that cannot meet, with its likeliest cure."""
    kinds = {first, second}
    if kinds == {"temperature", TEMPERATURE_DIFFERENCE}:
        cure = "write a temperature in °C and a difference in K"
    elif NUMBER in kinds:
        cure = "give the number its unit"
    else:
        cure = "use quantities of one kind, or limit the rule with when:"
    return BadValueError(f"{kind_in_words(first)} cannot be {verb} {kind_in_words(second)}; {cure}")


def check_alike(first: float, second: float) -> None:
    """Refuse two values whose kinds cannot meet. Zero is the one number that needs no unit."""
    if isinstance(first, Quantity) and isinstance(second, Quantity) and first.unit is second.unit:
        return
    a, b = kind_of(first), kind_of(second)
    if a != b and not (alike(a, b) or (a == NUMBER and first == 0) or (b == NUMBER and second == 0)):
        raise mismatch(a, b)


@cache
def result_kind(first: str, symbol: str, second: str) -> tuple[str, float]:
    """The kind that an operation gives, and the factor into its standard unit. Raises if there is none."""
    if known := _RESULTS.get((first, symbol, second)):
        return known
    if symbol in "+-" and alike(first, second):
        return (NUMBER if first != second and AS_WRITTEN not in (first, second) else first), 1.0
    if symbol == "**" and {first, second} <= DIMENSIONLESS:
        return NUMBER, 1.0
    if symbol == "/" and first == second:
        return NUMBER, 1.0
    if symbol == "*" and (first == NUMBER or (first == FRACTION and second != NUMBER)):
        return second, 1.0
    if symbol in ("*", "/") and second in DIMENSIONLESS:
        return first, 1.0
    verbs = {"+": "added to", "-": "reduced by", "*": "multiplied by", "/": "divided by", "**": "raised to"}
    raise mismatch(first, second, verbs[symbol])


def calculate(first: float, symbol: str, second: float) -> float | None:
    """Apply an operator to two values, and give the result its unit; None where it is not finite."""
    if not isinstance(first, Quantity) and not isinstance(second, Quantity):
        return _finite(first, symbol, second)
    a, b = kind_of(first), kind_of(second)
    if symbol in "+-":
        # A bare zero takes the other's kind.
        if a == NUMBER and first == 0:
            a = b
        elif b == NUMBER and second == 0:
            b = a
    kind, factor = result_kind(a, symbol, b)
    if (value := _finite(first, symbol, second, factor)) is None or kind == NUMBER:
        return value
    for operand in (first, second):
        if isinstance(operand, Quantity) and operand.unit.kind == kind:
            return Quantity(value, operand.unit)
    return Quantity(value, STANDARD[kind])


def _finite(first: float, symbol: str, second: float, factor: float = 1.0) -> float | None:
    try:
        value = _OPERATIONS[symbol](float(first), float(second)) * factor
    except (ArithmeticError, ValueError):
        return None
    return value if math.isfinite(value) else None


def in_unit_of(model: float, value: float) -> float:
    """The value with the unit of `model`, if that has one."""
    return Quantity(value, model.unit) if isinstance(model, Quantity) else value


equal: Callable[[float, float], bool] = math.isclose
"""Whether two numbers are the same but for rounding errors, which is to within one part in 10⁹."""

NUMBER_TESTS: dict[str, Callable[[float, float], bool]] = {
    "==": equal,
    "!=": lambda a, b: not equal(a, b),
    "<=": lambda a, b: a <= b or equal(a, b),
    ">=": lambda a, b: a >= b or equal(a, b),
    "<": lambda a, b: a < b and not equal(a, b),
    ">": lambda a, b: a > b and not equal(a, b),
}
