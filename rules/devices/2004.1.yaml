format: 1
id: devices
version: "2004.1"
status: published
title: The device is described whole; a part of the other sets
source: >-
  R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych,
  doctoral thesis, Opole University of Technology, 2004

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

  - id: fault-described
    title: Each fault says what it does to the light
    clause: "2.5"
    basis: interpreted
    obligation: should
    for_each: state
    when: state.faults > 0
    require: not state.unchanged
    evidence: It gives entries of its own.
    why: A state takes what it leaves out from the device, so a blank fault is judged as normal operation.
    message: This fault gives no entry of its own, so it was judged with the device's normal light.
    remedy: Give what it emits. If the fault changes nothing, repeat the device's power in it.

  - id: marking-consistent
    title: The device's name gives no other group than its entry
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      marked: '[group for group in ["IIA", "IIB", "IIC", "IIIA", "IIIB", "IIIC"] if mentions(device.name, [group])]'
    when: present(device.name) and len(marked) > 0
    require: present(device.gas_group) and mentions(device.gas_group, [marked[-1]])
    evidence: Both say {device.gas_group}.
    why: The rules judge the entry, but a buyer reads the marking.
    message: Its name says {marked}, but its gas_group does not.
    remedy: "Under device, write gas_group: {marked[-1]}."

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
