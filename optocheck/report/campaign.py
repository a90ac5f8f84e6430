"""The documents of a campaign: its full report, its summary for a terminal, and the statistics of a table."""

import hashlib
from collections.abc import Iterator

from optocheck.assessment.assessing import Assessment
from optocheck.assessment.fitting import FitResult
from optocheck.assessment.record import as_json, unended_json
from optocheck.report.document import Block, Document, Paragraph, Section, Tile, Tiles
from optocheck.report.phrasing import outcome_counts
from optocheck.report.sections import (
    cautions,
    curve,
    device,
    findings,
    instruments,
    particulars,
    procedures,
    shots,
    summary,
    to_do,
    unread,
)

_MOST_POINTS = 6
_MOST_FINDINGS_INDENTED = 2_000


def _draft_mark(assessment: Assessment) -> str:
    return (
        f"DRAFT rule set {assessment.rule_set.name}: not for certification"
        if assessment.rule_set.status == "draft"
        else ""
    )


def _named(assessment: Assessment) -> str:
    return ": ".join(filter(None, (assessment.campaign.id, assessment.campaign.title)))


def headline_tiles(assessment: Assessment) -> list[Tile]:
    """The figures that stand under the verdict."""
    tiles = [tile for shown in procedures.SHOWN.values() for tile in shown.tiles(assessment.analysis)]
    return [*tiles, *summary.device_tiles(assessment)]


def _results(assessment: Assessment) -> Iterator[Block]:
    return summary.results(assessment, headline_tiles(assessment))


def identifier_of(campaign_id: str, record: bytes) -> str:
    """What stands on every page. Other inputs, rules, waivers or another date of issue change it."""
    return f"{campaign_id[:40]} / {hashlib.sha256(record).hexdigest()[:12]}"


def full_report(assessment: Assessment) -> Document:
    """The report that is issued, with its record."""
    analysis, facts = assessment.analysis, assessment.facts
    is_long = len(assessment.findings) > _MOST_FINDINGS_INDENTED
    record = unended_json(assessment.record, None) if is_long else as_json(assessment.record)
    waivers: list[Block] = list(to_do.waivers(assessment))
    points: list[Block] = list(to_do.actions(assessment, _MOST_POINTS))
    sections = [
        Section("", [*_results(assessment), *findings.claims_table(assessment)]),
        *([Section("Waivers", waivers)] if waivers else []),
        Section("What to do", points or [Paragraph("Nothing: no finding needs attention.")]),
        *(section for shown in procedures.SHOWN.values() for section in shown.sections(analysis)),
        *device.device_section(assessment),
        *particulars.particulars_section(assessment),
        *findings.findings_section(assessment),
        *shots.levels_section(analysis),
        *shots.exclusions_section(facts),
        *unread.unread_section(assessment),
        *shots.stability_section(analysis),
        *instruments.instruments_section(facts.instruments),
        *curve.worksheet_section(analysis),
        *curve.appendix_section(analysis),
        *particulars.inputs_section(assessment),
        *particulars.signing_section(assessment),
    ]
    identifier = identifier_of(assessment.campaign.id, record)
    return Document("Conformance report", _named(assessment), sections, identifier, _draft_mark(assessment), record)


def short_report(assessment: Assessment, verbose: bool) -> Document:
    """The verdict and the to-do list, for a terminal."""
    blocks: list[Block] = [
        *_results(assessment),
        *unread.unread_files(assessment),
        *(device.states_table(assessment) if len(device.judged_states(assessment)) > 1 else ()),
        *findings.claims_table(assessment),
        *to_do.waivers(assessment),
        *to_do.actions(assessment, None if verbose else _MOST_POINTS),
    ]
    sections = [Section("", blocks), *shots.exclusions_section(assessment.facts)]
    counts = f"Findings: {outcome_counts(assessment.findings)}."
    if verbose:
        sections += unread.unread_section(assessment)
        sections += findings.findings_section(assessment)
        sections += particulars.inputs_section(assessment)
    else:
        sections.append(Section("", [Paragraph(f"{counts} --verbose lists them all.", "note")]))
    return Document(_named(assessment), sections=sections, mark=_draft_mark(assessment))


def fit_report(result: FitResult) -> Document:
    """The statistics of one table."""
    analysis = result.analysis
    tiles = list(summary.curve_tiles(analysis))
    first: Block = Tiles(tiles) if tiles else Paragraph("There is no curve: every row is a control or is excluded.")
    sections = [
        Section(
            "", [*cautions.cautions(result), first, *curve.curve_figures(analysis), *curve.other_shapes(analysis.facts)]
        ),
        *shots.levels_section(analysis),
        *shots.exclusions_section(analysis.facts),
        *shots.stability_section(analysis, sequences=False),
        Section("How the table was read", [particulars.reading_of(result.table.reading)]),
    ]
    return Document(f"Calibration curve of {result.table.reading.path}", sections=sections)
