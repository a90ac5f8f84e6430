"""A frozen dataclass that is quick to define and to make."""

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
    docstring, cls.__doc__ = cls.__doc__, "-"  # without one, `dataclass` writes its own from the signature, slowly
    made: Any = dataclass(slots=True, eq=False, repr=False)(cls)
    made.__doc__ = docstring
    shown = [one.name for one in fields(made) if one.repr]
    values = attrgetter("__class__", *(one.name for one in fields(made)))

    def equals(self: object, other: object) -> Any:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    def as_text(self: object) -> str:
        return f"{type(self).__qualname__}({', '.join(f'{name}={getattr(self, name)!r}' for name in shown)})"

    made.__eq__, made.__hash__, made.__repr__ = equals, lambda self: hash(values(self)), as_text
    result: type[T] = made
    return result
