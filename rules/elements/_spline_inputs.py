"""What a spline's check accepts."""

from typing import Literal

from mechnorm.calc.spline import Centring, Mounting, Profile, Series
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


class SplineInputs(Service, Size):
    pass
