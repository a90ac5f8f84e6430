"""Instruments: their calibration, uncertainty budget and linearity data."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Self

from pydantic import model_validator

from optocheck.about import About
from optocheck.campaign.types import AnyQuantity, AnyRange, Days, LengthRange, MeasuredKind
from optocheck.errors import BadValueError, listed, quoted
from optocheck.reading.fields import (
    NUMBER_SCHEMA,
    Date,
    Evidence,
    Number,
    Parsed,
    Text,
    YesNo,
    choice,
    difference,
    number,
)
from optocheck.reading.numbers import split_number
from optocheck.reading.sections import Section
from optocheck.reading.tree import Key
from optocheck.reading.values import parse_number, parse_unit
from optocheck.units import FRACTION, Quantity, Unit, absolute, kind_in_words, kind_of

Spread = Annotated[Quantity, difference(zero=True)]
UnitName = Annotated[Unit, Parsed(parse_unit, {"type": "string"})]
Coverage = Annotated[
    float,
    number(
        lambda value: 0 < value < (1 if kind_of(value) == FRACTION else 20),
        "a factor such as 2, or a probability such as 95 %",
        percent=True,
    ),
]

# Each way to state a component: the entries that it needs, and those that it may have.
_FORMS = {
    "standard": ((), ("dof",)),
    "expanded": (("k",), ("dof",)),
    "half_width": (("distribution",), ("dof",)),
    "readings": (("unit",), ("of",)),
    "groups": (("unit",), ("of",)),
    "components": ((), ("coverage",)),
}


class _Converting(float):
    """A sensitivity that names its units."""

    units: tuple[Unit, Unit]


def _parse_sensitivity(text: str) -> float:
    written = split_number(text)
    if written is None or not written.unit:
        return parse_number(text)
    into, slash, per = written.unit.rpartition("/")
    if not slash:
        raise BadValueError(f"{quoted(text)} is not a sensitivity; write a factor, or one unit per another: 0.05 %/K")
    sensitivity = _Converting(parse_number(text.removesuffix(written.unit)))
    sensitivity.units = parse_unit(into), parse_unit(per)
    return sensitivity


class Component(Section):
    name: Annotated[Text, About("What this part of the uncertainty comes from.")]
    standard: Annotated[Spread | None, About("A standard uncertainty, in % or the instrument's unit.")] = None
    expanded: Annotated[Spread | None, About("An expanded uncertainty; needs `k`.")] = None
    k: Annotated[
        Annotated[float, number(lambda k: 0 < k < 20, "a factor such as 2, not a percentage")] | None,
        About("Its coverage factor."),
    ] = None
    half_width: Annotated[Spread | None, About("The half-width of a bound; needs `distribution`.")] = None
    distribution: Annotated[
        Annotated[str, choice("rectangular", "triangular", "arcsine", uniform="rectangular")] | None,
        About("The distribution within the bound."),
    ] = None
    readings: Annotated[list[Number] | None, About("Repeated readings; needs `unit`.")] = None
    groups: Annotated[list[list[Number]] | None, About("Several short series to pool; needs `unit`.")] = None
    unit: Annotated[UnitName | None, About("The unit of the readings or groups.")] = None
    of: Annotated[
        Annotated[str, choice("reading", "mean", single="reading")] | None,
        About("Whether the result is one reading (the default) or their mean."),
    ] = None
    components: Annotated[list["Component"] | None, About("A nested budget.")] = None
    coverage: Annotated[Coverage | None, About("A nested budget's own coverage; only the outer one applies.")] = None
    sensitivity: Annotated[
        float,
        Parsed(_parse_sensitivity, NUMBER_SCHEMA),
        About("The factor by which this part enters the result; for a part in another unit, such as 0.05 %/K."),
    ] = 1.0
    dof: Annotated[
        Annotated[float, number(lambda dof: dof >= 1, "1 or more")] | None,
        About("Degrees of freedom; infinite if not given."),
    ] = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.components and isinstance(self.sensitivity, _Converting):
            raise BadValueError("a group converts no unit; give each of its parts this sensitivity", "sensitivity")
        given = self.model_fields_set - {"name", "sensitivity"}
        forms = [form for form in _FORMS if form in given]
        if len(forms) != 1:
            raise BadValueError(
                f"the component has {listed(forms) or 'no value'}; give it one of {listed(_FORMS, 'or')}"
            )
        needed, allowed = _FORMS[forms[0]]
        for name in set(needed) - given:
            raise BadValueError(f"{forms[0]} needs {name}; add it")
        for name in sorted(given - {forms[0], *needed, *allowed}):
            raise BadValueError(f"this has no meaning beside {forms[0]}; remove it", name)
        if self.components == [] or self.groups == []:
            raise BadValueError("the list is empty; fill it, or remove the component", forms[0])
        if any(len(series) < 2 for series in self.series):
            raise BadValueError("a series needs two readings or more to show a scatter; add readings", forms[0])
        return self

    @property
    def series(self) -> list[list[float]]:
        return [self.readings] if self.readings is not None else self.groups or []

    @property
    def own_unit(self) -> Unit:
        stated = (value.unit for value in (self.standard, self.expanded, self.half_width) if value is not None)
        return self.unit or next(stated)

    @property
    def kind(self) -> str:
        return self.own_unit.kind

    def conversion(self, at: Quantity | None) -> tuple[Unit, Unit] | None:
        """The units that its sensitivity is in, one per the other. A bare one turns its own unit into that of `at`."""
        if isinstance(self.sensitivity, _Converting):
            return self.sensitivity.units
        is_foreign = at is not None and self.kind not in (FRACTION, at.unit.kind)
        return (
            (at.unit, self.own_unit)
            if at is not None and is_foreign and "sensitivity" in self.model_fields_set
            else None
        )


def _leaves(components: Sequence[Component], key: Key) -> Iterator[tuple[Key, Component]]:
    for index, component in enumerate(components):
        if component.components:
            yield from _leaves(component.components, (*key, "components", index))
        else:
            yield (*key, "components", index), component


class Budget(Section):
    at: Annotated[AnyQuantity | None, About("The reading that links relative and absolute parts.")] = None
    coverage: Annotated[Coverage, About("A fixed coverage factor, or a probability for Student's t.")] = 2.0
    components: Annotated[list[Component], About("The independent parts.")]


class Linearity(Section):
    unit: Annotated[UnitName, About("The unit of all the numbers here.")]
    origin: Annotated[Number | None, About("The reference at which the intercept is taken; 0 by default.")] = None
    reference: Annotated[list[Number], About("The true values.")]
    indicated: Annotated[list[Number], About("What the instrument showed for each.")]
    corrected: Annotated[YesNo, About("Whether the campaign's readings have the corrections applied.")] = False

    @model_validator(mode="after")
    def _enough_points(self) -> Self:
        if len(self.reference) != len(self.indicated):
            counts = f"{len(self.reference)} references and {len(self.indicated)} indications"
            raise BadValueError(f"there are {counts}; give one indication for each reference", "indicated")
        if len(self.reference) < 3 or len(set(map(self.unit.to_standard, self.reference))) < 2:
            raise BadValueError(
                "a line and its scatter need three points, not all at one reference; add some", "reference"
            )
        if len(set(map(self.unit.to_standard, self.indicated))) < 2:
            raise BadValueError("the indications are all equal, so they show no response; check them", "indicated")
        return self


class Calibration(Section):
    certificate: Annotated[Evidence | None, About("The calibration certificate's number.")] = None
    date: Annotated[Date | None, About("When the instrument was calibrated.")] = None
    due: Annotated[Date | None, About("The last day on which the calibration holds.")] = None
    traceable_to: Annotated[Evidence | None, About("The institute or standard that it is traceable to.")] = None


class Instrument(Section):
    id: Annotated[Text, About("The laboratory's name for the instrument.")]
    measures: Annotated[MeasuredKind, About("The kind of quantity that it measures.")]
    range: Annotated[AnyRange | None, About("The lowest and highest value that it measures.")] = None
    wavelengths: Annotated[LengthRange | None, About("The wavelengths that it is calibrated for.")] = None
    calibration: Annotated[Calibration | None, About("Its calibration.")] = None
    used: Annotated[Days | None, About("Its first and last day of use; the whole campaign by default.")] = None
    uncertainty: Annotated[
        Annotated[Quantity, difference(zero=False)] | None, About("Its expanded uncertainty (k = 2); or give `budget`.")
    ] = None
    budget: Annotated[Budget | None, About("Its uncertainty, part by part; or give `uncertainty`.")] = None
    linearity: Annotated[Linearity | None, About("Its indications against a reference.")] = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.budget and self.uncertainty is not None:
            raise BadValueError("the instrument has both an uncertainty and a budget; keep one", "uncertainty")
        if self.range:
            self._expect_own_kind(kind_of(self.range[0]), "range")
        if self.uncertainty is not None and kind_of(self.uncertainty) != FRACTION:
            self._expect_own_kind(kind_of(self.uncertainty), "uncertainty")
        if self.linearity:
            self._expect_own_kind(self.linearity.unit.kind, "linearity", "unit")
        if self.budget:
            self._check_budget(self.budget)
        return self

    def _expect_own_kind(self, kind: str, *key: str | int, cure: str = "") -> None:
        if kind != self.measures:
            own = kind_in_words(self.measures)
            raise BadValueError(
                f"this is {kind_in_words(kind)}, but the instrument measures {own}; state it as {own}{cure}", *key
            )

    def _check_budget(self, budget: Budget) -> None:
        if not budget.components:
            raise BadValueError("the budget has no components; list them, or remove the budget", "budget", "components")
        if budget.at is not None:
            self._expect_own_kind(kind_of(budget.at), "budget", "at")
        for key, component in _leaves(budget.components, ("budget",)):
            into, per = component.conversion(budget.at) or (component.own_unit, component.own_unit)
            if per.kind != component.kind:
                message = (
                    f"the part is {kind_in_words(component.kind)}, but this is per {per.symbol}; correct one of the two"
                )
                raise BadValueError(message, *key, "sensitivity")
            if into.kind != FRACTION:
                if "sensitivity" not in component.model_fields_set or budget.at is not None:
                    self._expect_own_kind(into.kind, *key, cure=", or give it a sensitivity")
                if budget.at is None or not absolute(budget.at):
                    message = (
                        "this part is absolute, and the budget has no reading to relate it to; add at: to the budget"
                    )
                    raise BadValueError(message, *key)
