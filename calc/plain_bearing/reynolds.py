"""Solves the Reynolds equation of a film of finite width, by finite volumes on a graded grid."""

from dataclasses import dataclass
from math import atan2, degrees, hypot, log, pi
from typing import Any, NamedTuple

from mechnorm.calc.errors import OutOfRange

Array = Any  # of numpy, which is imported only when a film is solved
CELLS = 192  # along the motion; the half width has an eighth of them
MOST_SWEEPS = 60
_WIDTH_RATIOS = (0.02, 20)


class JournalFactors(NamedTuple):
    sommerfeld: float
    attitude_angle_deg: float
    side_flow_factor: float
    peak_pressure_ratio: float


class PadFactors(NamedTuple):
    load_coefficient: float
    inlet_flow_factor: float
    side_flow_factor: float
    pivot_position: float


@dataclass(frozen=True)
class Film:
    """The pressure at the inner nodes `x` (rows), from the middle plane to the edge (columns)."""

    x: Array
    pressure: Array
    load: Array  # on each row of cells, over the half width
    side_flow: float
    inlet_flow: float


def _film(nodes: Array, gap: Array, face_gap: Array, lateral: float, wet: Array) -> Film:
    """d/dx(H³ dP/dx) + lateral d/dz(H³ dP/dz) = 6 dH/dx, with P = 0 at both ends and at z = 1, and P ≥ 0.

    `wet` guesses which cells carry pressure. A cell leaves that set when its pressure is negative and joins it when
    its neighbours press oil into it, until nothing changes: that is Reynolds' condition for the rupture of the film.
    """
    import numpy as np
    from scipy.sparse import diags, kron
    from scipy.sparse.linalg import spsolve

    def stiffness(before: Array, after: Array) -> Array:
        return diags([before + after, -after[:-1], -after[:-1]], [0, 1, -1])

    steps_x, steps_z = np.diff(nodes), np.diff(np.sin(np.linspace(0, pi / 2, wet.shape[1] + 1)))
    size_x, size_z = (steps_x[:-1] + steps_x[1:]) / 2, (np.r_[0, steps_z[:-1]] + steps_z) / 2
    along, across = face_gap**3 / steps_x, lateral * gap[1:-1] ** 3 * size_x
    matrix = kron(stiffness(along[:-1], along[1:]), diags(size_z))
    matrix = (matrix + kron(diags(across), stiffness(np.r_[0, 1 / steps_z[:-1]], 1 / steps_z))).tocsr()
    wedge = np.outer(-6 * np.diff(face_gap), size_z).ravel()
    cells = wet.ravel()
    for _ in range(MOST_SWEEPS):
        pressure = np.zeros(cells.size)
        pressure[cells] = spsolve(matrix[cells][:, cells], wedge[cells])
        following = np.where(cells, pressure >= 0, matrix @ pressure < wedge)
        if (following == cells).all() and np.isfinite(pressure).all():
            field = pressure.reshape(wet.shape)
            side_flow = across @ field[:, -1] / steps_z[-1] / 12
            inlet_flow = face_gap[0] / 2 - along[0] * (field[0] @ size_z) / 12
            return Film(nodes[1:-1], field, size_x * (field @ size_z), float(side_flow), float(inlet_flow))
        cells = following
    raise OutOfRange("the solution of the Reynolds equation does not converge")


def _covered(width_ratio: float) -> float:
    low, high = _WIDTH_RATIOS
    if not low <= width_ratio <= high:
        raise OutOfRange(f"the film is solved for width ratios of {low:g} to {high:g}, not {width_ratio:.3g}")
    return width_ratio


def journal_film(width_ratio: float, eccentricity: float, cells: int = CELLS) -> Film:
    """x is the angle from the widest gap. The nodes crowd at the narrowest; a coarser grid guesses the rupture."""
    import numpy as np

    if not 0 < eccentricity < 1:
        raise OutOfRange("a film needs an eccentricity between 0 and 1")
    half = np.linspace(-pi / 2, pi / 2, cells + 1)
    crowding = ((1 - eccentricity) / (1 + eccentricity)) ** 0.3
    nodes = pi + 2 * np.arctan2(crowding * np.sin(half), np.cos(half))
    wet = np.repeat((nodes[1:-1] < pi)[:, None], cells // 8, axis=1)
    if cells > 48 and cells % 16 == 0:
        coarse = journal_film(width_ratio, eccentricity, cells // 2).pressure > 0
        wet = np.vstack([coarse[:1], coarse.repeat(2, axis=0)]).repeat(2, axis=1)
    gap, face_gap = (1 + eccentricity * np.cos(t) for t in (nodes, (nodes[:-1] + nodes[1:]) / 2))
    return _film(nodes, gap, face_gap, _covered(width_ratio) ** -2, wet)


def solve_journal(width_ratio: float, eccentricity: float, cells: int = CELLS) -> JournalFactors:
    import numpy as np

    film = journal_film(width_ratio, eccentricity, cells)
    radial, tangential = -film.load @ np.cos(film.x), film.load @ np.sin(film.x)
    sommerfeld = hypot(radial, tangential) / 2
    peak = float(film.pressure.max()) / sommerfeld
    return JournalFactors(sommerfeld, degrees(atan2(tangential, radial)), film.side_flow * width_ratio / 4, peak)


def pad_film(width_ratio: float, film_ratio: float, cells: int = CELLS) -> Film:
    """A plane inclined pad; x runs from 0 at the inlet to 1."""
    import numpy as np

    nodes = (1 - np.cos(np.linspace(0, pi, cells + 1))) / 2
    gap = film_ratio - (film_ratio - 1) * nodes
    wet = np.ones((cells - 1, cells // 8), dtype=bool)
    return _film(nodes, gap, (gap[:-1] + gap[1:]) / 2, 4 / _covered(width_ratio) ** 2, wet)


def solve_pad(width_ratio: float, film_ratio: float, cells: int = CELLS) -> PadFactors:
    film = pad_film(width_ratio, film_ratio, cells)
    load = float(film.load.sum())
    return PadFactors(1 / load, film.inlet_flow, film.side_flow, float(film.load @ film.x) / load)


def logit(eccentricity: float) -> float:
    """Over this, the logarithms of a journal's factors are nearly straight."""
    return log(eccentricity / (1 - eccentricity))
