"""The bending critical speeds of a shaft on rigid bearings."""

from dataclasses import dataclass
from math import ceil, pi, sqrt

from mechnorm.calc.errors import Missing, OutOfRange
from mechnorm.calc.formula import formula, given
from mechnorm.calc.shaft.beam import NEAR_MM, ElasticLine, Layout, Load
from mechnorm.calc.shaft.statics import Fault, Records

_LUMPS = 30


@dataclass(frozen=True)
class Masses:
    """Each is a position in mm and a mass in kg."""

    points: list[tuple[float, float]]


@formula(fields=(), when=given("masses"))
def discs(masses: Records, mass_fault: Fault) -> Masses:
    mass_fault.refuse()
    return Masses([(record["position_mm"], record["mass_kg"]) for record in masses])


@formula(fields=(), when=lambda shaft_mass: shaft_mass)
def lumps(layout: Layout, density_kg_m3: float) -> Masses:
    points = []
    for segment in layout.segments:
        length = segment.end - segment.start
        count = ceil(_LUMPS * length / layout.length)
        mass = density_kg_m3 * 1e-9 * pi * (segment.diameter**2 - segment.bore**2) / 4 * length
        points += [(segment.start + (i + 0.5) * length / count, mass / count) for i in range(count)]
    return Masses(points)


@formula(fields=(), each=("discs", "lumps"))
def each__none() -> Masses:
    return Masses([])


@dataclass(frozen=True)
class Rotor:
    """`influence[i][j]` is the deflection in mm at mass i for 1 N at mass j."""

    masses: list[float]
    influence: list[list[float]]
    is_overhung: bool


@formula(fields=())
def rotor(layout: Layout, discs: Masses, lumps: Masses, elastic_modulus_mpa: float) -> Rotor:
    points = [
        (x, m) for x, m in discs.points + lumps.points if m and min(abs(x - layout.a), abs(x - layout.b)) > NEAR_MM
    ]
    if not points:
        raise Missing("masses away from the bearings, or shaft_mass")
    lines = [ElasticLine(layout, layout.balanced([Load(x, 1)]), elastic_modulus_mpa) for x, _ in points]
    influence = [[line.deflection(x).real for x, _ in points] for line in lines]
    return Rotor([mass for _, mass in points], influence, any(not layout.a < x < layout.b for x, _ in points))


def _speed_rpm(mm_kg_per_n: float) -> float:
    return 30 / pi * sqrt(1000 / mm_kg_per_n)


@dataclass(frozen=True)
class Modes:
    """The critical speeds, rising."""

    speeds_rpm: list[float]


@formula(fields=())
def modes(rotor: Rotor) -> Modes:
    import numpy as np

    with np.errstate(all="raise"):
        roots = np.sqrt(rotor.masses)
        values = np.linalg.eigvalsh(np.array(rotor.influence) * np.outer(roots, roots))[::-1].tolist()
    return Modes([_speed_rpm(values[0]), *(_speed_rpm(value) for value in values[1:] if value > 1e-9 * values[0])])


@formula("n_c")
def critical_speed_rpm(modes: Modes) -> float:
    """The first, from the largest eigenvalue of the influence numbers times the masses."""
    return min(modes.speeds_rpm)


@formula()
def dunkerley_speed_rpm(rotor: Rotor) -> float:
    """A lower bound of the first critical speed."""
    return _speed_rpm(sum(rotor.influence[i][i] * mass for i, mass in enumerate(rotor.masses)))


@formula()
def rayleigh_speed_rpm(rotor: Rotor) -> float:
    """An upper bound of the first critical speed, from the sag under the weights."""
    if rotor.is_overhung:
        raise OutOfRange("Rayleigh's estimate holds only with every mass between the bearings")
    sags = [sum(a * mass for a, mass in zip(row, rotor.masses, strict=True)) for row in rotor.influence]
    pairs = list(zip(rotor.masses, sags, strict=True))
    return _speed_rpm(sum(mass * sag**2 for mass, sag in pairs) / sum(mass * sag for mass, sag in pairs))


@formula()
def speed_ratio(speed_rpm: float, critical_speed_rpm: float) -> float:
    """To the first critical speed."""
    return speed_rpm / critical_speed_rpm


@formula()
def is_near_resonance(speed_rpm: float, modes: Modes) -> bool:
    """Whether the speed is within 25 % of the first or a higher critical speed."""
    return any(0.75 < speed_rpm / critical < 1.25 for critical in modes.speeds_rpm)
