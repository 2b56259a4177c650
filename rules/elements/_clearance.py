"""What metric and inch fits share: the required clearance, and the temperatures in service."""

from mechnorm.calc.tolerance.fit import Kind
from mechnorm.rules.element import refuse
from mechnorm.rules.elements._material import constants_of, expansion, temperature
from mechnorm.rules.inputs import Inputs, field


class ClearanceInputs(Inputs):
    required_min_clearance_um: float = field("Least clearance allowed; negative for an interference", example=5)
    required_max_clearance_um: float = field("Greatest clearance allowed; negative for an interference", example=100)
    required_kind: Kind = field("The kind of fit that it must be, at 20 °C and in service")
    hole_temperature_c: float = temperature("Temperature of the outer part in service")
    shaft_temperature_c: float = temperature("Temperature of the shaft in service")
    hole_material: str = field("Grade of the outer part, for its expansion")
    shaft_material: str = field("Grade of the shaft, for its expansion")
    hole_alpha_per_k: float = expansion("Thermal expansion of the outer part; steel if not given", default=11e-6)
    shaft_alpha_per_k: float = expansion("Thermal expansion of the shaft; steel if not given", default=11e-6)
    probability: float = field("One-sided probability of the probable clearances; 0.99865 if not given", ge=0.5, lt=1)


MATERIALS = [constants_of("hole"), constants_of("shaft")]

EMPTY_RANGE = refuse(
    "required_min_clearance_um",
    lambda required_min_clearance_um, required_max_clearance_um: required_min_clearance_um > required_max_clearance_um,
    "required_min_clearance_um is above required_max_clearance_um. "
    "Swap them: an interference of 15 to 60 µm is a clearance of -60 to -15.",
)
