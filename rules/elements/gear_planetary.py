"""A simple planetary stage: a sun, planets on a carrier, and a fixed ring."""

from collections.abc import Iterator

from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import planetary
from mechnorm.calc.wording import show
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._gear_pair import joined
from mechnorm.rules.elements._gear_planetary_meshes import (
    MEMBERS,
    MESH_FORMULAS,
    MESHES,
    OF_A_MEMBER,
    PARTS,
    MeshInputs,
)
from mechnorm.rules.elements._gear_sizing import modules_from, overload, round_width, stronger_steels
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

_STRENGTH = ("gear.pitting", "gear.root_bending")
_UNSHIFTED: Change = dict.fromkeys(("centre_distance_mm", "x_sun", "x_planet", "x_ring"))


class Stage(Inputs):
    z_sun: int = field("Teeth of the sun", ge=5, le=1000, example=27)
    z_planet: int = field("Teeth of a planet", ge=5, le=1000, example=36)
    z_ring: int = field("Teeth of the ring, as a positive number", ge=15, le=5000, example=99)
    planets: int = field("Number of planets, equally spaced", ge=1, le=12, example=3)
    centre_distance_mm: float = field(
        "From the sun's axis to a planet's; the shifts of planet and ring follow from it", gt=0, precise=True
    )
    x_sun: float = field("Profile shift of the sun", ge=-1, le=2, default=0)
    x_planet: float = field("Profile shift of a planet", ge=-1, le=2, default=0)
    x_ring: float = field("Profile shift of the ring; a positive one thickens the tooth", ge=-2, le=2, default=0)
    carrier_speed_rpm: float = field("Speed of the carrier; or give the sun's", gt=0, example=200)
    sun_speed_rpm: float = field("Speed of the sun", gt=0)
    power_kw: float = field("Nominal power; or give a torque", gt=0, example=40)
    sun_torque_nm: float = field("Nominal torque of the sun", gt=0)
    carrier_torque_nm: float = field("Nominal torque of the carrier", gt=0)
    life_h: float = field("Hours under load; without it the gears are rated for 10¹⁰ cycles", gt=0, example=20000)
    k_gamma: float = field("Mesh load factor; else 1 up to three planets, and 1.2 to 1.4 for more", ge=1, le=3)


@formula()
def label(z_sun: int, z_planet: int, z_ring: int, planets: int, module_mm: float) -> str:
    return f"planetary {z_sun}/{z_planet}/{z_ring}, {planets} planets, module {show(module_mm)}"


@formula(when=given("face_width_mm"))
def mesh_note(z_sun: int, z_planet: int) -> str:
    order = "sun, gear 2 the planet" if z_sun <= z_planet else "planet, gear 2 the sun"
    return (
        f"In sun_mesh gear 1 is the {order}; in ring_mesh gear 1 is the planet, gear 2 the ring. "
        "The face load factors leave out the twist of the carrier and the bending of its pins."
    )


def _with_ring_tips(run: Run, change: Change) -> Iterator[Change]:
    """A ring with full addendum often reaches below the planet's involute."""
    yield change
    if not run.is_stated("ring_addendum_coef"):
        yield from (change | {"ring_addendum_coef": addendum} for addendum in (0.9, 0.8))


def _overload(run: Run) -> float:
    return max(overload(run, f"{mesh}_") for mesh in MESHES)


@alternatives(*_STRENGTH)
def wider_face(run: Run) -> Iterator[Change]:
    pinion_mm = run.need("sun_mesh_d1_mm")
    width_mm = run.stated.get("face_width_mm") or round_width(0.2 * pinion_mm)
    while width_mm <= run.need("sun_mesh_max_width_ratio") * pinion_mm:
        if (share := _overload(run.changed({"face_width_mm": width_mm}))) <= 1:
            yield from _with_ring_tips(run, {"face_width_mm": width_mm})
            return
        width_mm = round_width(width_mm * max(share, 1.01))


@alternatives(*_STRENGTH)
def larger_module(run: Run) -> Iterator[Change]:
    """The same teeth and shifts, and rims that grow with the module."""
    same: Change = {}
    if run.is_stated("centre_distance_mm"):
        same = _UNSHIFTED | {f"x_{member}": round(run.need(f"x_{member}"), 5) for member in MEMBERS}
    is_sized = run.is_stated("module_mm") and run.is_stated("face_width_mm")
    now_mm = run.stated.get("module_mm", 1.0)
    for module in modules_from(now_mm * max(1, _overload(run)) ** 0.3 if is_sized else now_mm, 8 if is_sized else 30):
        rims = [name for member in MEMBERS if run.is_stated(name := f"{member}_rim_thickness_mm")]
        change = same | {"module_mm": module} | {rim: round_width(run.need(rim) * module / now_mm) for rim in rims}
        if not run.is_stated("face_width_mm"):
            change["face_width_mm"] = round_width(0.6 * module * run.need("sun_mesh_z1"))
        if _overload(run.changed(change)) <= 1:
            yield from _with_ring_tips(run, change)


@alternatives(*_STRENGTH)
def stronger_material(run: Run) -> Iterator[Change]:
    if run.is_stated("face_width_mm"):
        yield from stronger_steels(run, {f"{member}_{name}": None for member in MEMBERS for name in OF_A_MEMBER})


@alternatives(
    "planetary.assembly", "planetary.coaxial", "planetary.neighbour", "gear.root_interference", "gear.internal_tip"
)
def other_teeth(run: Run) -> Iterator[Change]:
    """The same teeth with shorter ring tips; then unshifted stages that assemble, the nearest ratio first; then fewer planets."""
    yield from _with_ring_tips(run, {})
    sun, planet, planets = run.need("z_sun"), run.need("z_planet"), run.need("planets")
    near = [
        (s, p)
        for s in range(max(17, sun - 2), max(17, sun) + 4)
        for p in range(max(17, planet - 3), max(17, planet) + 4)
    ]
    fitting = [(s, p) for s, p in near if 2 * (s + p) % planets == 0]
    for s, p in sorted(fitting, key=lambda z: abs(2 + 2 * z[1] / z[0] - run.need("ratio")))[:5]:
        yield from _with_ring_tips(run, _UNSHIFTED | {"z_sun": s, "z_planet": p, "z_ring": s + 2 * p})
    for fewer in range(planets - 1, 2, -1):
        yield from _with_ring_tips(run, {"planets": fewer})


ELEMENT = Element(
    type="gear_planetary",
    summary="A simple planetary stage with a fixed ring: speeds, torques, assembly, and both meshes to ISO 6336",
    inputs=joined("PlanetaryInputs", Stage, MeshInputs),
    formulas=[planetary, *MESH_FORMULAS, this_module()],
    parts=PARTS,
    exclusive=[["carrier_speed_rpm", "sun_speed_rpm"], ["power_kw", "sun_torque_nm", "carrier_torque_nm"]],
    refusals=[
        refuse(
            "centre_distance_mm",
            (given("centre_distance_mm"), lambda x_planet, x_ring: not (-1 <= x_planet <= 2 and -2 <= x_ring <= 2)),
            "a centre distance of {centre_distance_mm} needs the shifts {x_planet} of the planet and {x_ring} of the ring, which no tooth can have. Check the teeth.",
        )
    ],
    alternatives=[wider_face, larger_module, stronger_material, other_teeth],
    method="""
The ring is fixed and losses are left out. Both meshes are [cylindrical pairs](gear_cylindrical.md), with `sun_mesh_` or
`ring_mesh_` before their names, and every rule of that type applies to each, yours too. They run at their speeds relative to
the carrier, with the mesh load factor, each member's own load cycles, and 0.7 of the root strength for the planets, whose teeth
are bent both ways. Scuffing of the sun's mesh takes its smaller gear as driving. The planets' bearings, pins and carrier are not rated.

Unshifted gears need z_ring = z_sun + 2 z_planet. Real stages often differ by a few teeth: state the centre distance and the
sun's shift, and those of planet and ring follow. A ring with full addendum often reaches below the planet's involute;
`ring_addendum_coef` shortens it.

**Confirmed by** a report of commercial software on a wind turbine stage: speeds, torques, cycles and both meshes. The margin
between neighbouring planets is our own practice.
""",
)
