"""Reviewing one submission: its edition, the waivers, and issuing the report. The submission is never changed."""

import hashlib
from datetime import date
from pathlib import Path
from typing import Any

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from optocheck.assessment.assessing import Assessment
from optocheck.assessment.waivers import Waiver
from optocheck.errors import BadValueError, InputError, refusal
from optocheck.reading.dates import parse_date
from optocheck.reading.files import MEGABYTE
from optocheck.reading.sections import build
from optocheck.reading.tree import Key, Tree
from optocheck.report.campaign import full_report
from optocheck.report.content import content_of
from optocheck.report.formats import BY_SUFFIX
from optocheck.report.templating import LETTERHEAD, LOGOS, Templates
from optocheck.report.writing import write_whole
from optocheck.web.context import chosen_set, download, uploaded, workspace
from optocheck.web.fields import sentence
from optocheck.web.inbox import reviewed
from optocheck.web.result_view import sections_as_data
from optocheck.web.workspace import (
    PRIVATE,
    ChangedOnDiskError,
    campaign_path,
    inside,
    name_from_text,
    unused,
    version_of,
    waivers_file,
)
from optocheck.web.yaml_editing import REMOVED, edited, edited_file

pages = Blueprint("reviews", __name__)
_MOST_TO_WAIVE = 200
_MOST_LOGO = 5 * MEGABYTE
_NEW_FILE = "# The assessor's waivers, kept apart from the submission.\nformat: 1\n"


def _named() -> tuple[str, str | None]:
    return campaign_path(request.args.get("c", "")).as_posix(), chosen_set(request.args.get("rules"))


def _waivers() -> Path:
    return waivers_file(workspace().own_folder("waivers"), _named()[0])


def _assessment(issued: date | None = None) -> Assessment:
    return reviewed(*_named(), workspace().library(), workspace().own_folder("waivers"), issued)


def _seen(assessment: Assessment) -> str:
    """What the assessor looked at: they must not waive or issue anything else."""
    return hashlib.sha256(
        f"{assessment.record.fingerprint} {assessment.rule_set.sha256} {version_of(_waivers())}".encode()
    ).hexdigest()


def _back() -> ResponseReturnValue:
    path, rules = _named()
    return redirect(url_for(".show", c=path, rules=rules), 303)


@pages.get("/review")
def show(errors: dict[str, str] | None = None) -> ResponseReturnValue:
    """The whole report, beside the forms to waive and to issue."""
    path, rules = _named()
    values: dict[str, Any] = {
        "path": path,
        "rules": rules,
        "sets": workspace().judging_set_names(),
        "errors": errors or {},
    }
    try:
        assessment = _assessment()
    except InputError as error:
        of_waivers = all(problem.place.file == str(_waivers()) for problem in error.problems)
        return render_template("review_failed.html", lines=str(error).splitlines(), of_waivers=of_waivers, **values)
    sections = [section for section in full_report(assessment).sections if section.title != "Authorisation"]
    own = workspace().own_folder("letterhead")
    values |= {
        "assessment": assessment,
        "sections": sections_as_data(sections),
        "seen": _seen(assessment),
        "open_findings": _waivable(assessment),
        "today": date.today().isoformat(),
        "given_templates": workspace().template_dir,
        "letterhead": Templates(own).read(LETTERHEAD) or "",
        "letterhead_version": version_of(own / LETTERHEAD),
        "logo": next((name for name in LOGOS if (own / name).is_file()), None),
    }
    return render_template("review.html", **values), 400 if errors else 200


def _waivable(assessment: Assessment) -> list[tuple[str, str | None, str]]:
    """Each open finding's rule, subject and title; a rule with several can also be waived whole."""
    found = [(one.rule, one.subject, one.title) for one in assessment.findings if one.outcome in ("fail", "missing")]
    rules = [rule for rule, _, _ in found]
    whole = dict.fromkeys(
        (rule, None, f"{title} (all of them)") for rule, _, title in found[:_MOST_TO_WAIVE] if rules.count(rule) > 1
    )
    return [*whole, *found[:_MOST_TO_WAIVE]]


@pages.post("/review/waivers")
def waive() -> ResponseReturnValue:
    """Add a waiver, bound to the submission as it is; or withdraw one."""
    with workspace().writing:
        assessment, file = _assessment(), _waivers()
        if request.form.get("seen") != _seen(assessment):
            raise ChangedOnDiskError
        count, open_findings = len(assessment.record.waivers), _waivable(assessment)
        changes: dict[Key, Any] = {
            ("campaign",): assessment.campaign.id,
            ("fingerprint",): assessment.record.fingerprint,
        }
        if (withdrawn := request.form.get("withdraw", type=int)) in range(count):
            if count == 1:
                return set_aside()
            changes["waivers", withdrawn or 0] = REMOVED
        elif (chosen := request.form.get("finding", -1, int)) in range(len(open_findings)):
            rule, subject, _ = open_findings[chosen]
            typed = {name: " ".join(request.form.get(name, "").split()) or None for name in ("reason", "by", "date")}
            waiver = {name: text for name, text in ({"rule": rule, "subject": subject} | typed).items() if text}
            try:
                build(Waiver, Tree("", waiver))
            except InputError as error:
                return show({str(one.key[0]): sentence(one.cause or one.message) for one in error.problems})
            changes["waivers", count] = waiver
        else:
            return show({"finding": "Choose the finding to waive."})
        write_whole(
            inside(str(file)), edited_file(file, changes) if file.exists() else edited(_NEW_FILE, changes, file.name)
        )
    return _back()


@pages.post("/review/waivers/set-aside")
def set_aside() -> ResponseReturnValue:
    """Move the submission's waivers out of use, as when it has changed since they were given."""
    with workspace().writing:
        if (file := inside(str(_waivers()))).is_file():
            write_whole(unused(inside(str(PRIVATE / "replaced" / file.name))), file.read_bytes())
            file.unlink()
    return _back()


@pages.post("/review/letterhead")
def save_letterhead() -> ResponseReturnValue:
    """Keep the certification body's address and logo for every report."""
    folder = workspace().own_folder("letterhead")
    logo = request.files.get("logo")
    picture = uploaded(logo, [Path(name).suffix for name in LOGOS], _MOST_LOGO) if logo and logo.filename else None
    text = request.form.get("letterhead", "").replace("\r\n", "\n").strip() + "\n"
    with workspace().writing:
        workspace().save(folder / LETTERHEAD, request.form.get("version", ""), text.encode())
        if picture:
            name = f"logo{Path(picture[0]).suffix.lower()}"
            write_whole(folder / name, picture[1])
            for other in LOGOS.keys() - {name}:
                (folder / other).unlink(missing_ok=True)
    return _back()


@pages.post("/review/issue")
def issue() -> ResponseReturnValue:
    """Make the report with its letterhead and date, keep a copy, and hand it over."""
    try:
        issued = parse_date(request.form.get("issued", ""))
        assessment = _assessment(issued)
    except BadValueError as error:
        return show({"issued": sentence(str(error))})
    except InputError as error:
        return show({"issued": sentence(error.problems[0].cause or error.first)})
    if request.form.get("seen") != _seen(assessment):
        raise ChangedOnDiskError
    if (suffix := request.form.get("format", "pdf")) not in BY_SUFFIX:
        raise refusal(suffix, "there is no such format")
    content = BY_SUFFIX[suffix].render(content_of(assessment, workspace().letterhead()))
    with workspace().writing:
        copy = workspace().own_folder("reports") / f"{name_from_text(assessment.campaign.id)}-{issued}.{suffix}"
        if version_of(copy) != hashlib.sha256(content).hexdigest():
            write_whole(copy := unused(copy), content)
    return download(content, copy.name)
