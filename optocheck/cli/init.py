"""`optocheck init`"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from optocheck.cli import console
from optocheck.cli.options import RulesDirs, library_of, parsed
from optocheck.errors import refusal


class TableKind(StrEnum):
    csv = "csv"
    xlsx = "xlsx"


def init(
    folder: Annotated[Path, Argument(metavar="DIR", help="Where to write; its name becomes the campaign's id.")],
    rules: Annotated[str, Option(metavar="SET", help="The procedure; see optocheck rules list.")] = "optical-ignition",
    table: Annotated[TableKind, Option(help="The kind of table to fill in.")] = TableKind.csv,
    rules_dirs: RulesDirs = None,
) -> None:
    """Write a commented campaign and a table to fill in.

    No file is ever overwritten.
    """
    from optocheck.report.escaping import printable
    from optocheck.report.scaffold import CAMPAIGN_FILE, SCHEMA_FILE, new_campaign_files
    from optocheck.report.writing import write_new_files

    rule_set = parsed("--rules", rules, library_of(rules_dirs).load_named)
    if message := rule_set.why_no_verdict:
        raise refusal("--rules", message)
    files = new_campaign_files(printable(folder.resolve().name).strip() or "campaign", rule_set, table.value)
    write_new_files(folder, files)
    to_fill = " and ".join(str(folder / name) for name in files if name != SCHEMA_FILE)
    console.write(
        printable(f"Fill in {to_fill}. For the to-do list, run: optocheck check {folder / CAMPAIGN_FILE}") + "\n"
    )
