"""The names that every rule can use, and their values in a campaign."""

from collections.abc import Callable, Mapping
from functools import cache
from types import SimpleNamespace
from typing import Any

from optocheck.about import About
from optocheck.campaign.loading import Campaign
from optocheck.campaign.model import CampaignFile
from optocheck.campaign.procedures import PROCEDURES
from optocheck.errors import BadValueError, InputError, Problem, nearest, quoted, suggestion
from optocheck.facts.analysis import Analysis
from optocheck.facts.model import Facts
from optocheck.facts.settings import Settings
from optocheck.reading.dates import parse_date
from optocheck.reading.fields import Parsed, parse_evidence
from optocheck.reading.values import parse_number, parse_quantity, parse_yes_no
from optocheck.ruleset.expressions.operators import check_choice
from optocheck.ruleset.expressions.sections import Entry, entries_of, named
from optocheck.ruleset.expressions.types import CONDITION, DATE, PLAIN, TEXT, Scope, Term, Type
from optocheck.units import FRACTION, MEASURED_KINDS

# Facts are about the ignition data, but for these. None is for what no single section holds.
_SECTION_OF_FACT = {
    "emission": "device",
    "states": "device",
    "substance": "atmosphere",
    "source_area": "source",
    "source_steady": "source",
    "instruments": "instruments",
    "meter_gaps": "instruments",
    **{name: name for name in PROCEDURES},
    "other_columns": None,
    "other_tables": None,
    "logs": None,
    "remarks": None,
    "side_texts": None,
    "shot_texts": None,
    "shots_aside": None,
    "told_ignitions": None,
    "device_texts": None,
}

_EXTRA_TYPES = {
    "text": TEXT,
    "number": PLAIN,
    "yes_no": CONDITION,
    "date": DATE,
    "percentage": Type("number", FRACTION),
    **{kind: Type("number", kind) for kind in MEASURED_KINDS},
}


@cache
def fact_entries() -> dict[str, Entry]:
    """The facts that a rule can name."""
    return entries_of(Facts)


@cache
def campaign_entries() -> dict[str, Entry]:
    """The campaign's entries that a rule can name. Facts stand for a section of the same name."""
    hidden = {"format", "rules", *fact_entries()}
    return {name: entry for name, entry in entries_of(CampaignFile).items() if name not in hidden}


def setting_entries() -> dict[str, Entry]:
    """The settings that a rule can name."""
    return entries_of(Settings)


@cache
def _fixed_names() -> dict[str, Term]:
    return {name: named(name, entry) for name, entry in (fact_entries() | campaign_entries()).items()}


def common_names(extra: Mapping[str, Type]) -> dict[str, Term]:
    """The facts, the campaign's entries, and `extra` with the entries that a set declares."""
    declared = {name: Entry(known, About(name)) for name, known in extra.items()}
    return _fixed_names() | {"extra": named("extra", Entry(Type("section", model=declared), About("extra")))}


def section_read(path: str) -> str | None:
    """The part of a campaign that a name is about, for `unjudged` and for a finding's location."""
    root = path.partition(".")[0]
    if root in campaign_entries():
        return root
    return _SECTION_OF_FACT.get(root, "ignition") if root in fact_entries() else None


def declared_type(declaration: Any) -> Type:
    """The type that a set declares for an entry of `extra`: a kind, or a list of choices."""
    if isinstance(declaration, list) and declaration and all(isinstance(word, str) for word in declaration):
        return Type("text", choices=tuple(declaration))
    if not isinstance(declaration, str) or declaration not in _EXTRA_TYPES:
        raise BadValueError(
            f"{quoted(declaration)} is not a kind or a list of choices; {suggestion(str(declaration), _EXTRA_TYPES)}"
        )
    return _EXTRA_TYPES[declaration]


def scope_of(campaign: Campaign, analysis: Analysis, extra: Mapping[str, Type]) -> Scope:
    """The value of every common name in one campaign. Raises if its `extra` does not fit the set's."""
    facts = analysis.facts
    scope = {name: getattr(facts, name) for name in fact_entries()}
    # No levels is no evidence: all() over none of them must not come out true.
    for name in ("levels", "stimuli", "instruments"):
        scope[name] = scope[name] or None
    entries = vars(campaign.entries)
    scope |= {name: entries[name] for name in campaign_entries()}
    scope["device"] = analysis.device
    scope["extra"] = _extra_values(campaign, extra)
    return scope


def _extra_values(campaign: Campaign, declared: Mapping[str, Type]) -> SimpleNamespace:
    values: dict[str, Any] = dict.fromkeys(declared)
    problems: list[Problem] = []
    for name, known in declared.items():
        if (raw := campaign.entries.extra.get(name)) is not None:
            try:
                values[name] = _reader_of(known).read(raw)
                check_choice(known, values[name])
            except BadValueError as error:
                problems.append(campaign.tree.problem(("extra", name), str(error)))
    lacking = [name for name in declared if name not in campaign.entries.extra]
    for name in campaign.entries.extra if lacking else ():
        if name not in declared and (meant := nearest(name, lacking, cutoff=0.8)):
            message = f"the rules know no such entry; did you mean {quoted(meant)}?"
            problems.append(campaign.tree.problem(("extra", name), message))
    if problems:
        raise InputError(problems)
    return SimpleNamespace(**values)


def _reader_of(known: Type) -> Parsed:
    by_form: dict[str, Callable[[str], object]] = {
        "text": parse_evidence,
        "condition": parse_yes_no,
        "date": parse_date,
    }
    if known.form in by_form:
        return Parsed(by_form[known.form], {})
    if known == PLAIN:
        return Parsed(parse_number, {})
    return Parsed(lambda text: parse_quantity(text, known.kind), {})
