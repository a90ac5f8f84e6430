"""Campaigns of one batch that share an id, or the shots of a table."""

from collections.abc import Iterable
from dataclasses import field
from typing import NamedTuple

from optocheck.campaign.loading import Campaign
from optocheck.frozen import frozen, mutable


class Mark(NamedTuple):
    """Something that should belong to one campaign alone."""

    key: str
    table: str | None
    """The file that holds the shots; None for an id."""


@frozen
class Twins:
    id: str | None
    """The id that they share; None if they share shots."""
    members: list[tuple[str, str | None]]
    """Each campaign's path, and its table."""


def marks_of(campaign: Campaign) -> list[Mark]:
    tables = [table for table in campaign.tables.values() if table.lines]
    return [Mark(campaign.id, None), *(Mark(table.digest()[:32], table.reading.path) for table in tables)]


@mutable
class TwinFinder:
    seen: dict[tuple[str, bool], list[tuple[str, str | None]]] = field(default_factory=dict)

    def add(self, path: str, marks: Iterable[Mark]) -> None:
        for key, table in marks:
            self.seen.setdefault((key, table is None), []).append((path, table))

    def twins(self) -> list[Twins]:
        shared = ((key, members) for key, members in self.seen.items() if len({path for path, _ in members}) > 1)
        return [Twins(key if is_id else None, members) for (key, is_id), members in shared]
