"""The folder that is served: where things are kept in it, and reading and writing nothing outside it."""

import hashlib
import os
import re
import threading
from collections.abc import Sequence
from dataclasses import field
from itertools import count
from pathlib import Path, PureWindowsPath

from optocheck.campaign.names import is_campaign_file
from optocheck.errors import quoted, refusal
from optocheck.frozen import mutable
from optocheck.reading.archives import is_archive
from optocheck.reading.files import composed, lies_in
from optocheck.report.batch import report_name
from optocheck.report.writing import write_whole
from optocheck.ruleset.catalogue import bundled_parts, bundled_sets
from optocheck.ruleset.library import Library, open_library

PRIVATE = Path(".optocheck")
"""For the page's temporary files, and for tables that were replaced. It is no part of any submission."""
_UNFIT = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_DEVICE_NAMES = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")


class ChangedOnDiskError(Exception):
    """A file is no longer what the page showed."""


@mutable
class Workspace:
    """The current folder, with the rule sets, templates and authorities that the command was given."""

    rules_dirs: Sequence[Path] = ()
    template_dir: Path | None = None
    trust: Sequence[Path] = ()
    writing: threading.RLock = field(default_factory=threading.RLock)

    def library(self) -> Library:
        """The rule sets as their files are now."""
        return open_library(self.rules_dirs)

    def set_names(self) -> list[str]:
        """Every rule set that can be chosen by name."""
        return [*bundled_sets(), *self.library().own]

    def judging_set_names(self) -> list[str]:
        """Those that are offered to judge a campaign by."""
        return [name for name in self.set_names() if name not in bundled_parts()]

    def own_folder(self, name: str) -> Path:
        """Where the page keeps waivers, reports and the like: never inside a submission."""
        is_submission = any(is_campaign_file(entry.name) for entry in Path().iterdir())
        folder = PRIVATE / name if is_submission else Path(name)
        if folder.is_dir() and any(is_campaign_file(entry.name) for entry in folder.iterdir()):
            folder = PRIVATE / name
        return inside(str(folder))

    def letterhead(self) -> Path | None:
        """The folder of templates for a report that is issued."""
        own = self.own_folder("letterhead")
        return self.template_dir or (own if own.is_dir() else None)

    def save(self, path: Path, version: str, content: bytes) -> None:
        """Replace a file at once, unless it has changed since it had this version."""
        with self.writing:
            if version_of(path) != version:
                raise ChangedOnDiskError
            write_whole(inside(str(path)), content)


def inside(name: str) -> Path:
    """A path from a request. It must lie in the served folder, once links are followed."""
    path = Path(name)
    if (
        not name
        or "\0" in name
        or PureWindowsPath(name).anchor
        or ".." in PureWindowsPath(name).parts
        or not lies_in(path, Path())
    ):
        raise refusal(quoted(name), "this lies outside the folder that is served")
    return path


def campaign_path(name: str) -> Path:
    """The campaign or ZIP file that a request names."""
    path = inside(name)
    if not is_campaign_file(path.name) and not is_archive(path):
        raise refusal(name, "this is no campaign; choose one from the list")
    return path


def is_editable(path: Path) -> bool:
    """A campaign in a ZIP file is a submission, and is never changed."""
    return not any(map(is_archive, (path, *path.parents)))


def version_of(path: Path) -> str:
    """What tells whether a file has changed; empty for one that is not there."""
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""


def waivers_file(folder: Path, campaign: str) -> Path:
    """The file for one submission's waivers."""
    return folder / f"{report_name(campaign.removesuffix('/campaign.yaml'), campaign)}.yaml"


def safe_name(uploaded: str | None) -> str:
    """An uploaded file's own name, with nothing in it that could name another place."""
    name = _UNFIT.sub("_", composed(PureWindowsPath(uploaded or "").name)).strip(" .~$")
    stem, suffix = os.path.splitext(name)  # noqa: PTH122 - a name may be empty
    return f"{'_' if _DEVICE_NAMES.match(name) else ''}{stem[:60] or 'file'}{suffix[:10]}"


def name_from_text(text: str) -> str:
    """A file's name for an id or a name that was typed, in which a slash parts nothing."""
    return safe_name(_UNFIT.sub("-", text))


def unused(path: Path, is_folder: bool = False) -> Path:
    """The path, or the first like it that is not taken."""
    stem, suffix = (path.name, "") if is_folder else (path.stem, path.suffix)
    names = (path.with_name(f"{stem}-{number}{suffix}") if number > 1 else path for number in count(1))
    return next(name for name in names if not os.path.lexists(name))
