"""The auto-ignition temperature as the vertex of V = V₀ ∓ √((t − t_v)/a), fitted in V."""

import math

import numpy as np

from optocheck.frozen import frozen
from optocheck.stats.distributions import Array


@frozen
class Parabola:
    vertex: float
    volume: float
    curvature: float
    """a of t = t_v + a·(V − V₀)²."""
    vertex_u: float
    dof: int


def fit_parabola(temperatures: Array, smallest: Array, largest: Array, volume_u: float) -> Parabola | None:
    """Fit the parabola to the smallest and largest igniting dose at two temperatures or more.

    None unless that range widens with temperature.
    """
    halves = (largest - smallest) / 2
    rises = temperatures - temperatures.min()
    if (rises - rises.mean()) @ halves <= 1e-9 * (rises @ halves):
        return None
    # The branches mirror each other, so V₀ is the mean dose, and for a given vertex 1/√a is linear.
    volume = float((smallest + largest).mean() / 2)
    depth = _best_depth(rises, halves)
    roots = np.sqrt(rises + depth)
    opening = float(roots @ halves / (roots @ roots))
    residuals = np.concatenate((smallest - volume + opening * roots, largest - volume - opening * roots))
    dof = len(residuals) - 3
    variance = max(float(residuals @ residuals) / dof, volume_u**2)
    # The vertex's entry of (J′J)⁻¹: its column of J, less the part that the opening explains.
    by_vertex = opening / (2 * roots)
    unexplained = by_vertex - roots * (by_vertex @ roots) / (roots @ roots)
    vertex_u = math.sqrt(variance / (2 * float(unexplained @ unexplained)))
    return Parabola(float(temperatures.min()) - depth, volume, opening**-2, vertex_u, dof)


def _best_depth(rises: Array, halves: Array) -> float:
    """How far the vertex lies below the lowest temperature: the best of a grid, then bisection."""

    def explained(depth: float) -> float:
        return float((np.sqrt(rises + depth) @ halves) ** 2 / (rises + depth).sum())

    def improves(depth: float) -> bool:
        roots = np.sqrt(rises + depth)
        return bool((halves / roots).sum() * (roots @ roots) > len(roots) * (roots @ halves))

    grid = (rises.max() * np.logspace(-12, 10, 89)).tolist()
    best = max(range(len(grid)), key=lambda index: explained(grid[index]))
    low, high = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if improves(middle) else (low, middle)
    return float(low)


def ordinary_vertex(temperatures: Array, smallest: Array, largest: Array) -> float | None:
    """The vertex of the least-squares quadratic of t in V; None unless it opens upwards."""
    volumes = np.concatenate((smallest, largest))
    volumes = (volumes - volumes.mean()) / np.ptp(volumes)
    (a, b, c), _, rank, _ = np.linalg.lstsq(np.vander(volumes, 3), np.tile(temperatures, 2))
    return float(c - b * b / (4 * a)) if rank == 3 and a > 1e-9 else None
