"""What ISO/IEC 17025, 7.8 asks a report to state: who, what, when, how, from which files, and who signs."""

from collections.abc import Iterator, Sequence

from optocheck.assessment.assessing import Assessment
from optocheck.campaign.model import CampaignFile
from optocheck.campaign.procedures import PROCEDURES, procedures_of
from optocheck.errors import listed, plural, quoted
from optocheck.reading.sections import Section as Entries
from optocheck.reading.tables.model import Reading
from optocheck.report.document import (
    Block,
    FixedWidth,
    Heading,
    Pairs,
    Paragraph,
    Prose,
    Section,
    Signature,
    table,
)
from optocheck.report.phrasing import NOT_STATED, stated
from optocheck.report.sections.shots import excluded_count

NOT_A_CERTIFICATE = (
    "This report is not a certificate under IEC 60079-28, and says nothing about conformity to that standard."
)
_DECISIONS = {
    "simple": "Simple acceptance: each figure is compared with its limit as it stands, with no guard band (ILAC-G8).",
    "guard_band": (
        "Guard band: where a rule gives its figure an expanded uncertainty U, the limit moves inward by U "
        "(ILAC-G8, binary rule with w = U). Other figures are compared as they stand."
    ),
}
_CHOOSERS = {"assessor": "chosen by the assessor", "campaign": "chosen by the campaign", "default": "the default"}


def _entries(title: str, section: Entries | None, always: Sequence[str]) -> Iterator[Block]:
    """A line for each entry. Those in `always` are named even where the campaign lacks them."""
    given = {name: value for name, value in section or () if value not in (None, {}, []) and name != "states"}
    names = [*always, *(name for name in given if name not in always)]
    yield Heading(title)
    yield Pairs([(name.replace("_", " ").capitalize(), stated(given.get(name))) for name in names])


def _deviations(assessment: Assessment) -> str:
    facts, ignition = assessment.facts, assessment.campaign.entries.ignition
    found = []
    if waivers := assessment.record.waivers:
        found.append(f"{plural(len(waivers), 'waiver')}, listed above")
    if excluded := excluded_count(facts):
        found.append(f"{plural(excluded, 'excluded row')}, listed below")
    if ignition and ignition.heterogeneity_reason:
        found.append(f"a reason for scatter: {ignition.heterogeneity_reason}")
    return "; ".join(found) or ("no waivers and no excluded rows" if assessment.campaign.tables else "no waivers")


def _test_conditions(entries: CampaignFile) -> Iterator[Block]:
    amount = "dust_concentration" if entries.atmosphere and entries.atmosphere.dust_concentration else "concentration"
    yield from _entries("Atmosphere", entries.atmosphere, ["substance", amount, "temperature", "pressure", "humidity"])
    if entries.target or entries.source or any(one.fires_light for one in procedures_of(entries).values()):
        yield from _entries("Target", entries.target, ["material"])
        yield from _entries("Source", entries.source, ["mode", "wavelength", "beam_diameter"])
    if entries.rig:
        yield from _entries("Rig", entries.rig, [])


def particulars_section(assessment: Assessment) -> Iterator[Section]:
    """Who, what, when and how. A device that is judged without a test has no conditions of one."""
    entries, rule_set, record = assessment.campaign.entries, assessment.rule_set, assessment.record
    has_test = bool(procedures_of(entries) or entries.atmosphere or rule_set.reads & PROCEDURES.keys())
    dates = f"{stated(entries.dates.start)} to {stated(entries.dates.end)}" if entries.dates else NOT_STATED
    origin = "bundled with optocheck" if rule_set.bundled else "not a bundled set"
    rows = [
        ("Campaign", entries.id),
        ("Laboratory", stated(entries.laboratory)),
        ("Client", stated(entries.client)),
        *([("Tested", dates)] if has_test or entries.dates else []),
        *((name.replace("_", " ").capitalize(), stated(entries.extra.get(name))) for name in rule_set.extra),
        ("Method", f"{rule_set.title}. {rule_set.source}"),
        ("Rule set", f"{rule_set.name}: {rule_set.status}, {origin}, {_CHOOSERS[record.rule_set.chosen_by]}"),
        ("Decision rule", _DECISIONS[rule_set.decision]),
        ("Deviations", _deviations(assessment)),
        ("Issued", stated(record.issued)),
    ]
    conditions = _test_conditions(entries) if has_test else ()
    yield Section("Particulars", [Pairs(rows), *_entries("Item", entries.device, ["name"]), *conditions])


def reading_of(reading: Reading) -> Pairs:
    """How one table was understood: its layout, its columns, and what was skipped or hidden."""
    columns = [f"{quoted(c.header)} is {c.role}" + (f" in {c.unit}" if c.unit else "") for c in reading.columns]
    skipped = list(reading.skipped)
    if len(skipped) > 7:
        skipped[6:-1] = [f"{len(skipped) - 7} more above the header"]
    extent = f"{plural(reading.rows, 'row')} below line {reading.header_line}"
    rows = [
        ("Read from", f"{reading.path}: {reading.layout}; {extent}"),
        ("Columns", "; ".join(columns)),
        ("Columns not fitted", listed(map(quoted, reading.ignored)) or "none"),
        ("Skipped", "; ".join(skipped) or "nothing"),
    ]
    if reading.hidden:
        rows.append(("Hidden, and read", "; ".join(reading.hidden)))
    return Pairs(rows)


def inputs_section(assessment: Assessment) -> Iterator[Section]:
    """The hash of each input, and how each table was read."""
    record = assessment.record
    hashes = [[file.path, file.sha256] for file in record.inputs]
    hashes += [["Fingerprint of the inputs", record.fingerprint], [assessment.rule_set.name, record.rule_set.sha256]]
    blocks: list[Block] = [table([Prose("Input"), FixedWidth("SHA-256")], hashes)]
    for section, found in assessment.campaign.tables.items():
        blocks += [Heading(f"How the {section.replace('_', '-')} data were read"), reading_of(found.reading)]
        blocks += [Paragraph(f"Notice: {notice.message}.", "note") for notice in found.notices]
    yield Section("Inputs", blocks)


def signing_section(assessment: Assessment) -> Iterator[Section]:
    """What the report covers, and the place to sign it."""
    text = (
        f"optocheck {assessment.record.optocheck} computed these results from the inputs above, "
        "as the laboratory supplied them, and from no other file. "
        f"They relate only to the item and the conditions tested. {NOT_A_CERTIFICATE} Reproduce it only in full."
    )
    yield Section("Authorisation", [Paragraph(text), Signature(["Name and function", "Date", "Signature"])])
