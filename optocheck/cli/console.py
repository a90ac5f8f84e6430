"""Standard output for results; standard error for errors, notices and progress."""

import codecs
import gc
import os
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

from optocheck.cli import exits
from optocheck.errors import Problem, refusal
from optocheck.report.escaping import printable

if TYPE_CHECKING:
    from optocheck.report.document import Document
    from optocheck.report.terminal import Screen

T = TypeVar("T")

_SPELT = {
    "χ": "chi",
    "µ": "u",
    "μ": "u",
    "κ": "kappa",
    "Φ": "Phi",
    "°": "deg ",
    "±": "+/-",
    "→": "->",
    "×": "x",
    "·": "*",
    "−": "-",
    "–": "-",
    "≥": ">=",
    "≤": "<=",
    "∝": "~",
    "∞": "inf",
    "‹": "<",
    "›": ">",
    "“": '"',
    "”": '"',
    "ł": "l",
    "Ł": "L",
}
_WIDEST = 120
_MOST_ROWS = 24


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    spelt = (
        _SPELT.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
        for letter in letters
    )
    return "".join(text or "?" for text in spelt), error.end


def prepare_streams() -> None:
    """On a console that lacks a character, such as χ or µ, it is spelt out."""
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="spell_out")


def screen() -> "Screen":
    from optocheck.report.terminal import Screen

    if not sys.stdout.isatty():
        return Screen(most_rows=_MOST_ROWS)
    # The old Windows console shows colour codes as letters; Windows Terminal sets WT_SESSION.
    capable = os.environ.get("TERM") != "dumb" and (os.name != "nt" or "WT_SESSION" in os.environ)
    return Screen(
        capable and not os.environ.get("NO_COLOR"), min(shutil.get_terminal_size().columns, _WIDEST), _MOST_ROWS
    )


def write(output: str | bytes) -> None:
    """Text for people takes the console's encoding; bytes for programs go out as they are."""
    try:
        if isinstance(output, str):
            sys.stdout.write(output)
        else:
            sys.stdout.buffer.write(output)
        sys.stdout.flush()
    except OSError as error:
        # Python flushes once more as it exits, and would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(exits.PIPE_CLOSED)  # left to Typer, it would be 1, which reads as a verdict
        raise refusal("standard output", f"cannot write ({error.strerror}); send it somewhere else") from None


def show(form: str, document: "Document", data: Any = None) -> None:
    if form == "json":
        from optocheck.assessment.record import as_json

        write(as_json(data))
    elif form == "markdown":
        from optocheck.report.markup import as_markdown
        from optocheck.report.templating import Templates

        write(as_markdown(document, Templates()).encode())
    else:
        write(screen().render(document))


def tell(text: str) -> None:
    for line in text.splitlines():
        print(printable(line), file=sys.stderr)


def notify(notices: Iterable[Problem]) -> None:
    for notice in notices:
        tell(printable(f"{notice.place}: notice: {notice.message}"))


@contextmanager
def progress(items: Iterable[T], total: int, doing: str, wanted: bool = True) -> Iterator[Iterable[T]]:
    """A bar on a terminal, and nothing elsewhere."""
    if not (wanted and sys.stderr.isatty()):
        yield items
        return
    from time import monotonic

    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    # No refresh thread: a process that has threads cannot fork its workers safely.
    bar = Progress(
        *Progress.get_default_columns(), MofNCompleteColumn(),
        console=Console(stderr=True), transient=True, redirect_stdout=False, auto_refresh=False,
    )  # fmt: skip

    def counted() -> Iterator[T]:
        task, drawn = bar.add_task(doing, total=total), 0.0
        for item in items:
            yield item
            bar.advance(task)
            if monotonic() - drawn > 0.1:
                bar.refresh()
                drawn = monotonic()

    with bar:
        yield counted()


def settle_memory(writes_reports: bool = False) -> None:
    """Before a batch: what is loaded by now stays, so collections skip it, and forked workers share it.

    Only plots leave much garbage to collect.
    """
    gc.freeze()
    gc.set_threshold(30_000 if writes_reports else 300_000)
    # Once it has freed so large a block, glibc keeps smaller ones for reuse (mallopt(3), M_MMAP_THRESHOLD). The
    # results of each chunk would otherwise get fresh pages from the system. The block itself is never touched.
    bytes(30_000_000)
