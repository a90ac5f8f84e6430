"""The device that a campaign is for."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from optocheck.about import About
from optocheck.campaign import types as t
from optocheck.campaign.conditions import Light
from optocheck.errors import BadValueError, quoted
from optocheck.reading.fields import Text, number
from optocheck.reading.numbers import split_number
from optocheck.units import OPTICAL_KINDS

MOST_STATES = 100


def entry_for_stimulus(kind: str) -> str | None:
    """The entry that gives a device's own value of a stimulus; None if that stands under `at`."""
    return kind if kind in OPTICAL_KINDS else {"area": "beam_diameter", "duration": "pulse_duration"}.get(kind)


class Emitter(Light):
    """Light, and how much of it."""

    power: Annotated[
        t.Power | None, About("The mean power of continuous light or a train; the power during a single pulse.")
    ] = None
    peak_power: Annotated[t.Power | None, About("The highest power at any moment.")] = None
    energy: Annotated[t.Energy | None, About("The energy of one pulse.")] = None
    irradiance: Annotated[t.Irradiance | None, About("The irradiance at the beam's brightest point.")] = None
    radiant_exposure: Annotated[t.RadiantExposure | None, About("The radiant exposure of one pulse there.")] = None
    uncertainty: Annotated[t.Uncertainty | None, About("The expanded uncertainty of the emission.")] = None
    beam_profile: Annotated[
        t.BeamProfile | None, About("flat, or gaussian with its diameter at 1/e²; taken as gaussian if not given.")
    ] = None


class DeviceState(Emitter):
    """One operating state. An entry that it leaves out is the device's."""

    name: Annotated[Text, About("The state's name, such as normal or driver shorted.")]
    faults: Annotated[
        float,
        number(lambda faults: faults >= 0 and faults.is_integer(), "a whole number; 0 for normal operation"),
        About("The number of faults that bring it about; 0 for normal operation."),
    ]

    @model_validator(mode="before")
    @classmethod
    def _emits(cls, entries: Any) -> Any:
        power = entries.get("power") if isinstance(entries, dict) else None
        written = split_number(power) if isinstance(power, str) else None
        if written and not written.value and written.unit.lower() != "dbm":
            raise BadValueError("a state that emits nothing needs no judging; leave it out of the list", "power")
        return entries


class Device(Emitter):
    name: Annotated[Text | None, About("The device's name.")] = None
    gas_group: Annotated[
        t.GasGroup | None, About("The gas or dust group that it is meant for, such as IIC or IIIB.")
    ] = None
    temperature_class: Annotated[t.TemperatureClass | None, About("Its temperature class, such as T4.")] = None
    protection_level: Annotated[t.ProtectionLevel | None, About("Its level of protection, such as Gb.")] = None
    laser_class: Annotated[t.LaserClass | None, About("Its laser class, such as 3R.")] = None
    states: Annotated[list[DeviceState] | None, About("Its operating states, each with the entries that differ.")] = (
        None
    )
    at: Annotated[
        t.ValuesAt, About("Its own values of the curve's further stimuli, but for light, area and duration.")
    ] = {}

    @model_validator(mode="after")
    def _states_are_distinct(self) -> Self:
        states = self.states or []
        if len(states) > MOST_STATES:
            raise BadValueError(f"the list passes the limit of {MOST_STATES}; list the worst ones", "states")
        names = [state.name.casefold() for state in states]
        for index, state in enumerate(states):
            if names.index(names[index]) < index:
                message = f"two states are called {quoted(state.name)}; give each its own name"
                raise BadValueError(message, "states", index, "name")
            if state.repetition_rate and (state.mode or self.mode) == "continuous":
                message = "the device is continuous, and so has no pulses; add mode: pulse_train to this state"
                raise BadValueError(message, "states", index, "repetition_rate")
        return self
