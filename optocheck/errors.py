"""Errors in what users give us: each has a place, a cause and a cure."""

import os
from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

from optocheck.frozen import frozen

MOST_PROBLEMS = 20
ProblemCode = Literal["file", "entry", "missing_entry", "unknown_entry", "unknown_name", "header", "row", "cell"]
"""What is at fault: a whole file or option, an entry of a YAML file, a name in an expression, or a part of a table."""


@frozen
class Place:
    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@frozen
class Problem:
    """One fault in the input. `message` words it; the other fields say what it is about."""

    place: Place
    message: str
    code: ProblemCode = "file"
    key: tuple[str | int, ...] = ()
    """In a YAML file, the path to the entry."""
    name: str | None = None
    """The name that is not known."""
    cause: str | None = None
    """The message without its lead, for where the place is already shown."""

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class InputError(Exception):
    """Input that cannot be used. `problems` holds each fault with its place."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.place.file, p.place.line or 0)))
        super().__init__(self.problems)

    @property
    def first(self) -> str:
        """The first problem, as a line."""
        return str(self.problems[0]) if self.problems else ""

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_PROBLEMS]]
        if len(self.problems) > MOST_PROBLEMS:
            lines.append(f"{self.problems[MOST_PROBLEMS].place.file}: there are more errors; mend these first")
        return "\n".join(lines)


class BadValueError(ValueError):
    """A fault whose place only the caller knows. `key` leads to it from the section at hand."""

    def __init__(self, message: str, *key: str | int) -> None:
        super().__init__(message)
        self.key = key


class UnknownNameError(BadValueError):
    """An expression uses a name that nothing defines."""

    def __init__(self, name: str, message: str) -> None:
        super().__init__(message)
        self.name = name


def described(problem: Problem, error: BadValueError) -> Problem:
    """The problem, with what its error knows of its cause."""
    if isinstance(error, UnknownNameError):
        return replace(problem, code="unknown_name", name=error.name)
    return problem


def refusal(place: Place | str, message: str) -> InputError:
    return InputError([Problem(place if isinstance(place, Place) else Place(place), message)])


def quoted(value: object, longest: int = 60) -> str:
    """A user's text inside a message: on one line, and short."""
    text = " ".join(str(value)[: longest * 4].split())
    return f'"{text}"' if len(text) <= longest else f'"{text[:longest]}…"'


def listed(words: Iterable[str], last: str = "and") -> str:
    *first, final = list(words) or [""]
    return f"{', '.join(first)} {last} {final}" if first else final


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    close = get_close_matches(word[:80].casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[close[0]] if close else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """The cure for a misspelt name: the nearest right one, else the choice."""
    names = list(known)
    if close := nearest(word, names):
        return f"did you mean {quoted(close)}?"
    if not names:
        return "there is none to choose from here"
    return "use one of " + ", ".join(names[:40]) + (", …" if len(names) > 40 else "")


def crash_in_words(error: BaseException) -> str:
    """For an error that is ours, not the user's."""
    trace = error.__traceback__
    while trace and trace.tb_next:
        trace = trace.tb_next
    where = f" in {trace.tb_frame.f_code.co_name}, line {trace.tb_lineno}" if trace else ""
    cause = f"{type(error).__name__}{where}: {quoted(error, 200)}"
    words = f"optocheck failed with a bug ({cause}), so there is no result; please report it with these files"
    if not os.environ.get("OPTOCHECK_DEBUG"):
        return words
    import traceback

    return "".join([words, "\n", *traceback.format_exception(error)])


def plural(count: int, noun: str) -> str:
    """A count with its noun, as in 1 shot and 2 stimuli."""
    many = {"stimulus": "stimuli", "series": "series", "entry": "entries"}.get(noun, f"{noun}s")
    return f"{count:,} {noun if count == 1 else many}"
