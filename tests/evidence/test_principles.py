"""Doubt counts against a submission, and honest extra shots do not."""

import copy
import math

import numpy as np
import pytest
from scipy import stats
from support import DEVICE, LEVELS, METER, SOUND, judged, rows, unmet

import optocheck
from optocheck import InputError
from optocheck.authoring.rehearsal import rehearse
from optocheck.authoring.simulation import Laboratory
from optocheck.planning.plan import Guess
from optocheck.ruleset.loading import load_rule_set
from optocheck.units import standard

PULSE = {"mode": "pulse", "wavelength": "1064 nm", "beam_diameter": "400 µm", "pulse_duration": "1 ms"}
TRAIN = PULSE | {"mode": "pulse_train", "repetition_rate": "10 Hz"}
FAST = TRAIN | {"repetition_rate": "500 Hz"}
IN_ENERGY = {
    "source": PULSE,
    "instruments": [METER | {"measures": "energy", "range": ["0.1 mJ", "1 J"]}],
    "ignition": {"data": [{"energy": f"{x / 50} mJ", "shots": n, "ignitions": m} for x, n, m in LEVELS]},
}
TWO_STIMULI = IN_ENERGY | {
    "instruments": [*IN_ENERGY["instruments"], METER | {"id": "B", "measures": "area", "range": ["0.1 mm2", "9 mm2"]}],
    "ignition": {
        "stimuli": ["energy", "area"],
        "at": {"area": "4 mm2"},
        "data": [
            {"energy": f"{x * scale / 50:.4g} mJ", "area": f"{area} mm2", "shots": n, "ignitions": m}
            for area, scale in ((0.25, 0.15), (4, 1))
            for x, n, m in LEVELS[::2]
        ],
    },
}
DOUBLE = {"unit": "mW", "reference": [50, 100, 150, 200], "indicated": [100, 201, 300, 401], "corrected": "no"}
ZERO_DRIFT = {"at": "160 mW", "components": [{"name": "zero", "standard": "3.5 mW"}]}


def air(**entries):
    return {"atmosphere": SOUND["atmosphere"] | entries}


def meter(**entries):
    return {"instruments": [METER | entries]}


def device(base=DEVICE, **entries):
    return {"device": base | {"uncertainty": "3 %"} | entries}


def labelled(column, first, second):
    easy, dull = (25, 33, 46, 51, 57), (6, 9, 20, 27, 38)
    data = [
        {"power": f"{x} mW", "shots": 62, "ignitions": m, column: label}
        for label, counts in ((first, easy), (second, dull))
        for (x, _, _), m in zip(LEVELS, counts, strict=True)
    ]
    return {"ignition": {"data": data}}


# Each campaign, with the entries that are the only evidence of its fault: without one, it is a sound campaign.
UNSAFE = {
    "too strong": (device(power="80 mW"), []),
    "another wavelength": (device(wavelength="450 nm"), []),
    "a narrow beam": ({"source": SOUND["source"] | {"beam_diameter": "1 mm"}} | device(beam_diameter="50 µm"), []),
    "a bright beam": (device(irradiance="50 mW/mm2", beam_diameter="3 mm"), ["irradiance", "beam_diameter"]),
    "a strong pulse": (IN_ENERGY | device(PULSE, energy="0.9 mJ", power="90 W"), ["power"]),
    "a short pulse": (IN_ENERGY | device(PULSE, energy="0.9 mJ", pulse_duration="70 µs"), []),
    "a fast train": (IN_ENERGY | {"source": TRAIN} | device(TRAIN, energy="0.9 mJ", repetition_rate="50 Hz"), []),
    "a weak peak beside a strong pulse": (device(PULSE, peak_power="20 mW", energy="5 mJ"), ["energy"]),
    "a weak peak beside a strong mean": (device(TRAIN, peak_power="20 mW", power="10 mW"), ["power"]),
    "a weak mean beside a strong peak": (device(FAST, power="9 mW", peak_power="1 W"), ["peak_power"]),
    "a small spot": (TWO_STIMULI | device(PULSE, energy="0.9 mJ", beam_diameter="0.6 mm"), ["at", "area"]),
    "an uncertain device": (device(power="60 mW", uncertainty="50 %"), []),
    "a milder gas": (air(substance="propane", concentration="5 %") | device(gas_group="IIC"), []),
    "too rich to burn": (air(concentration="95 %"), []),
    "a published ignition": (air(substance="CS2") | device(power="55 mW"), []),
    "a meter that reads double": (meter(linearity=DOUBLE), ["linearity"]),
    "a drifting zero": (meter(uncertainty=None, budget=ZERO_DRIFT), []),
    "a lapsed calibration": (meter(calibration=METER["calibration"] | {"due": "2026-03-10"}), []),
    "days without a meter": (meter(used=["2026-03-02", "2026-03-10"]), ["used"]),
    "a short range": (meter(range=["10 mW", "150 mW"]), []),
    "two gases": (labelled("gas", "hydrogen", "propane"), []),
    "two series": (labelled("series", "A", "B"), []),
    "a declared column": (labelled("target", "A", "B") | {"ignore": {"target": "No matter."}}, []),
    "a hopeful claim": ({"claims": {"safe_value": "90 mW"}}, ["claims", "safe_value"]),
}  # fmt: skip


def paths_in(node, path=()):
    """Every entry, but for a table's rows: a shot that is never sent cannot be seen."""
    if isinstance(node, dict | list) and path[-1:] != ("data",):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield (*path, key)
            yield from paths_in(node[key], (*path, key))


def without(entries, path):
    holder = entries = copy.deepcopy(entries)
    for key in path[:-1]:
        holder = holder[key]
    del holder[path[-1]]
    return entries


@pytest.mark.parametrize("name", UNSAFE)
def test_leaving_an_entry_out_never_passes_unseen(name):
    changes, evidence = UNSAFE[name]
    entries = SOUND | changes
    whole = judged(entries)
    assert whole.verdict == "does_not_conform"
    for path in paths_in(entries):
        try:
            result = judged(without(entries, path))
        except InputError:
            continue
        if result.verdict == "conforms" and path[-1] not in evidence:
            covers_less = result.record.scope.device != whole.record.scope.device and path[-1] != "name"
            assert covers_less or (path[-1] == "uncertainty" and "device-uncertainty" in unmet(result)), path


def simulated(random, x50, slope, stimuli, shots):
    return [(round(x, 1), shots, random.binomial(shots, stats.norm.cdf(slope * math.log10(x / x50)))) for x in stimuli]


@pytest.mark.parametrize("seed", range(8))
def test_honest_range_finding_and_clear_shots_cost_nothing(seed):
    random, tried = np.random.default_rng(seed), 0
    for _ in range(25):
        x50, slope = random.uniform(110, 200), random.uniform(8, 25)
        main = simulated(random, x50, slope, x50 * 10 ** (np.linspace(-0.7, 0.7, 5) / slope), 62)
        before = judged(SOUND | {"ignition": rows(main)})
        if unmet(before):
            continue
        search = simulated(random, x50, slope, x50 * random.uniform(0.4, 2.5, 6), int(random.integers(1, 11)))
        clear = [(round(x, 1), int(random.integers(11, 200)), 0) for x in random.uniform(2, 30, 2)]
        fresh = [level for level in search + clear if level[0] not in [x for x, _, _ in main]]
        after = judged(SOUND | {"ignition": rows(main + fresh)})
        assert after.verdict == "conforms", fresh
        # The shots move the curve a little, so a level at the very edge of the steep part may cross it.
        assert unmet(after) <= {"minimum-centred"}, fresh
        tried += 1
    assert tried > 15


def test_an_honest_shot_that_shows_a_danger_does_count():
    result = judged(SOUND | {"ignition": rows([*LEVELS, (44, 3, 1)])})
    assert result.facts.safe.value == pytest.approx(44 / 1.5)
    assert "device-within-safe-value" in unmet(result, "fail")


@pytest.mark.parametrize("guessed_slope", [12, None])
@pytest.mark.parametrize(("ratio", "slope"), [(0.8, 25), (1.25, 12), (2, 6)])
def test_a_laboratory_that_follows_the_plan_conforms(ratio, slope, guessed_slope):
    rule_set, random = load_rule_set("optical-ignition"), np.random.default_rng(1)
    truth = Laboratory(standard(140 * ratio, "power"), slope, [], 1)
    emission = standard(0.6 * min(truth.x50 / 2, truth.minimum_at(0.001)), "power")
    guess = Guess(standard(140, "power"), guessed_slope, 5)
    ends = [rehearse(truth, guess, emission, rule_set, random).assessment for _ in range(30)]
    assert sum(end.verdict == "conforms" for end in ends) >= 27
    assert sum(not unmet(end) for end in ends) >= 20


@pytest.mark.parametrize(
    ("name", "judged"),
    [
        ("optical-ignition", {"ignition", "device"}),
        ("allsop", {"step_down"}),
        ("autoignition-parabola", {"autoignition"}),
        ("osca", {"device"}),
    ],
)
def test_an_edition_counts_as_judging_only_what_it_is_for(name, judged):
    """A new fact is taken for ignition data unless it is listed otherwise, and would then let a curve pass unjudged."""
    assert optocheck.load_rules(name).reads & {"ignition", "step_down", "autoignition", "device"} == judged
