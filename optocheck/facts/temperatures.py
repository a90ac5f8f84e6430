"""A curve in temperature is fitted in kelvin, since a ratio of degrees Celsius means nothing."""

from collections.abc import Mapping
from copy import copy
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from optocheck.reading.tables.model import Table
from optocheck.units import ABSOLUTE_ZERO, KELVIN_AS_CELSIUS, STANDARD, Quantity, absolute

T = TypeVar("T")


def has_temperature(table: Table) -> bool:
    """Whether any stimulus of the table is a temperature."""
    return any(column.unit.kind == "temperature" for column in table.stimuli)


def in_kelvin(table: Table) -> Table:
    """The table with its temperatures in kelvin, ready to be fitted."""
    if not has_temperature(table):
        return table
    stimuli = [
        replace(column, unit=KELVIN_AS_CELSIUS, values=[value - ABSOLUTE_ZERO for value in column.values])
        if column.unit == STANDARD["temperature"]
        else column
        for column in table.stimuli
    ]
    return replace(table, stimuli=stimuli)


def values_in_kelvin(values: Mapping[str, float]) -> dict[str, float]:
    """The same values, with any temperature among them in kelvin."""
    return {name: absolute(value) for name, value in values.items()}


def in_celsius(facts: T) -> T:
    """A copy with every fitted temperature in its standard unit, as rules and records have it."""
    converted: T = _converted(facts, {})
    return converted


def _converted(value: Any, done: dict[int, Any]) -> Any:
    """A value with its temperatures in °C, however deep they lie.

    `done` keeps an object that stands in two places one object.
    """
    if isinstance(value, Quantity):
        if value.unit.kind != "temperature" or value.unit != KELVIN_AS_CELSIUS:
            return value
        return type(value)(round(value + ABSOLUTE_ZERO, 10), STANDARD["temperature"])
    if isinstance(value, list | tuple):
        return type(value)(_converted(item, done) for item in value)
    if not is_dataclass(value) or isinstance(value, type):
        return value
    if id(value) not in done:
        done[id(value)] = copy(value)
        for field in fields(value):
            object.__setattr__(done[id(value)], field.name, _converted(getattr(value, field.name), done))
    return done[id(value)]
