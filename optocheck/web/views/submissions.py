"""The assessor's inbox: dropping files in, the list, its export, and verifying a report."""

import tempfile
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from flask import Blueprint, get_template_attribute, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import FileStorage

from optocheck.audit.embedded_record import read_report
from optocheck.audit.summary import verification_document
from optocheck.audit.verifying import verify
from optocheck.batch.discovery import find_campaigns, stated_id
from optocheck.errors import InputError, quoted, refusal
from optocheck.reading.archives import MOST_BYTES
from optocheck.reading.files import UNPACKED
from optocheck.report.batch import VERDICTS_WORST_FIRST, Entry
from optocheck.report.streams import STREAMS, Checked
from optocheck.report.writing import write_whole
from optocheck.web.context import chosen_set, download, inbox, is_script, uploaded, workspace
from optocheck.web.inbox import Pass, reviewed
from optocheck.web.result_view import sections_as_data
from optocheck.web.workspace import inside, unused

pages = Blueprint("submissions", __name__)
_REPORTS = (".pdf", ".html", ".json")
_ROWS_IN_A_PAGE = 100
_FIRST_WAIT = 0.3
"""Seconds for which the page waits, so that a small folder shows whole at once."""
_ORDERS: dict[str, Callable[[Entry], Any]] = {
    "verdict": lambda entry: VERDICTS_WORST_FIRST.index(entry.verdict),
    "campaign": lambda entry: entry.id.casefold(),
    "file": lambda entry: entry.path.casefold(),
    "safe": lambda entry: entry.safe_number or 0.0,
}


def _selected(entries: Sequence[Entry]) -> list[Entry]:
    """The entries that the request's filter lets through, in its order."""
    verdict, words, order = (
        request.args.get("verdict"),
        request.args.get("q", "").casefold().split(),
        request.args.get("sort", ""),
    )
    chosen = [
        entry
        for entry in entries
        if verdict in (None, "", entry.verdict)
        and all(word in f"{entry.id} {entry.title} {entry.path} {entry.attention}".casefold() for word in words)
    ]
    return sorted(chosen, key=_ORDERS.get(order.lstrip("-"), _ORDERS["verdict"]), reverse=order.startswith("-"))


def _listing(run: Pass) -> dict[str, Any]:
    done, entries = run.done.is_set(), list(run.entries)
    chosen, first = _selected(entries), max(request.args.get("from", 0, int), 0)
    kept = {name: text for name in ("rules", "verdict", "q", "sort") if (text := request.args.get(name))}
    return {
        "done": done, "checked": len(entries), "total": run.total, "remarks": list(run.remarks), "kept": kept,
        "rows": chosen[first : first + _ROWS_IN_A_PAGE], "first": first, "matching": len(chosen),
        "step": _ROWS_IN_A_PAGE, "counts": Counter(entry.verdict for entry in entries),
    }  # fmt: skip


@pages.get("/submissions")
def show() -> ResponseReturnValue:
    """The inbox. The script asks again for its list until every submission is checked."""
    run = inbox().current(chosen_set(request.args.get("rules")), afresh=not is_script())
    if is_script():
        listing = _listing(run)
        return jsonify(
            done=listing["done"], listing=get_template_attribute("submission_list.html", "listing")(**listing)
        )
    run.done.wait(_FIRST_WAIT)
    values = {"sets": workspace().judging_set_names(), "verdicts": VERDICTS_WORST_FIRST}
    return render_template("submissions.html", values=_listing(run), **values)


@pages.get("/submissions/findings.<form>")
def export(form: str) -> ResponseReturnValue:
    """The findings of the rows that the filter lets through, as `check --format` gives them."""
    if form not in ("csv", "xlsx"):
        raise refusal(form, "there is no such format")
    rules, stream, library = chosen_set(request.args.get("rules")), STREAMS[form], workspace().library()
    run, waivers = inbox().current(rules, afresh=True), workspace().own_folder("waivers")
    while not run.done.wait(1) or run.abandoned:
        run = inbox().current(rules, afresh=False)
    pieces = [stream.opening()]
    for entry in _selected(run.entries):
        try:
            pieces.append(
                stream.piece(Checked(entry.path, reviewed(inside(entry.path).as_posix(), rules, library, waivers)))
            )
        except InputError as error:
            pieces.append(stream.error_piece(entry.path, str(error)))
    return download(stream.as_file(b"".join([*pieces, stream.closing])), f"findings.{form}")


@pages.post("/submissions")
def drop() -> ResponseReturnValue:
    """Keep the ZIP files that are dropped in, under names of their own; and verify any report among the files."""
    files = request.files.getlist("files") or [FileStorage()]
    dropped = [uploaded(file, (".zip", *_REPORTS), MOST_BYTES) for file in files]
    folder = workspace().own_folder("inbox")
    with workspace().writing:
        for name, content in dropped:
            is_there = (folder / name).is_file() and inside(str(folder / name)).read_bytes() == content
            if name.lower().endswith(".zip") and not is_there:
                write_whole(unused(folder / name), content)
    if reports := [(name, content) for name, content in dropped if not name.lower().endswith(".zip")]:
        return render_template(
            "verified.html", reports=[(name, *_verified(name, content)) for name, content in reports]
        )
    return redirect(url_for(".show"), 303)


def _verified(name: str, content: bytes) -> tuple[str, bool, Any]:
    """The submission that a report is about, and how far the report holds. Of several, one that agrees is taken."""
    with tempfile.TemporaryDirectory(prefix=UNPACKED) as folder:
        report = Path(folder, name)
        report.write_bytes(content)
        named = read_report(report).record.get("campaign")
        wanted, tried = named.get("id") if isinstance(named, dict) else None, []
        for path in (path for path in find_campaigns([Path()]).campaigns if wanted and stated_id(path) == wanted):
            tried.append((path, *verify(report, Path(path), None, workspace().library(), workspace().trust)))
            if not tried[-1][1].changed_inputs:
                break
    if not tried:
        raise refusal(
            name, f"no submission here is {quoted(wanted)}; drop in its ZIP file too, so that it can be recomputed"
        )
    path, result, fresh = tried[-1]
    return path, bool(result.changed_inputs), sections_as_data(verification_document(result, fresh).sections)
