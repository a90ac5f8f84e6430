"""The words of a finding, from its fields. Only a rule's own messages are worded anywhere else."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from optocheck.assessment.findings import Finding
from optocheck.assessment.near_misses import digits_to_tell_apart
from optocheck.errors import listed
from optocheck.figures import DIGITS, show
from optocheck.ruleset.expressions.absent import Gap, with_key
from optocheck.ruleset.rule import Relation, Rule
from optocheck.units import NUMBER, Quantity, RoundedDown, RoundedUp, Unit

RELATIONS: dict[Relation, str] = {
    "at_most": "at most", "at_least": "at least", "above": "above", "below": "below", "between": "between",
}  # fmt: skip
_MOST_SHOWN = 6
_PLAIN = Unit("", NUMBER)


def message_of(finding: Finding, rule: Rule, broken: str = "", digits: Mapping[float, int] | None = None) -> str:
    """What was found. `broken` is the condition that does not hold."""
    if finding.code == "exempt":
        return "The rule does not apply to this campaign."
    if finding.code == "no_subject":
        return f"There is no {rule.entry.for_each} to judge."
    if finding.code == "figure":
        found, wanted = found_and_wanted(finding)
        return f"Found {found}; {wanted}."
    if finding.code == "condition":
        evidence = _evidence(finding.evidence or {}, rule, digits or {})
        if broken:
            return f"This does not hold: {broken}. {evidence}".strip()
        return evidence or "Nothing in the campaign speaks against it."
    return _gaps(finding.gaps or ())


def limits_of(finding: Finding) -> list[Any]:
    return list(finding.limit) if isinstance(finding.limit, list) else [finding.limit]


def found_and_wanted(finding: Finding) -> tuple[str, str]:
    """The figure, and what is asked of it, as in "58" and "it must be at least 62"."""
    assert finding.relation is not None
    verb = "must" if finding.obligation == "shall" else "should"
    value, limit = finding.value, finding.limit
    if finding.outcome == "pass" and finding.guard_band is None and _are_shown_alike(value, limit):
        digits = digits_to_tell_apart(value, limit)
        return show(value, digits), f"it {verb} be {RELATIONS[finding.relation]} {show(limit, digits)}"
    limits = limits_of(finding)
    digits = max([digits_to_tell_apart(finding.value, limit) for limit in limits])
    found, *ends = [show(figure, digits) for figure in _in_one_unit(finding, limits)]
    band = "" if finding.guard_band is None else f", after a guard band of {show(finding.guard_band, 3)}"
    return found, f"it {verb} be {RELATIONS[finding.relation]} {' and '.join(ends)}{band}"


def _are_shown_alike(value: object, limit: object) -> bool:
    """Whether both are plain numbers, or quantities in one unit. Most are."""
    if isinstance(value, Quantity):
        return isinstance(limit, Quantity) and limit.unit is value.unit
    return not isinstance(limit, (Quantity, list))


def to_aim_at(limit: Any, is_upper: bool) -> Any:
    """The limit, to be shown rounded inward, so that whoever follows a remedy to the letter then passes."""
    return (RoundedDown if is_upper else RoundedUp)(limit, limit.unit) if type(limit) is Quantity else limit


def _in_one_unit(finding: Finding, limits: Sequence[Any]) -> list[Any]:
    """The value and its limits, all in the limit's unit, or in the value's if the limit has none."""
    aims = finding.outcome != "pass" and finding.relation in ("at_most", "at_least", "between")
    unit = next((one.unit for one in (*limits, finding.value) if isinstance(one, Quantity)), _PLAIN if aims else None)
    if unit is None or isinstance(finding.value, date):
        return [finding.value, *limits]
    limits = [_in_unit(limit, unit) for limit in limits]
    if aims:
        limits = [to_aim_at(limit, finding.relation == "at_most" or index == 1) for index, limit in enumerate(limits)]
    return [_in_unit(finding.value, unit), *limits]


def _in_unit(figure: Any, unit: Unit) -> Any:
    if isinstance(figure, Quantity):
        return figure if figure.unit is unit else type(figure)(figure, unit)
    return Quantity(figure, unit)


def _evidence(values: Mapping[str, Any], rule: Rule, digits: Mapping[float, int]) -> str:
    parts = []
    for term in rule.shown():
        if (value := values.get(term.path or "")) is not None:
            enough = digits.get(value, DIGITS) if isinstance(value, float) else DIGITS
            text = " to ".join(map(show, value)) if isinstance(value, tuple) else show(value, enough)
            parts.append(f"{with_key(term.label, term.path or '')}: {text}")
    sentence = "; ".join(parts[:_MOST_SHOWN])
    return f"{sentence[0].upper() if sentence[0].isascii() else sentence[0]}{sentence[1:]}." if sentence else ""


def entries_to_add(gaps: Sequence[Gap]) -> list[str]:
    """The gaps that the campaign could simply fill. A state's entries are written under the device."""
    keys = ((gap, f"device.{gap.name[6:]}" if gap.name.startswith("state.") else gap.name) for gap in gaps)
    return [with_key(gap.label, key) for gap, key in keys if gap.why is None]


def remedy_for_gaps(gaps: Sequence[Gap]) -> str | None:
    entries = entries_to_add(gaps)
    return f"Add {listed(entries)} to the campaign." if entries else None


def _gaps(gaps: Sequence[Gap]) -> str:
    entries = entries_to_add(gaps)
    by_reason: dict[str, list[str]] = {}
    for gap in gaps:
        if gap.why is not None:
            by_reason.setdefault(gap.why, []).append(with_key(gap.label, gap.name))
    sentences = [f"The campaign does not give {listed(entries)}."] if entries else []
    sentences += [f"No value for {listed(names)}: {why}." for why, names in by_reason.items()]
    return " ".join(sentences)
