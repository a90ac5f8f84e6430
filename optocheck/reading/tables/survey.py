"""Looking into a file that no campaign names: does it hold shots?"""

import io
import zipfile
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, pairwise
from pathlib import Path, PurePosixPath
from typing import Literal

from optocheck.errors import InputError
from optocheck.frozen import frozen
from optocheck.patterns import lazy_pattern
from optocheck.reading.files import Source, read_source
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import folded, words_of
from optocheck.reading.tables.cells import SHARE, outcome_of
from optocheck.reading.tables.header_row import is_blank, is_figure, role_of
from optocheck.reading.tables.headers import FIRST_STIMULI, read_heading
from optocheck.reading.tables.model import MOST_BYTES, Cell, Grid, Table, TableOptions
from optocheck.reading.tables.other_columns import cell_text
from optocheck.reading.tables.parsing import parse_grid
from optocheck.reading.tables.prose import Line, lines_of_text, plain_words, words_in
from optocheck.reading.tables.reader import is_workbook
from optocheck.reading.tables.side_figures import SideFigures, side_figures
from optocheck.reading.tables.text import read_text_grid
from optocheck.units import OPTICAL_KINDS, find_unit

Content = Literal["shots", "figures", "unknown"]
"""`unknown` may hold shots, but cannot be opened, or has no header that says so."""

_ARCHIVES = (".7z", ".rar", ".gz", ".tgz", ".tar", ".bz2", ".xz", ".zst")
TABLE_SUFFIXES = frozenset({".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers", *_ARCHIVES})
_MARKED_UP = frozenset({".yaml", ".yml", ".md", ".json", ".jsonl", ".html", ".htm", ".xml"})
# Results under their usual names: as a key with a value, or as a table's header.
_RESULTS_IN_MARKUP = lazy_pattern(
    rb"""(?i)\bignit(?:ions|ed)["']?\s{0,9}[:=>]\s{0,9}["']?(?:\d|true|yes)|[|>]\s{0,9}ignit(?:ions|ed)\s{0,9}[|<]"""
    rb"""|\bsequence["']?\s{0,9}:\s{0,9}["']?[01][01 ]{4}"""
)
_OUR_OUTPUT = lazy_pattern(rb'"optocheck": ?"|optocheck-record|End of report|# Calibration curve of')
_NEVER_TABLES = frozenset({
    ".svg", ".pdf", ".doc", ".docx", ".odt",
    ".pptx", ".png", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".bmp", ".mp4", ".mov", ".avi", ".py", ".r",
})  # fmt: skip
OUR_WORKBOOK = b"optocheck findings"
"""The ZIP comment of the workbooks that optocheck writes."""
_SEQUENCE = lazy_pattern(r"[01]+|[xXoO]+|[+-]+|[yYjJtTnN]+")
_COUNT_HEADER = lazy_pattern(r"(no of |number of )?(tests|attempts|go|no ?go|positives?|hits|positiv|treffer)")
_ROWS_SEEN = 200
_LINES_SEEN = 100_000
_FEWEST_SHOTS = 8
_WORDS_IN_A_HEADER = 4
_IGNITION = lazy_pattern(
    r"ignit(ed|ions?)\b|\b(explo(sions?|ded)|flames?|bangs?|lit|fired?|zundung|gezundet|wybuch|zaplon)"
)


@frozen
class Sighting:
    """A table in a file or on one of its sheets."""

    sheet: str | None
    content: Content
    table: Table | None = None
    problem: str | None = None
    """Why its shots cannot be read."""
    figures: SideFigures | None = None
    """What it shows, unless its shots could be read."""
    words: Sequence[Line] = ()
    """The free text in it and around it."""


def survey(
    path: Path, recorded_as: str, ways: Sequence[TableOptions], read: Collection[str | None]
) -> tuple[list[Sighting], str | None]:
    """The tables in a file, but for the sheets already `read`, and the file's SHA-256 if it could be opened.

    `ways` holds the options to try, in order.
    """
    suffix = path.suffix.lower()
    if suffix in _NEVER_TABLES:
        return [], None
    source = None
    try:
        source = read_source(path, MOST_BYTES)
        if _is_our_table(source):
            return [], None
        if suffix in _MARKED_UP or suffix in _ARCHIVES:
            if suffix in _ARCHIVES or _has_results_in_markup(source.data):
                return [Sighting(None, "unknown", problem="it is not a CSV file or a workbook")], source.sha256
            return [], source.sha256
        return list(_sightings(source, recorded_as, ways, read)), source.sha256
    except InputError as error:
        if source and not source.data.strip(b" \t\r\n,;\xef\xbb\xbf"):
            return [], None
        if suffix in TABLE_SUFFIXES or (suffix == ".zip" and (source is None or _packs_tables(source))):
            return [Sighting(None, "unknown", problem=error.problems[0].message)], source.sha256 if source else None
        return [], None


def _is_our_table(source: Source) -> bool:
    """Whether it is a list of findings that optocheck wrote."""
    return source.data.removeprefix(b"\xef\xbb\xbf").startswith(
        b"campaign,path,verdict,rule_set,"
    ) or source.data.endswith(OUR_WORKBOOK)


def _has_results_in_markup(data: bytes) -> bool:
    return bool(_RESULTS_IN_MARKUP.search(data)) and not _OUR_OUTPUT.search(data)


def _packs_tables(source: Source) -> bool:
    try:
        with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
            suffixes = {PurePosixPath(name).suffix.lower() for name in archive.namelist()}
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return True
    return bool(suffixes & {*TABLE_SUFFIXES, ".zip", ".txt", ".dat"})


def _sightings(
    source: Source, recorded_as: str, ways: Sequence[TableOptions], read: Collection[str | None]
) -> Iterator[Sighting]:
    # Small sheets beside the one that is read count as free text, and a text file may be mere prose.
    is_table = not read and source.path.suffix.lower() in TABLE_SUFFIXES
    if not is_workbook(source):
        found = _best_sighting(partial(read_text_grid, source), None, recorded_as, ways, is_table)
        yield from filter(None, [found if is_table or not found else _unless_prose(found, source)])
        return
    from optocheck.reading.tables.workbook import Workbook

    book = Workbook(source)
    for title in book.titles:
        if title in read or book.is_empty(title):
            continue
        if found := _best_sighting(book.grid, title, recorded_as, ways, is_table):
            yield found


def _unless_prose(found: Sighting, source: Source) -> Sighting | None:
    """A text file holds a table only if it has rows of figures: any sentence could pass for a header."""
    lines = [(line, plain_words(line[2])) for line in islice(lines_of_text(source), _LINES_SEEN)]
    # A row may have a label, but not only one row of a file.
    bare, labelled = (sum(words == count for _, words in lines) for count in (0, 1))
    if not (found.table and found.table.lines) and not bare and labelled < 2:
        return None
    return replace(found, words=[line for line, words in lines if words > 1 or (words and not line[2][0].isdigit())])


def _best_sighting(
    grid_of: Callable[[TableOptions], Grid],
    sheet: str | None,
    recorded_as: str,
    ways: Sequence[TableOptions],
    is_table: bool,
) -> Sighting | None:
    """If it `is_table` by its kind of file, one figure is enough to count."""
    seen: list[Sighting] = []
    for way in ways:
        options = replace(way, sheet=sheet, where={})
        if (content := _content(grid_of(options), options, is_table)) is None:
            continue
        try:
            table = parse_grid(grid_of(options), options, recorded_as)
            return Sighting(sheet, "shots", table, words=words_in(grid_of(options)))
        except InputError as error:
            first = error.problems[0]
            problem = f"line {first.place.line}: {first.message}"
            figures = side_figures(grid_of(options), sheet or recorded_as)
            seen.append(Sighting(sheet, content, None, problem, figures, words_in(grid_of(options))))
    return min(reversed(seen), key=lambda one: ("shots", "unknown", "figures").index(one.content), default=None)


def _content(grid: Grid, options: TableOptions, is_table: bool) -> Content | None:
    """What the header and the first rows suggest; None if they are no table."""
    rows = [cells for _, cells in islice((row for row in grid.rows if not is_blank(row[1])), _ROWS_SEEN)]
    with_figures = [cells for cells in rows if sum(map(is_figure, cells)) > 1]
    columns = [[cells[index] for cells in rows if index < len(cells)] for index in range(len(grid.header))]
    roles = [role_of(cell, options) for cell in grid.header]
    # A table may also lie on its side, with its headers down the first column.
    labels = [*grid.header, *(cell_text(cells[0]) for cells in with_figures[:4])]
    has_light = any(role in FIRST_STIMULI for role in roles) or any(map(_has_optical_unit, labels))
    has_figures = bool(with_figures) or (has_light and bool(rows))
    names_ignition = "ignitions" in roles or any(map(speaks_of_ignition, labels))
    results = [cells for role, cells in zip(roles, columns, strict=True) if role == "ignited"]
    has_results = any(_holds_results(cells) or _holds_two_words(cells) for cells in results)
    if has_light and has_figures and (names_ignition or has_results):
        return "shots"
    numbered = [cells for cells in rows if any(map(is_figure, cells))]
    if is_table and any(map(split_number, grid.header)):  # as where the table lies on its side
        numbered.append(grid.header)
    if (has_figures and names_ignition) or (has_results and len(numbered) > 2):
        return "unknown"
    counts_shots = "shots" in roles or any(_COUNT_HEADER.fullmatch(" ".join(words_of(cell))) for cell in grid.header)
    if has_light and rows and (counts_shots or any(map(_may_be_outcomes, columns))):
        return "unknown"
    if len(grid.header) > 1 and all(map(is_figure, grid.header)) and all(map(_ends_in_a_count, [grid.header, *rows])):
        return "unknown"  # it may go on where a table with a header stopped
    if any(map(_is_one_shot, [grid.header, *rows])):
        return "unknown"
    is_long = len(with_figures) > 2 or len(numbered) >= _FEWEST_SHOTS
    return "figures" if is_long or (numbered and (has_light or is_table)) else None


def speaks_of_ignition(cell: Cell) -> bool:
    """Whether a cell is short enough for a header, and has a word for ignition."""
    words = words_of(cell_text(cell)[:80])
    return len(words) <= _WORDS_IN_A_HEADER and bool(_IGNITION.search(" ".join(words)))


def _may_be_outcomes(cells: Sequence[Cell]) -> bool:
    in_other_forms = _holds_sequences(cells) or _holds_shares(cells)
    return _holds_results(cells) or _holds_two_words(cells) or in_other_forms or any(map(speaks_of_ignition, cells))


def _holds_two_words(cells: Sequence[Cell]) -> bool:
    """Whether two words take turns down a column as results do, whatever they are. Labels come in blocks."""
    words = [folded(text) for text in map(cell_text, cells) if text]
    changes = sum(first != second for first, second in pairwise(words))
    are_words = not any(map(split_number, set(words)))
    return len(words) >= _FEWEST_SHOTS and len(set(words)) == 2 and are_words and changes > 2


def _holds_shares(cells: Sequence[Cell]) -> bool:
    """Whether each cell is such as 3/20, or 3 of 20."""
    shares = [SHARE.fullmatch(text) for text in map(cell_text, cells) if text]
    return bool(shares) and all(share and int(share[1]) <= int(share[2]) for share in shares)


def _holds_sequences(cells: Sequence[Cell]) -> bool:
    """Whether each cell gives a level's results in firing order, such as 0100110."""
    texts = [text.replace(" ", "") for text in map(cell_text, cells) if text]
    return all(map(_SEQUENCE.fullmatch, texts)) and any(len(text) > 4 for text in texts)


def _ends_in_a_count(cells: Sequence[Cell]) -> bool:
    last = cell_text(cells[-1])
    return last.isdecimal() or outcome_of(last) is not None


def _is_one_shot(cells: Sequence[Cell]) -> bool:
    """Whether a row tells of a single shot, such as: 40 mW, explosion."""
    return _gives_light(cells) and any(map(speaks_of_ignition, cells))


def _gives_light(cells: Sequence[Cell]) -> bool:
    return any(_is_optical(written.unit) for cell in cells if (written := split_number(cell_text(cell))))


def _is_optical(symbol: str) -> bool:
    unit = find_unit(symbol)
    return unit is not None and unit.kind in OPTICAL_KINDS


def _has_optical_unit(header: str) -> bool:
    return _is_optical(read_heading(header).unit or header.strip())


def _holds_results(cells: Sequence[Cell]) -> bool:
    """Whether most of a column is yes and no, in whichever words."""
    texts = [text for text in map(cell_text, cells) if text]
    outcomes = [outcome_of(text) for text in texts]
    return 1 in outcomes and 2 * outcomes.count(None) < len(outcomes) and (0 in outcomes or None not in outcomes)
