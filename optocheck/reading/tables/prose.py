"""The free text in a submission's other files: notes in plain text, and the words in or beside their tables."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from optocheck.errors import InputError
from optocheck.patterns import lazy_pattern
from optocheck.reading.encodings import find_encoding
from optocheck.reading.files import Source, read_source
from optocheck.reading.tables.header_row import is_blank, is_figure
from optocheck.reading.tables.headers import is_unit
from optocheck.reading.tables.model import MOST_BYTES, Grid
from optocheck.reading.tables.other_columns import cell_text
from optocheck.reading.tables.reader import is_workbook

Line = tuple[str | None, int, str]
"""Its sheet, its number and its text."""

MOST_LINES = 2_000
"""Of all the other files of one submission, since each line is judged and printed."""
_LONGEST_LINE = 10_000
"""A longer one counts as several."""
_PLAIN_TEXT = frozenset({"", ".txt", ".text", ".log", ".md", ".rst", ".csv", ".tsv"})
_WORKBOOKS = frozenset({".xlsx", ".xlsm"})
_BETWEEN_CELLS = lazy_pattern(r"[\s;|]+|,(?!\d+\s*[a-zµ])", re.IGNORECASE)
_PRINTED_BY_US = lazy_pattern(r"Judged by \S+@|End of report|Calibration curve of|optocheck (plan|check|verify) ")


def prose_in(path: Path, tables: Collection[str | None]) -> list[Line]:
    """The filled lines of a file, or of its sheets, but for its `tables`; of too many, one more than the limit.

    Among the tables, None is a whole file.
    """
    with suppress(InputError):
        if None not in tables and (tables or path.suffix.lower() in _PLAIN_TEXT | _WORKBOOKS):
            source = read_source(path, MOST_BYTES)
            lines = _rows_of_sheets(source, tables) if is_workbook(source) else lines_of_text(source)
            return list(islice(lines, MOST_LINES + 1))
    return []


def _rows_of_sheets(source: Source, tables: Collection[str | None]) -> Iterator[Line]:
    from optocheck.reading.tables.workbook import Workbook

    for sheet in Workbook(source).sheets:
        if sheet.title not in tables:
            for line, cells in sheet.rows():
                if not is_blank(cells):
                    yield sheet.title, line, " ".join(filter(None, map(cell_text, cells)))
            yield from ((sheet.title, *text) for text in (*sheet.comments(), *sheet.floating_texts()))


def lines_of_text(source: Source) -> Iterator[Line]:
    """The filled lines of a text file, unless optocheck printed it."""
    text = source.data.decode(find_encoding(source))
    if not _PRINTED_BY_US.search(text):
        for number, line in enumerate(text.splitlines(), 1):
            for start in range(0, len(line), _LONGEST_LINE):
                if any(map(str.isalnum, piece := line[start : start + _LONGEST_LINE])):
                    yield None, number, " ".join(piece.strip("#*-|>\ufeff \t").split())


def plain_words(line: str) -> int:
    """How many parts of a line of text are neither figures, nor units, nor a shot's result."""
    cells = (cell for cell in _BETWEEN_CELLS.split(line[:1_000]) if cell)
    return sum(not (is_figure(cell) or is_unit(cell)) for cell in cells)


def words_in(grid: Grid) -> list[Line]:
    """The lines above a table's header, and its distinct cells of several words; at most one more than the limit."""
    first_lines = {text: line for line, text in reversed(grid.remarks)}
    with suppress(InputError):
        for line, cells in grid.rows:
            for cell in cells:
                if (
                    isinstance(cell, str)
                    and " " in cell.strip()
                    and any(map(str.isalpha, cell))
                    and not is_figure(cell)
                ):
                    first_lines.setdefault(cell_text(cell), line)
            if len(first_lines) > MOST_LINES:
                break
    return sorted((grid.sheet, line, text) for text, line in first_lines.items())
