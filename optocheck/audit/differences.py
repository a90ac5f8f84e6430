"""What differs between a stored record and a recomputed one."""

import math
from collections.abc import Iterator
from typing import Any

from optocheck.frozen import frozen

TOLERANCE = 1e-6
"""Relative. Machines differ in the last digits, and far-tail probabilities magnify that."""
_SMALLEST_DIFFERENCE = 1e-12
# Another version may word things anew, or bundle a set that was a file.
_VERSION_BOUND = {
    "message",
    "evidence",
    "gaps",
    "remedy",
    "reasons",
    "layout",
    "skipped",
    "evaluation",
    "problem",
    "bundled",
    "scope",
}
# What a later edition finds is a remark, and changes with each new one.
_REMARKS = {"rule_set.superseded_by", "rule_set.current_verdict", "rule_set.current_objections"}
_ADDED_TO_THE_FRAME = {"claims", "margins"}
"""Keys at the top of a record that the first release did not write."""
_NOTHING = object()


@frozen
class Difference:
    name: str
    recorded: str
    recomputed: str


def differences(old: Any, new: Any, name: str, same_version: bool) -> Iterator[Difference]:
    """Each value that differs. Between versions, wording and added keys do not count."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            added_since = key not in old and (name != "" or key in _ADDED_TO_THE_FRAME)
            inner = f"{name}.{key}" if name else key
            if inner not in _REMARKS and (same_version or not (key in _VERSION_BOUND or added_since)):
                yield from differences(old.get(key, _NOTHING), new.get(key, _NOTHING), inner, same_version)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, (first, second) in enumerate(zip(old, new, strict=True)):
            label = second.get("rule") or second.get("label") or second.get("id") if isinstance(second, dict) else None
            yield from differences(first, second, f"{name}[{index}{f' {label}' if label else ''}]", same_version)
    elif not _agree(old, new):
        yield Difference(name, _brief(old), _brief(new))


def _agree(old: Any, new: Any) -> bool:
    if type(old) in (int, float) and type(new) in (int, float) and float in (type(old), type(new)):
        return abs(old) < 1e308 and math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=_SMALLEST_DIFFERENCE)
    return type(old) is type(new) and bool(old == new)


def _brief(value: Any) -> str:
    if value is _NOTHING or value is None:
        return "nothing"
    if isinstance(value, dict | list):
        return f"{len(value)} entries"
    return f"{value:.9g}" if isinstance(value, float) else str(value)[:120]
