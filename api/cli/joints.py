"""`mechnorm joints`."""

from collections.abc import Iterator
from typing import Any

import click

from mechnorm.calc.wording import show
from mechnorm.cli._shared import answer, format_option
from mechnorm.joint_choice import Joint, joints
from mechnorm.reports.layout import columns, percent


@click.command("joints")
@click.option("--torque", "torque_nm", required=True, help="Nominal torque, in N·m.")
@click.option("--diameter", "diameter_mm", required=True, help="Diameter of the shaft, in mm.")
@click.option("--material", required=True, help="Grade of the shaft and the hub.")
@click.option("--hub-material", help="Grade of the hub, if it is another.")
@click.option(
    "--hub-diameter", "hub_outer_diameter_mm", help="Outer diameter of a pressed hub; else twice the shaft's."
)
@click.option("--application-factor", default="1", show_default=True, help="For shock: 1 to 2.25.")
@click.option("--duty", type=click.Choice(["light", "medium", "heavy"]), default="medium", help="Of a spline.")
@click.option("--hardened", is_flag=True, help="A spline's flanks are hardened.")
@format_option
def command(form: str, **given: Any) -> None:
    """The shortest passing key, straight spline, involute spline and press fit, side by side."""
    found = joints(**given)
    answer(form, found, lambda: _lines(found, given))
    raise click.exceptions.Exit(0 if any(joint.element for joint in found) else 1)


def _lines(found: list[Joint], given: dict[str, Any]) -> Iterator[str]:
    rows = [
        [
            j.joint,
            j.designation,
            show(j.length_mm, "mm") if j.length_mm else "none passes",
            percent(j.utilisation),
            j.element and j.verdict,
        ]
        for j in found
    ]
    yield from columns([["joint", "size", "length", "utilisation", "verdict"], *rows])
    yield ""
    yield from columns((f"{joint.joint}:", note) for joint in found for note in joint.notes)
    yield (
        f"Assumed: application factor {given['application_factor']}; a key of C45+C; fixed splines, "
        f"{'hardened' if given['hardened'] else 'not hardened'}, in {given['duty']} duty; a hub of "
        f"{given['hub_outer_diameter_mm'] or 'twice the diameter'} shrunk on, Rz 6.3 on 4 µm."
    )
    yield "The shaft's own strength is not checked. --format json gives each joint as an element, with its defaults."
