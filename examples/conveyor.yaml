# One motor's power and speed flow through four stages. Change them, and every stage is checked anew.
# Each stage passes its torque on without losses, which is on the safe side for the next.
name: Belt conveyor drive
parameters:
  motor_power_kw: 4
  motor_speed_rpm: 1450
elements:
  - id: belt
    type: v_belt
    designation: SPZ 1250
    belt_count: 2
    driver_diameter_mm: 125
    driven_diameter_mm: 250
    power_kw: =motor_power_kw
    speed_rpm: =motor_speed_rpm
    driver_class: 1
    load_class: 1
    hours_per_day: 16
  - id: gears
    type: gear_cylindrical
    z1: 23
    z2: 82
    module_mm: 2
    face_width_mm: 36
    helix_angle_deg: 15
    x1: 0.2
    material: 16MnCr5
    accuracy_grade: 6
    helix_modification: crowning
    torque_nm: =belt.driven_torque_nm
    speed_rpm: =belt.driven_speed_rpm
    application_factor: 1.25
    life_h: 20000
  - id: coupling
    type: coupling
    torque_nm: =gears.torque2_nm
    speed_rpm: =gears.speed2_rpm
    driver: electric
    load_class: steady
    hours_per_day: 16
    rated_torque_nm: 325
    max_speed_rpm: 4000
    max_bore_mm: 48
    shaft_diameter_mm: 40
  - id: chain
    type: roller_chain
    designation: 16B-1
    driver_teeth: 19
    driven_teeth: 57
    links: 110
    torque_nm: =coupling.torque_nm
    speed_rpm: =coupling.speed_rpm
    service_factor: 1
    lubrication_condition: adequate
    incline_deg: 30
    life_h: 20000
