"""Getting the record back out of a JSON, HTML or PDF report."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from optocheck.assessment.record import HTML_ID, RECORD_FORMAT
from optocheck.errors import refusal
from optocheck.frozen import frozen
from optocheck.reading.encodings import find_encoding
from optocheck.reading.files import MEGABYTE, Source, read_source

if TYPE_CHECKING:
    from optocheck.audit.pdf_file import PdfFile

_CONSOLE_CODE_PAGES = ("cp437", "cp850", "cp852", "cp1252", "cp1250", "cp866")
_ESCAPED = re.compile(r"(?<!\\)((?:\\\\)*)\\u003c")
_MOST_BYTES = 500 * MEGABYTE
_IN_HTML = re.compile(rf'<script[^<>]* id="{HTML_ID}"[^<>]*>([^<]*)</script>')
_CURE = "name a .json, .html or .pdf report that optocheck wrote"


@frozen
class IssuedReport:
    source: Source
    record: dict[str, Any]
    record_bytes: bytes
    html: str | None = None
    pdf: "PdfFile | None" = None

    def other_readings(self) -> Iterator[dict[str, Any]]:
        """What a JSON record said, if a Windows console took its UTF-8 for a code page as it was saved."""
        text = self.record_bytes.decode()
        for code_page in _CONSOLE_CODE_PAGES if not (self.html or self.pdf or text.isascii()) else ():
            with suppress(UnicodeError):
                yield _parsed(self.source.name, _as_bytes(text, code_page).decode())


def _as_bytes(text: str, code_page: str) -> bytes:
    """Windows shows a byte that its code page lacks as the control character of that number."""
    parts = re.split("([\x80-\x9f])", text)
    return b"".join(part.encode("latin-1" if index % 2 else code_page) for index, part in enumerate(parts))


def read_report(path: Path) -> IssuedReport:
    """Open a JSON, HTML or PDF report, and take its record out."""
    source, html, pdf = read_source(path, _MOST_BYTES), None, None
    if source.data.startswith(b"%PDF-"):
        from optocheck.audit.pdf_file import PdfFile

        pdf = PdfFile(source)
        texts = [data.decode(errors="replace") for data in pdf.records(_MOST_BYTES)]
    elif (text := source.data.decode(find_encoding(source))).lstrip().startswith("{"):
        texts = [text]
    else:
        html, texts = text, [_ESCAPED.sub(r"\1<", found).replace("\r\n", "\n") for found in _IN_HTML.findall(text)]
    if len(texts) > 1:
        raise refusal(source.name, f"the report holds more than one record, so it has been edited; {_CURE}")
    record = _parsed(source.name, texts[0] if texts else "")
    return IssuedReport(source, record, texts[0].encode(errors="replace"), html, pdf)


def _parsed(name: str, text: str) -> dict[str, Any]:
    try:
        record = json.loads(text, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError):
        record = None
    if not isinstance(record, dict) or "format" not in record:
        raise refusal(name, f"the file holds no readable record; {_CURE}")
    if record["format"] != RECORD_FORMAT:
        raise refusal(
            name, f"the record's format is not {RECORD_FORMAT}, the one that this optocheck reads; upgrade it"
        )
    if not _has_frame(record):
        raise refusal(name, f"the file holds no whole record of a check; {_CURE}")
    return record


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """With a key given twice, a reader could see one verdict and `verify` another."""
    entries = dict(pairs)
    if len(entries) < len(pairs):
        raise ValueError
    return entries


def _has_frame(record: dict[str, Any]) -> bool:
    """Whether there is enough to redo the check; the comparison finds whatever else is wrong."""
    match record:
        case {
            "optocheck": str(),
            "rule_set": {
                "id": str(),
                "version": str(),
                "sha256": str(),
                "chosen_by": "assessor" | "campaign" | "default",
            },
            "inputs": [_, *_] as inputs,
            "waivers": list(waivers),
        }:
            files = all(isinstance(f, dict) and isinstance(f.get("path"), str) and "sha256" in f for f in inputs)
            return files and all(isinstance(waiver, dict) for waiver in waivers)
    return False
