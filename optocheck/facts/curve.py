"""The facts of the calibration curve, and what is read off it."""

import math
from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.facts.instruments import Stimulus
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.tables.model import StimulusColumn
from optocheck.stats.allsop import likeliest_stop
from optocheck.stats.bend import bend_of
from optocheck.stats.distributions import PROBIT_SHIFT, Array, normal_cdf, normal_quantile
from optocheck.stats.line import Line, antilog
from optocheck.stats.probit import Fit
from optocheck.stats.profile import profile_limits
from optocheck.stats.reliability import reliability_factor
from optocheck.units import Quantity, Unit, optional

_NO_TEST = "χ² needs more levels than coefficients"
_NO_LIMITS = "the slope may be zero (g ≥ 1)"
_UNBOUNDED = "the data set no bound on this side"
_FLAT = "the curve is flat"


@frozen
class Curve:
    stimuli: Annotated[list[str], About("The stimuli's names; the first is the one judged.")]
    unit: Annotated[str | None, About("The first stimulus's standard unit.", absent="the stimulus has no unit")]
    intercept: Annotated[float, About("b₀ of y = b₀ + Σ bⱼ·log₁₀ xⱼ.")]
    slopes: Annotated[list[float], About("b₁ and any further slopes.", called="the slope")]
    covariance: Annotated[list[list[float]], About("Of the intercept and the slopes, times the heterogeneity factor.")]
    x50: Annotated[Quantity | None, About("The first stimulus at which half the shots ignite.", absent=_FLAT)]
    kappa: Annotated[float, About("The quantile of the band: normal, or Student's if the fit is heterogeneous.")]
    g: Annotated[
        float | None, About("κ²·var(b₁)/b₁²; from 1 up, the slope may be zero.", absent=_FLAT, called="Fieller's g")
    ]
    chi2: Annotated[float | None, About("Pearson's χ² of the deciding test.", absent=_NO_TEST)]
    dof: Annotated[int, About("Its degrees of freedom.")]
    chi2_critical: Annotated[float | None, About("Its critical value at `alpha`.", absent=_NO_TEST)]
    p_value: Annotated[float | None, About("The chance of so large a χ².", absent=_NO_TEST)]
    chi2_unpooled: Annotated[float | None, About("χ² over the levels as they are.", absent=_NO_TEST)]
    pooled: Annotated[bool, About("Whether the deciding test merged thin end levels.")]
    sparse: Annotated[bool, About("Whether an expected count is so small that χ² is only approximate.")]
    heterogeneous: Annotated[bool, About("Whether χ² rejects the fit.")]
    heterogeneity_factor: Annotated[float, About("q = χ²/dof if it does, else 1.")]
    curvature_p: Annotated[
        float | None, About("The chance of so bent a curve.", absent="it needs two more levels than coefficients")
    ]
    bend_p: Annotated[
        float | None,
        About(
            "The same, counting only the levels that have both outcomes; it raises fewer false alarms.",
            absent="it needs two more levels with both outcomes than coefficients",
        ),
    ]
    series_p: Annotated[
        float | None,
        About("The chance of series so unlike.", absent="it needs two series or more, each with a curve of its own"),
    ]
    deviance: Annotated[float, About("Its deviance; the lower, the closer it fits.")]


@frozen
class Minimum:
    probability: Annotated[float, About("The probability of ignition that defines it.")]
    value: Annotated[Quantity, About("The minimum igniting value.")]
    lower: Annotated[Quantity | None, About("Its lower Fieller limit.", absent=_NO_LIMITS)]
    upper: Annotated[Quantity | None, About("Its upper Fieller limit.", absent=_NO_LIMITS)]
    profile_lower: Annotated[Quantity | None, About("Its lower likelihood-ratio limit.", absent=_UNBOUNDED)]
    profile_upper: Annotated[Quantity | None, About("Its upper likelihood-ratio limit.", absent=_UNBOUNDED)]


@frozen
class Reliability:
    factor: Annotated[float, About("k_y, which divides the probit.")]
    value: Annotated[Quantity, About("The stimulus at that probit: a bound on the minimum, not a safe value.")]
    probability: Annotated[float, About("The probability of ignition there.")]


@frozen
class Allsop:
    value: Annotated[Quantity, About("Where a step-down would most likely stop.")]
    probability: Annotated[float, About("The probability of ignition there.")]


@frozen
class Dependence:
    name: Annotated[str, About("A further stimulus.")]
    exponent: Annotated[float, About("The minimum is proportional to this power of it.")]
    at_lowest: Annotated[Quantity | None, About("The minimum at its lowest tested value.", absent=_FLAT)]
    at_highest: Annotated[Quantity | None, About("The minimum at its highest tested value.", absent=_FLAT)]


def curve_facts(
    fit: Fit, line: Line, columns: Sequence[StimulusColumn], series_p: float | None, deviance: float
) -> Curve:
    """The curve's coefficients and its tests, as rules and records have them."""
    coefficients, covariance = fit.in_probits()
    intercept, *slopes = coefficients.tolist()
    unit, test, bend = columns[0].unit, fit.goodness, bend_of(fit)
    return Curve(
        stimuli=[column.name for column in columns],
        unit=unit.symbol or None,
        intercept=intercept,
        slopes=slopes,
        covariance=covariance.tolist(),
        x50=optional(antilog(line.log_at(0.0)), unit),
        kappa=fit.kappa,
        g=line.g,
        chi2=test.chi2,
        dof=test.dof,
        chi2_critical=test.critical,
        p_value=test.p_value,
        chi2_unpooled=test.chi2_unpooled,
        pooled=test.pooled,
        sparse=test.sparse,
        heterogeneous=test.heterogeneous,
        heterogeneity_factor=test.factor,
        curvature_p=bend.curvature_p,
        bend_p=bend.bend_p,
        series_p=series_p,
        deviance=deviance,
    )


def minimum_value(line: Line, settings: Settings) -> float | None:
    """The stimulus at which the curve gives `minimum_at`; None unless it rises."""
    return antilog(line.log_at(normal_quantile(settings.minimum_at))) if line.slope > 0 else None


def minimum_facts(fit: Fit, line: Line, held: Array, unit: Unit, settings: Settings) -> Minimum | None:
    """The minimum with its Fieller and likelihood-ratio limits; None unless the curve rises."""
    if (value := minimum_value(line, settings)) is None:
        return None
    deviate = normal_quantile(settings.minimum_at)
    logs = (*(line.fieller(deviate) or (None, None)), *profile_limits(fit, held, deviate))
    return Minimum(settings.minimum_at, Quantity(value, unit), *[optional(antilog(log), unit) for log in logs])


def dependence_facts(curve: Curve, minimum: Minimum, further: Sequence[Stimulus]) -> list[Dependence]:
    """How the minimum moves over the tested range of each further stimulus."""
    found = []
    for stimulus, slope in zip(further, curve.slopes[1:], strict=True):
        exponent = -slope / curve.slopes[0]
        logs = [
            math.log10(minimum.value) + exponent * math.log10(end / (stimulus.at or end)) for end in stimulus.tested
        ]
        found.append(Dependence(stimulus.name, exponent, *[optional(antilog(log), minimum.value.unit) for log in logs]))
    return found


def reliability_facts(line: Line, minimum: Minimum, settings: Settings) -> Reliability | None:
    """The reliability method's bound on the minimum; None if the curve is too uncertain there."""
    if (factor := reliability_factor(line, math.log10(minimum.value), settings.reliability)) is None:
        return None
    deviate = (PROBIT_SHIFT + normal_quantile(settings.minimum_at)) / factor - PROBIT_SHIFT
    value = optional(antilog(line.log_at(deviate)), minimum.value.unit)
    return None if value is None else Reliability(factor, value, normal_cdf(deviate))


def allsop_facts(curve: Curve, settings: Settings) -> Allsop | None:
    """Where a step-down would most likely stop on this curve; None if it is too flat."""
    stop = likeliest_stop(curve.slopes[0], settings.allsop_step, int(settings.allsop_shots))
    if stop is None or curve.x50 is None:
        return None
    steps, probability = stop
    value = curve.x50 * (1 - settings.allsop_step) ** steps
    return Allsop(Quantity(value, curve.x50.unit), probability)
