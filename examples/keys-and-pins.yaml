name: Keys and pins
elements:
  - id: pulley_key
    type: key
    shaft_diameter_mm: 40
    designation: DIN 6885 A 12x8x56
    torque_nm: 400
    peak_torque_nm: 650
    application_factor: 1.25
    key_material: C45+C
    shaft_material: 42CrMo4+QT
    hub_material: C45

  - id: reversing_key
    type: key
    method: din6892_b
    shaft_diameter_mm: 60
    length_mm: 80
    fit_type: tight
    torque_nm: 900
    application_factor: 1.25
    load_distribution_factor: 1.2
    load_reversals: 100000
    key_material: C45+C
    shaft_material: 42CrMo4+QT
    hub_material: EN-GJS-500-7

  - id: fan_key
    type: key
    shaft_diameter_mm: 16
    designation: DIN 6888 5x7.5
    torque_nm: 30
    application_factor: 1
    material: E295

  - id: lever_pin
    type: pin
    joint: cross
    pin_diameter_mm: 8
    shaft_diameter_mm: 30
    hub_outer_diameter_mm: 55
    torque_nm: 60
    application_factor: 1.25
    material: C45+C
    shaft_material: C45
    hub_material: S355JR

  - id: cover_dowels
    type: pin
    joint: dowel
    pin_diameter_mm: 6
    pin_count: 2
    force_n: 0

  - id: overload_pins
    type: pin
    joint: shear
    pin_diameter_mm: 4.5
    pin_count: 2
    pin_circle_mm: 120
    tensile_mpa: 600
    tensile_max_mpa: 700
    torque_nm: 500
    application_factor: 1.2
    protected_torque_nm: 1200
