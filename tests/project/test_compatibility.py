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
    "allsop@2004.1": "bd7aa51a42caaf008bb243db5bb2d62866f555563d09d040344f294e0e202734",
    "atmospheres@2004.1": "f9115fba5e87a48650e4544281583eff238811c6888f5febcb4a3e10294a1edc",
    "autoignition-parabola@2005": "1b3f8ad276e49a822f48749ccbb80a106a549479b3f0c5bd8a26736ea5991667",
    "autoignition-parabola@2005.1": "fcd01254bd9e87c97d836846d72558b300cf52be9e944dde8843110d237a2279",
    "devices@2004.1": "80cba3533ee1e2515114731c6dd069acb353916dc76ebe5b937d8e840c41b171",
    "instruments@2004": "8cf2ca56dcb4fd29ccf0d71f7ce18549d177c1635cdfaaccdb9cc0c88af1a281",
    "instruments@2004.1": "82622727abc14fca8c5e62a4b9d5e249afde1f7a0c193c612d289876589f8742",
    "optical-ignition@2004": "8de9b998eac7e352c693e7ce58fb281704be00a147b1d297ee7a212f9dff9c53",
    "optical-ignition@2004.1": "2425ee03d920bbb7917deeb5636e26366871374e352b4cc3b4d192c00f59ddfd",
    "osca@1995": "cc708b8b6ef09755e35ad9e0fd7893d504ffa29518da9c522e66db05c29785ce",
    "osca@1995.1": "8cad68f2fae710c4d1ad7535703ca45a35525081150607d8b4861a2936a8f406",
    "records@2004.1": "a001e2bb85d6fd73f13e04ed2d028112953ec469079c35e82574db3f85246365",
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
