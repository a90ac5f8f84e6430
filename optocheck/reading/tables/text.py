"""Text tables: finding the separator and the header, then giving out the rows."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import chain

from optocheck.errors import Place, Problem, refusal
from optocheck.reading.encodings import encoding_in_words, encoding_notice, find_encoding
from optocheck.reading.files import Source
from optocheck.reading.tables.aligned import Aligned
from optocheck.reading.tables.header_row import Likeness, commented_rows, is_blank, is_figure, likeness, skipped_above
from optocheck.reading.tables.labelled_figures import labelled_figures
from optocheck.reading.tables.model import HEADER_WITHIN, MOST_LINES, MOST_ROWS, Grid, Row, TableOptions

LONGEST_ROW = 100_000
_WIDE, _NARROW = "  ", " "
_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", _WIDE: "spaces", _NARROW: "spaces"}
_SEP_LINE = re.compile(r'"?sep=([\t;,|])"?[\t;,|]*\s*', re.IGNORECASE)
_LOOK_AHEAD = 8
_ROW_NUMBER = "No."

Line = tuple[int, str]


def read_text_grid(source: Source, options: TableOptions) -> Grid:
    """Find a text file's encoding, separator and header. Its rows are read only as they are asked for."""
    encoding = find_encoding(source)
    lines = _lines(source, encoding)
    head: list[Line] = []
    for line in lines:
        if line[1].strip(' \t\n;,|"\u00a0'):
            head.append(line)
            if len(head) == HEADER_WITHIN + _LOOK_AHEAD:
                break
    if not head:
        raise refusal(Place(source.name, 1), "the file is empty; it needs a header, such as power [mW],shots,ignitions")
    stated = _SEP_LINE.fullmatch(head[0][1])
    start, delimiter = _find_header(head, [stated[1]] if stated else list(_DELIMITERS), options)
    header_line = head[start][0]
    below = (line for line in _lines(source, encoding) if line[0] >= header_line)
    row_name = _row_names([text for _, text in head[start : start + _LOOK_AHEAD]], delimiter)
    if row_name:
        below = ((line, _without_name(text, row_name) if line > header_line else text) for line, text in below)
    rows = _rows(source.name, below, delimiter)
    header = [" ".join(str(cell).split()) for cell in next(rows)[1]]
    above = [(number, _preview([text], delimiter)[0]) for number, text in head[:start]]
    notice = encoding_notice(encoding)
    skipped, commented = skipped_above(source.name, above, header, options), commented_rows(above, header, options)
    if row_name and (numbers := _row_numbers(source, encoding, header_line, row_name)):
        header, rows = [_ROW_NUMBER, *header], ((line, [numbers.get(line, ""), *cells]) for line, cells in rows)
    elif row_name:
        skipped.append("R's row names")
    return Grid(
        source.name,
        f"{encoding_in_words(encoding)} text, separated by {_DELIMITERS[delimiter]}",
        header_line,
        header,
        rows,
        skipped,
        [Problem(Place(source.name), notice)] if notice else [],
        delimiter,
        commented=commented,
        remarks=[
            *((number, _as_remark(text, delimiter)) for number, text in head[1 if stated else 0 : start]),
            *labelled_figures(above),
        ],
        above=above,
    )


def _as_remark(line: str, delimiter: str) -> str:
    """A line above the header, without the quotes and the empty cells that a spreadsheet gives it."""
    return " ".join(line.replace('"', "").strip(f"#{delimiter} \n").split())


def _row_names(texts: Sequence[str], delimiter: str) -> re.Pattern[str] | None:
    """The pattern of R's row names, if each row starts with one and so has a cell more than the header."""
    spaced = delimiter in (_WIDE, _NARROW)
    # Between commas, a bare number may be the whole part of a decimal.
    name = r'"[^"]*"' if delimiter == "," else r'"[^"]*"|\d+'
    pattern = re.compile(rf" *({name}){' +' if spaced else re.escape(delimiter)}")
    names = [found[1] for text in texts[1:] if (found := pattern.match(text))]
    if not names or len(set(names)) < len(texts) - 1 or (names[0][0] != '"' and names[0] != "1"):
        return None
    header, *rows = _preview(texts, _NARROW if spaced else delimiter)
    if all(len(row) == len(header) + 1 and row[-1].strip() for row in rows):
        return pattern
    # Under two headers, a quoted name and the two cells after it pass for two wide columns.
    _, *rests = _preview([texts[0], *(_without_name(text, pattern) for text in texts[1:])], _NARROW)
    return pattern if spaced and len(header) == 2 and all(len(rest) == 2 and all(rest) for rest in rests) else None


def _row_numbers(source: Source, encoding: str, header_line: int, pattern: re.Pattern[str]) -> dict[int, str]:
    """R's row names by line, if they are numbers with a gap: R keeps them when rows are dropped."""
    named = ((line, pattern.match(text)) for line, text in _lines(source, encoding) if line > header_line)
    names = {line: found[1].strip('"') for line, found in named if found}
    is_numbered = all(name.isascii() and name.isdecimal() and len(name) < 10 for name in names.values())
    return names if is_numbered and max(map(int, names.values())) > len(names) else {}


def _without_name(text: str, pattern: re.Pattern[str]) -> str:
    found = pattern.match(text)
    return " " * found.end() + text[found.end() :] if found else text


def _lines(source: Source, encoding: str) -> Iterator[Line]:
    stream = io.TextIOWrapper(io.BytesIO(source.data), encoding)
    for number in range(1, MOST_LINES):
        text = stream.readline(LONGEST_ROW)
        if len(text) == LONGEST_ROW:
            message = f"the line passes the limit of {LONGEST_ROW:,} characters; shorten it"
            raise refusal(Place(source.name, number), message)
        if not text or text == "\x1a":  # DOS ends a file with Ctrl-Z
            return
        yield number, text
    raise refusal(source.name, f"the table passes the limit of {MOST_ROWS:,} rows; remove empty rows, or give counts")


def _preview(texts: Sequence[str], delimiter: str) -> list[Sequence[str]]:
    """The first row as a header, and up to two rows below it."""
    if delimiter in (_WIDE, _NARROW):
        aligned = Aligned(texts[0], wide=delimiter == _WIDE)
        return [aligned.header, *map(aligned.split, texts[1:3])]
    reader = csv.reader(texts, delimiter=delimiter, skipinitialspace=True)
    try:
        return [cells for cells, _ in zip(reader, range(3), strict=False)]
    except csv.Error:
        return [[]]


def _find_header(head: Sequence[Line], delimiters: Sequence[str], options: TableOptions) -> tuple[int, str]:
    best: tuple[tuple[object, ...], int, str] | None = None
    for start in range(min(len(head), HEADER_WITHIN)):
        texts = [text for _, text in head[start : start + _LOOK_AHEAD]]
        for delimiter in delimiters:
            if delimiter not in texts[0] and not texts[0].startswith('"') and delimiter != delimiters[-1]:
                continue
            first, *below = _preview(texts, delimiter)
            found: Likeness = likeness(first, below, options)
            # A title with an unclosed quote can swallow the real header into its last cell.
            swallows = any(cell.count("\n") > 1 or ("\n" in cell and delimiter in cell) for cell in first)
            if found.certain and not swallows:
                return start, delimiter
            # The words of a title make a poor header beside a row with real separators.
            rank = (not swallows, found.has_data, found.columns and delimiter not in (_WIDE, _NARROW), *found)
            if best is None or rank > best[0]:
                best = (rank, start, delimiter)
    assert best is not None
    return best[1], best[2]


def _rows(name: str, lines: Iterator[Line], delimiter: str) -> Iterator[Row]:
    if delimiter not in (_WIDE, _NARROW):
        return _delimited_rows(name, lines, delimiter)
    number, text = next(lines)
    aligned = Aligned(text, wide=delimiter == _WIDE)
    below = ((number, aligned.split(text)) for number, text in lines if text.strip(" \n-=_"))
    return chain([(number, aligned.header)], below)


def _delimited_rows(name: str, lines: Iterator[Line], delimiter: str) -> Iterator[Row]:
    start = length = 0

    def feed() -> Iterator[str]:
        nonlocal start, length
        for number, text in lines:
            if not length:
                start = number
            elif length > LONGEST_ROW or _looks_like_row(text, delimiter):
                raise csv.Error
            length += len(text)
            yield text

    try:
        for cells in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True):
            length = 0
            yield start, cells
    except csv.Error:
        message = 'a quote (") opens here and would swallow the rows below; close it or remove it'
        raise refusal(Place(name, start), message) from None


def _looks_like_row(text: str, delimiter: str) -> bool:
    """Whether a line inside a quoted note holds figures, which is a sign of a stray quote."""
    cells = text.split(delimiter)
    if '"' in cells[0] or is_blank(cells):
        return False
    inside = text.partition('"')[0].split(delimiter)
    return sum(map(is_figure, inside)) > 1
