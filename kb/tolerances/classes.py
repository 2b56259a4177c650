"""The limit deviations of an ISO 286 tolerance class."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeVar

from mechnorm.calc.errors import InputError
from mechnorm.calc.evidence import provenance
from mechnorm.calc.wording import listed, plain, show
from mechnorm.kb.store import band_of, grouped, remembered, rows
from mechnorm.kb.tables.tolerances import Grade, ShaftDeviation, SpecialHole, TabulatedClass

LETTERS = tuple("a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split())  # noqa: SIM905
GRADES = ("01", "0", *map(str, range(1, 19)))  # text: 01, 0 and 1 are three grades
LOOK_ALIKES = str.maketrans("АВСЕНКМРТХасекрху", "ABCEHKMPTXacekpxy")
Feature = Literal["hole", "shaft"]
Deviation = TypeVar("Deviation", ShaftDeviation, SpecialHole)

_INSTEAD = {"t": "u", "v": "x", "y": "z", "j": "js"}


@dataclass(frozen=True)
class Zone:
    """A tolerance class, read. `guess` says what had to be assumed to read it."""

    letter: str
    grade: str
    guess: str | None = None

    @property
    def name(self) -> str:
        return self.letter + self.grade

    @property
    def feature(self) -> Feature:
        return "hole" if self.letter.isupper() else "shaft"

    @property
    def number(self) -> int:
        """The grade on a scale that can be compared: IT01 is -1."""
        return GRADES.index(self.grade) - 1


@dataclass(frozen=True)
class Deviations:
    upper_um: float
    lower_um: float
    source: str
    evidence: str


@lru_cache(maxsize=4096)
def read_class(written: str) -> Zone:
    match = re.fullmatch(r"([A-Za-z]{1,2}) ?([0-9]+)", " ".join(written.translate(LOOK_ALIKES).split()))
    if not match:
        raise bad_designation(written, "is not a tolerance class. Write a letter and then a grade, like H7 or g6.")
    letter, grade = "JS" if match[1] == "Js" else match[1], match[2]
    if letter.lower() not in LETTERS or not (letter.isupper() or letter.islower()):
        cause = f"has no ISO 286 letter. Shafts have {' '.join(LETTERS)}; holes have the same in capitals."
        raise bad_designation(written, cause)
    if grade not in GRADES:
        raise bad_designation(written, "has no ISO 286 grade. The grades are 01, 0 and 1 to 18.")
    if letter == "J" and GRADES.index(grade) > GRADES.index("8"):
        return Zone("JS", grade, f"J{grade} was read as JS{grade}.")
    return Zone(letter, grade)


def bad_designation(written: str, cause: str) -> InputError:
    return InputError(f'"{written[:60]}" {cause}', code="bad_designation")


def deviations(size_mm: float, tolerance_class: str, js_rounding: bool = False) -> Deviations:
    """Refuses a class where the standard has no value for it."""
    step = step_of(size_mm)
    return in_step(step, tolerance_class, js_rounding) or _refuse(size_mm, read_class(tolerance_class))


def step_of(size_mm: float) -> float:
    """The upper end of the narrowest size step: all sizes in it have the same deviations."""
    ends, size_mm = step_ends(), round(size_mm, 6)
    if not 0 < size_mm <= ends[-1]:
        message = f"ISO 286 covers sizes over 0 up to {show(ends[-1])} mm, not {size_mm:g} mm. Check the size."
        raise InputError(message, code="size_out_of_range")
    return ends[bisect_left(ends, size_mm)]


@remembered
def in_step(step_mm: float, tolerance_class: str, js_rounding: bool = False) -> Deviations | None:
    zone = read_class(tolerance_class)
    grade = _grade(step_mm, zone.grade)
    if grade is None:
        return None
    width = grade.tolerance_um
    if zone.letter in ("js", "JS"):
        row = _row(_shaft_rows("js"), step_mm, zone.grade)
        half = (width - (js_rounding and 7 <= zone.number <= 11 and width % 2 == 1)) / 2
        return Deviations(plain(half), plain(-half), *provenance(grade, row)) if row else None
    if zone.feature == "hole":
        return _hole(step_mm, zone, grade)
    row = _row(_shaft_rows(zone.letter), step_mm, zone.grade)
    return _from_upper(row.deviation_um + (row.limit == "lower") * width, grade, row) if row else None


def _hole(step_mm: float, zone: Zone, grade: Grade) -> Deviations | None:
    letter, number = zone.letter, zone.number
    if special := _row(_special_rows(letter), step_mm, zone.grade):
        return _from_upper(special.upper_um, grade, special)
    if letter == "J" or (number > 8 and (letter == "K" or (letter == "N" and step_mm <= 1))):
        return None
    shaft = _row(_shaft_rows(letter.lower()), step_mm, "7" if letter == "K" else zone.grade)
    if shaft is None:
        return None
    if shaft.limit == "upper":
        return _from_upper(grade.tolerance_um - shaft.deviation_um, grade, shaft)
    if not (3 < step_mm <= 500 and number <= (8 if letter in ("K", "M", "N") else 7)):
        return _from_upper(-shaft.deviation_um, grade, shaft)
    # Delta makes a shaft-basis fit equal its hole-basis twin. The standard lists it from IT3 on only.
    finer = _grade(step_mm, str(number - 1)) if number >= 3 else None
    if finer is None:
        return None
    return _from_upper(grade.tolerance_um - finer.tolerance_um - shaft.deviation_um, grade, shaft, finer)


def _from_upper(upper_um: float, grade: Grade, *others: ShaftDeviation | SpecialHole | Grade) -> Deviations:
    upper, lower = (plain(round(value, 2)) for value in (upper_um, upper_um - grade.tolerance_um))
    return Deviations(upper, lower, *provenance(grade, *others))


def _refuse(size_mm: float, zone: Zone) -> Deviations:
    ends = [0, *step_ends()]
    steps = [i for i in range(1, len(ends)) if in_step(ends[i], zone.name)]
    where = f"It exists over {show(ends[steps[0] - 1])} up to {show(ends[steps[-1]])} mm. " if steps else ""
    other = _INSTEAD.get(zone.letter.lower(), zone.letter)
    nearby = [(other.upper() if zone.feature == "hole" else other) + zone.grade]
    nearby += [zone.letter + grade for grade in sorted(GRADES, key=lambda g: abs(GRADES.index(g) - 1 - zone.number))]
    found = [name for name in nearby if in_step(step_of(size_mm), name) and not read_class(name).guess][:2]
    way_out = f"Nearest at this size: {listed(found)}." if found else "Choose another letter."
    raise InputError(f"ISO 286 has no {zone.name} at {show(size_mm)} mm. {where}{way_out}", code="undefined_class")


def all_classes() -> Iterator[str]:
    """Holes first, then by letter and grade."""
    names = (letter + grade for letter in (*map(str.upper, LETTERS), *LETTERS) for grade in GRADES)
    return (name for name in names if not read_class(name).guess)


@remembered
def tabulated(step_mm: float) -> dict[str, TabulatedClass]:
    """The classes that ISO 286-2 prints for this step."""
    found = [row for row in rows(TabulatedClass) if row.over_mm < step_mm <= row.up_to_mm]
    return {row.tolerance_class: row for row in found if in_step(step_mm, row.tolerance_class)}


def standard_tolerance(size_mm: float, grade: int | str) -> Grade:
    """The row of IT`grade` at this size."""
    if row := _grade(step_of(size_mm), str(grade)):
        return row
    raise InputError(f"ISO 286 has no IT{grade} at {show(size_mm)} mm. Choose another grade.", code="undefined_class")


def _grade(step_mm: float, grade: str) -> Grade | None:
    return band_of(step_mm, _grade_rows().get(f"IT{grade}", ()))


def _row(candidates: list[Deviation], step_mm: float, grade: str) -> Deviation | None:
    rank = GRADES.index
    in_band = (row for row in candidates if row.over_mm < step_mm <= row.up_to_mm)
    return next((row for row in in_band if rank(row.grade_from[2:]) <= rank(grade) <= rank(row.grade_to[2:])), None)


@remembered
def _grade_rows() -> dict[str, list[Grade]]:
    return grouped(rows(Grade), lambda row: row.grade)


@remembered
def _shaft_rows(letter: str) -> list[ShaftDeviation]:
    return [row for row in rows(ShaftDeviation) if row.letter == letter]


@remembered
def _special_rows(letter: str) -> list[SpecialHole]:
    return [row for row in rows(SpecialHole) if row.letter == letter]


@remembered
def step_ends() -> list[float]:
    bands: list[Grade | ShaftDeviation | TabulatedClass] = [*rows(Grade), *rows(ShaftDeviation), *rows(TabulatedClass)]
    return sorted({end for band in bands for end in (band.over_mm, band.up_to_mm) if end})
