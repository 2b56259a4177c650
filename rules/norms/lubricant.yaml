rules:
  - id: lubricant.viscosity
    type: lubricant
    value: viscosity_mm2_s
    min: required_viscosity_mm2_s
    source: the design's own limit
    evidence: derived
