"""Opening input files: regular ones, of a bounded size, inside the folder that they belong to."""

import hashlib
import io
import os
import stat
import unicodedata
from contextlib import suppress
from operator import attrgetter
from pathlib import Path, PureWindowsPath

from optocheck.errors import BadValueError, InputError, quoted, refusal, suggestion
from optocheck.frozen import frozen

MEGABYTE = 1_000_000
_LARGE = 20_000
UNPACKED = "optocheck-unpacked-"
"""How the name of a folder starts that holds an unpacked ZIP file."""


@frozen
class Source:
    path: Path
    data: bytes

    @property
    def name(self) -> str:
        return shown_name(self.path)

    @property
    def is_large(self) -> bool:
        """Whether it is too large for a batch to read many like it side by side."""
        return len(self.data) > _LARGE

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def shown_name(path: Path) -> str:
    """The path as its user knows it: that of an unpacked file leads into its ZIP file."""
    text = str(path)
    if UNPACKED not in text:
        return text
    start = next((index for index, part in enumerate(path.parts) if part.startswith(UNPACKED)), -1)
    return str(Path(*path.parts[start + 1 :]))


def _unreadable(path: Path, error: OSError) -> InputError:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return refusal(shown_name(path), f"there is no such file; {_cure_for_lost(path)}")
    cure = "close it elsewhere, or check its permissions"
    return refusal(shown_name(path), f"cannot read the file ({error.strerror}); {cure}")


def check_regular(path: Path, most_bytes: int) -> None:
    """Refuse anything but a regular file within the limit: opening a pipe or a device could wait for ever."""
    try:
        status = path.stat()
    except OSError as error:
        raise _unreadable(path, error) from None
    if not stat.S_ISREG(status.st_mode):
        what = "a folder" if stat.S_ISDIR(status.st_mode) else "not a regular file"
        raise refusal(shown_name(path), f"this is {what}; name a file")
    if status.st_size > most_bytes:
        limit = f"the limit of {most_bytes // MEGABYTE} MB"
        raise refusal(shown_name(path), f"the file is larger than {limit}; remove what is not data")


def read_source(path: Path, most_bytes: int) -> Source:
    """Read a regular file of at most this size."""
    check_regular(path, most_bytes)
    try:
        with io.FileIO(path) as file:
            return Source(path, file.readall())
    except OSError as error:
        raise _unreadable(path, error) from None


def listing(folder: str) -> tuple[list[str], list[os.DirEntry[str]]]:
    """The names of a folder's subfolders, and its files, both sorted. A link to a folder is neither."""
    subfolders, files = [], []
    with os.scandir(folder) as entries:
        for entry in sorted(entries, key=attrgetter("name")):
            if entry.is_dir(follow_symlinks=False):
                subfolders.append(entry.name)
            elif not (entry.is_symlink() and os.path.isdir(entry.path)):  # noqa: PTH112 - never raises
                files.append(entry)
    return subfolders, files


def _cure_for_lost(path: Path) -> str:
    try:
        cure = suggestion(path.name, sorted(entry.name for entry in path.parent.iterdir())[:500])
    except OSError:
        cure = ""
    return cure if cure.startswith("did you") else "check the name and the folder"


def as_text(name: str) -> str:
    """A file's name need not be valid text, but a record must be."""
    return name.encode(errors="replace").decode()


def name_for_record(path: Path) -> str:
    return as_text(path.name)


def lies_in(path: Path, folder: Path) -> bool:
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


def composed(name: str) -> str:
    """A name with its accents joined to their letters; a Mac stores them apart."""
    return unicodedata.normalize("NFC", name)


def _as_stored(folder: Path, parts: tuple[str, ...]) -> Path:
    """The path with each name spelt as the disk has it."""
    for part in parts:
        if not os.path.lexists(folder / part):
            with suppress(OSError):
                part = next((one.name for one in folder.iterdir() if composed(one.name) == composed(part)), part)
        folder /= part
    return folder


def inside(folder: Path, written: str, owner: str = "campaign") -> Path:
    """The file that a document names, which must lie in `folder` once links are followed."""
    outside = BadValueError(
        f"{quoted(written)} lies outside the {owner}'s folder; copy the file into that folder, and name it from there"
    )
    if "\0" in written or PureWindowsPath(written).anchor:
        raise outside
    path = folder / written.replace("\\", "/")
    if not written.isascii():
        path = _as_stored(folder, path.relative_to(folder).parts)
    plainly_inside = written == path.name != ".." and not os.path.islink(path)  # noqa: PTH114 - never raises
    if not plainly_inside and not lies_in(path, folder):
        raise outside
    if not os.path.lexists(path):
        raise BadValueError(f"there is no file {quoted(written)} in the {owner}'s folder; {_cure_for_lost(path)}")
    return path
