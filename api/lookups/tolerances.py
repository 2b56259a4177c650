"""ISO 286 limits and fits."""

import re
from bisect import bisect_left
from contextlib import suppress
from dataclasses import dataclass

from mechnorm.calc.errors import InputError
from mechnorm.calc.evidence import provenance
from mechnorm.calc.tolerance.fit import Basis, Kind, basis_of, kind
from mechnorm.calc.wording import plain, show, signed
from mechnorm.kb.store import remembered
from mechnorm.kb.tolerances import search
from mechnorm.kb.tolerances.classes import Feature, deviations, read_class, step_ends
from mechnorm.kb.tolerances.designation import Toleranced, read_designation
from mechnorm.lookups import number, text

_PLAIN = re.compile(r"([1-9][0-9]{0,2}(?:\.[0-9]{1,4})?) ?([A-Z]{1,2}[0-9]{1,2}/[a-z]{1,2}[0-9]{1,2})")
_NEVER_USED_UP_MM = 3  # above this, no class leaves a size of zero


@dataclass(slots=True)
class Limits:
    size_mm: float
    tolerance_class: str
    upper_um: float
    lower_um: float
    tolerance_um: float
    max_mm: float
    min_mm: float
    source: str
    evidence: str
    notes: list[str]


@dataclass(slots=True)
class Fit:
    """A negative clearance is an interference. `use` is known for the preferred fits."""

    designation: str
    size_mm: float
    hole: Limits
    shaft: Limits
    kind: Kind
    min_clearance_um: float
    max_clearance_um: float
    basis: Basis
    preferred: bool
    use: str | None
    source: str
    evidence: str
    notes: list[str]


def limits(size_mm: float | str, tolerance_class: str, *, js_rounding: bool = False) -> Limits:
    """The limits of one class: `limits(50, "H7")`."""
    if isinstance(size_mm, (float, int)) and type(tolerance_class) is str and not js_rounding:
        like = _like(size_mm, tolerance_class)
        if type(like) is Limits:
            return _at(like, size_mm)
    size = number("size_mm", size_mm, positive=False)
    return _limits(plain(size), Toleranced(read_class(text("tolerance_class", tolerance_class))), js_rounding)


def fit(designation: str, *, js_rounding: bool = False) -> Fit | Limits:
    """A fit as a drawing writes it: `fit("Ø50 H7/g6")`. With one class, its limits."""
    if type(designation) is str and not js_rounding and (match := _PLAIN.fullmatch(designation)):
        written = match[1].rstrip("0").rstrip(".") if "." in match[1] else match[1]
        if type(like := _like(size := float(written), match[2])) is Fit:
            hole, shaft, least, most = (
                _at(like.hole, size),
                _at(like.shaft, size),
                like.min_clearance_um,
                like.max_clearance_um,
            )
            name, cited = f"{written} {match[2]}", (like.source, like.evidence)
            return Fit(
                name, size, hole, shaft, like.kind, least, most, like.basis, like.preferred, like.use, *cited, []
            )
    return _read(text("designation", designation), js_rounding)


def _read(designation: str, js_rounding: bool = False) -> Fit | Limits:
    read = read_designation(designation)
    parts = [_limits(read.size_mm, part, js_rounding) for part in read.parts.values()]
    return _fit(*parts) if len(parts) == 2 else parts[0]


@remembered
def _answers() -> tuple[list[float], dict[tuple[int, str], Fit | Limits]]:
    return [end + 5e-7 for end in step_ends()], {}


def _like(size_mm: float, classes: str) -> Fit | Limits | None:
    """The answer at the end of this size's step, which differs in the sizes only; None unless it is an ordinary one."""
    ends, answers = _answers()
    if not _NEVER_USED_UP_MM < size_mm < ends[-1]:
        return None
    step = bisect_left(ends, size_mm)
    if (like := answers.get((step, classes))) is None:
        with suppress(InputError):
            found = _read(f"{step_ends()[step]} {classes}")
            name = found.designation.partition(" ")[2] if isinstance(found, Fit) else found.tolerance_class
            if name == classes and not found.notes:
                like = answers[step, classes] = found
    return like


def _at(like: Limits, size_mm: float) -> Limits:
    upper, lower, picometres = like.upper_um, like.lower_um, 1e9 * size_mm + 0.5
    ends = (picometres + 1e6 * upper) // 1 / 1e9, (picometres + 1e6 * lower) // 1 / 1e9  # `round` is three times slower
    return Limits(size_mm, like.tolerance_class, upper, lower, like.tolerance_um, *ends, like.source, like.evidence, [])


def find_fits(
    size_mm: float | str,
    *,
    clearance_um: tuple[float | str, float | str] | None = None,
    interference_um: tuple[float | str, float | str] | None = None,
    basis: Feature | None = None,
) -> list[Fit]:
    """The standard fits that stay inside a range, preferred ones first. Empty if none does."""
    size = number("size_mm", size_mm, positive=False)
    _check_feature("basis", basis)
    found = search.fits_within(size, *clearance_range(clearance_um, interference_um), basis)
    return [_fit(limits(size, each.hole_class), limits(size, each.shaft_class)) for each in found]


def find_classes(
    size_mm: float | str, upper_um: float | str, lower_um: float | str, feature: Feature | None = None
) -> list[Limits]:
    """The classes that have these deviations, holes first. Empty if none has."""
    size = number("size_mm", size_mm, positive=False)
    lower, upper = sorted([number("upper_um", upper_um, positive=False), number("lower_um", lower_um, positive=False)])
    _check_feature("feature", feature)
    found = [limits(size, name) for name in search.matching_classes(size, upper, lower, feature)]
    is_rounded = any(abs(each.upper_um - upper) > 0.1 for each in found)
    return [limits(size, each.tolerance_class, js_rounding=True) for each in found] if is_rounded else found


def clearance_range(
    clearance_um: tuple[float | str, float | str] | None, interference_um: tuple[float | str, float | str] | None
) -> tuple[float, float]:
    name, ends = ("clearance_um", clearance_um) if clearance_um else ("interference_um", interference_um)
    if (clearance_um and interference_um) or not isinstance(ends, tuple | list) or len(ends) != 2:
        raise InputError("give one range, either of clearance or of interference, with its two ends.")
    least, greatest = (number(name, end, positive=False) for end in ends)
    if least > greatest:
        raise InputError(f"{name}: {least:g} is above {greatest:g}. Put the smaller end first.", name=name)
    return (least, greatest) if clearance_um else (-greatest, -least)


def _check_feature(name: str, feature: str | None) -> None:
    if feature not in (None, "hole", "shaft"):
        raise InputError(f'{name}: "{feature}" is neither hole nor shaft. Give one of the two.', name=name)


def _limits(size: float, part: Toleranced, js_rounding: bool) -> Limits:
    name, zone = part.zone.name, deviations(size, part.zone.name, bool(js_rounding))
    upper, lower = zone.upper_um, zone.lower_um
    notes = [part.zone.guess] if part.zone.guess else []
    if part.stated_um and max(abs(part.stated_um[0] - upper), abs(part.stated_um[1] - lower)) > 0.5:
        notes.append(f"{name} is not the {signed(part.stated_um[0])}/{signed(part.stated_um[1])} µm written beside it.")
    if size + lower / 1000 <= 0:
        notes.append(f"{name} leaves nothing of a part of {show(size)} mm.")
    sizes = round(size + upper / 1000, 9), round(size + lower / 1000, 9)
    return Limits(size, name, upper, lower, round(upper - lower, 2), *sizes, zone.source, zone.evidence, notes)


def _fit(hole: Limits, shaft: Limits) -> Fit:
    name = f"{hole.tolerance_class}/{shaft.tolerance_class}"
    least, greatest = round(hole.lower_um - shaft.upper_um, 2), round(hole.upper_um - shaft.lower_um, 2)
    row = search.preferred_fits().get(name)
    return Fit(
        f"{show(hole.size_mm)} {name}",
        hole.size_mm,
        hole,
        shaft,
        kind(least, greatest),
        least,
        greatest,
        basis_of(read_class(hole.tolerance_class).letter, read_class(shaft.tolerance_class).letter),
        row is not None,
        row.use if row else None,
        *provenance(hole, shaft),
        hole.notes + shaft.notes,
    )
