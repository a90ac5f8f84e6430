"""Our value classes behave as the standard library's frozen dataclasses do, but for assignment."""

import pickle
from dataclasses import dataclass, field, replace

import pytest

from optocheck import Place
from optocheck.frozen import frozen, mutable


def defined_with(decorator):
    @decorator
    class Shot:
        power: float
        note: str = field(default="", repr=False)

    return Shot


@pytest.mark.parametrize("other", [(1.0, "a"), (1.0, "b"), (2.0, "a")])
def test_equality_hash_and_text_are_those_of_a_frozen_dataclass(other):
    def behaviour(made):
        one, two = made(1.0, "a"), made(*other)
        return one == two, one != two, len({one, two}), one == other, repr(two), replace(one, power=2.0) == two

    assert behaviour(defined_with(frozen)) == behaviour(defined_with(dataclass(frozen=True, slots=True)))


def test_a_mutable_value_is_equal_by_its_fields_and_has_no_hash():
    made = defined_with(mutable)
    one = made(1.0)
    one.power = 2.0
    assert one == made(2.0)
    assert one != made(1.0)
    with pytest.raises(TypeError):
        hash(one)


def test_a_value_survives_the_way_to_another_process():
    assert pickle.loads(pickle.dumps(Place("a.csv", 3))) == Place("a.csv", 3)
