"""The web page's one search box."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from mechnorm.calc.errors import InputError
from mechnorm.calc.units import split_unit
from mechnorm.lookups import as_data, bearings, materials, splines, tolerances
from mechnorm.reports.drawing import svg
from mechnorm.reports.layout import citation
from mechnorm.rules.assess import figures
from mechnorm.rules.registry import element_type


@dataclass
class Found:
    """`element` starts a design for it. `units` has the unit of each name in `data`. `pictures` are SVG."""

    element: dict[str, str]
    data: dict[str, Any]
    citation: str
    units: dict[str, str]
    pictures: list[str]


_LOOK_UPS: list[tuple[str, str, Callable[[str], Any], str]] = [
    # type, its input, the look-up, and what text is meant for it even if it cannot be read
    ("fit", "designation", tolerances.fit, r"^\D{0,5}[0-9.,]+ ?[A-Wa-wYZyz]{1,2}[0-9]{1,2}\b"),
    ("rolling_bearing", "designation", bearings.bearing, r"^([A-Z]{1,4} ?)?[0-9]{3,5}\b"),
    ("spline", "designation", splines.spline, r"[0-9] ?[x×х] ?[0-9]"),
    ("material", "material", materials.material, r""),
]


def find(text: str) -> Found:
    errors = {}
    for type_name, name, look_up, looks_like in _LOOK_UPS:
        try:
            return _found(type_name, name, text, look_up(text))
        except InputError as error:
            errors[looks_like] = error
    if len(size := re.split(r"[x×х]", text)) == 3:
        with suppress(InputError):
            for bearing in bearings.find_bearings(size[0], size[1], size[2]):
                bearing.notes.append("This is the first bearing of this size; others may share it.")
                return _found("rolling_bearing", "designation", bearing.designation, bearing)
    likeliest = next(error for pattern, error in errors.items() if re.search(pattern, text.strip()))
    raise InputError(str(likeliest), name="q")


def _found(type_name: str, name: str, text: str, answer: Any) -> Found:
    element = element_type("tolerance" if isinstance(answer, tolerances.Limits) else type_name)
    data = as_data(answer)
    pictures = [svg(figure) for figure in figures(element, element.start({name: text}))]
    names = [*data, *(key for value in data.values() if isinstance(value, dict) for key in value)]
    units = {key: unit for key in names if (unit := split_unit(key)[1])}
    return Found({"type": element.type, name: text}, data, citation(data["source"]), units, pictures)
