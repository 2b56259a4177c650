"""A pin between two involute flanks."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import acos, cos, hypot, pi, tan

from mechnorm.calc.errors import InputError
from mechnorm.calc.involute import inv
from mechnorm.calc.roots import root
from mechnorm.calc.wording import show

DIN_SERIES_MM = (
    *(1, 1.1, 1.25, 1.4, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 5, 5.25, 5.5, 6, 6.5, 7, 7.5),
    *(8, 9, 10, 10.5, 11, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50),
)
_R40 = (
    *(100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300),
    *(315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950),
)
R40_MM = tuple(number / scale for scale in (1000, 100, 10) for number in _R40)
_STEEPEST = 1.55


@dataclass(frozen=True)
class Flanks:
    """Of a shaft (`side` 1) or a hub (-1). A width is the shaft's tooth or the hub's space on the pitch circle."""

    side: int
    teeth: int
    pitch_mm: float
    angle: float

    @property
    def part(self) -> str:
        return "shaft" if self.side > 0 else "hub"

    @property
    def base_mm(self) -> float:
        return self.pitch_mm * cos(self.angle)

    @property
    def across(self) -> float:
        """With an odd number of teeth, no two gaps lie opposite."""
        return cos(pi / (2 * self.teeth)) if self.teeth % 2 else 1.0

    def _offset(self, pin_mm: float) -> float:
        return inv(self.angle) + self.side * pin_mm / self.base_mm - (pi / self.teeth if self.side > 0 else 0)

    def seat(self, width_mm: float, pin_mm: float) -> float | None:
        """The pressure angle at the pin's centre; None if the pin cannot touch both flanks."""
        wanted = width_mm / self.pitch_mm + self._offset(pin_mm)
        return root(lambda angle: inv(angle) - wanted, 0, _STEEPEST) if 0 < wanted < inv(_STEEPEST) else None

    def size_mm(self, width_mm: float, pin_mm: float) -> float:
        """Over the pins of a shaft, between those of a hub."""
        if (seat := self.seat(width_mm, pin_mm)) is None:
            message = f"a pin of {show(pin_mm, 'mm')} cannot touch both flanks of the {self.part}. Take another size."
            raise InputError(message, name=f"{self.part}_pin_mm")
        return self.across * self.base_mm / cos(seat) + self.side * pin_mm

    def width_mm(self, size_mm: float, pin_mm: float) -> float:
        """The width that gives this size over or between the pins."""
        centres = (size_mm - self.side * pin_mm) / self.across
        if centres <= self.base_mm:
            message = f"{show(size_mm, 'mm')} cannot be measured on this {self.part} with pins of {show(pin_mm, 'mm')}."
            name = "measured_over_pins_mm" if self.side > 0 else "measured_between_pins_mm"
            raise InputError(f"{message} Check the reading and the pins.", name=name)
        return self.pitch_mm * (inv(acos(self.base_mm / centres)) - self._offset(pin_mm))

    def contact_mm(self, seat: float, pin_mm: float) -> float:
        return hypot(self.base_mm, self.base_mm * tan(seat) - self.side * pin_mm)

    def pin_touching(self, width_mm: float, diameter_mm: float) -> float:
        """The pin whose contact lies on this diameter."""
        at = acos(self.base_mm / diameter_mm)
        half = width_mm / self.pitch_mm + inv(self.angle) - inv(at)
        if self.side > 0:
            return self.base_mm * (tan(at + pi / self.teeth - half) - tan(at))
        return self.base_mm * (tan(at) - tan(at - half))


@dataclass(frozen=True)
class Gap:
    """Where a pin may touch: at the nominal width, between two diameters."""

    flanks: Flanks
    width_mm: float
    inner_mm: float
    outer_mm: float

    def fault(self, pin_mm: float) -> str:
        flanks, pin = self.flanks, f"The {self.flanks.part}'s pin of {show(pin_mm, 'mm')}"
        if (seat := flanks.seat(self.width_mm, pin_mm)) is None:
            return f"{pin} cannot touch both flanks."
        if not self.inner_mm <= (contact := flanks.contact_mm(seat, pin_mm)) <= self.outer_mm:
            flank = f"{show(self.inner_mm)} to {show(self.outer_mm, 'mm')}"
            return f"{pin} touches at {show(contact, 'mm')}, off the flank, which runs from {flank}."
        if flanks.side > 0 and flanks.base_mm / cos(seat) + pin_mm <= self.outer_mm:
            return f"{pin} does not stand out over the tips."
        return ""

    def first_sound(self, pins_mm: Iterable[float]) -> float | None:
        return next((float(pin) for pin in pins_mm if not self.fault(pin)), None)
