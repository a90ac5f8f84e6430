"""The free text in a submission's other files: notes in plain text, and sheets that hold no table."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from optocheck.errors import InputError
from optocheck.patterns import lazy_pattern
from optocheck.reading.encodings import find_encoding
from optocheck.reading.files import Source, read_source
from optocheck.reading.tables.header_row import is_blank
from optocheck.reading.tables.model import HEADER_WITHIN, MOST_BYTES
from optocheck.reading.tables.other_columns import cell_text
from optocheck.reading.tables.reader import is_workbook

Line = tuple[str | None, int, str]
"""Its sheet, its number and its text."""

_PLAIN_TEXT = frozenset({".txt", ".md", ".csv", ".tsv"})
_WORKBOOKS = frozenset({".xlsx", ".xlsm"})
_LONGEST_LINE = 2_000
_PRINTED_BY_US = lazy_pattern(r"Judged by \S+@|End of report|Calibration curve of|optocheck (plan|check|verify) ")


def prose_in(path: Path, tables: Collection[str | None]) -> list[Line]:
    """The first filled lines of a file, or of each of its sheets, but for its `tables`. None is a whole file."""
    with suppress(InputError):
        if None not in tables and (tables or path.suffix.lower() in _PLAIN_TEXT | _WORKBOOKS):
            source = read_source(path, MOST_BYTES)
            return list(_rows_of_sheets(source, tables) if is_workbook(source) else _lines_of_text(source))
    return []


def _rows_of_sheets(source: Source, tables: Collection[str | None]) -> Iterator[Line]:
    from optocheck.reading.tables.workbook import Workbook

    for sheet in Workbook(source).sheets:
        if sheet.title not in tables:
            filled = (row for row in sheet.rows() if not is_blank(row[1]))
            for line, cells in islice(filled, HEADER_WITHIN):
                yield sheet.title, line, " ".join(filter(None, map(cell_text, cells)))


def _lines_of_text(source: Source) -> Iterator[Line]:
    text = source.data.decode(find_encoding(source))
    if not _PRINTED_BY_US.search(text):
        filled = (pair for pair in enumerate(text.splitlines(), 1) if any(map(str.isalnum, pair[1])))
        for number, line in islice(filled, HEADER_WITHIN):
            yield None, number, " ".join(line[:_LONGEST_LINE].strip("#*-|>\ufeff \t").split())
