"""How well the levels serve the curve. Range-finding and foregone tails count neither for nor against."""

from collections.abc import Sequence
from itertools import compress
from typing import Annotated

import numpy as np

from optocheck.about import About
from optocheck.facts.grouping import Group
from optocheck.facts.levels import NO_CURVE, Level
from optocheck.facts.refits import Fitter
from optocheck.frozen import frozen, mutable
from optocheck.stats.agreement import shift_p
from optocheck.stats.distributions import PROBIT_SHIFT, binomial_tail, chi2_lower_tail
from optocheck.stats.line import antilog
from optocheck.stats.probit import Fit
from optocheck.stats.reach import distance_outside
from optocheck.units import FRACTION, Quantity, standard

_NO_RANGE_FINDING = "it needs a curve, with range-finding and decisive levels"
_NO_TAIL = "it needs a level below the steep part with two ignitions or more"
_NO_TEST = "χ² needs a curve, and more levels than coefficients"


@frozen
class Shortfall:
    label: Annotated[str, About("The further shots and their level, in words.")]
    stimulus: Annotated[Quantity, About("The level's first stimulus.")]
    shots: Annotated[int, About("The shots that would make it full.")]


@mutable
class Design:
    coefficients: Annotated[int, About("How many the curve has: one more than its stimuli.")]
    full_levels: Annotated[int, About("The levels that are full.")]
    shortfalls: Annotated[list[Shortfall], About("The decisive levels that are not full, the nearest to it first.")]
    full_below: Annotated[int | None, About("Full levels below the 50 % point.", absent=NO_CURVE)] = None
    full_above: Annotated[int | None, About("Full levels above it.", absent=NO_CURVE)] = None
    full_steep: Annotated[int | None, About("Full levels on the steep part.", absent=NO_CURVE)] = None
    offset: Annotated[
        Quantity | None,
        About(
            "How far the 50 % point lies above the middle of the steep levels, as a share of their range.",
            FRACTION,
            "it needs two levels on the steep part",
        ),
    ] = None
    chi2: Annotated[float | None, About("χ² of the decisive levels about their own curve.", absent=_NO_TEST)] = None
    chi2_critical: Annotated[float | None, About("Its critical value at `alpha`.", absent=_NO_TEST)] = None
    heterogeneous: Annotated[bool | None, About("Whether that χ² rejects the fit.", absent=NO_CURVE)] = None
    worst_level: Annotated[str | None, About("The decisive level farthest from the curve.", absent=NO_CURVE)] = None
    too_good_p: Annotated[
        float | None,
        About(
            "The chance of so small a χ² over the full, steep levels.",
            absent="it needs more full, steep levels than coefficients",
        ),
    ] = None
    range_finding_p: Annotated[
        float | None,
        About(
            "The chance that range-finding shots ignite so much less than the others; 1 if they ignite more.",
            absent=_NO_RANGE_FINDING,
        ),
    ] = None
    range_finding_excess_p: Annotated[
        float | None,
        About("The same for igniting so much more, together or at any one level.", absent=_NO_RANGE_FINDING),
    ] = None
    low_tail_p: Annotated[
        float | None,
        About("The chance that some level below the steep part ignites as often as one did.", absent=_NO_TAIL),
    ] = None
    low_tail_level: Annotated[str | None, About("That level, with its counts.", absent=_NO_TAIL)] = None
    beyond_full: Annotated[
        float | None,
        About(
            "The factor by which the curve is read beyond the full levels' further stimuli, taken together; 1 within.",
            absent="it needs further stimuli, and a full level",
        ),
    ] = None


def design_facts(fitter: Fitter, groups: Sequence[Group], levels: Sequence[Level], fit: Fit | None) -> Design:
    """How well the levels serve the curve.

    `groups` holds the counts that `fit` was made from, one for each level.
    """
    design = Design(
        coefficients=len(fitter.table.stimuli) + 1,
        full_levels=sum(level.full for level in levels),
        shortfalls=_shortfalls(levels, fitter.settings.full_level_shots or 0),
    )
    design.beyond_full = beyond_full_levels(fitter.held.tolist(), levels)
    if fit is None:
        return design
    full = [level.probit or 0.0 for level in levels if level.full]
    design.full_below = sum(probit < PROBIT_SHIFT for probit in full)
    design.full_above = sum(probit > PROBIT_SHIFT for probit in full)
    full_steep = [level.full and bool(level.steep) for level in levels]
    design.full_steep = sum(full_steep)
    design.offset = _offset([level.probit or 0.0 for level in levels if level.steep and level.decisive])
    decisive = [level for level in levels if level.decisive]
    decisive_fit = _testable_fit(fitter, groups, [level.decisive for level in levels], fit)
    test = (decisive_fit or fit).goodness
    design.chi2, design.chi2_critical, design.heterogeneous = test.chi2, test.critical, test.heterogeneous
    design.worst_level = max(decisive or levels, key=lambda level: level.chi2_term or 0.0).label
    if steep := _testable_fit(fitter, groups, full_steep, fit):
        dof = design.full_steep - design.coefficients
        design.too_good_p = chi2_lower_tail(steep.goodness.chi2_unpooled or 0.0, dof)
    if decisive:
        _add_range_finding(design, levels, fit)
    _add_low_tail(design, levels)
    return design


def beyond_full_levels(logarithms: Sequence[float], levels: Sequence[Level]) -> float | None:
    """The factor by which further stimuli, given by their logarithms, lie outside those of the full levels."""
    tested = [level.stimuli[1:] for level in levels if level.full] if logarithms else []
    return antilog(distance_outside(logarithms, np.log10(tested).tolist())) if tested else None


def _shortfalls(levels: Sequence[Level], full_shots: float) -> list[Shortfall]:
    lacking = [(int(np.ceil(full_shots)) - level.shots, level) for level in levels if level.decisive and not level.full]
    lacking.sort(key=lambda pair: pair[0])
    return [Shortfall(f"{shots} more at {level.label}", level.stimulus, shots) for shots, level in lacking]


def _offset(probits: Sequence[float]) -> Quantity | None:
    """Probits are linear in the logarithms of the stimuli, so this serves any number of them."""
    if not probits or (width := max(probits) - min(probits)) < 1e-9:
        return None
    return standard((PROBIT_SHIFT - (max(probits) + min(probits)) / 2) / width, FRACTION)


def _testable_fit(fitter: Fitter, groups: Sequence[Group], chosen: Sequence[bool], whole: Fit) -> Fit | None:
    """The curve of the chosen levels alone, if it has a degree of freedom."""
    if sum(chosen) <= len(whole.coefficients):
        return None
    fit = whole if all(chosen) else fitter.fit(list(compress(groups, chosen)))
    return fit if isinstance(fit, Fit) else None


def _add_range_finding(design: Design, levels: Sequence[Level], fit: Fit) -> None:
    chosen = [level for level in levels if level.range_finding]
    if not chosen:
        return
    mask = np.array([level.range_finding for level in levels])
    chance = shift_p(fit, fit.counts.shots * mask, fit.counts.ignitions * mask)
    ignite_more = sum(level.ignitions - (level.expected or 0.0) for level in chosen) >= 0
    design.range_finding_p, design.range_finding_excess_p = (1.0, chance) if ignite_more else (chance, 1.0)
    # Clear shots at other levels must not outweigh one level's. A lone ignition is left to bound the safe value.
    alone = [binomial_tail(one.ignitions, one.shots, one.fitted or 0.0) for one in chosen if one.ignitions > 1]
    design.range_finding_excess_p = min([design.range_finding_excess_p, *(len(chosen) * tail for tail in alone)])


def _add_low_tail(design: Design, levels: Sequence[Level]) -> None:
    """χ² pools these levels, which hides one that ignites too often. A lone ignition only bounds the safe value."""
    low = [one for one in levels if not (one.steep or one.range_finding) and (one.probit or 0.0) < PROBIT_SHIFT]
    tails = [(binomial_tail(one.ignitions, one.shots, one.fitted or 0.0), one) for one in low if one.ignitions > 1]
    if tails:
        chance, level = min(tails, key=lambda pair: pair[0])
        design.low_tail_p = min(1.0, len(low) * chance)
        design.low_tail_level = f"{level.label}, with {level.ignitions} of {level.shots}"
