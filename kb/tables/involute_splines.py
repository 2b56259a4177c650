"""Tables of involute splines: DIN 5480, ISO 4156, ANSI B92.1, SAE J744 and Dudley's rating."""

from mechnorm.kb.tables.base import Fact, constraints

_SIZE = ("nominal_diameter_mm", "module_mm", "teeth")


class Din5480Size(Fact, table=True):
    """The listed sizes of DIN 5480 involute splines."""

    __tablename__ = "spline_din5480"
    __table_args__ = constraints(*_SIZE, pitch_circle="module_mm * teeth < nominal_diameter_mm")
    nominal_diameter_mm: float
    module_mm: float
    teeth: int
    profile_shift_mm: float
    profile_shift_coefficient: float
    shift_in_range: bool
    note: str | None


class Din5480Deviation(Fact, table=True):
    """Deviations of tooth thickness and space width in DIN 5480."""

    __tablename__ = "spline_din5480_deviations"
    __table_args__ = constraints("series", "size_step")
    part: str
    series: str
    size_step: int
    deviation_um: float


class Din5480Tolerance(Fact, table=True):
    """Tolerances of tooth thickness and space width in DIN 5480, with its guide values for form errors."""

    __tablename__ = "spline_din5480_tolerances"
    __table_args__ = constraints("tolerance_class", "size_step", shares="effective_um < total_um")
    tolerance_class: int
    size_step: int
    total_um: float
    actual_um: float
    effective_um: float
    single_pitch_um: float
    total_pitch_um: float
    profile_um: float
    helix_50_um: float
    helix_100_um: float
    helix_200_um: float


class Din5480Pins(Fact, table=True):
    """Measuring pins of DIN 5480, for some of its modules."""

    __tablename__ = "spline_din5480_pins"
    __table_args__ = constraints(*_SIZE)
    nominal_diameter_mm: float
    module_mm: float
    teeth: int
    shaft_pin_mm: float
    hub_pin_mm: float | None
    span_teeth: int | None
    note: str | None


class Iso4156Profile(Fact, table=True):
    """The four tooth profiles of ISO 4156, in modules."""

    __tablename__ = "spline_iso4156_profiles"
    __table_args__ = constraints("profile_code")
    profile_code: str
    pressure_angle_deg: float
    root: str
    module_min_mm: float
    module_max_mm: float
    tip_factor: float
    root_factor: float
    form_depth_factor: float
    root_radius_factor: float


class Iso4156Class(Fact, table=True):
    """Coefficients of the tolerance classes of ISO 4156."""

    __tablename__ = "spline_iso4156_classes"
    __table_args__ = constraints("tolerance_class")
    tolerance_class: int
    total_diameter_factor: float
    total_width_factor: float
    pitch_factor: float
    pitch_constant_um: float
    profile_factor: float
    profile_constant_um: float
    helix_factor: float
    helix_constant_um: float


class Iso4156Deviation(Fact, table=True):
    """Deviations of tooth thickness in ISO 4156, by pitch diameter."""

    __tablename__ = "spline_iso4156_deviations"
    __table_args__ = constraints("over_mm", band="over_mm < up_to_mm")
    over_mm: float
    up_to_mm: float
    d_um: float
    e_um: float
    f_um: float


class AnsiPitch(Fact, table=True):
    """The pitches of ANSI B92.1 with their tolerances of class 5, in 0.0001 in."""

    __tablename__ = "spline_ansi_b921"
    __table_args__ = constraints("diametral_pitch_per_in")
    pitch: str
    diametral_pitch_per_in: float
    machining_per_tooth_e4in: float
    machining_constant_e4in: float
    variation_per_tooth_e4in: float
    variation_constant_e4in: float
    major_fit_clearance_per_tooth_e4in: float | None
    major_fit_clearance_constant_e4in: float | None
    diameter_tolerance_e4in: float
    flat_root_major_constant_e4in: float
    note: str | None


class SaeShaft(Fact, table=True):
    """Splined shafts of hydraulic pumps and motors to SAE J744."""

    __tablename__ = "spline_sae_j744"
    __table_args__ = constraints("shaft_code")
    shaft_code: str
    sae_size: str
    teeth: int
    pitch: str
    diametral_pitch_per_in: float
    pitch_diameter_mm: float
    major_diameter_mm: float


class DudleyAllowable(Fact, table=True):
    """Allowable stresses of Dudley's spline rating."""

    __tablename__ = "spline_dudley_allowables"
    __table_args__ = constraints("steel_class")
    steel_class: str
    hardness: str
    shear_mpa: float
    compressive_straight_mpa: float
    compressive_crowned_mpa: float
    tensile_mpa: float
    note: str | None


class DudleyFactor(Fact, table=True):
    """Application, misalignment and life factors of Dudley's spline rating."""

    __tablename__ = "spline_dudley_factors"
    __table_args__ = constraints("factor", "key1_value", "key2_value", positive="value > 0")
    factor: str
    key1: str
    key1_value: str
    key2: str | None
    key2_value: str | None
    value: float
