"""A cylindrical worm with its wheel, at a shaft angle of 90°."""

from math import atan, degrees
from typing import Literal

from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.gear import Lubrication, Oil, forces, geometry, worm_geometry, worm_losses, worm_rating
from mechnorm.calc.gear.worm_geometry import WormType
from mechnorm.calc.wording import show
from mechnorm.kb import gears
from mechnorm.kb.tables.gears import WormWheelMaterial
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements._gear_worm_sizing import FAMILIES
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field

_NAMED = given("wheel_material")


class WormInputs(Inputs):
    module_mm: float = field("Axial module", gt=0, le=100, example=4, precise=True)
    z1: int = field("Starts of the worm", ge=1, le=12, example=2)
    z2: int = field("Teeth of the wheel", ge=10, le=1000, example=40)
    q: float = field("Diameter factor of the worm; or give its diameter", ge=4, le=40, example=10)
    d1_mm: float = field("Reference diameter of the worm", gt=0, precise=True)
    x2: float = field("Profile shift of the wheel; or give the centre distance", ge=-3, le=3, default=0)
    centre_distance_mm: float = field("Centre distance", gt=0, precise=True)
    wanted_ratio: float = field("The ratio asked for; with only the load, a drive is offered for it", ge=5, le=120)
    worm_type: WormType = field(
        "Flank form; the pressure angle of ZA is axial, that of the others normal", default="ZN"
    )
    pressure_angle_deg: float = field("Pressure angle", ge=10, le=30, default=20)
    clearance_coef: float = field("Tip clearance in modules", gt=0, le=0.5, default=0.2)
    face_width_mm: float = field("Width of the wheel; else the usual one", gt=0)
    speed_rpm: float = field("Speed of the worm", gt=0, example=1450)
    torque2_nm: float = field("Nominal torque of the wheel", gt=0, example=280)
    peak_torque2_nm: float = field("Rare peak torque of the wheel; asks for the static check", gt=0)
    life_h: float = field("Hours under load", gt=0, default=25000)
    application_factor: float = field(
        "1 for smooth running, to 2.5 for heavy shock", ge=1, default=1, warns=True, example=1.25
    )
    wheel_material: str = field("See `mechnorm table worm_wheel_materials`", example="CuSn12Ni-GZ")
    worm_hardened: bool = field("The steel worm is case-hardened, to 45 HRC or more", default=True)
    yield_mpa: float = field("Proof stress Rp0.2 of the wheel, for the static check", ge=50, le=1000)
    sigma_hlim_mpa: float = field("Own pitting limit of the wheel", ge=50, le=1000)
    tau_flim_mpa: float = field("Own shear limit of the wheel's teeth", ge=10, le=300)
    oil: Oil = field("Kind of oil", default="mineral", example="polyglycol")
    lubrication: Lubrication = field("Whether the worm dips into the oil", default="dip")
    oil_viscosity_mm2_s: float = field("Viscosity at the working temperature, for scuffing", gt=0, default=50)
    ra_worm_um: float = field("Roughness Ra of the worm's flanks", ge=0.05, le=6.3, default=0.5)
    friction: float = field("Own coefficient of friction of the flanks", gt=0, le=0.5)
    friction_model: Literal["din3996", "table"] = field("Where the friction comes from otherwise", default="din3996")
    adjusted_bearings: bool = field(
        "The worm's bearings are set against each other, not one locating and one floating", default=True
    )
    bearing_span_mm: float = field("Distance between the worm's bearings; else 1.5 centre distances", gt=0)
    mesh_position_mm: float = field("Distance of the mesh from one of them; else half the span", gt=0)
    wear_allowance_mm: float = field("Thickness that the wheel's teeth may lose; else 0.3 normal modules", ge=0)
    rim_thickness_mm: float = field("Rim under the wheel's teeth; else at least two modules", gt=0)
    housing_area_m2: float = field("Cooling area, with half that of the fins; else estimated", gt=0, example=0.35)
    heat_transfer_w_m2k: float = field(
        "12 in still air, 27 at 5 m/s, 42 at 10 m/s; twice that with a fan, 0.8 of it with the worm on top",
        ge=1,
        le=500,
        default=12,
        example=24,
    )
    ambient_temperature_c: float = field("Temperature of the air", ge=-60, le=150, default=20)
    self_locking_required: bool = field("The wheel must not drive the worm", default=False)
    wrap_half_angle_deg: float = field("For the Hertz stress; else from the wheel's width", ge=10, le=75)
    book_load_factor: float = field("For the Hertz stress: K_A K_v K_T K_Hβ; else the application factor", ge=1)


@formula(
    origin="table",
    when=_NAMED,
    fields=("wheel_class", "elastic_modulus_mpa", "poisson", "sigma_hlim_mpa", "tau_flim_mpa", "max_sliding_m_s"),
)
def wheel(wheel_material: str) -> WormWheelMaterial:
    """Of the wheel's material."""
    return gears.wheel_material(wheel_material)


@formula("Y_W", origin="table", when=_NAMED, unit="")
def y_w(wheel: WormWheelMaterial) -> Cited[float]:
    """Material factor of the friction."""
    return Cited(wheel.y_w, wheel.source, wheel.evidence)


@formula("μ'", when=lambda friction_model, worm_hardened: friction_model == "table" or not worm_hardened)
def friction_effective__table(wheel_class: str, sliding_velocity_m_s: float, worm_hardened: bool) -> Cited[float]:
    """By material and sliding speed."""
    return gears.worm_friction(wheel_class, sliding_velocity_m_s, worm_hardened)


@formula("ρ'_0")
def static_friction_angle_deg(wheel_class: str, worm_hardened: bool) -> Cited[float]:
    """At rest. A worm with a smaller lead angle holds its load, unless it is shaken."""
    at_rest = gears.worm_friction(wheel_class, 0, worm_hardened)
    return Cited(degrees(atan(at_rest.value)), at_rest.source, at_rest.evidence)


@formula(source="STAS 6845-82")
def is_standard_size(module_mm: float, q: float) -> bool:
    """Whether a standard hob cuts the wheel."""
    return (round(module_mm, 4), round(q, 3)) in gears.worm_sizes()


@formula()
def label(worm_type: WormType, z1: int, z2: int, module_mm: float, q: float) -> str:
    return f"{worm_type} worm {z1}/{z2}, module {show(module_mm)}, q {show(q)}"


@formula(when=given("torque2_nm"))
def rating_note() -> str:
    return (
        "Pitting, root and deflection follow DIN 3996 from memory, and are not validated against the standard's text. "
        "Wear, which often limits a slow drive, is not checked."
    )


@formula(when=(given("self_locking_required"), lambda self_locking_required: self_locking_required))
def locking_note() -> str:
    return "Vibration can undo self-locking. It is no substitute for a brake."


ELEMENT = Element(
    type="gear_worm",
    summary="A cylindrical worm drive: sizes, efficiency, forces, heating, self-locking, and a rating after DIN 3996",
    inputs=WormInputs,
    formulas=[
        geometry.u,
        geometry.ratio_error_percent,
        worm_geometry,
        forces.speed2_rpm,
        worm_losses,
        worm_rating,
        this_module(),
    ],
    exclusive=[["friction", "friction_model"]],
    refusals=[
        refuse(
            "d1_mm",
            (stated("d1_mm"), stated("q"), lambda d1_mm, q, module_mm: abs(d1_mm - q * module_mm) > 0.01),
            "a worm of module {module_mm} with q {q} has no diameter of {d1_mm}. Give one of q and d1_mm.",
        ),
        refuse(
            "centre_distance_mm",
            (
                stated("centre_distance_mm"),
                stated("x2"),
                lambda centre_distance_mm, d1_mm, d2_mm, x2, module_mm: (
                    abs(centre_distance_mm - (d1_mm + d2_mm) / 2 - x2 * module_mm) > 0.005 * module_mm
                ),
            ),
            "a shift of {x2} does not give a centre distance of {centre_distance_mm}. Give one of them.",
        ),
        refuse(
            "centre_distance_mm",
            lambda x2: abs(x2) > 3,
            "a centre distance of {centre_distance_mm} needs a shift of {x2}, which no tooth can have. Check the sizes.",
        ),
        refuse(
            "d1_mm",
            (stated("d1_mm"), lambda q: not 4 <= q <= 40),
            "the worm's diameter is {q} modules; it must be 4 to 40. Check d1_mm.",
        ),
        refuse(
            "face_width_mm",
            lambda face_width_mm, da1_mm: face_width_mm > da1_mm,
            "a wheel of {face_width_mm} is wider than the worm, {da1_mm}, can reach. Give the width that is in mesh.",
        ),
        refuse(
            "wear_allowance_mm",
            lambda wear_allowance_mm, module_mm: wear_allowance_mm > 1.5 * module_mm,
            "a loss of {wear_allowance_mm} leaves no tooth of module {module_mm}. Lower it.",
        ),
        refuse(
            "mesh_position_mm",
            lambda mesh_position_mm, bearing_span_mm: mesh_position_mm >= bearing_span_mm,
            "the mesh at {mesh_position_mm} is not between bearings {bearing_span_mm} apart. Correct one of them.",
        ),
        refuse(
            "bearing_span_mm",
            (
                stated("bearing_span_mm"),
                lambda bearing_span_mm, thread_length_min_mm: bearing_span_mm < thread_length_min_mm,
            ),
            "bearings {bearing_span_mm} apart leave no room for a thread of {thread_length_min_mm}. Move them apart.",
        ),
        refuse(
            "peak_torque2_nm",
            lambda peak_torque2_nm, torque2_nm: peak_torque2_nm < torque2_nm,
            "the peak torque {peak_torque2_nm} is below the nominal {torque2_nm}. Raise it, or leave it out.",
        ),
        refuse(
            "book_load_factor",
            lambda book_load_factor, application_factor: book_load_factor < application_factor,
            "book_load_factor includes the application factor, {application_factor}, and cannot be below it.",
        ),
    ],
    alternatives=FAMILIES,
    method="""
**The rating of pitting, root and deflection is DIN 3996 (ISO/TS 14521) method C from memory. It is not validated against the
standard's text and has no published case.** Its contact stress lies 10 % below a plain Hertz stress for one drive, and the
deflection is beam theory. It holds for a case-hardened worm, from a centre distance of 50 mm, up to 25 m/s, and for a shift of
-0.5 to 1; outside, it can fail but not pass. Wear, often the limit of a slow drive, is not covered.

Geometry and forces are confirmed by published examples. Friction and losses follow one public implementation of DIN 3996;
`friction_model: table` takes the friction of Gafitanu 2002, table 16.61 instead. Forces are nominal and act at `d1_mm` and
`dm2_mm`. With only the load, a wheel material and `wanted_ratio`, the smallest standard drive is offered.

**Scuffing** limits wheels of aluminium bronze and cast iron, whose pitting limits hold only below 0.5 m/s. It compares the
Hertz stress of STAS 13024 (`book_sigma_h_mpa`) with limits by sliding speed. That method's own fatigue limits are not used.

**A peak torque** is checked with the stresses of STAS 13024 against the wheel's `yield_mpa`: contact up to 4 times it for tin
bronze and 2 times for aluminium bronze, bending up to 0.8 times. There is no such limit for cast iron, and no published case.

**An unhardened worm** takes its friction from table 16.61 and lowers the scuffing limit of bronze to 0.8. Pitting can then fail
but not pass.

**Width.** The contact stress of DIN 3996 does not depend on the wheel's width: it assumes the usual one. A wheel narrower than
half the worm's tip diameter warns, which is our own practice.

**Heating** is a steady balance of the losses against the housing. With an estimated housing, too hot an oil only warns.

**Self-locking** fails if the lead angle exceeds the friction angle at rest, and warns if it exceeds that in motion.

**Errata of Gafitanu 2002.** The factor Z_C of equation 16.73 turns negative from about 48 teeth; it is 1 here, which is the
plain line contact. Equation 16.19 needs tan γ_w = m z1 / d_w1. Equation 16.158 gives a plausible housing only as
11.5 a^1.7 in m², with a in m. Table 16.14 needs 11 + 0.06 z2 for the length of an unshifted worm.
""",
)
