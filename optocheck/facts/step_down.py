"""The facts of Allsop's step-down (Z.1)."""

from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.errors import Place, refusal
from optocheck.facts.controls import Controls, control_facts
from optocheck.facts.days import Days
from optocheck.facts.firing_order import first_row_out_of_order
from optocheck.facts.grouping import check_size, group_rows
from optocheck.facts.instruments import InstrumentFacts, Stimulus, stimulus_facts
from optocheck.facts.refits import ExcludedRow, excluded_rows
from optocheck.facts.rig_checks import LivelyEnd, RigCheck, dullest_return, liveliest_end
from optocheck.facts.settings import Settings
from optocheck.figures import show
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.units import FRACTION, Quantity, optional, standard


@frozen
class Step:
    label: Annotated[str, About("The step's stimulus in words; a finding's subject.")]
    location: Annotated[str, About("Its first row.")]
    number: Annotated[int, About("Its place in the firing order, from 1.")]
    stimulus: Annotated[Quantity, About("The stimulus.")]
    shots: Annotated[int, About("Shots fired.")]
    ignitions: Annotated[int, About("Shots that ignited.")]
    previous: Annotated[Quantity | None, About("The stimulus of the step before.", absent="this is the first step")]
    drop: Annotated[Quantity | None, About("How far it lies below that.", FRACTION, "this is the first step")]
    smallest_drop: Annotated[
        Quantity | None, About("The least that it can be before `step_rounding`.", FRACTION, "this is the first step")
    ]
    largest_drop: Annotated[Quantity | None, About("The most that it can be.", FRACTION, "this is the first step")]
    spread: Annotated[
        Quantity | None,
        About("The largest relative distance of a shot from the step's mean.", FRACTION, "it needs a setpoint column"),
    ]
    lowest_ignition: Annotated[Quantity | None, About("Its lowest reading that ignited.", absent="none did")]
    series: Annotated[list[str], About("The series in which its shots were fired, if the table names any.")]
    finds_range: Annotated[bool, About("Whether it ignited, as did every shot before it.")]


@frozen
class CheckAbove:
    stimulus: Annotated[Quantity, About("The stimulus.")]
    shots: Annotated[int, About("Shots fired.")]
    ignitions: Annotated[int, About("Shots that ignited.")]


@frozen
class StepDownFacts:
    minimum: Annotated[
        Quantity | None,
        About("The mean of the last two steps.", absent="it needs two steps or more, the last without an ignition"),
    ]
    steps: Annotated[list[Step], About("The steps, in firing order.")]
    stimulus: Annotated[Stimulus, About("What was stepped down.")]
    further_steps: Annotated[list[Step], About("The clear steps that were fired after the one that ended it.")]
    out_of_order: Annotated[
        str | None, About("The first row that its date, time or number puts before one above it.", absent="none does")
    ]
    checks_above: Annotated[list[CheckAbove], About("Later shots above the first step, which ignited and are no step.")]
    rig_check: Annotated[
        RigCheck | None, About("The return to a higher step that ignited least.", absent="none ignited")
    ]
    lively_end: Annotated[
        LivelyEnd | None,
        About(
            "The end of a step that ignited most, in the last step that did or after the start of the clear one.",
            absent="it needs a minimum, and such an ignition below a step's first row",
        ),
    ]
    controls: Annotated[Controls | None, About("The rows at zero that count.", absent="there are no controls")]
    excluded: Annotated[list[ExcludedRow], About("The rows that are left out of the steps.")]
    closing_dud: Annotated[
        str | None,
        About(
            "The first excluded shot with light and no ignition that no counted row follows.", absent="there is none"
        ),
    ]


def step_down_facts(
    table: Table, days: Days | None, instruments: Sequence[InstrumentFacts], settings: Settings
) -> StepDownFacts:
    """The steps in firing order, and their minimum. A step is a stretch of rows at one stimulus."""
    column = table.stimuli[0]
    keys: Sequence[object] = table.setpoints or column.values
    counted = _counted_rows(table, settings)
    stretches: list[list[int]] = []
    for row in counted:
        if not stretches or keys[row] != keys[stretches[-1][-1]]:
            stretches.append([])
            cure = "add a setpoint column that says which shots belong together"
            check_size(table, len(stretches), row, "steps", cure)
        stretches[-1].append(row)
    rig_check = dullest_return(table, stretches, settings)
    above = list[list[int]]()
    if settings.clear_step_shots:
        above = [rows for rows in stretches[1:] if _checks_from_above(table, rows, stretches[0])]
        starts = {rows[0] for rows in above}
        stretches = _with_checks_joined([rows for rows in stretches if rows[0] not in starts], keys, table.ignitions)
    steps: list[Step] = []
    always_ignited = True
    for number, rows in enumerate(stretches, 1):
        (group,) = group_rows(table, rows)
        value = Quantity(group.stimuli[0], column.unit)
        previous = steps[-1].stimulus if steps else None
        igniting = (column.values[row] for row in rows if table.ignitions[row])
        slack = _rounding(value, previous, settings) / 2
        drop, smallest, largest = (
            standard(1 - (value + move) / (previous - move), FRACTION) if previous else None
            for move in (0.0, slack, -slack)
        )
        steps.append(
            Step(
                label=show(value, 6),
                location=table.location(rows[0]),
                number=number,
                stimulus=value,
                shots=group.shots,
                ignitions=group.ignitions,
                previous=previous,
                drop=drop,
                smallest_drop=smallest,
                largest_drop=largest,
                spread=None if group.spread is None else standard(group.spread, FRACTION),
                lowest_ignition=optional(min(igniting, default=None), column.unit),
                series=list(dict.fromkeys(table.series[row] for row in rows)) if table.series else [],
                finds_range=always_ignited and group.ignitions > 0,
            )
        )
        always_ignited &= group.ignitions == group.shots
    end = _end_of(steps, settings)
    steps, further = steps[:end], steps[end:]
    tested = [step.stimulus for step in steps]
    stimulus = stimulus_facts(column, table.header_location, tested, None, instruments)
    early = first_row_out_of_order(table, days)
    dark = [row for row, level in enumerate(column.values) if not level and not table.is_excluded(row)]
    after = range(counted[-1] + 1, len(keys))
    minimum = _minimum(steps, settings)
    return StepDownFacts(
        minimum=minimum,
        steps=steps,
        stimulus=stimulus,
        further_steps=further,
        out_of_order=table.location(early) if early else None,
        rig_check=rig_check,
        lively_end=liveliest_end(table, stretches[:end]) if minimum else None,
        checks_above=[_check_above(table, rows) for rows in above],
        controls=control_facts(table, dark) if dark else None,
        excluded=excluded_rows(table),
        closing_dud=next(
            (table.location(row) for row in after if column.values[row] and not table.ignitions[row]), None
        ),
    )


def _counted_rows(table: Table, settings: Settings) -> list[int]:
    """The rows with light that are not excluded. The first edition has no rule to weigh any other."""
    counts = [bool(level) and not table.is_excluded(row) for row, level in enumerate(table.stimuli[0].values)]
    if not any(counts):
        raise refusal(Place(table.name, table.lines[0]), "every row is at zero or excluded; add the steps")
    if not all(counts) and not settings.clear_step_shots:
        message = "this rule set cannot weigh a control or an excluded row; judge by the current edition of allsop"
        raise refusal(Place(table.name, table.lines[counts.index(False)]), message)
    return [row for row, counted in enumerate(counts) if counted]


def _minimum(steps: Sequence[Step], settings: Settings) -> Quantity | None:
    last = steps[-1]
    if not last.previous or last.ignitions:
        return None
    mean = (last.stimulus + last.previous) / 2
    # Steps out of order can put that mean above an ignition. The first edition gives it all the same.
    if settings.clear_step_shots and any(step.ignitions and step.stimulus < mean for step in steps):
        return None
    return Quantity(mean, last.stimulus.unit)


def _with_checks_joined(
    stretches: list[list[int]], keys: Sequence[object], ignitions: Sequence[int]
) -> list[list[int]]:
    """A return to an earlier step that ignites again only checks the rig, and the interrupted step goes on."""
    joined: list[list[int]] = []
    by_key: dict[object, list[int]] = {}
    for rows in stretches:
        earlier = by_key.get(keys[rows[0]])
        if earlier and (earlier is joined[-1] or _both_ignite(earlier, rows, ignitions)):
            earlier += rows
        else:
            joined.append(rows)
            by_key[keys[rows[0]]] = rows
    return joined


def _checks_from_above(table: Table, rows: Sequence[int], first_step: Sequence[int]) -> bool:
    levels = table.stimuli[0].values
    is_above = min(levels[row] for row in rows) > max(levels[row] for row in first_step)
    return is_above and _both_ignite(first_step, rows, table.ignitions)


def _check_above(table: Table, rows: Sequence[int]) -> CheckAbove:
    (group,) = group_rows(table, rows)
    return CheckAbove(Quantity(group.stimuli[0], table.stimuli[0].unit), group.shots, group.ignitions)


def _both_ignite(first: Sequence[int], second: Sequence[int], ignitions: Sequence[int]) -> bool:
    return all(any(ignitions[row] for row in rows) for rows in (first, second))


def _end_of(steps: Sequence[Step], settings: Settings) -> int:
    """How many steps belong to the procedure: up to the first full one after the last ignition."""
    last_ignition = max((step.number for step in steps if step.ignitions), default=0)
    enough = settings.clear_step_shots
    ending = (step.number for step in steps[last_ignition:] if enough and step.shots >= enough)
    return next(ending, len(steps))


def _rounding(value: Quantity, previous: Quantity | None, settings: Settings) -> float:
    """What two steps may have been rounded to; zero if either is more exact."""
    step = settings.step_rounding
    if step is None or previous is None or step.unit.kind != value.unit.kind:
        return 0.0
    return step if all(round(one / step, 9).is_integer() for one in (value, previous)) else 0.0
