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
    "allsop@2004.1": "98e8bc16523ace5cab1b4a04adcacb9317a7a71c022c2559a75c4d3a00732570",
    "atmospheres@2004.1": "251c2f2705cc3f7022a0381f8a5201c3d1304a532b58510f672ef73c93217d6f",
    "autoignition-parabola@2005": "1b3f8ad276e49a822f48749ccbb80a106a549479b3f0c5bd8a26736ea5991667",
    "autoignition-parabola@2005.1": "d21c244b56e9785a291606dd930bb6a7bd1ad90cb174b67edf332a1b62386635",
    "devices@2004.1": "21b9c8ee6405958869f3283661eb01d4708517a77794da726a95d09c6c7fe36b",
    "instruments@2004": "8cf2ca56dcb4fd29ccf0d71f7ce18549d177c1635cdfaaccdb9cc0c88af1a281",
    "instruments@2004.1": "2cbd099c1bc1e114b32b0f4aebdcc9ea7adb75c4c2d8b6577025c2fc548e5303",
    "optical-ignition@2004": "8de9b998eac7e352c693e7ce58fb281704be00a147b1d297ee7a212f9dff9c53",
    "optical-ignition@2004.1": "860f26ae1cfe09fe0edc35be095bc9f0d3cda3eb50ab6aae9781afc1079958c3",
    "osca@1995": "cc708b8b6ef09755e35ad9e0fd7893d504ffa29518da9c522e66db05c29785ce",
    "osca@1995.1": "ec862d137184c94563f467ee4bb3ea2bc5d2d3458defb73baf5e9471038471b3",
    "records@2004.1": "325791487b0aa6c72c5dd76e3dd30ec217dcd436300dc8b19946b23c310d01b2",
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
