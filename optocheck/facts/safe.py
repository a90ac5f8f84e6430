"""The safe value: the lowest of the bounds that the settings ask for."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Literal

import numpy as np

from optocheck.about import About
from optocheck.facts.curve import minimum_value
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.distributions import Array, normal_quantile
from optocheck.stats.line import Line, antilog
from optocheck.stats.probit import Fit
from optocheck.stats.proportions import wilson_limits
from optocheck.units import Quantity, RoundedDown

BoundName = Literal["factor", "probability", "upper_limit", "lowest_ignition"]


@frozen
class SafeBound:
    name: Annotated[BoundName, About("What sets it.")]
    value: Annotated[Quantity, About("The highest safe value that it allows.")]


@frozen
class Ignition:
    location: Annotated[str, About("Its row.")]
    stimulus: Annotated[Quantity, About("Its first stimulus, carried along the slopes to where the minimum is read.")]


@frozen
class Safe:
    factor: Annotated[float, About("The safety factor.")]
    value: Annotated[Quantity, About("The safe value.")]
    probability: Annotated[float, About("The curve's probability of ignition there.")]
    probability_upper: Annotated[float, About("Its upper limit.")]
    governed_by: Annotated[BoundName, About("The bound that gives the value.")]
    bounds: Annotated[list[SafeBound], About("Every bound that the settings ask for.")]
    lowest_ignition: Annotated[
        Ignition | None,
        About("The lowest shot that ignited, excluded or not.", absent="the rule set does not bound the value by it"),
    ]


def safe_facts(table: Table, fit: Fit, held: Array, settings: Settings) -> Safe | None:
    """The safe value of a curve; None if it does not rise, or lacks a limit that a bound needs."""
    line, unit = fit.line(held), table.stimuli[0].unit
    if (minimum := minimum_value(line, settings)) is None:
        return None
    base = _band_reaches(line, settings.minimum_at) if settings.safe_from == "lower_limit" else minimum
    values: dict[BoundName, float | None] = {"factor": base / settings.safety_factor if base else None}
    if settings.safe_probability:
        values["probability"] = antilog(line.log_at(normal_quantile(settings.safe_probability)))
    if settings.safe_probability_upper:
        values["upper_limit"] = _band_reaches(line, settings.safe_probability_upper)
    lowest = None
    if settings.lowest_ignition_factor and (lowest := lowest_ignition(table, slopes_of(fit), held)):
        values["lowest_ignition"] = lowest.stimulus / settings.lowest_ignition_factor
    bounds = [SafeBound(name, RoundedDown(value, unit)) for name, value in values.items() if value]
    if len(bounds) < len(values):
        return None
    governing = min(bounds, key=lambda bound: bound.value)
    _, probability, upper = line.band(governing.value)
    return Safe(settings.safety_factor, governing.value, probability, upper, governing.name, bounds, lowest)


def _band_reaches(line: Line, probability: float) -> float | None:
    """The stimulus at which the band's upper edge gives this probability."""
    limits = line.fieller(normal_quantile(probability))
    return antilog(limits[0]) if limits else None


def slopes_of(fit: Fit) -> list[float]:
    """The curve's slope in each stimulus, in probits per decade."""
    slopes: list[float] = (fit.coefficients[1:] / fit.scale).tolist()
    return slopes


def lowest_ignition(table: Table, slopes: Sequence[float], held: Array) -> Ignition | None:
    """The row with light that ignited lowest, once each is carried to the `held` logarithms of further stimuli."""
    if len(table.stimuli) == 1:
        (only,) = table.stimuli
        ignited = ((value, row) for row, value in enumerate(only.values) if value > 0 and table.ignitions[row])
        value, row = min(ignited, default=(0.0, 0))
        return Ignition(table.location(row), Quantity(value, only.unit)) if value else None
    stimuli = np.array([column.values for column in table.stimuli])
    rows = np.flatnonzero((np.array(table.ignitions) > 0) & (stimuli > 0).all(axis=0))
    if not len(rows):
        return None
    carried = stimuli[0, rows]
    if len(held):
        shifts = np.array(slopes[1:]) @ (np.log10(stimuli[1:, rows]) - held[:, None]) / slopes[0]
        carried = carried * 10.0 ** np.clip(shifts, -100, 100)
    lowest = int(carried.argmin())
    return Ignition(table.location(int(rows[lowest])), Quantity(carried.item(lowest), table.stimuli[0].unit))


def half_ignited_at(table: Table, slopes: Sequence[float], settings: Settings) -> Quantity | None:
    """The most that the minimum of other shots can be, by their lowest level at which half or more ignited.

    Where clearly more did, it is carried down along the campaign's slope, but not past a level at which fewer did.
    """
    counts = sorted((level[0], shots, ignited) for level, (shots, ignited) in table.counts().items())
    floor, shots, ignited, bounds = 0.0, 0, 0, list[float]()
    for value, own_shots, own_ignited, is_pooled in _pooled(counts, settings.range_finding_shots or 0):
        if 2 * own_ignited < own_shots:
            if bounds:
                break
            floor = value
            continue
        shots, ignited = shots + own_shots, ignited + own_ignited
        deviate = normal_quantile(max(wilson_limits(ignited, shots, settings.confidence)[0], 0.5))
        bounds.append(value * 10 ** (-deviate / slopes[0]) if slopes else value)
        if not is_pooled:
            break
    return Quantity(max(min(bounds), floor), table.stimuli[0].unit) if bounds else None


def _pooled(counts: Sequence[tuple[float, int, int]], few: float) -> Iterator[tuple[float, int, int, bool]]:
    """Rising levels, of which those with `few` shots are added up until they have more, and put at their highest."""
    shots = ignited = 0
    for value, own_shots, own_ignited in counts:
        if own_shots > few:
            yield value, own_shots, own_ignited, False
        elif value:
            shots, ignited = shots + own_shots, ignited + own_ignited
            if shots > few:
                yield value, shots, ignited, True
                shots = ignited = 0
