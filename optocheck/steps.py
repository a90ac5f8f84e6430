"""Work that can pause between its steps, so that a batch takes each step for many campaigns before the next.

The step's code then stays in the processor's caches, and runs much faster. A bare `yield` marks a pause.
"""

from collections.abc import Callable, Generator, Iterator, Sequence
from functools import update_wrapper
from itertools import starmap, zip_longest
from typing import Any, Generic, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")
Steps = Generator[Any, None, T]
"""It yields nothing at a pause; only `directly` yields anything."""


class stepwise(Generic[P, T]):  # noqa: N801 - a decorator, like property
    """A function whose call takes all of its steps at once. `yield from function.steps(…)` keeps the pauses."""

    def __init__(self, steps: Callable[P, Steps[T]]) -> None:
        self.steps = steps
        update_wrapper(self, steps)

    def __call__(self, *arguments: P.args, **keywords: P.kwargs) -> T:
        return in_step([self.steps(*arguments, **keywords)])[0]


def in_step(works: Sequence[Steps[T]]) -> list[T]:
    """The results of the works, which take their steps in turn."""
    results: dict[int, T] = {}

    def keeping_result(index: int, work: Steps[T]) -> Steps[None]:
        results[index] = yield from work

    for handed_over in zip_longest(*starmap(keeping_result, enumerate(works))):
        for _ in zip_longest(*filter(None, handed_over)):
            pass
    return [results[index] for index in range(len(works))]


def directly(work: Iterator[None]) -> Steps[None]:
    """For work in very many short steps: `in_step` takes them itself, and not through each of the callers."""
    errors = list[Exception]()

    def keeping_error() -> Iterator[None]:
        try:
            yield from work
        except Exception as error:  # noqa: BLE001 - it must reach this work's callers, and no other's
            errors.append(error)

    yield keeping_error()
    if errors:
        raise errors[0]


def unpaused_if(is_large: bool, work: Steps[T]) -> Steps[T]:
    """Large work gains nothing by pausing, and a batch would hold much of it in memory at once."""
    return _at_once(work) if is_large else work


def _at_once(work: Steps[T]) -> Steps[T]:
    yield from ()
    return in_step([work])[0]
