"""What a header cell says: a role, and perhaps a unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from optocheck.reading.phrases import folded, words_of
from optocheck.units import AS_WRITTEN, OPTICAL_KINDS, find_unit, is_ambiguous

FIRST_STIMULI = (*OPTICAL_KINDS, AS_WRITTEN)
FURTHER_STIMULI = ("area", "duration", "temperature", "volume")
STIMULUS_ROLES = FIRST_STIMULI + FURTHER_STIMULI
OUTCOME_ROLES = ("shots", "ignitions", "ignited")
LABEL_ROLES = ("series", "setpoint", "excluded")
ROLES = STIMULUS_ROLES + OUTCOME_ROLES + LABEL_ROLES

_NAMES = {
    "power": ("moc", "Leistung"),
    "energy": ("energia", "Energie"),
    "irradiance": ("natężenie napromienienia", "Bestrahlungsstärke"),
    "radiant_exposure": ("fluence",),
    "stimulus": ("dose",),
    "area": ("powierzchnia", "Fläche"),
    "duration": ("Dauer",),
    "temperature": ("temperatura", "Temperatur"),
    "volume": ("objętość", "Volumen"),
    "shots": (
        "trials",
        "total",
        "exposures",
        "naświetlenia",
        "liczba naświetleń",
        "liczba prób",
        "Versuche",
        "Anzahl Versuche",
    ),
    "ignitions": ("explosions", "wybuchy", "zapłony", "liczba zapłonów", "Anzahl Zündungen", "Zündungen", "Zuendungen"),
    "ignited": ("ignition", "result", "response", "wybuch", "zapłon", "Zündung", "Zuendung", "wynik", "Ergebnis"),
    "series": ("seria", "Serie"),
    "setpoint": ("set point", "nastawa", "Sollwert"),
    "excluded": ("wykluczone", "ausgeschlossen"),
}
_SYMBOLS = {"P": "power", "E": "energy", "x": "stimulus", "n": "shots", "N": "shots", "m": "ignitions"}

# However it is inflected: if this column were ignored, the rows that it marks would silently count.
_EXCLUDING = re.compile(r"\b(exclu[ds]|wyklucz|ausschlu|ausgeschlossen)")
NEGATION = re.compile(r"\b(no|non|not|un|without|brak|bez|nie|kein|keine|nicht|ohne)(\b|ign|zund|zapl)|surviv")
"""In a folded header, marks a count of the shots that did not ignite."""
_BRACKETED = re.compile(r"(.*?)\s*[\[({](.*)[\])}]")
_SEPARATOR = re.compile(r"\s+(?:in|w)\s+|\s*[/,]\s*|[\s_]+")


class Heading(NamedTuple):
    """A header cell, taken apart."""

    name: str
    role: str | None
    unit: str


HEADER_WORDS = {folded(name): role for role, names in _NAMES.items() for name in (role, *names)}


def _role_of(name: str) -> str | None:
    words = folded(name).rstrip("?:")
    if role := _SYMBOLS.get(name) or HEADER_WORDS.get(words):
        return role
    return "excluded" if _EXCLUDING.search(words) else None


def is_unit(text: str) -> bool:
    """Whether text is a unit, even one that could mean milli or mega."""
    return is_ambiguous(text) or find_unit(text) is not None


@lru_cache(maxsize=1024)
def read_heading(cell: str) -> Heading:
    """Split a header cell into its name and its unit, and find the role that the name gives."""
    text = " ".join(cell[:200].lstrip("#\ufeff").split())
    if role := _role_of(text):
        return Heading(text, role, "")
    if found := _BRACKETED.fullmatch(text):
        unit = found[2].rpartition("[")[2] if text.endswith("]") else found[2]  # as in power (mean) [mW]
        return Heading(found[1], _role_of(found[1]), unit.strip())
    for separator in _SEPARATOR.finditer(text):
        name = text[: separator.start()]
        unit = text[separator.end() :].replace("_per_", "/").replace("_", "/")
        role = _role_of(name)
        # One letter after an unknown name is more likely a label, as in rig_C, than a unit.
        if name and is_unit(unit) and (role or len(unit) > 1 or unit in "WJ"):
            return Heading(name, role, unit)
    return Heading(text, None, "")


def is_plain_header(cell: str, role: str) -> bool:
    """Whether a header is a known name of its role and at most a unit, with no remark of its writer's."""
    return read_heading(cell).role == role and sum(map(cell.count, "([")) < 2


def qualifiers_of(cell: str) -> list[str]:
    """The words that a header adds in brackets before its unit, as in power (set) [mW]."""
    remarks = re.findall(r"[\[({]([^\[\](){}]*)[\])}]", cell[:200])
    words = [word for remark in remarks if not is_unit(remark.strip()) for word in words_of(remark)]
    return [word for word in words if not is_unit(word) and not word.isdecimal()]


def answers_to(cell: str, wanted: str) -> bool:
    """Whether a user who names the column `wanted` means this header, with or without its unit."""
    names = (" ".join(cell.split()), read_heading(cell).name)
    return wanted in names if len(wanted) == 1 else folded(wanted) in map(folded, names)
