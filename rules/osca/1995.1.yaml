format: 1
id: osca
version: "1995.1"
status: published
title: Light that is too weak to need a test
source: >-
  OSCA Doc 95/09, as quoted by R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych
  w środowiskach wybuchowych, doctoral thesis, Opole University of Technology, 2004;
  and McGeehin, EUR 16011, 1994
extends: [osca@1995, records@2004.1, instruments@2004.1, devices@2004.1, atmospheres@2004.1]
# With no test, only the names of the substances are needed. fault-beam-known takes the place of the last.
remove: [substance-burns, mixture-has-air, mixture-severe, concentration-flammable, concentration-consistent,
         dust-concentration, dust-fine, table-substance, remark-substance, table-conditions, table-mixture-flammable,
         table-mixture-as-stated, fault-beam-given]

settings:
  steady_above: continuous_above
  add_uncertainty_above: max_uncertainty
  same_entry_within: listed_tolerance

parameters:
  continuous_above: 100 Hz
  max_uncertainty: 5 %
  smallest_source: 0.001 mm2
  # As in optical-ignition.
  margin_from_ignitions: 1.5
  # The lowest in tables 2.4 and 2.5 of the thesis, that of hydrogen.
  lowest_published_energy: 2.3 mJ
  # The upper ends of the standard atmosphere, from the scope of IEC 60079-0, Explosive atmospheres, Part 0.
  hottest_atmosphere: 60 °C
  densest_atmosphere: 110 kPa
  words_for_fibre: [fibre, fiber, pigtail, pigtailed, SMF, MMF, Faser, Glasfaser, LWL, światłowód, światłowodowy]
  words_for_oxygen: [oxygen, O2, Sauerstoff, tlen, tlenem, tlenie, tlenu]
  # The brackets keep them from being read as quantities.
  words_for_plain_air:
    [(21 % O2), (21 % oxygen), (21 vol% O2), (20.9 % O2), (20.9 % oxygen), (21 % Sauerstoff), (21 % tlenu),
     (20.5 % O2), (20.5 % oxygen), (20.95 % O2), (20.95 % oxygen)]
  words_for_oxidiser:
    [nitrous oxide, N2O, chlorine, oxyhydrogen, Knallgas, enriched, angereichert, angereicherte, wzbogacone]

rules:
  - id: power-or-irradiance
    title: The device's power or its peak irradiance is low enough
    clause: 2.5, 2.6
    basis: interpreted
    obligation: shall
    change: >-
      Judges every state, by the irradiance at the beam's peak and not its mean. A fast train counts by its mean power,
      and other pulses by their peak. A large uncertainty is added to the emission.
    for_each: state
    where:
      by_mean: present(state.steady) and state.steady
      power: state.power if by_mean else state.peak_power
      irradiance: state.irradiance if by_mean else state.peak_irradiance
      # The factor by which the stated figures have been raised.
      added: 1 + state.uncertainty if state.uncertainty_added else 1
      widening: sqrt(irradiance / max_irradiance)
      most_power: max(max_power, power * (max_irradiance / irradiance))
    when: not present(state.wavelength) or shortest_wavelength <= state.wavelength <= longest_wavelength
    require: >-
      state.peak_power <= max_power or state.peak_irradiance <= max_irradiance
      or (state.steady and (state.power <= max_power or state.irradiance <= max_irradiance))
    evidence: >-
      Its {"power" if by_mean else "peak power"} is {power}, against {max_power}, and its peak irradiance is
      {irradiance}, against {max_irradiance}. One of the two is enough.
    why: >-
      The limits are the lowest values seen to ignite, divided by a safety factor of 2. Pulses above 100 Hz heat like
      continuous light, and no pulse heats more than continuous light of its peak.
    message: >-
      Its {"power" if by_mean else "peak power"} is {power}, against {max_power},
      and its peak irradiance is {irradiance}, against {max_irradiance}. One of the two must be met.
    remedy:
      - when: state.uncertainty_added
        say: Both include its uncertainty of {state.uncertainty}, which is above {max_uncertainty}.
      - when: state.joined
        say: This joins two of the listed states. If the device then gives other light, list it under that very name.
      - when: len(state.carried) > 0
        say: This state leaves out {state.carried}, so that is taken from the device and raised in proportion.
      - Limit its {"power" if by_mean else "peak power"} to {rounded_down(most_power / added)},
      - when: present(state.beam_diameter)
        say: or widen its beam to {rounded_up(state.beam_diameter * widening)} at the same power,
      - when: not present(state.beam_diameter)
        say: or spread its beam to a peak irradiance of {rounded_down(max_irradiance / added)},
      - or run an ignition campaign.
      - when: present(state.beam_diameter) and not present(state.beam_profile)
        say: "The beam was taken as Gaussian; if it is flat, say so with beam_profile: flat."
    missing_message: The entries do not show that it is within {max_power} or {max_irradiance}.
    if_missing:
      - when: len(state.lacking) > 0 and not present(power)
        say: Under device, give {state.lacking}; without that, its other entries could mean any power.
      - when: len(state.lacking) == 0 and not present(power)
        say: Give its power.
      - when: present(power)
        say: >-
          Its {"power" if by_mean else "peak power"} is {power}. Limit that to {rounded_down(max_power / added)},
          or give its beam_diameter or irradiance.

  - id: device-stated
    title: There is a device to judge
    clause: "2.5"
    basis: interpreted
    obligation: shall
    require: shown(any(present(state.mode) for state in states))
    evidence: It is judged in {len(states)} state(s).
    why: These rules judge an emission, and nothing else.
    missing_message: The campaign describes no device.
    if_missing: Under device, give mode, wavelength and power.

  - id: wavelength-covered
    title: The limits hold at the device's wavelength
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: state
    require: shown(shortest_wavelength <= state.wavelength <= longest_wavelength)
    evidence: It emits at {state.wavelength}, within {shortest_wavelength} to {longest_wavelength}.
    why: The source speaks of visible and near-infrared light; the two wavelengths are an interpretation.
    missing_message: The limits are known to hold from {shortest_wavelength} to {longest_wavelength} only.
    if_missing:
      - when: present(state.wavelength)
        say: For {state.wavelength}, run an ignition campaign.

  - id: atmosphere-covered
    title: The limits hold in the atmosphere that is stated
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      hot: present(atmosphere.temperature) and atmosphere.temperature > hottest_atmosphere
      dense: present(atmosphere.pressure) and atmosphere.pressure > densest_atmosphere
      enriched: >-
        present(atmosphere.substance)
        and (mentions(atmosphere.substance, words_for_oxidiser)
             or (mentions(atmosphere.substance, words_for_oxygen)
                 and not mentions(atmosphere.substance, words_for_plain_air)))
    when: present(atmosphere.substance) or present(atmosphere.temperature) or present(atmosphere.pressure)
    require: shown(not (hot or dense or enriched))
    evidence: Nothing that is stated of it lies above the standard atmosphere.
    why: A hot, dense or enriched mixture ignites more easily than those behind the limits.
    missing_message: >-
      The atmosphere {"is hotter" if hot else "is denser" if dense else "names oxygen or another oxidiser"}, but the
      limits are known to hold in plain air of up to {hottest_atmosphere} and {densest_atmosphere} only.
    if_missing: Run an ignition campaign in that atmosphere.

  - id: remarks-within-limits
    title: No free text reports an ignition, or names a hotter or denser atmosphere than the limits are for
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      beyond: >-
        [one.value for one in remark.figures
         if (one.kind == "temperature" and one.value > hottest_atmosphere)
         or (one.kind == "pressure" and one.value > densest_atmosphere)]
    when: len(remark.figures) > 0
    require: not remark.reports_ignition and len(beyond) == 0
    evidence: It does neither.
    why: The rules judge the entries, so a title or a note that gives other figures may be the truer account.
    message: It says "{remark.text}", which speaks against these limits.
    remedy: If that is about the device or its atmosphere, run an ignition campaign. Otherwise expect a question.

  - id: no-ignition-reported-near-device
    title: No free text reports an ignition near the device's light
    clause: "3.2"
    basis: interpreted
    obligation: shall
    for_each: remark
    where:
      named: "[one for one in remark.figures if one.ignited and one.kind in kinds_of_light]"
      near: >-
        [one.value for one in named
         if any((one.kind == "power" and present(state.power) and state.power > one.value / margin_from_ignitions)
                or (one.kind == "energy" and present(state.energy) and state.energy > one.value / margin_from_ignitions)
                or (one.kind == "irradiance" and present(state.irradiance)
                    and state.irradiance > one.value / margin_from_ignitions)
                or (one.kind == "radiant_exposure" and present(state.radiant_exposure)
                    and state.radiant_exposure > one.value / margin_from_ignitions) for state in states)]
    when: remark.reports_ignition and present(states) and len(named) > 0
    require: shown(len(near) == 0)
    evidence: The device keeps its margin from {[one.value for one in named]}.
    why: An ignition in a remark must not do better than one in a table.
    missing_message: It says "{remark.text}", and the device comes too near {near}.
    if_missing: If nothing ignited, write "no ignition at". Otherwise run an ignition campaign, or ask for a waiver.

  - id: no-oxidiser-named
    title: Neither the title nor the device's name speaks of oxygen or another oxidiser
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: present(device.mode)
    require: >-
      not any(mentions(text, words_for_oxidiser)
              or (mentions(text, words_for_oxygen) and not mentions(text, words_for_plain_air)) for text in device_texts)
    evidence: Neither does.
    why: An enriched mixture ignites more easily than those behind the limits.
    message: The title or the device's name speaks of it, but the limits are known to hold in plain air only.
    remedy: If the device is for such an atmosphere, run an ignition campaign in it. Otherwise expect a question.

  - id: source-is-device
    title: A source that is stated without shots is the device's light
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      other_wavelength: present(source.wavelength) and all(state.wavelength != source.wavelength for state in states)
      other_mode: present(source.mode) and all(state.mode != source.mode for state in states)
      other_beam: >-
        present(source.beam_diameter)
        and not any(present(state.beam_diameter) and state.beam_diameter == source.beam_diameter for state in states)
      other_timing: >-
        (present(source.pulse_duration) and source.mode != "continuous"
         and not any(present(state.pulse_duration) and state.pulse_duration == source.pulse_duration for state in states))
        or (present(source.repetition_rate)
            and not any(present(state.repetition_rate) and state.repetition_rate == source.repetition_rate
                        for state in states))
    when: >-
      (present(source.mode) or present(source.wavelength) or present(source.beam_diameter))
      and present(states) and not present(logs)
    require: not (other_wavelength or other_mode or other_beam or other_timing)
    evidence: Its mode, wavelength, beam and timing are the device's.
    why: Only the entries under device are judged.
    message: >-
      The source has another
      {"wavelength" if other_wavelength else "mode" if other_mode else "beam" if other_beam else "timing"} than the device.
    remedy: If the device emits that light, give it under device. Otherwise remove the source.

  - id: fast-pulses-below-published
    title: A pulse of a fast train has less energy than has ignited a gas
    clause: tables 2.4, 2.5
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.steady) and state.steady and state.mode == "pulse_train"
    value: state.energy
    below: lowest_published_energy
    why: The train counts by its mean, but one of its pulses may ignite by itself if anything focuses it.
    message: A pulse has {value}, and others have ignited hydrogen with {limit} on a small spot.
    remedy: Expect to be asked what keeps the beam wide.
    if_missing: Give the train's power, or its beam_diameter.

  - id: fibre-end-judged
    title: A fibre device that rests on a wide beam is also judged at the fibre's end
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: >-
      present(device.name, states) and mentions(device.name, words_for_fibre)
      and any(present(state.power) and state.power > max_power for state in states)
    require: any(present(state.name) and mentions(state.name, words_for_beam_optics + words_for_bare_beam) for state in states)
    evidence: A state is named for its optics.
    why: Above the limit of power, only the beam's width makes it safe, and the end of a fibre is tiny.
    message: By its name it has a fibre, but it emits more than {max_power} and is judged in a wide beam alone.
    remedy: Check the unit of its beam_diameter or irradiance, and list the open or broken fibre as a state with its own beam.

  - id: source-not-tiny
    title: The source is large enough for the limits to be known to hold
    clause: warning of EUR 16011
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.beam_area) or present(state.implied_diameter)
    value: state.beam_area if present(state.beam_area) else state.peak_power / state.peak_irradiance
    at_least: smallest_source
    why: The report behind the limits warns that other values may hold for smaller sources.
    message: Its beam has an area of {value}. Below {limit}, other limits may hold.
    remedy: Expect a question about it, and keep a wide margin or run an ignition campaign.

  - id: device-uncertainty
    title: The uncertainty of the device's emission is stated
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: state
    require: present(state.uncertainty)
    evidence: It is {state.uncertainty}.
    why: An uncertainty above the limit for instruments is added to the emission.
    message: No uncertainty is stated, so the emission was taken as the most that it can be.
    remedy: Under device, give the emission's expanded uncertainty, or make sure that the figure is a maximum.

  - id: ignored-shots-above-limits
    title: No ignored table has an ignition within the limits
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: table
    when: table.content == "shots" and table.ignitions > 0 and table.kind in ["power", "irradiance"]
    value: table.lowest_ignition.stimulus
    above: max_power if table.kind == "power" else max_irradiance
    why: An ignition there shows that the limits do not hold for this case.
    message: A shot ignited at {value} ({table.lowest_ignition.location}), and these rules would allow {limit}.
    remedy: Judge the device by an ignition campaign, or ask the assessor for a waiver.
    if_missing: Mend the table so that its shots can be compared, or ask the assessor for a waiver.

  - id: ignored-shots-far-from-device
    title: No ignored table has an ignition near the device
    clause: "3.2"
    basis: interpreted
    obligation: shall
    for_each: table
    where:
      emissions: >-
        [state.power for state in states if present(state.power)] if table.kind == "power"
        else [state.energy for state in states if present(state.energy)] if table.kind == "energy"
        else [state.irradiance for state in states if present(state.irradiance)] if table.kind == "irradiance"
        else [state.radiant_exposure for state in states if present(state.radiant_exposure)]
    when: present(states, table.lowest_ignition) and table.kind in kinds_of_light and len(emissions) > 0
    value: max(emissions)
    at_most: table.lowest_ignition.stimulus / margin_from_ignitions
    why: Whatever the limits allow, the laboratory's own shots show what ignites.
    message: >-
      A shot ignited at {table.lowest_ignition.stimulus} ({table.lowest_ignition.location}), and the device emits {value}.
    remedy: Judge the device by an ignition campaign, or ask the assessor for a waiver.

  - id: meter-suits-device
    title: A meter that is listed suits the device
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.has_meter)
    require: state.has_meter
    evidence: One of them can have measured its light.
    why: A calibration says nothing outside its range of values and wavelengths.
    message: Its light lies outside the range or the wavelengths of each meter that is listed.
    remedy: List the meter that measured the device.

  - id: fault-beam-known
    title: A state that changes the optics does not pass by the beam of normal operation
    clause: "2.6"
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      power: state.power if present(state.steady) and state.steady else state.peak_power
    when: >-
      state.beam_inherited and mentions(state.name, words_for_beam_optics if state.faults > 0 else words_for_bare_beam)
    require: shown(power <= max_power)
    evidence: Its power of {power} is low enough for any beam.
    why: Above the limit of power, the verdict rests on the width of a beam that this state changes.
    missing_message: By its name this state changes the beam, and the entries do not show that it is within {max_power}.
    if_missing: Give this state its own beam_diameter.

  - id: fault-beam-stated
    title: A fault that passes by its beam alone states that beam
    clause: "2.6"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      power: state.power if present(state.steady) and state.steady else state.peak_power
    when: state.faults > 0 and state.beam_inherited and present(power) and not mentions(state.name, words_for_beam_optics)
    require: power <= max_power
    evidence: Its power of {power} is low enough for any beam.
    why: No list has the name of every fault that narrows a beam.
    message: Its {power} is above {max_power}, and it was judged with the beam of normal operation.
    remedy: Give this state its own beam_diameter, even if that is the same.

  - id: substance-known
    title: A substance that is named is a known gas, vapour or dust
    clause: "2.6"
    basis: interpreted
    obligation: should
    when: present(substance) and (len(substance.names) > 0 or len(substance.unknown_words) > 0)
    require: substance.recognised
    evidence: It is recognised as {substance.names}.
    why: The limits come from tests on gases, vapours and dusts in air, and say nothing of explosives.
    message: '"{atmosphere.substance}" is not listed, so nothing shows that the limits hold for it.'
    remedy: If it is a listed substance, write its plain name or formula. Otherwise run an ignition campaign in it.
