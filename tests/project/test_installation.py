import pytest

from optocheck import resources
from optocheck.validation import running


@pytest.mark.parametrize("part", ["RULES", "TEMPLATES"])
@pytest.mark.parametrize("command", [("validate",), ("rules", "list"), ("check", "campaign.yaml")])
def test_an_installation_that_lacks_its_data_says_so(cli, monkeypatch, tmp_path, part, command):
    monkeypatch.setattr(resources, part, tmp_path / "gone")
    run = cli(*command)
    assert (run.exit, run.out) == (2, "")
    assert "gone: this part of optocheck is missing; install optocheck again" in run.err


def test_an_error_of_the_system_without_a_number_keeps_its_words(cli, monkeypatch):
    def fail():
        raise OSError("the share went away")

    monkeypatch.setattr(running, "validate", fail)
    run = cli("validate")
    assert run.exit == 2
    assert run.err.startswith("optocheck: the share went away; ")
