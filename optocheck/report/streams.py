"""What `check` can print besides text: the one table that `--format` reads.

Each campaign is one piece, so that a batch can stream. Like `formats`, this imports nothing heavy by itself.
"""

import codecs
from collections.abc import Callable
from dataclasses import field
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from optocheck.frozen import frozen
from optocheck.report.formats import FORMATS

if TYPE_CHECKING:
    from optocheck.assessment.assessing import Assessment


@frozen
class Checked:
    """One campaign of a run, with the options that bear on how it is printed."""

    path: str
    assessment: "Assessment"
    strict: bool = False
    template_dir: Path | None = None
    alone: bool = True
    encoded: dict[int, object] = field(default_factory=dict)
    """Where a stream may keep what it made of the findings that campaigns share, by their `id`."""


@frozen
class Stream:
    piece: Callable[[Checked], bytes]
    error_piece: Callable[[str, str], bytes] = lambda path, error: b""
    """For a campaign that could not be checked, from its path and its error."""
    opening: Callable[[], bytes] = bytes
    closing: bytes = b""
    one_campaign_only: bool = False
    as_file: Callable[[bytes], bytes] = bytes
    """From what would be printed to the content of a file."""
    file_only: bool = False


def _report(name: str) -> Callable[[Checked], bytes]:
    def piece(checked: Checked) -> bytes:
        from optocheck.report.content import content_of

        report = FORMATS[name].render(content_of(checked.assessment, checked.template_dir))
        return report if checked.alone else report + b"\n"

    return piece


def _machine(function: str, module: str = "machine") -> Callable[..., bytes]:
    """A function of a module that is imported at the first call."""

    @cache
    def imported() -> Any:
        return getattr(import_module(f"optocheck.report.{module}"), function)

    def call(*arguments: Any) -> bytes:
        piece: bytes = imported()(*arguments)
        return piece

    return call


def _with_mark(text: bytes) -> bytes:
    """Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark."""
    return codecs.BOM_UTF8 + text


STREAMS = {
    "json": Stream(_report("json"), one_campaign_only=True),
    "jsonl": Stream(_machine("json_line", "json_lines"), _machine("json_error_line", "json_lines")),
    "markdown": Stream(_report("markdown")),
    "junit": Stream(
        _machine("junit_suite"), _machine("junit_error_suite"), _machine("junit_opening"), b"</testsuites>\n"
    ),
    "csv": Stream(_machine("csv_rows"), _machine("csv_error_row"), _machine("csv_header"), as_file=_with_mark),
    "xlsx": Stream(
        _machine("workbook_piece", "findings_workbook"),
        _machine("workbook_error_piece", "findings_workbook"),
        as_file=_machine("as_workbook", "findings_workbook"),
        file_only=True,
    ),
}
