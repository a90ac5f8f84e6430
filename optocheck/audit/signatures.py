"""The signatures of a PDF report: who made each, and whether it still holds. Nothing is asked of the network."""

import io
import logging
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from optocheck.audit.embedded_record import IssuedReport
from optocheck.errors import refusal
from optocheck.frozen import frozen
from optocheck.reading.files import MEGABYTE, read_source

INSTALL = 'install the extra "sign": pip install ".[sign]" in optocheck\'s folder, or pip install "pyhanko[pkcs11]"'
_LOGGERS = ("pyhanko", "pyhanko_certvalidator")


@frozen
class Signature:
    status: Literal["intact", "changed_after", "broken", "not_checked"]
    signer: str | None = None
    """As the certificate names them; anyone can make one in any name."""
    issuer: str | None = None
    time: str | None = None
    time_stamped: bool = False
    """Whether a time-stamping service gives that time, and not the signer's own clock."""
    trusted: bool = False


def has_pyhanko() -> bool:
    """Import pyHanko quietly, if it is installed."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of algorithms that it still supports
            import pyhanko.sign.validation  # noqa: F401
    except ImportError:
        return False
    for name in _LOGGERS:
        logging.getLogger(name).addHandler(logging.NullHandler())
    return True


def signatures_of(report: IssuedReport, trust: Sequence[Path]) -> list[Signature]:
    """Check each signature. Only the authorities in `trust` are trusted, never the system's."""
    count = report.pdf.signature_count() if report.pdf else 0
    if not count and not trust:
        return []
    if not has_pyhanko():
        if trust:
            raise refusal("--trust", f"signatures cannot be checked here; {INSTALL}")
        return [Signature("not_checked")] * count
    from pyhanko.pdf_utils.reader import PdfFileReader

    roots = [certificate for path in trust for certificate in _certificates(path)]
    if not count:
        return []
    try:
        reader = PdfFileReader(io.BytesIO(report.source.data), strict=False)
        if reader.encrypted:
            reader.decrypt("")
        embedded = reader.embedded_regular_signatures
    except Exception:  # noqa: BLE001 - a signature that cannot even be read is broken
        return [Signature("broken")] * count
    found = [_checked(one, roots, is_last=one is embedded[-1]) for one in embedded]
    return found or [Signature("broken")] * (count - len(reader.embedded_timestamp_signatures))


def _certificates(path: Path) -> list[Any]:
    from pyhanko.keys import load_certs_from_pemder_data

    try:
        certificates = list(load_certs_from_pemder_data(read_source(path, MEGABYTE).data))
        if all(certificate.subject for certificate in certificates) and certificates:
            return certificates
    except (ValueError, TypeError):
        pass
    raise refusal(str(path), "this is no certificate; name the authority's own, as a .pem or .cer file")


def _checked(embedded: Any, roots: list[Any], is_last: bool) -> Signature:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"}, match_all_key_usages=False)
    try:
        status = validate_pdf_signature(embedded, ValidationContext(trust_roots=roots), key_usage_settings=usage)
    except Exception:  # noqa: BLE001 - as above
        return Signature("broken")
    # A further signature fills in a field. After the last, only validation data and time stamps may follow.
    allowed = ModificationLevel.LTA_UPDATES if is_last else ModificationLevel.FORM_FILLING
    unchanged = status.modification_level is not None and status.modification_level <= allowed and status.docmdp_ok
    stamp = status.timestamp_validity
    holds = status.intact and status.valid and (stamp is None or (stamp.intact and stamp.valid))
    time = stamp.timestamp if stamp else status.signer_reported_dt
    return Signature(
        "broken" if not holds else "intact" if unchanged else "changed_after",
        status.signing_cert.subject.human_friendly,
        status.signing_cert.issuer.human_friendly,
        time.isoformat(" ", "seconds") if time else None,
        stamp is not None,
        bool(holds and unchanged and roots and status.trusted),
    )
