"""`mechnorm fit`."""

from collections.abc import Iterator

import click

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import show, signed
from mechnorm.cli._shared import answer, format_option, nothing_found
from mechnorm.kb.tolerances import search
from mechnorm.kb.tolerances.classes import Feature, read_class
from mechnorm.lookups import number
from mechnorm.lookups.tolerances import Fit, Limits, clearance_range, find_classes, find_fits, fit
from mechnorm.reports.layout import citation, columns

_FEATURES = click.Choice(["hole", "shaft"])


@click.command("fit")
@click.argument("words", nargs=-1, required=True, metavar="DESIGNATION|SIZE")
@click.option("--clearance", metavar="MIN..MAX", help="Find fits whose clearance in µm stays in this range.")
@click.option("--interference", metavar="MIN..MAX", help="Find fits whose interference in µm stays in this range.")
@click.option("--basis", type=_FEATURES, help="Keep those fits to one system.")
@click.option("--deviations", metavar="LOWER..UPPER", help="Find the class that has these deviations in µm.")
@click.option("--feature", type=_FEATURES, help="Keep those classes to holes or to shafts.")
@click.option("--js-rounding", is_flag=True, help="Round js and JS of grades 7 to 11 down to whole µm.")
@format_option
def command(
    words: tuple[str, ...],
    clearance: str | None,
    interference: str | None,
    basis: Feature | None,
    deviations: str | None,
    feature: Feature | None,
    js_rounding: bool,
    form: str,
) -> None:
    """ISO 286 limits of a fit ("50 H7/s6") or a class ("50 H7"), or a search at a size."""
    written = " ".join(words)
    if deviations and (clearance or interference):
        raise InputError("--deviations finds a class, and a range of clearance a fit. Ask for one of them.")
    if deviations:
        _classes(number("size_mm", written.lstrip("Øø⌀")), _ends(deviations), feature, form)
    elif clearance or interference:
        wanted = clearance_range(_ends(clearance) if clearance else None, _ends(interference) if interference else None)
        _fits(number("size_mm", written.lstrip("Øø⌀")), wanted, basis, form)
    else:
        found = fit(written, js_rounding=js_rounding)
        answer(form, found, lambda: _lines(found))


def _ends(written: str) -> tuple[str, str]:
    one, dots, other = written.partition("..")
    if not dots or other.startswith("."):
        raise InputError(f'"{written}" is not a range. Write it like 20..80.')
    return one, other


def _fits(size: float, wanted: tuple[float, float], basis: Feature | None, form: str) -> None:
    found = find_fits(size, clearance_um=wanted, basis=basis)
    if not found:
        misses = search.nearest_misses(size, *wanted, basis)
        nearest = [f"  {miss.name}: {_play(miss.min_clearance_um, miss.max_clearance_um)}" for miss in misses]
        nothing_found(
            form, "No standard fit stays in this range; it may need selective assembly. Outside it:", *nearest
        )
    rows = [
        [f.designation, _play(f.min_clearance_um, f.max_clearance_um), f.use or "not a preferred fit"] for f in found
    ]
    answer(form, found, lambda: columns(rows))


def _classes(size: float, ends: tuple[str, str], feature: Feature | None, form: str) -> None:
    lower, upper = sorted(number("deviations_um", end, positive=False) for end in ends)
    found = find_classes(size, upper, lower, feature)
    if not found:
        nothing_found(form, search.no_class_has(size, upper, lower, feature))
    answer(form, found, lambda: columns(map(_part, found)))


def _lines(found: Fit | Limits) -> Iterator[str]:
    if isinstance(found, Limits):
        yield from columns([_part(found)])
    else:
        yield f"{found.designation}: {found.kind} fit, {_play(found.min_clearance_um, found.max_clearance_um)}"
        yield from columns([_part(found.hole), _part(found.shaft)], "  ")
        yield f"Preferred fit. {found.use}." if found.use else "Not a preferred fit."
    yield from [*found.notes, citation(found.source, found.evidence)]


def _part(part: Limits) -> list[str]:
    return [
        read_class(part.tolerance_class).feature,
        f"{show(part.size_mm)} {part.tolerance_class}",
        f"{signed(part.upper_um)} / {signed(part.lower_um)} µm",
        f"{_size(part.min_mm)} to {_size(part.max_mm)} mm",
    ]


def _size(size_mm: float) -> str:
    """To the µm, and further where it has more digits."""
    whole, _, decimals = f"{size_mm:.9f}".partition(".")
    return f"{whole}.{decimals.rstrip('0'):0<3}"


def _play(least: float, greatest: float) -> str:
    if least >= 0:
        return f"clearance {show(least)} to {show(greatest)} µm"
    if greatest <= 0:
        return f"interference {show(-greatest)} to {show(-least)} µm"
    return f"interference {show(-least)} µm to clearance {show(greatest)} µm"
