"""Everything that is computed from a campaign, or from a table alone."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import replace

import numpy as np

from optocheck.campaign.device import Device
from optocheck.campaign.loading import Campaign
from optocheck.campaign.procedures import PROCEDURES, procedures_of
from optocheck.facts.controls import shots_aside
from optocheck.facts.days import Days, days_of
from optocheck.facts.design import beyond_full_levels
from optocheck.facts.device import emission_facts, own_conditions, with_derived_emission
from optocheck.facts.device_meters import add_meters
from optocheck.facts.doubts import possible_ignitions, told_ignitions
from optocheck.facts.dull_shots import dull_shots
from optocheck.facts.free_texts import side_texts
from optocheck.facts.ignition import Fitted, add_ignition_facts
from optocheck.facts.instruments import instrument_facts
from optocheck.facts.levels import Level
from optocheck.facts.logged_meters import add_logged_use
from optocheck.facts.logs import log_facts
from optocheck.facts.markings import marking_texts
from optocheck.facts.measuring import Measured, add_use, meter_gaps
from optocheck.facts.model import Facts
from optocheck.facts.other_columns import column_facts
from optocheck.facts.other_curves import with_device
from optocheck.facts.other_tables import other_table_facts
from optocheck.facts.other_tests import other_tests
from optocheck.facts.procedures import ADD_FACTS, Work
from optocheck.facts.refits import lacking_rows
from optocheck.facts.remarks import remark_facts
from optocheck.facts.settings import Settings
from optocheck.facts.states import State, add_conditions, emission_at, is_steady, place_on_curve, state_facts
from optocheck.facts.substances import recognise, selected
from optocheck.facts.temperatures import has_temperature, in_celsius, in_kelvin, values_in_kelvin
from optocheck.frozen import frozen
from optocheck.reading.tables.model import Table
from optocheck.stats.distributions import Array
from optocheck.steps import Steps, stepwise
from optocheck.units import kind_in_words, spot_area, standard


@frozen
class Analysis:
    facts: Facts
    settings: Settings
    fitted: Fitted | None
    device: Device | None = None
    """The campaign's device, with the emissions that follow from its beam."""
    in_kelvin: Facts | None = None
    """The facts as they were fitted, if a stimulus is a temperature."""

    @property
    def as_fitted(self) -> Facts:
        """The facts on the scale of `fitted`."""
        return self.in_kelvin or self.facts


def analyse_table(table: Table, settings: Settings) -> Analysis:
    """The facts of a table alone. The rows that `where` leaves out have no part in them."""
    if table.unselected:
        table = table.with_rows([row for row in range(len(table.lines)) if row not in table.unselected])
    facts = Facts(lacking_rows=lacking_rows(table))
    table = in_kelvin(table.without_lacking())
    fitted, _ = add_ignition_facts(facts, table, {}, settings)
    days = days_of(table, None)
    facts.other_columns = column_facts(table, {}, settings, fitted.splitter if fitted else None, days) or None
    return _back_in_celsius(Analysis(facts, settings, fitted), [table])


@stepwise
def analyse(campaign: Campaign, settings: Settings, read_extra: Container[str] = ()) -> Steps[Analysis]:
    """Compute the facts of a whole campaign. `read_extra` holds the entries of `extra` that the rules declare."""
    entries = campaign.entries
    substance = entries.atmosphere.substance if entries.atmosphere else None
    submitted = {name: table for name, table in campaign.tables.items() if table.lines}
    tables = {name: selected(table, substance, settings) for name, table in submitted.items()}
    facts = Facts(lacking_rows=lacking_rows(tables["ignition"]) if "ignition" in tables else None)
    if "ignition" in tables and tables["ignition"].excluded:
        facts.possible_ignitions = possible_ignitions(tables["ignition"]) or None
    facts.shots_aside = [rows for table in submitted.values() for rows in shots_aside(table)] or None
    facts.told_ignitions = [row for table in tables.values() if table.excluded for row in told_ignitions(table)] or None
    by_ratio = {
        name: in_kelvin(table.without_lacking()) for name, table in tables.items() if PROCEDURES[name].fires_light
    }
    tables |= by_ratio
    yield
    facts.substance = recognise(substance, settings) if substance else None
    facts.source_steady = is_steady(entries.source, settings) if entries.source else None
    if entries.source and entries.source.beam_diameter:
        facts.source_area = standard(spot_area(entries.source.beam_diameter), "area")
    facts.instruments = [
        instrument_facts(instrument, campaign.location("instruments", index), entries.instruments)
        for index, instrument in enumerate(entries.instruments)
    ]
    days = {name: days_of(table, entries.dates) for name, table in tables.items()}
    yield
    work = Work(campaign, settings, facts)
    for name in procedures_of(entries):
        yield from ADD_FACTS[name](work, tables.get(name), days.get(name))
    yield
    facts.logs = [log_facts(table, tables[name], entries.dates) for name, table in submitted.items()] or None
    _add_unfitted(facts, campaign, tables, days, work.fitted, settings)
    yield
    facts.remarks = remark_facts(campaign, tables, settings, read_extra) or None
    yield
    facts.side_texts = side_texts(campaign)
    facts.shot_texts = _shot_texts(entries.title, facts)
    facts.device_texts = marking_texts(entries)
    if "ignition" in submitted:
        slopes, held = _rising_slopes(facts), _held(work.fitted)
        facts.other_tests = other_tests(submitted["ignition"], substance, slopes, held, settings) or None
    _add_measuring(facts, campaign, work.measured, settings)
    for name, table in tables.items():
        add_logged_use(facts.instruments, table, days[name], entries.dates, work.measured)
    yield
    if entries.device:
        facts.states = state_facts(entries.device, campaign.location, settings)
        for state in facts.states:
            add_meters(state, entries.instruments, settings)
    yield
    device = _add_device(facts, campaign, work.fitted, settings)
    yield
    return _back_in_celsius(Analysis(facts, settings, work.fitted, device), list(by_ratio.values()))


def _back_in_celsius(analysis: Analysis, fitted_tables: Sequence[Table]) -> Analysis:
    if not any(map(has_temperature, fitted_tables)):
        return analysis
    return replace(analysis, facts=in_celsius(analysis.facts), in_kelvin=analysis.facts)


def _shot_texts(title: str | None, facts: Facts) -> list[str]:
    names = [name for log in facts.logs or () for name in (*log.names, *log.series)]
    return [*filter(None, [title]), *names, *(one.text for one in facts.remarks or () if one.origin == "table")]


def _rising_slopes(facts: Facts) -> Sequence[float]:
    return facts.curve.slopes if facts.curve and facts.minimum else ()


def _held(fitted: Fitted | None) -> Array:
    return fitted.fitter.held if fitted else np.array([])


def _add_unfitted(
    facts: Facts,
    campaign: Campaign,
    tables: Mapping[str, Table],
    days: Mapping[str, Days | None],
    fitted: Fitted | None,
    settings: Settings,
) -> None:
    columns = []
    for name, table in tables.items():
        splitter = fitted.splitter if fitted and name == "ignition" else None
        columns += column_facts(table, campaign.entries.ignore, settings, splitter, days[name])
    facts.other_columns = columns or None
    if fitted and fitted.splitter:
        facts.dull_shots = dull_shots(fitted.splitter, days["ignition"])
    judged = next(iter(tables.values()), None)
    facts.other_tables = other_table_facts(campaign, judged, _rising_slopes(facts), _held(fitted), settings) or None


def _add_measuring(facts: Facts, campaign: Campaign, measured: Sequence[Measured], settings: Settings) -> None:
    entries = campaign.entries
    for instrument, stated in zip(facts.instruments, entries.instruments, strict=True):
        add_use(instrument, stated, entries.dates, measured, settings)
    for stimulus in facts.stimuli:
        in_use = [meter.expanded for meter in stimulus.meters or () if meter.measures_stimulus]
        stimulus.uncertainty_in_use = max(filter(None, in_use)) if in_use and all(in_use) else stimulus.uncertainty
    if measured:
        wavelength = entries.source.wavelength if entries.source else None
        facts.meter_gaps = meter_gaps(facts.instruments, measured, entries.dates, wavelength)


def _add_device(facts: Facts, campaign: Campaign, fitted: Fitted | None, settings: Settings) -> Device | None:
    stated = campaign.entries.device
    if stated is None:
        if facts.stimuli:
            facts.reasons["emission"] = "the campaign has no device"
        return None
    device = with_derived_emission(stated)
    if not facts.stimuli or not facts.states:
        return device
    kind = facts.stimuli[0].kind
    line = fitted.line if fitted else None
    slopes = facts.curve.slopes if facts.curve else []
    minimum = facts.minimum.value if facts.minimum else None
    for state in facts.states:
        place_on_curve(state, kind, facts.source_steady, line)
        add_conditions(state, values_in_kelvin(campaign.device_at), facts.stimuli[1:], slopes, minimum)
        if fitted and state.conditions and state.minimum:
            _read_at_own_conditions(state, fitted, facts.levels, settings)
    emissions = [state.emission for state in facts.states if state.emission]
    if settings.emission_from == "beam":
        facts.emission = emission_facts(device, kind, line)
    elif len(emissions) == len(facts.states):
        facts.emission = max(emissions, key=lambda emission: emission.value)
    if facts.emission and facts.other_curves and fitted:
        facts.other_curves = with_device(facts.other_curves, fitted.others, facts.emission.value)
    if facts.emission is None:
        facts.reasons["emission"] = f"the device states no {kind_in_words(kind)}, which is what the curve is in"
    if minimum:
        facts.at_device = own_conditions(device, facts.stimuli[1:], slopes, minimum)
    return device


def _read_at_own_conditions(state: State, fitted: Fitted, levels: Sequence[Level], settings: Settings) -> None:
    """The curve may be far less sure at a state's own further stimuli than where the campaign reads it."""
    held = np.log10([condition.value or 1.0 for condition in state.conditions])
    state.beyond_full = beyond_full_levels(held.tolist(), levels)
    own = replace(fitted.fitter, held=held).safe(fitted.fit)
    state.safe = own.value if own else None
    if state.emission and settings.emission_from == "all_entries":
        there = emission_at(state.emission.value, state.emission.amount, fitted.fit.line(held), state.name)
        state.emission = max(state.emission, there, key=lambda emission: emission.probability_upper or 0.0)
