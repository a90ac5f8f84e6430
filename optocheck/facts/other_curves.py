"""What curves of other shapes say of the safe value and the device."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen
from optocheck.stats.line import antilog
from optocheck.stats.other_curves import OtherLine, Shape
from optocheck.units import Quantity, Unit, optional


@frozen
class OtherCurve:
    name: Annotated[Shape, About("The curve's shape.")]
    x50: Annotated[Quantity | None, About("Its 50 % point.", absent="the curve is flat")]
    deviance: Annotated[float, About("Its deviance; the lower, the closer it fits.")]
    probability_at_safe: Annotated[
        float | None, About("Its probability of ignition at the safe value.", absent="it needs a safe value")
    ]
    probability_at_device: Annotated[
        float | None, About("Its probability of ignition at the device.", absent="it needs the device's emission")
    ] = None


def other_curve_facts(lines: Sequence[OtherLine], unit: Unit, safe: float | None) -> list[OtherCurve]:
    """The figures of each curve, but for the device's."""
    curves = []
    for line in lines:
        x50 = optional(antilog(line.log_x50), unit)
        at_safe = line.probability(safe) if safe else None
        curves.append(OtherCurve(line.shape, x50, line.deviance, at_safe))
    return curves


def with_device(curves: Sequence[OtherCurve], lines: Sequence[OtherLine], emission: float) -> list[OtherCurve]:
    """The same curves, with their probability at an emission if they rise."""
    return [
        replace(curve, probability_at_device=line.probability(emission)) if line.slope > 0 else curve
        for curve, line in zip(curves, lines, strict=True)
    ]
