"""Which campaigns of an archive another rule set would judge differently."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import field
from pathlib import Path
from typing import Any

from optocheck.assessment.assessing import Assessment, assess_alone
from optocheck.assessment.findings import by_rule, worst
from optocheck.batch.pool import PROCESS_DIED
from optocheck.campaign.loading import read_campaign
from optocheck.errors import InputError, crash_in_words
from optocheck.frozen import frozen
from optocheck.ruleset.library import Library


@frozen
class Effect:
    """One campaign's verdict under the old and the new set, or why it has none."""

    path: str
    id: str = ""
    before: str = ""
    after: str = ""
    rules: list[str] = field(default_factory=list)
    """Those that stand in the way of conforming under one set, but not in the same way under the other."""
    error: str | None = None
    crashed: bool = False


@frozen
class Impact:
    """The campaigns of an archive whose verdict changes, and those that cannot be read."""

    old: str
    new: str
    campaigns: int
    changed: list[Effect]
    unreadable: list[Effect]

    @property
    def unchanged(self) -> int:
        return self.campaigns - len(self.changed) - len(self.unreadable)

    @property
    def by_rule(self) -> list[tuple[str, int]]:
        """How many changed verdicts each rule has a part in, the most first."""
        return Counter(rule for effect in self.changed for rule in effect.rules).most_common()

    def to_dict(self) -> dict[str, Any]:
        """The impact as its JSON output has it."""
        return {
            "old": self.old,
            "new": self.new,
            "campaigns": self.campaigns,
            "unchanged": self.unchanged,
            "changed": [
                {"path": e.path, "id": e.id, "from": e.before, "to": e.after, "rules": e.rules} for e in self.changed
            ],
            "unreadable": [{"path": effect.path, "error": effect.error} for effect in self.unreadable],
        }


def effects_on(library: Library, old: str, new: str, paths: Sequence[str]) -> list[Effect]:
    """Judge each campaign under both sets. One that fails gives an effect with an error."""
    return [_effect_on(library, old, new, path) for path in paths]


def _effect_on(library: Library, old: str, new: str, path: str) -> Effect:
    try:
        campaign = read_campaign(Path(path))
        before, after = (assess_alone(campaign, library.load(name)) for name in (old, new))
    except InputError as error:
        return Effect(path, error=str(error))
    except Exception as error:  # noqa: BLE001 - one campaign must not stop the archive
        return Effect(path, error=f"{path}: {crash_in_words(error)}", crashed=True)
    was, now = _binding_outcomes(before), _binding_outcomes(after)
    moved = [rule for rule in {**was, **now} if was.get(rule) != now.get(rule)]
    blocking = [rule for rule in moved if {was.get(rule), now.get(rule)} & {"fail", "missing"}]
    return Effect(path, campaign.id, before.verdict, after.verdict, blocking or moved)


def lost(path: str) -> Effect:
    """The effect for a campaign whose process died."""
    return Effect(path, error=f"{path}: {PROCESS_DIED}", crashed=True)


def _binding_outcomes(assessment: Assessment) -> dict[str, str]:
    binding = (finding for finding in assessment.findings if finding.obligation == "shall")
    return {rule: worst(findings) for rule, findings in by_rule(binding).items()}


def sum_up(old: str, new: str, effects: Iterable[Effect]) -> Impact:
    """Count the campaigns, and keep those that changed or could not be read."""
    count, changed, unreadable = 0, [], []
    for effect in effects:
        count += 1
        if effect.error:
            unreadable.append(effect)
        elif effect.before != effect.after:
            changed.append(effect)
    return Impact(old, new, count, changed, unreadable)
