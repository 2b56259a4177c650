"""Two helical gears on shafts that cross."""

from mechnorm.calc.formula import formula
from mechnorm.calc.gear import crossed, forces, geometry
from mechnorm.calc.wording import show
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field


class CrossedInputs(Inputs):
    module_mm: float = field("Normal module", gt=0, le=100, example=2, precise=True)
    z1: int = field("Teeth of gear 1, which drives", ge=5, le=1000, example=15)
    z2: int = field("Teeth of gear 2", ge=5, le=1000, example=30)
    helix_angle1_deg: float = field("Helix angle of gear 1", ge=-80, le=80, example=45)
    helix_angle2_deg: float = field("Helix angle of gear 2; negative for the opposite hand", ge=-80, le=80, example=45)
    x1: float = field("Profile shift of gear 1", ge=-1, le=2, default=0)
    x2: float = field("Profile shift of gear 2", ge=-1, le=2, default=0)
    pressure_angle_deg: float = field("Normal pressure angle", ge=10, le=35, default=20)
    friction: float = field("Coefficient of friction of the flanks", gt=0, le=0.5, default=0.1)
    speed_rpm: float = field("Speed of gear 1", gt=0, example=900)


@formula()
def label(z1: int, z2: int, module_mm: float) -> str:
    return f"crossed helical {z1}/{z2}, module {show(module_mm)} (geometry only)"


@formula()
def strength_note() -> str:
    return "Strength is not evaluated. The teeth touch in a point, so take the load from the maker's rating."


ELEMENT = Element(
    type="gear_crossed_helical",
    summary="Two helical gears on crossed shafts: sizes, shaft angle, sliding and efficiency, without strength",
    inputs=CrossedInputs,
    formulas=[geometry.u, crossed, forces.speed2_rpm, this_module()],
    refusals=[
        refuse(
            "helix_angle2_deg",
            lambda helix_angle1_deg, helix_angle2_deg: helix_angle1_deg + helix_angle2_deg == 0,
            "equal helix angles of opposite hands make the shafts parallel. Check the pair as a gear_cylindrical.",
        )
    ],
    method="""
Shifted pairs are worked out on their virtual spur gears, the usual approximation. It reproduces a maker's example that is
quoted from memory; sliding and efficiency are from memory too. **Strength is not evaluated**, so the type takes no load: a
pass speaks of the ratio alone.
""",
)
