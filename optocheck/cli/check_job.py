"""Checking some campaigns of a batch. This may run in another process, so it prints and writes nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import field
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from optocheck.assessment.assessing import (
    Assessment,
    Examination,
    conclude,
    examine,
    judged_together,
    with_current_verdict,
)
from optocheck.assessment.findings import has_shortfall
from optocheck.assessment.waivers import Waivers
from optocheck.batch.pool import PROCESS_DIED
from optocheck.batch.twins import Mark, marks_of
from optocheck.campaign.loading import Campaign, read_campaign
from optocheck.cli import exits
from optocheck.errors import InputError, Problem, crash_in_words
from optocheck.frozen import frozen
from optocheck.report.batch import Entry, entry_for, report_name
from optocheck.report.content import content_of
from optocheck.report.document import Document
from optocheck.report.formats import format_of_file
from optocheck.report.streams import STREAMS, Checked, Stream
from optocheck.report.terminal import Screen
from optocheck.report.writing import check_not_input
from optocheck.ruleset.library import Library

_ROWS_IN_GROUP = 20_000
"""Long logs are taken one at a time, so that a group never costs much memory."""


@frozen
class Result:
    entry: Entry
    exit: int
    output: str | bytes
    error: str | None = None
    notices: list[Problem] = field(default_factory=list)
    files: dict[Path, bytes] = field(default_factory=dict)
    inputs: list[Path] = field(default_factory=list)
    marks: Sequence[Mark] = ()


@frozen
class Job:
    rules: str | None
    library: Library
    waivers: Mapping[Path, Waivers]
    strict: bool
    form: str
    reports: tuple[Path, ...]
    report_dir: Path | None
    report_kinds: tuple[str, ...]
    template_dir: Path | None
    issued: date | None
    verbose: bool
    screen: Screen
    alone: bool = True
    """Whether there is only one campaign."""

    def __call__(self, paths: Sequence[str]) -> list[Result]:
        """Takes each step for a group of campaigns before the next.

        The step's code then stays in the processor's cache, which saves about a third of the time.
        """
        results: list[Result] = []
        for group in self.read_in_groups(paths):
            group = self.attempt_each(self.examine, group)
            examined = {path: state for path, state in group.items() if isinstance(state, Examination)}
            with suppress(Exception):  # `conclude` meets it again, and reports it for the campaign that causes it
                group |= zip(examined, judged_together(list(examined.values())), strict=True)
            results += self.attempt_each(self.present, self.attempt_each(self.conclude, group)).values()
        return results

    def attempt_each(self, step: Callable[[str, Any], Any], group: Mapping[str, Any]) -> dict[str, Any]:
        return {path: self.attempt(step, path, state) for path, state in group.items()}

    def read_in_groups(self, paths: Sequence[str]) -> Iterator[dict[str, Any]]:
        group: dict[str, Any] = {}
        rows = 0
        for path in paths:
            campaign = group[path] = self.attempt(lambda path, _: read_campaign(Path(path)), path, None)
            rows += sum(len(table.lines) for table in campaign.tables.values()) if isinstance(campaign, Campaign) else 0
            if rows > _ROWS_IN_GROUP:
                yield group
                group, rows = {}, 0
        yield group

    def attempt(self, step: Callable[[str, Any], Any], path: str, state: Any) -> Any:
        """A failure is a finished result, and skips the later steps."""
        try:
            return state if isinstance(state, Result) else step(path, state)
        except InputError as error:
            return self.failure(path, str(error), exits.BAD_INPUT, error.first)
        except Exception as error:  # noqa: BLE001 - one campaign must not stop or hide the rest
            return self.failure(path, f"{path}: {crash_in_words(error)}", exits.BUG)

    def died(self, path: str) -> Result:
        return self.failure(path, f"{path}: {PROCESS_DIED}", exits.BUG)

    def failure(self, path: str, error: str, code: int, in_brief: str | None = None) -> Result:
        piece = self.stream.error_piece(path, error) if self.stream else b""
        return Result(Entry(path, "error", in_brief or error), code, piece, error)

    def examine(self, _: str, campaign: Campaign) -> Examination:
        return examine(campaign, None if self.rules is None else self.library.load(self.rules), library=self.library)

    def conclude(self, _: str, examination: Examination) -> Assessment:
        waivers = self.waivers_for(examination.campaign.id)
        return with_current_verdict(conclude(examination, waivers, self.issued), waivers)

    def present(self, path: str, assessment: Assessment) -> Result:
        campaign = assessment.campaign
        links = [f"{report_name(campaign.id, path)}.{kind}" for kind in self.report_kinds]
        files = [*self.reports, *(self.report_dir / link for link in links if self.report_dir)]
        inputs = [*campaign.files, *assessment.rule_set.files, *self.waivers] if files else []
        falls_short = self.strict and has_shortfall(assessment.findings)
        codes = [exits.WRONG if falls_short else exits.FOR_VERDICT[assessment.verdict]]
        reports, errors = {}, []
        # A report that fails costs neither the verdict nor the other reports.
        for file in files:
            made = self.attempt(partial(self.report, inputs), path, (file, assessment))
            if isinstance(made, Result):
                codes.append(made.exit)
                errors.append(f"{made.error}\n{file}: this report was not written")
            else:
                reports[file] = made
        written = [link for link in links if self.report_dir and self.report_dir / link in reports]
        return Result(
            entry_for(path, assessment, written),
            exits.worst_exit(codes),
            self.output(path, assessment),
            "\n".join(errors) or None,
            notices=list(assessment.notices),
            files=reports,
            inputs=inputs,
            marks=() if self.alone else marks_of(campaign),
        )

    def report(self, inputs: Sequence[Path], _: str, wanted: tuple[Path, Assessment]) -> bytes:
        file, assessment = wanted
        check_not_input(file, inputs)
        return format_of_file(file).render(content_of(assessment, self.template_dir))

    def waivers_for(self, campaign_id: str) -> Waivers | None:
        """A lone campaign gets even another's waivers, and so the error that says so."""
        files = list(self.waivers.values())
        return next(
            (file for file in files if file.entries.campaign == campaign_id), files[0] if self.alone and files else None
        )

    def output(self, path: str, assessment: Assessment) -> str | bytes:
        """What is printed for one campaign."""
        if self.stream:
            return self.stream.piece(Checked(path, assessment, self.strict, self.template_dir, self.alone))
        if not self.alone and not self.verbose:
            return ""
        from optocheck.report.campaign import short_report

        text = self.screen.render(short_report(assessment, self.verbose))
        if self.strict and has_shortfall(assessment.findings):
            text += self.screen.render(
                Document("", "With --strict, a should that is broken or unproven fails the check.")
            )
        return text if self.alone else text + "\n"

    @property
    def stream(self) -> Stream | None:
        """How results are printed, unless as text."""
        return None if self.form == "text" else STREAMS[self.form]
