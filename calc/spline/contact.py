"""The numerical contact model: every flank at every node, with lift-off and the cubic law of rough surfaces.

It minimises a convex energy by Newton's method. The twists of shaft and hub couple only neighbouring nodes, so their
matrix is a band; the four rigid motions of a floating hub border it and are eliminated by a Schur complement.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import solveh_banded

from mechnorm.calc.spline.twist import Bars

Array = NDArray[np.float64]
INTERVALS = 100
_MOST_STEPS = 100


@dataclass(frozen=True)
class Joint:
    """In N and mm. A flank closes by `compliance` p + `approach` p^(1/3)."""

    bars: Bars
    radius: float
    height: float
    compliance: float
    approach: float
    torque: float
    radial_force: float
    tilting_moment: float
    lead: float
    floats: bool


class _Model:
    """The unknowns are the twists of shaft and hub, node by node, and then the hub's two shifts and two tilts."""

    def __init__(self, joint: Joint, gaps: Array) -> None:
        self.joint, bars = joint, joint.bars
        self.step = bars.length / INTERVALS
        x = np.linspace(0, bars.length, INTERVALS + 1)
        self.areas = np.full(INTERVALS + 1, joint.height * self.step)
        self.areas[[0, -1]] /= 2
        self.gaps = gaps[:, None] + joint.lead * x / bars.length
        angles = 2 * np.pi * np.arange(len(gaps)) / len(gaps)
        modes = [np.outer(f(angles), g) for g in (np.ones_like(x), x - bars.length / 2) for f in (np.cos, np.sin)]
        self.modes = np.array(modes)[: 4 if joint.floats else 0]
        self.twists = 2 * (INTERVALS + 1)

        self.loads = np.zeros(self.twists + len(self.modes))
        self.loads[self.twists - 2] = joint.torque
        if bars.at is None:
            self.loads[1 : self.twists : 2] = -joint.torque * self.areas / self.areas.sum()
        else:
            self.loads[2 * round(bars.at / self.step) + 1] = -joint.torque
        if joint.floats:
            self.loads[self.twists :] = joint.radial_force, 0, joint.tilting_moment, 0

    def closure(self, q: Array) -> Array:
        turned = self.joint.radius * (q[0 : self.twists : 2] - q[1 : self.twists : 2])
        return np.asarray(turned + np.tensordot(q[self.twists :], self.modes, 1) - self.gaps)

    def pressure(self, closure: Array) -> Array:
        a, b, s = self.joint.compliance, self.joint.approach, np.maximum(closure, 0)
        if not b:
            return s / a
        scale = np.sqrt(b / (3 * a))  # the one real root of a u³ + b u = s
        return np.asarray((2 * scale * np.sinh(np.arcsinh(1.5 * s / (b * scale)) / 3)) ** 3)

    def stiffness(self, pressure: Array) -> Array:
        """An open point keeps a trace of stiffness, so that the matrix stays regular."""
        a, b, squared = self.joint.compliance, self.joint.approach, 3 * np.cbrt(pressure) ** 2
        return np.maximum(squared / (a * squared + b) if b else (pressure > 0) / a, 1e-6 / a)

    def bar_torques(self, q: Array) -> tuple[Array, Array]:
        shaft, hub = np.diff(q[0 : self.twists : 2]), np.diff(q[1 : self.twists : 2])
        return self.joint.bars.shaft * shaft / self.step, self.joint.bars.hub * hub / self.step

    def energy(self, q: Array) -> float:
        joint, p, (shaft, hub) = self.joint, self.pressure(self.closure(q)), self.bar_torques(q)
        bars = self.step / 2 * (shaft @ shaft / joint.bars.shaft + hub @ hub / joint.bars.hub)
        flanks = (joint.compliance * p**2 / 2 + joint.approach * np.cbrt(p) * p / 4).sum(0) @ self.areas
        return float(bars + flanks - self.loads @ q)

    def residual(self, q: Array, pressure: Array) -> Array:
        forces, found = pressure * self.areas, -self.loads
        for offset, sign, torques in zip((0, 1), (1, -1), self.bar_torques(q), strict=True):
            passed_on = np.diff(torques, prepend=0, append=0)
            found[offset : self.twists : 2] += sign * self.joint.radius * forces.sum(0) - passed_on
        found[self.twists :] += np.tensordot(self.modes, forces, 2)
        found[1] = 0  # the hub's first node is the datum
        return found

    def newton_step(self, stiffness: Array, residual: Array) -> Array:
        radius, springs, n = self.joint.radius, stiffness * self.areas, self.twists
        coupling = radius**2 * springs.sum(0)
        band = np.zeros((3, n))  # the diagonal, then the two below it
        band[1, 0::2] = -coupling
        for offset, rigidity in enumerate((self.joint.bars.shaft, self.joint.bars.hub)):
            band[0, offset::2] = coupling + 2 * rigidity / self.step
            band[0, [offset, offset - 2]] -= rigidity / self.step
            band[2, offset::2] = -rigidity / self.step
        border = np.zeros((n, len(self.modes)))
        border[0::2] = radius * (self.modes * springs).sum(1).T
        border[1::2] = -border[0::2]
        band[1, 0] = band[2, 1] = border[1] = 0
        solved = solveh_banded(band, np.column_stack([-residual[:n], border]), lower=True)
        corner = np.tensordot(self.modes * springs, self.modes, ((1, 2), (1, 2))) - border.T @ solved[:, 1:]
        rigid = np.linalg.solve(corner, -residual[n:] - border.T @ solved[:, 0])
        return np.concatenate([solved[:, 0] - solved[:, 1:] @ rigid, rigid])

    def solve(self) -> Array | None:
        """The first step takes all gaps as closed, and the contact as linear at the mean pressure."""
        joint, q = self.joint, np.zeros_like(self.loads)
        mean = joint.torque / (joint.radius * len(self.gaps) * self.areas.sum())
        closed = np.full_like(self.gaps, 1 / (joint.compliance + joint.approach / np.cbrt(mean) ** 2))
        q = self.newton_step(closed, self.residual(q, -closed * self.gaps))
        for _ in range(_MOST_STEPS):
            pressure = self.pressure(self.closure(q))
            residual = self.residual(q, pressure)
            if np.abs(residual).max() < 1e-6 * joint.torque:
                return pressure
            step, before = self.newton_step(self.stiffness(pressure), residual), self.energy(q)
            for _ in range(40):
                if self.energy(q + step) <= before + 1e-12 * abs(before):
                    break
                step /= 2
            q = q + step
        return None


def solve(joint: Joint, gaps: list[float]) -> tuple[list[float], list[float]] | None:
    """The force on each tooth, and the pressures along the tooth with the peak; None without an equilibrium.

    A side load turns about the joint, so each tooth in turn is the one that it loads most, and the worst counts.
    """
    has_turns = (joint.radial_force or joint.tilting_moment) and any(gaps)
    worst: Array | None = None
    for turn in range(len(gaps) if has_turns else 1):
        model = _Model(joint, np.roll(np.array(gaps, dtype=float), -turn))
        try:
            with np.errstate(all="raise", under="ignore"):
                pressure = model.solve()
        except np.linalg.LinAlgError:
            return None
        if pressure is None:
            return None
        if worst is None or pressure.max() > worst.max():
            worst = np.roll(pressure, turn, axis=0)
    assert worst is not None
    return (worst @ model.areas).tolist(), worst[worst.max(1).argmax()].tolist()
