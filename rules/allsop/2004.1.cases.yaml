# Examples for allsop@2004.1. All data are simulated.
format: 1

base:
  dates: {start: 2026-03-02, end: 2026-03-20}
  source: {mode: continuous, wavelength: 1064 nm}
  instruments:
    - id: PM-1
      measures: power
      range: [10 mW, 3 W]
      wavelengths: [400 nm, 1100 nm]
      calibration: {certificate: C-1, date: 2025-11-03, due: 2026-11-03, traceable_to: PTB}
      uncertainty: 2.8 %
  step_down:
    data:
      - {power: 92 mW, shots: 2, ignitions: 1}
      - {power: 88 mW, shots: 9, ignitions: 1}
      - {power: 83 mW, shots: 100, ignitions: 0}

cases:
  - name: Steps of 5 %, rounded to milliwatts
    expect: {step-size: pass, stimulus-measured: pass, instrument-range: pass}
    verdict: conforms
  - name: A control that stays clear, with a note that says what it is
    change: {step_down.data.3: {power: 0 mW, shots: 10, ignitions: 0, notes: laser off}}
    expect: {step-controls-clear: pass, clear-step-undoubted: not_applicable}
    verdict: conforms
  - name: One that ignited
    change: {step_down.data.3: {power: 0 mW, shots: 10, ignitions: 1}}
    expect: {step-controls-clear: fail}
  - name: A spark check after the clear step
    change: {step_down.data.3: &check {power: 0 mW, shots: 1, ignitions: 1, excluded: spark check}}
    expect: {excluded-steps-harmless: pass, no-steps-excluded: pass, no-closing-dud: pass, spark-checks-heeded: pass}
    verdict: conforms
  - name: One that failed
    change: {step_down.data.3: {<<: *check, ignitions: 0}}
    expect: {spark-checks-heeded: fail}
  - name: An ignition in the dark that is excluded for something else
    change: {step_down.data.3: {<<: *check, excluded: stray spark}}
    expect: {excluded-steps-harmless: fail}
  - name: A check that lit with no spark
    change: {step_down.data.3: {<<: *check, excluded: "mixture check, ignited without spark"}}
    expect: {excluded-steps-harmless: fail}
  - name: An excluded ignition on the clear step
    change: {step_down.data.3: {power: 83 mW, shots: 1, ignitions: 1, excluded: flake on the target}}
    expect: {excluded-steps-harmless: fail}
  - name: One on the step before
    change: {step_down.data.3: {power: 88 mW, shots: 1, ignitions: 1, excluded: flake on the target}}
    expect: {excluded-steps-harmless: pass, no-steps-excluded: warning}
  - name: A dud within the clear step, which is not counted
    change:
      step_down.data.2: &dud {power: 83 mW, shots: 1, ignitions: 0, excluded: shutter stuck}
      step_down.data.3: {power: 83 mW, shots: 99, ignitions: 0}
    expect: {last-step-clear: fail, no-steps-excluded: warning, no-closing-dud: pass}
  - name: A dud after it
    change: {step_down.data.3: *dud}
    expect: {no-closing-dud: missing}
  - name: An excluded row whose reason tells of an ignition
    change: {step_down.data.3: {<<: *dud, excluded: ignited by a flake}}
    expect: {told-ignitions-counted: fail}
  - name: Four of five shots ignite, and then none of a hundred
    change: {step_down.data.1: {power: 88 mW, shots: 5, ignitions: 4}}
    expect: {no-sudden-end: warning}
  - name: Three of four
    change: {step_down.data.1: {power: 88 mW, shots: 4, ignitions: 3}}
    expect: {no-sudden-end: pass}
  - name: Three of three
    change: {step_down.data.1: {power: 88 mW, shots: 3, ignitions: 3}}
    expect: {no-sudden-end: warning}
  - name: A rig that reaches every step
    change: {rig: {power: [10 mW, 1 W], modes: [continuous]}}
    expect: {steps-within-rig: pass}
  - name: One that ends below them
    change: {rig: {power: [1 mW, 50 mW]}}
    expect: {steps-within-rig: warning}
  - name: One that cannot fill the spot to the irradiance of the steps
    change:
      source.beam_diameter: 20 mm
      rig: {power: [10 mW, 5 W]}
      step_down.data: [{irradiance: 100 mW/mm2, shots: 9, ignitions: 1}]
    expect: {steps-within-rig: warning}
  - name: Or to their exposure
    change:
      source.beam_diameter: 20 mm
      rig: {energies: [1 mJ, 1 J]}
      step_down.data: [{radiant_exposure: 10 mJ/mm2, shots: 9, ignitions: 1}]
    expect: {steps-within-rig: warning}
  - name: One that has only pulses
    change: {rig: {modes: [pulse]}}
    expect: {steps-within-rig: warning}
  - name: One that is slower than the train
    change: {source.mode: pulse_train, source.repetition_rate: 1 kHz, rig: {repetition_rates: [1 Hz, 100 Hz]}}
    expect: {steps-within-rig: warning}
  - name: One that has no such pulses
    change: {source.mode: pulse, source.pulse_duration: 1 µs, rig: {pulse_durations: [1 ms, 1 s]}}
    expect: {steps-within-rig: warning}
  - name: One that has no such beam
    change: {source.beam_diameter: 50 µm, rig: {beam_diameters: [1 mm, 10 mm]}}
    expect: {steps-within-rig: warning}
  - name: A meter that ends below the first step
    change: {instruments.0.range: [10 mW, 90 mW]}
    expect: {instrument-range: fail}
  - name: A step too small for any rounding
    change: {step_down.data.0.power: 91 mW}
    expect: {step-size: fail}
  - name: The same steps, which are not rounded
    change: {step_down.data.0.power: 92.1 mW}
    expect: {step-size: fail}
  - name: A step that is 10 % before rounding
    change: {step_down.data.2.power: 79 mW}
    expect: {step-size: pass}
  - name: One that cannot be
    change: {step_down.data.2.power: 78 mW}
    expect: {step-size: fail}
  - name: No meter
    change: {instruments: }
    expect: {stimulus-measured: missing}

  - name: Shots 5 % either side of their step
    change:
      step_down.data:
        - {power: 95 mW, shots: 50, ignitions: 0, setpoint: A}
        - {power: 105 mW, shots: 50, ignitions: 0, setpoint: A}
    expect: {step-spread: pass}
  - name: Shots a little further apart
    change:
      step_down.data:
        - {power: 94.95 mW, shots: 50, ignitions: 0, setpoint: A}
        - {power: 105.05 mW, shots: 50, ignitions: 0, setpoint: A}
    expect: {step-spread: fail}
  - name: An ignition that was read at the minimum
    change: &scattered
      step_down.data:
        - {power: 103 mW, shots: 1, ignitions: 0, setpoint: A}
        - {power: 97 mW, shots: 1, ignitions: 1, setpoint: A}
        - {power: 94 mW, shots: 100, ignitions: 0, setpoint: B}
    expect: {ignitions-above-minimum: pass, ignitions-above-clear-step: pass}
  - name: One that was read below it, with a claim above that reading
    change: {<<: *scattered, step_down.data.2.power: 95 mW, claims.minimum: 97.1 mW}
    expect: {ignitions-above-minimum: warning, ignitions-above-clear-step: pass, claimed-minimum: fail}
  - name: One that was read at the clear step
    change: {<<: *scattered, step_down.data.0.power: 105 mW, step_down.data.1.power: 95 mW, step_down.data.2.power: 95 mW}
    expect: {ignitions-above-clear-step: fail}

  - name: An ignored ignition just above the minimum
    other_tables: {pilot.csv: [{power: 85.6 mW, shots: 20, ignitions: 1}]}
    expect: {ignored-steps-harmless: pass}
  - name: One at the minimum
    other_tables: {pilot.csv: [{power: 85.5 mW, shots: 20, ignitions: 1}]}
    expect: {ignored-steps-harmless: fail}
  - name: Half the ignored shots ignite, just above the last step that did
    other_tables: {pilot.csv: [{power: 88.1 mW, shots: 20, ignitions: 10}]}
    expect: {ignored-steps-agree: pass}
  - name: At that step
    other_tables: {pilot.csv: [{power: 88 mW, shots: 20, ignitions: 10}]}
    expect: {ignored-steps-agree: fail}

  - name: A claim 1 % above the mean of 88 mW and 83 mW
    change: {claims.minimum: 86.355 mW}
    expect: {claimed-minimum: pass, claimed-step-minimum-close: pass}
  - name: A claim a little higher
    change: {claims.minimum: 86.37 mW}
    expect: {claimed-minimum: fail}
  - name: A cautious claim
    change: {claims.minimum: 84.6 mW}
    expect: {claimed-minimum: pass, claimed-step-minimum-close: warning}
    verdict: conforms

  - name: An exposure that is just long enough
    change: {step_down.data.2.exposure: 1.001 s, ignore: {exposure: Constant.}}
    expect: {light-not-cut-short: pass}
  - name: One that is a pulse
    change: {step_down.data.2.exposure: 1 s, ignore: {exposure: Constant.}}
    expect: {light-not-cut-short: fail}

  - name: A minimum far above the published one
    change:
      atmosphere: {substance: carbon disulphide}
      step_down.data: [{power: 210 mW, shots: 2, ignitions: 1}, {power: 195 mW, shots: 100, ignitions: 0}]
    expect: {step-rig-sensitivity: warning}

  # The minimum is the mean of the two steps, so each of these puts it at twice a published value.
  - name: Twice 150 mW/mm2 in methane
    change: {atmosphere: {substance: methane}, step_down.data: [{sequence: "1"}, {irradiance: 285 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 315 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 304 mW in methane
    change: {atmosphere: {substance: methane}, step_down.data: [{sequence: "1"}, {power: 577.6 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 638.4 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 67 mJ in methane
    change: {atmosphere: {substance: methane}, step_down.data: [{sequence: "1"}, {energy: 127.3 mJ, sequence: "0"}]}
    limit: {step_down.data.0.energy: 140.7 mJ}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 110 mW/mm2 in propane
    change: {atmosphere: {substance: propane}, step_down.data: [{sequence: "1"}, {irradiance: 209 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 231 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 250 mW in propane
    change: {atmosphere: {substance: propane}, step_down.data: [{sequence: "1"}, {power: 475 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 525 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 90 mW/mm2 in diethyl ether
    change: {atmosphere: {substance: diethyl ether}, step_down.data: [{sequence: "1"}, {irradiance: 171 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 189 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 89 mW in diethyl ether
    change: {atmosphere: {substance: diethyl ether}, step_down.data: [{sequence: "1"}, {power: 169.1 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 186.9 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 13.5 mJ in diethyl ether
    change: {atmosphere: {substance: diethyl ether}, step_down.data: [{sequence: "1"}, {energy: 25.65 mJ, sequence: "0"}]}
    limit: {step_down.data.0.energy: 28.35 mJ}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 85 mW/mm2 in ethylene
    change: {atmosphere: {substance: ethylene}, step_down.data: [{sequence: "1"}, {irradiance: 161.5 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 178.5 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 24 mJ in ethylene
    change: {atmosphere: {substance: ethylene}, step_down.data: [{sequence: "1"}, {energy: 45.6 mJ, sequence: "0"}]}
    limit: {step_down.data.0.energy: 50.4 mJ}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 80 mW/mm2 in hydrogen
    change: {atmosphere: {substance: hydrogen}, step_down.data: [{sequence: "1"}, {irradiance: 152 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 168 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 140 mW in hydrogen
    change: {atmosphere: {substance: hydrogen}, step_down.data: [{sequence: "1"}, {power: 266 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 294 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 2.3 mJ in hydrogen
    change: {atmosphere: {substance: hydrogen}, step_down.data: [{sequence: "1"}, {energy: 4.37 mJ, sequence: "0"}]}
    limit: {step_down.data.0.energy: 4.83 mJ}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 22 mW/mm2 in carbon disulphide
    change: {atmosphere: {substance: carbon disulphide}, step_down.data: [{sequence: "1"}, {irradiance: 41.8 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 46.2 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 50 mW in carbon disulphide
    change: {atmosphere: {substance: carbon disulphide}, step_down.data: [{sequence: "1"}, {power: 95 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 105 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 2.5 mJ in carbon disulphide
    change: {atmosphere: {substance: carbon disulphide}, step_down.data: [{sequence: "1"}, {energy: 4.75 mJ, sequence: "0"}]}
    limit: {step_down.data.0.energy: 5.25 mJ}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 9.0 mJ in pentane
    change: {atmosphere: {substance: pentane}, step_down.data: [{sequence: "1"}, {energy: 17.1 mJ, sequence: "0"}]}
    limit: {step_down.data.0.energy: 18.9 mJ}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 72 mJ in propanol
    change: {atmosphere: {substance: propanol}, step_down.data: [{sequence: "1"}, {energy: 136.8 mJ, sequence: "0"}]}
    limit: {step_down.data.0.energy: 151.2 mJ}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 2700 mW in starch
    change: {atmosphere: {substance: starch}, step_down.data: [{sequence: "1"}, {power: 5130 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 5670 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 200 mW/mm2 in starch
    change: {atmosphere: {substance: starch}, step_down.data: [{sequence: "1"}, {irradiance: 380 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 420 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 1200 mW in sulphur
    change: {atmosphere: {substance: sulphur}, step_down.data: [{sequence: "1"}, {power: 2280 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 2520 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 100 mW/mm2 in sulphur
    change: {atmosphere: {substance: sulphur}, step_down.data: [{sequence: "1"}, {irradiance: 190 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 210 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 2500 mW in lignite
    change: {atmosphere: {substance: lignite}, step_down.data: [{sequence: "1"}, {power: 4750 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 5250 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 200 mW/mm2 in lignite
    change: {atmosphere: {substance: lignite}, step_down.data: [{sequence: "1"}, {irradiance: 380 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 420 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 5300 mW in ABS
    change: {atmosphere: {substance: ABS}, step_down.data: [{sequence: "1"}, {power: 10070 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 11130 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 400 mW/mm2 in ABS
    change: {atmosphere: {substance: ABS}, step_down.data: [{sequence: "1"}, {irradiance: 760 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 840 mW/mm2}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 4000 mW in lycopodium
    change: {atmosphere: {substance: lycopodium}, step_down.data: [{sequence: "1"}, {power: 7600 mW, sequence: "0"}]}
    limit: {step_down.data.0.power: 8400 mW}
    expect: {step-rig-sensitivity: pass}
  - name: Twice 300 mW/mm2 in lycopodium
    change: {atmosphere: {substance: lycopodium}, step_down.data: [{sequence: "1"}, {irradiance: 570 mW/mm2, sequence: "0"}]}
    limit: {step_down.data.0.irradiance: 630 mW/mm2}
    expect: {step-rig-sensitivity: pass}

  - name: No conditions
    expect: {step-conditions-recorded: warning, light-as-called: pass}
  - name: All of them
    change: {atmosphere: {substance: furan}, target: {material: soot}, source.beam_diameter: 1 mm}
    expect: {step-conditions-recorded: pass}
  - name: Continuous light of a millisecond
    change: {source.pulse_duration: 1 ms}
    expect: {light-as-called: fail}
  - name: A gas with no published power, far above methane's
    change:
      atmosphere: {substance: acetylene}
      step_down.data: [{power: 97 W, shots: 2, ignitions: 1}, {power: 92 W, shots: 100, ignitions: 0}]
    expect: {step-rig-sensitivity: warning}
  - name: Further clear shots after the last step
    change: {step_down.data.3: {power: 60 mW, shots: 20, ignitions: 0}, claims: {minimum: 85.5 mW}}
    expect: {earlier-steps-ignite: pass, last-step-clear: pass, claimed-minimum: pass, claimed-step-minimum-close: pass}
    verdict: conforms

  - name: Four ignitions in eight, then none
    change:
      step_down.data.0: {power: 92 mW, shots: 4, ignitions: 1}
      step_down.data.1: {power: 88 mW, shots: 8, ignitions: 4}
    expect: {no-sudden-end: pass}
  - name: Five in twenty
    change: {step_down.data.1: {power: 88 mW, shots: 20, ignitions: 5}}
    expect: {no-sudden-end: pass}
  - name: Five in nineteen
    change: {step_down.data.1: {power: 88 mW, shots: 19, ignitions: 5}}
    expect: {no-sudden-end: warning}
  - name: A little over a quarter
    change: {step_down.data.1: {power: 88 mW, shots: 399, ignitions: 100}}
    expect: {no-sudden-end: warning}

  - name: Continuous light, stepped down in power
    expect: {steps-suit-light: pass}
  - name: Stepped down in energy
    change: {step_down.data: [{energy: 9.2 mJ, shots: 2, ignitions: 1}, {energy: 8.7 mJ, shots: 100, ignitions: 0}]}
    expect: {steps-suit-light: warning}

  - name: A note of an ignition above the minimum
    change: {step_down.data.0.notes: also ignited at 85.6 mW}
    expect: {reported-steps-harmless: pass}
  - name: One of an ignition at it
    change: {step_down.data.0.notes: also ignited at 85.5 mW}
    expect: {reported-steps-harmless: missing}
  - name: A last step that was begun again after an ignition
    change: {step_down.data.2.notes: restarted after one ignition}
    expect: {noted-steps-harmless: fail}
  - name: An earlier clear row that tells of one
    change: {step_down.data.1: {power: 88 mW, shots: 9, ignitions: 0, notes: small flame}}
    expect: {noted-steps-harmless: pass}

  - name: Five ignitions in five over two steps, then none
    change:
      step_down.data.0: {power: 92 mW, shots: 3, ignitions: 3}
      step_down.data.1: {power: 88 mW, shots: 2, ignitions: 2}
    expect: {no-sudden-end: warning}
  - name: A clear step in the series that ignited
    change: &on_rig_a {step_down.data.0.series: rig A, step_down.data.1.series: rig A, step_down.data.2.series: rig A}
    expect: {last-step-same-series: pass}
  - name: One in another
    change: {<<: *on_rig_a, step_down.data.2.series: rig B}
    expect: {last-step-same-series: warning}
  - name: A clear step on the day of the step before
    change: &on_one_day
      step_down.data.0.date: 2026-03-03
      step_down.data.1.date: 2026-03-03
      step_down.data.2.date: 2026-03-03
    expect: {steps-in-firing-order: pass}
  - name: One on the day before
    change: {<<: *on_one_day, step_down.data.2.date: 2026-03-02}
    expect: {steps-in-firing-order: missing}
  - name: One later on the same day
    change: {<<: *on_one_day, step_down.data.1.time: "11:30", step_down.data.2.time: "1:15 PM"}
    expect: {steps-in-firing-order: pass}
  - name: One earlier on that day
    change: {<<: *on_one_day, step_down.data.1.time: "11:30", step_down.data.2.time: "9:45"}
    expect: {steps-in-firing-order: missing}
  - name: A clock of twelve hours
    change: {<<: *on_one_day, step_down.data.1.time: "11:30", step_down.data.2.time: "1:15"}
    expect: {steps-in-firing-order: pass}
  - name: A failed check of the rig, sorted in beside the first step
    change:
      step_down.data:
        - {No.: 1, power: 92 mW, shots: 10, ignitions: 9}
        - {No.: 4, power: 92 mW, shots: 20, ignitions: 0}
        - {No.: 2, power: 88 mW, shots: 9, ignitions: 1}
        - {No.: 3, power: 83 mW, shots: 100, ignitions: 0}
    expect: {steps-in-firing-order: missing}
  - name: An earlier hour of the next day
    change: {<<: *on_one_day, step_down.data.1.date: 2026-03-03 11:30, step_down.data.2.date: 2026-03-04 09:45}
    expect: {steps-in-firing-order: pass}
  # The minimum is 3 mJ/mm², which puts twice hydrogen's 2.3 mJ on a spot of 1.3972 mm.
  - name: An exposure on a small spot
    change: &by_exposure
      atmosphere: {substance: hydrogen, concentration: 13 %}
      source: {mode: pulse, beam_diameter: 1.397 mm}
      step_down.data:
        - {fluence: 3.1 mJ/mm2, shots: 9, ignitions: 1}
        - {fluence: 2.9 mJ/mm2, shots: 100, ignitions: 0}
    expect: {step-pulse-sensitivity: pass}
  - name: On a slightly larger one
    change: {<<: *by_exposure, source.beam_diameter: 1.398 mm}
    expect: {step-pulse-sensitivity: warning}
  - name: Range-finding from far above
    change:
      step_down.data:
        - {power: 300 mW, shots: 1, ignitions: 1}
        - {power: 200 mW, shots: 1, ignitions: 1}
        - {power: 88 mW, shots: 9, ignitions: 1}
        - {power: 83 mW, shots: 100, ignitions: 0}
    expect: {step-size: pass}
    verdict: conforms
  - name: A leap straight to the clear step
    change: {step_down.data: [{power: 300 mW, shots: 1, ignitions: 1}, {power: 83 mW, shots: 100, ignitions: 0}]}
    expect: {step-size: fail}
  - name: A dud in an early step
    change: &noted {step_down.data.0.notes: no gas once, step_down.data.1.notes: fine, step_down.data.2.notes: fine}
    expect: {clear-step-undoubted: pass}
  - name: Duds in the clear step too
    change: {<<: *noted, step_down.data.2.notes: no gas}
    expect: {clear-step-undoubted: fail}
  - name: A check that the step before still ignites, within the clear step
    change: &checked
      step_down.data:
        - {power: 88 mW, shots: 9, ignitions: 1}
        - {power: 83 mW, shots: 50, ignitions: 0}
        - {power: 88 mW, shots: 20, ignitions: 1}
        - {power: 83 mW, shots: 50, ignitions: 0}
    expect: {step-size: pass}
    verdict: conforms
  - name: A check that fails
    change: {<<: *checked, step_down.data.2.ignitions: 0}
    expect: {step-size: fail}
  - name: A clear step that ignites after the check
    change: {<<: *checked, step_down.data.3.ignitions: 1}
    expect: {step-size: pass}
    verdict: does_not_conform
  # The minimum is 1 mJ, which at 280 Hz is twice hydrogen's 140 mW.
  - name: A train in energy
    change: &train
      atmosphere: {substance: hydrogen, concentration: 13 %}
      target: {material: soot}
      source: {mode: pulse_train, beam_diameter: 1 mm, pulse_duration: 100 µs, repetition_rate: 280 Hz}
      step_down.data: [{energy: 1.03 mJ, shots: 9, ignitions: 1}, {energy: 0.97 mJ, shots: 100, ignitions: 0}]
    expect: {step-train-sensitivity: pass, step-pulses-recorded: pass, steps-suit-light: pass}
  - name: A slightly faster one
    change: {<<: *train, source.repetition_rate: 281 Hz}
    expect: {step-train-sensitivity: warning}
  - name: One of no stated duration
    change: {<<: *train, source.pulse_duration: }
    expect: {step-pulses-recorded: warning}
  - name: Steps that are not of light
    change: {step_down.data: [{duration: 9.8 s, shots: 9, ignitions: 1}, {duration: 9.1 s, shots: 100, ignitions: 0}]}
    expect: {steps-suit-light: warning}
  - name: A single shot between many ignitions and none
    change:
      step_down.data.0: {power: 92 mW, shots: 62, ignitions: 58}
      step_down.data.1: {power: 88 mW, shots: 1, ignitions: 1}
    expect: {no-sudden-end: warning}
  # One in two ignited at 92 mW, which counts as one in three.
  - name: Fourteen later shots at the first step, all clear
    change: {step_down.data.3: {power: 92 mW, shots: 14, ignitions: 0}}
    expect: {rig-still-ignites: pass}
  - name: Fifteen
    change: {step_down.data.3: {power: 92 mW, shots: 15, ignitions: 0}}
    expect: {rig-still-ignites: missing}
  - name: A note on the clear step that no list has
    change:
      step_down.data:
        - {power: 100 mW, shots: 9, ignitions: 1}
        - {power: 94 mW, shots: 100, ignitions: 0, notes: target worn}
    expect: {clear-step-unremarked: warning}
  - name: The same note, on a clear shot of the step before
    change:
      step_down.data:
        - {power: 100 mW, shots: 1, ignitions: 0, notes: target worn}
        - {power: 100 mW, shots: 8, ignitions: 1}
        - {power: 94 mW, shots: 100, ignitions: 0, notes: no flame}
    expect: {clear-step-unremarked: pass}
  - name: One shot, which ignited, and then none
    change: {step_down.data: [{power: 100 mW, shots: 1, ignitions: 1}, {power: 94 mW, shots: 100, ignitions: 0}]}
    expect: {no-sudden-end: warning}
  - name: A title with the minimum that the steps give
    change: {title: Minimum 85.5 mW}
    expect: {no-higher-step-result-named: pass}
  - name: One that calls it safe
    change: {title: Safe value 85.5 mW}
    expect: {no-higher-step-result-named: warning}
  - name: Two small steps that ignite readily, and then none
    change:
      step_down.data:
        - {power: 105 mW, shots: 10, ignitions: 4}
        - {power: 98 mW, shots: 4, ignitions: 2}
        - {power: 91 mW, shots: 100, ignitions: 0}
    expect: {no-sudden-end: warning}
  - name: A later check far above the steps, which stays clear
    change: {step_down.data.3: {power: 1 W, shots: 7, ignitions: 0}}
    expect: {rig-check-ignites: warning}
  - name: Later clear shots below the steps
    change: {step_down.data.3: {power: 50 mW, shots: 7, ignitions: 0}}
    expect: {rig-check-ignites: pass}
  - name: One early miss, and then every first shot ignites until none of a hundred does
    change:
      step_down.data:
        - {power: 113 mW, shots: 2, ignitions: 1}
        - {power: 105 mW, shots: 1, ignitions: 1}
        - {power: 98 mW, shots: 1, ignitions: 1}
        - {power: 91 mW, shots: 1, ignitions: 1}
        - {power: 85 mW, shots: 100, ignitions: 0}
    expect: {no-sudden-end: warning}
  - name: A return to the first step that ignites at once
    change: &returned
      step_down.data.0: {power: 92 mW, shots: 5, ignitions: 5}
      step_down.data.3: {power: 92 mW, shots: 1, ignitions: 1}
    expect: {rig-check-as-before: pass, rig-check-prompt: pass}
  - name: One that takes ten shots
    change: {<<: *returned, step_down.data.3: {power: 92 mW, shots: 10, ignitions: 1}}
    expect: {rig-check-as-before: pass, rig-check-prompt: warning}
  - name: One that ignites once, and then no more
    change:
      step_down.data.0: {power: 92 mW, shots: 5, ignitions: 5}
      step_down.data.3: {power: 92 mW, shots: 1, ignitions: 1}
      step_down.data.4: {power: 92 mW, shots: 30, ignitions: 0}
    expect: {rig-check-as-before: missing}
  - name: One that takes forty
    change: {<<: *returned, step_down.data.3: {power: 92 mW, shots: 40, ignitions: 1}}
    expect: {rig-check-as-before: missing}
  - name: A check of the rig above the first step, halfway through the clear one
    change:
      step_down.data.2: &half {power: 83 mW, shots: 50, ignitions: 0}
      step_down.data.3: {power: 200 mW, shots: 1, ignitions: 1}
      step_down.data.4: *half
    expect: {step-size: pass, last-step-clear: pass, rig-check-as-before: pass}
    verdict: conforms
  - name: A check at three times the minimum that seldom ignites
    change: {step_down.data.3: {power: 256.5 mW, shots: 7, ignitions: 1}}
    expect: {high-shots-ignite: warning}
  - name: The same a little lower
    change: {step_down.data.3: {power: 256 mW, shots: 7, ignitions: 1}}
    expect: {high-shots-ignite: pass}
  - name: Five shots far above every step, none of which ignites
    change: {step_down.data.3: {power: 300 mW, shots: 5, ignitions: 0}}
    expect: {rig-still-ignites: missing}
  - name: A return to the last step that ignited, which does so a little more often
    change:
      step_down.data.1: {power: 88 mW, shots: 40, ignitions: 1}
      step_down.data.3: {power: 88 mW, shots: 2, ignitions: 2}
    expect: {rig-no-livelier: pass}
  - name: One that now ignites every time
    change:
      step_down.data.1: {power: 88 mW, shots: 40, ignitions: 1}
      step_down.data.3: {power: 88 mW, shots: 3, ignitions: 3}
    expect: {rig-no-livelier: missing}
