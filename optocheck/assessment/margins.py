"""How far a device that has no shots lies from its limits.

A set may join its limits in any way, so they are found by trial: a state's emission is scaled until a rule breaks.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any

from optocheck.about import About
from optocheck.assessment.judging import Judge
from optocheck.campaign.device import Device
from optocheck.campaign.loading import Campaign
from optocheck.facts.analysis import Analysis
from optocheck.facts.device import with_derived_emission
from optocheck.facts.emission import KIND_OF_AMOUNT, Amount
from optocheck.facts.joined_states import state_lights
from optocheck.facts.state_light import DENSITIES, STATED_AMOUNTS, StateLight, own_light
from optocheck.facts.states import State, facts_of_state
from optocheck.frozen import frozen
from optocheck.ruleset.loading import RuleSet
from optocheck.ruleset.rule import Rule
from optocheck.units import Quantity, RoundedDown, standard

_DECADES = 12
"""How far the search goes either way."""
_EXACT, _FOR_DRAWING = 1e-10, 2e-3
"""Where the search stops, in decades."""


@frozen
class Margin:
    state: Annotated[str, About("The state's name, or the device's.")]
    within: Annotated[bool, About("Whether it is shown to meet every binding rule on the emission.")]
    factor: Annotated[
        float | None, About("The most by which its emission could be multiplied; null if no limit is found.")
    ] = None
    rule: Annotated[str | None, About("The rule that sets the limit.")] = None
    amount: Annotated[Amount | None, About("The amount in which the next two are given.")] = None
    value: Annotated[Quantity | None, About("What the state emits.")] = None
    allowed: Annotated[Quantity | None, About("The most that it may emit, with its other entries as they are.")] = None


@frozen
class Probe:
    """One state of a device, held against the binding rules on its emission."""

    judge: Judge
    rules: Sequence[Rule]
    own: StateLight
    state: State
    device: Device

    @property
    def by_state(self) -> bool:
        """Whether the rules see states, or only the device's own entries as the first editions do."""
        return any("states" in rule.reads for rule in self.rules)

    def amount(self) -> tuple[Amount, Quantity] | None:
        """The figure that best stands for the emission: a power, and that of slow pulses at their peak."""
        order: list[Amount] = ["peak_power", *KIND_OF_AMOUNT] if self.state.steady is False else list(KIND_OF_AMOUNT)
        holder = self.state if self.by_state else self.device
        return next(((name, value) for name in order if (value := getattr(holder, name, None))), None)

    def margin(self) -> Margin:
        label, within, amount = self.state.label, self._broken_at(1.0) is None, self.amount()
        if amount is None or (limit := self._limit(_EXACT)) is None:
            return Margin(label, within)
        factor, rule = limit
        name, value = amount
        allowed = RoundedDown(float(f"{value * factor:.8g}"), value.unit)
        return Margin(label, within, float(f"{factor:.8g}"), rule, name, value, allowed)

    def allowed_at(self, diameter: float) -> float | None:
        """The most power that this light may have in a beam of another diameter."""
        changes = {"beam_diameter": standard(diameter, "length"), **dict.fromkeys(DENSITIES)}
        light = self.own.light.model_copy(update=changes)
        if not (light.power or light.peak_power or light.energy):
            light = light.model_copy(update={"power": self.state.power})
        probe = _probe(self.judge, self.rules, replace(self.own, light=light), self.state.label)
        amount, limit = probe.amount(), probe._limit(_FOR_DRAWING)
        return amount[1] * limit[0] if amount and limit and KIND_OF_AMOUNT[amount[0]] == "power" else None

    def wants_more(self) -> bool:
        """Whether its rules bound the emission from below, as one does that holds it against a measurement."""
        return bool(self._broken_at(10.0**-_DECADES)) and not self._broken_at(10.0**_DECADES)

    def _limit(self, precision: float) -> tuple[float, str] | None:
        """The largest factor that passes, and the rule that a larger one breaks; by bisection of its logarithm."""
        low, high = float(-_DECADES), float(_DECADES)
        if self._broken_at(10**low) or not (rule := self._broken_at(10**high)):
            return None
        while high - low > precision:
            middle = (low + high) / 2
            if broken := self._broken_at(10**middle):
                high, rule = middle, broken
            else:
                low = middle
        return math.pow(10, low), rule

    def _broken_at(self, factor: float) -> str | None:
        self.judge.suppose(
            states=[replace(self.state, **_scaled(self.state, list(KIND_OF_AMOUNT), factor))],
            device=self.device.model_copy(update=_scaled(self.device, STATED_AMOUNTS, factor)),
        )
        return next((rule.id for rule in self.rules if self.judge.is_broken(rule)), None)


def probes(campaign: Campaign, analysis: Analysis, rule_set: RuleSet) -> list[Probe]:
    """A probe for each state, if the set limits a device's emission without shots."""
    device = campaign.entries.device
    if device is None or "ignition" in rule_set.reads:
        return []
    rules = [rule for rule in rule_set.rules if rule.entry.obligation == "shall" and _reads_emission(rule)]
    if not rules:
        return []
    judge = Judge.of(campaign, analysis, rule_set)
    lights = (
        state_lights(device, rule_set.settings)
        if any("states" in rule.reads for rule in rules)
        else [StateLight(own_light(device))]
    )
    return [_probe(judge, rules, own, own.name or device.name or "the device") for own in lights]


def _probe(judge: Judge, rules: Sequence[Rule], own: StateLight, label: str) -> Probe:
    stated = judge.campaign.entries.device
    assert stated is not None
    device = with_derived_emission(stated.model_copy(update=dict(own.light)))
    probe = Probe(judge, rules, own, facts_of_state(own, label, "", judge.analysis.settings), device)
    return replace(probe, rules=[rule for rule in rules if not replace(probe, rules=[rule]).wants_more()])


def _reads_emission(rule: Rule) -> bool:
    return "device" in rule.sections and any(path.partition(".")[2] in KIND_OF_AMOUNT for path in rule.reads)


def _scaled(holder: object, amounts: Sequence[str], factor: float) -> dict[str, Any]:
    return {name: Quantity(value * factor, value.unit) for name in amounts if (value := getattr(holder, name))}
