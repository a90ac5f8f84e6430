import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import EXAMPLES, FIRST_EDITION, METER, SHORT, campaign, command, process, rule, rule_set, table, write

from optocheck.assessment import assessing, judging
from optocheck.batch.pool import in_order
from optocheck.report.json_lines import compact_line
from optocheck.units import KELVIN_STEP, Quantity


@pytest.fixture
def inbox():
    campaign("inbox/b/campaign.yaml", id="../../same")
    campaign("inbox/a.campaign.yaml", id="../../same", ignition=SHORT, rules=FIRST_EDITION)
    campaign("inbox/c.campaign.yaml", id="index", instruments=None)
    write("inbox/notes.yaml", "not: a campaign")
    return Path("inbox")


def test_order_and_content_do_not_depend_on_jobs(inbox):
    write("inbox/b/broken.campaign.yaml", "format: [")
    runs = [process("check", inbox, "inbox/a.campaign.yaml", "--format", "jsonl", "--jobs", jobs) for jobs in (1, 3)]
    assert runs[0].stdout == runs[1].stdout
    assert [run.returncode for run in runs] == [2, 2]
    assert [(line["path"], line["verdict"]) for line in map(json.loads, runs[0].stdout.splitlines())] == [
        ("inbox/a.campaign.yaml", "does_not_conform"),
        ("inbox/b/broken.campaign.yaml", None),
        ("inbox/b/campaign.yaml", "conforms"),
        ("inbox/c.campaign.yaml", "incomplete"),
    ]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*/campaign.yaml")), ids=lambda path: path.parent.name)
def test_a_line_holds_the_same_record_as_json(cli, path):
    (line,) = map(json.loads, cli("check", path, "--format", "jsonl").out.splitlines())
    del line["path"]
    assert line == json.loads(cli("check", path, "--format", "json").out)


def test_a_line_is_strict_json_and_keeps_text_as_text():
    values = [float("nan"), Quantity(float("inf"), KELVIN_STEP), Quantity(1.5, KELVIN_STEP), Path("12"), "a\nb"]
    assert compact_line(values) == b'[null,null,1.5,"12","a\\nb"]\n'


def test_a_crash_neither_stops_nor_hides_the_rest(cli, inbox, monkeypatch):
    real = assessing.analyse.steps
    monkeypatch.setattr(assessing.analyse, "steps", lambda one, *rest: 1 / 0 if one.id == "index" else real(one, *rest))
    run = cli("check", inbox, "--jobs", 1)
    assert run.exit == 4
    assert "3 campaigns: not checked 1, does not conform 1, conforms 1." in run.out


def test_campaigns_that_are_judged_together_keep_their_own_findings_and_faults(cli):
    sound = rule(id="weak", value="device.power", at_most="35 mW")
    rules = rule_set(sound, extra={"batch": "number"})
    for number in range(40):
        extra = {"batch": "many" if number == 3 else 1}
        campaign(f"many/{number:02}/campaign.yaml", id=f"C{number}", extra=extra, device={"power": f"{number + 1} mW"})
    run = cli("check", "many", "--rules", rules, "--format", "jsonl", "--jobs", 1)
    records = list(map(json.loads, run.out.splitlines()))
    assert [one["findings"][0]["value"] for one in records if one["verdict"]] == [1, 2, 3, *range(5, 41)]
    assert "03/campaign.yaml" in records[3]["errors"][0]


def die_on_seven(chunk):
    return [os._exit(1) if item == 7 else item for item in chunk]


def test_a_dying_process_costs_only_its_own_item():
    assert list(in_order(die_on_seven, range(60), 2, lambda item: -item)) == [-7 if n == 7 else n for n in range(60)]


def test_no_id_steers_or_shares_a_reports_path(cli, inbox, tmp_path):
    cli("check", inbox, "--report-dir", "deep/out", "--jobs", 1)
    written = list(tmp_path.rglob("*.html"))
    assert (len(written), {file.parent for file in written}) == (4, {tmp_path / "deep/out"})
    index = (tmp_path / "deep/out/index.html").read_text("utf-8")
    assert all(f'href="{file.name}"' in index for file in written if file.name != "index.html")


def test_a_campaign_under_another_name_is_pointed_out(cli, inbox):
    campaign("inbox/d/campaign.yaml.txt")
    (notice,) = cli("check", inbox).err.splitlines()
    assert notice.startswith("inbox/d/campaign.yaml.txt: notice: this was not checked")


def test_a_campaign_that_links_out_of_the_inbox_is_not_read(cli, inbox):
    (inbox / "z.campaign.yaml").symlink_to(campaign("elsewhere.yaml", id="ELSEWHERE").resolve())
    run = cli("check", inbox)
    assert (run.exit, "leads outside" in run.err, "ELSEWHERE" in run.out) == (2, True, False)


def test_odd_file_names_are_no_crash(cli):
    assert cli("check", campaign(os.fsdecode(b"pr\xf3ba.yaml")), "--format", "jsonl").exit == 0
    assert cli("check", "x" * 300).exit == cli("check", campaign(ignition={"data": "x" * 300})).exit == 2


def test_an_empty_folder_is_an_error_even_beside_others(cli, inbox):
    Path("empty").mkdir()
    assert cli("check", "empty").exit == cli("check", inbox, "empty").exit == 2


@pytest.mark.parametrize("options", [("--format", "json"), ("--report", "a.html")])
def test_options_for_one_campaign_refuse_several(cli, inbox, options):
    assert cli("check", inbox, *options).exit == 2


def test_no_report_is_written_over_an_input(cli):
    before = table(name="data.md").read_bytes()
    os.link("data.md", "twin.md")
    for name in ("data.md", "twin.md"):
        assert cli("check", campaign(ignition={"data": "data.md"}), "--report", name).exit == 2
    assert Path("data.md").read_bytes() == before


def test_ctrl_c_stops_the_batch_and_leaves_whole_files():
    for number in range(300):
        campaign(f"inbox/{number}.campaign.yaml")
    arguments = command("check", "inbox", "--report-dir", "out", "--jobs", 2)
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, start_new_session=True) as running:
        while running.poll() is None and not list(Path().glob("out/*.html")):
            time.sleep(0.05)
        os.killpg(running.pid, signal.SIGINT)
        errors = running.communicate(timeout=60)[1]
    assert (running.returncode, b"Traceback" in errors) == (130, False)
    files = list(Path("out").iterdir())
    assert 0 < len(files) < 300
    assert all(file.read_text("utf-8").endswith("</html>\n") for file in files)


STOPPED_WHILE_SENDING = """
from contextlib import closing
from optocheck.batch.pool import in_order

def long_results(chunk):
    return [bytes(20_000_000) for _ in chunk]

if __name__ == "__main__":
    for _ in range(8):
        with closing(in_order(long_results, range(50), 2, None, slow=True)) as results:
            next(results)
"""


def test_a_worker_stopped_halfway_through_a_result_does_not_hang_the_batch():
    write("stopped.py", STOPPED_WHILE_SENDING)
    run = subprocess.run([sys.executable, "stopped.py"], capture_output=True, timeout=60)
    assert (run.returncode, run.stderr) == (0, b"")


def test_a_closed_pipe_does_not_look_like_a_verdict(inbox):
    reading, writing = os.pipe()
    os.close(reading)
    run = subprocess.run(command("check", inbox, "--format", "jsonl"), stdout=writing, stderr=subprocess.PIPE)
    assert (run.returncode, run.stderr) == (141, b"")


def test_workers_also_start_afresh_as_on_windows(inbox):
    script = "import multiprocessing, optocheck.cli.main as cli; multiprocessing.set_start_method('spawn'); cli.run()"
    arguments = ["check", str(inbox), "--format", "jsonl", "--jobs", "2"]
    assert (
        subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True).stdout
        == process(*arguments).stdout
    )


def test_lines_are_the_same_when_the_shared_findings_are_forgotten_between_chunks(cli, monkeypatch):
    for number in range(20):
        campaign(f"many/{number:02}/campaign.yaml", id=f"C{number}", instruments=[METER | {"id": f"M{number}"}])
    kept = cli("check", "many", "--format", "jsonl", "--jobs", 1).out
    monkeypatch.setattr(judging, "_MOST_SHARED", 0)
    assert cli("check", "many", "--format", "jsonl", "--jobs", 1).out == kept
    for number, line in enumerate(kept.splitlines()):
        about_meters = [one for one in json.loads(line)["findings"] if one["rule"] == "instrument-coverage"]
        assert [(one["subject"], one["outcome"]) for one in about_meters] == [(f"M{number}", "not_applicable")]
