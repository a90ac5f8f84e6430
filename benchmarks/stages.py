"""Where the time of a check goes: starting up, and each step for one campaign of a batch."""

import gc
import importlib
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from time import perf_counter

CAMPAIGNS = 500


@contextmanager
def timed(work: str, share: int = 1) -> Iterator[None]:
    start = perf_counter()
    yield
    print(f"| {work} | {1000 * (perf_counter() - start) / share:.{0 if share == 1 else 2}f} |")


def main() -> None:
    gc.disable()  # the command collects rarely too
    print("| Work | Milliseconds |\n|---|--:|")
    for work, modules in (
        ("Once: import numpy and scipy.special", ["scipy.special"]),
        ("Once: import Typer, pydantic and PyYAML", ["typer", "pydantic.main", "yaml"]),
        ("Once: import optocheck, mostly to build its classes", ["optocheck.cli.main", "optocheck.cli.check_batch"]),
    ):
        with timed(work):
            for module in modules:
                importlib.import_module(module)

    from benchmarks.workloads import archive
    from optocheck import load_campaign, load_rules
    from optocheck.assessment.assessing import conclude, examine
    from optocheck.report.json_lines import compact_line

    with timed("Once: read, check and compile the rule set"):
        rule_set = load_rules()
    with tempfile.TemporaryDirectory() as scratch:
        paths = sorted(archive(Path(scratch), CAMPAIGNS).glob("*/campaign.yaml"))
        with timed("Each campaign: read and validate its two files", CAMPAIGNS):
            campaigns = [load_campaign(path) for path in paths]
        with timed("Each campaign: search its folder; fit, tests and limits", CAMPAIGNS):
            examinations = [examine(campaign, rule_set) for campaign in campaigns]
    with timed("Each campaign: judge, and word the findings", CAMPAIGNS):
        assessments = [conclude(examination, None) for examination in examinations]
    with timed("Each campaign: write the record", CAMPAIGNS):
        for assessment in assessments:
            compact_line(assessment.record)


if __name__ == "__main__":
    main()
