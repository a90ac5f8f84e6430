"""The ZIP file that a laboratory sends: its submission, with the report of its own check."""

import io
import os
import zipfile
from pathlib import Path

from optocheck.assessment.assessing import Assessment
from optocheck.campaign.names import is_campaign_file
from optocheck.campaign.submission import files_of, owns_its_folder
from optocheck.errors import InputError, refusal
from optocheck.reading.archives import MOST_BYTES, MOST_ENTRIES, is_archive, names_in
from optocheck.reading.files import MEGABYTE, composed, inside, lies_in, read_source, shown_name
from optocheck.report.content import content_of
from optocheck.report.formats import FORMATS

SELF_CHECK = "self-check.html"
_EARLIEST = (1980, 1, 1, 0, 0, 0)
_UNIX, _PLAIN_FILE = 3, 0o100644 << 16


def packed(assessment: Assessment) -> bytes:
    """Pack a campaign with the other files of its submission. The same files give the same bytes."""
    contents = _submitted(assessment) | {SELF_CHECK: FORMATS["html"].render(content_of(assessment))}
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name in sorted(contents):
            entry = zipfile.ZipInfo(name, _EARLIEST)
            entry.create_system, entry.external_attr = _UNIX, _PLAIN_FILE
            archive.writestr(entry, contents[name], zipfile.ZIP_DEFLATED)
    return output.getvalue()


def _submitted(assessment: Assessment) -> dict[str, bytes]:
    campaign, folder = assessment.campaign, assessment.campaign.folder
    if campaign.unpacked and (outside := next((one for one in campaign.inputs if one.path.startswith("../")), None)):
        message = f"{outside.path} lies outside the campaign's folder; unpack the file, and move that into it"
        raise refusal(shown_name(campaign.unpacked.archive), message)
    own, *tables = (inside(folder, file.path) for file in campaign.inputs)
    others = files_of(folder) if owns_its_folder(campaign) else ()
    # Other campaigns are sent by themselves, and an earlier packing would nest.
    files = [*tables, *(one for one in others if not is_campaign_file(one.name) and not _is_earlier_packing(one))]
    contents = {own.name if is_campaign_file(own.name) else "campaign.yaml": read_source(own, MOST_BYTES).data}
    size = 0
    for file in dict.fromkeys(files):
        if not lies_in(file, folder):
            raise refusal(shown_name(file), "this is a link that leads outside the folder; put the file itself here")
        name = composed(Path(os.path.normpath(file.relative_to(folder))).as_posix())
        contents[name] = read_source(file, MOST_BYTES).data
        size += len(contents[name])
        if size > MOST_BYTES or len(contents) >= MOST_ENTRIES:
            limits = f"{MOST_BYTES // MEGABYTE} MB or {MOST_ENTRIES:,} files"
            raise refusal(shown_name(folder), f"the folder passes the limit of {limits}; move out what is not evidence")
    return contents


def _is_earlier_packing(file: Path) -> bool:
    try:
        return is_archive(file) and SELF_CHECK in names_in(file)
    except InputError:
        return False
