"""Running the reference cases through the same code that a check uses."""

import platform
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from importlib.metadata import version
from pathlib import Path
from typing import Any

from optocheck.campaign.loading import Input, campaign_from
from optocheck.errors import crash_in_words
from optocheck.facts.analysis import analyse
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.tree import Tree
from optocheck.reading.yaml_reader import parse_yaml
from optocheck.stats import dixon, proportions
from optocheck.version import __version__

CASES = Path(__file__).with_name("cases.yaml")
_LIBRARIES = ("numpy", "scipy", "pydantic", "PyYAML")


@frozen
class Check:
    """One published figure, beside what this copy computes for it."""

    name: str
    expected: float
    computed: float | None
    tolerance: float
    agrees: bool


@frozen
class CaseResult:
    name: str
    source: str
    checks: Sequence[Check]
    error: str | None


@frozen
class Validation:
    versions: dict[str, str]
    mismatches: int
    cases: Sequence[CaseResult]


def _dixon_critical(values: float, flagged: float, ignored: float, alpha: float) -> float:
    low, high = 0.0, 1.0
    for _ in range(30):
        middle = (low + high) / 2
        if dixon.dixon_tail(middle, int(values), int(flagged), int(ignored)) > alpha:
            low = middle
        else:
            high = middle
    return low


def _truncated(frequency: float, shots: float) -> tuple[float, float]:
    return proportions.truncated_moments(frequency, proportions.binomial_sd(frequency, int(shots)))


# For figures that the literature gives without a campaign behind them.
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "dixon_critical": _dixon_critical,
    "truncated_mean": lambda frequency, shots: _truncated(frequency, shots)[0],
    "truncated_sd": lambda frequency, shots: _truncated(frequency, shots)[1],
    "required_shots": proportions.required_shots,
}


def validate(cases_file: Path = CASES) -> Validation:
    """Run every reference case, and note the versions that computed them."""
    cases = [_run(case) for case in parse_yaml(cases_file.read_text("utf-8"), cases_file.name)]
    versions = {
        "optocheck": __version__,
        "Python": platform.python_version(),
        **{name: version(name) for name in _LIBRARIES},
    }
    versions["System"] = f"{platform.system()} {platform.machine()}"
    return Validation(versions, sum(not check.agrees for case in cases for check in case.checks), cases)


def _run(case: Mapping[str, Any]) -> CaseResult:
    computed: dict[str, float | None] = {}
    error = None
    try:
        facts = None
        if "campaign" in case:
            tree = Tree(case["name"], {"format": "1", "id": "REFERENCE", **case["campaign"]})
            facts = analyse(campaign_from(tree, Path(), Input("", "")), Settings()).facts
        computed = {name: _figure(name, facts) for name in case["expect"]}
    except Exception as cause:  # noqa: BLE001 - a broken installation is just what this is to show
        error = crash_in_words(cause)
    checks = [_check(name, text, computed.get(name)) for name, text in case["expect"].items()]
    return CaseResult(case["name"], case["source"], checks, error)


def _figure(name: str, facts: Any) -> float | None:
    function, _, arguments = name.rstrip(")").partition("(")
    if function in _FUNCTIONS:
        return _FUNCTIONS[function](*map(float, arguments.split(",")))
    for step in name.split("."):
        if facts is None:
            return None
        facts = facts[int(step)] if step.isdecimal() else getattr(facts, step)
    return None if facts is None else float(facts)


def _check(name: str, text: str, computed: float | None) -> Check:
    """Compare a figure with its reference.

    Without a stated tolerance, a figure must round to the digits printed.
    """
    printed, _, stated = text.partition("±")
    tolerance = float(stated) if stated else 0.5 * 10.0 ** int(Decimal(printed).as_tuple().exponent)
    expected = float(printed)
    agrees = computed is not None and abs(computed - expected) <= tolerance
    return Check(name, expected, computed, tolerance, agrees)
