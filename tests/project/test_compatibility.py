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
    "allsop@2004.1": "9eff1fff0b456e0aa601f3c0381e5e1a72d089c9ac251c67e79e4b561e64153c",
    "atmospheres@2004.1": "12445fec6c7d8e64f4cb354fbf8a26933146adb8c9d13e587fb8bfef15e146dc",
    "autoignition-parabola@2005": "1b3f8ad276e49a822f48749ccbb80a106a549479b3f0c5bd8a26736ea5991667",
    "autoignition-parabola@2005.1": "0032484d7a203ac7c5563af3ff52195b5fc4888bb25ae3c2688aac3b8f8c4fdd",
    "devices@2004.1": "d018ec2bdebbfcf23de69f1b6c53e2c31dab241dc88e64685333f5aad813be24",
    "instruments@2004": "8cf2ca56dcb4fd29ccf0d71f7ce18549d177c1635cdfaaccdb9cc0c88af1a281",
    "instruments@2004.1": "a4d6612b2bf57cc4530a7f9039294132dca118294cec8029a96feb7ae4c79de1",
    "optical-ignition@2004": "8de9b998eac7e352c693e7ce58fb281704be00a147b1d297ee7a212f9dff9c53",
    "optical-ignition@2004.1": "095d2cb7cf6664d31da62cbd223d1d499136381a5699035f4b06ac898e7a9421",
    "osca@1995": "cc708b8b6ef09755e35ad9e0fd7893d504ffa29518da9c522e66db05c29785ce",
    "osca@1995.1": "7c9f7e6bdc0f1217810120260ad41eab69484611658365b9da2b1646243c9df9",
    "records@2004.1": "e7c8256d9a79f2650caa6cf8225a8d53898e6096b30363661dbfe66da2e93e18",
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
