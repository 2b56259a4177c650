# The wheel seat that Ponetchi 2008 proposes for the LE 5100 kW locomotive (H5/v5), with the inputs of its MITCalc run.
# The modulus, the smoothing and the yield strength are not printed there: they are calculated back from its results.
name: LE 5100 wheel seat
elements:
  # With --explain: the published press force of 1386 to 1564 kN to within 0.04 %, and every step to it.
  - id: seat_as_press_fit
    type: interference_fit
    <<: &seat
      joint_diameter_mm: 229
      length_mm: 176
      hub_outer_diameter_mm: 625
      interference_min_um: 320
      interference_max_um: 360
      joining_method: press
      hub_elastic_modulus_mpa: 206000
      shaft_elastic_modulus_mpa: 206000
      hub_yield_mpa: 585
      shaft_yield_mpa: 585
      yield_criterion: von_mises
      hub_ra_um: 0.8
      shaft_ra_um: 0.8
      rz_from_ra: 4
      smoothing_factor: 1.2
      friction_slip: 0.09
      torque_nm: 104822
      axial_force_n: 50000
      slip_safety_required: 1.1

  # The same seat needs more force than the thesis's own table allows for this wheel and lubricant.
  - id: seat_as_wheelset
    type: wheelset
    <<: *seat
    standard: uic813
    wheel_type: powered
    lubricant: tallow_oil
    wheel_diameter_mm: 1250
    vehicle_speed_km_h: 120
