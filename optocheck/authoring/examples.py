"""A rule set's examples: its `.cases.yaml`, format 1."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, get_args

from optocheck.about import About
from optocheck.assessment.findings import WORST_FIRST, Verdict
from optocheck.authoring.mutants import moved
from optocheck.campaign.loading import Campaign, Input, OtherTable, SheetText, campaign_from
from optocheck.errors import BadValueError, InputError, Place, Problem, quoted, suggestion
from optocheck.frozen import frozen
from optocheck.reading.fields import Format, Text, choice
from optocheck.reading.sections import Section, build
from optocheck.reading.tables.headers import OUTCOME_ROLES, read_heading
from optocheck.reading.tables.inline import read_inline_grid
from optocheck.reading.tables.model import TableOptions
from optocheck.reading.tables.parsing import parse_grid
from optocheck.reading.tables.side_figures import side_figures
from optocheck.reading.tables.survey import Sighting
from optocheck.reading.tree import Map, Position, Seq, Tree
from optocheck.reading.yaml_reader import read_tree, read_yaml_source
from optocheck.ruleset.loading import RuleSet

_BESIDE = 0.001
"""How far, relatively, an example looks to either side of its limit."""


class Case(Section):
    name: Annotated[Text, About("What the example shows.")]
    change: Annotated[
        dict[str, Any],
        About("Entries of the base campaign to set, by path, such as instruments.0.uncertainty. A blank removes one."),
    ] = {}
    limit: Annotated[
        dict[str, Any],
        About("One more entry to set, whose figure is a limit: just beside it, the outcome must be another."),
    ] = {}
    other_tables: Annotated[
        dict[str, list[Any]], About("Tables that lie in the submission, by file name, each as a list of rows.")
    ] = {}
    other_texts: Annotated[dict[str, Text], About("Text files that lie in the submission, by name.")] = {}
    expect: Annotated[dict[str, Annotated[str, choice(*WORST_FIRST)]], About("Each rule's worst outcome.")]
    verdict: Annotated[Annotated[str, choice(*get_args(Verdict))] | None, About("The verdict, if it matters.")] = None


class CasesFile(Section):
    """The examples of one rule set."""

    format: Format
    base: Annotated[
        dict[str, Any], About("The campaign that every example starts from; format and id may be left out.")
    ] = {}
    cases: Annotated[list[Case], About("The examples.")]


@frozen
class Example:
    """One example, as a campaign and the outcomes that it expects."""

    name: str
    place: Place
    campaign: Campaign
    expect: Mapping[str, str]
    verdict: str | None
    neighbours: Sequence[Campaign] = ()
    """The same campaign just below and just above its `limit`."""


def read_examples(path: Path, rule_set: RuleSet) -> list[Example]:
    """Read a set's examples, or raise the faults of all of them together."""
    tree = read_tree(read_yaml_source(path))
    cases = build(CasesFile, tree).cases
    known = [rule.id for rule in rule_set.rules]
    examples: list[Example] = []
    problems: list[Problem] = []
    for index, case in enumerate(cases):
        for rule in case.expect:
            if rule not in known:
                message = f"the set has no rule {quoted(rule)}; {suggestion(rule, known)}"
                problems.append(tree.problem(("cases", index, "expect", rule), message))
        try:
            campaign, *neighbours = _campaigns(tree, index, path)
            place = tree.place("cases", index)
            examples.append(Example(case.name, place, campaign, case.expect, case.verdict, neighbours))
        except BadValueError as error:
            problems.append(tree.problem(("cases", index, *error.key), str(error)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return examples


def _campaigns(tree: Tree, index: int, path: Path) -> list[Campaign]:
    """The example's campaign and, if it has a `limit`, those just beside it."""

    def load(root: Any) -> Campaign:
        campaign = campaign_from(Tree(tree.name, root), path.parent, Input(path.name, ""))
        written = tree.root["cases"][index].get("other_texts") or {}
        texts = [SheetText(name, None, 1, text) for name, text in written.items()]
        return replace(campaign, other_tables=_other_tables(tree, index, campaign), sheet_texts=texts, searched=True)

    root, limit = _changed_base(tree, index), tree.root["cases"][index].get("limit")
    if not limit:
        return [load(root)]
    entry, text = next(iter(limit.items()))
    try:
        if len(limit) > 1:
            raise BadValueError("an example has one limit; set the other entries under change")
        if not (beside := moved(text, _BESIDE)):
            raise BadValueError("a figure is due here; fill in the limit, with its unit if it has one")
        roots = [_with_entry(root, entry.split("."), value, limit.positions[entry]) for value in (text, *beside)]
    except BadValueError as error:
        raise BadValueError(str(error), "limit", entry) from None
    campaigns = [load(roots[0])]
    for neighbour in roots[1:]:
        with suppress(InputError):  # such as -1 faults
            campaigns.append(load(neighbour))
    return campaigns


def _other_tables(tree: Tree, index: int, campaign: Campaign) -> list[OtherTable]:
    trials = campaign.entries.autoignition
    options = TableOptions(stimuli=trials.stimulus_names() if trials else ())
    found = []
    for name, rows in (tree.root["cases"][index].get("other_tables") or {}).items():
        grid = read_inline_grid(tree, ("cases", index, "other_tables", name), rows, options, _keys_of(rows))
        has_results = any(read_heading(cell).role in OUTCOME_ROLES for cell in grid.header)
        table = parse_grid(grid, options, name) if has_results else None
        sighting = (
            Sighting(None, "shots", table) if table else Sighting(None, "figures", figures=side_figures(grid, name))
        )
        found.append(OtherTable(name, sighting, apart="." in name))
    return found


def _keys_of(rows: Sequence[Any]) -> list[str]:
    """Such a table may have any columns."""
    return [key for row in rows if isinstance(row, dict) for key in row]


def _changed_base(tree: Tree, index: int) -> Any:
    root = _copy(tree.root.get("base"))
    root.setdefault("format", "1")
    root.setdefault("id", "EXAMPLE")
    changes = _copy(tree.root["cases"][index].get("change"))
    for path in sorted(changes, key=lambda path: path.count(".")):  # a section before the entries in it
        try:
            root = _with_entry(root, path.split("."), changes[path], changes.positions[path])
        except BadValueError as error:
            raise BadValueError(str(error), "change", path) from None
    return root


def _copy(node: Any) -> Any:
    copy: Any = Seq(node) if isinstance(node, list) else Map(node if isinstance(node, dict) else {})
    copy.positions = dict(getattr(node, "positions", {}))
    return copy


def _with_entry(node: Any, path: Sequence[str], value: Any, position: Position) -> Any:
    """A copy with one entry set. The examples share the base, so it is never changed."""
    if not path:
        return value
    node = _copy(node)
    key: str | int = path[0]
    if isinstance(node, list):
        if not path[0].isdecimal() or int(path[0]) > len(node):
            raise BadValueError(f"{quoted(path[0])} is no place in this list; count from 0 to {len(node)}")
        key = int(path[0])
        node.extend([None] * (key + 1 - len(node)))
    inner = node[key] if isinstance(key, int) else node.get(key)
    node[key] = _with_entry(inner, path[1:], value, position)
    if len(path) == 1 or key not in node.positions:
        node.positions[key] = position
    return node
