"""The largest emissions that a device's entries imply together."""

import math
from dataclasses import replace
from typing import Literal, NamedTuple

from optocheck.campaign.device import Emitter
from optocheck.campaign.types import Mode
from optocheck.figures import show
from optocheck.frozen import frozen
from optocheck.units import Quantity, spot_area, standard

Amount = Literal["power", "peak_power", "energy", "irradiance", "peak_irradiance", "radiant_exposure"]
KIND_OF_AMOUNT: dict[Amount, str] = {
    "power": "power",
    "peak_power": "power",
    "energy": "energy",
    "irradiance": "irradiance",
    "peak_irradiance": "irradiance",
    "radiant_exposure": "radiant_exposure",
}
_GAUSSIAN_PEAK = 2.0
"""The peak irradiance of a Gaussian beam over its mean within the 1/e² diameter."""


@frozen
class Figure:
    """A value, with the product that gave it. One that `lacks` entries could be of any size."""

    value: float
    names: str
    numbers: str
    lacks: tuple[str, ...] = ()

    def __mul__(self, other: "Figure") -> "Figure":
        return self._joined("×", other, self.value * other.value)

    def __truediv__(self, other: "Figure") -> "Figure":
        return self._joined("/", other, self.value / other.value)

    def _joined(self, sign: str, other: "Figure", value: float) -> "Figure":
        names, numbers = f"{self.names} {sign} {other.names}", f"{self.numbers} {sign} {other.numbers}"
        return Figure(value, names, numbers, tuple(dict.fromkeys(self.lacks + other.lacks)))


class _Family(NamedTuple):
    """The whole beam's amounts, or their densities."""

    mean: Figure | None
    peak: Figure | None
    pulse: Figure | None


def mode_of(light: Emitter) -> Mode | None:
    """The mode that the entries describe: a pulse that has a rate is a train."""
    return "pulse_train" if light.mode == "pulse" and light.repetition_rate else light.mode


def largest_amounts(light: Emitter) -> dict[Amount, Figure | None]:
    """Each amount, as the largest of what is stated and what follows from the other entries."""
    stated_whole = _Family(_stated(light, "power"), _stated(light, "peak_power"), _stated(light, "energy"))
    stated_dense = _Family(_stated(light, "irradiance"), None, _stated(light, "radiant_exposure"))
    whole, dense = _over_time(light, stated_whole), _over_time(light, stated_dense)
    # Each family is derived from the other's own entries only, so that no figure comes back doubled.
    from_dense = [_through_beam(light, figure) if figure else None for figure in dense]
    from_whole = [_per_area(light, figure) if figure else None for figure in whole]
    amounts = map(_largest, [*whole, *dense], [*from_dense, *from_whole])
    return dict(zip(KIND_OF_AMOUNT, amounts, strict=True))


def _stated(light: Emitter, entry: str) -> Figure | None:
    value: Quantity | None = getattr(light, entry)
    return None if value is None else Figure(value, entry.replace("_", " "), show(value, 6))


def _stated_or_lacking(light: Emitter, entry: str) -> Figure:
    return _stated(light, entry) or Figure(1.0, entry, "?", (entry,))


def _largest(*figures: Figure | None) -> Figure | None:
    """The largest of the known figures. The first wins a tie, so that a stated one is not shown as derived."""
    known = [figure for figure in figures if figure]
    if not known:
        return None
    if lacks := tuple(dict.fromkeys(entry for figure in known for entry in figure.lacks)):
        return replace(known[0], lacks=lacks)
    highest = max(figure.value for figure in known)
    return next(figure for figure in known if math.isclose(figure.value, highest, rel_tol=1e-9))


def _times(figure: Figure | None, factor: Figure) -> Figure | None:
    return figure * factor if figure else None


def _divided(figure: Figure | None, divisor: Figure) -> Figure | None:
    return figure / divisor if figure else None


def _over_time(light: Emitter, stated: _Family) -> _Family:
    """The mean, the peak and the amount of one pulse, each completed from the others by the light's timing."""
    mean, peak, pulse = stated
    duration, rate = _stated_or_lacking(light, "pulse_duration"), _stated_or_lacking(light, "repetition_rate")
    match mode_of(light):
        case "continuous":
            steady = _largest(mean, peak, _divided(pulse, duration))
            return _Family(steady, steady, None)
        case "pulse":
            during = _largest(mean, peak, _divided(pulse, duration))
            each = _largest(pulse, _times(mean, duration), _times(peak, duration))
            return _Family(during, during, each)
        case "pulse_train":
            pulse_from_peak, pulse_from_mean = _times(peak, duration), _divided(mean, rate)
            each = _largest(pulse, pulse_from_peak, pulse_from_mean)
            mean_from_peak, mean_from_pulse = _times(pulse_from_peak, rate), _times(pulse, rate)
            if mean_from_peak and mean_from_peak.lacks:
                mean_from_peak = peak  # however the pulses lie, the mean cannot pass the peak
            overall = _largest(mean, mean_from_pulse, mean_from_peak)
            highest = _largest(peak, _divided(pulse, duration), _divided(pulse_from_mean, duration), mean)
            return _Family(overall, _largest(highest, mean_from_pulse), each)
    without_mode = (mean or peak, peak or mean, pulse)
    return _Family(*(replace(figure, lacks=("mode",)) if figure else None for figure in without_mode))


def _area(light: Emitter) -> Figure | None:
    if light.beam_diameter is None:
        return None
    area = standard(spot_area(light.beam_diameter), "area")
    return Figure(area, "beam area", show(area))


def _gaussian_peak() -> Figure:
    return Figure(_GAUSSIAN_PEAK, show(_GAUSSIAN_PEAK), show(_GAUSSIAN_PEAK))


def _through_beam(light: Emitter, density: Figure) -> Figure | None:
    """The whole beam's amount, from its density.

    Only a beam that is stated to be Gaussian carries less than its peak times its area.
    """
    if (area := _area(light)) is None:
        return None
    return density * area / _gaussian_peak() if light.beam_profile == "gaussian" else density * area


def _per_area(light: Emitter, whole: Figure) -> Figure | None:
    """The density at the brightest point, from the whole beam's amount."""
    if area := _area(light):
        return whole / area if light.beam_profile == "flat" else _gaussian_peak() * whole / area
    # With no diameter, a stated amount beside its stated density still shows how the beam is spread.
    pairs = [
        (_stated(light, "irradiance"), _stated(light, "power")),
        (_stated(light, "radiant_exposure"), _stated(light, "energy")),
    ]
    return _largest(*(whole * density / amount for density, amount in pairs if density and amount))
