rules:
  - id: material.known
    type: material
    title: known grade
    require: stated(yield_mpa, tensile_mpa) or is_known
    source: material tables
    evidence: derived
    message: "{name_advice}"

  - id: material.condition_known
    type: material
    title: known condition
    when: known(condition) and known(grade)
    require: has_condition
    source: material tables
    evidence: derived
    message: "{condition_advice}"

  - id: material.property_available
    type: material
    title: strength values
    when: known(grade)
    require: yield_mpa > 0 or tensile_mpa > 0
    required: false
    source: material tables
    evidence: derived

  - id: material.certificate
    type: material
    when: given(measured_yield_mpa, measured_tensile_mpa) and specified != ""
    require: >-
      (not known(table_yield_mpa) or measured_yield_mpa >= table_yield_mpa)
      and (not known(tensile_min_mpa) or measured_tensile_mpa >= tensile_min_mpa)
      and (not known(tensile_max_mpa) or measured_tensile_mpa <= tensile_max_mpa)
    source: "{band.source}"
    evidence: derived
    message: "Yield {measured_yield_mpa}, tensile {measured_tensile_mpa}. {grade} {table_condition}, {band}, needs {specified}."

  - id: material.size_given
    type: material
    title: size for strength
    when: known(band_count) and band_count > 1 and not stated(yield_mpa)
    require: given(size_mm)
    severity: warn
    required: false
    source: mechnorm practice
    evidence: derived
    message: "The strength of {grade} depends on the size. Without one, that of its weakest band is used: {band}."

  - id: material.size_in_range
    type: material
    title: size in the strength table
    when: known(size_mm) and known(largest_size_mm) and not stated(yield_mpa)
    value: size_mm
    max: largest_size_mm
    utilisation: false
    only_warn_when: known(band)
    source: mechnorm practice
    evidence: derived
    message: The strength table of {grade} ends there. Agree the strength with the supplier, and state it.

  - id: material.size_in_range
    type: material
    title: own yield strength past the table
    when: known(last_yield_mpa) and not known(table_yield_mpa)
    value: yield_mpa
    max: last_yield_mpa
    utilisation: false
    severity: warn
    required: false
    source: mechnorm practice
    evidence: derived
    message: The table of {grade} ends at {largest_size_mm}, with a lower value. A stronger part needs a certificate.

  - id: material.nearest_equivalent
    type: [material, shaft, shaft_section]
    title: same grade
    when: known(grade)
    require: not is_nearest_equivalent
    severity: warn
    required: false
    source: "{grade.source}"
    evidence: derived
    message: The values are those of {grade}, which is only the nearest equivalent of {material}.

  - id: material.declared_strength
    type: material
    title: own strength values
    when: stated(yield_mpa, tensile_mpa) and (known(grade) or known(yield_mpa) and known(tensile_mpa))
    require: >-
      not (stated(tensile_mpa) and known(yield_mpa) and yield_mpa >= tensile_mpa)
      and not (stated(yield_mpa) and known(table_yield_mpa) and yield_mpa > table_yield_mpa)
      and not (stated(tensile_mpa) and known(tensile_min_mpa) and tensile_mpa > tensile_min_mpa)
    only_warn_when: not (stated(tensile_mpa) and known(yield_mpa) and yield_mpa >= tensile_mpa)
    source: mechnorm practice
    evidence: derived
    message: >-
      Yield {yield_mpa} and tensile {tensile_mpa} are used; the table has {table_yield_mpa} and {tensile_min_mpa}.
      Yield must be below tensile, and a value above the table's needs a certificate.

  - id: material.temperature
    type: material
    title: material temperature
    when: known(grade) and given(temperature_c)
    value: temperature_c
    min: -20
    max: max_temperature_c
    severity: warn
    required: false
    source: mechnorm practice
    evidence: recalled
    message: The table's values for {grade} are for 20 °C. Confirm them for this temperature.
