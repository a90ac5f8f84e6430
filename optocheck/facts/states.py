"""The device in each of its operating states, and where that puts it on the curve."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import field
from typing import Annotated

from optocheck.about import About
from optocheck.campaign import types as t
from optocheck.campaign.conditions import Light
from optocheck.campaign.device import Device, entry_for_stimulus
from optocheck.facts.emission import KIND_OF_AMOUNT, Amount, Figure, largest_amounts, mode_of
from optocheck.facts.instruments import Stimulus
from optocheck.facts.joined_states import state_lights
from optocheck.facts.settings import Settings
from optocheck.facts.state_light import StateLight
from optocheck.figures import show
from optocheck.frozen import frozen, mutable
from optocheck.stats.line import Line, antilog
from optocheck.units import OPTICAL_KINDS, Quantity, optional, spot_area, spot_diameter, standard

_UNKNOWN = "the device's entries do not give it"
_NO_RISE = "it needs a rising curve"
_NOT_BETWEEN = "the device states no value, or none was tested on that side"
_PEAKS: dict[str, Amount] = {"power": "peak_power", "irradiance": "peak_irradiance"}


@frozen
class Emission:
    value: Annotated[Quantity, About("The device's emission, as the first stimulus.")]
    probability: Annotated[float | None, About("The curve's probability of ignition there.", absent=_NO_RISE)]
    probability_upper: Annotated[float | None, About("Its upper limit.", absent=_NO_RISE)]
    amount: Annotated[Amount, About("Which of its amounts that is: a peak, for pulses on a continuous curve.")]
    state: Annotated[str | None, About("The state that emits it.", absent="the device lists no states")] = None


@frozen
class Derivation:
    amount: Annotated[Amount, About("The amount.")]
    value: Annotated[Quantity, About("What rules see of it.")]
    stated: Annotated[Quantity | None, About("What the campaign states of it.", absent="it states nothing")]
    formula: Annotated[str | None, About("The entries that give it.", absent="it stands as it is stated")]
    numbers: Annotated[str | None, About("The same, in figures.", absent="it stands as it is stated")]


@frozen
class Condition:
    name: Annotated[str, About("A further stimulus of the curve.")]
    entry: Annotated[str, About("The entry of the device that gives its own value.")]
    value: Annotated[Quantity | None, About("That value.", absent="the device does not state it")]
    lowest: Annotated[Quantity, About("The lowest value at which decisive levels were fired.")]
    highest: Annotated[Quantity, About("The highest.")]
    below: Annotated[Quantity | None, About("The nearest of them at or below its own.", absent=_NOT_BETWEEN)] = None
    above: Annotated[Quantity | None, About("The nearest at or above.", absent=_NOT_BETWEEN)] = None
    fall: Annotated[
        float | None,
        About("The lower of the minima at those two, over that at its own.", absent="it needs both, and a curve"),
    ] = None


@mutable
class State:
    label: Annotated[str, About("The state's name, or the device's; a finding's subject.")]
    location: Annotated[str, About("Where the campaign gives it.")]
    name: Annotated[str | None, About("The state's name.", absent="this is the device as its own entries give it")]
    faults: Annotated[int, About("The number of faults that bring it about.")]
    unchanged: Annotated[bool, About("Whether it is a fault with the amounts, timing and beam of normal operation.")]
    blank: Annotated[bool, About("Whether it is listed with no entry of its own.")]
    joined: Annotated[bool, About("Whether it is not listed itself, but is one listed state on top of another.")]
    beam_inherited: Annotated[bool, About("Whether it takes its beam or its density from the device.")]
    mode: Annotated[t.Mode | None, About("Its mode; a pulse that has a rate is a train.")]
    wavelength: Annotated[Quantity | None, About("Its wavelength.", "length")]
    beam_diameter: Annotated[Quantity | None, About("Its beam's diameter.", "length")]
    beam_area: Annotated[Quantity | None, About("The area within that diameter.", "area", "it needs the diameter")]
    beam_profile: Annotated[t.BeamProfile | None, About("Its beam's profile, if it is stated.")]
    pulse_duration: Annotated[Quantity | None, About("The duration of its pulses.", "duration")]
    repetition_rate: Annotated[Quantity | None, About("Their rate.", "frequency")]
    uncertainty: Annotated[Quantity | None, About("The expanded uncertainty of its emission.", "fraction")]
    uncertainty_added: Annotated[bool, About("Whether its amounts include that, by `add_uncertainty_above`.")]
    steady: Annotated[
        bool | None,
        About(
            "Whether it is continuous, or faster than `steady_above`.",
            absent="it needs a mode, and a train's rate",
            called="whether the device counts as continuous",
        ),
    ]
    power: Annotated[Quantity | None, About("Its mean power, or that during a single pulse.", "power", _UNKNOWN)] = None
    peak_power: Annotated[Quantity | None, About("Its highest power at any moment.", "power", _UNKNOWN)] = None
    energy: Annotated[Quantity | None, About("The energy of one pulse.", "energy", _UNKNOWN)] = None
    irradiance: Annotated[
        Quantity | None, About("`power` per area at the brightest point.", "irradiance", _UNKNOWN)
    ] = None
    peak_irradiance: Annotated[Quantity | None, About("The same of `peak_power`.", "irradiance", _UNKNOWN)] = None
    radiant_exposure: Annotated[Quantity | None, About("The same of `energy`.", "radiant_exposure", _UNKNOWN)] = None
    implied_diameter: Annotated[
        Quantity | None,
        About(
            "That of a flat beam with its peak power and irradiance.", "length", "it states its beam, or lacks those"
        ),
    ] = None
    derivations: Annotated[list[Derivation], About("How each amount was found.")] = field(default_factory=list)
    carried: Annotated[list[str], About("The amounts that it takes from the device, raised in proportion.")] = field(
        default_factory=list
    )
    lacking: Annotated[list[str], About("The entries without which an amount could be of any size.")] = field(
        default_factory=list
    )
    has_meter: Annotated[
        bool | None, About("Whether a listed meter can read it.", absent="none measures one of its amounts")
    ] = None
    meter_uncertainty: Annotated[
        Quantity | None, About("The uncertainty of the best such meter there.", "fraction", "no such meter gives one")
    ] = None
    emission: Annotated[
        Emission | None,
        About(
            "The state on the curve.",
            absent="it needs shots, and the emission in their quantity",
            called="the device's emission",
        ),
    ] = None
    conditions: Annotated[list[Condition], About("Its own value of each further stimulus.")] = field(
        default_factory=list
    )
    minimum: Annotated[
        Quantity | None, About("The minimum at those values.", absent="it needs a minimum, and each of those values")
    ] = None
    safe: Annotated[
        Quantity | None, About("The safe value there.", absent="it needs a safe value, and further stimuli")
    ] = None
    beyond_full: Annotated[
        float | None, About("As `design.beyond_full`, for those values.", absent="it needs them, and a full level")
    ] = None


def is_steady(light: Light | State, settings: Settings) -> bool | None:
    """Whether light counts as continuous; None if its entries do not say."""
    if light.mode != "pulse_train" or settings.steady_above is None:
        return None if light.mode is None else light.mode == "continuous"
    return None if light.repetition_rate is None else light.repetition_rate > settings.steady_above


def state_facts(device: Device, locate: Callable[..., str], settings: Settings) -> list[State]:
    """The facts of each state. `locate` gives the file and line of a key."""
    alone = device.name or "the device"
    return [
        facts_of_state(own, own.name or alone, locate(*own.key), settings) for own in state_lights(device, settings)
    ]


def facts_of_state(own: StateLight, label: str, location: str, settings: Settings) -> State:
    """The facts of one state, with each amount as the largest that its entries imply."""
    light = own.light
    threshold, uncertainty = settings.add_uncertainty_above, light.uncertainty
    added = threshold is not None and uncertainty is not None and uncertainty > threshold
    state = State(
        label=label,
        location=location,
        name=own.name,
        faults=own.faults,
        unchanged=own.unchanged,
        blank=own.blank,
        joined=own.joined,
        beam_inherited=own.beam_inherited,
        mode=mode_of(light),
        wavelength=light.wavelength,
        beam_diameter=light.beam_diameter,
        beam_area=standard(spot_area(light.beam_diameter), "area") if light.beam_diameter else None,
        beam_profile=light.beam_profile,
        pulse_duration=light.pulse_duration,
        repetition_rate=light.repetition_rate,
        uncertainty=uncertainty,
        uncertainty_added=added,
        steady=None,
        carried=list(own.scaled),
    )
    state.steady = is_steady(state, settings)
    if own.lacks:
        state.lacking = list(own.lacks)
        return state
    margin = Figure(1 + (uncertainty or 0), "(1 + uncertainty)", f"(1 + {show(uncertainty)})")
    for amount, figure in largest_amounts(light).items():
        if figure and figure.lacks:
            state.lacking += [entry for entry in figure.lacks if entry not in state.lacking]
        elif figure:
            stated = None if amount in own.scaled else getattr(light, amount, None)
            derivation = _derivation(amount, figure * margin if added else figure, stated)
            setattr(state, amount, derivation.value)
            state.derivations.append(derivation)
    if light.beam_diameter is None and state.peak_power and state.peak_irradiance:
        state.implied_diameter = standard(spot_diameter(state.peak_power / state.peak_irradiance), "length")
    return state


def _derivation(amount: Amount, figure: Figure, stated: Quantity | None) -> Derivation:
    value = standard(figure.value, KIND_OF_AMOUNT[amount])
    if stated is not None and figure.value == stated:
        return Derivation(amount, value, stated, None, None)
    return Derivation(amount, value, stated, figure.names, figure.numbers)


def place_on_curve(state: State, kind: str, continuous_limit: bool | None, line: Line | None) -> None:
    """Set the state's emission. A continuous limit holds other light by its peak."""
    if kind not in OPTICAL_KINDS:
        return
    amount: Amount = next(amount for amount in KIND_OF_AMOUNT if amount == kind)
    if continuous_limit is not False and not state.steady:
        amount = _PEAKS.get(kind, amount)
    if (value := getattr(state, amount)) is not None:
        state.emission = emission_at(value, amount, line, state.name)


def emission_at(value: Quantity, amount: Amount, line: Line | None, state: str | None = None) -> Emission:
    """An emission, with its probability of ignition if the curve rises."""
    probability, upper = line.band(value)[1:] if line and line.slope > 0 else (None, None)
    return Emission(value, probability, upper, amount, state)


def add_conditions(
    state: State,
    stated: Mapping[str, float],
    further: Sequence[Stimulus],
    slopes: Sequence[float],
    minimum: Quantity | None,
) -> None:
    """Set the state's own value of each further stimulus, and the minimum there."""
    for position, stimulus in enumerate(further, 1):
        value = optional(_own_value(state, stated, stimulus), stimulus.middle.unit)
        entry = entry_for_stimulus(stimulus.kind) or f"at.{stimulus.name}"
        tested = stimulus.decisive
        below = max((one for one in tested if value and one <= value), default=None)
        above = min((one for one in tested if value and one >= value), default=None)
        fall = None
        if minimum and value and below and above:
            exponent = -slopes[position] / slopes[0]
            fall = antilog(min(exponent * math.log10(end / value) for end in (below, above)))
        state.conditions.append(Condition(stimulus.name, entry, value, tested[0], tested[-1], below, above, fall))
    values = [condition.value for condition in state.conditions if condition.value]
    if minimum and len(values) == len(further):
        moves = zip(further, values, slopes[1:], strict=True)
        state.minimum = moved_minimum(minimum, slopes[0], moves)


def moved_minimum(
    minimum: Quantity, first_slope: float, moves: Iterable[tuple[Stimulus, float, float]]
) -> Quantity | None:
    """The minimum at other values of further stimuli. Each move is a stimulus, its value and its slope."""
    rise = sum(slope * math.log10(value / (stimulus.at or value)) for stimulus, value, slope in moves)
    return optional(antilog(math.log10(minimum) - rise / first_slope), minimum.unit)


def _own_value(state: State, stated: Mapping[str, float], stimulus: Stimulus) -> float | None:
    if stimulus.optical:
        value: float | None = getattr(state, stimulus.kind)
        return value
    if stimulus.kind == "area":
        return spot_area(state.beam_diameter) if state.beam_diameter else None
    return state.pulse_duration if stimulus.kind == "duration" else stated.get(stimulus.name)
