"""A stepped beam on two simple supports. Lengths are in mm, forces in N, moments in N·mm.

A force, moment or deflection across the shaft is one complex number, y + iz, so both planes are solved at once.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

NEAR_MM = 1e-6  # two positions closer than this are one


@dataclass(frozen=True)
class Segment:
    start: float
    end: float
    diameter: float
    bore: float
    inertia: float


@dataclass(frozen=True)
class Load:
    """`couple` is the moment of an axial force that acts off the axis."""

    at: float
    force: complex = 0
    axial: float = 0
    couple: complex = 0
    torque: float = 0


@dataclass(frozen=True)
class Cut:
    """The magnitudes in one cross-section; the axial force is positive in tension."""

    moment: float
    torque: float
    axial: float


@dataclass(frozen=True)
class Layout:
    segments: Sequence[Segment]
    a: float
    b: float

    @property
    def length(self) -> float:
        return self.segments[-1].end

    def around(self, x: float) -> Sequence[Segment]:
        """The segment at x, or the two that meet there."""
        first = bisect_left(self.segments, x - NEAR_MM, key=lambda segment: segment.end)
        return self.segments[first : bisect_right(self.segments, x + NEAR_MM, key=lambda segment: segment.start)]

    def nodes(self, places: Iterable[float]) -> list[float]:
        return sorted({0.0, self.a, self.b, *(segment.end for segment in self.segments), *places})

    def reactions(self, loads: Sequence[Load]) -> tuple[complex, complex]:
        """The forces of the bearings on the shaft."""
        at_b = -sum(load.force * (load.at - self.a) - load.couple for load in loads) / (self.b - self.a)
        return -sum(load.force for load in loads) - at_b, at_b

    def balanced(self, loads: Sequence[Load], locating: str = "a") -> list[Load]:
        """The loads with the reactions, from left to right."""
        at_a, at_b = self.reactions(loads)
        axial = -sum(load.axial for load in loads)
        bearings = Load(self.a, at_a, axial * (locating == "a")), Load(self.b, at_b, axial * (locating == "b"))
        return sorted([*loads, *bearings], key=lambda load: load.at)


def cut(balanced: Sequence[Load], x: float, side: int) -> Cut:
    """Just left (-1) or just right (1) of x. Torque ends with the last load that has one."""
    left = [load for load in balanced if load.at < x + side * NEAR_MM]
    is_driven = any(load.torque for load in balanced[len(left) :])
    return Cut(
        abs(_total(load.force * (x - load.at) + load.couple for load in left)),
        abs(_total(load.torque for load in left)) if is_driven else 0.0,
        _total(-load.axial for load in left).real,
    )


def _total(terms: Iterable[complex]) -> complex:
    """Terms that cancel leave exactly nothing."""
    terms = list(terms)
    return total if abs(total := sum(terms)) > 1e-10 * sum(map(abs, terms)) else 0j


@dataclass(frozen=True)
class _Span:
    """From one node to the next the curvature is linear, so the line is a cubic."""

    start: float
    deflection: complex
    slope: complex
    curvature: complex
    change: complex

    def at(self, x: float) -> tuple[complex, complex]:
        s = x - self.start
        deflection = self.deflection + s * (self.slope + s * (self.curvature / 2 + s * self.change / 6))
        return deflection, self.slope + s * (self.curvature + s * self.change / 2)


class ElasticLine:
    """The exact solution of E I y'' = M with y = 0 at both bearings."""

    def __init__(self, layout: Layout, balanced: Sequence[Load], modulus: float) -> None:
        self.nodes = layout.nodes(load.at for load in balanced)
        self._spans: list[_Span] = []
        waiting = list(reversed(balanced))
        shear = moment = deflection = slope = 0j
        for start, end in pairwise(self.nodes):
            while waiting and waiting[-1].at <= start:
                load = waiting.pop()
                shear, moment = shear + load.force, moment + load.couple
            stiffness = modulus * layout.around((start + end) / 2)[0].inertia
            self._spans.append(_Span(start, deflection, slope, moment / stiffness, shear / stiffness))
            deflection, slope = self._spans[-1].at(end)
            moment += shear * (end - start)
        self._a, self._lift = layout.a, self._free(layout.a)[0]
        self._tilt = (self._free(layout.b)[0] - self._lift) / (layout.b - layout.a)

    def _free(self, x: float) -> tuple[complex, complex]:
        return self._spans[bisect_right(self.nodes, x, 1, len(self._spans)) - 1].at(x)

    def deflection(self, x: float) -> complex:
        return self._free(x)[0] - self._lift - self._tilt * (x - self._a)

    def slope(self, x: float) -> complex:
        return self._free(x)[1] - self._tilt

    def largest(self, start: float, end: float) -> float:
        return max(abs(self.deflection(x)) for x in self.samples(start, end))

    def samples(self, start: float, end: float) -> list[float]:
        even = (start + (end - start) * i / 120 for i in range(121))
        return sorted({*even, *(x for x in self.nodes if start <= x <= end)})
