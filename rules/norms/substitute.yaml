rules:
  - id: rolling_bearing.designation_known
    type: rolling_bearing_substitute
    title: designations
    require: original_is_listed and substitute_is_listed
    source: the bearing catalogue
    evidence: one-source
    message: "{original} or {substitute} is not in the catalogue."

  - id: rolling_bearing.sub.dimensions
    type: rolling_bearing_substitute
    require: substitute_size == original_size
    source: ISO 15, ISO 104, ISO 355
    evidence: two-sources
    message: "{substitute} is {substitute_size}, not {original_size}."

  - id: rolling_bearing.sub.type
    type: rolling_bearing_substitute
    require: substitute_design == original_design
    <<: &practice {source: mechnorm practice, evidence: recalled}
    message: "{substitute} is a {substitute_design}, not a {original_design}."

  - id: rolling_bearing.sub.ribs
    type: rolling_bearing_substitute
    when: original_rib_design != "none" and substitute_rib_design != "none"
    require: substitute_rib_design == original_rib_design
    <<: *practice
    message: "{substitute_rib_design} for {original_rib_design}: N and NU take no axial load, NJ takes it one way, NUP both ways."

  - id: rolling_bearing.sub.bore_form
    type: rolling_bearing_substitute
    require: substitute_bore_shape == original_bore_shape
    source: ISO 492
    evidence: one-source
    message: The bore is {substitute_bore_shape}, not {original_bore_shape}.

  - id: rolling_bearing.sub.contact_angle
    type: rolling_bearing_substitute
    require: substitute_angle == original_angle and taper_deviation <= 0.1
    <<: *practice
    message: The contact angle differs, and with it the axial load that the bearing takes and induces.

  - id: rolling_bearing.sub.dynamic_rating
    type: rolling_bearing_substitute
    when: known(life_ratio)
    value: substitute_rating_n
    min: original_rating_n
    only_warn_when: offer_judged_life_h >= required_life_h if stated(required_life_h) else life_ratio >= 0.5
    source: ISO 281; the limit is mechnorm practice
    evidence: one-source
    message: It has {life_percent} of the life.

  - id: rolling_bearing.sub.static_rating
    type: rolling_bearing_substitute
    when: known(life_ratio)
    value: substitute_static_rating_n
    min: original_static_rating_n
    only_warn_when: >-
      offer_static_safety >= offer_s0_min if stated(radial_force_n, axial_force_n)
      else substitute_static_rating_n >= 0.5 * original_static_rating_n
    source: ISO 76; the limit is mechnorm practice
    evidence: one-source

  - id: rolling_bearing.rating_source
    type: rolling_bearing_substitute
    when: known(original_size) and known(substitute_size)
    require: known(life_ratio) and has_own_ratings
    severity: warn
    <<: *practice
    message: The catalogue lacks this maker's or this design's own ratings. Compare them from the data sheets.

  - id: rolling_bearing.sub.speed
    type: rolling_bearing_substitute
    when: stated(speed_rpm)
    require: known(speed_limit_rpm) and speed_rpm <= speed_limit_rpm
    only_warn_when: not known(speed_limit_rpm)
    source: the maker's catalogue
    evidence: one-source
    message: The speed is {speed_rpm}, and the limit of {substitute} is {speed_limit_rpm}.

  - id: rolling_bearing.sub.closure
    type: rolling_bearing_substitute
    require: substitute_sealing == original_sealing
    only_warn_when: is_as_tight
    <<: *practice
    message: "Offered: {substitute_sealing}. Wanted: {original_sealing}. Less lets dirt in; more adds friction and stops an oil flow."

  - id: rolling_bearing.sub.clearance
    type: rolling_bearing_substitute
    require: substitute_clearance == original_clearance
    severity: warn
    source: ISO 5753-1
    evidence: one-source
    message: The clearance is {substitute_clearance}, not {original_clearance}. Check what is left in service.

  - id: rolling_bearing.sub.tolerance
    type: rolling_bearing_substitute
    require: is_as_precise
    source: ISO 492
    evidence: one-source
    message: The class {substitute_precision} is coarser than {original_precision}.

  - id: rolling_bearing.sub.features
    type: rolling_bearing_substitute
    require: lost_features == []
    <<: *practice
    message: "It lacks: {lost_features}."

  - id: rolling_bearing.sub.cage
    type: rolling_bearing_substitute
    require: substitute_cage_material == original_cage_material
    only_warn_when: not ("polymer" in substitute_cage_material and stated(temperature_c) and temperature_c > 120)
    <<: *practice
    message: The cage is {substitute_cage_material}, not {original_cage_material}. Polyamide stands 120 °C at most.

  - id: rolling_bearing.sub.unparsed
    type: rolling_bearing_substitute
    title: other suffixes
    require: substitute_unread == original_unread
    severity: warn
    <<: *practice
    message: "Other suffixes differ: {substitute_unread} for {original_unread}. Ask the maker."

  - id: rolling_bearing.fillet
    type: rolling_bearing_substitute
    title: shaft fillet
    when: stated(shaft_fillet_mm)
    value: shaft_fillet_mm
    max: offer_chamfer_mm
    utilisation: false
    source: ISO 582
    evidence: one-source
    message: The ring rides on the fillet and misses the shoulder.

  - id: material.sub.grade
    type: material_substitute
    require: substitute_grade == original_grade
    only_warn_when: >-
      substitute_family == original_family
      or ("steel" in substitute_family and "steel" in original_family
          and original_family not in ("stainless_steel", "case_hardening_steel", "nitriding_steel", "bearing_steel", "spring_steel"))
    <<: *practice
    message: "{substitute_grade} ({substitute_family}) for {original_grade} ({original_family}) needs the designer's consent."

  - id: material.sub.quality
    type: material_substitute
    title: sub-quality
    when: substitute_grade == original_grade
    require: keeps_quality
    severity: warn
    <<: *practice
    message: >-
      {substitute_material} is another sub-quality than {original_material}. Its toughness or purity may be lower, so it
      needs the designer's consent.

  - id: material.sub.yield
    type: material_substitute
    title: yield strength
    when: known(original_table_yield_mpa) and not is_same and is_comparable
    value: substitute_yield_mpa
    min: original_yield_mpa
    source: "{substitute_yield_mpa.source}"
    evidence: derived

  - id: material.sub.tensile
    type: material_substitute
    title: tensile strength
    when: (substitute_grade != original_grade or known(original_condition) and not is_same) and is_comparable
    value: substitute_tensile_mpa
    min: original_tensile_mpa
    source: "{substitute_tensile_mpa.source}"
    evidence: derived
