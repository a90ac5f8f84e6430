"""Finding a rule set's file by its name."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from optocheck.errors import BadValueError, quoted, suggestion
from optocheck.frozen import frozen
from optocheck.resources import RULES

DEFAULT_SET = "optical-ignition"
CASES_SUFFIX = ".cases.yaml"
_PUBLISHED = re.compile(rb"^status: published\b", re.MULTILINE)
_PART = re.compile(rb"^part: yes\b", re.MULTILINE)


@frozen
class OwnSet:
    """A set in one of the user's own folders."""

    file: Path
    published: bool


OwnSets = Mapping[str, OwnSet]
"""By `id@version`."""


def _in_numeric_order(version: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), version)


@cache
def bundled_sets() -> dict[str, Path]:
    """The file of each bundled set by `id@version`, oldest first."""
    files = [file for file in RULES.glob("*/*.yaml") if not file.name.endswith(CASES_SUFFIX)]
    files.sort(key=lambda file: (file.parent.name, _in_numeric_order(file.stem)))
    return {f"{file.parent.name}@{file.stem}": file for file in files}


@cache
def bundled_parts() -> frozenset[str]:
    """The bundled sets that give no verdict, found without compiling any."""
    return frozenset(name for name, file in bundled_sets().items() if _PART.search(file.read_bytes()))


def looks_like_file(name: str) -> bool:
    """Whether text is a path, rather than the name of a set."""
    return name.lower().endswith((".yaml", ".yml")) or "/" in name or "\\" in name


@cache
def _editions(set_id: str, published: bool) -> list[str]:
    """The published editions of a bundled set, or its drafts, newest first."""
    files = [(name, file) for name, file in reversed(bundled_sets().items()) if file.parent.name == set_id]
    return [name for name, file in files if bool(_PUBLISHED.search(file.read_bytes())) == published]


def own_editions(set_id: str, own: OwnSets) -> list[str]:
    """The published editions of one of the user's sets, newest first."""
    names = [name for name, one in own.items() if one.published and name.partition("@")[0] == set_id]
    return sorted(names, key=_in_numeric_order, reverse=True)


def named_file(name: str, own: OwnSets, editions_back: int = 0) -> Path:
    """The file of a bundled set or one of the user's. A bare id is its newest published edition, never a draft."""
    files = {full_name: one.file for full_name, one in own.items()} | bundled_sets()
    if name in files:
        return files[name]
    if editions := _editions(name, published=True) or own_editions(name, own):
        return files[editions[min(editions_back, len(editions) - 1)]]
    if drafts := [other for other in own if other.startswith(f"{name}@")]:
        raise BadValueError(f"{quoted(name)} has only drafts; name one in full, as {drafts[-1]}")
    known = files if "@" in name else dict.fromkeys(other.partition("@")[0] for other in files)
    raise BadValueError(
        f"there is no {'' if own else 'bundled '}rule set {quoted(name)}; {suggestion(name, known)} "
        "(for a set of your own, give its folder with --rules-dir)"
    )


def successor_of(name: str) -> str | None:
    """The current edition of a superseded bundled set; for a draft, the current draft."""
    set_id = name.partition("@")[0]
    for editions in (_editions(set_id, published=True), _editions(set_id, published=False)):
        if name in editions[1:]:
            return editions[0]
    return None


def most_editions(own: OwnSets) -> int:
    """How many published editions the most revised set has."""
    ids = {name.partition("@")[0] for name in (*bundled_sets(), *own)}
    return max(len(_editions(set_id, published=True) or own_editions(set_id, own)) for set_id in ids)


def cases_file(rule_file: Path) -> Path:
    """Where a set's examples lie: beside its own file."""
    return rule_file.with_name(rule_file.stem + CASES_SUFFIX)
