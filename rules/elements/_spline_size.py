"""A spline's size from its designation and the tables."""

from dataclasses import replace
from typing import Literal

from mechnorm.calc.errors import InputError, Missing
from mechnorm.calc.evidence import Cited
from mechnorm.calc.formula import formula, given, stated
from mechnorm.calc.spline import (
    Centring,
    Family,
    Fault,
    Profile,
    Series,
    Standard,
    is_involute,
    is_serration,
    is_straight,
)
from mechnorm.calc.wording import show
from mechnorm.kb.splines import sizes
from mechnorm.kb.splines.callout import Callout, joined
from mechnorm.kb.splines.designation import canonical, read_designation
from mechnorm.kb.tables.splines import Serration, StraightSpline

_NAMED = given("designation")
LISTED = (is_straight, lambda straight_size: sizes.straight_row(straight_size) is not None)
_SIZES = (
    "designation",
    "minor_diameter_mm",
    "major_diameter_mm",
    "nominal_diameter_mm",
    "module_mm",
    "diametral_pitch_per_in",
)


@formula(origin="given", when=_NAMED)
def callout(designation: str) -> Callout:
    """Read from the designation."""
    return read_designation(designation)


@formula(fields=("hub_class", "shaft_class"), origin="given", when=given("mating_designation"))
def mate(mating_designation: str) -> Callout:
    """Read from the mating part's designation."""
    return read_designation(mating_designation, "mating_designation")


@formula(
    each=("teeth", "minor_diameter_mm", "major_diameter_mm", "nominal_diameter_mm", "module_mm"),
    origin="table",
    when=~stated(*_SIZES, "teeth", "bearing_height_mm", "mean_diameter_mm"),
)
def each__unsized() -> int:
    """With no size at all, the one thing to ask for is the designation."""
    raise Missing("designation")


@formula(when=(is_involute, lambda family: family != "din5480"))
def teeth__involute() -> int:
    """Only DIN 5480 fixes the number by the other sizes."""
    raise Missing("teeth")


@formula(when=stated("module_mm", "diametral_pitch_per_in", "standard"))
def profile() -> Profile:
    """Only an involute spline has a module or a standard to choose."""
    return "involute"


@formula(when=stated("diametral_pitch_per_in"))
def standard__inch() -> Standard:
    """Only this one has a diametral pitch."""
    return "ansi_b921"


@formula(origin="default", when=lambda profile: profile == "involute")
def standard() -> Standard:
    """Of an involute spline."""
    return "din5480"


@formula(when=(stated("bearing_height_mm"), stated("mean_diameter_mm"), ~stated(*_SIZES)))
def family__other() -> Family:
    """Known only by its bearing height and mean diameter."""
    return "other"


@formula(when=lambda profile: profile == "involute")
def family__involute(standard: Standard) -> Family:
    """An involute spline's geometry is that of its standard."""
    return standard


@formula()
def family(profile: Profile) -> Family:
    """Whose formulas and tables hold."""
    return "straight" if profile == "straight" else "serration"


@formula(origin="default")
def centring(profile: Profile) -> Centring:
    """The minor diameter for straight sides, else the flanks."""
    return "minor" if profile == "straight" else "flank"


@formula(fields=(), when=(is_straight, _NAMED, ~given("width_mm")))
def straight_size__standard(callout: Callout) -> Callout:
    if not sizes.straight_row(callout):
        raise InputError(f"{sizes.size_fault(callout)} For a size of your own, give width_mm.", name="designation")
    return callout


@formula(fields=(), when=is_straight)
def straight_size(teeth: int, minor_diameter_mm: float, major_diameter_mm: float) -> Callout:
    return Callout("straight", teeth=teeth, minor_diameter_mm=minor_diameter_mm, major_diameter_mm=major_diameter_mm)


@formula(fields=("width_mm",), origin="table", when=LISTED)
def straight_row(straight_size: Callout) -> StraightSpline:
    """Of the standard size."""
    row = sizes.straight_row(straight_size)
    assert row
    return row


@formula(origin="table", when=LISTED)
def series(straight_row: StraightSpline) -> Cited[str]:
    """Of the standard size."""
    return Cited(straight_row.series, straight_row.standard, straight_row.evidence)


@formula("c", origin="table", when=LISTED)
def chamfer_mm__listed(straight_row: StraightSpline) -> Cited[float]:
    """Tip chamfer. Other standards have larger ones: a drawing's value wins."""
    return Cited(straight_row.chamfer_mm, straight_row.stas_standard, straight_row.detail_evidence)


@formula("c", origin="default", warns=True, when=is_straight)
def chamfer_mm() -> float:
    """Sharp tips, which gives the lowest pressure."""
    return 0.0


@formula(when=LISTED)
def rated_series__listed(straight_row: StraightSpline) -> str:
    """The series by which length and mounting are judged."""
    return straight_row.series


@formula(when=(is_straight, stated("series")))
def rated_series__stated(series: Series) -> str:
    """The series by which length and mounting are judged."""
    return series


@formula()
def rated_series() -> str:
    """Only standard straight-sided splines have a series."""
    return "none"


_SERRATION = (is_serration, given("nominal_diameter_mm"))
_SERRATION_FIELDS = (
    *("teeth", "pitch_diameter_mm", "major_diameter_mm", "minor_diameter_mm"),
    *("shaft_root_diameter_mm", "hub_root_diameter_mm", "shaft_flank"),
)


@formula(fields=_SERRATION_FIELDS, origin="table", when=_SERRATION)
def serration_row(nominal_diameter_mm: float) -> Serration:
    """Of the standard size."""
    if fault := sizes.size_fault(Callout("serration", nominal_diameter_mm=nominal_diameter_mm)):
        way_out = "For a size of your own, give teeth, minor_diameter_mm and major_diameter_mm instead."
        raise InputError(f"{fault} {way_out}", name="nominal_diameter_mm")
    return sizes.serrations()[round(nominal_diameter_mm, 6)]


@formula(origin="default", when=is_serration)
def serration_class() -> Literal["N", "R"]:
    """The normal class."""
    return "N"


@formula(when=_SERRATION)
def has_pitch_circle__serration() -> bool:
    """The table gives one."""
    return True


@formula()
def has_pitch_circle(family: Family) -> bool:
    """Whether the flank force is taken on a pitch circle."""
    return is_involute(family)


@formula(fields=(), when=(is_straight, _NAMED))
def written_size__named(callout: Callout, width_mm: float) -> Callout:
    return replace(callout, width_mm=width_mm)


@formula(fields=(), when=is_straight)
def written_size(straight_size: Callout, width_mm: float) -> Callout:
    return replace(straight_size, width_mm=width_mm)


@formula(when=is_straight)
def size_fault__straight(written_size: Callout, series_fault: Fault) -> Fault:
    return Fault(sizes.size_fault(written_size) or series_fault)


@formula(when=stated("series"))
def series_fault__stated(series: Series, rated_series: str) -> Fault:
    return Fault("" if series == rated_series else f"This size is of the {rated_series} series, not the {series}.")


@formula()
def series_fault() -> Fault:
    return Fault("")


@formula(when=_SERRATION)
def size_fault__serration(
    serration_row: Serration, teeth: int, minor_diameter_mm: float, major_diameter_mm: float
) -> Fault:
    row = serration_row
    listed = joined(row.teeth, row.minor_diameter_mm, row.major_diameter_mm)
    is_same = listed == joined(teeth, minor_diameter_mm, major_diameter_mm)
    return Fault("" if is_same else f"The standard serration of this size is {listed} (teeth and tip diameters).")


@formula(when=is_serration)
def size_fault__own_serration(major_diameter_mm: float) -> Fault:
    nearest = sizes.nearest_sizes(Callout("serration", nominal_diameter_mm=major_diameter_mm), 1)[0]
    return Fault(f"This is a serration of your own. The nearest standard one is {canonical(nearest)}.")


@formula(when=(_NAMED, *LISTED))
def label__listed(callout: Callout, straight_row: StraightSpline) -> str:
    return f"{straight_row.standard} {canonical(callout)}"


@formula(when=lambda family: family in ("din5480", "iso4156", "ansi_b921"))
def label__involute(involute_size: Callout) -> str:
    return canonical(involute_size)


@formula(when=_NAMED)
def label__named(callout: Callout) -> str:
    return canonical(callout)


@formula()
def label(profile: Profile, teeth: int, major_diameter_mm: float) -> str:
    return f"{profile} spline, {teeth} teeth on {show(major_diameter_mm, 'mm')}"
