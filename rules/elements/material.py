"""A material grade: its strength at a size, and a certificate against it."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.evidence import Cited
from mechnorm.calc.figure import Figure, Role, series
from mechnorm.calc.formula import formula, given
from mechnorm.calc.wording import show
from mechnorm.kb import materials
from mechnorm.kb.material_guides import guide_values
from mechnorm.kb.materials import Named, Strength
from mechnorm.rules.element import Change, Element, alternatives, refuse
from mechnorm.rules.elements._material import STRENGTH_FORMULAS, TWO_CONDITIONS, MaterialInputs, design_strength
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

_MEASURED = given("measured_yield_mpa", "measured_tensile_mpa")


class CertificateInputs(MaterialInputs):
    measured_yield_mpa: float = field("Yield strength on the certificate", gt=0, le=5000)
    measured_tensile_mpa: float = field("Tensile strength on the certificate", gt=0, le=5000)


@formula()
def is_known(material: str) -> bool:
    """Whether the name is that of a listed grade."""
    return materials.find(material) is not None


@formula(when=lambda is_known: not is_known)
def name_advice(material: str) -> str:
    """The names that are closest."""
    return materials.unknown_name(material)


@formula(fields=(), origin="table", when=given("material"))
def named(material: str) -> Named:
    if found := materials.find(material):
        return found
    raise Missing("a known material")


@formula(when=(_MEASURED, ~given("size_mm"), lambda band_count: band_count > 1))
def specified__without_size() -> str:
    """A grade with several bands needs the size."""
    raise Missing("size_mm")


@formula(when=_MEASURED)
def specified(named: Named, strength: Strength) -> str:
    """What the grade's standard requires at this size."""
    if strength.is_extrapolated or named.is_loose:
        raise OutOfRange(f"the tables hold no specified strength of {named.alias.alias} at this size")
    tensile = " to ".join(show(value) for value in (strength.tensile_min_mpa, strength.tensile_max_mpa) if value)
    limits = [f"a yield strength from {show(strength.yield_mpa)} MPa"] if strength.yield_mpa else []
    return " and ".join([*limits, *([f"a tensile strength from {tensile} MPa"] if tensile else [])])


@dataclass(frozen=True)
class Guides:
    grade: str
    values: dict[str, Cited[float]]

    def of(self, name: str) -> Cited[float]:
        if name not in self.values:
            raise Missing(f"a grade and condition that have this value ({self.grade} has none)")
        return self.values[name]


@formula(fields=())
def guides(named: Named, table_condition: str, design_strength: Strength, tensile_mpa: float) -> Guides:
    """At the tensile strength in use, and only where the table's strengths hold."""
    tensile = Cited(tensile_mpa, design_strength.source, design_strength.evidence)
    return Guides(named.grade.material, guide_values(named.grade, table_condition, tensile))


@formula(fields=())
def grade_guides(named: Named) -> Guides:
    """Those that need no strength."""
    return Guides(named.grade.material, guide_values(named.grade, None, None))


@formula(origin="table")
def fatigue_axial_mpa(guides: Guides) -> Cited[float]:
    """Fully reversed tension and compression, of a small polished specimen."""
    return guides.of("fatigue_axial_mpa")


@formula(origin="table")
def fatigue_bending_mpa(guides: Guides) -> Cited[float]:
    """Fully reversed bending, of a small polished specimen."""
    return guides.of("fatigue_bending_mpa")


@formula(origin="table")
def fatigue_torsion_mpa(guides: Guides) -> Cited[float]:
    """Fully reversed torsion, of a small polished specimen."""
    return guides.of("fatigue_torsion_mpa")


@formula(origin="table")
def compressive_mpa(guides: Guides) -> Cited[float]:
    """Compressive strength of a cast iron."""
    return guides.of("compressive_mpa")


@formula(origin="table", when=lambda family: family == "white_metal")
def hardness_hb__without_strength(grade_guides: Guides) -> Cited[float]:
    """Guide value of the Brinell hardness."""
    return grade_guides.of("hardness_hb")


@formula(origin="table")
def hardness_hb(guides: Guides) -> Cited[float]:
    """Guide value of the Brinell hardness; of the core, if the surface is hardened."""
    return guides.of("hardness_hb")


@formula(origin="table")
def surface_hardness_hrc(grade_guides: Guides) -> Cited[float]:
    """What induction, case or through hardening reaches, if the drawing calls for it."""
    return grade_guides.of("surface_hardness_hrc")


@formula(origin="table")
def surface_hardness_hv(grade_guides: Guides) -> Cited[float]:
    """What nitriding reaches, if the drawing calls for it."""
    return grade_guides.of("surface_hardness_hv")


@formula()
def label(grade: str, table_condition: str, band: str) -> str:
    return f"{grade} {table_condition}, {band}"


@formula()
def strength_figure(named: Named, table_condition: str) -> Figure:
    bands = materials.conditions(named.grade)[table_condition]
    curves: dict[str, tuple[str, Role]] = {
        "tensile_min_mpa": ("least tensile strength", "second"),
        "yield_mpa": ("least yield strength", "result"),
    }
    lines = [
        series(
            label,
            "line",
            [(x, y) for b in bands if (y := getattr(b, name)) for x in (b.over_mm, b.up_to_mm or 100)],
            role,
        )
        for name, (label, role) in curves.items()
    ]
    origin = series("", "line", [(0, 0)], "guide")
    return Figure(f"{named.grade.material} {table_condition}", "size, mm", "MPa", [*(s for s in lines if s.x), origin])


@alternatives("material.known", take=3)
def close_names(run: Run) -> Iterator[Change]:
    return ({"material": name} for name in materials.close_names(run.need("material")))


@alternatives("material.condition_known", take=3)
def known_conditions(run: Run) -> Iterator[Change]:
    grade = run.need("named").grade
    return ({"material": grade.material, "condition": name} for name in materials.conditions(grade))


@alternatives("material.size_in_range")
def grades_that_reach_the_size(run: Run) -> Iterator[Change]:
    grade = run.need("named").grade
    weakest = materials.strength(grade, run.need("table_condition"), None).yield_mpa or 0
    return ({"material": name, "condition": None} for name in materials.stronger(grade, run.need("size_mm"), weakest))


ELEMENT = Element(
    type="material",
    summary="A material grade: its strength by condition and size, and a mill certificate against it",
    inputs=CertificateInputs,
    formulas=[this_module(), *STRENGTH_FORMULAS, design_strength],
    refusals=[
        TWO_CONDITIONS,
        refuse(
            "measured_yield_mpa",
            lambda measured_yield_mpa, measured_tensile_mpa: measured_yield_mpa > measured_tensile_mpa,
            "measured_yield_mpa is {measured_yield_mpa}, above the tensile strength. Check whether they are swapped.",
        ),
    ],
    alternatives=[close_names, known_conditions, grades_that_reach_the_size],
    method="""
A name matches as a whole, ignoring case, blanks, dashes and Cyrillic look-alikes: 304 is not 304L. A name of another
system is either the same grade or only its **nearest equivalent**. The values are then those of the listed grade, not of
the one that was typed, and the report warns. Equivalence says nothing of toughness, weldability or hardenability; AISI
and JIS machine steels fix only the chemistry, and GOST and GB strengths are for a blank of 15 to 25 mm.

Strength is read from the band that holds the size, without interpolation. Without a size it is that of the weakest band.
Beyond the last band it is lowered by the size factor of DIN 743-2, up to 500 mm and with a warning; that rule is ours.
For flat +QT products the diameter bands 16, 40, 100, 160 and 250 mm stand for thicknesses of 8, 20, 60, 100 and 160 mm.
Steels of EN 10025-2 have one set of strengths for +AR and +N.

| Condition | Meaning |
|---|---|
| AR, N, QT, C, AT, annealed | As rolled, normalised, quenched and tempered, cold drawn, solution annealed, annealed |
| QT800, P930, R430, T6, H111 | Strength class or temper of the product standard |
| CH | Core of a case-hardened part |
| spring | Hardened to spring strength, on a small test piece |
| rim | Chilled rim of a railway wheel; web and hub are weaker |
| as_cast, GS, GM, GZ, GC | Iron castings; sand, permanent mould, centrifugal and continuous casting |
| conditioned, dry | Plastics, short-term values |

Values are for 20 °C. Above 250 °C (aluminium: 100 °C) the table's strengths are not used. In another element's check,
neither are those of a loose match, a wheel rim or a plastic: that check then asks for your own values. Grey iron has no
yield point; bearing steels and white metals have no strengths. The severities and temperature bounds are our own.

**Fatigue strengths are computed, not tested.** They are fully reversed, for small polished specimens: notch, surface and
size factors come on top. For machine steels they are 0.4 (axial), 0.5 (bending) and 0.3 (torsion) times the tensile
strength, after DIN 743-3. Stainless and cast steels, irons and aluminium take the FKM guideline's shares, from memory;
the bending values of grey and ductile irons are their standards' guide values, also from memory, and the others take the
axial one. All follow the tensile strength at the condition and size. Aluminium has no endurance limit: its values are
for a million cycles. Railway axles have their own full-size limits.

Hardness and compressive strength are guide values from memory. A steel's hardness is its tensile strength over 3.35;
another metal has one in its usual condition only. An iron's compressive strength is lowered with its tensile strength in
a thick wall; that rule is ours.
""",
)
