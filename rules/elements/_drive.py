"""The load of a drive, as its types share it: a speed with a power or a torque."""

from mechnorm.calc import drive
from mechnorm.calc.formula import stated
from mechnorm.rules.element import refuse
from mechnorm.rules.inputs import Inputs, field

_ROUNDING = 0.02  # a motor's plate gives all three values, each rounded


class DriveInputs(Inputs):
    """A type declares these again where it has its own help or example."""

    power_kw: float = field("Nominal power; or give the torque", gt=0)
    torque_nm: float = field("Nominal torque of the driving shaft; or give the power", gt=0)
    speed_rpm: float = field("Speed of the driving shaft", gt=0)


def _disagree(power_kw: float, torque_nm: float, speed_rpm: float) -> bool:
    return abs(drive.power_kw(torque_nm, speed_rpm) - power_kw) > _ROUNDING * power_kw


DRIVE_FORMULAS = drive
ONE_LOAD = refuse(
    "torque_nm",
    (stated("power_kw"), stated("torque_nm"), _disagree),
    "{torque_nm} at {speed_rpm} is not {power_kw}. Give the power or the torque, not both.",
)
