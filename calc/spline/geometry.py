"""The sizes of a spline that carry load."""

from math import cos, pi, radians, sin, tan

from mechnorm.calc.formula import formula, given
from mechnorm.calc.spline import Fault, is_involute, is_other, is_serration, is_shifted, is_straight
from mechnorm.calc.wording import show

_BOOK = "Margineanu 2003"
_SHIFTED = "DIN 5480-1:2006, 4 to 6; STAS 6858"


@formula("d", when=is_involute)
def pitch_diameter_mm(module_mm: float, teeth: int) -> float:
    """Diameter of the pitch circle."""
    return module_mm * teeth


@formula("d_b", when=is_involute)
def base_diameter_mm(pitch_diameter_mm: float, pressure_angle_deg: float) -> float:
    """Diameter of the circle from which the involute unwinds."""
    return pitch_diameter_mm * cos(radians(pressure_angle_deg))


@formula("xm", source=_SHIFTED, when=is_shifted)
def profile_shift_mm(nominal_diameter_mm: float, module_mm: float, teeth: int) -> float:
    """What brings the teeth to the reference diameter."""
    return (nominal_diameter_mm - module_mm * (teeth + 1.1)) / 2


@formula("x", when=is_shifted)
def profile_shift_coefficient(profile_shift_mm: float, module_mm: float) -> float:
    """The shift in modules."""
    return profile_shift_mm / module_mm


@formula("s", source=_SHIFTED, when=is_shifted)
def tooth_thickness_mm(module_mm: float, profile_shift_mm: float, pressure_angle_deg: float) -> float:
    """Nominal, on the pitch circle."""
    return pi * module_mm / 2 + 2 * profile_shift_mm * tan(radians(pressure_angle_deg))


@formula("D", source=_SHIFTED, when=is_shifted)
def major_diameter_mm__shifted(nominal_diameter_mm: float, module_mm: float) -> float:
    """Tip diameter of the shaft."""
    return nominal_diameter_mm - 0.2 * module_mm


@formula("D", when=is_other)
def major_diameter_mm__other(mean_diameter_mm: float, bearing_height_mm: float) -> float:
    """Outer edge of the bearing flanks."""
    return mean_diameter_mm + bearing_height_mm


@formula("d", source=_SHIFTED, when=is_shifted)
def minor_diameter_mm__shifted(nominal_diameter_mm: float, module_mm: float) -> float:
    """Tip diameter of the hub."""
    return nominal_diameter_mm - 2 * module_mm


@formula("d", when=is_other)
def minor_diameter_mm__other(mean_diameter_mm: float, bearing_height_mm: float) -> float:
    """Inner edge of the bearing flanks."""
    return mean_diameter_mm - bearing_height_mm


@formula("d_r", source=_SHIFTED, when=is_shifted)
def shaft_root_diameter_mm__shifted(nominal_diameter_mm: float, module_mm: float) -> float:
    """Root diameter of the shaft."""
    return nominal_diameter_mm - 2.2 * module_mm


@formula("d_r")
def shaft_root_diameter_mm(minor_diameter_mm: float) -> float:
    """The core of the shaft, without any grinding relief."""
    return minor_diameter_mm


@formula("h", source=f"{_BOOK}, 2.3", when=is_straight)
def bearing_height_mm__straight(major_diameter_mm: float, minor_diameter_mm: float, chamfer_mm: float) -> float:
    """Height over which the flanks touch, between the two chamfers."""
    return (major_diameter_mm - minor_diameter_mm) / 2 - 2 * chamfer_mm


@formula(
    "h",
    source=_SHIFTED,
    when=(
        is_shifted,
        given("module_mm"),
        ~given("nominal_diameter_mm", "major_diameter_mm", "minor_diameter_mm"),
        lambda centring: centring != "major",
    ),
)
def bearing_height_mm__of_module(module_mm: float) -> float:
    """It is the same for every reference diameter."""
    return 0.9 * module_mm


@formula("h")
def bearing_height_mm(major_diameter_mm: float, minor_diameter_mm: float) -> float:
    """Height over which the flanks touch."""
    return (major_diameter_mm - minor_diameter_mm) / 2


@formula("d_m", source=f"{_BOOK}, 2.20", when=lambda has_pitch_circle: has_pitch_circle)
def mean_diameter_mm__pitch(pitch_diameter_mm: float) -> float:
    """The flank force is taken to act on the pitch circle."""
    return pitch_diameter_mm


@formula("d_m")
def mean_diameter_mm(major_diameter_mm: float, minor_diameter_mm: float) -> float:
    """Diameter at which the flank force acts."""
    return (major_diameter_mm + minor_diameter_mm) / 2


@formula("t", source=f"{_BOOK}, 2.24", when=is_serration)
def pitch_mm(mean_diameter_mm: float, teeth: int) -> float:
    """Circular pitch of a serration."""
    return pi * mean_diameter_mm / teeth


@formula("β", source=f"{_BOOK}, 2.25", when=(is_serration, lambda shaft_flank: shaft_flank == "straight"))
def shaft_tooth_angle_deg(teeth: int) -> float:
    """Between the plane flanks of a tooth, with gaps of 60°."""
    return 60 - 360 / teeth


@formula("L/d")
def length_ratio(length_mm: float, minor_diameter_mm: float) -> float:
    """Engaged length in minor diameters."""
    return length_mm / minor_diameter_mm


@formula(when=is_straight)
def tooth_fault__straight(width_mm: float, minor_diameter_mm: float, teeth: int) -> Fault:
    room = minor_diameter_mm * sin(pi / teeth)
    cause = f"{teeth} teeth of {show(width_mm)} mm leave no gaps: the width must be below {show(room, 'mm')}."
    return Fault("" if width_mm < room else cause)


@formula(when=is_involute)
def tooth_fault__involute(
    pitch_diameter_mm: float,
    major_diameter_mm: float,
    minor_diameter_mm: float,
    hub_root_diameter_mm: float,
    shaft_root_diameter_mm: float,
) -> Fault:
    if pitch_diameter_mm >= hub_root_diameter_mm:
        return Fault(f"The pitch circle, {show(pitch_diameter_mm, 'mm')}, lies outside the teeth. Check their number.")
    if major_diameter_mm > hub_root_diameter_mm + 1e-6 or minor_diameter_mm < shaft_root_diameter_mm - 1e-6:
        return Fault("The tips of one part reach into the root of the other. Check the major and minor diameters.")
    return Fault("")


@formula()
def tooth_fault(teeth: int, mean_diameter_mm: float, bearing_height_mm: float) -> Fault:
    """No spline has teeth as high as their pitch."""
    cause = f"{teeth} teeth cannot be {show(bearing_height_mm, 'mm')} high on this diameter."
    return Fault("" if bearing_height_mm < pi * mean_diameter_mm / teeth else cause)


@formula()
def geometry_fault(
    tooth_fault: Fault,
    bearing_height_mm: float,
    mean_diameter_mm: float,
    major_diameter_mm: float,
    minor_diameter_mm: float,
) -> Fault:
    """Own values must fit between the tips."""
    height = (major_diameter_mm - minor_diameter_mm) / 2
    if not tooth_fault and bearing_height_mm > height + 1e-6:
        return Fault(f"The teeth overlap by only {show(height, 'mm')}, which is less than bearing_height_mm.")
    if not tooth_fault and mean_diameter_mm > major_diameter_mm:
        return Fault(f"mean_diameter_mm lies outside the major diameter, {show(major_diameter_mm, 'mm')}.")
    return tooth_fault


@formula("d_f2", source=_SHIFTED, when=is_shifted)
def hub_root_diameter_mm__shifted(nominal_diameter_mm: float) -> float:
    """Root diameter of the hub."""
    return nominal_diameter_mm


@formula("d_f2")
def hub_root_diameter_mm(major_diameter_mm: float) -> float:
    """Root diameter of the hub."""
    return major_diameter_mm
