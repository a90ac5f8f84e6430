"""Comparing rigs: each curve against the first."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from optocheck.assessment.fitting import fit_table
from optocheck.batch.discovery import one_campaign
from optocheck.campaign.loading import read_campaign
from optocheck.errors import listed, refusal
from optocheck.facts.analysis import Analysis, analyse
from optocheck.facts.curve import Minimum
from optocheck.facts.ignition import Fitted
from optocheck.facts.instruments import Stimulus
from optocheck.facts.settings import Settings
from optocheck.frozen import frozen
from optocheck.reading.tables.model import TableOptions
from optocheck.ruleset.expressions.kinds import equal
from optocheck.stats.comparison import parallel_p, ratio_limits, same_line_p
from optocheck.units import absolute, kind_in_words

Conclusion = Literal["no_difference_shown", "shifted", "slopes_differ"]


@frozen
class Rig:
    """One rig's curve, and the files that it was read from."""

    path: str
    analysis: Analysis
    fitted: Fitted
    minimum: Minimum
    files: Sequence[Path]


@frozen
class Comparison:
    """A rig against the first: the ratio of their minima with its limits, and the tests of their lines."""

    path: str
    against: str
    ratio: float
    lower: float | None
    upper: float | None
    parallel_p: float
    same_line_p: float
    conclusion: Conclusion


def read_rig(path: Path, options: TableOptions, settings: Settings) -> Rig:
    """Fit a rig's curve from a campaign or a table.

    All rigs share the settings, whatever rule sets they name.
    """
    if path.is_dir() or path.suffix.lower() in (".yaml", ".yml", ".zip"):
        campaign = read_campaign(one_campaign(path))
        analysis, files = analyse(campaign, settings), campaign.files
    else:
        analysis, files = fit_table(path, options, settings).analysis, [path]
    if analysis.fitted is None or analysis.facts.minimum is None:
        reason = analysis.facts.reasons.get("minimum", "there is no ignition data")
        raise refusal(str(path), f"there is no minimum to compare, since {reason}; `optocheck plan` says what to fire")
    return Rig(str(path), analysis, analysis.fitted, analysis.facts.minimum, files)


def compare(first: Rig, other: Rig) -> Comparison:
    """Compare a rig's curve with the first one's. Curves in different stimuli are refused."""
    _check_alike(first, other)
    fits, lines = [first.fitted.fit, other.fitted.fit], [first.fitted.line, other.fitted.line]
    minima = [absolute(first.minimum.value), absolute(other.minimum.value)]
    limits = ratio_limits(fits, lines, minima, first.analysis.settings.confidence)
    parallel, same_line, alpha = parallel_p(fits), same_line_p(fits), first.analysis.settings.alpha
    conclusion: Conclusion = "no_difference_shown"
    if same_line < alpha:
        conclusion = "shifted" if parallel >= alpha else "slopes_differ"
    return Comparison(other.path, first.path, minima[1] / minima[0], *limits, parallel, same_line, conclusion)


def _check_alike(first: Rig, other: Rig) -> None:
    stimuli = [rig.analysis.facts.stimuli for rig in (first, other)]
    wanted, found = map(_stimuli_in_words, stimuli)
    if wanted != found:
        raise refusal(other.path, f"this curve is of {found}, but the first is of {wanted}; compare like with like")
    for ours, theirs in zip(*stimuli, strict=True):
        if ours.at is not None and theirs.at is not None and not equal(ours.at, theirs.at):
            message = f"the two minima are at different values of {ours.name}; give both campaigns the same at:"
            raise refusal(other.path, message)


def _stimuli_in_words(stimuli: Sequence[Stimulus]) -> str:
    return listed(f"{kind_in_words(one.kind)} in {one.middle.unit.symbol or 'no unit'}" for one in stimuli)
