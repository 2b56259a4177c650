"""Changes that the couplings and clutches share."""

from collections.abc import Iterable, Iterator
from math import ceil

from mechnorm.kb.shafts import preferred
from mechnorm.rules.element import Alternatives, Change, alternatives
from mechnorm.rules.run import Run

_MOST_GROWTH = 2.5


@alternatives("coupling.rated_torque")
def higher_rating(run: Run) -> Iterator[Change]:
    """The rating to look for in a catalogue. A gear coupling needs more than the design torque."""
    torque = run.need("design_torque_nm")
    return ({"rated_torque_nm": rating} for rating in preferred("R'40", torque, 4 * torque))


def larger(name: str, *cures: str, among: Iterable[float] = ()) -> Alternatives:
    """One input, through the rounded R40 or the standard sizes `among`. Without a value, only those sizes are tried."""

    def candidates(run: Run) -> Iterator[Change]:
        if among:
            return ({name: value} for value in among if value > run.stated.get(name, 0))
        now = run.need(name)
        return ({name: value} for value in preferred("R'40", 1.001 * now, _MOST_GROWTH * now))

    return alternatives(*cures)(candidates)


def scaled(names: Iterable[str], *cures: str) -> Alternatives:
    """The same shape, larger: the first of these sizes goes through the rounded R20, and the others follow it."""

    def candidates(run: Run) -> Iterator[Change]:
        lead, *others = names
        now = run.need(lead)
        for value in preferred("R'20", 1.001 * now, _MOST_GROWTH * now):
            yield {lead: value} | {n: ceil(2 * run.stated[n] * value / now) / 2 for n in others if n in run.stated}

    return alternatives(*cures)(candidates)
