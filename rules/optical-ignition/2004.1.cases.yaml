# Examples for optical-ignition@2004.1. All data are simulated.
format: 1

# The levels and their counts mirror each other about 120 mW, so the minimum is 120 mW and the safe value 60 mW.
base:
  dates: {start: 2026-03-02, end: 2026-03-20}
  atmosphere: {substance: hydrogen, concentration: 13 %, temperature: 21 °C, pressure: 101.3 kPa, humidity: 40 %}
  target: {material: iron oxide}
  source: {mode: continuous, wavelength: 1000 nm, beam_diameter: 62.5 µm}
  instruments:
    - id: PM-1
      measures: power
      range: [10 mW, 3 W]
      wavelengths: [400 nm, 1100 nm]
      calibration: {certificate: C-1, date: 2025-11-03, due: 2026-11-03, traceable_to: PTB}
      uncertainty: 2.8 %
  ignition:
    data:
      - {power: 100 mW, shots: 62, ignitions: 11}
      - {power: 112.5 mW, shots: 62, ignitions: 20}
      - {power: 120 mW, shots: 62, ignitions: 31}
      - {power: 128 mW, shots: 62, ignitions: 42}
      - {power: 144 mW, shots: 62, ignitions: 51}
  device: {mode: continuous, wavelength: 1000 nm, power: 10 mW, uncertainty: 3 %}

cases:
  - name: A sound campaign
    expect:
      conditions-recorded: pass
      curve-rises: pass
      substance-known: pass
      concentration-flammable: pass
      stimulus-measured: pass
      instrument-range: pass
      stimulus-suits-regime: pass
      enough-levels: pass
      shots-per-level: pass
      probit-window: pass
      normal-approximation: pass
      fit-accepted: pass
      fit-not-too-good: pass
      homogeneous: pass
      minimum-bracketed: pass
      minimum-centred: pass
      device-within-safe-value: pass
      device-uncertainty: pass
      device-mode-tested: pass
      device-matches-test: pass
      device-beam-tested: pass
      device-substance-tested: pass
      device-below-published: pass
      rig-sensitivity: pass
    verdict: conforms
  - name: No shots at all
    change: {ignition: }
    expect: {enough-levels: missing, fit-accepted: missing, device-within-safe-value: missing}
    verdict: incomplete

  # The conditions, and how the stimulus was measured

  - name: No humidity
    change: {atmosphere.humidity: }
    expect: {conditions-recorded: warning}
  - name: A dust cloud
    change: &dust
      atmosphere.substance: starch
      atmosphere.concentration: 500 g/m3
      atmosphere.particle_diameter: 36 µm
    expect: {conditions-recorded: pass, concentration-flammable: not_applicable}
    verdict: conforms
  - name: A dust with no size
    change: {<<: *dust, atmosphere.particle_diameter: }
    expect: {conditions-recorded: warning}
  - name: A substance that is not listed
    change: {atmosphere.substance: 2-methylfuran}
    expect: {substance-known: warning, rig-sensitivity: not_applicable}
    verdict: conforms
  - name: No meter
    change: {instruments: }
    expect: {stimulus-measured: missing}
  - name: A meter that ends below the highest level
    change: {instruments.0.range: [10 mW, 143 mW]}
    expect: {instrument-range: fail}
  - name: Clear shots below the meter's range
    change: {ignition.data.5: {power: 5 mW, shots: 100, ignitions: 0}}
    expect: {instrument-range: pass, minimum-centred: pass, probit-window: pass}
    verdict: conforms
  - name: Power on a large spot
    change: {source.beam_diameter: 1.51 mm}
    expect: {stimulus-suits-regime: warning}

  # The shots

  - name: Three full levels, one on each side
    change: &three {ignition.data.1.shots: 61, ignition.data.3.shots: 61}
    expect: {enough-levels: pass, shots-per-level: warning}
    verdict: conforms
  - name: Two full levels
    change: {<<: *three, ignition.data.2.shots: 61}
    expect: {enough-levels: fail}
  - name: Ten shots on the steep part
    change: {ignition.data.5: {power: 124 mW, shots: 10, ignitions: 6}}
    expect: {shots-per-level: pass, normal-approximation: pass, range-finding-agrees: pass}
  - name: Eleven
    change: {ignition.data.5: {power: 124 mW, shots: 11, ignitions: 6}}
    expect: {shots-per-level: warning}
  - name: Duds entered as range-finding
    change:
      ignition.data.5: {power: 130 mW, shots: 10, ignitions: 0}
      ignition.data.6: {power: 140 mW, shots: 10, ignitions: 0}
    expect: {range-finding-agrees: fail}

  # These curves pass through their points, so the safe value is 100 mW / 1.25^(3.0902 / z), with z the top deviate.
  - name: Exclusions that raise the safe value by 4.99 %
    change: &excluded
      ignition.data:
        - {power: 80 mW, shots: 10000, ignitions: 2400}
        - {power: 125 mW, shots: 10000, ignitions: 7600}
        - {power: 80 mW, shots: 10000, ignitions: 2611, excluded: suspect}
        - {power: 125 mW, shots: 10000, ignitions: 7389, excluded: suspect}
    expect: {exclusions-harmless: pass}
  - name: Exclusions that raise it by 5.01 %
    change: {<<: *excluded, ignition.data.2.ignitions: 2612, ignition.data.3.ignitions: 7388}
    expect: {exclusions-harmless: fail}
  - name: An excluded control that ignited
    change: {ignition.data.5: {power: 0 mW, shots: 10, ignitions: 1, excluded: suspect}}
    expect: {exclusions-harmless: fail}

  - name: Two operators who agree
    change: &halves
      ignition.data:
        - {power: 100 mW, shots: 62, ignitions: 11, operator: A, series: A}
        - {power: 144 mW, shots: 62, ignitions: 51, operator: A, series: A}
        - {power: 100 mW, shots: 62, ignitions: 13, operator: B, series: B}
        - {power: 144 mW, shots: 62, ignitions: 52, operator: B, series: B}
    expect: {no-column-splits: pass, repeats-agree: pass, series-agree: pass}
  - name: Two who do not
    change: {<<: *halves, ignition.data.2.ignitions: 31, ignition.data.3.ignitions: 61}
    expect: {no-column-splits: fail, repeats-agree: fail, series-agree: fail}
  - name: A series of range-finding beside the rest
    change:
      ignition.data:
        - {power: 100 mW, shots: 62, ignitions: 11, series: main}
        - {power: 144 mW, shots: 62, ignitions: 51, series: main}
        - {power: 80 mW, shots: 3, ignitions: 0, series: pilot}
        - {power: 180 mW, shots: 3, ignitions: 3, series: pilot}
    expect: {series-agree: pass}

  - name: A log of single shots
    change: &log
      ignition.data:
        - {power: 100 mW, sequence: 0010 0001 0100 0010 0001 1000 0000 0101}
        - {power: 120 mW, sequence: 0110 1001 0101 1100 1010 0011 0110 1001}
        - {power: 144 mW, sequence: 1101 1110 1011 1101 1110 0111 1111 1010}
    expect: {log-not-doubled: pass, run-outliers: pass, no-drift: pass}
  - name: Its first half, pasted twice
    change:
      ignition.data:
        - {power: 100 mW, sequence: 0010 0001 0100 0010 0010 0001 0100 0010}
        - {power: 120 mW, sequence: 0110 1001 0101 1100 0110 1001 0101 1100}
        - {power: 144 mW, sequence: 1101 1110 1011 1101 1101 1110 1011 1101}
    expect: {log-not-doubled: fail}
  - name: One long run at every level
    change:
      ignition.data:
        - {power: 80 mW, sequence: 0001 0001 0001 0001 0001 0001 0001 0001 00000000000000000000000000000001}
        - {power: 100 mW, sequence: 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 01 00000000000000000000001}
        - {power: 125 mW, sequence: 0111 0111 0111 0111 0111 0111 0111 0111 0111 0111 0111 0000000000001}
    expect: {run-outliers: warning}

  - name: An ignored table that ignited just above the safe value
    other_tables: {pilot.csv: [{power: 60.1 mW, shots: 20, ignitions: 1}]}
    expect: {ignored-shots-harmless: pass}
  - name: One that ignited at it
    other_tables: {pilot.csv: [{power: 60 mW, shots: 20, ignitions: 1}]}
    expect: {ignored-shots-harmless: fail}
  - name: One in another quantity
    other_tables: {pilot.csv: [{energy: 100 mJ, shots: 20, ignitions: 1}]}
    expect: {ignored-shots-harmless: missing}

  - name: An ignored ignition within 1.5 times the device
    change: {device.power: 50 mW}
    other_tables: {pilot.csv: [{power: 74 mW, shots: 20, ignitions: 1}]}
    expect: {ignored-shots-harmless: fail}
  - name: Rows of a gas of the device's group that ignite near it
    change: &other-gas
      device.gas_group: IIC
      ignition:
        where: {gas: hydrogen}
        data:
          - {power: 100 mW, shots: 62, ignitions: 11, gas: hydrogen}
          - {power: 14 mW, shots: 62, ignitions: 11, gas: CS2}
    expect: {other-tests-harmless: fail}
  - name: The same rows, for a group that does not meet that gas
    change: {<<: *other-gas, device.gas_group: IIB}
    expect: {other-tests-harmless: pass}
  - name: Nor does one that adds only hydrogen to it
    change: {<<: *other-gas, device.gas_group: IIB+H2}
    expect: {other-tests-harmless: pass}
  - name: A livelier gas of the group, with a quarter of its shots clear
    change:
      device.gas_group: IIC
      ignition: &beside_another_gas
        where: {gas: hydrogen}
        data:
          - {power: 100 mW, shots: 1000, ignitions: 750, gas: CS2}
          - {power: 120 mW, shots: 62, ignitions: 14, gas: hydrogen}
          - {power: 140 mW, shots: 62, ignitions: 31, gas: hydrogen}
          - {power: 163 mW, shots: 62, ignitions: 49, gas: hydrogen}
    expect: {other-tests-bounded: pass, other-results-known: pass}
  - name: With fewer
    change: {device.gas_group: IIC, ignition: *beside_another_gas, ignition.data.0.ignitions: 751}
    expect: {other-tests-bounded: missing}
  - name: With none, but far above the campaign's levels
    change:
      device.gas_group: IIC
      ignition: *beside_another_gas
      ignition.data.0: {power: 400 mW, shots: 5, ignitions: 5, gas: CS2}
    expect: {other-tests-bounded: pass}
  - name: A low shot in it that is noted as a flame
    change:
      device.gas_group: IIC
      ignition: *beside_another_gas
      ignition.data.0: {power: 14 mW, shots: 1, ignitions: 0, gas: CS2, notes: flame seen}
    expect: {other-results-known: missing}
  - name: An ignored column of temperatures
    change: {ignition.data.0.monitor: 21 °C, ignore: {monitor: The room's temperature.}}
    expect: {one-measure-of-light: pass}
  - name: An ignored column of measured powers
    change: {ignition.data.0.monitor: 30 mW, ignore: {monitor: Not needed.}}
    expect: {one-measure-of-light: warning}
  - name: A target that wears out
    change: {<<: *log, ignition.data.1.sequence: 1111 1111 1110 1111 0100 0000 0000 0000}
    expect: {no-drift: warning}

  # The curve

  - name: One full level on the steep part
    change:
      ignition.data.0.ignitions: 0
      ignition.data.1.ignitions: 5
      ignition.data.3.ignitions: 57
      ignition.data.4.ignitions: 62
    expect: {probit-window: warning, minimum-centred: not_applicable}
  - name: A full, steep level with four ignitions
    change: {ignition.data.1.ignitions: 4}
    expect: {normal-approximation: warning}
  - name: Counts that lie on the curve
    change:
      ignition.data.0.ignitions: 10
      ignition.data.1.ignitions: 22
      ignition.data.3.ignitions: 40
      ignition.data.4.ignitions: 52
      ignition.data.1.power: 112 mW
      ignition.data.3.power: 128.6 mW
    expect: {fit-not-too-good: warning}
  - name: Scatter beyond chance
    change: &scatter
      ignition.data:
        - {power: 80 mW, shots: 200, ignitions: 40}
        - {power: 90 mW, shots: 200, ignitions: 85}
        - {power: 100 mW, shots: 200, ignitions: 85}
        - {power: 111 mW, shots: 200, ignitions: 140}
        - {power: 125 mW, shots: 200, ignitions: 160}
    expect: {fit-accepted: fail, homogeneous: warning}
  - name: That scatter, thinned out with clear shots
    change:
      <<: *scatter
      ignition.data.5: {power: 10 mW, shots: 20, ignitions: 0}
      ignition.data.6: {power: 11 mW, shots: 20, ignitions: 0}
      ignition.data.7: {power: 12 mW, shots: 20, ignitions: 0}
      ignition.data.8: {power: 13 mW, shots: 20, ignitions: 0}
    expect: {fit-accepted: fail}
  - name: That scatter, with a reason
    change: {<<: *scatter, ignition.heterogeneity_reason: The target was renewed between levels.}
    expect: {fit-accepted: not_applicable, heterogeneity-random: pass}
  - name: A bent curve, with a reason
    change:
      ignition.data:
        - {power: 80 mW, shots: 1000, ignitions: 310}
        - {power: 90 mW, shots: 1000, ignitions: 300}
        - {power: 100 mW, shots: 1000, ignitions: 400}
        - {power: 111 mW, shots: 1000, ignitions: 600}
        - {power: 125 mW, shots: 1000, ignitions: 870}
      ignition.heterogeneity_reason: The target was renewed between levels.
    expect: {heterogeneity-random: fail}
  - name: Only range-finding above the 50 % point
    change:
      ignition.data.2: {power: 106 mW, shots: 62, ignitions: 16}
      ignition.data.3: {power: 128 mW, shots: 10, ignitions: 7}
      ignition.data.4: {power: 144 mW, shots: 10, ignitions: 8}
    expect: {minimum-bracketed: fail, minimum-centred: warning}

  # The results

  - name: Claims at their limits
    change: {claims: {minimum: 121.2 mW, safe_value: 60 mW}}
    expect: {claimed-minimum: pass, claimed-minimum-close: pass, claimed-safe-value: pass}
  - name: Claims just beyond them
    change: {claims: {minimum: 121.21 mW, safe_value: 60.01 mW}}
    expect: {claimed-minimum: fail, claimed-safe-value: fail}
  - name: A cautious claim
    change: {claims: {minimum: 118.7 mW}}
    expect: {claimed-minimum: pass, claimed-minimum-close: warning}
    verdict: conforms
  - name: Half the minimum, after an excluded ignition at 75 mW
    change:
      ignition.data.5: {power: 75 mW, shots: 1, ignitions: 1, excluded: suspect}
      claims: {safe_value: 50.01 mW}
    expect: {claimed-safe-value: fail}

  # The device

  - name: A device at the safe value, known to 5 %
    change: {device.power: 60 mW, device.uncertainty: 5 %}
    expect: {device-within-safe-value: pass}
  - name: One whose uncertainty is added
    change: {device.power: 57.2 mW, device.uncertainty: 5.1 %}
    expect: {device-within-safe-value: fail}
  - name: No uncertainty
    change: {device.uncertainty: }
    expect: {device-uncertainty: warning}
  - name: A train just fast enough to count by its mean
    change: &train {device.mode: pulse_train, device.repetition_rate: 101 Hz, device.pulse_duration: 1 ms}
    expect: {device-within-safe-value: pass, device-mode-tested: pass}
    verdict: conforms
  - name: A train at 100 Hz, whose peak is 100 mW
    change: {<<: *train, device.repetition_rate: 100 Hz}
    expect: {device-within-safe-value: fail}
  - name: Continuous light that lasted a second
    change: {source.pulse_duration: 1 s}
    expect: {exposure-not-cut-short: fail}
  - name: The same, with no device
    change: {source.pulse_duration: 1 s, device: }
    expect: {exposure-not-cut-short: fail}
  - name: Light that lasted a little longer
    change: {source.pulse_duration: 1.001 s}
    expect: {exposure-not-cut-short: pass}
  - name: A little longer
    change: {source.pulse_duration: 1.01 s}
    expect: {device-mode-tested: pass}
  - name: A device just over 5 % off the wavelength
    change: {device.wavelength: 1050.5 nm}
    expect: {device-matches-test: fail}
  - name: A narrow beam after a test with a wider fibre than the finest
    change: {source.beam_diameter: 63 µm, device.beam_diameter: 9 µm}
    expect: {device-beam-tested: fail}
  - name: No beam after that test
    change: {source.beam_diameter: 63 µm}
    expect: {device-beam-tested: missing}

  - name: A longer and slower train than the test's
    change: &pulses
      source:
        {mode: pulse_train, wavelength: 1000 nm, beam_diameter: 400 µm, pulse_duration: 70 µs, repetition_rate: 2 Hz}
      device:
        {mode: pulse_train, wavelength: 1000 nm, beam_diameter: 400 µm, pulse_duration: 1 ms, repetition_rate: 1 Hz,
         energy: 1 mJ}
      ignition.data:
        - {energy: 2 mJ, shots: 62, ignitions: 10}
        - {energy: 3 mJ, shots: 62, ignitions: 52}
    expect: {device-pulse-tested: pass, device-rate-tested: pass, device-beam-tested: pass}
  - name: A test just too short to cover longer pulses
    change: {<<: *pulses, source.pulse_duration: 69 µs}
    expect: {device-pulse-tested: fail}
  - name: Shorter and faster pulses
    change: {<<: *pulses, device.pulse_duration: 66 µs, device.repetition_rate: 2.11 Hz}
    expect: {device-pulse-tested: fail, device-rate-tested: fail}
  - name: Continuous light after a test with pulses
    change: {<<: *pulses, device.mode: continuous, device.repetition_rate: }
    expect: {device-mode-tested: fail}
  - name: A curve read at the device's own pulse
    change: &two
      device: {mode: pulse, energy: 1 mJ, pulse_duration: 1 ms}
      ignition:
        stimuli: [energy, duration]
        at: {duration: 1 ms}
        data:
          - {energy: 2 mJ, duration: 1 ms, shots: 62, ignitions: 15}
          - {energy: 3 mJ, duration: 1 ms, shots: 62, ignitions: 47}
          - {energy: 4 mJ, duration: 9 ms, shots: 62, ignitions: 15}
          - {energy: 6 mJ, duration: 9 ms, shots: 62, ignitions: 47}
    expect: {device-conditions-tested: pass}
  - name: A curve read at a longer pulse, which takes more energy
    change: {<<: *two, ignition.at.duration: 9 ms}
    expect: {device-conditions-tested: fail}
  - name: The same, with the device's pulse left out
    change: {<<: *two, ignition.at.duration: 9 ms, device.pulse_duration: }
    expect: {device-conditions-tested: missing}

  - name: A device for IIC, tested in hydrogen
    change: {device.gas_group: IIC}
    expect: {device-substance-tested: pass, device-below-group: pass}
  - name: The same at the power that has ignited carbon disulphide
    change: {device.gas_group: IIC, device.power: 50 mW}
    expect: {device-below-group: warning}
  - name: A device for IIB, tested in propane
    change: {device.gas_group: IIB, atmosphere.substance: propane, atmosphere.concentration: 5 %}
    expect: {device-substance-tested: fail}
  - name: A device for mines, tested in methane
    change: {device.gas_group: I, atmosphere.substance: CH4, atmosphere.concentration: 8 %}
    expect: {device-substance-tested: pass}
  - name: No substance
    change: {atmosphere.substance: }
    expect: {device-substance-tested: missing}
  - name: A device at a published ignition of the tested gas
    change: {atmosphere.substance: CS2 in air, device.power: 50 mW}
    expect: {device-below-published: fail, rig-sensitivity: warning}

  # The rig

  - name: A rig that just spans what is asked
    change: &rig
      rig:
        pulse_durations: [100 µs, 10 ms]
        repetition_rates: [1 Hz, 100 Hz]
        energies: [10 mJ, 1 J]
        beam_diameters: [1 mm, 10 mm]
    expect: {rig-pulses: pass}
  - name: Pulses from 101 µs
    change: {<<: *rig, rig.pulse_durations.0: 101 µs}
    expect: {rig-pulses: warning}
  - name: Pulses up to 9.9 ms
    change: {<<: *rig, rig.pulse_durations.1: 9.9 ms}
    expect: {rig-pulses: warning}
  - name: Rates up to 99 Hz
    change: {<<: *rig, rig.repetition_rates.1: 99 Hz}
    expect: {rig-pulses: warning}
  - name: Energies from 10.1 mJ
    change: {<<: *rig, rig.energies.0: 10.1 mJ}
    expect: {rig-pulses: warning}
  - name: Energies up to 0.99 J
    change: {<<: *rig, rig.energies.1: 0.99 J}
    expect: {rig-pulses: warning}
  - name: Spots from 1.01 mm
    change: {<<: *rig, rig.beam_diameters.0: 1.01 mm}
    expect: {rig-pulses: warning}
  - name: Spots up to 9.9 mm
    change: {<<: *rig, rig.beam_diameters.1: 9.9 mm}
    expect: {rig-pulses: warning}
  - name: A level of protection for gases
    change: {device.protection_level: Gb}
    expect: {device-atmosphere-tested: pass}
  - name: One for dusts
    change: {device.protection_level: Db}
    expect: {device-atmosphere-tested: fail}

  # Each published ignition, as tables 2.2 to 2.5 of the thesis give it.

  - name: A curve in irradiance
    change: &in_irradiance
      device: {mode: continuous}
      ignition.data:
        - {irradiance: 100 mW/mm2, shots: 62, ignitions: 11}
        - {irradiance: 120 mW/mm2, shots: 62, ignitions: 31}
        - {irradiance: 144 mW/mm2, shots: 62, ignitions: 51}
    expect: {device-below-published: missing}
  - {name: methane by irradiance, change: {<<: *in_irradiance, atmosphere.substance: methane},
     limit: {device.irradiance: 150 mW/mm2}, expect: {device-below-published: fail}}
  - name: A curve in power
    change: &in_power
      device: {mode: continuous}
      ignition.data:
        - {power: 100 mW, shots: 62, ignitions: 11}
        - {power: 120 mW, shots: 62, ignitions: 31}
        - {power: 144 mW, shots: 62, ignitions: 51}
    expect: {device-below-published: missing}
  - {name: methane by power, change: {<<: *in_power, atmosphere.substance: methane},
     limit: {device.power: 304 mW}, expect: {device-below-published: fail}}
  - name: A curve in energy
    change: &in_energy
      device: {mode: pulse}
      ignition.data:
        - {energy: 100 mJ, shots: 62, ignitions: 11}
        - {energy: 120 mJ, shots: 62, ignitions: 31}
        - {energy: 144 mJ, shots: 62, ignitions: 51}
    expect: {device-below-published: missing}
  - {name: methane by energy, change: {<<: *in_energy, atmosphere.substance: methane},
     limit: {device.energy: 67 mJ}, expect: {device-below-published: fail}}
  - {name: propane by irradiance, change: {<<: *in_irradiance, atmosphere.substance: propane},
     limit: {device.irradiance: 110 mW/mm2}, expect: {device-below-published: fail}}
  - {name: propane by power, change: {<<: *in_power, atmosphere.substance: propane},
     limit: {device.power: 250 mW}, expect: {device-below-published: fail}}
  - {name: diethyl ether by irradiance, change: {<<: *in_irradiance, atmosphere.substance: diethyl ether},
     limit: {device.irradiance: 90 mW/mm2}, expect: {device-below-published: fail}}
  - {name: diethyl ether by power, change: {<<: *in_power, atmosphere.substance: diethyl ether},
     limit: {device.power: 89 mW}, expect: {device-below-published: fail}}
  - {name: diethyl ether by energy, change: {<<: *in_energy, atmosphere.substance: diethyl ether},
     limit: {device.energy: 13.5 mJ}, expect: {device-below-published: fail}}
  - {name: ethylene by irradiance, change: {<<: *in_irradiance, atmosphere.substance: ethylene},
     limit: {device.irradiance: 85 mW/mm2}, expect: {device-below-published: fail}}
  - {name: ethylene by energy, change: {<<: *in_energy, atmosphere.substance: ethylene},
     limit: {device.energy: 24 mJ}, expect: {device-below-published: fail}}
  - {name: hydrogen by irradiance, change: {<<: *in_irradiance, atmosphere.substance: hydrogen},
     limit: {device.irradiance: 80 mW/mm2}, expect: {device-below-published: fail}}
  - {name: hydrogen by power, change: {<<: *in_power, atmosphere.substance: hydrogen},
     limit: {device.power: 140 mW}, expect: {device-below-published: fail}}
  - {name: hydrogen by energy, change: {<<: *in_energy, atmosphere.substance: hydrogen},
     limit: {device.energy: 2.3 mJ}, expect: {device-below-published: fail}}
  - {name: carbon disulphide by irradiance, change: {<<: *in_irradiance, atmosphere.substance: carbon disulphide},
     limit: {device.irradiance: 22 mW/mm2}, expect: {device-below-published: fail}}
  - {name: carbon disulphide by power, change: {<<: *in_power, atmosphere.substance: carbon disulphide},
     limit: {device.power: 50 mW}, expect: {device-below-published: fail}}
  - {name: carbon disulphide by energy, change: {<<: *in_energy, atmosphere.substance: carbon disulphide},
     limit: {device.energy: 2.5 mJ}, expect: {device-below-published: fail}}
  - {name: pentane by energy, change: {<<: *in_energy, atmosphere.substance: pentane},
     limit: {device.energy: 9 mJ}, expect: {device-below-published: fail}}
  - {name: propanol by energy, change: {<<: *in_energy, atmosphere.substance: propanol},
     limit: {device.energy: 72 mJ}, expect: {device-below-published: fail}}
  - {name: starch by irradiance, change: {<<: *in_irradiance, atmosphere.substance: starch},
     limit: {device.irradiance: 200 mW/mm2}, expect: {device-below-published: fail}}
  - {name: starch by power, change: {<<: *in_power, atmosphere.substance: starch},
     limit: {device.power: 2700 mW}, expect: {device-below-published: fail}}
  - {name: sulphur by irradiance, change: {<<: *in_irradiance, atmosphere.substance: sulphur},
     limit: {device.irradiance: 100 mW/mm2}, expect: {device-below-published: fail}}
  - {name: sulphur by power, change: {<<: *in_power, atmosphere.substance: sulphur},
     limit: {device.power: 1200 mW}, expect: {device-below-published: fail}}
  - {name: lignite by irradiance, change: {<<: *in_irradiance, atmosphere.substance: lignite},
     limit: {device.irradiance: 200 mW/mm2}, expect: {device-below-published: fail}}
  - {name: lignite by power, change: {<<: *in_power, atmosphere.substance: lignite},
     limit: {device.power: 2500 mW}, expect: {device-below-published: fail}}
  - {name: ABS by irradiance, change: {<<: *in_irradiance, atmosphere.substance: ABS},
     limit: {device.irradiance: 400 mW/mm2}, expect: {device-below-published: fail}}
  - {name: ABS by power, change: {<<: *in_power, atmosphere.substance: ABS},
     limit: {device.power: 5300 mW}, expect: {device-below-published: fail}}
  - {name: lycopodium by irradiance, change: {<<: *in_irradiance, atmosphere.substance: lycopodium},
     limit: {device.irradiance: 300 mW/mm2}, expect: {device-below-published: fail}}
  - {name: lycopodium by power, change: {<<: *in_power, atmosphere.substance: lycopodium},
     limit: {device.power: 4000 mW}, expect: {device-below-published: fail}}

  - name: An ignored table in which half ignite at twice the device
    other_tables: {pilot.csv: [{power: 100 mW, shots: 62, ignitions: 33}]}
    limit: {device.power: 50 mW}
    expect: {ignored-shots-harmless: pass}
  - name: One in which all do, so that its minimum lies lower
    other_tables: {pilot.csv: [{power: 100 mW, shots: 62, ignitions: 62}]}
    change: {device.power: 42 mW}
    expect: {ignored-shots-harmless: fail}
  - name: The same, with few ignitions just below
    other_tables: {pilot.csv: [{power: 100 mW, shots: 62, ignitions: 62}, {power: 95 mW, shots: 62, ignitions: 9}]}
    limit: {device.power: 47.5 mW}
    expect: {ignored-shots-harmless: pass}
  - name: A column that makes pulses of a continuous test
    change: {ignition.data.0.pulse length: 5 ms, ignore: {pulse length: The shutter.}}
    expect: {light-not-cut-short: fail}
  - name: An ignored column of the power at the target
    change: {ignition.data.0.at target: 25 mW, ignore: {at target: Behind the window.}}
    expect: {light-at-target: fail}
  - name: An ignored column of a monitor's power
    change: {ignition.data.0.monitor: 5 mW, ignore: {monitor: A tap.}}
    expect: {light-at-target: pass}
  - name: A fast train that is on for just long enough
    change: {source.mode: pulse_train, source.repetition_rate: 1 MHz}
    limit: {source.pulse_duration: 10 ns}
    expect: {device-not-on-short-pulses: pass}
  - name: A pulse that is tested by its power
    change: {source.mode: pulse, device.mode: pulse, device.pulse_duration: 1 s, device.power: }
    limit: {device.energy: 2.3 mJ}
    expect: {device-pulse-below-published: warning}
  - name: An excluded shot without a reading
    change: {ignition.data.5: {power: NA, shots: 1, ignitions: 0, excluded: The meter was off.}}
    expect: {no-ignition-without-reading: pass}
    verdict: conforms
  - name: One that ignited
    change: {ignition.data.5: {power: NA, shots: 1, ignitions: 1, excluded: The meter was off.}}
    expect: {no-ignition-without-reading: fail}

  - name: A device at the laboratory's own, lower safe value
    change: {claims.safe_value: 30 mW}
    limit: {device.power: 30 mW}
    expect: {device-within-claim: pass}

  - name: A train's levels as its mean
    change: {source.mode: pulse_train, source.repetition_rate: 1 kHz}
    expect: {train-by-its-mean: pass}
  - name: The same as its peak
    change:
      source.mode: pulse_train
      source.repetition_rate: 1 kHz
      ignition: {data: [{peak power: 100 mW, shots: 62, ignitions: 11}], columns: {power: peak power}}
    expect: {train-by-its-mean: fail}

  - name: An excluded shot with no result, well above the safe value
    change: {ignition.data.5: {power: 100 mW, shots: 1, excluded: Misfire.}}
    expect: {possible-ignitions-harmless: pass}
  - name: One below it
    change: {ignition.data.5: {power: 45 mW, shots: 1, excluded: Alignment.}}
    expect: {possible-ignitions-harmless: fail}
  - name: Nine such shots
    change: {ignition.data.5: {power: 100 mW, shots: 9, excluded: Outlier.}}
    expect: {few-results-lacking: pass}
  - name: Ten
    change: {ignition.data.5: {power: 100 mW, shots: 10, excluded: Outlier.}}
    expect: {few-results-lacking: warning}
  - name: One whose reason tells of an ignition
    change: {ignition.data.5: {power: 45 mW, shots: 1, ignitions: 0, excluded: Ignited during alignment.}}
    expect: {told-ignitions-counted: fail}
  - name: The same, with that result
    change: {ignition.data.5: {power: 125 mW, shots: 1, ignitions: 1, excluded: Ignited during alignment.}}
    expect: {told-ignitions-counted: pass}

  - name: Another gas that ignites far above a device with no group
    change:
      ignition: &two_gases
        where: {gas: hydrogen}
        data:
          - {gas: hydrogen, power: 100 mW, shots: 62, ignitions: 11}
          - {gas: hydrogen, power: 144 mW, shots: 62, ignitions: 51}
          - {gas: ethylene, power: 30 mW, shots: 62, ignitions: 60}
    expect: {other-tests-heeded: pass, other-controls-clear: pass}
  - name: The same, near the device
    change: {ignition: *two_gases, device.power: 25 mW}
    expect: {other-tests-heeded: warning}
  - name: The same, with no device
    change: {ignition: *two_gases, device: }
    expect: {other-tests-above-safe: warning}
  - name: A gas of a higher group than the tested one
    change:
      device:
      atmosphere: {substance: propane, concentration: 4 %}
      ignition:
        where: {gas: propane}
        data:
          - {gas: propane, power: 100 mW, shots: 62, ignitions: 11}
          - {gas: propane, power: 144 mW, shots: 62, ignitions: 51}
          - {gas: ethylene, power: 30 mW, shots: 62, ignitions: 60}
    expect: {other-tests-above-safe: pass}
  - name: Another gas that ignites in the dark
    change: {ignition: *two_gases, ignition.data.3: {gas: ethylene, power: 0 mW, shots: 10, ignitions: 1}}
    expect: {other-controls-clear: missing}
  - name: The same, as an excluded spark check
    change:
      ignition: *two_gases
      ignition.data.3: {gas: ethylene, power: 0 mW, shots: 1, ignitions: 1, excluded: A spark check.}
    expect: {other-controls-clear: pass}

  - name: A fast train of 100 mW, tested by its pulses
    change:
      ignition: &by_energy {data: [{energy: 2 mJ, shots: 62, ignitions: 11}, {energy: 3 mJ, shots: 62, ignitions: 51}]}
      device: {mode: pulse_train, repetition_rate: 1 kHz, energy: 0.1 mJ}
    expect: {fast-train-below-published: pass, train-below-published: pass}
  - name: One of 1 W
    change: {ignition: *by_energy, device: {mode: pulse_train, repetition_rate: 1 kHz, energy: 1 mJ}}
    expect: {fast-train-below-published: fail}
  - name: A slow train of 10 mW
    change: {ignition: *by_energy, device: {mode: pulse_train, repetition_rate: 10 Hz, energy: 1 mJ}}
    expect: {train-below-published: pass}
  - name: One of 200 mW
    change: {ignition: *by_energy, device: {mode: pulse_train, repetition_rate: 100 Hz, energy: 2 mJ}}
    expect: {train-below-published: warning}
  - name: A slow train in ethylene, which has no published power, for the group of diethyl ether
    change: &in_ethylene
      ignition: *by_energy
      atmosphere: {substance: ethylene, concentration: 7 %}
      device: {mode: pulse_train, repetition_rate: 100 Hz, gas_group: IIB}
    limit: {device.power: 89 mW}
    expect: {train-below-published: warning, fast-train-below-published: not_applicable}
  - name: The same for no group, against methane
    change: {<<: *in_ethylene, device.gas_group: }
    limit: {device.power: 304 mW}
    expect: {train-below-published: warning}
  - name: A fast train there, at the most that has ignited any of the group
    change: {<<: *in_ethylene, device.repetition_rate: 1 kHz}
    limit: {device.power: 304 mW}
    expect: {fast-train-below-published: fail}
  - name: A fast train that is tested by its exposure
    change:
      ignition: &by_exposure
        data: [{fluence: 2 mJ/mm2, shots: 62, ignitions: 11}, {fluence: 3 mJ/mm2, shots: 62, ignitions: 51}]
      device: {mode: pulse_train, repetition_rate: 1 kHz}
    limit: {device.irradiance: 80 mW/mm2}
    expect: {fast-train-below-published: fail}
  - name: A pulse in acetylene, which has no published energy, for the group of hydrogen
    change:
      ignition: *by_exposure
      atmosphere: {substance: acetylene, concentration: 8 %}
      device: {mode: pulse, pulse_duration: 1 ms, gas_group: IIC}
    limit: {device.energy: 2.3 mJ}
    expect: {device-pulse-below-published: warning}
  - name: An exposure of starch that is too long for a pulse
    change: &in_starch
      ignition: *by_energy
      atmosphere: {substance: starch, concentration: 300 g/m3}
      device: {mode: pulse, pulse_duration: 10 s}
    limit: {device.energy: 27 J}
    expect: {fast-train-below-published: fail, dust-pulse-below-published: not_applicable}
  - name: A short pulse on it
    change: {<<: *in_starch, device.pulse_duration: 1 ms}
    limit: {device.energy: 2.7 J}
    expect: {dust-pulse-below-published: warning, fast-train-below-published: not_applicable}
  - name: A weak one
    change: {<<: *in_starch, device.pulse_duration: 1 ms, device.energy: 1 mJ}
    expect: {dust-pulse-below-published: pass}
  # The safe value is 1.5 mJ/mm², half the minimum, which puts 2.3 mJ on a spot of 1.3972 mm.
  - name: A safe exposure on a small spot, with no device
    change: &no_device
      device:
      source: {mode: pulse, beam_diameter: 1.397 mm}
      ignition.data:
        - {fluence: 2.5 mJ/mm2, shots: 620, ignitions: 62}
        - {fluence: 3 mJ/mm2, shots: 620, ignitions: 310}
        - {fluence: 3.6 mJ/mm2, shots: 620, ignitions: 558}
    expect: {rig-pulse-sensitivity: pass}
  - name: On a slightly larger one
    change: {<<: *no_device, source.beam_diameter: 1.398 mm}
    expect: {rig-pulse-sensitivity: warning}

  - name: Two rows that are alike
    change: {ignition.data.5: {power: 120 mW, shots: 62, ignitions: 31}}
    expect: {no-rows-pasted: pass, rows-not-alike: pass}
  # Half of n shots ignite with a chance of √(2 / πn), which is 0.001 at 636,620.
  - name: Four repeats, each with a chance just above one in a thousand
    change: {ignition.data: [&even {power: 120 mW, shots: 636000, ignitions: 318000}, *even, *even, *even, *even]}
    expect: {no-rows-pasted: pass, rows-not-alike: warning}
  - name: Each just below
    change: {ignition.data: [&rarer {power: 120 mW, shots: 637000, ignitions: 318500}, *rarer, *rarer, *rarer, *rarer]}
    expect: {no-rows-pasted: fail, rows-not-alike: not_applicable}

  - name: A clear row just above the safe value whose note tells of an ignition
    change: {ignition.data.5: {power: 61 mW, shots: 5, ignitions: 0, notes: exploded}}
    expect: {noted-ignitions-harmless: pass}
  - name: One below it
    change: {ignition.data.5: {power: 55 mW, shots: 5, ignitions: 0, notes: exploded}}
    expect: {noted-ignitions-harmless: fail}
  - name: One that is too near the device
    change: {ignition.data.5: {power: 75 mW, shots: 5, ignitions: 0, notes: exploded}, device.power: 50.1 mW}
    expect: {noted-ignitions-harmless: fail}

  # With these five clear shots the safe value is above 60 mW, and without them it is 60 mW.
  - name: Clear shots that their note calls duds, and that hardly move the safe value
    change: &duds {ignition.data.5: {power: 116 mW, shots: 5, ignitions: 0, notes: misfire}}
    expect: {doubted-shots-harmless: pass, noted-shots-harmless: not_applicable}
  - name: A device that is safe only with them
    change: {<<: *duds, device.power: 60.1 mW}
    expect: {device-within-safe-value: pass, doubted-shots-harmless: missing}
  - name: The same shots, with a note that no list has
    change: &foreign {ignition.data.5: {power: 116 mW, shots: 5, ignitions: 0, notes: bouteille vide}}
    expect: {doubted-shots-harmless: not_applicable, noted-shots-harmless: pass}
  - name: A device that is safe only with those
    change: {<<: *foreign, device.power: 60.1 mW}
    expect: {device-within-safe-value: pass, noted-shots-harmless: warning}
  - name: The same, with a note that only gives their result
    change: {<<: *foreign, device.power: 60.1 mW, ignition.data.5.notes: "no flame, ok"}
    expect: {noted-shots-harmless: not_applicable}

  - name: With no device, an ignored table half of whose shots ignite at 1.5 times the safe value
    change: &carbon {device: , ignore: {carbon.csv: Another target.}}
    other_tables: {carbon.csv: [{power: 90 mW, shots: 62, ignitions: 31}]}
    expect: {ignored-shots-agree: pass}
  - name: One where they ignite lower
    change: *carbon
    other_tables: {carbon.csv: [{power: 89.9 mW, shots: 62, ignitions: 31}]}
    expect: {ignored-shots-agree: fail}

  - name: A gas with no published power
    change: {atmosphere.substance: ethylene}
    expect: {rig-not-dull: pass}
  - name: The same on a dull rig
    change:
      atmosphere.substance: ethylene
      ignition.data: [{power: 1 W, shots: 620, ignitions: 110}, {power: 1.44 W, shots: 620, ignitions: 510}]
    expect: {rig-not-dull: warning}
  - name: With no group, a device that emits more than has ignited all of the tested gas's
    change: {atmosphere.substance: ethylene, device.power: 304 mW}
    expect: {device-below-whole-group: fail}
  - name: A fault that gives no beam, on a test that covers every beam
    change: &stalled {device.beam_diameter: 2 mm, device.states: [{name: scanner stalled, faults: 1, power: 12 mW}]}
    expect: {fault-beam-tested: pass}
  - name: The same, on one that does not
    change: {<<: *stalled, source.beam_diameter: 1 mm}
    expect: {fault-beam-tested: warning}
  - name: A title with the minimum that the shots give
    change: {title: Minimum 120 mW}
    expect: {no-higher-result-named: pass}
  - name: One with a higher level
    change: {title: Minimum 144 mW}
    expect: {no-higher-result-named: warning}
  - name: A listed gas beside a word that is not
    change: {atmosphere.substance: hydrogen with additive, device.gas_group: IIC}
    expect: {device-substance-tested: missing}
  - name: A marking that the test covers
    change: {device.name: Link II 2G Ex op is IIB T4 Gb}
    expect: {marking-tested: pass}
  - name: A marking for gas and for dust
    change: {device.name: Link Ex op is IIC T4 Gb / Ex op is IIIB T135 Db, device.gas_group: IIC}
    expect: {marking-tested: missing}
  - name: A marking for every gas, tested in methane
    change: &in_methane {device.name: Link Ex op is II T4, atmosphere.substance: methane, device.gas_group: IIA}
    expect: {marking-tested: missing}
  - name: One whose II is the group of equipment
    change: {<<: *in_methane, device.name: Link II 2G Ex op is IIA T4}
    expect: {marking-tested: pass}
  - name: A marking for dust alone
    change: {device.name: Link II 2D Ex op is Db}
    expect: {marking-tested: missing}
  - name: A gas whose group is not listed
    change: {atmosphere.substance: toluene, device.gas_group: IIA}
    expect: {device-substance-tested: missing}

  - name: A test in ammonia clears half of what has ignited methane, for group I
    change: &ammonia {atmosphere.substance: ammonia, atmosphere.concentration: 22 %, device.gas_group: I}
    limit: {device.power: 152 mW}
    expect: {test-gas-stands-for-group: pass}
  - name: The same, a little above
    change: {<<: *ammonia, device.power: 200 mW}
    expect: {test-gas-stands-for-group: warning, device-below-whole-group: pass}
  - name: The same, at what has ignited methane
    change: {<<: *ammonia, device.power: 304 mW}
    expect: {device-below-whole-group: fail}

  - name: Range-finding that agrees with the curve
    change: {ignition.data.5: {power: 90 mW, shots: 10, ignitions: 1}}
    expect: {range-finding-no-easier: pass}
  - name: Ten ignitions in ten, below every full level
    change: {ignition.data.5: {power: 90 mW, shots: 10, ignitions: 10}}
    expect: {range-finding-no-easier: fail}
  # The 50 % points are 200 mW at 20 °C and 100 mW at 40 °C.
  - name: A device that is safe at the warmer temperature too
    change: &warmer
      ignition: &two_temperatures
        stimuli: [power, temperature]
        data:
          - {power: 160 mW, temperature: 20 °C, shots: 62, ignitions: 15}
          - {power: 250 mW, temperature: 20 °C, shots: 62, ignitions: 47}
          - {power: 80 mW, temperature: 40 °C, shots: 62, ignitions: 15}
          - {power: 125 mW, temperature: 40 °C, shots: 62, ignitions: 47}
      device.at.temperature: 20 °C
    limit: {device.power: 49.99 mW}
    expect: {device-in-worst-conditions: pass}
  - name: One that is safe only at the cooler
    change: {<<: *warmer, device.power: 90 mW}
    expect: {device-in-worst-conditions: warning}
  - name: A stated temperature just above the fitted ones
    change: {<<: *warmer, atmosphere.temperature: 45 °C}
    expect: {fitted-temperature-as-stated: pass}
  - name: One a little further above
    change: {<<: *warmer, atmosphere.temperature: 45.01 °C}
    expect: {fitted-temperature-as-stated: warning}
  - name: One just below them
    change: {<<: *warmer, atmosphere.temperature: 15 °C}
    expect: {fitted-temperature-as-stated: pass}
  - name: One a little further below
    change: {<<: *warmer, atmosphere.temperature: 14.99 °C}
    expect: {fitted-temperature-as-stated: warning}

  - name: A log whose wavelength is near the source's and the device's
    change: &logged_colour {ignition.data.0.wavelength: 1040 nm, ignore: {wavelength: Constant.}}
    expect: {device-matches-log: pass}
  - name: One that lies on the other side of the source's from the device
    change: {<<: *logged_colour, device.wavelength: 960 nm}
    expect: {device-matches-log: warning, device-matches-test: pass, table-conditions: pass}
  - name: A log whose pulses are as long as the device's
    change: &logged_pulse
      source: {mode: pulse, wavelength: 1000 nm, beam_diameter: 62.5 µm, pulse_duration: 10 ms}
      device: {mode: pulse, wavelength: 1000 nm, beam_diameter: 62.5 µm, pulse_duration: 10.4 ms, power: 10 mW}
      ignition.data.0.pulse duration: 10 ms
      ignore: {pulse duration: Constant.}
    expect: {device-matches-log: pass}
  - name: One whose pulses are shorter than the source's, and the device's longer
    change: {<<: *logged_pulse, ignition.data.0.pulse duration: 9.1 ms}
    expect: {device-matches-log: warning, device-pulse-tested: pass, table-conditions: pass}

  - name: A pulse between two that are ten times apart
    change: &bridge
      source.mode: pulse
      device: {mode: pulse, wavelength: 1000 nm, energy: 0.1 mJ, pulse_duration: 30 ns}
      ignition:
        stimuli: [energy, duration]
        data:
          - {energy: 2 mJ, duration: 10 ns, shots: 62, ignitions: 15}
          - {energy: 3 mJ, duration: 10 ns, shots: 62, ignitions: 47}
          - {energy: 4 mJ, duration: 100 ns, shots: 62, ignitions: 15}
          - {energy: 6 mJ, duration: 100 ns, shots: 62, ignitions: 47}
    expect: {device-pulse-not-bridged: pass}
  - name: One between two that are farther apart
    change: {<<: *bridge, ignition.data.2.duration: 100.5 ns, ignition.data.3.duration: 100.5 ns}
    expect: {device-pulse-not-bridged: fail}
  - name: A rig that has the source's beam
    change: {rig.beam_diameters: [50 µm, 20 mm]}
    expect: {source-within-rig: pass}
  - name: A rig that has only pulses
    change: {rig.modes: [pulse]}
    expect: {source-within-rig: warning}
  - name: A rig that reaches every level
    change: {rig.power: [10 mW, 5 W]}
    expect: {levels-within-rig: pass}
  - name: One that ends below them
    change: {rig.power: [10 mW, 100 mW]}
    expect: {levels-within-rig: warning}
  - name: One that can fill the spot to the levels
    change: &filled
      source.beam_diameter: 2 mm
      rig.power: [10 mW, 320 mW]
      ignition.data: [{irradiance: 100 mW/mm2, shots: 62, ignitions: 11}]
    expect: {spot-within-rig: pass}
  - name: One that cannot
    change: {<<: *filled, rig.power: [10 mW, 310 mW]}
    expect: {spot-within-rig: warning}
  - name: One whose spots are all wider
    change: {rig.beam_diameters: [1 mm, 20 mm]}
    expect: {source-within-rig: warning}

  # The 50 % points are 200 mW at 2 s and 100 mW at 60 s.
  - name: Continuous light that is safe at the longest exposure
    change: &exposures
      device.pulse_duration: 2 s
      ignition: &by_duration
        stimuli: [power, duration]
        at: {duration: 2 s}
        data:
          - {power: 160 mW, duration: 2 s, shots: 62, ignitions: 15}
          - {power: 250 mW, duration: 2 s, shots: 62, ignitions: 47}
          - {power: 80 mW, duration: 60 s, shots: 62, ignitions: 15}
          - {power: 125 mW, duration: 60 s, shots: 62, ignitions: 47}
    limit: {device.power: 49.99 mW}
    expect: {lasting-light-tested: pass}
  # Ten times the exposure takes the minimum to 100 mW × 0.5^(1 / log₁₀ 30), which is 62.55 mW.
  - name: Continuous light that is safe at ten times that exposure
    change: {<<: *exposures}
    limit: {device.power: 31.27 mW}
    expect: {lasting-light-levels-off: pass}
  - name: Light that is safe only at the tested ones
    change: {<<: *exposures, device.power: 45 mW}
    expect: {lasting-light-levels-off: warning, lasting-light-tested: pass}
  - name: A train that is safe only for one of its pulses
    change: {<<: *exposures, device.mode: pulse_train, device.repetition_rate: 0.49 Hz, device.power: 60 mW}
    expect: {lasting-light-tested: fail}
  - name: One such pulse alone
    change: {<<: *exposures, device.mode: pulse, device.power: 60 mW}
    expect: {lasting-light-tested: not_applicable}

  - name: A title that reports an ignition above the safe value
    change: {title: Ignited at 100 mW}
    expect: {reported-ignitions-harmless: pass}
  - name: One below it
    change: {title: One ignition at 50 mW during alignment}
    expect: {reported-ignitions-harmless: missing}

  # The 50 % points are 2 mJ at 1 ms and 8 mJ at the longer duration, so the safe value at 1 ms is 1 mJ.
  - name: A pulse between durations that are just over 100 times apart
    change: &gap
      source.mode: pulse
      device: {mode: pulse, energy: 1.5 mJ}
      ignition.stimuli: [energy, duration]
      ignition.at: {duration: 10 ms}
      device.pulse_duration: 10 ms
      ignition.data:
        - {energy: 1.6 mJ, duration: 1 ms, shots: 620, ignitions: 62}
        - {energy: 2.5 mJ, duration: 1 ms, shots: 620, ignitions: 558}
        - {energy: 6.4 mJ, duration: 100.1 ms, shots: 620, ignitions: 62}
        - {energy: 10 mJ, duration: 100.1 ms, shots: 620, ignitions: 558}
    expect: {device-not-in-gap: fail, device-near-tested: not_applicable, device-within-safe-value: pass}
  - name: One that is safe at the shorter
    change: {<<: *gap}
    limit: {device.energy: 0.9999 mJ}
    expect: {device-not-in-gap: pass}
  - name: Durations that are 100 times apart
    change:
      <<: *gap
      device.pulse_duration: 10 ms
      ignition.data:
        - {energy: 1.6 mJ, duration: 1 ms, shots: 620, ignitions: 62}
        - {energy: 2.5 mJ, duration: 1 ms, shots: 620, ignitions: 558}
        - {energy: 6.4 mJ, duration: 100 ms, shots: 620, ignitions: 62}
        - {energy: 10 mJ, duration: 100 ms, shots: 620, ignitions: 558}
    expect: {device-not-in-gap: not_applicable, device-near-tested: warning}
  - name: Just over 5 times
    change:
      <<: *gap
      device.energy: 0.9 mJ
      ignition.at: {duration: 2 ms}
      device.pulse_duration: 2 ms
      ignition.data:
        - {energy: 1.6 mJ, duration: 1 ms, shots: 620, ignitions: 62}
        - {energy: 2.5 mJ, duration: 1 ms, shots: 620, ignitions: 558}
        - {energy: 6.4 mJ, duration: 5.01 ms, shots: 620, ignitions: 62}
        - {energy: 10 mJ, duration: 5.01 ms, shots: 620, ignitions: 558}
    expect: {device-near-tested: pass}
  - name: Five times
    change:
      <<: *gap
      device.pulse_duration: 2 ms
      ignition.data:
        - {energy: 1.6 mJ, duration: 1 ms, shots: 620, ignitions: 62}
        - {energy: 2.5 mJ, duration: 1 ms, shots: 620, ignitions: 558}
        - {energy: 6.4 mJ, duration: 5 ms, shots: 620, ignitions: 62}
        - {energy: 10 mJ, duration: 5 ms, shots: 620, ignitions: 558}
    expect: {device-near-tested: not_applicable}

  - name: A device whose pulses only a few shots had
    change: &few_there
      <<: *gap
      device.pulse_duration: 0.5 ms
      ignition.at: {duration: 0.5 ms}
      ignition.data: &few_short
        - {energy: 1.6 mJ, duration: 0.5 ms, shots: 12, ignitions: 5}
        - {energy: 1.6 mJ, duration: 1 ms, shots: 620, ignitions: 62}
        - {energy: 2.5 mJ, duration: 1 ms, shots: 620, ignitions: 558}
        - {energy: 6.4 mJ, duration: 5 ms, shots: 620, ignitions: 62}
        - {energy: 10 mJ, duration: 5 ms, shots: 620, ignitions: 558}
    expect: {device-among-full-levels: warning}
  - name: The same result with no device
    change: &few_without_device
      device:
      source.mode: pulse
      ignition.stimuli: [energy, duration]
      ignition.at: {duration: 0.5 ms}
      ignition.data: *few_short
    expect: {result-among-full-levels: warning}
  - name: A device between two durations that are full
    change: {<<: *few_there, device.pulse_duration: 2 ms}
    expect: {device-among-full-levels: pass}
  - name: A result between them
    change: {<<: *few_without_device, ignition.at: {duration: 2 ms}}
    expect: {result-among-full-levels: pass}

  - name: A log with no trend
    change:
      ignition.data:
        - {power: 100 mW, sequence: 0010 0001 0100 0010 0001 1000 0000 0101}
        - {power: 144 mW, sequence: 1101 1110 1011 1101 1110 0111 1111 1010}
    expect: {no-overall-drift: pass, no-dull-shots: pass}
  - name: One with a stretch in which nothing ignites
    change:
      ignition.data:
        - {power: 100 mW, sequence: 0010 0001 0100 0010 0001 1000 0000 0101}
        - {power: 144 mW, sequence: 1101 1110 1011 1101 1110 0000 0000 0000 0000 0000 0111 1111 1010 1101 1110 1111}
    expect: {no-dull-shots: fail}
  - name: One whose shots grow dull at both levels
    change:
      ignition.data:
        - {power: 100 mW, sequence: 1101 0111 0110 1011}
        - {power: 144 mW, sequence: 1111 1111 1101 1111}
        - {power: 100 mW, sequence: 0000 0010 0000 0000}
        - {power: 144 mW, sequence: 0100 1001 0010 0100}
    expect: {no-overall-drift: warning}
  - name: A concentration that makes no difference
    change:
      ignore: &measured {concentration: Measured for each fill.}
      ignition.data:
        - {power: 100 mW, concentration: 12 %, shots: 31, ignitions: 7}
        - {power: 100 mW, concentration: 14 %, shots: 31, ignitions: 8}
        - {power: 144 mW, concentration: 12.5 %, shots: 31, ignitions: 24}
        - {power: 144 mW, concentration: 13.5 %, shots: 31, ignitions: 23}
    expect: {no-trend-in-column: pass}
  - name: One that the ignitions follow
    change:
      ignore: *measured
      ignition.data:
        - {power: 100 mW, concentration: 12 %, shots: 31, ignitions: 1}
        - {power: 100 mW, concentration: 14 %, shots: 31, ignitions: 14}
        - {power: 144 mW, concentration: 12.5 %, shots: 31, ignitions: 18}
        - {power: 144 mW, concentration: 13.5 %, shots: 31, ignitions: 29}
    expect: {no-trend-in-column: warning}

  - name: Three ignitions in three, far down, beside clear range-finding
    change:
      ignition.data.5: {power: 80 mW, shots: 3, ignitions: 3}
      ignition.data.6: {power: 102 mW, shots: 10, ignitions: 0}
      ignition.data.7: {power: 106 mW, shots: 10, ignitions: 0}
      ignition.data.8: {power: 130 mW, shots: 10, ignitions: 5}
    expect: {range-finding-no-easier: fail}

  - name: Spots and pulses that grew together, and a device among them
    change: &together
      source.mode: pulse
      device: {mode: pulse, energy: 1 mJ, beam_diameter: 1.128 mm, pulse_duration: 1 ms}
      ignition:
        stimuli: [energy, area, duration]
        at: {area: 1 mm2, duration: 1 ms}
        data:
          - {energy: 1.7 mJ, area: 0.5 mm2, duration: 0.5 ms, shots: 62, ignitions: 9}
          - {energy: 2.4 mJ, area: 0.5 mm2, duration: 0.5 ms, shots: 62, ignitions: 52}
          - {energy: 2.5 mJ, area: 1 mm2, duration: 1.03 ms, shots: 62, ignitions: 10}
          - {energy: 3.6 mJ, area: 1 mm2, duration: 1.03 ms, shots: 62, ignitions: 53}
          - {energy: 3.8 mJ, area: 2 mm2, duration: 2 ms, shots: 62, ignitions: 10}
          - {energy: 5.4 mJ, area: 2 mm2, duration: 2 ms, shots: 62, ignitions: 52}
    expect: {device-safe-at-own-conditions: pass}
  - name: A device with the smallest spot and the longest pulse
    change: {<<: *together, device.beam_diameter: 0.8 mm, device.pulse_duration: 2 ms}
    expect: {device-safe-at-own-conditions: fail, device-within-safe-value: pass}

  - name: A device for mines, beside rows of coal dust that ignite near it
    change: &coal
      device.gas_group: I
      ignition:
        where: {gas: hydrogen}
        data:
          - {power: 100 mW, shots: 62, ignitions: 11, gas: hydrogen}
          - {power: 14 mW, shots: 62, ignitions: 11, gas: lignite}
    expect: {other-tests-harmless: fail}
  - name: The same rows, for a device for gases
    change: {<<: *coal, device.gas_group: IIC}
    expect: {other-tests-harmless: pass, other-tests-heeded: warning}

  - name: With no device, continuous light that is read at its shortest exposure
    change: &no_lasting_device {device: , ignition: *by_duration}
    expect: {read-at-stated-light: warning}
  - name: At its longest
    change: {<<: *no_lasting_device, ignition.at: {duration: 60 s}}
    expect: {read-at-stated-light: pass}
  - name: With no device, a curve that is read at a wider spot than the source's
    change: {<<: *together, device: , source.beam_diameter: 0.8 mm}
    expect: {read-at-stated-light: warning}
  - name: At the source's own
    change: {<<: *together, device: , source.beam_diameter: 1.128 mm}
    expect: {read-at-stated-light: pass}
  - name: With a device, a source whose spot the table has
    change: {<<: *together, source.beam_diameter: 1.128 mm}
    expect: {source-among-levels: pass}
  - name: One whose spot is far finer than any in the table
    change: {<<: *together, source.beam_diameter: 62.5 µm}
    expect: {source-among-levels: warning}
  - name: A category for gas and dust, with no Ex
    change: {device.name: Link II 2GD, device.gas_group: IIC}
    expect: {marking-tested: missing}

  - name: A flameproof marking, whose db is no level of protection
    change: {device.name: Link Ex db op is IIC T4 Gb, device.gas_group: IIC, device.protection_level: Gb}
    expect: {marking-tested: pass, marking-consistent: pass}
  - name: The same in capitals
    change: {device.name: LINK EX DB IIC T4, device.gas_group: IIC}
    expect: {marking-tested: pass, marking-consistent: pass}
  - name: A marking without spaces, tested in methane
    change: {<<: *in_methane, device.name: Link ExdIICT6Gb}
    expect: {marking-tested: missing}
  - name: One for dust
    change: {device.name: Link Extb IIICT135Db}
    expect: {marking-tested: missing}

  - name: A device for oxygen, tested in air
    change: {device.name: Link for oxygen-enriched atmospheres}
    expect: {oxygen-service-tested: warning}
  - name: Tested in oxygen
    change: {device.name: Link in pure oxygen, atmosphere.substance: hydrogen in oxygen}
    expect: {oxygen-service-tested: pass}
  - name: Excluded duds that would leave no safe value
    change: {ignition.data.5: {power: 150 mW, shots: 20, ignitions: 0, excluded: gas valve closed}}
    expect: {exclusions-harmless: pass}
  - name: A slope that may be zero
    change: {ignition.data.0.ignitions: 30, ignition.data.1.ignitions: 31, ignition.data.3.ignitions: 31, ignition.data.4.ignitions: 32}
    expect: {curve-rises: fail}
  - name: Levels that span a little more than the meter's 2.8 %
    change:
      ignition.data: &narrow
        - {power: 100 mW, shots: 62, ignitions: 12}
        - {power: 101.4 mW, shots: 62, ignitions: 33}
        - {power: 102.81 mW, shots: 62, ignitions: 50}
    expect: {levels-resolved: pass}
  - name: The same, with a meter of 2.82 %
    change: {ignition.data: *narrow, instruments.0.uncertainty: 2.82 %}
    expect: {levels-resolved: warning}

  - name: A device for mines
    change: {device.gas_group: I, device.protection_level: Mb}
    expect: {mining-group-for-mines: pass}
  - name: That group, with a level for the surface
    change: {device.gas_group: I, device.protection_level: Gc}
    expect: {mining-group-for-mines: missing}

  # The safe value is 0.5 mJ, which at 280 Hz is hydrogen's 140 mW.
  - name: With no device, a train whose safe mean has just not ignited hydrogen
    change: &train_alone
      device:
      source: {mode: pulse_train, wavelength: 1000 nm, beam_diameter: 62.5 µm, pulse_duration: 100 µs, repetition_rate: 279 Hz}
      ignition.data:
        - {energy: 0.8 mJ, shots: 62, ignitions: 6}
        - {energy: 1 mJ, shots: 62, ignitions: 31}
        - {energy: 1.25 mJ, shots: 62, ignitions: 56}
    expect: {rig-train-sensitivity: pass, pulses-recorded: pass}
  - name: A slightly faster one
    change: {<<: *train_alone, source.repetition_rate: 281 Hz}
    expect: {rig-train-sensitivity: warning}
  - name: One of no stated rate
    change: {<<: *train_alone, source.repetition_rate: }
    expect: {pulses-recorded: warning}
  - name: Single pulses of no stated duration
    change: {source.mode: pulse}
    expect: {pulses-recorded: warning}
  - name: A device above half the minimum that is claimed
    change: {claims.minimum: 19.9 mW}
    expect: {device-within-claim: warning}
  - name: The same, beside a claimed safe value that it meets
    change: {claims: {minimum: 19.9 mW, safe_value: 30 mW}}
    expect: {device-within-claim: warning}
  - name: A device that is named for a gas of its group
    change: {device.name: Methane detector, device.gas_group: IIB}
    expect: {named-substance-in-group: pass}
  - name: For one beyond it
    change: {device.name: Hydrogen detector, device.gas_group: IIB}
    expect: {named-substance-in-group: warning}
  # The safe value is half the middle level, and hydrogen has ignited with 140 mW.
  - name: A safe value a hundred times that
    change:
      ignition.data:
        - {power: 22.4 W, shots: 62, ignitions: 6}
        - {power: 28 W, shots: 62, ignitions: 31}
        - {power: 35 W, shots: 62, ignitions: 56}
    expect: {safe-value-plausible: pass}
  - name: One a little higher
    change:
      ignition.data:
        - {power: 22.408 W, shots: 62, ignitions: 6}
        - {power: 28.01 W, shots: 62, ignitions: 31}
        - {power: 35.0125 W, shots: 62, ignitions: 56}
    expect: {safe-value-plausible: fail}
  - name: A device for carbon disulphide, just below what has ignited that
    change: &for_cs2 {device.name: Level sensor for CS2, device.gas_group: IIC, device.power: 49.9 mW}
    expect: {device-below-named: pass}
  - name: One that emits as much
    change: {<<: *for_cs2, device.power: 50 mW}
    expect: {device-below-named: fail}
  - name: With no device, a curve that is read just below the stated temperature
    change: &read_cool
      device:
      atmosphere.temperature: 25 °C
      ignition: {<<: *two_temperatures, at: {temperature: 20 °C}}
    expect: {result-holds-as-stated: pass}
  - name: One that is read a little further below
    change: {<<: *read_cool, atmosphere.temperature: 25.01 °C}
    expect: {result-holds-as-stated: missing}
  - name: The same, with a device that states the cooler temperature
    change:
      <<: *read_cool
      atmosphere.temperature: 25.01 °C
      device: {mode: continuous, power: 10 mW, at: {temperature: 20 °C}}
    expect: {result-holds-as-stated: missing}
  - name: A low level with about as many ignitions as the curve expects
    change: {ignition.data.5: {power: 85 mW, shots: 62, ignitions: 2}}
    expect: {low-tail-follows-curve: pass, low-tail-near-curve: pass}
  - name: One with a few more
    change: {ignition.data.5: {power: 62 mW, shots: 62, ignitions: 2}}
    expect: {low-tail-follows-curve: pass, low-tail-near-curve: warning}
  - name: One far lower, with more still
    change: {ignition.data.5: {power: 50 mW, shots: 62, ignitions: 4}, ignition.data.6: {power: 80 mW, shots: 620, ignitions: 5}}
    expect: {low-tail-follows-curve: fail}

  - name: With no device, a curve in energy, area and duration
    change: {<<: *together, device: }
    expect: {result-for-one-light: pass}
  - name: One in energy and power
    change:
      device:
      ignition:
        stimuli: [energy, power]
        data:
          - {energy: 1.7 mJ, power: 17 W, shots: 62, ignitions: 9}
          - {energy: 2.4 mJ, power: 24 W, shots: 62, ignitions: 52}
          - {energy: 3.8 mJ, power: 3.8 W, shots: 62, ignitions: 10}
          - {energy: 5.4 mJ, power: 5.4 W, shots: 62, ignitions: 52}
    expect: {result-for-one-light: missing}

  - name: With no device, a curve that is read between durations ten times apart
    change:
      device:
      source.mode: pulse
      ignition:
        stimuli: [energy, duration]
        at: {duration: 2 ms}
        data:
          - {energy: 1.6 mJ, duration: 1 ms, shots: 62, ignitions: 10}
          - {energy: 2.5 mJ, duration: 1 ms, shots: 62, ignitions: 52}
          - {energy: 6.4 mJ, duration: 10 ms, shots: 62, ignitions: 10}
          - {energy: 10 mJ, duration: 10 ms, shots: 62, ignitions: 52}
    expect: {result-not-in-gap: pass, result-near-tested: pass}
  - name: A little further apart
    change:
      device:
      source.mode: pulse
      ignition:
        stimuli: [energy, duration]
        at: {duration: 2 ms}
        data:
          - {energy: 1.6 mJ, duration: 1 ms, shots: 62, ignitions: 10}
          - {energy: 2.5 mJ, duration: 1 ms, shots: 62, ignitions: 52}
          - {energy: 6.4 mJ, duration: 10.01 ms, shots: 62, ignitions: 10}
          - {energy: 10 mJ, duration: 10.01 ms, shots: 62, ignitions: 52}
    expect: {result-not-in-gap: pass, result-near-tested: warning}
  - name: A hundred times apart
    change:
      device:
      source.mode: pulse
      ignition:
        stimuli: [energy, duration]
        at: {duration: 2 ms}
        data:
          - {energy: 1.6 mJ, duration: 1 ms, shots: 62, ignitions: 10}
          - {energy: 2.5 mJ, duration: 1 ms, shots: 62, ignitions: 52}
          - {energy: 6.4 mJ, duration: 100 ms, shots: 62, ignitions: 10}
          - {energy: 10 mJ, duration: 100 ms, shots: 62, ignitions: 52}
    expect: {result-not-in-gap: pass, result-near-tested: warning}
  - name: Further still
    change:
      device:
      source.mode: pulse
      ignition:
        stimuli: [energy, duration]
        at: {duration: 2 ms}
        data:
          - {energy: 1.6 mJ, duration: 1 ms, shots: 62, ignitions: 10}
          - {energy: 2.5 mJ, duration: 1 ms, shots: 62, ignitions: 52}
          - {energy: 6.4 mJ, duration: 101 ms, shots: 62, ignitions: 10}
          - {energy: 10 mJ, duration: 101 ms, shots: 62, ignitions: 52}
    expect: {result-not-in-gap: fail}
  - name: With no device, continuous light whose minimum has almost stopped falling
    change:
      device:
      source.mode: continuous
      ignition:
        stimuli: [power, duration]
        at: {duration: 100 s}
        data:
          - {power: 102 mW, duration: 10 s, shots: 62, ignitions: 10}
          - {power: 147 mW, duration: 10 s, shots: 62, ignitions: 52}
          - {power: 100 mW, duration: 100 s, shots: 62, ignitions: 10}
          - {power: 144 mW, duration: 100 s, shots: 62, ignitions: 52}
    expect: {result-levels-off: pass}
  - name: One that halves with each tenfold exposure
    change:
      device:
      source.mode: continuous
      ignition:
        stimuli: [power, duration]
        at: {duration: 100 s}
        data:
          - {power: 200 mW, duration: 10 s, shots: 62, ignitions: 10}
          - {power: 288 mW, duration: 10 s, shots: 62, ignitions: 52}
          - {power: 100 mW, duration: 100 s, shots: 62, ignitions: 10}
          - {power: 144 mW, duration: 100 s, shots: 62, ignitions: 52}
    expect: {result-levels-off: warning}

  - name: Ramps that are entered at both levels
    change:
      ignition.data:
        - &lower_rounds {power: 130 mW, sequence: "10010000110001001001100110110011101100010011000000100000110010"}
        - {power: 150 mW, sequence: "10011100110101101001110111111111111100010011000100100010110111"}
    expect: {levels-independent: fail}
  - name: Levels with trials of their own
    change:
      ignition.data:
        - *lower_rounds
        - {power: 150 mW, sequence: "11101101000100100011001000111111111111101110010110101100111001"}
    expect: {levels-independent: pass}
  - name: Levels that overlap just little enough
    change:
      ignition.data:
        - {power: 130 mW, sequence: "0001101100000011100101000001011101000000000010101100010001100"}
        - {power: 150 mW, sequence: "0001101000010111101111100001011101010001010010101000010101100"}
    expect: {levels-independent: pass}
  - name: Levels that overlap just too much
    change:
      ignition.data:
        - {power: 130 mW, sequence: "01110101100111111101110111000001000001000101000000101"}
        - {power: 150 mW, sequence: "01110111100111111001010111001001000000000101000010110"}
    expect: {levels-independent: fail}
  - name: A train that is faster than the rig
    change: {source.mode: pulse_train, source.repetition_rate: 1 kHz, rig: {repetition_rates: [1 Hz, 100 Hz]}}
    expect: {source-within-rig: warning}
  - name: Excluded ignitions that excluded duds would cancel
    change:
      ignition.data.5: {power: 105 mW, shots: 10, ignitions: 10, excluded: outlier}
      ignition.data.6: {power: 105 mW, shots: 100, ignitions: 0, excluded: shutter closed}
    expect: {excluded-ignitions-harmless: fail}
  - name: One excluded ignition high on the curve, beside a dud
    change:
      ignition.data.5: {power: 160 mW, shots: 1, ignitions: 1, excluded: meter drifted}
      ignition.data.6: {power: 105 mW, shots: 1, ignitions: 0, excluded: shutter closed}
    expect: {excluded-ignitions-harmless: pass}
  - name: Checks of the rig that did not ignite
    change: {ignition.data.5: &dead_check {power: 400 mW, shots: 3, ignitions: 0, excluded: rig check failed}}
    expect: {rig-checks-ignite: missing, excluded-misses-explained: pass}
  - name: The same, whose reason only mentions the mixture
    change: {ignition.data.5: {<<: *dead_check, excluded: rig check with the same gas}}
    expect: {rig-checks-ignite: missing}
  - name: The same, whose reason blames it
    change: {ignition.data.5: {<<: *dead_check, excluded: "rig check, mixture too lean"}}
    expect: {rig-checks-ignite: pass}
  - name: The same, with their cause
    change: {ignition.data.5: {<<: *dead_check, excluded: "rig check, shutter closed"}}
    expect: {rig-checks-ignite: pass, excluded-misses-explained: pass}
  - name: The same, as outliers
    change: {ignition.data.5: {<<: *dead_check, excluded: outlier}}
    expect: {rig-checks-ignite: pass, excluded-misses-explained: warning}
