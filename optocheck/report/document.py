"""A report's content, apart from its format. HTML, PDF, Markdown and text all show these same blocks."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import field, fields, is_dataclass
from functools import partial
from itertools import islice
from typing import Any, Literal, NamedTuple

from optocheck.assessment.findings import Finding
from optocheck.frozen import frozen
from optocheck.report.escaping import printable

MOST_ROWS = 300
"""Of one table in a report; the record has them all."""


@frozen
class Paragraph:
    text: str
    tone: Literal["", "note", "caution"] = ""
    """A note is small, and a caution is framed."""


@frozen
class Heading:
    text: str


@frozen
class Lines:
    """Never wrapped, so that an editor can jump to a `file:line` at the start of one."""

    lines: Sequence[str]


@frozen
class Cell:
    text: str
    note: str = ""
    tone: str = ""
    """An outcome or a verdict. Its colour only ever repeats the text."""


@frozen
class Table:
    header: Sequence[str]
    columns: str
    """A letter for each column: l short text, w text that wraps, r figures, m fixed-width text."""
    rows: Sequence[Sequence[Cell]]
    left_out: int = 0
    may_be_cut: bool = False


@frozen
class Pairs:
    rows: Sequence[tuple[str, str]]


@frozen
class Picture:
    draw: Callable[[], str]
    """Gives the SVG. Only formats that show pictures call it, since matplotlib is slow to import."""
    caption: str


@frozen
class Banner:
    tone: str
    text: str
    note: str


@frozen
class Tile:
    label: str
    value: str
    note: str = ""


@frozen
class Tiles:
    tiles: Sequence[Tile]


@frozen
class Point:
    text: str
    remedy: str = ""
    location: str = ""
    finding: Finding | None = field(default=None, repr=False)
    """The first that it words, for a page to lead from."""


@frozen
class Action:
    """Something that needs attention, and what to do about it."""

    tone: str
    label: str
    title: str
    note: str
    points: Sequence[Point]


@frozen
class Signature:
    lines: Sequence[str]


Block = Paragraph | Heading | Lines | Table | Pairs | Picture | Banner | Tiles | Action | Signature


@frozen
class Section:
    title: str
    blocks: Sequence[Block]


@frozen
class Document:
    title: str
    subtitle: str = ""
    sections: Sequence[Section] = ()
    identifier: str = ""
    """Stands on every page. A document that has one also gets a marked end."""
    mark: str = ""
    """A caution for every page."""
    record: bytes = field(default=b"", repr=False)


class Column(NamedTuple):
    title: str
    letter: str
    """How templates know its sort; see `Table.columns`."""


Label = partial(Column, letter="l")
Prose = partial(Column, letter="w")
Figures = partial(Column, letter="r")
FixedWidth = partial(Column, letter="m")


def table(columns: Sequence[Column], rows: Iterable[Sequence[object]], total: int | None = None) -> Table:
    """Build a table. With `total`, the number of rows there are, a long one is cut short and says so."""
    shown = rows if total is None else islice(rows, MOST_ROWS)
    cells = [[cell if isinstance(cell, Cell) else Cell(str(cell)) for cell in row] for row in shown]
    header, letters = [column.title for column in columns], "".join(column.letter for column in columns)
    return Table(header, letters, cells, (total or len(cells)) - len(cells), may_be_cut=total is not None)


def as_data(value: Any, pictures: bool, clean: Callable[[str], str] = printable) -> Any:
    """Plain maps, lists and printable text: all that a template ever sees."""
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, Picture):
        return {"kind": "picture", "svg": value.draw() if pictures else "", "caption": clean(value.caption)}
    if is_dataclass(value):
        entries = {f.name: as_data(getattr(value, f.name), pictures, clean) for f in fields(value) if f.repr}
        return {"kind": type(value).__name__.lower(), **entries}
    return [as_data(item, pictures, clean) for item in value] if isinstance(value, list | tuple) else value
