name: Gears
elements:
  - id: helical_stage
    type: gear_cylindrical
    z1: 23
    z2: 82
    module_mm: 2.5
    helix_angle_deg: 15
    face_width_mm: 40
    centre_distance_mm: 137
    x1: 0.3
    power_kw: 15
    speed_rpm: 1450
    life_h: 20000
    application_factor: 1.25
    peak_torque_nm: 250
    material: 16MnCr5
    accuracy_grade: 6
    helix_modification: crowning
    oil_temperature_c: 70
    oil_viscosity_mpa_s: 45
    fzg_stage: 12

  - id: spiral_bevel_stage
    type: gear_bevel
    z1: 20
    z2: 41
    module_mm: 4
    face_width_mm: 27
    spiral_angle_deg: 35
    depth_basis: mean
    x1: 0.3
    power_kw: 15
    speed_rpm: 1450
    life_h: 20000
    application_factor: 1.25
    material: 20MnCr5

  - id: worm_reducer
    type: gear_worm
    module_mm: 4
    z1: 2
    z2: 40
    q: 10
    speed_rpm: 1450
    torque2_nm: 280
    application_factor: 1.25
    wheel_material: CuSn12Ni-GZ
    oil: polyglycol
    housing_area_m2: 0.35
    heat_transfer_w_m2k: 24 # with a fan

  - id: planetary_stage
    type: gear_planetary
    z_sun: 27
    z_planet: 36
    z_ring: 99
    planets: 3
    module_mm: 2.5
    face_width_mm: 40
    carrier_speed_rpm: 200
    power_kw: 40
    life_h: 20000
    application_factor: 1.25
    material: 16MnCr5
    ring_material: NT
    ring_addendum_coef: 0.9
    ring_rim_thickness_mm: 12
    accuracy_grade: 6
    helix_modification: crowning

  - id: pump_drive
    type: gear_crossed_helical
    module_mm: 2
    z1: 15
    z2: 30
    helix_angle1_deg: 45
    helix_angle2_deg: 45
    speed_rpm: 900

  - id: robot_joint
    type: gear_harmonic
    z_flex: 200
    z_rigid: 202
    wall_mm: 0.8
    mean_radius_mm: 50
