"""Rule sets in words, for editors and committees."""

from collections.abc import Sequence

from optocheck.assessment.finding_text import RELATIONS
from optocheck.authoring.testing import Trial
from optocheck.errors import Problem, plural
from optocheck.facts.settings import Settings
from optocheck.figures import AS_TYPED, show
from optocheck.reading.sections import about
from optocheck.report.document import (
    Block,
    Document,
    Figures,
    Heading,
    Label,
    Lines,
    Pairs,
    Paragraph,
    Prose,
    Section,
    table,
)
from optocheck.ruleset.compiling import references
from optocheck.ruleset.diff import table_entries
from optocheck.ruleset.expressions.compiler import Expression
from optocheck.ruleset.loading import RuleSet
from optocheck.ruleset.rule import Remedy, Rule


def list_document(sets: Sequence[RuleSet]) -> Document:
    bundled = [one for one in sets if one.bundled and not one.superseded_by]
    current = {
        "": [one for one in bundled if not one.is_part],
        "Your own": [one for one in sets if not one.bundled],
        "Parts, for other sets to extend": [one for one in bundled if one.is_part],
    }
    earlier = [[one.name, one.status, one.superseded_by] for one in sets if one.superseded_by]
    note = Paragraph("These stay as they are, so that reports issued under them keep verifying.", "note")
    columns = [Label("Set"), Label("Status"), Figures("Rules"), Prose("Title")]
    sections = [
        *(
            Section(title, [table(columns, [[one.name, one.status, str(len(one.rules)), one.title] for one in own])])
            for title, own in current.items()
            if own
        ),
        Section("Superseded", [table([Label("Set"), Label("Status"), Label("Superseded by")], earlier), note]),
    ]
    return Document("Rule sets", sections=sections)


def set_data(rule_set: RuleSet) -> dict[str, str | None]:
    names = ("id", "version", "status", "title", "source", "decision", "sha256", "superseded_by", "bundled")
    return {name: getattr(rule_set, name) for name in names}


def problems_document(problems: Sequence[Problem], summary: str) -> Document:
    return Document("", sections=[Section("", [Lines([*map(str, problems), summary])])])


def trial_summary(trial: Trial) -> str:
    text = f"{trial.rule_set}: {trial.examples - trial.failed} of {plural(trial.examples, 'example')} passed"
    if trial.mutations is not None:
        text += f"; {trial.mutations - len(trial.problems)} of {plural(trial.mutations, 'moved figure')} noticed"
    return text + (f"; {plural(len(trial.problems), 'fault')}." if trial.problems else ".")


def _limit(expression: Expression) -> str:
    value, text = expression.term.constant, expression.syntax.text
    return f"{show(value, AS_TYPED)} ({text})" if value is not None and text.isidentifier() else text


def requirement(rule: Rule) -> str:
    verb = "must" if rule.entry.obligation == "shall" else "should"
    if rule.value is None:
        return f"this {verb} hold: " + "; and ".join(condition.syntax.text for condition in rule.conditions)
    limits = " and ".join(f"{RELATIONS[bound.relation]} {_limit(bound.limit)}" for bound in rule.bounds)
    return f"{rule.value.syntax.text} {verb} be {limits}"


def _advice(remedy: Remedy) -> list[str]:
    return [f"[If {when.syntax.text}] {text.outline()}" if when else text.outline() for when, text in remedy]


def rule_pairs(rule: Rule, rule_set: RuleSet) -> Pairs:
    entry = rule.entry
    basis = "stated by the source" if entry.basis == "stated" else "an interpretation of the source"
    constants = {name: value for name, value in rule_set.settings if value is not None} | dict(rule_set.parameters)
    applies = [f"to each {entry.for_each}"] if entry.for_each else []
    applies += [f"when {rule.when.syntax.text}"] if rule.when else []
    rows = [
        ("Clause", f"{entry.clause}; {basis}"),
        (
            "Obligation",
            "shall: breaking it fails the campaign"
            if entry.obligation == "shall"
            else "should: breaking it gives a warning",
        ),
        ("Applies", ", ".join(applies) or "always"),
        ("Requirement", requirement(rule)),
        *(("Where", f"{name} is {part.syntax.text}") for name, part in rule.where.items() if name in rule.reads),
        (
            "Limits",
            "; ".join(f"{name} = {show(constants[name], AS_TYPED)}" for name in rule.reads if name in constants),
        ),
        ("Uncertainty", rule.uncertainty.syntax.text if rule.uncertainty else ""),
        ("Reason", entry.why or ""),
        *(("Remedy", text) for text in _advice(rule.texts().remedy)),
        *(("If missing", text) for text in _advice(rule.texts().if_missing)),
    ]
    return Pairs([row for row in rows if row[1]])


def rule_document(rule: Rule, rule_set: RuleSet) -> Document:
    return Document(
        f"{rule.id}: {rule.entry.title}", f"In {rule_set.name}", [Section("", [rule_pairs(rule, rule_set)])]
    )


def set_document(rule_set: RuleSet) -> Document:
    named = references(rule_set.layer)

    def users(name: str) -> str:
        settings = [f"the setting {setting}" for setting, target in named.items() if target == name]
        return ", ".join([*(rule.id for rule in rule_set.rules if name in rule.reads), *settings])

    head = [
        ("Status", f"superseded by {rule_set.superseded_by}" if rule_set.superseded_by else rule_set.status),
        ("Source", rule_set.source),
        ("Extends", ", ".join(rule_set.layer.head.extends) or "nothing"),
        ("Decision rule", rule_set.decision),
        ("SHA-256", rule_set.sha256),
    ]
    sections = [Section("", [Pairs(head)])]
    if stated := rule_set.layer.section("settings"):
        rows = [
            [name, named.get(name) or show(getattr(rule_set.settings, name), AS_TYPED), about(Settings, name).text]
            for name in stated
        ]
        sections.append(Section("Settings", [table([Label("Setting"), Figures("Value"), Prose("Meaning")], rows)]))
    if rule_set.parameters:
        rows = [[name, show(value, AS_TYPED), users(name)] for name, value in rule_set.parameters.items()]
        sections.append(Section("Parameters", [table([Label("Parameter"), Prose("Value"), Prose("Used by")], rows)]))
    for name, found in rule_set.layer.section("tables").items():
        rows = [[key, show(value, AS_TYPED)] for key, value in table_entries(found.value).items()]
        sections.append(
            Section(
                f"Table {name}",
                [table([Prose("Key"), Prose("Value")], rows), Paragraph(f"Used by {users(name)}.", "note")],
            )
        )
    if extra := rule_set.layer.section("extra"):
        sections.append(
            Section(
                "Entries that a campaign gives under extra",
                [Pairs([(name, show(found.value)) for name, found in extra.items()])],
            )
        )
    blocks: list[Block] = []
    for rule in rule_set.rules:
        blocks += [Heading(f"{rule.id}: {rule.entry.title}"), rule_pairs(rule, rule_set)]
    mark = "This set is a draft." if rule_set.status == "draft" else ""
    return Document(rule_set.name, rule_set.title, [*sections, Section("Rules", blocks)], mark=mark)
