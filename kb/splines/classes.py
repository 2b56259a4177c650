"""The tolerance classes of involute splines."""

import math
import re
from dataclasses import dataclass

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import provenance
from mechnorm.calc.spline.ansi import CLASS_FACTORS, MM_PER_IN
from mechnorm.calc.wording import listed
from mechnorm.kb.store import band_of, remembered, rows
from mechnorm.kb.tables.involute_splines import (
    AnsiPitch,
    Din5480Deviation,
    Din5480Tolerance,
    Iso4156Class,
    Iso4156Deviation,
)

UM_PER_E4IN = MM_PER_IN / 10
_ISO_LETTERS = {"hub": ["H"], "shaft": ["d", "e", "f", "h", "js", "k"]}


@dataclass(frozen=True)
class Band:
    """Of one part's tooth thickness or space width. The allowance is the share of the tolerance left to form errors."""

    each_deviation_um: float
    each_tolerance_um: float
    each_allowance_um: float
    pitch_um: float | None
    profile_um: float | None
    helix_um: float | None
    source: str
    evidence: str


def _read(name: str) -> tuple[int, str]:
    match = re.fullmatch(r"([0-9]{1,2}) ?([A-Za-z]{1,2})", name)
    return (int(match[1]), match[2]) if match else (0, "")


def _din_letter(letter: str) -> str:
    return {"js": "j", "JS": "J"}.get(letter, letter)


@remembered
def class_fault(standard: str, part: str, name: str) -> str:
    """Why DIN 5480, ISO 4156 or its twin ANSI B92.2M has no such class; empty if it has."""
    grade, letter = _read(name)
    if standard == "DIN 5480":
        grades, letter = range(5, 13), _din_letter(letter)
        letters = list(dict.fromkeys(row.series for row in rows(Din5480Deviation) if row.part == part))
    else:
        grades, letters = range(4, 8), _ISO_LETTERS[part][: 4 if standard == "ANSI B92.2M" else None]
    if grade in grades and letter in letters:
        return ""
    way_out = f"write a grade from {grades[0]} to {grades[-1]}, then {listed(letters)}"
    return f"{standard} has no {part} class {name[:12]}: {way_out}."


@remembered
def din_band(part: str, name: str, size_step: int) -> Band:
    if class_fault("DIN 5480", part, name):
        raise Missing(f"a {part} class of DIN 5480")
    grade, letter = _read(name)
    offset = next(
        row for row in rows(Din5480Deviation) if (row.series, row.size_step) == (_din_letter(letter), size_step)
    )
    row = next(row for row in rows(Din5480Tolerance) if (row.tolerance_class, row.size_step) == (grade, size_step))
    errors = row.total_pitch_um, row.profile_um, None
    return Band(offset.deviation_um, row.total_um, row.effective_um, *errors, *provenance(offset, row))


@dataclass(frozen=True)
class IsoSize:
    """What the tolerances of ISO 4156 depend on."""

    module_mm: float
    pitch_mm: float
    length_mm: float
    diameter_unit_um: float
    width_unit_um: float


def iso_band(part: str, name: str, size: IsoSize) -> Band:
    """Nothing is rounded on the way, but the deviations js and k, which are whole µm."""
    if class_fault("ISO 4156", part, name):
        raise Missing(f"a {part} class of ISO 4156")
    grade, letter = _read(name)
    row = next(row for row in rows(Iso4156Class) if row.tolerance_class == grade)
    total = row.total_diameter_factor * size.diameter_unit_um + row.total_width_factor * size.width_unit_um
    pitch = row.pitch_factor * math.sqrt(math.pi * size.pitch_mm / 2) + row.pitch_constant_um
    profile = row.profile_factor * (size.module_mm + 0.0125 * size.pitch_mm) + row.profile_constant_um
    helix = row.helix_factor * math.sqrt(size.length_mm) + row.helix_constant_um
    widths = total, 0.6 * math.hypot(pitch, profile, helix), pitch, profile, helix
    if letter not in ("d", "e", "f"):
        return Band(math.ceil(total * {"js": 0.5, "k": 1}.get(letter, 0)), *widths, *provenance(row))
    if not (offset := band_of(size.pitch_mm, rows(Iso4156Deviation))):
        raise Missing("the shaft class h, js or k (the deviations of ISO 4156 end at 1000 mm)")
    return Band(getattr(offset, f"{letter}_um"), *widths, *provenance(row, offset))


def ansi_band(row: AnsiPitch, teeth: int, tolerance_class: int, *, is_major_fit_shaft: bool) -> Band:
    if tolerance_class not in CLASS_FACTORS:
        raise Missing("a class of ANSI B92.1")
    scale, clearance = CLASS_FACTORS[tolerance_class] * UM_PER_E4IN, 0.0
    machining = scale * (row.machining_per_tooth_e4in * teeth + row.machining_constant_e4in)
    variation = scale * (row.variation_per_tooth_e4in * teeth + row.variation_constant_e4in)
    if is_major_fit_shaft:
        if row.major_fit_clearance_per_tooth_e4in is None or row.major_fit_clearance_constant_e4in is None:
            raise Missing("a pitch that has a major diameter fit")
        clearance = row.major_fit_clearance_per_tooth_e4in * teeth + row.major_fit_clearance_constant_e4in
    return Band(-clearance * UM_PER_E4IN, machining + variation, variation, None, None, None, *provenance(row))
