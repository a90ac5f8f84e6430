"""What an expression is known to be before it runs."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any

from optocheck.frozen import frozen
from optocheck.units import NUMBER, kind_in_words

Scope = dict[str, Any]
Run = Callable[[Scope], Any]


@frozen
class Type:
    """What sort of value a term gives."""

    form: str
    """number, text, condition, date, list, section or table."""
    kind: str | None = None
    """A number's kind; None where it depends on the campaign."""
    choices: tuple[str, ...] = ()
    item: "Type | None" = None
    model: Any = None
    """A section's class, or its entries by name; for a table, the tables that it may be."""

    def __str__(self) -> str:
        if self.form == "number":
            return kind_in_words(self.kind) if self.kind else "a quantity"
        return "text" if self.form == "text" else f"a {self.form}"


PLAIN = Type("number", NUMBER)
ANY_NUMBER = Type("number")
TEXT = Type("text")
CONDITION = Type("condition")
DATE = Type("date")


def list_of(item: Type) -> Type:
    """The type of a list of such items."""
    return Type("list", item=item)


@frozen
class Term:
    """A compiled expression."""

    run: Run
    type: Type
    path: str | None = None
    """Its name in messages, if it is a fact or an entry."""
    stated: bool = False
    """Whether it is a part of the campaign file, rather than computed."""
    constant: Any = None
    size: int = 1
    label: str | None = None
    """What readers call it, if it is a fact or an entry."""
    key: str | None = None
    """Where the scope holds its value, if it is a bare name. None stands there for an absent one."""
    is_present: Run | None = None
    """A quicker test of whether it has a value than running it."""
    all_of: Sequence["Term"] = ()
    """The conditions that it joins with `and`, so that an outer `and` can run them itself."""
    length_of: "Term | None" = None
    """The list that it counts, so that a comparison can do that itself."""

    def run_by(self, run: Run) -> "Term":
        """The same term with another function, which no shortcut may pass by."""
        return Term(run, self.type, self.path, self.stated, self.constant, self.size, self.label)


def variable(key: str, known_as: Type, name: str | None = None) -> Term:
    """A term for what the scope holds under a key, and is never absent."""
    return Term(itemgetter(key), known_as, name, key=key)


def constant(value: Any, known_as: Type) -> Term:
    """A term whose value is known at load."""
    return Term(lambda _: value, known_as, constant=value)
