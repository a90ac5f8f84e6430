"""The facts of a detector's non-linearity."""

from typing import Annotated

from optocheck.about import About
from optocheck.campaign.instruments import Linearity
from optocheck.facts.budgets import Part
from optocheck.frozen import frozen
from optocheck.stats.linearity import end_point_deviations, fit_straight_line
from optocheck.units import FRACTION, STANDARD, Quantity, absolute, standard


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
