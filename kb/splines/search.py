"""The standard sizes of all families, to walk through or to identify a part by."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechnorm.calc.spline import Profile
from mechnorm.calc.spline.ansi import MM_PER_IN
from mechnorm.kb.splines import involute, sizes
from mechnorm.kb.splines.callout import Callout
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.involute_splines import Din5480Size, Iso4156Profile, SaeShaft


@dataclass(frozen=True)
class Size:
    callout: Callout
    major_diameter_mm: float
    teeth: int
    series: str | None = None

    @property
    def outer_mm(self) -> float:
        """The diameter of the shaft on which it is cut."""
        return self.callout.nominal_diameter_mm or self.major_diameter_mm


def _din(nominal_mm: float, module_mm: float, teeth: int) -> Size:
    callout = Callout("involute", "din5480", teeth=teeth, nominal_diameter_mm=nominal_mm, module_mm=module_mm)
    return Size(callout, nominal_mm - 0.2 * module_mm, teeth)


@remembered
def standard_sizes(profile: Profile) -> list[Size]:
    """By rising outer diameter. The involute ones are those of DIN 5480."""
    found = []
    if profile == "straight":
        for (_, minor, major), row in sizes.straight_sizes().items():
            callout = Callout(profile, teeth=row.teeth, minor_diameter_mm=minor, major_diameter_mm=major)
            found.append(Size(callout, major, row.teeth, row.series))
    elif profile == "serration":
        for diameter, serration in sizes.serrations().items():
            named = "DIN 5481" if serration.din_5481_size else None
            callout = Callout(profile, named_standard=named, nominal_diameter_mm=diameter)
            found.append(Size(callout, serration.major_diameter_mm, serration.teeth))
    else:
        found = [_din(size.nominal_diameter_mm, size.module_mm, size.teeth) for size in rows(Din5480Size)]
    return sorted(found, key=lambda size: size.outer_mm)


def cut_on(diameter_mm: float, profile: Profile) -> list[Size]:
    """The largest standard sizes that can be cut on a shaft of this diameter."""
    fitting = [size for size in standard_sizes(profile) if size.outer_mm <= diameter_mm + 1e-6]
    return [size for size in fitting if size.outer_mm == fitting[-1].outer_mm]


def _inch(callout: Callout, pitch: float, teeth: int) -> Size:
    c = involute.completed(replace(callout, teeth=teeth, diametral_pitch_per_in=pitch))
    named = "SAE J744" if involute.sae_shaft(c) else None
    return Size(replace(c, named_standard=named), MM_PER_IN * (teeth + 1) / pitch, teeth)


def _with_teeth(teeth: int) -> Iterator[Size]:
    """What no list holds: DIN sizes with their other regular number of teeth, and the ISO and ANSI series."""
    for nominal, module in dict.fromkeys((row.nominal_diameter_mm, row.module_mm) for row in rows(Din5480Size)):
        if teeth in involute.regular_teeth(nominal, module) and not involute.din_row(nominal, module, teeth):
            yield _din(nominal, module, teeth)
    for row in rows(Iso4156Profile):  # the two roots of 30° have the same tips and the same size over pins
        shape = Callout("involute", "iso4156", teeth=teeth, pressure_angle_deg=row.pressure_angle_deg)
        for module in involute.iso_modules(row) if row.profile_code != "30R" else ():
            yield Size(replace(shape, module_mm=module), module * (teeth + row.tip_factor), teeth)
        inch = Callout("involute", "ansi_b921", pressure_angle_deg=row.pressure_angle_deg)
        pitches = involute.pitches_for(inch)
        if row.profile_code == "30R":
            inch = replace(inch, root="fillet")
            pitches = [pitch for pitch in involute.pitches_for(inch) if pitch not in pitches]
        yield from (_inch(inch, pitch, teeth) for pitch in pitches)


def matching(diameter_mm: float | None, teeth: int | None, profiles: tuple[Profile, ...]) -> list[Size]:
    """With teeth and a diameter: by the error in the tip diameter, up to 5 %. With a diameter: those of that size."""
    found = [size for profile in profiles for size in standard_sizes(profile)]
    if "involute" in profiles and diameter_mm and teeth:
        found += _with_teeth(teeth) if involute.FEWEST_TEETH <= teeth <= 100 else ()
    elif "involute" in profiles:
        found += [_inch(Callout("involute", "ansi_b921"), s.diametral_pitch_per_in, s.teeth) for s in rows(SaeShaft)]
    found = [size for size in found if teeth in (None, size.teeth)]
    if diameter_mm is None:
        return sorted(found, key=lambda size: size.major_diameter_mm)
    if teeth:
        errors = [(abs(size.major_diameter_mm - diameter_mm), size) for size in found]
    else:
        errors = [(min(abs(named - diameter_mm) for named in _diameters(size)), size) for size in found]
    near = [(round(error, 6), size) for error, size in errors if error <= (0.05 if teeth else 0.005) * diameter_mm]
    return [size for _, size in sorted(near, key=lambda item: item[0])]


def _diameters(size: Size) -> list[float]:
    """A diameter may be measured over the tips, or be one that names the size."""
    return [size.major_diameter_mm, size.outer_mm, *filter(None, [size.callout.minor_diameter_mm])]
