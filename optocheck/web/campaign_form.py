"""The form of a campaign, made from the same models as its schema."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any, get_args, get_origin

from optocheck.campaign.conditions import Atmosphere, Dates, Light, Rig, Target
from optocheck.campaign.device import Device, DeviceState, entry_for_stimulus
from optocheck.campaign.instruments import Calibration, Instrument
from optocheck.campaign.model import Autoignition, CampaignFile, Claims, Ignition, TableSection
from optocheck.campaign.procedures import PROCEDURES
from optocheck.reading.fields import Parsed
from optocheck.reading.sections import Section, about
from optocheck.reading.tree import Key
from optocheck.ruleset.catalogue import DEFAULT_SET
from optocheck.ruleset.loading import RuleSet
from optocheck.web.fields import Field, Group, Shape
from optocheck.web.yaml_editing import value_at

_EXAMPLES = {
    "start": "2026-03-02", "end": "2026-03-20", "date": "2025-11-03", "due": "2026-11-03",
    "used": "2026-03-02|2026-03-10", "substance": "hydrogen", "concentration": "13 %", "particle_diameter": "36 µm",
    "temperature": "21 °C", "pressure": "101.3 kPa", "humidity": "40 %", "material": "iron oxide",
    "wavelength": "1064 nm", "beam_diameter": "62.5 µm", "pulse_duration": "10 ms", "repetition_rate": "50 Hz",
    "power": "45 mW", "peak_power": "90 mW", "energy": "0.9 mJ", "irradiance": "4 mW/mm2",
    "radiant_exposure": "2 mJ/mm2", "uncertainty": "2.8 %", "range": "10 mW|3 W", "wavelengths": "400 nm|1100 nm",
    "traceable_to": "PTB", "minimum": "140 mW", "safe_value": "70 mW", "autoignition": "220 °C", "faults": "1",
    "volume_uncertainty": "2 µl", "heating_rate": "5 K/min", "flask_volume": "200 ml", "waiting_time": "5 min",
    "modes": "continuous, pulse", "pulse_durations": "50 µs|50 ms", "repetition_rates": "1 Hz|100 Hz",
    "energies": "2 mJ|2 J", "beam_diameters": "0.5 mm|20 mm", "setpoints": "121 mW, 130 mW",
}  # fmt: skip
_LABELS = {
    "id": "Name", "start": "First day", "end": "Last day", "date": "Calibrated on", "due": "Calibration due",
    "used": "Days of use", "gas_group": "Gas or dust group", "rules": "Rule set", "ignited_if": "Word for ignition",
    "decimal": "Decimal mark", "setpoints": "Set points", "heterogeneity_reason": "Reason for scatter",
    "protection_level": "Level of protection", "autoignition": "Auto-ignition temperature",
}  # fmt: skip
_HELP = {
    "uncertainty": "The expanded uncertainty (k = 2).",
    "id": "Your own name for it.",
    "wavelength": "Of the light.",
    "beam_profile": "Taken as Gaussian if not given, with the diameter at 1/e².",
    "rules": f"What to judge by. With none, it is the newest edition of {DEFAULT_SET}.",
}
_WIDE = {"title", "rules", "used", "heterogeneity_reason"}
_NAMED_IN_MESSAGES = {"ignited_if", "setpoints", "heterogeneity_reason", "decimal"}
_NOT_SHOWN = {"dust_concentration", "at", "states", "calibration", "budget", "linearity"}
_STATE_ORDER = ("name", "faults", "power", "beam_diameter")


def field_of(model: type[Section], key: Key, root: Any) -> Field:
    """The field for one entry of a model, with its words, its example and its choices."""
    name = str(key[-1])
    info = model.model_fields[name]
    notes = list(_notes([info.annotation, *info.metadata]))
    schema = next((note.schema for note in notes if isinstance(note, Parsed)), {})
    choices = [word for word in schema.get("enum", ()) if isinstance(word, str)]
    shape: Shape = "range" if schema.get("type") == "array" else "choice" if choices else "text"
    shape = "list" if any(get_origin(note) is list for note in notes) else shape
    example = _EXAMPLES.get(name, "")
    if shape == "range" and "|" not in example:
        example = f"{example}|"
    text = _HELP.get(name) or about(model, name).text.replace("`", "")
    if name in _NAMED_IN_MESSAGES:
        text += f" Messages call it {name}."
    return Field(
        key,
        _LABELS.get(name) or name.replace("_", " ").capitalize(),
        value_at(root, key),
        text,
        example,
        shape,
        choices,
        wide=name in _WIDE,
        is_figure=example[:1].isdecimal(),
        may_be_blank=model is not Rig,
    )


def _notes(annotations: Sequence[Any]) -> Iterator[Any]:
    for annotation in annotations:
        yield annotation
        yield from _notes(get_args(annotation))


def _fields(model: type[Section], key: Key, root: Any, names: Collection[str] = ()) -> list[Field]:
    shown = names or [name for name in model.model_fields if name not in _NOT_SHOWN]
    return [field_of(model, (*key, name), root) for name in shown]


def _items(root: Any, *key: str) -> range:
    listed = value_at(root, key)
    return range(len(listed) if isinstance(listed, list) else 0)


def campaign_groups(root: Any, rule_set: RuleSet, set_names: Sequence[str]) -> dict[str, list[Group]]:
    """The groups of fields under each heading: those that the rules read, and any that the file has."""

    def is_wanted(section: str) -> bool:
        return section in rule_set.reads or value_at(root, (section,)) is not None

    general = _fields(CampaignFile, (), root, ("id", "title", "laboratory", "client", "rules"))
    general[-1].shape, general[-1].choices = "choice", set_names
    headings = {"Campaign": [Group(("campaign",), "", general)]}
    if any(map(is_wanted, PROCEDURES)):
        general += _fields(Dates, ("dates",), root)
        models: dict[str, type[Section]] = {"atmosphere": Atmosphere, "target": Target, "source": Light}
        test = [
            Group((name,), name.capitalize(), _fields(model, (name,), root))
            for name, model in models.items()
            if is_wanted(name)
        ]
        if is_wanted("autoignition"):
            own = [name for name in Autoignition.model_fields if name not in TableSection.model_fields]
            test.append(Group(("autoignition",), "Flask", _fields(Autoignition, ("autoignition",), root, own)))
        headings["Test"] = test
        headings["Instruments"] = [_instrument(root, index) for index in _items(root, "instruments")]
    if is_wanted("device"):
        headings["Device"] = _device(root) if value_at(root, ("device",)) is not None else []
    if further := list(_further(root, rule_set, is_wanted("ignition"))):
        headings["Further entries"] = further
    return headings


def _instrument(root: Any, index: int) -> Group:
    key = ("instruments", index)
    fields = [*_fields(Instrument, key, root), *_fields(Calibration, (*key, "calibration"), root)]
    kept = [name for name in ("budget", "linearity") if value_at(root, (*key, name))]
    note = f"Its {' and '.join(kept)} data are in the campaign's file, and are kept as they are." if kept else ""
    return Group(key, f"Instrument {index + 1}", fields, note, removable=True)


def _device(root: Any) -> list[Group]:
    fields = sorted(_fields(Device, ("device",), root), key=lambda one: one.key[-1] != "name")
    stimuli = value_at(root, ("ignition", "stimuli"))
    for name in stimuli[1:] if isinstance(stimuli, list) else ():
        if isinstance(name, str) and not entry_for_stimulus(name):
            key: Key = ("device", "at", name)
            fields.append(
                Field(key, f"Its own {name}", value_at(root, key), "A further stimulus of the curve.", is_figure=True)
            )
    groups = [
        Group(
            ("device",), "The device", fields, "Give the figures that you know; the others are derived.", removable=True
        )
    ]
    for index in _items(root, "device", "states"):
        key = ("device", "states", index)
        names = list(dict.fromkeys((*_STATE_ORDER, *DeviceState.model_fields)))
        note = "Leave blank whatever is as the device's."
        groups.append(Group(key, f"State {index + 1}", _fields(DeviceState, key, root, names), note, removable=True))
    return groups


def _further(root: Any, rule_set: RuleSet, has_curve: bool) -> Iterator[Group]:
    if rule_set.extra:
        extra = [
            Field(
                ("extra", name),
                name.replace("_", " ").capitalize(),
                value_at(root, ("extra", name)),
                f"The rule set asks for {kind}.",
                "",
                "choice" if kind.choices else "text",
                kind.choices,
            )
            for name, kind in rule_set.extra.items()
        ]
        yield Group(("extra",), "Asked by this rule set", extra)
    if claims := [
        name for name in Claims.model_fields if f"claims.{name}" in rule_set.reads or value_at(root, ("claims", name))
    ]:
        yield Group(
            ("claims",), "Your own results, if you report any", _fields(Claims, ("claims",), root, claims), folded=True
        )
    if has_curve:
        reason = _fields(Ignition, ("ignition",), root, ["heterogeneity_reason"])
        yield Group(("scatter",), "If the levels scatter more than chance allows", reason, folded=True)
    if "rig" in rule_set.reads:
        yield Group(("rig",), "What the rig can do", _fields(Rig, ("rig",), root), folded=True)
