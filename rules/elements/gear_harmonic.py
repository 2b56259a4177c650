"""A harmonic (strain wave) drive, and the ratios of precessional drives."""

from collections.abc import Iterator
from typing import Any, Literal

from mechnorm.calc.errors import InputError
from mechnorm.calc.formula import formula, given
from mechnorm.calc.gear import BOOK
from mechnorm.rules.element import Change, Element, alternatives
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field
from mechnorm.rules.run import Run

Fixed = Literal["rigid", "flexspline"]


def _precessional(what: str) -> Any:
    return field(f"Precessional drive: teeth of {what}", ge=1, calculator_only=True)


class HarmonicInputs(Inputs):
    z_flex: int = field("Teeth of the flexspline", ge=10, le=5000, example=200)
    z_rigid: int = field("Teeth of the rigid gear", ge=10, le=5000, example=202)
    waves: int = field("Lobes of the wave generator", ge=1, le=4, default=2)
    fixed: Fixed = field("The member that stands still; the generator is the input", default="rigid")
    wall_mm: float = field("Wall of a steel flexspline", gt=0, example=0.8)
    mean_radius_mm: float = field("Mean radius of that wall", gt=0, example=50)
    tooth_height_mm: float = field("Height of the teeth", gt=0, example=0.9)
    length_mm: float = field("Length of a cup-shaped flexspline", gt=0, example=90)
    face_width_mm: float = field("Width of the teeth", gt=0, example=18)
    z_b: int = _precessional("the fixed wheel")
    z_g: int = field("Precessional drive: teeth of a K-H-V satellite", ge=1, calculator_only=True, unit="")
    z_g1: int = _precessional("the 2K-H satellite's rim at the fixed wheel")
    z_g2: int = _precessional("its rim at the output wheel")
    z_a: int = _precessional("the output wheel")


def _quotient(teeth: int, difference: int) -> float:
    if not difference:
        raise InputError("with these teeth the output stands still. Change one of their numbers.")
    return teeth / difference


@formula("i", source=f"{BOOK}, 16.163", when=given("z_g"))
def ratio__khv(z_g: int, z_b: int) -> float:
    """Of a K-H-V precessional drive: -z_g / (z_b - z_g)."""
    return _quotient(-z_g, z_b - z_g)


@formula("i", source=f"{BOOK}, 16.165", when=given("z_g1", "z_g2", "z_a"))
def ratio__2kh(z_g1: int, z_g2: int, z_a: int, z_b: int) -> float:
    """Of a 2K-H precessional drive: -z_g1 z_a / (z_b z_g2 - z_g1 z_a)."""
    return _quotient(-z_g1 * z_a, z_b * z_g2 - z_g1 * z_a)


@formula("i", source=f"{BOOK}, 16.204")
def ratio(z_flex: int, z_rigid: int, fixed: Fixed) -> float:
    """Speed of the generator over that of the output; negative if they turn opposite ways."""
    return (-z_flex if fixed == "rigid" else z_rigid) / (z_rigid - z_flex)


@formula(source=f"{BOOK}, 16.204")
def waves_mesh(z_flex: int, z_rigid: int, waves: int) -> bool:
    """Whether the teeth meet at every lobe."""
    return z_rigid > z_flex and (z_rigid - z_flex) % waves == 0


@formula()
def label(z_flex: int, z_rigid: int) -> str:
    return f"harmonic {z_flex}/{z_rigid} (proportions only)"


@formula()
def strength_note() -> str:
    return "Strength is not evaluated: take the torque from the maker's rating. The efficiency is usually 0.8 to 0.9."


@alternatives("harmonic.tooth_difference")
def other_teeth(run: Run) -> Iterator[Change]:
    waves = run.need("waves")
    yield {"z_rigid": run.need("z_flex") + waves * max(1, (run.need("z_rigid") - run.need("z_flex")) // waves)}


@alternatives("harmonic.wall")
def usual_wall(run: Run) -> Iterator[Change]:
    yield from ({"wall_mm": float(f"{run.need('mean_radius_mm') / share:.2g}")} for share in (60, 45))


ELEMENT = Element(
    type="gear_harmonic",
    summary="A harmonic drive: ratio, tooth difference and the flexspline's proportions, without strength",
    inputs=HarmonicInputs,
    formulas=[this_module()],
    alternatives=[other_teeth, usual_wall],
    method="""
The ratio and the usual proportions of a steel flexspline follow Gafitanu 2002, 16.204 to 16.216. There is no published case.
**Strength is not evaluated**, so the type takes no load: the book's formulas have unstated units and damaged tables.

`mechnorm calc` also gives the ratio of a precessional drive: K-H-V from `z_b` and `z_g`, 2K-H from `z_b`, `z_g1`, `z_g2` and `z_a`.
""",
)
