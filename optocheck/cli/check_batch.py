"""Running `check` over its campaigns, and giving out the results as they come."""

import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from dataclasses import field, replace
from pathlib import Path

from optocheck.assessment.waivers import Waivers
from optocheck.batch.discovery import find_campaigns, stated_id
from optocheck.batch.pool import in_order
from optocheck.batch.twins import TwinFinder
from optocheck.cli import console, exits
from optocheck.cli.check_job import Job, Result
from optocheck.errors import InputError, quoted, refusal
from optocheck.frozen import mutable
from optocheck.report.batch import Entry, summary_document, twin_remarks, verdict_counts
from optocheck.report.escaping import printable
from optocheck.report.formats import format_of_file
from optocheck.report.writing import check_not_input, write_whole
from optocheck.ruleset.catalogue import DEFAULT_SET


def run_batch(job: Job, paths: Sequence[Path], jobs: int | None) -> int:
    found = find_campaigns(paths)
    campaigns, problems = found.campaigns, found.problems
    console.notify(found.notices)
    if not campaigns:
        raise InputError(problems)
    job = _prepared(replace(job, alone=len(campaigns) == 1), len(campaigns))
    _check_waivers(list(job.waivers.values()), campaigns)
    batch = _Batch(job)
    if not job.alone:
        console.settle_memory(writes_reports=bool(job.report_dir) or job.form == "markdown")
    for problem in problems:
        batch.take(job.failure(problem.place.file, str(problem), exits.BAD_INPUT))
    # A bar would be torn by results that stream to the same terminal.
    quiet = (job.form == "text" and not job.verbose) or not sys.stdout.isatty()
    with (
        closing(in_order(job, campaigns, jobs, job.died, slow=bool(job.report_dir))) as results,
        console.progress(results, len(campaigns), "Checking", quiet and not job.alone) as counted,
    ):
        for result in counted:
            batch.take(result)
    return batch.finish()


def _prepared(job: Job, count: int) -> Job:
    """Faults of the options come out here, once, rather than for each campaign."""
    if count > 1 and job.stream and job.stream.one_campaign_only:
        raise refusal("--format", f"{job.form} prints one record, but there are {count} campaigns; use --format jsonl")
    if count > 1 and job.reports:
        raise refusal("--report", f"it takes one campaign, but there are {count}; use --report-dir")
    if job.report_kinds and not job.report_dir:
        raise refusal("--report-format", "it only applies to --report-dir; add that, or use --report FILE")
    for file in job.reports:
        format_of_file(file)
    if job.template_dir:
        from optocheck.report.templating import check_template_folder

        check_template_folder(job.template_dir)
    if job.rules is not None or count > 1:
        job.library.load(DEFAULT_SET if job.rules is None else job.rules)  # forked workers inherit it
    return replace(job, report_kinds=job.report_kinds or ("html",)) if job.report_dir else job


def _check_waivers(files: Sequence[Waivers], campaigns: Sequence[str]) -> None:
    """Before any report is written, each file must be seen to belong to one campaign."""
    names = [waivers.entries.campaign for waivers in files]
    if len(files) * len(campaigns) < 2:
        return  # one file for one campaign is checked as it is applied, with no need to read the campaign twice
    ids = Counter(map(stated_id, campaigns))
    for waivers, name in zip(files, names, strict=True):
        if names.count(name) > 1:
            message = "another file has this campaign's waivers too; merge the two"
        elif ids[name] > 1 and not waivers.entries.fingerprint:
            message = f"{ids[name]} campaigns are {quoted(name)}; check the one that is meant alone"
        elif not ids[name] and not ids[None]:
            message = f"none of the campaigns is {quoted(name)}; check the id"
        else:
            continue
        raise InputError([waivers.tree.problem(("campaign",), message)])


@mutable
class _Batch:
    job: Job
    entries: list[Entry] = field(default_factory=list)
    """Kept only for a summary table or an index, so that other batches stream in constant memory."""
    verdicts: Counter[str] = field(default_factory=Counter)
    codes: set[int] = field(default_factory=set)
    twins: TwinFinder = field(default_factory=TwinFinder)
    index_inputs: list[Path] = field(default_factory=list)

    def __post_init__(self) -> None:
        console.write(self.job.stream.opening() if self.job.stream else b"")

    def complain(self, error: InputError) -> None:
        console.tell(str(error))
        self.codes.add(exits.BAD_INPUT)

    def take(self, result: Result) -> None:
        job, entry = self.job, result.entry
        console.notify(result.notices)
        console.write(result.output)
        if result.error:
            console.tell(result.error)
        for file, content in result.files.items():
            try:
                write_whole(file, content)
            except InputError as error:
                self.complain(error)
                entry = replace(entry, reports=[link for link in entry.reports if link != file.name])
            else:
                if file in job.reports:
                    console.tell(f"Wrote {file}")
        self.codes.add(result.exit)
        self.twins.add(entry.path, result.marks)
        self.verdicts[entry.verdict] += 1
        if job.is_summarised:
            self.entries.append(entry)
        self.index_inputs += [file for file in result.inputs if file.name.lower() == "index.html"]

    def finish(self) -> int:
        job = self.job
        console.write(job.stream.closing if job.stream else b"")
        remarks = twin_remarks(self.twins.twins())
        if not job.alone and job.form == "text":
            console.write(job.screen.render(summary_document(self.entries, remarks)))
        elif not job.alone:
            console.tell("\n".join([*map(printable, remarks), verdict_counts(self.verdicts)]))
        if job.report_dir:
            from optocheck.report.markup import index_page
            from optocheck.report.templating import Templates

            index = job.report_dir / "index.html"
            try:
                check_not_input(index, self.index_inputs)
                write_whole(index, index_page(self.entries, remarks, Templates(job.template_dir)).encode())
                console.tell(f"Wrote {index}")
            except InputError as error:
                self.complain(error)
        return exits.worst_exit(self.codes)
