"""The curve fitted again to other shots: each series alone, the screened runs, the excluded rows put back."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from optocheck.about import About
from optocheck.facts.curve import minimum_value
from optocheck.facts.excluded_misses import excluded_misses
from optocheck.facts.grouping import Group, check_size, counts_of, group_rows
from optocheck.facts.levels import Level
from optocheck.facts.safe import Safe, safe_facts
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.comparison import same_line_p
from optocheck.stats.distributions import Array
from optocheck.stats.existence import CurveProblem
from optocheck.stats.probit import Fit, fit_curve
from optocheck.units import FRACTION, Quantity, optional, standard

_NO_MINIMUM = "those shots give no rising curve"
_NO_SAFE_VALUE = "it needs a safe value both with the excluded rows and without them"


@frozen
class Point:
    level: Annotated[int, About("The level's position in `levels`, from 0.")]
    shots: Annotated[int, About("The series' shots at that level.")]
    ignitions: Annotated[int, About("Those that ignited.")]


@frozen
class Series:
    name: Annotated[str, About("The series' label.")]
    points: Annotated[list[Point], About("Its counts.")]
    slope: Annotated[float | None, About("The first slope of its own line.", absent="the series has no curve")]
    minimum: Annotated[Quantity | None, About("The minimum from this series alone.", absent=_NO_MINIMUM)]


@frozen
class Screened:
    minimum: Annotated[Quantity | None, About("The minimum without the flagged runs.", absent=_NO_MINIMUM)]
    unscreened_minimum: Annotated[Quantity | None, About("The minimum from every shot.", absent=_NO_MINIMUM)]


@frozen
class ExcludedRow:
    location: Annotated[str, About("The row.")]
    stimulus: Annotated[Quantity, About("Its first stimulus; zero for a control.")]
    shots: Annotated[int, About("Its shots.")]
    ignitions: Annotated[int, About("Its ignitions.")]
    reason: Annotated[str, About("The laboratory's reason.")]


@frozen
class LackingRow:
    location: Annotated[str, About("The row.")]
    lacks: Annotated[str, About("reading or result.")]
    shots: Annotated[int, About("Its shots.")]
    ignitions: Annotated[int, About("Its ignitions; none if it lacks its result.")]
    reason: Annotated[str, About("The laboratory's reason.")]


@frozen
class WithoutDuds:
    minimum: Annotated[Quantity | None, About("The minimum with only those put back.", absent=_NO_MINIMUM)]
    safe: Annotated[Quantity | None, About("The safe value with only those put back.", absent=_NO_SAFE_VALUE)]


@frozen
class Exclusions:
    rows: Annotated[list[ExcludedRow], About("The rows that were left out.")]
    minimum: Annotated[Quantity | None, About("The minimum with them put back.", absent=_NO_MINIMUM)]
    rise: Annotated[
        Quantity | None,
        About(
            "How much leaving them out raises the minimum.", FRACTION, "it needs a rising curve with and without them"
        ),
    ]
    safe: Annotated[Quantity | None, About("The safe value with them put back.", absent=_NO_SAFE_VALUE)]
    safe_rise: Annotated[
        Quantity | None, About("How much leaving them out raises the safe value.", FRACTION, _NO_SAFE_VALUE)
    ]
    without_duds: Annotated[
        WithoutDuds | None,
        About(
            "The effect of the rows whose reason some ignition has, unless they are clearly duller than the curve.",
            absent="those are all of them, or none",
        ),
    ]


@frozen
class Fitter:
    """Fits any levels of one table, and reads them at the same further stimuli."""

    table: Table
    held: Array
    settings: Settings

    def fit(self, groups: Sequence[Group]) -> Fit | CurveProblem:
        """The curve of these levels, or why they have none."""
        settings = self.settings
        counts = counts_of(groups, len(self.table.stimuli))
        return fit_curve(counts, settings.confidence, settings.alpha, settings.pool_below)

    def minimum(self, fit: Fit | CurveProblem) -> Quantity | None:
        """A fit's minimum; None without a rising curve."""
        value = minimum_value(fit.line(self.held), self.settings) if isinstance(fit, Fit) else None
        return optional(value, self.table.stimuli[0].unit)

    def safe(self, fit: Fit | CurveProblem) -> Safe | None:
        """A fit's safe value; None if it gives none."""
        return safe_facts(self.table, fit, self.held, self.settings) if isinstance(fit, Fit) else None


def screened_groups(groups: Sequence[Group], levels: Sequence[Level]) -> list[Group]:
    """The levels without the flagged runs: each takes its length from the shots, and one from the ignitions.

    Of runs such as 1, 1, 5, 5, the screen flags both pairs; a level that would lose every shot stays whole.
    """
    outliers = [level.dixon_outliers or [] for level in levels]
    flagged = [runs if sum(runs) < level.shots else [] for runs, level in zip(outliers, levels, strict=True)]
    return [
        replace(group, shots=group.shots - sum(runs), ignitions=group.ignitions - len(runs))
        for group, runs in zip(groups, flagged, strict=True)
    ]


def series_facts(fitter: Fitter, groups: Sequence[Group]) -> tuple[list[Series] | None, float | None]:
    """Each series, and the p-value of one line against separate ones, among those that have a line."""
    table = fitter.table
    if not table.series:
        return None, None
    parts: dict[str, dict[int, Group]] = {}
    points = 0
    for position, group in enumerate(groups):
        for row in group.rows:
            own = parts.setdefault(table.series[row], {})
            if position not in own:
                own[position], points = Group(group.stimuli), points + 1
                check_size(table, points, row, "levels over all series", "label whole series, not single shots")
            own[position].shots += table.shots[row]
            own[position].ignitions += table.ignitions[row]
    if len(parts) < 2:
        return None, None
    fits = [fitter.fit(list(own.values())) for own in parts.values()]
    series = [
        Series(
            name,
            [Point(position, group.shots, group.ignitions) for position, group in own.items()],
            fit.line(fitter.held).slope if isinstance(fit, Fit) else None,
            fitter.minimum(fit),
        )
        for (name, own), fit in zip(parts.items(), fits, strict=True)
    ]
    curves = [fit for fit in fits if isinstance(fit, Fit)]
    return series, same_line_p(curves) if len(curves) > 1 else None


def exclusion_facts(fitter: Fitter, fired: Sequence[int], without: Fit | CurveProblem) -> Exclusions | None:
    """What the exclusions do. `fired` holds every row that is no control; `without` is the fit of those kept."""
    table = fitter.table
    if not (rows := excluded_rows(table)):
        return None
    fits = without, fitter.fit(group_rows(table, fired))
    minima = [fitter.minimum(fit) for fit in fits]
    safe = [found.value if found else None for found in map(fitter.safe, fits)]
    return Exclusions(rows, minima[1], _rise(*minima), safe[1], _rise(*safe), _without_duds(fitter, fired, without))


def _without_duds(fitter: Fitter, fired: Sequence[int], curve: Fit | CurveProblem) -> WithoutDuds | None:
    """Duds that were excluded for one reason must not cancel ignitions that were excluded for another."""
    table, reasons = fitter.table, fitter.table.excluded or []
    igniting = {reasons[row] for row in fired if reasons[row] and table.ignitions[row]}
    if igniting and isinstance(curve, Fit):
        igniting -= {one.reason for one in excluded_misses(table, curve) if one.p_value < fitter.settings.alpha}
    kept = [row for row in fired if not reasons[row] or reasons[row] in igniting]
    if not igniting or len(kept) == len(fired):
        return None
    fit = fitter.fit(group_rows(table, kept))
    safe = fitter.safe(fit)
    return WithoutDuds(fitter.minimum(fit), safe.value if safe else None)


def excluded_rows(table: Table) -> list[ExcludedRow]:
    """The rows that are left out, with their reasons."""
    first, marked = table.stimuli[0], [(row, why) for row, why in enumerate(table.excluded or ()) if why]
    if marked:
        check_size(table, len(marked), marked[-1][0], "excluded rows", "give their counts instead")
    return [
        ExcludedRow(
            table.location(row), Quantity(first.values[row], first.unit), table.shots[row], table.ignitions[row], why
        )
        for row, why in marked
    ]


def lacking_rows(table: Table) -> list[LackingRow] | None:
    """The excluded rows that cannot be put back, since a figure is not there."""
    reasons, rows = table.excluded or [], sorted(table.lacking)
    if not rows:
        return None
    check_size(table, len(rows), rows[-1], "excluded rows", "give their counts instead")
    return [
        LackingRow(table.location(row), table.lacking[row], table.shots[row], table.ignitions[row], reasons[row])
        for row in rows
    ]


def _rise(without: float | None, included: float | None) -> Quantity | None:
    return standard(without / included - 1, FRACTION) if without and included else None
