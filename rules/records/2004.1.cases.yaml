# Examples for records@2004.1. All data are simulated.
format: 1

base:
  dates: {start: 2026-03-02, end: 2026-03-20}
  ignition:
    data:
      - {No.: 1, date: 2026-03-02, power: 100 mW, ignited: no, notes: soot}
      - {No.: 2, date: 2026-03-02, power: 100 mW, ignited: yes}
      - {No.: 3, date: 2026-03-20, power: 120 mW, ignited: yes}

cases:
  - name: An ordinary log
    expect: {columns-declared: not_applicable, shot-numbers: pass, shot-dates: pass}

  - name: A column that nobody read
    change: {ignition.data.0.gas: hydrogen}
    expect: {columns-declared: missing}
  - name: The same, declared
    change: {ignition.data.0.gas: hydrogen, ignore: {gas: It is the same throughout.}}
    expect: {columns-declared: pass}
  - name: The same, with a placeholder for a reason
    change: {ignition.data.0.gas: hydrogen, ignore: {gas: n/a}}
    expect: {columns-declared: missing}

  - name: A table that the campaign does not name
    other_tables: &pilot
      pilot.csv: [{power: 90 mW, shots: 20, ignitions: 2}]
    expect: {tables-declared: missing, no-shots-ignored: not_applicable}
  - name: The same, declared
    change: {ignore: {pilot.csv: Another target.}}
    other_tables: *pilot
    expect: {tables-declared: pass, no-shots-ignored: warning, no-figures-ignored: pass}
  - name: A copy of the table that is read
    other_tables:
      copy.csv: [{power: 100 mW, sequence: "01"}, {power: 120 mW, sequence: "1"}]
    expect: {tables-declared: not_applicable}
  - name: A declared table without shots
    change: {ignore: {meter.csv: The meter's readings.}}
    other_tables:
      meter.csv: [{power: 90 mW, notes: "89.5"}]
    expect: {no-shots-ignored: pass, no-figures-ignored: warning}

  - name: A gap in the numbers
    change: {ignition.data.2: {No.: 4, date: 2026-03-20, power: 120 mW, ignited: yes}}
    expect: {shot-numbers: fail}
  - name: A number that stands twice
    change: {ignition.data.1: {No.: 1, date: 2026-03-02, power: 100 mW, ignited: yes}}
    expect: {shot-numbers: fail}
  - name: Numbers that restart with the level
    change: {ignition.data.2: {No.: 1, date: 2026-03-20, power: 120 mW, ignited: yes}}
    expect: {shot-numbers: pass}

  - name: A shot on the day before the campaign
    change: {ignition.data.0.date: 2026-03-01}
    expect: {shot-dates: fail}
  - name: A shot on the day after it
    change: {ignition.data.2.date: 2026-03-21}
    expect: {shot-dates: fail}
  - name: A date that cannot be read
    change: {ignition.data.2.date: later}
    expect: {shot-dates: missing}
  - name: A second column of results that agrees
    change: {ignition.data.1.flame seen: yes, ignore: {flame seen: By eye.}}
    expect: {no-results-ignored: pass, no-rows-commented-out: pass, no-table-above-header: pass}
  - name: One that shows a further ignition
    change: {ignition.data.0.flame seen: yes, ignore: {flame seen: By eye.}}
    expect: {no-results-ignored: fail}
  - name: A pre-test that lies on its side above the header
    change: {ignition.data: table-above.csv}
    expect: {no-table-above-header: warning}
  - name: A row that is commented out
    change: {ignition.data: commented-out.csv}
    expect: {no-rows-commented-out: fail}

  - name: A measured power just under 5 % below the one that is used
    change: {ignition.data.0.measured: 95.01 mW, ignore: {measured: For information.}}
    expect: {no-lower-reading-ignored: pass, no-upstream-stimulus: pass}
  - name: One a little lower
    change: {ignition.data.0.measured: 94.99 mW, ignore: {measured: For information.}}
    expect: {no-lower-reading-ignored: fail}
  - name: An attenuator's setting
    change: {ignition.data.0.attenuation: 3, ignore: {attenuation: It sets the level.}}
    expect: {no-loss-ignored: pass}
  - name: A loss before the target
    change: {ignition.data.0.window loss: 3, ignore: {window loss: Constant.}}
    expect: {no-loss-ignored: missing}
  - name: The electrical power as the level
    change: {ignition: {data: [{electrical power: 100 mW, ignited: no}], columns: {power: electrical power}}}
    expect: {no-upstream-stimulus: fail}

  - name: A declared column that nothing bears out
    change: {ignition.data.0.coating: none, ignore: {coating: It makes no difference.}}
    expect: {declared-column-weighed: warning}
  - name: A room at the edge of the stated temperature
    change: {atmosphere: {temperature: 21 °C}, ignition.data.0.room: 26 °C, ignore: {room: For information.}}
    expect: {declared-column-weighed: pass}
  - name: A slightly warmer one
    change: {atmosphere: {temperature: 21 °C}, ignition.data.0.room: 26.002 °C, ignore: {room: For information.}}
    expect: {declared-column-weighed: warning}
  - name: A humid room
    change: {atmosphere: {humidity: 40 %}, ignition.data.0.humidity: 50 %, ignore: {humidity: For information.}}
    expect: {declared-column-weighed: pass}
  - name: A slightly more humid one
    change: {atmosphere: {humidity: 40 %}, ignition.data.0.humidity: 50.005 %, ignore: {humidity: For information.}}
    expect: {declared-column-weighed: warning}

  - name: A flame beside an ignition
    change: {ignition.data.1.notes: blue flame}
    expect: {no-doubted-shots: pass, extra-read: pass}
  - name: A flame beside a clear shot
    change: {ignition.data.0.notes: blue flame}
    expect: {no-doubted-shots: warning}
  - name: An entry that no rule reads
    change: {extra: {filter: removed}}
    expect: {extra-read: warning}

  - name: A title with the campaign's figures, and with others that say nothing against them
    change: {title: "1064 nm, 10.001 cm of fibre, 1.0001 s, 90 % pure", source: &lit {wavelength: 1064 nm},
             atmosphere: &mixed {concentration: 13 %}}
    expect: {remark-figures: pass}
  - name: A title with a wide beam
    change: {title: A beam of 10 cm, source: *lit}
    expect: {remark-figures: warning}
  - name: A title with a short exposure
    change: {title: Exposed for 1 s}
    expect: {remark-figures: warning}
  - name: A title with another concentration
    change: {title: At 89.99 %, atmosphere: *mixed}
    expect: {remark-figures: warning}

  - name: A reading a tenth above its set point
    change: {ignition.data: [{setpoint: 100 mW, ignited: no}]}
    limit: {ignition.data.0.power: 110 mW}
    expect: {reading-near-setpoint: pass}
  - name: One of twice its set point
    change: {ignition.data: [{setpoint: 100 mW, power: 200 mW, ignited: no}]}
    expect: {reading-near-setpoint: warning}

  - name: Levels that are readings
    expect: {levels-measured: pass}
  - name: Levels that are settings
    change: {ignition: {columns: {power: nominal power}, data: [{nominal power: 100 mW, ignited: no}]}}
    expect: {levels-measured: warning}
  - name: Ignitions that end their exposure early
    change: &timed
      ignition.data:
        - {power: 100 mW, ignited: no, exposure time: 60 s}
        - {power: 100 mW, ignited: yes, exposure time: 20 s}
      ignore: {exposure time: Logged.}
    expect: {exposures-alike: pass}
  - name: A clear shot that was ended earlier still
    change: {<<: *timed, ignition.data.0.exposure time: 2 s}
    expect: {exposures-alike: warning, clear-shots-waited-out: fail}
  - name: One that lasted half as long as an ignition took
    change: {<<: *timed, ignition.data.0.exposure time: 10 s}
    expect: {exposures-alike: warning, clear-shots-waited-out: pass}
  - name: Just under half, in a column that is headed time alone
    change:
      ignition.data: [{power: 100 mW, ignited: yes, time: 20 s}, {power: 100 mW, ignited: no, time: 9.99 s}]
    expect: {exposures-alike: warning, clear-shots-waited-out: fail}
  - name: A declared column of the clear shots
    change: {ignition.data: [{power: 100 mW, shots: 62, ignitions: 20, survived: 42}], ignore: {survived: The rest.}}
    expect: {declared-column-weighed: pass}
  - name: One that does not add up
    change: {ignition.data: [{power: 100 mW, shots: 62, ignitions: 20, survived: 30}], ignore: {survived: The rest.}}
    expect: {declared-column-weighed: warning}
  - name: Levels that were read before a filter
    change: {ignition: {columns: {power: power before filter}, data: [{power before filter: 100 mW, ignited: no}]}}
    expect: {levels-measured: warning}
  - name: Levels that were read before each shot
    change: {ignition: {columns: {power: power before shot}, data: [{power before shot: 100 mW, ignited: no}]}}
    expect: {levels-measured: pass}

  - name: A train whose levels have the plain header
    change: {source.mode: pulse_train}
    expect: {train-header-clear: pass}
  - name: One that calls them the mean
    change:
      source.mode: pulse_train
      ignition: {data: [{P avg: 100 mW, shots: 62, ignitions: 11}], columns: {power: P avg}}
    expect: {train-header-clear: pass}
  - name: One that calls them something else
    change:
      source.mode: pulse_train
      ignition: {data: [{P on: 100 mW, shots: 62, ignitions: 11}], columns: {power: P on}}
    expect: {train-header-clear: warning}

  - name: A rate in the title of a single pulse
    change: {title: "Rangefinder, 500 Hz", source.mode: pulse}
    expect: {remark-figures: warning}
  - name: One in that of continuous light
    change: {title: "Link, 500 Hz", source.mode: continuous}
    expect: {remark-figures: pass}

  - name: Numbers from 1
    expect: {numbers-from-start: pass}
  - name: Numbers from 2
    change: {ignition.data: [{No.: 2, power: 100 mW, ignited: no}, {No.: 3, power: 120 mW, ignited: yes}]}
    expect: {numbers-from-start: warning}

  - name: A series of steps whose name says that shots were left out
    change: {step_down.data: [{power: 100 mW, shots: 9, ignitions: 1, series: low ones omitted}]}
    expect: {nothing-said-omitted: warning}
  - name: One that denies it
    change: {step_down.data: [{power: 100 mW, shots: 9, ignitions: 1, series: nothing omitted}]}
    expect: {nothing-said-omitted: pass}

  - name: A train whose levels are the energy of a pulse
    change: {source.mode: pulse_train, ignition.data: [{energy: 2 mJ, shots: 62, ignitions: 11}]}
    expect: {energy-of-one-pulse: pass}
  - name: One whose levels are that of a burst
    change:
      source.mode: pulse_train
      ignition: {data: [{burst energy: 2 mJ, shots: 62, ignitions: 11}], columns: {energy: burst energy}}
    expect: {energy-of-one-pulse: fail}
  - name: Single pulses whose levels are a sum
    change: {source.mode: pulse, ignition.data: [{"energy (sum of 10 pulses) [mJ]": 2, shots: 62, ignitions: 11}]}
    expect: {energy-of-one-pulse: fail, header-unqualified: not_applicable}
  - name: Single pulses whose levels are a total
    change: {source.mode: pulse, ignition.data: [{"energy (total) [mJ]": 2, shots: 62, ignitions: 11}]}
    expect: {energy-of-one-pulse: pass, header-unqualified: warning}
  - name: A train whose levels are a total
    change: {source.mode: pulse_train, ignition.data: [{"energy (total) [mJ]": 2, shots: 62, ignitions: 11}]}
    expect: {energy-of-one-pulse: fail, header-unqualified: not_applicable}
  - name: Continuous light whose levels are its peaks
    change: {source.mode: continuous, ignition.data: [{"power (peak) [mW]": 100, shots: 62, ignitions: 11}]}
    expect: {header-unqualified: warning}
  - name: Power that was read ahead of an attenuator
    change: {ignition.data: [{power: 100 mW, ignited: no, notes: measured before the 10 dB attenuator}]}
    expect: {nothing-said-upstream: warning}
  - name: Power that was read ahead of the shot
    change: {ignition.data: [{power: 100 mW, ignited: no, notes: measured before the shot}]}
    expect: {nothing-said-upstream: pass}
  - name: Nine duds
    change:
      ignition.data: [&dud {power: 100 mW, ignited: no, notes: misfire}, *dud, *dud, *dud, *dud, *dud, *dud, *dud, *dud]
    expect: {few-doubted-shots: pass}
  - name: Ten
    change: {ignition.data: [*dud, *dud, *dud, *dud, *dud, *dud, *dud, *dud, *dud, *dud]}
    expect: {few-doubted-shots: missing}
  - name: The pressure that the vessel is rated for
    change: {atmosphere.pressure: 101.3 kPa, ignition.data.0.notes: vessel rated 20 bar}
    expect: {remark-figures: pass}
  - name: The same pressure, with nothing to account for it
    change: {atmosphere.pressure: 101.3 kPa, ignition.data.0.notes: vessel at 20 bar}
    expect: {remark-figures: warning}
  - name: A series whose name withdraws it
    change: {step_down.data: [{power: 100 mW, shots: 9, ignitions: 1, series: results invalid}]}
    expect: {nothing-said-invalid: warning}
  - name: One that says what became of invalid shots
    change: {step_down.data: [{power: 100 mW, shots: 9, ignitions: 1, series: invalid shots are excluded}]}
    expect: {nothing-said-invalid: pass}
  - name: The wavelength of an alignment laser
    change: {source.wavelength: 1064 nm, ignition.data.0.notes: alignment laser 635 nm}
    expect: {remark-figures: pass}

  - name: A clear shot for which the clock leaves its exposure
    change: &clocked
      ignore: {exposure: Constant.}
      ignition.data:
        - {power: 100 mW, ignited: yes, time: "10:00:01", exposure: 31 s}
        - {power: 100 mW, ignited: no, time: "10:00:11", exposure: 31 s}
        - {power: 100 mW, ignited: yes, time: "10:00:41", exposure: 31 s}
    expect: {clock-allows-exposure: pass}
  - name: A second less
    change: {<<: *clocked, ignition.data.2.time: "10:00:40"}
    expect: {clock-allows-exposure: warning}
  - name: The same times, the last on another day
    change: {<<: *clocked, ignition.data.2.time: "10:00:40", ignition.data.0.date: 2026-03-02, ignition.data.2.date: 2026-03-03}
    expect: {clock-allows-exposure: not_applicable}
  - name: A source whose exposure the clock does not allow
    change: {<<: *clocked, source.pulse_duration: 60 s}
    expect: {clock-allows-exposure: warning}
  - name: Times in whole minutes, which may hide almost another
    change:
      ignore: {exposure: Constant.}
      ignition.data:
        - {power: 100 mW, ignited: yes, time: "10:00", exposure: 2 min}
        - {power: 100 mW, ignited: no, time: "10:01", exposure: 2 min}
        - {power: 100 mW, ignited: yes, time: "10:02", exposure: 2 min}
    expect: {clock-allows-exposure: pass}
  - name: Clear shots seconds apart, though an ignition took far longer
    change:
      ignore: {time to ignition: Observed.}
      ignition.data:
        - {power: 100 mW, ignited: yes, time: "10:00:01", time to ignition: 40 s}
        - {power: 100 mW, ignited: no, time: "10:05:01"}
        - {power: 100 mW, ignited: no, time: "10:05:02"}
        - {power: 100 mW, ignited: no, time: "10:05:03"}
    expect: {clock-allows-exposure: warning}
  - name: Continuous light, a shot every second
    change: &hurried
      source.mode: continuous
      ignition.data:
        - {power: 100 mW, ignited: yes, time: "10:00:01"}
        - {power: 100 mW, ignited: no, time: "10:00:02"}
        - {power: 100 mW, ignited: no, time: "10:00:03"}
        - {power: 100 mW, ignited: yes, time: "10:00:04"}
    expect: {clock-allows-steady-light: warning}
  - name: One every two seconds
    change: {<<: *hurried, ignition.data.1.time: "10:00:03", ignition.data.2.time: "10:00:05", ignition.data.3.time: "10:00:07"}
    expect: {clock-allows-steady-light: pass}
  - name: The same pace for a train with a pulse every five seconds
    change:
      <<: *hurried
      source.mode: pulse_train
      source.repetition_rate: 0.2 Hz
      ignition.data.1.time: "10:00:03"
      ignition.data.2.time: "10:00:05"
      ignition.data.3.time: "10:00:07"
    expect: {clock-allows-steady-light: warning}
  - name: Rows of counts, with fifty clear shots to the minute
    change: &crowded
      source.mode: continuous
      ignition.data:
        - {power: 100 mW, shots: 62, ignitions: 12, time: "10:00:01"}
        - {power: 110 mW, shots: 62, ignitions: 22, time: "10:01:01"}
        - {power: 120 mW, shots: 62, ignitions: 42, time: "10:02:01"}
    expect: {clock-allows-steady-light: warning}
  - name: The same, an hour apart
    change: {<<: *crowded, ignition.data.1.time: "11:00:01", ignition.data.2.time: "12:00:01"}
    expect: {clock-allows-steady-light: pass}
  - name: A title and a target
    change: {title: Hydrogen, target.material: soot}
    expect: {title-not-withdrawn: pass, name-not-withdrawn: pass, target-present: pass}
  - name: A file whose name withdraws it
    change: {ignition.data: superseded.csv}
    expect: {name-not-withdrawn: warning}
  - name: A title that withdraws the results, and no target
    change: {title: Results invalid, target.material: "bare fibre, no target"}
    expect: {title-not-withdrawn: warning, target-present: warning}
  - name: The least and the most oxygen of air
    change: {atmosphere.concentration: 13 %, ignition.data.0.notes: air with 20.5 % O2 or 21 % O2}
    expect: {remark-figures: pass}
  - name: A little less
    change: {atmosphere.concentration: 13 %, ignition.data.0.notes: air with 20.49 % O2}
    expect: {remark-figures: warning}
  - name: A little more
    change: {atmosphere.concentration: 13 %, ignition.data.0.notes: air with 21.01 % O2}
    expect: {remark-figures: warning}
  - name: A column with the unit that the campaign gives it
    expect: {units-as-written: pass}
  - name: A current that is taken for a power
    change: {ignition: {data: [{"power [mA]": 100, ignited: no}], units: {power: mW}}}
    expect: {units-as-written: missing}
  - name: An ignition after twice the stated exposure
    change: &delayed
      source: {mode: continuous, pulse_duration: 2 s}
      ignore: {time to ignition: Observed.}
      ignition.data.1.time to ignition: 4 s
    expect: {exposure-outlasts-delays: pass}
  - name: A still later one
    change: {<<: *delayed, ignition.data.1.time to ignition: 4.01 s}
    expect: {exposure-outlasts-delays: fail}
  - name: A beam of half its wavelength
    change: {source.wavelength: 1000 nm, source.beam_diameter: 0.5 µm}
    expect: {beam-possible: pass}
  - name: Pulses that just fit
    change: {source.pulse_duration: 5 ms, source.repetition_rate: 200 Hz}
    expect: {source-pulses-fit: pass}
  - name: Pulses longer than their period
    change: {source.pulse_duration: 10 ms, source.repetition_rate: 200 Hz}
    expect: {source-pulses-fit: missing}
  - name: A low clear shot with the note of eighteen ignitions
    change: &torn
      ignition.data:
        - {power: 40 mW, shots: 2, ignitions: 0, notes: membrane torn}
        - {power: 120 mW, shots: 18, ignitions: 18, notes: membrane torn}
    expect: {clear-shot-not-noted-as-ignition: missing}
  - name: A note that a little over a tenth of clear shots have
    change: {<<: *torn, ignition.data.0.shots: 101, ignition.data.1.shots: 899, ignition.data.1.ignitions: 899}
    expect: {clear-shot-not-noted-as-ignition: pass}
  - name: A beam in micrometres that was meant in millimetres
    change: {source.wavelength: 1000 nm, source.beam_diameter: 0.0625 µm}
    expect: {beam-possible: missing}
  - name: Figures in a file of their own, which need no reason
    other_tables: {meter.csv: [{power: 100 mW, notes: warm}]}
    expect: {tables-declared: not_applicable, no-figures-ignored: warning}
  - name: A line above the header that dates the shots within the campaign
    change: {ignition.data: dated.csv}
    expect: {remark-dates: pass}
  - name: A campaign that ended the day before
    change: {ignition.data: dated.csv, dates.end: 2026-03-19}
    expect: {remark-dates: warning}
  - name: A text file beside the campaign
    other_texts: {notes.txt: Slow flames are logged as 0.}
    expect: {no-text-unweighed: warning}
  - name: None
    expect: {no-text-unweighed: pass}
  - name: A title whose power lies 5 % above the device's
    change: {title: A link of 42 mW, device: {power: 40 mW}}
    expect: {remark-figures: pass}
  - name: One a little higher
    change: {title: A link of 42.01 mW, device: {power: 40 mW}}
    expect: {remark-figures: warning}
  - name: A header that adds a word of its own
    change: {ignition.data: [{"power (set) [mW]": 100, ignited: no}]}
    expect: {header-unqualified: warning}
  - name: One that says where it was measured
    change: {ignition.data: [{"power (at the target) [mW]": 100, ignited: no}]}
    expect: {header-unqualified: pass}
  - name: A clock that goes back once
    change:
      ignition.data:
        - {power: 100 mW, ignited: no, date: 2026-03-02, time: "10:01"}
        - {power: 100 mW, ignited: no, date: 2026-03-02, time: "10:02"}
        - {power: 100 mW, ignited: no, date: 2026-03-02, time: "10:01"}
    expect: {stamps-not-repeated: pass}
  - name: Eleven shots that stand twice
    change: {ignition.data: pasted.csv}
    expect: {stamps-not-repeated: missing}
  - name: A series that had no target
    change: {source: {mode: continuous}, ignition.data: [{power: 100 mW, ignited: no, series: without target}]}
    expect: {shots-on-target: warning}
  - name: One that is named for its day
    change: {source: {mode: continuous}, ignition.data: [{power: 100 mW, ignited: no, series: Monday}]}
    expect: {shots-on-target: pass}
  - name: A text that calls the figures uncorrected
    other_texts: {notes.txt: The values must be halved.}
    expect: {nothing-said-uncorrected: warning}
  - name: One that does not
    other_texts: {notes.txt: The values were read at the target.}
    expect: {nothing-said-uncorrected: pass}
  - name: Ignitions that are headed as the violent ones
    change: {ignition.data: [{power: 100 mW, shots: 10, ignitions (violent only): 2}]}
    expect: {other-headers-unqualified: warning, counts-not-running: pass}
  - name: Results that are headed with their words
    change: {ignition.data: [{power: 100 mW, ignited (flame observed): "no"}]}
    expect: {other-headers-unqualified: pass}
  - name: Shots that are headed as a running total
    change: {ignition.data: [{power: 100 mW, shots (cumulative): 10, ignitions: 2}]}
    expect: {counts-not-running: missing}
  - name: A row that is named as the total of its level
    change:
      ignition.data:
        - {power: 100 mW, shots: 10, ignitions: 0, series: Monday}
        - {power: 100 mW, shots: 15, ignitions: 0, series: Tuesday}
        - {power: 100 mW, shots: 25, ignitions: 0, series: Total}
    expect: {no-subtotals: missing}
  - name: Three levels whose last row adds up the others
    change:
      ignition.data: &summed
        - {power: 100 mW, shots: 10, ignitions: 1}
        - {power: 100 mW, shots: 10, ignitions: 2}
        - {power: 100 mW, shots: 20, ignitions: 3}
        - {power: 110 mW, shots: 10, ignitions: 4}
        - {power: 110 mW, shots: 10, ignitions: 5}
        - {power: 110 mW, shots: 20, ignitions: 9}
        - {power: 120 mW, shots: 10, ignitions: 8}
        - {power: 120 mW, shots: 10, ignitions: 7}
        - {power: 120 mW, shots: 20, ignitions: 15}
    expect: {no-subtotals: missing}
  - name: Two such levels, which chance can bring about
    change: {ignition.data: *summed, ignition.data.8.shots: 21}
    expect: {no-subtotals: pass}
  - name: Three, of which one has other ignitions
    change: {ignition.data: *summed, ignition.data.8.ignitions: 14}
    expect: {no-subtotals: pass}

  - name: Continuous light that is logged as just longer than a pulse
    change: &exposed
      source.mode: continuous
      ignition.data.0.exposure time: 1.001 s
      ignore: {exposure time: Constant.}
    expect: {light-not-cut-short: pass}
  - name: Light that is logged as a pulse
    change: {<<: *exposed, ignition.data.0.exposure time: 1 s}
    expect: {light-not-cut-short: fail}
  - name: A fast train that is fired in bursts
    change: {<<: *exposed, source.mode: pulse_train, source.repetition_rate: 1 kHz, ignition.data.0.exposure time: 1 s}
    expect: {train-not-cut-short: fail}
  - name: Shots of a slow train that hold two pulses
    change: &slow_train
      <<: *exposed
      source.mode: pulse_train
      source.repetition_rate: 0.5 Hz
      ignition.data.0.exposure time: 2.1 s
    expect: {train-not-cut-short: pass}
  - name: Shots that hold one
    change: {<<: *slow_train, ignition.data.0.exposure time: 2 s}
    expect: {train-not-cut-short: fail}

  - name: A clear step with no gas logged
    change: {step_down.data: no-gas-logged.csv, ignore: {gas: The bottle in use.}}
    expect: {condition-recorded: warning}
  - name: A clear shot whose exposure is given by a lower bound
    change: {<<: *exposed, ignition.data.3: {power: 100 mW, ignited: no, exposure time: ">60 s"}}
    expect: {condition-figures-read: pass, condition-recorded: pass}
  - name: By an upper bound
    change: {<<: *exposed, ignition.data.3: {power: 100 mW, ignited: no, exposure time: <1 s}}
    expect: {condition-figures-read: missing}

  - name: A dash as the only sign for a clear shot
    change: {ignition.data.0.ignited: "-"}
    expect: {no-dash-for-result: pass}
  - name: A dash beside another
    change: {ignition.data.3: {power: 100 mW, ignited: "-"}}
    expect: {no-dash-for-result: missing}

  - name: A summary beside the log
    other_tables:
      summary.csv: [{power: 100 mW, shots: 2, ignitions: 1}, {power: 120 mW, shots: 1, ignitions: 1}]
    expect: {copy-adds-nothing: pass, fullest-table-read: not_applicable}
  - name: One with a further column
    other_tables:
      summary.csv:
        - {power: 100 mW, shots: 2, ignitions: 1, gas: methane}
        - {power: 120 mW, shots: 1, ignitions: 1, gas: methane}
    expect: {copy-adds-nothing: warning}
  - name: The log beside its summary
    change: &summary
      ignition.data: [{power: 100 mW, shots: 2, ignitions: 1}]
    other_tables: &raw
      raw.csv: [{power: 100 mW, ignited: yes}, {power: 100 mW, ignited: no}]
    expect: {fullest-table-read: missing}
  - name: The same, with a reason
    change: {<<: *summary, ignore: {raw.csv: Its rows were sorted.}}
    other_tables: *raw
    expect: {fullest-table-read: pass, copy-adds-nothing: warning}

  - name: A row that is filled down nine times
    change:
      ignition.data:
        [&first {power: 100 mW, ignited: no, time: "10:01:07"}, &second {<<: *first, time: "10:02:07"},
         &last {<<: *first, time: "10:03:07"}, *last, *last, *last, *last, *last, *last, *last, *last, *last]
    expect: {one-shot-to-a-stamp: pass}
  - name: Ten times
    change:
      ignition.data: [*first, *second, *last, *last, *last, *last, *last, *last, *last, *last, *last, *last, *last]
    expect: {one-shot-to-a-stamp: warning}
  - name: One stamp for the whole level
    change:
      ignition.data: [*last, *last, *last, *last, *last, *last, *last, *last, *last, *last, *last]
    expect: {one-shot-to-a-stamp: not_applicable}

  - name: Results in signs of the laboratory's own
    change:
      ignition: {ignited_if: X, data: [{power: 100 mW, ignited: O}, {power: 100 mW, ignited: X}]}
    expect: {clear-word-known: pass, clear-word-no-ignition: not_applicable}
  - name: A word that no list has
    change: {ignition: {ignited_if: X, data: [{power: 100 mW, ignited: burning}, {power: 100 mW, ignited: X}]}}
    expect: {clear-word-known: warning, clear-word-no-ignition: pass}
  - name: One for another kind of ignition
    change: {ignition: {ignited_if: X, data: [{power: 100 mW, ignited: delayed ignition}, {power: 100 mW, ignited: X}]}}
    expect: {clear-word-no-ignition: missing}
  - name: One for a shot that was not made
    change: {ignition: {ignited_if: X, data: [{power: 100 mW, ignited: misfire}, {power: 100 mW, ignited: X}]}}
    expect: {clear-word-no-ignition: missing}

  - name: A row of counts that stands twice, with its time
    change:
      ignition.data:
        - {power: 120 mW, shots: 10, ignitions: 5, time: "09:01:07"}
        - &counted {power: 100 mW, shots: 50, ignitions: 0, time: "10:01:07"}
        - *counted
    expect: {one-shot-to-a-stamp: warning}
  - name: Rows of counts that give their shots' numbers
    change:
      ignition.data: [{No.: 1-62, power: 100 mW, shots: 62, ignitions: 9}, {No.: 63-124, power: 120 mW, shots: 62, ignitions: 50}]
    expect: {shot-numbers: pass}
  - name: The same, with a gap
    change:
      ignition.data: [{No.: 1-62, power: 100 mW, shots: 62, ignitions: 9}, {No.: 70-131, power: 120 mW, shots: 62, ignitions: 50}]
    expect: {shot-numbers: fail}
  - name: A shot that was not fired, beside the laboratory's word for ignition
    change: {ignition: {ignited_if: X, data: [{power: 100 mW, ignited: not fired}, {power: 100 mW, ignited: X}]}}
    expect: {clear-word-no-ignition: missing}
  - name: The same, beside yes and no
    change: {ignition.data.3: {power: 100 mW, ignited: not fired}}
    expect: {no-dash-for-result: missing}
  - name: Rows of counts that are pasted twice, with their times
    change:
      ignition.data:
        - &morning {date: 2026-03-02, time: "08:10", power: 100 mW, shots: 31, ignitions: 7}
        - &noon {date: 2026-03-02, time: "12:02", power: 120 mW, shots: 31, ignitions: 16}
        - *morning
        - *noon
    expect: {stamps-not-repeated: missing}

  - name: A spark check that failed
    change: {ignition.data: [&failed_check {power: 0 mW, shots: 1, ignitions: 0, excluded: spark check}]}
    expect: {spark-checks-heeded: fail}
  - name: The same, with its shot excluded
    change: {ignition.data: [*failed_check, {power: 120 mW, shots: 1, ignitions: 0, excluded: bad mixture}]}
    expect: {spark-checks-heeded: pass}
  - name: With a shot excluded for something else
    change: {ignition.data: [*failed_check, {power: 120 mW, shots: 1, ignitions: 0, excluded: meter cable loose}]}
    expect: {spark-checks-heeded: fail}
  - name: A failed check that is only noted
    change: {ignition.data: [&noted_check {power: 0 mW, shots: 1, ignitions: 0, notes: spark check}]}
    expect: {spark-checks-heeded: fail}
  - name: Two failed checks, and one shot excluded
    change:
      ignition.data: [*failed_check, *noted_check, {power: 120 mW, shots: 1, ignitions: 0, excluded: bad mixture}]
    expect: {spark-checks-heeded: fail}
  - name: A failed check whose level is left blank
    change: {ignition.data: [{<<: *failed_check, power: n/a}, {power: 9 mW, shots: 1, ignitions: 0}]}
    expect: {spark-checks-heeded: fail}
  - name: Two checks, which both failed
    change: {ignition.data: [{<<: *failed_check, shots: 2}]}
    expect: {spot-checks-mostly-lit: not_applicable}
  - name: Three of thirty failed
    change: {ignition.data: [&clear {power: 90 mW, shots: 200, ignitions: 0}, {<<: *failed_check, shots: 30, ignitions: 27}]}
    expect: {spot-checks-mostly-lit: pass}
  - name: Three of twenty-nine
    change: {ignition.data: [*clear, {<<: *failed_check, shots: 29, ignitions: 26}]}
    expect: {spot-checks-mostly-lit: missing}
  - name: Just over a tenth
    change: {ignition.data: [*clear, {<<: *failed_check, shots: 169, ignitions: 152}]}
    expect: {spot-checks-mostly-lit: missing}
  - name: Many, but each clear shot has one that lit
    change: {ignition.data: [*clear, {<<: *failed_check, shots: 250, ignitions: 200}]}
    expect: {spot-checks-mostly-lit: pass}
  - name: A control with another note
    change: {ignition.data: [{power: 0 mW, shots: 1, ignitions: 0, notes: blank}]}
    expect: {spark-checks-heeded: not_applicable}
  - name: A failed check in other words, as the name of a series
    change: {ignition.data: [{power: 0 mW, shots: 1, ignitions: 0, series: igniter}, {<<: *clear, series: A}]}
    expect: {spark-checks-heeded: fail}
  - name: A control that had no spark
    change: {ignition.data: [{power: 0 mW, shots: 1, ignitions: 0, notes: "no light, no spark"}]}
    expect: {spark-checks-heeded: not_applicable}
  - name: An excluded row whose reason tells of an ignition that it does not show
    change: {ignition.data: [*clear, &told {power: 90 mW, shots: 1, ignitions: 0, excluded: ignited by a flake}]}
    expect: {told-ignitions-counted: fail}
  - name: One that shows it
    change: {ignition.data: [*clear, {<<: *told, ignitions: 1}]}
    expect: {told-ignitions-counted: pass}
  - name: A failed check that carries the reason which was meant for its shot
    change: {ignition.data: [*clear, {<<: *failed_check, excluded: bad mixture}]}
    expect: {spark-checks-heeded: fail}
  - name: A shot in the dark with no word, beside a check that lit
    change: {ignition.data: [*clear, &lit_check {<<: *failed_check, ignitions: 1}, &dark {power: 0 mW, shots: 1, ignitions: 0}]}
    expect: {spark-checks-heeded: fail}
  - name: The same, called a control
    change: {ignition.data: [*clear, *lit_check, {<<: *dark, notes: "control, gas only"}]}
    expect: {spark-checks-heeded: pass}
  - name: A shot that lacks its reading, beside a check that lit
    change: {ignition.data: [*clear, *lit_check, {<<: *dark, power: n/a, excluded: the meter was off}]}
    expect: {spark-checks-heeded: pass}
  - name: A failed check after a shot that counts, while another is excluded
    change:
      ignition.data:
        - &bad {power: 120 mW, shots: 1, ignitions: 0, excluded: bad mixture}
        - &kept {power: 90 mW, shots: 1, ignitions: 0}
        - *failed_check
    expect: {spark-checks-heeded: pass, spark-checks-heeded-in-place: warning}
  - name: One after the excluded shot
    change: {ignition.data: [*kept, *bad, *failed_check, *kept]}
    expect: {spark-checks-heeded-in-place: pass}
  - name: One before it
    change: {ignition.data: [*kept, *failed_check, *bad]}
    expect: {spark-checks-heeded-in-place: pass}
  - name: A column of exposures that are the single pulse's
    change: &exposed_pulse
      source: {mode: pulse, pulse_duration: 100 µs}
      ignition.data: [{energy: 1 mJ, shots: 9, ignitions: 4, exposure: 100 µs}]
      ignore: {exposure: Constant.}
    expect: {declared-column-weighed: pass}
  - name: One of far longer ones
    change: {<<: *exposed_pulse, ignition.data.0.exposure: 10 ms}
    expect: {declared-column-weighed: warning}
  - name: A reading that is low at one level alone
    change:
      ignition.data:
        - {power: 100 mW, shots: 900, ignitions: 9, measured: 100 mW}
        - {power: 90 mW, shots: 100, ignitions: 0, measured: 70 mW}
      ignore: {measured: The meter.}
    expect: {no-lower-reading-ignored: fail}
  - name: A note that calls continuous light chopped
    change: {source.mode: continuous, ignition.data.0.notes: laser chopped at 10 Hz}
    expect: {light-not-said-pulsed: warning}
  - name: One that says that it was not
    change: {source.mode: continuous, ignition.data.0.notes: not modulated}
    expect: {light-not-said-pulsed: pass}
  - name: Ten readings that stand twice
    change:
      ignition.data:
        - {setpoint: A, power: 90.24 mW, ignited: no}
        - {setpoint: A, power: 90.10 mW, ignited: no}
        - {setpoint: A, power: 90.40 mW, ignited: no}
        - {setpoint: A, power: 90.15 mW, ignited: no}
        - {setpoint: A, power: 90.07 mW, ignited: no}
        - {setpoint: A, power: 90.40 mW, ignited: no}
        - {setpoint: A, power: 90.92 mW, ignited: no}
        - {setpoint: A, power: 90.80 mW, ignited: no}
        - {setpoint: A, power: 90.77 mW, ignited: no}
        - {setpoint: A, power: 90.22 mW, ignited: no}
        - {setpoint: A, power: 90.24 mW, ignited: no}
        - {setpoint: A, power: 90.10 mW, ignited: no}
        - {setpoint: A, power: 90.40 mW, ignited: no}
        - {setpoint: A, power: 90.15 mW, ignited: no}
        - {setpoint: A, power: 90.07 mW, ignited: no}
        - {setpoint: A, power: 90.40 mW, ignited: no}
        - {setpoint: A, power: 90.92 mW, ignited: no}
        - {setpoint: A, power: 90.80 mW, ignited: no}
        - {setpoint: A, power: 90.77 mW, ignited: no}
        - {setpoint: A, power: 90.22 mW, ignited: no}
    expect: {readings-not-repeated: warning}
  - name: Readings of their own
    change: {ignition.data: [{setpoint: A, power: 90.1 mW, ignited: no}, {setpoint: A, power: 90.2 mW, ignited: no}]}
    expect: {readings-not-repeated: pass}
  - name: Rows that are selected by the stated pressure
    change: &selected_pressure
      atmosphere: {pressure: 101.3 kPa}
      ignition: {data: [{power: 100 mW, shots: 9, ignitions: 4, pressure: 101 kPa}], where: {pressure: 101 kPa}}
    expect: {columns-declared: not_applicable, declared-column-weighed: pass}
  - name: The same under another one
    change: {<<: *selected_pressure, atmosphere: {pressure: 200 kPa}}
    expect: {declared-column-weighed: warning}
  - name: Rows that are selected by the stated target
    change: &selected_target
      target: {material: Iron oxide}
      ignition: {data: [{power: 100 mW, shots: 9, ignitions: 4, target: iron oxide}], where: {target: iron oxide}}
    expect: {declared-column-weighed: pass}
  - name: The same under another target
    change: {<<: *selected_target, target: {material: soot}}
    expect: {declared-column-weighed: warning}
  - name: A title with a wavelength that the test would not cover
    change: {title: A link at 980 nm, source.wavelength: 1064 nm}
    expect: {remark-figures: warning}
  - name: One that only rounds it
    change: {title: A link at 1.06 µm, source.wavelength: 1064 nm}
    expect: {remark-figures: pass}
  - name: A meter that reads a little in the dark
    change: &dark_reading
      ignition.data: [{setpoint: 0, power: 5 mW, ignited: no}, {setpoint: 100, power: 100 mW, ignited: yes}]
    expect: {meter-zeroed: pass}
  - name: One that reads a little more, with the laser off
    change: {<<: *dark_reading, ignition.data.0: {setpoint: laser off, power: 5.01 mW, ignited: no}}
    expect: {meter-zeroed: fail}
  - name: A flask that is a little warmer than was set
    change: &warm_flask
      ignition:
      autoignition.data: [{setpoint: 200 °C, temperature: 205 °C, volume: 50 µl, ignited: yes}]
    expect: {flask-near-setpoint: pass}
  - name: One that is warmer still
    change: {<<: *warm_flask, autoignition.data.0.temperature: 205.1 °C}
    expect: {flask-near-setpoint: warning}
  - name: An ignition that is reported in the table's quantity
    change: {title: Pilot run ignited at 100 mW}
    expect: {reported-light-comparable: pass}
  - name: One in another
    change: {title: Pilot run ignited at 1 mJ}
    expect: {reported-light-comparable: warning}
  - name: Set points that only number the levels, from 0
    change: {<<: *dark_reading, ignition.data.0.power: 60 mW, ignition.data.1.setpoint: 1}
    expect: {meter-zeroed: not_applicable}
  - name: A last row without the date that every other has
    change:
      ignition.data:
        [&signed {date: 2026-03-02, power: 100 mW, ignited: no}, *signed, *signed, *signed, *signed, *signed, *signed,
         *signed, *signed, {date: 2026-03-02, power: 100 mW, ignited: yes}, {power: 100 mW, ignited: no}]
    expect: {rows-filled-in: warning}
  - name: A log that dates only the first row of a day
    change:
      ignition.data: [*signed, {power: 100 mW, ignited: no}]
    expect: {rows-filled-in: not_applicable}
  - name: One that dates each
    expect: {rows-filled-in: pass}
  - name: Each row with its date and its operator
    change:
      ignition.data: [&initialled {date: 2026-03-02, operator: A, power: 100 mW, ignited: no}]
    expect: {rows-fired: pass}
  - name: A last row with neither
    change:
      ignition.data:
        [*initialled, *initialled, *initialled, *initialled, *initialled, *initialled, *initialled, *initialled,
         *initialled, *initialled, {power: 100 mW, ignited: no}]
    expect: {rows-fired: missing}
