"""What a remark on a shot says of it: that it did not ignite, that it did, or that it was a dud."""

import re
from collections.abc import Sequence
from typing import Annotated

from optocheck.about import About
from optocheck.facts.ignition_words import DENIED, FURTHER_IGNITION, NEGATION, PLAIN_IGNITION, affirmed
from optocheck.facts.safe import Ignition
from optocheck.frozen import frozen
from optocheck.patterns import lazy_pattern
from optocheck.reading.phrases import folded
from optocheck.reading.tables.cells import lacks_figure, may_mean_no_shot
from optocheck.reading.tables.model import OtherColumn, Table
from optocheck.units import Quantity

_MOST_ROWS = 20
_LACK = lazy_pattern(
    r"\b(no|without|kein\w*|ohne|brak|bez) (gas|gazu|light|licht|laser|beam|target|mix|power|mocy|fuel|dos[ei]|sample)"
    r"(?!explo|flam|zund|blitz)"
)
_FAULT = lazy_pattern(
    r"misfire|dud|shutter|closed|shut\b|block|leak|fault|fail|error|invalid|void|abort|wrong|broken|dirty|\boff\b|empty"
    r"|purge (was )?(still|left|running)|still purging|(lid|door|vessel|chamber) (was |left )?open\b|deckel offen"
    r"|(full of|filled with) (nitrogen|n2|argon)|(blende|verschluss) zu\b|\bleer\b"
    r"|forgot|air only|only air|nur luft|vergessen"
    r"|ran out|missing|missed|tripped|fell off|fallen|misalign|interrupt|unterbroch|abgefallen|verfehlt|przerwan|odpad"
    r"|fehl|defekt|ungultig|geschlossen|undicht|abbruch|storung|awari|usterk|blad|niewaz|zamkni|nieszczel"
)
_NO_IGNITION = lazy_pattern(
    r"\b(no|not|without|kein\w*|nicht|ohne|brak|bez|nie)\b.*"
    r"(flam|ignit|fire\b|bang|explo|react|reak|burn|flash|blitz|blysk|zund|knall|brenn|plomie|zaplon|wybuch|zapal)"
    r"|\b(nothing|nichts|nic|quiet|silent|ruhig|cisza|no ?go|miss)\b|\b(glow|smok|gluh|rauch|zarz|dym)"
)
_IGNITION = lazy_pattern(
    r"\b(lit\b|flam(e(?! (arrest|trap))|m)|ignit|ign\b|bang|pop\b|explo|deflag|flash|burn[te]|combust"
    r"|(licht|feuer)?blitz|(roz)?blysk|(ge|ent)?zund|knall|verpuff|plomie|zaplon|wybuch"
    r"|zapal|huk|burst dis[ck]|(foil|dis[ck]|membrane|vent|lid) (burst|blew)|ruptur|berstscheibe|geborsten|rozerwan"
    r"|(^|mixture |gas |it )went off|pressure (rise|rose|peak|spike|jump)|bl(own|ew) o(ut|ff)"
    rf"|druckanstieg|wzrost cisnienia|{FURTHER_IGNITION})"
)
_REACTION = lazy_pattern(
    r"\b(glow|puff|luminesc|exotherm|temperature (jump|ris|rose|spike|surge)|leucht|temperatur(anstieg|sprung)"
    r"|poswiat|swieceni|(skok|wzrost) temperatury)"
)
"""In a heated flask, signs of an ignition too. A laser's target glows and heats without one."""
_NOT_COUNTED = lazy_pattern(
    r"not (counted|included|logged|recorded)|uncounted|discard|omitted|left out|disregard|\bignored"
    r"|nicht (gezahlt|gewertet)|verworfen|nie ?(w|za)?liczon|pominie|odrzuc"
)
_NO_REAL_SHOT = lazy_pattern(
    r"not (fired?|renewed|(re)?filled|dosed|injected|purged|flushed|flammable|ignitable)|nicht (gefullt|dosiert)"
    r"|same (gas )?filling|n.t fire|(laser|licht) aus\b|wylaczon|assumed"
    r"|(spark|funke|iskr)[^,;.]*\b(no|not|negativ\w*|negatywn\w*|kein\w*|nicht|brak|nie)\b"
    r"|\b(no|not|kein\w*|nicht|brak|nie)\b[^,;.]*\b(with|by|mit|durch|od) (\w+ )?(spark|funke|iskr)"
)
"""The shot was not fired, or not even a spark lit its mixture."""
_CLEAR = lazy_pattern(rf"{NEGATION} (flam|ign|fire|bang|explo|react|zund|knall|plomie|zaplon|wybuch)\w*")
"""What follows this is its cause, and is not denied."""
_IN_ORDER = lazy_pattern(
    r"\b(shutter|leak (test|check)) (ok|open\w*|passed|checked)|default|fehlerfrei"
    r"|\b(shutter (closed|shut)|(laser|light|beam) (switched )?off) (after (\d|each)|between)"
)
_OF_ANOTHER_IGNITION = lazy_pattern(
    r"[^,;.]*(spark|funke|iskr)[^,;.]*(, (all |each |always |mixture |gas )?ignited)?"
    r"|\b(rig|mixture) (checked|verified)[^,;.]*(ignition|ignited) at \d+"
    r"|\b(after|nach|po) (?!one |an |1 |einer |jednym )(\w+ )?(ignition|zundung|zaplonie)"
)
"""A check of the mixture by a spark, or what was done after the shot before."""
_FROM_HERE_ON = lazy_pattern(
    r"\b(from (here|now|this)|onwards?|after this|rest of|remaining shots|ab (hier|jetzt|diesem)|od (teraz|tego|tej))\b"
)
_MENDED = lazy_pattern(r"\b(fixed|repaired|replaced|mended|new|ok|behoben|repariert|ersetzt|neue?|napraw\w+|now[ay])\b")
_NOTE_CLAUSE_END = lazy_pattern(r"[,;:.()/]| [-–] | (?:but|because|as|since|due|aber|weil|wegen|da|ale|bo) ")
_AND = lazy_pattern(r" (?:and|then|und|dann|i|oraz|potem|[&+]) ")
_SPARK_CHECK_PASSED = lazy_pattern(
    r"(?i)\b(spark ((check|test) )?(ok|passed)|mixture verified by spark)(, (\w+ )?ignited)?"
)
_ALL_WELL = lazy_pattern(
    r"\W*(ok(ay)?|good|fine|clear|valid|normal|pass(ed)?|no(ne)?|n|a|i|o|gut|gultig|nein|keine?|nie|brak|dobrze|\d*)\W*"
)


@frozen
class Doubt:
    location: Annotated[str, About("The row.")]
    text: Annotated[str, About("Its cell.")]
    rows: Annotated[int, About("How many such rows there are.")]
    lowest: Annotated[Quantity, About("The lowest first stimulus of all such rows.")]


def describes_no_ignition(label: str, is_note: bool) -> bool:
    """Whether a folded label, found only on shots that did not ignite, says no more than that.

    A note does, unless it speaks of a fault.
    """
    return not _tells_of_fault(label) and (is_note or bool(_NO_IGNITION.search(label)))


def says_only_clear(note: str) -> bool:
    """Whether each clause of a note only says that the shot was sound, or that nothing ignited."""
    return all(map(_is_harmless, map(folded, _NOTE_CLAUSE_END.split(_SPARK_CHECK_PASSED.sub("", note)))))


def is_no_clear_result(word: str, in_flask: bool) -> bool:
    """Whether a word in a column of results tells of an ignition, or of a shot that was not made."""
    no_shot = lacks_figure(word) or may_mean_no_shot(word) or _tells_of_fault(folded(word))
    return no_shot or bool(_signs_of_ignition(folded(word), in_flask))


def names_fault(text: str) -> bool:
    """Whether a remark gives a fault of the rig or of the mixture, other than that a check failed."""
    plain = re.sub(r"\bfail\w*|fehlgeschlagen|\bmissed", "", folded(text))
    return _tells_of_fault(plain) or bool(_NO_REAL_SHOT.search(plain))


def _is_harmless(clause: str) -> bool:
    if not re.search(NEGATION, clause) and len(parts := _AND.split(clause)) > 1:
        return all(map(_is_harmless, parts))
    # A word for a fault that does not tell of one is denied, or is part of a check that was passed.
    known = _ALL_WELL.fullmatch(clause) or _NO_IGNITION.search(clause) or _FAULT.search(clause)
    return bool(known) and not _tells_of_fault(clause)


def _tells_of_fault(text: str) -> bool:
    """Whether a folded remark names a fault, other than to deny it."""
    return bool(_FAULT.search(DENIED.sub("", _IN_ORDER.sub("", _CLEAR.sub("", text)))) or _LACK.search(text))


def _signs_of_ignition(text: str, in_flask: bool = False) -> str:
    """What a folded remark says of its own shot, if that points to an ignition."""
    said = _OF_ANOTHER_IGNITION.sub("", affirmed(text))
    return said if _IGNITION.search(said) or (in_flask and _REACTION.search(said)) else ""


def tells_of_ignition(remark: str) -> bool:
    """Whether a remark on a shot points to its ignition."""
    return bool(_signs_of_ignition(folded(remark)))


def possible_ignitions(table: Table) -> list[Ignition]:
    """The lowest excluded rows that have light, but no result."""
    first = table.stimuli[0]
    rows = (row for row, lacks in sorted(table.lacking.items()) if lacks != "reading" and first.values[row])
    lowest = sorted((row for row in rows if not table.ignitions[row]), key=first.values.__getitem__)[:_MOST_ROWS]
    return [Ignition(table.location(row), Quantity(first.values[row], first.unit)) for row in lowest]


def told_ignitions(table: Table) -> list[str]:
    """The first excluded rows that show no ignition, although their reason tells of one."""
    reasons = table.excluded or ()
    telling = {reason for reason in set(reasons) if tells_of_ignition(reason)}
    rows = [row for row, reason in enumerate(reasons) if reason in telling and not table.ignitions[row]]
    return [table.location(row) for row in rows[:_MOST_ROWS]]


def doubts_in(table: Table, column: OtherColumn) -> tuple[list[int], Ignition | None]:
    """The rows that count against the word of their cell, and the lowest clear one that tells of an ignition."""
    texts = [folded(cell) for cell in column.values]
    of_these_shots = not _OF_ANOTHER_IGNITION.search(folded(column.name))
    in_flask = table.stimuli[0].unit.kind == "temperature"
    signs = [_signs_of_ignition(text, in_flask) if of_these_shots else "" for text in texts]
    return _doubted_rows(table, column, texts, signs), _lowest_told_ignition(table, column, signs)


def _lowest_told_ignition(table: Table, column: OtherColumn, signs: Sequence[str]) -> Ignition | None:
    first, telling = table.stimuli[0], [bool(PLAIN_IGNITION.search(said)) for said in signs]
    rows = (row for row, code in enumerate(column.codes) if telling[code] and not table.ignitions[row])
    row = min((row for row in rows if first.values[row]), key=first.values.__getitem__, default=None)
    return None if row is None else Ignition(table.location(row), Quantity(first.values[row], first.unit))


def _doubted_rows(table: Table, column: OtherColumn, texts: Sequence[str], signs: Sequence[str]) -> list[int]:
    uncounted = [bool(_NOT_COUNTED.search(text)) for text in texts]
    faulty = [_tells_of_fault(text) or bool(_NO_REAL_SHOT.search(text)) for text in texts]
    levels = table.stimuli[0].values  # a control is meant to have its light off
    lasting = {code for code, text in enumerate(texts) if faulty[code] and _is_said_to_last(text)}
    onset = min(map(column.codes.index, lasting.intersection(column.codes)), default=len(levels))
    return [
        row
        for row, code in enumerate(column.codes)
        if (
            uncounted[code]
            or row == onset
            or ((faulty[code] or row > onset) and levels[row] and table.ignitions[row] < table.shots[row])
            or (signs[code] and not table.ignitions[row])
        )
        and not table.is_excluded(row)
    ]


def _is_said_to_last(fault: str) -> bool:
    return bool(_FROM_HERE_ON.search(fault)) and not _MENDED.search(fault)


def doubt_of(table: Table, column: OtherColumn, rows: Sequence[int]) -> Doubt | None:
    """The first and the lowest of the rows that a column speaks against."""
    if not rows:
        return None
    first = table.stimuli[0]
    lowest = Quantity(min(first.values[row] for row in rows), first.unit)
    return Doubt(table.location(rows[0]), column.values[column.codes[rows[0]]], len(rows), lowest)
