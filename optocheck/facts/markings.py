"""The title and the device's name, with the parts of any Ex marking set apart as words."""

import re

from optocheck.campaign.model import CampaignFile

_RESPELLINGS = (
    (r"\bE?Ex(?=(?:op|[deimnpt][abc]?)?(?:\b|II))", "Ex "),
    (r"(?<!I)(III?) ?([ABC])(?=\b|T\d)", r" \1\2 "),
    (r"(?<=\d)([GDM][abc])\b", r" \1"),
    # In small letters, or straight after Ex, these are types of protection and no levels.
    (r"\b[dm][abc]\b|(?i:(?<=\bEx) +[dm][abc]\b)", " "),
)


def marking_texts(entries: CampaignFile) -> list[str]:
    """Such as "Ex d IIC T6 Gb" for ExdIICT6Gb."""
    texts = [text for text in (entries.title, entries.device and entries.device.name) if text]
    return [_respelt(text) if "II" in text or "ex" in text.lower() else text for text in texts]


def _respelt(text: str) -> str:
    for pattern, replacement in _RESPELLINGS:
        text = re.sub(pattern, replacement, text)
    return text
