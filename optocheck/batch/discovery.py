"""The campaign files that files and folders on a command line stand for."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import field
from pathlib import Path

from optocheck.campaign.model import CampaignFile
from optocheck.campaign.names import CURE, OWN_NAMES, campaigns_in, is_campaign_file, unpacked_campaign
from optocheck.errors import InputError, Place, Problem, refusal
from optocheck.frozen import mutable
from optocheck.reading.archives import is_archive
from optocheck.reading.files import UNPACKED, lies_in, listing
from optocheck.reading.sections import build
from optocheck.reading.yaml_reader import read_tree, read_yaml_source

_CURE = f"{CURE}, or name the file itself"


@mutable
class Found:
    campaigns: list[str] = field(default_factory=list)
    """Sorted by path, each once."""
    problems: list[Problem] = field(default_factory=list)
    """Folders that cannot be read, or that hold no campaign."""
    notices: list[Problem] = field(default_factory=list)


def find_campaigns(paths: Sequence[Path]) -> Found:
    """Find the campaigns that these files, folders and ZIP files hold."""
    found, unique = Found(), dict[str, str]()
    for path in paths:
        files = list(_walk(path, found)) if path.is_dir() else _named(path)
        if not files:
            message = f"no campaign is in this folder; {_CURE}"
            found.problems.append(Problem(Place(str(path)), message))
        for file in files:
            unique.setdefault(os.path.abspath(file), file.replace(os.sep, "/"))  # noqa: PTH100 - links stay apart
    found.campaigns = sorted(unique.values())
    return found


def one_campaign(path: Path) -> Path:
    """The only campaign of a file, folder or ZIP file. A packed copy beside it does not count."""
    found = find_campaigns([path])
    found.campaigns = [one for one in found.campaigns if not is_archive(Path(one))] or found.campaigns
    if found.problems:
        raise InputError(found.problems)
    if len(found.campaigns) > 1:
        raise refusal(str(path), f"this holds {len(found.campaigns)} campaigns; name one, as {found.campaigns[0]}")
    return Path(found.campaigns[0])


def stated_id(path: str) -> str | None:
    """A campaign's id without reading its tables; None if the file cannot be read."""
    try:
        file, _kept = unpacked_campaign(Path(path))
        return build(CampaignFile, read_tree(read_yaml_source(file))).id
    except InputError:
        return None


def _named(path: Path) -> list[str]:
    """A ZIP file of several campaigns stands for each. Any other fault of it shows when it is checked."""
    try:
        inner = campaigns_in(path) if is_archive(path) else []
    except InputError:
        inner = []
    return [str(path / name) for name in inner] if len(inner) > 1 else [str(path)]


def _packed(file: Path, is_attachment: bool, found: Found) -> list[str]:
    """The campaigns of a ZIP file in a folder. An attachment that holds none is its submission's affair."""
    try:
        if campaigns_in(file):
            return _named(file)
    except InputError:
        return [] if is_attachment else [str(file)]
    if not is_attachment:
        found.notices.append(Problem(Place(str(file)), f"this holds no campaign, and was not checked; {CURE}"))
    return []


def _walk(top: Path, found: Found) -> Iterator[str]:
    pending = [("" if top == Path() else str(top), False)]
    while pending:
        folder, in_submission = pending.pop()
        try:
            subfolders, files = listing(folder or ".")
        except OSError as error:
            message = f"cannot list the folder ({error.strerror}); check its permissions"
            found.problems.append(Problem(Place(error.filename), message))
            continue
        in_submission = in_submission or any(file.name.lower() in OWN_NAMES for file in files)
        for file in files:
            yield from _campaigns_of(os.path.join(folder, file.name), file, top, in_submission, found)  # noqa: PTH118
        wanted = (name for name in reversed(subfolders) if name != "__MACOSX" and not name.startswith(UNPACKED))
        pending += [(os.path.join(folder, name), in_submission) for name in wanted]  # noqa: PTH118 - Path is slow


def _campaigns_of(path: str, file: os.DirEntry[str], top: Path, in_submission: bool, found: Found) -> list[str]:
    name = file.name.lower()
    is_packed = name.endswith(".zip") and not name.startswith("._")
    if not is_packed and not is_campaign_file(name):
        if name.removesuffix(".txt").endswith((".yaml", ".yml")) and _looks_like_campaign(Path(path)):
            found.notices.append(Problem(Place(path), f"this was not checked; if it is a campaign, {_CURE}"))
        return []
    if file.is_symlink() and not lies_in(Path(path), top):
        message = "this is a link that leads outside the folder; put the file itself here"
        found.problems.append(Problem(Place(path), message))
        return []
    return _packed(Path(path), in_submission, found) if is_packed else [path]


def _looks_like_campaign(path: Path) -> bool:
    """An id, but no status as a rule set has."""
    try:
        keys = re.findall(rb"(?m)^(id|status):", read_yaml_source(path).data.replace(b"\0", b""))
    except InputError:
        return False
    return set(keys) == {b"id"}
