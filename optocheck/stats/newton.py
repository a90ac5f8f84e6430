"""The log-likelihood at some coefficients, and Newton's step from there.

A campaign has a handful of levels, and on so few, plain numbers are three times as fast as arrays. Nearly every fit
has one, two or three unknowns, so each of those has a loop of its own.
"""

from collections.abc import Callable, Sequence
from operator import mul

from optocheck.stats.links import Link

Numbers = Sequence[float]
Levels = Sequence[Numbers]
"""For each level its ignitions, its clear shots, and its row of the design."""
Step = tuple[float, float, float, Numbers]
"""The log-likelihood; what the step should add to it; its derivative by a shift of every predictor, once the step
is taken; and the step."""

_FLAT = 1e-6


def stepper(unknowns: int) -> Callable[[Link, Levels, Numbers, float], Step]:
    """The function that finds the step for so many coefficients."""
    return _FEW_UNKNOWNS.get(unknowns, _step_in_any)


def _step_in_one(link: Link, levels: Levels, coefficients: Numbers, offset: float) -> Step:
    (a,) = coefficients
    height = pull = slope = curvature = along = 0.0
    for ignitions, clear, x in levels:
        term, score, weight = link(offset + a * x, ignitions, clear)
        height += term
        pull += score
        slope += score * x
        along += weight * x
        curvature += weight * x * x
    if curvature <= _FLAT:
        return _step_in_any(link, levels, coefficients, offset)
    step = slope / curvature
    return height, 0.5 * slope * step, pull - along * step, (step,)


def _step_in_two(link: Link, levels: Levels, coefficients: Numbers, offset: float) -> Step:
    a, b = coefficients
    height = pull = by_a = by_b = wx = wy = xx = xy = yy = 0.0
    for ignitions, clear, x, y in levels:
        term, score, weight = link(offset + a * x + b * y, ignitions, clear)
        height += term
        pull += score
        by_a += score * x
        by_b += score * y
        wx += (own_x := weight * x)
        wy += (own_y := weight * y)
        xx += own_x * x
        xy += own_x * y
        yy += own_y * y
    determinant = xx * yy - xy * xy
    if determinant <= _FLAT or determinant <= _FLAT * xx * yy:
        return _step_in_any(link, levels, coefficients, offset)
    in_a, in_b = (yy * by_a - xy * by_b) / determinant, (xx * by_b - xy * by_a) / determinant
    return height, 0.5 * (by_a * in_a + by_b * in_b), pull - wx * in_a - wy * in_b, (in_a, in_b)


def _step_in_three(link: Link, levels: Levels, coefficients: Numbers, offset: float) -> Step:
    a, b, c = coefficients
    height = pull = by_a = by_b = by_c = wx = wy = wz = xx = xy = xz = yy = yz = zz = 0.0
    for ignitions, clear, x, y, z in levels:
        term, score, weight = link(offset + a * x + b * y + c * z, ignitions, clear)
        height += term
        pull += score
        by_a, by_b, by_c = by_a + score * x, by_b + score * y, by_c + score * z
        own_x, own_y, own_z = weight * x, weight * y, weight * z
        wx, wy, wz = wx + own_x, wy + own_y, wz + own_z
        xx, xy, xz = xx + own_x * x, xy + own_x * y, xz + own_x * z
        yy, yz, zz = yy + own_y * y, yz + own_y * z, zz + own_z * z
    # Cramer's rule, by the cofactors of the symmetric matrix.
    aa, ab, ac = yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy
    bb, bc, cc = xx * zz - xz * xz, xy * xz - xx * yz, xx * yy - xy * xy
    determinant = xx * aa + xy * ab + xz * ac
    if determinant <= _FLAT or determinant <= _FLAT * xx * yy * zz:
        return _step_in_any(link, levels, coefficients, offset)
    in_a = (aa * by_a + ab * by_b + ac * by_c) / determinant
    in_b = (ab * by_a + bb * by_b + bc * by_c) / determinant
    in_c = (ac * by_a + bc * by_b + cc * by_c) / determinant
    gain = 0.5 * (by_a * in_a + by_b * in_b + by_c * in_c)
    return height, gain, pull - wx * in_a - wy * in_b - wz * in_c, (in_a, in_b, in_c)


def _step_in_any(link: Link, levels: Levels, coefficients: Numbers, offset: float) -> Step:
    """Also keeps the step short where the likelihood is flat."""
    ignitions, clear, *columns = zip(*levels, strict=True)
    terms, scores, weights = zip(*map(link, predictors(columns, coefficients, offset), ignitions, clear), strict=True)
    gradient = [sum(map(mul, scores, column)) for column in columns]
    weighted = [list(map(mul, weights, column)) for column in columns]
    step = _solved([[sum(map(mul, row, column)) for column in columns] for row in weighted], list(gradient))
    pull = sum(scores) - sum(map(mul, map(sum, weighted), step))
    return sum(terms), 0.5 * sum(map(mul, gradient, step)), pull, step


_FEW_UNKNOWNS = {1: _step_in_one, 2: _step_in_two, 3: _step_in_three}


def predictors(columns: Sequence[Numbers], coefficients: Numbers, offset: float = 0.0) -> list[float]:
    """Each level's linear predictor."""
    return [sum(map(mul, row, coefficients), offset) for row in zip(*columns, strict=True)]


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
