format: 1
id: devices
version: "2004.1"
status: published
title: The device is described whole
part: yes
source: >-
  R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych,
  doctoral thesis, Opole University of Technology, 2004

parameters:
  gas_groups_in_markings: [IIA, IIB, IIB+H2, IIC]
  dust_groups_in_markings: [IIIA, IIIB, IIIC]
  levels_in_markings: [Ga, Gb, Gc, Da, Db, Dc, Ma, Mb]
  # By how much a measurement of the device may pass its entry, as with an instrument's uncertainty.
  listed_tolerance: 5 %
  words_for_pulses:
    [pulsed, Q-switched, mode-locked, gepulst, gepulster, Pulslaser, impulsowy,
     flash, flashing, blinking, chopped, modulated, PWM, duty cycle, strobe, blinkend, moduliert, Blitz, Blitzleuchte, stroboskop]
  # In the name of a fault, a part of the optics; in that of any other state, that one is missing.
  words_for_beam_optics:
    [lens, collimator, diffuser, expander, optics, fibre, fiber, cable, severed, unplugged, focus, focused, waist,
     open connector, connector open, Linse, Kollimator, Diffusor, Optik, Faser, Faserbruch, Kabel, Kabelbruch,
     soczewka, soczewki, kolimator, kolimatora, dyfuzor, światłowód, światłowodu]
  words_for_bare_beam:
    [bare, removed, unplugged, open connector, connector open, focus, focused, focal, waist, Strahltaille, entfernt, Fokus, ognisko]
  zones: [Zone 0, Zone 1, Zone 2, Zone 20, Zone 21, Zone 22]
  words_for_steady_light:
    [CW, continuous wave, continuous light, continuously on, permanently on, stuck on, latched on, stays on,
     not switch off, not turn off, never switches off, fails to switch off, fails to turn off, fails on, remains on,
     (100 % duty), duty cycle 100, duty 100, DC operation, DC drive, DC mode,
     Dauerstrich, Dauerlicht, praca ciągła]
  words_for_quasi_steady: [quasi]
  # The same as the first, unless they are said of pulses.
  words_for_lasting:
    [continuous, continuously, constantly, steady, permanently, nonstop, non-stop,
     constant emission, constant light, constant output, permanent emission,
     dauernd, dauerhaft, dauerhafte, Dauerbetrieb, kontinuierlich, kontinuierliche, ciągła, ciągłe, ciągły,
     stale włączony, stale włączona, stale świeci, świeci stale, na stałe]
  words_for_pulsing: [pulse, pulses, pulsing, pulsed, rate, fires, firing, trigger, triggering, Pulse, Puls, impulsy]
  # The name of a state that gives no entry has these words alone.
  words_for_usual_state:
    [normal, nominal, default, standard, usual, rated, typical, regular, operation, operating, running, measuring,
     measurement, mode, state, use, condition, conditions, in, "no", without, fault, faults, free, laser, on, standby,
     idle, sleep, Normalbetrieb, Betrieb, Nennbetrieb, normaler, fehlerfrei, normalna, normalny, praca, stan, tryb]
  # With none but the next words beside them, these name a state in which the device is not at work.
  words_for_rest:
    [standby, idle, sleep, "off", pilot, aiming, minimum, min, Bereitschaft, Ruhezustand, aus, czuwanie, wyłączony]
  words_beside_rest: [mode, state, laser, beam, power, only, in, Modus, stan, tryb]
  words_for_fibre_end:
    [fibre break, fiber break, fibre broken, fiber broken, broken fibre, broken fiber, fibre cut, fiber cut, bare fibre,
     bare fiber, fibre end, fiber end, severed, unplugged, open connector, connector open, Faserbruch, Faserende]
  # A wider beam from a fibre's end was measured at a distance. An interpretation.
  widest_fibre: 2 mm
  # By how much a wide beam narrows, at the least, once it has lost its optics. An interpretation.
  clearly_narrower: 25 %
  # A wider beam is more often a slip in its unit. An interpretation.
  widest_likely_beam: 500 mm
  words_for_distance: [distance, away, standoff, far field, Abstand, Entfernung, odległość, odległości]
  # In a name, a length "at" which something is given is a distance from here on.
  least_distance: 10 cm
  # A beam that is taken as flat holds twice the light of a Gaussian one with its peak. An interpretation.
  least_light_kept: 40 %
  words_for_ranging: [distance sensor, distance meter, distance gauge, distance measurement]
  # Up to this rate, a train does not count by its mean (2.6).
  slowest_steady: 100 Hz
  words_for_placeholder:
    [TBD, TBC, TODO, XXX, placeholder, not measured, not yet measured, meter saturated, detector saturated,
     overrange, over range, off scale, nicht gemessen]
  # What explains a fault with less light than normal operation.
  words_for_dimming:
    [shutdown, shut down, shuts down, shuts off, switches off, turns off, cut off, cuts off, trips, tripped, foldback,
     standby, safe state, fail-safe, reduced, reduces, dimmed, degraded, aged, ageing, aging, dirty, blocked, misaligned,
     undervoltage, low battery, battery low, brownout, supply low, open circuit,
     Abschaltung, abgeschaltet, reduziert, gealtert, verschmutzt, Unterspannung, wyłączenie, zabrudzony]
  # Only pulses that repeat have a mean power.
  words_for_repeating:
    [mW average, W average, mW avg, W avg, mW mean, W mean, average power, mean power, mittlere Leistung, średnia moc,
     repeat, repeats, repeating, repeatedly, repetitive, free-running, retriggers, retriggering, full rate, trigger stuck,
     pulses continuously, fires continuously, continuous pulsing, burst, bursts, pulse train,
     double pulse, double pulses, double pulsing, double-pulsed, multiple pulses, several pulses, two pulses,
     triple pulse, triple pulses, three pulses,
     freilaufend, wiederholt, Doppelpuls, Pulsfolge, Pulszug, ciąg impulsów]
  words_for_single: [no repeat, no repeats, not repeat, non-repetitive, nicht wiederholt]
  words_for_device: [device, DUT, product, Gerät, Prüfling, urządzenie]
  words_for_other_power:
    [electrical, consumption, supply, input, pump, Pi, safe, minimum, threshold, limit, levels, below,
     less than, Aufnahme, elektrisch]
  # A name often has a lamp's or a part's electrical rating, unless it has one of these.
  words_for_output: [output, optical, emits, emitting, emission, Ausgangsleistung, optisch, optyczna]
  words_for_total:
    [W total, mW total, W in total, mW in total, total power, total output, total emission, Gesamtleistung, mW gesamt,
     mW łącznie]
  words_for_several_beams:
    [channels, Kanäle, kanały, kanałów, per channel, each channel, per fibre, per fiber, per beam, per laser, mW each, simultaneous, simultaneously, always on,
     together with, at the same time, all channels, both channels, lasers on, all lasers, both lasers, two lasers, three lasers, four lasers, dual laser,
     array of, laser array, LED array, diode array, laser bar, emitters, per emitter, per LED, power of one,
     je Kanal, pro Kanal, gleichzeitig, na kanał, jednocześnie]
  # Before these, II is the group of equipment and not of gases.
  categories_in_markings: [II 1G, II 2G, II 3G, II 1D, II 2D, II 3D, II 1GD, II 2GD, II 3GD, II 1, II 2, II 3]

tables:
  # An interpretation: the higher the level of protection, the more faults must leave the device safe.
  faults_to_outlast:
    Ga or Da or Ma: 2
    Gb or Db or Mb: 1
  # The category of equipment that stands for each level, from Pixavi, Equipment Protection Level.
  categories_of:
    Ga: [II 1G, II 1 G, II 1GD, II 1 GD]
    Gb: [II 2G, II 2 G, II 2GD, II 2 GD]
    Gc: [II 3G, II 3 G, II 3GD, II 3 GD]
    Da: [II 1D, II 1 D, II 1GD, II 1 GD]
    Db: [II 2D, II 2 D, II 2GD, II 2 GD]
    Dc: [II 3D, II 3 D, II 3GD, II 3 GD]
    Ma: [I M1]
    Mb: [I M2]
  # From the same page.
  levels_for:
    Zone 0: [Ga]
    Zone 1: [Ga, Gb]
    Zone 2: [Ga, Gb, Gc]
    Zone 20: [Da]
    Zone 21: [Da, Db]
    Zone 22: [Da, Db, Dc]

where:
  markings: >-
    [text for text in device_texts
     if mentions(text, ["Ex"])
     or (mentions(text, ["II", "I"]) and any(mentions(text, categories_of[mark]) for mark in levels_in_markings))]
  marked_levels: >-
    [mark for mark in levels_in_markings
     if any(mentions(text, [mark]) or mentions(text, categories_of[mark]) for text in markings)]
  # A bare II or III stands for the whole group.
  marked_groups: >-
    [mark for mark in gas_groups_in_markings + dust_groups_in_markings
     if any(mentions(text, [mark]) for text in markings)]
    + [mark for mark in ["II", "III"]
       if any(mentions(text, [mark]) and not mentions(text, categories_in_markings)
              and not mentions(text, gas_groups_in_markings + dust_groups_in_markings) for text in markings)]

rules:
  - id: normal-state-given
    title: Normal operation is among the device's states
    clause: "2.5"
    basis: interpreted
    obligation: shall
    when: present(states) and any(state.faults > 0 for state in states)
    require: shown(any(state.faults == 0 for state in states))
    evidence: Normal operation is judged too.
    why: A fault can lower the emission, so faults alone do not bound it.
    missing_message: The device gives only its faults, and not what it emits without one.
    if_missing: "Under device, give its own emission, or add a state with faults: 0."

  - id: working-state-given
    title: The device is judged at work, and not only at rest
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      normal: "[state for state in states if state.faults == 0]"
      resting: >-
        [state.name for state in normal if present(state.name) and mentions(state.name, words_for_rest)
         and all(word in words_for_rest + words_beside_rest for word in words(state.name))]
    when: present(states) and len(resting) > 0
    require: shown(len(resting) < len(normal))
    evidence: Besides {resting}, another state without faults is judged.
    why: A device emits more at work than at rest.
    missing_message: Without a fault, it is judged only in {resting}.
    if_missing: "Add its strongest working state, with faults: 0."

  - id: fibre-end-narrow
    title: An open or broken fibre is judged at its end
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      beam: state.beam_diameter if present(state.beam_diameter) else state.implied_diameter
    when: present(state.name) and mentions(state.name, words_for_fibre_end) and not state.beam_inherited and present(beam)
    value: beam
    at_most: widest_fibre
    why: A particle can sit on the end itself, where the light has not yet spread.
    message: By its name this state bares a fibre, but its beam is {value} wide.
    remedy: Give the diameter of the fibre's core. If it is a wide bundle, expect to be asked for its data.

  - id: beam-plausible
    title: The device's beam is not too wide to be true
    clause: "2.6"
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.beam_diameter)
    value: state.beam_diameter
    at_most: widest_likely_beam
    why: A wide beam makes any power look weak, and the light is densest where it leaves the device.
    message: Its beam is given as {value} wide.
    remedy: Check the unit, and give the narrowest beam that the atmosphere can reach.

  - id: device-uncertainty-fits-meter
    title: The device's uncertainty is no less than that of a poor meter which alone can read it
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.meter_uncertainty, state.uncertainty) and state.meter_uncertainty > listed_tolerance
    value: state.uncertainty
    at_least: state.meter_uncertainty
    why: So large an uncertainty is added to the emission, if the device states it.
    message: The device states {value}, but the best listed meter that can read it has {limit} there.
    remedy: Give the device that uncertainty, or list the meter that measured it.

  - id: device-entries-judged
    title: Some state has the beam, the wavelength and the timing that the device states
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      beam: >-
        not present(device.beam_diameter)
        or any(present(one.beam_diameter) and one.beam_diameter == device.beam_diameter for one in states)
      colour: not present(device.wavelength) or any(one.wavelength == device.wavelength for one in states)
      rate: >-
        not present(device.repetition_rate)
        or any(present(one.repetition_rate) and one.repetition_rate == device.repetition_rate for one in states)
      length: >-
        not present(device.pulse_duration)
        or any(present(one.pulse_duration) and one.pulse_duration == device.pulse_duration for one in states)
    when: present(states) and all(present(one.name) for one in states)
    require: shown(beam and colour and rate and length)
    evidence: Each of its own entries is judged in a state.
    why: The verdict names the device's own entries, so they must have been judged.
    missing_message: >-
      Every state replaces the device's
      {"beam_diameter" if not beam else "wavelength" if not colour else "repetition_rate" if not rate else "pulse_duration"},
      so that light is never judged.
    if_missing: Add the state that has it, or remove that entry from the device.

  - id: state-no-surer-than-device
    title: No state claims a much smaller uncertainty than the device's
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: state
    when: present(device.uncertainty) and state.uncertainty < device.uncertainty
    value: device.uncertainty - state.uncertainty
    at_most: listed_tolerance
    evidence: It states {state.uncertainty}, and the device {device.uncertainty}.
    why: A large uncertainty is added to the emission, and a state's own replaces the device's.
    message: It states {state.uncertainty}, but the device {device.uncertainty}.
    remedy: Remove the state's own uncertainty. If it was measured so much more closely, expect a question.

  - id: beam-not-at-distance
    title: No name says that the beam was taken at a distance
    clause: "2.6"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      far: any(one.kind == "length" and one.value >= least_distance for one in remark.figures)
    when: remark.of_device and (mentions(remark.text, words_for_distance) or (mentions(remark.text, ["at", "bei"]) and far))
    require: not any(one.kind == "length" for one in remark.figures) or mentions(remark.text, words_for_ranging)
    evidence: It has no words to that effect.
    why: The light is densest where it leaves the device, or at its focus.
    message: It says "{remark.text}".
    remedy: Give the narrowest beam that the atmosphere can reach. If that is the one, expect a question.

  - id: implied-beam-possible
    title: With no beam stated, the device's amounts fit one that can exist
    clause: "2.6"
    basis: interpreted
    obligation: shall
    for_each: state
    when: present(state.implied_diameter)
    require:
      - shown(state.implied_diameter <= widest_likely_beam)
      - shown(not present(state.wavelength) or state.implied_diameter >= state.wavelength)
    evidence: They fit a beam of {state.implied_diameter}.
    why: If they do not, one of them is an average over time or a slip, and the device is judged too weak.
    missing_message: >-
      A peak of {state.peak_power} at {state.peak_irradiance} takes a beam of {state.implied_diameter}.
    if_missing: Give its beam_diameter. For a single pulse, power and irradiance are those during the pulse.

  - id: no-lower-bound-entered
    title: No name says that the device emits more than is entered
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: remark
    where:
      bounds: '[one for one in remark.figures if one.exceeded and one.kind in ["power", "energy"]]'
    when: remark.of_device and len(bounds) > 0
    require: shown(not any(present(one.offset) and one.offset <= listed_tolerance for one in bounds))
    evidence: The lower bound that it names is not what was entered.
    why: The verdict rests on the most that the device emits, and a lower bound does not give that.
    missing_message: It says "{remark.text}", yet that very figure is entered as the emission.
    if_missing: Measure the emission with an instrument that reaches it, and enter that.

  - id: weaker-fault-explained
    title: A fault that only lowers the light says why
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      alike: >-
        [one.power for one in states
         if one.faults == 0 and present(one.power, one.mode) and one.mode == state.mode
         and not (present(one.peak_power, state.peak_power) and state.peak_power > one.peak_power)
         and not (present(one.energy, state.energy) and state.energy > one.energy)
         and not (present(one.beam_diameter, state.beam_diameter) and state.beam_diameter < one.beam_diameter)
         and not (present(one.wavelength, state.wavelength) and state.wavelength != one.wavelength)]
    when: >-
      state.faults > 0 and present(state.name, state.power, state.mode) and len(alike) > 0
      and not mentions(state.name, words_for_dimming + words_for_beam_optics)
    value: state.power
    at_least: min(alike)
    why: A slip in a fault's figure or unit would otherwise pass for a margin.
    message: It gives {value}, against {limit} without it, and its name gives no cause for less light.
    remedy: Check its figure and its unit. If the light is reduced or shuts down, say so in its name.

  - id: fault-described
    title: Each fault says what it does to the light
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      # A beam that normal operation leaves unstated is no change, unless the fault is one of the optics.
      only_adds_beam: >-
        present(state.beam_diameter, state.mode, state.power, state.peak_power)
        and not (present(state.name) and mentions(state.name, words_for_beam_optics))
        and any(one.faults == 0 and not present(one.beam_diameter) and present(one.mode, one.power, one.peak_power)
                and one.mode == state.mode and one.power == state.power and one.peak_power == state.peak_power
                and (one.mode == "continuous" or (present(one.energy, state.energy) and one.energy == state.energy))
                for one in states)
    when: state.faults > 0
    require: not state.unchanged and not only_adds_beam
    evidence: Its light differs from that of normal operation.
    why: A state takes what it leaves out from the device, so a fault that was not measured looks harmless.
    message: This fault was judged with light that the device also emits without it.
    remedy: Give its power, mode and beam. If the fault changes none of them, expect to be asked what shows that.

  - id: mode-of-use-described
    title: A state without faults gives its light, unless it is named as the usual one
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    when: state.blank and state.faults == 0
    require: all(word in words_for_usual_state for word in words(state.name))
    evidence: It is the device as its own entries give it.
    why: A state takes what it leaves out from the device, so a stronger mode that was not measured looks harmless.
    message: This state gives no entry, and was judged with the device's own light.
    remedy: Give its power, even if that is the same.

  - id: density-not-copied
    title: A state with more power than another does not repeat its irradiance or exposure
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      weaker: >-
        [one.label for one in states
         if not (present(one.beam_diameter, state.beam_diameter) and state.beam_diameter > one.beam_diameter)
         and ((present(one.power, one.irradiance, state.power, state.irradiance)
               and one.power < state.power and one.irradiance == state.irradiance)
              or (present(one.energy, one.radiant_exposure, state.energy, state.radiant_exposure)
                  and one.energy < state.energy and one.radiant_exposure == state.radiant_exposure))]
    when: len(states) > 1
    require: shown(len(weaker) == 0)
    evidence: It repeats none.
    why: More light at the same density takes a wider beam, and a copied figure would hide the rise.
    missing_message: It emits more than {weaker}, but at the very same density.
    if_missing: Give this state its own irradiance or radiant_exposure. If its beam is wider, give both their beam_diameter.

  - id: narrowed-light-kept
    title: A state that gives only a narrower beam and its density does not lose the light on the way
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: state
    where:
      whole_stated: any(one.amount in ["power", "peak_power", "energy"] and present(one.stated) for one in state.derivations)
      # Another mode may well be weaker, so there only a figure that looks copied counts.
      stronger: >-
        [one.label for one in states
         if one.faults <= state.faults
         and (present(one.beam_diameter) and one.beam_diameter > state.beam_diameter
              or present(one.implied_diameter) and one.implied_diameter > state.beam_diameter)
         and ((present(one.power, one.irradiance, state.power, state.irradiance)
               and state.power < one.power * least_light_kept
               and (state.faults > 0 or state.irradiance == one.irradiance))
              or (present(one.energy, one.radiant_exposure, state.energy, state.radiant_exposure)
                  and state.energy < one.energy * least_light_kept
                  and (state.faults > 0 or state.radiant_exposure == one.radiant_exposure)))]
    when: len(states) > 1 and present(state.beam_diameter) and not whole_stated and not state.joined
    require: shown(len(stronger) == 0)
    evidence: Its beam and its density account for the light.
    why: Optics that narrow a beam make it denser. With the old density, nearly all the light would vanish unseen.
    missing_message: Its beam is narrower than that of {stronger}, but its density accounts for far less light.
    if_missing: Give this state its power, or the energy of its pulses, and correct its irradiance or radiant_exposure.

  - id: steady-fault-keeps-peak
    title: A fault that leaves pulsed light on does not lower its peak
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      peaks: '[one.peak_power for one in states if one.faults == 0 and present(one.peak_power) and one.mode != "continuous"]'
    when: >-
      state.faults > 0 and present(state.power, state.mode) and state.mode == "continuous"
      and all(present(one.mode) for one in states) and len(peaks) > 0
    value: state.power
    at_least: max(peaks)
    why: A source that sticks on keeps its peak, unless something limits it.
    message: It stays on with {value}, but its pulses reach {limit}.
    remedy: Give this state {limit}, or expect to be asked what limits it.

  - id: no-placeholder
    title: No name says that a figure of the device is yet to be found
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      labels: "[state.label for state in states]"
      names: labels + [device.name] if present(device.name) else labels
      open: "[name for name in names if mentions(name, words_for_placeholder)]"
    when: present(states) and (present(device.name) or any(present(state.name) for state in states))
    require: shown(len(open) == 0)
    evidence: No name does.
    why: The verdict rests on the most that the device emits in each state.
    missing_message: It says "{open[0]}".
    if_missing: Measure it, and give the device and its states their final names.

  - id: fault-beam-given
    title: A state that changes the optics gives its own beam
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    when: >-
      present(state.name) and mentions(state.name, words_for_beam_optics if state.faults > 0 else words_for_bare_beam)
    require: not state.beam_inherited
    evidence: It does not rest on the beam of normal operation.
    why: Without its lens or diffuser, a wide beam may come from a tiny spot.
    message: By its name this state changes the beam, but it was judged with that of normal operation.
    remedy: Give this state its own beam_diameter.

  - id: timing-fault-keeps-pulses
    title: A fault that makes pulses faster or longer does not weaken them
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      stronger: >-
        [one.label for one in states if one.faults == 0 and present(one.mode) and one.mode != "continuous"
         and ((present(one.repetition_rate, one.energy, state.repetition_rate, state.energy)
               and state.repetition_rate > one.repetition_rate and state.energy * (1 + listed_tolerance) < one.energy
               and not (present(one.pulse_duration, state.pulse_duration) and state.pulse_duration < one.pulse_duration))
              or (present(one.pulse_duration, one.peak_power, state.pulse_duration, state.peak_power)
                  and state.pulse_duration > one.pulse_duration
                  and state.peak_power * (1 + listed_tolerance) < one.peak_power))]
    when: state.faults > 0 and present(state.mode) and state.mode != "continuous"
    require: len(stronger) == 0
    evidence: Its pulses are not faster or longer at the cost of their height.
    why: A mean power or an energy that is copied from normal operation would hide the rise.
    message: Its pulses are faster or longer than those of {stronger}, but its entries make each of them weaker.
    remedy: Give this state the amount that its timing leads to, or expect to be asked what limits it.

  - id: fault-light-not-spread
    title: A fault with more light does not spread it over a wider beam
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    where:
      normal: "[one for one in states if one.faults == 0]"
      narrower: >-
        [one.label for one in normal
         if (present(one.power, one.irradiance, state.power, state.irradiance) and state.power > one.power
             and state.irradiance / one.irradiance * (1 + listed_tolerance) < state.power / one.power)
         or (present(one.energy, one.radiant_exposure, state.energy, state.radiant_exposure) and state.energy > one.energy
             and state.radiant_exposure / one.radiant_exposure * (1 + listed_tolerance) < state.energy / one.energy)]
    when: state.faults > 0 and len(normal) > 0 and not (present(state.name) and mentions(state.name, words_for_beam_optics))
    require: len(narrower) < len(normal)
    evidence: Its beam is no wider than in normal operation, or it emits no more.
    why: A fault that leaves the optics alone leaves the beam alone, so its density rises with its power.
    message: It emits more than {narrower}, but its entries spread that over a wider beam, and its name gives no cause.
    remedy: Check its beam_diameter, irradiance or radiant_exposure. If the fault changes the optics, say so in its name.

  - id: fault-beam-not-copied
    title: A state that changes the optics does not repeat the beam of normal operation
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    when: >-
      present(state.name, state.beam_diameter) and not state.beam_inherited
      and mentions(state.name, words_for_beam_optics if state.faults > 0 else words_for_bare_beam)
    require: >-
      not any(one.faults == 0 and one.label != state.label and present(one.beam_diameter)
              and (one.beam_diameter == state.beam_diameter
                   or (state.beam_diameter > widest_fibre
                       and state.beam_diameter > one.beam_diameter * (1 - clearly_narrower))) for one in states)
    evidence: Its beam is {state.beam_diameter} wide.
    why: Without its lens or diffuser, a wide beam may come from a tiny spot.
    message: By its name this state changes the beam, but its {state.beam_diameter} is hardly narrower than in normal operation, if at all.
    remedy: Measure its narrowest accessible beam. If that is unchanged, expect to be asked why.

  - id: steady-fault-continuous
    title: A state that is named for steady light is given as continuous
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: state
    when: >-
      present(state.name) and not mentions(state.name, words_for_quasi_steady)
      and (mentions(state.name, words_for_steady_light)
           or (mentions(state.name, words_for_lasting) and not mentions(state.name, words_for_pulsing)))
    require: shown(state.mode == "continuous")
    evidence: It is judged as continuous light.
    why: A pulsed source that stays on emits far more than one pulse.
    missing_message: By its name this state leaves the light on, but it is not given as continuous.
    if_missing: "Give this state mode: continuous, and its power. If it still emits pulses, name it so."

  - id: repeating-state-is-train
    title: A device or a state that is named for repeated pulses is not given as a single one
    clause: 2.7.5
    basis: interpreted
    obligation: shall
    for_each: state
    when: >-
      (present(state.name) and mentions(state.name, words_for_repeating) and not mentions(state.name, words_for_single))
      or (present(device.name) and mentions(device.name, words_for_repeating)
          and not mentions(device.name, words_for_single) and all(one.mode == "pulse" for one in states))
    require: shown(state.mode != "pulse")
    evidence: Its mode is {state.mode}.
    why: Pulses that repeat heat a target by their mean too.
    missing_message: By its name it repeats its pulses, but it is judged as a single one.
    if_missing: "Give it mode: pulse_train, and its repetition_rate."

  - id: pulsed-state-not-steady
    title: A state that is named as pulsed is not judged as continuous light
    clause: "2.7"
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.name) and state.faults == 0 and not state.joined and mentions(state.name, words_for_pulses)
    require: state.mode != "continuous" or mentions(state.name, ["not pulsed", "not modulated", "peak"])
    evidence: Its mode is {state.mode}.
    why: If it is pulsed, its peak may be far above its power.
    message: By its name it is pulsed, but it is judged as continuous light.
    remedy: "Give it mode: pulse or pulse_train, with its timing. If its figure is the peak, say so in its name."

  - id: level-suits-zone
    title: The level of protection suits a zone in the title or the device's name
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      named: "[zone for zone in zones if any(mentions(text, [zone]) for text in device_texts)]"
    when: present(device) and any(mentions(text, zones) for text in device_texts)
    require: present(device.protection_level) and all(device.protection_level in levels_for[zone] for zone in named)
    evidence: The level {device.protection_level} suits {named}.
    why: The rules judge the entries, but a buyer reads the name.
    message: The device is named for {named}, which its protection_level does not cover.
    remedy: For {named[0]}, give the level {levels_for[named[0]][-1]}. A gas and a dust need a campaign each.

  - id: level-suits-group
    title: The device's group and its level of protection are both for gases, or both for dusts
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: present(device.gas_group, device.protection_level)
    require: (device.gas_group in ["IIIA", "IIIB", "IIIC", "III"]) == (device.protection_level in ["Da", "Db", "Dc"])
    evidence: They are {device.gas_group} and {device.protection_level}.
    why: The verdict names both, and no equipment is marked so.
    message: The group is {device.gas_group}, but the level is {device.protection_level}.
    remedy: Correct one of them. A gas and a dust need a campaign each.

  - id: device-never-ignited
    title: No free text says that the device itself ignited anything
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: remark
    when: present(device) and (remark.blames_device or mentions(remark.text, words_for_device))
    require: shown(not remark.blames_device)
    evidence: It has no words to that effect.
    why: One ignition by the device outweighs any margin.
    missing_message: It says "{remark.text}".
    if_missing: >-
      If nothing ignited, reword it. If that was another device or an earlier design, ask the assessor for a waiver.

  - id: said-light-within-states
    title: No free text gives the device more power than its states have
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: remark
    where:
      said: '[one.value for one in remark.figures if one.kind == "power"]'
      most: max(state.peak_power if present(state.peak_power) else state.power for state in states)
    when: >-
      remark.of_device and len(said) > 0 and present(most) and not mentions(remark.text, words_for_other_power)
      and (remark.origin != "name" or mentions(remark.text, words_for_output))
    require: shown(max(said) <= most * (1 + listed_tolerance))
    evidence: It names {said}, and the device emits up to {most}.
    why: Of two figures for the device, the higher counts.
    missing_message: It says "{remark.text}", but no state of the device emits more than {most}.
    if_missing: >-
      Under device, list that state with its light. If the figure is no light, write "electrical" beside it.

  - id: listed-light-within-states
    title: No other table gives the device more light than its states have
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: table
    where:
      # Without shots there is no other source that the light could be of.
      listed: table.device_light if present(logs) else table.emitted_light
      beyond: >-
        [one.highest for one in listed
         if not any(one.highest <= (1 + listed_tolerance) * (
                      (state.peak_power if present(state.peak_power) else state.power) if one.kind == "power"
                      else state.energy if one.kind == "energy"
                      else state.peak_irradiance if one.kind == "irradiance" else state.radiant_exposure)
                    for state in states)]
    when: present(states) and len(listed) > 0
    require: shown(len(beyond) == 0)
    evidence: It gives {[one.label for one in listed]}.
    why: The laboratory's own measurements outweigh an entry, and no reason makes them harmless.
    missing_message: >-
      It seems to be about the device, and gives {[one.label for one in listed]}.
      No state of the device is seen to emit that much.
    if_missing: >-
      Under device, list each such state with its light. If the table is about something else, ask the assessor for a
      waiver.

  - id: beams-added-up
    title: No name says that the device has more beams than its entries give
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      texts: device_texts + [state.label for state in states]
    when: present(states) and any(mentions(text, words_for_several_beams) for text in texts)
    require: any(mentions(text, words_for_total) for text in texts)
    evidence: It names the total too.
    why: Beams that can fall on one spot add up, but each state is judged alone.
    message: A name speaks of several beams or channels.
    remedy: Give the sum of all that can shine on one spot at once as the emission, and call it the total power.

  - id: faults-listed
    title: A level of protection that must outlast faults comes with as many
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: present(device.protection_level, states) and device.protection_level in faults_to_outlast
    value: max(state.faults for state in states)
    at_least: faults_to_outlast[device.protection_level]
    evidence: It is judged with up to {value} fault(s) at once.
    why: Single faults are joined with each other only if the list has a state of two.
    message: The device claims the level {device.protection_level}, but lists no state with {limit} fault(s).
    remedy: Under device, list the worst such state, with what it then emits.

  - id: marking-consistent
    title: A marking in the title or the device's name is that of its entries
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      of_gas: "[mark for mark in gas_groups_in_markings if any(mentions(text, [mark]) for text in device_texts)]"
      of_dust: "[mark for mark in dust_groups_in_markings if any(mentions(text, [mark]) for text in device_texts)]"
      # Of each kind, the group that asks most.
      groups: >-
        [mark for mark in of_gas if mark == of_gas[-1]] + [mark for mark in of_dust if mark == of_dust[-1]]
        + [mark for mark in marked_groups if mark in ["II", "III"]]
    when: >-
      present(device)
      and (len(markings) > 0
           or any(mentions(text, gas_groups_in_markings) or mentions(text, dust_groups_in_markings)
                  for text in device_texts))
    require:
      - >-
        all(present(device.gas_group)
            and (mentions(device.gas_group, [mark]) or (mark == "II" and device.gas_group == "IIC")) for mark in groups)
      - >-
        len(marked_levels) == 0
        or (present(device.protection_level) and mentions(device.protection_level, [marked_levels[0]]))
    evidence: They name no other group or level of protection.
    why: The rules judge the entries, but a buyer reads the marking.
    message: The title or the name gives a group or a level of protection that the device's entries do not.
    remedy:
      - when: len(groups) == 1 and not (present(device.gas_group) and mentions(device.gas_group, groups))
        say: Its gas_group should be {groups}.
      - when: len(groups) > 1
        say: Only one of {groups} can be judged at a time.
      - when: >-
          len(marked_levels) > 0
          and not (present(device.protection_level) and mentions(device.protection_level, [marked_levels[0]]))
        say: Its protection_level should be {marked_levels[0]}.

  - id: steady-dose-timed
    title: Continuous light that states an energy or an exposure says over what time
    clause: "2.7"
    basis: interpreted
    obligation: shall
    for_each: state
    when: >-
      ("pulse_duration" in state.lacking or present(state.pulse_duration))
      and present(state.mode) and state.mode == "continuous"
    require: shown(present(state.pulse_duration))
    evidence: It is {state.pulse_duration}.
    why: Without the time it could be a flash of any power, whatever else the state gives.
    missing_message: It is continuous, but has an energy or an exposure with no duration.
    if_missing: "Give its pulse_duration. If it is a flash, also write mode: pulse."

  - id: continuous-has-no-pulses
    title: A device that is called continuous has no entries of a pulse
    clause: "2.7"
    basis: interpreted
    obligation: should
    when: >-
      present(device.mode)
      and all(state.mode == "continuous" and not any(one.entry == "pulse_duration" for one in state.conditions)
              for state in states)
    require:
      - not (present(device.pulse_duration) or present(device.energy) or present(device.radiant_exposure))
      - not any(present(one.pulse_duration) for one in states)
      - not (present(device.name) and mentions(device.name, words_for_pulses))
    evidence: It gives no duration, energy or exposure of a pulse.
    why: If it is pulsed after all, its peak may be far above its power.
    message: The device is called continuous, but its name or its other entries are those of pulses.
    remedy: "If it is pulsed, write mode: pulse or pulse_train. Otherwise remove those entries."

  - id: single-pulse-has-no-rate
    title: No free text gives a rate to a device that is called a single pulse, or a slow one to steady light
    clause: 2.7.5
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      rates: '[one.value for one in remark.figures if one.kind == "frequency" and not present(one.offset)]'
      flickers: remark.of_device and device.mode == "continuous" and any(rate <= slowest_steady for rate in rates)
    when: present(device.mode) and len(remark.figures) > 0 and (device.mode == "pulse" or flickers)
    require: len(rates) == 0
    evidence: It gives no rate.
    why: Pulses that repeat heat a target by their mean too.
    message: It says "{remark.text}", but the device is judged as {"steady light" if flickers else "a single pulse"}.
    remedy: "If it repeats, write mode: pulse_train, and give its repetition_rate."

  - id: pulses-fit
    title: The pulses of a train fit between each other
    clause: 2.7.5
    basis: interpreted
    obligation: should
    for_each: state
    when: present(state.pulse_duration, state.repetition_rate)
    require: state.pulse_duration * state.repetition_rate <= 1
    evidence: Pulses of {state.pulse_duration} come at {state.repetition_rate}.
    why: If they do not, one of the entries is wrong, and nothing shows which.
    message: Pulses of {state.pulse_duration} cannot come at {state.repetition_rate}.
    remedy: Check both figures and their units.
