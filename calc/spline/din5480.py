"""What DIN 5480 adds to the shifted geometry: root forms, centring on a diameter, form clearance."""

from bisect import bisect_left
from typing import Literal

from mechnorm.calc.formula import formula
from mechnorm.calc.spline import is_din

ShaftProcess = Literal["broached", "hobbed", "shaped", "rolled"]
HubProcess = Literal["broached", "shaped"]

DIN = "DIN 5480-1:2006"
SHIFT_RANGE = (-0.05, 0.45)
_ROOT_DEPTH = {"broached": 2.2, "hobbed": 2.3, "shaped": 2.4, "rolled": 2.78}
_BANDS_MM = (12, 25, 50, 100, 200, 400)
# By module group and band. Where the standard has no entry, the nearest one of its column stands.
_FORM_CLEARANCE_UM = ((25, 28, 30, 35, 40, 40, 40), (30, 30, 35, 40, 45, 50, 50), (40, 40, 40, 45, 50, 55, 65))
_RUNOUT_UM = ((18, 20.0), (30, 30.0), (50, 40.0), (100, 50.0), (200, 60.0))


def shift_coefficient(nominal_mm: float, module_mm: float, teeth: int) -> float:
    return round((nominal_mm / module_mm - teeth - 1.1) / 2, 9)


def _band(nominal_mm: float) -> int:
    return bisect_left(_BANDS_MM, round(nominal_mm, 6))


def _group(module_mm: float) -> int:
    return bisect_left((1.5, 4), round(module_mm, 6))


@formula(source=f"{DIN}, table 7", when=is_din)
def size_step(nominal_diameter_mm: float, module_mm: float) -> int:
    """Key of the tolerance tables: the band of the diameter plus the group of the module."""
    return _band(nominal_diameter_mm) + _group(module_mm)


@formula("c_F", source=f"{DIN}, table 4", origin="table", when=is_din)
def form_clearance_mm__din(nominal_diameter_mm: float, module_mm: float) -> float:
    """How far the involute reaches beyond the mating tip."""
    return _FORM_CLEARANCE_UM[_group(module_mm)][_band(nominal_diameter_mm)] / 1000


@formula(source=f"{DIN}, table 8", origin="table", when=is_din)
def runout_um(pitch_diameter_mm: float) -> float:
    """Guide value for the pitch circle."""
    return next((runout for below, runout in _RUNOUT_UM if pitch_diameter_mm < below), 80.0)


@formula(origin="default", when=is_din)
def shaft_process() -> ShaftProcess:
    """The nominal root form."""
    return "broached"


@formula(origin="default", when=is_din)
def hub_process() -> HubProcess:
    """The nominal root form."""
    return "broached"


@formula("D", source=f"{DIN}, 7.2", when=(is_din, lambda centring: centring == "major"))
def major_diameter_mm__centring(nominal_diameter_mm: float) -> float:
    """The tips centre the hub."""
    return nominal_diameter_mm


@formula("d_r", source=f"{DIN}, 7.2", when=(is_din, lambda centring: centring == "minor"))
def shaft_root_diameter_mm__centring(minor_diameter_mm: float) -> float:
    """The root centres the hub."""
    return minor_diameter_mm


@formula("d_r", source=f"{DIN}, 5", when=(is_din, lambda shaft_process: shaft_process != "broached"))
def shaft_root_diameter_mm__by_process(
    nominal_diameter_mm: float, module_mm: float, shaft_process: ShaftProcess
) -> float:
    """Deeper than the nominal root by 0.1 m if hobbed, 0.2 m if shaped and 0.58 m if rolled."""
    depth = _ROOT_DEPTH[shaft_process] * module_mm
    return nominal_diameter_mm - depth


@formula(
    source=f"{DIN}, 5", when=(is_din, lambda hub_process, centring: hub_process == "shaped" and centring != "major")
)
def hub_root_diameter_mm__shaped(nominal_diameter_mm: float, module_mm: float) -> float:
    """A shaper cutter goes deeper than a broach."""
    return nominal_diameter_mm + 0.2 * module_mm


@formula(source=f"{DIN}, 6", when=(is_din, lambda centring: centring != "minor"))
def shaft_form_diameter_mm__din(nominal_diameter_mm: float, module_mm: float, form_clearance_mm: float) -> float:
    """The shaft's involute must reach down to it."""
    return nominal_diameter_mm - 2 * module_mm - 2 * form_clearance_mm


@formula(source=f"{DIN}, 6", when=(is_din, lambda centring: centring != "major"))
def hub_form_diameter_mm__din(nominal_diameter_mm: float, module_mm: float, form_clearance_mm: float) -> float:
    """The hub's involute must reach up to it."""
    return nominal_diameter_mm - 0.2 * module_mm + 2 * form_clearance_mm


@formula(when=(is_din, lambda centring: centring == "flank"))
def hub_root_diameter_max_mm__din(nominal_diameter_mm: float, hub_root_deviation_mm: float) -> float:
    """Deepest root of the hub."""
    return nominal_diameter_mm + hub_root_deviation_mm


@formula(when=(is_din, lambda centring: centring == "flank"))
def shaft_root_diameter_min_mm__din(
    nominal_diameter_mm: float, module_mm: float, shaft_root_deviation_mm: float
) -> float:
    """Deepest root of the shaft."""
    return nominal_diameter_mm - 2.2 * module_mm + shaft_root_deviation_mm
