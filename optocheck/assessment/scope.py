"""What a verdict is about: which device, which substance, which light."""

from typing import Annotated

from optocheck.about import About
from optocheck.campaign.conditions import Atmosphere, Light
from optocheck.campaign.device import Device
from optocheck.campaign.model import CampaignFile
from optocheck.campaign.procedures import procedures_of
from optocheck.figures import AS_TYPED, show
from optocheck.frozen import frozen

_MODES = {"continuous": "continuous", "pulse": "single pulses", "pulse_train": "a train of pulses"}


@frozen
class Scope:
    device: Annotated[str | None, About("The device that was judged; null if none was.")]
    substance: Annotated[str | None, About("The mixture that was tested; null if none is stated.")]
    light: Annotated[str | None, About("The light that was fired or, with no shots, the device's.")]


def scope_of(entries: CampaignFile, judges_device: bool) -> Scope:
    device = entries.device if judges_device else None
    fires_light = any(procedure.fires_light for procedure in procedures_of(entries).values())
    return Scope(
        device=_device(device) if device else None,
        substance=_mixture(entries.atmosphere) if entries.atmosphere else None,
        light=_light(entries.source if fires_light else device),
    )


def _stated(*labelled: tuple[str, object]) -> list[str]:
    return [pattern.format(show(value, AS_TYPED)) for pattern, value in labelled if value is not None]


def _device(device: Device) -> str:
    marking = _stated(
        ("group {}", device.gas_group),
        ("{}", device.temperature_class),
        ("{}", device.protection_level),
        ("laser class {}", device.laser_class),
    )
    return (device.name or "an unnamed device") + (f" ({', '.join(marking)})" if marking else "")


def _mixture(atmosphere: Atmosphere) -> str | None:
    if atmosphere.substance is None:
        return None
    amounts = (atmosphere.concentration, atmosphere.dust_concentration, atmosphere.temperature, atmosphere.pressure)
    stated = _stated(*(("{}", amount) for amount in amounts), ("grains of {}", atmosphere.particle_diameter))
    return ", ".join([atmosphere.substance, *stated])


def _light(light: Light | None) -> str | None:
    if light is None:
        return None
    parts = _stated(
        ("{}", _MODES.get(light.mode or "")),
        ("{} long", light.pulse_duration),
        ("at {}", light.repetition_rate),
        ("{}", light.wavelength),
        ("a beam of {}", light.beam_diameter),
    )
    return ", ".join(parts) or None
