"""Intervals for the share of shots that ignited at one level, and the shots that they need (§3.5, §3.6)."""

import math

from optocheck.stats.distributions import coverage_factor, normal_cdf, normal_quantile

_MOST_TERMS = 10_000
"""Further terms of a tail are too small to count."""


def wilson_limits(ignitions: int, shots: int, confidence: float) -> tuple[float, float]:
    """Wilson's lower and upper limit of the probability of ignition (3.112)."""
    z2 = coverage_factor(confidence) ** 2
    middle = (ignitions + z2 / 2) / (shots + z2)
    half = math.sqrt(z2 * (ignitions * (shots - ignitions) / shots + z2 / 4)) / (shots + z2)
    lower = middle - half if ignitions else 0.0
    upper = middle + half if ignitions < shots else 1.0
    return lower, upper


def combined_sd(deviate: float, deviate_variance: float, shots: int) -> float:
    """The curve's own uncertainty together with the binomial scatter (3.137, 3.138)."""
    density_squared = math.exp(-deviate * deviate) / math.tau
    return math.sqrt(density_squared * deviate_variance + normal_cdf(deviate) * normal_cdf(-deviate) / shots)


def chebyshev_half_width(sd: float, confidence: float) -> float:
    """The half-width of an interval that holds for any distribution (3.140)."""
    return sd / math.sqrt(1 - confidence)


def binomial_sd(frequency: float, shots: int) -> float:
    """The standard deviation of a frequency in so many shots."""
    return math.sqrt(frequency * (1 - frequency) / shots)


def truncation_negligible(frequency: float, shots: int, alpha: float) -> bool:
    """Whether the cut to [0, 1] can be ignored (3.163), for a frequency strictly between 0 and 1."""
    allowed = (1 - normal_quantile(1 - alpha) * math.sqrt((1 + 2 / 9) / (2 * (shots - 1)))) / 3
    return binomial_sd(frequency, shots) / min(frequency, 1 - frequency) <= allowed


def truncated_moments(mean: float, sd: float) -> tuple[float, float]:
    """The mean and standard deviation of a normal distribution cut to [0, 1] (3.165–3.176)."""
    low, high = -mean / sd, (1 - mean) / sd
    mass = math.sqrt(math.tau) * (normal_cdf(high) - normal_cdf(low))
    at_low, at_high = math.exp(-low * low / 2) / mass, math.exp(-high * high / 2) / mass
    shift = at_low - at_high
    return mean + sd * shift, sd * math.sqrt(1 + low * at_low - high * at_high - shift * shift)


def required_shots(probability: float, width: float, confidence: float) -> int:
    """The shots for an interval of this full width, by the normal approximation; see (3.117)."""
    return math.ceil(4 * coverage_factor(confidence) ** 2 * probability * (1 - probability) / width**2)


def required_shots_wilson(probability: float, width: float, confidence: float) -> int:
    """The shots for Wilson's interval to have this full width (3.114)."""
    spread = 2 * probability * (1 - probability) - width**2
    shots = coverage_factor(confidence) ** 2 * (spread + math.sqrt(spread**2 + width**2 * (1 - width**2))) / width**2
    return max(1, math.ceil(shots))


def chance_of_so_few(ignitions: int, shots: int, earlier_ignitions: int, earlier_shots: int) -> float:
    """Fisher's exact test, one-sided: the chance that later shots ignite so much less than earlier ones."""
    total = ignitions + earlier_ignitions
    if ignitions * earlier_shots >= earlier_ignitions * shots:
        return 1.0
    fewest = max(total - earlier_shots, 0, ignitions - _MOST_TERMS)
    ways = (_log_ways(shots, own) + _log_ways(earlier_shots, total - own) for own in range(fewest, ignitions + 1))
    return min(math.fsum(math.exp(one - _log_ways(shots + earlier_shots, total)) for one in ways), 1.0)


def _log_ways(count: int, chosen: int) -> float:
    return math.lgamma(count + 1) - math.lgamma(chosen + 1) - math.lgamma(count - chosen + 1)
