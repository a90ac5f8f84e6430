"""The device as the first editions read it: its own entries, and what follows from its beam's area."""

from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.campaign.device import Device
from optocheck.facts.emission import KIND_OF_AMOUNT
from optocheck.facts.instruments import Stimulus
from optocheck.facts.states import Emission, emission_at, moved_minimum
from optocheck.frozen import frozen
from optocheck.stats.line import Line
from optocheck.units import Quantity, spot_area, standard

_NO_RISE = "it needs a rising curve"


@frozen
class OwnConditions:
    minimum: Annotated[
        Quantity | None, About("The minimum at the device's own area and pulse duration.", absent=_NO_RISE)
    ]
    untested: Annotated[list[str], About("Those of the two that lie outside the tested range.")]


def with_derived_emission(device: Device) -> Device:
    """The device with each emission as the larger of what is stated and what follows from its beam's area."""
    if device.beam_diameter is None:
        return device
    area = spot_area(device.beam_diameter)
    larger = {}
    for whole, density in (("power", "irradiance"), ("energy", "radiant_exposure")):
        for kind, other, factor in ((whole, density, area), (density, whole, 1 / area)):
            derived = (getattr(device, other) or 0.0) * factor
            if derived > (getattr(device, kind) or 0.0):
                larger[kind] = standard(derived, kind)
    return device.model_copy(update=larger)


def emission_facts(device: Device, kind: str, line: Line | None) -> Emission | None:
    """The device's own entry of the curve's kind, on the curve."""
    for amount in KIND_OF_AMOUNT:
        if amount == kind and (stated := getattr(device, amount)) is not None:
            return emission_at(standard(stated, kind), amount, line)
    return None


def own_conditions(
    device: Device, further: Sequence[Stimulus], slopes: Sequence[float], minimum: Quantity
) -> OwnConditions | None:
    """The minimum at the device's own area and pulse duration.

    None unless the device states a quantity that the curve has as a further stimulus.
    """
    area = spot_area(device.beam_diameter) if device.beam_diameter else None
    own = {"area": area, "duration": device.pulse_duration}
    stated = []
    for stimulus, slope in zip(further, slopes[1:], strict=True):
        if value := own.get(stimulus.kind):
            stated.append((stimulus, value, slope))
    if not stated:
        return None
    untested = [stimulus.name for stimulus, value, _ in stated if not stimulus.tested[0] <= value <= stimulus.tested[1]]
    return OwnConditions(moved_minimum(minimum, slopes[0], stated), untested)
