"""Recognising substances in what people write, by the names that a rule set lists."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Annotated

from optocheck.about import About
from optocheck.facts.settings import Settings
from optocheck.facts.substance_names import SubstanceNames, names_in
from optocheck.frozen import frozen
from optocheck.reading.phrases import words_of
from optocheck.reading.tables.model import Mismatch, Table
from optocheck.units import FRACTION, Quantity, standard

_PERCENTAGE = re.compile(r"(\d{1,3}(?:[.,]\d{1,9})?) ?(?:vol\.? ?-?)?%")
_LEAST_PURITY = 90


@frozen
class Substance:
    names: Annotated[list[str], About("The substances of `substance_names` that the text mentions.")]
    unknown_words: Annotated[list[str], About("Its words that are neither their names nor `words_beside_names`.")]
    recognised: Annotated[bool, About("Whether it names listed substances, and nothing else.")]
    share: Annotated[
        Quantity | None, About("The percentage in the text, unless it is a purity.", FRACTION, "it has none")
    ]


def recognise(text: str, settings: Settings) -> Substance:
    """The substances in a text; the longest name wins, so that hydrogen sulphide is not hydrogen."""
    return _recognised(text, names_in(settings))


@lru_cache(maxsize=1024)
def _recognised(text: str, known: SubstanceNames) -> Substance:
    text = known.without_asides(text)
    words, names, unknown = words_of(text), list[str](), list[str]()
    while words:
        if phrase := known.phrase_at_start(words):
            names.append(known.by_phrase[phrase])
        elif words[0] not in known.plain and not words[0].isdecimal():
            unknown.append(words[0])
            names += known.by_stem(words[0])
        words = words[len(phrase) or 1 :]
    return Substance(list(dict.fromkeys(names)), unknown, bool(names) and not unknown, _share_in(text))


def _share_in(text: str) -> Quantity | None:
    shares = [float(number.replace(",", ".")) for number in _PERCENTAGE.findall(text)]
    return standard(shares[0] / 100, FRACTION) if len(shares) == 1 and shares[0] < _LEAST_PURITY else None


def selected(table: Table, substance: str | None, settings: Settings) -> Table:
    """Apply `where`: rows of another substance are another test, and the others that it leaves out are excluded."""
    if not table.unselected:
        return table
    distinct = set(table.unselected.values())
    elsewhere = {why for why in distinct if any(is_other_test(one, substance, settings) for one in why)}
    reasons = {why: _reason(why) for why in distinct}
    excluded = list(table.excluded or [""] * len(table.lines))
    for row, why in table.unselected.items():
        excluded[row] = excluded[row] or reasons[why]
    kept = [row for row in range(len(table.lines)) if table.unselected.get(row) not in elsewhere]
    return replace(table, excluded=excluded, unselected={}).with_rows(kept)


def is_other_test(mismatch: Mismatch, substance: str | None, settings: Settings) -> bool:
    """Whether the campaign's own substance is selected, and the row has another beyond doubt."""
    if substance is None:
        return False
    own, wanted, found = (recognise(text, settings) for text in (substance, mismatch.wanted, mismatch.found))
    selects_own = words_of(substance) == words_of(mismatch.wanted) or (wanted.recognised and wanted.names == own.names)
    return selects_own and found.recognised and not set(found.names) & set(own.names)


def _reason(why: Sequence[Mismatch]) -> str:
    return "not selected: " + ", ".join(f"{one.column} is {one.found or 'blank'}" for one in why)
