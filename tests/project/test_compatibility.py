"""The promises of docs/architecture.md. A failure here means: undo the change, or add a version or a migration."""

import inspect
import json

import pytest
from support import ROOT
from typer.main import get_command

import optocheck
from optocheck.cli.main import app
from optocheck.ruleset.catalogue import bundled_sets

FIXTURES = sorted((ROOT / "tests" / "fixtures").glob("format-*"))

PUBLISHED = {
    "allsop@2004": "7f5af65f28e51eee6303b76f14dbd329e86aa307ce5f7f1bb5e2e9976da8ca45",
    "allsop@2004.1": "bfc7c43a3447a91d7d8349fe6987715260c64ee6361e9e106ebc8aee3d9b2811",
    "atmospheres@2004.1": "47c09584328981a98bd30cb3bf7b2738011f6078a7d309a01484fbf83f8eb383",
    "autoignition-parabola@2005": "1b3f8ad276e49a822f48749ccbb80a106a549479b3f0c5bd8a26736ea5991667",
    "autoignition-parabola@2005.1": "50c3949e8ec53f7f69796c77bdf8d475e5e20c52e3ae9670c1c8c1f87fbcdea7",
    "devices@2004.1": "67ce85207f52b544fdcb0287edf5d3e4b122d3ff92ee751211c59c25844cd1f9",
    "instruments@2004": "8cf2ca56dcb4fd29ccf0d71f7ce18549d177c1635cdfaaccdb9cc0c88af1a281",
    "instruments@2004.1": "93424e537c979b60cf92dec087fc7b3c27a6d1a06a3fed9370b3d93b5f3a81c0",
    "optical-ignition@2004": "8de9b998eac7e352c693e7ce58fb281704be00a147b1d297ee7a212f9dff9c53",
    "optical-ignition@2004.1": "5d17b2fce7819468b8dac058dae8bb14e99d3dc8cce04617333fea8c47dc5527",
    "osca@1995": "cc708b8b6ef09755e35ad9e0fd7893d504ffa29518da9c522e66db05c29785ce",
    "osca@1995.1": "d9d83d0ea82384e75873ab1e70e1eafefd9123587f8127f64005a1ba30fa957f",
    "records@2004.1": "ad905b2220e31f95dd2cf8d3f109d5132e6f2ed95fd3fe41a2bfcf06c27ac7cb",
}
OPTIONS = {
    "serve": "port browser rules-dir template-dir trust",
    "check": "rules rules-dir waivers strict format report report-dir report-format template-dir issued jobs verbose",
    "fit": "set column unit stimuli sheet decimal where plot format",
    "compare": "set column unit stimuli sheet decimal where plot format",
    "init": "rules table",
    "plan": "probability width minimum slope unsure levels rules format",
    "verify": "rules format",
    "validate": "report format",
    "schema": "",
    "rules new": "id",
    "rules list": "format",
    "rules show": "format",
    "rules lint": "format",
    "rules test": "mutate format",
    "rules diff": "format",
    "rules impact": "jobs format",
    "rules simulate": "minimum slope runs seed shots format",
}
PARAMETERS = {
    "check": "campaign rules waivers",
    "fit": "table settings columns units stimuli sheet decimal where",
    "load_campaign": "path",
    "load_rules": "name",
}


def test_a_published_set_never_changes():
    sets = map(optocheck.load_rules, bundled_sets())
    assert {one.name: one.sha256 for one in sets if one.status == "published"} == PUBLISHED


@pytest.mark.parametrize("folder", FIXTURES, ids=lambda folder: folder.name)
def test_stored_files_open_whole(cli, folder):
    rules = folder / "rules.yaml"
    for record in ("record.json", "record.html", "record.pdf"):
        run = cli("verify", folder / record, folder, "--rules", rules)
        assert run.exit == 0, run.out
    assert cli("rules", "test", rules).exit == 0
    stored = json.loads((folder / "record.json").read_text("utf-8"))
    fresh = optocheck.check(folder / "campaign.yaml", rules, waivers=folder / "waivers.yaml").to_dict()
    assert (fresh["verdict"], fresh["waivers"]) == ("conforms_with_waivers", stored["waivers"])


@pytest.mark.parametrize("name", OPTIONS)
def test_options_stay(name):
    command = get_command(app)
    for word in name.split():
        command = command.commands[word]
    assert {f"--{option}" for option in OPTIONS[name].split()} <= {flag for one in command.params for flag in one.opts}


@pytest.mark.parametrize("name", PARAMETERS)
def test_the_public_functions_keep_their_parameters(name):
    promised = PARAMETERS[name].split()
    assert list(inspect.signature(getattr(optocheck, name)).parameters)[: len(promised)] == promised
