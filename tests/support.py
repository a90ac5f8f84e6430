"""Builders of simulated campaigns, tables and rule sets. They write to the current folder."""

import copy
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest
import yaml

import optocheck

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"

LEVELS = [(120, 62, 14), (130, 62, 23), (140, 62, 30), (151, 62, 41), (163, 62, 49)]
METER = {
    "id": "PM-1",
    "measures": "power",
    "range": ["10 mW", "3 W"],
    "wavelengths": ["400 nm", "1100 nm"],
    "calibration": {"certificate": "C-1", "date": "2025-11-03", "due": "2026-11-03", "traceable_to": "PTB"},
    "uncertainty": "2.8 %",
}
DEVICE = {"name": "Link", "mode": "continuous", "wavelength": "1064 nm", "power": "30 mW", "uncertainty": "3 %"}


def rows(levels):
    return {"data": [{"power": f"{x} mW", "shots": n, "ignitions": m} for x, n, m in levels]}


SOUND = {
    "format": 1,
    "id": "SIM-1",
    "dates": {"start": "2026-03-02", "end": "2026-03-20"},
    "atmosphere": {
        "substance": "hydrogen",
        "concentration": "13 %",
        "temperature": "21 °C",
        "pressure": "101 kPa",
        "humidity": "40 %",
    },
    "target": {"material": "iron oxide"},
    "source": {"mode": "continuous", "wavelength": "1064 nm", "beam_diameter": "62.5 µm"},
    "instruments": [METER],
    "ignition": rows(LEVELS),
    "device": DEVICE,
}
SHOTS = {"data": "shots.csv"}
FIRST_EDITION = "optical-ignition@2004"
"""Under it, one short level fails the campaign."""
SHORT = rows([(120, 58, 14), *LEVELS[1:]])


def write(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    if isinstance(content, dict):
        content = yaml.safe_dump(copy.deepcopy(content), allow_unicode=True, sort_keys=False)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def campaign(name="campaign.yaml", **changes):
    """The sound campaign with sections replaced; None removes one."""
    return write(name, {key: value for key, value in (SOUND | changes).items() if value is not None})


def table(levels=LEVELS, name="shots.csv"):
    return write(name, "power [mW],shots,ignitions\n" + "".join(f"{x},{n},{m}\n" for x, n, m in levels))


def single_shots():
    """The sound campaign's levels as a log of powers and results."""
    random = np.random.default_rng(3)
    return [(x, int(result)) for x, n, m in LEVELS for result in random.permutation(n) < m]


def rule(**entries):
    return {"id": "own", "title": "Own rule", "clause": "1", "obligation": "shall", **entries}


def rule_set(*rules, name="rules.yaml", **entries):
    head = {"format": 1, "id": "in-house", "version": "1", "status": "draft", "title": "Invented", "source": "None"}
    return write(name, head | entries | ({"rules": list(rules)} if rules else {}))


def waivers(*entries, name="waivers.yaml", **head):
    signed = [{"reason": "Misfires.", "by": "Lead assessor", "date": "2026-04-01", **entry} for entry in entries]
    return write(name, {"format": 1, "campaign": "SIM-1", **head, "waivers": signed})


def finding(assessment, rule_id):
    return next(found for found in assessment.findings if found.rule == rule_id)


def levels_read(path, **options):
    return [(level.stimulus, level.shots, level.ignitions) for level in optocheck.fit(path, **options).facts.levels]


def error_of(function, *arguments, **options):
    with pytest.raises(optocheck.InputError) as caught:
        function(*arguments, **options)
    return str(caught.value)


def command(*arguments):
    return [sys.executable, "-m", "optocheck", *map(str, arguments)]


def process(*arguments, **options):
    return subprocess.run(command(*arguments), capture_output=True, timeout=120, **options)


def glm(design, shots, ignitions, offset=None):
    """statsmodels' probit fit, the reference for ours."""
    import statsmodels.api as sm

    outcomes = np.column_stack((ignitions, np.subtract(shots, ignitions))).astype(float)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        family = sm.families.Binomial(sm.families.links.Probit())
        return sm.GLM(outcomes, design, family, offset=offset).fit(tol=1e-13, maxiter=500, tol_criterion="params")


def judged(entries, rules="optical-ignition"):
    """Checks a campaign without writing it; its tables must be inline."""
    from optocheck.campaign.loading import Input, campaign_from
    from optocheck.reading.tree import Tree

    def as_text(node):
        if isinstance(node, dict):
            return {key: as_text(value) for key, value in node.items() if value is not None}
        return [as_text(item) for item in node] if isinstance(node, list) else str(node)

    return optocheck.check(campaign_from(Tree("test", as_text(entries)), Path(), Input("test", "")), rules)


def unmet(assessment, *outcomes):
    """The rules with a finding of these outcomes; by default, those that need attention."""
    return {one.rule for one in assessment.findings if one.outcome in (outcomes or ("fail", "missing", "warning"))}
