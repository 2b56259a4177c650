name: Coach wheelset
elements:
  - id: seat_design
    type: wheelset
    wheel_type: trailer
    joint_diameter_mm: 200
    length_mm: 180
    hub_outer_diameter_mm: 300
    interference_min_um: 280
    interference_max_um: 340
    hub_yield_mpa: 380
    shaft_material: EA1N
    hub_ra_um: 1.6
    shaft_ra_um: 0.8
    wheel_diameter_mm: 920
    vehicle_speed_km_h: 160
    axle_load_kn: 170

  - id: pressed_wheel # a made-up curve, with a dip at the oil groove
    type: wheelset
    joint_diameter_mm: 200
    length_mm: 180
    interference_um: 305
    groove_start_mm: 80
    groove_end_mm: 92
    curve: press.csv # or inline: [{displacement_mm: 0, force_kn: 0}, ...]

  - id: shrunk_wheel
    type: wheelset
    joining_method: shrink
    joint_diameter_mm: 200
    length_mm: 180
    test_force_kn: 820
    test_hold_s: 30
    test_movement_mm: 0
