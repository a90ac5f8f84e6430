"""An uncertainty budget, flattened and combined."""

import math
from collections.abc import Iterator, Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.campaign.instruments import Budget, Component
from optocheck.frozen import frozen, mutable
from optocheck.stats.budget import DIVISORS, effective_dof, pooled_sd, small_sample_factor, student_factor
from optocheck.units import FRACTION, Quantity, absolute, kind_of, standard


@mutable
class Part:
    name: Annotated[str, About("The component's name, after those of the budgets that hold it.")]
    evaluation: Annotated[str, About("How its standard uncertainty was found.")]
    standard: Annotated[Quantity, About("Its relative contribution, sensitivity included.", FRACTION)]
    dof: Annotated[float | None, About("Its degrees of freedom.", absent="they are infinite")]
    share: Annotated[Quantity | None, About("Its share of the variance.", FRACTION, "the budget comes to zero")] = None
    cancelled: Annotated[bool, About("Whether its sensitivity is zero.")] = False
    from_readings: Annotated[bool, About("Whether it is the scatter of repeated readings.")] = False
    weight: Annotated[
        float | None, About("The size of its sensitivity.", absent="it only converts a unit, or it has none")
    ] = None
    single: Annotated[
        Quantity | None, About("What it would contribute for one reading.", FRACTION, "it is not that of a mean")
    ] = None
    own_scatter: Annotated[
        Quantity | None,
        About("The scatter of its readings over their mean.", FRACTION, "it has no readings that are all above zero"),
    ] = None
    between_groups: Annotated[
        Quantity | None,
        About("How far the highest mean of its groups lies above the lowest.", FRACTION, "it has no such groups"),
    ] = None
    k: Annotated[float | None, About("What its expanded uncertainty is divided by.", absent="it gives none")] = None


@frozen
class Combined:
    parts: list[Part]
    standard: float | None
    dof: float | None
    coverage_factor: float


def combine(budget: Budget, further: Sequence[Part], at: float | None, coverage: float) -> Combined:
    """A budget's parts and their sum at the reading `at`, for a coverage factor or probability."""
    fixed = kind_of(coverage) != FRACTION
    size = 1.0 if at is None else abs(absolute(at))
    parts = [*_flattened(budget.components, "", 1.0, budget, size or 1.0, fixed), *further]
    standards = [part.standard for part in parts]
    total = math.hypot(*standards)
    dof = effective_dof(standards, [part.dof for part in parts]) if total else None
    if total:
        for part in parts:
            part.share = standard((part.standard / total) ** 2, FRACTION)
    # A budget that comes to nothing shows no more than a coarse display; it is no evidence.
    return Combined(parts, total or None, dof, coverage if fixed else student_factor(coverage, dof))


def _flattened(
    components: Sequence[Component], path: str, weight: float, budget: Budget, at: float, fixed: bool
) -> Iterator[Part]:
    for component in components:
        name, sensitivity = path + component.name, min(weight * abs(component.sensitivity), 1e30)
        if component.components:
            yield from _flattened(component.components, f"{name} / ", sensitivity, budget, at, fixed)
            continue
        value, dof, evaluation = _type_a(component, fixed) if component.series else _type_b(component)
        factor = f", × {sensitivity:g}" if sensitivity != 1 else ""
        bare: float | None = sensitivity
        if conversion := component.conversion(budget.at):
            into, per = conversion
            of_groups = weight if weight != 1 else None
            bare = sensitivity * into.scale / per.scale if into.kind == per.kind else of_groups
            value, factor = value / per.scale * into.scale, f", × {sensitivity:g} {into.symbol}/{per.symbol}"
        is_relative = (conversion[0].kind if conversion else component.kind) == FRACTION
        relative = sensitivity * (value if is_relative else value / at)
        part = Part(name, evaluation + factor, standard(relative, FRACTION), dof)
        part.cancelled, part.from_readings = not sensitivity, bool(component.series)
        part.weight, part.k = bare, component.k
        if component.series and component.of == "mean":
            part.single = standard(relative * math.sqrt(min(map(len, component.series))), FRACTION)
        if component.series and not conversion and not is_relative:
            part.own_scatter, part.between_groups = _own_scatter(component), _between_groups(component)
        yield part


def _in_standard_unit(component: Component) -> list[list[Quantity]]:
    unit = component.unit
    assert unit is not None
    return [[standard(unit.to_standard(reading), unit.kind) for reading in one] for one in component.series]


def _own_scatter(component: Component) -> Quantity | None:
    series = _in_standard_unit(component)
    readings = [absolute(reading) for one in series for reading in one]
    return standard(pooled_sd(series)[0] * len(readings) / sum(readings), FRACTION) if min(readings) > 0 else None


def _between_groups(component: Component) -> Quantity | None:
    means = [sum(map(absolute, one)) / len(one) for one in _in_standard_unit(component)]
    return standard(max(means) / min(means) - 1, FRACTION) if len(means) > 1 and min(means) > 0 else None


def _type_b(component: Component) -> tuple[float, float | None, str]:
    """A component's standard uncertainty as it is stated, its degrees of freedom, and its evaluation in words."""
    if component.expanded is not None and component.k:
        return component.expanded / component.k, component.dof, f"type B, expanded with k = {component.k:g}"
    if component.half_width is not None and component.distribution:
        value = component.half_width / DIVISORS[component.distribution]
        return value, component.dof, f"type B, {component.distribution}"
    return component.standard or 0.0, component.dof, "as given"


def _type_a(component: Component, fixed_coverage: bool) -> tuple[float, float | None, str]:
    """The same from the scatter of its series of readings."""
    series = _in_standard_unit(component)
    value, dof = pooled_sd(series)
    shortest = min(map(len, series))
    evaluation = f"type A, {len(series)} pooled series" if len(series) > 1 else f"type A, {shortest} readings"
    if component.of == "mean":
        value, evaluation = value / math.sqrt(shortest), f"{evaluation}, of the mean"
    # Student's t already allows for a small sample.
    if fixed_coverage and (factor := small_sample_factor(shortest)) != 1:
        value, evaluation = value * factor, f"{evaluation}, small-sample factor {factor:g}"
    return value, dof, evaluation
