"""Running a rule set's examples, and finding the figures that they leave loose."""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import groupby

from optocheck.assessment.assessing import assess_alone
from optocheck.assessment.findings import Outcome, by_rule, worst
from optocheck.authoring.examples import Example, read_examples
from optocheck.authoring.mutants import mutants
from optocheck.errors import Place, Problem, quoted
from optocheck.frozen import frozen
from optocheck.ruleset.catalogue import cases_file
from optocheck.ruleset.loading import RuleSet


@frozen
class Trial:
    """The result of running a set's examples."""

    rule_set: str
    examples: int
    failed: int
    mutations: int | None
    problems: Sequence[Problem]


def try_examples(rule_set: RuleSet, mutate: bool) -> Trial:
    """Run a set's examples and, with `mutate`, find the figures that none of them pins.

    Inherited rules have their examples in their own set, so only this file's rules and parameters need some.
    """
    path = cases_file(rule_set.files[0])
    if not path.is_file():
        message = "the set has no examples; write them in this file, a passing and a failing one for each rule"
        return Trial(rule_set.name, 0, 0, None, [Problem(Place(str(path)), message)])
    examples = read_examples(path, rule_set)
    unmet = [list(_unmet_expectations(example, rule_set)) for example in examples]
    problems = [problem for found in unmet for problem in found] + list(_lacking_examples(rule_set, examples))
    if not examples:
        problems.append(Problem(Place(str(path)), "the file has no examples; add some under cases"))
    mutations = None
    if mutate and not problems:
        mutations, problems = _mutate(rule_set, examples)
    return Trial(rule_set.name, len(examples), sum(map(bool, unmet)), mutations, problems)


def _unmet_expectations(example: Example, rule_set: RuleSet) -> Iterator[Problem]:
    assessment = assess_alone(example.campaign, rule_set)
    findings = by_rule(assessment.findings)
    name = quoted(example.name)
    for rule, expected in example.expect.items():
        if (outcome := worst(findings[rule])) != expected:
            said = next(finding.message for finding in findings[rule] if finding.outcome == outcome)
            yield Problem(
                example.place,
                f"{name} expects {rule}: {expected}, but got {outcome} ({said}); mend the rule or the example",
            )
    if example.neighbours and not any(_outcomes_beside(example, rule_set).values()):
        message = f"{name} gives a limit, but the outcome is the same on both sides of it; mend the set or the example"
        yield Problem(example.place, message)
    if example.verdict not in (None, assessment.verdict):
        yield Problem(
            example.place,
            f"{name} expects {example.verdict}, but got {assessment.verdict}; mend the rules or the example",
        )


def _outcomes_beside(example: Example, rule_set: RuleSet) -> dict[str, set[Outcome]]:
    """For each rule of the example, the other outcomes that it has beside the limit."""
    beside = [by_rule(assess_alone(campaign, rule_set).findings) for campaign in example.neighbours]
    return {rule: {worst(found[rule]) for found in beside} - {own} for rule, own in example.expect.items()}


def _lacking_examples(rule_set: RuleSet, examples: Sequence[Example]) -> Iterator[Problem]:
    own = rule_set.own("rules")
    beside = [_outcomes_beside(example, rule_set) for example in examples]
    for rule in rule_set.rules:
        shown = {example.expect.get(rule.id) for example in examples}
        shown.update(outcome for one in beside for outcome in one.get(rule.id, ()))
        # A condition may only ask that evidence be there, and then can be missing but never false.
        broken = {"fail", "warning"} if rule.value else {"fail", "warning", "missing"}
        for kind, has in (("passing", "pass" in shown), ("failing", bool(shown & broken))):
            if rule.id in own and not has:
                yield Problem(rule.place, f"the rule {rule.id} has no {kind} example; add one")


def _mutate(rule_set: RuleSet, examples: Sequence[Example]) -> tuple[int, list[Problem]]:
    """The number of moves, and those that no example notices."""
    count, unnoticed = 0, []
    for name, moves in groupby(mutants(rule_set), key=lambda mutant: mutant.name):
        readers = {rule.id for rule in rule_set.rules if name in rule.reads}
        likely = deque(example for example in examples if not readers.isdisjoint(example.expect))
        others = deque(example for example in examples if readers.isdisjoint(example.expect))
        for mutant in moves:
            count += 1
            if mutant.rule_set and not any(_notice(queue, mutant.rule_set) for queue in (likely, others)):
                unnoticed.append(mutant.if_unnoticed)
    return count, unnoticed


def _notice(queue: deque[Example], rule_set: RuleSet) -> bool:
    """Examples mostly stand in the order of their figures, so the search goes on from the last that noticed."""
    for _ in range(len(queue)):
        if any(_unmet_expectations(queue[0], rule_set)):
            return True
        queue.rotate(-1)
    return False
