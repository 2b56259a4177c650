"""A pair of spur or helical gears, external or internal."""

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import (
    Edition,
    accuracy,
    bending,
    dynamics,
    forces,
    geometry,
    inspection,
    load_factors,
    material,
    pitting,
    scuffing,
)
from mechnorm.calc.wording import listed, show
from mechnorm.kb import gears
from mechnorm.rules.element import Element
from mechnorm.rules.elements._drive import DRIVE_FORMULAS
from mechnorm.rules.elements._gear_cylindrical_inputs import RACK_FORMULAS, REFUSALS, CylindricalInputs
from mechnorm.rules.elements._gear_cylindrical_sizing import FAMILIES
from mechnorm.rules.elements._gear_material import MATERIAL_FORMULAS
from mechnorm.rules.graph import this_module

_EDITIONS = {"2019": "ISO 6336:2019", "2006": "ISO 6336:2006", "din3990": "ISO 6336:2006 with Z_β of DIN 3990"}


@formula()
def label(z1: int, z2: int, module_mm: float, helix_angle_deg: float, edition: Edition) -> str:
    kind = ("internal " if z2 < 0 else "") + ("helical" if helix_angle_deg else "spur")
    return f"{kind} {z1}/{abs(z2)}, module {show(module_mm)} ({_EDITIONS[edition]})"


@formula(source="ISO 54")
def is_standard_module(module_mm: float) -> bool:
    """Whether ISO 54 or STAS 822 has it."""
    return round(module_mm, 6) in gears.modules()


def _require_contact_in_range(eps_alpha: float) -> None:
    if not 1 <= eps_alpha <= 2.5:
        raise OutOfRange(f"ISO 6336 holds for a transverse contact ratio of 1 to 2.5, not {show(eps_alpha)}")


@formula()
def flank_is_rated(eps_alpha: float) -> bool:
    """Outside the method's range a rating may fail, but not pass."""
    _require_contact_in_range(eps_alpha)
    return True


@formula()
def root_is_rated(eps_alpha: float, q_s1: float, q_s2: float) -> bool:
    """Outside the method's range a rating may fail, but not pass."""
    _require_contact_in_range(eps_alpha)
    if min(q_s1, q_s2) < 1 or max(q_s1, q_s2) >= 8:
        raise OutOfRange(f"ISO 6336-3 holds for a notch parameter of 1 to 8, not {show(q_s1)} and {show(q_s2)}")
    return True


@formula()
def outside_method(
    eps_alpha: float,
    q_s1: float,
    q_s2: float,
    pressure_angle_deg: float,
    helix_angle_deg: float,
    x1: float,
    x2: float,
    z2: int,
    hardness_in_table1: bool,
    hardness_in_table2: bool,
) -> str:
    """What lies outside the range in which the formulas are confirmed."""
    ranges = {
        "a transverse contact ratio of 1 to 2": 1 <= eps_alpha <= 2,
        "a notch parameter of 1 to 8": min(q_s1, q_s2) >= 1 and max(q_s1, q_s2) < 8,
        "a pressure angle of 15° to 25°": 15 <= pressure_angle_deg <= 25,
        "a helix angle up to 30°": helix_angle_deg <= 30,
        "a hardness within the table of limits": hardness_in_table1 and hardness_in_table2,
        "x1 ≥ x2 and a sum of -0.5 to 2 (mesh stiffness)": (z2 < 0 or x1 >= x2 - 1e-3) and -0.5 <= x1 + x2 <= 2,
    }
    broken = [text for text, holds in ranges.items() if not holds]
    return listed(broken, "and") if broken else "nothing"


@formula(when=(given("torque_nm", "power_kw"), ~given("k_hbeta")))
def face_load_note(pinion_offset_mm: float) -> str:
    place = "" if pinion_offset_mm else " and takes the pinion midway between its bearings"
    return f"The face load factor leaves out the deflection of bearings and housing{place}."


@formula(when=(given("torque_nm", "power_kw"), lambda z2: z2 < 0))
def internal_note() -> str:
    return "The internal gear's root follows ISO 6336-3:2006 in every edition. Scuffing of an internal pair is not evaluated."


ELEMENT = Element(
    type="gear_cylindrical",
    summary="A spur or helical pair, external or internal: geometry, inspection sizes, pitting, root and scuffing to ISO 6336",
    inputs=CylindricalInputs,
    formulas=[
        *(RACK_FORMULAS, geometry, inspection, accuracy, DRIVE_FORMULAS, forces, *MATERIAL_FORMULAS),
        *(dynamics, load_factors, pitting, bending, material, scuffing, this_module()),
    ],
    exclusive=[["c_r", "web_width_mm"]],
    refusals=REFUSALS,
    alternatives=FAMILIES,
    method="""
Geometry and inspection sizes follow ISO 21771, tolerances ISO 1328-1, and the rating ISO 6336: method B for stiffness,
dynamics, transverse load, contact and root, method C for the face load. A pair needs its teeth, module, width, load, speed
and a material. Every factor is shown, and the user's own value replaces it. With only the load, a material and
`wanted_ratio`, pairs at standard centre distances are offered. Double helical gears, racks, plastics, load spectra,
micropitting and flank fracture are not covered.

**Names and signs.** Gear 1 has the fewer teeth. An input such as `material` holds for both gears, `material2` for one. An
internal gear has a negative `z2`; its lengths are magnitudes, and a positive shift thickens its tooth as ISO has it (some
books count the other way). For shafts and bearings take `force_tw_n`, `force_rw_n` and `force_a_n` at `dw1_mm` and `dw2_mm`,
with `torque2_nm` and `speed2_rpm`. They are nominal: the application factor is not in them.

**Materials.** A grade stands for a code of ISO 6336-5 by our own mapping: case-hardening steel is `Eh`; quenched and tempered
steel `V_carbon` or `V_alloy`, and so is nitriding steel; normalised and structural steel `St`. Induction hardening and
nitriding count only when their code (`IF`, `NT`, `NV_nitr`) is given. The limits are those of the lowest hardness unless
`hardness` is stated. A grade that is usually softer than the table's range has no limits. Without a material the stresses
are those of case-hardened steel, and no strength is assumed. Without a life the gears are rated at 10¹⁰ cycles.

| `edition` | Z_β | Z_B, Z_D of helical teeth | Root |
|---|---|---|---|
| `2019` | 1/√cos β | √`f_zca` | with f_ε and 1/cos³ β |
| `2006` (with Cor. 1:2008), nearest to IACS UR M56 | 1/√cos β | 1 | without |
| `din3990` | √cos β | 1 | without |

**Range.** With a transverse contact ratio outside 1 to 2.5, or a notch parameter outside 1 to 8, a rating can fail but not
pass. The root of an internal gear follows the edition of 2006, with the magnitude of z_n in the fillet radius.

**Scuffing** is checked by the integral temperature, for external steel pairs with gear 1 driving, once oil data are given.
Above 20 m/s it is required, which is our own limit.

**Confirmed by** example 1 of ISO/TR 6336-30 in both printings, with its intermediate factors, by reports of commercial software on
a wind turbine gearbox, and by makers' tables. The standards' texts were not read. The factors for soft and nitrided
materials, for resonance and for an offset pinion follow public implementations, without a published case. The scuffing limit,
f_ε for an overlap below 1, the total tolerances of 2013 and the layouts of `k_prime` are from memory.

**Errata of Gafitanu 2002**, which supplies the guide values. Equation 16.127 has u² where the pinion's torque calls for u,
and so gives too small a centre distance. In table 16.4 the span needs z inv α, not z sin α, and the tip interference 4a², not 4a.
""",
)
