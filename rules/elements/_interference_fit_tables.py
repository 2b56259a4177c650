"""What an interference fit reads from the knowledge base, and what it assumes."""

import math
import re

from mechnorm.calc.errors import InputError, Missing, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE, Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.interference_fit import DIN, PARTS, Joining, is_tapered
from mechnorm.calc.interference_fit.interference import rz_by_din
from mechnorm.calc.interference_fit.service import TEMPERED
from mechnorm.calc.wording import show
from mechnorm.kb import interference_fits
from mechnorm.kb.tables.interference_fits import Friction
from mechnorm.rules.elements import fit as iso_fit
from mechnorm.rules.elements._interference_fit_inputs import Coolant, Lubrication
from mechnorm.rules.elements._part_size import is_cast
from mechnorm.rules.elements.fit import FitCallout

GUIDE = f"{DIN}, table 7"
STEEL_MODULUS_MPA = 190000  # a part that is less stiff is not taken for steel
_COOLING_ALPHA = {"steel": 8.5e-6, "iron": 8e-6, "aluminium": 18e-6, "bronze": 14e-6, "brass": 16e-6}
_CALLOUT = tuple(name for name in FitCallout.__annotations__ if name != "size_mm")


@formula(origin="given", when=given("fit"), fields=_CALLOUT)
def fit_callout(fit: str, joint_diameter_mm: float) -> FitCallout:
    """Read from the fit."""
    try:
        read = iso_fit.callout(
            f"{show(joint_diameter_mm, digits=9)} {fit}" if re.match(r"(?![Øø])[^\W\d]", fit) else fit
        )
    except InputError as error:
        raise InputError(f"fit: {error}", name="fit", code=error.code) from None
    if not (read.hole_class and read.shaft_class):
        raise InputError(f'fit: "{fit}" has one class only. Give those of hole and shaft, like H7/s6.', name="fit")
    if abs(read.size_mm - joint_diameter_mm) > 1e-4:
        message = f'fit: "{fit}" is not for joint_diameter_mm {show(joint_diameter_mm)}. Leave its size out.'
        raise InputError(message, name="fit")
    return read


@formula(each=PARTS, origin="table", when=given("each_process"))
def each_ra_um(each_process: str) -> Cited[float]:
    """The roughest that is usual for the process."""
    row = interference_fits.roughness(each_process)
    return Cited(row.ra_max_um, row.source, row.evidence)


@formula("Rz", each=PARTS, source=f"{DIN}, table 1", when=(given("each_ra_um"), lambda rz_from_ra: rz_from_ra == "din"))
def each_rz_um__din(each_ra_um: float) -> float:
    """Interpolated between the standard's pairs of Ra and Rz."""
    return rz_by_din(each_ra_um)


@formula(
    "Rz",
    each=PARTS,
    source="Ponetchi 2008, eq. 4.18",
    when=(given("each_ra_um"), lambda rz_from_ra: rz_from_ra == "ponetchi"),
)
def each_rz_um__ponetchi(each_ra_um: float) -> float:
    """A fit to measured pairs of Ra and Rz."""
    return 4.5 * math.pow(each_ra_um, 0.97)


@formula("Rz", each=PARTS, when=given("each_ra_um"))
def each_rz_um(rz_factor: float, each_ra_um: float) -> float:
    """By the design's own factor."""
    return rz_factor * each_ra_um


@formula(origin="given", when=(given("rz_from_ra"), lambda rz_from_ra: rz_from_ra not in ("din", "ponetchi")))
def rz_factor(rz_from_ra: str) -> float:
    """Read from `rz_from_ra`."""
    if not re.fullmatch(r"[0-9]{1,2}(\.[0-9]+)?", rz_from_ra) or float(rz_from_ra) < 1:
        message = f'rz_from_ra: "{rz_from_ra[:40]}" is not din, ponetchi or a number from 1 to 99. Write one of them.'
        raise InputError(message, name="rz_from_ra")
    return float(rz_from_ra)


@formula(each=PARTS, when=(stated("each_rz_um"), stated("each_ra_um")))
def each_roughness_note() -> str:
    return "Both Rz and Ra are stated for one surface. Rz is used."


@formula(origin="default", when=given("hub_material"))
def hub_size_mm(hub_family: str, hub_rim_diameter_mm: float, joint_diameter_mm: float) -> float:
    """The wall of a casting; otherwise the outer diameter, as if turned from a bar."""
    return (hub_rim_diameter_mm - joint_diameter_mm) / 2 if is_cast(hub_family) else hub_rim_diameter_mm


@formula(origin="default")
def shaft_size_mm(joint_diameter_mm: float) -> float:
    """The diameter of the seat."""
    return joint_diameter_mm


@formula(origin="table", when=(given("hub_material"), lambda hub_family: hub_family == "grey_cast_iron"))
def hub_brittle() -> bool:
    """Grey iron has no yield point."""
    return True


@formula(origin="default", when=lambda hub_brittle: hub_brittle, source="Roloff/Matek, ch. 12")
def hub_safety_required() -> float:
    """Against bursting."""
    return 2.0


@formula(each=PARTS, when=(given("each_material"), lambda each_family: each_family == "plastic"))
def k_factor__creeping(each_grade: str) -> float:
    """Plastics are outside the method."""
    raise OutOfRange(f"{each_grade} creeps and loses its grip; the method is for metals")


@formula(
    each=PARTS,
    origin="default",
    when=(TEMPERED, lambda each_elastic_modulus_mpa: each_elastic_modulus_mpa < STEEL_MODULUS_MPA),
)
def each_alpha_per_k__not_steel() -> float:
    """Steel's value must not stand in for another metal's."""
    raise Missing("hub_alpha_per_k and shaft_alpha_per_k, or the materials (a part is not of steel)")


@formula(each=PARTS, origin="default", source=GUIDE)
def each_alpha_per_k() -> float:
    """Steel."""
    return 11e-6


@formula(origin="default", source=GUIDE, when=given("shaft_material"))
def shaft_alpha_cooling_per_k__by_family(shaft_family: str) -> float:
    """For the family of the shaft's grade."""
    if (kind := shaft_family.rpartition("_")[2]) not in _COOLING_ALPHA:
        raise Missing("shaft_alpha_cooling_per_k")
    return _COOLING_ALPHA[kind]


@formula(origin="default", source=GUIDE)
def shaft_alpha_cooling_per_k(shaft_alpha_per_k: float) -> float:
    """Steel."""
    if shaft_alpha_per_k < 1e-5:
        raise Missing("shaft_alpha_cooling_per_k")
    return 8.5e-6


@formula(origin="default", when=stated("axial_force_n"))
def torque_nm() -> float:
    """Only an axial force is stated."""
    return 0.0


@formula(when=given("joining_method"))
def friction_case__stated(joining_method: Joining) -> Joining:
    """The joining method for which friction is read."""
    return joining_method


@formula()
def friction_case() -> Joining:
    """No joining method is stated, and pressing leaves the least friction."""
    return "press"


@formula(origin="default")
def lubrication(friction_case: Joining) -> Lubrication:
    """As is usual for the joining method."""
    return "dry" if friction_case == "shrink" else "oiled"


@formula(each=PARTS, when=given("each_material"))
def each_metal__named(each_family: str) -> str:
    """The family for which friction is read."""
    return each_family


@formula(when=lambda hub_brittle: hub_brittle)
def hub_metal__brittle() -> str:
    """A brittle hub is taken for grey iron."""
    return "grey_cast_iron"


@formula(each=PARTS)
def each_metal(each_elastic_modulus_mpa: float) -> str:
    """Told by the modulus, since no grade is named."""
    return "steel" if each_elastic_modulus_mpa >= STEEL_MODULUS_MPA else "unknown"


@formula(fields=(), origin="table", when=~stated("friction_slip"))
def friction_row(friction_case: Joining, hub_metal: str, shaft_metal: str, lubrication: Lubrication) -> Friction:
    row = interference_fits.friction(friction_case, None if hub_metal == "unknown" else hub_metal, lubrication)
    if row is None or not shaft_metal.endswith("steel"):
        pairing = f"{hub_metal} on {shaft_metal}, {friction_case}, {lubrication}".replace("_", " ")
        raise Missing(f"friction_slip (the table has none for {pairing})")
    return row


@formula("mu", origin="default")
def friction_slip(friction_row: Friction) -> Cited[float]:
    """The lowest that the table has for the method, the metals and the lubrication."""
    return Cited(friction_row.friction_slip_min or 0.0, friction_row.source, friction_row.evidence)


@formula("mu_p", origin="default", when=stated("friction_slip"))
def friction_press__as_slip(friction_slip: float) -> float:
    """The stated friction."""
    return friction_slip


@formula("mu_p", origin="default")
def friction_press(friction_row: Friction, friction_slip: float) -> Cited[float]:
    """From the same row; without one there, the friction against slip."""
    return Cited(friction_row.friction_press or friction_slip, friction_row.source, friction_row.evidence)


@formula(when=(given("hub_material"), lambda hub_family: hub_family.endswith("aluminium")))
def hub_heat_kind__light() -> str:
    """The standard has no joining temperature for light alloys."""
    return "aluminium"


@formula(when=(given("hub_material"), lambda hub_family: hub_family == "bearing_steel"))
def hub_heat_kind__hardened() -> str:
    """Bearing steel is always used hardened."""
    return "rolling_bearing"


@formula(when=(given("hub_material"), lambda hub_family: hub_family.endswith(("steel", "iron"))))
def hub_heat_kind__ferrous(hub_family: str, hub_condition: str) -> str:
    """The row of the joining temperatures that the hub belongs to."""
    return interference_fits.heat_kind(hub_family, hub_condition) or "unknown"


@formula()
def hub_heat_kind() -> str:
    """No row of the joining temperatures is known to fit."""
    return "unknown"


@formula(origin="default")
def hub_temperature_limit_c(hub_heat_kind: str) -> Cited[float]:
    """By the hub's material; without one, the highest for any steel."""
    if hub_heat_kind == "aluminium":
        return Cited(200.0, OWN_PRACTICE, "recalled")
    row = interference_fits.joining_temperature("cast_steel" if hub_heat_kind == "unknown" else hub_heat_kind)
    return Cited(row.temperature_c, row.source, row.evidence)


@formula(when=stated("hub_temperature_limit_c"))
def hub_temperature_caution_c__own(hub_temperature_limit_c: float) -> float:
    """A stated limit needs no margin."""
    return hub_temperature_limit_c


@formula()
def hub_temperature_caution_c(hub_heat_kind: str, hub_temperature_limit_c: float) -> float:
    """Above it the hub may soften: the lowest limit of any steel if the grade has none; ageing of a light alloy."""
    return min(
        hub_temperature_limit_c, {"unknown": 200.0, "aluminium": 120.0}.get(hub_heat_kind, hub_temperature_limit_c)
    )


@formula(origin="table", when=given("coolant"))
def coolant_temperature_c(coolant: Coolant) -> Cited[float]:
    """The lowest that the shaft can reach."""
    row = interference_fits.joining_temperature(coolant)
    return Cited(row.temperature_c, row.source, row.evidence)


def _is_cylinder(taper_ratio: float) -> bool:
    return not is_tapered(taper_ratio)


@formula(source="ISO 286-1", when=_is_cylinder)
def ranked_fits(joint_diameter_mm: float, window_min_um: float, window_max_um: float) -> list[str]:
    """The fits of H5 to H8 inside the window: the widest, and so cheapest, first."""
    return [fit.name for fit in interference_fits.press_fits(joint_diameter_mm, window_min_um, window_max_um)]


@formula(source="Ponetchi 2008, table 4.1", when=_is_cylinder)
def preferred_fits(joint_diameter_mm: float, window_min_um: float, window_max_um: float) -> list[str]:
    """Those of them that are usual."""
    fits = interference_fits.press_fits(joint_diameter_mm, window_min_um, window_max_um)
    return [fit.name for fit in fits if fit.tier == 0]


@formula()
def selected_fit(ranked_fits: list[str]) -> str:
    """The widest fit inside the window."""
    if not ranked_fits:
        raise Missing("a window of interference that holds a standard fit")
    return ranked_fits[0]


# A type that reuses the fit replaces these two where its own rules are the ones that a pass needs.
@formula(origin="default")
def slip_is_required() -> bool:
    return True


@formula(origin="default")
def strength_is_required() -> bool:
    return True
