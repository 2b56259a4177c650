name: Belts and chains
elements:
  - id: compressor_belts
    type: v_belt
    section: SPB
    belt_length_mm: 3150
    belt_count: 8
    driver_diameter_mm: 250
    driven_diameter_mm: 500
    power_kw: 90
    speed_rpm: 1480
    driver_class: 1
    load_class: 2
    hours_per_day: 18
  - id: saw_belt
    type: flat_belt
    material: rubberised_fabric
    width_mm: 63
    thickness_mm: 4
    driver_diameter_mm: 250
    driven_diameter_mm: 160
    centre_distance_mm: 1700
    power_kw: 3
    speed_rpm: 1430
    service_factor: 1.2
  - id: pump_belt
    type: synchronous_belt
    designation: 390 H 150
    driver_teeth: 22
    driven_teeth: 44
    power_kw: 4
    speed_rpm: 1450
    driver_class: 1
    load_class: 1
  - id: feed_variator
    type: friction_variator
    power_kw: 0.75
    speed_rpm: 1400
    driver_radius_min_mm: 40
    driver_radius_max_mm: 100
    driven_radius_min_mm: 80
    friction: 0.04
    contact_length_mm: 10
    curvature_radius_mm: 30
    elastic_modulus_mpa: 210000
    allowable_hertz_mpa: 1000
  - id: mixer_chain
    type: roller_chain
    designation: ANSI 60-2
    driver_teeth: 21
    driven_teeth: 57
    centre_distance_mm: 700
    power_kw: 5.5
    speed_rpm: 400
    service_factor: 1.5
    lubrication_condition: good
    temperature_c: 20
