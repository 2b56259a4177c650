"""Roller chains. The line must call the part a chain, or hold a standard designation and no other word."""

import re

from mechnorm.kb import chains
from mechnorm.parts.wording import Identified, Wording, finding, nonstandard, standard

RANK = 5
_WORDS = r"\bchains?\b|\b(?:rollen|antriebs|simplex|duplex|triplex)?ketten?\b|\bchaine\b|\blant\b|\bcadena\b|\bcatena\b"
_OTHER_PARTS = (
    r"sprocket|wheel|pinion|pignon|pinon|roata|ritzel|rad\b|\bteeth\b|\bz ?= ?[0-9]|\b[0-9]+ ?T\b|coupling|kupplung|"
    r"(?:connecting|master|offset|cranked|half|joining) links?|\blink\b|glied\b|schloss|spanner|tension|guide|breaker|"
    r"\b(?:leaf|silent|drag|anchor|lifting|saw|hoist|energy|cable)\b"
)
_LINKS = r"\b([0-9]{1,5}) ?(?:links|pitches|glieder|maillons|zale)\b"
_ALSO = rf"{chains.STANDARDS}|{_LINKS}|\b(?:simplex|duplex|triplex|renold|tsubaki|iwis)\b"
_REAL_BUT_NOT_LISTED = (41,)  # the lightweight ANSI chain
_DATA = (
    *("ansi_number", "strands", "pitch_mm", "roller_diameter_mm", "inner_width_mm", "pin_diameter_mm"),
    *("min_tensile_strength_kn", "mass_kg_per_m", "source", "evidence"),
)


def identify(wording: Wording) -> Identified | None:
    read = chains.find_designation(wording.text)
    if read is None or wording.mentions(_OTHER_PARTS) or (not read.series and read.number in _REAL_BUT_NOT_LISTED):
        return None
    row, is_named = chains.chain_of(read), wording.says(_WORDS)
    is_alone = wording.has_only(read.spelling, _ALSO) and re.search(r"-|[A-Za-z]{2}", read.spelling)
    if row is None and is_named:
        message, near = chains.not_listed(read), chains.nearest_chains(read)
        return nonstandard("roller_chain", "chain.standard_size", read.spelling, message, near)
    if row is None or not (is_named or is_alone):
        return None
    data = {key: getattr(row, key) for key in _DATA}
    if counted := re.search(_LINKS, wording.text, re.IGNORECASE):
        data |= {"links": int(counted[1]), "chain_length_mm": int(counted[1]) * row.pitch_mm}
    part = standard("roller_chain", "chain.standard_size", row.designation, read.spelling, data)
    part.identity = row.designation, data.get("links")
    if data.get("links", 0) % 2:
        message = f"{data['links']} links need a cranked one, which costs a fifth of the rating."
        part.findings.append(finding("chain.even_links", "warn", message, "Gafitanu 2002, 18.3", "one-source"))
    return part
