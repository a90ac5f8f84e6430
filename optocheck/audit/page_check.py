"""Holding what a reader sees of a report against the recomputed result."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import field, replace
from difflib import SequenceMatcher
from pathlib import Path
from typing import Literal

from optocheck.assessment.assessing import Assessment
from optocheck.audit.differences import TOLERANCE, Difference
from optocheck.audit.embedded_record import IssuedReport
from optocheck.audit.html_page import HtmlPage
from optocheck.errors import InputError
from optocheck.figures import show
from optocheck.frozen import frozen
from optocheck.reading.files import Source
from optocheck.report.campaign import full_report, identifier_of
from optocheck.report.document import Document, Tiles
from optocheck.report.markup import as_html
from optocheck.report.phrasing import OUTCOMES, VERDICTS
from optocheck.report.templating import OWN_TEMPLATE, Templates
from optocheck.version import __version__

Reach = Literal["whole", "headlines", "no_page"]
_VERDICT = re.compile("|".join(sorted((w for v in VERDICTS.values() for w in (v, v.upper())), key=len, reverse=True)))
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e-?\d+)?")
_CONCLUDING = {word.casefold() for word in (*OUTCOMES.values(), "accepted", "rejected")}
_MOST_WORDS, _MOST_DIFFERENCES = 6_000, 30
_AROUND = 4
"""The words that are quoted to either side of a difference."""


@frozen
class PageCheck:
    reach: Reach
    why_partly: str | None = None
    letterhead: str = ""
    differences: list[Difference] = field(default_factory=list)


@frozen
class _Pages:
    """What a report shows, and what it should."""

    seen: str
    due: str | None
    """None if it cannot be laid out here."""
    letterhead: str
    own_template: bool
    faults: list[Difference]
    """Those that lie in no text."""


def check_page(report: IssuedReport, fresh: Assessment) -> PageCheck:
    """Compare the whole text if this version laid it out, and the headlines otherwise."""
    if report.html is None and report.pdf is None:
        return PageCheck("no_page")
    # The last digits of a record differ between machines, so the identifier is that of the stored one.
    document = replace(
        full_report(fresh), identifier=identifier_of(fresh.campaign.id, report.record_bytes), record=b"{}"
    )
    same_version = report.record["optocheck"] == __version__
    pages = (
        _html_pages(report.html, document, same_version)
        if report.html
        else _pdf_pages(report, document, fresh, same_version)
    )
    seen, due = pages.seen.split(), (pages.due or "").split()
    faults = [*pages.faults, *_foreign_pages(" ".join(seen), document.identifier)]
    if (claimed := _VERDICT.search(pages.letterhead)) and claimed[0].capitalize() != VERDICTS[fresh.verdict]:
        faults.append(Difference("the letterhead", claimed[0], VERDICTS[fresh.verdict]))
    changes = list(_changes(seen, due)) if due else None
    if changes is not None and not (changes and pages.own_template):
        return PageCheck(
            "whole", None, pages.letterhead, [*(change for change, _ in changes), *faults][:_MOST_DIFFERENCES]
        )
    faults += _headlines(" ".join(seen), document, fresh, same_version)
    faults += [change for change, is_edit in changes or () if is_edit]
    why = "another template laid it out" if pages.own_template else "typst, which lays out a PDF, is not installed"
    return PageCheck("headlines", why if same_version else "another version wrote it", pages.letterhead, faults)


def _html_pages(html: str, document: Document, same_version: bool) -> _Pages:
    seen, own_template = HtmlPage(html), f"<!-- {OWN_TEMPLATE} -->" in html[-200:]
    if not same_version:
        return _Pages(seen.text, None, seen.letterhead, own_template, [])
    due, faults = HtmlPage(as_html(document, Templates())), []
    if not own_template and seen.markup != due.markup:
        first = next(((a, b) for a, b in zip(seen.markup, due.markup, strict=False) if a != b), ("another length", ""))
        faults.append(Difference("the page's markup", first[0][:120], first[1][:120]))
    return _Pages(seen.text, due.text, seen.letterhead, own_template, faults)


def _pdf_pages(report: IssuedReport, document: Document, fresh: Assessment, same_version: bool) -> _Pages:
    from optocheck.audit.pdf_file import PdfFile
    from optocheck.report.pdf import LETTERHEAD_ROOM, as_pdf

    assert report.pdf is not None
    texts, keywords = report.pdf.page_texts(), report.pdf.keywords()
    faults = [
        Difference(f"page {number}", "a note or stamp over it", "none") for number in report.pdf.pages_with_notes()
    ]
    for number, text in enumerate(texts, 1):
        if (foot := re.findall(r"Page (\d+) of (\d+)\s*$", text)) and foot[0] != (str(number), str(len(texts))):
            faults.append(
                Difference(f"page {number}", "Page {} of {}".format(*foot[0]), f"Page {number} of {len(texts)}")
            )
    seen, letterhead = " ".join(" ".join(texts).split()), ""
    room = re.search(rf"{LETTERHEAD_ROOM}(\d{{1,3}})", keywords)
    start = seen.find(document.mark) + len(document.mark) if document.mark in seen else 0
    if (title := seen.find(f"{document.title} {document.subtitle.split()[0][:8]}", start)) > 0 and (
        room or not same_version
    ):
        seen, letterhead = seen[:start] + " " + seen[title:], seen[start:title].strip()
    due = None
    if same_version:
        try:
            pdf = as_pdf(document, Templates(), fresh.record.issued, int(room[1]) if room else 0)
            due = " ".join(PdfFile(Source(Path(report.source.name), pdf)).page_texts())
        except InputError:
            due = None
    return _Pages(seen, due, letterhead, OWN_TEMPLATE in keywords, faults)


def _foreign_pages(text: str, identifier: str) -> Iterator[Difference]:
    """Each page carries its report's identifier."""
    found = set(re.findall(r" / ([0-9a-f]{12})(?= Page \d| —|$)", text))
    for other in sorted(found - {identifier[-12:]}):
        yield Difference("a page of another report", other, identifier[-12:])


def _alike(first: str, second: str) -> bool:
    """Whether two words differ only in the last digits of a long figure."""
    if _NUMBER.sub("", first) != _NUMBER.sub("", second):
        return False
    pairs = zip(_NUMBER.findall(first), _NUMBER.findall(second), strict=False)
    return all(
        a == b or ("." in a and len(a) == len(b) and math.isclose(float(a), float(b), rel_tol=TOLERANCE))
        for a, b in pairs
    )


def _changes(seen: Sequence[str], due: Sequence[str]) -> Iterator[tuple[Difference, bool]]:
    """Each place where the words differ, and whether it is a figure or an outcome amid words that agree."""
    start = next(
        (i for i, pair in enumerate(zip(seen, due, strict=False)) if pair[0] != pair[1] and not _alike(*pair)), None
    )
    if start is None and len(seen) == len(due):
        return
    start = max((min(len(seen), len(due)) if start is None else start) - _AROUND, 0)
    seen, due = seen[start : start + _MOST_WORDS], due[start : start + _MOST_WORDS]
    steps = SequenceMatcher(None, seen, due, autojunk=False).get_opcodes()
    for index, (kind, a, a_end, b, b_end) in enumerate(steps):
        old, new = seen[a:a_end], due[b:b_end]
        if kind == "equal" or (len(old) == len(new) and all(map(_alike, old, new))):
            continue
        agreeing = [step[2] - step[1] for step in steps[max(index - 1, 0) : index + 2] if step[0] == "equal"]
        amid = len(agreeing) == 2 and min(agreeing) >= _AROUND
        is_edit = amid and len(old) == len(new) == 1 and all(map(_decides, (*old, *new)))
        place = f'the page, after "{" ".join(due[max(b - _AROUND, 0) : b])}"' if start + b else "the page's start"
        yield Difference(place, " ".join(old)[:120] or "nothing", " ".join(new)[:120] or "nothing"), is_edit


def _decides(word: str) -> bool:
    return bool(_NUMBER.search(word)) or word.casefold().strip(".:,") in _CONCLUDING


def _headlines(text: str, document: Document, fresh: Assessment, same_version: bool) -> Iterator[Difference]:
    """The verdict, the figures under it and the date, wherever the template has put them."""
    own_words = " ".join(document.subtitle.split())
    verdicts = [found.capitalize() for found in _VERDICT.findall(text.replace(own_words, " "))]
    verdict = VERDICTS[fresh.verdict]
    in_users_text = {found.capitalize() for found in _VERDICT.findall(repr(document.sections))}
    if verdicts[:1] != [verdict] or not in_users_text.issuperset(verdicts):
        yield Difference("the verdict on the page", ", ".join(dict.fromkeys(verdicts)) or "none", verdict)
    tiles = [tile for block in document.sections[0].blocks if isinstance(block, Tiles) for tile in block.tiles]
    figures = [(tile.label, tile.value) for tile in tiles if same_version or not fresh.record.margins]
    if fresh.record.margins and not same_version and (device := fresh.analysis.device):
        amounts = (device.power, device.energy, device.irradiance, device.radiant_exposure)
        figures += [("Device", show(amount)) for amount in amounts if amount][:1]
    for label, value in [*figures, ("Issued", str(fresh.record.issued or "not stated"))]:
        shown = re.search(rf"\b{re.escape(label)}\W{{1,4}}?(-?\d\S*|none|not stated)( \S+)?", text)
        agrees = f"{shown[1]}{shown[2] or ''}".startswith(" ".join(value.split()[:2])) if shown else None
        if shown and (not agrees or (_NUMBER.match(value) and shown[1].rstrip(".,;") != value.split()[0])):
            yield Difference(f"{label} on the page", shown[0].removeprefix(label).strip(" :"), value)
        elif not shown and label != "Issued" and value not in text and label in text:
            yield Difference(f"{label} on the page", "not shown", value)
