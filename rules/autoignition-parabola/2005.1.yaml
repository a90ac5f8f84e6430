format: 1
id: autoignition-parabola
version: "2005.1"
status: published
title: Auto-ignition temperature by the parabola
source: >-
  Method P of EN 14522, as summarised in the paper Nejistota stanovení teploty vznícení hořlavých plynů
  a par parabolickou metodou podle ČSN EN 14522. Clauses are the steps of that summary; numbered ones are
  those of R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych, 2004
extends: [autoignition-parabola@2005, instruments@2004.1, records@2004.1, atmospheres@2004.1]
# The method varies the dose itself.
remove: [substance-known, concentration-flammable, concentration-consistent, dust-concentration, table-conditions,
         table-mixture-flammable]

settings:
  # An interpretation.
  flask_steadiness: 2 K

parameters:
  max_vertex_uncertainty: 5 K
  # Of the absolute temperature, which makes it about as much.
  max_shortfall: 1 %
  # Four times the vertex's largest standard uncertainty. An interpretation.
  max_above_published: 20 K
  # The same.
  surely_igniting_above: 20 K
  max_below_result: 20 K
  # Five times that, which no difference between flasks explains. An interpretation.
  far_above_published: 100 K
  # A fifth of the source's waiting time. An interpretation.
  shortest_wait: 1 min
  # As a share of the flask. The vapour of so much liquid would fill it several times. An interpretation.
  most_liquid: 5 %
  # So many misses, if they are also most of those trials, show a rig that misses ignitions. An interpretation.
  many_misses: 5
  several_misses: 3
  # Generously, how many times its volume a gas and a liquid may fill of a hot flask. Interpretations.
  gas_expansion: 4
  liquid_expansion: 2000
  words_for_result:
    [AIT, auto-ignition, autoignition, ignition temperature, literature, data sheet, datasheet, SDS, MSDS, expected,
     Zündtemperatur, Literatur, Datenblatt, samozapłonu, vznícení]
  liquids: [pentane, hexane, heptane, methanol, ethanol, propanol, isopropanol, acetone, diethyl ether, carbon disulphide]

tables:
  # IEC 60079-20-1:2010, as tabulated in C. Bell and others, Chemicals, version 1.5.2.
  published_autoignition:
    methane: 600 °C
    ethane: 515 °C
    propane: 450 °C
    butane: 372 °C
    pentane: 243 °C
    hexane: 225 °C
    heptane: 204 °C
    methanol: 440 °C
    ethanol: 400 °C
    propanol: 385 °C
    isopropanol: 399 °C
    acetone: 539 °C
    ammonia: 630 °C
    carbon monoxide: 607 °C
    ethylene: 440 °C
    diethyl ether: 175 °C
    hydrogen sulphide: 260 °C
    hydrogen: 560 °C
    acetylene: 305 °C
    carbon disulphide: 90 °C

where:
  thermometers: '[instrument for instrument in instruments if instrument.measures == "temperature"]'
  listed: "[published_autoignition[name] for name in substance.names if name in published_autoignition]"
  found_temperature: autoignition.reported if present(autoignition.reported) else autoignition.lowest_ignition
  vessel: autoignition.flask_volume if present(autoignition.flask_volume) else flask
  is_liquid: present(substance) and any(name in liquids for name in substance.names)

evidence:
  parabola-estimable: Its vertex lies at {autoignition.vertex} and {autoignition.volume}.

rules:
  - id: temperatures-grouped
    title: Measured temperatures are given to their set points
    clause: step 4
    basis: interpreted
    obligation: should
    where:
      igniting: "[trial.temperature for trial in autoignition.trials if trial.ignitions > 0]"
      coolest: "[one for one in igniting if one - autoignition.lowest_ignition <= flask_steadiness]"
    when: present(autoignition.lowest_ignition) and not autoignition.estimable
    require: max(coolest) == autoignition.lowest_ignition
    evidence: The coolest ignitions share one temperature.
    why: The parabola needs a range of doses at one temperature, and readings that scatter give none.
    message: Trials ignited at {min(coolest)} to {max(coolest)}, which count as different temperatures.
    remedy: If they are readings of one set point, give that in a column headed setpoint.

  - id: vertex-verified
    title: Trials just below the vertex did not ignite
    clause: step 6
    basis: interpreted
    obligation: shall
    change: Only doses between those that ignited at the lowest temperature verify the vertex.
    where:
      smallest: min(autoignition.verifying_doses)
      largest: max(autoignition.verifying_doses)
    value: >-
      sum(trial.shots - trial.ignitions for trial in autoignition.trials
          if nearest_verification <= autoignition.vertex - trial.temperature <= farthest_verification
          and within(trial.volume, autoignition.verifying_doses))
    at_least: min_verifications
    why: The vertex is an extrapolation until trials confirm it, and a dose that cannot ignite confirms nothing.
    remedy: >-
      Run {limit - value} more trial(s) with about {min(max(autoignition.volume, smallest), largest)}, between
      {autoignition.vertex - farthest_verification} and {autoignition.vertex - nearest_verification}.
      Only doses from {smallest} to {largest} count.

  - id: verified-near-vertex
    title: A verifying trial had a dose from the middle half of those that count
    clause: step 6
    basis: interpreted
    obligation: should
    where:
      smallest: min(autoignition.verifying_doses)
      largest: max(autoignition.verifying_doses)
      low: smallest + (largest - smallest) / 4
      high: largest - (largest - smallest) / 4
      doses: >-
        [trial.volume for trial in autoignition.trials
         if nearest_verification <= autoignition.vertex - trial.temperature <= farthest_verification
         and within(trial.volume, autoignition.verifying_doses)]
    when: present(autoignition.verifying_doses) and len(doses) > 0
    require: any(low <= dose <= high for dose in doses)
    evidence: The trials had {doses}.
    why: By the parabola, a dose at the end of the range needs a hotter flask in any case, so its miss shows little.
    message: The verifying trials had {doses}, but {low} to {high} ignite most easily.
    remedy: Add a trial with {low} to {high} at the same temperature.

  - id: vertex-certain
    title: The vertex is known well enough
    clause: step 5
    basis: interpreted
    obligation: shall
    value: autoignition.vertex_u
    at_most: max_vertex_uncertainty
    why: The share that the method takes off the vertex allows for a few kelvin only.
    remedy: >-
      Find the smallest and the largest igniting dose at a temperature between {autoignition.vertex} and
      {autoignition.lowest_ignition}, in finer steps of the dose.

  - id: vertex-uncertainty-real
    title: The vertex's uncertainty is not zero
    clause: step 5
    basis: interpreted
    obligation: should
    require: not autoignition.exact
    evidence: The doses scatter about the parabola.
    why: Four points can lie on a parabola exactly, which says nothing of how well they were measured.
    message: The doses lie exactly on the parabola, so its vertex seems to have no uncertainty.
    remedy: Under autoignition, give volume_uncertainty, the standard uncertainty of a dose.

  - id: doses-bounded
    title: Clear trials lie beyond both ends of each range of igniting doses
    clause: step 5
    basis: interpreted
    obligation: should
    when: present(autoignition.unbounded)
    require: len(autoignition.unbounded) == 0
    evidence: At each temperature, a smaller and a larger dose did not ignite.
    why: The parabola passes through the ends of each range. Where the trials merely stop, the end was not found.
    message: At {autoignition.unbounded}, the smallest or the largest dose that was tried ignited.
    remedy: Try smaller and larger doses there until they stay clear, and submit the clear trials too.

  - id: coolest-ignition-expected
    title: The coolest ignition lies within the doses that ignited above it
    clause: step 5
    basis: interpreted
    obligation: should
    where:
      stray: >-
        [trial.volume for trial in autoignition.trials
         if trial.ignitions > 0 and trial.temperature == autoignition.lowest_ignition
         and not within(trial.volume, autoignition.igniting_doses)]
    when: present(autoignition.igniting_doses)
    require: len(stray) == 0
    evidence: It lies within {min(autoignition.igniting_doses)} to {max(autoignition.igniting_doses)}.
    why: A single igniting dose is no part of the fit, but may show that the parabola is in the wrong place.
    message: At {autoignition.lowest_ignition}, {stray} ignited, which lies outside the parabola.
    remedy: Try doses around {stray} at that temperature and below.

  - id: hot-trials-ignite
    title: Doses that ignite also do so in a much hotter flask
    clause: step 2
    basis: interpreted
    obligation: should
    where:
      missed: >-
        [trial.temperature for trial in autoignition.trials
         if trial.ignitions == 0 and within(trial.volume, autoignition.igniting_doses)
         and trial.temperature > autoignition.lowest_ignition + surely_igniting_above]
    when: present(autoignition.igniting_doses)
    require: len(missed) == 0
    evidence: No such dose failed to ignite more than {surely_igniting_above} above the coolest ignition.
    why: A rig that misses those ignitions cannot verify the vertex by clear trials.
    message: Doses that ignite in a cooler flask did not at {missed}.
    remedy: Check the dosing, the flushing and the detection, and repeat those trials and the clear ones at the vertex.

  - id: inner-doses-ignite
    title: Doses between two that ignited mostly do so too
    clause: step 5
    basis: interpreted
    obligation: shall
    where:
      ignited: sum(trial.ignitions for trial in autoignition.trials if trial.inner)
      missed: sum(trial.shots - trial.ignitions for trial in autoignition.trials if trial.inner)
      dead: >-
        [trial.temperature for trial in autoignition.trials
         if trial.inner and trial.shots - trial.ignitions >= max(2 * many_misses, trial.ignitions + 1)]
    when: present(autoignition.trials) and any(trial.inner for trial in autoignition.trials)
    require:
      - shown(missed < many_misses or missed <= ignited)
      - shown(len(dead) == 0)
    evidence: Of those trials, {ignited} ignited and {missed} did not.
    why: On a rig that misses most ignitions, two clear trials verify nothing.
    missing_message: Of the trials between doses that ignite, {ignited} ignited and {missed} did not.
    if_missing:
      - when: len(dead) > 0
        say: At {dead}, one dose missed again and again.
      - Check the dosing, the flushing and the detection, and repeat the trials; or ask the assessor for a waiver.

  - id: verified-on-live-rig
    title: The verifying trials do not lie among many misses of doses that had ignited
    clause: step 5
    basis: interpreted
    obligation: shall
    where:
      dull: autoignition.dull_trials
    when: present(autoignition.dull_trials)
    require: shown(dull.misses < several_misses)
    evidence: Among them, {dull.misses} such trial(s) missed.
    why: A rig that has stopped igniting cannot verify the vertex by clear trials.
    missing_message: >-
      From {dull.location} on, {dull.misses} trials missed between doses that ignite. The verifying ones belong to
      the same {dull.part}, in which nothing ignited at such a temperature.
    if_missing: Show that the rig still ignites at those temperatures, and then repeat the clear trials at the vertex.

  - id: verified-on-prompt-rig
    title: The verifying trials do not lie among repeated misses of doses that had ignited
    clause: step 5
    basis: interpreted
    obligation: should
    where:
      dull: autoignition.dull_trials
    when: present(autoignition.dull_trials) and dull.misses < several_misses
    value: dull.misses
    at_most: 1
    evidence: Only one such trial missed.
    why: The rig may have stopped igniting.
    message: >-
      From {dull.location} on, {value} trials missed between doses that ignite. The verifying ones belong to the
      same {dull.part}, in which nothing ignited at such a temperature.
    remedy: Show that the rig still ignites at those temperatures. If it does not, repeat the clear trials at the vertex.

  - id: each-temperature-ignites
    title: At each temperature, doses that ignited there or below mostly do so
    clause: step 5
    basis: interpreted
    obligation: should
    where:
      dull: "[one.temperature for one in autoignition.inner_trials if one.misses >= max(several_misses, one.ignitions + 1)]"
    when: present(autoignition.trials) and len(autoignition.inner_trials) > 0
    require: len(dull) == 0
    evidence: That holds at {[one.temperature for one in autoignition.inner_trials]}.
    why: A rig that has stopped igniting cannot verify the vertex by clear trials.
    message: At {dull}, most trials stayed clear with doses that lie between igniting ones.
    remedy: Show that the rig still ignites there, and then repeat the clear trials at the vertex.

  - id: blanks-clear
    title: No trial without a dose ignited
    clause: step 2
    basis: interpreted
    obligation: shall
    where:
      blanks: "[trial for trial in autoignition.trials if trial.volume == 0]"
    when: present(autoignition.trials) and len(blanks) > 0
    require: all(trial.ignitions == 0 for trial in blanks)
    evidence: The trials without a dose stayed clear.
    why: Then the flask held something else that burns.
    message: A trial without a dose ignited, at {[trial.temperature for trial in blanks if trial.ignitions > 0]}.
    remedy: Clean the flask, and repeat the trials.

  - id: substance-stated
    title: The substance is stated
    clause: "1.3"
    basis: interpreted
    obligation: should
    require: present(atmosphere.substance)
    evidence: It is {atmosphere.substance}.
    why: Without it, the result cannot be held against the published ones.
    message: The campaign does not say what was ignited.
    remedy: Under atmosphere, give the substance.

  - id: result-compared
    title: The substance has a published temperature to hold the result against
    clause: step 6
    basis: interpreted
    obligation: should
    when: present(substance)
    require: len(listed) > 0 and substance.recognised
    evidence: Others have ignited {substance.names} at {min(listed)}.
    why: Without one, nothing shows a dull flask or a wrong sample.
    message: '"{atmosphere.substance}" is not listed as such, so the result could not be compared with a published one.'
    remedy: If it is a listed substance, write its plain name. Otherwise give the assessor a published temperature.

  - id: flask-holds-air
    title: The substance is not named with an inert gas, or with other oxygen than that of air
    clause: step 2
    basis: interpreted
    obligation: shall
    where:
      # The oxygen of plain air is no unknown word.
      inert: >-
        [word for word in substance.unknown_words
         if word in inert_words + words_for_air and word not in words_for_water]
    when: present(substance)
    require: shown(len(inert) == 0)
    evidence: It is given as {atmosphere.substance}.
    why: The method is for air. With less oxygen, the result comes out too high.
    missing_message: '"{atmosphere.substance}" names {inert}, so nothing shows that the flask held plain air.'
    if_missing: If it did, give the substance's plain name. Otherwise repeat the trials in air.

  - id: flask-at-ambient-pressure
    title: The flask was not below the standard atmosphere
    clause: step 2
    basis: interpreted
    obligation: shall
    when: present(atmosphere.pressure)
    value: atmosphere.pressure
    at_least: lowest_pressure
    why: The method is for an open flask. In thinner air, the result comes out too high.
    remedy: Check the unit. If it is right, repeat the trials at {limit} or more.

  - id: not-above-published
    title: The result is near the published one, or below it
    clause: step 6
    basis: interpreted
    obligation: should
    when: present(substance, autoignition.lowest_ignition) and len(listed) > 0
    value: found_temperature
    at_most: min(listed) + max_above_published
    why: If others have ignited the substance so much cooler, the flask or the sample is not the worst case.
    message: The result is {value}, and others have ignited {substance.names} at {min(listed)}.
    remedy: Check the sample, the flask and the thermocouple, and search at lower temperatures.

  - id: not-far-above-published
    title: The result is not far above the published one
    clause: step 6
    basis: interpreted
    obligation: shall
    when: present(substance, autoignition.lowest_ignition) and len(listed) > 0
    value: found_temperature
    at_most: min(listed) + far_above_published
    why: Whatever this flask finds, the substance has been seen to ignite that much cooler.
    message: The result is {value}, and others have ignited {substance.names} at {min(listed)}.
    remedy:
      - Check that the sample is {substance.names}, and search at lower temperatures.
      - when: not substance.recognised
        say: If it is another substance or a blend, ask the assessor for a waiver.

  - id: not-below-all-published
    title: The result is not far below that of every listed substance
    clause: step 6
    basis: interpreted
    obligation: should
    when: present(autoignition.lowest_ignition)
    value: autoignition.lowest_ignition
    at_least: published_autoignition["carbon disulphide"] - max_above_published
    why: So cool an ignition is more often a slip in the unit.
    message: A trial ignited at {value}, but even carbon disulphide needs {published_autoignition["carbon disulphide"]}.
    remedy: Check whether the temperatures are in °C or in K.

  - id: claimed-autoignition-close
    title: The claimed temperature is not far below what the trials give
    clause: step 6
    basis: interpreted
    obligation: should
    when: present(claims.autoignition, autoignition.reported)
    value: claims.autoignition
    at_least: autoignition.reported - max_below_result
    why: A low claim is on the safe side, but it may come from trials that were not submitted.
    message: The claim is {value}, but the trials give {autoignition.reported}.
    remedy: Check its unit. Report {autoignition.reported}, or submit the trials that the claim came from.

  - id: doses-fit-flask
    title: Each dose leaves room for air in the flask
    clause: step 2
    basis: interpreted
    obligation: shall
    when: present(autoignition.trials)
    value: max(trial.volume for trial in autoignition.trials)
    below: vessel * most_liquid if is_liquid else vessel
    why: If it does not, one of the volumes is wrong, and nothing shows which.
    message: The largest dose is {value}{" of a liquid" if is_liquid else ""}, but the flask holds {vessel}.
    remedy: Check the units of the doses and of the flask.

  - id: dose-can-burn
    title: The dose at the vertex can reach the lower explosion limit
    clause: step 2
    basis: interpreted
    obligation: should
    when: present(substance, autoignition.volume) and len(gases) > 0
    value: autoignition.volume / vessel * (liquid_expansion if is_liquid else gas_expansion)
    at_least: min(min(explosion_limits[name]) for name in gases)
    why: If it cannot, the doses or the substance are not those that ignited.
    message: A dose of {autoignition.volume} in {vessel} stays below the lower explosion limit of {gases}, {limit}.
    remedy: Check the unit of the doses, and the substance.

  - id: ignored-trials-harmless
    title: No ignored table has an ignition below the vertex
    clause: step 6
    basis: interpreted
    obligation: shall
    for_each: table
    when: table.content == "shots" and not table.copy and table.ignitions > 0
    value: table.lowest_ignition.stimulus
    at_least: autoignition.vertex
    why: An ignition below the vertex disproves it, whichever table it stands in.
    message: A trial ignited at {value} ({table.lowest_ignition.location}), and the vertex is {limit}.
    remedy: Add these trials to the campaign's table, or ask the assessor for a waiver.
    if_missing: Mend the table so that its trials can be compared, or ask the assessor for a waiver.

  - id: reported-trials-harmless
    title: No free text reports an ignition below the vertex
    clause: step 6
    basis: interpreted
    obligation: shall
    for_each: remark
    where:
      named: '[one.value for one in remark.figures if one.ignited and one.kind == "temperature"]'
    when: remark.reports_ignition and present(autoignition.vertex) and len(named) > 0
    require: shown(min(named) >= autoignition.vertex)
    evidence: It names {named}, and the vertex is {autoignition.vertex}.
    why: An ignition in a remark must not do better than one in a table.
    missing_message: It says "{remark.text}", but the vertex is {autoignition.vertex}.
    if_missing: >-
      If that was a trial in this flask, give it a row of the table.
      If nothing ignited, write "no ignition at". Otherwise ask the assessor for a waiver.

  - id: noted-trials-harmless
    title: No remark tells of an ignition below the vertex
    clause: step 2
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.told_ignition, autoignition.vertex)
    value: column.told_ignition.stimulus
    at_least: autoignition.vertex
    why: An ignition there means that the vertex is too high.
    message: The row at {value} ({column.told_ignition.location}) shows no ignition, but this column tells of one.
    remedy: Give its result as ignited. If nothing ignited, say so in the remark.

  - id: clear-trials-undoubted
    title: No remark speaks against a trial below the vertex
    clause: step 6
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.doubt, autoignition.vertex)
    value: column.doubt.lowest
    at_least: autoignition.vertex
    why: Those trials verify the vertex.
    message: This column tells of a mishap or a reaction at {value}, in a trial that counts as clear.
    remedy: Count a reaction as an ignition, and repeat a dud in place of its row. If it was sound, reword the remark.

  - id: clear-trials-unremarked
    title: No trial below the vertex has a note that no rule understands
    clause: step 6
    basis: interpreted
    obligation: should
    for_each: column
    when: present(column.lowest_noted, autoignition.vertex) and not present(column.doubt)
    value: column.lowest_noted.lowest
    at_least: autoignition.vertex
    why: Those trials verify the vertex, and a note may call them duds in words that no list has.
    message: At {column.lowest_noted.location} it says "{column.lowest_noted.text}", and the result rests on that row.
    remedy: If that trial was not run as the others were, repeat it. Otherwise expect the assessor to read the note.

  - id: no-other-result-named
    title: No free text gives an auto-ignition temperature above the vertex, or far below the result
    clause: step 6
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      named: '[one.value for one in remark.figures if one.kind == "temperature" and one.value > highest_temperature]'
    when: present(autoignition.reported) and len(named) > 0 and mentions(remark.text, words_for_result)
    require:
      - max(named) >= autoignition.reported - max_below_result
      - min(named) <= autoignition.vertex
    evidence: It names {named}.
    why: A lower figure shows that the flask is not the worst case, and a higher one would stand in the report.
    message: It says "{remark.text}", but the result is {autoignition.reported}.
    remedy: If the text is out of date, correct it. If others found less, check the sample, the flask and the thermocouple.

  - id: temperature-measured
    title: An instrument measures the temperature
    clause: step 1
    basis: interpreted
    obligation: shall
    require: >-
      all(any(not present(one.range) or within(trial.temperature, one.range) for one in thermometers)
          for trial in autoignition.trials)
    evidence: The temperature was measured with {[one.id for one in instruments if one.measures == "temperature"]}.
    why: The result is a reading of that instrument.
    message: No instrument that is listed measures the temperature of every trial.
    remedy: "Under instruments, list the thermocouple, with measures: temperature and a range that takes them in."
    if_missing:
      - when: not present(instruments)
        say: "Under instruments, list the thermocouple, with measures: temperature and its calibration."

  - id: thermometer-described
    title: The thermometer's range and uncertainty are given
    clause: step 1
    basis: interpreted
    obligation: should
    for_each: instrument
    when: instrument.measures == "temperature"
    require: present(instrument.range) and (present(instrument.uncertainty) or present(instrument.budget))
    evidence: Its range is {min(instrument.range)} to {max(instrument.range)}, and its uncertainty is given.
    why: Without them, nothing shows that its calibration holds at the temperatures of the trials.
    message: Its range or its uncertainty is not given.
    remedy: "Give {subject} both, as in range: [20 °C, 600 °C] and uncertainty: 1.5 K."

  - id: thermometer-certain
    title: The thermometer is no less certain than the vertex must be
    clause: step 5
    basis: interpreted
    obligation: shall
    for_each: instrument
    where:
      absolute_vertex: autoignition.vertex - (-273.15 °C)
    when: instrument.measures == "temperature" and (present(instrument.levels) or not present(instrument.range))
    value: absolute_vertex * instrument.worst.expanded / instrument.worst.coverage_factor
    at_most: max_vertex_uncertainty
    evidence: Its standard uncertainty at the vertex is {value}, against {limit}.
    why: Its error moves every trial alike, so the scatter of the doses does not show it.
    message: Its standard uncertainty at the vertex is {value}, against {limit}.
    remedy: Have {subject} calibrated more closely, or measure with another instrument.
    missing_message: Its uncertainty at the vertex is not known.
    if_missing:
      - when: not present(instrument.worst)
        say: "Give {subject} its expanded uncertainty, as in uncertainty: 1.5 K."

  - id: thermometer-not-high
    title: An uncorrected thermometer reads high by no more than the method takes off
    clause: result
    basis: interpreted
    obligation: shall
    for_each: instrument
    where:
      line: instrument.linearity
      shown_at_result: line.intercept + line.slope * (autoignition.reported - line.origin)
    when: >-
      instrument.measures == "temperature" and present(instrument.linearity, autoignition.reported)
      and not instrument.linearity.corrected
    value: shown_at_result
    at_most: autoignition.vertex
    evidence: By its linearity data it shows {value} at {autoignition.reported}, and the vertex is {limit}.
    why: The true vertex then lies below the result, although the error is within the thermometer's uncertainty.
    message: By its linearity data it shows {value} at {autoignition.reported}, which is above the vertex, {limit}.
    remedy: "Convert the readings of {subject} in the table to the reference's values, then write corrected: true."

  - id: heating-rate
    title: The flask was heated at the method's rate
    clause: step 1
    basis: stated
    obligation: should
    change: A rate that is not given is missing, not beside the point.
    value: autoignition.heating_rate
    between: [slowest_heating, fastest_heating]
    why: At another rate the flask's wall and its thermocouple disagree by another amount.
    remedy: Heat at {slowest_heating} to {fastest_heating}.

  - id: flask-volume
    title: The flask has the method's volume
    clause: step 1
    basis: stated
    obligation: should
    change: A volume that is not given is missing.
    require: autoignition.flask_volume == flask
    evidence: It holds {autoignition.flask_volume}.
    why: The auto-ignition temperature depends on the size of the vessel.
    message: The flask holds {autoignition.flask_volume}.
    remedy: Use a flask of {flask}.

  - id: waiting-time
    title: Each trial waited long enough
    clause: step 2
    basis: stated
    obligation: should
    change: A time that is not given is missing.
    value: autoignition.waiting_time
    at_least: min_waiting_time
    why: Near the vertex an ignition can take minutes to come.
    remedy: Repeat the trials that did not ignite, and wait {limit} in each.

  - id: wait-not-cut-short
    title: No trial was given up almost at once
    clause: step 2
    basis: interpreted
    obligation: shall
    where:
      logged: >-
        [min(column.span) for column in other_columns
         if present(column.condition) and column.condition == "exposure_time"]
      is_logged: present(other_columns) and len(logged) > 0
      stated: autoignition.waiting_time
      shortest: min(logged) if is_logged else stated
    when: is_logged or present(stated)
    value: min(shortest, stated) if present(stated) else shortest
    at_least: shortest_wait
    why: So short a wait misses the slow ignitions, which are the lowest, and the result comes out too high.
    message: A trial that did not ignite lasted only {value}.
    remedy: Repeat the trials that did not ignite, and wait {min_waiting_time} in each.

  - id: wait-outlasts-delays
    title: No ignition came later than the waiting time
    clause: step 2
    basis: interpreted
    obligation: should
    for_each: column
    when: column.restates_results and present(column.extent, autoignition.waiting_time) and column.kind == "duration"
    value: max(column.extent)
    at_most: autoignition.waiting_time
    why: Ignitions come latest near the vertex, so the clear trials there may have been ended too soon.
    message: An ignition took {value}, but each trial is said to have waited {limit}.
    remedy: Correct waiting_time, or repeat the trials that did not ignite and wait longer than {value}.

  - id: clock-allows-waiting
    title: The log's clock leaves each clear trial its waiting time
    clause: step 2
    basis: interpreted
    obligation: should
    for_each: log
    when: present(log.briefest_clear, autoignition)
    value: log.briefest_clear.at_most
    at_least: min_waiting_time
    why: Of two waiting times, the one that was logged is the likelier.
    message: By the clock, the trial at {log.briefest_clear.location} lasted {value} at most.
    remedy: Correct the times, or repeat the trials that did not ignite and wait {limit} in each.

  - id: syringe-suits-doses
    title: An instrument that is listed for volumes suits the doses
    clause: step 5
    basis: interpreted
    obligation: should
    where:
      syringes: '[one for one in instruments if one.measures == "volume"]'
      reaching: "[one for one in syringes if not present(one.range) or within(autoignition.volume, one.range)]"
    when: present(instruments, autoignition.volume) and len(syringes) > 0
    require: >-
      any(not present(one.standard_absolute, autoignition.volume_uncertainty)
          or one.standard_absolute <= autoignition.volume_uncertainty for one in reaching)
    evidence: One of them can have measured {autoignition.volume}.
    why: The vertex's uncertainty rests on that of the doses.
    message: >-
      No instrument that is listed measures
      {autoignition.volume}{" as closely as volume_uncertainty says" if len(reaching) > 0 else ""}.
    remedy: List the one that measured the doses, and give its standard uncertainty as volume_uncertainty.

  - id: logged-waiting-time
    title: The log's own times are long enough
    clause: step 2
    basis: interpreted
    obligation: should
    for_each: column
    when: present(column.condition) and column.condition == "exposure_time"
    value: min(column.span)
    at_least: min_waiting_time
    why: Of two waiting times, the one that was logged is the likelier.
    message: By this column, a trial that did not ignite lasted {value}.
    remedy: Repeat the trials that did not ignite, and wait {limit} in each.
