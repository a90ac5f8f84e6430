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
    "allsop@2004.1": "e857e7f9044989bb8b8ee1c6b5384892080abfe46a3051504724048b1b5344d5",
    "atmospheres@2004.1": "dbb5b239bb894aeda00aa3a769f7ea5783979b8b5e69d64a92168dc29a8fa0e9",
    "autoignition-parabola@2005": "1b3f8ad276e49a822f48749ccbb80a106a549479b3f0c5bd8a26736ea5991667",
    "autoignition-parabola@2005.1": "2a707e8fba297e808d11d68fd703f8d41164b353f68ab679608b71b47a38e45a",
    "devices@2004.1": "65d482f5f9fa694a30966c05cb46ea74c776be6176ef47a9a6c3bcbcd7ff5368",
    "instruments@2004": "8cf2ca56dcb4fd29ccf0d71f7ce18549d177c1635cdfaaccdb9cc0c88af1a281",
    "instruments@2004.1": "fbf93943c58db176743ecfb69118ead781475543caa41156aeb88e5ec25db597",
    "optical-ignition@2004": "8de9b998eac7e352c693e7ce58fb281704be00a147b1d297ee7a212f9dff9c53",
    "optical-ignition@2004.1": "7d4c66c0270793329836a718752c110f3038ddc8f7a290a0ac84b4e48e1b316e",
    "osca@1995": "cc708b8b6ef09755e35ad9e0fd7893d504ffa29518da9c522e66db05c29785ce",
    "osca@1995.1": "75f7a43ff58e1fbda620f40cc03ea9f268608db8d17febe8f2a7254f6c80c82c",
    "records@2004.1": "8fd7c0fe5f5d9b7bd26ae5adec744f30ff7459934d4ea458924ebfd1d5064a9d",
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
