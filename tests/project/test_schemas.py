import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator
from support import EXAMPLES, ROOT

import optocheck
from optocheck.authoring.schemas import FORMATS, schema_of
from optocheck.ruleset.catalogue import bundled_parts, bundled_sets

FILES = sorted([*EXAMPLES.rglob("*.yaml"), *(ROOT / "rules").rglob("*.yaml")])


def as_an_editor_reads(path):
    return json.loads(json.dumps(yaml.safe_load(Path(path).read_text("utf-8")), default=str))


def kind_of(path):
    return "cases" if path.name.endswith(".cases.yaml") else path.stem if path.stem in FORMATS else "rules"


@pytest.mark.parametrize("name", FORMATS)
def test_a_schema_is_valid_and_describes_every_key(cli, name):
    schema = json.loads(cli("schema", name).out)
    Draft202012Validator.check_schema(schema)
    for part in (schema, *schema["$defs"].values()):
        assert all("description" in json.dumps(entry) for entry in part["properties"].values())


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_example_and_bundled_set_validates(path):
    assert list(Draft202012Validator(schema_of(kind_of(path))).iter_errors(as_an_editor_reads(path))) == []


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*/campaign.yaml")), ids=lambda path: path.parent.name)
def test_every_record_validates(path):
    assert list(Draft202012Validator(schema_of("record")).iter_errors(optocheck.check(path).to_dict())) == []


@pytest.mark.parametrize("name", [name for name in bundled_sets() if name not in bundled_parts()])
def test_init_wires_in_a_schema_that_its_campaign_meets(cli, name):
    cli("init", ".", "--rules", name)
    schema = Path("campaign.yaml").read_text("utf-8").splitlines()[0].removeprefix("# yaml-language-server: $schema=")
    validator, campaign = (
        Draft202012Validator(json.loads(Path(schema).read_text())),
        as_an_editor_reads("campaign.yaml"),
    )
    assert validator.is_valid(campaign)
    assert not validator.is_valid(campaign | {"devise": {}})
    assert not validator.is_valid(campaign | {"device": {"power": 45}})
