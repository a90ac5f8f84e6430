"""Lists and ranges in free text whose numbers share one unit, as in 40, 80 and 120 mW."""

import re
from collections.abc import Iterator

from optocheck.patterns import lazy_pattern
from optocheck.reading.phrases import folded

_NUMBER = r"\d{1,9}(?:[.,]\d{1,9})?"
_START = r"(?<![\w./–-])(?<!\d[,:])"
_UNIT = r" ?(%|°[CF]|[^\W\d][\w/^]*)"
_TO = r"(?:[-–—/~]| / | ?(?:…|\.\.\.?|->|→|÷) ?| (?:(?:up )?to|or|bis|oder|do|lub) )"
_RANGE = lazy_pattern(rf"{_START}({_NUMBER}(?:{_TO}{_NUMBER}){{1,20}}){_UNIT}")
_LIST = lazy_pattern(
    rf"{_START}({_NUMBER}(?:(?:[,;]? (?:and|or|und|oder|i|oraz|lub|&) |[,;] | [-–—] ){_NUMBER}){{1,20}}){_UNIT}"
)
_UNSPACED_LIST = lazy_pattern(rf"{_START}(\d{{1,9}}(?:,\d{{1,9}}){{2,20}}){_UNIT}")
_BEFORE_A_LABEL = lazy_pattern(
    r"(#|\b(no|nr|shots?|runs?|rows?|series|trials?|days?|model|type|class|zone|rev|schuss|versuch|serie|seria|typ))\W*$"
)
_BEFORE_A_LIST = lazy_pattern(
    r"(^|[:=(]|\b(at|from|between|with|was|were|is|are|bei|von|zwischen|mit|przy|od|miedzy|ignited|ignitions?|levels"
    r"|steps|output|powers?|emits|energy|energies|wavelengths?|rates?|spots?|beams?|\w+able))\s*$"
)


def numbers_sharing_a_unit(text: str) -> Iterator[tuple[str, str]]:
    """Each number of a list or a range, with the word that follows the last."""
    for found in _RANGE.finditer(text):
        is_fibre = "/" in found[1] and found[2] in ("µm", "μm", "um")  # its core, and then its cladding
        if not is_fibre and not _BEFORE_A_LABEL.search(_before(found)):
            yield from ((number, found[2]) for number in re.findall(_NUMBER, found[1]))
    for found in _LIST.finditer(text):
        # A first number may belong to the word before it, as in Link 7, 45 mW.
        first = 0 if _BEFORE_A_LIST.search(_before(found)) else 1
        yield from ((number, found[2]) for number in re.findall(_NUMBER, found[1])[first:])
    for numbers, symbol in _UNSPACED_LIST.findall(text):
        yield from ((number, symbol) for number in numbers.split(",") if ",0" not in numbers)


def _before(found: re.Match[str]) -> str:
    return folded(found.string[max(found.start() - 30, 0) : found.start()])
