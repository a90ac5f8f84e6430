# Examples for devices@2004.1. All data are simulated.
format: 1

base:
  device: {mode: continuous, wavelength: 850 nm, power: 10 mW}

cases:
  - name: A fault that says what it emits
    change: {device.states: &shorted [{name: driver shorted, faults: 1, power: 12 mW}]}
    expect: {fault-described: pass, normal-state-given: pass}
  - name: One that is left blank
    change: {device.states: [{name: driver shorted, faults: 1}]}
    expect: {fault-described: warning}
  - name: A fault alone
    change: {device.power: , device.states: *shorted}
    expect: {normal-state-given: missing}
  - name: A marking that is the group
    change: {device.name: Link Ex op is IIB T4, device.gas_group: IIB+H2}
    expect: {marking-consistent: pass}
  - name: One that claims more
    change: {device.name: Link Ex op is IIC T4, device.gas_group: IIB}
    expect: {marking-consistent: warning}
  - name: Pulses that touch
    change: {device.mode: pulse_train, device.repetition_rate: 1 kHz}
    limit: {device.pulse_duration: 1 ms}
    expect: {pulses-fit: pass}
  - name: Pulses that overlap
    change: {device.mode: pulse_train, device.repetition_rate: 1 kHz, device.pulse_duration: 10 ms}
    expect: {pulses-fit: warning}
  - name: A title that claims a higher level
    change: {title: Link for Ex op is IIC T4 Ga, device.gas_group: IIC, device.protection_level: Gc}
    expect: {marking-consistent: warning, continuous-has-no-pulses: pass}
  - name: A data rate, which is no marking
    change: {device.name: Link 10 Gb/s}
    expect: {marking-consistent: not_applicable}
  - name: Continuous light with the duration of a pulse
    change: {device.pulse_duration: 10 ns}
    expect: {continuous-has-no-pulses: warning}
  - name: A fault that changes nothing
    change: {device.states: [{name: monitor diode open, faults: 1, power: 10 mW}]}
    expect: {normal-state-given: pass, fault-described: warning}
  - name: The same, beside a state without faults
    change: {device.states: [{name: normal, faults: 0, power: 12 mW}, {name: lens lost, faults: 1, power: 12 mW}]}
    expect: {fault-described: warning}
  - name: The highest level of protection, with no fault
    change: {device.protection_level: Ga}
    expect: {faults-listed: warning}
  - name: The same, with one
    change: {device.protection_level: Ga, device.states: *shorted}
    expect: {faults-listed: warning}
  - name: With two at once
    change: {device.protection_level: Ga, device.states: [{name: both, faults: 2, power: 12 mW}]}
    expect: {faults-listed: pass}
  - name: The next level, with one
    change: {device.protection_level: Gb, device.states: *shorted}
    expect: {faults-listed: pass}
  - name: The same, with none
    change: {device.protection_level: Gb}
    expect: {faults-listed: warning}
  - name: A fault that changes only the wavelength
    change: {device.states: [{name: driver shorted, faults: 1, wavelength: 855 nm}]}
    expect: {fault-described: warning}
  - name: A marking for gas and dust, of which the entries give the dust
    change: {device.name: Ex op is IIC T4 / Ex op is IIIB T135, device.gas_group: IIIB}
    expect: {marking-consistent: warning}
  - name: A marking for every gas, with the entry for a few
    change: {device.name: Ex op is II T4, device.gas_group: IIA}
    expect: {marking-consistent: warning}
  - name: The same, with the entry for all
    change: {device.name: Ex op is II T4, device.gas_group: IIC}
    expect: {marking-consistent: pass}
  - name: A marking for mines, with no level of protection
    change: {device.name: I M1 Ex op is I Ma, device.gas_group: I}
    expect: {marking-consistent: warning}
  - name: A single pulse with a rate in its name
    change: {device.mode: pulse, device.name: "Rangefinder, 500 Hz"}
    expect: {single-pulse-has-no-rate: warning}
  - name: One with its wavelength there
    change: {device.mode: pulse, device.name: "Rangefinder, 850 nm"}
    expect: {single-pulse-has-no-rate: pass}
  - name: A category that stands for a higher level
    change: {device.name: Link II 1G, device.protection_level: Gc}
    expect: {marking-consistent: warning}
  - name: One that stands for the device's own
    change: {device.name: Link II 3G, device.protection_level: Gc}
    expect: {marking-consistent: pass}
  - name: A continuous device that is named as a pulsed one
    change: {device.name: Q-switched rangefinder}
    expect: {continuous-has-no-pulses: warning}
  - name: A lost lens that keeps the wide beam
    change: &lens_lost {device.beam_diameter: 8 mm, device.states: [{name: lens lost, faults: 1, power: 11 mW}]}
    expect: {fault-beam-given: warning}
  - name: One with a beam of its own
    change: {<<: *lens_lost, device.states.0.beam_diameter: 62.5 µm}
    expect: {fault-beam-given: pass}
  - name: A power for each channel
    change: {device.name: "8 channels, 10 mW per channel"}
    expect: {beams-added-up: warning}
  - name: Their total
    change: {device.name: "1.25 mW per channel, 10 mW in total"}
    expect: {beams-added-up: pass}
  - name: A driver that sticks on, judged as a pulse
    change: &stuck {device.mode: pulse, device.states: [{name: driver stuck on, faults: 1, power: 12 mW}]}
    expect: {steady-fault-continuous: missing}
  - name: The same, as continuous light
    change: {<<: *stuck, device.states.0.mode: continuous}
    expect: {steady-fault-continuous: pass}
  - name: A mode of use that is named for steady light
    change: {device.mode: pulse, device.states: [{name: CW mode, faults: 0, power: 1 W}]}
    expect: {steady-fault-continuous: missing}
  - name: One that is only quasi-continuous
    change: {device.mode: pulse, device.states: [{name: quasi-CW mode, faults: 0, power: 1 W}]}
    expect: {steady-fault-continuous: not_applicable}
  - name: A name for a zone that the level does not suit
    change: {device.name: Probe for Zone 0, device.protection_level: Gb}
    expect: {level-suits-zone: warning}
  - name: One that it suits
    change: {device.name: Probe for Zone 2, device.protection_level: Gb}
    expect: {level-suits-zone: pass}
  - name: A title that tells of an ignition by the device
    change: {title: Retest after the device ignited hydrogen}
    expect: {device-never-ignited: missing}
  - name: A note that tells of one
    change: {ignition.data: [{power: 100 mW, ignited: no, notes: DUT caused an explosion}]}
    expect: {device-never-ignited: missing}
  - name: One that denies it
    change: {ignition.data: [{power: 100 mW, ignited: no, notes: the device never ignited it}]}
    expect: {device-never-ignited: pass}
  - name: A title that only names the risk
    change: {title: The risk of ignition by the device}
    expect: {device-never-ignited: not_applicable}
  - name: A state without faults in which the lens is off
    change: {device.beam_diameter: 8 mm, device.states: [{name: lens removed, faults: 0}]}
    expect: {fault-beam-given: warning}
  - name: One in which it is on
    change: {device.beam_diameter: 8 mm, device.states: [{name: with lens, faults: 0}]}
    expect: {fault-beam-given: not_applicable}
  - name: A fault that repeats a single pulse
    change: &free_running {device.mode: pulse, device.states: [{name: trigger free-running, faults: 1}]}
    expect: {repeating-state-is-train: missing}
  - name: The same, given as a train
    change: {<<: *free_running, device.states.0.mode: pulse_train}
    expect: {repeating-state-is-train: pass}
  - name: A single pulse from a device that is named for trains
    change: {device.mode: pulse, device.name: Pulse train lidar}
    expect: {repeating-state-is-train: missing}
  - name: A pulsed device whose fault is named for continuous emission
    change: &lasting {device.mode: pulse, device.states: [{name: continuous emission, faults: 1, power: 9 W}]}
    expect: {steady-fault-continuous: missing}
  - name: One whose pulses go on continuously
    change: {<<: *lasting, device.states.0.name: fires continuously}
    expect: {steady-fault-continuous: not_applicable, repeating-state-is-train: missing}
  - name: Normal operation, with no entries of its own
    change: {device.states: [{name: normal, faults: 0}]}
    expect: {mode-of-use-described: pass, no-placeholder: pass}
  - name: Another mode, named with a word of the usual one
    change: {device.states: [{name: boost on, faults: 0}]}
    expect: {mode-of-use-described: warning}
  - name: A pulsed device with stale firmware, which in Polish would mean constantly
    change: {<<: *lasting, device.states.0.name: stale firmware}
    expect: {steady-fault-continuous: not_applicable}
  - name: Another mode, with none
    change: {device.states: [{name: boost, faults: 0}]}
    expect: {mode-of-use-described: warning}
  - name: A fault that is yet to be named
    change: {device.states: [{name: TBD, faults: 2, power: 1 mW}]}
    expect: {no-placeholder: missing}
  - name: A table of faults with as much light as the device may have
    other_tables: {faults.csv: [{notes: R12 short, power: 10.5 mW}]}
    expect: {listed-light-within-states: pass}
  - name: One with more
    other_tables: {faults.csv: [{notes: R12 short, power: 10.51 mW}]}
    expect: {listed-light-within-states: missing}
  - name: A fault with ten times the power, and the irradiance of normal operation
    change: {device.irradiance: 4 mW/mm2, device.states: [{name: shorted, faults: 1, power: 100 mW, irradiance: 4 mW/mm2}]}
    expect: {density-not-copied: missing}
  - name: The same, with the irradiance left to follow
    change: {device.irradiance: 4 mW/mm2, device.states: [{name: shorted, faults: 1, power: 100 mW}]}
    expect: {density-not-copied: pass}
  - name: Pulses that stick on at their mean
    change: &sticking
      device: {mode: pulse_train, repetition_rate: 1 kHz, pulse_duration: 10 µs, peak_power: 1 W}
      device.states: [{name: stuck on, faults: 1, mode: continuous, peak_power: 10 mW}]
    expect: {steady-fault-keeps-peak: warning}
  - name: The same at their peak
    change: {<<: *sticking, device.states.0.peak_power: 1 W}
    expect: {steady-fault-keeps-peak: pass}
  - name: A clock that runs ten times as fast, at the same mean
    change: &racing
      device: {mode: pulse_train, repetition_rate: 1 kHz, pulse_duration: 10 µs, power: 10 mW}
      device.states: [{name: clock fast, faults: 1, repetition_rate: 10 kHz, power: 10.5 mW}]
    expect: {timing-fault-keeps-pulses: warning}
  - name: The same, at ten times the mean
    change: {<<: *racing, device.states.0.power: 100 mW}
    expect: {timing-fault-keeps-pulses: pass}
  - name: The same mean, from pulses a tenth as long
    change: {<<: *racing, device.states.0.pulse_duration: 1 µs}
    expect: {timing-fault-keeps-pulses: pass}
  - name: A pulse ten times as long, with hardly more energy
    change:
      device: {mode: pulse, pulse_duration: 10 µs, energy: 10 µJ}
      device.states: [{name: timer slow, faults: 1, pulse_duration: 100 µs, energy: 11 µJ}]
    expect: {timing-fault-keeps-pulses: warning}
  - name: Twenty times the power, at hardly more irradiance
    change: {device.irradiance: 4 mW/mm2, device.states: [{name: shorted, faults: 1, power: 200 mW, irradiance: 4.5 mW/mm2}]}
    expect: {fault-light-not-spread: warning}
  - name: A short circuit that widens the beam tenfold
    change: &widening
      device.beam_diameter: 8 mm
      device.states: [{name: driver shorted, faults: 1, power: 200 mW, beam_diameter: 80 mm}]
    expect: {fault-light-not-spread: warning}
  - name: One that leaves the beam alone
    change: {<<: *widening, device.states.0.beam_diameter: 8 mm}
    expect: {fault-light-not-spread: pass}
  - name: A lost lens, which does widen it
    change: {<<: *widening, device.states.0.name: lens lost}
    expect: {fault-light-not-spread: not_applicable}
  - name: A fault whose lower bound is entered as its power
    change: {device.states: [{name: short > 30 mW, faults: 1, power: 30 mW}]}
    expect: {no-lower-bound-entered: missing}
  - name: The same, with what was measured
    change: {device.states: [{name: short > 30 mW, faults: 1, power: 34 mW}]}
    expect: {no-lower-bound-entered: pass}
  - name: An arrow, which is no bound
    change: {device.states: [{name: short -> 30 mW, faults: 1, power: 30 mW}]}
    expect: {no-lower-bound-entered: not_applicable}
  - name: A fault that was beyond the meter
    change: {device.states: [{name: short (meter saturated), faults: 1, power: 30 mW}]}
    expect: {no-placeholder: missing}
  - name: A bypassed limiter that halves the light
    change: {device.states: [{name: limiter bypassed, faults: 1, power: 5 mW}]}
    expect: {weaker-fault-explained: warning}
  - name: A lost attenuator, in milliwatts that were meant as watts
    change: {device.states: [{name: attenuator falls out, faults: 1, power: 0.95 mW}]}
    expect: {weaker-fault-explained: warning}
  - name: A fault that is named for its shutdown
    change: {device.states: [{name: "overheats, laser shuts down", faults: 1, power: 0.1 mW}]}
    expect: {weaker-fault-explained: not_applicable}
  - name: A bypassed limiter that leaves the light as it is
    change: {device.states: [{name: limiter bypassed, faults: 1, power: 10 mW}]}
    expect: {weaker-fault-explained: pass}
  - name: A device that is given only in standby
    change: {device.power: , device.states: [{name: Standby mode, faults: 0, power: 1 mW}]}
    expect: {working-state-given: missing}
  - name: One that is given at work too
    change: {device.states: [{name: standby, faults: 0, power: 1 mW}]}
    expect: {working-state-given: pass}
  - name: A working state in which something else is off
    change: {device.power: , device.states: [{name: attenuator off, faults: 0, power: 10 mW}]}
    expect: {working-state-given: not_applicable}
  - name: A broken fibre, with the spot that it makes at a distance
    change: {device.states: [{name: fibre break, faults: 1, beam_diameter: 2.01 mm}]}
    expect: {fibre-end-narrow: warning}
  - name: One whose power and irradiance imply such a spot
    change: {device.states: [{name: fibre break, faults: 1, power: 2 W, irradiance: 4.5 mW/mm2}]}
    expect: {fibre-end-narrow: warning}
  - name: A broken fibre with the widest core
    change: {device.states: [{name: fibre break, faults: 1, beam_diameter: 2 mm}]}
    expect: {fibre-end-narrow: pass}
  - name: A short circuit that only adds a beam to the usual power
    change: {device.states: [{name: driver shorted, faults: 1, power: 10 mW, beam_diameter: 62.5 µm}]}
    expect: {fault-described: warning}
  - name: A lost lens that does the same
    change: {device.states: [{name: lens lost, faults: 1, power: 10 mW, beam_diameter: 62.5 µm}]}
    expect: {fault-described: pass}
  - name: A lost lens that hardly narrows a wide beam
    change: &hardly_narrower {device.beam_diameter: 8 mm, device.states: [{name: lens lost, faults: 1, beam_diameter: 6.01 mm}]}
    expect: {fault-beam-not-copied: warning}
  - name: One that narrows it by a quarter
    change: {<<: *hardly_narrower, device.states.0.beam_diameter: 6 mm}
    expect: {fault-beam-not-copied: pass}
  - name: A total of channels, which is none of their power
    change: {title: "16 channels in total, 10 mW per channel"}
    expect: {beams-added-up: warning}
  - name: With no shots, a table of any light that is stronger than the device
    other_tables: {report.csv: [{notes: sample A, power: 120 mW}]}
    expect: {listed-light-within-states: missing}
  - name: A state whose name gives more power than its entry
    change: {device.states: [{name: driver shorted (output 150 mW), faults: 1, power: 12 mW}]}
    expect: {said-light-within-states: missing}
  - name: One that gives the same
    change: {device.states: [{name: driver shorted (output 12 mW), faults: 1, power: 12 mW}]}
    expect: {said-light-within-states: pass}
  - name: A lamp that is named for its wattage
    change: {device.name: Hand lamp 3 W}
    expect: {said-light-within-states: not_applicable}
  - name: A lost lens, where only an irradiance says how wide the beam is
    change: {device.irradiance: 4 mW/mm2, device.states: [{name: lens lost, faults: 1, power: 11 mW}]}
    expect: {fault-beam-given: warning}
  - name: A lost lens with the beam of normal operation
    change: &lensless {device.beam_diameter: 8 mm, device.states: [{name: lens lost, faults: 1, beam_diameter: 8 mm}]}
    expect: {fault-beam-not-copied: warning}
  - name: One with its own
    change: {<<: *lensless, device.states.0.beam_diameter: 1 mm}
    expect: {fault-beam-not-copied: pass}
  - name: The widest beam that is believed
    limit: {device.beam_diameter: 50 cm}
    expect: {beam-plausible: pass}
  - name: A power and an irradiance that fit a beam of 3.6 mm
    change: {device.irradiance: 1 mW/mm2}
    expect: {implied-beam-possible: pass}
  - name: A short pulse with its irradiance as an average
    change: {device: {mode: pulse, wavelength: 1064 nm, energy: 20 mJ, pulse_duration: 10 ns, irradiance: 4 mW/mm2}}
    expect: {implied-beam-possible: missing}
  - name: One with its power as an average
    change: {device: {mode: pulse, wavelength: 1064 nm, power: 20 mW, pulse_duration: 10 ns, radiant_exposure: 100 mJ/mm2}}
    expect: {implied-beam-possible: missing}
  - name: Steady light that is named for a slow rate
    change: {device.name: Beacon at 100 Hz}
    expect: {single-pulse-has-no-rate: warning}
  - name: For a fast one
    change: {device.name: Beacon at 100.1 Hz}
    expect: {single-pulse-has-no-rate: not_applicable}
  - name: A name that gives the spot at a distance
    change: {device.name: Lamp with its spot at 2 m distance}
    expect: {beam-not-at-distance: warning}
  - name: One that measures distances
    change: {device.name: Distance sensor for 2 m}
    expect: {beam-not-at-distance: pass}

  - name: A fault that is five points surer than the device
    change: {device.uncertainty: 8 %, device.states: [{name: driver shorted, faults: 1, power: 12 mW, uncertainty: 3 %}]}
    expect: {state-no-surer-than-device: pass}
  - name: One that is surer still
    change: {device.uncertainty: 8.1 %, device.states: [{name: driver shorted, faults: 1, power: 12 mW, uncertainty: 3 %}]}
    expect: {state-no-surer-than-device: warning}

  - name: A meter that reads the device to 5 %
    change: &metered
      device.uncertainty: 3 %
      instruments: [{id: PM-2, measures: power, range: [1 mW, 50 mW], uncertainty: 0.5 mW}]
    expect: {device-uncertainty-fits-meter: not_applicable}
  - name: A poorer one
    change: {<<: *metered, device.power: 9.9 mW}
    expect: {device-uncertainty-fits-meter: warning}
  - name: The same, with its uncertainty on the device
    change: {<<: *metered, device.power: 9.9 mW, device.uncertainty: 5.1 %}
    expect: {device-uncertainty-fits-meter: pass}
  - name: A poor meter for the energy of a pulse
    change:
      device: {mode: pulse, energy: 1 mJ, uncertainty: 3 %}
      instruments: [{id: EM-1, measures: energy, range: [0.1 mJ, 5 mJ], uncertainty: 30 %}]
    expect: {device-uncertainty-fits-meter: warning}

  - name: A device whose only state has its beam
    change: &own_beam
      device: {power: , beam_diameter: 200 µm, states: [{name: normal, faults: 0, power: 100 mW}]}
    expect: {device-entries-judged: pass}
  - name: One whose only state has another
    change: {<<: *own_beam, device.states.0.beam_diameter: 8 mm}
    expect: {device-entries-judged: missing}
  - name: Or another wavelength
    change: {<<: *own_beam, device.wavelength: 10600 nm, device.states.0.wavelength: 850 nm}
    expect: {device-entries-judged: missing}
  - name: A group and a level for dusts
    change: {device.gas_group: IIIC, device.protection_level: Dc}
    expect: {level-suits-group: pass}
  - name: The same group, with a level for gases
    change: {device.gas_group: IIIC, device.protection_level: Gc}
    expect: {level-suits-group: warning}
  - name: A beam that was measured far from the device
    change: {device.name: Illuminator (beam measured at 10 cm)}
    expect: {beam-not-at-distance: warning}
  - name: One that was measured at a wavelength
    change: {device.name: Illuminator (beam measured at 850 nm)}
    expect: {beam-not-at-distance: not_applicable}
  - name: A length that may be the beam's own
    change: {device.name: Illuminator at 9.9 cm}
    expect: {beam-not-at-distance: not_applicable}
  - name: A bar of many emitters
    change: {device.name: Laser bar with 19 emitters}
    expect: {beams-added-up: warning}
  - name: A pulsed state that inherits continuous light
    change: {device.states: [{name: pulsed mode, faults: 0, power: 30 mW}]}
    expect: {pulsed-state-not-steady: warning}
  - name: One that gives its mode
    change: {device.states: [{name: pulsed mode, faults: 0, power: 30 mW, mode: pulse}]}
    expect: {pulsed-state-not-steady: pass}
  - name: A lens that is lost, with the irradiance of normal operation
    change: &narrowed
      device.power:
      device.states:
        - {name: normal, faults: 0, power: 100 mW, irradiance: 4 mW/mm2, beam_diameter: 8 mm}
        - {name: lens lost, faults: 1, irradiance: 4 mW/mm2, beam_diameter: 100 µm}
    expect: {narrowed-light-kept: missing}
  - name: The same, where the usual beam is only implied
    change: {<<: *narrowed, device.states.0.beam_diameter: }
    expect: {narrowed-light-kept: missing}
  - name: The same with its power
    change: {<<: *narrowed, device.states.1.power: 10 mW}
    expect: {narrowed-light-kept: not_applicable}
  - name: The same as a setting of the beam
    change: {<<: *narrowed, device.states.1.faults: 0}
    expect: {narrowed-light-kept: missing}
  - name: A weak mode with a density of its own
    change: {<<: *narrowed, device.states.1.faults: 0, device.states.1.irradiance: 30 mW/mm2}
    expect: {narrowed-light-kept: pass}
  - name: A quarter of the area that keeps just enough of the light
    change: {<<: *narrowed, device.states.1.beam_diameter: 4 mm, device.states.1.irradiance: 6.41 mW/mm2}
    expect: {narrowed-light-kept: pass}
  - name: And just too little
    change: {<<: *narrowed, device.states.1.beam_diameter: 4 mm, device.states.1.irradiance: 6.39 mW/mm2}
    expect: {narrowed-light-kept: missing}
  - name: Pulses that are narrowed with their old exposure
    change:
      device: {mode: pulse, radiant_exposure: 0.4 mJ/mm2, beam_diameter: 3 mm}
      device.states: [{name: lens lost, faults: 1, radiant_exposure: 0.4 mJ/mm2, beam_diameter: 0.3 mm}]
    expect: {narrowed-light-kept: missing}
  - name: A fault of continuous light with an exposure, but no time
    change: {device.states: [{name: capacitor dump, faults: 1, power: 12 mW, radiant_exposure: 2 J/mm2}]}
    expect: {steady-dose-timed: missing}
  - name: An exposure with its time
    change: {device.radiant_exposure: 2 mJ/mm2, device.pulse_duration: 10 s}
    expect: {steady-dose-timed: pass}
  - name: A state of continuous light with the duration of a pulse
    change: {device.states: [{name: normal, faults: 0, power: 10 mW, pulse_duration: 10 ns}]}
    expect: {continuous-has-no-pulses: warning}
  - name: A single pulse that is named for its mean power
    change: {device.name: "Q-switched, 10 mW average", device.mode: pulse}
    expect: {repeating-state-is-train: missing}
