"""The listed instruments that may have measured a device."""

from collections.abc import Sequence

from optocheck.campaign.instruments import Instrument
from optocheck.facts.measuring import accuracy_at, is_within
from optocheck.facts.settings import Settings
from optocheck.facts.states import State
from optocheck.units import OPTICAL_KINDS


def add_meters(state: State, instruments: Sequence[Instrument], settings: Settings) -> None:
    """Set which meters of light suit the state, and how closely the best of them reads it."""
    uncertainties = []
    for meter in instruments:
        if meter.measures in OPTICAL_KINDS and (amount := getattr(state, meter.measures)):
            suits = is_within(amount, meter.range) and is_within(state.wavelength, meter.wavelengths)
            state.has_meter = state.has_meter or suits
            if suits and meter.range and (accuracy := accuracy_at(meter, amount, settings)):
                uncertainties.append(accuracy.expanded)
    state.meter_uncertainty = min(uncertainties, default=None)
