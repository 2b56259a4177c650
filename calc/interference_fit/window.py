"""The permitted window of interference as a picture."""

from mechnorm.calc.figure import Figure, Role, box, series
from mechnorm.calc.formula import formula
from mechnorm.calc.wording import show

_ROLES: tuple[Role, Role] = ("allowed", "limit")


@formula()
def window_figure(
    interference_min_um: float,
    interference_max_um: float,
    interference_required_um: float,
    interference_usable_um: float,
) -> Figure:
    least, most = interference_required_um, interference_usable_um
    ends = [
        series(f"{name}: {show(value, 'µm', 3)}", "line", [(-1, value), (1, value)], role)
        for name, value, role in zip(
            ("needed to hold", "most that the parts allow"), (least, most), _ROLES, strict=True
        )
    ]
    window = [box("permitted", (-1, 1), (least, most), "allowed")] if least < most else []
    own = f"this fit: {show(interference_min_um)} to {show(interference_max_um, 'µm')}"
    fit = box(own, (-0.25, 0.25), (interference_min_um, interference_max_um))
    zero = series("", "line", [(-1, 0), (1, 0)], "guide")
    return Figure(
        "Interference and its window", "", "interference, µm", [*window, fit, *ends, zero], categories=("fit",)
    )
