name: Press and shrink fits
elements:
  - id: gear_on_shaft
    type: interference_fit
    joint_diameter_mm: 60
    length_mm: 60
    hub_outer_diameter_mm: 140
    fit: H7/s6
    hub_material: 42CrMo4+QT
    shaft_material: C45+QT
    hub_rz_um: 6.3
    shaft_rz_um: 4
    joining_method: shrink
    torque_nm: 450
    axial_force_n: 4000
    radial_force_n: 9000
    application_factor: 1.25
    speed_rpm: 1450

  - id: grey_iron_pulley
    type: interference_fit
    joint_diameter_mm: 80
    length_mm: 115
    hub_outer_diameter_mm: 190
    fit: H6/r5
    hub_material: EN-GJL-250
    shaft_material: E295
    hub_rz_um: 6.3
    shaft_rz_um: 6.3
    joining_method: shrink
    torque_nm: 1200

  - id: stepped_hub
    type: interference_fit
    joint_diameter_mm: 60
    slices:
      - {length_mm: 20, hub_outer_diameter_mm: 100}
      - {length_mm: 25, hub_outer_diameter_mm: 240}
      - {length_mm: 15, hub_outer_diameter_mm: 100}
    fit: H7/u6
    hub_material: 42CrMo4+QT
    shaft_material: 42CrMo4+QT
    hub_process: honing
    shaft_ra_um: 0.8
    joining_method: shrink
    torque_nm: 1800

  - id: coupling_on_taper
    type: interference_fit
    joint_diameter_mm: 100
    length_mm: 120
    hub_outer_diameter_mm: 180
    taper_ratio: 0.02
    push_up_mm: 7
    hub_material: 42CrMo4+QT
    shaft_material: 42CrMo4+QT
    hub_rz_um: 4
    shaft_rz_um: 4
    joining_method: oil_injection
    friction_press: 0.02
    torque_nm: 12000
