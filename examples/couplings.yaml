name: Couplings and clutches
parameters:
  power_kw: 7.5
  speed_rpm: 1440
elements:
  # A catalogue coupling, and the key in its hub.
  - id: motor_coupling
    type: coupling
    power_kw: =power_kw
    speed_rpm: =speed_rpm
    driver: electric
    load_class: medium
    hours_per_day: 18
    starts_per_hour: 15
    rated_torque_nm: 95
    max_speed_rpm: 5000
    max_bore_mm: 42
    shaft_diameter_mm: 38
    radial_offset_mm: 0.1
    max_radial_offset_mm: 0.25

  - id: hub_key
    type: key
    shaft_diameter_mm: =motor_coupling.shaft_diameter_mm
    length_mm: 40
    torque_nm: =motor_coupling.nominal_torque_nm
    application_factor: =motor_coupling.service_factor
    material: C45

  # It starts a loaded conveyor.
  - id: clutch
    type: friction_clutch
    power_kw: =power_kw
    speed_rpm: =speed_rpm
    service_factor: =motor_coupling.service_factor
    pair: woven_lining_steel
    outer_diameter_mm: 160
    inner_diameter_mm: 95
    friction_faces: 4
    axial_force_n: 2000
    load_inertia_kgm2: 0.4
    heated_mass_kg: 1.5

  # On the slow shaft, it breaks before the gearbox does.
  - id: overload_pins
    type: shear_pin_coupling
    torque_nm: 500
    service_factor: 1.2
    pin_count: 2
    pin_diameter_mm: 4.5
    pin_circle_mm: 120
    tensile_mpa: 600
    tensile_max_mpa: 700
    protected_torque_nm: 1200
