"""The entries of a section of facts, as an expression sees them: read from the models' annotations."""

import dataclasses
import types
from datetime import date
from functools import cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from optocheck.about import About
from optocheck.errors import UnknownNameError, quoted, suggestion
from optocheck.frozen import frozen
from optocheck.reading.fields import Parsed
from optocheck.ruleset.expressions.absent import Absent, absent
from optocheck.ruleset.expressions.types import CONDITION, DATE, PLAIN, TEXT, Scope, Term, Type, list_of
from optocheck.units import Quantity

_PLAINLY_NAMED = ("device", "state", "source", "atmosphere", "target", "rig")
"""The sections whose keys are good names as they are."""
_SIMPLE = {bool: CONDITION, int: PLAIN, float: PLAIN, date: DATE}


@frozen
class Entry:
    """One name that an expression can use: its type and its description."""

    type: Type
    about: About


def entries_of(model: Any) -> dict[str, Entry]:
    """A model's entries by name, without those that no expression could use, such as a table's options."""
    return model if isinstance(model, dict) else _entries_of(model)


@cache
def _entries_of(model: type) -> dict[str, Entry]:
    entries = {}
    for base in reversed(model.__mro__):
        annotations = {} if base is BaseModel else getattr(base, "__annotations__", {})
        for name, annotation in annotations.items():
            about = next((note for note in get_args(annotation) if isinstance(note, About)), None)
            if about and (known := _type_of(annotation, about.kind)):
                entries[name] = Entry(known, about)
    return entries


def _type_of(annotation: Any, kind: str | None, choices: tuple[str, ...] = ()) -> Type | None:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        for note in arguments[1:]:
            if isinstance(note, Parsed):
                kind, choices = note.kind or kind, tuple(dict.fromkeys(map(str, note.schema.get("enum", ()))))
        return _type_of(arguments[0], kind, choices)
    if origin in (Union, types.UnionType):
        return _type_of(arguments[0], kind)
    if origin in (list, tuple):
        item = _type_of(arguments[0], kind)
        return list_of(item) if item else None
    if origin is Literal or annotation is str:
        return dataclasses.replace(TEXT, choices=arguments or choices)
    if annotation is Quantity:
        return Type("number", kind)
    if origin is not None:
        return None
    if isinstance(annotation, type) and (dataclasses.is_dataclass(annotation) or issubclass(annotation, BaseModel)):
        return Type("section", model=annotation)
    return _SIMPLE.get(annotation)


def named(name: str, entry: Entry) -> Term:
    """A value that the scope holds under this name."""
    gap = absent(name, entry.about.absent, entry.about.label)

    def run(scope: Scope) -> Any:
        value = scope[name]
        return gap if value is None else value

    def is_present(scope: Scope) -> bool:
        return scope[name] is not None

    stated = not entry.about.absent
    return Term(run, entry.type, name, stated, label=entry.about.label, key=name, is_present=is_present)


def attribute(section: Term, name: str) -> Term:
    """The term for one entry of a section, as in `device.power`."""
    entries = entries_of(section.type.model)
    owner = section.path or "this section"
    if name not in entries:
        raise UnknownNameError(name, f"{owner} has no {quoted(name)}; {suggestion(name, entries)}")
    entry, inner = entries[name], section.run
    path = f"{section.path}.{name}" if section.path else name
    label = entry.about.label
    if owner in _PLAINLY_NAMED and not entry.about.called:
        label = f"the {'device' if owner == 'state' else owner}'s {name.replace('_', ' ')}"
    gap = absent(path, entry.about.absent, label)
    # Of a section that the campaign lacks, the user needs to know the entry to add.
    names_entry = section.stated and not entry.about.absent

    def run(scope: Scope) -> Any:
        holder = inner(scope)
        if type(holder) is Absent:
            return gap if names_entry else holder
        value = getattr(holder, name)
        return gap if value is None else value

    def run_on_name(scope: Scope) -> Any:
        """The same in one call, since most paths have two parts."""
        if (holder := scope[key]) is None:
            return run(scope)
        value = getattr(holder, name)
        return gap if value is None else value

    def is_present(scope: Scope) -> bool:
        return (holder := scope[key]) is not None and getattr(holder, name) is not None

    if not (key := section.key or ""):
        return Term(run, entry.type, path, names_entry, label=label)
    return Term(run_on_name, entry.type, path, names_entry, label=label, is_present=is_present)
