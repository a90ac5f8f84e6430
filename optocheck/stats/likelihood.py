"""Maximising a binomial likelihood.

The thesis iterates a weighted regression of working probits (3.26–3.33). Newton's method reaches the
same maximum in fewer steps, and with step halving it cannot diverge, since the log-likelihood is concave.
A campaign has a handful of levels, and on so few, plain numbers are three times as fast as arrays.
"""

import math
from collections.abc import Sequence
from operator import add, mul
from typing import NamedTuple

from optocheck.stats.distributions import Array
from optocheck.stats.links import Link, probit

Numbers = Sequence[float]

# The error is squared at each step, so after a step this small the next would be below 1e-10.
_LAST_STEP = 1e-7
_NO_GAIN = 1e-15
_MOST_STEPS = 200
_MOST_HALVINGS = 60


class Outcomes(NamedTuple):
    """The counts at each level."""

    ignitions: Numbers
    clear: Numbers

    @classmethod
    def of(cls, shots: Array, ignitions: Array) -> "Outcomes":
        return cls(ignitions.tolist(), (shots - ignitions).tolist())


class Maximum(NamedTuple):
    """The coefficients at which the likelihood is greatest, and its logarithm there."""

    coefficients: list[float]
    log_likelihood: float
    pull: float
    """The derivative of the log-likelihood by a shift of every predictor."""


def maximise(
    columns: Sequence[Numbers],
    outcomes: Outcomes,
    start: Numbers,
    offset: float = 0.0,
    last_step: float = _LAST_STEP,
    link: Link = probit,
) -> Maximum:
    """Find the likeliest coefficients, where a level's predictor is offset + Σ coefficient · column."""
    ignitions, clear = outcomes
    coefficients = list(start)
    terms, scores, weights = zip(*map(link, predictors(columns, coefficients, offset), ignitions, clear), strict=True)
    height = sum(terms)
    for _ in range(_MOST_STEPS):
        gradient, step = _newton_step(columns, scores, weights)
        gain = 0.5 * sum(map(mul, gradient, step))
        if gain < _NO_GAIN or max(map(abs, step)) < last_step:
            pull = sum(scores) - sum(map(mul, weights, predictors(columns, step)))
            return Maximum(list(map(add, coefficients, step)), height + gain, pull)
        for _ in range(_MOST_HALVINGS):
            moved = list(map(add, coefficients, step))
            terms, *slopes = zip(*map(link, predictors(columns, moved, offset), ignitions, clear), strict=True)
            if (reached := sum(terms)) >= height + 1e-13 * height:
                break
            step = [part / 2 for part in step]
        else:
            break
        coefficients, height, (scores, weights) = moved, reached, slopes
    return Maximum(coefficients, height, sum(scores))


def predictors(columns: Sequence[Numbers], coefficients: Numbers, offset: float = 0.0) -> list[float]:
    """Each level's linear predictor."""
    if len(columns) == 1:
        (a,) = coefficients
        return [offset + a * x for x in columns[0]]
    if len(columns) == 2:
        a, b = coefficients
        return [offset + a * x + b * y for x, y in zip(*columns, strict=True)]
    if len(columns) == 3:
        a, b, c = coefficients
        return [offset + a * x + b * y + c * z for x, y, z in zip(*columns, strict=True)]
    return [sum(map(mul, row, coefficients), offset) for row in zip(*columns, strict=True)]


def _newton_step(columns: Sequence[Numbers], scores: Numbers, weights: Numbers) -> tuple[Numbers, Numbers]:
    """The gradient and Newton's step, kept short where the likelihood is flat.

    One and two unknowns are most of our work.
    """
    if len(columns) == 1:
        (only,) = columns
        slope, curvature = sum(map(mul, scores, only)), sum(map(mul, map(mul, weights, only), only))
        if curvature > 1e-6:
            return (slope,), (slope / curvature,)
    elif len(columns) == 2:
        g = h = a = b = d = 0.0
        for x, y, score, weight in zip(*columns, scores, weights, strict=True):
            g, h = g + score * x, h + score * y
            a, b, d = a + weight * x * x, b + weight * x * y, d + weight * y * y
        if (determinant := a * d - b * b) > 1e-6 * max(a * d, 1.0):
            return (g, h), ((d * g - b * h) / determinant, (a * h - b * g) / determinant)
    gradient = [sum(map(mul, scores, column)) for column in columns]
    weighted = [list(map(mul, weights, column)) for column in columns]
    matrix = [[sum(map(mul, row, column)) for column in columns] for row in weighted]
    return gradient, _solved(matrix, list(gradient))


def _solved(matrix: list[list[float]], vector: list[float]) -> list[float]:
    """Gauss's elimination, in place. The matrix is positive but for rounding, which a small ridge outweighs."""
    size = len(vector)
    ridge = 1e-13 * max(sum([matrix[index][index] for index in range(size)]), 1.0)
    for index, row in enumerate(matrix):
        row[index] = max(row[index], 0.0) + ridge
        for below in range(index + 1, size):
            other, share = matrix[below], matrix[below][index] / row[index]
            for column in range(index + 1, size):
                other[column] -= share * row[column]
            vector[below] -= share * vector[index]
    for index in reversed(range(size)):
        row = matrix[index]
        vector[index] = (vector[index] - sum(map(mul, row[index + 1 :], vector[index + 1 :]))) / row[index]
    return vector


def saturated_log_likelihood(outcomes: Outcomes) -> float:
    """The log-likelihood of a curve that passes through every level's frequency."""
    return sum(
        count * math.log(count / sum(level)) for level in zip(*outcomes, strict=True) for count in level if count
    )
