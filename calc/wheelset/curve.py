"""A measured press curve, judged on its samples: nothing is smoothed or interpolated."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import accumulate, pairwise

from mechnorm.calc.errors import InputError, Missing, OutOfRange
from mechnorm.calc.evidence import OWN_PRACTICE
from mechnorm.calc.figure import Figure, box, series
from mechnorm.calc.formula import formula, given
from mechnorm.calc.interpolation import held
from mechnorm.calc.wheelset import BOTH, EN, UIC, is_uic
from mechnorm.calc.wording import show

Records = list[dict[str, float]]


@dataclass(frozen=True)
class Line:
    """Force over travel."""

    travels_mm: list[float]
    forces_kn: list[float]

    def at(self, travel_mm: float) -> float:
        return held(travel_mm, list(zip(self.travels_mm, self.forces_kn, strict=True)))


@dataclass(frozen=True)
class Drops:
    body_drop_kn: float
    end_drop_kn: float


def _line(name: str, records: Records, force: str, fewest: int) -> Line:
    def refused(cause: str) -> InputError:
        return InputError(f"{name}: {cause}", name=name)

    if len(records) < fewest:
        raise refused(f"{len(records)} points are too few. Give at least {fewest}.")
    for number, record in enumerate(records, 1):
        if lacking := [key for key in ("displacement_mm", force) if key not in record]:
            raise refused(
                f"point {number} has no {lacking[0]}. Give it for every point; in a table, as a column of that name."
            )
    travels = [record["displacement_mm"] for record in records]
    for number, (before, after) in enumerate(pairwise(travels), 2):
        if after <= before:
            raise refused(
                f"the travel does not rise at point {number} ({show(after)} mm after {show(before)} mm). "
                "Give each position once, and end before the ram unloads."
            )
    return Line(travels, [record[force] for record in records])


@formula(fields=())
def samples(curve: Records) -> Line:
    return _line("curve", curve, "force_kn", 5)


@formula()
def curve_end_force_kn(samples: Line) -> float:
    """The last sample."""
    return samples.forces_kn[-1]


@formula(when=given("curve"))
def final_force_kn(curve_end_force_kn: float) -> float:
    """At the end of the curve."""
    return curve_end_force_kn


@formula()
def peak_force_kn(samples: Line) -> float:
    """The largest sample."""
    return max(samples.forces_kn)


@formula()
def curve_start_mm(samples: Line, curve_noise_kn: float) -> float:
    """The first sample above the noise."""
    for travel, force in zip(samples.travels_mm, samples.forces_kn, strict=True):
        if force > curve_noise_kn:
            return travel
    raise Missing("a force above curve_noise_kn")


@formula(origin="default", **UIC, when=is_uic)
def curve_start_limit_mm__uic() -> float:
    """The force must have begun to rise by here."""
    return 20.0


@formula(origin="default", **EN)
def curve_start_limit_mm() -> float:
    """The force must have begun to rise by here."""
    return 30.0


@formula()
def curve_travel_mm(samples: Line, curve_start_mm: float) -> float:
    """The travel under load."""
    return samples.travels_mm[-1] - curve_start_mm


@formula(source=OWN_PRACTICE)
def early_force_kn(samples: Line, curve_start_mm: float, curve_travel_mm: float) -> float:
    """The largest force in the first tenth of the travel under load."""
    return max(samples.forces_kn[: bisect_right(samples.travels_mm, curve_start_mm + curve_travel_mm / 10)])


def _drops(samples: Line, zone_mm: float, groove_from_mm: float, groove_to_mm: float) -> Drops:
    last_mm, body, end = samples.travels_mm[-1], [0.0], [0.0]
    for travel, force, peak in zip(
        samples.travels_mm, samples.forces_kn, accumulate(samples.forces_kn, max), strict=True
    ):
        if travel == last_mm or not groove_from_mm <= travel < groove_to_mm:
            (end if travel >= last_mm - zone_mm else body).append(peak - force)
    return Drops(max(body), max(end))


@formula(**BOTH, when=given("groove_start_mm", "groove_end_mm"))
def drops__grooved(samples: Line, curve_zone_mm: float, groove_start_mm: float, groove_end_mm: float) -> Drops:
    """The largest fall below an earlier force, before and in the end zone. One at the groove does not count."""
    return _drops(samples, curve_zone_mm, groove_start_mm, groove_end_mm + curve_zone_mm)


@formula(**BOTH)
def drops(samples: Line, curve_zone_mm: float) -> Drops:
    """The largest fall below an earlier force, before and in the end zone."""
    return _drops(samples, curve_zone_mm, 0, 0)


@formula(source=OWN_PRACTICE)
def mid_force_ratio(samples: Line, final_force_kn: float) -> float:
    """The largest force up to half the travel, over the final one."""
    count = bisect_left(samples.travels_mm, samples.travels_mm[-1] / 2) + 1
    if count == len(samples.travels_mm) or final_force_kn <= 0:
        raise Missing("a curve with a final force, and samples in the second half of its travel")
    return max(samples.forces_kn[:count]) / final_force_kn


@formula(fields=())
def limit_lines(envelope: Records) -> dict[int, Line]:
    """By the sign of a force that is outside them."""
    sides = {sign: key for sign, key in ((-1, "lower_kn"), (1, "upper_kn")) if any(key in point for point in envelope)}
    return {sign: _line("envelope", envelope, key, 2) for sign, key in (sides or {1: "upper_kn"}).items()}


@formula()
def envelope_excess_kn(samples: Line, limit_lines: dict[int, Line]) -> float:
    """How far the worst sample lies outside the limit lines."""
    start, *_, end = next(iter(limit_lines.values())).travels_mm
    covered = [(x, force) for x, force in zip(samples.travels_mm, samples.forces_kn, strict=True) if start <= x <= end]
    excess = max((sign * (force - line.at(x)) for x, force in covered for sign, line in limit_lines.items()), default=0)
    if excess < 1e-9 and len(covered) < len(samples.travels_mm):
        raise OutOfRange(f"the envelope covers only {show(start)} to {show(end)} mm of the curve")
    return max(0.0, round(excess, 9))


@formula(when=(given("envelope"), lambda envelope_excess_kn: envelope_excess_kn > 0))
def curve_accepted__outside_envelope() -> bool:
    """The curve leaves its envelope."""
    return False


@formula(
    when=(
        given("curve"),
        lambda final_force_kn, peak_force_kn, press_force_lower_kn, press_force_upper_kn: (
            final_force_kn < press_force_lower_kn or max(final_force_kn, peak_force_kn) > press_force_upper_kn
        ),
    )
)
def curve_accepted__outside_window() -> bool:
    """The final or the largest force is outside the window."""
    return False


@formula()
def curve_accepted(
    curve_start_mm: float,
    curve_start_limit_mm: float,
    body_drop_kn: float,
    curve_noise_kn: float,
    mid_force_ratio: float,
    mid_force_ratio_limit: float,
    end_drop_kn: float,
    end_drop_limit_kn: float,
) -> bool:
    """Whether a curve inside its force window also has an acceptable shape."""
    return (
        curve_start_mm <= curve_start_limit_mm
        and body_drop_kn <= curve_noise_kn
        and mid_force_ratio >= mid_force_ratio_limit
        and end_drop_kn <= end_drop_limit_kn
    )


@formula(when=given("envelope"))
def curve_figure__enveloped(
    samples: Line, press_force_lower_kn: float, press_force_upper_kn: float, limit_lines: dict[int, Line]
) -> Figure:
    figure = curve_figure(samples, press_force_lower_kn, press_force_upper_kn)
    for limit in limit_lines.values():
        figure.series.append(
            series("limit lines", "line", zip(limit.travels_mm, limit.forces_kn, strict=True), "limit")
        )
    return figure


@formula()
def curve_figure(samples: Line, press_force_lower_kn: float, press_force_upper_kn: float) -> Figure:
    end = samples.travels_mm[-1]
    window = box(
        "window of the final force", (0.9 * end, 1.03 * end), (press_force_lower_kn, press_force_upper_kn), "allowed"
    )
    measured = series("measured", "line", zip(samples.travels_mm, samples.forces_kn, strict=True))
    return Figure("Press curve", "travel, mm", "force, kN", [window, measured])
