"""The facts of an auto-ignition test by the parabola."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.campaign.model import Autoignition
from optocheck.facts.days import Days
from optocheck.facts.dull_trials import DullTrials, dull_trials
from optocheck.facts.grouping import Group, group_rows
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen, mutable
from optocheck.reading.tables.model import Table
from optocheck.stats.distributions import coverage_factor
from optocheck.stats.parabola import Parabola, fit_parabola, ordinary_vertex
from optocheck.units import STANDARD, TEMPERATURE_DIFFERENCE, Quantity, optional, standard

_TEMPERATURE, _VOLUME = "temperature", "volume"
_NO_FIT = "the trials give no parabola"


@frozen
class Trial:
    temperature: Annotated[Quantity, About("The flask's temperature.", _TEMPERATURE)]
    volume: Annotated[Quantity, About("The dose.", _VOLUME)]
    shots: Annotated[int, About("How many trials were made so.")]
    ignitions: Annotated[int, About("How many of them ignited.")]
    inner: Annotated[bool, About("Whether a smaller and a larger dose ignited at its temperature or below.")]


@frozen
class InnerTrials:
    temperature: Annotated[Quantity, About("The flask's temperature.", _TEMPERATURE)]
    ignitions: Annotated[int, About("Its inner trials that ignited.")]
    misses: Annotated[int, About("Those that did not.")]


@mutable
class AutoignitionFacts:
    trials: Annotated[list[Trial] | None, About("The trials, equal ones together.", absent="the table has no trials")]
    heating_rate: Annotated[Quantity | None, About("How fast the flask was heated.", "heating_rate")]
    flask_volume: Annotated[Quantity | None, About("The flask's volume.", _VOLUME)]
    waiting_time: Annotated[Quantity | None, About("How long each trial waited.", "duration")]
    volume_uncertainty: Annotated[Quantity | None, About("The standard uncertainty of a dose.", _VOLUME)]
    inner_trials: Annotated[list[InnerTrials], About("The trials between igniting doses, by temperature.")]
    estimable: Annotated[
        bool | None, About("Whether the trials give a parabola.", absent="the table has no trials")
    ] = None
    problem: Annotated[str | None, About("Why they give none.", absent="there is a parabola")] = None
    lowest_ignition: Annotated[
        Quantity | None, About("The coolest trial that ignited.", _TEMPERATURE, "no trial ignited")
    ] = None
    dull_trials: Annotated[
        DullTrials | None,
        About(
            "The most inner trials that missed in a stretch or a series with clear trials below that.",
            absent="there are none",
        ),
    ] = None
    vertex: Annotated[Quantity | None, About("The parabola's lowest temperature.", _TEMPERATURE, _NO_FIT)] = None
    vertex_u: Annotated[Quantity | None, About("Its standard uncertainty.", TEMPERATURE_DIFFERENCE, _NO_FIT)] = None
    lower: Annotated[Quantity | None, About("Its lower limit with the normal quantile.", _TEMPERATURE, _NO_FIT)] = None
    upper: Annotated[Quantity | None, About("Its upper limit with the normal quantile.", _TEMPERATURE, _NO_FIT)] = None
    student_lower: Annotated[Quantity | None, About("Its lower limit with Student's t.", _TEMPERATURE, _NO_FIT)] = None
    student_upper: Annotated[Quantity | None, About("Its upper limit with Student's t.", _TEMPERATURE, _NO_FIT)] = None
    dof: Annotated[int | None, About("The degrees of freedom of that t.", absent=_NO_FIT)] = None
    volume: Annotated[Quantity | None, About("The dose at the vertex.", _VOLUME, _NO_FIT)] = None
    curvature: Annotated[float | None, About("a of t = vertex + a·(V − volume)², in K/µl².", absent=_NO_FIT)] = None
    vertex_ordinary: Annotated[
        Quantity | None,
        About("The vertex of the quadratic of t in V.", _TEMPERATURE, "that quadratic does not open upwards"),
    ] = None
    reported: Annotated[
        Quantity | None, About("The vertex less `ait_reduction`, rounded up.", _TEMPERATURE, _NO_FIT)
    ] = None
    igniting_doses: Annotated[
        tuple[Quantity, Quantity] | None,
        About("The smallest and largest igniting dose at the lowest temperature that has a range.", _VOLUME, _NO_FIT),
    ] = None
    verifying_doses: Annotated[
        tuple[Quantity, Quantity] | None,
        About(
            "The same; if one dose alone ignited in a cooler flask, halfway from it to the misses or those ends.",
            _VOLUME,
            _NO_FIT,
        ),
    ] = None
    unbounded: Annotated[
        list[Quantity] | None,
        About("The temperatures with no clear trial beyond an end of the igniting doses.", _TEMPERATURE, _NO_FIT),
    ] = None
    exact: Annotated[
        bool | None, About("Whether the vertex's uncertainty is zero, to within rounding.", absent=_NO_FIT)
    ] = None


def autoignition_facts(
    stated: Autoignition, table: Table | None, days: Days | None, settings: Settings
) -> AutoignitionFacts:
    """Gather the trials and fit their parabola, or say why they give none."""
    table = _by_setpoints(table, settings.flask_steadiness) if table else None
    groups = group_rows(table, range(len(table.lines))) if table else []
    trials = _trials(groups)
    facts = AutoignitionFacts(
        trials or None,
        stated.heating_rate,
        stated.flask_volume,
        stated.waiting_time,
        stated.volume_uncertainty,
        list(_inner_trials(trials)),
    )
    if not trials:
        return facts
    igniting: dict[Quantity, list[Quantity]] = {}
    for trial in trials:
        if trial.ignitions:
            igniting.setdefault(trial.temperature, []).append(trial.volume)
    facts.lowest_ignition, facts.estimable = min(igniting, default=None), False
    if table and facts.lowest_ignition is not None:
        inner = {tuple(group.stimuli) for group, trial in zip(groups, trials, strict=True) if trial.inner}
        facts.dull_trials = dull_trials(table, days, inner, facts.lowest_ignition)
    ranges = [(temperature, doses[0], doses[-1]) for temperature, doses in igniting.items() if len(doses) > 1]
    if len(ranges) < 2:
        facts.problem = "fewer than two temperatures have a range of igniting doses"
        return facts
    temperatures, smallest, largest = np.array(ranges).T
    if parabola := fit_parabola(temperatures, smallest, largest, stated.volume_uncertainty or 0.0):
        _add_parabola(facts, parabola, settings)
        facts.igniting_doses = min(ranges)[1:]
        facts.verifying_doses = _verifying_doses(trials, *min(igniting.items()), facts.igniting_doses)
        facts.unbounded = [one[0] for one in ranges if not _is_bounded(trials, *one)]
        facts.exact = bool(parabola.vertex_u < 1e-6 * np.ptp(temperatures))
        facts.vertex_ordinary = optional(ordinary_vertex(temperatures, smallest, largest), STANDARD[_TEMPERATURE])
    else:
        facts.problem = "the range of igniting doses does not widen with temperature"
    return facts


def _by_setpoints(table: Table, steadiness: float | None) -> Table:
    """The table with one temperature for each steady set point that ignited. Any other trial keeps its own."""
    first, *others = table.stimuli
    temperatures, by_setpoint = list(first.values), defaultdict[str, list[int]](list)
    for row, setpoint in enumerate(table.setpoints or ()):
        by_setpoint[setpoint].append(row)
    for rows in by_setpoint.values():
        readings = [temperatures[row] for row in rows]
        igniting = [temperatures[row] for row in rows if table.ignitions[row]]
        if steadiness and igniting and round(max(readings) - min(readings), 9) <= steadiness:
            for row in rows:
                temperatures[row] = min(igniting)
    return replace(table, setpoints=None, stimuli=[replace(first, values=temperatures), *others])


def _trials(groups: Sequence[Group]) -> list[Trial]:
    """The groups come by rising temperature, so the range of igniting doses only widens."""
    trials, smallest, largest = [], math.inf, -math.inf
    for temperature, at_it in groupby(groups, key=lambda group: group.stimuli[0]):
        own = list(at_it)
        igniting = [group.stimuli[1] for group in own if group.ignitions]
        smallest, largest = min([smallest, *igniting]), max([largest, *igniting])
        for group in own:
            dose = standard(group.stimuli[1], _VOLUME)
            inner = smallest < dose < largest
            trials.append(Trial(standard(temperature, _TEMPERATURE), dose, group.shots, group.ignitions, inner))
    return trials


def _inner_trials(trials: Sequence[Trial]) -> Iterator[InnerTrials]:
    for temperature, at_it in groupby((trial for trial in trials if trial.inner), key=lambda trial: trial.temperature):
        shots, ignitions = map(sum, zip(*((trial.shots, trial.ignitions) for trial in at_it), strict=True))
        yield InnerTrials(temperature, ignitions, shots - ignitions)


def _verifying_doses(
    trials: Sequence[Trial], temperature: float, coolest: Sequence[Quantity], ends: tuple[Quantity, Quantity]
) -> tuple[Quantity, Quantity]:
    """`coolest` holds the doses that ignited at the lowest igniting temperature."""
    if len(coolest) > 1:
        return ends
    (dose,) = coolest
    beside = [*ends, *(trial.volume for trial in trials if trial.temperature == temperature)]
    below = max((one for one in beside if one < dose), default=dose)
    above = min((one for one in beside if one > dose), default=dose)
    return standard((below + dose) / 2, _VOLUME), standard((dose + above) / 2, _VOLUME)


def _is_bounded(trials: list[Trial], temperature: float, smallest: float, largest: float) -> bool:
    doses = [trial.volume for trial in trials if trial.temperature == temperature]
    return min(doses) < smallest and max(doses) > largest


def _add_parabola(facts: AutoignitionFacts, parabola: Parabola, settings: Settings) -> None:
    def limits(dof: int | None) -> tuple[Quantity, Quantity]:
        margin = coverage_factor(settings.confidence, dof) * parabola.vertex_u
        return standard(parabola.vertex - margin, _TEMPERATURE), standard(parabola.vertex + margin, _TEMPERATURE)

    facts.estimable, facts.dof, facts.curvature = True, parabola.dof, parabola.curvature
    facts.vertex, facts.volume = standard(parabola.vertex, _TEMPERATURE), standard(parabola.volume, _VOLUME)
    facts.vertex_u = standard(parabola.vertex_u, TEMPERATURE_DIFFERENCE)
    facts.lower, facts.upper = limits(None)
    facts.student_lower, facts.student_upper = limits(parabola.dof)
    facts.reported = standard(math.ceil(parabola.vertex * (1 - settings.ait_reduction) - 1e-9), _TEMPERATURE)
