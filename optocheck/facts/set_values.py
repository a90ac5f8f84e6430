"""A log's readings, held against its column of set points."""

from collections.abc import Iterator
from math import isclose
from statistics import fmean

from optocheck.facts.column_values import quantities_in
from optocheck.patterns import lazy_pattern
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Table
from optocheck.units import FRACTION, KELVIN_STEP, OPTICAL_KINDS, Quantity, optional, standard

_BESIDE = 0.1
"""A bare set point within this share of its reading may be in the same unit."""
_DARK = lazy_pattern(
    r"^0([.,]0*)? ?[^\d\s]*$|\b(off|dark|zero|closed|control|aus|dunkel|null|kontrol\w*|wylaczon\w*)\b"
)


def light_above_setpoint(table: Table) -> Quantity | None:
    """The largest share by which a reading of light passes its set point."""
    if table.stimuli[0].unit.kind not in OPTICAL_KINDS:
        return None
    shares = [value / point - 1 for value, point in _highest_readings(table) if point > 0]
    return standard(max(shares), FRACTION) if shares else None


def warmth_above_setpoint(table: Table) -> Quantity | None:
    """The most by which a reading of temperature passes its set point."""
    if table.stimuli[0].unit.kind != "temperature":
        return None
    return optional(max((value - point for value, point in _highest_readings(table)), default=None), KELVIN_STEP)


def dark_reading(table: Table) -> Quantity | None:
    """The mean reading at a set point of no light, as a share of the lowest that ignited."""
    first = table.stimuli[0]
    if _header(table) is None or first.unit.kind not in OPTICAL_KINDS:
        return None
    labels = set(table.setpoints or ())
    if labels == set(map(str, range(len(labels)))):
        return None  # they only number the levels
    dark = {label for label in labels if _DARK.search(folded(label))}
    rows = list(zip(table.setpoints or (), first.values, table.ignitions, strict=True)) if dark else []
    readings = [value for label, value, _ in rows if label in dark]
    lowest = min((value for label, value, ignitions in rows if ignitions and value and label not in dark), default=None)
    return standard(fmean(readings) / lowest, FRACTION) if lowest else None


def _header(table: Table) -> str | None:
    headers = (column.header for column in table.reading.columns if column.role == "setpoint")
    return next(headers, None) if table.setpoints else None


def _highest_readings(table: Table) -> Iterator[tuple[float, Quantity]]:
    """Each set point that is a quantity of the stimulus's kind, after its highest reading that counts."""
    if (header := _header(table)) is None:
        return
    first, highest = table.stimuli[0], dict[str, float]()
    for row, (label, value) in enumerate(zip(table.setpoints or (), first.values, strict=True)):
        if not table.is_excluded(row):
            highest[label] = max(value, highest.get(label, value))
    found = _with_points(highest, header)
    if not found:
        # Bare set points are in the readings' unit if most lie beside their readings; others may be a dial's.
        symbol = table.reading.columns[0].unit
        found = _with_points(highest, f"setpoint [{symbol}]") if symbol else []
        if 2 * sum(isclose(value, point, rel_tol=_BESIDE) for value, point in found) <= len(found):
            return
    yield from ((value, point) for value, point in found if point.unit.kind == first.unit.kind)


def _with_points(readings: dict[str, float], header: str) -> list[tuple[float, Quantity]]:
    return [(value, point) for label, value in readings.items() for point in quantities_in(header, [label])]
