"""An involute spline's tables: teeth, classes, limits of the diameters, pins and the mating part."""

from dataclasses import dataclass, replace
from typing import NewType

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given
from mechnorm.calc.spline import (
    Centring,
    Family,
    Fault,
    Root,
    Standard,
    is_ansi,
    is_din,
    is_involute,
    is_iso,
    is_shifted,
)
from mechnorm.calc.spline.ansi import CLASS_FACTORS
from mechnorm.calc.spline.din5480 import DIN
from mechnorm.calc.spline.pins import Flanks
from mechnorm.kb.splines import classes, involute
from mechnorm.kb.splines.callout import Callout
from mechnorm.kb.splines.classes import Band, IsoSize
from mechnorm.kb.tables.involute_splines import AnsiPitch

_PARTS = ("shaft", "hub")
_BAND = ("each_deviation_um", "each_tolerance_um", "each_allowance_um")
Word = NewType("Word", str)


@formula(origin="default", when=is_involute)
def pressure_angle_deg() -> float:
    """The usual one."""
    return 30.0


@formula(origin="default", when=is_involute)
def root(pressure_angle_deg: float) -> Root:
    """Only 30° has a flat root."""
    return "flat" if pressure_angle_deg == 30 else "fillet"


@formula("z", source=f"{DIN}, 4", origin="table", when=is_din)
def teeth(nominal_diameter_mm: float, module_mm: float) -> int:
    """The standard's number for this diameter and module."""
    return involute.din_teeth(nominal_diameter_mm, module_mm)


@formula(when=(is_din, ~given("teeth")))
def teeth_note(teeth: int, nominal_diameter_mm: float, module_mm: float) -> str:
    others = [other for other in involute.regular_teeth(nominal_diameter_mm, module_mm) if other != teeth]
    return f"{teeth} teeth are assumed." + "".join(f" {other} are made too, and do not mate." for other in others)


@formula(each=_PARTS, when=given("each_class"))
def each_class_word__given(each_class: str) -> Word:
    return Word(each_class)


@formula(each=_PARTS)
def each_class_word() -> Word:
    return Word("")


@formula(fields=(), when=(is_involute, given("designation")))
def as_written__named(callout: Callout) -> Callout:
    return callout


@formula(fields=(), when=is_involute)
def as_written(standard: Standard) -> Callout:
    return Callout("involute", standard, part="joint")


@formula(fields=())
def tooth_form(
    as_written: Callout,
    pressure_angle_deg: float,
    root: Root,
    centring: Centring,
    hub_class_word: Word,
    shaft_class_word: Word,
) -> Callout:
    """All of an involute spline but its size."""
    shape = replace(as_written, pressure_angle_deg=pressure_angle_deg, root=root, centring=centring)
    return replace(shape, hub_class=hub_class_word or None, shaft_class=shaft_class_word or None)


@formula(fields=(), when=is_shifted)
def involute_size__shifted(tooth_form: Callout, nominal_diameter_mm: float, module_mm: float, teeth: int) -> Callout:
    return replace(tooth_form, nominal_diameter_mm=nominal_diameter_mm, module_mm=module_mm, teeth=teeth)


@formula(fields=(), when=is_ansi)
def involute_size__ansi(
    tooth_form: Callout, diametral_pitch_per_in: float, tolerance_class: int, teeth: int
) -> Callout:
    return replace(
        tooth_form, diametral_pitch_per_in=diametral_pitch_per_in, tolerance_class=tolerance_class, teeth=teeth
    )


@formula(fields=())
def involute_size(tooth_form: Callout, module_mm: float, teeth: int) -> Callout:
    return replace(tooth_form, module_mm=module_mm, teeth=teeth)


@formula(when=is_involute)
def size_fault__involute(involute_size: Callout) -> Fault:
    return Fault(involute.size_fault(involute_size))


@formula(when=is_shifted)
def shift_fault(nominal_diameter_mm: float, module_mm: float, teeth: int) -> Fault:
    return Fault(involute.shift_fault(nominal_diameter_mm, module_mm, teeth))


@formula()
def mating_fault(involute_size: Callout, mate: Callout) -> Fault:
    return Fault(involute.mating_fault(involute_size, mate))


@formula(when=is_ansi)
def class_fault__ansi(tolerance_class: int) -> Fault:
    return Fault("" if tolerance_class in CLASS_FACTORS else "ANSI B92.1 has the classes 4 to 7.")


@formula()
def class_fault(tooth_form: Callout, family: Family) -> Fault:
    named = "DIN 5480" if family == "din5480" else tooth_form.named_standard or "ISO 4156"
    written = {"hub": tooth_form.hub_class, "shaft": tooth_form.shaft_class}
    return Fault(" ".join(classes.class_fault(named, part, name) for part, name in written.items() if name).strip())


@formula(each=_PARTS)
def each_word(each_flanks: Flanks) -> Word:
    return Word(each_flanks.part)


@formula(each=_PARTS, fields=_BAND, origin="table", when=is_din)
def each_width_band__din(each_word: Word, each_class: str, size_step: int) -> Band:
    """Of this part's class."""
    return classes.din_band(each_word, each_class, size_step)


@formula(fields=())
def iso_size(
    module_mm: float,
    pitch_diameter_mm: float,
    tolerance_length_mm: float,
    diameter_unit_um: float,
    width_unit_um: float,
) -> IsoSize:
    return IsoSize(module_mm, pitch_diameter_mm, tolerance_length_mm, diameter_unit_um, width_unit_um)


@formula(each=_PARTS, fields=_BAND, when=is_iso)
def each_width_band__iso(each_word: Word, each_class: str, iso_size: IsoSize) -> Band:
    """Of this part's class, from the tolerance units and the form errors."""
    return classes.iso_band(each_word, each_class, iso_size)


@formula(fields=(), origin="table", when=is_ansi)
def ansi_row(diametral_pitch_per_in: float) -> AnsiPitch:
    if not (row := involute.ansi_pitches().get(round(diametral_pitch_per_in, 6))):
        raise Missing("a pitch of ANSI B92.1")
    return row


@formula(each=_PARTS, fields=_BAND, origin="table", when=is_ansi)
def each_width_band__ansi(
    each_word: Word, ansi_row: AnsiPitch, teeth: int, tolerance_class: int, centring: Centring
) -> Band:
    """Of the class; the standard's printed tables round in steps of teeth, by up to 5 µm."""
    is_thinned = (each_word, centring) == ("shaft", "major")
    return classes.ansi_band(ansi_row, teeth, tolerance_class, is_major_fit_shaft=is_thinned)


@dataclass(frozen=True)
class Tolerances:
    total_tolerance_um: float
    deviation_allowance_um: float
    machining_tolerance_um: float
    pitch_deviation_um: float | None
    profile_deviation_um: float | None
    helix_deviation_um: float | None


def _tolerances(band: Band) -> Tolerances:
    total, allowance = band.each_tolerance_um, band.each_allowance_um
    return Tolerances(total, allowance, total - allowance, band.pitch_um, band.profile_um, band.helix_um)


@formula(when=(given("hub_class"), ~given("shaft_class")))
def tolerances__hub(hub_width_band: Band) -> Tolerances:
    """Of the hub's class."""
    return _tolerances(hub_width_band)


@formula()
def tolerances(shaft_width_band: Band) -> Tolerances:
    """Of the shaft's class, in a joint too."""
    return _tolerances(shaft_width_band)


@formula(when=(is_din, lambda centring: centring != "flank"))
def sliding_clearance_um__centred(backlash_min_mm: float, centring_min_clearance_um: float) -> float:
    """The lesser of the backlash and the clearance on the centring diameter."""
    return min(1000 * backlash_min_mm, centring_min_clearance_um)


@formula(when=is_involute)
def sliding_clearance_um__involute(backlash_min_mm: float) -> float:
    """The least backlash."""
    return 1000 * backlash_min_mm


@formula(when=lambda family: family == "stas6858")
def stas_note() -> str:
    return "The sizes are the nominal ones of flank centring. The tolerance classes of STAS 6858 are not evaluated."
