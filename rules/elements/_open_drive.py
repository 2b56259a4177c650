"""What belt and chain drives share: their inputs, and the means of their suggestions."""

from math import inf

from mechnorm.calc import open_drive, service
from mechnorm.calc.errors import Missing
from mechnorm.rules.element import Change
from mechnorm.rules.elements._drive import DRIVE_FORMULAS, DriveInputs
from mechnorm.rules.graph import Formulas
from mechnorm.rules.inputs import field
from mechnorm.rules.run import Run

OPEN_DRIVE: list[Formulas] = [DRIVE_FORMULAS, service, open_drive]
RATIO_TOLERANCE = 0.03


class OpenDriveInputs(DriveInputs):
    power_kw: float = field("Nominal power; or give the torque", gt=0, example=4)
    speed_rpm: float = field("Speed of the driving shaft", gt=0, example=1450)
    wanted_ratio: float = field(
        "Driving speed over driven speed; with only the load, a drive is offered for it", ge=0.02, le=50
    )


def aimed_ratio(run: Run) -> float:
    if ratio := run.maybe("wanted_ratio") or run.maybe("ratio"):
        return float(ratio)
    raise Missing("wanted_ratio")


def without(run: Run, *names: str) -> Change:
    """Takes away the inputs that do not hold for another part."""
    return {name: None for name in names if name in run.stated}


def clear_centres(run: Run) -> float | None:
    """The centre distance that a new drive should keep: the wished one, else the present one if it is possible."""
    centres = run.maybe("actual_centre_distance_mm")
    is_clear = centres and centres > (run.maybe("least_centre_distance_mm") or inf)
    return run.stated.get("centre_distance_mm") or (centres if is_clear else None)


def ask_for_ratio(run: Run) -> str:
    """Advice for an element whose load is known, or nothing if its ratio is too."""
    run.need("design_power_kw")
    return "" if run.maybe("wanted_ratio") or run.maybe("ratio") else "Give wanted_ratio to be offered a drive."
