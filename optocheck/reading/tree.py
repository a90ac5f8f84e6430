"""A YAML document as maps, lists and raw text, with the position of every entry."""

from typing import Any

from optocheck.errors import Place, Problem
from optocheck.frozen import frozen

Key = tuple[str | int, ...]
Position = tuple[int, int]


class Map(dict[str, Any]):
    __slots__ = ("positions",)
    positions: dict[str, Position]


class Seq(list[Any]):
    __slots__ = ("positions",)
    positions: dict[int, Position]


@frozen
class Tree:
    name: str
    root: Any
    notices: tuple[Problem, ...] = ()

    def place(self, *key: str | int) -> Place:
        """Where the entry stands or, if it is absent, the nearest section above it."""
        return Place(self.name, *self.position(key))

    def position(self, key: Key) -> Position:
        """The same as a line and a column."""
        node, position = self.root, (1, 1)
        for step in key:
            if step not in getattr(node, "positions", ()):
                break
            node, position = node[step], node.positions[step]
        return position

    def problem(self, key: Key, message: str) -> Problem:
        return Problem(
            self.place(*key), f"{key_in_words(key)}: {message}" if key else message, "entry", key, cause=message
        )


def key_in_words(key: Key) -> str:
    return ".".join(step[:60] for step in key if isinstance(step, str))
