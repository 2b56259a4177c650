"""A full hydrodynamic journal bearing."""

from mechnorm.calc.formula import formula, stated
from mechnorm.calc.plain_bearing import journal, operating, radial, sliding
from mechnorm.calc.plain_bearing.journal import Feed
from mechnorm.calc.wording import show
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements import _film_bearing as shared
from mechnorm.rules.elements._journal_sizing import other_clearances, whole_designs
from mechnorm.rules.elements._lubricant import THINS_WHEN_WARM
from mechnorm.rules.elements._tolerance import toleranced
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field


class Geometry(shared.Load):
    diameter_mm: float = field("Of the journal", gt=0, example=80)
    width_mm: float = field("Bearing width; leave it out to be offered one", gt=0, example=50)
    hole_class: str = field("ISO 286 class of the bore", example="H7")
    shaft_class: str = field("ISO 286 class of the journal", example="e8")
    clearance_um: float = field("Diametral, at 20 °C. American texts give half of it, the radial clearance", gt=0)
    relative_clearance: float = field("That clearance over the diameter: 0.0015, not 1.5", gt=0, le=0.05)
    clearance_min_um: float = field("Diametral, at the tight end of the fit", gt=0)
    clearance_max_um: float = field("Diametral, at the loose end of the fit", gt=0)
    clearance_loss_per_k: float = field("Relative clearance lost for each kelvin", ge=-1e-4, le=3e-4, default=0)
    feed: Feed = field("A hole or a pocket opposite the load, or a central groove", default="none", example="pocket")
    feed_size_mm: float = field(
        "Diameter of the hole, axial length of the pocket, width of the groove", gt=0, example=25
    )
    supply_pressure_mpa: float = field("At the feed; 0.15 to 0.3 is usual", gt=0, le=5, default=0.2)
    rz_shaft_um: float = field("Roughness of the journal", gt=0)
    rz_bearing_um: float = field("Roughness of the bore", gt=0)
    deflection_um: float = field("Bow of the journal within the bearing", ge=0, default=0)
    misalignment_rad: float = field("Tilt of the journal against the bore", ge=0, le=0.1, default=0)
    film_limit_um: float = field("Replaces the least permitted film", gt=0)
    eccentricity: float = field("Offset over the radial clearance", gt=0, lt=1, calculator_only=True)
    sommerfeld_us: float = field("Of American charts", gt=0, calculator_only=True)


class JournalInputs(shared.Limits, shared.Heat, Geometry):
    pass


@formula()
def label(diameter_mm: float, width_mm: float) -> str:
    return f"Ø{show(diameter_mm)} x {show(width_mm)}"


@formula(when=(stated("feed_size_mm", "supply_pressure_mpa"), lambda feed: feed == "none"))
def feed_note() -> str:
    return "The feed's size and pressure count only with a `feed`: hole, pocket or circumferential_groove."


_CLASSES = ("hole_class", "shaft_class")

ELEMENT = Element(
    type="journal_bearing",
    summary="A hydrodynamic journal bearing: film, heat balance, oil flow and loss, at both ends of its fit",
    inputs=JournalInputs,
    formulas=[this_module(), *shared.FORMULAS, sliding, radial, operating, journal],
    parts=[toleranced(part, size="diameter_mm", when="given(tolerance_class)") for part in ("hole", "shaft")],
    exclusive=[
        *shared.ONE_OIL,
        ("clearance_um", "relative_clearance", _CLASSES),
        (("clearance_min_um", "clearance_max_um"), _CLASSES),
    ],
    refusals=[
        THINS_WHEN_WARM,
        refuse(
            "feed_size_mm",
            lambda feed_size_mm, width_mm: feed_size_mm >= width_mm,
            "a feed of {feed_size_mm} leaves nothing of a width of {width_mm}. Correct one of them.",
        ),
        refuse(
            "clearance_min_um",
            lambda clearance_min_um, clearance_um, clearance_max_um: (
                not clearance_min_um <= clearance_um <= clearance_max_um
            ),
            "the least, mean and largest clearance are {clearance_min_um}, {clearance_um} and {clearance_max_um}. Put them in order.",
        ),
        refuse(
            "shaft_class",
            (stated("shaft_class"), lambda clearance_min_um: clearance_min_um <= 0),
            "{hole_class}/{shaft_class} can have no clearance at all. Choose a running fit, such as H7/f7 or H7/e8.",
        ),
    ],
    alternatives=[shared.other_oils, other_clearances, shared.stronger_linings, whole_designs],
    method="""
The film of a 360° bearing comes from the Reynolds equation for the finite width, solved by finite volumes with Reynolds' condition
for the rupture. It meets the table of Raimondi and Boyd (1958) within 3 %, and Shigley's examples 12-1 to 12-4 and 12-6 within 4 %. No published
example confirms the heat balance with an oil grade. The flow from a hole or a pocket is from memory.

The quantities are those of the mean clearance. **Each rule takes the worst of the smallest, the mean and the largest clearance**, each with
its own heat balance, so give the fit or both ends. The factors of a film are solved for any width ratio; a bearing is judged for 0.125 to 2.
Above an eccentricity of 0.99 there is no film. Partial arcs, lobes, tilting pads, varying loads and rotor stability are not covered.

A central groove leaves two bearings with half the load each. Never cut a groove in the loaded zone.
"""
    + shared.PAGE
    + """
The least film assumes a shaft of Rz 4 µm or finer and filtered oil. A public design program has a table that is up to 6 µm higher at high speed,
so treat a margin below 30 % as doubtful. Trumpler's more cautious limit is 5.08 µm + 0.00004 D.

`clearance_loss_per_k` is the shaft's expansion less the housing's if both warm alike and expand freely: 0 for steel in steel. If the bore grows
inwards in a steel or iron housing, take these, in 1e-6/K (Gafitanu 2002, table 13.6). A thin lining counts as its backing.

| Shell | Thin housing | Thick housing | Expansion hindered |
|---|---|---|---|
| White metal | 17 to 19 | 22 to 24 | 27 to 28 |
| Cu-Pb, Cu-Sn | 11 to 12 | 17 to 19 | 22 to 23 |
| Al-Sn, Al-Cu | 16 to 18 | 22 to 24 | 27 to 29 |
| Zinc alloys | 20 to 24 | 26 to 30 | 31 to 35 |
| Cast iron | 3 to 4 | 9 to 10 | 15 |
| Plastics | 34 to 44 | 40 to 50 | 45 to 55 |

Gafitanu 2002 uses nearly one symbol for both Sommerfeld numbers (eq. 13.61 and 13.64), and prints the oil's heat capacity in J for kJ (eq. 13.90).
""",
)
