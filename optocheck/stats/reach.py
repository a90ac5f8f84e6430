"""How far a point lies outside the convex hull of others."""

from collections.abc import Sequence

import numpy as np

_DIRECTIONS = 1440
"""Beside an edge, they fall short of the distance by at most 0.2 % of its length."""


def distance_outside(point: Sequence[float], others: Sequence[Sequence[float]]) -> float:
    """In one or two dimensions: the most by which it passes all of them in any direction, or 0."""
    angles = np.linspace(0, 2 * np.pi, _DIRECTIONS if len(point) > 1 else 2, endpoint=False)
    directions = np.array([np.cos(angles), np.sin(angles)])[: len(point)]
    leads = np.subtract(point, list(set(map(tuple, others)))) @ directions
    return max(float(leads.min(axis=0).max()), 0.0)
