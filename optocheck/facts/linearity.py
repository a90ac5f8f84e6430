"""The facts of a detector's non-linearity."""

from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter
from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.campaign.instruments import Linearity
from optocheck.facts.budgets import Part
from optocheck.frozen import frozen
from optocheck.stats.linearity import end_point_deviations, fit_straight_line
from optocheck.units import FRACTION, STANDARD, Quantity, absolute, standard


@frozen
class Rise:
    low: Annotated[Quantity, About("The reference at its start.")]
    high: Annotated[Quantity, About("The one at its end.")]
    span: Annotated[Quantity, About("How much higher that is.", FRACTION)]
    gain: Annotated[float, About("How far the indication rises, over how far the reference does.")]


@frozen
class LinearityFacts:
    corrected: Annotated[bool, About("Whether the campaign's readings have the corrections applied.")]
    origin: Annotated[Quantity, About("The reference at which the intercept is taken.")]
    reference: Annotated[list[Quantity], About("The true values.")]
    indicated: Annotated[list[Quantity], About("What the instrument showed.")]
    slope: Annotated[float, About("The line's gain, η.")]
    intercept: Annotated[Quantity, About("The line at the origin.")]
    slope_u: Annotated[float, About("The slope's standard uncertainty.")]
    intercept_u: Annotated[Quantity, About("The intercept's standard uncertainty.")]
    correlation: Annotated[float, About("The correlation of the two.")]
    residual_sd: Annotated[Quantity, About("The scatter about the line.")]
    corrections: Annotated[list[Quantity], About("The line less the indication, at each point.")]
    line_u: Annotated[list[Quantity], About("The line's standard uncertainty at each point.")]
    end_point_deviations: Annotated[list[Quantity], About("Each indication less the line through the end points.")]
    largest_relative_correction: Annotated[
        Quantity | None,
        About("The largest correction over its indication, zero points aside.", FRACTION, "every point is at zero"),
    ]


def rises_to_ends(points: Sequence[tuple[Quantity, Quantity]]) -> list[Rise]:
    """From the lowest reference to each other, and from each to the highest. Repeated readings count by their mean."""
    by_reference = [(x, float(np.mean([y for _, y in own]))) for x, own in groupby(sorted(points), key=itemgetter(0))]
    pairs = [(by_reference[0], one) for one in by_reference[1:]] + [
        (one, by_reference[-1]) for one in by_reference[1:-1]
    ]
    return [
        Rise(low, high, standard(absolute(high) / absolute(low) - 1, FRACTION), (top - bottom) / (high - low))
        for (low, bottom), (high, top) in pairs
    ]


def linearity_facts(stated: Linearity, at: float | None) -> tuple[LinearityFacts, list[Part] | None]:
    """Fit the detector's line, and find the parts that it adds to a budget at `at`.

    The parts are None if the line is too flat to say.
    """
    unit = STANDARD[stated.unit.kind]
    reference = [stated.unit.to_standard(x) for x in stated.reference]
    indicated = [stated.unit.to_standard(y) for y in stated.indicated]
    origin = 0.0 if stated.origin is None else stated.unit.to_standard(stated.origin)
    line = fit_straight_line(reference, indicated, origin)
    sizes = ([absolute(Quantity(value, unit)) for value in values] for values in (reference, indicated))
    relative = [abs(c / y) for c, x, y in zip(line.corrections, *sizes, strict=True) if x and y]

    def quantities(values: list[float]) -> list[Quantity]:
        return [Quantity(value, unit) for value in values]

    facts = LinearityFacts(
        corrected=stated.corrected,
        origin=Quantity(origin, unit),
        reference=quantities(reference),
        indicated=quantities(indicated),
        slope=line.slope,
        intercept=Quantity(line.intercept, unit),
        slope_u=line.slope_u,
        intercept_u=Quantity(line.u(origin), unit),
        correlation=line.correlation,
        residual_sd=Quantity(line.residual_sd, unit),
        corrections=quantities(line.corrections),
        line_u=quantities([line.u(x) for x in reference]),
        end_point_deviations=quantities(end_point_deviations(reference, indicated)),
        largest_relative_correction=standard(max(relative), FRACTION) if relative else None,
    )
    if at is None or not absolute(at):
        return facts, []
    if abs(line.slope) <= 1e-9 * line.slope_u:
        return facts, None
    evaluation = "the line's uncertainty" + ("" if stated.corrected else " and the largest correction")
    share = line.contribution(at, stated.corrected) / abs(absolute(at))
    return facts, [Part("linearity", evaluation, standard(share, FRACTION), line.dof)]
