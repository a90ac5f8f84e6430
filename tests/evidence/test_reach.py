"""A curve that is read where no full level reaches."""

import math

import numpy as np
import pytest
from scipy.stats import norm
from support import SOUND, judged, unmet

CORNERS = [(0.01, 10), (1, 0.1), (1, 10)]
"""Areas in mm² and durations in ms. The small spot had only long pulses."""


def read_at(area, duration):
    data = [
        {"energy": f"{5 * 10 ** (z / 10) * (a * t) ** 0.2:.4f} mJ", "area": f"{a} mm2", "duration": f"{t} ms",
         "shots": 62, "ignitions": round(62 * norm.cdf(z))}
        for a, t in CORNERS
        for z in (-0.5, 0.5)
    ]  # fmt: skip
    at = {"area": f"{area} mm2", "duration": f"{duration} ms"}
    ignition = {"data": data, "stimuli": ["energy", "area", "duration"], "at": at}
    return judged(SOUND | {"device": None, "source": {"mode": "pulse"}, "ignition": ignition})


@pytest.mark.parametrize(
    ("area", "duration", "decades"), [(0.01, 0.1, math.sqrt(2)), (0.1, 1, 0), (0.5, 5, 0), (10, 100, np.hypot(1, 1))]
)
def test_two_values_that_were_only_fired_apart_warn(area, duration, decades):
    result = read_at(area, duration)
    assert result.facts.design.beyond_full == pytest.approx(10**decades, rel=0.02)
    assert ("result-among-full-levels" in unmet(result)) == (decades > 0)
