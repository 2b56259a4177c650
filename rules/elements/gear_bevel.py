"""A pair of straight or spiral bevel gears without offset."""

from collections.abc import Iterator
from math import ceil, floor
from typing import Literal

from mechnorm.calc.formula import formula
from mechnorm.calc.gear import (
    GEARS,
    bending,
    bevel_geometry,
    bevel_rating,
    dynamics,
    forces,
    geometry,
    material,
    pitting,
)
from mechnorm.calc.gear.bevel_geometry import Flank
from mechnorm.calc.interpolation import held
from mechnorm.calc.wording import show
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._drive import DRIVE_FORMULAS
from mechnorm.rules.elements._gear_material import MATERIAL_FORMULAS, RATING_REFUSALS, FactorInputs, RatingInputs
from mechnorm.rules.elements._gear_pair import cleared, for_each_gear, joined, renamed
from mechnorm.rules.elements._gear_sizing import modules_from, overload, round_width, stronger_steels
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_STRENGTH = ("bevel.pitting", "bevel.root_bending")
_USUAL_TEETH = ((1, 24), (2, 19), (3, 16), (4, 14), (5, 12), (6, 10))  # of the pinion, by the ratio
_AS_CYLINDRICAL = renamed(
    [
        *(
            geometry.u,
            geometry.ratio_error_percent,
            geometry.alpha_t_deg,
            geometry.beta_b_deg,
            geometry.base_pitch_mm,
            geometry.eps_gamma,
        ),
        *(forces.force_t_n, forces.force_n_n, forces.velocity_m_s, forces.torque2_nm, forces.speed2_rpm),
        *(forces.cycles1, forces.cycles2, forces.cycles_each__endless, dynamics.resonance_ratio),
        *(pitting.sigma_hg_each_mpa, bending.q_s_each, bending.y_s_each, material),
    ],
    {"module_mm": "mean_normal_module_mm", "helix_angle_deg": "spiral_angle_deg", "d1_mm": "dm1_mm"}
    | {f"sigma_hg{gear}_mpa": f"virtual_sigma_hg{gear}_mpa" for gear in GEARS}
    | {f"h_fe{gear}_mm": f"h_fa{gear}_mm" for gear in GEARS}
    | {f"y_s{gear}": f"y_sa{gear}" for gear in GEARS},
)

_FLANK_SAFETY = renamed([pitting.s_h_each], {f"sigma_h{gear}_mpa": "sigma_h_mpa" for gear in GEARS})


class Pair(Inputs):
    z1: int = field("Teeth of the pinion", ge=5, le=1000, example=20)
    z2: int = field("Teeth of the wheel", ge=5, le=1000, example=41)
    module_mm: float = field("Outer transverse module", gt=0, le=100, example=4, precise=True)
    face_width_mm: float = field("Face width", gt=0, example=27)
    shaft_angle_deg: float = field("Angle between the shafts", ge=5, le=175, default=90)
    pressure_angle_deg: float = field("Normal pressure angle", ge=10, le=30, default=20)
    spiral_angle_deg: float = field("Mean spiral angle; 0 for straight teeth", ge=0, le=45, default=0, example=35)
    drive_flank: Flank = field("The loaded flank of a spiral pinion", default="concave")
    x1: float = field("Profile shift of the pinion; the wheel has the opposite", ge=-1, le=1, default=0, example=0.3)
    addendum_coef: float = field("Addendum in modules", ge=0.5, le=1.5, default=1)
    dedendum_coef: float = field("Dedendum in modules: 1.2 STAS, 1.25 ISO, 1.188 Gleason", ge=0.6, le=2, default=1.2)
    depth_basis: Literal["outer", "mean"] = field(
        "Whether the depths and the shift multiply the outer or the mean normal module", default="outer", example="mean"
    )
    tip_cone: Literal["constant_clearance", "apex"] = field(
        "Course of the tips, with outer depths", default="constant_clearance"
    )
    wanted_ratio: float = field("The ratio asked for; with only the load, a pair is offered for it", ge=1, le=10)


class Gear(Inputs):
    xs: float = field("thickness modification, backlash included", ge=-0.4, le=0.4, default=0)
    tool_radius_mm: float = field("edge radius of the cutter; else a quarter of the mean normal module", ge=0)


class Service(Inputs):
    mounting_factor: float = field(
        "K_Hβ-be, from 1 to 1.5, by how the contact pattern was checked",
        ge=1,
        le=2,
        default=1.32,
        source="ISO 10300-1",
        evidence="recalled",
    )
    effective_width_ratio: float = field(
        "Length of the contact pattern over the face width", ge=0.5, le=1, default=0.85
    )
    high_profile_crowning: bool = field("The profile is crowned more than for automotive gears", default=False)
    fpt_um: float = field("The larger single pitch tolerance; else that of the accuracy grade", ge=0)
    s_hmin: float = field("Least safety against pitting", ge=0.5, default=1, source="ISO 10300-1", evidence="recalled")
    s_fmin: float = field("Least safety against tooth breakage; else 1.3 for spiral and 1.5 for straight teeth", ge=0.5)


@formula()
def label(z1: int, z2: int, module_mm: float, spiral_angle_deg: float) -> str:
    return f"{'spiral' if spiral_angle_deg else 'straight'} bevel {z1}/{z2}, module {show(module_mm)} (ISO 10300)"


def _shifts(run: Run) -> list[float]:
    least = ceil(20 * (run.need("x1") + max(0, run.need("x_min1") - run.need("xh1")) * 0.85)) / 20
    return [round(least + 0.05 * step, 2) for step in range(6)] + [0.4, 0.3, 0.2, 0.1, 0.0]


def _sized(run: Run, change: Change, least_module_mm: float) -> Iterator[Change]:
    """Each standard module with the widest usual face."""
    for module in modules_from(max(1, least_module_mm), 14):
        sized = change | cleared("tool_radius_mm") | {"module_mm": module}
        widest_mm = run.changed(sized).need("max_face_width_mm")
        sized["face_width_mm"] = floor(widest_mm)
        trial = run.changed(sized)
        is_undercut = trial.need("xh1") < trial.need("x_min1")
        yield from (sized | {"x1": shift} for shift in _shifts(trial)[: 3 * is_undercut])
        yield sized


def _first_module(run: Run, z1: int, ratio: float) -> float:
    """From the contact stress of a pair at 90°, on the small side."""
    allowed_mpa = 1.2 * min(run.need(f"sigma_hlim{gear}_mpa") for gear in GEARS) / run.need("s_hmin")
    load_nmm = 2000 * run.need("torque_nm") * run.need("application_factor") * run.need("k_hbeta")
    return float((load_nmm * (2.5 * run.need("z_e") / allowed_mpa) ** 2 / (0.175 * ratio)) ** (1 / 3) / z1)


@alternatives(*_STRENGTH, "bevel.face_width")
def other_width(run: Run) -> Iterator[Change]:
    widest = floor(run.need("max_face_width_mm"))
    narrowest = round_width(run.stated.get("face_width_mm", widest / 2))
    yield from ({"face_width_mm": width} for width in [*range(narrowest, widest, max(1, widest // 12)), widest])


@alternatives(*_STRENGTH, "bevel.face_width")
def larger_module(run: Run) -> Iterator[Change]:
    if run.is_stated("module_mm"):
        share = overload(run) if run.is_stated("face_width_mm") else 1
        yield from _sized(run, {}, run.need("module_mm") * max(1.01, 0.8 * share ** (1 / 3)))
    elif run.is_stated("z1") or run.is_stated("z2"):
        yield from _sized(run, {}, _first_module(run, run.need("z1"), run.need("u")))
    else:
        ratio = run.need("wanted_ratio")
        z1 = round(held(ratio, _USUAL_TEETH))
        yield from _sized(run, {"z1": z1, "z2": round(ratio * z1)}, _first_module(run, z1, ratio))


@alternatives(*_STRENGTH)
def stronger_material(run: Run) -> Iterator[Change]:
    if run.maybe("force_t_n"):
        yield from stronger_steels(run)


@alternatives("bevel.undercut", "bevel.tip_thickness", "bevel.thrust_direction")
def other_teeth(run: Run) -> Iterator[Change]:
    yield {"drive_flank": "concave"} if run.is_stated("drive_flank") else {}
    yield from ({"x1": shift} for shift in _shifts(run))


ELEMENT = Element(
    type="gear_bevel",
    summary="A straight or spiral bevel pair: blank sizes, forces, pitting and root to ISO 10300",
    inputs=joined("BevelInputs", Pair, RatingInputs, Service, for_each_gear(Gear, both=False)[0], FactorInputs),
    formulas=[
        bevel_geometry,
        DRIVE_FORMULAS,
        *MATERIAL_FORMULAS,
        bevel_rating,
        _AS_CYLINDRICAL,
        _FLANK_SAFETY,
        this_module(),
    ],
    refusals=[
        *RATING_REFUSALS,
        refuse(
            "z2",
            lambda z1, z2: z2 < z1,
            "the pinion is the smaller gear, but z1 is {z1} and z2 is {z2}. Swap them, and give the smaller gear's torque and speed.",
        ),
        refuse(
            "shaft_angle_deg",
            lambda delta2_deg: delta2_deg > 90 - 1e-9,
            "the wheel's pitch angle is {delta2_deg}; crown and internal wheels are not covered. Lower the shaft angle or the ratio.",
        ),
        refuse(
            "face_width_mm",
            lambda face_width_mm, cone_distance_mm: face_width_mm >= cone_distance_mm,
            "a face of {face_width_mm} reaches past the apex, {cone_distance_mm} away. Keep it below {max_face_width_mm}.",
        ),
        refuse(
            "dedendum_coef",
            lambda addendum_coef, dedendum_coef: dedendum_coef <= addendum_coef,
            "a dedendum of {dedendum_coef} leaves no clearance for an addendum of {addendum_coef}. Raise it.",
        ),
        *(
            refuse(
                f"tool_radius{gear}_mm",
                guard,
                f"a cutter with an edge radius of {{tool_radius{gear}_mm}} does not fit between teeth of module {{mean_normal_module_mm}}. Make it smaller.",
            )
            for gear, guard in (
                ("1", lambda tool_radius1_mm, mean_normal_module_mm: tool_radius1_mm > 0.6 * mean_normal_module_mm),
                ("2", lambda tool_radius2_mm, mean_normal_module_mm: tool_radius2_mm > 0.6 * mean_normal_module_mm),
            )
        ),
    ],
    alternatives=[other_width, larger_module, stronger_material, other_teeth],
    method="""
The pair is rated as two virtual cylindrical gears at the middle of the face, by ISO 10300:2023, method B1. Materials, life and
film factors are those of a [cylindrical pair](gear_cylindrical.md). Hypoid offset and scuffing are not covered. With
`depth_basis: mean`, usual for spiral teeth, the blank depends on the cutting system and is not computed.

Forces act at `dm1_mm` and `dm2_mm`, and are nominal. An axial force is positive away from the apex, a radial one towards the
gear's own axis. The dynamic factor is computed up to 0.75 of the resonance speed; above it, state `k_v`.

| `mounting_factor`: the contact pattern was checked | No gear overhung | One | Both |
|---|---|---|---|
| for each set in its housing at full load | 1.00 | 1.00 | 1.00 |
| for each set at light load | 1.05 | 1.10 | 1.25 |
| for a sample set, and estimated for full load | 1.20 | 1.32 | 1.50 |

**Confirmed by** sample 1 of ISO/TR 10300-30, a spiral pair, and by a maker's example of straight blanks. The standard's text was
not read. The contact line for a face contact ratio below 1, and so the rating of straight teeth, is from memory and has no
published case; so are the least safeties and all mounting factors but 1.10. A pointed tooth fails, which is our own practice.
""",
)
