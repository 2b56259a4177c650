"""The standard normal distribution."""

import math
from statistics import NormalDist


def normal_cdf(z: float) -> float:
    """Keeps its precision far into the lower tail, where reject rates lie."""
    return math.erfc(-z / math.sqrt(2)) / 2


def normal_quantile(probability: float) -> float:
    return NormalDist().inv_cdf(probability)
