"""The formats of a report: the one table that options, file names and `render` all read.

The command line imports this as it starts, so each format imports what it needs only when it is used.
"""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from optocheck.errors import listed, refusal
from optocheck.frozen import frozen

if TYPE_CHECKING:
    from optocheck.report.document import Document
    from optocheck.report.templating import Templates


@frozen
class Content:
    """What a report can be made from. Each part is worked out only if the format asks for it."""

    document: Callable[[], "Document"]
    record: object
    issued: date | None = None
    template_dir: Path | None = None

    def templates(self) -> "Templates":
        from optocheck.report.templating import Templates

        return Templates(self.template_dir)


@frozen
class Format:
    name: str
    suffix: str
    render: Callable[[Content], bytes]


def _html(content: Content) -> bytes:
    from optocheck.report.markup import as_html

    return as_html(content.document(), content.templates()).encode()


def _pdf(content: Content) -> bytes:
    from optocheck.report.pdf import as_pdf

    return as_pdf(content.document(), content.templates(), content.issued)


def _markdown(content: Content) -> bytes:
    from optocheck.report.markup import as_markdown

    return as_markdown(content.document(), content.templates()).encode()


def _json(content: Content) -> bytes:
    from optocheck.assessment.record import as_json

    return as_json(content.record)


_ALL = (
    Format("html", "html", _html),
    Format("pdf", "pdf", _pdf),
    Format("markdown", "md", _markdown),
    Format("json", "json", _json),
)
FORMATS = {one.name: one for one in _ALL}
BY_SUFFIX = {one.suffix: one for one in _ALL}
SUFFIXES_IN_WORDS = listed([f".{suffix}" for suffix in BY_SUFFIX], "or")


def format_of_file(path: Path) -> Format:
    """The format that a file's name asks for."""
    if (found := BY_SUFFIX.get(path.suffix.lower().lstrip("."))) is None:
        raise refusal(str(path), f"the name does not say which format to write; end it in {SUFFIXES_IN_WORDS}")
    return found
