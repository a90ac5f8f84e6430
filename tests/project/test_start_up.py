import subprocess
import sys

import pytest
from support import EXAMPLES

import optocheck


def modules_after(*arguments):
    script = "import sys; from optocheck.cli.main import main; assert main(sys.argv[1:]) == 0; print(*sys.modules)"
    return set(
        subprocess.check_output(
            [sys.executable, "-c", script, *map(str, arguments)], encoding="utf-8", errors="replace"
        ).split()
    )


@pytest.mark.parametrize("example", ["budget", "pulses", "autoignition"])
def test_a_text_check_imports_nothing_heavy(example):
    loaded = modules_after("check", EXAMPLES / example)
    assert "scipy.special" in loaded
    assert not loaded & {
        "scipy.stats",
        "scipy.optimize",
        "numpy.f2py.f2py2e",
        "numpy.testing._private",
        "numpy.ma.core",
        "numpy.random.mtrand",
        "matplotlib",
        "openpyxl",
        "jinja2",
        "typst",
        "flask",
        "waitress",
        "ruamel.yaml",
        "optocheck.web",
    }


def test_a_deferred_part_of_numpy_still_works():
    script = (
        "from optocheck.cli.start_up import defer_numpy_tools; defer_numpy_tools(); import scipy.optimize;"
        "from numpy.testing import assert_equal; assert_equal(1, 2)"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8", check=False)
    assert "Items are not equal" in run.stderr


@pytest.mark.parametrize("arguments", [["--help"], ["check", "--help"], ["rules", "--help"], ["--version"]])
def test_help_does_not_import_numpy(arguments):
    assert "numpy" not in modules_after(*arguments)


def test_version_and_bad_usage(cli):
    assert cli("--version").out == f"optocheck {optocheck.__version__}\n"
    assert cli("check").exit == cli("check", "x", "--set", "safety_factor=1").exit == cli("chek").exit == 2
