"""The statistics of one table, with no rules."""

from collections.abc import Mapping
from pathlib import Path

from optocheck.assessment.cautions import cautions_of
from optocheck.assessment.record import RECORD_FORMAT, FitRecord, HasRecord
from optocheck.campaign.loading import Input
from optocheck.errors import InputError, Place, Problem, refusal
from optocheck.facts.analysis import Analysis, analyse_table
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.files import name_for_record
from optocheck.reading.sections import build
from optocheck.reading.tables.model import Table, TableOptions
from optocheck.reading.tables.reader import read_table
from optocheck.reading.tree import Tree
from optocheck.ruleset.catalogue import DEFAULT_SET
from optocheck.ruleset.loading import load_rule_set
from optocheck.version import __version__


@frozen
class FitResult(HasRecord):
    """The result of `fit`: the statistics of one table."""

    record: FitRecord
    table: Table
    analysis: Analysis
    current_settings: Settings
    """Those of the current edition, which the cautions are about."""


def settings_from(texts: Mapping[str, str], given_as: str) -> Settings:
    try:
        return build(Settings, Tree(given_as, dict(texts)))
    except InputError as error:
        raise InputError(Problem(Place(given_as), problem.message) for problem in error.problems) from None


def fit_table(path: Path, options: TableOptions, settings: Settings) -> FitResult:
    table, sha256 = read_table(path, options, name_for_record(path))
    if not table.lines:
        raise refusal(Place(table.name, table.reading.header_line), "the table has a header but no rows; add the shots")
    analysis = analyse_table(table, settings)
    edition = load_rule_set(DEFAULT_SET)
    changed = {name: getattr(settings, name) for name in settings.model_fields_set}
    current = analyse_table(table, edition.settings.model_copy(update=changed))
    cautions = list(cautions_of(analysis, edition.name, current))
    record = FitRecord(
        RECORD_FORMAT,
        __version__,
        [Input(table.reading.path, sha256)],
        [table.reading],
        dict(settings),
        cautions,
        analysis.facts,
    )
    return FitResult(record, table, analysis, current.settings)
