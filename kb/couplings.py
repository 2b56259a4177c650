"""Duty factors of couplings, and the friction pairs of clutches."""

from mechnorm.calc.errors import InputError, OutOfRange
from mechnorm.calc.wording import listed
from mechnorm.kb.store import rows
from mechnorm.kb.tables.couplings import CouplingServiceFactor, FrictionPair


def duty(driver: str, load_class: str, hours_per_day: float) -> CouplingServiceFactor:
    """The first band of hours that reaches so far."""
    bands = [row for row in rows(CouplingServiceFactor) if (row.driver, row.load_class) == (driver, load_class)]
    if not (bands := [row for row in bands if hours_per_day <= row.hours_per_day_up_to_h]):
        raise OutOfRange(f"no duty factor is tabulated for {driver} and a {load_class} load")
    return min(bands, key=lambda row: row.hours_per_day_up_to_h)


def friction_pair(pair: str, use: str, lubrication: str) -> FrictionPair:
    pairs = {row.pair: row for row in rows(FrictionPair) if (row.use, row.lubrication) == (use, lubrication)}
    if found := pairs.get("_".join(pair.lower().replace("-", " ").split())):
        return found
    message = f'"{pair[:60]}" is no friction pair for a {use} that runs {lubrication}. Take {listed(pairs)}.'
    raise InputError(message.replace("runs oil", "runs in oil"), name="pair")
