"""The units and values of the names in a design's expressions."""

import math
import re
from collections.abc import Mapping
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.units import split_unit
from mechnorm.calc.wording import show
from mechnorm.rules.numbers import Measure, read_number

# No input ends in these, but a parameter may: without its unit, `torque_knm: 2` would be 2 N·m.
_ENDINGS = {
    "knm": "kN·m",
    "n_m": "N·m",
    "kn_m": "kN·m",
    "danm": "daN·m",
    "dan": "daN",
    "kgf": "kgf",
    "lbf": "lbf",
    "lbf_ft": "lbf·ft",
    "lbf_in": "lbf·in",
    "hp": "hp",
    "gpa": "GPa",
    "kpa": "kPa",
    "psi": "psi",
    "ksi": "ksi",
    "m": "m",
    "cm": "cm",
    "ft": "ft",
}
_ENDING = re.compile(rf"(.+?)_({'|'.join(_ENDINGS)})")
_MULTIPLES = (
    {"N": 1, "daN": 10, "kN": 1e3},
    {"N·mm": 1e-3, "N·m": 1, "daN·m": 10, "kN·m": 1e3},
    {"W": 1, "kW": 1e3},
    {"MPa": 1, "GPa": 1e3},
    {"mm": 1, "cm": 10, "in": 25.4, "m": 1e3},
)
_WORDS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def unit_of(parameter: str) -> str:
    """`d_m` and `sigma_hp` are symbols with an index, not a length and a power."""
    unit, found = split_unit(parameter)[1], _ENDING.fullmatch(parameter)
    if not found or found[1].endswith("_per") or (unit and found[2] != "lbf_in"):
        return unit
    is_index = found[2] in ("m", "hp", "ft", "psi") and (len(found[1]) < 3 or found[1] in ("sigma", "tau"))
    return "" if is_index else _ENDINGS[found[2]]


def operand(name: str, value: Any, unit: str) -> Any:
    """For arithmetic: a number in the unit that its name ends in, or a condition. Other text can only be compared."""
    measure = Measure.of(value, unit)
    written = measure.written
    if isinstance(written, list):
        return [operand(name, Measure.of(item, measure.unit), unit) for item in written]
    if isinstance(written, bool):
        return written
    try:
        return read_number(measure, unit or measure.unit)
    except InputError as error:
        if re.match(r"[-+.]*[0-9]", str(written)):
            raise InputError(f"{name}: {error} In arithmetic, a name ends in its unit.") from None
        return _WORDS.get(str(written).lower(), written)


def refuse_unconverted(result: Any, key: str, operands: Mapping[str, Any], units: Mapping[str, str]) -> None:
    """`force_n: =force_kn * 1.25` lacks its 1000. It shows in a result that is nearer to the kN than to the N."""
    wanted, names = unit_of(key), [name for name in operands if units[name]]
    if len({units[name] for name in names}) != 1:
        return
    name, unit = names[0], units[names[0]]
    scale = next((kin[unit] / kin[wanted] for kin in _MULTIPLES if unit in kin and wanted in kin), 1)
    values = [result, *(operands[each] for each in names)]
    if scale == 1 or not all(type(value) in (int, float) and value for value in values):
        return
    shift = math.log(abs(result)) - math.log(max(map(abs, values[1:])))
    if abs(shift) < abs(shift - math.log(scale)):
        raise InputError(
            f"{name} is in {unit} and {key} in {wanted}, and arithmetic converts nothing. Multiply by {show(scale)}, "
            f"or first set a parameter in {wanted} to ={name}."
        )
