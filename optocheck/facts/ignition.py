"""From a shot table to the facts of its levels and its curve."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from optocheck.facts import curve as reading_off
from optocheck.facts.controls import control_facts
from optocheck.facts.copies import echo_p, overlap_p, pasted_rows
from optocheck.facts.design import design_facts
from optocheck.facts.excluded_misses import excluded_misses
from optocheck.facts.grouping import Group, coded, group_rows
from optocheck.facts.instruments import stimulus_facts
from optocheck.facts.levels import add_fitted, observed_level
from optocheck.facts.model import CURVE_PROBLEMS, Facts
from optocheck.facts.other_curves import other_curve_facts
from optocheck.facts.refits import Fitter, Screened, exclusion_facts, screened_groups, series_facts
from optocheck.facts.repeats import repeat_facts
from optocheck.facts.setpoints import likely_setpoints
from optocheck.facts.settings import Settings
from optocheck.facts.splits import Splitter
from optocheck.facts.trends import order_trend_p, series_trend_p
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.line import Line
from optocheck.stats.other_curves import OtherLine, deviance_of, other_lines
from optocheck.stats.probit import Fit
from optocheck.steps import Steps, stepwise

_FROM_MINIMUM = ("minimum", "safe", "reliability", "allsop")


@frozen
class Fitted:
    """What plots, comparisons and further tests need beyond the facts."""

    fit: Fit
    line: Line
    fitter: Fitter
    splitter: Splitter | None
    deviance: float
    others: Sequence[OtherLine]


@stepwise
def add_ignition_facts(
    facts: Facts, table: Table, at: Mapping[str, float], settings: Settings
) -> Steps[tuple[Fitted | None, list[Group]]]:
    """Set the facts of the levels and of the curve. Returns the fit, if there is one, and the levels' rows."""
    fired, controls = _fired_and_controls(table)
    kept = [row for row in fired if not table.excluded[row]] if table.excluded else fired
    groups = group_rows(table, kept)
    yield
    _add_observed(facts, table, groups, controls, settings)
    yield
    fitter = Fitter(table, np.log10(_add_stimuli(facts, table, groups, at)), settings)
    yield
    fit = as_fired = fitter.fit(groups)
    yield
    fitted_groups = groups
    facts.series, facts.series_lines_p = series_facts(fitter, groups)
    facts.exclusions = exclusion_facts(fitter, fired, as_fired)
    if table.per_shot:
        without_runs = screened_groups(groups, facts.levels)
        screened = fitter.fit(without_runs)
        facts.screened = Screened(fitter.minimum(screened), fitter.minimum(as_fired))
        if settings.outliers == "exclude":
            fit, fitted_groups = screened, without_runs
    facts.curve_exists = isinstance(fit, Fit)
    fitted = None
    if isinstance(fit, Fit):
        labelled = facts.series or table.other_columns or table.per_shot
        splitter = Splitter(fitter, groups, as_fired) if labelled and isinstance(as_fired, Fit) else None
        deviance = deviance_of(fit)
        yield
        fitted = Fitted(fit, fit.line(fitter.held), fitter, splitter, deviance, other_lines(fit, fitter.held, deviance))
        yield from _add_curve(facts, fitted)
    else:
        facts.curve_problem = fit
        reason = f"there is no curve ({CURVE_PROBLEMS[fit]})"
        facts.reasons |= dict.fromkeys(("curve", *_FROM_MINIMUM), reason)
    yield
    if groups:
        facts.design = design_facts(fitter, fitted_groups, facts.levels, fitted.fit if fitted else None)
    _mark_decisive(facts)
    return fitted, groups


def _add_observed(
    facts: Facts, table: Table, groups: Sequence[Group], controls: Sequence[int], settings: Settings
) -> None:
    facts.per_shot = table.per_shot
    facts.levels = [observed_level(table, group, settings) for group in groups]
    facts.lowest_ignition = next((level.stimulus for level in facts.levels if level.ignitions), None)
    if facts.lowest_ignition is None:
        facts.reasons["lowest_ignition"] = CURVE_PROBLEMS["no_ignitions"]
    facts.controls = control_facts(table, controls) if controls else None
    facts.repeats = repeat_facts(table, groups, facts.levels, settings)
    facts.likely_setpoints = likely_setpoints(table, len(groups))
    facts.echo_p, facts.pasted = echo_p(table, groups), pasted_rows(table, groups)
    facts.overlap_p = overlap_p(table, groups)


def _add_curve(facts: Facts, fitted: Fitted) -> Steps[None]:
    fit, line, fitter = fitted.fit, fitted.line, fitted.fitter
    table, settings = fitter.table, fitter.settings
    yield
    add_fitted(facts.levels, fit, settings)
    every_series_has_a_line = all(series.slope is not None for series in facts.series or ())
    series_p = facts.series_lines_p if every_series_has_a_line else None
    yield
    facts.curve = reading_off.curve_facts(fit, line, table.stimuli, series_p, fitted.deviance)
    yield
    facts.minimum = reading_off.minimum_facts(fit, line, fitter.held, table.stimuli[0].unit, settings)
    yield
    _add_from_minimum(facts, fitted)
    facts.excluded_misses = (excluded_misses(table, fit) or None) if facts.exclusions else None
    safe_value = facts.safe.value if facts.safe else None
    facts.other_curves = other_curve_facts(fitted.others, table.stimuli[0].unit, safe_value)
    if fitted.splitter and table.per_shot:
        facts.order_trend_p = order_trend_p(fitted.splitter)
        facts.series_trend_p = series_trend_p(fitted.splitter, table.series) if facts.series and table.series else None
    if fitted.splitter and facts.series and table.series:
        facts.series_split = fitted.splitter.split(*coded(table.series), 1, "series")


def _mark_decisive(facts: Facts) -> None:
    for position, stimulus in enumerate(facts.stimuli):
        values = {level.stimuli[position] for level in facts.levels if level.decisive}
        stimulus.decisive = sorted(values) or stimulus.values


def _fired_and_controls(table: Table) -> tuple[Sequence[int], list[int]]:
    """The rows with light, excluded or not, and the controls that count."""
    rows = range(len(table.lines))
    dark = {row for column in table.stimuli if 0 in column.values for row in rows if not column.values[row]}
    controls = [row for row in dark if not table.is_excluded(row)]
    fired = [row for row in rows if row not in dark] if dark else rows
    return fired, controls


def _add_stimuli(facts: Facts, table: Table, groups: Sequence[Group], at: Mapping[str, float]) -> list[float]:
    """Set the facts of each stimulus, and return the values at which the further ones are held."""
    held = []
    for position, column in enumerate(table.stimuli if groups else ()):
        tested = [group.stimuli[position] for group in groups]
        if position:
            held.append(at.get(column.name) or 10 ** (math.fsum(map(math.log10, tested)) / len(tested)))
        value = held[-1] if position else None
        facts.stimuli.append(stimulus_facts(column, table.header_location, tested, value, facts.instruments))
    return held if groups else [at.get(column.name, 1.0) for column in table.stimuli[1:]]


def _add_from_minimum(facts: Facts, fitted: Fitted) -> None:
    line, settings = fitted.line, fitted.fitter.settings
    if facts.minimum is None or facts.curve is None:
        facts.reasons |= dict.fromkeys(_FROM_MINIMUM, "the curve does not rise with the stimulus")
        return
    facts.dependence = reading_off.dependence_facts(facts.curve, facts.minimum, facts.stimuli[1:]) or None
    facts.safe = fitted.fitter.safe(fitted.fit)
    facts.reliability = reading_off.reliability_facts(line, facts.minimum, settings)
    facts.allsop = reading_off.allsop_facts(facts.curve, settings)
    for name, reason in (
        ("safe", "the minimum has no lower limit, since the slope may be zero"),
        ("reliability", "the curve is too uncertain at the minimum"),
        ("allsop", "the curve is too flat for a step-down to end"),
    ):
        if getattr(facts, name) is None:
            facts.reasons[name] = reason
