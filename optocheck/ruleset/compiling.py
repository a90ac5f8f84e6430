"""From a set's definitions to its settings, constants and rules. Every fault is collected, with its line."""

import json
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from optocheck.errors import BadValueError, InputError, Problem, described, nearest, quoted, suggestion
from optocheck.facts.settings import RESERVED, Settings
from optocheck.frozen import frozen
from optocheck.reading.sections import build
from optocheck.reading.tree import Tree
from optocheck.ruleset.constants import check_replacement, parse_constant, parse_table
from optocheck.ruleset.expressions.absent import absent
from optocheck.ruleset.expressions.compiler import Expression, compile_expression
from optocheck.ruleset.expressions.memory import OF_CAMPAIGN, remembered
from optocheck.ruleset.expressions.tables import type_of_value
from optocheck.ruleset.expressions.types import Term, Type, constant
from optocheck.ruleset.inheritance import Definition, Layer
from optocheck.ruleset.model import is_reference
from optocheck.ruleset.rule import Rule, check_new_name, compile_rule
from optocheck.ruleset.vocabulary import common_names, declared_type, setting_entries


@frozen
class Compiled:
    """What a set's definitions come to, once they are checked."""

    settings: Settings
    parameters: Mapping[str, Any]
    extra: Mapping[str, Type]
    rules: Sequence[Rule]


def compile_layer(layer: Layer, problems: list[Problem], trusted: bool = False, kept: Sequence[Rule] = ()) -> Compiled:
    """Compile a set, or raise `problems` together with its own.

    A `trusted` set is known to have no faults, so its messages are compiled only when they are said. The `kept`
    rules are taken as they are.
    """
    settings = _settings(layer, problems)
    extra = _parsed(layer.section("extra"), lambda found, _: declared_type(found.value), problems)
    parameters = _parsed(layer.section("parameters"), _parameter, problems)
    tables = _parsed(layer.section("tables"), lambda found, name: _table(found, name, parameters), problems)
    names = _Names(layer, settings, extra, parameters | tables)
    in_terms: list[Problem] = []
    _parsed(layer.section("where"), names.add_shared, in_terms)
    faulty = names.faulty() | (set(layer.section("extra")) - set(extra))
    # Each use of a faulty name would only repeat the fault.
    problems += [p for p in in_terms if p.name not in faulty]
    rules = []
    files = {id(found.tree): found.tree for found in layer.section("rules").values()}
    seen_from = {key: names.seen_from(tree) for key, tree in files.items()}
    ready = {rule.id: rule for rule in kept}
    for name, found in layer.section("rules").items():
        try:
            known = seen_from[id(found.tree)]
            rule = ready.get(name) or compile_rule(found, known, names.shared)
            if not trusted:
                rule.texts()
            rules.append(rule)
        except InputError as error:
            problems += [p for p in error.problems if p.name not in faulty]
    if layer.whole and not trusted:
        problems += _unused_definitions(layer, rules)
    if problems:
        raise InputError(problems)
    return Compiled(settings, parameters, extra, rules)


def references(layer: Layer) -> dict[str, str]:
    """The parameter or table that each setting names, for those that name one."""
    settings = layer.section("settings")
    return {name: found.value for name, found in settings.items() if is_reference(name, found.value)}


def _settings(layer: Layer, problems: list[Problem]) -> Settings:
    stated = layer.section("settings")
    values = {name: found.value for name, found in stated.items()}
    constants = layer.section("tables") | layer.section("parameters")
    for name, target in references(layer).items():
        if target in constants:
            values[name] = constants[target].value
        else:
            del values[name]
            message = f"{quoted(target)} is neither a value nor a parameter; {suggestion(target, constants)}"
            problems.append(stated[name].problem(message))
    try:
        return build(Settings, Tree("", values))
    except InputError:
        for name, value in values.items():
            problems += _faults_of_setting(name, value, constants.get(str(stated[name].value), stated[name]))
        return Settings()


def _faults_of_setting(name: str, value: Any, origin: Definition) -> list[Problem]:
    try:
        build(Settings, Tree("", {name: value}))
    except InputError as error:
        return [origin.problem(f"as the setting {problem.message}") for problem in error.problems]
    return []


class _Names:
    """What the names of expressions mean.

    A set's own name hides a fact in that file alone, so a fact added later breaks no set, and a set no parent.
    """

    def __init__(self, layer: Layer, settings: Settings, extra: Mapping[str, Type], values: Mapping[str, Any]) -> None:
        self.common = common_names(extra) | {
            name: _setting_term(name, getattr(settings, name), entry.type) for name, entry in setting_entries().items()
        }
        self.constants = {name: constant(value, type_of_value(value)) for name, value in values.items()}
        self.defined = layer.section("tables") | layer.section("parameters")
        self.named = layer.section("where")
        self.shared: dict[str, Expression] = {}

    def add_shared(self, found: Definition, name: str) -> None:
        """Compile one of the set's own `where` names, for its rules and later names to use."""
        check_new_name(name, [other for other, one in self.defined.items() if one.tree is found.tree])
        self.shared[name] = remembered(compile_expression(found.value, self.seen_from(found.tree)), OF_CAMPAIGN)

    def seen_from(self, tree: Tree) -> dict[str, Term]:
        """Every name as one file sees it: the names that it first defined hide the facts."""
        shared = {name: part.term for name, part in self.shared.items()}
        own = {name: term for name, term in self.constants.items() if self.defined[name].origin is tree}
        own |= {name: term for name, term in shared.items() if self.named[name].origin is tree}
        return self.constants | shared | self.common | own

    def faulty(self) -> set[str]:
        """The names that are defined, but could not be compiled."""
        return (set(self.defined) - set(self.constants)) | (set(self.named) - set(self.shared))


def _setting_term(name: str, value: Any, known_as: Type) -> Term:
    if value is not None:
        return constant(value, known_as)
    unset = absent(name, "the rule set does not give this setting")
    return Term(lambda _: unset, known_as, name)


def _parsed(
    definitions: Mapping[str, Definition], parse: Callable[[Definition, str], Any], problems: list[Problem]
) -> dict[str, Any]:
    values = {}
    for name, found in definitions.items():
        try:
            values[name] = parse(found, name)
        except* BadValueError as group:
            faults = [error for error in group.exceptions if isinstance(error, BadValueError)]
            problems += [described(found.problem(str(error), *error.key), error) for error in faults]
    return values


def _parameter(found: Definition, name: str) -> Any:
    if name in RESERVED:
        raise BadValueError(f"{quoted(name)} is a setting; move it under settings:")
    check_new_name(name, ())
    value = parse_constant(found.value)
    check_replacement(value, parse_constant(found.replaces.value) if found.replaces else value)
    return value


def _table(found: Definition, name: str, taken: Mapping[str, Any]) -> Any:
    check_new_name(name, taken)
    return parse_table(found.value, name)


def _unused_definitions(layer: Layer, rules: Sequence[Rule]) -> list[Problem]:
    """Find the names that decide nothing: most likely misspellings, whose limits would silently not apply."""
    common = {*common_names({}), *setting_entries()}
    own = [rule for rule in rules if rule.place.file == layer.tree.name]
    used = {name for rule in rules for name in rule.mentions if name not in common or rule in own}
    used.update(references(layer).values())
    compiled = {rule.id for rule in rules}
    for name, found in layer.section("rules").items():
        if name not in compiled:
            text = json.dumps([found.value.model_dump(warnings=False), layer.head.where], ensure_ascii=False)
            used.update(re.findall(r"\w+", text))
    problems = [
        found.problem(f"no rule uses {quoted(name)}; {_cure_for_unused(name, layer.section(section))}")
        for section in ("parameters", "tables", "where")
        for name, found in layer.section(section).items()
        if found.tree is layer.tree and name not in used
    ]
    if not layer.section("rules"):
        problems.append(layer.tree.problem(("rules",), "the set has no rules; add some, or extend a set that has"))
    return problems


def _cure_for_unused(name: str, neighbours: Mapping[str, Definition]) -> str:
    if name in Settings.model_fields:
        return "it is a setting, so move it under settings:"
    close = nearest(name, [other for other in (*neighbours, *setting_entries()) if other != name])
    return f"did you mean {quoted(close)}?" if close else "use it in a rule, or remove it"
