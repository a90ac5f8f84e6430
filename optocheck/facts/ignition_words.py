"""What any free text says of an ignition: that it names one, reports one, or blames the device for one."""

import re
from functools import lru_cache

from optocheck.patterns import lazy_pattern
from optocheck.reading.phrases import folded

NEGATION = r"\b(no|not|non|without|kein\w*|nicht|ohne|brak|bez|nie)\b"
DENIED = lazy_pattern(rf"{NEGATION}((?! [-–/] | (but|because|as|due|aber|weil|wegen|ale|bo) )[^,;.:(])*")
"""From a negation to the end of its clause."""
FURTHER_IGNITION = (
    r"(caught|catches|set on|was on) fire|fire ?ball|fire in (the )?(chamber|vessel|flask)"
    r"|fing feuer|feuer gefangen|feuerball|eksplo"
    r"|(spat|nach|selbst|durch|fruh|teil|stich|gas|staub|samo|auto|re|pre)(zund|flamm|explo|zaplon|ignit)"
    r"(?!\w* ?(temp|test))"
)
PLAIN_IGNITION = lazy_pattern(
    r"\b(ignit|ign\b|explo|deflag|flame|bang|(mixture|gas) (burn|went off)|^went off"
    rf"|lit the (chamber|mixture|gas|vessel)|{FURTHER_IGNITION}"
    r"|(ge|ent)?zund|knall|verpuff|plomie|zaplon|wybuch|zapal)"
)
_DID_NOT_HAPPEN = (
    r":? (none|no\b(?! \w|\. ?\d)|nein|keine?\b(?! \w)|brak\b(?! \w)|(confirmed )?absent|ausgeblieben|blieb aus"
    r"|((did|was|is) )?(not|never) (observed|seen|achieved|occur|detected|reached|obtained|happen)\w*\b(?! again)"
    r"|is not expected|0 (of|out of|in|von|z) \d+|0 ?/ ?\d+"
    r"|nicht (erfolgt|beobachtet|erreicht|festgestellt)|nie (nastapi|wystapi|bylo)\w*)"
)
_NO_EVENT = lazy_pattern(
    rf"\w+(tions?|sions?|ung(en)?|lony?) (at|bei|przy) [\d.,]+ ?[^\s:,;]+{_DID_NOT_HAPPEN}(?! \w|.*\d)"
    rf"|\w+{_DID_NOT_HAPPEN}"
    r"|(explosion|ignition|flame|flash) ?(vessel|chamber|cell|rig|tube|limit|proof|test|source|lamp|detector|sensor)"
    r"|ignition[ -](criteri|trials|campaign|study|experiments|log\b|data\b|free\b)|\b0 ignitions"
    r"|(ignitions?|flames?) (is|are|was|were) detected (by|with|from|as)\b"
    r"|ignit[eo]r|pop off|zund(kammer|gefa|grenz|quelle|versuch)|explosions(kammer|gefa|grenz)"
)
"""An ignition that is denied after its name, or a part of the rig that is named for one."""
_REPORT = lazy_pattern(
    r"\b(ignited|exploded|gezundet|zundete|zapali|zundschwelle|prog zaplonu"
    r"|([1-9]\d* of \d+( shots)?|shot|mixture|gas|chamber|vessel) (went off|caught fire)"
    r"|(lowest|first|niedrigste|erste|najnizsz\w+|pierwszy|\d+) (ignit|zundung|zaplon)"
    r"|(?<!risk of )(?<!probability of )(?<!chance of )(?<!exclude )(?<!prevent )(?<!avoid )"
    r"(ignition|explosion|flame|zundung|zaplon)\w* "
    r"((was|were|has|have|been|also|once|twice|even|again|still|later|already|wurde|auch|schon|bereits|tez|juz) ){0,3}"
    r"((at|bei|przy) |(from|between|down to|as low as|ab|von|zwischen|od) \d"
    r"|observed|occurred|seen|detected|happened|beobachtet|erfolgte|trat |nastapi|wystapi)"
    r"|((was|gave|caused|had) (an |one )?|led to (an )?|zur |nastapil |wystapil )(ignition|zundung|zaplon)\b(?! \w{3})"
    r"|(\d ?)?[mk]?[wj]: (ignition|zundung|zaplon)\b(?! \w)"
    r"|ignition threshold(?!.*(expect|above|>|search|steps|times)))"
)
_BY_THE_DEVICE = lazy_pattern(
    r"\b(device|[deu]ut|product|prototype|gerat|prufling|urzadzenie)( (under test|itself|has|had|once|also|selbst))* "
    r"(ignited|caused (an )?(ignition|explosion)|zundete|zapalil)"
    r"|(?<!of )\bignition at [\w ]{0,30}\b(device|dut)\b(?!.s| [\w ]*\d)"
)
_WITH_THE_DEVICE = lazy_pattern(r"\b(with|using|mit) (the |dem )?(device|[deu]ut|prototype|gerat|prufling)\b(?!.s\b)")
_NO_EVENT_BY_NAME = lazy_pattern(r"\b(ignition|zund) ?(power|energy|threshold|limit|risk|hazard|leistung|energie)\w*")
_BY_SOMETHING = lazy_pattern(r"\w (ignited|lit|set off|set fire to) (the|an?|our)\b")
_OF_THE_RIG = lazy_pattern(
    r"\b(laser|beam|light|shots?|pulses?|spark\w*|igniter|source|target|levels?|steps?|trials?|runs?|doses?|rig"
    r"|never|that|which|whether|if|when|\d[\d.,]* ?[mk]?[wj])\b"
)
"""What may ignite a mixture in the ordinary course of a test."""
_CLAUSE_END = lazy_pattern(r"[;()]|[,.] | but | aber | ale ")
_NO_LEVEL = lazy_pattern(
    rf"{NEGATION}|\b(none|nothing|clear|device|rated|steps?|safe|room|ambient|gerat|schritt|raum|urzadzeni|krok)"
)
_TOLERANCE = lazy_pattern(r"(±|\+/-) ?[\d.,]+")


def affirmed(text: str) -> str:
    """A folded remark without what it denies."""
    return DENIED.sub("", _NO_EVENT.sub("", text))


def _affirms(pattern: re.Pattern[str], text: str) -> bool:
    return bool(pattern.search(text) and pattern.search(affirmed(text)))


@lru_cache(maxsize=1024)
def reports_ignition(text: str) -> bool:
    """Whether any folded text reports an ignition, rather than only naming a test of ignition."""
    return _affirms(_REPORT, text)


@lru_cache(maxsize=1024)
def blames_device(text: str, is_of_its_shot: bool) -> bool:
    """Whether any folded text says that the device ignited something, or that anything did which is not the rig.

    The note on an ignition may say that in any words.
    """
    if _affirms(_BY_THE_DEVICE, text):
        return True
    if _WITH_THE_DEVICE.search(text) and names_ignition(_NO_EVENT_BY_NAME.sub("", text)):
        return True
    if is_of_its_shot or not _BY_SOMETHING.search(text):
        return False
    found = filter(None, map(_BY_SOMETHING.search, _CLAUSE_END.split(affirmed(text))))
    return any(not _OF_THE_RIG.search(one.string, 0, one.start(1)) for one in found)


def without_asides(report: str) -> str:
    """A report of an ignition without the clauses whose figures are of something else, such as the device."""
    clauses = _CLAUSE_END.split(_TOLERANCE.sub("", report))
    return "; ".join(one for one in clauses if reports_ignition(folded(one)) or not _NO_LEVEL.search(folded(one)))


def names_ignition(text: str) -> bool:
    """Whether any folded text speaks of an ignition at all, other than to deny it."""
    return _affirms(PLAIN_IGNITION, text)
