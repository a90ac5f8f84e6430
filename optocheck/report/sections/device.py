"""The device: its margin, its states, and how each figure was derived."""

import math
from collections.abc import Iterator

from optocheck.assessment.assessing import Assessment
from optocheck.assessment.margins import Margin, probes
from optocheck.assessment.near_misses import digits_to_tell_apart
from optocheck.errors import listed
from optocheck.facts.states import Derivation, State
from optocheck.figures import DOWN, UP, figure, show
from optocheck.report.document import (
    Block,
    Cell,
    Figures,
    Heading,
    Label,
    Paragraph,
    Prose,
    Section,
    Table,
    Tile,
    table,
)
from optocheck.report.phrasing import NONE, NOT_STATED
from optocheck.report.pictures import picture_of
from optocheck.units import kind_in_words

_MODES = {"continuous": "continuous", "pulse": "single pulse", "pulse_train": "train"}


def _tightness(margin: Margin) -> tuple[bool, float]:
    return margin.within, margin.factor or math.inf


def margin_in_words(margin: Margin) -> str:
    """The emission's distance from the limit, as a share of the limit, rounded against the device."""
    if margin.factor is None:
        return "no limit applies" if margin.within else "not shown"
    if margin.within:
        spare = 100 * (1 - 1 / margin.factor)
        return f"{figure(spare, 3, DOWN)} % below" if spare > 0 else "at the limit"
    return f"{figure(100 * (1 / margin.factor - 1), 3, UP)} % over"


def _emitted_and_allowed(margin: Margin) -> tuple[str, str]:
    if margin.value is None:
        return NONE, NONE
    digits = digits_to_tell_apart(margin.value, margin.allowed)
    return show(margin.value, digits), show(margin.allowed, digits)


def margin_tiles(assessment: Assessment) -> Iterator[Tile]:
    """The tightest state's margin, with the two figures behind it."""
    margins = assessment.record.margins
    margin = min(margins, key=_tightness)
    state = f"in the worst of {len(margins)} states: {margin.state}" if len(margins) > 1 else ""
    yield Tile("Margin to the limit", margin_in_words(margin), state)
    if margin.amount:
        emitted, allowed = _emitted_and_allowed(margin)
        yield Tile("Device", emitted, f"its {kind_in_words(margin.amount)}")
        yield Tile("Limit", allowed, f"for its light and beam as they are stated, by {margin.rule}")


def judged_states(assessment: Assessment) -> list[State]:
    """The states, if the rules see them."""
    return (assessment.facts.states or []) if "states" in assessment.rule_set.reads else []


def assumptions(assessment: Assessment) -> Iterator[str]:
    """What was taken of the device for want of an entry."""
    device, states = assessment.analysis.device, judged_states(assessment)
    if device and device.protection_level and states and not any(state.faults for state in states):
        yield f"The device claims the level {device.protection_level}, but lists no fault, so none is judged."
    source = assessment.campaign.entries.source
    if source and assessment.facts.stimuli and any(state.mode not in (None, source.mode) for state in states):
        modes = dict.fromkeys(_MODES[state.mode] for state in states if state.mode)
        yield f"The device's own light differs from the test's: {show(list(modes))}."
    for state in states:
        by_irradiance = not assessment.facts.stimuli or assessment.facts.stimuli[0].kind not in ("power", "energy")
        if state.beam_diameter and not state.beam_profile and by_irradiance:
            yield "No beam_profile is stated, so the beam is taken as Gaussian, with a peak of twice its mean."
            return


def _light(state: State) -> Cell:
    pulses = [show(value, 6) for value in (state.pulse_duration, state.repetition_rate) if value]
    return Cell(_MODES.get(state.mode or "", NOT_STATED), "" if state.mode == "continuous" else ", ".join(pulses))


def _beam(state: State) -> Cell:
    if state.beam_diameter is None:
        return Cell(NOT_STATED)
    return Cell(show(state.beam_diameter, 6), state.beam_profile or "taken as gaussian")


def _tone(margin: Margin) -> str:
    if margin.within:
        return "pass" if margin.factor else ""
    return "fail" if margin.factor else "missing"


def states_table(assessment: Assessment) -> Iterator[Table]:
    """A row for each state that is judged, with its limit and margin if every state has one."""
    states, margins = judged_states(assessment), assessment.record.margins
    columns = [Prose("State"), Figures("Faults"), Label("Light"), Label("Beam"), Figures("Emits")]
    rows = [[Cell(state.label), Cell(str(state.faults)), _light(state), _beam(state)] for state in states]
    if states and len(margins) == len(states):
        for row, state, margin in zip(rows, states, margins, strict=True):
            emitted, allowed = _emitted_and_allowed(margin)
            amount = kind_in_words(margin.amount) if margin.amount not in (None, "power") else ""
            if margin.value is None and state.power:
                emitted = show(state.power)
            row += [Cell(emitted, amount), Cell(allowed), Cell(margin_in_words(margin), tone=_tone(margin))]
        yield table([*columns, Figures("Limit"), Label("Margin")], rows)
    elif states:
        for row, state in zip(rows, states, strict=True):
            emission = state.emission
            row.append(Cell(show(emission.value, 6), kind_in_words(emission.amount)) if emission else Cell(NONE))
        yield table(columns, rows)


def _origin(derivation: Derivation, state: State) -> str:
    carried = [kind_in_words(amount) for amount in state.carried if kind_in_words(amount) in (derivation.formula or "")]
    note = f", with the {listed(carried)} carried over from the device in proportion" if carried else ""
    if derivation.formula is None:
        return "as stated"
    if derivation.formula == kind_in_words(derivation.amount):
        return "carried over from the device, in proportion"
    stated = f", against {show(derivation.stated, 6)} stated" if derivation.stated else ""
    return f"{derivation.formula} = {derivation.numbers}{stated}{note}"


def _derivations(state: State) -> Iterator[list[str]]:
    for one in state.derivations:
        if state.mode == "continuous" and one.amount.startswith("peak"):
            continue  # the same as its mean
        label = "irradiance at the beam's peak" if one.amount == "irradiance" else kind_in_words(one.amount)
        yield [state.label, label, show(one.value, 6), _origin(one, state)]


def device_section(assessment: Assessment) -> Iterator[Section]:
    """The states, their plot against the limits, and how each figure was derived."""
    blocks: list[Block] = list(states_table(assessment))
    if any(margin.factor for margin in assessment.record.margins):
        held = probes(assessment.campaign, assessment.analysis, assessment.rule_set)
        states = sorted(zip(held, assessment.record.margins, strict=True), key=lambda pair: _tightness(pair[1]))
        caption = (
            "The most power that the rules allow in each spot, the device's states, and the lowest published ignitions "
            "by continuous light (tables 2.2 and 2.3 of R. Kopka's thesis). Slow pulses stand at their peak. "
            "A state of no stated diameter is a dashed line."
        )
        blocks.append(picture_of("power_against_spot", states, caption, 4.2))
    if rows := [row for state in judged_states(assessment) for row in _derivations(state)]:
        note = "Each figure is the largest that the entries imply together."
        listing = table([Label("State"), Label("Figure"), Figures("Value"), Prose("From")], rows, len(rows))
        blocks += [Heading("How each figure was derived"), Paragraph(note, "note"), listing]
    if blocks:
        yield Section("Emission", blocks)
