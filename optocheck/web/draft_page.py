"""A draft of a rule set as a form: the figures of the set that it extends, with its own laid over them."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from optocheck.errors import BadValueError, InputError, Problem, refusal
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.sections import about
from optocheck.reading.tree import Key, Tree
from optocheck.reading.yaml_reader import read_tree, read_yaml_source
from optocheck.ruleset.catalogue import looks_like_file
from optocheck.ruleset.compiling import references
from optocheck.ruleset.constants import check_replacement, parse_constant
from optocheck.ruleset.library import Library
from optocheck.ruleset.loading import RuleSet
from optocheck.web.fields import Field, Group, mark_errors, sentence
from optocheck.web.yaml_editing import REMOVED, Changes, value_at


@frozen
class DraftPage:
    path: Path
    version: str
    tree: Tree
    parent: RuleSet
    groups: list[Group]
    rule_set: RuleSet | None
    problems: tuple[Problem, ...]

    @property
    def fields(self) -> list[Field]:
        return [one for group in self.groups for one in group.fields]

    def as_stored(self, typed: Changes) -> Changes:
        """The changes to the file. A draft states only what differs, but a table is replaced whole."""
        changes: dict[Key, Any] = {}
        for key, value in typed.items():
            if len(key) == 1:
                changes[key] = value
                continue
            inherited = self.parent.layer.section(str(key[0]))[str(key[1])].value
            if key[0] != "tables":
                changes[key] = REMOVED if value in (REMOVED, inherited) else value
                continue
            if value_at(self.tree.root, key[:2]) is None:
                changes.setdefault(key[:2], inherited)
            changes[key] = value_at(inherited, key[2:]) if value is REMOVED else value
        return changes


def draft_page(path: Path, library: Library) -> DraftPage:
    """Read a draft for its form, and compile it."""
    source = read_yaml_source(path)
    tree = read_tree(source)
    extends = value_at(tree.root, ("extends",))
    parents = [extends] if isinstance(extends, str) else extends
    if (
        not isinstance(parents, list)
        or len(parents) != 1
        or not isinstance(parents[0], str)
        or looks_like_file(parents[0])
    ):
        raise refusal(
            str(path), "the page edits a draft that extends one set by its name; use a text editor for this one"
        )
    parent, rule_set, problems = library.load(parents[0]), None, tuple[Problem, ...]()
    try:
        rule_set = library.load(path)
    except InputError as error:
        problems = error.problems
    page = DraftPage(path, source.sha256, tree, parent, list(_groups(tree.root, parent)), rule_set, problems)
    mark_errors(page.fields, [problem for problem in problems if problem.place.file == tree.name])
    return page


def _groups(root: Any, parent: RuleSet) -> Iterator[Group]:
    def field(key: Key, label: str, inherited: Any, text: str = "") -> Field:
        one = Field(key, label, inherited, shape="list" if isinstance(inherited, list) else "text")
        one.help = f"Now {one.stored_texts[0][:90]}. {text}".strip()
        one.value = value_at(root, key) or inherited
        if key[0] == "tables":
            one.error = _misfit(one.value, inherited)
        return one

    named = references(parent.layer)

    def users(name: str) -> str:
        titles = [rule.entry.title for rule in parent.rules if name in rule.reads]
        read = f"Used by: {'; '.join(titles[:2])}{' …' if titles[2:] else '.'}" if titles else ""
        return f"{read} It also enters the computed figures, and so other rules." if name in named.values() else read

    about_it = [Field((name,), name.capitalize(), value_at(root, (name,)), wide=True) for name in ("title", "source")]
    yield Group(("about",), "The draft", about_it)
    section = parent.layer.section
    yield Group(("parameters",), "Parameters", note="A cleared field goes back to the set's figure.", fields=[
        field(("parameters", name), name.replace("_", " ").capitalize(), one.value, users(name))
        for name, one in section("parameters").items()
    ])  # fmt: skip
    if settings := [
        field(
            ("settings", name),
            name.replace("_", " ").capitalize(),
            one.value,
            about(Settings, name).text.replace("`", ""),
        )
        for name, one in section("settings").items()
        if name not in named
    ]:
        yield Group(("settings",), "Settings", settings)
    for name, one in section("tables").items():
        cells = [field(("tables", name, *key), " · ".join(map(str, key)), value) for key, value in _cells(one.value)]
        yield Group(("tables", name), f"Table: {name.replace('_', ' ')}", cells, users(name), folded=True)


def _misfit(value: Any, inherited: Any) -> str:
    """A cell of the wrong sort would otherwise show only as a fault in the rules that read it."""
    try:
        check_replacement(parse_constant(value), parse_constant(inherited), "cell")
    except BadValueError as error:
        return sentence(str(error))
    return ""


def _cells(node: Any) -> Iterator[tuple[Key, Any]]:
    for key, inner in node.items():
        if isinstance(inner, dict):
            yield from (((key, *path), value) for path, value in _cells(inner))
        else:
            yield (key,), inner
