"""Units that are spelt out, as in milliwatts."""

from optocheck.patterns import lazy_pattern
from optocheck.reading.phrases import folded
from optocheck.units import UNITS, Unit

_PREFIXES = {"piko": "p", "pico": "p", "nano": "n", "micro": "µ", "mikro": "µ", "milli": "m", "mili": "m", "kilo": "k"}
_BASES = {
    "W": r"wat(t|ts|y|ow)?",
    "J": r"joules?|dzul(e|i)?",
    "Hz": r"hertz|herc(e|ow)?",
    # Without a prefix, a meter is an instrument and a second one is another.
    "m": r"(?<=.)met(ers?|res?|r|ry|row)",
    "s": r"(?<=.)second|seconds|sekund(en?|y)?",
}
_SPELT_OUT = lazy_pattern(
    rf"(?P<prefix>{'|'.join(_PREFIXES)})?(?:{'|'.join(f'(?P<{symbol}>{words})' for symbol, words in _BASES.items())})"
)
_OTHER_NAMES = {"kelvin": "K", "celsius": "°C", "micron": "µm", "microns": "µm"}


def unit_spelt(word: str) -> Unit | None:
    """The unit that a word spells out, in English, German or Polish."""
    if spelt := _SPELT_OUT.fullmatch(folded(word)):
        return UNITS.get(_PREFIXES.get(spelt["prefix"], "") + (spelt.lastgroup or ""))
    return UNITS.get(_OTHER_NAMES.get(folded(word), ""))
