# Examples for osca@1995.1. All data are simulated.
format: 1

base:
  device: {mode: continuous, wavelength: 850 nm, power: 35 mW, beam_diameter: 1 mm, uncertainty: 3 %}

cases:
  - name: A power at the limit
    expect: {power-or-irradiance: pass, wavelength-covered: pass, device-stated: pass, device-uncertainty: pass}
    verdict: conforms
  - name: The most power in a narrow beam
    limit: {device.power: 35 mW}
    expect: {power-or-irradiance: pass}
  # A beam of 5 mm has 19.635 mm², so 5 mW/mm² are 98.17 mW in a flat one and half that in a Gaussian one.
  - name: The most power in a wide, flat beam
    change: {device.beam_diameter: 5 mm, device.beam_profile: flat}
    limit: {device.power: 98.17 mW}
    expect: {power-or-irradiance: pass}
  - name: A beam of no stated profile is Gaussian
    change: {device.beam_diameter: 5 mm}
    limit: {device.power: 49.08 mW}
    expect: {power-or-irradiance: pass}
  - name: More power, and no word of the beam
    change: {device.power: 50 mW, device.beam_diameter: }
    expect: {power-or-irradiance: missing}
    verdict: incomplete
  - name: A train of 100 Hz counts by its peak, and a faster one by its mean
    change: {device.mode: pulse_train, device.pulse_duration: 1 ms}
    limit: {device.repetition_rate: 100 Hz}
    expect: {power-or-irradiance: fail}
  - name: A pulse whose peak is at the limit
    change: {device.mode: pulse, device.power: , device.pulse_duration: 1 ms}
    limit: {device.energy: 35 µJ}
    expect: {power-or-irradiance: pass}
  - name: The largest uncertainty that is not added
    limit: {device.uncertainty: 5 %}
    expect: {power-or-irradiance: pass}
  - name: No uncertainty
    change: {device.uncertainty: }
    expect: {device-uncertainty: warning}
    verdict: conforms
  - name: A fault that raises the power
    change: {device.states: [{name: driver shorted, faults: 1, power: 36 mW}]}
    expect: {power-or-irradiance: fail}
  - name: The shortest wavelength
    limit: {device.wavelength: 380 nm}
    expect: {wavelength-covered: pass}
  - name: The longest wavelength
    limit: {device.wavelength: 1600 nm}
    expect: {wavelength-covered: pass}
  - name: One state beyond it
    change: {device.states: [{name: thermal, faults: 0, wavelength: 10.6 µm}]}
    expect: {wavelength-covered: missing}
    verdict: incomplete
  - name: The finest beam without a warning, of 0.001 mm²
    limit: {device.beam_diameter: 35.69 µm}
    expect: {source-not-tiny: pass}
  - name: No device
    change: {device: }
    expect: {device-stated: missing}
    verdict: incomplete
  - name: An ignored ignition just above the limit
    other_tables: {pilot.csv: [{power: 35.1 mW, shots: 10, ignitions: 1}]}
    expect: {ignored-shots-above-limits: pass}
  - name: One at the limit
    other_tables: {pilot.csv: [{power: 35 mW, shots: 10, ignitions: 1}]}
    expect: {ignored-shots-above-limits: fail}
  - name: A meter out of calibration
    change:
      dates: {start: 2026-03-02, end: 2026-03-20}
      instruments: [{id: PM-1, measures: power, calibration: {date: 2019-01-01, due: 2020-01-01}}]
    expect: {instrument-calibrated: fail}
  - name: An ignition at one and a half times the device's power
    other_tables: {pilot.csv: [{power: 45 mW, shots: 10, ignitions: 1}]}
    limit: {device.power: 30 mW}
    expect: {ignored-shots-far-from-device: pass}
  - name: A nearer one
    other_tables: {pilot.csv: [{power: 45 mW, shots: 10, ignitions: 1}]}
    expect: {ignored-shots-far-from-device: fail}
  - name: A meter for the device's light
    change: {instruments: [{id: PM-1, measures: power, range: [1 mW, 1 W], wavelengths: [400 nm, 1100 nm]}]}
    expect: {meter-suits-device: pass}
  - name: One for other light
    change: {instruments: [{id: PM-1, measures: power, range: [1 mW, 1 W], wavelengths: [1500 nm, 1600 nm]}]}
    expect: {meter-suits-device: warning}
  - name: A meter for irradiance that ends below the device's
    change:
      device.irradiance: 4 mW/mm2
      instruments: [{id: IM-1, measures: irradiance, range: [0.01 mW/mm2, 1 mW/mm2]}]
    expect: {meter-suits-device: warning}
  - name: The hottest atmosphere
    limit: {atmosphere.temperature: 60 °C}
    expect: {atmosphere-covered: pass}
  - name: The densest
    limit: {atmosphere.pressure: 110 kPa}
    expect: {atmosphere-covered: pass}
  - name: Air whose oxygen is named
    change: {atmosphere.substance: hydrogen in air with 21 % oxygen}
    expect: {atmosphere-covered: pass}
  - name: A mixture with oxygen
    change: {atmosphere.substance: hydrogen in pure oxygen}
    expect: {atmosphere-covered: missing}
  - name: A source that repeats the device
    change: {source: {mode: continuous, wavelength: 850 nm, beam_diameter: 1 mm}}
    expect: {source-is-device: pass}
  - name: One of another wavelength
    change: {source.wavelength: 10.6 µm}
    expect: {source-is-device: warning}
  - name: A fast train whose pulses have ignited hydrogen
    change: {device: {mode: pulse_train, wavelength: 850 nm, repetition_rate: 101 Hz, beam_diameter: 50 mm}}
    limit: {device.energy: 2.3 mJ}
    expect: {fast-pulses-below-published: warning}
  - name: One of weak pulses
    change: {device.mode: pulse_train, device.repetition_rate: 1 kHz}
    expect: {fast-pulses-below-published: pass}
  - name: A further stimulus, with no curve to read it
    change: {device.at.temperature: 180 °C}
    expect: {extra-read: warning}
  - name: A title that names the standard atmosphere
    change: {title: "A probe for 60 °C and 110 kPa"}
    expect: {remarks-within-limits: pass}
  - name: One that names a reactor
    change: {title: A probe for 10 bar}
    expect: {remarks-within-limits: warning}
  - name: One that reports an ignition
    change: {title: It ignited CS2 at 33 mW}
    expect: {remarks-within-limits: warning}
  - name: A fibre whose micrometres became millimetres
    change: &fibre {device.name: Link with 62.5/125 fibre, device.power: 200 mW, device.beam_diameter: 62.5 mm}
    expect: {fibre-end-judged: warning}
  - name: The same, with the broken fibre as a state
    change: {<<: *fibre, device.states: [{name: fibre broken, faults: 1, power: 20 mW, beam_diameter: 62.5 µm}]}
    expect: {fibre-end-judged: pass}
  - name: A title that says nothing of oxygen
    change: {title: A link}
    expect: {no-oxidiser-named: pass}
  - name: One that does
    change: {title: A sensor for use in pure oxygen}
    expect: {no-oxidiser-named: warning}
  - name: A listed gas
    change: {atmosphere: {substance: hydrogen}}
    expect: {substance-known: pass}
  - name: An explosive
    change: {atmosphere: {substance: lead azide}}
    expect: {substance-known: warning}
  - name: Synthetic air
    change: {atmosphere: {substance: hydrogen in synthetic air (20.5 % O2)}}
    expect: {substance-known: pass}
    verdict: conforms
  - name: A severed fibre that is weak enough for any beam
    change: &severed {device.beam_diameter: 20 mm, device.states: [{name: fibre severed, faults: 1, power: 35 mW}]}
    expect: {fault-beam-known: pass}
  - name: One that is not
    change: {<<: *severed, device.states.0.power: 36 mW}
    expect: {fault-beam-known: missing}
  - name: An ignition is reported well above the device
    change: {device.power: 20 mW, extra: {pilot: The mixture ignited at 30 mW}}
    expect: {no-ignition-reported-near-device: pass}
  - name: One near it
    change: {device.power: 20 mW, extra: {pilot: The mixture ignited at 29 mW}}
    expect: {no-ignition-reported-near-device: missing}
  - name: An ignition that is reported, and one in an ignored table, near the device's irradiance
    change: {device.power: 500 mW, device.irradiance: 4.9 mW/mm2, extra: {pilot: Ignition at 5.2 mW/mm2}}
    other_tables: {pilot.csv: [{irradiance: 5.2 mW/mm2, shots: 20, ignitions: 10}]}
    expect: {no-ignition-reported-near-device: missing, ignored-shots-far-from-device: fail}
  - name: A strong fault of any name, with the wide beam of normal operation
    change: &stalled
      device.beam_diameter: 20 mm
      device.states: [{name: scanner stalled, faults: 1, power: 480 mW}]
    expect: {fault-beam-stated: warning}
  - name: A weak one
    change: {<<: *stalled, device.states.0.power: 35 mW}
    expect: {fault-beam-stated: pass}
  - name: A source with slower pulses than the device's
    change:
      device: {mode: pulse_train, wavelength: 850 nm, power: 20 mW, repetition_rate: 1 kHz, pulse_duration: 10 µs}
      source: {mode: pulse_train, repetition_rate: 10 Hz}
    expect: {source-is-device: warning}
