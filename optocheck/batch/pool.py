"""Work on many campaigns at once, with results in order and memory that does not grow with their number."""

import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import suppress
from copy import copy
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Future

T = TypeVar("T")
R = TypeVar("R")
Work = Callable[[Sequence[T]], list[R]]
"""From a chunk of items to their results."""

PROCESS_DIED = "the process that checked it died, perhaps for lack of memory; check it alone"

_LARGEST_CHUNK = 64
_CHUNKS_AHEAD = 3
_WIDEST_PIPE = 1 << 20
"""What Linux allows by default."""
_WORTH_A_PROCESS = {"fork": (20, 1), "other": (400, 5)}
"""The plain checks, and the slow ones, that pay for a process. One that is not forked imports everything anew."""


def _default_jobs(items: int, slow: bool) -> int:
    if items < 2:
        return 1
    from multiprocessing import get_all_start_methods, get_start_method

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    method = get_start_method(allow_none=True) or get_all_start_methods()[0]
    plain_items, slow_items = _WORTH_A_PROCESS["fork" if method == "fork" else "other"]
    return max(1, min(cores, items // (slow_items if slow else plain_items)))


def in_order(
    work: Work[T, R], items: Sequence[T], jobs: int | None, died: Callable[[T], R], slow: bool = False
) -> Generator[R, None, None]:
    """Do the work on each item, in several processes where that pays, and give the results in order.

    `work` must catch its own errors. `died` gives the result for an item that killed its process.

    `slow` says that an item takes far longer than a plain check, as with a report.
    """
    jobs = min(jobs or _default_jobs(len(items), slow), len(items), 60)  # Windows cannot wait on more
    size = 1 if slow else max(1, min(_LARGEST_CHUNK, len(items) // (8 * jobs)))
    waiting = deque(_chunks(items, size, jobs))
    if jobs == 1:
        for chunk in waiting:
            yield from work(chunk)
        return
    from concurrent.futures.process import BrokenProcessPool

    while waiting:
        try:
            yield from _pooled(work, waiting, jobs)
        except BrokenProcessPool:
            # Any running item may be the cause; alone in a process, each answers only for itself.
            for item in waiting.popleft():
                try:
                    yield from _pooled(work, deque([[item]]), 1)
                except BrokenProcessPool:
                    yield died(item)


def _chunks(items: Sequence[T], largest: int, jobs: int) -> Iterator[Sequence[T]]:
    """They shrink towards the end, so that no process is left to work alone for long."""
    start = 0
    while start < len(items):
        size = max(1, min(largest, (len(items) - start) // (2 * jobs)))
        yield items[start : start + size]
        start += size


def _pooled(work: Work[T, R], waiting: deque[Sequence[T]], jobs: int) -> Iterator[R]:
    """A chunk leaves `waiting` only once its results are in."""
    from concurrent.futures import ProcessPoolExecutor

    started: list[Any] = []
    pool = ProcessPoolExecutor(jobs, _noting_processes(started), initializer=_start_worker, initargs=(work,))
    _widen_pipe(pool)
    running: deque[Future[list[R]]] = deque()
    try:
        while waiting:
            while len(running) < min(len(waiting), _CHUNKS_AHEAD * jobs):
                running.append(pool.submit(_do_chunk, waiting[len(running)]))
            results = running.popleft().result()
            waiting.popleft()
            yield from results
    finally:
        if waiting:
            _kill_workers(pool, started)
        pool.shutdown(cancel_futures=True)


def _widen_pipe(pool: Any) -> None:
    """A chunk's records are megabytes. Through a pipe of the usual size, its worker mostly waits for the reader."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(pool._result_queue._reader.fileno(), fcntl.F_SETPIPE_SZ, _WIDEST_PIPE)


def _kill_workers(pool: Any, started: Sequence[Any]) -> None:
    for process in started:
        if process.pid is not None:
            process.kill()
    # While our own end of the pipe is open, the pool waits for ever for the rest of a half-sent result.
    pool._result_queue._writer.close()


def _noting_processes(started: list[Any]) -> Any:
    """A context like the default one, which adds each process that it makes to the list."""
    from multiprocessing import get_all_start_methods, get_context, get_start_method

    usual: Any = get_context(get_start_method(allow_none=True) or get_all_start_methods()[0])
    context = copy(usual)

    def new_process(*arguments: Any, **keywords: Any) -> Any:
        started.append(usual.Process(*arguments, **keywords))
        return started[-1]

    context.Process = new_process
    return context


_work_of_this_process: list[Work[Any, Any]] = []
"""Only ever filled in a worker, which keeps its work, and so its compiled rules, from chunk to chunk."""


def _start_worker(work: Work[Any, Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what an interrupt ends
    _work_of_this_process[:] = [work]


def _do_chunk(chunk: Sequence[Any]) -> list[Any]:
    return _work_of_this_process[0](chunk)
