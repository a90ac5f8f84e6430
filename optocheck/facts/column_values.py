"""What a column that is not fitted says about the test's conditions."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from typing import Literal

from optocheck.errors import BadValueError, listed, plural, quoted
from optocheck.facts.settings import Settings
from optocheck.facts.substances import recognise
from optocheck.patterns import lazy_pattern
from optocheck.reading.numbers import split_number
from optocheck.reading.phrases import folded, words_of
from optocheck.reading.tables.headers import read_heading
from optocheck.reading.tables.model import OtherColumn, Table
from optocheck.reading.values import quantity_in
from optocheck.units import FRACTION, Quantity, absolute, find_unit, spot_diameter, standard

ConditionName = Literal[
    "wavelength", "beam_diameter", "pulse_duration", "exposure_time", "repetition_rate",
    "concentration", "share_of_lel", "dust_concentration", "particle_diameter",
]  # fmt: skip

_SHOTS_OF_A_MEAN = 20
"""The readings of a smaller level may lie low by chance."""
_CONCENTRATION = r"^conc|konzentration|stezenie"
_CONDITIONS: tuple[tuple[ConditionName, str, str], ...] = (
    ("wavelength", "length", r"wave ?length|^laser$|laser line|lambda|λ|wellenlange|dlugosc fali"),
    ("beam_diameter", "length", r"^(beam|spot|fib(re|er)|core)( \w+)?$|strahldurchmesser|srednica (wiazki|plamki)"),
    ("beam_diameter", "length", r"^radius$|strahlradius|promien (wiazki|plamki)"),
    ("beam_diameter", "area", r"^((beam|spot) )?area$|^powierzchnia$|^flache$"),
    ("pulse_duration", "duration", r"puls"),
    ("exposure_time", "duration", r"exposure|irradiation|illumination|belicht|bestrahl|naswietl"),
    ("exposure_time", "duration", r"shutter( open)? time|\bon time|\b(laser|beam|light) on\b|\bwaiting|wartezeit"),
    ("repetition_rate", "frequency", r"rate|frequen|czestotliwosc|prf"),
    ("concentration", FRACTION, _CONCENTRATION),
    ("dust_concentration", "mass_concentration", r"conc|konzentration|stezenie|dust|staub|pyl"),
    ("particle_diameter", "length", r"particle|grain|partikel|korngro|ziarn"),
)
_ABOUT_A_CONDITION = lazy_pattern(
    r"purity|drift|deviat|uncertain|error|toleran|linewidth|bandwidth|fwhm|stabilit|jitter|reinheit|abweich|czystosc|odchyl"
)
"""With such a word, a header names a property of the condition, and not the condition itself."""
_OF_SOMETHING_ELSE = {
    "length": lazy_pattern(r"(?<!wave )\b(length|distance|position|offset|height|path|gap|pump|pilot|aiming)\b"),
    "duration": lazy_pattern(r"[ck]amera|delay"),
    "frequency": lazy_pattern(r"sampl|frame|[ck]amera|acquisition|daq|mains|stirr|\bfan\b|abtast|netz|probkow|sieci"),
}
"""For each kind, words that give the figure to another part of the rig, as in fibre length or sampling rate."""
_HAS_FIGURE = lazy_pattern(r"[\d<≤]")
_RADIUS = lazy_pattern(r"radius|promien")
_PLAIN_WORD = lazy_pattern(
    r"beam|spot|fib(re|er)|core|laser|light|source|test|shot|measured|actual|gas|fuel|mixture|dust|cloud|in|of|air|vol"
    r"|wave|length|wavelength|line|lambda|λ|dia|diam|diameter|size|width|radius|area|pulse|duration|exposure"
    r"|irradiation|illumination|shutter|open|on|time|waiting|rep|repetition|rate|frequency|prf|conc|concentration"
    r"|particle|grain|wellenlange|strahl(durchmesser|radius)|flache|puls(dauer|lange|breite|frequenz|rate)|dauer"
    r"|(wiederhol)?frequenz|(belichtungs|bestrahlungs|warte)(zeit|dauer)|(gas|staub)?konzentration"
    r"|(korn|partikel)grosse|dlugosc|fali|srednica|promien|wiazki|plamki|powierzchnia|czas|trwania|impulsu"
    r"|naswietlania|czestotliwosc|stezenie|gazu|pylu"
)
"""The words of a header that name a condition, and nothing else."""
_SHARE_OF_LEL = lazy_pattern(r"% ?(of )?(lel|lfl|ueg|dgw)", re.IGNORECASE)
_USUAL_UNITS: dict[ConditionName, str] = {"wavelength": "nm", "concentration": "%"}
"""What a column of bare numbers is held against the campaign in."""
_METER = lazy_pattern(r"((power|energy) )?(meter|instrument)( id| used)?|messgerat|miernik|przyrzad")
_AIR = ("air", "luft", "powietrze")
_LABELS = ("bottle", "cylinder", "batch", "lot", "fill", "new", "fresh", "same", "flasche", "charge", "butla", "partia")
_MOST_CELLS = 4
_SHORTEST_NAME = 3
"""In a column of substances, a shorter word that no table knows is taken for a label, such as B or M12."""


def cells_that_count(table: Table, column: OtherColumn) -> list[str]:
    """The distinct cells of the rows that are not excluded."""
    codes = column.codes
    if table.excluded:
        codes = [code for code, reason in zip(codes, table.excluded, strict=True) if not reason]
    return [cell for code in dict.fromkeys(codes) if (cell := column.values[code])]


def contents_of(column: OtherColumn) -> str:
    """What a column holds, in few words: the span of its numbers, then its commonest and its rarest other cells."""
    counts = Counter(cell for cell in column.cells() if cell)
    numbers = {cell: written.value for cell in counts if (written := split_number(cell))}
    parts = []
    if len(numbers) > _MOST_CELLS:
        parts.append(" to ".join(end(numbers, key=numbers.__getitem__)[:40] for end in (min, max)))
    rest = [(cell, count) for cell, count in counts.most_common() if not (parts and cell in numbers)]
    shown = rest if len(rest) <= _MOST_CELLS else [*rest[: _MOST_CELLS // 2], *rest[-_MOST_CELLS // 2 :]]
    parts += [f"{quoted(cell)} ({plural(count, 'row')})" for cell, count in shown]
    return listed([*parts, f"{len(rest) - len(shown):,} more"] if len(rest) > len(shown) else parts)


def quantities_in(header: str, cells: Sequence[str]) -> list[Quantity]:
    """The cells that are quantities of the first one's kind, by their own unit or the header's."""
    heading, found = read_heading(header), []
    named = (condition for condition, _, pattern in _CONDITIONS if re.search(pattern, folded(heading.name)))
    symbol = heading.unit or next((_USUAL_UNITS[condition] for condition in named if condition in _USUAL_UNITS), "")
    symbol = _SHARE_OF_LEL.sub("%", symbol)
    for written in filter(None, map(split_number, cells)):
        if unit := find_unit(written.unit or symbol):
            try:
                found.append(quantity_in(written.value, unit))
            except BadValueError:
                continue
    return [value for value in found if value.unit.kind == found[0].unit.kind]


def condition_in(
    header: str, values: Sequence[Quantity], settings: Settings
) -> tuple[ConditionName, tuple[Quantity, Quantity]] | None:
    """The entry of the campaign that a column also gives, with the column's lowest and highest value of it."""
    if not values:
        return None
    name, kind, span = folded(read_heading(header).name), values[0].unit.kind, (min(values), max(values))
    if _ABOUT_A_CONDITION.search(name) or (kind in _OF_SOMETHING_ELSE and _OF_SOMETHING_ELSE[kind].search(name)):
        return None
    if kind == FRACTION and (re.search(_CONCENTRATION, name) or _names_only_substances(header, settings)):
        return "share_of_lel" if _SHARE_OF_LEL.search(header) else "concentration", span
    if kind == "duration" and read_heading(header).role == "duration" and span[0] == span[1]:
        return "pulse_duration", span  # one that varies may be the time to ignition
    for condition, own_kind, pattern in _CONDITIONS:
        if kind == own_kind and re.search(pattern, name):
            low, high = (standard(spot_diameter(abs(end)), "length") if kind == "area" else end for end in span)
            if _RADIUS.search(name):
                low, high = Quantity(2 * low, low.unit), Quantity(2 * high, high.unit)
            return condition, (low, high)
    return None


def _names_only_substances(header: str, settings: Settings) -> bool:
    names = recognise(folded(read_heading(header).name), settings).names
    return bool(names) and not unknown_in_header(header, settings)


def unknown_in_header(header: str, settings: Settings) -> list[str]:
    """The words that may make a column something else than the condition that it seems to give, as in pulse period."""
    name = read_heading(header).name
    named = recognise(name, settings)
    words = named.unknown_words if named.names else words_of(name)
    return [word for word in words if not _PLAIN_WORD.fullmatch(word)]


def is_time_waited(table: Table, header: str, values: Sequence[Quantity]) -> bool:
    """Whether a bare duration is how long each trial went on: in a flask, or where it varies as no pulse does."""
    if not values or values[0].unit.kind != "duration" or read_heading(header).role != "duration":
        return False
    return table.stimuli[0].unit.kind == "temperature" or 2 * min(values) < max(values)


def exposure_in(table: Table, column: OtherColumn) -> tuple[Quantity, Quantity] | None:
    """The shortest and longest duration of the clear shots that count. An ignition ends its exposure early.

    Under a bare time or duration, zero is where a clock starts or the delay of no ignition, unless the other clear
    shots all lasted alike.
    """
    codes = _codes_of_clear_shots(table, column)
    times = quantities_in(column.name, [column.values[code] for code in dict.fromkeys(codes)])
    if not times or times[0].unit.kind != "duration":
        return None
    is_clock = column.purpose == "time" and len(times) == len(codes) > 2 and times == sorted(times)
    if (column.purpose == "time" or read_heading(column.name).role == "duration") and len(set(times) - {0}) != 1:
        times = [time for time in times if time > 0]
    return (min(times), max(times)) if times and not is_clock else None


def unread_figure(table: Table, column: OtherColumn, condition: ConditionName) -> str | None:
    """The first cell of a clear shot that gives the condition as a bound or a span, such as <1 or 2-3."""
    for code in dict.fromkeys(_codes_of_clear_shots(table, column)):
        cell = column.values[code]
        lasted_longer = condition == "exposure_time" and cell.startswith((">", "≥"))
        if _HAS_FIGURE.search(cell) and not lasted_longer and not quantities_in(column.name, [cell]):
            return cell[:40]
    return None


def _codes_of_clear_shots(table: Table, column: OtherColumn) -> list[int]:
    """The column's code on each row that counts, had light, and has a shot that did not ignite."""
    rows = (row for row, level in enumerate(table.stimuli[0].values) if level and not table.is_excluded(row))
    return [column.codes[row] for row in rows if table.ignitions[row] < table.shots[row]]


def substances_in(cells: Sequence[str], settings: Settings) -> list[str]:
    """The substances that the cells name: listed ones by their name, and others as they are written."""
    names: list[str] = []
    for cell in cells:
        found, words = recognise(cell, settings), words_of(cell)
        unlisted = [word for word in found.unknown_words if word.isalpha() and len(word) >= _SHORTEST_NAME]
        only_air = words if len(words) == 1 and words[0] in _AIR else ()
        names += found.names or [word for word in unlisted if word not in _LABELS] or only_air
    return list(dict.fromkeys(names))


def names_pulses(header: str, cells: Sequence[str], values: Sequence[Quantity]) -> bool:
    """Whether a column of modes, duty cycles or a chopper's rates says that some shots were pulses."""
    if "duty" in words_of(header):
        return any(value.unit.kind == FRACTION and value < 1 for value in values)
    if "chopper" in words_of(header):
        return any(value.unit.kind == "frequency" and value > 0 for value in values)
    is_mode = bool({"mode", "tryb", "betriebsart", "modus"} & set(words_of(header)))
    return is_mode and any("puls" in folded(cell) for cell in cells)


def meters_in(header: str, cells: Sequence[str]) -> list[str]:
    """The instruments that a column of them names."""
    return [cell for cell in cells if any(map(str.isalnum, cell))] if _METER.fullmatch(folded(header)) else []


def shortfall_of(table: Table, column: OtherColumn, values: Sequence[Quantity]) -> Quantity | None:
    """By what share a column in the first stimulus's quantity lies below it: over all shots, or at the worst level."""
    if not values or not table.stimuli or values[0].unit.kind != (fitted := table.stimuli[0]).unit.kind:
        return None
    readings = [quantities_in(column.name, [cell]) for cell in column.values]
    levels: Sequence[object] = table.setpoints or fitted.values
    by_level: dict[object, list[tuple[int, float, float]]] = {}
    for row, code in enumerate(column.codes):
        if readings[code] and readings[code][0].unit.kind == fitted.unit.kind and not table.is_excluded(row):
            used = absolute(Quantity(fitted.values[row], fitted.unit))
            by_level.setdefault(levels[row], []).append((table.shots[row], absolute(readings[code][0]), used))
    every = list(chain.from_iterable(by_level.values()))
    large = [rows for rows in by_level.values() if sum(shots for shots, _, _ in rows) >= _SHOTS_OF_A_MEAN]
    sums = [(sum(n * read for n, read, _ in rows), sum(n * used for n, _, used in rows)) for rows in (every, *large)]
    shares = [1 - read / used for read, used in sums if used > 0]
    return standard(max(shares), FRACTION) if shares else None
