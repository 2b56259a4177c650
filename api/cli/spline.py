"""`mechnorm spline`."""

from collections.abc import Iterator
from typing import get_args

import click

from mechnorm.calc.errors import InputError
from mechnorm.calc.spline import Profile
from mechnorm.calc.units import split_unit
from mechnorm.calc.wording import show
from mechnorm.cli._shared import answer, format_option, nothing_found
from mechnorm.lookups.splines import DIMENSIONS, Spline, find_splines, spline
from mechnorm.reports.layout import citation, columns

_FEATURES = {"minor": "minor diameter", "major": "major diameter", "width": "width", "centring": "centring"}


@click.command("spline")
@click.argument("words", nargs=-1, metavar="[DESIGNATION]")
@click.option("--fit-type", type=click.Choice(["sliding", "close_sliding", "fixed"]), help="Fits of straight sides.")
@click.option("--shaft-pin", "shaft_pin_mm", help="Own measuring pin for an involute shaft, in mm.")
@click.option("--hub-pin", "hub_pin_mm", help="Own measuring pin for an involute hub, in mm.")
@click.option("--diameter", help="Find the sizes of this diameter in mm; with --teeth, as measured over the tips.")
@click.option("--teeth", help="Find the sizes with this number of teeth.")
@click.option("--profile", type=click.Choice(get_args(Profile)), help="Keep a search to one profile.")
@format_option
def command(
    words: tuple[str, ...], diameter: str | None, teeth: str | None, profile: str | None, form: str, **own: str | None
) -> None:
    """Dimensions and limits of a spline ("8x32x36", "DIN 5480 W30x2x14x8f"), or a search by diameter and teeth."""
    if bool(words) == bool(diameter or teeth) or (profile if words else any(own.values())):
        raise InputError("Give a designation like 8x32x36, or search with --diameter, --teeth and --profile.")
    if words:
        one = spline(" ".join(words), **own)
        answer(form, one, lambda: _lines(one))
        return
    found = find_splines(diameter, teeth=teeth, profile=profile)
    if not found:
        nothing_found(form, "No standard spline is near that. Count the teeth again, or search by one of the two.")
    answer(form, found, lambda: columns([_HEADINGS, *map(_summary, found)]))


_HEADINGS = ["designation", "profile", "teeth", "major mm", "minor mm", "to tell them apart"]


def _summary(s: Spline) -> list[str]:
    mark = f"{s.standard} {s.series}, teeth {show(s.width_mm, 'mm')} wide" if "series" in s else ""
    if "over_pins_mm" in s:
        mark = f"{_mm(s.over_pins_mm)} mm over pins of {_mm(s.shaft_pin_mm)} mm"
    return [s.designation, s.profile, s.teeth, _mm(s.major_diameter_mm), _mm(s.minor_diameter_mm), mark]


def _mm(size: float) -> str:
    return show(round(size, 3))


def _lines(s: Spline) -> Iterator[str]:
    yield s.designation if not s.standard or s.standard in s.designation else f"{s.standard} {s.designation}"
    parts = [s.part] if s.profile == "involute" and s.part != "joint" else ["shaft", "hub"]
    names = [name for group in ("joint", *parts) for name in DIMENSIONS[group] if name in s]
    yield from columns([_dimension(name, s[name]) for name in names], "  ")
    fits = [
        [title, s[f"{feature}_fit"], *(_range(s, feature, part) for part in ("hub", "shaft"))]
        for feature, title in _FEATURES.items()
        if f"{feature}_fit" in s
    ]
    yield from columns([["fit of the", "", "hub, mm", "shaft, mm"], *fits] if fits else [], "  ")
    yield from [*s.notes, citation(s.source, s.evidence)]


def _dimension(name: str, value: object) -> tuple[str, str]:
    stem, unit = split_unit(name)
    return stem.replace("_", " "), show(
        round(value, 1 if unit == "µm" else 4) if isinstance(value, float) else value, unit
    )


def _range(s: Spline, feature: str, part: str) -> str:
    least, greatest = (s.get(f"{feature}_{part}_{end}_mm") for end in ("min", "max"))
    return f"{least:.3f} to {greatest:.3f}" if least else ""
