"""The inputs of a cylindrical pair, and those that cannot be true together."""

from math import radians
from typing import Literal

from mechnorm.calc.formula import given, stated
from mechnorm.calc.gear import BOOK, Edition, Lubrication, Oil, is_external
from mechnorm.calc.gear.dynamics import STIFFNESS
from mechnorm.calc.gear.load_factors import Modification
from mechnorm.calc.gear.tooth_form import Tool
from mechnorm.rules.element import refuse
from mechnorm.rules.elements._gear_material import RATING_REFUSALS, FactorInputs, RatingInputs, factor
from mechnorm.rules.elements._gear_pair import for_each_gear, joined, refuse_each
from mechnorm.rules.inputs import Inputs, field


class Pair(Inputs):
    z1: int = field("Teeth of gear 1, the smaller one", ge=5, le=1000, example=23)
    z2: int = field("Teeth of gear 2; negative for an internal gear", ge=-5000, le=5000, example=82)
    module_mm: float = field("Normal module", gt=0, le=100, example=2.5, precise=True)
    face_width_mm: float = field("Width over which both gears mesh", gt=0, example=40)
    helix_angle_deg: float = field("Helix angle; 0 for spur gears", ge=0, le=45, default=0, example=15)
    pressure_angle_deg: float = field("Normal pressure angle", ge=10, le=35, default=20)
    x1: float = field("Profile shift of gear 1; a positive one thickens the tooth", ge=-1, le=2, default=0, example=0.2)
    x2: float = field("Profile shift of gear 2; else what the centre distance leaves", ge=-2, le=2, default=0)
    centre_distance_mm: float = field("Centre distance; else what the profile shifts give", gt=0, precise=True)
    tip_alteration: Literal["none", "keep_clearance"] = field(
        "Whether the tips of an external pair are shortened to keep the clearance", default="none"
    )
    wanted_ratio: float = field("The ratio asked for; with only the load, a pair is offered for it", ge=1, le=50)


class Rack(Inputs):
    addendum_coef: float = field("addendum of the basic rack, in modules", ge=0.4, le=1.6, default=1)
    dedendum_coef: float = field("dedendum of the basic rack, in modules", ge=0.5, le=2, default=1.25)
    root_radius_coef: float = field("root radius of the basic rack, in modules", ge=0, le=0.6, default=0.38)
    rim_thickness_mm: float = field("rim under the root; else what the bore leaves, or a solid gear", gt=0)


class Gear(Inputs):
    xe: float = field("generating shift, x + E_sn / (2 m tan α) with the thickness allowance E_sn", ge=-2.5, le=2)
    da_mm: float = field("tip diameter, if not the basic rack's", gt=0, precise=True)
    protuberance_mm: float = field("undercut that a protuberance tool leaves", ge=0, default=0)
    bore_mm: float = field("inner diameter of the rim of an external gear", ge=0, default=0)
    span_teeth: int = field("teeth under the span; else the best number", ge=1)
    ball_mm: float = field("diameter of the measuring balls", gt=0, precise=True)
    fpt_um: float = field("single pitch deviation, if not the grade's", ge=0)
    ffa_um: float = field("profile form deviation, if not the grade's", ge=0)
    fhb_um: float = field("helix slope deviation, if not the grade's", ge=0)
    cycles: float = field("load cycles, if not those of the life", ge=1)
    y_f: float = factor("form factor", 0.3, 6)
    y_s: float = factor("stress correction factor", 1, 6)
    y_b: float = factor("rim thickness factor", 1, 5)


class Service(Inputs):
    edition: Edition = field("Edition of ISO 6336; `din3990` is 2006 with the old helix factor", default="2019")
    s_hmin: float = field(
        "Least safety against pitting", ge=0.5, default=1.15, source=f"{BOOK}, table 16.45", evidence="one-source"
    )
    s_fmin: float = field(
        "Least safety against tooth breakage",
        ge=0.5,
        default=1.25,
        source=f"{BOOK}, table 16.45",
        evidence="one-source",
    )
    peak_torque_nm: float = field("A rare peak on gear 1, for the static check", gt=0)
    k_gamma: float = field("Mesh load factor, where several meshes share the torque", ge=1, le=3, default=1)
    tip_relief_um: float = field("Tip relief", ge=0, le=1000, default=0)
    long_profile_relief: bool = field("The relief is long; counts for deep teeth up to grade 4", default=False)
    f_zca: float = field(
        "Helical, 2019: 1 with relief from a 3-D load analysis, 1.07 from experience, 1.2 without",
        ge=1,
        le=1.2,
        default=1.2,
    )
    helix_modification: Modification = field("How the flank line is modified", default="none", example="crowning")
    pinion_offset_mm: float = field("Distance of the pinion from the middle between its bearings", ge=0, default=0)
    bearing_span_mm: float = field("Distance between the pinion's bearings; needed with an offset", gt=0)
    shaft_diameter_mm: float = field("Diameter of the pinion's shaft; needed with an offset", gt=0)
    k_prime: float = field(
        "K' of the layout: 0.8 with the torque entering at the nearer bearing, -0.8 at the farther, 1.33 overhung",
        ge=-1,
        le=1.33,
        default=0.8,
    )
    f_ma_um: float = field("Misalignment from manufacture, if not that of the tolerances", ge=0)
    web_width_mm: float = field("Web of gear 2, if it is not solid; needs its rim thickness or bore", gt=0)
    cutter_teeth: int = field("Teeth of the cutter that shapes an internal gear", ge=8, le=300, default=30)
    cutter_x: float = field("Profile shift of that cutter", ge=-0.5, le=1, default=0)
    oil_temperature_c: float = field("Oil temperature; asks for the scuffing check", ge=0, le=200)
    oil_viscosity_mpa_s: float = field("Dynamic viscosity at that temperature", gt=0)
    fzg_stage: float = field(
        "Failure load stage in FZG A/8.3/90: 12 for an EP gear oil, about 6 for a plain one",
        ge=1,
        le=14,
        default=12,
        warns=True,
    )
    oil: Oil = field("Kind of oil", default="mineral")
    lubrication: Lubrication = field("How the oil gets to the teeth", default="dip")
    ra_flank_um: float = field("Mean roughness Ra of both flanks", gt=0, le=20)


class Factors(Inputs):
    k_fbeta: float = factor("face load factor for the root", 1, 10)
    k_falpha: float = factor("transverse load factor for the root", 1, 10)
    c_r: float = factor("blank factor", 0.5, 1.1, default=1)
    c_prime: float = factor("stiffness of one pair of teeth", 1, 40, unit=STIFFNESS)
    z_h: float = factor("zone factor", 1, 5)
    z_eps: float = factor("contact ratio factor", 0.5, 1.2)
    z_beta: float = factor("helix angle factor for contact", 0.8, 1.3)
    z_b: float = factor("single pair contact factor of gear 1", 1)
    z_d: float = factor("single pair contact factor of gear 2", 1)
    f_eps: float = factor("load sharing factor of the root", 0.5, 1)
    y_beta: float = factor("helix angle factor for the root", 0.7, 1.6)
    y_dt: float = factor("deep tooth factor", 0.7, 1)
    friction: float = factor("coefficient of friction", 0.01, 0.3)


_EACH_RACK, RACK_FORMULAS = for_each_gear(Rack)
CylindricalInputs = joined(
    "CylindricalInputs",
    Pair,
    RatingInputs,
    Service,
    _EACH_RACK,
    for_each_gear(Gear, both=False)[0],
    FactorInputs,
    Factors,
)


def _radii_overlap(pressure_angle_deg: float, dedendum_coef_each: float, root_radius_coef_each: float) -> bool:
    """By more than the usual 0.38 does at 25°."""
    return Tool(radians(pressure_angle_deg), dedendum_coef_each, root_radius_coef_each).half_land < -0.05


REFUSALS = [
    *RATING_REFUSALS,
    refuse(
        "z2",
        lambda z1, z2: 0 <= z2 < z1,
        "gear 1 is the smaller one, but z1 is {z1} and z2 is {z2}. Swap them, and give the smaller gear's torque and speed.",
    ),
    refuse("z2", lambda z1, z2: -z1 <= z2 < 0, "an internal gear needs more teeth than the {z1} of its pinion."),
    refuse(
        "centre_distance_mm",
        (given("centre_distance_mm"), lambda x1, x2, z2: not (-1 <= x1 <= 2 and (-1 if z2 > 0 else -2) <= x2 <= 2)),
        "a centre distance of {centre_distance_mm} needs the profile shifts {x1} and {x2}, which no tooth can have. Without shifts it is {reference_distance_mm}.",
    ),
    refuse(
        "peak_torque_nm",
        lambda peak_torque_nm, torque_nm: peak_torque_nm < torque_nm,
        "the peak torque {peak_torque_nm} is below the nominal {torque_nm}. Raise it, or leave it out.",
    ),
    *refuse_each(
        "da_each_mm",
        (is_external, lambda da_each_mm, db_each_mm: da_each_mm <= db_each_mm),
        "the tip of gear #, {da_each_mm}, is inside its base circle, {db_each_mm}. Raise the tip diameter or the profile shift.",
    ),
    *refuse_each(
        "da_each_mm",
        lambda tooth_depth_each_mm: tooth_depth_each_mm <= 0,
        "gear # has no teeth between a tip of {da_each_mm} and a root of {df_each_mm}. Check the tip diameter.",
    ),
    *refuse_each(
        "bore_each_mm",
        (stated("bore_each_mm"), is_external, lambda bore_each_mm, df_each_mm: bore_each_mm >= df_each_mm),
        "the bore of gear #, {bore_each_mm}, cuts into its root circle, {df_each_mm}. Make it smaller.",
    ),
    *refuse_each(
        "rim_thickness_each_mm",
        (
            stated("bore_each_mm"),
            is_external,
            lambda bore_each_mm, df_each_mm, rim_thickness_each_mm: (
                rim_thickness_each_mm > (df_each_mm - bore_each_mm) / 2 + 0.5
            ),
        ),
        "a bore of {bore_each_mm} leaves gear # no rim of {rim_thickness_each_mm}. Correct one of them.",
    ),
    *refuse_each(
        "root_radius_coef_each",
        (given("root_radius_coef_each"), _radii_overlap),
        "a root radius of {root_radius_coef_each} modules does not fit between the teeth of gear #. Make it smaller.",
    ),
    refuse(
        "bore2_mm",
        (stated("bore2_mm"), lambda z2, bore2_mm: z2 < 0 < bore2_mm),
        "an internal gear has no bore. Give rim_thickness2_mm.",
    ),
    refuse(
        "span_teeth2",
        (stated("span_teeth2"), lambda z2: z2 < 0),
        "an internal gear is measured between balls. Leave span_teeth2 out.",
    ),
]
