"""Whether the data have a maximum-likelihood curve at all. Iterating cannot tell: it seems to converge."""

from typing import Literal

import numpy as np

from optocheck.stats.distributions import Array

CurveProblem = Literal["no_ignitions", "all_ignitions", "too_few_levels", "collinear", "separation"]

_SAME = 1e-11
_RANK_TOLERANCE = 1e-7


def curve_problem(logs: Array, shots: Array, ignitions: Array) -> CurveProblem | None:
    """Why the counts have no curve; None if they have one.

    `logs` has a row for each level and a column for each stimulus.
    """
    ignited, failed = ignitions > 0, ignitions < shots
    if not np.count_nonzero(ignited):
        return "no_ignitions"
    if not np.count_nonzero(failed):
        return "all_ignitions"
    if len(logs) <= logs.shape[1]:
        return "too_few_levels"
    if logs.shape[1] == 1:
        only = logs.ravel()
        return _one_stimulus_problem(only[ignited].tolist(), only[failed].tolist())
    ranges = np.ptp(logs, axis=0)
    if ranges.min() < _SAME:
        return "collinear"
    design = np.column_stack((np.ones(len(logs)), (logs - logs.mean(axis=0)) / ranges))
    if not _has_full_rank(design):
        return "collinear"
    # A separating plane passes through every partial level, so enough of those rule one out.
    if _has_full_rank(design[ignited & failed]):
        return None
    signed_rows = np.concatenate((design[ignited], -design[failed]))
    if _is_separated(signed_rows):
        return "separation"
    return None


def _one_stimulus_problem(ignited: list[float], failed: list[float]) -> CurveProblem | None:
    if max(ignited + failed) - min(ignited + failed) < _SAME:
        return "collinear"
    overlap = min(max(failed) - min(ignited), max(ignited) - min(failed))
    return "separation" if overlap < _SAME else None


def _has_full_rank(design: Array) -> bool:
    if len(design) < design.shape[1]:
        return False
    singular = np.linalg.svd(design, compute_uv=False)
    return bool(singular[-1] > _RANK_TOLERANCE * singular[0])


def _is_separated(signed_rows: Array) -> bool:
    """Is there a plane with no outcome on its wrong side, and at least one strictly on its right side?"""
    from scipy.optimize import linprog

    best = linprog(-signed_rows.sum(axis=0), A_ub=-signed_rows, b_ub=np.zeros(len(signed_rows)), bounds=(-1, 1))
    return bool(best.status == 0 and -best.fun > 1e-6)
