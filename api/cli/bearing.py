"""`mechnorm bearing`."""

import re
from collections.abc import Iterator

import click

from mechnorm.calc.bearing.kinds import in_words
from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import show
from mechnorm.cli._shared import answer, format_option, nothing_found
from mechnorm.kb.bearings import catalogue
from mechnorm.lookups import number
from mechnorm.lookups.bearings import Bearing, bearing, find_bearings
from mechnorm.reports.layout import citation, columns, printable

_SIZE = re.compile(r"\s*[x×х*]\s*".join([r"([0-9][0-9.,]*)"] * 3) + r"\s*(?:mm)?", re.IGNORECASE)


@click.command("bearing")
@click.argument("words", nargs=-1, metavar="[DESIGNATION|dxDxB]")
@click.option("--bore", "bore_mm", metavar="MM", help="Find bearings with this bore.")
@click.option("--type", "bearing_type", metavar="TYPE", help="Keep those of one type, such as deep_groove_ball.")
@click.option("--maker", metavar="NAME", help="Keep those of one maker.")
@click.option("--min-c", "min_c_n", metavar="FORCE", help="Least dynamic rating, in N or with a unit: 20kN.")
@click.option("--min-c0", "min_c0_n", metavar="FORCE", help="Least static rating.")
@click.option("--max-outer-diameter", "max_outer_diameter_mm", metavar="MM", help="Largest outside diameter.")
@click.option("--max-width", "max_width_mm", metavar="MM", help="Largest width.")
@format_option
def command(words: tuple[str, ...], form: str, **options: str | None) -> None:
    """A rolling bearing's catalogue data (6205-2RS), or a search by size (25x52x15) or by the options."""
    written = " ".join(words).strip()
    filters = {name: value for name, value in options.items() if value is not None}
    size = _SIZE.fullmatch(written)
    if written and not size:
        if set(filters) - {"maker"}:
            raise InputError("a designation names one bearing, and the options search. Give one or the other.")
        one = bearing(f"{filters.get('maker', '')} {written}")
        answer(form, one, lambda: _lines(one))
        return
    if size:
        if "bore_mm" in filters:
            raise InputError(f"{written} states the bore already. Leave --bore out.")
        filters |= dict(zip(("bore_mm", "outer_diameter_mm", "width_mm"), size.groups(), strict=True))
    if not filters:
        raise InputError("name a bearing (6205-2RS) or a size (25x52x15), or search with --bore 25.")
    found = find_bearings(**filters)
    if not found:
        nothing_found(form, _why_none(size.groups() if size else None))
    answer(form, found, lambda: columns(map(_row, found)))


def _why_none(size: tuple[str, ...] | None) -> str:
    if not size:
        return f"No catalogue bearing meets all of this. The catalogue has bores up to {catalogue.LARGEST_BORE_MM} mm."
    bore, outside, width = (number("size_mm", each) for each in size)
    near = catalogue.with_sizes(catalogue.nearest_sizes(bore, outside, width))
    return f"No catalogue bearing meets all of this. Nearest in size: {near}."


def _kn(force_n: float | None) -> str:
    return show(force_n / 1000, "kN") if force_n else ""


def _size(b: Bearing) -> str:
    return "x".join(show(size) for size in (b.bore_mm, b.outer_diameter_mm, b.width_mm) if size)


def _row(b: Bearing) -> list[str]:
    kind = b.bearing_type.replace("_", " ")
    return [f"{b.maker} {b.designation}", kind, _size(b), f"C {_kn(b.c_n)}", f"C0 {_kn(b.c0_n)}"]


def _each(template: str, values: dict[str, float | None]) -> str:
    return ", ".join(template.format(name, show(value)) for name, value in values.items() if value)


def _lines(b: Bearing) -> Iterator[str]:
    yield printable(f"{b.designation}: {in_words(b.bearing_type)}, {_size(b)} mm")
    sides = {0: "", 1: " on one side", 2: " on both sides"}[b.closed_sides]
    ratings = {"C": b.c_n, "C0": b.c0_n, "Cu": b.cu_n}
    speeds = {
        "with oil" if b.limiting_speed_grease_rpm else "limiting": b.limiting_speed_rpm,
        "with grease": b.limiting_speed_grease_rpm,
        "reference": b.reference_speed_rpm,
    }
    rings = _each("{} 0/{} µm", {"bore": b.bore_lower_um, "outside": b.outer_diameter_lower_um})
    play = f"{b.clearance_class}: {show(b.clearance_min_um)} to {show(b.clearance_max_um)} µm"
    rows = [
        ("closure", (b.closure or "unknown").replace("_", " ") + sides),
        ("bore", b.bore_form != "cylindrical" and b.bore_form.replace("_1_", " 1:")),
        ("cage", (b.cage or "").replace("_", " ")),
        ("ratings", ", ".join(f"{name} {_kn(force)}" for name, force in ratings.items() if force)),
        ("contact angle", b.contact_angle_deg and show(b.contact_angle_deg, "deg")),
        ("factors", _each("{} {}", {name: getattr(b, name) for name in ("f0", "e", "y", "y1", "y2", "y0")})),
        ("speeds", _each("{1} rpm {0}", speeds)),
        ("tolerance", rings and f"{b.tolerance_class}: {rings}"),
        ("clearance", b.clearance_max_um and play),
        ("chamfer", b.r_min_mm and f"at least {show(b.r_min_mm, 'mm')}"),
        ("mass", b.mass_kg and show(b.mass_kg, "kg")),
        ("source", f"{b.maker} {b.catalogue_designation}, {citation(b.source, b.evidence)}"),
    ]
    yield from columns([row for row in rows if row[1]], "  ")
    yield from map(printable, b.notes)
