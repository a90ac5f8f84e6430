"""What a page shows of a check: the verdict, the curve, the to-do list and the next shots."""

import base64
from collections.abc import Sequence
from typing import Any

from optocheck.assessment.assessing import Assessment
from optocheck.errors import InputError
from optocheck.frozen import frozen
from optocheck.planning.plan import Guess, make_plan
from optocheck.report.campaign import headline_tiles
from optocheck.report.document import Block, Document, Pairs, Paragraph, Picture, Section, as_data
from optocheck.report.plan import plan_document
from optocheck.report.sections import device, procedures, summary, unread


@frozen
class ResultView:
    verdict: list[dict[str, Any]]
    figures: list[dict[str, Any]]
    """The headline figures, what must be known beside them, and the first picture."""
    scope: list[dict[str, Any]]
    """What was tested, and the small print of the figures."""
    plan: list[dict[str, Any]]


def blocks_as_data(blocks: Sequence[Block]) -> list[dict[str, Any]]:
    """Blocks for a template. A picture becomes an image, in which nothing can run."""
    shown: list[dict[str, Any]] = as_data(list(blocks), pictures=True)
    for block in shown:
        if block["kind"] == "picture":
            block["uri"] = f"data:image/svg+xml;base64,{base64.b64encode(block.pop('svg').encode()).decode()}"
    return shown


def sections_as_data(sections: Sequence[Section]) -> list[tuple[str, list[dict[str, Any]]]]:
    """Each section's title and blocks, for a template."""
    return [(section.title, blocks_as_data(section.blocks)) for section in sections]


def result_view(assessment: Assessment, guess: Guess | None = None) -> ResultView:
    """The first screen of the report, with its first picture."""
    sections = [one for shown in procedures.SHOWN.values() for one in shown.sections(assessment.analysis)]
    sections += device.device_section(assessment)
    pictures = [block for section in sections for block in section.blocks if isinstance(block, Picture)]
    tiles = headline_tiles(assessment)
    scope = Paragraph(summary.scope(assessment))
    verdict, *rest = (block for block in summary.results(assessment, tiles) if block != scope)
    plan = _plan(assessment, guess)
    return ResultView(
        blocks_as_data([verdict]),
        blocks_as_data([*rest, *unread.unread_files(assessment), *pictures[:1]]),
        blocks_as_data([scope, Pairs([(tile.label, tile.note) for tile in tiles if tile.note])]),
        blocks_as_data(plan.sections[0].blocks) if plan else [],
    )


def _plan(assessment: Assessment, guess: Guess | None) -> Document | None:
    try:
        plan = make_plan(assessment.rule_set, 0.5, None, guess, assessment)
    except InputError:
        return None
    return plan_document(plan, on_page=True) if plan.firings or assessment.facts.levels else None
