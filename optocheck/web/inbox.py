"""Checking a folder's submissions in the background, so that the first rows show at once."""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import field
from datetime import date
from pathlib import Path

from optocheck.assessment.assessing import Assessment, conclude, examine, with_current_verdict
from optocheck.assessment.waivers import read_waivers
from optocheck.batch.discovery import find_campaigns
from optocheck.batch.twins import Mark, TwinFinder, marks_of
from optocheck.campaign.loading import read_campaign
from optocheck.errors import InputError, crash_in_words
from optocheck.frozen import mutable
from optocheck.reading.archives import is_archive
from optocheck.report.batch import Entry, entry_for, twin_remarks
from optocheck.ruleset.library import Library
from optocheck.web.workspace import Workspace, inside, waivers_file

_LONGEST_PAUSE = 0.5
_MOST_STAMPED = 200
_Stamp = list[tuple[str, int, int]]


def reviewed(
    path: str, rules: str | None, library: Library, waivers_folder: Path, issued: date | None = None
) -> Assessment:
    """Check a submission as `optocheck check` does, with the assessor's waivers if it has any."""
    file = waivers_file(waivers_folder, path)
    waivers = read_waivers(inside(str(file))) if file.exists() else None
    examination = examine(read_campaign(Path(path)), library.load_named(rules) if rules else None, library=library)
    return with_current_verdict(conclude(examination, waivers, issued), waivers)


@mutable
class Pass:
    """One run through the folder, by one rule set or by each campaign's own."""

    rules: str | None
    total: int | None = None
    entries: list[Entry] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    done: threading.Event = field(default_factory=threading.Event)
    abandoned: bool = False


class Inbox:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self._passes: dict[str | None, Pass] = {}
        self._known: dict[tuple[str, str | None], tuple[_Stamp, Entry, list[Mark]]] = {}
        self._lock, self._requests = threading.Lock(), 0

    @contextmanager
    def giving_way(self) -> Iterator[None]:
        """The checks wait while a page is being made, since Python runs one thread at a time."""
        with self._lock:
            self._requests += 1
        try:
            yield
        finally:
            with self._lock:
                self._requests -= 1

    def current(self, rules: str | None, afresh: bool) -> Pass:
        """The pass for this rule set. `afresh` starts a new one, which skips whatever has not changed."""
        with self._lock:
            if afresh or rules not in self._passes:
                if rules in self._passes:
                    self._passes[rules].abandoned = True
                self._passes[rules] = Pass(rules)
                threading.Thread(target=self._run, args=(self._passes[rules],), daemon=True).start()
            return self._passes[rules]

    def _run(self, run: Pass) -> None:
        try:
            self._check_all(run)
        except (InputError, OSError) as error:
            run.remarks.append(str(error))
        finally:
            run.done.set()

    def _check_all(self, run: Pass) -> None:
        found, library, twins = find_campaigns([Path()]), self.workspace.library(), TwinFinder()
        faults = [one for one in found.problems if one.place.file != "."]
        run.total = len(found.campaigns) + len(faults)
        run.remarks += map(str, found.notices[:20])
        run.entries += [Entry(problem.place.file, "error", problem.message) for problem in faults]
        waivers = self.workspace.own_folder("waivers")
        of_rules = [stamp for folder in self.workspace.rules_dirs for stamp in _stamps(folder)]
        for path in found.campaigns:
            if run.abandoned:
                return
            stamp = [*of_rules, *_stamps(_submission(Path(path))), *_stamps(waivers_file(waivers, path))]
            known = self._known.get((path, run.rules))
            if known is None or known[0] != stamp:
                self._pause()
                known = self._known[path, run.rules] = (stamp, *_checked(path, run.rules, library, waivers))
            run.entries.append(known[1])
            twins.add(path, known[2])
        run.remarks += twin_remarks(twins.twins())

    def _pause(self) -> None:
        until = time.monotonic() + _LONGEST_PAUSE
        while self._requests and time.monotonic() < until:
            time.sleep(0.005)


def _checked(path: str, rules: str | None, library: Library, waivers: Path) -> tuple[Entry, list[Mark]]:
    try:
        assessment = reviewed(path, rules, library, waivers)
    except InputError as error:
        return Entry(path, "error", error.first), []
    except Exception as error:  # noqa: BLE001 - one campaign must not stop or hide the rest
        return Entry(path, "error", crash_in_words(error)), []
    return entry_for(path, assessment, (), by_title=True), marks_of(assessment.campaign)


def _submission(path: Path) -> Path:
    return next((one for one in (path, *path.parents) if is_archive(one)), path.parent)


def _stamps(path: Path) -> _Stamp:
    """The size and time of a file, or of each file under a folder. A crowded folder counts as always changed."""
    files = [str(path)]
    for folder, subfolders, names in os.walk(path):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        files += (os.path.join(folder, name) for name in names)  # noqa: PTH118 - far quicker
        if len(files) > _MOST_STAMPED:
            return [("", time.monotonic_ns(), 0)]
    stamps = []
    for file in files:
        try:
            status = os.stat(file)  # noqa: PTH116
        except OSError:
            continue
        stamps.append((file, status.st_ctime_ns + status.st_mtime_ns, status.st_size))
    return stamps
