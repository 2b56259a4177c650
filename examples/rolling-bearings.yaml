name: Rolling bearings
elements:
  - id: motor_drive_end
    type: rolling_bearing
    designation: SKF 6208-2RS1/C3
    radial_force_n: 2200
    axial_force_n: 400
    speed_rpm: 1470
    machine_class: one_shift_full_load
    iso_vg: 100
    cleanliness: grease_high
    shaft_class: k5
    housing_class: H7

  - id: pinion_shaft
    type: rolling_bearing_pair
    a_designation: SKF 30207
    b_designation: SKF 30206
    a_radial_force_n: 6000
    b_radial_force_n: 4000
    axial_force_n: 1500
    speed_rpm: 960
    required_life_h: 20000
    lubrication: oil
    iso_vg: 150
    cleanliness: bath_15_12

  - id: hoist_drum
    type: rolling_bearing_spectrum
    designation: SKF 22212 E
    machine_class: intermittent_reliable
    temperature_c: 45
    iso_vg: 460
    cleanliness: grease_normal
    steps:
      - {time_fraction: 0.1, radial_force_n: 40000, speed_rpm: 60}
      - {time_fraction: 0.5, radial_force_n: 20000, speed_rpm: 120}
      - {time_fraction: 0.2, radial_force_n: 4000, speed_rpm: 180}
      - {time_fraction: 0.2, radial_force_n: 40000, speed_rpm: 0}

  - id: gearbox_oil
    type: lubricant
    iso_vg: 150
    temperature_c: 70
    required_viscosity_mm2_s: 25
