"""The most that can be called safe by shots beside the campaign's own: another gas, or an ignored table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from optocheck.facts.grouping import MOST_LEVELS, Group, group_rows
from optocheck.facts.refits import Fitter
from optocheck.facts.safe import half_ignited_at, lowest_ignition
from optocheck.facts.settings import Settings
from optocheck.reading.tables.model import Table
from optocheck.stats.distributions import Array, normal_quantile
from optocheck.stats.proportions import wilson_limits
from optocheck.units import Quantity, RoundedDown

_AS_FIRED = np.array([])
_FEWEST_IGNITIONS = 3
"""Among many short levels, one or two ignitions in a row come by chance."""


def safe_by(table: Table, slopes: Sequence[float], held: Array, settings: Settings) -> Quantity | None:
    """The lowest bound that these shots set; None if none ignited. `slopes` and `held` are the campaign's.

    Few shots must not count against a device for being few, so no bound comes from a limit of their curve.
    """
    table = _carried(table.without_lacking(), slopes, held)
    if (lowest := lowest_ignition(table, slopes, _AS_FIRED)) is None:
        return None
    bounds = [lowest.stimulus / (settings.lowest_ignition_factor or 1)]
    fired = [row for row, level in enumerate(table.stimuli[0].values) if level > 0]
    if len(set(table.setpoints or table.stimuli[0].values)) <= MOST_LEVELS:
        groups = group_rows(table, [row for row in fired if not table.is_excluded(row)])
        bounds += [*_by_own_curve(table, groups, settings), *_by_each_level(groups, slopes, settings)]
    if half := half_ignited_at(table.with_rows(fired), slopes, settings):
        bounds.append(half / settings.safety_factor)
    return RoundedDown(min(bounds), table.stimuli[0].unit)


def _carried(table: Table, slopes: Sequence[float], held: Array) -> Table:
    """The table in its first stimulus alone, moved along the campaign's slopes if it has the same further ones."""
    first, *further = table.stimuli
    if not further or len(slopes) != len(table.stimuli):
        return replace(table, stimuli=[first])
    values = np.array([column.values for column in further])
    shifts = np.array(slopes[1:]) @ (np.log10(np.where(values > 0, values, 1)) - held[:, None]) / slopes[0]
    carried = np.array(first.values) * 10.0 ** np.clip(shifts, -100, 100) * (values > 0).all(axis=0)
    return replace(table, stimuli=[replace(first, values=carried.tolist())])


def _by_own_curve(table: Table, groups: Sequence[Group], settings: Settings) -> Iterator[float]:
    fitter = Fitter(table, _AS_FIRED, settings)
    if groups and (safe := fitter.safe(fitter.fit(groups))):
        yield from (bound.value for bound in safe.bounds if bound.name != "upper_limit")


def _by_each_level(groups: Sequence[Group], slopes: Sequence[float], settings: Settings) -> Iterator[float]:
    """A level with few shots, or at which fewer than half ignited, still bounds the minimum along the slope."""
    few = settings.range_finding_shots or 0
    for group in groups if slopes else ():
        if 0 < 2 * group.ignitions < group.shots or _FEWEST_IGNITIONS <= group.ignitions <= group.shots <= few:
            least = wilson_limits(group.ignitions, group.shots, settings.confidence)[0]
            yield group.stimuli[0] * 10 ** min(-normal_quantile(least) / slopes[0], 100) / settings.safety_factor
