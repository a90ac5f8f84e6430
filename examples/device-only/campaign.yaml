# Simulated data: the laboratory, the client and every figure are made up.
format: 1
id: EX-2026-006
title: A wide beam that needs no ignition test (simulated)
client: Example Photonics
rules: osca@1995.1

device:
  name: Barrier 2
  mode: continuous
  wavelength: 850 nm
  beam_diameter: 8 mm
  beam_profile: gaussian
  uncertainty: 4 %
  gas_group: IIA
  temperature_class: T4
  protection_level: Gb
  laser_class: 3B
  states:
    - {name: normal, faults: 0, power: 60 mW}
    - {name: driver shorted, faults: 1, power: 95 mW, beam_diameter: 8 mm}
    - {name: lens lost, faults: 1, power: 25 mW, beam_diameter: 200 µm}
