"""JSON Lines: each record on one line. msgspec is faster than pydantic, but repays its import only in a batch."""

from dataclasses import fields
from operator import attrgetter
from typing import Any

from msgspec import Raw, defstruct
from msgspec.json import Encoder, encode
from pydantic_core import to_jsonable_python

from optocheck.assessment.findings import Finding
from optocheck.assessment.record import RECORD_FORMAT, Record, as_json
from optocheck.report.escaping import printable
from optocheck.report.streams import Checked

_KEYS = [field.name for field in fields(Record)]
_VALUES = attrgetter(*_KEYS)
_FINDING_KEYS = [field.name for field in fields(Finding)]
_FINDING_VALUES = attrgetter(*_FINDING_KEYS)
_FindingCopy = defstruct("FindingCopy", _FINDING_KEYS, gc=False)
"""To copy a finding into this and encode that is quicker than to encode a dataclass."""


def json_line(checked: Checked) -> bytes:
    """The record on one line, with its path first."""
    record, encoded = checked.assessment.record, checked.encoded
    entries = {"path": printable(checked.path), **dict(zip(_KEYS, _VALUES(record), strict=True))}
    entries["findings"] = [encoded.get(id(one)) or _ready_to_encode(one, encoded) for one in record.findings]
    return compact_line(entries)


def _ready_to_encode(finding: Finding, encoded: dict[int, object]) -> object:
    copy = _FindingCopy(*_FINDING_VALUES(finding))
    return encoded.setdefault(id(finding), Raw(encode(copy))) if finding.outcome == "not_applicable" else copy


def json_error_line(path: str, error: str) -> bytes:
    errors = [printable(line) for line in error.splitlines()]
    return as_json({"path": printable(path), "format": RECORD_FORMAT, "verdict": None, "errors": errors}, indent=None)


def compact_line(value: Any) -> bytes:
    """The values of `as_json`, on one line."""
    try:
        return Encoder(enc_hook=float.__float__).encode_lines([value])  # in a record, only quantities need it
    except TypeError:
        return Encoder(enc_hook=_as_builtin).encode_lines([value])


def _as_builtin(value: object) -> Any:
    """msgspec takes no subclass of float, such as a quantity."""
    return float(value) if isinstance(value, float) else to_jsonable_python(value)
