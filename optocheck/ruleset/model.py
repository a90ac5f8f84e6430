"""The rule-set file, format 1."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from optocheck.about import About
from optocheck.errors import BadValueError, listed, quoted
from optocheck.facts.settings import CHOICES, Settings
from optocheck.reading.fields import ANY_SCALAR, Format, Parsed, Text, YesNo, choice
from optocheck.reading.sections import Section

Status = Literal["draft", "published"]
Decision = Literal["simple", "guard_band"]
LIMITS = ("at_most", "at_least", "above", "below", "between")
ITEMS = {
    "level": "levels",
    "instrument": "instruments",
    "step": "step_down.steps",
    "stimulus": "stimuli",
    "state": "states",
    "column": "other_columns",
    "table": "other_tables",
    "log": "logs",
    "remark": "remarks",
}
"""What `for_each` can name, and the list that it then loops over."""


def parse_identifier(text: str) -> str:
    """Accept text as an id or a version, or say why it cannot be one."""
    if not re.fullmatch(r"\w[\w.-]{0,79}", text):
        raise BadValueError(f"{quoted(text)} cannot be an id; use letters, digits, points and hyphens, with no spaces")
    return text


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _as_advice(value: Any) -> Any:
    if not isinstance(value, str | list):
        return value
    return [{"say": item} if isinstance(item, str) else item for item in _as_list(value)]


def is_reference(setting: str, value: Any) -> bool:
    """Whether a setting names a parameter or a table, instead of giving its value."""
    return isinstance(value, str) and value.isidentifier() and setting in Settings.model_fields.keys() - CHOICES


def _without_references(settings: Any) -> Any:
    """The settings that give their value. The others are checked once the inherited parameters are known."""
    if not isinstance(settings, dict):
        return settings
    return {name: value for name, value in settings.items() if not is_reference(name, value)}


class Advice(Section):
    when: Annotated[Text | None, About("The condition under which this is said; always, if not given.")] = None
    say: Annotated[Text, About("What to do. {An expression} in braces is computed.")]


Identifier = Annotated[str, Parsed(parse_identifier, ANY_SCALAR)]
OneOrMore = Annotated[list[Text], BeforeValidator(_as_list, json_schema_input_type=Text | list[Text])]
Remedy = Annotated[list[Advice], BeforeValidator(_as_advice, json_schema_input_type=Text | list[Text | Advice])]


class RuleEntry(Section):
    id: Annotated[Identifier, About("The rule's name. An inherited id replaces that rule.")]
    title: Annotated[Text, About("The requirement, in a line.")]
    clause: Annotated[Text, About("Where the source says it.")]
    basis: Annotated[
        Literal["stated", "interpreted"],
        choice("stated", "interpreted"),
        About("Whether these are the source's words or a reading of them."),
    ] = "stated"
    obligation: Annotated[
        Literal["shall", "should"], choice("shall", "should"), About("Breaking a shall fails; breaking a should warns.")
    ]
    for_each: Annotated[
        Annotated[str, choice(*ITEMS)] | None,
        About("Gives one finding for each such item, known by this name."),
    ] = None
    where: Annotated[dict[str, Text], About("Names for parts of the rule's expressions, in order.")] = {}
    when: Annotated[Text | None, About("The condition under which the rule applies.")] = None
    require: Annotated[OneOrMore | None, About("A condition, or several that must all hold; or give `value`.")] = None
    value: Annotated[Text | None, About("The figure that is judged; needs one limit.")] = None
    at_most: Annotated[Text | None, About("The highest value allowed.")] = None
    at_least: Annotated[Text | None, About("The lowest value allowed.")] = None
    above: Annotated[Text | None, About("What the value must exceed.")] = None
    below: Annotated[Text | None, About("What the value must stay under.")] = None
    between: Annotated[list[Text] | None, About("The lowest and the highest value allowed.")] = None
    uncertainty: Annotated[Text | None, About("The value's expanded uncertainty, for a guard band.")] = None
    why: Annotated[Text | None, About("The reason for the rule.")] = None
    message: Annotated[Text | None, About("What is wrong, when the rule is broken.")] = None
    evidence: Annotated[Text | None, About("What shows that it is met; by default, the figures that it reads.")] = None
    missing_message: Annotated[Text | None, About("What is lacking, when the evidence is missing.")] = None
    remedy: Annotated[Remedy, About("What to do when it is broken.")] = []
    if_missing: Annotated[Remedy, About("What to do when the evidence is missing.")] = []
    change: Annotated[Text | None, About("How the rule differs from the one that it replaces, for rules diff.")] = None

    @model_validator(mode="after")
    def _one_requirement(self) -> Self:
        given = [name for name in ("value", *LIMITS, "uncertainty") if getattr(self, name) is not None]
        limits = [name for name in given if name in LIMITS]
        rule = f"the rule {quoted(self.id)}"
        if self.require:
            if given:
                raise BadValueError(f"{rule} has both require and {given[0]}; keep one, or write two rules", given[0])
        elif self.value is None:
            raise BadValueError(f"{rule} requires nothing; give it require:, or value: and a limit")
        elif len(limits) != 1:
            raise BadValueError(f"{rule} has {listed(limits) or 'no limit'}; give it one of {listed(LIMITS, 'or')}")
        elif self.between is not None and len(self.between) != 2:
            raise BadValueError(f"{rule} needs two ends; write between: [lowest, highest]", "between")
        return self


class RuleSetFile(Section):
    """A versioned set of rules for optical-ignition test campaigns."""

    format: Format
    id: Annotated[Identifier, About("The set's name.")]
    version: Annotated[Identifier, About("Its version, such as a year.")]
    status: Annotated[Status, choice("draft", "published"), About("A draft is marked on every report.")]
    title: Annotated[Text, About("What the set is, in a line.")]
    source: Annotated[Text, About("The document that its clauses refer to.")]
    extends: Annotated[OneOrMore, About("Sets by their names, or files beside this one, to inherit from.")] = []
    part: Annotated[YesNo, About("Whether it is only for other sets to extend, and gives no verdict itself.")] = False
    decision: Annotated[
        Annotated[str, choice("simple", "guard_band")] | None,
        About("With guard_band, a limit moves inward by the rule's uncertainty."),
    ] = None
    settings: Annotated[
        Annotated[Settings, BeforeValidator(_without_references)] | None,
        About("Choices about the statistics. Each is a value, or the name of a parameter or table that holds it."),
    ] = None
    parameters: Annotated[dict[str, Any], About("Named limits: numbers, quantities, text, or lists of them.")] = {}
    tables: Annotated[dict[str, Any], About("Look-up data, nested by key or by band.")] = {}
    where: Annotated[dict[str, Text], About("Names for expressions that several rules share, in order.")] = {}
    extra: Annotated[
        dict[str, Any], About("Entries of a campaign's `extra` that the rules read: each one's kind, or its choices.")
    ] = {}
    remove: Annotated[OneOrMore, About("Inherited rules to drop.")] = []
    evidence: Annotated[dict[str, Text], About("New words for the pass of inherited rules, by their ids.")] = {}
    rules: Annotated[list[RuleEntry], About("The set's own rules.")] = []
