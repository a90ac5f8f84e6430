"""A form's fields: each stands for one entry of a YAML file."""

import hashlib
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field
from typing import Any, Literal

from optocheck.errors import Problem
from optocheck.frozen import mutable
from optocheck.reading.tree import Key
from optocheck.web.yaml_editing import REMOVED, Changes

Shape = Literal["text", "choice", "range", "list"]
_LIKE_THOUSANDS = re.compile(r"([1-9]\d{0,2})\.(\d{3})(?![\d.])")


def anchor_of(key: Key) -> str:
    """The id of an entry's field or group on the page."""
    plain = "-".join(map(str, key))
    return (
        f"f-{plain}"
        if re.fullmatch(r"[\w-]+", plain, re.ASCII)
        else f"f-{hashlib.sha256(plain.encode()).hexdigest()[:12]}"
    )


@mutable
class Field:
    key: Key
    label: str
    value: Any = None
    """As the file has it."""
    help: str = ""
    example: str = ""
    shape: Shape = "text"
    choices: Sequence[str] = ()
    typed: list[str] | None = None
    """What the user sent, where that could not be saved."""
    error: str = ""
    wide: bool = False
    is_figure: bool = False
    may_be_blank: bool = False
    """Whether its key, and so its comment, can stay in the file when it is cleared."""

    @property
    def name(self) -> str:
        return json.dumps(self.key)

    @property
    def id(self) -> str:
        return anchor_of(self.key)

    @property
    def stored_texts(self) -> list[str]:
        items = self.value if isinstance(self.value, list) else [self.value]
        texts = [" ".join(item.split()) if isinstance(item, str) else "" for item in items]
        return [*texts, "", ""][:2] if self.shape == "range" else [", ".join(texts)]

    @property
    def texts(self) -> list[str]:
        """What its one or two inputs show."""
        return self.typed or self.stored_texts

    @property
    def doubt(self) -> str:
        """Files take a point for the decimal mark, but Polish and German typists may mean thousands by it."""
        found = next(filter(None, map(_LIKE_THOUSANDS.match, self.texts)), None) if self.is_figure else None
        if not found:
            return ""
        whole, decimals = found.groups()
        read = f"{whole}.{decimals}".rstrip("0").rstrip(".")
        return f"The point is a decimal mark, so this is read as {read}. If you mean {whole}{decimals}, leave it out."

    def as_value(self, texts: Sequence[str]) -> Any:
        """What to store for what was typed."""
        if not any(texts):
            return None
        if self.shape == "range":
            return list(texts)
        return (
            [item for item in re.split(r"\s*(?:;|,(?!\d)|(?<!\d),)\s*", texts[0]) if item]
            if self.shape == "list"
            else texts[0]
        )


@mutable
class Group:
    key: Key
    title: str
    fields: list[Field] = field(default_factory=list)
    note: str = ""
    folded: bool = False
    removable: bool = False

    @property
    def id(self) -> str:
        return anchor_of(self.key)


def changes_in(fields: Iterable[Field], sent: Mapping[str, Sequence[str]]) -> Changes:
    """The entries whose inputs differ from the file. Each such field also keeps what was typed."""
    changes = {}
    for one in fields:
        texts = [" ".join(text.split()) for text in sent.get(one.name, ())]
        if len(texts) == len(one.stored_texts) and texts != one.stored_texts:
            one.typed, changes[one.key] = texts, one.as_value(texts)
            if not any(texts) and not one.may_be_blank:
                changes[one.key] = REMOVED
    return changes


def mark_errors(fields: Iterable[Field], problems: Iterable[Problem]) -> None:
    """Put each problem beside the field that it is about."""
    by_key = {one.key: one for one in fields}
    for problem in problems:
        keys = (problem.key[:length] for length in range(len(problem.key), 0, -1))
        if found := next((by_key[key] for key in keys if key in by_key), None):
            found.error = found.error or sentence(problem.cause or problem.message)


def sentence(text: str) -> str:
    """An error's words, as they stand alone."""
    return f"{text[:1].upper()}{text[1:]}{'' if text.endswith(('?', '.')) else '.'}"
