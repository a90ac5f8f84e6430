format: 1
id: allsop
version: "2004.1"
status: published
title: Allsop's step-down procedure
source: >-
  R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych,
  doctoral thesis, Opole University of Technology, 2004, appendix Z.1
extends: [allsop@2004, instruments@2004.1, records@2004.1, atmospheres@2004.1]

settings:
  step_rounding: 1 mW
  clear_step_shots: clear_shots

parameters:
  max_spread: 5 %
  # Enough to show that most shots of a step ignite. An interpretation.
  many_ignitions: 5
  # Even on a steep curve, a step at which more ignite is seldom followed by a clear one. An interpretation.
  most_before_end: 25 %
  # At so many times the minimum, most shots ignite even on a flat curve. An interpretation.
  far_above_minimum: 3
  # OSCA's safety factor, as in optical-ignition.
  max_over_published: 2
  # How many more than that share of its shots may ignite, in a step too short for the count above.
  most_excess_ignitions: 2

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

where:
  end_of_steps: step_down.minimum if present(step_down.minimum) else step_down.steps[-1].stimulus

evidence:
  earlier-steps-ignite: Each of the {steps - 1} step(s) down to {step_down.steps[-2].label} ignited.
  last-step-clear: None of the {last.shots} shots at {last.label} ignited, and {clear_shots} are needed.
  instrument-range: >-
    It lies within the range of
    {[one.id for one in step_down.stimulus.meters if present(one.range) and within(step.stimulus, one.range)
      and (not step_down.stimulus.optical or (present(one.wavelengths) and within(source.wavelength, one.wavelengths)))]}.

rules:
  - id: step-size
    title: Each step lies a little below the one before
    clause: Z.1
    basis: interpreted
    obligation: shall
    change: Steps that were rounded to whole milliwatts are not failed for it, nor is range-finding from above.
    for_each: step
    when: step.number > 1 and not (step.finds_range and step.smallest_drop > largest_step)
    require:
      - step.drop > 0
      - step.largest_drop >= smallest_step
      - step.smallest_drop <= largest_step
    evidence: It lies {step.drop} below the one before.
    why: The minimum is known only to within one step. The source gives the sizes; rounding is an interpretation.
    message: This step lies {step.drop} below the one before; it must lie {smallest_step} to {largest_step} below.
    remedy:
      - when: step.drop < 0
        say: List the steps in the order in which they were fired, from the highest down.
      - >-
        After {step.previous}, fire between {step.previous * (1 - largest_step)}
        and {step.previous * (1 - smallest_step)}.

  - id: step-spread
    title: The shots of a step are alike
    clause: Z.1
    basis: interpreted
    obligation: shall
    for_each: step
    when: present(step.spread)
    value: step.spread
    at_most: max_spread
    why: Clear shots at a lower power say nothing about the step that they are counted for.
    remedy: Give the shots that lie more than {limit} from {subject} a set point of their own, or steady the source.

  - id: ignitions-above-clear-step
    title: No shot ignited at a reading as low as the clear step
    clause: Z.1
    basis: interpreted
    obligation: shall
    for_each: step
    when: present(step.spread, step.lowest_ignition, step_down.minimum)
    value: step.lowest_ignition
    above: step_down.steps[-1].stimulus
    why: An ignition there means that the step-down has not ended.
    message: A shot of this step ignited at {value}, and the clear step is {limit}.
    remedy: Steady the source, and step down below {value}.

  - id: ignitions-above-minimum
    title: No shot ignited at a reading below the minimum
    clause: Z.1
    basis: interpreted
    obligation: should
    for_each: step
    when: present(step.spread, step.lowest_ignition, step_down.minimum)
    value: step.lowest_ignition
    at_least: step_down.minimum
    why: The minimum lies between the means of two steps, and single shots scatter about those.
    message: A shot of this step ignited at {value}, but the minimum is {step_down.minimum}.
    remedy: Report no more than {value} as the minimum.

  - id: no-sudden-end
    title: The ignitions did not stop all at once
    clause: Z.1
    basis: interpreted
    obligation: should
    where:
      last: step_down.steps[-2]
      too_many: last.ignitions - last.shots * most_before_end > most_excess_ignitions
      # A step of very few shots says too little, and must not hide the one above it.
      before_last: >-
        step_down.steps[-3] if last.shots < many_ignitions and len(step_down.steps) > 2 and not too_many else last
      last_two: "[step for step in step_down.steps if len(step_down.steps) - 3 < step.number < len(step_down.steps)]"
      ignitions_of_two: sum(step.ignitions for step in last_two)
      last_three: "[step for step in step_down.steps if len(step_down.steps) - 4 < step.number < len(step_down.steps)]"
    when: present(step_down.minimum)
    require:
      - before_last.ignitions < many_ignitions or before_last.ignitions / before_last.shots <= most_before_end
      - any(step.ignitions < step.shots for step in last_three)
      - not too_many
      # Nor may two short steps share out what would be too many in one.
      - >-
        ignitions_of_two < many_ignitions or any(step.ignitions / step.shots <= most_before_end for step in last_two)
    evidence: At {before_last.stimulus}, {before_last.ignitions} of {before_last.shots} shots ignited.
    why: One step does not take so many ignitions to none, unless the rig has stopped working.
    message: At {before_last.stimulus}, {before_last.ignitions} of {before_last.shots} shots ignited, and at {step_down.steps[-1].stimulus} none.
    remedy: Check the target and the mixture, show that the step before still ignites, and repeat the last one.

  - id: rig-still-ignites
    title: No later shots stay clear where the rig had ignited readily
    clause: Z.1
    basis: interpreted
    obligation: shall
    where:
      # The further shot keeps one lucky ignition from counting as a certain one.
      dead: >-
        [later.stimulus for later in step_down.further_steps
         if any(step.stimulus <= later.stimulus and later.shots * step.ignitions / (step.shots + 1) >= many_ignitions
                for step in step_down.steps)
         or (later.stimulus >= end_of_steps * far_above_minimum and later.shots >= many_ignitions)]
    when: present(step_down) and len(step_down.further_steps) > 0
    require: shown(len(dead) == 0)
    evidence: The later clear shots are as the steps lead one to expect.
    why: If the rig no longer ignites, it may not have done so during the clear step either.
    missing_message: After the clear step, nothing ignited at {dead}, though the steps lead one to expect several ignitions.
    if_missing: Find the fault, show that the rig ignites again, and repeat the clear step.

  - id: rig-check-ignites
    title: A return to a higher step after the clear one ignites again
    clause: Z.1
    basis: interpreted
    obligation: should
    where:
      clear: "[later.stimulus for later in step_down.further_steps if later.stimulus > step_down.steps[-2].stimulus]"
    when: present(step_down.minimum) and len(step_down.further_steps) > 0
    require: len(clear) == 0
    evidence: The later clear shots were fired at the last igniting step or below.
    why: A check of the rig that never ignites leaves open whether it worked during the clear step.
    message: After the clear step, nothing ignited at {clear}, which is above the last step that did.
    remedy: Go on firing there. Unless a shot ignites about as soon as before, find the fault and repeat the clear step.

  - id: rig-check-as-before
    title: A return to a higher step ignites as readily as before
    clause: Z.1
    basis: interpreted
    obligation: shall
    where:
      check: step_down.rig_check
    when: present(step_down.rig_check)
    require: shown(check.p_value >= strict_alpha)
    evidence: The chance of so few ignitions is {check.p_value}, not below {strict_alpha}.
    why: If the rig has grown dull, the clear shots before the return are no evidence.
    missing_message: >-
      From {check.location} on, {check.ignitions} of {check.shots} shots ignited, far fewer than the earlier steps
      allow (p = {check.p_value}).
    if_missing: Find the fault, and repeat the steps on the mended rig.

  - id: rig-check-prompt
    title: A return to a higher step is not slow to ignite
    clause: Z.1
    basis: interpreted
    obligation: should
    where:
      check: step_down.rig_check
    when: present(step_down.rig_check) and check.p_value >= strict_alpha
    value: check.p_value
    at_least: alpha
    evidence: "The chance of so few ignitions is {value}, not below {limit}."
    why: The rig may have grown dull during the clear shots.
    message: >-
      From {check.location} on, {check.ignitions} of {check.shots} shots ignited, fewer than the earlier steps lead one
      to expect (p = {value}).
    remedy: Check the target and the mixture. If either had changed, repeat the clear step.

  - id: rig-no-livelier
    title: Later shots at a step do not ignite far more readily than its first
    clause: Z.1
    basis: interpreted
    obligation: shall
    where:
      later: step_down.lively_end
    when: present(step_down.lively_end)
    require: shown(later.p_value >= strict_alpha)
    evidence: The chance of so many later ignitions is {later.p_value}, not below {strict_alpha}.
    why: The rig can then ignite more readily than the steps show, and the clear step may have met it at its dullest.
    missing_message: >-
      At {later.stimulus}, {later.earlier_ignitions} of {later.earlier_shots} shots ignited, and then from
      {later.location} on {later.ignitions} of {later.shots} (p = {later.p_value}).
    if_missing: Find what changed, and repeat the steps on the rig as it ignites most readily.

  - id: high-shots-ignite
    title: Shots far above the minimum mostly ignite
    clause: Z.1
    basis: interpreted
    obligation: should
    where:
      high: step_down.minimum * far_above_minimum
      dull: >-
        [one.stimulus for one in step_down.steps
         if one.stimulus >= high and one.shots - 2 * one.ignitions >= many_ignitions]
        + [one.stimulus for one in step_down.checks_above
           if one.stimulus >= high and one.shots - 2 * one.ignitions >= many_ignitions]
    when: present(step_down.minimum) and (len(step_down.checks_above) > 0 or step_down.steps[0].stimulus >= high)
    require: len(dull) == 0
    evidence: No level from {high} up has many more misses than ignitions.
    why: A rig that seldom ignites at any level can pass a clear step by chance.
    message: Most shots at {dull} did not ignite, although the minimum is {step_down.minimum}.
    remedy: Check the target, its alignment and the mixture, and repeat the steps.

  - id: last-step-same-series
    title: The clear step was fired in a series that has ignited
    clause: Z.1
    basis: interpreted
    obligation: should
    where:
      unproven: >-
        [name for name in step_down.steps[-1].series
         if not any(step.ignitions > 0 and name in step.series for step in step_down.steps)]
    when: present(step_down.minimum) and len(step_down.steps[-1].series) > 0
    require: len(unproven) == 0
    evidence: It was fired in {step_down.steps[-1].series}.
    why: Clear shots prove nothing on a rig that is not known to ignite.
    message: The clear step was fired in {unproven}, in which nothing ever ignited.
    remedy: Show that the step before ignites there too, and repeat the last one.

  - id: steps-in-firing-order
    title: The rows stand in the order of their own dates, times and numbers
    clause: Z.1
    basis: interpreted
    obligation: shall
    when: present(step_down)
    require: shown(not present(step_down.out_of_order))
    evidence: No row was fired before one above it.
    why: Sorted rows can hide a clear step that came before any ignition, or a check of the rig that failed after it.
    missing_message: By its date, time or number, the row at {step_down.out_of_order} was fired before the one above it.
    if_missing: Submit the rows in firing order. If the clear step came first, repeat it now that the rig is known to ignite.

  - id: step-controls-clear
    title: No control ignited
    clause: "3.1"
    basis: interpreted
    obligation: shall
    when: present(step_down.controls)
    value: step_down.controls.ignitions
    at_most: 0
    why: If the mixture ignites in the dark, the steps do not measure the light.
    message: "{value} of {step_down.controls.shots} shots without light ignited."
    remedy: >-
      Find the other source, then repeat the steps. If a spark lit the mixture on purpose, give "spark check" as the
      reason in a column headed excluded.

  - id: excluded-steps-harmless
    title: No excluded ignition lies below the last step that ignited
    clause: Z.1
    basis: interpreted
    obligation: shall
    where:
      lowest: min(step.stimulus for step in step_down.steps if step.ignitions > 0)
      hidden: >-
        [row.location for row in step_down.excluded if row.ignitions > 0 and row.stimulus < lowest
         and not (row.stimulus == 0 and mentions(row.reason, words_for_spark_check)
                  and not mentions(row.reason, words_for_no_igniter))]
    when: present(step_down) and len(step_down.excluded) > 0
    require: len(hidden) == 0
    evidence: No excluded shot ignited below {lowest}.
    why: An ignition there means that the step-down has not ended, whatever else went wrong.
    message: "These excluded rows ignited below {lowest}, the last step that did: {hidden}."
    remedy:
      - when: any(row.stimulus == 0 and row.ignitions > 0 for row in step_down.excluded)
        say: If a spark lit the mixture on purpose, give "spark check" as the reason.
      - Count them, and step down further; or ask the assessor for a waiver.

  - id: no-steps-excluded
    title: No shot with light is left out of the steps
    clause: Z.1
    basis: interpreted
    obligation: should
    where:
      left_out: "[row for row in step_down.excluded if row.stimulus > 0]"
    when: present(step_down) and len(step_down.excluded) > 0
    require: len(left_out) == 0
    evidence: Only shots without light are excluded.
    why: The clear step cannot show that the rig worked, so a fault near it may have spoilt other shots too.
    message: >-
      The steps leave out {sum(row.shots for row in left_out)} shot(s), the first at {left_out[0].location}:
      "{left_out[0].reason}".
    remedy: Keep the rows, and expect the assessor to ask when the fault began.

  - id: no-closing-dud
    title: The step-down does not end on a dud
    clause: Z.1
    basis: interpreted
    obligation: shall
    when: present(step_down) and len(step_down.excluded) > 0
    require: shown(not present(step_down.closing_dud))
    evidence: Each excluded clear shot is followed by shots that count.
    why: A fault that is found after the clear step may have begun during it.
    missing_message: The clear shot at {step_down.closing_dud} is excluded, and no shot that counts follows it.
    if_missing: Mend the fault, show that the rig ignites again, and repeat the clear step.

  - id: ignored-steps-harmless
    title: No ignored table has an ignition at or below the minimum
    clause: Z.1
    basis: interpreted
    obligation: shall
    for_each: table
    when: table.content == "shots" and not table.copy and table.ignitions > 0
    value: table.lowest_ignition.stimulus
    above: end_of_steps
    why: An ignition there means that the step-down has not ended.
    message: A shot ignited at {value} ({table.lowest_ignition.location}), but the steps end at {limit}.
    remedy: Step down below {value}, or ask the assessor for a waiver.
    if_missing: Mend the table so that its shots can be compared, or ask the assessor for a waiver.

  - id: ignored-steps-agree
    title: No ignored table has half its shots igniting near the minimum
    clause: Z.1
    basis: interpreted
    obligation: shall
    for_each: table
    when: present(table.half_ignited_at, step_down.minimum) and not table.copy
    value: table.half_ignited_at
    above: step_down.steps[-2].stimulus
    why: Where half the shots ignite, the next step down cannot stay clear.
    message: Half its shots or more ignited at {value}, but the last step that ignited is {limit}.
    remedy: Find what differed, and step down on the rig that ignites more easily; or ask the assessor for a waiver.

  - id: reported-steps-harmless
    title: No free text reports an ignition at or below the minimum
    clause: Z.1
    basis: interpreted
    obligation: shall
    for_each: remark
    where:
      levels_named: "[one.value for one in remark.figures if one.ignited and one.kind == step_down.stimulus.kind]"
    when: remark.reports_ignition and present(step_down) and len(levels_named) > 0
    require: shown(min(levels_named) > end_of_steps)
    evidence: It names {levels_named}, and the steps end at {end_of_steps}.
    why: An ignition in a remark must not do better than one in a table.
    missing_message: It says "{remark.text}", but the steps end at {end_of_steps}.
    if_missing: >-
      If that was a shot on this rig, step down below it.
      If nothing ignited, write "no ignition at". Otherwise ask the assessor for a waiver.

  - id: noted-steps-harmless
    title: No remark tells of an ignition on the last step
    clause: Z.1
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.told_ignition, step_down)
    value: column.told_ignition.stimulus
    above: step_down.steps[-1].stimulus
    why: An ignition there means that the step-down has not ended.
    message: The row at {value} ({column.told_ignition.location}) shows no ignition, but this column tells of one.
    remedy: Count it, and step down further. If nothing ignited, say so in the remark.

  - id: clear-step-undoubted
    title: No remark speaks against a shot of the clear step
    clause: Z.1
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.doubt, step_down.minimum)
    value: column.doubt.lowest
    above: step_down.minimum
    why: The whole result rests on those shots.
    message: This column tells of a mishap at {value}, in a shot that counts as clear.
    remedy: Repeat the shots that were duds, and take them out of the count. If they were sound, reword the remark.

  - id: clear-step-unremarked
    title: The clear step has no note that no rule understands
    clause: Z.1
    basis: interpreted
    obligation: should
    for_each: column
    when: present(column.lowest_noted, step_down.minimum) and not present(column.doubt)
    value: column.lowest_noted.lowest
    above: step_down.minimum
    why: The whole result rests on those shots, and a note may call them duds in words that no list has.
    message: At {column.lowest_noted.location} it says "{column.lowest_noted.text}", and the result rests on that row.
    remedy: If those shots were not fired as the others were, repeat them. Otherwise expect the assessor to read the note.

  - id: step-conditions-recorded
    title: The test conditions are recorded
    clause: "1.3"
    basis: interpreted
    obligation: should
    where:
      lacking: absent(atmosphere.substance, target.material, source.mode, source.beam_diameter)
    require: len(lacking) == 0
    evidence: The substance, the target, the mode and the beam are stated.
    why: Each of them moves the minimum, so it cannot be compared or applied without them.
    message: Some conditions of the test are not recorded.
    remedy: Add {lacking} to the campaign.

  - id: step-pulses-recorded
    title: The duration and the rate of the test's pulses are recorded
    clause: "1.3"
    basis: interpreted
    obligation: should
    where:
      lacking: >-
        absent(source.pulse_duration) if source.mode == "pulse"
        else absent(source.pulse_duration, source.repetition_rate)
    when: present(source.mode) and source.mode != "continuous"
    require: len(lacking) == 0
    evidence: They last {source.pulse_duration}.
    why: Both move the minimum, so it cannot be compared or applied without them.
    message: The light is pulsed, but its pulses are not described.
    remedy: Add {lacking} to the campaign.

  - id: light-as-called
    title: The source's entries and the header describe one kind of light
    clause: 2.7.4, 2.7.5
    basis: interpreted
    obligation: shall
    for_each: log
    where:
      short: source.mode == "continuous" and present(source.pulse_duration) and source.pulse_duration <= longest_pulse
      by_peak: >-
        source.mode == "pulse_train" and log.kind in ["power", "irradiance"]
        and any(mentions(header, words_for_peak) for header in log.headers + log.upper_headers)
    when: present(source.mode)
    require: not (short or by_peak)
    evidence: The mode is {source.mode}.
    why: A short exposure, or the peak of a train, gives a minimum that is too high for steady light.
    message: '{"The light is called continuous, but is a pulse" if short else "The steps give the peak of a train"}.'
    remedy:
      - when: short
        say: "Write mode: pulse, or expose for longer than {longest_pulse}."
      - when: by_peak
        say: Multiply the steps by the pulse duration and the rate, and give that mean.

  - id: steps-suit-light
    title: The steps are of light, and of its power or irradiance if it is continuous
    clause: table 2.1
    basis: interpreted
    obligation: should
    when: present(source.mode, step_down)
    require:
      - step_down.stimulus.optical
      - source.mode != "continuous" or step_down.stimulus.kind in ["power", "irradiance"]
    evidence: The steps are in {step_down.stimulus.kind}.
    why: The result must be an amount of light, and the energy of continuous light depends on how long it was left on.
    message: The mode of the light is {source.mode}, but the steps are in {step_down.stimulus.kind}.
    remedy: "Give the steps as power or irradiance, or as energy with mode: pulse."

  - id: step-rig-sensitivity
    title: Half the minimum is below every published ignition
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: should
    where:
      kind: step_down.stimulus.kind
      published: >-
        [lowest_published[name][kind] for name in substance.names
         if name in lowest_published and kind in lowest_published[name]]
      # Of the published gases, methane is about the hardest to ignite.
      stand_in: len(published) == 0 and len(gases) > 0 and kind in lowest_published.methane
      lowest: lowest_published.methane[kind] if stand_in else min(published)
    when: present(substance, step_down) and (len(published) > 0 or stand_in)
    value: step_down.minimum
    at_most: lowest * max_over_published
    why: If others have ignited the substance with so much less, the rig is not the worst case.
    message: The minimum is {value}, and others have ignited {["even methane"] if stand_in else substance.names} with {lowest}.
    remedy: Try a more absorbing target, a finer beam or a more sensitive mixture.

  - id: step-pulse-sensitivity
    title: Half the minimum exposure puts less energy on the spot than has ignited the substance
    clause: tables 2.4, 2.5
    basis: interpreted
    obligation: should
    where:
      energies: >-
        [lowest_published[name].energy for name in substance.names + ["methane"]
         if name in lowest_published and "energy" in lowest_published[name]]
    when: present(substance, step_down) and step_down.stimulus.kind == "radiant_exposure" and len(gases) > 0
    value: step_down.minimum * source_area
    at_most: min(energies) * max_over_published
    why: No exposure is published, so only the energy can show a dull rig.
    message: The minimum puts {value} on the spot, and others have ignited a gas like it with {min(energies)}.
    remedy: Check the units, and try a more absorbing target or a more sensitive mixture.
    if_missing:
      - when: not present(source_area)
        say: Add source.beam_diameter to the campaign.

  - id: step-train-sensitivity
    title: Half the minimum of a train has a lower mean than has ignited the substance
    clause: 2.6, table 2.2
    basis: interpreted
    obligation: should
    where:
      mean_kind: '"power" if step_down.stimulus.kind == "energy" else "irradiance"'
      means: >-
        [lowest_published[name][mean_kind]
         for name in (substance.names + ["methane"] if len(gases) > 0 else substance.names)
         if name in lowest_published and mean_kind in lowest_published[name]]
    when: >-
      present(source.repetition_rate, source.mode, substance, step_down) and source.mode == "pulse_train"
      and step_down.stimulus.kind in ["energy", "radiant_exposure"] and len(means) > 0
    value: step_down.minimum * source.repetition_rate
    at_most: min(means) * max_over_published
    why: A target that does not cool between pulses is heated by their mean.
    message: >-
      At {source.repetition_rate} the minimum is a mean {mean_kind} of {value}, and others have ignited a substance
      like it with {min(means)}.
    remedy: Check the units and the rate, and try a more absorbing target or a more sensitive mixture.

  - id: steps-within-rig
    title: The rig can give the steps that were fired
    clause: "4.3"
    basis: interpreted
    obligation: should
    where:
      kind: step_down.stimulus.kind
      span: rig.power if kind == "power" else rig.energies
      ranged: kind in ["power", "energy"] and present(span, source.mode) and (kind == "energy" or source.mode == "continuous")
    when: present(rig, step_down)
    require:
      - not ranged or all(within(step.stimulus, span) for step in step_down.steps)
      - >-
        kind != "irradiance" or not present(source_area, rig.power)
        or all(step.stimulus * source_area <= max(rig.power) for step in step_down.steps)
      - >-
        kind != "radiant_exposure" or not present(source_area, rig.energies)
        or all(step.stimulus * source_area <= max(rig.energies) for step in step_down.steps)
      - not present(source.mode, rig.modes) or source.mode in rig.modes
      - not present(source.wavelength, rig.wavelengths) or within(source.wavelength, rig.wavelengths)
      - not present(source.beam_diameter, rig.beam_diameters) or within(source.beam_diameter, rig.beam_diameters)
      - not present(source.repetition_rate, rig.repetition_rates) or within(source.repetition_rate, rig.repetition_rates)
      - >-
        not present(source.mode, source.pulse_duration, rig.pulse_durations) or source.mode == "continuous"
        or within(source.pulse_duration, rig.pulse_durations)
    evidence: The steps and the source's entries lie within what is stated of the rig.
    why: A rig at its limit gives less than was set, and the mixture then seems harder to ignite.
    message: The steps, or some of the source's entries, lie outside what the rig can give.
    remedy: Correct the rig or the source, or give the steps as they were measured.

  - id: stimulus-measured
    title: An instrument measures the stimulus
    clause: "4.3"
    basis: interpreted
    obligation: shall
    change: Marked as an interpretation; the source lists what a laboratory must be able to measure.
    require: len(step_down.stimulus.meters) > 0
    evidence: An instrument is listed for the {step_down.stimulus.name}.
    why: A source's setting is not a measurement of what reached the target.
    if_missing:
      - when: present(step_down)
        say: Under instruments, list the one that measured {step_down.stimulus.name}.

  - id: claimed-minimum
    title: The claimed minimum is not above what the steps give
    clause: Z.1
    basis: interpreted
    obligation: shall
    change: Only a claim that is too high fails; one that is too low warns, under claimed-step-minimum-close.
    where:
      lowest_igniting: min(step.lowest_ignition for step in step_down.steps if step.ignitions > 0)
    when: present(claims.minimum)
    value: claims.minimum
    at_most: min(step_down.minimum * (1 + claim_tolerance), lowest_igniting)
    why: A claim that the data do not give points to other data or another method.
    message: The claim is {claims.minimum}, but the steps give {min(step_down.minimum, lowest_igniting)}.
    remedy: Report {min(step_down.minimum, lowest_igniting)}, or submit the steps that the claim came from.

  - id: no-higher-step-result-named
    title: No free text gives a higher minimum or safe value than the shots do
    clause: Z.1
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      named: "[one.value for one in remark.figures if one.kind == step_down.stimulus.kind]"
    when: present(step_down.minimum) and len(named) > 0 and mentions(remark.text, words_for_minimum + words_for_safe)
    value: min(named)
    at_most: step_down.minimum * (1 + claim_tolerance) / (max_over_published if mentions(remark.text, words_for_safe) else 1)
    why: The report prints that text beside the figures that it recomputes.
    message: It says "{remark.text}", but the shots allow {limit} at most.
    remedy: Correct the text, or submit the shots that it came from.

  - id: claimed-step-minimum-close
    title: The claimed minimum is not below what the steps give
    clause: Z.1
    basis: interpreted
    obligation: should
    when: present(claims.minimum)
    value: claims.minimum
    at_least: step_down.minimum * (1 - claim_tolerance)
    why: A low claim is on the safe side, but it may come from shots that were not submitted.
    message: The claim is {claims.minimum}, but the steps give {step_down.minimum}.
    remedy: Report {step_down.minimum}, or submit the steps that the claim came from.
