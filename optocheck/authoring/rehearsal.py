"""A sound laboratory's whole campaign, simulated: plan, fire, plan again, and check."""

from dataclasses import replace

import numpy as np

from optocheck.assessment.assessing import Assessment, assess_alone
from optocheck.authoring.simulation import Laboratory, paperwork
from optocheck.campaign.device import Device
from optocheck.figures import AS_TYPED, show
from optocheck.frozen import frozen
from optocheck.planning.plan import Guess, make_plan
from optocheck.reading.tables.model import StimulusColumn
from optocheck.ruleset.loading import RuleSet
from optocheck.units import Quantity

MOST_ROUNDS = 8


@frozen
class Rehearsal:
    """The last assessment of a simulated campaign, and the rounds and shots that it took."""

    assessment: Assessment
    rounds: int
    shots: int


def rehearse(
    truth: Laboratory, guess: Guess, emission: Quantity, rule_set: RuleSet, random: np.random.Generator
) -> Rehearsal:
    """Follow `plan` to the letter, shot by shot, until it asks for nothing more."""
    far = [Quantity(truth.x50 * factor, truth.x50.unit) for factor in (1e-3, 1e3)]
    campaign = paperwork(replace(truth, levels=far, shots=1))
    light = campaign.entries.source
    assert light is not None
    stated = {"mode": light.mode, "wavelength": show(light.wavelength), "uncertainty": "3 %"}
    device = Device.model_validate(stated | {emission.unit.kind: show(emission, AS_TYPED)})
    campaign = replace(campaign, entries=campaign.entries.model_copy(update={"device": device}))
    empty = campaign.tables["ignition"]
    stimuli, results = list[float](), list[int]()
    assessment, rounds = None, 0
    while rounds < MOST_ROUNDS and (firings := make_plan(rule_set, 0.5, None, guess, assessment).firings):
        for firing in firings:
            stimuli += [float(firing.stimulus)] * firing.shots
            results += (random.random(firing.shots) < truth.probability(firing.stimulus)).astype(int).tolist()
        column = StimulusColumn(empty.stimuli[0].name, empty.stimuli[0].unit, list(stimuli))
        rows = len(results)
        table = replace(empty, lines=range(rows), stimuli=[column], shots=[1] * rows, ignitions=list(results))
        assessment = assess_alone(replace(campaign, tables={"ignition": table}), rule_set)
        rounds += 1
    assert assessment is not None
    return Rehearsal(assessment, rounds, len(results))
