"""The light of each operating state: its own entries, laid over the device's.

A state that raises one amount raises the others with it, so what it leaves out is scaled, never just copied.
"""

from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from typing import Any

from optocheck.campaign.device import Device, DeviceState, Emitter
from optocheck.facts.emission import Figure, largest_amounts
from optocheck.frozen import frozen
from optocheck.units import Quantity, standard

DENSITIES = ("irradiance", "radiant_exposure")
STATED_AMOUNTS = ("power", "peak_power", "energy", *DENSITIES)
TIMING = ("mode", "pulse_duration", "repetition_rate")
BEAM = ("beam_diameter", "beam_profile")
ENTRIES = tuple(Emitter.model_fields)
_NO_LIGHT = Emitter.model_construct()


@frozen
class StateLight:
    light: Emitter
    name: str | None = None
    """None for the device as its own entries give it."""
    faults: int = 0
    key: tuple[str | int, ...] = ("device",)
    scaled: Mapping[str, float] = field(default_factory=dict)
    """The amounts that are carried over from the device, with the factor on each."""
    lacks: tuple[str, ...] = ()
    """The entries without which nothing can be carried over, so that every amount could be of any size."""
    unchanged: bool = False
    """Whether it is a fault with the amounts, timing and beam of normal operation."""
    beam_inherited: bool = False
    blank: bool = False
    """Whether it gives no entry of its own."""
    joined: bool = False
    """Whether it is one listed state on top of another."""


def own_light(device: Emitter) -> Emitter:
    """Only those of a device's entries that describe its light."""
    return _NO_LIGHT.model_copy(update={entry: getattr(device, entry) for entry in ENTRIES})


def listed_lights(device: Device) -> list[StateLight]:
    """The listed states. The device's own entries are one more, unless a state without faults repeats them."""
    own = own_light(device)
    states = device.states
    if not states:
        return [StateLight(own)]
    densities = lowest_densities(states)
    listed = [laid_over(own, state, index, densities) for index, state in enumerate(states)]
    normal = [dict(state.light) for state in listed if not state.faults]
    usual = [_strength(light) for light in (dict(own), *normal)]
    listed = [replace(one, unchanged=bool(one.faults) and _strength(dict(one.light)) in usual) for one in listed]
    emits = any(getattr(own, amount) for amount in STATED_AMOUNTS)
    if emits and dict(own) not in normal:
        return [StateLight(own), *listed]
    return listed


def _strength(light: Mapping[str, Any]) -> list[Any]:
    return [light[entry] for entry in (*STATED_AMOUNTS, *TIMING, *BEAM)]


def given_entries(state: DeviceState) -> set[str]:
    """The entries of its light that a state gives itself."""
    return {entry for entry in ENTRIES if getattr(state, entry) is not None}


def lowest_densities(states: Sequence[DeviceState]) -> dict[str, float]:
    """The lowest of each density in normal operation, which is taken to go with the device's own amounts."""
    normal = [state for state in states if not state.faults]
    found = {density: [value for one in normal if (value := getattr(one, density))] for density in DENSITIES}
    return {density: min(values) for density, values in found.items() if values}


def laid_over(own: Emitter, state: DeviceState, index: int, normal_densities: Mapping[str, float]) -> StateLight:
    """A state's light, completed from `own`."""
    given = {entry: getattr(state, entry) for entry in given_entries(state)}
    figures = largest_amounts(own)
    implied: dict[str, float] = {amount: one.value for amount, one in figures.items() if one and not one.lacks}
    entries: dict[str, Any] = dict(own) | given
    if state.mode in ("continuous", "pulse") and state.mode != own.mode:
        entries["repetition_rate"] = state.repetition_rate
    retimed = any(entries[entry] != getattr(own, entry) for entry in TIMING)
    restated = [amount for amount in STATED_AMOUNTS if amount in given]
    if retimed and state.faults and all(given[amount] == getattr(own, amount) for amount in restated):
        restated = []  # a fault of the timing that only repeats the normal figures has not been measured
    only_densities = bool(restated) and all(amount in DENSITIES for amount in restated) and not entries["beam_diameter"]
    if only_densities:
        implied = {**normal_densities, **implied}
    scaled = _factors(own, state, restated, implied)
    for amount, factor in scaled.items():
        entries[amount] = Quantity(entries[amount] * factor, entries[amount].unit)
    if restated and entries["beam_diameter"] is None and not implied.keys() & {"power", "energy"}:
        # Nothing ties the device's density to a power, so it says nothing of another power.
        entries |= {density: None for density in DENSITIES if density not in given}
    if only_densities and not implied.keys() & restated:
        # Nor does anything tie the state's density to the device's power.
        entries |= {amount: None for amount in STATED_AMOUNTS if amount not in given}
    if retimed and not restated and own.mode != "continuous" and implied.get("peak_power", 0) > (own.peak_power or 0):
        # A pulsed source that sticks on, or fires more often, keeps its peak and not its mean.
        entries["peak_power"], scaled["peak_power"] = standard(implied["peak_power"], "power"), 1.0
    light = Emitter.model_construct(**entries)
    lacks = () if restated else _lacks(own, light, figures["peak_power"])
    key = ("device", "states", index)
    of_beam = ("beam_diameter", *DENSITIES)
    has_beam = any(getattr(own, entry) for entry in of_beam) or bool(normal_densities)
    beam_inherited = has_beam and given.keys().isdisjoint(of_beam)
    return StateLight(
        light, state.name, int(state.faults), key, scaled, lacks, beam_inherited=beam_inherited, blank=not given
    )


def _lacks(own: Emitter, light: Emitter, peak: Figure | None) -> tuple[str, ...]:
    """What is needed to follow the device's amounts into a state that changes only its beam or its timing."""
    has_ratio = (own.power and own.irradiance) or (own.energy and own.radiant_exposure)
    loose_density = (own.irradiance or own.radiant_exposure) and not own.beam_diameter and not has_ratio
    if loose_density and light.beam_diameter and not (own.power or own.peak_power or own.energy):
        return ("power",)
    if own.mode == "continuous" or not _may_shine_longer(own, light):
        return ()
    if not own.peak_power and peak and peak.lacks:
        return peak.lacks
    return ("beam_diameter",) if loose_density and not light.beam_diameter else ()


def _may_shine_longer(own: Emitter, light: Emitter) -> bool:
    """Whether a state of a pulsed device may be on for more of its time."""
    pairs = ((light.pulse_duration, own.pulse_duration), (light.repetition_rate, own.repetition_rate))
    return light.mode != own.mode or any(new and new > (old or 0) for new, old in pairs)


def _factors(own: Emitter, state: DeviceState, restated: list[str], implied: Mapping[str, float]) -> dict[str, float]:
    """By how much each amount that the state leaves out has risen."""
    focus = 1.0
    if own.beam_diameter and state.beam_diameter:
        focus = max(1.0, (own.beam_diameter / state.beam_diameter) ** 2)
    gains = [
        getattr(state, amount) / implied[amount] / (focus if amount in DENSITIES else 1.0)
        for amount in restated
        if amount in implied
    ]
    gain = max([1.0, *gains])
    left_out = [amount for amount in STATED_AMOUNTS if amount not in restated and getattr(own, amount)]
    factors = {amount: gain * (focus if amount in DENSITIES else 1.0) for amount in left_out}
    return {amount: factor for amount, factor in factors.items() if factor > 1}
