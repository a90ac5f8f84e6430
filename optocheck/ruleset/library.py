"""The rule sets of one run: the bundled ones, and those in the user's own folders."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import field
from pathlib import Path
from typing import Any

from optocheck.errors import InputError, Problem, quoted, refusal
from optocheck.frozen import mutable
from optocheck.reading.tree import Tree
from optocheck.reading.yaml_reader import read_tree, read_yaml_source
from optocheck.ruleset.catalogue import CASES_SUFFIX, OwnSet, OwnSets, bundled_sets, named_file
from optocheck.ruleset.loading import RuleSet, load_rule_set


@mutable
class Library:
    """Compiles each set once. An edited file takes a new library."""

    own: OwnSets = field(default_factory=dict)
    _loaded: dict[str | Path, RuleSet] = field(default_factory=dict)

    def load(self, name: str | Path) -> RuleSet:
        """A set by its name or its file."""
        if name not in self._loaded:
            self._loaded[name] = load_rule_set(name, self.own)
        return self._loaded[name]

    def load_named(self, name: str) -> RuleSet:
        """A set by its name alone; raises `BadValueError` if there is none."""
        return self.load(named_file(name, self.own))

    def __reduce__(self) -> tuple[Any, ...]:
        """Compiled rules cannot be sent to another process, which compiles its own."""
        return Library, (self.own,)


def open_library(folders: Iterable[Path]) -> Library:
    """Find the sets in these folders and their subfolders, each by the id and version in its file."""
    own: dict[str, OwnSet] = {}
    problems: list[Problem] = []
    for file in {file.resolve(): file for folder in folders for file in _yaml_files(folder)}.values():
        tree = read_tree(read_yaml_source(file))
        if not isinstance(tree.root, dict) or not tree.root.keys() & {"version", "status"}:
            continue  # a campaign, or waivers
        name = f"{tree.root.get('id')}@{tree.root.get('version')}"
        if problem := _naming_fault(tree, name, own):
            problems.append(problem)
        own[name] = OwnSet(file, str(tree.root.get("status")).casefold() == "published")
    if problems:
        raise InputError(problems)
    return Library(own)


def _naming_fault(tree: Tree, name: str, own: OwnSets) -> Problem | None:
    for key in ("id", "version"):
        if not isinstance(tree.root.get(key), str):
            return tree.problem((key,), f"a set in a folder of rules needs its {key}; add it")
    # With a bundled id and any version, the set could be taken for the bundled one's next edition.
    if any(bundled.startswith(f"{tree.root['id'].strip().casefold()}@") for bundled in bundled_sets()):
        return tree.problem(("id",), f"{quoted(tree.root['id'])} is a bundled set's name; give yours another id")
    if name in own:
        return tree.problem(("id",), f"{own[name].file} is {quoted(name)} too; give one of them another version")
    return None


def _yaml_files(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        cure = "check --rules-dir and OPTOCHECK_RULES"
        raise refusal(str(error.filename), f"cannot list this folder of rules ({error.strerror}); {cure}")

    for parent, subfolders, names in os.walk(folder, onerror=refuse):
        subfolders[:] = sorted(name for name in subfolders if not name.startswith((".", "__MACOSX")))
        for name in sorted(names):
            if name.lower().endswith((".yaml", ".yml")) and not name.endswith(CASES_SUFFIX) and name[0] != ".":
                yield Path(parent, name)
