"""The first screen: does it conform, what is safe, what must be done?"""

from collections.abc import Iterator, Sequence

from optocheck.assessment.assessing import Assessment
from optocheck.assessment.record import RuleSetName
from optocheck.campaign.procedures import procedures_of
from optocheck.errors import listed, plural
from optocheck.facts.analysis import Analysis
from optocheck.facts.model import Facts
from optocheck.facts.safe import BoundName, Safe
from optocheck.facts.settings import Settings
from optocheck.facts.states import Emission
from optocheck.figures import DOWN, UP, figure, show
from optocheck.report.document import Banner, Block, Paragraph, Tile, Tiles
from optocheck.report.phrasing import NOT_STATED, VERDICTS, Rounding, chance, percent
from optocheck.report.sections.device import assumptions, margin_tiles
from optocheck.report.sections.shots import excluded_count
from optocheck.report.sections.taken_as_given import taken_as_given
from optocheck.report.sections.unread import declared_unread, free_text, remarks_in_short, unread_in_short
from optocheck.units import AS_WRITTEN, kind_in_words

_EXPLANATIONS = {
    "conforms": "Every binding rule that applies is met.",
    "conforms_with_waivers": "Every binding rule that applies is met, or waived by the assessor.",
    "does_not_conform": "At least one binding rule is broken.",
    "incomplete": "No binding rule is broken, but the evidence does not yet show conformity.",
}


def banner(assessment: Assessment) -> Banner:
    """The verdict, and the rule set that it is under."""
    named = assessment.record.rule_set
    marks = {"a draft": named.status == "draft", "not a bundled set": not named.bundled}
    cautions = listed(mark for mark, applies in marks.items() if applies)
    note = f"Judged by {assessment.rule_set.name}{f' ({cautions})' if cautions else ''}. "
    note += _EXPLANATIONS[assessment.verdict]
    if waived := sum(finding.outcome == "waived" for finding in assessment.findings):
        note += f" Waived: {plural(waived, 'finding')}."
    return Banner(assessment.verdict, VERDICTS[assessment.verdict], note)


def risk(facts: Facts, value: float, probability: float | None, upper: float | None) -> str:
    if probability is None:
        return ""
    lowest, highest = facts.stimuli[0].tested
    beyond = "" if lowest <= value <= highest else ", extrapolated beyond the tested range"
    return f"probability of ignition {chance(probability)}, upper limit {chance(upper, UP)}{beyond}"


def curve_tiles(analysis: Analysis) -> Iterator[Tile]:
    facts, settings = analysis.facts, analysis.settings
    if not facts.stimuli:
        return
    first = facts.stimuli[0]
    label = f"Minimum igniting {'value' if first.kind == AS_WRITTEN else kind_in_words(first.kind)}"
    if not (minimum := facts.minimum):
        yield Tile(label, "none", facts.reasons["minimum"])
    else:
        rounding = Rounding(minimum.value, minimum.lower, minimum.upper)
        notes = [f"{percent(settings.confidence)} limits {rounding.limits(minimum.lower, minimum.upper)}"]
        notes += [f"the meter adds ±{show(first.uncertainty_in_use, 2)}"] if first.uncertainty_in_use else []
        notes += [f"at p = {figure(minimum.probability)}"] if minimum.probability != 0.5 else []
        notes += [f"{further.name} {show(further.at)}" for further in facts.stimuli[1:]]
        yield Tile(label, rounding.value(minimum.value), "; ".join(notes))
        if safe := facts.safe:
            bound = bound_in_words(safe.governed_by, safe, settings)
            note = f"{bound}; {risk(facts, safe.value, safe.probability, safe.probability_upper)}"
            yield Tile("Safe value", rounding.value(safe.value, DOWN), note)
        else:
            yield Tile("Safe value", "none", facts.reasons["safe"])
    if emission := facts.emission:
        chances = risk(facts, emission.value, emission.probability, emission.probability_upper)
        notes = [_origin_of(emission, facts) if settings.emission_from == "all_entries" else "", chances]
        yield Tile("Device", show(emission.value, 6), "; ".join(filter(None, notes)))


def bound_in_words(name: BoundName, safe: Safe, settings: Settings) -> str:
    """What sets one bound on the safe value."""
    if name == "probability":
        return f"where the curve gives {show(settings.safe_probability)}"
    if name == "upper_limit":
        return f"where the curve's upper limit gives {show(settings.safe_probability_upper)}"
    if name == "lowest_ignition" and safe.lowest_ignition:
        return f"the lowest ignition, {show(safe.lowest_ignition.stimulus)}, / {show(settings.lowest_ignition_factor)}"
    return f"{'lower limit' if settings.safe_from == 'lower_limit' else 'minimum'} / {figure(safe.factor)}"


def _origin_of(emission: Emission, facts: Facts) -> str:
    """Which state and which entries give the emission, unless it is simply the one stated."""
    state = next(state for state in facts.states or () if state.emission is emission)
    derivation = next(one for one in state.derivations if one.amount == emission.amount)
    origin = [f"in the state {state.name}"] if state.name else []
    if derivation.formula and derivation.numbers != show(derivation.value, 6):
        stated = f", against {show(derivation.stated, 6)} stated" if derivation.stated else ""
        origin.append(f"{kind_in_words(emission.amount)} = {derivation.formula} = {derivation.numbers}{stated}")
    elif emission.amount.startswith("peak"):
        origin.append(f"its {kind_in_words(emission.amount)}")
    return "; ".join(origin)


def device_tiles(assessment: Assessment) -> Iterator[Tile]:
    """The margin or the emission of a device that is on no curve."""
    facts, device = assessment.facts, assessment.analysis.device
    if assessment.record.margins:
        yield from margin_tiles(assessment)
    elif device and not facts.emission:
        emissions = [
            show(value) for value in (device.power, device.energy, device.irradiance, device.radiant_exposure) if value
        ]
        if emissions:
            yield Tile("Device", emissions[0], listed(emissions[1:]))


def _superseded(named: RuleSetName) -> Iterator[Paragraph]:
    if named.superseded_by is None:
        return
    text = f"This edition is superseded. The current one, {named.superseded_by}, "
    if named.current_verdict is None:
        text += f"cannot read this submission; --rules {named.superseded_by} says why."
    else:
        objections = f" ({show(named.current_objections)})" if named.current_objections else ""
        text += f"finds: {VERDICTS[named.current_verdict].lower()}{objections}."
    yield Paragraph(text, "caution")


def scope(assessment: Assessment) -> str:
    scope, entries = assessment.record.scope, assessment.campaign.entries
    parts = [f"Device: {scope.device}." if scope.device else "No device is judged: the verdict clears no equipment."]
    procedures = procedures_of(entries).values()
    if procedures:
        parts.append(f"Tested in: {scope.substance or 'a substance that is not stated'}.")
        if scope.device and entries.device and not entries.device.gas_group:
            parts.append("The device names no group, so no other substance is covered.")
    if scope.device or any(procedure.fires_light for procedure in procedures):
        parts.append(f"Light: {scope.light or NOT_STATED}.")
    if entries.target and entries.target.material and any(procedure.fires_light for procedure in procedures):
        parts.append(f"Target: {entries.target.material.rstrip('.')}.")
    if entries.autoignition:
        waited = entries.autoignition.waiting_time
        parts.append(f"Waiting time: {show(waited) if waited else 'not stated, so slow ignitions are not covered'}.")
    if institutes := dict.fromkeys(
        filter(None, (one.calibration.traceable_to for one in assessment.facts.instruments))
    ):
        parts.append(f"Traceable to: {listed(institutes).rstrip('.')}.")
    return " ".join(parts)


def results(assessment: Assessment, tiles: Sequence[Tile]) -> Iterator[Block]:
    """The verdict, its scope, the headline figures, and what a reader must know beside them."""
    yield banner(assessment)
    yield from _superseded(assessment.record.rule_set)
    yield Paragraph(scope(assessment))
    if tiles:
        yield Tiles(tiles)
    notes = list(assumptions(assessment))
    facts = assessment.facts
    has_result = facts.safe or (tiles and (facts.step_down or facts.autoignition))
    if has_result and not assessment.verdict.startswith("conforms"):
        notes.append("Do not rely on these figures until the points below are settled.")
    if excluded := excluded_count(assessment.facts):
        notes.append(f"The laboratory excluded {plural(excluded, 'row')}.")
    if hidden := [name for reading in assessment.record.reading for name in reading.hidden]:
        notes.append(f"Hidden in the workbook, and read: {'; '.join(hidden)}.")
    if points := assessment.facts.likely_setpoints:
        notes.append(
            f"Nearly every shot is a level of its own. Under ignition, add setpoints: [{', '.join(map(show, points))}]."
        )
    notes += taken_as_given(assessment)
    if declared_unread(assessment.facts):
        notes.append(unread_in_short(assessment.facts))
    if remarks := free_text(assessment.facts):
        notes.append(remarks_in_short(remarks))
    for test in assessment.facts.other_tests or ():
        lowest = f"ignited from {show(test.lowest_ignition)}" if test.lowest_ignition is not None else "never ignited"
        notes.append(f"The table also has {plural(test.shots, 'shot')} in {test.substance}, which {lowest}.")
        if test.safe:
            notes.append(f"By those, no more than {show(test.safe)} is safe.")
    if assessment.campaign.searched is False and assessment.campaign.tables:
        notes.append(
            "Other files were not searched for shots, since the campaign is no campaign.yaml in its own folder."
        )
    if notes:
        yield Paragraph(" ".join(notes))
