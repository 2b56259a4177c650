"""V-belts and toothed belts. The line must call the part a belt, or hold a telling designation alone."""

from dataclasses import replace
from math import ceil, floor

from mechnorm.calc.wording import listed, show
from mechnorm.kb import belts
from mechnorm.parts.wording import Identified, Wording, finding, instead, nonstandard, standard

RANK = 6
_ANY_BELT = r"\b(?:belts?|(?:antriebs)?riemen|courroie|curea|correa|cinghia)\b"
_V_BELT = r"\b(?:v|vee|wedge)[ -]?belts?\b|keilriemen\b|trapez|DIN ?(?:2215|7753)|ISO ?4184"
_OTHER_PARTS = (
    r"pulley|sheave|scheibe|poulie|polea|puleggia|fulie|roata|groove|rillig|idler|tension|spanner|"
    r"\b(?:sanding|abrasive|seat|flat|round|ribbed|banded|poly|conveyor belt)\b"
)
_ALSO = rf"{belts.STANDARDS}|\b(?:optibelt|sk|gates|contitech|conti|fenner|rubena|htd)\b"
_SECTION = ("section", "top_width_mm", "height_mm", "datum_width_mm", "min_datum_diameter_mm", "mass_kg_per_m")


def identify(wording: Wording) -> Identified | None:
    if wording.mentions(_OTHER_PARTS):
        return None
    if toothed := belts.find_toothed_belt(wording.text):
        is_alone = toothed.profile.endswith("M") and wording.has_only(toothed.spelling, _ALSO)
        is_named = wording.says(rf"{_ANY_BELT}|zahnriemen\b")
        return _toothed(toothed) if is_named or (is_alone and float(toothed.teeth).is_integer()) else None
    if (read := belts.find_v_belt(wording.text)) is None or wording.mentions(r"timing|toothed|synchron"):
        return None
    is_narrow = read.section.startswith("SP")
    is_telling = is_narrow and (wording.says(_ANY_BELT) or wording.has_only(read.spelling, _ALSO))
    is_lettered = read.spelling[0].isalpha() and wording.says(_ANY_BELT)
    is_plain_belt = is_lettered and wording.has_only(read.spelling, rf"{_ANY_BELT}|{_ALSO}|\b(?:drive|fan|motor)\b")
    lengths = list(belts.lengths(read.section))
    is_plausible = lengths[0] / 1.5 <= read.datum_length_mm <= 3 * lengths[-1]  # and so no part number
    is_v_belt = wording.says(_V_BELT) or is_telling or is_plain_belt
    return _v_belt(read) if is_v_belt and (is_plausible or (is_narrow and wording.says(_V_BELT))) else None


def _v_belt(read: belts.VBelt) -> Identified:
    section, lengths = belts.section(read.section), belts.lengths(read.section)
    near = belts.neighbours(read.datum_length_mm, lengths)
    row = lengths[near[0]]
    data = {key: getattr(section, key) for key in _SECTION} | {"belt_length_mm": read.datum_length_mm}
    data |= {"source": row.source, "evidence": row.evidence}
    part = standard("v_belt", "belt.standard_length", str(read), read.spelling, data)
    if row.datum_length_mm != read.datum_length_mm:
        names = [str(replace(read, datum_length_mm=length)) for length in near]
        message = f"{read} is not a standard datum length, though a maker may stock it. Nearest: {listed(names)}."
        part.findings = [finding("belt.standard_length", "warn", message, row.source, row.evidence)]
        part.suggestions = instead(names)
    return part


def _toothed(read: belts.ToothedBelt) -> Identified:
    row = belts.profile(read.profile)
    if abs(read.teeth - round(read.teeth)) > 0.01:
        near = [str(replace(read, teeth=teeth)) for teeth in (floor(read.teeth), ceil(read.teeth)) if teeth]
        message = f"{read.spelling} would have {show(read.teeth)} teeth. Nearest: {listed(near)}."
        return nonstandard("synchronous_belt", "belt.sync_whole_teeth", read.spelling, message, near)
    data = {"profile": row.profile, "pitch_mm": row.pitch_mm, "belt_teeth": round(read.teeth)}
    data |= {"width_mm": read.width_mm, "source": row.source, "evidence": row.evidence}
    part = standard("synchronous_belt", "belt.sync_whole_teeth", str(read), read.spelling, data)
    part.findings[0].message = f"{read} has {round(read.teeth)} teeth. No list of stock lengths is built in."
    if read.width_mm and read.width_mm not in (widths := belts.widths(row)):
        message = f"{show(read.width_mm, 'mm')} is not a standard width of {row.profile}: {listed(map(show, widths))}."
        part.findings.append(finding("belt.sync_width", "warn", message, row.source, row.evidence))
        part.suggestions = instead(str(replace(read, width_mm=w)) for w in belts.neighbours(read.width_mm, widths))
    return part
