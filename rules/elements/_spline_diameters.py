"""An involute spline's tabulated proportions, the limits of its diameters, and the pins of DIN 5480."""

from dataclasses import dataclass
from math import radians, tan

from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.spline import Root, is_ansi, is_din, is_iso
from mechnorm.calc.spline.ansi import ANSI
from mechnorm.calc.spline.din5480 import DIN
from mechnorm.calc.spline.iso4156 import ISO
from mechnorm.calc.wording import listed
from mechnorm.kb.splines import classes, involute
from mechnorm.kb.splines.callout import Callout
from mechnorm.kb.splines.classes import UM_PER_E4IN, IsoSize
from mechnorm.kb.tables.involute_splines import AnsiPitch, Iso4156Profile
from mechnorm.kb.tolerances.classes import standard_tolerance
from mechnorm.rules.elements._spline_fits import FeatureLimits, feature_limits
from mechnorm.rules.elements._spline_involute import Word

_ON_FLANKS = (is_din, lambda centring: centring == "flank")
_ON_MAJOR = (is_din, lambda centring: centring == "major")
_ON_MINOR = (is_din, lambda centring: centring == "minor")
_ON_A_DIAMETER = (is_din, lambda centring: centring != "flank")


def _off(size_mm: float, grade: int, sign: int, source: str) -> Cited[float]:
    """The other limit of an H or an h size."""
    if not 0 < size_mm <= 3150:
        raise Missing("a diameter that ISO 286 covers")
    return Cited(size_mm + sign * standard_tolerance(size_mm, grade).tolerance_um / 1000, source, "one-source")


@formula(source=f"{DIN}, table 5", when=_ON_FLANKS)
def hub_root_deviation_mm(module_mm: float, size_step: int) -> float:
    """From the reference diameter: 0.2 m + 1.73 times the tolerance of class 9, whatever class is ordered."""
    tolerance = classes.din_band("hub", "9H", size_step).each_tolerance_um
    return 0.2 * module_mm + 1.73 * tolerance / 1000


@formula(source=f"{DIN}, table 5", when=(*_ON_FLANKS, lambda shaft_process: shaft_process == "rolled"))
def shaft_root_deviation_mm__rolled(module_mm: float) -> float:
    """From the nominal root diameter."""
    return -0.76 * module_mm


@formula(source=f"{DIN}, table 5", when=_ON_FLANKS)
def shaft_root_deviation_mm(module_mm: float, size_step: int) -> float:
    """From the nominal root diameter: 0.2 m + 1.73 times the thinning of class 11a, whatever class is ordered."""
    thinnest = classes.din_band("shaft", "11a", size_step)
    return -(0.2 * module_mm + 1.73 * (thinnest.each_tolerance_um - thinnest.each_deviation_um) / 1000)


@formula(when=_ON_MAJOR)
def shaft_root_diameter_min_mm__major(shaft_root_diameter_mm: float) -> Cited[float]:
    """h14."""
    return _off(shaft_root_diameter_mm, 14, -1, DIN)


@formula(when=_ON_MINOR)
def hub_root_diameter_max_mm__minor(hub_root_diameter_mm: float) -> Cited[float]:
    """H14."""
    return _off(hub_root_diameter_mm, 14, 1, DIN)


@formula(when=(is_din, lambda centring: centring != "major"))
def major_diameter_min_mm__din(major_diameter_mm: float) -> Cited[float]:
    """h11."""
    return _off(major_diameter_mm, 11, -1, DIN)


@formula(when=(is_din, lambda centring: centring != "minor"))
def minor_diameter_max_mm__din(minor_diameter_mm: float) -> Cited[float]:
    """H11."""
    return _off(minor_diameter_mm, 11, 1, DIN)


@formula(source=f"{DIN}, 7.2", origin="default", when=_ON_A_DIAMETER)
def centring_fit() -> str:
    """Of the diameter that centres."""
    return "H7/h6"


@formula(when=_ON_MAJOR)
def centring_diameter_mm__major(major_diameter_mm: float) -> float:
    """The diameter that centres."""
    return major_diameter_mm


@formula(when=_ON_MINOR)
def centring_diameter_mm__minor(minor_diameter_mm: float) -> float:
    """The diameter that centres."""
    return minor_diameter_mm


@formula(each=("centring",), origin="table", when=_ON_A_DIAMETER)
def each_limits(centring_diameter_mm: float, centring_fit: str) -> FeatureLimits:
    """From the ISO 286 classes of the diameter that centres."""
    return feature_limits(centring_diameter_mm, centring_fit)


@formula(fields=("profile_code", "tip_factor", "root_factor", "form_depth_factor"), origin="table", when=is_iso)
def iso_row(pressure_angle_deg: float, root: Root) -> Iso4156Profile:
    """Of the profile, in modules."""
    if not (row := involute.iso_profile(pressure_angle_deg, root)):
        raise Missing("a profile of ISO 4156")
    return row


@formula(source=ISO, when=is_iso)
def root_radius_mm__iso(iso_row: Iso4156Profile, module_mm: float) -> float:
    """Least radius at the root."""
    return iso_row.root_radius_factor * module_mm


@formula(source=ISO, when=(is_iso, given("shaft_class")))
def diameter_shift_mm__of_class(shaft_deviation_um: float, pressure_angle_deg: float) -> float:
    """What the deviation of the tooth thickness does to the shaft's diameters."""
    return shaft_deviation_um / 1000 / tan(radians(pressure_angle_deg))


@formula(when=is_iso)
def diameter_shift_mm() -> float:
    """None without a class."""
    return 0.0


@formula(source=ISO, when=is_iso)
def root_tolerance_um(iso_size: IsoSize) -> float:
    """The total tolerance of class 7, whatever class is ordered."""
    return classes.iso_band("hub", "7H", iso_size).each_tolerance_um


def _iso_tip_grade(module_mm: float) -> int:
    return 10 if module_mm <= 0.75 else 11 if module_mm < 2 else 12


@formula(when=is_iso)
def major_diameter_min_mm__iso(major_diameter_mm: float, module_mm: float) -> Cited[float]:
    """h10 to h12, by the module."""
    return _off(major_diameter_mm, _iso_tip_grade(module_mm), -1, ISO)


@formula(when=is_iso)
def minor_diameter_max_mm__iso(minor_diameter_mm: float, module_mm: float) -> Cited[float]:
    """H10 to H12, by the module."""
    return _off(minor_diameter_mm, _iso_tip_grade(module_mm), 1, ISO)


@formula(source=ANSI, when=(is_ansi, lambda centring: centring == "flank"))
def major_diameter_min_mm__ansi(major_diameter_mm: float, ansi_row: AnsiPitch, root: Root) -> float:
    """Least tip diameter of the shaft; a flat root allows far more."""
    flat = 2000 / ansi_row.diametral_pitch_per_in + ansi_row.flat_root_major_constant_e4in
    return major_diameter_mm - (flat if root == "flat" else ansi_row.diameter_tolerance_e4in) * UM_PER_E4IN / 1000


@formula(source=ANSI, when=is_ansi)
def minor_diameter_max_mm__ansi(minor_diameter_mm: float, ansi_row: AnsiPitch) -> float:
    """Greatest tip diameter of the hub."""
    tolerance = ansi_row.diameter_tolerance_e4in * UM_PER_E4IN / 1000
    return minor_diameter_mm + tolerance


@dataclass(frozen=True)
class ListedPins:
    shaft_pin_mm: float | None = None
    hub_pin_mm: float | None = None
    source: str = DIN
    evidence: str = "one-source"


@formula(origin="table", when=is_din)
def listed_pins(nominal_diameter_mm: float, module_mm: float, teeth: int) -> ListedPins:
    """The standard's pin for this size."""
    row = involute.din_pins().get((nominal_diameter_mm, module_mm, teeth))
    return ListedPins(row.shaft_pin_mm, row.hub_pin_mm, row.source, row.evidence) if row else ListedPins()


@formula(each=("shaft", "hub"), when=(~stated("each_pin_mm"), is_din))
def each_chosen_pin__din(listed_pins: ListedPins, each_word: Word, as_written: Callout) -> Word:
    is_listed = listed_pins.shaft_pin_mm if each_word == "shaft" else listed_pins.hub_pin_mm
    return Word("" if is_listed or as_written.part not in (each_word, "joint") else f"{each_word}_pin_mm")


@formula(each=("shaft", "hub"))
def each_chosen_pin() -> Word:
    return Word("")


@formula()
def pin_note(shaft_chosen_pin: Word, hub_chosen_pin: Word) -> str:
    chosen = [name for name in (shaft_chosen_pin, hub_chosen_pin) if name]
    return f"Chosen to suit the flanks, not tabulated: {listed(chosen, 'and')}." if chosen else ""
