"""What else was submitted: the sheets and the files that the campaign does not name."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from optocheck.campaign.loading import Campaign, Input, OtherTable, SheetText
from optocheck.campaign.names import ENDINGS, OWN_NAMES, campaigns_in, is_campaign_file
from optocheck.errors import InputError, refusal
from optocheck.reading.archives import is_archive
from optocheck.reading.files import as_text, composed, inside, lies_in, listing, shown_name
from optocheck.reading.tables.model import TableOptions
from optocheck.reading.tables.prose import MOST_LINES, prose_in
from optocheck.reading.tables.survey import TABLE_SUFFIXES, Sighting, survey

MOST_FILES = 5_000
_LITTER = (
    "._", ".~", "~$", "__MACOSX", ".DS_Store", ".Trash", ".git", ".hg", ".svn", ".venv", ".ipynb_checkpoints",
    ".optocheck",
)  # fmt: skip
"""How the names start that systems and tools leave behind. Any other hidden file may hold shots."""


def with_other_tables(campaign: Campaign) -> Campaign:
    """The campaign with the other tables of its submission, whose files join its inputs."""
    if campaign.searched is not None:
        return campaign
    searched = owns_its_folder(campaign)
    read = _sheets_read(campaign)
    paths = [inside(campaign.folder, name) for name, sheets in read.items() if sheets]
    unread = list[str]()
    outside, is_alone = _rest_of_its_archive(campaign) if searched else ([], False)
    unread += [] if is_alone else map(_as_recorded, outside)
    for name in (*_names_in(campaign.folder), *(outside if is_alone else ())) if searched else ():
        if _as_recorded(name) in read:
            continue
        if _is_ours(campaign.folder / name):
            unread.append(_as_recorded(name))
        else:
            paths.append(campaign.folder / name)
    ways = _ways_to_read(campaign) if paths else []
    others, inputs, texts = list[OtherTable](), list(campaign.inputs), list[SheetText]()
    for path in paths:
        name = _relative(path, campaign)
        sightings, sha256 = _survey_inside(path, name, ways, read.get(name, ()), campaign.folder)
        tables = [*read.get(name, ()), *(one.sheet for one in sightings)]
        own = [*(line for one in sightings for line in one.words), *(prose_in(path, tables) if sha256 else ())]
        if len(own) > (room := MOST_LINES - len(texts)):
            sightings = _with_unread_text(sightings)
        others += [OtherTable(name, sighting, name not in read) for sighting in sightings]
        texts += [SheetText(name, *line) for line in own[:room]]
        if (sightings or own) and sha256 and name not in read:
            inputs.append(Input(name, sha256))
        elif not sightings and name not in read:
            unread.append(name)
    return replace(
        campaign, inputs=inputs, other_tables=others, searched=searched, unread_files=unread, sheet_texts=texts
    )


def _rest_of_its_archive(campaign: Campaign) -> tuple[list[str], bool]:
    """The files of its ZIP file that lie in no campaign's folder, and whether it is the only campaign there."""
    if not campaign.unpacked or (top := campaign.unpacked.folder) == campaign.folder:
        return [], False
    files = list(files_of(top))
    outside = [os.path.relpath(path, campaign.folder) for path in files if not is_campaign_file(path.name)]
    return outside, len(files) == len(outside) + 1


def _with_unread_text(sightings: Sequence[Sighting]) -> list[Sighting]:
    """What is not read to its end may hold anything, and so needs a reason."""
    if any(one.content != "figures" for one in sightings):
        return list(sightings)
    problem = f"the submission's other files pass the limit of {MOST_LINES:,} lines of text, and the rest is not read"
    return [replace(one, content="unknown", problem=problem) for one in sightings or [Sighting(None, "unknown")]]


def _survey_inside(
    path: Path, name: str, ways: Sequence[TableOptions], read: Sequence[str | None], folder: Path
) -> tuple[list[Sighting], str | None]:
    if not path.is_symlink() or lies_in(path, folder):
        return survey(path, name, ways, read)
    if path.suffix.lower() not in TABLE_SUFFIXES:
        return [], None
    return [Sighting(None, "unknown", problem="it is a link that leads outside the folder")], None


def _relative(path: Path, campaign: Campaign) -> str:
    return _as_recorded(str(path.relative_to(campaign.folder)))


def _as_recorded(relative: str) -> str:
    return composed(as_text(os.path.normpath(relative).replace(os.sep, "/")))


def _sheets_read(campaign: Campaign) -> Mapping[str, Sequence[str | None]]:
    """For each file that is read, its sheets that are; none if it has no others."""
    read: dict[str, list[str | None]] = {composed(file.path): [] for file in campaign.inputs[:1]}
    for table in campaign.tables.values():
        sheets = read.setdefault(_as_recorded(table.reading.path), [])
        if table.sheets > 1:
            sheets.append(table.sheet)
    return read


def _ways_to_read(campaign: Campaign) -> list[TableOptions]:
    own = [getattr(campaign.entries, section).options() for section in campaign.tables]
    return [*own, TableOptions()]


def owns_its_folder(campaign: Campaign) -> bool:
    """A campaign.yaml does, and so does a NAME.campaign.yaml with no other campaign beside it."""
    name = campaign.inputs[0].path.lower()
    if name in OWN_NAMES or not name.endswith(ENDINGS):
        return name in OWN_NAMES
    with os.scandir(campaign.folder) as entries:
        campaigns = (entry for entry in entries if is_campaign_file(entry.name))
        return next(campaigns, None) is None or next(campaigns, None) is None


def _is_ours(path: Path) -> bool:
    """Another campaign, packed or not, is judged by itself; and a set's examples are no evidence."""
    if is_archive(path) and not path.is_symlink():
        try:
            return bool(campaigns_in(path))
        except InputError:
            return False
    return is_campaign_file(path.name) or path.name.endswith(".cases.yaml")


def files_of(top: Path) -> Iterator[Path]:
    """The files of a folder and its subfolders; of one that has a campaign of its own, only that campaign."""
    return (top / name for name in _names_in(top))


def _names_in(top: Path) -> Iterator[str]:
    """The same, as paths from that folder."""
    count, pending = 0, [""]
    while pending:
        inner = pending.pop()
        try:
            subfolders, files = listing(f"{top}{os.sep}{inner}" if inner else str(top))
        except OSError as error:
            cure = "check its permissions"
            raise refusal(str(error.filename), f"cannot list the folder ({error.strerror}); {cure}") from None
        names = [file.name for file in files]
        if inner and any(map(is_campaign_file, names)):
            yield from (inner + name for name in names if is_campaign_file(name))
            continue
        subfolders = [name for name in subfolders if not name.startswith(_LITTER)]
        count += len(names) + len(subfolders)
        if count > MOST_FILES:
            message = f"the campaign's folder passes the limit of {MOST_FILES:,} files; give it a folder of its own"
            raise refusal(shown_name(top), message)
        yield from [inner + name for name in names if not name.startswith(_LITTER)]
        pending += [inner + name + os.sep for name in reversed(subfolders)]
