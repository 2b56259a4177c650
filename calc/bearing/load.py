"""Equivalent loads, dynamic and static."""

from mechnorm.calc.bearing.kinds import FLAT_THRUST, RIBLESS, is_radial
from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.formula import formula, given

_ISO_281 = "ISO 281:2007"
_ISO_76 = "ISO 76:2006"


@formula(origin="default", when=given("axial_force_n"))
def radial_force_n() -> float:
    """None, where only an axial force is given."""
    return 0.0


@formula(origin="default", when=given("radial_force_n"))
def axial_force_n() -> float:
    """None, where only a radial force is given."""
    return 0.0


@formula(origin="default", when=(given("static_axial_force_n"), ~given("radial_force_n", "axial_force_n")))
def static_radial_force_n__none() -> float:
    """None, where only a static axial force is given."""
    return 0.0


@formula(origin="default", when=(given("static_radial_force_n"), ~given("radial_force_n", "axial_force_n")))
def static_axial_force_n__none() -> float:
    """None, where only a static radial force is given."""
    return 0.0


@formula("F_r0", origin="default")
def static_radial_force_n(load_factor: float, radial_force_n: float) -> float:
    """The highest radial force that ever occurs."""
    return load_factor * radial_force_n


@formula("F_a0", origin="default")
def static_axial_force_n(load_factor: float, axial_force_n: float) -> float:
    """The highest axial force that ever occurs."""
    return load_factor * axial_force_n


@formula(when=lambda bearing_type: bearing_type in FLAT_THRUST)
def barred_force_n__thrust(static_radial_force_n: float) -> float:
    """The highest force in a direction that the bearing cannot carry."""
    return static_radial_force_n


@formula(when=lambda bearing_type: bearing_type == "needle_roller")
def barred_force_n__needle(static_axial_force_n: float) -> float:
    """The highest force in a direction that the bearing cannot carry."""
    return static_axial_force_n


@formula(
    when=(
        lambda bearing_type: bearing_type == "cylindrical_roller",
        lambda static_axial_force_n: static_axial_force_n > 0,
    )
)
def barred_force_n__ribs(static_axial_force_n: float, ribs: str) -> float:
    """An axial force needs ribs on both rings."""
    return static_axial_force_n if ribs in RIBLESS else 0.0


@formula(when=lambda bearing_type: bearing_type == "cylindrical_roller")
def barred_force_n__radial_load() -> float:
    """No axial force."""
    return 0.0


def _is_one_directional(bearing_type: str) -> bool:
    return bearing_type in (*FLAT_THRUST, "needle_roller")


def _has_barred_force(barred_force_n: float) -> bool:
    return barred_force_n > 0


_BARRED = "this bearing cannot carry a load in that direction"


@formula(when=(_is_one_directional, _has_barred_force))
def equivalent_load_n__barred() -> float:
    """None for a load that the bearing cannot carry."""
    raise OutOfRange(_BARRED)


@formula(when=(given("ribs"), _has_barred_force))
def equivalent_load_n__ribless() -> float:
    """None for an axial load without ribs."""
    raise OutOfRange(_BARRED)


@formula("P", source=f"{_ISO_281}, 5.2 and 7.2", when=(is_radial, lambda axial_force_n: axial_force_n == 0))
def equivalent_load_n__radial_load(load_factor: float, radial_force_n: float) -> float:
    """The steady load that gives the same life."""
    return load_factor * radial_force_n


@formula("P", source=f"{_ISO_281}, 5.2 and 7.2", when=is_radial)
def equivalent_load_n__radial(
    load_factor: float, x_factor: float, radial_force_n: float, y_factor: float, axial_force_n: float
) -> float:
    """The steady load that gives the same life. Rounded factors must not bring it below the radial force."""
    return load_factor * max(x_factor * radial_force_n + y_factor * axial_force_n, radial_force_n)


@formula("P", source=f"{_ISO_281}, 6.2 and 8.2")
def equivalent_load_n(
    load_factor: float, x_factor: float, radial_force_n: float, y_factor: float, axial_force_n: float
) -> float:
    """The steady axial load that gives a thrust bearing the same life."""
    return load_factor * (x_factor * radial_force_n + y_factor * axial_force_n)


@formula(
    "P_0", source=f"{_ISO_76}, 5.2 and 7.2", when=(is_radial, lambda static_axial_force_n: static_axial_force_n == 0)
)
def static_equivalent_load_n__radial_load(static_radial_force_n: float) -> float:
    """The load that presses the contacts as hard as the highest forces do."""
    return static_radial_force_n


@formula("P_0", source=f"{_ISO_76}, 5.2 and 7.2", when=is_radial)
def static_equivalent_load_n__radial(
    x_static: float, static_radial_force_n: float, y_static: float, static_axial_force_n: float
) -> float:
    """The load that presses the contacts as hard as the highest forces do."""
    return max(x_static * static_radial_force_n + y_static * static_axial_force_n, static_radial_force_n)


@formula("P_0", source=f"{_ISO_76}, 6.2 and 8.2")
def static_equivalent_load_n(x_static: float, static_radial_force_n: float, static_axial_force_n: float) -> float:
    """The axial load that presses a thrust bearing's contacts as hard as the highest forces do."""
    return x_static * static_radial_force_n + static_axial_force_n
