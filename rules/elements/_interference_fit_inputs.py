"""The inputs of an interference fit, which a wheelset takes too."""

from math import pi
from typing import Any, Literal

from mechnorm.calc.interference_fit import Criterion, Joining, Mode
from mechnorm.calc.interference_fit.interference import DEVIATIONS, LIMITS
from mechnorm.rules.elements._material import temperature
from mechnorm.rules.inputs import Inputs, field

Lubrication = Literal["oiled", "dry", "degreased"]
Coolant = Literal["dry_ice", "liquid_nitrogen"]
PRACTICE: dict[str, Any] = {"source": "usual practice", "evidence": "recalled"}

LISTS = {"slices": "slice_"}
EXCLUSIVE: list[list[str | tuple[str, ...]]] = [
    ["fit", DEVIATIONS, LIMITS, "interference_um", "push_up_mm"],
    ["slices", "length_mm"],
    ["hub_process", ("hub_rz_um", "hub_ra_um")],
    ["shaft_process", ("shaft_rz_um", "shaft_ra_um")],
    ["coolant", "joining_shaft_temperature_c"],
]


def alpha(help: str, **details: Any) -> Any:
    """Its range catches 11.5 typed for 11.5e-6."""
    return field(help, gt=0, le=3e-4, **details)


class Slice(Inputs):
    length_mm: float = field("Length of the slice", gt=0)
    hub_outer_diameter_mm: float = field("Outer diameter of the hub there; the element's if not given", gt=0)
    shaft_inner_diameter_mm: float = field("Bore of the shaft there; the element's if not given", ge=0)


class InterferenceFitInputs(Inputs):
    joint_diameter_mm: float = field("Diameter of the seat; the mean one of a taper", gt=0, example=50)
    length_mm: float = field("Length of contact, without chamfers and grooves", gt=0, example=50)
    hub_outer_diameter_mm: float = field("Outer diameter of the hub; of a gear, the root diameter", gt=0, example=100)
    shaft_inner_diameter_mm: float = field("Bore of a hollow shaft", ge=0, default=0)
    slices: list[Slice] = field(
        "A stepped hub or shaft, as slices of constant diameters; in place of `length_mm`",
        columns={
            "slice_lengths_mm": "length_mm",
            "slice_hub_outer_diameters_mm": "hub_outer_diameter_mm",
            "slice_shaft_inner_diameters_mm": "shaft_inner_diameter_mm",
        },
    )

    fit: str = field("ISO 286 fit; leave it out to be offered those that pass", example="H7/u6")
    hole_upper_um: float = field("Upper deviation of the bore, in place of `fit`")
    hole_lower_um: float = field("Lower deviation of the bore")
    shaft_upper_um: float = field("Upper deviation of the shaft")
    shaft_lower_um: float = field("Lower deviation of the shaft")
    interference_min_um: float = field("Smallest interference on the diameter, in place of deviations")
    interference_max_um: float = field("Largest interference on the diameter")
    interference_um: float = field("Measured interference; sets both")
    pressure_mpa: float = field("Prescribed joint pressure", gt=0, calculator_only=True)

    torque_nm: float = field("Nominal torque; 0 for a fit that only locates", ge=0, example=500)
    axial_force_n: float = field("Nominal axial force", ge=0, default=0)
    radial_force_n: float = field("Radial force that passes from hub to shaft", ge=0, default=0)
    bending_moment_nm: float = field("Moment that tilts the hub, about the middle of the seat", ge=0, default=0)
    application_factor: float = field("Multiplies all four loads", ge=1, default=1)
    bending_factor: float = field("Edge pressure over M/(D·l²); some handbooks take 2.25", ge=2, default=12 / pi)
    speed_rpm: float = field("Highest speed", ge=0, default=0)
    hub_temperature_c: float = temperature("Temperature of the hub in service")
    shaft_temperature_c: float = temperature("Temperature of the shaft in service")

    hub_material: str = field("Grade of the hub; steel of unknown strength if not given", example="42CrMo4+QT")
    shaft_material: str = field("Grade of the shaft; steel of unknown strength if not given", example="C45")
    hub_condition: str = field("Heat treatment of the hub; the grade's usual one if not given")
    shaft_condition: str = field("Heat treatment of the shaft; the grade's usual one if not given")
    hub_size_mm: float = field("Size for the hub's strength; else its outer diameter, or a casting's wall", gt=0)
    shaft_size_mm: float = field("Size for the shaft's strength; else the joint diameter", gt=0)
    hub_yield_mpa: float = field("Yield strength of the hub at its size", gt=0, le=5000)
    shaft_yield_mpa: float = field("Yield strength of the shaft at its size", gt=0, le=5000)
    hub_brittle: bool = field(
        "The hub bursts without yielding, as grey iron does", default=False, fixed_by="hub_material"
    )
    hub_tensile_mpa: float = field("Tensile strength of a brittle hub", gt=0, le=5000)
    hub_elongation_percent: float = field("Elongation at fracture, for elastic-plastic design", ge=0, le=100)
    hub_area_reduction_percent: float = field("Reduction of area, for elastic-plastic design", ge=0, le=100)
    hub_elastic_modulus_mpa: float = field("Modulus of the hub", ge=1000, le=1e6, default=210000)
    shaft_elastic_modulus_mpa: float = field("Modulus of the shaft", ge=1000, le=1e6, default=210000)
    hub_poisson: float = field("Poisson ratio of the hub", ge=0, le=0.5, default=0.3)
    shaft_poisson: float = field("Poisson ratio of the shaft", ge=0, le=0.5, default=0.3)
    hub_density_kg_m3: float = field("Density of the hub", ge=500, le=25000, default=7850)
    shaft_density_kg_m3: float = field("Density of the shaft", ge=500, le=25000, default=7850)
    hub_alpha_per_k: float = alpha("Thermal expansion of the hub; 11e-6 for steel")
    shaft_alpha_per_k: float = alpha("Thermal expansion of the shaft; 11e-6 for steel")
    shaft_alpha_cooling_per_k: float = alpha("The same below room temperature; 8.5e-6 for steel")

    hub_rz_um: float = field("Roughness Rz of the bore", ge=0, default=0, warns=True, example=6.3)
    shaft_rz_um: float = field("Roughness Rz of the shaft", ge=0, default=0, warns=True, example=4)
    hub_ra_um: float = field("Roughness Ra of the bore, if Rz is not given", ge=0)
    shaft_ra_um: float = field("Roughness Ra of the shaft, if Rz is not given", ge=0)
    hub_process: str = field("How the bore is finished (`reaming`), for its roughest usual Ra")
    shaft_process: str = field("How the shaft is finished (`cylindrical_grinding`)")
    rz_from_ra: str = field("`din`, `ponetchi`, or the number by which Ra is multiplied", default="din")
    edition: Literal["2001", "2017"] = field("Of DIN 7190; it sets the smoothing factor only", default="2017")
    smoothing_factor: float = field("Share of both Rz that is lost, in place of the edition's", ge=0, le=2)

    joining_method: Joining = field(
        "Without one, joining is not judged, and friction is that of pressing", example="shrink"
    )
    lubrication: Lubrication = field("State of the seat at joining; `dry` if shrunk, else `oiled`")
    friction_slip: float = field("Friction against slip; else the table's lowest for the case", ge=0.02, le=0.6)
    friction_press: float = field("Friction while pressing in and out; about 0.02 with oil injection", gt=0, le=0.6)
    coolant: Coolant = field("Cools the shaft, while the hub is at `joining_hub_temperature_c`")
    room_temperature_c: float = field("In the workshop", ge=-40, le=60, default=20)
    joining_shaft_temperature_c: float = field(
        "Of the shaft while the hub is heated; else the room's", ge=-196, le=1000
    )
    joining_hub_temperature_c: float = field("Of the hub while the shaft is cooled; else the room's", ge=-196, le=1000)
    joining_clearance_um: float = field("Play for sliding the parts together; else 1 µm for each mm", ge=0)
    hub_temperature_limit_c: float = field("How hot the hub may get; else by its material", gt=0, le=1000)

    slip_safety_required: float = field("1.5 steady, 1.8 pulsating, 2.2 reversing", ge=1, default=1.5, **PRACTICE)
    hub_safety_required: float = field(
        "1.0 to 1.3 if ductile; 2 to 3 if brittle, and 2 if not given", ge=1, default=1.1, **PRACTICE
    )
    shaft_safety_required: float = field("Against yield of the shaft", ge=1, default=1.1, **PRACTICE)
    design_mode: Mode = field("Whether the hub may yield near its bore", default="elastic")
    yield_criterion: Criterion = field("For elastic design of ductile parts", default="din")
    stress_diameter_mm: float = field("A diameter inside the shaft at which to report the stresses", gt=0)

    taper_ratio: float = field("Change of diameter over length: 0.02 for 1:50", ge=0, le=0.3, default=0)
    push_up_mm: float = field("Travel on the taper from first snug contact", gt=0)
    axially_secured: bool = field("A nut or an end plate holds the hub on the taper", default=False)
    probability: float = field("One-sided probability of the probable interferences", ge=0.5, lt=1)
    use_probable_limits: bool = field("Judge by the probable interferences; for series production", default=False)
