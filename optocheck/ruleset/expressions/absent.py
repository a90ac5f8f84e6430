"""The third truth value: evidence that is not there."""

from typing import Annotated

from optocheck.about import About
from optocheck.frozen import frozen


@frozen
class Gap:
    name: Annotated[str, About("The fact or entry that is absent.")]
    why: Annotated[str | None, About("Why; null for an entry that the campaign could simply give.")] = None
    label: Annotated[str | None, About("What readers call it.")] = None


@frozen
class Absent:
    """Stands for a value that is not known, and names what is lacking."""

    gaps: tuple[Gap, ...]

    def __bool__(self) -> bool:
        raise TypeError("an absent value is neither true nor false")


def absent(name: str, why: str | None = None, label: str | None = None) -> Absent:
    """An absent value with one gap."""
    return Absent((Gap(name, why, label),))


def gathered(*values: object) -> Absent | None:
    """The gaps of all the values that are absent, or None if none is."""
    if Absent not in map(type, values):
        return None
    found = [value for value in values if type(value) is Absent]
    if len(found) == 1:
        return found[0]
    return Absent(tuple(dict.fromkeys(gap for value in found for gap in value.gaps)))


def with_key(label: str | None, key: str) -> str:
    """A name as readers know it, with its key beside it."""
    if label is None:
        return key.replace("_", " ") if key.isidentifier() else key
    return label if label == f"the {key}" else f"{label} ({key})"
