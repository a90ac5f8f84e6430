"""How each procedure's facts are computed, and what its instruments had to measure."""

from collections.abc import Callable, Mapping
from dataclasses import field
from datetime import date

from optocheck.campaign.loading import Campaign
from optocheck.campaign.procedures import for_every_procedure
from optocheck.facts.autoignition import autoignition_facts
from optocheck.facts.days import Days, only_day
from optocheck.facts.ignition import Fitted, add_ignition_facts
from optocheck.facts.measuring import Measured
from optocheck.facts.model import Facts
from optocheck.facts.settings import Settings
from optocheck.facts.step_down import step_down_facts
from optocheck.facts.temperatures import in_celsius, values_in_kelvin
from optocheck.frozen import mutable
from optocheck.reading.tables.model import Table
from optocheck.steps import Steps
from optocheck.units import Quantity


@mutable
class Work:
    """One campaign's facts, while its procedures add to them."""

    campaign: Campaign
    settings: Settings
    facts: Facts
    fitted: Fitted | None = None
    measured: list[Measured] = field(default_factory=list)


def _add_ignition(work: Work, table: Table | None, days: Days | None) -> Steps[None]:
    yield
    if table is None:
        return
    facts = work.facts
    held = values_in_kelvin(work.campaign.held)
    work.fitted, groups = yield from add_ignition_facts.steps(facts, table, held, work.settings)
    any_decisive = any(level.decisive for level in facts.levels)
    for position, stimulus in enumerate(facts.stimuli):
        fired: dict[Quantity, set[date]] = {value: set() for value in stimulus.decisive}
        for level, group in zip(facts.levels, groups, strict=True):
            if days and (level.decisive or not any_decisive):
                fired[level.stimuli[position]].update(filter(None, (days[row] for row in group.rows)))
        work.measured.append(Measured(stimulus.name, stimulus.kind, {in_celsius(x): own for x, own in fired.items()}))


def _add_step_down(work: Work, table: Table | None, days: Days | None) -> Steps[None]:
    yield
    if table is None:
        return
    dates = work.campaign.entries.dates
    work.facts.step_down = step_down_facts(table, days or only_day(table, dates), work.facts.instruments, work.settings)
    if work.facts.step_down:
        last = work.facts.step_down.steps[-1]
        if work.facts.step_down.minimum is None and last.previous and not last.ignitions:
            work.facts.reasons["step_down.minimum"] = "the steps are out of order, and a lower one ignited"
        stimulus = work.facts.step_down.stimulus
        fired = dict.fromkeys(in_celsius(stimulus.values), frozenset(filter(None, days or ())))
        work.measured.append(Measured(stimulus.name, stimulus.kind, fired))


def _add_autoignition(work: Work, table: Table | None, days: Days | None) -> Steps[None]:
    yield
    assert work.campaign.entries.autoignition is not None
    work.facts.autoignition = test = autoignition_facts(work.campaign.entries.autoignition, table, days, work.settings)
    if test.trials:
        fired = dict.fromkeys([trial.temperature for trial in test.trials], frozenset(filter(None, days or ())))
        work.measured.append(Measured("temperature", "temperature", fired, is_stimulus=False))


ADD_FACTS: Mapping[str, Callable[[Work, Table | None, Days | None], Steps[None]]] = for_every_procedure(
    {"ignition": _add_ignition, "step_down": _add_step_down, "autoignition": _add_autoignition}
)
