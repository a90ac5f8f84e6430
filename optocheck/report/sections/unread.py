"""What was submitted and not fitted, with the laboratory's reasons."""

import re
from collections.abc import Iterator, Sequence

from optocheck.assessment.assessing import Assessment
from optocheck.errors import listed, quoted
from optocheck.facts.free_texts import SMALL_TABLE
from optocheck.facts.model import Facts
from optocheck.facts.remarks import Remark
from optocheck.figures import show
from optocheck.report.document import Cell, Paragraph, Prose, Section, table

_FIRST_REMARKS = 10


def declared_unread(facts: Facts) -> list[tuple[str, str]]:
    """Each column and table under `ignore`, with its reason."""
    columns = [(f"column {one.label}", one.reason) for one in facts.other_columns or () if one.reason]
    return columns + [(one.label, one.reason) for one in facts.other_tables or () if one.reason]


def unread_in_short(facts: Facts) -> str:
    """The same for the first screen, with what each column holds."""
    columns = [one for one in facts.other_columns or () if one.reason]
    names = [f"column {one.label}" + (f", which holds {one.contents}" if one.contents else "") for one in columns]
    names += [one.label for one in facts.other_tables or () if one.reason]
    more = [f"{len(names) - _FIRST_REMARKS:,} more"] if len(names) > _FIRST_REMARKS else []
    return f"Not read, for the laboratory's stated reasons: {'; '.join(names[:_FIRST_REMARKS] + more)}."


def free_text(facts: Facts) -> list[Remark]:
    """The laboratory's remarks that the report shows nowhere else."""
    return [one for one in facts.remarks or () if one.origin != "name" and one.text and one.label != SMALL_TABLE]


def remarks_in_short(remarks: Sequence[Remark]) -> str:
    """The first few remarks, for the first screen. Those that differ only in a number come last."""
    firsts = {re.sub(r"\d+", "0", remark.text): id(remark) for remark in reversed(remarks)}
    distinct = set(firsts.values())
    ordered = sorted(remarks, key=lambda remark: id(remark) not in distinct)
    shown = [_in_short(remark) for remark in ordered[:_FIRST_REMARKS]]
    more = [f"{len(remarks) - len(shown):,} more, listed in the report"] if len(remarks) > len(shown) else []
    return f"Free text, for you to weigh: {listed(shown + more)}."


def _in_short(remark: Remark) -> str:
    """A note on many clear shots may call them duds in words that no rule knows, so it says how many."""
    weight = f" (on {remark.clear_shots:,} shots, none of which ignited)" if remark.clear_shots > 1 else ""
    return quoted(remark.text.rstrip("."), 80) + weight


def unread_files(assessment: Assessment) -> Iterator[Paragraph]:
    """For the screen alone: a report must not change when a file is put beside the campaign."""
    if names := assessment.campaign.unread_files:
        yield Paragraph(f"Also in the folder, and not judged: {show(list(names))}.")


def unread_section(assessment: Assessment) -> Iterator[Section]:
    """The columns and tables that the laboratory declares as not read, with its reasons; and the free text."""
    declared = declared_unread(assessment.facts)
    shown = {reason for _, reason in declared}
    # A name that no column or table answers to is most likely that of a document.
    declared += [(name, why) for name, why in assessment.campaign.entries.ignore.items() if why and why not in shown]
    if declared:
        columns = [Prose("Not read"), Prose("The laboratory's reason")]
        yield Section("Not read", [table(columns, declared, len(declared))])
    if remarks := free_text(assessment.facts):
        rows = [(Cell(remark.location, remark.label), remark.text) for remark in remarks]
        yield Section("Free text", [table([Prose("First at"), Prose("Text")], rows, len(rows))])
