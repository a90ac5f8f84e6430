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
    assert "scipy.special._ufuncs" in loaded
    assert not loaded & {
        "scipy.special",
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


@pytest.mark.parametrize("private_part", ["scipy.special._ufuncs", "scipy.special._moved_away"])
def test_the_special_functions_are_scipys_own_and_the_rest_of_it_still_loads(private_part):
    script = f"""
from optocheck.cli import start_up
start_up._COMPILED = {private_part!r}
start_up.load_special_functions()
from optocheck.stats import special
import scipy.optimize, scipy.special, scipy.stats
print(all(getattr(special, name) is getattr(scipy.special, name) for name in special.__all__))
print(scipy.special.comb(5, 2, exact=True), scipy.stats.norm.cdf(0))
"""
    assert subprocess.check_output([sys.executable, "-c", script], encoding="utf-8").split() == ["True", "10", "0.5"]


@pytest.mark.parametrize("arguments", [["--help"], ["check", "--help"], ["rules", "--help"], ["--version"]])
def test_help_does_not_import_numpy(arguments):
    assert "numpy" not in modules_after(*arguments)


def test_version_and_bad_usage(cli):
    assert cli("--version").out == f"optocheck {optocheck.__version__}\n"
    assert cli("check").exit == cli("check", "x", "--set", "safety_factor=1").exit == cli("chek").exit == 2
