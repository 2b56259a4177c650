rules:
  - id: pin.geometry
    type: pin
    require: >-
      pin_diameter_mm > 0
      and (joint not in ("cross", "axial") or pin_diameter_mm <= shaft_diameter_mm / 2)
      and (joint != "cross" or hub_outer_diameter_mm > shaft_diameter_mm)
      and (not given(pin_circle_mm) or (pin_circle_mm if pin_count == 1 else pin_pitch_mm) > pin_diameter_mm)
    source: geometry; half the shaft is mechnorm practice
    evidence: derived
    message: A pin may be half as thick as its shaft at most, a hub must be larger than its shaft, and pins must not touch each other or the axis.

  - id: pin.shear
    type: pin
    when: joint != "shear"
    value: shear_mpa if is_loaded else 0
    max: allowable_shear_mpa if is_loaded else 0
    unit: MPa
    source: Roloff/Matek, from memory
    evidence: recalled

  - id: pin.pressure
    type: pin
    when: joint != "shear"
    value: pressure_mpa if is_loaded else 0
    max: allowable_pressure_mpa if is_loaded else 0
    unit: MPa
    source: Roloff/Matek, from memory
    evidence: recalled
    message: The shaft has {shaft_pressure_mpa} and the hub {hub_pressure_mpa}.

  - id: pin.holds
    type: pin
    title: least breaking torque
    when: joint == "shear"
    value: release_torque_min_nm
    min: 1.15 * design_torque_nm
    source: Gafitanu 2002, ch. 15
    evidence: one-source
    message: The pins may break in normal running.

  - id: pin.protects
    type: pin
    title: greatest breaking torque
    when: joint == "shear"
    value: release_torque_max_nm
    max: protected_torque_nm
    source: the design's own limit
    evidence: derived
    message: The pins may hold until the drive breaks.

  - id: pin.proportions
    type: pin
    when: joint != "shear" and (joint != "dowel" or given(length_mm))
    require: >-
      joint == "cross" and pin_diameter_mm <= 0.3 * shaft_diameter_mm + 1e-9 and hub_outer_diameter_mm >= hub_ratio_min * shaft_diameter_mm
      or joint == "axial" and pin_diameter_mm <= 0.2 * shaft_diameter_mm + 1e-9 and length_mm <= 1.5 * shaft_diameter_mm
      or joint == "dowel" and length_mm >= pin_diameter_mm
    severity: warn
    required: false
    source: usual practice
    evidence: recalled
    message: >-
      In shaft diameters, a cross pin is usually at most 0.3 thick in a hub of 1.5 or more (iron 2.5), and an axial pin at most
      0.2 thick and 1.5 long. A dowel is held over its own diameter or more.

  - id: pin.standard_size
    type: pin
    when: joint != "shear"
    require: is_standard_size
    severity: warn
    required: false
    source: ISO 2338, from memory
    evidence: recalled
    message: Pins are not stocked in {pin_diameter_mm}.
