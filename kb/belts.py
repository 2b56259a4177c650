"""Standard belts and pulleys, and their designations as drawings and parts lists write them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import listed, show
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.belts import PulleyDiameter, SynchronousProfile, VBeltLength, VBeltRating, VBeltSection

STANDARDS = r"(?:ISO ?(?:4184|5296|13050)|DIN ?(?:2215|7753(?:[-/]1\b)?)|BS ?3790|GOST ?1284(?:\.1)?)(?![0-9])"

_START, _END = r"(?i)(?<![\w./])", r"(?!\w|[-/.,][0-9]| ?x ?[0-9])"
_MARK = r"(?: ?mm)?(?: ?(?P<mark>L[dwpia]))?"
_BY_SECTION = re.compile(rf"{_START}(?P<section>SP[ZABC]|[ZA-E])[ -]?(?P<length>[1-9][0-9]{{1,4}}){_MARK}{_END}")
_BY_WIDTH = re.compile(rf"{_START}(?P<width>[0-9]{{2}}) ?[x×] ?(?P<length>[1-9][0-9]{{2,4}}){_MARK}{_END}")
_METRIC = re.compile(
    rf"{_START}(?:HTD ?)?(?P<length>[1-9][0-9]{{1,3}})[ -](?P<profile>(?:3|5|8|14|20)M)"
    rf"(?:[ -](?P<width>[1-9][0-9]{{0,2}}))?{_END}"
)
_PROFILE_FIRST = re.compile(
    rf"{_START}(?:HTD ?)?(?P<profile>(?:3|5|8|14|20)M)-(?P<length>[1-9][0-9]{{2,3}})"
    rf"(?:-(?P<width>[1-9][0-9]{{0,2}}))?{_END}"
)
_INCH = re.compile(
    rf"{_START}(?P<length>[1-9][0-9]{{1,3}})[ -]?(?P<profile>XXH|XH|XL|H|L)[ -]?(?P<width>(?!000)[0-9]{{3}}){_END}"
)
_SHORTEST_MM = 400  # a smaller number after a classical section counts inches


@dataclass(frozen=True)
class VBelt:
    """What the text says, standard or not."""

    section: str
    datum_length_mm: float
    spelling: str

    def __str__(self) -> str:
        return f"{self.section} {show(self.datum_length_mm)}"


@dataclass(frozen=True)
class ToothedBelt:
    """What the text says, standard or not."""

    profile: str
    teeth: float
    width_mm: float | None
    spelling: str

    def __str__(self) -> str:
        length = self.teeth * profile(self.profile).pitch_mm
        if self.profile.endswith("M"):
            return "-".join([show(length), self.profile, *([show(self.width_mm)] if self.width_mm else [])])
        return f"{round(length / 2.54)} {self.profile} {round((self.width_mm or 0) / 0.254):03}"


def sections() -> Iterable[VBeltSection]:
    return rows(VBeltSection)


def section(name: str) -> VBeltSection:
    if found := next((row for row in sections() if row.section == name.upper()), None):
        return found
    known = listed(row.section for row in sections())
    message = f'section: "{name[:60]}" is not tabulated. Name {known}; or leave it out and give catalogue_power_kw.'
    raise InputError(message, name="section")


def rating(section: str, rating_set: str) -> VBeltRating:
    if found := next((r for r in rows(VBeltRating) if (r.section, r.rating_set) == (section, rating_set)), None):
        return found
    message = f"rating_set: section {section} has no {rating_set} rating. Leave it out, or give catalogue_power_kw."
    raise InputError(message, name="rating_set")


@remembered
def lengths(section: str) -> dict[float, VBeltLength]:
    """Shortest first. Of a length that two series have, the first row."""
    found = {row.datum_length_mm: row for row in reversed(rows(VBeltLength)) if row.section == section}
    return dict(sorted(found.items()))


@remembered
def diameters(*, preferred: bool = False) -> list[float]:
    return sorted(row.datum_diameter_mm for row in rows(PulleyDiameter) if row.preferred or not preferred)


def neighbours(size: float, sizes: Iterable[float]) -> list[float]:
    """The next below and the next above, the nearer first. Past an end of the series there is one."""
    rising = sorted(sizes)
    found = [each for each in rising if each <= size][-1:] + [each for each in rising if each > size][:1]
    return sorted(found, key=lambda each: abs(each - size))


def profiles() -> Iterable[SynchronousProfile]:
    return rows(SynchronousProfile)


def profile(name: str) -> SynchronousProfile:
    if found := next((row for row in profiles() if row.profile == name.upper()), None):
        return found
    known = listed(row.profile for row in profiles())
    raise InputError(f'profile: "{name[:60]}" is not tabulated. Name {known}.', name="profile")


def widths(row: SynchronousProfile) -> list[float]:
    return [float(width) for width in row.standard_widths_mm.split()]


def without_standards(text: str) -> str:
    return " ".join(re.sub(STANDARDS, " ", text, flags=re.IGNORECASE).split()).strip(" -")


def find_v_belt(text: str) -> VBelt | None:
    """`SPA 1250` and `A 1100` give the datum length; `A42`, `A 1067 Li` and `13x1067` the inside one."""
    text = without_standards(text)
    named = sorted(_BY_SECTION.finditer(text), key=lambda each: -len(each["section"]))
    if named and (len(named) == 1 or len(named[0]["section"]) > 1):
        found, row = named[0], section(named[0]["section"])
        length, is_inside = float(found["length"]), False
        if row.family == "classical" and length < _SHORTEST_MM:
            length, is_inside = round(25.4 * length), True
    elif not named and (by_width := _BY_WIDTH.search(text)):
        wide = [r for r in sections() if r.family == "classical" and r.top_width_mm == float(by_width["width"])]
        if not wide:
            return None
        found, row, length, is_inside = by_width, wide[0], float(by_width["length"]), True
    else:
        return None
    if mark := (found["mark"] or "").lower():
        is_inside = mark == "li"
    return None if mark == "la" else VBelt(row.section, length + is_inside * row.datum_minus_inside_length_mm, found[0])


def find_toothed_belt(text: str) -> ToothedBelt | None:
    """`800-8M-30` is in millimetres. `270 L 100` is 27.0 inches long and 1.00 inch wide."""
    text = without_standards(text)
    if not (found := _METRIC.search(text) or _PROFILE_FIRST.search(text) or _INCH.search(text)):
        return None
    row, is_inch = profile(found["profile"]), found.re is _INCH
    teeth = float(found["length"]) * (2.54 if is_inch else 1) / row.pitch_mm
    width = float(found["width"]) * (0.254 if is_inch else 1) if found["width"] else None
    if is_inch and width:  # both codes are cut to whole numbers
        teeth = round(teeth) if abs(teeth - round(teeth)) * row.pitch_mm < 2.54 * 0.8 else teeth
        width = next((each for each in widths(row) if abs(each - width) < 0.2), round(width, 1))
    return ToothedBelt(row.profile, teeth, width, found[0])


def v_belt(designation: str) -> VBelt:
    """The whole text must be the designation."""
    if (found := find_v_belt(designation[:200])) and found.spelling == without_standards(designation):
        return found
    raise _unreadable(designation, "a V-belt", "SPA 1250, A42 or 13x1067")


def toothed_belt(designation: str) -> ToothedBelt:
    """The whole text must be the designation."""
    if (found := find_toothed_belt(designation[:200])) and found.spelling == without_standards(designation):
        return found
    raise _unreadable(designation, "a synchronous belt", "800-8M-30 or 270 L 100")


def _unreadable(designation: str, kind: str, examples: str) -> InputError:
    message = f'"{designation[:60]}" is not the designation of {kind}. Write it like {examples}.'
    return InputError(message, name="designation", code="bad_designation")
