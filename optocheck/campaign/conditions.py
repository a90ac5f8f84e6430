"""The conditions of a test."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from optocheck.about import About
from optocheck.campaign import types as t
from optocheck.errors import BadValueError
from optocheck.reading.fields import Date, Evidence, measured
from optocheck.reading.sections import Section


class Dates(Section):
    start: Annotated[Date | None, About("The first day of testing.")] = None
    end: Annotated[Date | None, About("The last day of testing.")] = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.start and self.end and self.end < self.start:
            raise BadValueError(f"the end, {self.end}, is before the start, {self.start}; check both dates", "end")
        return self


class Atmosphere(Section):
    substance: Annotated[
        Evidence | None, About("The gas, vapour or dust, by name or formula.", called="the substance")
    ] = None
    concentration: Annotated[
        t.Percentage | None, About("Its share in air; a dust's is given in g/m³.", called="the concentration")
    ] = None
    dust_concentration: Annotated[
        t.MassConcentration | None, About("A concentration in g/m³; it may also be written as `concentration`.")
    ] = None
    particle_diameter: Annotated[t.Length | None, About("The diameter of a dust's particles.")] = None
    temperature: Annotated[t.Temperature | None, About("The mixture's temperature.")] = None
    pressure: Annotated[t.Pressure | None, About("The mixture's pressure.")] = None
    humidity: Annotated[t.Percentage | None, About("The relative humidity.")] = None

    @model_validator(mode="before")
    @classmethod
    def _dust_apart(cls, entries: Any) -> Any:
        """Rules compare `concentration` with percentages, so a mass must never stand there."""
        text = entries.get("concentration") if isinstance(entries, dict) else None
        if not isinstance(text, str) or "%" in text or entries.get("dust_concentration"):
            return entries
        try:
            measured("mass_concentration").read(text)
        except BadValueError:
            return entries
        return {**entries, "concentration": None, "dust_concentration": text}


class Target(Section):
    material: Annotated[Evidence | None, About("What the light falls on.")] = None


class Light(Section):
    mode: Annotated[t.Mode | None, About("Whether the light is continuous, a pulse or a train of pulses.")] = None
    wavelength: Annotated[t.Length | None, About("The wavelength.")] = None
    beam_diameter: Annotated[t.Length | None, About("The diameter of the beam or fibre core.")] = None
    pulse_duration: Annotated[t.Duration | None, About("The duration of a pulse.")] = None
    repetition_rate: Annotated[t.Frequency | None, About("The rate of pulses in a train.")] = None

    @model_validator(mode="after")
    def _pulses_only_if_pulsed(self) -> Self:
        if self.mode == "continuous" and self.repetition_rate:
            raise BadValueError(
                "continuous light has no pulses; remove this, or write mode: pulse_train", "repetition_rate"
            )
        return self


class Rig(Section):
    modes: Annotated[list[t.Mode] | None, About("The modes that the rig can fire in.")] = None
    wavelengths: Annotated[t.LengthRange | None, About("The wavelengths that it spans.")] = None
    power: Annotated[t.PowerRange | None, About("The powers that it spans.")] = None
    pulse_durations: Annotated[t.DurationRange | None, About("The pulse durations that it spans.")] = None
    repetition_rates: Annotated[t.FrequencyRange | None, About("The rates of pulses that it spans.")] = None
    energies: Annotated[t.EnergyRange | None, About("The pulse energies that it spans.")] = None
    beam_diameters: Annotated[t.LengthRange | None, About("The diameters of the spots that it spans.")] = None
