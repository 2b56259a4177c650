"""The standard sizes of involute splines."""

import math
from dataclasses import replace

from mechnorm.calc.errors import InputError
from mechnorm.calc.spline import ansi, iso4156
from mechnorm.calc.spline.din5480 import SHIFT_RANGE, shift_coefficient
from mechnorm.calc.wording import listed, show
from mechnorm.kb.splines.callout import Callout, joined
from mechnorm.kb.store import grouped, remembered, rows
from mechnorm.kb.tables.involute_splines import AnsiPitch, Din5480Pins, Din5480Size, Iso4156Profile, SaeShaft

FEWEST_TEETH = 6


@remembered
def _din_sizes() -> dict[tuple[float, float], list[Din5480Size]]:
    return grouped(rows(Din5480Size), lambda row: (row.nominal_diameter_mm, row.module_mm))


def din_rows(nominal_mm: float, module_mm: float) -> list[Din5480Size]:
    return _din_sizes().get((round(nominal_mm, 6), round(module_mm, 6)), [])


def din_row(nominal_mm: float, module_mm: float, teeth: int) -> Din5480Size | None:
    return next((row for row in din_rows(nominal_mm, module_mm) if row.teeth == teeth), None)


@remembered
def din_pins() -> dict[tuple[float, float, int], Din5480Pins]:
    return {(row.nominal_diameter_mm, row.module_mm, row.teeth): row for row in rows(Din5480Pins)}


def regular_teeth(nominal_mm: float, module_mm: float) -> list[int]:
    """The one or two numbers of teeth whose profile shift is in the regular range."""
    most = math.floor(nominal_mm / module_mm)
    return [
        teeth
        for teeth in range(max(most - 2, FEWEST_TEETH), most)
        if SHIFT_RANGE[0] <= shift_coefficient(nominal_mm, module_mm, teeth) <= SHIFT_RANGE[1]
    ]


def din_teeth(nominal_mm: float, module_mm: float) -> int:
    """The table's number, else the regular one. Of two, the smaller if it is below 10, else the even one."""
    found = sorted(row.teeth for row in din_rows(nominal_mm, module_mm)) or regular_teeth(nominal_mm, module_mm)
    if not found:
        message = f"{joined(nominal_mm, module_mm)} leaves fewer than {FEWEST_TEETH} teeth. Take a smaller module."
        raise InputError(message, name="module_mm")
    return found[0] if found[0] < 10 else min(found, key=lambda teeth: teeth % 2)


def shift_fault(nominal_mm: float, module_mm: float, teeth: int) -> str:
    regular = regular_teeth(nominal_mm, module_mm)
    if teeth in regular or din_row(nominal_mm, module_mm, teeth):
        return ""
    shift = show(shift_coefficient(nominal_mm, module_mm, teeth))
    right = f"has {din_teeth(nominal_mm, module_mm)} teeth" if regular else "has too large a module"
    size = joined(nominal_mm, module_mm)
    return f"{teeth} teeth give a shift of {shift} modules, outside -0.05 to 0.45. {size} {right}."


def iso_profile(angle_deg: float | None, root: str | None) -> Iso4156Profile | None:
    return next((row for row in rows(Iso4156Profile) if (row.pressure_angle_deg, row.root) == (angle_deg, root)), None)


def iso_modules(profile: Iso4156Profile) -> list[float]:
    return [module for module in iso4156.MODULES_MM if profile.module_min_mm <= module <= profile.module_max_mm]


@remembered
def ansi_pitches() -> dict[float, AnsiPitch]:
    return {row.diametral_pitch_per_in: row for row in rows(AnsiPitch)}


def pitches_for(c: Callout) -> list[float]:
    """Those that the standard has for this angle, root and fit."""
    least, greatest = ansi.proportions(0, c.pressure_angle_deg or 30, c.root, c.centring).pitches
    return [pitch for pitch in ansi_pitches() if least <= pitch <= greatest]


def sae_shaft(c: Callout) -> SaeShaft | None:
    """The pump shaft that this complete callout is, if it is one."""
    if (c.standard, c.pressure_angle_deg, c.root, c.centring) != ("ansi_b921", 30, "flat", "flank"):
        return None
    wanted = c.teeth, c.diametral_pitch_per_in
    return next((row for row in rows(SaeShaft) if (row.teeth, row.diametral_pitch_per_in) == wanted), None)


def completed(c: Callout) -> Callout:
    """With the usual value for all that an involute designation leaves open."""
    angle, teeth = c.pressure_angle_deg or 30, c.teeth
    if c.standard == "din5480" and not teeth and c.nominal_diameter_mm and c.module_mm:
        teeth = din_teeth(c.nominal_diameter_mm, c.module_mm)
    return replace(
        c,
        teeth=teeth,
        pressure_angle_deg=angle,
        root=c.root or ("flat" if angle == 30 else "fillet"),
        centring=c.centring or "flank",
        tolerance_class=c.tolerance_class or (5 if c.standard == "ansi_b921" else None),
    )


def nearest_sizes(callout: Callout, count: int) -> list[Callout]:
    c = completed(callout)
    if c.standard == "ansi_b921":
        pitches = sorted(pitches_for(c), key=lambda pitch: abs(pitch - (c.diametral_pitch_per_in or 0)))
        return [replace(c, diametral_pitch_per_in=pitch) for pitch in pitches[:count]]
    module, nominal = c.module_mm or 1, c.nominal_diameter_mm or 1
    if c.standard == "iso4156":
        profile = iso_profile(c.pressure_angle_deg, c.root)
        modules = sorted(iso_modules(profile) if profile else [], key=lambda other: abs(other - module))
        return [replace(c, module_mm=other) for other in modules[:count]]
    found = sorted(
        rows(Din5480Size),
        key=lambda row: 4 * abs(math.log(row.nominal_diameter_mm / nominal)) + abs(math.log(row.module_mm / module)),
    )
    return [
        replace(
            c, standard="din5480", nominal_diameter_mm=row.nominal_diameter_mm, module_mm=row.module_mm, teeth=row.teeth
        )
        for row in found[:count]
    ]


def size_fault(callout: Callout) -> str:
    c = completed(callout)
    if c.standard == "din5480" and not din_row(c.nominal_diameter_mm or 0, c.module_mm or 0, c.teeth or 0):
        own, *nearest = (joined(s.nominal_diameter_mm, s.module_mm, s.teeth) for s in (c, *nearest_sizes(c, 2)))
        return f"{own} is not a listed size of DIN 5480. Nearest: {', '.join(nearest)}."
    if c.standard == "iso4156":
        modules = [size.module_mm for size in nearest_sizes(c, 2)]
        if modules and round(c.module_mm or 0, 6) not in modules:
            return (
                f"ISO 4156 has no module {show(c.module_mm)} for this profile. Nearest: {listed(map(show, modules))}."
            )
        return "ISO 4156 ends at 100 teeth." if (c.teeth or 0) > 100 else ""
    if c.standard == "ansi_b921" and round(c.diametral_pitch_per_in or 0, 6) not in pitches_for(c):
        pitches = listed(show(size.diametral_pitch_per_in) for size in nearest_sizes(c, 2))
        return f"ANSI B92.1 has no pitch {show(c.diametral_pitch_per_in)} for this profile and fit. Nearest: {pitches}."
    return ""


def mating_fault(one: Callout, other: Callout) -> str:
    names = {
        "standard": "standard",
        "nominal_diameter_mm": "reference diameter",
        "module_mm": "module",
        "diametral_pitch_per_in": "pitch",
        "teeth": "teeth",
        "pressure_angle_deg": "pressure angle",
        "centring": "centring",
        "hub_class": "the hub's class",
        "shaft_class": "the shaft's class",
    }
    if other.profile != "involute":
        return "The mating part is not an involute spline."
    if one.part == other.part != "joint":
        return f"Both parts are {one.part}s."
    one, other = completed(one), completed(other)
    values = {word: (getattr(one, name), getattr(other, name)) for name, word in names.items()}
    differences = [f"{word} ({show(a)} and {show(b)})" for word, (a, b) in values.items() if a and b and a != b]
    return f"The parts differ in {listed(differences, 'and')}." if differences else ""
