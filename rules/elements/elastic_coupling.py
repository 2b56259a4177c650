"""A bought elastic coupling, under shock and vibration."""

from collections.abc import Iterator

from mechnorm.calc.coupling import elastic
from mechnorm.calc.coupling.elastic import DriveSide, Elastomer
from mechnorm.calc.rounding import rounded_up
from mechnorm.kb.shafts import preferred
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.elements._coupling import (
    AS_A_COUPLING,
    UNCONFIRMED,
    CouplingInputs,
    Driver,
    LoadClass,
    size,
    smaller,
)
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run


class ElasticInputs(CouplingInputs):
    driver: Driver = field("Asks for a check by service factor as well")
    load_class: LoadClass = field("Shocks of the driven machine, for that check", default="steady")
    rated_torque_nm: float = size("The maker's rating, T_KN", 160)
    max_torque_nm: float = size("The maker's rating for peaks, T_Kmax", 320)
    vibratory_torque_nm: float = size("The maker's rating for a lasting amplitude, T_KW")
    driver_inertia_kgm2: float = size("With half the coupling, referred to its shaft", 0.04)
    load_inertia_kgm2: float = size("With half the coupling, referred to its shaft", 0.06)
    stiffness_nm_per_rad: float = size("Dynamic; asks for the check of resonance", 8000)
    relative_damping: float = field("ψ; about 0.8 to 1.2 for rubber", gt=0, le=3, default=0.8)
    peak_torque_nm: float = field("The shock, such as the motor's starting torque", ge=0, example=120)
    shock_factor: float = field("S_A: light 1.5, heavy 2.5", ge=1, le=4, default=1.8)
    shock_side: DriveSide = field("Where the shock arises", default="driver")
    excitation_torque_nm: float = field("Amplitude of a periodic torque", ge=0)
    excitation_order: float = size("Its periods in one turn", default=1)
    excitation_side: DriveSide = field("Where it arises", default="driver")
    elastomer: Elastomer = field("Sets the temperature factor", default="polyurethane")
    temperature_c: float = field("Around the coupling", gt=-273.15, default=30)
    temperature_factor: float = field("The maker's S_t", ge=1)
    shock_start_factor: float = field("The maker's S_z", ge=1)


_RATINGS = ("rated_torque_nm", "max_torque_nm", "vibratory_torque_nm")
_CURES = (
    "coupling.rated_torque",
    "coupling.elastic_rated",
    "coupling.elastic_peak",
    "coupling.elastic_vibratory",
    "coupling.resonance",
)


def _ratings(run: Run, change: Change) -> Change:
    trial = run.changed(change)
    needed = {name: trial.maybe(f"required_{name}") or 0 for name in _RATINGS}
    if any(map(run.is_stated, ("service_factor", "driver"))):
        needed["rated_torque_nm"] = max(needed["rated_torque_nm"], run.need("design_torque_nm"))
    if needed["max_torque_nm"]:
        needed["max_torque_nm"] = max(needed["max_torque_nm"], rounded_up(needed["rated_torque_nm"]))
    return change | {name: rounded_up(value) for name, value in needed.items() if value > run.stated.get(name, 0)}


@alternatives(*_CURES, take=2)
def least_ratings(run: Run) -> Iterator[Change]:
    """What to look for in a catalogue; near resonance, a softer or a stiffer coupling."""
    if 0.5 < (ratio := run.maybe("frequency_ratio") or 0) < 1.41:
        at_resonance = run.need("stiffness_nm_per_rad") * ratio**2
        softer = max(preferred("R'20", at_resonance / 4, at_resonance / 1.41**2))
        for stiffness in (softer, rounded_up(at_resonance / 0.5**2)):
            yield _ratings(run, {"stiffness_nm_per_rad": stiffness})
    yield _ratings(run, {})


ELEMENT = Element(
    type="elastic_coupling",
    summary="A bought elastic coupling after DIN 740-2: rated, peak and vibratory torque, and resonance",
    inputs=ElasticInputs,
    formulas=[elastic],
    parts=[AS_A_COUPLING],
    refusals=[smaller("rated_torque_nm", "max_torque_nm", or_equal=True)],
    alternatives=[least_ratings],
    method=f"""
The drive is two inertias on the coupling's spring. Factors for temperature, starts and shock take the place of the service factor
of a [coupling](coupling.md). The shock is added to the running torque, which is the cautious reading. Resonance is judged at one
speed and one order: for a range of speeds, check both ends in load cases and see that they lie on the same side. A piston engine as
`driver` needs its `excitation_torque_nm`; such drives, and those with more than two large inertias, need a full torsional analysis as well.

**The formulas and factors are from memory** of DIN 740-2. The split by inertia was also seen in the sizing guides of R+W and Flender.
{UNCONFIRMED}
""",
)
