"""The calibration curve: a probit line in the logarithms of one to three stimuli (§3.3, §3.4)."""

from operator import mul

import numpy as np

from optocheck.frozen import frozen
from optocheck.stats.distributions import PROBIT_SHIFT, Array, coverage_factor, normal_density
from optocheck.stats.existence import CurveProblem, curve_problem
from optocheck.stats.goodness import Goodness, goodness_of_fit
from optocheck.stats.likelihood import Outcomes, maximise
from optocheck.stats.line import Line
from optocheck.stats.special import ndtr, ndtri

_FLAT = 1e-9
"""In probits over half of the tested range."""
_CROWDED = 0.9999
"""The squared correlation of height and slope."""


@frozen
class Counts:
    """The levels that a curve is fitted to."""

    logs: Array
    """log₁₀ of the stimuli: a row for each level, a column for each stimulus."""
    shots: Array
    ignitions: Array


@frozen
class Fit:
    """A fitted curve, held in centred and scaled logarithms, where the arithmetic is well conditioned."""

    counts: Counts
    centre: Array
    scale: Array
    design: Array
    coefficients: Array
    covariance: Array
    log_likelihood: float
    deviates: Array
    weights: Array
    """w of (3.26), at the final estimate."""
    goodness: Goodness
    kappa: float
    outcomes: Outcomes
    columns: list[list[float]]
    """Those of the design, as `maximise` takes them."""

    def in_probits(self) -> tuple[Array, Array]:
        """b₀, b₁ … of y = b₀ + Σ bⱼ·log₁₀ xⱼ, and their covariance."""
        transform = np.eye(len(self.coefficients))
        transform[0, 1:] = -self.centre
        transform[:, 1:] /= self.scale
        coefficients = transform.dot(self.coefficients)
        coefficients[0] += PROBIT_SHIFT
        return coefficients, transform.dot(self.covariance).dot(transform.T)

    def deviate_variances(self) -> Array:
        """The variance of the fitted deviate at each level."""
        variances: Array = (self.design.dot(self.covariance) * self.design).sum(axis=1)
        return np.maximum(variances, 0.0)

    def scaled(self, held: Array) -> list[float]:
        """The logarithms of further stimuli, as the design has them."""
        return ((held - self.centre[1:]) / self.scale[1:]).tolist() if len(held) else []

    def line(self, held: Array) -> Line:
        """The curve along the first stimulus, with the others held at these logarithms."""
        point, scale = (1.0, 0.0, *self.scaled(held)), self.scale.item(0)
        spread = [sum(map(mul, row, point)) for row in self.covariance.tolist()]
        return Line(
            centre=self.centre.item(0),
            height=sum(map(mul, point, self.coefficients.tolist())),
            slope=self.coefficients.item(1) / scale,
            height_variance=sum(map(mul, point, spread)),
            covariance=spread[1] / scale,
            slope_variance=self.covariance.item(1, 1) / scale**2,
            kappa=self.kappa,
        )


def fit_curve(counts: Counts, confidence: float, alpha: float, pool_below: float) -> Fit | CurveProblem:
    """Fit the curve by maximum likelihood and test the fit, or say why the counts have no curve."""
    logs, shots, ignitions = counts.logs, counts.shots, counts.ignitions
    if problem := curve_problem(logs, shots, ignitions):
        return problem
    centre = logs.sum(axis=0) / len(logs)
    scale = np.abs(logs - centre).max(axis=0)
    design = _design(logs, centre, scale)
    columns, outcomes = design.T.tolist(), Outcomes.of(shots, ignitions)
    best = maximise(columns, outcomes, _first_guess(columns, outcomes))
    coefficients = _without_rounding(best.coefficients)
    deviates, p, q, weights, information = _at(coefficients, design, shots)
    if information.item(0, 1) ** 2 > _CROWDED * information.item(0, 0) * information.item(1, 1):
        # All the weight is on a few close levels. Centred elsewhere, their covariance would cancel away.
        slopes, old_centre = coefficients[1:] / scale, centre
        centre, scale = weights @ logs / weights.sum(), scale / np.maximum(np.abs(coefficients[1:]), 1.0)
        start = np.concatenate(((coefficients[0] + slopes @ (centre - old_centre),), slopes * scale))
        design = _design(logs, centre, scale)
        columns = design.T.tolist()
        best = maximise(columns, outcomes, start.tolist())
        coefficients = _without_rounding(best.coefficients)
        deviates, p, q, weights, information = _at(coefficients, design, shots)
    try:
        inverse = np.linalg.inv(information)
    except np.linalg.LinAlgError:
        return "separation"  # to within rounding
    goodness = goodness_of_fit(ignitions, shots * p, shots * q, design.shape[1], alpha, pool_below)
    kappa = coverage_factor(confidence, goodness.dof if goodness.heterogeneous else None)
    covariance = goodness.factor * inverse  # (3.118)
    return Fit(
        counts, centre, scale, design, coefficients, covariance, best.log_likelihood, deviates, weights, goodness,
        kappa, outcomes, columns,
    )  # fmt: skip


def _design(logs: Array, centre: Array, scale: Array) -> Array:
    design = np.ones((len(logs), logs.shape[1] + 1))
    design[:, 1:] = (logs - centre) / scale
    return design


def _without_rounding(coefficients: list[float]) -> Array:
    """Rounding must not give a flat curve a sign."""
    height, slope, *further = coefficients
    return np.array((height, 0.0 if abs(slope) < _FLAT else slope, *further))


def _at(coefficients: Array, design: Array, shots: Array) -> tuple[Array, Array, Array, Array, Array]:
    """Each level's deviate, p, 1 − p and weight in the regression (3.26, 3.27); and the information matrix."""
    deviates = design.dot(coefficients)
    p, q = ndtr(deviates), ndtr(-deviates)
    weights = shots * normal_density(deviates) ** 2 / np.maximum(p * q, 1e-300)
    return deviates, p, q, weights, (design.T * weights).dot(design)


def _first_guess(columns: list[list[float]], outcomes: Outcomes) -> list[float]:
    """Each coefficient alone against the empirical deviates, as in (3.23); half a shot keeps 0 % and 100 % finite."""
    empirical = ndtri(
        [(ignited + 0.5) / (ignited + clear + 1.0) for ignited, clear in zip(*outcomes, strict=True)]
    ).tolist()
    return [sum(map(mul, empirical, column)) / sum(map(mul, column, column)) for column in columns]
