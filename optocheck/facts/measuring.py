"""The instruments in use: how well, and on which days, they measured the levels that decide the result."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date, timedelta
from itertools import islice
from typing import Annotated

from optocheck.about import About
from optocheck.campaign.conditions import Dates
from optocheck.campaign.instruments import Instrument
from optocheck.facts.budgets import combine
from optocheck.facts.instruments import STATED_COVERAGE_FACTOR, Accuracy, InstrumentFacts, ReadingError
from optocheck.facts.linearity import linearity_facts, rises_to_ends
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.units import FRACTION, KELVIN_STEP, OPTICAL_KINDS, Quantity, absolute, kind_of, standard

_MOST_DAYS = 40
_SATURDAY = 5

Point = tuple[Quantity, Quantity]
"""A reference value, and what the instrument showed."""


@frozen
class Measured:
    """The decisive values of one stimulus, each with the days on which it was fired, if its log has dates."""

    name: str
    kind: str
    days: Mapping[Quantity, Collection[date]]
    is_stimulus: bool = True
    """False for the temperature of an auto-ignition test."""


@frozen
class MeterGap:
    stimulus: Annotated[str, About("The stimulus.")]
    days: Annotated[list[date], About("The first days with shots on which no instrument for it was in use.")]


def add_use(
    facts: InstrumentFacts, stated: Instrument, dates: Dates | None, measured: Sequence[Measured], settings: Settings
) -> None:
    """Set the instrument's days of use, and its accuracy at the levels within its range."""
    facts.used = stated.used
    facts.first_day, facts.last_day = stated.used or ((dates.start, dates.end) if dates else (None, None))
    own = [one for one in measured if one.kind == facts.measures]
    readings = sorted(value for one in own for value in one.days if is_within(value, facts.range))
    facts.levels = (readings[0], readings[-1]) if readings else None
    if measured:
        facts.measures_stimulus = bool(readings) and any(one.is_stimulus for one in own)
    else:
        facts.measures_stimulus = facts.measures in (*OPTICAL_KINDS, "duration")
    # Absolute parts weigh most at the lowest level, and a straight line is least certain at an end.
    ends: Sequence[Quantity | None] = facts.levels or [_own_reading(facts)]
    accuracies = [accuracy_at(stated, reading, settings) for reading in dict.fromkeys(ends)]
    if all(accuracies):
        facts.worst = max(filter(None, accuracies), key=lambda accuracy: accuracy.expanded)
    if facts.linearity:
        pairs = zip(facts.linearity.reference, facts.linearity.indicated, strict=True)
        points = sorted(point for point in pairs if absolute(point[0]))
        in_range = [point for point in points if is_within(point[0], facts.range)]
        near = _near_readings(points, readings)
        facts.worst_error, facts.rises = _worst_error(stated, near, settings), rises_to_ends(near)
        facts.worst_error_in_range = _worst_error(stated, in_range, settings)


def _own_reading(facts: InstrumentFacts) -> Quantity | None:
    """Where an instrument without levels is judged: at its budget's reading, or amid the data that correct it."""
    if facts.budget:
        return facts.budget.at
    if not facts.linearity or not facts.linearity.corrected:
        return None
    reference = facts.linearity.reference
    return Quantity(sum(reference) / len(reference), reference[0].unit)


def is_within(value: float | None, span: tuple[Quantity, Quantity] | None) -> bool:
    """Whether a value lies in a span. What is not stated counts as within: the rule on the range finds it missing."""
    return value is None or span is None or span[0] <= value <= span[1]


def accuracy_at(stated: Instrument, at: Quantity | None, settings: Settings) -> Accuracy | None:
    """The instrument's uncertainty at a reading, if its entries give one."""
    if stated.budget is None:
        return _stated_accuracy(stated, at)
    further = linearity_facts(stated.linearity, at)[1] if stated.linearity else []
    if further is None:
        return None
    as_stated = combine(stated.budget, further, at, stated.budget.coverage)
    by_student = combine(stated.budget, further, at, standard(settings.confidence, FRACTION))
    if not as_stated.standard or not by_student.standard:
        return None
    # A laboratory that expands further than asked is not held to its own higher figure.
    options = [
        (as_stated, min(as_stated.coverage_factor, STATED_COVERAGE_FACTOR)),
        (by_student, by_student.coverage_factor),
    ]
    combined, factor = max(options, key=lambda option: (option[0].standard or 0.0) * option[1])
    expanded = standard((combined.standard or 0.0) * factor, FRACTION)
    return Accuracy(at, expanded, factor, max(combined.parts, key=lambda part: part.standard))


def _stated_accuracy(stated: Instrument, at: Quantity | None) -> Accuracy | None:
    """The uncertainty as it is stated, unless the line that corrects the readings is less certain than that."""
    uncertainty, size = stated.uncertainty, 0.0 if at is None else abs(absolute(at))
    if uncertainty is None or not (size or kind_of(uncertainty) == FRACTION):
        return None
    if kind_of(uncertainty) == FRACTION:
        accuracy = Accuracy(None, uncertainty, STATED_COVERAGE_FACTOR, None)
    else:
        accuracy = Accuracy(at, standard(uncertainty / size, FRACTION), STATED_COVERAGE_FACTOR, None)
    parts = linearity_facts(stated.linearity, at)[1] if stated.linearity and stated.linearity.corrected else []
    if parts is None:
        return None
    of_line = [
        Accuracy(at, standard(STATED_COVERAGE_FACTOR * part.standard, FRACTION), STATED_COVERAGE_FACTOR, None)
        for part in parts
    ]
    return max([accuracy, *of_line], key=lambda one: one.expanded)


def _near_readings(points: Sequence[Point], readings: Sequence[float]) -> Sequence[Point]:
    """The log holds what the instrument showed, which may be far from the reference, so either may be near."""
    if not readings:
        return points
    spans = [_points_around(sorted(points, key=lambda point: point[side]), side, readings) for side in (0, 1)]
    return list(dict.fromkeys(spans[0] + spans[1]))


def _worst_error(stated: Instrument, points: Sequence[Point], settings: Settings) -> ReadingError | None:
    errors = []
    for reference, indicated in points:
        if (accuracy := accuracy_at(stated, reference, settings)) is None:
            return None
        unit = KELVIN_STEP if reference.unit.kind == "temperature" else reference.unit
        error, allowed = abs(indicated - reference), accuracy.expanded * abs(absolute(reference))
        errors.append(ReadingError(reference, indicated, Quantity(error, unit), Quantity(allowed, unit)))
    return max(errors, key=lambda one: one.error / one.allowed, default=None)


def _points_around(points: Sequence[Point], side: int, readings: Sequence[float]) -> list[Point]:
    """The points within the readings, and the nearest beyond each end."""
    values = [point[side] for point in points]
    return list(points[max(bisect_right(values, readings[0]) - 1, 0) : bisect_left(values, readings[-1]) + 1])


def meter_gaps(
    instruments: Sequence[InstrumentFacts], measured: Sequence[Measured], dates: Dates | None, wavelength: float | None
) -> list[MeterGap] | None:
    """For each stimulus, the days on which no instrument that suits a level was in use; None if they are unknown."""
    gaps = []
    for one in measured:
        meters = [meter for meter in instruments if meter.measures == one.kind]
        if one.kind in OPTICAL_KINDS:
            meters = [meter for meter in meters if is_within(wavelength, meter.wavelengths)]
        days: set[date] = set()
        for spans, fired in _by_meters(one, meters).items():
            if not fired and not (dates and dates.start and dates.end):
                return None
            days.update(_days_without_meter(spans, fired, dates))
        if days:
            gaps.append(MeterGap(one.name, sorted(days)[:_MOST_DAYS]))
    return gaps


Spans = tuple[tuple[date, date], ...]


def _by_meters(one: Measured, meters: Sequence[InstrumentFacts]) -> dict[Spans, set[date]]:
    """The days with shots, by the days of use of the instruments that suit their levels."""
    found: dict[Spans, set[date]] = {}
    for value, days in one.days.items():
        suited = [meter for meter in meters if is_within(value, meter.range)]
        if suited:
            spans = tuple((meter.first_day or date.min, meter.last_day or date.max) for meter in suited)
            found.setdefault(spans, set()).update(days)
    return found


def _days_without_meter(spans: Spans, fired: Collection[date], dates: Dates | None) -> list[date]:
    if fired or not (dates and dates.start and dates.end):
        return [day for day in fired if not any(first <= day <= last for first, last in spans)]
    days = list(islice(_days_outside(spans, dates.start, dates.end), 2 * _MOST_DAYS))
    # A campaign that ran only over a weekend has its shots on that.
    only_weekend = (dates.end - dates.start).days < 2 and min(dates.start.weekday(), dates.end.weekday()) >= _SATURDAY
    return [day for day in days if only_weekend or day.weekday() < _SATURDAY]


def _days_outside(spans: Spans, day: date, end: date) -> Iterator[date]:
    while True:
        covered_to = max((last for first, last in spans if first <= day <= last), default=None)
        if covered_to is None:
            yield day
        if (covered_to or day) >= end:
            return
        day = (covered_to or day) + timedelta(1)
