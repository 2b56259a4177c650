name: Shafts
elements:
  # A helical wheel between the bearings drives a coupling on the right end.
  - id: output_shaft
    type: shaft
    material: 42CrMo4+QT
    rz_um: 6.3
    speed_rpm: 300
    peak_load_factor: 2
    segments:
      - {length_mm: 30, diameter_mm: 40}
      - {length_mm: 140, diameter_mm: 48}
      - {length_mm: 60, diameter_mm: 40}
      - {length_mm: 80, diameter_mm: 35}
    shaft_end: right
    bearing_a_mm: 20
    bearing_b_mm: 180
    bearing_a_type: deep_groove_ball
    bearing_b_type: deep_groove_ball
    loads:
      - {position_mm: 90, force_y_n: -2260, force_z_n: 6000, force_x_n: 1600, offset_y_mm: 100, torque_nm: 600, module_mm: 3}
      - {position_mm: 270, torque_nm: -600}
    masses:
      - {position_mm: 90, mass_kg: 9}
    sections:
      - {position_mm: 90, notch: press_fit}
      - {position_mm: 170, notch: shoulder, radius_mm: 1}
      - {position_mm: 230, notch: shoulder, radius_mm: 1}
      - {position_mm: 240, notch: keyway}

  - id: locating_bearing
    type: rolling_bearing
    designation: 6308
    radial_force_n: =output_shaft.reaction_a_n
    axial_force_n: =output_shaft.axial_reaction_a_n
    speed_rpm: =output_shaft.speed_rpm
    required_life_h: 20000

  # One notch alone, with its loads known.
  - id: ring_groove
    type: shaft_section
    material: E335
    notch: ring_groove
    diameter_mm: 47
    outer_diameter_mm: 50
    groove_width_mm: 2.15
    radius_mm: 0.2
    rz_um: 16
    bending_amplitude_nm: 350
    torque_mean_nm: 300
    torque_amplitude_nm: 300
