"""Finding known words in free text, whatever their letter case, accents and punctuation."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

Phrase = tuple[str, ...]

_SPELT_UMLAUT = re.compile(
    r"e(?:(?<=zue)(?=nd)|(?<=gerae)(?=t)|(?<=prue)(?=f)|(?<=gue)(?=ltig)|(?<=fue)(?=ll)|(?<=stoe)(?=r))"
)
"""The e of Zuendung and the like. In most words, as in value, it is no umlaut."""


@lru_cache(maxsize=2048)
def folded(text: str) -> str:
    """The text without letter case, accents or the difference between a space, a hyphen and an underscore."""
    text = _SPELT_UMLAUT.sub("", text.casefold())
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.replace("ł", "l"))
        text = "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    return " ".join(text.replace("_", " ").replace("-", " ").split())


@lru_cache(maxsize=2048)
def words_of(text: str) -> Phrase:
    """The folded words of a text, in order."""
    return tuple(re.findall(r"\w+", folded(text)))


def mentions_any(text: str, phrases: Iterable[str]) -> bool:
    """Whether one of the phrases stands in the text as whole words."""
    spaced = _spaced(text)
    return not spaced.isspace() and any(map(spaced.__contains__, map(_spaced, phrases)))


@lru_cache(maxsize=2048)
def _spaced(text: str) -> str:
    return f" {' '.join(words_of(text))} "
