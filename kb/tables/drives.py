"""Tables that the kinds of drives share."""

from mechnorm.kb.tables.base import Fact, constraints


class ApplicationFactor(Fact, table=True):
    """Application factors by the shocks of the driving and the driven machine (ISO 6336 and STAS)."""

    __tablename__ = "application_factors"
    __table_args__ = constraints("scheme", "driver", "driven", span="1 <= k_a AND k_a <= k_a_max")
    scheme: str
    driver: str
    driven: str
    k_a: float
    k_a_max: float
    may_be_higher: bool
    driver_examples: str | None
    driven_examples: str | None
