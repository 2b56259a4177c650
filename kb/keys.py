"""Standard keys, and their designations as drawings and parts lists write them."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from mechnorm.calc.errors import InputError
from mechnorm.calc.key import Form
from mechnorm.calc.wording import show
from mechnorm.kb.store import band_of, remembered, rows
from mechnorm.kb.tables.keys import ParallelKey, WoodruffKey

KeyType = Literal["parallel", "woodruff"]

LENGTHS_MM = (
    *(6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90),
    *(100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400),
)
STANDARDS = {"parallel": "DIN 6885", "woodruff": "DIN 6888"}

_YEAR = r"(?:[:-][0-9]{2,4}\b)*"
_WOODRUFF = re.compile(rf"(?i:DIN ?6888(?![0-9]){_YEAR}|\b(?:woodruff(?: key)?|scheibenfeder|pan[aă] disc)\b)")
_PARALLEL = re.compile(
    r"(?i:(?:DIN ?6885(?:[-/]1\b| (?:T|Teil|Bl\.?) ?1\b)?|ISO(?:/R)? ?773|STAS ?1004|(?:GOST|ГОСТ) ?23360)"
    rf"(?![0-9]){_YEAR}"
    r"|\b(?:(?:parallel |feather |shaft )?key|pa(?:ss|ß)feder|pan[aă](?: paralel[aă])?|шпонка|clavette|chaveta)\b)"
)
_OTHER_KEY = re.compile(
    r"(?i)DIN ?6885(?:[-/]| T ?| Teil | Bl\.? ?)[23]\b(?![x.,])|DIN ?688[0134679]|ISO(?:/R)? ?(?:774|2491)"
    r"|taper|gib|hex|allen"
)
_NUMBER = r"([0-9]{1,4}(?:[.,][0-9]{1,2})?)"
_SIZE = re.compile(rf"(?<![0-9.,])(?<![0-9]x){_NUMBER}x{_NUMBER}(?:x{_NUMBER})?(?![0-9]|[x.,][0-9])(?: ?mm\b)?")
_FORM = re.compile(r"\b(?i:form|type?) ?(AB|[A-HJ])\b|(?<![\w+])(AB|[A-HJ])(?=[ -]*\n)")  # a newline marks the size
_EXAMPLE = 'Write it like "DIN 6885 A 12x8x56" or "DIN 6888 5x7.5".'


@dataclass(frozen=True)
class Section:
    """A standard cross-section, for shafts over `over_mm` up to `up_to_mm`. `row` holds the rest of its table row."""

    width_mm: float
    height_mm: float
    shaft_depth_mm: float
    hub_depth_mm: float
    over_mm: float
    up_to_mm: float
    lengths_mm: tuple[float, ...]
    row: ParallelKey | WoodruffKey

    def __str__(self) -> str:
        return f"{show(self.width_mm)}x{show(self.height_mm)}"


@dataclass(frozen=True)
class KeyDesignation:
    """What the text says, standard or not. A Woodruff key's length follows from its section."""

    key_type: KeyType | None
    form: Form | None
    width_mm: float
    height_mm: float
    length_mm: float | None

    def __str__(self) -> str:
        size = "x".join(show(size) for size in (self.width_mm, self.height_mm, self.length_mm) if size)
        return " ".join(filter(None, [STANDARDS[self.key_type or "parallel"], self.form, size]))


@remembered
def sections(key_type: KeyType = "parallel") -> list[Section]:
    """Smallest first."""
    if key_type == "woodruff":
        return [_section(row, row.shaft_depth_a_mm, row.hub_depth_a_mm, (row.length_mm,)) for row in rows(WoodruffKey)]
    return [
        _section(
            row,
            row.shaft_depth_mm,
            row.hub_depth_mm,
            tuple(n for n in LENGTHS_MM if row.length_min_mm <= n <= row.length_max_mm),
        )
        for row in rows(ParallelKey)
    ]


def _section(row: ParallelKey | WoodruffKey, shaft_mm: float, hub_mm: float, lengths_mm: tuple[float, ...]) -> Section:
    return Section(row.width_mm, row.height_mm, shaft_mm, hub_mm, row.shaft_over_mm, row.shaft_to_mm, lengths_mm, row)


def section_for(shaft_diameter_mm: float, key_type: KeyType = "parallel") -> Section | None:
    """The upper end of a row belongs to it, and so does the lower end of the first."""
    found = sections(key_type)
    return found[0] if round(shaft_diameter_mm, 6) == found[0].over_mm else band_of(shaft_diameter_mm, found)


def section_of(width_mm: float, height_mm: float, key_type: KeyType = "parallel") -> Section | None:
    size = round(width_mm, 6), round(height_mm, 6)
    return next((section for section in sections(key_type) if (section.width_mm, section.height_mm) == size), None)


def nearest_sections(width_mm: float, height_mm: float, key_type: KeyType = "parallel") -> list[Section]:
    """The two that differ least, the smaller first: 8x7 and 10x8 for 9x7."""
    near = sorted(sections(key_type), key=lambda s: abs(s.width_mm - width_mm) + abs(s.height_mm - height_mm))
    return sorted(near[:2], key=lambda section: section.width_mm)


def read_designation(written: str) -> KeyDesignation:
    """The whole text must be the designation."""
    found, rest = _read(written)
    if _OTHER_KEY.search(written):
        cause = (
            "is not a key of DIN 6885-1 or DIN 6888. For another parallel key, give its dimensions and keyway depths."
        )
    elif found is None or re.search(r"\w", rest):
        cause = f"is not the designation of a key. {_EXAMPLE}"
    else:
        return found
    raise InputError(f'"{written[:60]}" {cause}', name="designation", code="bad_designation")


def find_designation(text: str) -> KeyDesignation | None:
    """In a line of a parts list, which must name a key or its standard: `8x7x32` alone could be anything."""
    found, _ = _read(text)
    return found if found and found.key_type and not _OTHER_KEY.search(text) else None


def _read(written: str) -> tuple[KeyDesignation | None, str]:
    """The designation, and the text that is no part of it."""
    text = " ".join(unicodedata.normalize("NFKC", written[:500]).split())
    text = re.sub(r"(?<=[0-9]) ?[xX×хХ*] ?(?=[0-9])", "x", text)
    text, is_woodruff = _WOODRUFF.subn(" ", text)
    text, is_parallel = _PARALLEL.subn(" ", text)
    if len(sizes := list(_SIZE.finditer(text))) != 1:
        return None, text
    width, height, length = (figure and float(figure.replace(",", ".")) for figure in sizes[0].groups())
    text = _SIZE.sub("\n", text)
    if not width or not height or length == 0:
        return None, text
    if is_woodruff:  # a third figure is the disc's diameter
        section = section_of(width, height, "woodruff")
        is_other_disc = length and section and length != getattr(section.row, "disc_diameter_mm", None)
        return None if is_other_disc else KeyDesignation("woodruff", None, width, height, None), text
    forms = [named or bare for named, bare in _FORM.findall(text)]
    form = forms[0] if len(forms) == 1 else None
    found = KeyDesignation("parallel" if is_parallel else None, form, width, height, length or None)
    return found, _FORM.sub(" ", text, count=1)
