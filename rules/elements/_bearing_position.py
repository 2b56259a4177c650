"""Narrows the catalogue to the rows that could serve in one bearing position."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import inf, pow
from typing import Any

from mechnorm.calc.bearing.kinds import FLAT_THRUST, RIBLESS, SELF_ALIGNING, has_balls, is_thrust
from mechnorm.calc.bearing.modified_life import SLOW_RPM
from mechnorm.kb.bearings import catalogue, standards
from mechnorm.kb.bearings.designation import read_maker
from mechnorm.kb.bearings.suffixes import code_for
from mechnorm.kb.store import remembered, rows
from mechnorm.kb.tables.bearings import CatalogueBearing as Row
from mechnorm.rules.element import Change
from mechnorm.rules.run import Run

_RATINGS = ("c_n", "c0_n", "cu_n", "f0", "e", "y", "y0", "y1", "y2", "kr", "minimum_load_factor", "drawn_cup")
_LIMITS = ("limiting_speed_rpm", "reference_speed_rpm", "max_misalignment_arcmin", "initial_clearance_um")
_SHAPE = ("outer_diameter_mm", "width_mm", "chamfer_mm", "series", "ribs", "contact_angle_deg")
_USUAL_LIFE_H = 3000  # where none is required; a tenth of it only warns
_RIB_ORDER = {"NU": 0, "NJ": 1, "NUP": 2, "N": 3}


@remembered
def _smallest_first() -> list[Row]:
    def order(row: Row) -> tuple[object, ...]:
        ribs = _RIB_ORDER.get(row.series.rstrip("0123456789"), 0)
        return row.outer_diameter_mm, row.width_mm, -row.c_kn, ribs, len(row.designation), row.designation

    return sorted(rows(Row), key=order)


@dataclass(frozen=True)
class Load:
    share: float
    radial_n: float
    axial_n: float
    speed_rpm: float


class Position:
    """Where a bearing sits. Its bounds let through every row that could pass; the engine then checks those in full.

    side: the prefix of the bearing's own names in a pair. axial_n: the least axial force that it will get there.
    """

    def __init__(self, run: Run, side: str = "", axial_n: float | None = None) -> None:
        self.run, self.side = run, side
        self.reading = self.maybe("reading")
        self.closure, self.lubrication = self.maybe("closure") or "open", run.need("lubrication")
        self.loads = [self._load(step, axial_n) for step in run.record_runs or [run]]
        self.peak_radial_n = max(self.stated("static_radial_force_n") or 0, *(load.radial_n for load in self.loads))
        self.peak_axial_n = max(self.stated("static_axial_force_n") or 0, *(load.axial_n for load in self.loads))
        self.top_speed_rpm = max(load.speed_rpm for load in self.loads)
        self.is_described = bool(self.reading or self.stated("c_n") or self.stated("c0_n"))
        self.bore_mm, self.bearing_type = self.maybe("bore_mm"), self.maybe("bearing_type")
        self.arrangement, self.set_size = self.need("arrangement"), self.need("set_size")
        if self.arrangement == "double_row" and not self.stated("arrangement"):
            self.arrangement = "single"  # it came with the old designation
        self.suffix = self._suffix()
        found = self.maybe("match")
        # A stainless or housed bearing is not replaced by a plain one only because its ratings are not at hand.
        self.lacks_ratings = bool(found and (found.unrated or not found.is_in_scope) and not self.stated("c_n"))

    def name(self, name: str) -> str:
        return own if (own := self.side + name) in self.run.graph.kinds else name

    def maybe(self, name: str) -> Any:
        return self.run.maybe(self.name(name))

    def need(self, name: str) -> Any:
        return self.run.need(self.name(name))

    def stated(self, name: str) -> Any:
        return self.maybe(name) if self.name(name) in self.run.stated else None

    def _load(self, step: Run, axial_n: float | None) -> Load:
        factor, share, speed = step.need("load_factor"), step.stated.get("time_fraction"), step.maybe("speed_rpm") or 0
        if step.maybe(self.name("radial_force_n")) is None:
            step.need(self.name("static_radial_force_n"))
            return Load(1, 0, 0, speed)
        axial_n = step.need("axial_force_n") if axial_n is None else axial_n
        radial_n = step.need(self.name("radial_force_n"))
        return Load(1 if share is None else share, factor * radial_n, factor * axial_n, speed)

    def is_alike(self, row: Row) -> bool:
        """Of the same type, and with as many rows."""
        return self.bearing_type in (None, row.bearing_type) and (not self.reading or self.reading.rows == row.rows)

    def _suffix(self) -> str:
        """The features that carry over to another size."""
        read = self.reading
        sides = "one" if read and read.closed_sides == 1 else "two"
        suffix = "" if self.closure == "open" else f"-{code_for(f'{self.closure}_{sides}')}"
        if read is None:
            return suffix
        features = [read.bore_form != "cylindrical" and read.bore_form, *read.ring_features, read.pairing]
        codes = [code_for(feature) for feature in features if feature]
        codes += [read.tolerance_class != "Normal" and read.tolerance_class, read.clearance_class]
        codes += [read.stabilised_to_c and f"S{(read.stabilised_to_c - 150) / 50:.0f}"]
        return suffix + "".join(f"/{code}" for code in codes if code)

    def change_to(self, row: Row) -> Change:
        """The old bearing's own figures go with it."""
        own = (*_RATINGS, *_LIMITS, *_SHAPE) if self.is_described else ()
        change: Change = {self.name("designation"): catalogue.full_name(row) + self.suffix}
        change |= {self.name(name): None for name in own if self.name(name) in self.run.stated}
        if self.stated("maker") and read_maker(self.stated("maker")) != row.maker:
            change[self.name("maker")] = None
        return change

    def candidates(self, keep: Callable[[Row], bool]) -> Iterator[Row]:
        """Smallest first, one of each size and rating. Those that pass only by a life factor, or narrowly, come last."""
        life_h = self.run.maybe("required_life_h")
        turns = self.top_speed_rpm >= SLOW_RPM or life_h is not None
        wanted_h = (life_h or _USUAL_LIFE_H) / self.run.need("a1") if turns else 0
        least_h = wanted_h * (0.1 if life_h is None else 0.5 if self.run.is_stated("machine_class") else 1)
        least_h /= 50 if self._may_gain_life() else 1
        seen: set[tuple[object, ...]] = set()
        later = []
        for row in filter(self._has_room(), filter(keep, _smallest_first())):
            size = (row.maker, row.bearing_type, row.bore_mm, row.outer_diameter_mm, row.width_mm, row.c_kn)
            if size not in seen and self.could_carry(row) and (longest_h := self._longest_life_h(row)) >= least_h:
                seen.add(size)
                if longest_h >= wanted_h:
                    yield row
                else:
                    later.append(row)
        yield from later

    def _may_gain_life(self) -> bool:
        dirt = ("cleanliness", "contamination_factor", self.name("contamination_factor"), self.name("a_iso"))
        return any(map(self.run.is_stated, dirt))

    def _has_room(self) -> Callable[[Row], bool]:
        named = self.reading.maker if self.reading else self.stated("maker") and read_maker(self.stated("maker"))
        maker = named if any(row.maker == named for row in _smallest_first()) else None
        widest, largest = self.stated("max_width_mm") or inf, self.stated("max_outer_diameter_mm") or inf
        sizes = {} if self.is_described else {name: self.stated(name) for name in _SHAPE[:2] if self.stated(name)}
        return lambda row: (
            maker in (None, row.maker)
            and row.outer_diameter_mm <= largest
            and row.width_mm <= widest
            and all(getattr(row, name) == size for name, size in sizes.items())
        )

    def could_carry(self, row: Row) -> bool:
        kind = row.bearing_type
        if kind in FLAT_THRUST and self.peak_radial_n:
            return False
        if self.peak_axial_n and (kind == "needle_roller" or row.series.rstrip("0123456789") in RIBLESS):
            return False
        if kind == "cylindrical_roller" and any(load.axial_n > 0.5 * load.radial_n for load in self.loads):
            return False
        if self.arrangement != "single" and (row.rows == 2) != (self.arrangement == "double_row"):
            return False
        if self.closure != "open" and kind != "deep_groove_ball":
            return False
        if "/K" in self.suffix and kind not in SELF_ALIGNING:
            return False
        limit = catalogue.limiting_speed(row, self.closure, self.lubrication)
        if limit is None or limit < self.top_speed_rpm:
            return False
        family = "ball" if has_balls(kind) else "roller"
        safety = standards.static_safety(family, self.run.need("motion"), self.run.need("duty")).s0_min
        least_load_n = self.peak_axial_n if is_thrust(kind) else max(self.peak_radial_n, 0.2 * self.peak_axial_n)
        return bool(self.set_size * 1000 * row.c0_kn >= safety * least_load_n * (1 - 1e-9))

    def _longest_life_h(self, row: Row) -> float:
        """The basic life if the equivalent load were as low as it can be."""
        power = 3 if has_balls(row.bearing_type) else 10 / 3
        least_y = 1 if row.bearing_type in ("deep_groove_ball", *FLAT_THRUST) else row.y2 or row.y or 0.4
        rating_n = 1000 * row.c_kn * pow(self.set_size, 7 / 9)
        damage = sum(
            load.share * load.speed_rpm * pow(min(1e9, max(load.radial_n, least_y * load.axial_n) / rating_n), power)
            for load in self.loads
        )
        return (1 + 1e-9) * 1e6 * sum(load.share for load in self.loads) / (60 * damage) if damage else inf

    def seat_cure(self) -> Change:
        """A ring that creeps does so with any bearing, so its cure goes with each."""
        creeping = {"shaft": self.maybe("inner_ring_creeps"), "housing": self.maybe("outer_ring_creeps")}
        return {name: value for seat in creeping if creeping[seat] for name, value in self.seated(seat).items()}

    def seated(self, seat: str) -> Change:
        if (chosen := self.maybe(f"{seat}_tolerance")) is None:
            return {}
        return {self.name(f"{seat}_class"): chosen, f"{seat}_interference_um": None}

    def is_hopeless(self) -> bool:
        """No other size runs cooler."""
        highest = self.maybe("highest_temperature_c")
        return highest is not None and (self.run.maybe("temperature_c") or 0) > highest

    def changes(self, keep: Callable[[Row], bool], **also: None) -> Iterator[Change]:
        if not self.is_hopeless() and not self.lacks_ratings:
            cure = self.seat_cure()
            yield from (self.change_to(row) | cure | also for row in self.candidates(keep))
