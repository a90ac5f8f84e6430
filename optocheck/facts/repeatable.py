"""The entries and levels of a campaign that account for a figure in free text."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal

from optocheck.campaign.loading import Campaign
from optocheck.patterns import lazy_pattern
from optocheck.reading.sections import Section
from optocheck.units import FRACTION, OPTICAL_KINDS, Quantity, spot_area, standard

Subject = Literal["device", "shot", "other", "result", "levels", "any"]
_LIGHT_TO_REPEAT: dict[Subject, tuple[str, ...]] = {
    "shot": ("levels",),
    "other": ("device",),
    "result": ("device", "claims"),
    "levels": ("levels", "claims"),
    "any": ("device", "claims", "levels"),
}
"""By what a text is about, the figures of light that account for its own."""

_OF_THE_MIXTURE = lazy_pattern(r"[ck]on[cz]entra|\b(conc|konz|stezeni|mixture|gemisch|mieszanin|anteil|vol\b|obj\b)")
_OF_THE_RIG = lazy_pattern(r"\b(test|rig|source|pruf) ?(fib|beam|spot|laser|wavelength|faser|strahl)")
_RADIUS = lazy_pattern(r"radius|\b(promien|w0)\b")
_DIAMETER = lazy_pattern(r"diam|durchmesser|srednic")
_HUMIDITY = lazy_pattern(r"humid|\br[. ]?[hf]\b|feucht|wilgot")


def repeatable_quantities(campaign: Campaign, about: Subject) -> list[Quantity]:
    """The quantities that a text may repeat. The light of a device is no level, nor that of a shot the device's."""
    entries = campaign.entries
    stated = [
        entries.atmosphere,
        entries.source,
        entries.autoignition,
        *(one.uncertainty for one in entries.instruments),
    ]
    if about == "device":
        return list(_quantities_of([*stated, entries.device]))
    sources = {
        "device": list(_quantities_of([*stated, entries.device])),
        "claims": list(_quantities_of([entries.claims])),
        "levels": list(_levels(campaign)),
    }
    return [
        value
        for source, values in sources.items()
        for value in values
        if source in _LIGHT_TO_REPEAT[about] or value.unit.kind not in OPTICAL_KINDS
    ]


def narrowed(stated: list[Quantity], campaign: Campaign, plain: str, names_substance: bool) -> list[Quantity]:
    """Of those quantities, the ones that the words of a folded text leave open."""
    if names_substance or _OF_THE_MIXTURE.search(plain):
        stated = _of_mixture(stated, campaign, plain)
    if _OF_THE_RIG.search(plain) and "device" not in plain:
        stated = _without_device_lengths(stated, campaign)
    return _with_radii(stated, campaign, plain) if _RADIUS.search(plain) else stated


def _of_mixture(stated: Sequence[Quantity], campaign: Campaign, plain: str) -> list[Quantity]:
    """Beside a word for the mixture, a share is no meter's uncertainty, nor a humidity that is not called one."""
    atmosphere = campaign.entries.atmosphere
    shares = [atmosphere.concentration, atmosphere.humidity if _HUMIDITY.search(plain) else None] if atmosphere else []
    return [*(one for one in stated if one.unit.kind != FRACTION), *_quantities_of(shares)]


def _without_device_lengths(stated: Sequence[Quantity], campaign: Campaign) -> list[Quantity]:
    """The device's beam and wavelength do not account for those of the test."""
    of_test = _quantities_of([campaign.entries.source, campaign.entries.atmosphere])
    return [
        *(one for one in stated if one.unit.kind != "length"),
        *(one for one in of_test if one.unit.kind == "length"),
    ]


def _with_radii(stated: Sequence[Quantity], campaign: Campaign, plain: str) -> list[Quantity]:
    """A radius that equals the stated diameter does not agree with it."""
    lights = (campaign.entries.source, campaign.entries.device)
    diameters = [light.beam_diameter for light in lights if light and light.beam_diameter]
    kept = [one for one in stated if one.unit.kind != "length" or one not in diameters or _DIAMETER.search(plain)]
    return [*kept, *(Quantity(one / 2, one.unit) for one in diameters)]


def _quantities_of(entries: Sequence[Any]) -> Iterator[Quantity]:
    pending = list(entries)
    for value in pending:
        if isinstance(value, Quantity):
            yield value
        elif isinstance(value, list):
            pending += value
        elif value and isinstance(value, Section):
            pending += [entry for entry in vars(value).values() if entry and not isinstance(entry, str)]
            if diameter := vars(value).get("beam_diameter"):
                yield standard(spot_area(diameter), "area")


def _levels(campaign: Campaign) -> Iterator[Quantity]:
    for table in campaign.tables.values():
        for column in table.stimuli:
            yield from (Quantity(value, column.unit) for value in set(column.values))
