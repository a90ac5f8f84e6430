"""What differs between two rule sets, and which way each difference leans."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import Any, Literal

from optocheck.figures import AS_TYPED, show
from optocheck.frozen import frozen
from optocheck.ruleset.compiling import references
from optocheck.ruleset.constants import parse_constant
from optocheck.ruleset.direction import FALLS, RISES, Signs, effect_of_raising
from optocheck.ruleset.expressions import kinds
from optocheck.ruleset.loading import RuleSet
from optocheck.ruleset.model import LIMITS, RuleEntry
from optocheck.ruleset.rule import Rule
from optocheck.units import kind_of

Direction = Literal["added", "removed", "tightened", "relaxed", "changed"]

_STRICT_CHOICES = {"safe_from": "lower_limit", "decision": "guard_band", "emission_from": "all_entries"}
# Whether raising a setting makes the set easier to meet, where no rule shows it.
_EASE_OF_SETTING = {
    "safety_factor": FALLS,
    "lowest_ignition_factor": FALLS,
    "safe_probability": RISES,
    "safe_probability_upper": RISES,
    "add_uncertainty_above": RISES,
}
_MOST_CELLS, _MOST_KEYS = 12, 10_000
_WORDING = {
    "title",
    "clause",
    "basis",
    "why",
    "message",
    "evidence",
    "missing_message",
    "remedy",
    "if_missing",
    "change",
}


@frozen
class Change:
    """One difference between two sets."""

    name: str
    change: Direction
    what: str
    """rule, parameter, setting, table, term or extra."""
    old: str | None
    new: str | None
    rules: list[str]
    """The rules that use it."""
    note: str | None = None
    """The new rule's own account of the change."""


def differences(old: RuleSet, new: RuleSet) -> list[Change]:
    """What changes from one set to another: settings, parameters, tables, terms, extras, then rules."""
    return [
        *_value_changes("setting", _settings(old, new), _settings(new, old), old, new),
        *_value_changes("parameter", old.parameters, new.parameters, old, new),
        *_table_changes(old, new),
        *_value_changes("term", _raw(old, "where"), _raw(new, "where"), old, new),
        *_value_changes("extra", _raw(old, "extra"), _raw(new, "extra"), old, new),
        *_rule_changes({rule.id: rule for rule in old.rules}, {rule.id: rule for rule in new.rules}),
    ]


def _settings(rule_set: RuleSet, other: RuleSet) -> dict[str, Any]:
    """A set's settings, to compare with the other's.

    A setting that names a parameter or a table stands by that name, since their own change is listed.
    """
    named, values = references(rule_set.layer), dict(rule_set.settings)
    stated_by_other = other.layer.section("settings").keys() - references(other.layer).keys()
    values |= {name: target for name, target in named.items() if name not in stated_by_other}
    return {"decision": rule_set.decision} | {name: value for name, value in values.items() if value is not None}


def _raw(rule_set: RuleSet, section: str) -> dict[str, Any]:
    return {name: found.value for name, found in rule_set.layer.section(section).items()}


def _comparable(old: Any, new: Any) -> bool:
    numbers = all(isinstance(value, float | int) and not isinstance(value, bool) for value in (old, new))
    return numbers and kinds.alike(kind_of(old), kind_of(new))


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new))
    return kinds.equal(old, new) if _comparable(old, new) else bool(old == new and not isinstance(old, float))


def _leaning(old: Any, new: Any, easing: Signs) -> Direction:
    if not _comparable(old, new) or easing not in (RISES, FALLS):
        return "changed"
    return "relaxed" if (new > old) == (easing == RISES) else "tightened"


def _common_direction(directions: set[Direction]) -> Direction:
    return directions.pop() if len(directions) == 1 else "changed"


def _rules_using(name: str, *sets: RuleSet) -> list[str]:
    return list(dict.fromkeys(rule.id for rule_set in sets for rule in rule_set.rules if name in rule.reads))


def _value_changes(
    what: str, before: Mapping[str, Any], after: Mapping[str, Any], old: RuleSet, new: RuleSet
) -> Iterator[Change]:
    for name in {**before, **after}:
        was, now = before.get(name), after.get(name)
        change: Direction
        if was is None or now is None:
            change = "added" if was is None else "removed"
        elif _same(was, now):
            continue
        elif what == "setting" and name in _STRICT_CHOICES:
            change = "tightened" if now == _STRICT_CHOICES[name] else "relaxed"
        else:
            easing = _EASE_OF_SETTING.get(name) or effect_of_raising([*old.rules, *new.rules], name)
            change = _leaning(was, now, easing)
        texts = [None if value is None else show(value, AS_TYPED) for value in (was, now)]
        yield Change(name, change, what, texts[0], texts[1], _rules_using(name, old, new))


def table_entries(raw: Any, path: str = "") -> dict[str, Any]:
    """A table's values by their keys, joined with slashes."""
    if not isinstance(raw, dict):
        return {path: parse_constant(raw)}
    entries: dict[str, Any] = {}
    for key, inner in raw.items():
        entries |= table_entries(inner, f"{path} / {key}" if path else key)
    return entries


def _by_single_keys(raw: Any) -> dict[str, Any]:
    """The same with a cell for each key, so that regrouping keys with `or` is no change."""
    cells: dict[str, Any] = {}
    for path, value in table_entries(raw).items():
        choices = [re.split(r"\s+or\s+", key) for key in path.split(" / ")]
        cells |= dict.fromkeys(map(" / ".join, islice(product(*choices), _MOST_KEYS)), value)
    return cells


def _cells_in_words(cells: Mapping[str, Any], moved: Sequence[str]) -> str:
    words = [f"{key}: {show(cells[key], AS_TYPED)}" for key in moved if key in cells]
    more = [f"{len(words) - _MOST_CELLS} more"] if len(words) > _MOST_CELLS else []
    return "; ".join(words[:_MOST_CELLS] + more) or "none"


def _table_changes(old: RuleSet, new: RuleSet) -> Iterator[Change]:
    before, after = _raw(old, "tables"), _raw(new, "tables")
    for name in {**before, **after}:
        if name not in before or name not in after:
            change: Direction = "added" if name in after else "removed"
            yield Change(name, change, "table", None, None, _rules_using(name, old, new))
            continue
        was, now = (_by_single_keys(side[name]) for side in (before, after))
        if moved := [key for key in {**was, **now} if not _same(was.get(key), now.get(key))]:
            easing = effect_of_raising([*old.rules, *new.rules], name)
            change = _common_direction({_leaning(was.get(key), now.get(key), easing) for key in moved})
            texts = [_cells_in_words(side, moved) for side in (was, now)]
            yield Change(name, change, "table", texts[0], texts[1], _rules_using(name, old, new))


def _rule_changes(before: Mapping[str, Rule], after: Mapping[str, Rule]) -> Iterator[Change]:
    for name in {**before, **after}:
        was, now = before.get(name), after.get(name)
        if was is None or now is None:
            titles = [f"{rule.entry.title} ({rule.entry.obligation})" if rule else None for rule in (was, now)]
            yield Change(name, "added" if was is None else "removed", "rule", titles[0], titles[1], [name])
            continue
        keys = [key for key in RuleEntry.model_fields if getattr(was.entry, key) != getattr(now.entry, key)]
        if not keys:
            continue
        decisive = [key for key in keys if key not in _WORDING]
        change = _common_direction({leaning for key in decisive for leaning in _rule_leanings(key, was, now)})
        if decisive:
            old, new = _keys_in_words(was, decisive), _keys_in_words(now, decisive)
        else:
            old = new = f"wording: {', '.join(keys)}"
        note = now.entry.change if "change" in keys else None
        yield Change(name, change, "rule", old, new, [name], note)


def _keys_in_words(rule: Rule, keys: Sequence[str]) -> str:
    return "; ".join(f"{key}: {_as_written(getattr(rule.entry, key))}" for key in keys)


def _as_written(entry: str | list[str] | dict[str, str] | None) -> str:
    if isinstance(entry, dict):
        entry = [f"{name} is {text}" for name, text in entry.items()]
    return show(entry or "none")


def _rule_leanings(key: str, was: Rule, now: Rule) -> Iterator[Direction]:
    if key == "obligation":
        yield "tightened" if now.entry.obligation == "shall" else "relaxed"
    elif key in LIMITS and [bound.is_upper for bound in was.bounds] == [bound.is_upper for bound in now.bounds]:
        for old, new in zip(was.bounds, now.bounds, strict=True):
            first, second = old.limit.term.constant, new.limit.term.constant
            same_text = old.limit.syntax.text == new.limit.syntax.text
            same_limit = same_text if first is None else _same(first, second)
            if not same_limit:
                yield _leaning(first, second, RISES if new.is_upper else FALLS)
            elif old.symbol != new.symbol:
                yield "relaxed" if "=" in new.symbol else "tightened"
    else:
        yield "changed"
