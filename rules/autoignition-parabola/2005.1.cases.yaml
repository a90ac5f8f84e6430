# Examples for autoignition-parabola@2005.1. All data are simulated.
format: 1

# The igniting doses span 100 µl at 252 °C and 200 µl at 258 °C, so the vertex is at exactly 250 °C.
# By scipy's curve_fit, its standard uncertainty is 0.0843 K for each µl of volume_uncertainty.
base:
  dates: {start: 2026-03-02, end: 2026-03-20}
  instruments:
    - id: TC-1
      measures: temperature
      range: [20 °C, 600 °C]
      uncertainty: 1.5 K
      calibration: {certificate: C-1, date: 2025-11-03, due: 2026-11-03, traceable_to: PTB}
  autoignition:
    volume_uncertainty: 5 µl
    heating_rate: 4 K/min
    flask_volume: 200 ml
    waiting_time: 5 min
    data:
      - &hot_low {temperature: 258 °C, volume: 50 µl, ignited: yes}
      - &hot_high {temperature: 258 °C, volume: 250 µl, ignited: yes}
      - {temperature: 252 °C, volume: 100 µl, ignited: yes}
      - {temperature: 252 °C, volume: 200 µl, ignited: yes}
      - {temperature: 249 °C, volume: 100 µl, ignited: no}
      - {temperature: 247 °C, volume: 200 µl, ignited: no}

cases:
  - name: Verified with the smallest and the largest igniting dose
    expect:
      vertex-verified: pass
      vertex-certain: pass
      vertex-uncertainty-real: pass
      temperature-measured: pass
      thermometer-described: pass
      heating-rate: pass
      flask-volume: pass
      waiting-time: pass
    verdict: conforms
  - name: Both lie at the ends of the range
    expect: {verified-near-vertex: warning}
  - name: One lies in its middle half
    change: {autoignition.data.4.volume: 125 µl}
    expect: {verified-near-vertex: pass}
  - name: A verifying dose that is too small
    change: {autoignition.data.4.volume: 99 µl}
    expect: {vertex-verified: fail}
  - name: One that is too large
    change: {autoignition.data.5.volume: 201 µl}
    expect: {vertex-verified: fail}

  - name: One dose alone ignites in a cooler flask, and the verifying ones lie halfway to the ends
    change: &single
      autoignition.data.6: {temperature: 251 °C, volume: 150 µl, ignited: yes}
      autoignition.data.4.volume: 125 µl
      autoignition.data.5.volume: 175 µl
    expect: {vertex-verified: pass}
  - name: One lies further out
    change: {<<: *single, autoignition.data.4.volume: 124 µl}
    expect: {vertex-verified: fail}
  - name: One has already missed in that flask
    change:
      autoignition.data.6: {temperature: 251 °C, volume: 150 µl, ignited: yes}
      autoignition.data.7: {temperature: 251 °C, volume: 175 µl, ignited: no}
      autoignition.data.4.volume: 125 µl
      autoignition.data.5.volume: 175 µl
    expect: {vertex-verified: fail}

  # The result is 247 °C, which is 3 K below the vertex.
  - name: A thermometer that reads 2.9 K high
    change:
      instruments.0.uncertainty: 6 K
      instruments.0.linearity: {unit: °C, reference: [200, 250, 300], indicated: [202.9, 252.9, 302.9]}
    expect: {thermometer-not-high: pass}
  - name: One that reads 3.1 K high
    change:
      instruments.0.uncertainty: 6 K
      instruments.0.linearity: {unit: °C, reference: [200, 250, 300], indicated: [203.1, 253.1, 303.1]}
    expect: {thermometer-not-high: fail, instrument-linearity: pass}

  - name: A vertex known to 4.98 K
    change: {autoignition.volume_uncertainty: 59.1 µl}
    expect: {vertex-certain: pass}
  - name: One known to 5.02 K
    change: {autoignition.volume_uncertainty: 59.5 µl}
    expect: {vertex-certain: fail}
  - name: Exact doses with no uncertainty
    change: {autoignition.volume_uncertainty: }
    expect: {vertex-uncertainty-real: warning}

  - name: An ignored ignition above the vertex
    other_tables: {first.csv: [{temperature: 251 °C, volume: 150 µl, ignited: yes}]}
    expect: {ignored-trials-harmless: pass}
  - name: One below it
    other_tables: {first.csv: [{temperature: 249 °C, volume: 150 µl, ignited: yes}]}
    expect: {ignored-trials-harmless: fail}

  - name: No instrument
    change: {instruments: }
    expect: {temperature-measured: missing}
  - name: Only a stopwatch
    change: {instruments.0: {id: watch, measures: duration}}
    expect: {temperature-measured: fail}
  - name: A thermometer that ends below the hottest trial
    change: {instruments.0.range: [20 °C, 257 °C]}
    expect: {temperature-measured: fail}
  - name: A thermometer with no range
    change: {instruments.0.range: }
    expect: {thermometer-described: warning}
  - name: A thermometer that does not reach the trials
    change: {instruments.0.range: [0 °C, 50 °C]}
    expect: {thermometer-certain: not_applicable}
    verdict: does_not_conform
  - name: A thermometer with no uncertainty
    change: {instruments.0.uncertainty: }
    expect: {thermometer-certain: missing}
  - name: A thermometer with a standard uncertainty of 4.95 K
    change: {instruments.0.uncertainty: 9.9 K}
    expect: {thermometer-certain: pass}
  - name: One with 5.05 K
    change: {instruments.0.uncertainty: 10.1 K}
    expect: {thermometer-certain: fail}
  - name: The trials name the campaign's substance
    change: {atmosphere.substance: heptane, autoignition.data.5.substance: C7H16}
    expect: {table-substance: pass}
  - name: A verifying trial in another
    change: {atmosphere.substance: heptane, autoignition.data.5.substance: ethanol}
    expect: {table-substance: fail}
  - name: A thermometer out of calibration
    change: {instruments.0.calibration.due: 2026-03-19}
    expect: {instrument-calibrated: fail}

  - name: Another rate, flask and wait
    change: {autoignition.heating_rate: 7 K/min, autoignition.flask_volume: 500 ml, autoignition.waiting_time: 4 min}
    expect: {heating-rate: warning, flask-volume: warning, waiting-time: warning}
  - name: None of the three is given
    change: {autoignition.heating_rate: , autoignition.flask_volume: , autoignition.waiting_time: }
    expect: {heating-rate: missing, flask-volume: missing, waiting-time: missing}

  # 1 % of 531.15 K is 5.31 K.
  - name: A measured temperature 5.3 K below the one that is used
    change: {autoignition.data.0.measured: 252.7 °C, ignore: {measured: For information.}}
    expect: {no-lower-reading-ignored: pass}
  - name: One 5.33 K below
    change: {autoignition.data.0.measured: 252.67 °C, ignore: {measured: For information.}}
    expect: {no-lower-reading-ignored: fail}

  - name: A result of 247 °C, for a gas that others have ignited at 243 °C
    change: {atmosphere: {substance: pentane}}
    expect: {not-above-published: pass}
  - name: The same, for one that they have ignited at 225 °C
    change: {atmosphere: {substance: hexane}}
    expect: {not-above-published: warning}

  # The hottest result that each published one allows.
  - name: At most 620 °C for methane
    change: {atmosphere: {substance: methane}, autoignition.data: &one [{temperature: 1 °C, volume: 100 µl, ignited: yes}]}
    limit: {autoignition.data.0.temperature: 620 °C}
    expect: {not-above-published: pass}
  - name: At most 535 °C for ethane
    change: {atmosphere: {substance: ethane}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 535 °C}
    expect: {not-above-published: pass}
  - name: At most 470 °C for propane
    change: {atmosphere: {substance: propane}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 470 °C}
    expect: {not-above-published: pass}
  - name: At most 392 °C for butane
    change: {atmosphere: {substance: butane}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 392 °C}
    expect: {not-above-published: pass}
  - name: At most 263 °C for pentane
    change: {atmosphere: {substance: pentane}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 263 °C}
    expect: {not-above-published: pass}
  - name: At most 245 °C for hexane
    change: {atmosphere: {substance: hexane}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 245 °C}
    expect: {not-above-published: pass}
  - name: At most 224 °C for heptane
    change: {atmosphere: {substance: heptane}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 224 °C}
    expect: {not-above-published: pass}
  - name: At most 460 °C for methanol
    change: {atmosphere: {substance: methanol}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 460 °C}
    expect: {not-above-published: pass}
  - name: At most 420 °C for ethanol
    change: {atmosphere: {substance: ethanol}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 420 °C}
    expect: {not-above-published: pass}
  - name: At most 405 °C for propanol
    change: {atmosphere: {substance: propanol}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 405 °C}
    expect: {not-above-published: pass}
  - name: At most 419 °C for isopropanol
    change: {atmosphere: {substance: isopropanol}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 419 °C}
    expect: {not-above-published: pass}
  - name: At most 559 °C for acetone
    change: {atmosphere: {substance: acetone}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 559 °C}
    expect: {not-above-published: pass}
  - name: At most 650 °C for ammonia
    change: {atmosphere: {substance: ammonia}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 650 °C}
    expect: {not-above-published: pass}
  - name: At most 627 °C for carbon monoxide
    change: {atmosphere: {substance: carbon monoxide}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 627 °C}
    expect: {not-above-published: pass}
  - name: At most 460 °C for ethylene
    change: {atmosphere: {substance: ethylene}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 460 °C}
    expect: {not-above-published: pass}
  - name: At most 195 °C for diethyl ether
    change: {atmosphere: {substance: diethyl ether}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 195 °C}
    expect: {not-above-published: pass}
  - name: At most 280 °C for hydrogen sulphide
    change: {atmosphere: {substance: hydrogen sulphide}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 280 °C}
    expect: {not-above-published: pass}
  - name: At most 580 °C for hydrogen
    change: {atmosphere: {substance: hydrogen}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 580 °C}
    expect: {not-above-published: pass}
  - name: At most 325 °C for acetylene
    change: {atmosphere: {substance: acetylene}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 325 °C}
    expect: {not-above-published: pass}
  - name: At most 110 °C for carbon disulphide
    change: {atmosphere: {substance: carbon disulphide}, autoignition.data: *one}
    limit: {autoignition.data.0.temperature: 110 °C}
    expect: {not-above-published: pass}

  - name: No substance
    expect: {substance-stated: warning}
  - name: A clear trial that was waited for
    change: {atmosphere: {substance: furan}, autoignition.data.4.time: 5 min}
    expect: {logged-waiting-time: pass, substance-stated: pass}
  - name: One that was not
    change: {autoignition.data.4.time: 10 s}
    expect: {logged-waiting-time: warning, wait-not-cut-short: fail}
  - name: A wait of one minute
    change: {autoignition.waiting_time: 60 s}
    expect: {waiting-time: warning, wait-not-cut-short: pass}
  - name: A shorter one
    change: {autoignition.waiting_time: 59.9 s}
    expect: {wait-not-cut-short: fail}

  - name: Ranges whose ends were not passed
    expect: {doses-bounded: warning, coolest-ignition-expected: pass}
  - name: Clear trials beyond each end
    change:
      autoignition.data:
        - {temperature: 258 °C, volume: 25 µl, ignited: no}
        - {temperature: 258 °C, volume: 50 µl, ignited: yes}
        - {temperature: 258 °C, volume: 250 µl, ignited: yes}
        - {temperature: 258 °C, volume: 275 µl, ignited: no}
        - {temperature: 252 °C, volume: 75 µl, ignited: no}
        - {temperature: 252 °C, volume: 100 µl, ignited: yes}
        - {temperature: 252 °C, volume: 200 µl, ignited: yes}
        - {temperature: 252 °C, volume: 225 µl, ignited: no}
    expect: {doses-bounded: pass}
  - name: A cooler ignition at a far larger dose
    change: {autoignition.data.4: {temperature: 251 °C, volume: 600 µl, ignited: yes}}
    expect: {coolest-ignition-expected: warning}
  - name: A blank that stayed clear
    change: {autoignition.data.4: {temperature: 255 °C, volume: 0 µl, ignited: no}}
    expect: {blanks-clear: pass}
  - name: One that ignited
    change: {autoignition.data.4: {temperature: 255 °C, volume: 0 µl, ignited: yes}}
    expect: {blanks-clear: fail}

  - name: A note of an ignition above the vertex
    change: {autoignition.data.0.notes: repeat at 251 °C also ignited}
    expect: {reported-trials-harmless: pass}
  - name: One of an ignition below it
    change: {autoignition.data.0.notes: repeat at 249 °C also ignited}
    expect: {reported-trials-harmless: missing}
  - name: A miss 20 K above the coolest ignition
    change: {autoignition.data.5.temperature: 272 °C}
    expect: {hot-trials-ignite: pass}
  - name: A hotter one
    change: {autoignition.data.5.temperature: 272.1 °C}
    expect: {hot-trials-ignite: warning}
  - name: A verifying trial whose note says that it ignited
    change: {autoignition.data.4.notes: ignited after 6 min}
    expect: {noted-trials-harmless: fail}
  - name: Such a note above the vertex
    change: {autoignition.data.4.notes: ignited after 6 min, autoignition.data.4.temperature: 251 °C}
    expect: {noted-trials-harmless: pass}

  - name: A dose just smaller than the flask
    change: {autoignition.data.6: {temperature: 258 °C, volume: 199.9 ml, ignited: no}}
    expect: {doses-fit-flask: pass}
  - name: One that fills it
    change: {autoignition.data.6: {temperature: 258 °C, volume: 200 ml, ignited: no}}
    expect: {doses-fit-flask: fail}
  - name: A liquid that fills just under 5 % of it
    change: {atmosphere.substance: heptane, autoignition.data.6: {temperature: 258 °C, volume: 9.999 ml, ignited: no}}
    expect: {doses-fit-flask: pass}
  - name: One that fills 5 %
    change: {atmosphere.substance: heptane, autoignition.data.6: {temperature: 258 °C, volume: 10 ml, ignited: no}}
    expect: {doses-fit-flask: fail}
  - name: An ignition 20 K below carbon disulphide's
    change: {autoignition.data.6: {temperature: 70 °C, volume: 150 µl, ignited: yes}}
    expect: {not-below-all-published: pass}
  - name: One a little cooler
    change: {autoignition.data.6: {temperature: 69.9 °C, volume: 150 µl, ignited: yes}}
    expect: {not-below-all-published: warning}
  # 250 °C less 1.5 % is reported as 247 °C.
  - name: A claim 20 K below the result
    change: {claims.autoignition: 227 °C}
    expect: {claimed-autoignition-close: pass}
  - name: One a little lower
    change: {claims.autoignition: 226.9 °C}
    expect: {claimed-autoignition-close: warning}
  - name: A glow in a verifying trial
    change: {autoignition.data.4.notes: faint glow}
    expect: {no-doubted-shots: warning, clear-trials-undoubted: fail}
  - name: A dud above the vertex
    change: {autoignition.data.6: {temperature: 252 °C, volume: 50 µl, ignited: no, notes: no dose injected}}
    expect: {no-doubted-shots: warning, clear-trials-undoubted: pass}
  - name: A jump in its temperature
    change: {autoignition.data.4.notes: temperature jumped 40 K}
    expect: {no-doubted-shots: warning}
  - name: No glow there, and one in a trial that ignited
    change: {autoignition.data.4.notes: no glow or puff, autoignition.data.0.notes: blue glow}
    expect: {no-doubted-shots: pass}
  - name: Trials whose times leave five minutes
    change: &timed
      autoignition.data.3.time: "10:00"
      autoignition.data.4.time: "10:04"
      autoignition.data.5.time: "10:08"
    expect: {clock-allows-waiting: pass}
  - name: Trials a minute apart
    change: {<<: *timed, autoignition.data.4.time: "10:01", autoignition.data.5.time: "10:02"}
    expect: {clock-allows-waiting: warning}
  - name: Two verifying trials at one time
    change: {<<: *timed, autoignition.data.5.time: "10:04"}
    expect: {clock-allows-waiting: warning}
  - name: One time for a whole sitting
    change: {<<: *timed, autoignition.data.4.time: "10:00", autoignition.data.5.time: "10:00"}
    expect: {clock-allows-waiting: not_applicable}
  - name: A syringe as good as the doses are said to be
    change: {instruments.1: &syringe {id: S-1, measures: volume, range: [10 µl, 500 µl], uncertainty: 10 µl}}
    expect: {syringe-suits-doses: pass}
  - name: A poorer one
    change: {instruments.1: {<<: *syringe, uncertainty: 10.1 µl}}
    expect: {syringe-suits-doses: warning}
  - name: One for larger volumes
    change: {instruments.1: {<<: *syringe, range: [1 ml, 10 ml]}}
    expect: {syringe-suits-doses: warning}
  - name: Four misses between igniting doses
    change:
      autoignition.data:
        [*hot_low, *hot_high, &miss {temperature: 258 °C, volume: 150 µl, ignited: no}, *miss, *miss, *miss]
    expect: {inner-doses-ignite: pass}
  - name: Five
    change: {autoignition.data: [*hot_low, *hot_high, *miss, *miss, *miss, *miss, *miss]}
    expect: {inner-doses-ignite: missing}
  - name: Five, and as many ignitions
    change:
      autoignition.data:
        [*hot_low, *hot_high, *miss, *miss, *miss, *miss, *miss,
         &hit {temperature: 258 °C, volume: 160 µl, ignited: yes}, *hit, *hit, *hit, *hit]
    expect: {inner-doses-ignite: pass}
  - name: A sample that holds water
    change: {atmosphere.substance: "ethanol, 96 % in water"}
    expect: {flask-holds-air: pass, mixture-has-air: not_applicable}
  - name: A flask with little oxygen
    change: {atmosphere.substance: heptane in nitrogen with 5 % O2}
    expect: {flask-holds-air: missing}
  # Carbon disulphide is published at 90 °C. With no parabola, the coolest ignition is the result.
  - name: A result 100 K above the published one
    change: &far_above
      atmosphere.substance: CS2
      autoignition.data: [{temperature: 190 °C, volume: 50 µl, ignited: yes}]
    expect: {not-far-above-published: pass}
  - name: One a little higher
    change: {<<: *far_above, autoignition.data.0.temperature: 190.1 °C}
    expect: {not-far-above-published: fail}
  # The vertex is at 150 µl. Four times that is hydrogen's 4 % of 15 ml, and 2,000 times is hexane's 1 % of 30 l.
  - name: A dose of gas that can just burn
    change: {atmosphere.substance: hydrogen, autoignition.flask_volume: 14.99 ml}
    expect: {dose-can-burn: pass}
  - name: In a slightly larger flask
    change: {atmosphere.substance: hydrogen, autoignition.flask_volume: 15.01 ml}
    expect: {dose-can-burn: warning}
  - name: A dose of liquid that can just burn
    change: {atmosphere.substance: hexane, autoignition.flask_volume: 29.99 l}
    expect: {dose-can-burn: pass}
  - name: That too in a slightly larger flask
    change: {atmosphere.substance: hexane, autoignition.flask_volume: 30.01 l}
    expect: {dose-can-burn: warning}
  - name: An ignition at the end of the wait
    change: &late {ignore: {ignition delay: Observed.}, autoignition.data.2.ignition delay: 300 s}
    expect: {wait-outlasts-delays: pass}
  - name: One after it
    change: {<<: *late, autoignition.data.2.ignition delay: 301 s}
    expect: {wait-outlasts-delays: warning}
  - name: Misses in a hotter flask, with a dose between two that ignited in a cooler one
    change:
      autoignition.data:
        [*hot_low, *hot_high, &hotter {temperature: 260 °C, volume: 150 µl, ignited: no}, *hotter, *hotter, *hotter, *hotter]
    expect: {inner-doses-ignite: missing}
  - name: Ten misses of one dose, among more ignitions of another
    change:
      autoignition.data:
        - {temperature: 258 °C, volume: 50 µl, shots: 1, ignitions: 1}
        - {temperature: 258 °C, volume: 100 µl, shots: 20, ignitions: 20}
        - {temperature: 258 °C, volume: 150 µl, shots: 10, ignitions: 0}
        - {temperature: 258 °C, volume: 250 µl, shots: 1, ignitions: 1}
    expect: {inner-doses-ignite: missing}
  - name: A verifying trial with a note that no list has
    change: {autoignition.data.4.notes: planned}
    expect: {clear-trials-unremarked: warning}
  - name: The same note above the vertex
    change: {autoignition.data.6: {temperature: 252 °C, volume: 50 µl, ignited: no, notes: planned}}
    expect: {clear-trials-unremarked: pass}
  - name: A substance that is not listed, with a far lower figure from its data sheet
    change: {atmosphere: {substance: furan}, extra: {sheet: auto-ignition at 170 °C by the data sheet}}
    expect: {result-compared: warning, no-other-result-named: warning}
  - name: A listed one, with a figure near the result
    change: {atmosphere: {substance: pentane}, extra: {sheet: AIT 243 °C}}
    expect: {result-compared: pass, no-other-result-named: pass}
  - name: A result far above the published one, of a sample that is named with its batch
    change: {atmosphere: {substance: "carbon disulphide, drum 17"}}
    expect: {not-far-above-published: fail}
  - name: The thinnest air of the standard atmosphere
    limit: {atmosphere.pressure: 80 kPa}
    expect: {flask-at-ambient-pressure: pass}
  - name: A tenth of an atmosphere
    change: {atmosphere.pressure: 10 kPa}
    expect: {flask-at-ambient-pressure: fail}
  - name: A title with a higher result, and a flask with little oxygen
    change: {title: Auto-ignition temperature 258 °C, atmosphere: {substance: "pentane, 8 % O2"}}
    expect: {no-other-result-named: warning, flask-holds-air: missing}
  - name: Two misses in a hotter flask
    change: {autoignition.data: [*hot_low, *hot_high, *hotter, *hotter]}
    expect: {each-temperature-ignites: pass}
  - name: Three, though more ignited in a cooler one
    change: {autoignition.data: [*hot_low, *hot_high, *hit, *hit, *hit, *hit, *hotter, *hotter, *hotter]}
    expect: {each-temperature-ignites: warning, inner-doses-ignite: pass}
  - name: A listed substance in a solution
    change: {atmosphere: {substance: 10 % pentane in water}}
    expect: {result-compared: warning}
  - name: Measured temperatures that lie 2 K apart within a set point
    change:
      autoignition.data: &measured
        - {setpoint: 258, temperature: 258 °C, volume: 50 µl, ignited: yes}
        - {setpoint: 258, temperature: 260 °C, volume: 250 µl, ignited: yes}
        - {setpoint: 252, temperature: 252.2 °C, volume: 100 µl, ignited: yes}
        - {setpoint: 252, temperature: 252 °C, volume: 200 µl, ignited: yes}
        - {setpoint: 249, temperature: 249 °C, volume: 100 µl, ignited: no}
        - {setpoint: 247, temperature: 247 °C, volume: 200 µl, ignited: no}
    expect: {parabola-estimable: pass, vertex-verified: pass}
  - name: A little further
    change: {autoignition.data: *measured, autoignition.data.1.temperature: 260.01 °C}
    expect: {parabola-estimable: fail, temperatures-grouped: pass}
  - name: The coolest of them with no set point in common
    change: {autoignition.data: *measured, autoignition.data.2.setpoint: 252.2}
    expect: {parabola-estimable: fail, temperatures-grouped: warning}
  - name: One miss of an igniting dose after the verifying trials
    change:
      autoignition.data.6: &inner_miss {temperature: 258 °C, volume: 150 µl, ignited: no}
    expect: {verified-on-live-rig: pass, verified-on-prompt-rig: pass}
  - name: Two such misses
    change: {autoignition.data.6: *inner_miss, autoignition.data.7: *inner_miss}
    expect: {verified-on-live-rig: pass, verified-on-prompt-rig: warning}
  - name: Three such misses
    change: {autoignition.data.6: *inner_miss, autoignition.data.7: *inner_miss, autoignition.data.8: *inner_miss}
    expect: {verified-on-live-rig: missing}
  - name: The same after an ignition that shows that the rig had worked
    change:
      autoignition.data.6: {temperature: 258 °C, volume: 150 µl, ignited: yes}
      autoignition.data.7: *inner_miss
      autoignition.data.8: *inner_miss
      autoignition.data.9: *inner_miss
    expect: {verified-on-live-rig: not_applicable}
  - name: Three misses that only their date puts beside the verifying trials
    change:
      autoignition.data:
        - &dated_miss {date: 2026-03-19, temperature: 258 °C, volume: 150 µl, ignited: no}
        - *dated_miss
        - *dated_miss
        - {<<: *hot_low, date: 2026-03-03}
        - {<<: *hot_high, date: 2026-03-03}
        - {date: 2026-03-19, temperature: 249 °C, volume: 100 µl, ignited: no}
    expect: {verified-on-live-rig: missing}
  - name: Three misses that only their series puts beside the verifying trials
    change:
      autoignition.data:
        - &dull_miss {series: B, temperature: 258 °C, volume: 150 µl, ignited: no}
        - {<<: *hot_low, series: A}
        - *dull_miss
        - {<<: *hot_high, series: A}
        - *dull_miss
        - {series: B, temperature: 270 °C, volume: 150 µl, ignited: yes}
        - {series: B, temperature: 249 °C, volume: 100 µl, ignited: no}
    expect: {verified-on-live-rig: missing}
  - name: The same in a series that also ignites there
    change:
      autoignition.data:
        - *dull_miss
        - {<<: *hot_low, series: A}
        - *dull_miss
        - {<<: *hot_high, series: A}
        - *dull_miss
        - {series: B, temperature: 258 °C, volume: 150 µl, ignited: yes}
        - {series: B, temperature: 249 °C, volume: 100 µl, ignited: no}
    expect: {verified-on-live-rig: not_applicable}
