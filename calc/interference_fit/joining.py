"""Pressing, heating the hub and cooling the shaft."""

from bisect import bisect_left

from mechnorm.calc.formula import formula, given
from mechnorm.calc.interference_fit import DIN, ENDS, is_tapered
from mechnorm.calc.interference_fit.grip import STATICS

THERMAL = f"{DIN}, eq. 50 to 53"
_CHAMFER_STEPS_MM = (80, 160, 250, 400, 630, 800)


@formula("F_e", each=ENDS, source=STATICS, evidence="derived", when=is_tapered)
def press_force_each_n__taper(
    pressure_each_mpa: float, area_mm2: float, friction_press: float, taper_ratio: float
) -> float:
    """To push the hub up the taper."""
    return pressure_each_mpa * area_mm2 * (friction_press + taper_ratio / 2)


@formula("F_e", each=ENDS, source=f"{DIN}, eq. 48; Ponetchi 2008, eq. 2.19", evidence="two-sources")
def press_force_each_n(friction_press: float, pressure_each_mpa: float, area_mm2: float) -> float:
    """At the end of the stroke."""
    return friction_press * pressure_each_mpa * area_mm2


@formula(source=STATICS, evidence="derived", when=is_tapered)
def release_force_n(pressure_max_mpa: float, area_mm2: float, friction_press: float, taper_ratio: float) -> float:
    """To pull the hub off. If negative, it jumps off and needs a stop."""
    return pressure_max_mpa * area_mm2 * (friction_press - taper_ratio / 2)


@formula("l_e", source=f"{DIN}, eq. 49 and table 6")
def chamfer_length_mm(joint_diameter_mm: float) -> float:
    """Lead-in for pressing, at 5° or less."""
    if joint_diameter_mm <= 50:
        return float(joint_diameter_mm ** (1 / 3))
    return 4.0 + bisect_left(_CHAMFER_STEPS_MM, joint_diameter_mm)


@formula("U_s", origin="default", source=THERMAL)
def joining_clearance_um(joint_diameter_mm: float) -> float:
    """1 µm for each mm of the diameter."""
    return joint_diameter_mm


@formula(origin="default")
def joining_hub_temperature_c(room_temperature_c: float) -> float:
    """The hub is not heated."""
    return room_temperature_c


@formula(
    when=(
        given("joining_shaft_temperature_c"),
        lambda joining_shaft_temperature_c, room_temperature_c: joining_shaft_temperature_c < room_temperature_c,
    )
)
def joining_shaft_strain__cooled(
    shaft_alpha_cooling_per_k: float, joining_shaft_temperature_c: float, room_temperature_c: float
) -> float:
    """Thermal strain of the shaft while the heated hub is slid on."""
    return shaft_alpha_cooling_per_k * (joining_shaft_temperature_c - room_temperature_c)


@formula(when=given("joining_shaft_temperature_c"))
def joining_shaft_strain__warm(
    shaft_alpha_per_k: float, joining_shaft_temperature_c: float, room_temperature_c: float
) -> float:
    """Thermal strain of the shaft while the heated hub is slid on."""
    return shaft_alpha_per_k * (joining_shaft_temperature_c - room_temperature_c)


@formula()
def joining_shaft_strain() -> float:
    """The shaft is at room temperature."""
    return 0.0


@formula(source=THERMAL)
def joining_strain(interference_max_um: float, joining_clearance_um: float, joint_diameter_mm: float) -> float:
    """The thermal strain that turns the largest interference into the joining clearance."""
    return (interference_max_um + joining_clearance_um) / (1000 * joint_diameter_mm)


@formula("t_A", source=THERMAL)
def hub_joining_temperature_c(
    room_temperature_c: float, joining_strain: float, joining_shaft_strain: float, hub_alpha_per_k: float
) -> float:
    """If the hub is heated. Add a margin for the heat lost in handling."""
    return room_temperature_c + (joining_strain + joining_shaft_strain) / hub_alpha_per_k


@formula()
def joining_hub_strain(hub_alpha_per_k: float, joining_hub_temperature_c: float, room_temperature_c: float) -> float:
    """Thermal strain of the hub while the cooled shaft is slid in."""
    return hub_alpha_per_k * (joining_hub_temperature_c - room_temperature_c)


@formula("t_I", source=THERMAL)
def shaft_joining_temperature_c(
    room_temperature_c: float, joining_strain: float, joining_hub_strain: float, shaft_alpha_cooling_per_k: float
) -> float:
    """If the shaft is cooled."""
    return room_temperature_c - max(0, joining_strain - joining_hub_strain) / shaft_alpha_cooling_per_k


@formula(source=THERMAL, when=given("coolant"))
def interference_joinable_um__cooled(
    joint_diameter_mm: float,
    joining_hub_strain: float,
    shaft_alpha_cooling_per_k: float,
    room_temperature_c: float,
    coolant_temperature_c: float,
    joining_clearance_um: float,
) -> float:
    """The largest interference that the coolant can join."""
    return (
        1000
        * joint_diameter_mm
        * (joining_hub_strain + shaft_alpha_cooling_per_k * (room_temperature_c - coolant_temperature_c))
        - joining_clearance_um
    )


@formula(source=THERMAL)
def interference_joinable_um(
    joint_diameter_mm: float,
    hub_alpha_per_k: float,
    hub_temperature_limit_c: float,
    room_temperature_c: float,
    joining_shaft_strain: float,
    joining_clearance_um: float,
) -> float:
    """The largest interference that the hub can be heated for."""
    return (
        1000
        * joint_diameter_mm
        * (hub_alpha_per_k * (hub_temperature_limit_c - room_temperature_c) - joining_shaft_strain)
        - joining_clearance_um
    )
