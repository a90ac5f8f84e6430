"""A document as text for a terminal or a pipe."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from optocheck.errors import plural
from optocheck.frozen import frozen
from optocheck.report.document import (
    Action,
    Banner,
    Block,
    Cell,
    Document,
    Heading,
    Lines,
    Pairs,
    Paragraph,
    Table,
    Tiles,
)
from optocheck.report.escaping import around_figures, printable

_LEAST_PROSE = 16
_RED, _GREEN, _YELLOW, _BLUE, _BOLD, _FAINT = "1;31", "1;32", "1;33", "1;34", "1", "2"
_TONES = {
    **dict.fromkeys(("fail", "does_not_conform", "error"), _RED),
    **dict.fromkeys(("pass", "conforms"), _GREEN),
    **dict.fromkeys(("missing", "warning", "incomplete", "caution"), _YELLOW),
    **dict.fromkeys(("waived", "conforms_with_waivers"), _BLUE),
    **dict.fromkeys(("note", "not_applicable"), _FAINT),
    "strong": _BOLD,
}


@frozen
class Screen:
    colour: bool = False
    width: int | None = None
    """None for a pipe, whose lines are never wrapped."""
    most_rows: int | None = None
    """Of a table of levels or rows."""

    def render(self, document: Document) -> str:
        lines = [*self.lines(document.title, tone="strong"), *self.lines(document.subtitle)]
        lines += self.lines(document.mark, tone="caution")
        for section in document.sections:
            lines += ["", *self.lines(section.title, tone="strong")]
            for index, block in enumerate(section.blocks):
                shown = list(self.block(block))
                lines += ["", *shown] if index and shown else shown
        return "\n".join(lines).strip("\n") + "\n"

    def paint(self, text: str, tone: str) -> str:
        return f"\x1b[{_TONES[tone]}m{text}\x1b[0m" if self.colour and tone in _TONES and text else text

    def lines(self, text: str, lead: str = "", tone: str = "", lead_tone: str = "") -> list[str]:
        """`lead` opens the first line, and the others are indented as far."""
        text = printable(text)
        room = max(self.width - len(lead) - 1, 30) if self.width else len(text)
        parts = _wrapped(text, room) if text else []
        return [
            (" " * len(lead) if index else self.paint(lead, lead_tone)) + self.paint(part, tone)
            for index, part in enumerate(parts)
        ]

    def block(self, block: Block) -> Iterator[str]:
        match block:
            case Paragraph(text, tone):
                yield from self.lines(text, tone=tone)
            case Heading(text):
                yield from self.lines(text, tone="strong")
            case Lines(lines):
                yield from map(printable, lines)
            case Banner(tone, text, note):
                yield from self.lines(note, f"{text.upper()}  ", lead_tone=tone)
            case Pairs(rows):
                yield from self.pairs(rows)
            case Tiles(tiles):
                yield from self.pairs([(t.label, f"{t.value}  ({t.note})" if t.note else t.value) for t in tiles])
            case Action():
                yield from self.action(block)
            case Table():
                yield from self.table(block)

    def pairs(self, rows: Sequence[tuple[str, str]]) -> Iterator[str]:
        width = max((len(printable(label)) for label, _ in rows), default=0)
        for label, text in rows:
            yield from self.lines(text, f"{printable(label):<{width}}  ")

    def action(self, action: Action) -> Iterator[str]:
        title = f"{action.title} ({action.note})" if action.note else action.title
        yield from self.lines(title, f"{action.label.upper():<8} ", "strong", action.tone)
        for point in action.points:
            yield from self.lines(f"{point.text} [{point.location}]" if point.location else point.text, " " * 9)
            yield from self.lines(point.remedy, " " * 9 + "→ ")

    def table(self, table: Table) -> Iterator[str]:
        if table.may_be_cut and self.most_rows and len(table.rows) > self.most_rows:
            left_out = table.left_out + len(table.rows) - self.most_rows
            table = replace(table, rows=table.rows[: self.most_rows], left_out=left_out)
        rows = [[Cell(name, tone="strong") for name in table.header], *table.rows]
        texts = [[printable(f"{cell.text} ({cell.note})" if cell.note else cell.text) for cell in row] for row in rows]
        widths = self.widths(texts, table.columns)
        # If the table cannot fit, a last column of prose goes under its row instead.
        if hanging := bool(self.width and sum(widths) + 2 * len(widths) > self.width and table.columns[-1] == "w"):
            widths = self.widths([row[:-1] for row in texts], table.columns[:-1])
        for number, (row, row_texts) in enumerate(zip(rows, texts, strict=True)):
            yield from self.row(row, row_texts, widths, table.columns)
            if hanging and number:
                yield from self.lines(row_texts[-1], "    ")
        if table.left_out:
            yield f"… and {plural(table.left_out, 'more row')}, which --format json gives"

    def widths(self, texts: Sequence[Sequence[str]], letters: str) -> list[int]:
        """On a narrow terminal the widest column of prose gives way, but never breaks a word."""
        columns = list(zip(*texts, strict=True))
        widths = [max(map(len, column)) for column in columns]
        if not self.width:
            return widths
        least = [max(_LEAST_PROSE, *(len(word) for text in column for word in text.split())) for column in columns]
        while sum(widths) + 2 * len(widths) > self.width:
            if not (loose := [i for i, letter in enumerate(letters) if letter == "w" and widths[i] > least[i]]):
                break
            widths[max(loose, key=widths.__getitem__)] -= 1
        return widths

    def row(self, cells: Sequence[Cell], texts: Sequence[str], widths: Sequence[int], letters: str) -> Iterator[str]:
        parts = [_wrapped(text, width) for text, width in zip(texts, widths, strict=False)]
        for line in zip_longest(*parts, fillvalue=""):
            padded = []
            for text, cell, width, letter in zip(line, cells, widths, letters, strict=False):
                padding, painted = " " * (width - len(text)), self.paint(text, cell.tone)
                padded.append(padding + painted if letter == "r" else painted + padding)
            yield "  ".join(padded).rstrip()


def _wrapped(text: str, width: int) -> list[str]:
    """Break a text into lines, but never between a number and its unit."""
    if len(text) <= width:
        return [text]
    pieces = around_figures(text)
    pieces[1::2] = [figure.replace(" ", "\0") for figure in pieces[1::2]]
    lines = textwrap.wrap("".join(pieces), width, break_long_words=False, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines]
