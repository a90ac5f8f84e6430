"""Loading a campaign with the tables that it names."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated, NamedTuple

from optocheck.about import About
from optocheck.campaign.consistency import inconsistencies, values_at
from optocheck.campaign.model import CampaignFile, TableSection
from optocheck.campaign.names import unpacked_campaign
from optocheck.campaign.procedures import PROCEDURES
from optocheck.errors import BadValueError, InputError, Problem
from optocheck.frozen import frozen
from optocheck.reading.archives import Unpacked
from optocheck.reading.files import Source, inside, name_for_record
from optocheck.reading.sections import build
from optocheck.reading.tables.inline import read_inline_grid
from optocheck.reading.tables.model import Table
from optocheck.reading.tables.parsing import parse_grid
from optocheck.reading.tables.reader import read_table
from optocheck.reading.tables.survey import Sighting
from optocheck.reading.tree import Tree
from optocheck.reading.yaml_reader import read_tree, read_yaml_source
from optocheck.steps import Steps, stepwise, unpaused_if


@frozen
class Input:
    path: Annotated[str, About("The file, from the campaign's folder.")]
    sha256: Annotated[str, About("The SHA-256 of its bytes.")]


@frozen
class OtherTable:
    """A table of the submission that the campaign does not name."""

    path: str
    sighting: Sighting
    apart: bool = True
    """Whether it stands in a file of which nothing is read."""


class SheetText(NamedTuple):
    """A row of a sheet, or a line of a file, that holds no table."""

    path: str
    sheet: str | None
    line: int
    text: str


@frozen
class Campaign:
    """A campaign file with the tables that it names, read and checked for consistency."""

    entries: CampaignFile
    tree: Tree
    folder: Path
    inputs: list[Input]
    """The campaign file first, then its tables."""
    tables: Mapping[str, Table]
    """By the section that names them."""
    held: Mapping[str, float]
    """The `at` values of further stimuli."""
    device_at: Mapping[str, float]
    """The device's own values of them."""
    other_tables: Sequence[OtherTable] = ()
    searched: bool | None = None
    """Whether its folder was searched for other tables; None until a rule set asks for them."""
    unpacked: Unpacked | None = None
    """Keeps its folder there, if it came in a ZIP file."""
    unread_files: Sequence[str] = ()
    """The files of its folder in which no shots were found, and other campaigns. They are no part of the record."""
    sheet_texts: Sequence[SheetText] = ()

    @property
    def id(self) -> str:
        return self.entries.id

    @property
    def title(self) -> str | None:
        return self.entries.title

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256("".join(f"{file.sha256}\n" for file in self.inputs).encode()).hexdigest()

    @property
    def files(self) -> list[Path]:
        return [self.unpacked.archive] if self.unpacked else [self.folder / file.path for file in self.inputs]

    @property
    def notices(self) -> list[Problem]:
        return [*self.tree.notices, *(notice for table in self.tables.values() for notice in table.notices)]

    def location(self, *key: str | int) -> str:
        """As a record gives it: from the campaign's folder."""
        return f"{self.inputs[0].path}:{self.tree.position(key)[0]}"


@stepwise
def read_campaign(path: Path, recorded_as: str | None = None) -> Steps[Campaign]:
    """Read a campaign from its file, or from the ZIP file that holds it."""
    path, unpacked = unpacked_campaign(path)
    source = read_yaml_source(path)
    own = Input(recorded_as or name_for_record(path), source.sha256)
    campaign = yield from unpaused_if(source.is_large, _campaign_in(source, own))
    return replace(campaign, unpacked=unpacked) if unpacked else campaign


def _campaign_in(source: Source, own: Input) -> Steps[Campaign]:
    yield
    return (yield from campaign_from.steps(read_tree(source), source.path.parent, own))


@stepwise
def campaign_from(tree: Tree, folder: Path, own: Input) -> Steps[Campaign]:
    yield
    entries = build(CampaignFile, tree)
    yield
    inputs, tables = [own], {}
    problems: list[Problem] = []
    for name in PROCEDURES:
        section: TableSection | None = getattr(entries, name)
        if section is None or not section.data:
            continue
        try:
            if isinstance(section.data, str):
                path = inside(folder, section.data)
                # As it is written, so that the record is the same wherever the folder was unpacked.
                recorded_as = Path(section.data.replace("\\", "/")).as_posix()
                tables[name], sha256 = yield from read_table.steps(path, section.options(), recorded_as)
                inputs.append(Input(recorded_as, sha256))
            else:
                grid = read_inline_grid(tree, (name, "data"), section.data, section.options(), entries.ignore)
                tables[name] = parse_grid(grid, section.options(), own.path)
        except BadValueError as error:
            problems.append(tree.problem((name, "data"), str(error)))
        except InputError as error:
            problems += error.problems
    if problems := problems + list(inconsistencies(entries, tables, tree)):
        raise InputError(problems)
    held, device_at = (values_at(entries, name, tables.get("ignition"), tree) for name in ("ignition", "device"))
    return Campaign(entries, tree, folder, inputs, tables, held, device_at)
