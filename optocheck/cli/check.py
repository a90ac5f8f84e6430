"""`optocheck check`"""

from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from optocheck.cli.options import SET_HELP, Jobs, RulesDirs, library_of, parsed
from optocheck.cli.start_up import load_special_functions
from optocheck.report.formats import BY_SUFFIX, SUFFIXES_IN_WORDS
from optocheck.report.streams import STREAMS

CheckForm = StrEnum("CheckForm", ["text", *STREAMS])  # type: ignore[misc]
ReportKind = StrEnum("ReportKind", list(BY_SUFFIX))  # type: ignore[misc]
_TEXT = CheckForm("text")


def check(
    paths: Annotated[
        list[Path], Argument(metavar="PATH...", help="Campaign files, ZIP files, or folders to search for them.")
    ],
    rules: Annotated[str | None, Option(metavar="SET", help=f"{SET_HELP} By default, the campaign's own.")] = None,
    rules_dirs: RulesDirs = None,
    waivers: Annotated[
        list[Path] | None, Option(metavar="FILE", help="The assessor's waivers. Repeat it for several campaigns.")
    ] = None,
    strict: Annotated[bool, Option("--strict", help="Exit with 1 also if a should is broken or unproven.")] = False,
    form: Annotated[CheckForm, Option("--format", help="What to print.")] = _TEXT,
    report: Annotated[
        list[Path] | None, Option(metavar="FILE", help=f"Write a report: {SUFFIXES_IN_WORDS}. Repeatable.")
    ] = None,
    report_dir: Annotated[
        Path | None, Option(metavar="DIR", help="Write a report for each campaign, and index.html.")
    ] = None,
    report_format: Annotated[
        list[ReportKind] | None, Option(help="What --report-dir writes; html by default. Repeatable.")
    ] = None,
    template_dir: Annotated[
        Path | None, Option(metavar="DIR", help="A folder with your letterhead or templates.")
    ] = None,
    issued: Annotated[
        str | None, Option(metavar="DATE", help="The reports' date of issue, such as 2026-04-01.")
    ] = None,
    jobs: Jobs = None,
    verbose: Annotated[
        bool, Option("--verbose", "-v", help="List every finding, and how the tables were read.")
    ] = False,
) -> None:
    """Judge campaigns rule by rule, and write their reports.

    Example: optocheck check campaign.yaml --report report.pdf
    """
    load_special_functions()
    from optocheck.assessment.waivers import read_waivers
    from optocheck.cli.check_batch import run_batch
    from optocheck.cli.check_job import Job
    from optocheck.cli.console import screen
    from optocheck.reading.dates import parse_date

    job = Job(
        rules=rules,
        library=library_of(rules_dirs),
        waivers={path: read_waivers(path) for path in waivers or ()},
        strict=strict,
        form=form.value,
        reports=tuple(report or ()),
        report_dir=report_dir,
        report_kinds=tuple(dict.fromkeys(kind.value for kind in report_format or ())),
        template_dir=template_dir,
        issued=None if issued is None else parsed("--issued", issued, parse_date),
        verbose=verbose,
        screen=replace(screen(), most_rows=None) if verbose else screen(),
    )
    raise Exit(run_batch(job, paths, jobs))
