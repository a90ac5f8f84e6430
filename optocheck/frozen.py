"""Dataclasses that are quick to define and to make."""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(field_specifiers=(field,), frozen_default=True)
def frozen(cls: type[T]) -> type[T]:
    """Like `dataclass(frozen=True, slots=True)`, but only mypy forbids assignment.

    That one compiles six methods for each class, and sets each field through a call. A check defines
    some 130 such classes.
    """
    return _quick_dataclass(cls, hashable=True)


@dataclass_transform(field_specifiers=(field,))
def mutable(cls: type[T]) -> type[T]:
    """Like `dataclass(slots=True)`."""
    return _quick_dataclass(cls, hashable=False)


def _quick_dataclass(cls: type[T], hashable: bool) -> type[T]:
    docstring, cls.__doc__ = cls.__doc__, "-"  # without one, `dataclass` writes its own from the signature, slowly
    made: Any = dataclass(slots=True, eq=False, repr=False)(cls)
    made.__doc__ = docstring
    shown = [one.name for one in fields(made) if one.repr]
    values = attrgetter("__class__", *(one.name for one in fields(made)))

    def equals(self: object, other: object) -> Any:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    def as_text(self: object) -> str:
        return f"{type(self).__qualname__}({', '.join(f'{name}={getattr(self, name)!r}' for name in shown)})"

    made.__eq__, made.__repr__ = equals, as_text
    made.__hash__ = (lambda self: hash(values(self))) if hashable else None
    result: type[T] = made
    return result
