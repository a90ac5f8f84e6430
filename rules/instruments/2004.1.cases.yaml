# Examples for instruments@2004.1. All data are simulated.
format: 1

base:
  dates: {start: 2026-03-02, end: 2026-03-20}
  instruments:
    - &meter
      id: PM-1
      measures: power
      range: [10 mW, 3 W]
      wavelengths: [400 nm, 1100 nm]
      calibration: {certificate: C-1, date: 2025-11-03, due: 2026-11-03, traceable_to: PTB}
      uncertainty: 2.8 %
  ignition:
    data:
      - {power: 100 mW, shots: 62, ignitions: 15}
      - {power: 200 mW, shots: 62, ignitions: 47}

cases:
  - name: A calibrated meter
    expect:
      instrument-uncertainty: pass
      instrument-calibrated: pass
      instrument-traceable: pass
      instrument-days: not_applicable
    verdict: conforms

  - name: An absolute uncertainty that is 5 % of the lowest level
    change: {instruments.0.uncertainty: 5 mW}
    expect: {instrument-uncertainty: pass}
  - name: One that is a little more
    change: {instruments.0.uncertainty: 5.01 mW}
    expect: {instrument-uncertainty: fail}
  - name: A budget that meets the limit only at its own reading
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 200 mW, components: [{name: zero, standard: 3 mW}]}
    expect: {instrument-uncertainty: fail}
  - name: Three degrees of freedom, whose t of 3.182 gives 4.99 %
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [{name: gain, standard: 1.568 %, dof: 3}]}
    expect: {instrument-uncertainty: pass}
  - name: The same, giving 5.01 %
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [{name: gain, standard: 1.575 %, dof: 3}]}
    expect: {instrument-uncertainty: fail}
  - name: A stopwatch beside continuous light
    change: {instruments.1: {<<: *meter, id: watch, measures: duration, range: , uncertainty: 20 %}}
    expect: {instrument-uncertainty: pass}
  - name: A poor meter with no data at all
    change: {ignition: , instruments.0.uncertainty: 20 %}
    expect: {instrument-uncertainty: fail}

  - name: Due on the day before the last
    change: {instruments.0.calibration.due: 2026-03-19}
    expect: {instrument-calibrated: fail}
  - name: Calibrated on the second day
    change: {instruments.0.calibration.date: 2026-03-03}
    expect: {instrument-calibrated: fail}
  - name: One meter until a Friday, and another from the Monday
    change: &in-turn
      instruments.0.calibration.due: 2026-03-06
      instruments.0.used: [2026-03-02, 2026-03-06]
      instruments.1: {<<: *meter, id: PM-2, used: [2026-03-09, 2026-03-20]}
    expect: {instrument-calibrated: pass, instrument-days: pass}
  - name: The second only from the Tuesday
    change: {<<: *in-turn, instruments.1.used: [2026-03-10, 2026-03-20]}
    expect: {instrument-days: fail}
  - name: The second cannot read the levels
    change: {<<: *in-turn, instruments.1.range: [1 mW, 50 mW]}
    expect: {instrument-days: fail}
  - name: The log shows that nothing was fired on that Monday
    change:
      <<: *in-turn
      instruments.1.used: [2026-03-10, 2026-03-20]
      ignition.data.0.date: 2026-03-06
      ignition.data.1.date: 2026-03-10
    expect: {instrument-days: pass}

  - name: Not traceable
    change: {instruments.0.calibration.traceable_to: Not traceable to any standard}
    expect: {instrument-traceable: fail}
  - name: Traceability that is denied in other words
    change: {instruments.0.calibration.traceable_to: cannot be traced}
    expect: {instrument-traceable: fail}
  - name: A certificate of a meter that failed
    change: {instruments.0.calibration.certificate: "C-1, out of tolerance"}
    expect: {instrument-traceable: fail}
  - name: Traceable to the laboratory itself
    change: {instruments.0.calibration.traceable_to: In-house}
    expect: {instrument-traceable: fail}
  - name: Traceable through the laboratory's own standard
    change: {instruments.0.calibration.traceable_to: "PTB, through in-house standard No. 4"}
    expect: {instrument-traceable: pass}

  - name: A gain within the uncertainty, not corrected
    change:
      instruments.0.linearity: {unit: mW, reference: [100, 150, 200], indicated: [102.8, 154.2, 205.6]}
    expect: {instrument-linearity: pass}
  - name: A gain just beyond it
    change: &gain
      instruments.0.linearity: {unit: mW, reference: [100, 150, 200], indicated: [102.9, 154.3, 205.8]}
    expect: {instrument-linearity: fail}
  - name: The same, corrected
    change: {<<: *gain, instruments.0.linearity.corrected: true}
    expect: {instrument-linearity: not_applicable}
  - name: An error far below the levels
    change:
      instruments.0.linearity: {unit: mW, reference: [1, 90, 150, 210], indicated: [1.5, 90, 150, 210]}
    expect: {instrument-linearity: pass}

  - name: The log names the listed meter
    change: {ignition.data.0.meter: PM-1, ignore: {meter: For information.}}
    expect: {instrument-listed: pass, named-meter-measures-levels: pass}
  - name: It names one for another quantity
    change:
      instruments.1: {id: EM-1, measures: energy}
      ignition.data.0.meter: EM-1
      ignore: {meter: For information.}
    expect: {named-meter-measures-levels: missing}
  - name: It also names another
    change: {ignition.data.0.meter: PM-1, ignition.data.1.meter: PM-2, ignore: {meter: For information.}}
    expect: {instrument-listed: missing}
  - name: A meter that its owner calibrated
    change: {instruments.0.calibration.traceable_to: Self-calibrated}
    expect: {instrument-traceable: fail}

  - name: A meter that is traceable to itself
    change: {instruments.0.calibration.traceable_to: PM-1}
    expect: {instrument-traceable: fail, certificate-numbered: pass}
  - name: Two meters that are traceable to each other
    change:
      instruments.0.calibration.traceable_to: PM-2
      instruments.1: &second
        <<: *meter
        id: PM-2
        calibration: {certificate: C-2, date: 2025-11-03, due: 2026-11-03, traceable_to: pm-1}
    expect: {instrument-traceable: fail}
  - name: One that is traceable to an institute through another
    change: {instruments.1: *second}
    expect: {instrument-traceable: pass}
  - name: A certificate that has no number
    change: {instruments.0.calibration.certificate: in the post}
    expect: {certificate-numbered: warning}
  - name: A budget whose parts all count
    change: {instruments.0.uncertainty: , instruments.0.budget: {components: [&part {name: gain, standard: 1 %}]}}
    expect: {budget-parts-count: pass, budget-beyond-scatter: pass}
  - name: A part that is cancelled
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [*part, {name: certificate, standard: 6 %, sensitivity: 0}]}
    expect: {budget-parts-count: warning}
  - name: A part that is given as zero
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [*part, {name: spectral response, standard: 0 %}]}
    expect: {budget-parts-count: warning}
  - name: A budget of repeated readings alone
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 100 mW, components: [{name: scatter, readings: [100, 100.1, 99.9, 100], unit: mW}]}
    expect: {budget-beyond-scatter: warning, readings-at-budget-level: pass}
  - name: Readings that scatter by 10 %, at a hundredth of the budget's level
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 100 mW, components: [{name: scatter, readings: [0.9, 1, 1.1], unit: mW}]}
    expect: {readings-at-budget-level: warning}

  - name: The log names the meter
    change: {ignition.data.0.meter: PM-1, ignore: &declared {meter: Which one was used.}}
    expect: {instrument-as-logged: pass}
  - name: It names one whose range is too small, and another is listed
    change: {ignition.data.0.meter: PM-2, ignore: *declared, instruments.1: {<<: *meter, id: PM-2, range: [1 mW, 9 mW]}}
    expect: {instrument-as-logged: fail}
  - name: It names one after its calibration ran out
    change:
      ignition.data.0.meter: PM-2
      ignition.data.0.date: 2026-03-18
      ignore: *declared
      instruments.1:
        {<<: *meter, id: PM-2, used: [2026-03-02, 2026-03-05], calibration: {date: 2025-03-05, due: 2026-03-05}}
    expect: {instrument-as-logged: fail, instrument-calibrated: pass}

  - name: The least uncertainty that is believed
    limit: {instruments.0.uncertainty: 0.25 %}
    expect: {uncertainty-plausible: pass}
  - name: A display's resolution
    change: {instruments.0.uncertainty: 0.01 %}
    expect: {uncertainty-plausible: warning}
  - name: A meter that saturates, and is called corrected
    change:
      instruments.0.linearity:
        {unit: mW, corrected: true, reference: [60, 90, 120, 150, 180, 210], indicated: [60, 90, 118, 130, 134, 135]}
    expect: {instrument-uncertainty: fail}

  - name: The largest usual coverage factor
    change: {instruments.0.uncertainty: , instruments.0.budget: {components: [{name: certificate, expanded: 3 %}]}}
    limit: {instruments.0.budget.components.0.k: 3}
    expect: {budget-parts-whole: pass}
  - name: A certificate that is weighed at a tenth
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [{name: certificate, expanded: 12 %, k: 2, sensitivity: 0.1}]}
    expect: {budget-parts-whole: warning}
  - name: The same in % per %
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [{name: certificate, expanded: 12 %, k: 2, sensitivity: 0.1 %/%}]}
    expect: {budget-parts-whole: warning}
  - name: A part that converts a unit
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [&warmth {name: warmth, standard: 3 K, sensitivity: 0.5 %/K}]}
    expect: {budget-parts-whole: pass}
  - name: The same in a group that is weighed at a tenth
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [{name: room, sensitivity: 0.1, components: [*warmth]}]}
    expect: {budget-parts-whole: warning}
  - name: A budget of the display's resolution alone
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 140 mW, components: [{name: display resolution, standard: 0.3 mW}]}
    expect: {budget-beyond-scatter: warning}
  - name: An error below the levels, but within the range
    change:
      instruments.0.linearity: {unit: mW, reference: [50, 90, 150, 210], indicated: [70, 90, 150, 210]}
    expect: {instrument-linearity: pass, linear-throughout: warning}
  - name: One below the range
    change:
      instruments.0.linearity: {unit: mW, reference: [1, 90, 150, 210], indicated: [1.5, 90, 150, 210]}
    expect: {linear-throughout: pass, readings-rise: pass}
  - name: Readings that stand still over a tenth
    change:
      instruments.0.linearity: {unit: mW, reference: [50, 100, 110.01], indicated: [50, 100, 100], corrected: true}
    expect: {readings-rise: fail}
  - name: Over a little less, where scatter may do that
    change:
      instruments.0.linearity: {unit: mW, reference: [50, 100, 109.99], indicated: [50, 100, 100], corrected: true}
    expect: {readings-rise: pass}
  # The line through each of these has a gain of 0.625.
  - name: Readings that keep just over a quarter of their gain
    change:
      instruments.0.linearity: {unit: mW, reference: [50, 100, 150], indicated: [50, 104.68, 112.5], corrected: true}
    expect: {readings-rise: pass}
  - name: Just under
    change:
      instruments.0.linearity: {unit: mW, reference: [50, 100, 150], indicated: [50, 104.69, 112.5], corrected: true}
    expect: {readings-rise: fail}
  - name: Readings that fall
    change:
      instruments.0.linearity: {unit: mW, reference: [60, 120, 240], indicated: [240, 180, 60], corrected: true}
    expect: {readings-rise: fail}
  - name: The mean of readings that scatter by a tenth
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 100 mW, components: [{name: shots, readings: [90, 110, 90, 110], unit: mW, of: mean}]}
    expect: {budget-parts-whole: warning}
  - name: The mean of readings that scatter by 2.5 %
    change:
      instruments.0.uncertainty:
      instruments.0.budget:
        {at: 100 mW, coverage: 95 %, components: [{name: shots, readings: [97.5, 100, 102.5], unit: mW, of: mean}]}
    expect: {budget-parts-whole: pass}
  - name: By a little more
    change:
      instruments.0.uncertainty:
      instruments.0.budget:
        {at: 100 mW, coverage: 95 %, components: [{name: shots, readings: [97.49, 100, 102.51], unit: mW, of: mean}]}
    expect: {budget-parts-whole: warning}

  - name: A meter that is traced to a listed reference
    change: &traced
      source.wavelength: 1064 nm
      instruments.0.calibration: {certificate: INT-1, date: 2026-01-05, due: 2026-07-05, traceable_to: REF-1}
      instruments.1: {<<: *meter, id: REF-1}
    expect: {reference-supports-meter: pass}
  - name: One that claims less uncertainty than its reference
    change: {<<: *traced, instruments.1.uncertainty: 2.9 %}
    expect: {reference-supports-meter: missing}
  - name: A reference for other wavelengths
    change: {<<: *traced, instruments.1.wavelengths: [400 nm, 700 nm]}
    expect: {reference-supports-meter: missing}
  - name: One for other powers
    change: {<<: *traced, instruments.1.range: [10 W, 100 W]}
    expect: {reference-supports-meter: missing}
  - name: One that had run out
    change: {<<: *traced, instruments.1.calibration.due: 2026-01-04}
    expect: {reference-supports-meter: missing}

  - name: Traceable to another body than the laboratory
    change: {laboratory: "Example Laboratory, 1 Example Street"}
    expect: {traceable-elsewhere: pass}
  - name: Traceable to the laboratory, by its name
    change: {laboratory: "Example Laboratory, 1 Example Street", instruments.0.calibration.traceable_to: Example Laboratory}
    expect: {traceable-elsewhere: warning}
  - name: Linearity data that end at two thirds of the highest level
    change: {instruments.0.linearity: {unit: mW, reference: [50, 90, 133.4], indicated: [50, 90.1, 133.4]}}
    expect: {linearity-at-levels: pass}
  - name: A little lower
    change: {instruments.0.linearity: {unit: mW, reference: [50, 90, 133.3], indicated: [50, 90.1, 133.3]}}
    expect: {linearity-at-levels: warning}
  - name: Data that begin far above the lowest level
    change: {instruments.0.linearity: {unit: mW, reference: [151, 200, 250], indicated: [151, 200.1, 250]}}
    expect: {linearity-at-levels: warning}

  - name: With no shots, a budget for the top of the range
    change: &budget_alone
      ignition:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 3 W, components: [{name: certificate, standard: 50 mW}]}
    expect: {budget-within-range: pass}
  - name: One for a reading beyond it
    change: {<<: *budget_alone, instruments.0.range: [10 mW, 2.99 W]}
    expect: {budget-within-range: missing}
  - name: With no shots, a source within the meter's wavelengths
    change: {ignition: , source.wavelength: 1100 nm}
    expect: {meter-suits-source: pass}
  - name: One beyond them
    change: {ignition: , source.wavelength: 10600 nm}
    expect: {meter-suits-source: warning}
  - name: With no shots, a meter that a straight line corrects
    change:
      ignition:
      instruments.0.linearity: {unit: mW, reference: &steps [60, 90, 120, 150, 180], indicated: [66, 99, 131, 166, 198], corrected: true}
    expect: {instrument-uncertainty: pass}
  - name: One that saturates, so that no line does
    change:
      ignition:
      instruments.0.linearity: {unit: mW, reference: *steps, indicated: [60, 90, 100, 100.5, 100.6], corrected: true}
    expect: {instrument-uncertainty: fail}
  - name: A certificate's number after a short word for it
    change: {instruments.0.calibration.certificate: Ophir cert. no. 8812}
    expect: {certificate-numbered: pass}
  - name: With no shots, days of use that end as the campaign begins
    change: {ignition: , instruments.0.used: [2026-02-02, 2026-03-02]}
    expect: {used-in-campaign: pass}
  - name: Days that end before it
    change: {ignition: , instruments.0.used: [2026-02-02, 2026-03-01]}
    expect: {used-in-campaign: missing}
  - name: A meter that is named as damaged
    change: {instruments.0.id: PM-1 (damaged)}
    expect: {instrument-undamaged: missing}
  - name: Such a stopwatch
    change: {instruments.1: {id: SW-1 (damaged), measures: duration}}
    expect: {instrument-undamaged: pass}
  - name: With no shots, a meter for light
    change: {ignition: }
    expect: {accuracy-judged: pass}
  - name: Only a thermometer
    change: {ignition: , instruments: [{id: T-1, measures: temperature, calibration: {date: 2025-11-03}}]}
    expect: {accuracy-judged: warning}
  - name: Free text that calls a meter overdue
    change: {extra: {meter: PM-7 (calibration overdue)}}
    expect: {remarked-meter-sound: warning}
  - name: A damaged meter that was replaced
    change: {extra: {history: The damaged meter was replaced before the first shot}}
    expect: {remarked-meter-sound: pass}
  - name: A table that repeats the calibration's term
    change: {ignition: {data: dated.csv}, instruments.0.calibration.due: 2026-11-03}
    expect: {remarked-calibration-as-listed: pass}
  - name: One that gives an earlier term than the campaign does
    change: {ignition: {data: dated.csv}, instruments.0.calibration.due: 2027-11-03}
    expect: {remarked-calibration-as-listed: warning}
  - name: A table beside the campaign in which the meter reads 5 % high
    other_tables: {check.csv: [{reference: 100 mW, indicated: 105 mW}]}
    expect: {tabled-meter-agrees: pass}
  - name: One in which it reads higher
    other_tables: {check.csv: [{reference: 50 mW, indicated: 50 mW}, {reference: 100 mW, indicated: 105.1 mW}]}
    expect: {tabled-meter-agrees: missing}
  - name: Free text that puts a meter beyond its range
    change: {extra: {history: meter overrange}}
    expect: {remarked-meter-sound: warning}
  - name: A traceability to a leaflet
    change: {instruments.0.calibration.traceable_to: manufacturer datasheet}
    expect: {institute-named: warning}
  - name: A traceability that names no one
    change: {instruments.0.calibration.traceable_to: own reference standard}
    expect: {institute-named: warning}
  - name: One that does
    change: {instruments.0.calibration.traceable_to: the national standard at PTB}
    expect: {institute-named: pass}
  - name: A certificate's share that is written as a percentage
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [{name: certificate, expanded: 0.022 %, k: 2}, {name: drift, standard: 1 %}]}
    expect: {certificate-plausible: warning}
  - name: The same beside the display, in a group that is named for the calibration
    change:
      instruments.0.uncertainty:
      instruments.0.budget:
        components:
          - name: calibration
            components: [{name: certificate, expanded: 0.022 %, k: 2}, {name: resolution, standard: 1 %}]
    expect: {certificate-plausible: warning}
  - name: The same, as it was meant
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {components: [{name: certificate, expanded: 2.2 %, k: 2}, {name: drift, standard: 1 %}]}
    expect: {certificate-plausible: pass}
  - name: Two groups of readings that agree
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 100 mW, components: [{name: observers, unit: mW, groups: [[99, 101], [105, 105]]}]}
    expect: {groups-agree: pass}
  - name: Two that differ
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 100 mW, components: [{name: observers, unit: mW, groups: [[99, 101], [105.1, 105.1]]}]}
    expect: {groups-agree: warning}
  - name: Two that are almost of different levels
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 100 mW, components: [{name: observers, unit: mW, groups: [[99, 101], [149.9, 149.9]]}]}
    expect: {groups-agree: warning}
  - name: Two that are
    change:
      instruments.0.uncertainty:
      instruments.0.budget: {at: 100 mW, components: [{name: observers, unit: mW, groups: [[99, 101], [150, 150]]}]}
    expect: {groups-agree: pass}

  - name: A second meter that is described
    change: {instruments.1: {<<: *meter, id: PM-2}}
    expect: {each-meter-described: pass}
  - name: One without its wavelengths
    change: {instruments.1: {<<: *meter, id: PM-2, wavelengths: }}
    expect: {each-meter-described: missing}
