"""The inputs of the rolling bearing types, in the groups in which those types share them."""

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import create_model

from mechnorm.calc.bearing.kinds import Arrangement, BearingType, ClearanceClass, Closure, Ribs
from mechnorm.calc.bearing.modified_life import Cleanliness
from mechnorm.rules.elements._lubricant import ONE_VISCOSITY, OilInputs
from mechnorm.rules.inputs import Inputs, field, slots_of

RingLoad = Literal["rotating", "stationary", "indeterminate", "axial_only"]
InnerRingLoad = Literal["rotating", "stationary", "indeterminate", "axial_only", "on_sleeve"]
SeatCondition = Literal["none", "slide", "shock", "hot_shaft"]
MachineClass = Literal[
    "household",
    "short_duty",
    "intermittent_reliable",
    "one_shift_part_load",
    "one_shift_full_load",
    "continuous",
    "wind_turbine",
    "continuous_heavy",
    "continuous_critical",
    "car_wheel",
    "truck_wheel",
    "rail_freight",
    "rail_transit",
    "rail_coach",
    "rail_multiple_unit",
    "rail_locomotive",
]


class Product(Inputs):
    """The bearing itself."""

    designation: str = field("Number with its suffixes, and the maker if it is settled", example="SKF 6208")
    maker: str = field("Maker, if the designation does not name one; keeps suggestions to that maker")
    bearing_type: BearingType = field("Kind of bearing", fixed_by="designation")
    arrangement: Arrangement = field(
        "`pair`: two adjacent bearings, O or X. `double_row`: one bearing", default="single", fixed_by="designation"
    )
    bearing_count: int = field("Bearings in a tandem", ge=2, le=10, default=2)
    bore_mm: float = field("Bore d; without a designation, the bore to search for", gt=0)
    outer_diameter_mm: float = field("Outside diameter D", gt=0, fixed_by="designation")
    width_mm: float = field("Width B; total width of a tapered bearing", gt=0, fixed_by="designation")
    max_outer_diameter_mm: float = field("Largest outside diameter that there is room for", gt=0)
    max_width_mm: float = field("Largest width of one bearing that there is room for", gt=0)
    series: str = field("Series: the number less its letters and its bore code, like 62 or 222", fixed_by="designation")
    closure: Closure = field("Shields or seals", default="open", fixed_by="designation")
    chamfer_mm: float = field("Smallest chamfer of the bore", gt=0, fixed_by="designation")
    c_n: float = field("Dynamic rating C of one bearing", gt=0)
    c0_n: float = field("Static rating C0 of one bearing", gt=0)
    cu_n: float = field("Fatigue load limit of one bearing", gt=0)
    f0: float = field("Catalogue factor of a ball bearing", ge=6, le=18, default=13)
    contact_angle_deg: float = field("Nominal contact angle", ge=0, le=90, fixed_by="designation")
    e: float = field("Catalogue limit of Fa/Fr", gt=0)
    y: float = field("Catalogue axial factor of one row", gt=0)
    y0: float = field("Catalogue static axial factor", gt=0)
    limiting_speed_rpm: float = field("Catalogue limit for this closure and lubricant", gt=0)
    reference_speed_rpm: float = field("Catalogue thermal reference speed", gt=0)
    kr: float = field("SKF's minimum load factor of a radial ball or cylindrical roller bearing", gt=0)
    stabilised_to_c: float = field(
        "Temperature to which the rings keep their size", ge=100, le=300, default=120, fixed_by="designation"
    )
    a_iso: float = field("The maker's own life factor, in place of that of ISO 281", gt=0, le=50)
    viscosity_ratio: float = field("The maker's own viscosity ratio", gt=0)
    contamination_factor: float = field("eC: 1 is clean", ge=0, le=1)
    misalignment_arcmin: float = field("Tilt of the rings against each other", ge=0)
    max_misalignment_arcmin: float = field("The maker's limit for that tilt", gt=0)
    shaft_fillet_mm: float = field("Radius at the shaft's shoulder", ge=0)
    shaft_class: str = field("Class of the shaft seat, like k5")
    housing_class: str = field("Class of the housing seat, like H7")


class Standalone(Inputs):
    """What a bearing of an adjusted pair does not have."""

    ribs: Ribs = field("Design of a cylindrical roller bearing", fixed_by="designation")
    drawn_cup: bool = field("A needle bearing with a drawn outer ring", default=False)
    y1: float = field("Catalogue axial factor of two rows, up to e", gt=0)
    y2: float = field("Catalogue axial factor of two rows, beyond e", gt=0)
    minimum_load_factor: float = field("SKF's minimum load factor A of a thrust bearing", gt=0)
    clearance_group: Literal["normal", "c3", "c4"] = field(
        "Clearance of a deep groove bearing in operation; a C3 that loses its extra to the fits is `normal`",
        default="normal",
    )
    clearance_class: ClearanceClass = field("Radial clearance before mounting", default="CN", fixed_by="designation")
    initial_clearance_um: float = field("Radial clearance before mounting, in place of a class", ge=0)
    shaft_interference_um: float = field("On the diameter, in place of a class; negative is play")
    housing_interference_um: float = field("On the diameter, in place of a class; negative is play")
    ring_temperature_difference_k: float = field("Inner ring less outer ring", ge=-100, le=100, default=10)
    housing_material: str = field("Material of a housing that is not steel or cast iron")
    housing_alpha_per_k: float = field("Its thermal expansion", gt=0, lt=3e-4)
    p_over_c: float = field("Load over rating, for the seats", gt=0, unit="", calculator_only=True)


class Forces(Inputs):
    radial_force_n: float = field("Radial force on the whole bearing or set", ge=0, example=3000)
    axial_force_n: float = field("Axial force", ge=0, example=500)
    static_radial_force_n: float = field("Highest radial force that ever occurs", ge=0)
    static_axial_force_n: float = field("Highest axial force that ever occurs", ge=0)


class Duty(Inputs):
    speed_rpm: float = field("Speed of one ring against the other", ge=0, example=1000)
    required_life_h: float = field("Life to reach", gt=0, example=10000)
    machine_class: MachineClass = field("Takes the required life from the guide values for such machines")
    wheel_diameter_mm: float = field("For a life as a distance", gt=0)
    reliability_percent: float = field("Share of the bearings that reach the life", ge=90, le=99.95, default=90)
    load_factor: float = field("Smooth 1 to 1.2, light shocks to 1.5, heavy shocks to 3", ge=1, le=3, default=1)
    duty: Literal["undemanding", "normal", "quiet", "shock"] = field("Sets the least static safety", default="normal")
    motion: Literal["rotating", "stationary"] = field("`stationary` only below 10 rpm", default="rotating")
    temperature_c: float = field("Bearing and lubricant in operation", ge=-30, le=300, default=70)
    induced_factor: float = field("k of the induced force: NSK has 0.6, Timken 0.47", ge=0.4, le=0.6, default=0.5)


class Upkeep(Inputs):
    viscosity_mm2_s: float = field("Viscosity of the oil or base oil at the operating temperature", gt=0)
    lubrication: Literal["grease", "oil"] = field("Kind of lubricant", default="grease")
    cleanliness: Cleanliness = field(
        "Grease by its sealing; oil by its filter and ISO 4406 code; or a guide level", example="grease_normal"
    )
    ep_additives: bool = field("The lubricant has proven extreme-pressure additives", default=False)
    planned_relubrication_h: float = field("Interval in the maintenance plan", gt=0)
    environment_factor: float = field(
        "On that interval: 1 clean and calm, 0.1 dust and vibration", ge=0.1, le=1, default=1
    )
    vertical_shaft: bool = field("Halves that interval", default=False)
    grease_feed: Literal["side", "ring"] = field("From the side, or through a hole in the ring", default="side")
    inner_ring_load: InnerRingLoad = field("`rotating` if the ring turns against the load, as on a turning shaft")
    outer_ring_load: RingLoad = field("`rotating` in a turning hub or under an unbalance")
    shaft_condition: SeatCondition = field("What else the shaft seat must allow for", default="none")
    housing_condition: SeatCondition = field("What else the housing seat must allow for", default="none")
    smoothing_um: float = field("Interference lost in mounting: ground 1 to 2.5, turned 5 to 7", ge=0, default=2)


class Service(Upkeep, OilInputs, Duty):
    """What all bearings on one shaft have in common."""


class BearingInputs(Standalone, Service, Forces, Product):
    pass


SERVICE_RIVALS = (*ONE_VISCOSITY, ("required_life_h", "machine_class"), ("contamination_factor", "cleanliness"))
RIVALS = (
    *SERVICE_RIVALS,
    ("shaft_class", "shaft_interference_um"),
    ("housing_class", "housing_interference_um"),
    ("clearance_class", "initial_clearance_um"),
)


def inputs_like(
    title: str, base: type[Inputs], model: type[Inputs], names: Mapping[str, str], **changed: Any
) -> type[Inputs]:
    """Adds to `base` the inputs of `model` under new `names`, so that each is declared once."""
    fields: dict[str, Any] = {}
    for old, new in names.items():
        slot = slots_of(model)[old]
        details: dict[str, Any] = {**(slot.bounds or {}), **vars(slot.details), **changed}
        details["fixed_by"] = names.get(slot.details.fixed_by or "")
        fields[new] = slot.kind, field(slot.help, **details)
    return create_model(title, __base__=base, **fields)
