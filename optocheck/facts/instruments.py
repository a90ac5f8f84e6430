"""The facts of each instrument, and of each stimulus with the instruments that measure it."""

import math
import re
from collections.abc import Sequence
from dataclasses import field
from datetime import date as day
from typing import Annotated

from optocheck.about import About
from optocheck.campaign.instruments import Instrument
from optocheck.campaign.types import MeasuredKind
from optocheck.facts.budgets import Part, combine
from optocheck.facts.linearity import LinearityFacts, Rise, linearity_facts
from optocheck.frozen import frozen, mutable
from optocheck.reading.fields import choice
from optocheck.reading.tables.model import StimulusColumn
from optocheck.units import (
    AS_WRITTEN,
    FRACTION,
    MEASURED_KINDS,
    OPTICAL_KINDS,
    Quantity,
    absolute,
    kind_of,
    optional,
    standard,
)

STATED_COVERAGE_FACTOR = 2.0
"""What `uncertainty` means in a campaign file."""
_NO_UNCERTAINTY = "the instrument has neither an uncertainty in % nor a budget that comes to more than zero"
_NO_UNCERTAINTY_IN_USE = "the instrument has no uncertainty that applies to the levels"
_NO_DAYS = "the campaign gives neither its dates nor the instrument's days of use"
_NO_READING = "it needs a budget with `at`"

StimulusKind = Annotated[str, choice(*MEASURED_KINDS, AS_WRITTEN)]


@frozen
class CalibrationFacts:
    certificate: Annotated[str | None, About("The certificate's number.")] = None
    date: Annotated[day | None, About("When the instrument was calibrated.", called="the day of calibration")] = None
    due: Annotated[
        day | None, About("The last day on which the calibration holds.", called="the certificate's due date")
    ] = None
    traceable_to: Annotated[
        str | None, About("What it is traceable to.", called="the institute that it is traceable to")
    ] = None
    numbered: Annotated[bool, About("Whether the certificate's entry has a digit, and no word in small letters.")] = (
        False
    )
    circular: Annotated[
        bool, About("Whether it goes back only to listed instruments, which go back to each other.")
    ] = False


@frozen
class BudgetFacts:
    at: Annotated[Quantity | None, About("The reading that the budget is for.")]
    coverage: Annotated[float, About("The coverage factor or probability asked for.")]


@frozen
class Accuracy:
    at: Annotated[Quantity | None, About("The level.", absent="the uncertainty is the same share at any level")]
    expanded: Annotated[Quantity, About("The uncertainty, expanded for its degrees of freedom.", FRACTION)]
    coverage_factor: Annotated[float, About("The factor that this takes.")]
    largest_part: Annotated[Part | None, About("The part to improve first.", absent="it needs a budget")]


@frozen
class ReadingError:
    reference: Annotated[Quantity, About("The true value.")]
    indicated: Annotated[Quantity, About("What the instrument showed.")]
    error: Annotated[Quantity, About("The size of their difference.")]
    allowed: Annotated[Quantity, About("The instrument's expanded uncertainty there.")]


@frozen
class LoggedUse:
    levels: Annotated[tuple[Quantity, Quantity], About("The lowest and highest decisive value of those rows.")]
    days: Annotated[tuple[day, day] | None, About("Their first and last day.", absent="the log has no dates")]


@mutable
class InstrumentFacts:
    id: Annotated[str, About("The instrument's name; a finding's subject.")]
    location: Annotated[str, About("Where the campaign lists it.")]
    measures: Annotated[MeasuredKind, About("The kind of quantity that it measures.")]
    range: Annotated[
        tuple[Quantity, Quantity] | None,
        About("The lowest and highest value that it measures.", called="the instrument's range"),
    ]
    wavelengths: Annotated[
        tuple[Quantity, Quantity] | None,
        About("The wavelengths that it covers.", "length", called="the instrument's wavelengths"),
    ]
    calibration: Annotated[CalibrationFacts, About("Its calibration.")]
    uncertainty: Annotated[Quantity | None, About("The expanded uncertainty, if it is stated rather than budgeted.")]
    budget: Annotated[BudgetFacts | None, About("Its budget's frame.")] = None
    standard: Annotated[Quantity | None, About("Its relative standard uncertainty.", FRACTION, _NO_UNCERTAINTY)] = None
    expanded: Annotated[Quantity | None, About("Its relative expanded uncertainty.", FRACTION, _NO_UNCERTAINTY)] = None
    standard_absolute: Annotated[
        Quantity | None, About("The standard uncertainty in its unit.", absent=_NO_READING)
    ] = None
    expanded_absolute: Annotated[
        Quantity | None, About("The expanded uncertainty in its unit.", absent=_NO_READING)
    ] = None
    coverage_factor: Annotated[float | None, About("k, from standard to expanded.", absent=_NO_UNCERTAINTY)] = None
    dof: Annotated[float | None, About("The effective degrees of freedom.", absent="they are infinite")] = None
    components: Annotated[list[Part], About("The budget's parts, flattened.")] = field(default_factory=list)
    largest_part: Annotated[Part | None, About("The one to improve first.", absent="it needs a budget")] = None
    linearity: Annotated[LinearityFacts | None, About("Its straight line and corrections.")] = None
    used: Annotated[tuple[day, day] | None, About("Its days of use, if the campaign gives them.")] = None
    first_day: Annotated[
        day | None, About("Its first day of use, or the campaign's.", absent=_NO_DAYS, called="the first day of use")
    ] = None
    last_day: Annotated[
        day | None, About("Its last day of use, or the campaign's.", absent=_NO_DAYS, called="the last day of use")
    ] = None
    measures_stimulus: Annotated[
        bool, About("Whether it measures a decisive level of the shots; with no data at all, light or a duration.")
    ] = False
    levels: Annotated[
        tuple[Quantity, Quantity] | None,
        About("The lowest and highest decisive value that it measures.", absent="it measures none"),
    ] = None
    worst: Annotated[
        Accuracy | None,
        About(
            "Its uncertainty at the decisive level where that is largest.",
            absent=_NO_UNCERTAINTY_IN_USE,
            called="the instrument's uncertainty",
        ),
    ] = None
    worst_error: Annotated[
        ReadingError | None,
        About(
            "The point of its linearity data, among those around the levels, that is farthest beyond its uncertainty.",
            absent="it needs linearity data and an uncertainty",
        ),
    ] = None
    worst_error_in_range: Annotated[
        ReadingError | None,
        About("The same among all points within its range.", absent="it needs linearity data and an uncertainty"),
    ] = None
    rises: Annotated[
        list[Rise] | None,
        About("Its gain around the levels, from each point to either end.", absent="it needs linearity data"),
    ] = None
    logged: Annotated[LoggedUse | None, About("The rows that name it.", absent="no column of the log names it")] = None

    @property
    def label(self) -> str:
        return self.id


@mutable
class Stimulus:
    name: Annotated[str, About("The stimulus's role or header; a finding's subject.")]
    location: Annotated[str, About("The table's header.")]
    kind: Annotated[
        StimulusKind,
        About("Its kind of quantity; `stimulus` if it is taken as written.", called="the curve's quantity"),
    ]
    optical: Annotated[
        bool,
        About("Whether it is a power, energy, irradiance or radiant exposure.", called="whether the stimulus is light"),
    ]
    values: Annotated[list[Quantity], About("The values tested, rising.")]
    decisive: Annotated[
        list[Quantity],
        About("Those of the decisive levels; all of them if there is none.", called="the decisive levels"),
    ]
    tested: Annotated[tuple[Quantity, Quantity], About("The lowest and the highest of them.")]
    middle: Annotated[Quantity, About("The middle of that range, on a logarithmic scale.")]
    at: Annotated[Quantity | None, About("Where a further stimulus is held.", absent="the first stimulus is not held")]
    meters: Annotated[
        list[InstrumentFacts] | None,
        About("The instruments that measure it.", absent="no instrument measures the stimulus"),
    ]
    uncertainty: Annotated[
        Quantity | None,
        About(
            "The largest expanded uncertainty of those.",
            FRACTION,
            "it needs a meter for the stimulus, with its uncertainty",
        ),
    ]
    uncertainty_in_use: Annotated[
        Quantity | None,
        About("The same, of the meters whose range has a decisive level.", FRACTION, "none is known for them"),
    ] = None

    @property
    def label(self) -> str:
        return self.name


def _is_number(certificate: str) -> bool:
    """Whether it is such as "Certificate no. C-2291", and not such as "C-2291 valid until May"."""
    words = [word for word in re.findall(r"\w+", certificate) if word not in ("cert", "certificate", "number")]
    has_words = any(word.isalpha() and word.islower() and len(word) > 3 for word in words)
    return any(map(str.isdecimal, certificate)) and not has_words


def _is_circular(stated: Instrument, listed: Sequence[Instrument]) -> bool:
    source_of = {
        one.id.casefold(): (one.calibration.traceable_to or "").casefold() for one in listed if one.calibration
    }
    link, passed = stated.id.casefold(), set()
    while link in source_of and link not in passed:
        passed.add(link)
        link = source_of[link]
    return link in passed


def instrument_facts(stated: Instrument, location: str, listed: Sequence[Instrument]) -> InstrumentFacts:
    """An instrument's facts, with its uncertainty as it is budgeted or stated."""
    calibration = CalibrationFacts()
    if given := stated.calibration:
        numbered = _is_number(given.certificate or "")
        calibration = CalibrationFacts(**vars(given), numbered=numbered, circular=_is_circular(stated, listed))
    facts = InstrumentFacts(
        stated.id, location, stated.measures, stated.range, stated.wavelengths, calibration, stated.uncertainty
    )
    at = stated.budget.at if stated.budget else None
    further: list[Part] | None = []
    if stated.linearity:
        facts.linearity, further = linearity_facts(stated.linearity, at)
    relative = in_its_unit = None
    if stated.budget:
        combined = combine(stated.budget, further or [], at, stated.budget.coverage)
        facts.budget = BudgetFacts(at, stated.budget.coverage)
        facts.components, facts.dof, facts.coverage_factor = combined.parts, combined.dof, combined.coverage_factor
        facts.largest_part = max(combined.parts, key=lambda part: part.standard)
        relative = combined.standard if further is not None else None
        in_its_unit = relative * abs(absolute(at)) if relative and at is not None else None
    elif stated.uncertainty is not None:
        facts.coverage_factor = STATED_COVERAGE_FACTOR
        value = stated.uncertainty / STATED_COVERAGE_FACTOR
        relative, in_its_unit = (value, None) if kind_of(stated.uncertainty) == FRACTION else (None, value)
    if relative and facts.coverage_factor:
        facts.standard = standard(relative, FRACTION)
        facts.expanded = standard(relative * facts.coverage_factor, FRACTION)
    if in_its_unit and facts.coverage_factor:
        facts.standard_absolute = standard(in_its_unit, stated.measures)
        facts.expanded_absolute = standard(in_its_unit * facts.coverage_factor, stated.measures)
    return facts


def stimulus_facts(
    column: StimulusColumn,
    location: str,
    tested: Sequence[float],
    at: float | None,
    instruments: Sequence[InstrumentFacts],
) -> Stimulus:
    """A stimulus's tested values and its meters. `at` is where a further stimulus is held."""
    unit = column.unit
    values = [Quantity(value, unit) for value in sorted(set(tested))]
    meters = [instrument for instrument in instruments if instrument.measures == unit.kind]
    known = [meter.expanded for meter in meters if meter.expanded is not None]
    return Stimulus(
        name=column.name,
        location=location,
        kind=unit.kind,
        optical=unit.kind in OPTICAL_KINDS,
        values=values,
        decisive=list(values),
        tested=(values[0], values[-1]),
        middle=Quantity(math.sqrt(values[0] * values[-1]), unit),
        at=optional(at, unit),
        meters=meters or None,
        uncertainty=max(known) if known and len(known) == len(meters) else None,
    )
