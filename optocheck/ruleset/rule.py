"""A rule, compiled: every name and kind in it has been checked."""

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from operator import itemgetter
from typing import Literal, TypeVar

from optocheck.errors import BadValueError, InputError, Place, Problem, described, quoted
from optocheck.frozen import frozen, mutable
from optocheck.reading.tree import Key
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.expressions.compiler import TRUTHS, Expression, compile_expression
from optocheck.ruleset.expressions.evidence import terms_to_show
from optocheck.ruleset.expressions.memory import OF_FINDING, remembered
from optocheck.ruleset.expressions.message_template import MessageTemplate, compile_template
from optocheck.ruleset.expressions.operators import Test, expect, test_for
from optocheck.ruleset.expressions.types import TEXT, Run, Term, variable
from optocheck.ruleset.inheritance import Definition
from optocheck.ruleset.model import ITEMS, Advice, RuleEntry
from optocheck.ruleset.vocabulary import common_names, section_read
from optocheck.units import FRACTION

Relation = Literal["at_most", "at_least", "above", "below", "between"]
_RELATIONS: dict[str, Relation] = {"<=": "at_most", ">=": "at_least", ">": "above", "<": "below"}

T = TypeVar("T")
Remedy = Sequence[tuple[Expression | None, MessageTemplate]]


@frozen
class Bound:
    """One limit on a rule's value, with the test of whether a value meets it."""

    symbol: str
    limit: Expression
    holds: Test

    @property
    def relation(self) -> Relation:
        return _RELATIONS[self.symbol]

    @property
    def is_upper(self) -> bool:
        return "<" in self.symbol


@frozen
class RuleTexts:
    """A rule's messages and remedies, compiled."""

    message: MessageTemplate | None = None
    evidence: MessageTemplate | None = None
    missing_message: MessageTemplate | None = None
    remedy: Remedy = ()
    if_missing: Remedy = ()


@dataclass(slots=True, eq=False)
class Rule:
    """A rule's entry, with each of its expressions compiled."""

    entry: RuleEntry
    place: Place
    items: Expression | None = None
    where: dict[str, Expression] = field(default_factory=dict)
    when: Expression | None = None
    conditions: list[Expression] = field(default_factory=list)
    value: Expression | None = None
    bounds: list[Bound] = field(default_factory=list)
    uncertainty: Expression | None = None
    texts: Callable[[], "RuleTexts"] = lambda: RuleTexts()
    """Its messages and remedies, which are compiled at the first call."""
    evidence: Callable[[], MessageTemplate | None] = lambda: None
    """Of those, only the message for a pass, since most findings need no other."""
    applies: Run | None = None
    """The function of `when`."""
    shown: Callable[[], Sequence[Term]] = tuple
    """The facts, entries and limits that are the evidence for its conditions."""
    reads: tuple[str, ...] = ()
    """The names and paths that decide its outcome."""
    sections: tuple[str, ...] = ()
    """The parts of a campaign that those are about."""
    home: tuple[str, ...] = ()
    """The key of the first of those, where a finding without a subject stands."""
    item_name: str = field(init=False)
    heading: tuple[str, str, str, Literal["shall", "should"], Literal["stated", "interpreted"]] = field(init=False)
    """What each of its findings begins with."""

    def __post_init__(self) -> None:
        entry = self.entry
        self.item_name = entry.for_each or ""
        self.heading = (entry.id, entry.title, entry.clause, entry.obligation, entry.basis)

    @property
    def id(self) -> str:
        return self.entry.id

    @property
    def mentions(self) -> list[str]:
        """The names that it uses anywhere, its wording included."""
        texts = self.texts()
        advice = [*texts.remedy, *texts.if_missing]
        wordings = [texts.message, texts.evidence, texts.missing_message, *(text for _, text in advice)]
        said = [part for wording in wordings if wording for part in wording.expressions]
        return [*self.reads, *self.names_in([*said, *(when for when, _ in advice)])]

    def names_in(self, expressions: Sequence[Expression | None]) -> Iterator[str]:
        """The names and paths that these expressions read, each once, following `where` names."""
        pending, seen = [expression for expression in expressions if expression], set()
        for expression in pending:
            for name in expression.reads:
                if name not in seen:
                    seen.add(name)
                    if name in self.where:
                        pending.append(self.where[name])
                    yield name


def compile_rule(written: Definition, names: Mapping[str, Term], shared: Mapping[str, Expression]) -> Rule:
    """Check and compile one rule. `shared` holds the set's own `where`, whose terms are among `names`."""
    entry: RuleEntry = written.value
    if written.evidence:
        entry = entry.model_copy(update={"evidence": written.evidence.value})
    visible = {name: part for name, part in shared.items() if names[name] is part.term and name != entry.for_each}
    rule = Rule(entry, written.tree.place(*written.key), where=visible)
    compiler = _RuleCompiler(rule, written, dict(names))
    compiler.add_names()
    if not compiler.problems:  # each use of a faulty name would only repeat the fault
        compiler.add_requirement()
        if compiler.problems:
            compiler.texts()  # raises, with the faults of its texts too
    if compiler.problems:
        raise InputError(compiler.problems)
    rule.texts, rule.evidence = cache(compiler.texts), cache(compiler.evidence)
    rule.applies = rule.when.term.run if rule.when else None
    rule.shown = cache(partial(terms_to_show, rule.conditions, rule.where))
    limits = [bound.limit for bound in rule.bounds]
    rule.reads = tuple(rule.names_in([rule.items, rule.value, *rule.conditions, *limits, rule.when, rule.uncertainty]))
    # A parameter or a `where` name may hide a fact, and then reads nothing of the campaign.
    of_campaign = [path for path in rule.reads if _is_common(path.partition(".")[0], rule, names)]
    rule.sections = tuple(dict.fromkeys(filter(None, map(section_read, of_campaign))))
    rule.home = rule.sections[:1]
    return rule


@cache
def _items_of(item: str) -> Expression:
    return compile_expression(ITEMS[item], common_names({}))


def _is_common(name: str, rule: Rule, names: Mapping[str, Term]) -> bool:
    return name in names and names[name].constant is None and name not in rule.where


@mutable
class _RuleCompiler:
    """Fills in one rule, and collects its faults instead of stopping at the first."""

    rule: Rule
    written: Definition
    names: dict[str, Term]
    problems: list[Problem] = field(default_factory=list)

    def attempt(self, key: Key, work: Callable[[], T]) -> T | None:
        """Do some work; if it finds a fault, note that at `key` and return None."""
        try:
            return work()
        except BadValueError as error:
            tree, whole = self.written.tree, (*self.written.key, *key)
            if self.written.evidence and key == ("evidence",):
                tree, whole = self.written.evidence.tree, self.written.evidence.key
            message = f"rule {self.rule.id}, {key[0]}: {error}"
            self.problems.append(described(Problem(tree.place(*whole), message, "entry", whole), error))
            return None

    def expression(self, text: str | None, form: str | None, *key: str | int) -> Expression | None:
        """Compile the expression at `key`, of this form if one is given; None if it is absent or faulty."""

        def work() -> Expression:
            compiled = compile_expression(text or "", self.names)
            if form:
                expect(compiled.term, form, "this")
            return compiled

        return None if text is None else self.attempt(key, work)

    def add_names(self) -> None:
        """Define the item of `for_each` and the rule's own `where` names."""
        rule, item = self.rule, self.rule.entry.for_each
        if item:
            rule.items = _items_of(item)
            assert rule.items.term.type.item is not None
            self.names[item] = variable(item, rule.items.term.type.item, item)
        for name, text in rule.entry.where.items():
            self.attempt(("where", name), partial(check_new_name, name, [item or ""]))
            if not (part := self.expression(text, None, "where", name)):
                return
            part = remembered(part, OF_FINDING)
            rule.where[name], self.names[name] = part, part.term

    def add_requirement(self) -> None:
        """Compile when the rule applies, and its conditions or its value and limits."""
        rule, entry = self.rule, self.rule.entry
        rule.when = self.expression(entry.when, "condition", "when")
        required = [
            self.expression(text, "condition", "require", index) for index, text in enumerate(entry.require or ())
        ]
        rule.conditions = [condition for condition in required if condition]
        rule.value = self.expression(entry.value, None, "value")
        rule.uncertainty = self.expression(entry.uncertainty, "number", "uncertainty")
        stated: list[tuple[Key, str, str | None]] = []
        for symbol, name in _RELATIONS.items():
            stated.append(((name,), symbol, getattr(entry, name)))
        for end, written in enumerate(entry.between or ()):
            stated.append((("between", end), "<=" if end else ">=", written))
        for key, symbol, text in stated:
            if (limit := self.expression(text, None, *key)) and rule.value:
                self.add_bound(key, rule.value, symbol, limit)
        if rule.value and rule.uncertainty:
            self.attempt(("uncertainty",), self.check_uncertainty)
        if len(rule.bounds) == 2:
            self.attempt(("between",), self.check_order)

    def add_bound(self, key: Key, value: Expression, symbol: str, limit: Expression) -> None:
        """Add a limit, if the value can be compared with it."""
        if test := self.attempt(key, lambda: test_for(value.term, symbol, limit.term)):
            self.rule.bounds.append(Bound(symbol, limit, test))

    def check_uncertainty(self) -> None:
        """Refuse an uncertainty that is no share and cannot be added to the value."""
        assert self.rule.value is not None
        assert self.rule.uncertainty is not None
        value = expect(self.rule.value.term, "number", "an uncertain value").type
        uncertainty = self.rule.uncertainty.term.type
        if value.kind and uncertainty.kind not in (None, FRACTION):
            kinds.result_kind(value.kind, "+", str(uncertainty.kind))

    def check_order(self) -> None:
        """Refuse a fixed range whose ends are the wrong way round."""
        low, high = (bound.limit.term.constant for bound in self.rule.bounds)
        if low is not None and high is not None and low > high:
            raise BadValueError("the range runs downwards, so nothing could pass; write [lowest, highest]")

    def add_names_of_texts(self) -> None:
        """Define `subject`, `value` and `limit`."""
        rule = self.rule
        self.names["subject"] = Term(itemgetter("subject"), TEXT)
        if rule.value:
            self.names["value"] = rule.value.term
        if len(rule.bounds) == 1:
            self.names["limit"] = rule.bounds[0].limit.term.run_by(itemgetter("limit"))

    def evidence(self) -> MessageTemplate | None:
        """Compile the message for a pass alone. Its faults are those of `texts`."""
        self.add_names_of_texts()
        return self.wording(self.rule.entry.evidence, "evidence")

    def texts(self) -> RuleTexts:
        """Compile the messages and remedies, or raise every fault found so far."""
        rule, entry = self.rule, self.rule.entry
        if entry.value and (not rule.value or not rule.bounds):
            raise InputError(self.problems)  # {value} and {limit} would only repeat their faults
        self.add_names_of_texts()
        texts = RuleTexts(
            self.wording(entry.message, "message"),
            self.wording(entry.evidence, "evidence"),
            self.wording(entry.missing_message, "missing_message"),
            self.advice(entry.remedy, "remedy"),
            self.advice(entry.if_missing, "if_missing"),
        )
        if self.problems:
            raise InputError(self.problems)
        return texts

    def wording(self, text: str | None, *key: str | int) -> MessageTemplate | None:
        """Compile the message at `key`; None if it is absent or faulty."""
        return self.attempt(key, lambda: compile_template(text, self.names)) if text else None

    def advice(self, entries: Sequence[Advice], name: str) -> Remedy:
        """Compile each piece of a remedy, with its condition."""
        compiled = []
        for index, advice in enumerate(entries):
            when = self.expression(advice.when, "condition", name, index, "when")
            if wording := self.wording(advice.say, name, index, "say"):
                compiled.append((when, wording))
        return compiled


def check_new_name(name: str, taken: Container[str]) -> None:
    """Refuse a name that is taken, or that an expression could not use."""
    if name in taken or name in TRUTHS:
        raise BadValueError(f"the name {quoted(name)} is already in use; choose another")
    if not name.isidentifier() or name.startswith("_"):
        raise BadValueError(f"{quoted(name)} cannot be a name; use letters, digits and _ , starting with a letter")
