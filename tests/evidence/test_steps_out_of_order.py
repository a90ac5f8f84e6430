"""A step-down that went back up."""

import pytest
from support import campaign, finding, rows, write

import optocheck


def test_no_minimum_is_given_above_a_step_that_ignited():
    write("steps.csv", "power [mW],shots,ignitions\n105,21,1\n98,47,1\n91,50,0\n141,20,0\n91,50,0\n")
    path = campaign(ignition=None, device=None, step_down={"data": "steps.csv"}, claims={"minimum": "94.5 mW"})
    result = optocheck.check(path, "allsop")
    assert (result.verdict, result.facts.step_down.minimum) == ("does_not_conform", None)
    assert "out of order" in finding(result, "claimed-minimum").message
    assert optocheck.check(path, "allsop@2004").facts.step_down.minimum == (141 + 91) / 2


@pytest.mark.parametrize(("clear_shots", "is_said"), [(100, False), (40, True)])
def test_the_minimum_of_a_step_down_that_does_not_conform_is_not_to_be_relied_on(cli, clear_shots, is_said):
    steps = rows([(100, 3, 1), (94, 9, 1), (88, clear_shots, 0)])
    run = cli("check", campaign(rules="allsop", ignition=None, device=None, step_down=steps))
    assert ("Do not rely on these figures" in run.out) is is_said
