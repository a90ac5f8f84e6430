# Simulated data: the laboratory, the client and every figure are made up.
format: 1
id: EX-2026-004
title: A second rig, with two series, set points, a budget and linearity data (simulated)
laboratory: Example Ignition Laboratory
client: Example Photonics
dates: {start: 2026-03-02, end: 2026-03-20}

atmosphere: {substance: hydrogen, concentration: 13 %, temperature: 21 °C, pressure: 101.3 kPa, humidity: 40 %}
target: {material: iron oxide}
source: {mode: continuous, wavelength: 1064 nm, beam_diameter: 62.5 µm}

instruments:
  - id: PM-2
    measures: power
    range: [10 mW, 3 W]
    wavelengths: [400 nm, 1100 nm]
    calibration: {certificate: C-2310, date: 2025-11-03, due: 2026-11-03, traceable_to: PTB}
    budget:
      at: 150 mW
      coverage: 95 %
      components:
        - {name: certificate, expanded: 2.2 %, k: 2}
        - {name: repeatability, readings: [150.4, 149.1, 151.2, 149.8, 150.9], unit: mW}
        - {name: zero drift, half_width: 0.8 mW, distribution: rectangular}
        - name: coupling
          components:
            - {name: connector, standard: 0.6 %}
            - {name: window, half_width: 0.5 %, distribution: triangular}
    linearity:
      unit: mW
      reference: [60, 90, 120, 150, 180, 210, 240]
      indicated: [59.6, 90.1, 120.5, 150.4, 180.3, 209.6, 238.7]
      corrected: false

ignition: {data: shots.csv}

device: {name: Link 7, mode: continuous, wavelength: 1064 nm, power: 45 mW, uncertainty: 6.1 %}
rig:
  modes: [continuous, pulse, pulse_train]
  wavelengths: [800 nm, 1600 nm]
  power: [40 mW, 5 W]
  pulse_durations: [50 µs, 50 ms]
  repetition_rates: [1 Hz, 100 Hz]
  energies: [2 mJ, 2 J]
  beam_diameters: [62.5 µm, 20 mm]
