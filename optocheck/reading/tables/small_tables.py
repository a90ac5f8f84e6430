"""A small table above the header, such as a pre-test. It may lie on its side."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise, zip_longest

from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import folded
from optocheck.reading.tables.cells import SHARE, outcome_of
from optocheck.reading.tables.header_row import is_figure
from optocheck.reading.tables.headers import NEGATION, STIMULUS_ROLES, is_unit, read_heading
from optocheck.reading.tables.model import MOST_COLUMNS, Cell, Row
from optocheck.reading.tables.other_columns import cell_text

_IGNITIONS = lazy_pattern(r"\b(ignit(ed|ions|ion$)|explosion(s|$)|lit$|zundung(en|$)|gezundet|wybuch|zaplon(y|ow|$))")
_NUMBER_OF = lazy_pattern(r"\bno\.? of\b")
_FARTHEST_RESULTS = 3
"""Rows or columns from their levels."""


def rows_of_figures(above: Sequence[Row]) -> list[int]:
    """The lines that have figures side by side, if there are several such."""
    lines = [line for line, cells in above if any(map(all, pairwise(map(_is_entry, _texts(cells)))))]
    return lines if len(lines) > 1 else []


def ignitions_in_words(above: Sequence[Row]) -> Iterator[tuple[int, str]]:
    """The line of each result that shows an ignition, and a sentence that gives its level."""
    for _, block in groupby(enumerate(above if len(above) > 1 else ()), key=lambda pair: pair[1][0] - pair[0]):
        lines, rows = zip(*((line, _texts(cells)) for _, (line, cells) in block), strict=True)
        yield from ((lines[row], said) for row, _, said in _ignitions(rows))
        yield from ((lines[row], said) for _, row, said in _ignitions(zip_longest(*rows, fillvalue="")))


def _ignitions(strips: Iterable[Sequence[str]]) -> Iterator[tuple[int, int, str]]:
    """Each one's strip, its place in that, and its sentence. The strips are all the rows, or all the columns."""
    levels: dict[int, str] = {}
    last = -1
    for index, texts in enumerate(strips):
        entries = {place: text for place, text in enumerate(texts) if _is_entry(text)}
        *_, upper, label = ["", "", *(text for text in texts[: min(entries, default=0)] if text)]
        heading = read_heading(f"{upper} [{label}]" if is_unit(label) else label.rstrip(": "))
        if heading.role in ("ignitions", "ignited") or _names_ignitions(heading.name):
            for place, text in entries.items() if index <= last else ():
                if place in levels and _shows_ignition(text):
                    yield index, place, levels[place]
        elif own := _levels(heading.role, heading.unit if is_unit(heading.unit) else "", entries):
            levels, last = own, index + _FARTHEST_RESULTS


def _texts(cells: Sequence[Cell]) -> list[str]:
    return [cell_text(cell).strip("# ") for cell in cells[:MOST_COLUMNS]]


def _is_entry(text: str) -> bool:
    return bool(text) and (is_figure(text) or bool(SHARE.fullmatch(text)))


def _names_ignitions(name: str) -> bool:
    words = _NUMBER_OF.sub("", folded(name))
    return bool(_IGNITIONS.search(words) and not NEGATION.search(words))


def _shows_ignition(text: str) -> bool:
    share = SHARE.fullmatch(text)
    count = split_number(share[1] if share else text)
    return count.value > 0 if count else outcome_of(text) == 1


def _levels(role: str | None, unit: str, entries: dict[int, str]) -> dict[int, str]:
    """What to say of each figure if it ignited. One figure alone is a level only under a plain name."""
    is_named = role in (*STIMULUS_ROLES, "setpoint")
    if not is_named and len(entries) < 2:
        return {}
    said = {}
    for place, text in entries.items():
        if (written := split_number(text)) and (is_unit(written.unit) or unit):
            said[place] = f"ignited at {text}" if written.unit else f"ignited at {text} {unit}"
        elif written and is_named:
            said[place] = f"{text} ignited"
    return said
