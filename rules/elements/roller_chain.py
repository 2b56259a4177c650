"""A roller chain on two sprockets."""

from mechnorm.calc.chain import geometry, rating
from mechnorm.calc.chain.rating import Lubrication
from mechnorm.calc.errors import Missing
from mechnorm.calc.evidence import OWN_PRACTICE, Cited, provenance
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.interpolation import held
from mechnorm.calc.wording import show
from mechnorm.kb import chains
from mechnorm.kb.tables.chains import RollerChain
from mechnorm.rules.element import Element
from mechnorm.rules.elements._chain_sizing import ALTERNATIVES
from mechnorm.rules.elements._drive import ONE_LOAD
from mechnorm.rules.elements._open_drive import OPEN_DRIVE, OpenDriveInputs
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field

_ESTIMATE_ALLOWANCE = 1.2
_FROM_THE_ROW = (
    *("series", "strands", "pitch_mm", "roller_diameter_mm", "inner_width_mm", "pin_diameter_mm"),
    *("bearing_area_mm2", "min_tensile_strength_kn", "mass_kg_per_m"),
)


class ChainInputs(OpenDriveInputs):
    speed_rpm: float = field("Speed of the driving sprocket", gt=0, example=400)
    designation: str = field("Of ISO 606 or ANSI: `08B-1`, `12A-2`, `ANSI 60-2`", example="12B-1")
    driver_teeth: int = field("Teeth of the driving sprocket", ge=5, le=150, example=25)
    driven_teeth: int = field("Teeth of the driven sprocket", ge=5, le=150, example=57)
    links: int = field("Else the next even number for the centre distance", ge=1, le=10000, example=120)
    centre_distance_mm: float = field("The wished one; 40 pitches if neither it nor the links are given", gt=0)
    service_factor: float = field(
        "1 for even running, 1.5 for uneven, 2 for shocks", ge=1, le=3, default=1, warns=True, example=1
    )
    lubrication_condition: Lubrication = field(
        "`good` is enclosed, with the recommended method", default="good", warns=True, example="good"
    )
    incline_deg: float = field("Of the line of centres to the horizontal", ge=0, le=90, default=0)
    life_h: float = field("Hours under load", gt=0, default=15000)
    temperature_c: float = field("Of the surroundings; it only chooses the oil", ge=-10, le=150)
    catalogue_power_kw: float = field("The maker's rating for this chain, strands, small sprocket and speed", gt=0)
    tensile_strength_kn: float = field("Own breaking load; stainless and plated chains are weaker", gt=0)
    mass_kg_per_m: float = field("Own mass of the chain", gt=0)
    allowable_joint_pressure_mpa: float = field("Own limit, in place of the table's", gt=0, le=200)
    recommended_safety: float = field("Own limit, in place of the table's", ge=1)


@formula(origin="table", when=given("designation"), fields=_FROM_THE_ROW)
def chain(designation: str) -> RollerChain:
    """From the table of chains."""
    return chains.chain(designation)


@formula(origin="table", when=given("designation"))
def chain_name(chain: RollerChain) -> str:
    """As ISO 606 writes it."""
    return chain.designation


@formula()
def label(chain_name: str, links: int, driver_teeth: int, driven_teeth: int, actual_centre_distance_mm: float) -> str:
    return (
        f"{chain_name}, {links} links, {driver_teeth}/{driven_teeth} teeth, centres {actual_centre_distance_mm:.0f} mm"
    )


@formula("F_B", origin="table")
def tensile_strength_kn(min_tensile_strength_kn: float) -> float:
    """The least that the standard demands."""
    return min_tensile_strength_kn


def _limit(quantity: str, own: str, pitch_mm: float, speed_rpm: float) -> Cited[float]:
    """Only advice rests on this table, so past its ends the element stays complete."""
    if not (column := chains.limits(quantity, pitch_mm)):
        raise Missing(f"{own} (a pitch of {show(pitch_mm, 'mm')} is beyond the table)")
    if speed_rpm > column[-1].speed_rpm * (1 + 1e-9):
        raise Missing(f"{own} (the speed is beyond the table, which ends at {show(column[-1].speed_rpm, 'rpm')})")
    below = [row for row in column if row.speed_rpm <= speed_rpm][-1:]
    above = [row for row in column if row.speed_rpm > speed_rpm][:1]
    return Cited(held(speed_rpm, [(row.speed_rpm, row.value) for row in column]), *provenance(*below, *above))


@formula("p_0", origin="table")
def base_joint_pressure_mpa(pitch_mm: float, small_speed_rpm: float) -> Cited[float]:
    """For 17 teeth, linear in the speed."""
    return _limit("allowable_joint_pressure", "allowable_joint_pressure_mpa", pitch_mm, small_speed_rpm)


@formula("S_rec", origin="table")
def recommended_safety(pitch_mm: float, small_speed_rpm: float) -> Cited[float]:
    """Linear in the speed."""
    return _limit("recommended_safety", "recommended_safety", pitch_mm, small_speed_rpm)


@formula("k_B", source=OWN_PRACTICE, when=lambda series: series == "B")
def series_factor__b(pitch_mm: float) -> float:
    """The strength of the B chain over that of the A chain of its pitch, at most 1. 05B has no such chain, and takes 0.8."""
    own, rated = chains.simplex("B", pitch_mm), chains.simplex("A", pitch_mm)
    if own and rated:
        return min(1.0, own.min_tensile_strength_kn / rated.min_tensile_strength_kn)
    if pitch_mm < 9:
        return 0.8
    raise Missing("catalogue_power_kw (the rating ends at a pitch of 76.2 mm)")


@formula("k_B")
def series_factor() -> float:
    """The rating is that of series A."""
    return 1.0


@formula(source=OWN_PRACTICE, when=(~given("catalogue_power_kw"), lambda series: series == "B"))
def failing_power_kw__estimated(allowable_power_kw: float) -> float:
    """The rating of series B is a low estimate, so up to this design power it only warns."""
    return _ESTIMATE_ALLOWANCE * allowable_power_kw


@formula()
def failing_power_kw(allowable_power_kw: float) -> float:
    """The design power above which the chain fails."""
    return allowable_power_kw


@formula(when=(stated("tensile_strength_kn"), ~given("catalogue_power_kw")))
def power_is_decided__own_strength(
    tensile_strength_kn: float, min_tensile_strength_kn: float, design_power_kw: float, failing_power_kw: float
) -> bool:
    """The rating can condemn a chain that is weaker than the standard one, but cannot clear it."""
    if tensile_strength_kn < min_tensile_strength_kn and design_power_kw <= failing_power_kw:
        raise Missing("catalogue_power_kw (this chain is weaker than the carbon steel one that is rated)")
    return True


@formula()
def power_is_decided() -> bool:
    """The rating holds for this chain."""
    return True


@formula(when=lambda plate_power_kw, roller_power_kw: roller_power_kw < plate_power_kw)
def impact_note() -> str:
    return "Impact on the rollers limits the rating: more teeth or strands help, a larger pitch hardly does."


ELEMENT = Element(
    type="roller_chain",
    summary="A roller chain drive to ISO 606: links, centre distance, safety, joint pressure, power rating and lubrication",
    inputs=ChainInputs,
    formulas=[this_module(), *OPEN_DRIVE, geometry, rating],
    refusals=[ONE_LOAD],
    alternatives=ALTERNATIVES,
    method="""
Two sprockets on parallel shafts, with a chain of series A or B in one to three strands. Geometry and forces are Gafitanu's (chapter 18).
Give only the power, the speed and `wanted_ratio` to be offered whole drives. Other elements can take `driven_speed_rpm`,
`driven_torque_nm` (nominal, without losses) and `shaft_load_n` (service factor included).

| `service_factor` | Driven by an electric motor |
|---|---|
| 1.0 | Evenly fed conveyors; rotary pumps and compressors; printing, paper and woodworking machines; machine tools |
| 1.5 | Unevenly fed conveyors; concrete mixers; ball mills; three-cylinder pumps; presses; hoists |
| 2.0 | Dredgers; hammer mills; one- and two-cylinder pumps; drilling rigs; rubber and building machines |

Add about 0.1 for an engine of six or more cylinders, and 0.3 for one of fewer (from memory).

**The power rating** is that of ANSI B29.1 for carbon steel chain, written from memory; it is not that of ISO 10823, and leaves out galling at very
high speed. Series B has no formula of its own: it gets that of series A, lowered by the ratio of the tensile strengths. This lies 8 and 15 % below
the two catalogue values that it was compared with, so up to 1.2 times the rating it only warns. Above a pitch of 76.2 mm, and for a chain weaker than the standard
one, give `catalogue_power_kw`.

**Joint pressure and recommended safety** come from Russian design tables, the former from memory. At middle speeds they are about a third stricter than the rating,
so they only warn. They end at 1250 rpm, sooner for large pitches, and at a pitch of 50.8 mm; beyond that they are not checked, and the rating decides alone.

**Confirmed by** a published ANSI selection (rating and links), Jindal's example 30-3 (pull and safety) and Renold's sprocket tables. No published
example confirms the joint pressure, the shaft load or the rating of series B.

**Errors in the book.** Under eq. 18.19 it prints the result for a span in step beside the formula for one out of step; both are given here. Eq. 18.17 drops
the square of the angular speed. Eq. 18.27 counts the pull twice and eq. 18.32 is not dimensionally sound, so shocks are left to the service factor.
Its breaking loads predate ISO 606, and are not used.
""",
)
