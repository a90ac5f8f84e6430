"""Loading a rule set: everything that can be checked without a campaign is checked here."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from optocheck.errors import BadValueError, InputError, Problem, refusal
from optocheck.facts.settings import Settings
from optocheck.ruleset.catalogue import (
    CASES_SUFFIX,
    OwnSets,
    bundled_sets,
    looks_like_file,
    most_editions,
    named_file,
    successor_of,
)
from optocheck.ruleset.compiling import compile_layer, references
from optocheck.ruleset.expressions.types import Type
from optocheck.ruleset.inheritance import Layer, Reader
from optocheck.ruleset.model import Decision, Status
from optocheck.ruleset.rule import Rule


@dataclass(frozen=True, slots=True, eq=False)
class RuleSet:
    """A rule set with all that it inherits, compiled and ready to judge."""

    id: str
    version: str
    status: Status
    title: str
    source: str
    decision: Decision
    sha256: str
    """Of the content with inheritance resolved, so that comments, layout and line ends do not count."""
    bundled: bool
    settings: Settings
    parameters: Mapping[str, Any]
    extra: Mapping[str, Type]
    rules: Sequence[Rule]
    reads: frozenset[str]
    """The names, paths and campaign sections that decide any rule."""
    layer: Layer
    files: Sequence[Path]
    """Its own file first."""

    @property
    def name(self) -> str:
        return f"{self.id}@{self.version}"

    @property
    def is_part(self) -> bool:
        return self.layer.head.part

    @property
    def why_no_verdict(self) -> str | None:
        """Why no campaign can be judged by this set, if that is so."""
        if not self.is_part:
            return None
        return f"{self.name} is only a part of other sets, and gives no verdict; choose one from optocheck rules list"

    @property
    def superseded_by(self) -> str | None:
        """The current edition, if this is an earlier one of a bundled set."""
        return successor_of(self.name) if self.bundled else None

    def own(self, section: str) -> list[str]:
        """The names that its own file defines, rather than inherits."""
        return [name for name, found in self.layer.section(section).items() if found.tree is self.layer.tree]

    @property
    def notices(self) -> list[Problem]:
        """What is allowed, but is unlikely to be meant."""
        tree, found = self.layer.tree, []
        if self.decision == "guard_band" and not any(rule.uncertainty for rule in self.rules):
            found.append(tree.problem(("decision",), "no rule has an uncertainty, so no limit gets a guard band"))
        for index, parent in enumerate(() if self.bundled else self.layer.head.extends):
            if successor := successor_of(parent):
                found.append(tree.problem(("extends", index), f"{parent} is superseded; extend {successor} instead"))
        idle = [name for name in self.own("extra") if f"extra.{name}" not in self.reads]
        found += [tree.problem(("extra", name), "no rule reads this, so a campaign need not give it") for name in idle]
        return found

    def with_value(self, section: str, name: str, raw: Any) -> "RuleSet":
        """The same set with a figure of one parameter or table moved, though messages may keep the old one."""
        definitions = dict(self.layer.definitions)
        definitions[section, name] = replace(definitions[section, name], value=raw)
        changed = {name, *(setting for setting, target in references(self.layer).items() if target == name)}
        kept = [rule for rule in self.rules if changed.isdisjoint(rule.reads)]
        return _compile(replace(self.layer, definitions=definitions), Reader(files=list(self.files)), True, kept)


def rule_set_file(name: str | Path, own: OwnSets) -> Path:
    """The file that a name or a path means. A file of examples is refused."""
    if str(name).endswith(CASES_SUFFIX):
        set_file = f"{str(name).removesuffix(CASES_SUFFIX)}.yaml"
        raise refusal(str(name), f"these are a set's examples; name the set, {set_file}")
    if isinstance(name, Path) or looks_like_file(name):
        return Path(name)
    try:
        return named_file(name, own)
    except BadValueError as error:
        if Path(name).is_file():
            return Path(name)
        raise refusal(name, str(error)) from None


def load_rule_set(name: str | Path, own: OwnSets | None = None) -> RuleSet:
    """Read and compile a set, by its name or its file."""
    path = rule_set_file(name, own or {})
    if path in bundled_sets().values():
        return load_bundled(path)
    rule_set = _read(path, own or {})
    twin = bundled_sets().get(rule_set.name)
    return replace(rule_set, bundled=twin is not None and load_bundled(twin).sha256 == rule_set.sha256)


@cache
def load_bundled(path: Path) -> RuleSet:
    """Read a set that is shipped with optocheck. Those files never change, so each is compiled once."""
    return replace(_read(path, {}, trusted=True), bundled=True)


def checked_in_full(name: str | Path, own: OwnSets) -> RuleSet:
    """Load a set with every check made, even those that a bundled one is spared."""
    _read(rule_set_file(name, own), own)
    return load_rule_set(name, own)


def earlier_readings(rule_set: RuleSet, own: OwnSets) -> Iterator[RuleSet]:
    """What the set's file meant before the parents that it names without a version had their newer editions."""
    for editions_back in range(1, most_editions(own)):
        try:
            yield _read(rule_set.files[0], own, editions_back)
        except InputError:
            continue


def _read(path: Path, own: OwnSets, editions_back: int = 0, trusted: bool = False) -> RuleSet:
    reader = Reader(own_sets=own, editions_back=editions_back)
    return _compile(reader.read(path), reader, trusted)


def _compile(layer: Layer, reader: Reader, trusted: bool = False, kept: Sequence[Rule] = ()) -> RuleSet:
    compiled = compile_layer(layer, reader.problems, trusted, kept)
    head, decision = layer.head, layer.definitions.get(("decision", "decision"))
    return RuleSet(
        id=head.id,
        version=head.version,
        status=head.status,
        title=head.title,
        source=head.source,
        decision=decision.value if decision else "simple",
        sha256=_content_hash(layer),
        bundled=False,
        settings=compiled.settings,
        parameters=compiled.parameters,
        extra=compiled.extra,
        rules=compiled.rules,
        reads=frozenset(name for rule in compiled.rules for name in (*rule.reads, *rule.sections)),
        layer=layer,
        files=reader.files,
    )


def _content_hash(layer: Layer) -> str:
    content: dict[str, Any] = {
        name: getattr(layer.head, name) for name in ("id", "version", "status", "title", "source")
    }
    if layer.head.part:
        content["part"] = True
    for (section, name), found in layer.definitions.items():
        content[f"{section}/{name}"] = found.tree.root["rules"][found.key[1]] if section == "rules" else found.value
        if found.evidence:
            content[f"evidence/{name}"] = found.evidence.value
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
