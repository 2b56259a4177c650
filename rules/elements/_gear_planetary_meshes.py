"""The two meshes of a planetary stage as cylindrical pairs. Gear 1 of the sun's mesh is the smaller of sun and planet."""

from dataclasses import dataclass, replace
from typing import Any

from pydantic import create_model

from mechnorm.calc.formula import Way, formula, given, guards
from mechnorm.calc.gear import geometry
from mechnorm.calc.units import split_unit
from mechnorm.rules.element import Part
from mechnorm.rules.elements import gear_cylindrical
from mechnorm.rules.elements._gear_pair import Stamped, like, numbered, passed_on
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, Slot, slots_of

MEMBERS, MESHES = ("sun", "planet", "ring"), ("sun_mesh", "ring_mesh")
_PAIR = gear_cylindrical.ELEMENT
_OF_THE_STAGE = (
    *("module_mm", "face_width_mm", "helix_angle_deg", "pressure_angle_deg", "tip_alteration", "application_factor"),
    *("material", "quality", "hardness", "sigma_hlim_mpa", "sigma_flim_mpa", "rz_flank_um", "rz_root_um"),
    *(
        "accuracy_grade",
        "accuracy_edition",
        "helix_modification",
        "tip_relief_um",
        "f_zca",
        "edition",
        "s_hmin",
        "s_fmin",
    ),
    *("limited_pitting", "life_factor_end", "viscosity_40_mm2_s"),
    *("oil_temperature_c", "oil_viscosity_mpa_s", "fzg_stage", "oil", "lubrication"),
)
OF_A_MEMBER = ("material", "quality", "hardness", "hardness_hb", "sigma_hlim_mpa", "sigma_flim_mpa")
_SHAPE_OF_A_MEMBER = ("rim_thickness_mm", "addendum_coef", "root_radius_coef")
_OF_A_MESH = ("k_v", "k_hbeta", "k_halpha")
_DISTANCE = given("centre_distance_mm")
_PLANET_REVERSAL = 0.7


def _fields() -> dict[str, Any]:
    slots = _PAIR.slots
    fields = {name: like(slots[name], slots[name].help.replace("Both gears", "All gears")) for name in _OF_THE_STAGE}
    fields["helix_angle_deg"] = like(slots["helix_angle_deg"], slots["helix_angle_deg"].help, example=None)
    for member in MEMBERS:
        for name in (*OF_A_MEMBER, *_SHAPE_OF_A_MEMBER):
            help = slots[name].help.replace("Both gears", f"The {member}")
            fields[f"{member}_{name}"] = like(slots[name], help, example=_EXAMPLES.get(f"{member}_{name}"))
    return fields | {f"{mesh}_{name}": like(slots[name], slots[name].help) for mesh in MESHES for name in _OF_A_MESH}


_EXAMPLES = {"ring_rim_thickness_mm": 12, "ring_addendum_coef": 0.9}
MeshInputs = create_model("MeshInputs", __base__=Inputs, **_fields())


def _sun_is_pinion(z_sun: int, z_planet: int) -> bool:
    return z_sun <= z_planet


def _planet_is_pinion(z_sun: int, z_planet: int) -> bool:
    return z_sun > z_planet


_PLACES = (
    ("sun", "sun_mesh", "1", (_sun_is_pinion,)),
    ("sun", "sun_mesh", "2", (_planet_is_pinion,)),
    ("planet", "sun_mesh", "1", (_planet_is_pinion,)),
    ("planet", "sun_mesh", "2", (_sun_is_pinion,)),
    ("planet", "ring_mesh", "1", ()),
    ("ring", "ring_mesh", "2", ()),
)
_HANDED_ON = Stamped(
    [
        passed_on(slots_of(MeshInputs)[f"{member}_{name}"], f"{mesh}_{numbered(name, gear)}", *when)
        for member, mesh, gear, when in _PLACES
        for name in (*OF_A_MEMBER, *_SHAPE_OF_A_MEMBER)
    ]
)


def _shift_sum(z1: int, z2: int, module_mm: float, helix_deg: float, pressure_deg: float, distance_mm: float) -> float:
    transverse = geometry.alpha_t_deg(pressure_deg, helix_deg)
    working = geometry.alpha_wt_deg__at_distance(
        geometry.d_each_mm(module_mm, z1 + z2, helix_deg) / 2, transverse, distance_mm
    )
    return geometry.x_sum__at_distance(z1, z2, working, transverse, pressure_deg)


@formula("x_p", source=geometry.ISO, when=_DISTANCE)
def x_planet(
    z_sun: int,
    z_planet: int,
    module_mm: float,
    helix_angle_deg: float,
    pressure_angle_deg: float,
    centre_distance_mm: float,
    x_sun: float,
) -> float:
    """What the centre distance leaves for the planet."""
    return _shift_sum(z_sun, z_planet, module_mm, helix_angle_deg, pressure_angle_deg, centre_distance_mm) - x_sun


@formula("x_r", source=geometry.ISO, when=_DISTANCE)
def x_ring(
    z_planet: int,
    z_ring: int,
    module_mm: float,
    helix_angle_deg: float,
    pressure_angle_deg: float,
    centre_distance_mm: float,
    x_planet: float,
) -> float:
    """What the centre distance leaves for the ring."""
    return _shift_sum(z_planet, -z_ring, module_mm, helix_angle_deg, pressure_angle_deg, centre_distance_mm) - x_planet


@formula("a")
def centre_distance_mm(sun_mesh_centre_distance_mm: float) -> float:
    """That of the sun's mesh."""
    return sun_mesh_centre_distance_mm


@formula("Δa")
def distance_mismatch_mm(
    centre_distance_mm: float, sun_mesh_centre_distance_mm: float, ring_mesh_centre_distance_mm: float
) -> float:
    """Between the centre distances that the teeth and shifts of both meshes give, and the stage's."""
    return round(
        max(centre_distance_mm, sun_mesh_centre_distance_mm, ring_mesh_centre_distance_mm)
        - min(centre_distance_mm, sun_mesh_centre_distance_mm, ring_mesh_centre_distance_mm),
        9,
    )


@dataclass(frozen=True)
class Teeth:
    sun_mesh_z1: int
    sun_mesh_z2: int
    sun_mesh_y_m1: float
    sun_mesh_y_m2: float


@formula(unit="")
def sun_mesh_teeth(z_sun: int, z_planet: int) -> Teeth:
    """Gear 1 is the smaller of sun and planet. A planet's teeth are bent both ways."""
    if z_sun <= z_planet:
        return Teeth(z_sun, z_planet, 1.0, _PLANET_REVERSAL)
    return Teeth(z_planet, z_sun, _PLANET_REVERSAL, 1.0)


@formula()
def sun_mesh_torque_nm(sun_torque_nm: float, planets: int, sun_mesh_z1: int, z_sun: int) -> float:
    """Of gear 1, in one mesh."""
    return sun_torque_nm / planets * sun_mesh_z1 / z_sun


@formula()
def sun_mesh_speed_rpm(sun_relative_speed_rpm: float, sun_mesh_z1: int, z_sun: int) -> float:
    """Of gear 1, as seen from the carrier."""
    return sun_relative_speed_rpm * z_sun / sun_mesh_z1


@formula("m_red", source="ISO 6336-1")
def sun_mesh_reduced_mass_kg_mm(
    sun_mesh_mass1_kg_mm: float, sun_mesh_mass2_kg_mm: float, planets: int, z_sun: int, z_planet: int
) -> float:
    """The sun's mass is shared among the planets."""
    sun, planet = (sun_mesh_mass1_kg_mm, sun_mesh_mass2_kg_mm)[:: 1 if z_sun <= z_planet else -1]
    return planet * sun / (planets * planet + sun)


@formula("d_a,p")
def da_planet_mm(sun_mesh_da1_mm: float, sun_mesh_da2_mm: float, z_sun: int, z_planet: int) -> float:
    """Tip diameter of a planet."""
    return sun_mesh_da2_mm if z_sun <= z_planet else sun_mesh_da1_mm


@formula()
def ring_mesh_z2(z_ring: int) -> int:
    """The ring is an internal gear."""
    return -z_ring


@formula()
def ring_mesh_y_m1() -> float:
    """A planet's teeth are bent both ways."""
    return _PLANET_REVERSAL


@formula()
def ring_mesh_torque_nm(sun_torque_nm: float, planets: int, z_planet: int, z_sun: int) -> float:
    """Of a planet's teeth about its pin."""
    return sun_torque_nm / planets * z_planet / z_sun


def _taken(name: str, source: str, kind: type, *when: Any) -> Way:
    """A result of the stage as an input of a mesh."""
    return replace(passed_on(Slot(source, kind, split_unit(source)[1]), name), guards=guards(when), origin="derived")


_TAKEN = Stamped(
    [
        *(_taken(f"{mesh}_x{gear}", f"x_{member}", float, *when) for member, mesh, gear, when in _PLACES),
        *(
            _taken(f"{mesh}_cycles{gear}", f"cycles_{member}", float, given("life_h"), *when)
            for member, mesh, gear, when in _PLACES
        ),
        _taken("ring_mesh_z1", "z_planet", int),
        _taken("ring_mesh_da1_mm", "da_planet_mm", float),
        _taken("ring_mesh_speed_rpm", "planet_relative_speed_rpm", float),
    ]
)
MESH_FORMULAS = (_HANDED_ON, _TAKEN, this_module())
_SHOWN = ("s_h1", "s_h2", "s_f1", "s_f2", "eps_alpha", "da1_mm", "da2_mm", "df1_mm", "df2_mm")
PARTS = [
    Part(_PAIR, mesh, (*_OF_THE_STAGE, "k_gamma"), skip=skip, quiet=True, wanted=_SHOWN)
    for mesh, skip in zip(MESHES, ((), ("gear.standard_module", "gear.overlap_ratio")), strict=True)
]
