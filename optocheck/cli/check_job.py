"""Checking some campaigns of a batch. This may run in another process, so it prints and writes nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from datetime import date
from pathlib import Path

from optocheck.assessment.assessing import Assessment, conclude, examine, with_current_verdict
from optocheck.assessment.findings import has_shortfall
from optocheck.assessment.judging import Unapplied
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
from optocheck.steps import Steps, in_step, unpaused_if

_LONG_LOG = 1_000
"""Rows."""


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
    unapplied: Unapplied = field(default_factory=Unapplied, init=False)

    def __call__(self, paths: Sequence[str]) -> list[Result]:
        self.unapplied.forget_if_many()
        return in_step([self.check(path) for path in paths])

    def check(self, path: str) -> Steps[Result]:
        try:
            campaign = yield from read_campaign.steps(Path(path))
            is_long = sum(len(table.lines) for table in campaign.tables.values()) > _LONG_LOG
            return (yield from unpaused_if(is_long, self.assess(path, campaign)))
        except Exception as error:  # noqa: BLE001 - one campaign must not stop or hide the rest
            return self.failure_from(path, error)

    def assess(self, path: str, campaign: Campaign) -> Steps[Result]:
        yield
        rule_set = None if self.rules is None else self.library.load(self.rules)
        examination = yield from examine.steps(campaign, rule_set, library=self.library)
        yield
        waivers = self.waivers_for(campaign.id)
        assessment = yield from conclude.steps(examination, waivers, self.issued, self.unapplied)
        yield
        assessment = with_current_verdict(assessment, waivers)
        output = self.output(path, assessment)
        yield
        return self.present(path, assessment, output)

    def failure_from(self, path: str, error: Exception) -> Result:
        if isinstance(error, InputError):
            return self.failure(path, str(error), exits.BAD_INPUT, error.first)
        return self.failure(path, f"{path}: {crash_in_words(error)}", exits.BUG)

    def died(self, path: str) -> Result:
        return self.failure(path, f"{path}: {PROCESS_DIED}", exits.BUG)

    def failure(self, path: str, error: str, code: int, in_brief: str | None = None) -> Result:
        piece = self.stream.error_piece(path, error) if self.stream else b""
        return Result(Entry(path, "error", in_brief or error), code, piece, error)

    def present(self, path: str, assessment: Assessment, output: str | bytes) -> Result:
        campaign = assessment.campaign
        links = [f"{report_name(campaign.id, path)}.{kind}" for kind in self.report_kinds]
        files = [*self.reports, *(self.report_dir / link for link in links if self.report_dir)]
        inputs = [*campaign.files, *assessment.rule_set.files, *self.waivers] if files else []
        falls_short = self.strict and has_shortfall(assessment.findings)
        codes = [exits.WRONG if falls_short else exits.FOR_VERDICT[assessment.verdict]]
        reports, errors = {}, []
        # A report that fails costs neither the verdict nor the other reports.
        for file in files:
            try:
                check_not_input(file, inputs)
                reports[file] = format_of_file(file).render(content_of(assessment, self.template_dir))
            except Exception as error:  # noqa: BLE001
                failure = self.failure_from(path, error)
                codes.append(failure.exit)
                errors.append(f"{failure.error}\n{file}: this report was not written")
        written = [link for link in links if self.report_dir and self.report_dir / link in reports]
        return Result(
            entry_for(path, assessment, written) if self.is_summarised else Entry(path, assessment.verdict, ""),
            exits.worst_exit(codes),
            output,
            "\n".join(errors) or None,
            notices=list(assessment.notices),
            files=reports,
            inputs=inputs,
            marks=() if self.alone else marks_of(campaign),
        )

    def waivers_for(self, campaign_id: str) -> Waivers | None:
        """A lone campaign gets even another's waivers, and so the error that says so."""
        files = list(self.waivers.values())
        return next(
            (file for file in files if file.entries.campaign == campaign_id), files[0] if self.alone and files else None
        )

    def output(self, path: str, assessment: Assessment) -> str | bytes:
        """What is printed for one campaign."""
        if self.stream:
            checked = Checked(path, assessment, self.strict, self.template_dir, self.alone, self.unapplied.encoded)
            return self.stream.piece(checked)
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
    def is_summarised(self) -> bool:
        """Whether the run ends with a table of its campaigns, or an index."""
        return self.form == "text" or self.report_dir is not None

    @property
    def stream(self) -> Stream | None:
        """How results are printed, unless as text."""
        return None if self.form == "text" else STREAMS[self.form]
