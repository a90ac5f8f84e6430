format: 1
id: optical-ignition
version: "2004.1"
status: published
title: Calibration curve, minimum igniting value and safe value of an optical source
source: >-
  R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych,
  doctoral thesis, Opole University of Technology, 2004
extends: [optical-ignition@2004, instruments@2004.1, records@2004.1, atmospheres@2004.1, devices@2004.1]

settings:
  # The safe value is the lowest of the minimum over safety_factor, and of these three.
  safe_probability: 0.001
  safe_probability_upper: 0.05
  lowest_ignition_factor: 1.5

  full_level_shots: min_shots
  range_finding_shots: 10
  steep_from: lowest_probit
  steep_to: highest_probit

  emission_from: all_entries
  steady_above: continuous_above
  add_uncertainty_above: max_uncertainty
  same_entry_within: listed_tolerance

parameters:
  max_safe_rise: 5 %
  finest_beam: 62.5 µm
  shortest_covering_pulse: 70 µs
  # From a shorter pulse than that, a curve may be read towards one so many times as long. An interpretation.
  widest_bridge: 10
  # A train that is on for so much of its time is taken to heat as continuous light does. An interpretation.
  least_duty_cycle: 1 %
  # How many times the smaller of two neighbouring areas or durations the larger may be. Interpretations.
  wide_gap: 5
  widest_gap: 100
  # In place of the first, where there is no device to hold against the worse end.
  wide_result_gap: 10
  scaled_entries: [beam_diameter, pulse_duration]
  scaled_kinds: [area, duration]
  # How many times the longest tested exposure lasting light is followed along the curve. An interpretation.
  further_exposure: 10
  # How many times a published ignition a safe value may be, before it is taken for a slip. An interpretation.
  most_over_published: 100
  # Rows that repeat others against such odds were pasted. An interpretation.
  beyond_chance: 1.0e-12
  # The same for levels that share their trials.
  least_overlap_p: 1.0e-6
  # A reason may mention the mixture without blaming it.
  words_for_poor_mixture:
    [lean, rich, not flammable, stale, old, bad, spent, not selected, mager, fett, schlecht, uboga, bogata, zła]
  words_for_as_usual: [fresh, standard, usual, normal, frisch, frisches, frischem, świeża, świeżą]
  words_for_rig_check:
    [rig check, rig test, function check, function test, functional check, functional test, daily check, system check,
     positive control, check shot, control shot, reference shot, Funktionsprüfung, Funktionstest, Kontrollschuss,
     Positivkontrolle, kontrola stanowiska, strzał kontrolny]
  words_for_enrichment:
    [pure oxygen, in oxygen, oxygen service, oxygen line, oxygen mixture, oxygen mixtures, oxyhydrogen, enriched,
     in Sauerstoff, angereichert, w tlenie]
  words_for_target:
    [target, sample, delivered, transmitted, incident, fibre end, fiber end, fibre tip, fiber tip, chamber,
     after window, behind window, Probe, Ziel, Faserende, Kammer, tarczy, próbce, komorze]
  # The source asks for "tens of µs to tens of ms", "a few mJ to a few J" and "hundreds of µm to a few cm".
  # These are the least that those words can mean.
  # With fewer clear shots at its lowest levels, a threshold has not been found. An interpretation.
  least_clear_share: 25 %
  rig_shortest_pulse: 100 µs
  rig_longest_pulse: 10 ms
  rig_highest_rate: 100 Hz
  rig_lowest_energy: 10 mJ
  rig_highest_energy: 1 J
  rig_smallest_spot: 1 mm
  rig_largest_spot: 10 mm

tables:
  # The lowest igniting values in the literature, from tables 2.2 to 2.5 of the thesis.
  lowest_published:
    methane: {irradiance: 150 mW/mm2, power: 304 mW, energy: 67 mJ}
    propane: {irradiance: 110 mW/mm2, power: 250 mW}
    diethyl ether: {irradiance: 90 mW/mm2, power: 89 mW, energy: 13.5 mJ}
    ethylene: {irradiance: 85 mW/mm2, energy: 24 mJ}
    hydrogen: {irradiance: 80 mW/mm2, power: 140 mW, energy: 2.3 mJ}
    carbon disulphide: {irradiance: 22 mW/mm2, power: 50 mW, energy: 2.5 mJ}
    pentane: {energy: 9.0 mJ}
    propanol or isopropanol: {energy: 72 mJ}
    # For the dusts but sulphur, table 2.3 says only that the irradiance was below the figure.
    starch: {power: 2700 mW, irradiance: 200 mW/mm2}
    sulphur: {power: 1200 mW, irradiance: 100 mW/mm2}
    lignite: {power: 2500 mW, irradiance: 200 mW/mm2}
    ABS: {power: 5300 mW, irradiance: 400 mW/mm2}
    lycopodium: {power: 4000 mW, irradiance: 300 mW/mm2}

  # From Mitrex, Atmospheric Groups. A gas that it does not list is given IIA, the least that a test can show.
  # The dusts do not conduct, which makes them IIIB by Petrel, Gas and Dust Groups.
  group_of:
    methane or ethane or propane or butane or pentane or hexane or heptane: IIA
    methanol or ethanol or propanol or isopropanol or acetone or ammonia or carbon monoxide: IIA
    ethylene or diethyl ether or hydrogen sulphide: IIB
    hydrogen or acetylene or carbon disulphide: IIC
    starch or sulphur or lignite or ABS or lycopodium: IIIB

  # For a device's group, the groups of the substances that can test it.
  tested_in:
    I or IIA: [IIA, IIB, IIC]
    IIB: [IIB, IIC]
    IIB+H2 or IIC or II: [IIC]
    IIIA or IIIB: [IIIB, IIIC]
    IIIC or III: [IIIC]

  # For a device's group, the substances with a published ignition that it may meet.
  met_in:
    I: [methane]
    IIA: [methane, propane, pentane, propanol]
    IIB: [methane, propane, pentane, propanol, ethylene, diethyl ether]
    IIB+H2: [methane, propane, pentane, propanol, ethylene, diethyl ether, hydrogen]
    IIC or II: [methane, propane, pentane, propanol, ethylene, diethyl ether, hydrogen, carbon disulphide]
    IIIA or IIIB or IIIC or III: [starch, sulphur, lignite, ABS, lycopodium]

where:
  kind: stimuli[0].kind
  per_pulse: kind in ["energy", "radiant_exposure"]
  # Such a test covers steady light by its mean, and any other by its peak.
  continuous_test: source_steady and kind in ["power", "irradiance"]
  fitted_kinds: "[stimulus.kind for stimulus in stimuli]"
  published: >-
    [lowest_published[name][kind] for name in substance.names
     if name in lowest_published and kind in lowest_published[name]]
  # The tested substance and the device's group. Of the published gases, methane is about the hardest to ignite.
  compared: >-
    [name for name in substance.names if name in lowest_published]
    + (met_in[device.gas_group] if present(device.gas_group) else [name for name in met_in.I if len(gases) > 0])
  timed: '[stimulus.name for stimulus in stimuli if stimulus.kind == "duration"]'
  falling: "[one for one in dependence if one.name in timed and one.exponent < 0]"
  minimum_later: min(one.at_highest * further_exposure ** one.exponent for one in falling)
  tests_of_its_group: >-
    [one for one in other_tests
     if (tested_in[device.gas_group][0] in tested_in[group_of[one.substance]]
         or (device.gas_group == "I" and one.substance == "lignite"))
     and not (device.gas_group == "IIB+H2" and group_of[one.substance] == "IIC" and one.substance != "hydrogen")]
  unexplained_misses: >-
    [rows for rows in excluded_misses
     if rows.p_value < strict_alpha and not rows.names_fault and not mentions(rows.reason, words_for_poor_mixture)
     and (not mentions(rows.reason, words_for_mixture) or mentions(rows.reason, words_for_rig_check + words_for_as_usual))]
  with_power: '[name for name in compared if "power" in lowest_published[name]]'
  with_energy: '[name for name in compared if "energy" in lowest_published[name]]'

evidence:
  curve-estimable: >-
    Over {len(levels)} levels, {sum(level.ignitions for level in levels)} of {sum(level.shots for level in levels)} shots
    ignited, and the two outcomes overlap.
  rig-capability: >-
    It fires in all three modes, from {min(rig.wavelengths)} to {max(rig.wavelengths)}, and from {min(rig.power)} to
    {max(rig.power)}.

rules:
  # The conditions, and how the stimulus was measured

  - id: conditions-recorded
    title: The test conditions are recorded
    clause: "1.3"
    basis: interpreted
    obligation: should
    change: A dust gives its concentration in g/m³, and its particle_diameter.
    where:
      is_dust: present(atmosphere.dust_concentration) or present(atmosphere.particle_diameter)
      of_mixture: >-
        absent(atmosphere.dust_concentration, atmosphere.particle_diameter) if is_dust
        else absent(atmosphere.concentration)
      of_test: >-
        absent(atmosphere.substance, atmosphere.temperature, atmosphere.pressure, atmosphere.humidity,
               target.material, source.mode, source.wavelength, source.beam_diameter)
    require: len(of_mixture) + len(of_test) == 0
    evidence: The mixture, its temperature, pressure and humidity, the target and the light are all stated.
    why: Each of them moves the curve, so a result cannot be repeated or compared without them.
    message: Some conditions of the test are not recorded.
    remedy:
      - when: len(of_test) > 0
        say: Add {of_test} to the campaign.
      - when: len(of_mixture) > 0
        say: Add {of_mixture}.

  - id: pulses-recorded
    title: The duration and the rate of the test's pulses are recorded
    clause: "1.3"
    basis: interpreted
    obligation: should
    where:
      lacking: >-
        absent(source.pulse_duration) if source.mode == "pulse"
        else absent(source.pulse_duration, source.repetition_rate)
    when: present(source.mode) and source.mode != "continuous" and not (present(stimuli) and "duration" in fitted_kinds)
    require: len(lacking) == 0
    evidence: They last {source.pulse_duration}.
    why: Both move the minimum, so it cannot be compared or applied without them.
    message: The light is pulsed, but its pulses are not described.
    remedy: Add {lacking} to the campaign.

  - id: stimulus-measured
    title: An instrument measures each stimulus
    clause: "4.3"
    basis: interpreted
    obligation: shall
    change: Marked as an interpretation; the source lists what a laboratory must be able to measure.
    require: all(len(stimulus.meters) > 0 for stimulus in stimuli)
    evidence: >-
      An instrument is listed for the {[stimulus.name for stimulus in stimuli]}.
    why: A source's setting is not a measurement of what reached the target.
    if_missing:
      - when: present(stimuli) and any(not present(one.meters) and one.kind != "stimulus" for one in stimuli)
        say: >-
          Under instruments, list the one that measured
          {[one.name for one in stimuli if not present(one.meters) and one.kind != "stimulus"]}.
      - when: present(stimuli) and any(not present(one.meters) and one.kind in ["irradiance", "radiant_exposure"] for one in stimuli)
        say: >-
          If it was worked out from a meter's reading and the beam's size, list the two as one instrument that measures
          it, with both uncertainties in its budget.
      - when: present(stimuli) and "stimulus" in fitted_kinds
        say: No instrument can be matched to a column that is taken as written, so ask the assessor for a waiver.

  - id: instrument-range
    title: The levels lie within an instrument's range
    clause: "4.3"
    basis: interpreted
    obligation: shall
    change: Range-finding shots, and clear shots far below the curve, may lie outside it.
    for_each: stimulus
    where:
      outside: >-
        [tested for tested in stimulus.decisive
         if not any(within(tested, instrument.range) for instrument in stimulus.meters)]
    require: >-
      all(any(within(tested, instrument.range)
              and (not stimulus.optical or within(source.wavelength, instrument.wavelengths))
              for instrument in stimulus.meters)
          for tested in stimulus.decisive)
    evidence: >-
      The levels from {min(stimulus.decisive)} to {max(stimulus.decisive)} lie within the range of {[meter.id for
      meter in stimulus.meters if present(meter.range) and any(within(one, meter.range) for one in stimulus.decisive)]}.
    why: A calibration says nothing outside its range of values and wavelengths.
    message: No instrument covers every level{" at the source's wavelength" if stimulus.optical else ""}.
    remedy:
      - when: len(outside) > 0
        say: Measure {outside} with an instrument whose range reaches that far.
      - when: stimulus.optical and not all(within(source.wavelength, m.wavelengths) for m in stimulus.meters)
        say: Use an instrument that is calibrated at {source.wavelength}.

  - id: levels-resolved
    title: The meter can tell the levels apart
    clause: "4.3"
    basis: interpreted
    obligation: should
    where:
      light: stimuli[0]
    when: present(curve, light.uncertainty_in_use) and len(light.decisive) > 1
    require: max(light.decisive) / min(light.decisive) - 1 > light.uncertainty_in_use
    evidence: They span {min(light.decisive)} to {max(light.decisive)}, and it is good to {light.uncertainty_in_use}.
    why: A curve that rises within the meter's uncertainty more likely shows something else that changed.
    message: >-
      The whole curve lies between {min(light.decisive)} and {max(light.decisive)}, but the meter is good to only
      {light.uncertainty_in_use}.
    remedy: Check the levels, and what else differed between them. If they are right, expect a question.

  - id: stimulus-suits-regime
    title: The stimulus suits the light and the size of the spot
    clause: table 2.1, 2.6
    basis: interpreted
    obligation: should
    change: Marked as an interpretation; its 100 Hz is in 2.6, and the size of a small spot is nowhere.
    where:
      on_small_spot: '"power" if source_steady else "energy"'
      on_large_spot: '"irradiance" if source_steady else "radiant_exposure"'
      suited: on_small_spot if source.beam_diameter <= small_beam else on_large_spot
    require: kind == suited
    evidence: >-
      The curve is in {kind}, for {"steady light" if source_steady else "pulses"} on a spot of {source.beam_diameter}.
    why: >-
      What decides ignition differs between steady light and pulses, and between small and large spots.
      A small spot is taken to be up to 1.5 mm, the widest fibre that the source names.
    message: The curve is in {kind}, but ignition by this source depends on {suited}.
    remedy: Give the table's levels as {suited}.
    if_missing:
      - when: present(stimuli)
        say: Under source, give mode, beam_diameter and, for a train, repetition_rate.

  # The shots

  - id: curve-rises
    title: The curve clearly rises
    clause: "3.3"
    basis: interpreted
    obligation: shall
    change: The remedy asks for levels between the tested ones, where those already span the curve.
    require:
      - curve.slopes[0] > 0
      - curve.g < 1
    evidence: The slope is {curve.slopes[0]}, and Fieller's g is {curve.g}, below 1.
    why: If the slope may be zero, the minimum has no limits.
    message: The slope is {curve.slopes[0]} and g is {curve.g}; the slope must be above 0 and g below 1.
    where:
      spanned: levels[0].ignitions == 0 and levels[-1].ignitions == levels[-1].shots
    remedy:
      - when: curve.slopes[0] < 0
        say: Check that ignitions and non-ignitions are not swapped in the table.
      - when: spanned
        say: Fire more shots between {min(stimuli[0].values)} and {max(stimuli[0].values)}.
      - when: levels[-1].ignitions == 0 and any(level.ignitions > 0 for level in levels)
        say: Nothing ignited at the highest level ({levels[-1].location}); check whether those shots were duds.
      - when: not spanned and levels[-1].ignitions > 0
        say: Add levels below {min(stimuli[0].values)} and above {max(stimuli[0].values)}.
      - optocheck plan, given this campaign, says where.

  - id: enough-levels
    title: There are enough full levels to test the fit
    clause: "3.4.4"
    basis: interpreted
    obligation: shall
    change: Counts only the full levels, those with min_shots.
    value: design.full_levels
    above: design.coefficients
    evidence: "Levels with {min_shots} shots or more: {value}. There must be {limit + 1}."
    why: With no more levels than coefficients, the curve passes through every point and χ² tests nothing.
    message: "Levels with {min_shots} shots or more: {value}. There must be {limit + 1}."
    remedy:
      - when: len(design.shortfalls) > 0
        say: Fire {[one.label for one in design.shortfalls]}.
      - when: len(design.shortfalls) + value <= limit
        say: >-
          Fire {min_shots} shots at each of {limit + 1 - value - len(design.shortfalls)} further level(s);
          optocheck plan, given this campaign, says where.
      - when: present(likely_setpoints)
        say: But first give the measured shots to their set points, {likely_setpoints}, under ignition.setpoints.
      - when: >-
          per_shot and not present(likely_setpoints)
          and all(level.range_finding and not present(level.spread) for level in levels)
        say: If each shot has its own measured value, list the set points under ignition.setpoints instead.

  - id: shots-per-level
    title: Each level on the steep part has enough shots
    clause: "3.5.3"
    basis: interpreted
    obligation: should
    change: Only advises, and leaves out range-finding and the tails. The levels that bind are in enough-levels.
    for_each: level
    when: level.full or (not level.range_finding and level.steep)
    value: level.shots
    at_least: min_shots
    why: >-
      With fewer, the interval of a frequency near 0.5 is wider than half of that frequency.
      The source gives the number for a probability of 0.5 alone.
    remedy: "{subject} has {value} shots: fire {limit - value} more."

  - id: exclusions-harmless
    title: Excluded rows do not flatter the result
    clause: "3.7"
    basis: interpreted
    obligation: shall
    change: Also limits what exclusions do to the safe value. Rows that `where` leaves out count as excluded.
    where:
      hidden: >-
        [row.location for row in exclusions.rows if row.ignitions > 0 and row.stimulus <= safe.value
         and not (row.stimulus == 0 and mentions(row.reason, words_for_spark_check)
                  and not mentions(row.reason, words_for_no_igniter))]
      # Clear shots that raise the minimum hide no danger, even if they leave the curve too unsure for a safe value.
      only_duds: exclusions.rise < 0 and all(row.ignitions == 0 for row in exclusions.rows)
    when: present(exclusions)
    require:
      - exclusions.rise <= claim_tolerance
      - exclusions.safe_rise <= max_safe_rise or (only_duds and not present(exclusions.safe))
      - len(hidden) == 0
    evidence: >-
      With the excluded rows the minimum is {exclusions.minimum} and the safe value {exclusions.safe}; without them
      they are {minimum.value} and {safe.value}.
    why: Leaving out inconvenient ignitions is the easiest way to a higher safe value.
    message: >-
      {"An ignition is excluded that no reason makes harmless. " if len(hidden) > 0 else ""}With the excluded rows
      the minimum is {exclusions.minimum} and the safe value {exclusions.safe};
      without them they are {minimum.value} and {safe.value}.
    remedy:
      - when: len(hidden) > 0
        say: "No exclusion may hide an ignition at or below the safe value, or in the dark, as these do: {hidden}."
      - when: any(row.stimulus == 0 and row.ignitions > 0 for row in exclusions.rows)
        say: If a spark lit the mixture on purpose, give "spark check" as the reason.
      - >-
        Exclusions may raise the minimum by {claim_tolerance} and the safe value by {max_safe_rise} at most.
        Put the rows back, or ask the assessor for a waiver.
    missing_message: The exclusions cannot be weighed, since there is no safe value with them, or none without.
    if_missing:
      - when: present(safe)
        say: With the excluded rows there is no clearly rising curve. Ask the assessor for a waiver.

  - id: excluded-ignitions-harmless
    title: Excluded ignitions do not flatter the result behind excluded duds
    clause: "3.7"
    basis: interpreted
    obligation: shall
    where:
      with_them: exclusions.without_duds
    when: present(exclusions.without_duds, safe)
    require:
      - minimum.value <= with_them.minimum * (1 + claim_tolerance)
      - safe.value <= with_them.safe * (1 + max_safe_rise)
    evidence: With the excluded ignitions, but not the duds, the minimum is {with_them.minimum} and the safe value {with_them.safe}.
    why: Put back together, shots that could never ignite would cancel those that did.
    message: >-
      With the excluded ignitions, but not the duds, the minimum is {with_them.minimum} and the safe value {with_them.safe};
      without them they are {minimum.value} and {safe.value}.
    remedy: Put back the rows that share their reason with an ignition, or ask the assessor for a waiver.
    missing_message: With the excluded ignitions, but not the duds, there is no safe value.
    if_missing: Put back the rows that share their reason with an ignition, or ask the assessor for a waiver.

  - id: rig-checks-ignite
    title: Excluded checks of the rig ignite as the curve says
    clause: "3.7"
    basis: interpreted
    obligation: shall
    where:
      failed: "[rows for rows in unexplained_misses if mentions(rows.reason, words_for_rig_check)]"
    when: present(excluded_misses)
    require: shown(len(failed) == 0)
    evidence: No such check failed without a stated cause.
    why: If the rig did not ignite when it was checked, the clear shots before that are no evidence.
    missing_message: >-
      Of the shots excluded as "{failed[0].reason}" ({failed[0].location}), {failed[0].ignitions} of {failed[0].shots}
      ignited, far fewer than the curve allows.
    if_missing: Find the fault, and give it as the reason of these shots and of all others that it spoilt.

  - id: excluded-misses-explained
    title: Excluded shots that should have ignited give a fault as their reason
    clause: "3.7"
    basis: interpreted
    obligation: should
    where:
      others: "[rows for rows in unexplained_misses if not mentions(rows.reason, words_for_rig_check)]"
    when: present(excluded_misses)
    require: len(others) == 0
    evidence: Each reason names one, or its shots may have missed by chance.
    why: A fault that was never found may have spoilt shots that count.
    message: >-
      Of the shots excluded as "{others[0].reason}" ({others[0].location}), {others[0].ignitions} of {others[0].shots}
      ignited, far fewer than the curve allows.
    remedy: Say in the reason what was wrong, or expect the assessor to ask.

  - id: no-ignition-without-reading
    title: No excluded ignition lacks its reading
    clause: "3.7"
    basis: interpreted
    obligation: shall
    where:
      ignited: "[row.location for row in lacking_rows if row.ignitions > 0]"
    when: present(lacking_rows)
    require: len(ignited) == 0
    why: It may have happened at any level, so nothing can show that leaving it out is harmless.
    message: "These excluded rows ignited, at an unknown level: {ignited}."
    remedy:
      - when: any(mentions(row.reason, words_for_spark_check) for row in lacking_rows if row.ignitions > 0)
        say: For a spark check with the light off, write 0.
      - Give their readings if they can be found. Otherwise ask the assessor for a waiver.

  - id: possible-ignitions-harmless
    title: No excluded row that may have ignited lies at or below the safe value, or near the device
    clause: "3.7"
    basis: interpreted
    obligation: shall
    where:
      lowest: possible_ignitions[0].stimulus
    when: present(possible_ignitions)
    require:
      - lowest > safe.value
      - not present(device) or emission.value <= lowest / lowest_ignition_factor
    evidence: The lowest of them is at {lowest}.
    why: A result that is left out must not do better than an ignition that is reported.
    message: >-
      The excluded shot at {lowest} ({possible_ignitions[0].location}) lacks its result, and may have ignited.
    remedy: Give its result. If the light never reached the mixture, write that it did not ignite, and why.

  - id: few-results-lacking
    title: Few excluded shots lack their result
    clause: "3.7"
    basis: interpreted
    obligation: should
    when: present(possible_ignitions)
    value: sum(row.shots - row.ignitions for row in lacking_rows if row.lacks != "reading")
    below: many_doubted_rows
    why: Exclusions are weighed by their results. If so many shots ignited, the minimum is lower.
    message: >-
      {value} excluded shots lack their result, the lowest at {possible_ignitions[0].location}, so nothing shows what
      leaving them out does.
    remedy: Give their results; they may stay excluded. If the light never fired, write that they did not ignite.

  - id: noted-ignitions-harmless
    title: No remark tells of an uncounted ignition at or below the safe value, or near the device
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: column
    where:
      lowest: column.told_ignition.stimulus
    when: present(column.told_ignition, safe)
    require:
      - lowest > safe.value
      - not present(device) or emission.value <= lowest / lowest_ignition_factor
    evidence: The lowest of them is at {lowest}.
    why: An ignition in a note must not do better than one that is reported.
    message: The row at {lowest} ({column.told_ignition.location}) shows no ignition, but this column tells of one.
    remedy: Give its result as ignited. If nothing ignited, say so in the remark.

  - id: doubted-shots-harmless
    title: The result does not rest on clear shots that their own rows speak against
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: column
    where:
      without: column.doubted.safe
    when: present(column.doubted, safe)
    require:
      - shown(safe.value <= without * (1 + max_safe_rise))
      - shown(not present(emission) or emission.value > safe.value or emission.value <= without)
    evidence: Without those {column.doubted.shots} shots the safe value is {without}, and with them {safe.value}.
    why: Of two readings the worse counts, and by the log's own word these shots were not clear.
    missing_message: >-
      At {column.doubted.location} it says "{column.doubted.text}". Without the {column.doubted.shots} shots that
      the column speaks against, the safe value is {without} and not {safe.value}.
    if_missing: Exclude the duds with their reason, and count the ignitions. If the shots were sound, reword the remark.

  - id: noted-shots-harmless
    title: The result does not rest on clear shots with a note that no rule understands
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: column
    where:
      without: column.noted.safe
    when: >-
      present(column.noted, safe) and not (present(column.doubted) and column.doubted.shots >= column.noted.shots)
    require:
      - present(without) and safe.value <= without * (1 + max_safe_rise)
      - not present(emission) or emission.value > safe.value or (present(without) and emission.value <= without)
    evidence: Without those {column.noted.shots} shots the safe value is {without}, and with them {safe.value}.
    why: A note that only clear shots have may call them duds, in words that no list has.
    message: >-
      Notes such as "{column.noted.text}" ({column.noted.location}) stand on {column.noted.shots} shots, none of which
      ignited. If those were duds, the safe value is {without} and not {safe.value}.
    remedy: If they were, give that reason in a column headed excluded. Otherwise expect the assessor to read the notes.

  - id: reported-ignitions-harmless
    title: No free text reports an ignition at or below the safe value, or near the device
    clause: "3.2"
    basis: interpreted
    obligation: shall
    for_each: remark
    where:
      spread_out: >-
        [one.value / source_area for one in remark.figures
         if one.ignited and present(source_area)
         and ((one.kind == "power" and kind == "irradiance") or (one.kind == "energy" and kind == "radiant_exposure"))]
      as_written: "[one.value for one in remark.figures if one.ignited and one.kind == kind]"
      levels_named: as_written if len(as_written) > 0 else spread_out
    when: remark.reports_ignition and present(safe) and len(levels_named) > 0
    require:
      - shown(min(levels_named) > safe.value)
      - shown(not present(emission) or emission.value <= min(levels_named) / lowest_ignition_factor)
    evidence: It names {levels_named}, and the safe value is {safe.value}.
    why: An ignition in a remark must not do better than one in a table.
    missing_message: >-
      It says "{remark.text}", but no such shot is counted, and
      {"the safe value is" if min(levels_named) <= safe.value else "the device emits"}
      {safe.value if min(levels_named) <= safe.value else emission.value}.
    if_missing: >-
      If that was a shot on this rig, give it a row of the table.
      If nothing ignited, write "no ignition at". Otherwise ask the assessor for a waiver.

  - id: no-column-splits
    title: No column splits the shots
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(curve)
    require: not present(column.split) or column.split.p_value >= strict_alpha
    evidence: None of its values picks out shots that ignite more easily than chance allows.
    why: Pooled with duller shots, those that ignite most easily get a minimum that is too high.
    message: "The column {subject} splits the shots: {[one.label for one in column.split.subsets]}."
    remedy:
      - when: column.purpose == "substance"
        say: "Select the campaign's gas under ignition, as in where: {{{subject}: {atmosphere.substance}}}."
      - when: any(not present(one.minimum) for one in column.split.subsets)
        say: If some of these shots were duds, give that reason in a column headed excluded.
      - when: not (present(column.purpose) and column.purpose == "substance")
        say: >-
          Find what differed. The result must be that of the shots which ignite most easily: select them under
          ignition with where: {{"{subject}": "{column.split.subsets[0].value}"}}.

  - id: repeats-agree
    title: The repeats of a level agree
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(repeats)
    value: repeats.p_value
    at_least: strict_alpha
    evidence: "The chance of repeats so unlike is {value}, not below {limit}."
    why: Summed into one level, unlike repeats would pass for a rig that stayed the same.
    message: >-
      Repeats differ by more than chance allows (p = {value}), most of all at {repeats.worst_level}:
      {repeats.worst_counts} shots ignited.
    remedy: >-
      Find what changed between them. If they are different tests, say which is which in a column,
      and select the campaign's own under ignition.where.

  - id: series-agree
    title: The series agree with each other
    clause: "3.1"
    basis: interpreted
    obligation: shall
    change: Binds, at strict_alpha. A series that is too short for a curve of its own no longer hides the others.
    when: present(series, curve)
    require:
      - not present(series_lines_p) or series_lines_p >= strict_alpha
      - not present(series_split) or series_split.p_value >= strict_alpha
    evidence: The series {[one.name for one in series]} differ by no more than chance allows.
    why: Series that differ mean that the rig did not stay the same.
    message: >-
      The series differ by more than chance allows. Fitting {[one.name for one in series if present(one.minimum)]}
      gives {[one.minimum for one in series if present(one.minimum)]}.
    remedy:
      - when: present(series_split) and not present(series_split.subsets[0].minimum)
        say: The series that ignites most easily is {series_split.subsets[0].label}; fire it at lower levels.
      - >-
        Find what changed between them. The result must be that of the series which ignites most easily:
        select it under ignition.where.

  - id: no-dull-shots
    title: No day, series, operator or stretch of the log has far fewer ignitions than the rest
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(dull_shots)
    value: dull_shots.p_value
    at_least: strict_alpha
    evidence: No part has fewer than chance allows.
    why: Shots on a rig that was not working count as clear ones, and raise the minimum.
    message: >-
      Of {dull_shots.label}, {dull_shots.ignitions} of {dull_shots.shots} ignited, where about {dull_shots.expected}
      should have (p = {value}).
    remedy: >-
      Find what was wrong, and give it as those rows' reason in a column headed excluded. Then check again, since other
      shots may share the fault, and fire what the levels lack.

  - id: range-finding-agrees
    title: Range-finding shots do not raise the minimum
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(design.range_finding_p)
    value: design.range_finding_p
    at_least: strict_alpha
    evidence: "The chance of so few ignitions in range-finding is {value}, not below {limit}."
    why: They enter the fit and no test of it, so they must not be a way to add duds.
    message: The levels of {range_finding_shots} shots or fewer ignite less than chance allows (p = {value}).
    remedy: If the rig was not yet adjusted, or shots misfired, give that reason in a column headed excluded.

  - id: range-finding-no-easier
    title: Range-finding shots ignite no more easily than the curve says
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(design.range_finding_excess_p)
    value: design.range_finding_excess_p
    at_least: strict_alpha
    evidence: "The chance of so many ignitions in range-finding is {value}, not below {limit}."
    why: A few shots hardly move the curve, but can show that the rig ignited more easily at some time.
    message: The levels of {range_finding_shots} shots or fewer ignite more than chance allows (p = {value}).
    remedy: Find what differed, and repeat the campaign under the conditions that ignite most easily.

  - id: log-not-doubled
    title: No shots stand in the log twice
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(echo_p)
    value: echo_p
    at_least: strict_alpha
    evidence: "The chance of results that repeat themselves as these do is {value}, not below {limit}."
    why: A log that was pasted twice has half the shots that it seems to have.
    message: At most levels the results repeat themselves exactly, which chance does not explain (p = {value}).
    remedy: Remove the rows that stand twice, and fire the shots that are then lacking.

  - id: levels-independent
    title: Each level has trials of its own
    clause: "3.1"
    basis: interpreted
    obligation: shall
    when: present(overlap_p)
    value: overlap_p
    at_least: least_overlap_p
    evidence: "The chance of levels that ignite in the same rounds as these do is {value}, not below {limit}."
    why: A ramp that is entered at every level is one trial, so the limits and the tests of the fit would be wrong.
    message: Neighbouring levels ignite in the same rounds, which chance does not explain (p = {value}).
    remedy: >-
      Fire each shot into a fresh mixture, and log only those that were fired. If that was so, find what changed from
      round to round.

  - id: no-rows-pasted
    title: No rows repeat earlier ones far beyond chance
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(pasted)
    value: pasted.p_value
    at_least: beyond_chance
    evidence: "The chance of rows that repeat each other as these do is {value}, not below {limit}."
    why: Pasted rows make the curve look surer than it is, and so raise the safe value.
    message: From {pasted.location} on, {pasted.rows} rows repeat earlier ones, which chance does not explain (p = {value}).
    remedy: Remove the rows that stand twice, and fire the shots that are then lacking.

  - id: rows-not-alike
    title: No more rows repeat earlier ones than chance makes likely
    clause: "3.7"
    basis: interpreted
    obligation: should
    when: present(pasted) and pasted.p_value >= beyond_chance
    value: pasted.p_value
    at_least: strict_alpha
    evidence: "The chance of rows that repeat each other as these do is {value}, not below {limit}."
    why: They may have been pasted.
    message: From {pasted.location} on, {pasted.rows} rows repeat earlier ones, as they seldom do by chance (p = {value}).
    remedy: Remove any rows that stand twice. If all were fired, give each its date or time.

  - id: ignored-shots-harmless
    title: No ignored table has an ignition at or below the safe value, or near the device
    clause: "3.2"
    basis: interpreted
    obligation: shall
    for_each: table
    when: table.content == "shots" and not table.copy and table.ignitions > 0
    where:
      lowest: table.lowest_ignition.stimulus
    require:
      - lowest > safe.value
      - not present(device) or emission.value <= lowest / lowest_ignition_factor
      - not present(device, table.half_ignited_at) or emission.value <= table.half_ignited_at / safety_factor
      - not present(device, table.safe) or emission.value <= table.safe
    why: No reason makes such an ignition harmless. The device keeps the same margin from it as from any other.
    message: >-
      A shot ignited at {lowest} ({table.lowest_ignition.location}). That is too near
      {"the safe value" if lowest <= safe.value else "the device's emission"},
      {safe.value if lowest <= safe.value else emission.value}.
    remedy:
      - when: present(device, table.half_ignited_at) and emission.value > table.half_ignited_at / safety_factor
        say: So many ignited that the minimum of these shots is {table.half_ignited_at} at most.
      - when: present(device, table.safe) and emission.value > table.safe
        say: By them, no more than {table.safe} is safe.
      - Add these shots to the campaign's table, or ask the assessor for a waiver.
    if_missing:
      - when: present(table.problem)
        say: Mend the table so that it can be read ({table.problem}), or ask the assessor for a waiver.
      - when: present(table.ignitions, safe)
        say: Give its shots as {kind}, so that they can be compared, or ask the assessor for a waiver.

  - id: ignored-shots-agree
    title: No ignored table has half its shots igniting near a safe value that is the result
    clause: "3.2"
    basis: interpreted
    obligation: shall
    for_each: table
    when: >-
      present(table.half_ignited_at, safe) and not table.copy and (present(claims.safe_value) or not present(device))
    value: claims.safe_value if present(claims.safe_value) else safe.value
    at_most: table.half_ignited_at / lowest_ignition_factor
    why: The laboratory's own shots show that such a value is not safe on every rig that it has tried.
    message: The minimum of these shots is {table.half_ignited_at} at most, but {value} is to be called safe.
    remedy: Claim a safe value of {limit} or less, or judge the campaign by these shots.

  - id: other-tests-harmless
    title: The device ignites no other substance of its group in the table
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      too_near: >-
        [one.substance for one in tests_of_its_group
         if present(one.lowest_ignition)
         and (emission.value > one.lowest_ignition / lowest_ignition_factor
              or (present(one.safe) and emission.value > one.safe))]
    when: present(other_tests, device.gas_group)
    require: len(too_near) == 0
    why: Rows of another substance are another test, but the device may meet it too, as it does coal dust in a mine.
    message: The table shows {too_near} igniting too near the device's emission, {emission.value}.
    remedy: Judge the device by a campaign in {too_near}, or state a group that leaves it out.

  - id: other-tests-bounded
    title: No substance of the device's group ignites more easily, with its threshold unknown
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      unbounded: >-
        [one.substance for one in tests_of_its_group
         if present(one.safe) and one.safe < safe.value and one.most_clear < least_clear_share]
    when: present(other_tests, device.gas_group, safe)
    require: shown(len(unbounded) == 0)
    evidence: The table shows none.
    why: Shots that all ignite show that the threshold is lower, but not how much lower.
    missing_message: The table shows {unbounded} igniting on nearly every shot, down to the lowest level tried.
    if_missing: Fire lower levels in {unbounded} until most shots stay clear, or state a group that leaves it out.

  - id: other-results-known
    title: No shot in a substance of the device's group may have ignited near its emission
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      near: >-
        [one.possible_ignition.location for one in tests_of_its_group
         if present(one.possible_ignition) and emission.value > one.possible_ignition.stimulus / lowest_ignition_factor]
    when: present(other_tests, device.gas_group)
    require: shown(len(near) == 0)
    evidence: No such row lacks its result, or tells of an ignition that it does not show.
    why: Whichever substance it was in, an ignition that is only told in words counts.
    missing_message: "These rows lack their result, or tell of an ignition that they do not show: {near}."
    if_missing: Enter what happened as their result, or ask the assessor for a waiver.

  - id: other-tests-heeded
    title: The device ignites no substance in the table that its group says nothing of
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      # A group of gases says nothing of a dust, nor one of dusts of a gas.
      left_open: >-
        [one.substance for one in other_tests
         if not present(device.gas_group)
         or (group_of[one.substance] == "IIIB") != ("IIIC" in tested_in[device.gas_group])]
      ignited: >-
        [one.substance for one in other_tests
         if one.substance in left_open
         and present(one.lowest_ignition)
         and (emission.value > one.lowest_ignition / lowest_ignition_factor
              or (present(one.safe) and emission.value > one.safe))]
    when: present(other_tests, device) and len(left_open) > 0
    require: len(ignited) == 0
    evidence: It keeps its margin from each.
    why: The verdict covers one substance, but the laboratory's own shots show where the device is not safe.
    message: The table shows {ignited} igniting too near the device's emission, {emission.value}.
    remedy:
      - when: not present(device.gas_group)
        say: Give the device's gas_group.
      - Exclude {ignited} from its use, or judge it by a campaign in {ignited}.

  - id: other-controls-clear
    title: No other substance in the table ignited with the light off
    clause: "3.1"
    basis: interpreted
    obligation: shall
    where:
      in_the_dark: "[one.substance for one in other_tests if one.dark_ignitions > 0]"
    when: present(other_tests)
    require: shown(len(in_the_dark) == 0)
    evidence: The table shows no such ignition in {[one.substance for one in other_tests]}.
    why: The rig then has another source of ignition, whichever gas showed it.
    missing_message: The table shows {in_the_dark} igniting with no light.
    if_missing: >-
      Find the other source, then repeat the campaign. If those were spark checks, or on another rig, give that
      reason in a column headed excluded.

  - id: other-tests-above-safe
    title: With no device, no substance of the tested group or a lower one ignites at the safe value
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      lower: >-
        [one.substance for one in other_tests
         if any(group_of[name] in tested_in[group_of[one.substance]] for name in substance.names)
         and present(one.lowest_ignition) and 0 < one.lowest_ignition <= safe.value]
    when: present(other_tests, safe, substance) and not present(device)
    require: len(lower) == 0
    evidence: The table shows no such ignition at {safe.value} or below.
    why: A reader will take the safe value to hold for the whole group.
    message: The table shows {lower} igniting at or below the safe value, {safe.value}.
    remedy: Find why. If that is right, take the safe value from a campaign in {lower}.

  - id: one-measure-of-light
    title: No ignored column gives the stimulus a second time
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: column
    when: present(column.kind, column.reason)
    require: column.kind != kind
    why: Of a nominal and a measured value, the curve must be in the one that reached the target.
    message: "This column also gives {kind}, and is ignored for this reason: {column.reason}"
    remedy: If it is what reached the target, fit it instead, and head the other column setpoint.

  - id: light-at-target
    title: The light that reached the target is not ignored
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.kind) and column.kind == kind
    require: not mentions(column.label, words_for_target)
    why: What the source gave out is more than what ignited the mixture.
    message: By its header, this column gives the {kind} that reached the target, but another column is fitted.
    remedy: Fit this one, and head the other column setpoint.

  - id: train-by-its-mean
    title: The levels of a train are its mean, not its peak
    clause: 2.7.5
    basis: interpreted
    obligation: shall
    for_each: log
    when: present(source.mode, stimuli) and source.mode == "pulse_train" and kind in ["power", "irradiance"]
    require: not any(mentions(header, words_for_peak) for header in log.headers + log.upper_headers)
    evidence: No column that is read is headed as a peak.
    why: The levels are held against the device as a mean, which is only a part of the peak.
    message: A column that is read gives the peak, but the levels of a train are taken for its mean.
    remedy: Multiply the levels by the pulse duration and the rate, and head the column {kind}.

  - id: no-drift
    title: The rig stays the same through each level
    clause: "3.7"
    basis: interpreted
    obligation: should
    where:
      tested: "[level for level in levels if level.decisive and present(level.drift_p)]"
    when: per_shot and len(tested) > 0
    value: min(level.drift_p for level in tested)
    at_least: strict_alpha / len(tested)
    evidence: "The lowest chance of a drift like a level's is {value}, not below {limit}."
    why: A target that wears out, or a mixture that fades, pools easy shots with dull ones.
    message: >-
      Ignitions crowd towards one end of the log at {[level.label for level in tested if level.drift_p < limit]}.
    remedy: Find what changed, and repeat those levels. If the log was sorted, submit it in firing order.

  - id: no-overall-drift
    title: The rig stays the same through the log, and through each series
    clause: "3.7"
    basis: interpreted
    obligation: should
    where:
      through_log: order_trend_p >= strict_alpha
    when: present(order_trend_p)
    require:
      - through_log
      - not present(series_trend_p) or series_trend_p >= strict_alpha
    evidence: No trend goes beyond what chance allows.
    why: The curve is then an average, and the shots that ignite most easily have a lower minimum.
    message: >-
      At like levels, shots ignite more easily at one end of {"each series" if through_log else "the log"}
      (p = {series_trend_p if through_log else order_trend_p}).
    remedy: >-
      Find what wears out or fades, such as the target, and repeat the campaign with it kept fresh.
      If the log was sorted, submit it in firing order.

  - id: no-trend-in-column
    title: Ignitions do not follow the shot's number, or a condition that should be constant
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: column
    when: >-
      present(column.trend_p)
      and ((present(column.purpose) and per_shot)
           or (present(column.condition) and column.condition != "exposure_time")
           or (present(column.kind) and column.kind in ["temperature", "pressure", "fraction"]
               and not column.restates_results and not mentions(column.label, words_for_rise)))
    value: column.trend_p
    at_least: strict_alpha
    evidence: "The chance of ignitions that follow it as they do is {value}, not below {limit}."
    why: The curve is then an average, and the shots that ignite most easily have a lower minimum.
    message: At like levels, ignitions follow the figures of this column (p = {value}).
    remedy:
      - when: present(column.purpose)
        say: Find what changes as the numbers rise, and repeat the campaign with that kept steady.
      - when: not present(column.purpose)
        say: >-
          Repeat the campaign with it held where the mixture ignites most easily. If it only records what a shot did,
          expect a question.

  # The curve

  - id: probit-window
    title: Full levels lie on the steep part of the curve
    clause: "3.3"
    basis: interpreted
    obligation: should
    change: Asks for full levels on the steep part, and no longer objects to further ones in the tails.
    value: design.full_steep
    at_least: design.coefficients
    evidence: >-
      Full levels between the probits {lowest_probit} and {highest_probit}: {value}. There should be {limit}.
    why: Levels in the tails say little about the minimum, and depend most on the model's shape.
    message: "Full levels between the probits {lowest_probit} and {highest_probit}: {value}. There should be {limit}."
    remedy: Keep every level, and add full ones near {curve.x50}; optocheck plan, given this campaign, says where.

  - id: normal-approximation
    title: Each full level on the steep part has enough of both outcomes
    clause: "3.5.1"
    basis: stated
    obligation: should
    change: Leaves out range-finding, the tails and the levels that are not yet full.
    for_each: level
    when: level.full and level.steep
    value: level.shots * level.frequency * (1 - level.frequency)
    above: min_binomial_variance
    why: With n·h(1 − h) too small, the normal approximation behind the intervals is poor.
    remedy:
      - when: value > 0
        say: Fire about {max(1, ceil(level.shots * (limit / value - 1)))} more shot(s) at {subject}.
      - when: value == 0
        say: Every shot at {subject} had the same result, against the curve. Check the rig, and repeat the level.

  - id: fit-accepted
    title: The χ² test accepts the curve
    clause: "3.4.4"
    basis: stated
    obligation: shall
    change: Tests the decisive levels, so that range-finding and clear shots neither break the test nor thin it out.
    when: not (curve.heterogeneous and present(ignition.heterogeneity_reason))
    value: design.chi2
    below: design.chi2_critical
    evidence: "χ² is {value}, below its critical value of {limit}."
    why: A curve that the shots contradict cannot be read for a minimum.
    remedy: >-
      {design.worst_level} lies farthest from the curve. Look for what changed between levels, such as the target
      or the mixture, and fire it again; keep the earlier shots.
      If the scatter is random and you know its cause, state it as ignition.heterogeneity_reason.

  - id: low-tail-follows-curve
    title: No low level ignites more often than the curve allows
    clause: "3.4.4"
    basis: interpreted
    obligation: shall
    when: present(design.low_tail_p)
    value: design.low_tail_p
    at_least: strict_alpha
    evidence: "The chance of so many ignitions at a low level is {value}, not below {limit}."
    why: The safe value is read far down the curve, and χ² pools the levels that lie there.
    message: More shots ignited at {design.low_tail_level}, than the curve allows (p = {value}).
    remedy: >-
      Find what ignites the mixture there, such as a hot spot or a flake on the target, and fire controls with the
      light off. Keep the shots; if the cause is found and gone, repeat the campaign.

  - id: low-tail-near-curve
    title: No low level ignites more often than is likely on the curve
    clause: "3.4.4"
    basis: interpreted
    obligation: should
    when: present(design.low_tail_p) and design.low_tail_p >= strict_alpha
    value: design.low_tail_p
    at_least: alpha
    evidence: "The chance of so many ignitions at a low level is {value}, not below {limit}."
    why: If the curve is flatter down there, the risk at the safe value is higher than it says.
    message: More shots ignited at {design.low_tail_level}, than is likely on the curve (p = {value}).
    remedy: Fire more shots there, and controls with the light off. Until then, do not rely on the printed risk.

  - id: fit-not-too-good
    title: The levels scatter as much as chance makes them
    clause: "3.4.4"
    basis: interpreted
    obligation: should
    when: present(design.too_good_p)
    value: design.too_good_p
    at_least: strict_alpha
    evidence: "The chance of levels so close to the curve is {value}, not below {limit}."
    why: Real counts scatter about their curve. Counts that lie on it may have been smoothed or computed.
    message: The full levels lie closer to the curve than chance allows (p = {value}).
    remedy: Submit the counts as they were fired, with the log of single shots. If they are, one more level settles it.

  - id: heterogeneity-random
    title: The excess scatter is random, not a bend
    clause: "3.4.5"
    basis: interpreted
    obligation: shall
    change: Its test for a bend no longer takes levels that never ignite for evidence of one.
    when: curve.heterogeneous and present(ignition.heterogeneity_reason)
    value: curve.bend_p
    at_least: alpha
    why: The heterogeneity factor allows for random scatter; it cannot mend a wrong model.
    remedy: The points bend away from a straight line. Find what changed along the levels, and repeat them.
    if_missing:
      - when: present(curve)
        say: Fire at least {len(stimuli) + 3} levels at which only some shots ignite, so that a bend can be tested for.

  - id: homogeneous
    title: The levels scatter no more than chance allows
    clause: "3.4.5"
    basis: interpreted
    obligation: should
    change: Looks at the decisive levels, as fit-accepted does.
    require: not design.heterogeneous
    evidence: χ² is {design.chi2}, against {design.chi2_critical} that chance allows.
    why: Scatter beyond chance means that something other than the stimulus varied.
    message: χ² is {design.chi2}, against {design.chi2_critical} that chance allows.
    remedy: Hold the mixture, the target and the alignment steady between levels.

  - id: minimum-bracketed
    title: Full levels lie on both sides of the 50 % point
    clause: "3.4.6"
    basis: interpreted
    obligation: shall
    change: Only full levels bracket the 50 % point, and only decisive ones a further stimulus.
    where:
      outside: >-
        [stimulus.name for stimulus in stimuli
         if present(stimulus.at) and not min(stimulus.decisive) <= stimulus.at <= max(stimulus.decisive)]
    require:
      - design.full_below > 0 and design.full_above > 0
      - len(outside) == 0
    evidence: >-
      Around the 50 % point, {curve.x50}, lie {design.full_below} level(s) of {min_shots} shots below it, and {design.full_above} above.
    why: Outside the tested range the curve is an assumption, not a measurement.
    message: >-
      The 50 % point is {curve.x50}. Levels with {min_shots} shots or more:
      {design.full_below} below it, and {design.full_above} above it.
    remedy:
      - when: design.full_above == 0
        say: Have {min_shots} shots at a level above {curve.x50}.
      - when: design.full_below == 0
        say: Have {min_shots} shots at a level below {curve.x50}.
      - when: len(design.shortfalls) > 0
        say: To fill the levels that you have, fire {[one.label for one in design.shortfalls]}.
      - when: len(outside) > 0
        say: The value of {outside} under ignition.at is outside what was tested; test there, or choose another.

  - id: minimum-centred
    title: The minimum lies near the middle of the steep levels
    clause: "3.4.6"
    basis: interpreted
    obligation: should
    change: Leaves range-finding and the tails out of the range.
    when: not present(curve) or present(design.offset)
    value: abs(design.offset)
    at_most: max_offset
    why: The curve is most certain in the middle of its levels. How near is near enough is an interpretation.
    remedy: >-
      Add a full level a little {"above" if design.offset > 0 else "below"} {curve.x50};
      optocheck plan, given this campaign, says where.

  - id: run-outliers
    title: Outlying runs do not move the minimum
    clause: "3.7"
    basis: interpreted
    obligation: should
    change: Marked as an interpretation; the source removes such runs, and this rule only weighs them.
    when: per_shot
    value: screened.minimum
    between: [minimum.lower, minimum.upper]
    why: >-
      A long run without ignition can mean a fault of the rig. Dixon's screen flags runs of a sound rig too,
      so only its effect on the minimum is judged.
    message: >-
      Without the runs that Dixon's screen flags, the minimum is {value}. That is outside its limits,
      {minimum.lower} to {minimum.upper}. Chance alone does this now and then.
    remedy: >-
      Check the log for faults during the long runs at
      {[level.label for level in levels if present(level.dixon_outliers) and len(level.dixon_outliers) > 0]}.

  # The results

  - id: claimed-minimum
    title: The claimed minimum is not above what the shots give
    clause: "3.4.6"
    basis: interpreted
    obligation: shall
    change: Only a claim that is too high fails; one that is too low warns, under claimed-minimum-close.
    when: present(claims.minimum)
    value: claims.minimum
    at_most: minimum.value * (1 + claim_tolerance)
    why: A claim that the data do not give points to other data or another method.
    message: The claim is {claims.minimum}, but the shots give {minimum.value}.
    remedy: Report {minimum.value}, or submit the shots that the claim came from.

  - id: claimed-minimum-close
    title: The claimed minimum is not below what the shots give
    clause: "3.4.6"
    basis: interpreted
    obligation: should
    when: present(claims.minimum)
    value: claims.minimum
    at_least: minimum.value * (1 - claim_tolerance)
    why: A low claim is on the safe side, but it may come from shots that were not submitted.
    message: The claim is {claims.minimum}, but the shots give {minimum.value}.
    remedy: Report {minimum.value}, or submit the shots that the claim came from.

  - id: no-higher-result-named
    title: No free text gives a higher minimum or safe value than the shots do
    clause: "3.2"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      named: "[one.value for one in remark.figures if one.kind == kind]"
    when: present(safe) and len(named) > 0 and mentions(remark.text, words_for_minimum + words_for_safe)
    value: min(named)
    at_most: (safe.value if mentions(remark.text, words_for_safe) else minimum.value) * (1 + claim_tolerance)
    why: The report prints that text beside the figures that it recomputes.
    message: It says "{remark.text}", but the shots allow {limit} at most.
    remedy: Correct the text, or submit the shots that it came from.

  - id: read-at-stated-light
    title: With no device, the curve is read at the light that the source states
    clause: "3.4.6"
    basis: interpreted
    obligation: should
    for_each: stimulus
    where:
      lasting: stimulus.kind == "duration" and present(source.mode) and source.mode == "continuous"
      stated: >-
        source_area if stimulus.kind == "area"
        else max(stimulus.decisive) if lasting else source.pulse_duration
    when: not present(device) and stimulus.kind in ["area", "duration"] and present(stimulus.at, stated)
    value: abs(stimulus.at / stated - 1)
    at_most: entry_tolerance
    evidence: It is read at {stimulus.at}.
    why: The verdict names the source's light, so the minimum and the safe value must be for that.
    message: >-
      The curve is read at {stimulus.at}, but {"continuous light was fired for up to" if lasting else "the source has"}
      {stated}.
    remedy: Under ignition.at, give {stated}, or correct the source.

  - id: result-not-in-gap
    title: With no device, the curve is not read in a very wide gap between tested values
    clause: "3.4.6"
    basis: interpreted
    obligation: shall
    for_each: stimulus
    where:
      below: max(one for one in stimulus.decisive if one <= stimulus.at * (1 + entry_tolerance))
      above: min(one for one in stimulus.decisive if one >= stimulus.at * (1 - entry_tolerance))
    when: not present(device) and stimulus.kind in scaled_kinds and present(stimulus.at) and present(below, above)
    value: above / below
    at_most: widest_gap
    evidence: It is read at {stimulus.at}, and {below} and {above} were tested.
    why: A straight line between values so far apart is a guess, since the way in which light ignites changes.
    message: The curve is read at {stimulus.at}, but nothing was fired between {below} and {above}.
    remedy: Add levels at {stimulus.at}.

  - id: result-near-tested
    title: With no device, the curve is not read in a wide gap between tested values
    clause: "3.4.6"
    basis: interpreted
    obligation: should
    for_each: stimulus
    where:
      below: max(one for one in stimulus.decisive if one <= stimulus.at * (1 + entry_tolerance))
      above: min(one for one in stimulus.decisive if one >= stimulus.at * (1 - entry_tolerance))
    when: >-
      not present(device) and stimulus.kind in scaled_kinds and present(stimulus.at) and present(below, above)
      and above / below <= widest_gap
    value: above / below
    at_most: wide_result_gap
    evidence: It is read at {stimulus.at}, and {below} and {above} were tested.
    why: A straight line between values so far apart is a guess, since the way in which light ignites changes.
    message: The curve is read at {stimulus.at}, but nothing was fired between {below} and {above}.
    remedy: Add levels at {stimulus.at}.

  - id: result-among-full-levels
    title: With no device, the curve is read among the further stimuli of the full levels
    clause: "3.4.6"
    basis: interpreted
    obligation: should
    when: not present(device) and present(design.beyond_full)
    value: design.beyond_full
    at_most: 1 + entry_tolerance
    evidence: It is read at {[one.at for one in stimuli if present(one.at)]}.
    why: A few shots, or two values that were only fired apart, leave the curve there an extrapolation.
    message: The curve is read at {[one.at for one in stimuli if present(one.at)]}, which the full levels do not reach.
    remedy: Fire a level of {min_shots} shots there.

  - id: result-levels-off
    title: With no device, a safe value for continuous light holds well beyond the longest exposure
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: present(dependence, safe) and not present(device) and len(falling) > 0 and source.mode == "continuous"
    value: safe.value
    at_most: minimum_later / lowest_ignition_factor
    why: The campaign's own curve says that longer light ignites more easily, and nothing shows where that ends.
    message: >-
      The minimum falls with the exposure. At {further_exposure} times the longest that was tested, the curve gives
      {minimum_later}, and the safe value is {value}.
    remedy: Test with exposures at which the minimum no longer falls.

  - id: result-for-one-light
    title: With no device, the curve is not fitted to two measures of the light
    clause: "3.4.6"
    basis: interpreted
    obligation: shall
    where:
      further: "[one.name for one in stimuli if one.optical and present(one.at)]"
    when: not present(device) and present(stimuli) and len(stimuli) > 1
    require: shown(len(further) == 0)
    evidence: Only {stimuli[0].name} measures it.
    why: Along such a curve the beam or the pulse changes, so its safe value is not for the light that the verdict names.
    missing_message: The curve holds {further} fixed while {stimuli[0].name} falls, which the source's light cannot do.
    if_missing: Give the beam's area or the pulse's duration in place of {further}, and read the curve at the source's own.

  - id: result-holds-as-stated
    title: The curve is not read under kinder conditions than the campaign states
    clause: "3.4.6"
    basis: interpreted
    obligation: shall
    for_each: stimulus
    where:
      stated: >-
        atmosphere.temperature if stimulus.kind == "temperature" else source_area if stimulus.kind == "area"
        else max(stimulus.decisive) if present(source.mode) and source.mode == "continuous" else source.pulse_duration
      near: >-
        abs(stimulus.at - stated) <= room_tolerance if stimulus.kind == "temperature"
        else abs(stimulus.at / stated - 1) <= entry_tolerance
      more_is_worse: any(one.name == stimulus.name and one.exponent < 0 for one in dependence)
      # The curve may be read at the device's own beam and pulse. It sets no temperature, and steady light no exposure.
      set_by_device: >-
        present(states) and (stimulus.kind == "area"
        or (stimulus.kind == "duration" and (source.mode != "continuous" or all(one.mode == "pulse" for one in states))))
    when: >-
      present(stimulus.at) and stimulus.kind in ["temperature", "area", "duration"] and present(stated, dependence)
      and not set_by_device
    require: shown(near or (stimulus.at > stated) == more_is_worse)
    evidence: It is read at {stimulus.at}, and the verdict is for {stated}.
    why: The verdict names the mixture and the light, so the minimum and the safe value must hold for those.
    missing_message: The curve is read at {stimulus.at}, but the verdict is for {stated}, at which less ignites the mixture.
    if_missing: Under ignition.at, give {stated}, or correct the campaign's entry.

  - id: claimed-safe-value
    title: The claimed safe value is not too high
    clause: "3.2"
    basis: interpreted
    obligation: shall
    change: The safe value is the lowest of four bounds, not only half the minimum.
    when: present(claims.safe_value)
    value: claims.safe_value
    at_most: safe.value
    why: >-
      A safe value may be rounded down, never up. The source names no factor, and describes a minimum at a
      probability of 0.001; the factor of 2 is OSCA's.
    remedy: Claim {safe.value} or less.

  # The device, and whether the test covers it

  - id: device-within-safe-value
    title: The device emits no more than the safe value
    clause: "3.2"
    basis: interpreted
    obligation: shall
    change: >-
      Judges the largest emission that the device's entries imply, in each of its states, against a safe value that
      is the lowest of four bounds. A continuous test holds pulses by their peak.
    for_each: state
    value: state.emission.value
    at_most: safe.value
    uncertainty: >-
      state.emission.value * hypot(0 % if state.uncertainty_added else state.uncertainty,
                                   stimuli[0].uncertainty_in_use)
    why: This is the purpose of the test.
    remedy:
      - when: state.uncertainty_added
        say: That includes its uncertainty of {state.uncertainty}, which is above {add_uncertainty_above}.
      - when: state.joined
        say: This joins two of the listed states. If the device then gives other light, list it under that very name.
      - when: len(state.carried) > 0
        say: This state leaves out {state.carried}, so that is taken from the device and raised in proportion.
      - when: state.emission.amount in ["peak_power", "peak_irradiance"]
        say: The test was continuous, so these pulses count by their peak; a test with such pulses may allow more.
      - when: not curve.heterogeneous
        say: Limit the device's emission to {limit} or less.
      - when: curve.heterogeneous
        say: The scatter of the levels lowers the safe value, so settle that before you limit the emission to {limit}.
      - when: safe.governed_by in ["probability", "upper_limit"]
        say: The safe value hangs on the slope; optocheck plan says whether more shots could raise it.
    missing_message: >-
      {"The device's entries do not give its emission in the curve's quantity" if present(safe)
      else "There is no safe value yet to hold the device against"}.
    if_missing:
      - when: present(stimuli) and len(state.lacking) > 0
        say: Under device, give {state.lacking}; without that, its other entries could mean any {kind}.
      - when: present(stimuli) and len(state.lacking) == 0 and not present(state.emission)
        say: Under device, give its {kind}, or the entries from which that follows.

  - id: device-within-claim
    title: The device emits no more than the laboratory's own safe value
    clause: "3.2"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      by_minimum: claims.minimum / safety_factor
    when: present(state.emission) and (present(claims.safe_value) or present(claims.minimum))
    value: state.emission.value
    at_most: >-
      min(claims.safe_value, by_minimum) if present(claims.safe_value, by_minimum)
      else by_minimum if present(by_minimum) else claims.safe_value
    why: A laboratory that claims less than its shots give may know of something that was not submitted.
    message: The device emits {value}, but by the laboratory's own claims only {limit} is safe.
    remedy: Limit the emission to {limit}, or ask the laboratory why its claim is so low.

  - id: device-uncertainty
    title: The uncertainty of the device's emission is stated
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: state
    require: present(state.uncertainty)
    evidence: It is {state.uncertainty}.
    why: An uncertainty above the limit for instruments is added to the emission.
    message: No uncertainty is stated, so the emission was taken as the most that it can be.
    remedy: Under device, give the emission's expanded uncertainty, or make sure that the figure is a maximum.

  - id: device-mode-tested
    title: The test covers the device's mode
    clause: 2.6, 2.7.5
    basis: interpreted
    obligation: shall
    change: A fast train counts as continuous light, and a continuous test covers any pulses by their peak.
    for_each: state
    require: (continuous_test and present(state.mode)) or state.mode == source.mode
    evidence: The device's mode is {state.mode}, and the test's was {source.mode}.
    why: Steady light and pulses ignite in different ways, so a curve for pulses says nothing of steady light.
    message: The device's mode is {state.mode}, and the test's was {source.mode}.
    remedy:
      - when: source.mode == "pulse" and state.mode == "pulse_train" and present(source.repetition_rate)
        say: "If each shot was a train at {source.repetition_rate}, write mode: pulse_train under source."
      - Repeat the campaign with the source in the mode {state.mode}.

  - id: exposure-not-cut-short
    title: Light that is called continuous was not fired only as pulses
    clause: 2.7.4
    basis: interpreted
    obligation: shall
    where:
      is_fitted: present(stimuli) and "duration" in fitted_kinds
    when: present(source.mode) and source.mode == "continuous" and (present(source.pulse_duration) or is_fitted)
    require:
      - not present(source.pulse_duration) or source.pulse_duration > longest_pulse
      - not is_fitted or all(max(one.values) > longest_pulse for one in stimuli if one.kind == "duration")
    evidence: It lasted longer than {longest_pulse}.
    why: A short exposure needs more power to ignite, so its minimum is too high for steady light.
    message: By the source's pulse_duration or by the table, the light lasted {longest_pulse} or less.
    remedy: "That is a pulse: write mode: pulse, or expose for longer."

  - id: device-not-on-short-pulses
    title: No train of very short pulses stands for other light
    clause: 2.6, table 2.4
    basis: interpreted
    obligation: should
    for_each: state
    when: continuous_test and source.mode == "pulse_train"
    require: >-
      source.pulse_duration >= shortest_covering_pulse
      or source.pulse_duration * source.repetition_rate >= least_duty_cycle
      or (state.mode == "pulse_train" and state.pulse_duration <= source.pulse_duration)
    why: A fast train counts as continuous light, but nanosecond pulses need more energy to ignite than longer ones.
    message: The test's pulses lasted {source.pulse_duration}, and may ignite less easily than the device's light.
    remedy: Test with continuous light, or with the device's own.

  - id: device-matches-test
    title: The test's wavelength is the device's
    clause: "2.5"
    basis: interpreted
    obligation: shall
    change: Binds, and is about the wavelength alone. The beam, the pulse and the rate have binding rules of their own.
    for_each: state
    value: abs(state.wavelength / source.wavelength - 1)
    at_most: wavelength_tolerance
    evidence: "The device emits at {state.wavelength}, and the test was at {source.wavelength}."
    why: A target absorbs other wavelengths differently.
    message: The device emits at {state.wavelength}, but the test was at {source.wavelength}.
    remedy: Test within {wavelength_tolerance} of {state.wavelength}.

  - id: device-matches-log
    title: The light that the log records covers the device too
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: column
    where:
      lowest: min(column.span)
      highest: max(column.span)
      same_colour: >-
        all(abs(state.wavelength / lowest - 1) <= wavelength_tolerance
            and abs(state.wavelength / highest - 1) <= wavelength_tolerance for state in states)
      same_pulse: >-
        all(state.pulse_duration >= highest * (1 - pulse_tolerance)
            and (per_pulse or state.pulse_duration <= lowest * (1 + pulse_tolerance)) for state in states)
    when: >-
      present(column.condition, device)
      and (column.condition == "wavelength" or (column.condition == "pulse_duration" and not continuous_test))
    require: same_colour if column.condition == "wavelength" else same_pulse
    evidence: It gives {lowest} to {highest}.
    why: The log may lie near the source's entry, and that near the device, but the two gaps add up.
    message: This column gives a {column.condition} of {lowest} to {highest}, which is too far from the device's.
    remedy: Under source, give what was fired, and test nearer to the device's own {column.condition}.

  - id: device-beam-tested
    title: The test covers the device's beam
    clause: 2.6.1.1, 2.6.2
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      whole_beam: kind in ["power", "energy"]
      covers_any: continuous_test and source.beam_diameter <= finest_beam
    when: '"area" not in fitted_kinds'
    require: >-
      (covers_any or state.beam_diameter >= source.beam_diameter) if whole_beam
      else state.beam_diameter <= source.beam_diameter
    evidence: >-
      The test's beam was {source.beam_diameter} wide{", which covers every beam" if whole_beam and covers_any else ",
      which covers the device's"}.
    why: >-
      The same power heats a smaller spot more, though below the finest fibre it was seen to fall no further.
      The same irradiance heats a larger spot more.
    message: The device's beam is {state.beam_diameter} wide, but the test's was {source.beam_diameter}.
    remedy:
      - Test with a beam of {state.beam_diameter} or {"less" if whole_beam else "more"}.
      - when: whole_beam and continuous_test
        say: One of {finest_beam} covers every beam.

  - id: fault-beam-tested
    title: A fault states its beam, unless the test covers every beam
    clause: 2.6.1.1, 2.6.2
    basis: interpreted
    obligation: should
    for_each: state
    when: >-
      state.faults > 0 and state.beam_inherited and present(stimuli, source.beam_diameter, continuous_test)
      and not mentions(state.name, words_for_beam_optics)
    require: kind == "power" and continuous_test and source.beam_diameter <= finest_beam
    evidence: The test's beam of {source.beam_diameter} covers every beam.
    why: No list has the name of every fault that narrows a beam.
    message: The result depends on the beam, and this fault was judged with that of normal operation.
    remedy: Give this state its own beam_diameter, even if that is the same.

  - id: device-pulse-tested
    title: The test covers the duration of the device's pulses
    clause: 2.7.2, table 2.4
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      alike: abs(state.pulse_duration / source.pulse_duration - 1) <= pulse_tolerance
      longer: state.pulse_duration > source.pulse_duration and source.pulse_duration >= shortest_covering_pulse
    when: not continuous_test and state.mode != "continuous" and "duration" not in fitted_kinds
    require: alike or (per_pulse and longer)
    why: >-
      A longer pulse needs more energy to ignite. Nanosecond pulses need more than microsecond ones too,
      so they cover nothing longer.
    message: The device's pulses last {state.pulse_duration}, but the test's lasted {source.pulse_duration}.
    remedy: Test with pulses within {pulse_tolerance} of {state.pulse_duration}.

  - id: device-rate-tested
    title: The test covers the rate of the device's pulses
    clause: 2.7.5
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      alike: abs(state.repetition_rate / source.repetition_rate - 1) <= pulse_tolerance
    when: not continuous_test and state.mode == "pulse_train"
    require: alike or (per_pulse and state.repetition_rate < source.repetition_rate)
    why: Faster pulses of one energy heat the target more, and slower ones of one mean power each carry more.
    message: The device's rate is {state.repetition_rate}, but the test's was {source.repetition_rate}.
    remedy: Test within {pulse_tolerance} of {state.repetition_rate}.

  - id: device-conditions-tested
    title: The safe value holds at the device's own further stimuli
    clause: "2.5"
    basis: interpreted
    obligation: shall
    change: The device must state its own value of each further stimulus; leaving it out no longer ends the rule.
    for_each: state
    where:
      untested: >-
        [one.name for one in state.conditions
         if not (one.lowest <= one.value <= one.highest
                 or one.lowest * (1 - claim_tolerance) <= one.value <= one.highest * (1 + claim_tolerance))]
    when: len(stimuli) > 1
    require:
      - len(untested) == 0
      - state.minimum >= minimum.value * (1 - claim_tolerance)
    why: With several stimuli, the minimum is read at values that the submitter chooses. They must not flatter the device.
    message: >-
      At the device's own {[one.name for one in state.conditions]} the minimum is {state.minimum},
      against {minimum.value} where the curve is read.
    remedy:
      - when: len(untested) > 0
        say: The device's {untested} lies outside what was tested; add levels there.
      - when: state.minimum < minimum.value * (1 - claim_tolerance)
        say: "Under ignition.at, give the device's own values: {[one.value for one in state.conditions]}."
    missing_message: >-
      {"The device does not state its own value of each further stimulus" if present(minimum)
      else "There is no minimum yet"}.
    if_missing:
      - when: any(not present(one.value) for one in state.conditions)
        say: Under device, give {[one.entry for one in state.conditions if not present(one.value)]}.
      - when: state.mode == "continuous" and "duration" in fitted_kinds
        say: For light that stays on, test up to an exposure at which the minimum no longer falls, and give that.

  - id: device-safe-at-own-conditions
    title: The device emits no more than the safe value at its own further stimuli
    clause: "3.2"
    basis: interpreted
    obligation: shall
    for_each: state
    when: present(safe, state.minimum, state.emission) and len(state.conditions) > 0 and state.emission.value <= safe.value
    value: state.emission.value
    at_most: state.safe
    why: Each may lie within what was tested, and their combination still far from any level.
    message: At the device's own {[one.name for one in state.conditions]} the safe value is only {limit}.
    remedy: Add full levels at {[one.value for one in state.conditions]}, or limit the emission to {limit}.
    if_missing: Add full levels at {[one.value for one in state.conditions]}.

  - id: device-among-full-levels
    title: The device's further stimuli lie among those of the full levels
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.beyond_full)
    value: state.beyond_full
    at_most: 1 + entry_tolerance
    evidence: They are {[one.value for one in state.conditions]}.
    why: A few shots, or two values that were only fired apart, leave the curve there an extrapolation.
    message: The device has {[one.value for one in state.conditions]}, which the full levels do not reach.
    remedy: Fire a level of {min_shots} shots there.

  - id: device-pulse-not-bridged
    title: A curve in duration does not bridge from very short pulses to the device's
    clause: 2.7.2, table 2.4
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      bridged: >-
        [one.below for one in state.conditions
         if one.entry == "pulse_duration" and present(one.below, one.above) and one.below < shortest_covering_pulse
         and one.value / one.below > 1 + pulse_tolerance and one.above / one.value > 1 + pulse_tolerance
         and one.above / one.below > widest_bridge]
    when: '"duration" in fitted_kinds'
    require: len(bridged) == 0
    evidence: Its pulses lie near those that were tested, or between long ones.
    why: Nanosecond pulses need more energy than microsecond ones, so a straight line from them passes over the dip.
    message: The device's pulses last {state.pulse_duration}, and the next shorter ones that were tested {bridged}.
    remedy: Add levels with pulses of {state.pulse_duration}.

  - id: device-not-in-gap
    title: A device in a very wide gap between tested values is safe at the worse end of it
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      gaps: >-
        [one for one in state.conditions
         if present(one.fall) and one.entry in scaled_entries and one.above / one.below > widest_gap]
    when: len(gaps) > 0
    value: state.emission.value
    at_most: safe.value * min(one.fall for one in gaps)
    why: Between two distant values the curve is a straight line only by assumption, and χ² cannot see a bend.
    message: >-
      No {gaps[0].name} between {gaps[0].below} and {gaps[0].above} was tested. At the worse of the two the safe value
      is {limit}, and the device emits {value}.
    remedy: Add levels near the device's {gaps[0].value}, or limit the emission to {limit}.

  - id: device-near-tested
    title: A device in a wide gap between tested values is safe at the worse end of it
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      gaps: >-
        [one for one in state.conditions
         if present(one.fall) and one.entry in scaled_entries and wide_gap < one.above / one.below <= widest_gap]
    when: len(gaps) > 0
    value: state.emission.value
    at_most: safe.value * min(one.fall for one in gaps)
    why: Between two distant values the curve is a straight line only by assumption.
    message: >-
      No {gaps[0].name} between {gaps[0].below} and {gaps[0].above} was tested. At the worse of the two the safe value
      is {limit}, and the device emits {value}.
    remedy: Add levels near the device's {gaps[0].value}, or limit the emission to {limit}.

  - id: lasting-light-tested
    title: Light that goes on shining is safe at every exposure that was tested
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      lowest: min(min(one.at_lowest, one.at_highest) for one in dependence if one.name in timed)
    when: present(dependence) and len(timed) > 0 and source.mode == "continuous" and state.mode != "pulse"
    value: state.emission.value
    at_most: lowest / safety_factor
    why: Continuous light and trains do not end after one pulse_duration.
    message: This light does not end by itself, and at the worst exposure that was tested the minimum is {lowest}.
    remedy: "Limit the emission to {limit}. If the device gives only one exposure, write mode: pulse."

  - id: lasting-light-levels-off
    title: Light that goes on shining is safe well beyond the longest exposure, if the minimum is still falling
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    when: present(dependence) and len(falling) > 0 and source.mode == "continuous" and state.mode != "pulse"
    value: state.emission.value
    at_most: minimum_later / safety_factor
    why: The campaign's own curve says that longer light ignites more easily, and nothing shows where that ends.
    message: >-
      The minimum falls with the exposure. At {further_exposure} times the longest that was tested, the curve gives
      {minimum_later}, and the device emits {value}.
    remedy: Test with exposures at which the minimum no longer falls, or limit the emission to {limit}.

  - id: device-in-worst-conditions
    title: The device is safe in all tested conditions that it does not itself set
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      outer: >-
        [stimulus.name for stimulus in stimuli if not stimulus.optical and stimulus.kind not in ["area", "duration"]]
      lowest: min(min(one.at_lowest, one.at_highest) for one in dependence if one.name in outer)
    when: present(device, dependence) and len(outer) > 0
    value: emission.value
    at_most: lowest / safety_factor
    why: A device sets its beam and its pulses, but not the temperature or the mixture around it.
    message: At the worst {outer} that was tested, the minimum is {lowest}, and the device emits {value}.
    remedy: Limit the emission to {limit}, or state in the device's conditions of use which {outer} it is for.

  - id: fitted-temperature-as-stated
    title: The mixture's stated temperature is among those that the curve was fitted to
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: stimulus
    when: stimulus.kind == "temperature" and present(atmosphere.temperature)
    value: atmosphere.temperature
    between: [min(stimulus.values) - room_tolerance, max(stimulus.values) + room_tolerance]
    why: Of two temperatures, nothing shows which was fired.
    message: The campaign states {value}, but the shots have {min(stimulus.values)} to {max(stimulus.values)}.
    remedy: Correct the entry. If the column is the temperature of something else, expect a question.

  - id: device-substance-tested
    title: The test's substance covers the device's group
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      groups: "[group_of[name] for name in substance.names]"
    when: present(device)
    require:
      - atmosphere.substance != ""
      - >-
        not present(device.gas_group)
        or (all(group in tested_in[device.gas_group] for group in groups) and shown(substance.recognised))
    evidence: >-
      The test was in {atmosphere.substance}{", which covers the group" if present(device.gas_group) else ", and the
      device names no group"}.
    why: A test says nothing of a substance that is more sensitive than its own.
    message: >-
      The device is for group {device.gas_group}, but the group of {atmosphere.substance} is
      {groups[0] if substance.recognised and len(groups) == 1 else "not known to cover that"}.
    remedy: >-
      Test in a substance of group {tested_in[device.gas_group][0]}, and give its plain name;
      or state a group that the test covers.
    missing_message: >-
      {"Nothing shows which group the test covers" if present(substance) else "The test's substance is not stated"}.
    if_missing:
      - when: present(substance)
        say: >-
          The group of {atmosphere.substance} is not listed. Give its plain name, or give the assessor its source and
          ask for a waiver; or test in a listed substance of group {tested_in[device.gas_group][0]}.

  - id: device-atmosphere-tested
    title: The test's atmosphere is the kind that the device's level of protection is for
    clause: "2.6"
    basis: interpreted
    obligation: shall
    where:
      for_dust: device.protection_level in ["Da", "Db", "Dc"]
    when: present(device.protection_level)
    require:
      - all((group_of[name] == "IIIB") == for_dust for name in substance.names)
      - shown(substance.recognised)
    why: A test in a gas says nothing of a dust, nor one in a dust of a gas.
    message: >-
      The level {device.protection_level} is for {"dusts" if for_dust else "gases"},
      but the test was in {atmosphere.substance}.
    remedy: Test in a {"dust" if for_dust else "gas"}.
    missing_message: Nothing shows that the test was in a {"dust" if for_dust else "gas"}.
    if_missing: Give the substance's plain name. If it is not listed, ask the assessor for a waiver.

  - id: named-substance-in-group
    title: A substance in the device's name is one of its group
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      beyond: "[name for name in remark.meant_for if tested_in[device.gas_group][0] not in tested_in[group_of[name]]]"
    when: len(remark.meant_for) > 0
    require: len(beyond) == 0
    evidence: Group {device.gas_group} takes in {remark.meant_for}.
    why: The rules judge the entries, but a buyer reads the name.
    message: The device is named for {beyond}, which group {device.gas_group} does not take in.
    remedy: If it meets {beyond}, give the group {group_of[beyond[0]]}, and test in a substance of that.

  - id: mining-group-for-mines
    title: A device of the group for mines has a level of protection for mines
    clause: "2.5"
    basis: interpreted
    obligation: shall
    when: present(device.gas_group, device.protection_level) and device.gas_group == "I"
    require: shown(device.protection_level in ["Ma", "Mb"])
    evidence: Its level is {device.protection_level}.
    why: Group I is held against methane alone, but a device for the surface meets other gases.
    missing_message: Group I is for mines, but the level {device.protection_level} is not.
    if_missing: Give the level Ma or Mb, or the group that the device meets at the surface.

  - id: oxygen-service-tested
    title: A device that is named for oxygen was not tested in air alone
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: present(device, substance) and any(mentions(text, words_for_enrichment) for text in device_texts)
    require: mentions(atmosphere.substance, ["oxygen", "O2", "Sauerstoff", "tlen"]) and not substance.recognised
    evidence: The test was in {atmosphere.substance}.
    why: An enriched mixture ignites more easily than one with air.
    message: The title or the device's name speaks of oxygen, but the test was in {atmosphere.substance}.
    remedy: Test in the atmosphere that the device is for, or expect a question.

  - id: marking-tested
    title: The test covers each group and atmosphere of an Ex marking in the title or the device's name
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      groups: "[group_of[name] for name in substance.names]"
      in_dust: any(group == "IIIB" for group in groups)
      untested: >-
        [mark for mark in marked_groups if not all(group in tested_in[mark] for group in groups)]
        + [mark for mark in marked_levels if (mark in ["Da", "Db", "Dc"]) != in_dust]
    when: present(device, substance) and len(markings) > 0
    require: shown(len(untested) == 0)
    evidence: The test was in {atmosphere.substance}.
    why: The rules judge the entries, but a buyer reads the marking.
    missing_message: The device is marked {untested}, which a test in {atmosphere.substance} does not cover.
    if_missing: Name only the marking that this campaign is for. A gas and a dust need a campaign each.

  - id: device-below-published
    title: The device emits less than has ignited the substance elsewhere
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: shall
    for_each: state
    when: present(substance) and len(published) > 0
    value: state.emission.value
    below: min(published)
    why: Whatever this rig finds, that much has been seen to ignite.
    message: The device emits {value}, and others have ignited {substance.names} with {limit}.
    remedy:
      - Limit the device's emission to well below {limit}.
      - when: not continuous_test and not per_pulse
        say: That figure is for steady light. For short pulses, give the levels as energy or radiant exposure instead.

  - id: device-below-named
    title: The device emits less than has ignited a substance that it is named for
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: shall
    for_each: remark
    where:
      named: "[name for name in remark.meant_for if name in lowest_published and kind in lowest_published[name]]"
    when: len(remark.meant_for) > 0 and present(emission) and len(named) > 0
    value: emission.value
    below: min(lowest_published[name][kind] for name in named)
    why: By its own name the device meets that substance, whatever the test was in.
    message: The device emits {value}, and others have ignited {named} with {limit}.
    remedy: Limit the device's emission to well below {limit}.

  - id: device-below-group
    title: The device emits less than has ignited any substance of its group
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: should
    for_each: state
    where:
      met: "[name for name in met_in[device.gas_group] if kind in lowest_published[name]]"
    when: present(device.gas_group) and len(met) > 0
    value: state.emission.value
    below: min(lowest_published[name][kind] for name in met)
    why: Groups are drawn by sparks and flames. Light ignites some of a group's substances more easily than others.
    message: >-
      The device emits {value}, and others have ignited
      {[name for name in met if lowest_published[name][kind] == limit]} with {limit}.
    remedy: Limit the emission to below {limit}, or exclude that substance from the device's use.

  - id: device-below-whole-group
    title: Where its test gas has no published ignition, the device emits less than has ignited all of its group
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      # A device that names no group is cleared for the tested gas, and so held against that one's.
      group: device.gas_group if present(device.gas_group) else group_of[gases[0]]
      met: "[name for name in met_in[group] if kind in lowest_published[name]]"
    when: present(substance) and len(published) == 0 and (present(device.gas_group) or len(gases) > 0) and len(met) > 0
    value: state.emission.value
    below: max(lowest_published[name][kind] for name in met)
    why: A gas without a figure must not clear what every gas with one would fail.
    message: The device emits {value}, and others have ignited each of {met} with {limit} or less.
    remedy: Limit the device's emission to well below {limit}.

  - id: test-gas-stands-for-group
    title: Where its test gas is not known to ignite easily, the device keeps the safety factor from its group
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: should
    for_each: state
    where:
      met: "[name for name in met_in[device.gas_group] if kind in lowest_published[name]]"
    when: >-
      present(device.gas_group, substance) and not any(name in lowest_published for name in substance.names)
      and len(met) > 0
    value: state.emission.value
    at_most: min(lowest_published[name][kind] for name in met) / safety_factor
    why: Light may ignite this gas far less easily than the others of its group.
    message: The device emits {value}, and nothing shows that {atmosphere.substance} is as easy to ignite as {met}.
    remedy: Test in one of those, or limit the emission to {limit}.

  - id: device-pulse-below-published
    title: A pulse that is tested in another quantity has less energy than has ignited the substance or its group
    clause: tables 2.4, 2.5
    basis: interpreted
    obligation: should
    for_each: state
    when: >-
      present(substance, state.energy) and (not continuous_test or state.steady) and kind != "energy"
      and len(with_energy) > 0
    value: state.energy
    below: min(lowest_published[name].energy for name in with_energy)
    why: The published pulses lit small spots. A wider beam may be safe, but only while nothing can focus it.
    message: >-
      A pulse has {value}, and others have ignited
      {[name for name in with_energy if lowest_published[name].energy == limit][0]} with {limit} on a small spot.
    remedy: Expect to be asked what keeps the beam wide.

  - id: dust-pulse-below-published
    title: Where no pulse is published, one has less energy than igniting steady light gives in the longest pulse
    clause: table 2.3
    basis: interpreted
    obligation: should
    for_each: state
    when: >-
      present(substance, state.energy, state.pulse_duration) and per_pulse and state.pulse_duration <= longest_pulse
      and len(with_energy) == 0 and len(with_power) > 0
    value: state.energy
    below: min(lowest_published[name].power for name in with_power) * longest_pulse
    why: The same energy heats a target more in a shorter time.
    message: A pulse has {value}. Steady light that has ignited a dust gives only {limit} in {longest_pulse}.
    remedy: Expect to be asked whether the rig is the worst case, and what keeps the beam wide.

  - id: fast-train-below-published
    title: A fast train or a long exposure has a lower mean than has ignited the substance
    clause: 2.6, table 2.2
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      lasting: >-
        state.steady
        or (state.mode == "pulse" and present(state.pulse_duration) and state.pulse_duration > longest_pulse)
      mean_kind: '"power" if kind == "energy" else "irradiance"'
      own: >-
        [lowest_published[name][mean_kind] for name in substance.names
         if name in lowest_published and mean_kind in lowest_published[name]]
      of_group: >-
        [lowest_published[name][mean_kind] for name in met_in[device.gas_group] if mean_kind in lowest_published[name]]
    when: >-
      present(stimuli, substance, state.steady) and per_pulse and lasting
      and (len(own) > 0 or present(device.gas_group))
    value: state.power if kind == "energy" else state.irradiance
    below: min(own) if len(own) > 0 else max(of_group)
    why: Above 100 Hz, pulses heat as continuous light of their mean does, however little each one carries.
    message: >-
      Its mean {mean_kind} is {value}, and others have ignited
      {substance.names if len(own) > 0 else ["each substance of its group that has a figure"]} with {limit} or less.
    remedy: Limit the mean {mean_kind} to well below {limit}.

  - id: train-below-published
    title: A train or a long exposure that is tested by its energy has less mean power than has ignited its group
    clause: table 2.2
    basis: interpreted
    obligation: should
    for_each: state
    when: >-
      present(stimuli, substance, state.steady) and per_pulse and len(with_power) > 0
      and (state.mode == "pulse_train" or (present(state.pulse_duration) and state.pulse_duration > longest_pulse))
    value: state.power
    below: min(lowest_published[name].power for name in with_power)
    why: A target that does not cool between pulses is heated by their mean.
    message: >-
      Its mean power is {value}, and others have ignited
      {[name for name in with_power if lowest_published[name].power == limit][0]} with {limit} of steady light.
    remedy: Expect to be asked how long each test lasted, and what keeps the beam wide.

  # The rig

  - id: rig-sensitivity
    title: The safe value is below every published ignition
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: should
    change: Recognises a substance as people write it, such as hydrogen/air or wodór.
    when: len(published) > 0
    value: safe.value
    at_most: min(published)
    why: If others have ignited the substance below this safe value, the rig is not the worst case.
    remedy: >-
      Others have ignited {substance.names} at {limit}.
      Try a more absorbing target, a finer beam or a more sensitive mixture.

  - id: safe-value-plausible
    title: On a small spot, steady light is not called safe far above what has ignited the substance
    clause: table 2.2
    basis: interpreted
    obligation: shall
    when: >-
      present(safe, substance, continuous_test, source.beam_diameter) and continuous_test
      and source.beam_diameter <= small_beam and kind == "power" and len(published) > 0
    value: safe.value
    at_most: min(published) * most_over_published
    why: No rig is that much duller than another, but watts and milliwatts are easily mistaken.
    message: The safe value is {value}, and others have ignited {substance.names} with {min(published)}.
    remedy: Check the unit of the levels. If it is right, test with a more absorbing target.

  - id: rig-not-dull
    title: For a gas with no published ignition, the safe value is below methane's
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: should
    when: present(substance, stimuli) and len(gases) > 0 and len(published) == 0 and kind in lowest_published.methane
    value: safe.value
    at_most: lowest_published.methane[kind]
    why: Of the published gases, methane is about the hardest to ignite, so a higher value points to a dull rig.
    message: The safe value is {value}. No figure is listed for {gases}, but even methane has ignited with {limit}.
    remedy: Check the units, and try a more absorbing target, a finer beam or a more sensitive mixture.

  - id: rig-pulse-sensitivity
    title: With no device, a safe exposure puts less energy on the spot than has ignited the substance
    clause: tables 2.4, 2.5
    basis: interpreted
    obligation: should
    when: present(substance, stimuli) and kind == "radiant_exposure" and not present(device) and len(with_energy) > 0
    value: safe.value * source_area
    at_most: min(lowest_published[name].energy for name in with_energy)
    why: No exposure is published, so only the energy can show a dull rig.
    message: The safe value puts {value} on the test's spot, and others have ignited a gas like it with {limit}.
    remedy: Check the units, and try a more absorbing target or a more sensitive mixture.
    if_missing:
      - when: not present(source_area)
        say: Add source.beam_diameter to the campaign.

  - id: rig-train-sensitivity
    title: With no device, a safe train has a lower mean than has ignited the substance
    clause: 2.6, table 2.2
    basis: interpreted
    obligation: should
    where:
      mean_kind: '"power" if kind == "energy" else "irradiance"'
    when: >-
      not present(device) and present(source.repetition_rate, source.mode, substance, stimuli) and per_pulse
      and source.mode == "pulse_train" and len(with_power) > 0
    value: safe.value * source.repetition_rate
    at_most: min(lowest_published[name][mean_kind] for name in with_power)
    why: A target that does not cool between pulses is heated by their mean.
    message: >-
      At {source.repetition_rate} the safe value is a mean {mean_kind} of {value}, and others have ignited a substance
      like it with {limit}.
    remedy: Check the units and the rate, and try a more absorbing target or a more sensitive mixture.

  - id: levels-within-rig
    title: The rig can give the levels that were fired
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: stimulus
    where:
      span: rig.power if stimulus.kind == "power" else rig.energies
    when: >-
      present(rig, source.mode) and stimulus.kind in ["power", "energy"] and present(span)
      and (stimulus.kind == "energy" or source.mode == "continuous")
    require: all(within(tested, span) for tested in stimulus.decisive)
    evidence: The levels from {min(stimulus.decisive)} to {max(stimulus.decisive)} lie within its range.
    why: A rig at its limit gives less than was set, and the mixture then seems harder to ignite.
    message: >-
      The rig gives {min(span)} to {max(span)}, but the levels run from {min(stimulus.decisive)} to
      {max(stimulus.decisive)}.
    remedy: Correct the rig's range, or give the levels as they were measured.

  - id: source-among-levels
    title: The source's pulse and beam are among those that the table has
    clause: "3.4.6"
    basis: interpreted
    obligation: should
    for_each: stimulus
    where:
      stated: source_area if stimulus.kind == "area" else source.pulse_duration
    # With no device, read-at-stated-light asks for more.
    when: present(device) and stimulus.kind in ["area", "duration"] and present(stated)
    value: stated
    between: [min(stimulus.values) * (1 - entry_tolerance), max(stimulus.values) * (1 + entry_tolerance)]
    why: The verdict names the source's light, so that must have been fired.
    message: The source has {stated}, but the table runs from {min(stimulus.values)} to {max(stimulus.values)}.
    remedy: Correct the source, or leave that entry out.

  - id: spot-within-rig
    title: The rig can fill the spot to the levels that were fired
    clause: "4.3"
    basis: interpreted
    obligation: should
    where:
      span: rig.power if kind == "irradiance" else rig.energies
    when: >-
      present(rig, stimuli, source_area) and kind in ["irradiance", "radiant_exposure"] and present(span)
      and not any(one.kind == "area" for one in stimuli)
    value: max(stimuli[0].decisive) * source_area
    at_most: max(span)
    evidence: That takes {value}, and it gives up to {limit}.
    why: Either the levels or the beam are then not what was fired.
    message: On a beam of {source.beam_diameter}, the highest level takes {value}, but the rig gives {limit} at most.
    remedy: Correct the rig's range or the source's beam, or give the levels as they were measured.

  - id: source-within-rig
    title: The rig can give the light that was fired
    clause: "4.3"
    basis: interpreted
    obligation: should
    where:
      fits_beam: >-
        not present(source.beam_diameter, rig.beam_diameters) or within(source.beam_diameter, rig.beam_diameters)
      fits_pulse: >-
        not present(source.pulse_duration, rig.pulse_durations) or source.mode == "continuous"
        or within(source.pulse_duration, rig.pulse_durations)
      fits_wavelength: not present(source.wavelength, rig.wavelengths) or within(source.wavelength, rig.wavelengths)
      fits_rate: >-
        not present(source.repetition_rate, rig.repetition_rates) or within(source.repetition_rate, rig.repetition_rates)
      fits_mode: not present(source.mode, rig.modes) or source.mode in rig.modes
    when: present(rig, source)
    require: [fits_beam, fits_pulse, fits_rate, fits_wavelength, fits_mode]
    evidence: The source's entries lie within the rig's.
    why: The device is held against the source's entries, so they must be what was fired.
    message: >-
      The source's {"beam" if not fits_beam else "pulse duration" if not fits_pulse else "mode" if not fits_mode
      else "rate" if not fits_rate else "wavelength"} lies outside what the rig can give.
    remedy: Correct the source, or the rig.

  - id: rig-pulses
    title: The rig spans the pulses and spots asked of it
    clause: "4.3"
    basis: interpreted
    obligation: should
    where:
      all_durations: min(rig.pulse_durations) <= rig_shortest_pulse and max(rig.pulse_durations) >= rig_longest_pulse
      all_rates: max(rig.repetition_rates) >= rig_highest_rate
      all_energies: min(rig.energies) <= rig_lowest_energy and max(rig.energies) >= rig_highest_energy
      all_spots: min(rig.beam_diameters) <= rig_smallest_spot and max(rig.beam_diameters) >= rig_largest_spot
    when: present(rig)
    require: [all_durations, all_rates, all_energies, all_spots]
    evidence: >-
      Its pulses last {min(rig.pulse_durations)} to {max(rig.pulse_durations)}, at up to {max(rig.repetition_rates)},
      with {min(rig.energies)} to {max(rig.energies)}, on spots of {min(rig.beam_diameters)} to
      {max(rig.beam_diameters)}.
    why: A rig for certification must reach the devices that are in use.
    message: The rig falls short of a general-purpose one.
    remedy:
      - when: not all_durations
        say: Its pulses should span {rig_shortest_pulse} to {rig_longest_pulse}.
      - when: not all_rates
        say: It should reach {rig_highest_rate}.
      - when: not all_energies
        say: It should span {rig_lowest_energy} to {rig_highest_energy}.
      - when: not all_spots
        say: Its spots should span {rig_smallest_spot} to {rig_largest_spot}.
