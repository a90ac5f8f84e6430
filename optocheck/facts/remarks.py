"""The free text of a submission: what it names, and which of its figures the campaign's entries do not have."""

import re
from collections.abc import Container, Mapping, Sequence
from datetime import date
from typing import Annotated

from optocheck.about import About
from optocheck.campaign.loading import Campaign
from optocheck.facts.free_texts import COMMENT, DEVICE, EXCLUSION, SCATTER, STATE, TARGET, TITLE, Origin, free_texts
from optocheck.facts.ignition_words import blames_device, names_ignition, reports_ignition, without_asides
from optocheck.facts.repeatable import Subject, narrowed, repeatable_quantities
from optocheck.facts.settings import Settings
from optocheck.facts.stray_notes import Stray
from optocheck.facts.substance_names import names_in
from optocheck.facts.substances import recognise
from optocheck.facts.text_figures import dates_in, figures_in, with_units_last
from optocheck.frozen import frozen
from optocheck.patterns import lazy_pattern
from optocheck.reading.phrases import folded
from optocheck.reading.tables.model import Table
from optocheck.units import FRACTION, OPTICAL_KINDS, Quantity, absolute, standard

_LONGEST = 500
_DIGIT = re.compile(r"\d")
_OF_THE_DEVICE = re.compile(
    r"\b((device|dut|product|gerat|urzadzenie)( \w+){0,2} (emits|emitting|emittiert|emituje|output|power|emission)"
    r"|measured output)"
)
_OF_THE_LEVELS = lazy_pattern(
    r"\b(levels?|steps?|shots?|trials?|series|set ?points?|range|from|between|tested|fired|start|minimum|threshold"
    r"|doses?|stufe|schuss|versuch|bereich|schwelle|poziom|prob|zakres|prog)"
    r"|\d (to|bis|do) \d|\d ?[– ] ?\d+ ?[mkµ]?[wj]\b"
)
_OF_THE_RESULT = lazy_pattern(r"\b(minimum|threshold|safe|result|sicher|ergebnis|bezpieczn|wynik)")
_OF_NO_LEVEL = lazy_pattern(r"\b(output|emit|[de]ut|device|fault|safe|rated|ausgang|sicher|bezpieczn|wyjsci)")
_MORE_THAN = lazy_pattern(
    r"(?i)(?:(?<![-=])>=?|≥|at least|more than|mindestens|mehr als|co najmniej|ponad) ?(\d\S* ?\S*)"
)
_CALLED = lazy_pattern(
    r"(?i)(?:^\W*|[,;|] *|\b(?:test|fuel) )(?:(?:prüf|brenn|test)?gas|gaz|fuel|substan(?:ce|z|cja)|dust|staub|pył)"
    r"(?: (?:badany|palny|testowy))? ?[:=][ ,;|]*([^\W\d][^,;:|]{0,40})"
)
_BARE_SHOT = lazy_pattern(
    r"(?i)\W*(\d+(?:[.,]\d+)?)\W+(?:ignition|ignited|explosion|Zündung|gezündet|zapłon|wybuch)\W*"
)
"""A row of a small table above the header, whose level is in the unit of the table below."""
_NO_FORMULA = re.compile(r"\b([Cc]o|[Aa]bs)\b")
"""Only in capitals are these carbon monoxide and the plastic."""


@frozen
class Figure:
    value: Annotated[Quantity, About("The figure.")]
    kind: Annotated[str, About("Its kind of quantity.")]
    offset: Annotated[
        Quantity | None,
        About("How far it lies from the nearest entry or level.", FRACTION, "the campaign states none of its kind"),
    ]
    ignited: Annotated[bool, About("Whether the text may say that something ignited at it.")]
    exceeded: Annotated[bool, About("Whether a name gives it as a lower bound, as in > 30 mW.")]


@frozen
class Remark:
    label: Annotated[str, About("Where it stands, in words; a finding's subject.")]
    location: Annotated[str, About("Its first line.")]
    origin: Annotated[
        Origin,
        About("A `name`, header or reason, text in or above a `table`, a `note` on a row, or an unread `extra` entry."),
    ]
    text: Annotated[str, About("What it says.")]
    substances: Annotated[list[str], About("The substances of `substance_names` that it mentions.")]
    unlisted: Annotated[
        str | None, About("What it labels as the gas or the dust.", absent="it labels none, or a listed one")
    ]
    meant_for: Annotated[list[str], About("In their place, those in the name of a device that states its group.")]
    figures: Annotated[list[Figure], About("Its quantities; in a note on ignitions alone, those of light.")]
    dates: Annotated[list[date], About("In a text about the test, the dates that can be read only one way.")]
    reports_ignition: Annotated[bool, About("Whether it has figures, and says that something ignited.")]
    of_device: Annotated[bool, About("Whether it names the device or a state, or says what one emits.")]
    blames_device: Annotated[bool, About("Whether it says that the device itself ignited something.")]
    clear_shots: Annotated[int, About("The shots that carry it as their note, if none of them ignited; else 0.")]
    stray: Annotated[
        Stray | None, About("A clear shot with this note, below every ignition that has it.", absent="there is none")
    ]


def remark_facts(
    campaign: Campaign, tables: Mapping[str, Table], settings: Settings, read_extra: Container[str]
) -> list[Remark]:
    """Each distinct piece of free text. `read_extra` holds the entries of `extra` that the rule set declares."""
    remarks: list[Remark] = []
    repeatable: dict[Subject, list[Quantity]] = {}
    device, known = campaign.entries.device, names_in(settings)
    for piece in free_texts(campaign, tables, read_extra):
        label, location, origin, written, on_ignitions, clear, stray, unit, apart = piece
        bare = _BARE_SHOT.fullmatch(written) if unit else None
        text = f"ignited at {bare[1]} {unit}" if bare else written
        has_figures = label != TARGET and _DIGIT.search(text)  # a target has sizes of its own
        values = list(figures_in(text)) if has_figures else []
        reported = bool(values) and reports_ignition(folded(text))
        if on_ignitions:  # so has an explosion its own pressure and delay
            fired = "temperature" if "autoignition" in tables and reported else None
            values = [value for value in values if value.unit.kind in (*OPTICAL_KINDS, fired)]
        plain = _with_device_named(folded(text), campaign)
        about = _subject_of(label, origin, plain, reported) if values else "other"
        if values and about not in repeatable:
            repeatable[about] = repeatable_quantities(campaign, about)
        names = recognise(_NO_FORMULA.sub("", text), settings).names if known.may_be_in(text) else []
        meant_for = names if label == DEVICE and device and device.gas_group else []
        if label == EXCLUSION or apart or meant_for:
            names = []  # a wrong gas is a good reason, and a methane detector is judged by its group
        igniting = list(figures_in(without_asides(with_units_last(text)))) if reported else []
        stated = narrowed(repeatable[about], campaign, plain, bool(names)) if values else []
        bounds = _lower_bounds(text) if values and origin == "name" else []
        figures = [Figure(one, one.unit.kind, _offset(one, stated), one in igniting, one in bounds) for one in values]
        blames = blames_device(plain, is_of_its_shot=on_ignitions)
        dates = dates_in(text) if has_figures and label not in (DEVICE, STATE) and origin != "extra" else []
        if figures or names or meant_for or blames or dates or origin != "name" or label == SCATTER:
            reports = reported and bool(figures)
            remarks.append(
                Remark(
                    label,
                    location,
                    origin,
                    written[:_LONGEST],
                    names,
                    _called_substance(text, settings) if origin != "name" and not apart else None,
                    meant_for,
                    figures,
                    dates,
                    reports,
                    about == "device",
                    blames,
                    clear,
                    stray,
                )
            )
    return remarks


def _lower_bounds(text: str) -> list[Quantity]:
    return [figure for rest in _MORE_THAN.findall(text) for figure in figures_in(rest)]


def _with_device_named(text: str, campaign: Campaign) -> str:
    """A folded text with the word "device" in place of the device's own name."""
    device = campaign.entries.device
    name = folded(device.name) if device and device.name else ""
    return re.sub(rf"\b{re.escape(name)}\b", "device", text) if name and name in text else text


def _subject_of(label: str, origin: Origin, plain: str, reported: bool) -> Subject:
    if label in (DEVICE, STATE):
        return "device"
    if origin == "note" or label in (EXCLUSION, COMMENT) or reported:
        return "shot"
    if _OF_THE_DEVICE.search(plain):
        return "device"
    # A title may well name both the ignition test and the device's power.
    if origin != "name" and names_ignition(plain):
        return "shot"
    # That a figure happens to lie among the levels does not make it one.
    if origin == "name" and label != TITLE:
        return "any"
    if not _OF_THE_LEVELS.search(plain) or _OF_NO_LEVEL.search(plain):
        return "result" if _OF_THE_RESULT.search(plain) else "other"
    return "any" if origin == "name" else "levels"


def _called_substance(text: str, settings: Settings) -> str | None:
    """What a text gives as the gas or the dust, if no list has it."""
    found = _CALLED.search(text) if ":" in text or "=" in text else None
    named = recognise(found[1], settings) if found else None
    return found[1].strip() if found and named and named.unknown_words and not named.names else None


def _offset(value: Quantity, stated: Sequence[Quantity]) -> Quantity | None:
    alike = (absolute(one) for one in stated if one.unit.kind == value.unit.kind)
    nearest = min((abs(absolute(value) / one - 1) for one in alike if one), default=None)
    return None if nearest is None else standard(nearest, FRACTION)
