"""The columns that have no role in the fit. They are kept, since one of them may hold the decisive fact."""

import re
from array import array
from collections.abc import Collection, Sequence
from dataclasses import field

from optocheck.frozen import mutable
from optocheck.reading.phrases import words_of
from optocheck.reading.tables.headers import is_unit, read_heading
from optocheck.reading.tables.model import Cell, OtherColumn, Purpose, column_letters
from optocheck.reading.tables.number_formats import Formatted

PURPOSE_HEADERS: dict[Purpose, tuple[str, ...]] = {
    "notes": (
        "note", "notes", "comment", "comments", "remark", "remarks", "observation", "observations",
        "uwaga", "uwagi", "komentarz", "notatki",
        "Bemerkung", "Bemerkungen", "Anmerkung", "Anmerkungen", "Kommentar", "Notiz", "Notizen",
        "Beobachtung", "Beobachtungen", "step", "krok", "Stufe",
    ),
    "operator": (
        "operator", "technician", "tester", "initials", "wykonawca", "badający", "wykonał", "wykonała",
        "Bediener", "Bedienerin", "Prüfer", "Prüferin", "Bearbeiter", "Bearbeiterin",
    ),
    "time": ("time", "time of day", "godzina", "godz.", "czas", "Zeit", "Uhrzeit"),
    "number": (
        "No.", "Nr", "number", "index", "shot", "shot no.", "shot nr", "shot number", "shot ID", "trial ID", "test ID",
        "run", "run no.", "run number", "trial", "trial no.",
        "Lp.", "L.p.", "numer", "próba", "nr próby", "strzał", "nr strzału", "numer strzału",
        "Nummer", "lfd. Nr.", "Schuss", "Schuss-Nr.", "Schussnummer", "Versuch", "Versuch-Nr.", "Versuchsnummer",
    ),
    "date": ("date", "day", "timestamp", "date and time", "date/time", "datetime", "data", "dzień", "Datum", "Tag"),
    "substance": (
        "gas", "substance", "fuel", "atmosphere", "mixture", "gaz", "substancja", "paliwo", "mieszanina",
        "Stoff", "Brennstoff", "Brenngas", "Prüfgas", "Gemisch",
    ),
}  # fmt: skip
_PURPOSES = {words_of(header): purpose for purpose, headers in PURPOSE_HEADERS.items() for header in headers}
# The same words with those that only say "of the test": Test date, Data badania, Prüfdatum, Operator name.
_OF_THE_TEST = re.compile(
    r"\b(test|trial|shot|firing|of|the|s|name|badania|proby|strzalu|des|der|versuchs?|vers|schuss)\b"
    r"|\b(pruf(?=datum|zeit|nr)|versuchs(?=datum|zeit|nr)|test(?=datum|zeit|gas))"
)

_MOST_VALUES = 2_000
"""Of a column of free text or readings; the later ones count as one value, so that a long log stays small."""
_LATER_VALUES = "(further values)"


def purpose_of(header: str) -> Purpose | None:
    """What a column is for, if its header is one that every log may have."""
    if header.strip() == "#":
        return "number"
    heading = read_heading(header)
    words = words_of(heading.name)
    purpose = _PURPOSES.get(words) or _PURPOSES.get(tuple(_OF_THE_TEST.sub("", " ".join(words)).split()))
    # Notes have no unit. With one, as in notes (at target, mW), they are readings.
    return None if purpose == "notes" and any(map(is_unit, re.split(r"[\s,;]+", heading.unit))) else purpose


@mutable
class _CodedColumn:
    """One column while it is collected: a code for each distinct cell, and each row's code."""

    index: int
    most_values: float
    codes: "array[int]"
    values: dict[Cell, int] = field(default_factory=lambda: {"": 0})


class OtherCells:
    """Collects the columns that have no role, row by row. `selecting` holds those that `where` names."""

    def __init__(self, header: Sequence[str], used: Collection[int], selecting: Collection[int]) -> None:
        self.header, self.used, self.selecting = header, used, selecting
        self.stores: list[_CodedColumn] = []
        self.width = self.rows = 0

    def add(self, cells: Sequence[Cell]) -> None:
        """Take the cells of one more row."""
        if len(cells) > self.width:
            self._widen(len(cells))
        self.rows += 1
        for store in self.stores:
            cell = cells[store.index] if store.index < len(cells) else ""
            if (code := store.values.get(cell)) is None:
                kept = cell if len(store.values) < store.most_values else _LATER_VALUES
                code = store.values.setdefault(kept, len(store.values))
            store.codes.append(code)

    def _widen(self, width: int) -> None:
        for index in range(self.width, width):
            if index not in self.used:
                whole = index in self.selecting or self._purpose(index) in ("number", "date", "time")
                codes = array("I" if whole else "H", [0]) * self.rows
                self.stores.append(_CodedColumn(index, float("inf") if whole else _MOST_VALUES, codes))
        self.width = width

    def _purpose(self, index: int) -> Purpose | None:
        header = self.header[index] if index < len(self.header) else ""
        # R and pandas number their rows in a first column without a header.
        return "number" if index == 0 and not header else purpose_of(header)

    def columns(self, rows: int) -> dict[int, OtherColumn]:
        """The columns that hold anything in the first `rows` rows, by their index."""
        found = {}
        for store in self.stores:
            values, codes = [cell_text(cell) for cell in store.values], store.codes[:rows]
            if any(values[code] for code in codes):
                header = self.header[store.index] if store.index < len(self.header) else ""
                name = header or f"column {column_letters(store.index)}"
                purpose, selects = self._purpose(store.index), store.index in self.selecting
                found[store.index] = OtherColumn(name, purpose, values, codes, selects)
        return found


def cell_text(cell: Cell) -> str:
    """A cell as a spreadsheet shows it, with single spaces."""
    if isinstance(cell, Formatted):
        return cell.as_shown()
    return " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.12g}"
