"""The states that a device's list implies: a fault, or a setting of the beam, on top of another state."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from optocheck.campaign.device import Device, DeviceState, Emitter
from optocheck.facts.settings import Settings
from optocheck.facts.state_light import (
    BEAM,
    STATED_AMOUNTS,
    TIMING,
    StateLight,
    given_entries,
    laid_over,
    listed_lights,
    lowest_densities,
    own_light,
)


def state_lights(device: Device, settings: Settings) -> list[StateLight]:
    """The listed states, and each again on top of any that it may join and that changes what it leaves open."""
    found = listed_lights(device)
    if not device.states:
        return found
    listed = found[-len(device.states) :]
    seen = {(one.faults, *dict(one.light).values()) for one in listed}
    for one in _joins(own_light(device), device.states, listed, settings.same_entry_within or 0.0):
        if (key := (one.faults, *dict(one.light).values())) not in seen:
            seen.add(key)
            found.append(one)
    return found


def _joins(
    own: Emitter, states: Sequence[DeviceState], listed: Sequence[StateLight], tolerance: float
) -> Iterator[StateLight]:
    densities, usual_lights = lowest_densities(states), _usual_lights(own, listed)
    most_faults = max(int(state.faults) for state in states)
    names = {state.name.casefold() for state in states}
    for index, stated in enumerate(states):
        for repeated, usual in _ways_to_repeat(stated, usual_lights, tolerance).items():
            for before, light in zip(states, listed, strict=True):
                name, during = f"{stated.name}, during {before.name}", f", during {before.name}".casefold()
                other_source = usual is not own and light.light.wavelength != usual.wavelength
                if before is stated or name.casefold() in names or other_source:
                    continue
                # A state that is named for the join gives its figures as they stand.
                state = stated if stated.name.casefold().endswith(during) else _without(stated, repeated)
                faults = _faults_together(state, before, most_faults)
                if faults is None or not _matters(usual, rest := _without(before, _settled_by(state))):
                    continue
                base = laid_over(usual, rest, index, densities)
                if not base.lacks:
                    both = laid_over(base.light, state, index, densities)
                    yield replace(both, name=name, faults=faults, beam_inherited=False, joined=True)


def _usual_lights(own: Emitter, listed: Sequence[StateLight]) -> list[Emitter]:
    """The device's own light. Where that lacks its amounts or its beam, also that of each state without faults."""
    has_amounts = any(getattr(own, amount) for amount in STATED_AMOUNTS)
    if has_amounts and own.beam_diameter:
        return [own]
    kept = {entry: getattr(own, entry) for entry in (STATED_AMOUNTS if has_amounts else ())}
    return [own, *(one.light.model_copy(update=kept) for one in listed if not one.faults)]


def _ways_to_repeat(
    state: DeviceState, usual_lights: Sequence[Emitter], tolerance: float
) -> dict[tuple[str, ...], Emitter]:
    """The entries in which a state only repeats a usual light, which says no more than to leave them out."""
    given = [entry for entry in (*STATED_AMOUNTS, *TIMING, *BEAM) if getattr(state, entry) is not None]
    ways: dict[tuple[str, ...], Emitter] = {}
    for usual in usual_lights:
        repeated = tuple(entry for entry in given if _is_same(getattr(state, entry), getattr(usual, entry), tolerance))
        if not ways or len(repeated) < len(given) or state.faults:
            ways.setdefault(repeated, usual)
    return ways


def _is_same(one: object, usual: object, tolerance: float) -> bool:
    """A figure that is measured again in each state never repeats exactly."""
    if isinstance(one, float) and isinstance(usual, float):
        return abs(one - usual) <= tolerance * usual
    return one == usual


def _without(state: DeviceState, entries: Iterable[str]) -> DeviceState:
    return state.model_copy(update=dict.fromkeys(entries))


def _settled_by(state: DeviceState) -> set[str]:
    """The entries that a state gives. One amount settles them all, and a diameter settles the beam."""
    given = given_entries(state)
    amounts = () if given.isdisjoint(STATED_AMOUNTS) else STATED_AMOUNTS
    return {*given, *amounts, *(BEAM if state.beam_diameter else ())}


def _faults_together(state: DeviceState, before: DeviceState, most_faults: int) -> int | None:
    """The faults of one state on top of another; None if it cannot be there.

    A fault may strike in any state with fewer, and two add up as far as the list itself goes. A setting of the
    beam alone may be used in any normal state.
    """
    if before.faults < state.faults:
        return int(state.faults)
    if not state.faults:
        return 0 if not before.faults and set() < given_entries(state) <= set(BEAM) else None
    together = int(state.faults + before.faults)
    return together if together <= most_faults else None


def _matters(usual: Emitter, state: DeviceState) -> bool:
    """Whether a state changes more than to lower the usual amounts."""
    for entry in given_entries(state):
        value, normal = getattr(state, entry), getattr(usual, entry)
        if value != normal and not (entry in STATED_AMOUNTS and normal and value < normal):
            return True
    return False
