"""The test procedures: the one list of a campaign's data sections."""

from collections.abc import Mapping
from typing import TypeVar, get_args

from optocheck.campaign.model import CampaignFile, TableSection
from optocheck.frozen import frozen

T = TypeVar("T")
SECTION_MODELS: dict[str, type[TableSection]] = {
    name: kind
    for name, field in CampaignFile.model_fields.items()
    for kind in get_args(field.annotation)
    if isinstance(kind, type) and issubclass(kind, TableSection)
}


@frozen
class Procedure:
    table: str
    """What `init` calls its table."""
    header: tuple[str, ...]
    fires_light: bool = True
    """If so, its stimuli are on a ratio scale and its verdict's scope names the light."""
    weighs_exclusions: bool = False
    """Whether its rules can tell what leaving a row out does. If not, no row may be excluded."""


def for_every_procedure(entries: Mapping[str, T]) -> Mapping[str, T]:
    """Returns a table by procedure. One that lacks a section of the campaign file stops optocheck as it is imported."""
    sections = list(SECTION_MODELS)
    if list(entries) != sections:
        raise NotImplementedError(f"this table must have the procedures {sections}, but has {list(entries)}")
    return entries


PROCEDURES = for_every_procedure(
    {
        "ignition": Procedure("shots", ("power [mW]", "ignited", "excluded", "notes"), weighs_exclusions=True),
        "step_down": Procedure("steps", ("power [mW]", "shots", "ignitions", "notes"), weighs_exclusions=True),
        "autoignition": Procedure("trials", ("temperature [°C]", "volume [µl]", "ignited", "notes"), fires_light=False),
    }
)


def procedures_of(entries: CampaignFile) -> dict[str, Procedure]:
    """Those that a campaign has a section for."""
    return {name: procedure for name, procedure in PROCEDURES.items() if getattr(entries, name)}
