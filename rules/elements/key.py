"""A parallel key to DIN 6885 or a Woodruff key to DIN 6888."""

from math import ceil
from typing import Any

from mechnorm.calc.errors import Missing
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.key import PARTS, FitType, Form, Method, is_method_b, method_b, pressure
from mechnorm.kb.keys import KeyDesignation, KeyType
from mechnorm.rules.element import Element, refuse
from mechnorm.rules.elements import _key_size
from mechnorm.rules.elements._key_size import is_woodruff
from mechnorm.rules.elements._key_sizing import FAMILIES
from mechnorm.rules.elements._part_size import each_ruling_size_mm, is_cast, sized_material_of
from mechnorm.rules.graph import this_module
from mechnorm.rules.inputs import Inputs, field

_METHODS = {
    "din6892_c": "DIN 6892 C",
    "din6892_b": "after DIN 6892 B, factors supplied by the user",
    "textbook": "textbook method",
}
_GREY_IRON = (given("each_material"), lambda each_family: each_family == "grey_cast_iron")


def _strength(part: str) -> Any:
    return field(f"Yield strength of {part} at its size", gt=0, le=5000)


def _hardness(part: str) -> Any:
    return field(f"Method B: f_H of the {part}; 1.15 if case-hardened", ge=1, le=1.15, default=1)


class MethodBInputs(Inputs):
    load_distribution_factor: float = field(
        "Method B: K_λ from the standard's charts; for two keys 2 K_λ - 1", ge=1, le=3
    )
    load_reversals: float = field("Method B: how often the torque changes sign in the joint's life", ge=0)
    peak_factor: float = field("Method B: f_L; up to 1.5 for rare peaks, or 1.3 if brittle", ge=1, le=1.5, default=1)
    friction_factor: float = field(
        "Method B: K_R, which credits a press fit; later research advises 1", ge=0.5, le=1, default=1
    )
    key_support_factor: float = field("Method B: f_S of the key, 1.1 to 1.4", ge=1, le=2, default=1.1)
    shaft_support_factor: float = field(
        "Method B: f_S of the shaft, 1.3 to 1.7; grey iron 1.1 to 1.4", ge=1, le=2, default=1.3
    )
    hub_support_factor: float = field("Method B: f_S of the hub; grey iron 2", ge=1, le=2, default=1.5)
    key_hardness_factor: float = _hardness("key")
    shaft_hardness_factor: float = _hardness("shaft")
    hub_hardness_factor: float = _hardness("hub")
    shaft_chamfer_mm: float = field("Method B: chamfer on the edge of the shaft's keyway", ge=0, default=0)
    hub_chamfer_mm: float = field("Method B: chamfer on the edge of the hub's keyway", ge=0, default=0)


class JointInputs(Inputs):
    shaft_diameter_mm: float = field("Diameter of the shaft; it picks the standard section", gt=0, example=40)
    designation: str = field("Form and size, like `DIN 6885 A 12x8x56` or `DIN 6888 5x7.5`")
    key_type: KeyType = field("Kind of key", default="parallel", fixed_by="designation")
    length_mm: float = field(
        "Overall length; leave it out to be offered the shortest", gt=0, example=56, fixed_by="designation"
    )
    form: Form = field(
        "A round ends, B square, AB one of each; C and E count as A, the rest as B", default="A", fixed_by="designation"
    )
    keys: int = field("Number of keys", ge=1, default=1)
    width_mm: float = field("Width of the key, if not the standard one", gt=0, le=500, fixed_by="designation")
    height_mm: float = field("Height of the key, if not the standard one", gt=0, le=500, fixed_by="designation")
    shaft_depth_mm: float = field("Depth of the shaft's keyway, if not the standard one", gt=0)
    hub_depth_mm: float = field("Depth of the hub's keyway, if not the standard one", gt=0)
    hub_length_mm: float = field("The key must fit into it", gt=0)
    fit_type: FitType = field("`tight` for reversing torque and shock; `sliding` if the hub moves", default="normal")
    torque_nm: float = field("Nominal torque", ge=0, example=400)
    application_factor: float = field(
        "1 for smooth running, to 2.25 for heavy shock on both sides", ge=1, default=1, warns=True, example=1.25
    )
    peak_torque_nm: float = field("A rare peak, as in starting or stalling", ge=0)
    reversing: bool = field("The torque changes sign", default=False)
    method: Method = field("How the pressure is worked out", default="din6892_c")
    material: str = field("Grade of all three parts that have none of their own")
    key_material: str = field("Grade of the key", example="C45+C")
    shaft_material: str = field("Grade of the shaft", example="42CrMo4+QT")
    hub_material: str = field("Grade of the hub", example="C45")
    key_condition: str = field("Heat treatment of the key; the grade's usual one if not given")
    shaft_condition: str = field("Heat treatment of the shaft; the grade's usual one if not given")
    hub_condition: str = field("Heat treatment of the hub; the grade's usual one if not given")
    shaft_size_mm: float = field("Size for the shaft's strength; else its diameter", gt=0)
    hub_size_mm: float = field("Size for the hub's strength; else twice the bore, or half of it if cast", gt=0)
    yield_mpa: float = field(
        "Yield strength of all three parts that have no strength or grade of their own", gt=0, le=5000
    )
    key_yield_mpa: float = _strength("the key")
    shaft_yield_mpa: float = _strength("the shaft")
    hub_yield_mpa: float = _strength("the hub")
    allowable_pressure_mpa: float = field(
        "Replaces the materials' limit; needed for `textbook` and a sliding hub", gt=0, le=5000
    )
    allowable_shear_mpa: float = field("Limit for shear across the key; needed for `textbook`", gt=0, le=5000)


class KeyInputs(MethodBInputs, JointInputs):
    pass


@formula(each=PARTS, origin="given", when=given("material"))
def each_material(material: str) -> str:
    """The grade of all parts."""
    return material


@formula(each=PARTS, origin="given", when=(given("yield_mpa"), ~stated("each_material")))
def each_yield_mpa(yield_mpa: float) -> float:
    """The strength of all parts."""
    return yield_mpa


@formula(origin="given", when=given("key_material"))
def key_ruling_size_mm(height_mm: float) -> float:
    """The thickness of the bar that the key is cut from."""
    return height_mm


@formula(origin="default")
def shaft_size_mm(shaft_diameter_mm: float) -> float:
    """The diameter at the keyway."""
    return shaft_diameter_mm


@formula(origin="default", when=given("hub_material"))
def hub_size_mm(hub_family: str, shaft_diameter_mm: float) -> float:
    """Of a hub twice as large as its bore: the wall if cast, else the diameter."""
    return shaft_diameter_mm / 2 if is_cast(hub_family) else 2 * shaft_diameter_mm


@formula(each=PARTS, when=(lambda method: not is_method_b(method), *_GREY_IRON))
def allowable_pressure_mpa__grey_iron(each_grade: str) -> float:
    """Method C is for ductile parts."""
    raise Missing(f"allowable_pressure_mpa ({each_grade} is brittle; half its tensile strength is usual)")


@formula(each=PARTS, when=(is_method_b, ~stated("each_yield_mpa"), *_GREY_IRON))
def each_limit_stress_mpa__grey_iron(each_tensile_mpa: float) -> float:
    """Grey iron has no yield point."""
    return each_tensile_mpa


@formula(origin="default", when=(given("shaft_material"), lambda shaft_family: shaft_family == "grey_cast_iron"))
def shaft_support_factor() -> float:
    """The low end for grey iron."""
    return 1.1


@formula(origin="default", when=(given("hub_material"), lambda hub_family: hub_family == "grey_cast_iron"))
def hub_support_factor() -> float:
    """For grey iron."""
    return 2.0


@formula(when=is_woodruff)
def label__woodruff(width_mm: float, height_mm: float, method: Method) -> str:
    return f"{KeyDesignation('woodruff', None, width_mm, height_mm, None)} ({_METHODS[method]})"


@formula(when=given("length_mm"))
def label__whole(form: Form, width_mm: float, height_mm: float, length_mm: float, method: Method) -> str:
    return f"{KeyDesignation('parallel', form, width_mm, height_mm, length_mm)} ({_METHODS[method]})"


@formula()
def label(form: Form, width_mm: float, height_mm: float, method: Method) -> str:
    return f"{KeyDesignation('parallel', form, width_mm, height_mm, None)} ({_METHODS[method]})"


@formula(when=given("torque_nm"))
def fatigue_note() -> str:
    return "A keyway usually fails the shaft by fatigue before the key crushes. Check the shaft there with the notch `keyway`."


ELEMENT = Element(
    type="key",
    summary="A parallel or Woodruff key: standard size, keyway fits, flank pressure to DIN 6892, and the shortest that passes",
    inputs=KeyInputs,
    formulas=[this_module(), each_ruling_size_mm, _key_size, method_b, pressure],
    parts=[*map(sized_material_of, PARTS)],
    exclusive=[["material", "yield_mpa"]],
    refusals=[
        *(
            refuse(
                name,
                (stated(name), lambda method: not is_method_b(method)),
                f"{name} is for method din6892_b only. State that method, or leave it out.",
            )
            for name in MethodBInputs.model_fields
        ),
        refuse(
            "load_reversals",
            (stated("load_reversals"), lambda reversing, load_reversals: reversing != (load_reversals > 0)),
            "reversing is {reversing}, but load_reversals is {load_reversals}. Correct one of them.",
        ),
        refuse(
            "load_distribution_factor",
            lambda load_distribution_factor, keys: load_distribution_factor > 2 and keys == 1,
            "load_distribution_factor is {load_distribution_factor}; for one key it is 1 to 2. Check the chart.",
        ),
        refuse("method", (is_woodruff, is_method_b), "method din6892_b is for parallel keys. Leave method out."),
        refuse(
            "length_mm",
            (
                stated("length_mm"),
                is_woodruff,
                lambda length_mm, standard_lengths_mm: length_mm > ceil(standard_lengths_mm[0]),
            ),
            "length_mm is {length_mm}, longer than the chord of this Woodruff key. Leave it out.",
        ),
        refuse("form", (stated("form"), is_woodruff), "a Woodruff key has no form. Leave it out."),
    ],
    alternatives=FAMILIES,
    method="""
The shaft's diameter picks the section of DIN 6885-1 (high form, the same as ISO/R 773). Leave the length out to be offered
the shortest key that passes; if none does, two keys, stronger parts or a larger shaft. The keyway classes are from memory.

**`din6892_c`**, the default, is the standard's estimate: the hub's side of the key bears, over at most 1.3 diameters, up to
0.9 of the weakest yield strength. It holds for one-way torque, ductile parts and a hub that does not slide. With reversing
torque or a sliding hub that limit can fail a key but not pass it: state `allowable_pressure_mpa`. So does a grey-iron hub.
Holding a peak torque to the same limit is our own practice.

**`din6892_b`** checks key, shaft and hub each by its own bearing height and strength; `pressure_mpa` is that of the one that
reaches its limit first. The load distribution factor comes from the standard's charts, which are not built in, and
changes with the length: read it again after taking a suggestion. For grey iron the tensile strength stands for the yield
strength. One public implementation adds the sag of the shaft's surface to the shaft's bearing height. The flank is lower
than the keyway is deep, so it is subtracted here.

**`textbook`** lets half the key's height bear over its whole length, and takes both allowables as inputs. It gives 15 to 30 %
less pressure than method C. Two keys count as 1.5, as in method C.

**Woodruff keys** (nine sizes of DIN 6888, depth series A) are checked by method C over their chord. They are for small
torques, since the deep seat weakens the shaft.

**Confirmed by** a maker's table, a public calculator and a solved textbook problem. The text of DIN 6892 was not read:
methods B and C follow two public implementations that agree. No published example of method B was found.
""",
)
