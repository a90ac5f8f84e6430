"""Ignitions that a column shows, but that the fitted results do not count."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Literal

from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import folded, words_of
from optocheck.reading.tables.cells import outcome_of
from optocheck.reading.tables.headers import HEADER_WORDS, NEGATION, read_heading
from optocheck.reading.tables.model import OtherColumn, Table
from optocheck.reading.tables.survey import speaks_of_ignition
from optocheck.units import OPTICAL_KINDS, find_unit

_DELAY = lazy_pattern(r"ignition delay|time to ignition|zundverz|opoznienie zaplonu|czas do zaplonu")
_NOT_A_RESULT = lazy_pattern(
    r"\b(fired?|time|delay|czas|zeit|expected|fitted|cumulative|total|sum|so far|spark|control)"
)
_IN_THE_DARK = lazy_pattern(r"\b(dark|blank|(no|without) (light|laser|beam)|(light|laser|beam) off|dunkel|blind|ciemn)")
_ROUNDING = 0.00501
"""Of a frequency that is written with two decimals."""
_FEWEST_SHOTS = 8
"""With fewer of an outcome, a column cannot be seen to follow it."""

_Likeness = Literal["like", "between", "unlike"]


def further_ignition(table: Table, column: OtherColumn) -> str | None:
    """The first row at which a column shows an ignition that is not fitted, by its header or by its cells."""
    if column.purpose == "notes":
        return _clear_shot_like_an_ignition(table, column) if _notes_mirror_results(table, column) else None
    if column.purpose:
        return _delay_without_ignition(table, column) if _holds_delays(table, column) else None
    if _DELAY.search(folded(read_heading(column.name).name)):
        return _delay_without_ignition(table, column)
    return _further_result(table, column) or _clear_shot_like_an_ignition(table, column)


def restates_results(table: Table, column: OtherColumn) -> bool:
    """Whether a column holds only the delays of the ignitions, or each row's clear shots or frequency."""
    if _DELAY.search(folded(read_heading(column.name).name)):
        return True
    if table.per_shot:
        return False
    numbers = [split_number(text) for text in column.values]
    rows = {(numbers[code], table.shots[row], table.ignitions[row]) for row, code in enumerate(column.codes)}
    known = [(written.value, shots, ignitions) for written, shots, ignitions in rows if written and shots]
    if len(known) < len(rows):
        return False
    return all(value == shots - ignitions for value, shots, ignitions in known) or any(
        all(abs(value / whole - ignitions / shots) <= _ROUNDING for value, shots, ignitions in known)
        for whole in (1, 100)
    )


def _further_result(table: Table, column: OtherColumn) -> str | None:
    """The first row at which a column of results has more ignitions than the one that is fitted."""
    name = folded(column.name)
    in_the_dark = bool(_IN_THE_DARK.search(name)) and "spark" not in name
    if not speaks_of_ignition(column.name) or find_unit(read_heading(column.name).unit):
        return None
    if not in_the_dark and (_NOT_A_RESULT.search(name) or NEGATION.search(name)):
        return None
    counts = [_ignitions_in(text) for text in column.values]
    rows = [(counts[code], table.ignitions[row]) for row, code in enumerate(column.codes)]
    if any(count is None or (table.per_shot and count > 1) for count, _ in rows):
        return None
    # In the dark, or beside a stimulus of its own, the column is about other shots, none of which is counted.
    apart = in_the_dark or any(_names_light(other.name) for other in table.other_columns)
    further = (row for row, (count, own) in enumerate(rows) if (count or 0) > (0 if apart else own))
    return next(map(table.location, further), None)


def _notes_mirror_results(table: Table, column: OtherColumn) -> bool:
    """Whether the usual note on an ignition is a plain yes. Notes in other words are weighed as free text."""
    notes = Counter(code for code, ignited in zip(column.codes, table.ignitions, strict=True) if ignited)
    return any(outcome_of(column.values[code]) == 1 for code, _ in notes.most_common(1))


def _holds_delays(table: Table, column: OtherColumn) -> bool:
    """Whether a column of times is filled on every ignition, and not on some clear shots, as delays are."""
    if column.purpose != "time" or not table.per_shot:
        return False
    numbers = [written is not None and ":" not in written.unit for written in map(split_number, column.values)]
    filled = Counter(zip(table.ignitions, (numbers[code] for code in column.codes), strict=True))
    return bool(filled[1, True]) and not filled[1, False] and filled[0, False] >= filled[0, True]


def _delay_without_ignition(table: Table, column: OtherColumn) -> str | None:
    """The first clear shot with a delay. A long one is the time that was waited, if many share it or none lacks one."""
    by_code = [written.value if (written := split_number(text)) else 0 for text in column.values]
    delays = [by_code[code] for code in column.codes]
    longest = max((delay for row, delay in enumerate(delays) if table.ignitions[row]), default=0)
    clear = {row: delay for row, delay in enumerate(delays) if not table.ignitions[row]}
    if len(set(clear.values())) == 1 and len(clear) > 1:
        return None  # the same for every clear shot, it is a setting
    counts = Counter(clear.values())
    usual = max(len(clear) / 3, 2) if counts[0] else 0
    waited = {delay for delay, count in counts.items() if delay > longest and count > usual}
    return next((table.location(row) for row, delay in clear.items() if delay > 0 and delay not in waited), None)


def _clear_shot_like_an_ignition(table: Table, column: OtherColumn) -> str | None:
    """The first clear shot that reads as the ignitions do, in a column that tells the two apart, whatever its header.

    They must differ within each level, since a column that follows the stimulus differs between them anyway.
    """
    if not table.per_shot:
        return None
    rows = [row for row in range(len(table.lines)) if not table.is_excluded(row)]
    ignited = [row for row in rows if table.ignitions[row]]
    if len(ignited) < _FEWEST_SHOTS:
        return None
    likeness = _likeness_to_ignitions(column.values, [column.codes[row] for row in ignited])
    clear = {row: likeness[column.codes[row]] for row in rows if not table.ignitions[row]}
    levels: Sequence[Hashable] = table.setpoints or table.stimuli[0].values
    mixed = {levels[row] for row in ignited}
    shots = Counter(levels[row] for row in clear if levels[row] in mixed)
    unlike = Counter(levels[row] for row, own in clear.items() if own == "unlike")
    tells_apart = [3 * unlike[level] >= count for level, count in shots.items() if count >= _FEWEST_SHOTS]
    if not tells_apart or not all(tells_apart) or 2 * unlike.total() < len(clear):
        return None
    return next((table.location(row) for row, own in clear.items() if own == "like"), None)


def _likeness_to_ignitions(cells: Sequence[str], of_ignitions: Sequence[int]) -> list[_Likeness]:
    """For each distinct cell, whether it is one that nine in ten ignitions have, or is far from those."""
    numbers = [written.value if (written := split_number(cell)) else None for cell in cells]
    seen = sorted(number for code in of_ignitions if (number := numbers[code]) is not None)
    if 10 * len(seen) < 9 * len(of_ignitions):
        # Y and yes (late) are one answer.
        answers = ["yes" if _says_yes(cell) else cell for cell in cells]
        commonest, count = Counter(answers[code] for code in of_ignitions).most_common(1)[0]
        if 10 * count < 9 * len(of_ignitions):
            return ["between"] * len(cells)
        return ["like" if answer == commonest else "unlike" for answer in answers]
    low, high = seen[len(seen) // 20], seen[-1 - len(seen) // 20]
    far_below, far_above = max(2 * low - high, low / 4 if low > 0 else -float("inf")), 2 * high - low
    return [
        "unlike" if x is None or not far_below <= x <= far_above else "like" if low <= x <= high else "between"
        for x in numbers
    ]


def _says_yes(cell: str) -> bool:
    first = cell.partition(" ")[0].rstrip(",;:")
    return first.isalpha() and outcome_of(first) == 1 and not NEGATION.search(folded(cell))


def _ignitions_in(text: str) -> int | None:
    """A cell as a count or a result; None if it is neither."""
    if text.isdecimal() and len(text) < 10:
        return int(text)
    return outcome_of(text) if text else 0


def _names_light(header: str) -> bool:
    return any(HEADER_WORDS.get(word) in OPTICAL_KINDS for word in words_of(header))
