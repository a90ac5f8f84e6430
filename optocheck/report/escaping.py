"""Keeping users' text as text."""

import re

from optocheck.patterns import lazy_pattern
from optocheck.units import UNITS

# Control characters could steer a terminal, and directional ones could make a line read backwards.
_UNPRINTABLE = lazy_pattern("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_MARKDOWN = lazy_pattern(r"[\\`*\[\]<>|~&$#!]|(?<![^\W_])_|_(?![^\W_])|(?<=\w):(?=//)|(?<=www)\.")
_MARKDOWN_BLOCK = lazy_pattern(r"^(\d+(?=[.)](?: |$))|(?=[-+=](?:[-+= ]|$)))")


_SYMBOLS = "|".join(map(re.escape, sorted({symbol.partition("/")[0] for symbol in UNITS}, key=len, reverse=True)))
FIGURE_WITH_UNIT = rf"[0-9][0-9.e-]{{0,20}} (?:(?:{_SYMBOLS})\b(?:/[a-zµ]+)?[²³]?|[cmµ]?m[²³]|%)"
"""A pattern for what no line may break inside. It is written so that typst reads it too."""
_FIGURE_WITH_UNIT = lazy_pattern(f"({FIGURE_WITH_UNIT})")


def around_figures(text: str) -> list[str]:
    """The text in pieces, of which every second is a figure with its unit."""
    return _FIGURE_WITH_UNIT.split(text)


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: " " if found[0] in "\t\n\r" else code_point(found[0]), text)


def code_point(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def markdown(text: str) -> str:
    return _MARKDOWN_BLOCK.sub(r"\1\\", _MARKDOWN.sub(r"\\\g<0>", text.strip()))


def css_string(text: str) -> str:
    return "".join(letter if letter.isalnum() or letter == " " else f"\\{ord(letter):06x} " for letter in text)


def spreadsheet_cell(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the text as a formula."""
    text = printable(text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠")) else text
