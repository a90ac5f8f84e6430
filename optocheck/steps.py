"""Work that can pause between its steps, so that a batch takes each step for many campaigns before the next.

The step's code then stays in the processor's caches, and runs much faster. A bare `yield` marks a pause.
"""

from collections.abc import Callable, Generator, Sequence
from functools import update_wrapper
from typing import Generic, ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")
Steps = Generator[None, None, T]


class stepwise(Generic[P, T]):  # noqa: N801 - a decorator, like property
    """A function whose call takes all of its steps at once. `yield from function.steps(…)` keeps the pauses."""

    def __init__(self, steps: Callable[P, Steps[T]]) -> None:
        self.steps = steps
        update_wrapper(self, steps)

    def __call__(self, *arguments: P.args, **keywords: P.kwargs) -> T:
        return in_step([self.steps(*arguments, **keywords)])[0]


def in_step(works: Sequence[Steps[T]]) -> list[T]:
    """The results of the works, which take their steps in turn."""
    results: dict[Steps[T], T] = {}
    running = works
    while running:
        for work in running:
            try:
                next(work)
            except StopIteration as end:
                results[work] = end.value
        if results:
            running = [work for work in running if work not in results]
    return [results[work] for work in works]


def unpaused_if(is_large: bool, work: Steps[T]) -> Steps[T]:
    """Large work gains nothing by pausing, and a batch would hold much of it in memory at once."""
    return _at_once(work) if is_large else work


def _at_once(work: Steps[T]) -> Steps[T]:
    yield from ()
    return in_step([work])[0]
