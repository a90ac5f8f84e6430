"""Everything that the manufacturer's page shows of one campaign, worked out from its files."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import field
from pathlib import Path

from optocheck.assessment.assessing import Assessment, assess
from optocheck.assessment.findings import Finding
from optocheck.campaign.loading import Input, campaign_from
from optocheck.campaign.procedures import PROCEDURES
from optocheck.errors import BadValueError, InputError, Problem
from optocheck.figures import show
from optocheck.frozen import mutable
from optocheck.reading.files import name_for_record
from optocheck.reading.tree import Tree
from optocheck.reading.yaml_reader import read_tree, read_yaml_source
from optocheck.ruleset.catalogue import DEFAULT_SET
from optocheck.ruleset.library import Library
from optocheck.ruleset.loading import RuleSet
from optocheck.web.campaign_form import campaign_groups
from optocheck.web.fields import Field, Group, anchor_of, mark_errors, sentence
from optocheck.web.links import nearest_anchor, targets_of
from optocheck.web.table_view import TableView, table_view
from optocheck.web.workspace import Workspace
from optocheck.web.yaml_editing import value_at

_PARTS = {"#table": "the table", "#f-instruments": "the instruments", "#f-device": "the device"}


@mutable
class CampaignPage:
    path: Path
    version: str
    tree: Tree
    library: Library
    headings: dict[str, list[Group]]
    tables: list[TableView]
    other_tables: list[Field]
    assessment: Assessment | None = None
    problems: Sequence[Problem] = ()
    anchors: set[str] = field(default_factory=set)

    @property
    def fields(self) -> list[Field]:
        in_groups = [one for groups in self.headings.values() for group in groups for one in group.fields]
        return [*in_groups, *(one for table in self.tables for one in table.fields), *self.other_tables]

    @property
    def title(self) -> str:
        named = value_at(self.tree.root, ("id",))
        return named if isinstance(named, str) else self.path.parent.name

    @property
    def likely_setpoints(self) -> list[str]:
        return [show(point) for point in self.assessment.facts.likely_setpoints or ()] if self.assessment else []

    def check(self, digest: str) -> None:
        """Judge the very bytes that the form shows, and mark the faulty fields."""
        try:
            campaign = campaign_from(self.tree, self.path.parent, Input(name_for_record(self.path), digest))
            self.assessment = assess(campaign, library=self.library)
        except InputError as error:
            self.problems = error.problems
        others = self.assessment.facts.other_tables or () if self.assessment else ()
        known = {one.key for one in self.fields}
        for key in dict.fromkeys(("ignore", table.name) for table in others if table.fuller or not table.copy):
            if key not in known:
                self.other_tables.append(_reason_field(self.tree, key[1]))
        mark_errors(self.fields, [problem for problem in self.problems if problem.place.file == self.tree.name])
        groups = [group.id for groups in self.headings.values() for group in groups]
        self.anchors = {*groups, *(one.id for one in self.fields), anchor_of(("instruments",)), anchor_of(("device",))}

    def links_of(self, finding: Finding | None) -> list[str | int]:
        """Anchors of the form, or a line of the table."""
        return targets_of(finding, self.assessment, self.anchors) if finding and self.assessment else []

    def words_of_problem(self, problem: Problem) -> str:
        """A problem, led by its field's label if it has one."""
        label = next((one.label for one in self.fields if self.link_of_problem(problem) == f"#{one.id}"), None)
        return sentence(f"{label}: {problem.cause}" if label and problem.cause else problem.message)

    def name_of(self, link: str) -> str:
        """What a link to a part of the form leads to, in words."""
        label = next((one.label for one in self.fields if link == f"#{one.id}"), None)
        return label or _PARTS.get(link, "its fields")

    def link_of_problem(self, problem: Problem) -> str:
        """Where on the page a problem is marked."""
        if problem.place.file != self.tree.name:
            return f"#row-{problem.place.line}" if problem.code in ("cell", "row") else "#table"
        return nearest_anchor(problem.key, self.anchors) or (
            "#table" if problem.key[:1] and problem.key[0] in PROCEDURES else ""
        )


def _reason_field(tree: Tree, name: str) -> Field:
    key = ("ignore", name)
    return Field(
        key, f"Why “{name}” is not read", value_at(tree.root, key), "It lies in the submission, so it needs a reason."
    )


def campaign_page(path: Path, workspace: Workspace, wanted_line: int | None = None) -> CampaignPage:
    """Read a campaign for its form, and check it. Only a file that is not YAML at all raises."""
    source, library = read_yaml_source(path), workspace.library()
    tree = read_tree(source)
    rule_set = _rule_set_for_form(tree, library)
    sections = [name for name in PROCEDURES if name in rule_set.reads or value_at(tree.root, (name,)) is not None]
    tables = [table_view(tree, path.parent, name, wanted_line) for name in sections]
    headings = campaign_groups(tree.root, rule_set, workspace.judging_set_names())
    page = CampaignPage(path, source.sha256, tree, library, headings, tables, [])
    declared, known = value_at(tree.root, ("ignore",)), {one.key for one in page.fields}
    names = declared if isinstance(declared, dict) else ()
    page.other_tables = [_reason_field(tree, name) for name in names if ("ignore", name) not in known]
    page.check(source.sha256)
    return page


def _rule_set_for_form(tree: Tree, library: Library) -> RuleSet:
    if isinstance(named := value_at(tree.root, ("rules",)), str):
        with suppress(BadValueError, InputError):
            return library.load_named(named)
    return library.load(DEFAULT_SET)
