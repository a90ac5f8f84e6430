"""Quantities and the closed table of units. A quantity's number is always in its standard unit."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Any, Self

from optocheck.frozen import frozen

NUMBER = "number"
FRACTION = "fraction"
TEMPERATURE_DIFFERENCE = "temperature_difference"
AS_WRITTEN = "stimulus"
"""The kind of a stimulus that is none of ours, such as a dose."""

ABSOLUTE_ZERO = -273.15
OPTICAL_KINDS = ("power", "energy", "irradiance", "radiant_exposure")


@frozen
class Unit:
    """A unit, with the scale and offset that take its numbers to the standard unit of its kind."""

    symbol: str
    kind: str
    scale: float = 1.0
    offset: float = 0.0

    @property
    def is_decibel(self) -> bool:
        return self.symbol == "dBm"

    def to_standard(self, number: float) -> float:
        """Convert a number in this unit to the standard one."""
        value = 10.0 ** min(number / 10, 99) if self.is_decibel else number * self.scale + self.offset
        # Twelve digits make 0.122 W and 122 mW the same float, and so the same level.
        return float(f"{value:.12g}")

    def from_standard(self, value: float) -> float:
        """Convert a value in the standard unit to this one. It does not serve for dBm."""
        return (value - self.offset) / self.scale


_POWER = {"mW": 1.0, "W": 1e3, "kW": 1e6, "µW": 1e-3, "nW": 1e-6, "megaW": 1e9, "GW": 1e12, "TW": 1e15}
_ENERGY = {"mJ": 1.0, "J": 1e3, "kJ": 1e6, "µJ": 1e-3, "nJ": 1e-6, "pJ": 1e-9, "megaJ": 1e9}
_AREA = {"mm²": 1.0, "cm²": 1e2, "m²": 1e6, "µm²": 1e-6}


def _per_area(scales: dict[str, float]) -> dict[str, float]:
    return {f"{top}/{area}": scale / size for top, scale in scales.items() for area, size in _AREA.items()}


# The first unit of each kind is its standard one.
_SCALES: dict[str, dict[str, float]] = {
    "power": {**_POWER, "dBm": 1.0},
    "energy": _ENERGY,
    "irradiance": _per_area(_POWER),
    "radiant_exposure": _per_area(_ENERGY),
    "area": _AREA,
    "length": {"µm": 1.0, "nm": 1e-3, "mm": 1e3, "cm": 1e4, "m": 1e6},
    "duration": {"s": 1.0, "ms": 1e-3, "µs": 1e-6, "ns": 1e-9, "ps": 1e-12, "fs": 1e-15, "min": 60.0, "h": 3600.0},
    "frequency": {"Hz": 1.0, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9},
    "temperature": {"°C": 1.0},
    "pressure": {"kPa": 1.0, "Pa": 1e-3, "hPa": 0.1, "MPa": 1e3, "mbar": 0.1, "bar": 100.0, "atm": 101.325},
    "volume": {"µl": 1.0, "ml": 1e3, "l": 1e6, "mm³": 1.0, "cm³": 1e3, "dm³": 1e6},
    "heating_rate": {"K/min": 1.0, "°C/min": 1.0, "K/s": 60.0},
    "mass_concentration": {"g/m³": 1.0, "mg/m³": 1e-3, "kg/m³": 1e3},
    FRACTION: {"%": 0.01, "ppm": 1e-6},
}

UNITS = {symbol: Unit(symbol, kind, scale) for kind, scales in _SCALES.items() for symbol, scale in scales.items()}
UNITS["K"] = Unit("K", "temperature", offset=ABSOLUTE_ZERO)
KELVIN_AS_CELSIUS = Unit("°C", "temperature", offset=-ABSOLUTE_ZERO)
"""The unit of a temperature while it is fitted: its number is in kelvin, and it is shown in °C."""
KELVIN_STEP = Unit("K", TEMPERATURE_DIFFERENCE)

STANDARD = {kind: UNITS[next(iter(scales))] for kind, scales in _SCALES.items()}
STANDARD[TEMPERATURE_DIFFERENCE] = KELVIN_STEP
MEASURED_KINDS = tuple(kind for kind in _SCALES if kind != FRACTION)

_ALIASES = {
    "c": "°C",
    "degc": "°C",
    "oc": "°C",
    "sec": "s",
    "vol%": "%",
    "vol.-%": "%",
    "vol-%": "%",
    "vol.%": "%",
    "%vol": "%",
    "%v/v": "%",
    "%rh": "%",
}


_PER_AREA = re.compile(r"^(\w*?[wj])[·⋅*.×]?([cmu]?m)-2$")
"""As in J cm-2."""


def _folded(symbol: str) -> str:
    text = unicodedata.normalize("NFKC", symbol).casefold().replace("μ", "u")
    text = text.replace(" ", "").replace("^", "").replace("**", "").replace("−", "-")
    text = text.replace("megawatts", "megaw").replace("megawatt", "megaw").replace("megajoule", "megaj")
    return _PER_AREA.sub(r"\1/\g<2>2", text)


_BY_FOLDED = {_folded(symbol): unit for symbol, unit in UNITS.items()}
_BY_FOLDED |= {alias: UNITS[symbol] for alias, symbol in _ALIASES.items()}


def is_ambiguous(symbol: str) -> bool:
    """Whether a symbol could mean mega or milli: capitals in a header turn one into the other."""
    return symbol.startswith(("MW", "Mw", "MJ", "Mj", "mHz", "mPa"))


@lru_cache(maxsize=1024)
def find_unit(symbol: str) -> Unit | None:
    """The unit that a symbol means, however it is spelt; None if it is unknown or ambiguous."""
    if is_ambiguous(symbol):
        return None
    return UNITS.get(symbol) or _BY_FOLDED.get(_folded(symbol))


def symbols_of(kind: str | None) -> list[str]:
    """The symbols of one kind's units, or of all units."""
    return [symbol for symbol, unit in UNITS.items() if kind in (None, unit.kind)]


class Quantity(float):
    """A number in its standard unit, which remembers its kind and the unit to show it in."""

    __slots__ = ("unit",)
    unit: Unit

    def __new__(cls, value: float, unit: Unit) -> Self:
        self = float.__new__(cls, value)
        self.unit = unit
        return self

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        """In a record's schema it is a plain number."""
        return handler(float)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (float(self), self.unit)


class RoundedDown(Quantity):
    """A safe value or an upper limit: wherever it is shown, it is rounded down."""

    __slots__ = ()


class RoundedUp(Quantity):
    """A lower limit: wherever it is shown, it is rounded up."""

    __slots__ = ()


def standard(value: float, kind: str) -> Quantity:
    """A quantity that is shown in its kind's standard unit."""
    return Quantity(value, STANDARD[kind])


def optional(value: float | None, unit: Unit) -> Quantity | None:
    """A quantity, or None if there is no value."""
    return None if value is None else Quantity(value, unit)


def absolute(value: float) -> float:
    """The number on a scale that starts at nothing, where ratios have a meaning: a temperature in kelvin."""
    unit = getattr(value, "unit", None)
    in_celsius = unit is not None and unit.kind == "temperature" and unit == STANDARD["temperature"]
    return float(f"{value - ABSOLUTE_ZERO:.12g}") if in_celsius else value


def kind_of(value: float) -> str:
    """A quantity's kind; `NUMBER` for a plain number."""
    return value.unit.kind if isinstance(value, Quantity) else NUMBER


def standard_symbol(value: object) -> str | None:
    """The unit in which a record states this value; a fraction has none."""
    if not isinstance(value, Quantity) or value.unit.kind == FRACTION:
        return None
    return STANDARD.get(value.unit.kind, value.unit).symbol or None


def kind_in_words(kind: str) -> str:
    """A kind as messages name it."""
    return {NUMBER: "a plain number", FRACTION: "a percentage"}.get(kind, kind.replace("_", " "))


def spot_area(diameter: float) -> float:
    """The area in mm² of a circle whose diameter is in µm."""
    return math.pi / 4 * (diameter / 1000) ** 2


def spot_diameter(area: float) -> float:
    """The diameter in µm of a circle whose area is in mm²."""
    return 2000 * math.sqrt(area / math.pi)
