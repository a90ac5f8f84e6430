"""Reading a rule set's file with all that it extends, into one list of definitions."""

from dataclasses import field, replace
from pathlib import Path
from typing import Any

from optocheck.errors import BadValueError, InputError, Problem, quoted, suggestion
from optocheck.frozen import frozen, mutable
from optocheck.reading.files import inside
from optocheck.reading.sections import build
from optocheck.reading.tree import Key, Tree
from optocheck.reading.yaml_reader import read_tree, read_yaml_source
from optocheck.ruleset.catalogue import OwnSets, looks_like_file, named_file
from optocheck.ruleset.model import RuleSetFile

MOST_FILES = 32
_STAND_INS = {"format": "1", "id": "x", "version": "0", "status": "draft", "title": "x", "source": "x"}
_NAMED_SECTIONS = ("parameters", "tables", "where", "extra")

Name = tuple[str, str]
"""A section of the file, such as `parameters`, and a name in it."""


@frozen
class Definition:
    """A named value or a rule, with where it is written and the inherited one that it replaces."""

    value: Any
    tree: Tree
    key: Key
    replaces: "Definition | None" = None
    evidence: "Definition | None" = None
    """The words that a later file gives to a rule's pass."""

    @property
    def origin(self) -> Tree:
        """The file that first defined the name."""
        return self.replaces.origin if self.replaces else self.tree

    def supersedes(self, other: "Definition") -> bool:
        """Whether it was written to replace the other, directly or through further files."""
        earlier = self.replaces
        if earlier is None:
            return False
        return (earlier.tree.name, earlier.key) == (other.tree.name, other.key) or earlier.supersedes(other)

    def rewords(self, other: "Definition") -> bool:
        """Whether it is the same rule as the other, with later words for its pass."""
        if self.evidence is None or self.value != other.value:
            return False
        return other.evidence is None or self.evidence.supersedes(other.evidence)

    def problem(self, message: str, *inner: str | int) -> Problem:
        """A problem at the definition's line, or at that of a key inside it."""
        return self.tree.problem((*self.key, *inner), message)


@mutable
class Layer:
    """A file, with the definitions that hold once its own are laid over the inherited ones."""

    head: RuleSetFile
    tree: Tree
    definitions: dict[Name, Definition] = field(default_factory=dict)
    whole: bool = True
    """False if a fault has cost it definitions, whose lack would give false faults."""

    def section(self, wanted: str) -> dict[str, Definition]:
        """The definitions of one section, such as `rules`, by name."""
        return {name: definition for (section, name), definition in self.definitions.items() if section == wanted}


@mutable
class Reader:
    """Reads a set and its parents. It collects faults, so that one run shows them all."""

    problems: list[Problem] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    own_sets: OwnSets = field(default_factory=dict)
    editions_back: int = 0
    """A parent named without a version is so many published editions older than the newest."""
    heads: dict[Path, tuple[Layer, dict[int, Any]]] = field(default_factory=dict)
    """What `head` gave for each file, since several sets may extend one."""

    def read(self, path: Path, descendants: tuple[Path, ...] = ()) -> Layer:
        """Read a file, and lay it over those that it extends. `descendants` are the files that led to it."""
        self.files.append(path)
        if path not in self.heads:
            self.heads[path] = self.head(read_tree(read_yaml_source(path)))
        empty, rules = self.heads[path]
        layer, tree = replace(empty, definitions={}), empty.tree
        own = self.own_definitions(layer, rules)
        for index, parent in enumerate(layer.head.extends):
            try:
                self.inherit(layer, self.parent(parent, path, (*descendants, path)), own)
            except BadValueError as error:
                raise InputError([*self.problems, tree.problem(("extends", index), str(error))]) from None
        for index, name in enumerate(layer.head.remove):
            if self.inherited_rule(layer, name, ("remove", index)):
                del layer.definitions["rules", name]
        for name, text in layer.head.evidence.items():
            if ("rules", name) in own:
                message = f"this file states the rule {quoted(name)}; give its evidence there"
                self.problems.append(tree.problem(("evidence", name), message))
            elif rule := self.inherited_rule(layer, name, ("evidence", name)):
                words = Definition(text, tree, ("evidence", name), rule.evidence)
                layer.definitions["rules", name] = replace(rule, evidence=words)
        for full_name, (value, key) in own.items():
            layer.definitions[full_name] = Definition(value, tree, key, layer.definitions.get(full_name))
        return layer

    def inherited_rule(self, layer: Layer, name: str, key: Key) -> Definition | None:
        """The rule that the file names at `key`; if there is none, that is a fault."""
        if ("rules", name) not in layer.definitions:
            message = f"no inherited rule is called {quoted(name)}; {suggestion(name, layer.section('rules'))}"
            self.problems.append(layer.tree.problem(key, message))
        return layer.definitions.get(("rules", name))

    def head(self, tree: Tree) -> tuple[Layer, dict[int, Any]]:
        """A file's empty layer, and its rules by position. Of a faulty file, the sound parts are kept."""
        try:
            head = build(RuleSetFile, tree)
            return Layer(head, tree), dict(enumerate(head.rules))
        except InputError as error:
            self.problems += error.problems
            if not isinstance(tree.root, dict) or tree.root.get("format", "1") != "1":
                raise InputError(self.problems) from None
        sound = {key: value for key, value in tree.root.items() if _built_if_sound({key: value})}
        if any(key in tree.root and key not in sound for key in ("extends", *_NAMED_SECTIONS)):
            raise InputError(self.problems)
        listed = tree.root.get("rules")
        alone = [_built_if_sound({"rules": [rule]}) for rule in (listed if isinstance(listed, list) else ())]
        rules = {index: found.rules[0] for index, found in enumerate(alone) if found}
        return Layer(build(RuleSetFile, Tree(tree.name, _STAND_INS | sound)), tree, whole=False), rules

    def own_definitions(self, layer: Layer, rules: dict[int, Any]) -> dict[Name, tuple[Any, Key]]:
        """What the file itself defines, each with its value and its key in the file."""
        head, own = layer.head, dict[Name, tuple[Any, Key]]()
        if head.decision:
            own["decision", "decision"] = (head.decision, ("decision",))
        settings = {name: text for name, text in layer.tree.root["settings"].items() if text} if head.settings else {}
        sections = {"settings": settings} | {name: getattr(head, name) for name in _NAMED_SECTIONS}
        for section, entries in sections.items():
            own |= {(section, name): (value, (section, name)) for name, value in entries.items()}
        for index, rule in rules.items():
            if ("rules", rule.id) in own:
                message = f"the id {quoted(rule.id)} is used twice; give each rule its own"
                self.problems.append(layer.tree.problem(("rules", index, "id"), message))
            own["rules", rule.id] = (rule, ("rules", index))
        return own

    def parent(self, name: str, child: Path, chain: tuple[Path, ...]) -> Layer:
        """Read a set that `child` extends. A circle, or too many files, is refused."""
        if looks_like_file(name):
            path = inside(child.parent, name, "rule set")
        else:
            path = named_file(name, self.own_sets, self.editions_back)
        if any(path.samefile(other) for other in chain):
            circle = " extends ".join(file.name for file in (*chain, path))
            raise BadValueError(f"the sets extend each other in a circle ({circle}); remove one of these links")
        if len(self.files) >= MOST_FILES:
            raise BadValueError(f"the set is built from more than the limit of {MOST_FILES} files; merge some")
        return self.read(path, chain)

    def inherit(self, layer: Layer, parent: Layer, own: dict[Name, tuple[Any, Key]]) -> None:
        """Take over a parent's definitions. Where two parents differ, the file itself must settle it."""
        layer.whole &= parent.whole
        for name, definition in parent.definitions.items():
            first = layer.definitions.setdefault(name, definition)
            if definition.supersedes(first) or definition.rewords(first):
                layer.definitions[name] = definition
            elif first.value == definition.value or first.supersedes(definition):
                continue
            elif name not in own and name[1] not in layer.head.remove:
                message = f"two of these sets differ on {quoted(name[1])}; state it under {name[0]} in this one"
                self.problems.append(layer.tree.problem(("extends",), message))


def _built_if_sound(entries: dict[str, Any]) -> RuleSetFile | None:
    try:
        return build(RuleSetFile, Tree("", _STAND_INS | entries))
    except InputError:
        return None
