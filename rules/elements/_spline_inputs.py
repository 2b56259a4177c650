"""What a spline's check accepts."""

from typing import Literal

from mechnorm.calc.spline import Centring, Mounting, Profile, Root, Series, Standard
from mechnorm.calc.spline.din5480 import HubProcess, ShaftProcess
from mechnorm.calc.spline.strength import StrengthMethod
from mechnorm.calc.spline.twist import TorqueEntry
from mechnorm.rules.inputs import Inputs, field

Duty = Literal["heavy", "medium", "light"]
FitType = Literal["sliding", "close_sliding", "fixed"]


class Size(Inputs):
    designation: str = field("As on the drawing; it fills the geometry from the tables", example="8x32x38")
    profile: Profile = field("Shape of the teeth", default="straight", fixed_by="designation")
    teeth: int = field("Number of teeth", ge=3, le=1000, fixed_by="designation")
    minor_diameter_mm: float = field("Tip diameter of the hub's teeth", gt=0, fixed_by="designation")
    major_diameter_mm: float = field("Tip diameter of the shaft's teeth", gt=0, fixed_by="designation")
    width_mm: float = field("Width of a straight-sided tooth", gt=0, fixed_by="designation")
    chamfer_mm: float = field("Tip chamfer of straight-sided teeth, the same on both parts", ge=0)
    series: Series = field("Series of a straight-sided spline; it also keeps the sizing to that series")
    nominal_diameter_mm: float = field(
        "Reference diameter of an involute spline; size of a serration", gt=0, fixed_by="designation"
    )
    module_mm: float = field("Module of an involute spline", gt=0, fixed_by="designation")
    bearing_height_mm: float = field("Own height of contact, for any other profile", gt=0)
    mean_diameter_mm: float = field("Own diameter at which the flank force acts", gt=0)
    length_mm: float = field("Engaged length; the shortest one if the hub slides", gt=0, example=48)
    shaft_bore_mm: float = field("Bore of a hollow shaft", ge=0, default=0)
    centring: Centring = field("What centres the hub: a diameter or the flanks", fixed_by="designation")
    fit_type: FitType = field("Chooses the fits of a straight-sided spline; by default from the mounting")
    hub_treatment: Literal["untreated", "treated"] = field("Heat treatment after broaching", default="untreated")
    serration_class: Literal["N", "R"] = field("Normal or fine", fixed_by="designation")


class Service(Inputs):
    torque_nm: float = field("Nominal torque", ge=0, example=400)
    application_factor: float = field("Overload factor. `duty` allows for shock too: raise only one", ge=1, default=1)
    reversing: bool = field("The torque changes sign", default=False)
    mounting: Mounting = field("Whether the hub is shifted, and under torque or not", default="fixed", example="fixed")
    duty: Duty = field("heavy: shock or poor lubrication; light: steady and accurate", example="medium")
    hardened: bool = field("The flanks of both parts are hardened", default=False, example=False)
    hub_material: str = field("Grade of the hub; steel if not given")
    shaft_material: str = field("Grade of the shaft; steel if not given")
    load_share_factor: float = field("Share of the teeth taken to carry", gt=0, le=1)
    pressure_table: Literal["handbook", "stas_1767"] = field("Table of allowable pressures", default="handbook")
    allowable_pressure_mpa: float = field("Own limit of the flank pressure; it replaces the table", gt=0, le=5000)
    allowable_shear_mpa: float = field("Limit of the torsional stress in the shaft's core", gt=0, le=5000)
    min_minor_diameter_mm: float = field("Smallest minor diameter that a suggestion may have", gt=0)
    max_length_mm: float = field("Greatest length that a suggestion may have", gt=0)


class Involute(Inputs):
    standard: Standard = field("Of an involute spline; the families do not mate", fixed_by="designation")
    diametral_pitch_per_in: float = field("ANSI: the first number of the pitch", gt=0, fixed_by="designation")
    pressure_angle_deg: float = field("30, 37.5 or 45", fixed_by="designation")
    root: Root = field("Root form of an ISO or ANSI spline", fixed_by="designation")
    shaft_class: str = field("Flank class of the shaft, like 8f", fixed_by="designation")
    hub_class: str = field("Flank class of the hub, like 9H", fixed_by="designation")
    tolerance_class: int = field("ANSI: 4 to 7", ge=1, fixed_by="designation")
    mating_designation: str = field("The other part, if it has a designation of its own")
    shaft_process: ShaftProcess = field("DIN: how the shaft's teeth are made, which sets its root")
    hub_process: HubProcess = field("DIN: how the hub's teeth are made")
    space_width_mm: float = field("Own nominal space width of the hub", gt=0)
    shaft_pin_mm: float = field("Measuring pin or ball for the shaft", gt=0)
    hub_pin_mm: float = field("Measuring pin or ball for the hub", gt=0)
    span_teeth: int = field("Number of teeth in a span measurement", ge=2)
    measured_over_pins_mm: float = field("Reading on a made shaft; needs shaft_pin_mm", gt=0)
    measured_between_pins_mm: float = field("Reading in a made hub; needs hub_pin_mm", gt=0)


class Rating(Inputs):
    strength_method: StrengthMethod = field("A further rating of an involute spline, beside the mean pressure")
    power_source: Literal["uniform", "light_shock", "medium_shock"] = field(
        "Motor, hydraulic motor or piston engine; it sets the application factor", default="uniform"
    )
    load_type: Literal["uniform", "light_shock", "intermittent_shock", "heavy_shock"] = field(
        "Shocks of the driven machine; it sets the application factor", default="uniform"
    )
    flexible: bool = field("Dudley: the parts can rock, as in a coupling", default=False)
    misalignment_rad: float = field("Dudley: of a flexible spline", ge=0, default=0.001, warns=True)
    torque_cycles: float = field("Dudley: starts and stops in its life", gt=0, default=10_000, warns=True)
    revolutions: float = field("Dudley: in the life of a flexible spline", gt=0, default=1e8, warns=True)
    steel_class: Literal["hb160", "hb230", "hb302", "through_hardened", "surface_hardened", "case_hardened"] = field(
        "Dudley: hardness of the softer part"
    )
    dudley_shear_limit_mpa: float = field("Dudley: own allowable shear stress", gt=0)
    dudley_compression_limit_mpa: float = field("Dudley: own allowable compressive stress", gt=0)
    dudley_tension_limit_mpa: float = field("Dudley: own allowable tensile stress", gt=0)
    effective_length_mm: float = field("Dudley: own length that carries", gt=0)
    hub_outer_diameter_mm: float = field("Outer diameter of the hub", gt=0)
    speed_rpm: float = field("Dudley: for the centrifugal stress in the hub", ge=0, default=0)
    yield_mpa: float = field("Of the weaker part; by default from the two materials", gt=0, le=5000)
    required_safety: float = field("Roloff/Matek: against yield", ge=1)


class Gauge(Inputs):
    position_mm: float = field("From the hub's torque-free end", ge=0)
    hub_torque_nm: float = field("Torque measured in the hub there")


class Distribution(Inputs):
    distribution_model: Literal["closed_form", "numerical"] = field("Asks for the peak pressure, by a research model")
    radial_force_n: float = field("The whole transverse force that reaches the flanks", ge=0, default=0)
    tilting_moment_nm: float = field("The tilting moment that reaches the flanks", ge=0, default=0)
    gaps_um: list[float] = field("Unloaded gap of each flank, in order round the joint")
    pitch_spread_um: float = field("Largest less smallest gap, if the single gaps are not known", ge=0)
    lead_error_um: float = field("Helix mismatch over the length; positive opens the shaft's loaded end", default=0)
    hub_torque_entry: TorqueEntry = field("Where the hub's torque acts, seen from the shaft's", default="same_end")
    hub_torque_position_mm: float = field("That place, from the shaft's free end", ge=0)
    shaft_torsion_diameter_mm: float = field("Of the round shaft that twists as much", gt=0)
    root_radius_mm: float = field("At the root of straight-sided teeth", ge=0)
    relief_diameter_mm: float = field("At the bottom of a straight-sided shaft's grinding relief", gt=0)
    loaded_height_mm: float = field("Own height over which the pressure acts", gt=0)
    elastic_modulus_mpa: float = field("Of both parts, if no material is named", ge=100, le=1e6, default=215_000)
    poisson: float = field("Of both parts", ge=0, le=0.5, default=0.3)
    roughness_ra_um: float = field("Of the flanks; 0 leaves out the yield of the contact", ge=0, le=100, default=1.6)
    hardness_mpa: float = field("Microhardness of the softer flank: 9.81 times HV", gt=0, default=2000)
    reference_pressure_mpa: float = field("Expected peak, at which the contact is made linear", gt=0)
    tooth_elasticity_mm: float = field("Own elasticity of a pair of teeth", gt=0)
    total_elasticity_mm: float = field("Own elasticity of a pair of teeth with their contact", gt=0)
    gauges: list[Gauge] = field(
        "Strain gauge readings along a hub",
        calculator_only=True,
        columns={"gauge_positions_mm": "position_mm", "hub_torques_nm": "hub_torque_nm"},
    )


class SplineInputs(Distribution, Rating, Involute, Service, Size):
    pass
