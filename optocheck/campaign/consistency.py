"""What a campaign's sections and tables must agree on."""

from collections.abc import Iterator, Mapping

from optocheck.campaign.device import entry_for_stimulus
from optocheck.campaign.model import CampaignFile
from optocheck.campaign.procedures import PROCEDURES
from optocheck.errors import BadValueError, InputError, Place, Problem, quoted, suggestion
from optocheck.reading.tables.model import Table
from optocheck.reading.tree import Tree
from optocheck.reading.values import parse_number, parse_quantity
from optocheck.units import AS_WRITTEN, absolute, kind_in_words, kind_of

MOST_INSTRUMENTS = 200
"""Each is held against every level."""


def inconsistencies(entries: CampaignFile, tables: Mapping[str, Table], tree: Tree) -> Iterator[Problem]:
    if len(entries.instruments) > MOST_INSTRUMENTS:
        yield tree.problem(
            ("instruments",), f"the list passes the limit of {MOST_INSTRUMENTS}; list those that were used"
        )
    seen = set()
    for index, instrument in enumerate(entries.instruments):
        if instrument.id in seen:
            message = f"two instruments are called {quoted(instrument.id)}; give each its own id"
            yield tree.problem(("instruments", index, "id"), message)
        seen.add(instrument.id)
    if entries.step_down and len(entries.step_down.stimuli) > 1:
        yield tree.problem(("step_down", "stimuli"), "a step-down has one stimulus; name only that one")
    for name, table in tables.items():
        if not PROCEDURES[name].weighs_exclusions:
            yield from _exclusions(name, table)
    if (steps := tables.get("step_down")) and steps.lacking:
        row = min(steps.lacking)
        message = f"this excluded row lacks its {steps.lacking[row]}, which a step-down needs; give it"
        yield Problem(Place(steps.name, steps.lines[row]), message)
    if table_judged := tables.get("ignition") or tables.get("step_down"):
        yield from _claims_of_another_kind(entries, table_judged.stimuli[0].unit.kind, tree)


def _exclusions(section: str, table: Table) -> Iterator[Problem]:
    """Where no rule weighs what was left out, an exclusion could hide an ignition unseen."""
    for line, reason in zip(table.lines, table.excluded or (), strict=False):
        if reason:
            yield Problem(Place(table.name, line), f"rows of {section} data cannot be excluded; clear the mark")
            return


def _claims_of_another_kind(entries: CampaignFile, kind: str, tree: Tree) -> Iterator[Problem]:
    for name in ("minimum", "safe_value"):
        claim = getattr(entries.claims, name, None)
        if claim is not None and kind_of(claim) != kind:
            claimed, tested = kind_in_words(kind_of(claim)), kind_in_words(kind)
            cure = f"head the table's column {claimed}" if kind == AS_WRITTEN else f"state the claim as {tested}"
            yield tree.problem(("claims", name), f"the claim is {claimed}, but the table gives {tested}; {cure}")


def values_at(entries: CampaignFile, section: str, table: Table | None, tree: Tree) -> dict[str, float]:
    """The values of further stimuli that a section gives under `at`."""
    if table is None or getattr(entries, section) is None:
        return {}
    further = {column.name: column.unit.kind for column in table.stimuli[1:]}
    held, problems = {}, []
    for name, text in getattr(entries, section).at.items():
        try:
            if name not in further:
                cure = suggestion(name, further) if further else "name it in stimuli, after the first"
                raise BadValueError(f"{quoted(name)} is not a further stimulus of the curve; {cure}")
            if section == "device" and (entry := entry_for_stimulus(further[name])):
                raise BadValueError(f"the device's {name} is taken from its entry {entry}; give it there, and not here")
            held[name] = parse_number(text) if further[name] == AS_WRITTEN else parse_quantity(text, further[name])
            if absolute(held[name]) <= 0:
                raise BadValueError(f"{quoted(text)} is not possible here; give a value above 0")
        except BadValueError as error:
            problems.append(tree.problem((section, "at", name), str(error)))
    if problems:
        raise InputError(problems)
    return held
