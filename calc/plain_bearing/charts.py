"""Reads the solver's table by cubics in logarithms. For a width outside the table, the solver is run instead."""

from bisect import bisect
from collections.abc import Callable, Sequence
from functools import lru_cache
from math import exp, log

from mechnorm.calc.errors import OutOfRange
from mechnorm.calc.plain_bearing.reynolds import JournalFactors, PadFactors, logit, solve_journal, solve_pad
from mechnorm.calc.plain_bearing.solutions import JOURNAL, PAD
from mechnorm.calc.plain_bearing.tabulate import ECCENTRICITIES, FILM_RATIOS, JOURNAL_WIDTHS, PAD_WIDTHS

Rows = Sequence[Sequence[float]]
Chart = list[list[float]]

LEAST_ECCENTRICITY, MOST_ECCENTRICITY = 0.01, 0.99
LEAST_FILM_RATIO, MOST_FILM_RATIO = 1.2, 10.0
NO_FILM = "the oil cannot carry this load: the eccentricity exceeds 0.99, and the surfaces touch"
_LOGITS = [logit(eccentricity) for eccentricity in ECCENTRICITIES]
_WEDGES = [log(ratio - 1) for ratio in FILM_RATIOS]


def _cubic(x: float, knots: Sequence[float], rows: Rows) -> list[float]:
    """Each column at x, through the four nearest knots."""
    first = min(max(bisect(knots, x) - 2, 0), len(knots) - 4)
    a, b, c, d = knots[first : first + 4]
    w0 = (x - b) * (x - c) * (x - d) / ((a - b) * (a - c) * (a - d))
    w1 = (x - a) * (x - c) * (x - d) / ((b - a) * (b - c) * (b - d))
    w2 = (x - a) * (x - b) * (x - d) / ((c - a) * (c - b) * (c - d))
    w3 = 1 - w0 - w1 - w2
    return [w0 * p + w1 * q + w2 * r + w3 * s for p, q, r, s in zip(*rows[first : first + 4], strict=True)]


def _chart(
    width: float,
    widths: Sequence[float],
    table: Sequence[Rows],
    shapes: Sequence[float],
    solve: Callable[[float, float], Sequence[float]],
) -> Chart:
    """The logarithms of the factors at this width, for each tabulated shape of the gap."""
    if not widths[0] <= width <= widths[-1]:
        return [list(map(log, solve(width, shape))) for shape in shapes]
    knots = list(map(log, widths))
    return [_cubic(log(width), knots, [list(map(log, row)) for row in rows]) for rows in zip(*table, strict=True)]


@lru_cache(maxsize=256)
def _journal_chart(width_ratio: float) -> Chart:
    return _chart(width_ratio, JOURNAL_WIDTHS, JOURNAL, ECCENTRICITIES, solve_journal)


@lru_cache(maxsize=256)
def _pad_chart(width_ratio: float) -> Chart:
    return _chart(width_ratio, PAD_WIDTHS, PAD, FILM_RATIOS, solve_pad)


def journal_factors(width_ratio: float, eccentricity: float) -> JournalFactors:
    """Below the table, load and flow are in proportion to the eccentricity."""
    if eccentricity > MOST_ECCENTRICITY:
        raise OutOfRange(NO_FILM)
    if eccentricity <= 0:
        raise OutOfRange("a film carries load only at an eccentricity above 0")
    read = max(eccentricity, LEAST_ECCENTRICITY)
    load, angle, flow, peak = map(exp, _cubic(logit(read), _LOGITS, _journal_chart(width_ratio)))
    return JournalFactors(load * eccentricity / read, angle, flow * eccentricity / read, peak)


def eccentricity_at(width_ratio: float, sommerfeld: float) -> float | None:
    """None if no film carries the load."""
    loads = [row[0] for row in _journal_chart(width_ratio)]
    if log(sommerfeld) > loads[-1]:
        return None
    if log(sommerfeld) < loads[0]:
        return LEAST_ECCENTRICITY * sommerfeld / exp(loads[0])
    return min(MOST_ECCENTRICITY, 1 / (1 + exp(-_cubic(log(sommerfeld), loads, [[u] for u in _LOGITS])[0])))


def pad_factors(width_ratio: float, film_ratio: float) -> PadFactors:
    if not LEAST_FILM_RATIO <= film_ratio <= MOST_FILM_RATIO:
        raise OutOfRange("the pad factors cover film ratios of 1.2 to 10")
    return PadFactors(*map(exp, _cubic(log(film_ratio - 1), _WEDGES, _pad_chart(width_ratio))))


def film_ratio_at(width_ratio: float, relative_taper: float) -> float:
    """Of a fixed pad whose taper is this multiple of √(η v L / p). Beyond the table it gives the table's end."""
    tapers = [wedge - row[0] / 2 for wedge, row in zip(_WEDGES, _pad_chart(width_ratio), strict=True)]
    if not tapers[0] < log(relative_taper) < tapers[-1]:
        return LEAST_FILM_RATIO if log(relative_taper) <= tapers[0] else MOST_FILM_RATIO
    return 1 + exp(_cubic(log(relative_taper), tapers, [[wedge] for wedge in _WEDGES])[0])
