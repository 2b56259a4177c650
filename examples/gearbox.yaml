# A one-stage helical reducer. Power and speed are written once; the tooth forces bend the shafts,
# the shafts load the bearings, and the torque passes through a key, a press fit and a spline.
# Both shafts share their axes: x runs to the right, and y from the input shaft to the output shaft.
# So the pinion meshes at +y and the wheel at -y, and each tooth force acts on them in opposite senses.
name: Conveyor gearbox
metadata: {part: GB-200, revision: B}
parameters:
  power_kw: 15
  speed_rpm: 1450
  shock: 1.25
  life_h: 20000

elements:
  - id: gears
    type: gear_cylindrical
    z1: 23
    z2: 82
    module_mm: 2.5
    face_width_mm: 40
    helix_angle_deg: 15
    x1: 0.2
    power_kw: =power_kw
    speed_rpm: =speed_rpm
    life_h: =life_h
    application_factor: =shock
    material: 16MnCr5
    accuracy_grade: 6
    helix_modification: crowning

  - id: input_shaft
    type: shaft
    material: 16MnCr5
    rz_um: 6.3
    segments:
      - {length_mm: 60, diameter_mm: 28}
      - {length_mm: 48, diameter_mm: 35}
      - {length_mm: 86, diameter_mm: 42}
      - {length_mm: 22, diameter_mm: 35}
    bearing_a_mm: 95
    bearing_b_mm: 205
    bearing_a_type: deep_groove_ball
    bearing_b_type: deep_groove_ball
    loads:
      - {position_mm: 30, torque_nm: =gears.torque_nm}
      - position_mm: 150
        force_y_n: =-gears.force_rw_n
        force_z_n: =-gears.force_tw_n
        force_x_n: =gears.force_a_n
        offset_y_mm: =gears.dw1_mm / 2
        torque_nm: =-gears.torque_nm
        module_mm: =gears.module_mm
    sections:
      - {position_mm: 35, notch: keyway}
      - {position_mm: 60, notch: shoulder, radius_mm: 1}
      - {position_mm: 108, notch: shoulder, radius_mm: 1}
    application_factor: =shock
    peak_load_factor: 2

  - id: output_shaft
    type: shaft
    material: 42CrMo4+QT
    rz_um: 6.3
    segments:
      - {length_mm: 20, diameter_mm: 40}
      - {length_mm: 90, diameter_mm: 50}
      - {length_mm: 50, diameter_mm: 40}
      - {length_mm: 60, diameter_mm: 38}
    bearing_a_mm: 10
    bearing_b_mm: 120
    bearing_a_type: deep_groove_ball
    bearing_b_type: deep_groove_ball
    loads:
      - position_mm: 65
        force_y_n: =gears.force_rw_n
        force_z_n: =gears.force_tw_n
        force_x_n: =-gears.force_a_n
        offset_y_mm: =-gears.dw2_mm / 2
        torque_nm: =gears.torque2_nm
        module_mm: =gears.module_mm
      - {position_mm: 195, torque_nm: =-gears.torque2_nm}
    sections:
      - {position_mm: 85, notch: press_fit}
      - {position_mm: 110, notch: shoulder, radius_mm: 1}
      - {position_mm: 170, notch: spline_straight, diameter_mm: 32}
    application_factor: =shock
    peak_load_factor: 2

  - &bearing
    id: input_bearing_a
    type: rolling_bearing
    designation: SKF 6407
    radial_force_n: =input_shaft.reaction_a_n
    axial_force_n: =input_shaft.axial_reaction_a_n
    speed_rpm: =speed_rpm
    load_factor: =shock
    required_life_h: =life_h
    shaft_class: k5
    housing_class: H7
    lubrication: oil
    iso_vg: 220
    cleanliness: bath_15_12
  - <<: *bearing
    id: input_bearing_b
    designation: SKF 6307
    radial_force_n: =input_shaft.reaction_b_n
    axial_force_n: =input_shaft.axial_reaction_b_n
  - <<: *bearing
    id: output_bearing_a
    designation: SKF 6208
    radial_force_n: =output_shaft.reaction_a_n
    axial_force_n: =output_shaft.axial_reaction_a_n
    speed_rpm: =gears.speed2_rpm
  - <<: *bearing
    id: output_bearing_b
    designation: SKF 6008
    radial_force_n: =output_shaft.reaction_b_n
    axial_force_n: =output_shaft.axial_reaction_b_n
    speed_rpm: =gears.speed2_rpm

  - id: input_key
    type: key
    designation: DIN 6885 A 8x7x36
    shaft_diameter_mm: 28
    torque_nm: =gears.torque_nm
    application_factor: =shock
    key_material: C45+C
    shaft_material: 16MnCr5+CH
    hub_material: EN-GJS-400-15

  - id: wheel_seat
    type: interference_fit
    joint_diameter_mm: 50
    length_mm: 40
    hub_outer_diameter_mm: 100
    fit: H7/t6
    torque_nm: =gears.torque2_nm
    axial_force_n: =gears.force_a_n
    radial_force_n: =(gears.force_tw_n ** 2 + gears.force_rw_n ** 2) ** 0.5
    bending_moment_nm: =gears.force_a_n * gears.dw2_mm / 2000
    application_factor: =shock
    hub_material: 42CrMo4+QT
    shaft_material: 42CrMo4+QT
    hub_rz_um: 4
    shaft_rz_um: 4
    joining_method: shrink

  - id: output_spline
    type: spline
    designation: 8x32x38
    length_mm: 40
    torque_nm: =gears.torque2_nm
    application_factor: =shock
    mounting: fixed
    duty: medium
    hardened: false
