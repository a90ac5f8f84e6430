"""Looking up the names that a rule set gives its substances."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from optocheck.facts.settings import Settings
from optocheck.reading.phrases import Phrase, folded, words_of

_STEM = 8
"""A name this long is also found at the start of a word, as in Wasserstoffgenerator."""
_INFLECTED = 4
"""A shorter name is a formula, and takes no ending."""


class SubstanceNames:
    """A rule set's names of substances, ready to be looked up."""

    def __init__(self, spellings: Mapping[str, Sequence[str]], plain: Sequence[str], endings: Sequence[str]) -> None:
        self.by_phrase = {
            words_of(spelling): name for name, others in spellings.items() for spelling in (name, *others)
        }
        self.stems = tuple(phrase[0] for phrase in self.by_phrase if len(phrase) == 1 and len(phrase[0]) >= _STEM)
        words = [(phrase[0], name) for phrase, name in self.by_phrase.items() if len(phrase) == 1]
        for ending in map(folded, endings):
            self.by_phrase = {
                (word + ending,): name for word, name in words if len(word) >= _INFLECTED
            } | self.by_phrase
        self.first_words = {phrase[0] for phrase in self.by_phrase if phrase}
        phrases = list(map(words_of, plain))
        self.plain = {phrase[0] for phrase in phrases if len(phrase) == 1}
        asides = "|".join(r"\W*".join(phrase) for phrase in phrases if len(phrase) > 1)
        self.asides = re.compile(rf"(?<![\w.,])({asides})\b") if asides else None

    def without_asides(self, text: str) -> str:
        """The folded text without the phrases that leave a substance what it is, such as 21 % O2."""
        return self.asides.sub(" ", folded(text)) if self.asides else text

    def may_be_in(self, text: str) -> bool:
        """Whether any word of a text begins a name."""
        words = words_of(text)
        return not self.first_words.isdisjoint(words) or any(word.startswith(self.stems) for word in words)

    def phrase_at_start(self, words: Phrase) -> Phrase:
        """The longest name that the words begin with, if any."""
        if words[0] not in self.first_words:
            return ()
        return next((words[:size] for size in (4, 3, 2, 1) if words[:size] in self.by_phrase), ())

    def by_stem(self, word: str) -> list[str]:
        """The substances whose names a longer word begins with."""
        stems = self.stems if word.startswith(self.stems) else ()
        return [self.by_phrase[stem,] for stem in stems if word.startswith(stem)]


class _ByIdentity:
    """Settings as the key of a cache. They never change, but hold lists and so have no hash."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    def __hash__(self) -> int:
        return id(self.settings)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _ByIdentity) and other.settings is self.settings


@lru_cache(maxsize=8)
def _names_of(key: _ByIdentity) -> SubstanceNames:
    settings = key.settings
    return SubstanceNames(
        settings.substance_names or {}, settings.words_beside_names or (), settings.name_endings or ()
    )


def names_in(settings: Settings) -> SubstanceNames:
    """The names that these settings list."""
    return _names_of(_ByIdentity(settings))
