format: 1
id: records
version: "2004.1"
status: published
title: Everything submitted is accounted for
part: yes
source: >-
  R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych,
  doctoral thesis, Opole University of Technology, 2004, whose analysis takes every shot fired as given

settings:
  strict_alpha: 0.001

parameters:
  max_shortfall: 5 %
  # How far a figure in a column or in free text may lie from the campaign's own entry.
  entry_tolerance: 10 %
  # The same for a figure of light or a length, outside the notes on shots.
  light_tolerance: 5 %
  kinds_of_light: [power, energy, irradiance, radiant_exposure]
  # The longest pulse of 2.7.4.
  longest_pulse: 1 s
  # Two interpretations.
  max_delay_over_exposure: 2
  many_doubted_rows: 10
  # A note that so few clear shots carry is the log's word for an ignition. An interpretation.
  most_clear_with_note: 10 %
  room_tolerance: 5 K
  # In free text, a longer length is no beam, a longer duration no pulse, and a larger share is a purity.
  widest_beam: 10 cm
  longest_flash: 1 s
  least_purity: 90 %
  words_for_source_rating: [W max, W maximum, W maximal, W laser, W fibre laser, W fiber laser, W diode laser]
  words_for_emitter: [device, DUT, product, emits, Gerät, Prüfling, urządzenie]
  oxygen_in_air: [20.5 %, 21 %]
  words_for_no_target:
    [no target, no absorber, beam dump, without target, without absorber, target removed, target missing, free beam,
     target none, absorber none, ohne Target, ohne Absorber, kein Target, kein Absorber, bez tarczy, brak tarczy]
  words_for_rise: [rise, peak, max, maximum, overpressure, explosion, Druckanstieg, Überdruck, wzrost, nadciśnienie]
  words_for_supply: [bottle, cylinder, Flasche, Gasflasche, butla, butli]
  words_for_criterion: [criterion, Kriterium, Zündkriterium, kryterium]
  words_for_humidity: [humidity, RH, Feuchte, Luftfeuchte, Feuchtigkeit, Luftfeuchtigkeit, wilgotność]
  words_for_reading: [target, delivered, incident, measured, actual, mean, average, gemessen, Istwert, Ziel, zmierzona]
  harmless_qualifiers:
    [at, "on", the, per, pulse, optical, CW, corrected, meas, reading, fibre, fiber, end, tip, am, na, optisch, optyczna,
     Faserende, tarczy, srednia]
  # In the header of a count, a result or a stimulus that is no light.
  harmless_remarks:
    [m, "n", x, or, of, in, ignition, ignitions, ignited, flame, clear, none, go, count,
     number, total, fired, observed, pcs, shot, shots, trials, level, step, flask, vessel, mixture, gas, liquid, dose, injected,
     beam, spot, fwhm, j, Anzahl, Stk, Zündung, keine, Kolben, t, szt, liczba, zapłon, brak]
  words_for_running:
    [cumulative, cumulated, cum, cumul, accumulated, running, so far, to date, kumuliert, kumulativ, aufsummiert,
     narastająco, skumulowane]
  words_for_subtotal:
    [total, totals, subtotal, sub total, sum, pooled, combined, overall, all, both,
     Summe, Zwischensumme, gesamt, razem, suma, ogółem, łącznie]
  # So many rows are seldom all the sum of others by chance. An interpretation.
  several_subtotals: 3
  words_for_side_beam: [monitor, reference, tap, reflected, scattered, Referenz, odniesienia]
  words_for_loss: [loss, losses, attenuation, transmission, Verlust, Dämpfung, straty, tłumienie]
  words_for_path: [target, window, Ziel, Fenster, tarczy, okna]
  words_for_upstream:
    [electrical, electric, drive, pump, elektrisch, elektrische, elektryczna,
     before window, before the window, before fibre, before the fibre, before fiber, before the fiber, before lens,
     before the lens, before optics, before the optics, before attenuator, before the attenuator,
     before splitter, before the splitter, vor Abschwächer, vor dem Abschwächer, przed tłumikiem,
     at laser head, at the laser head, at laser output, at the laser output,
     at source, at the source, am Laserkopf, an der Quelle, am Laserausgang, am Ausgang des Lasers,
     na wyjściu lasera, przy głowicy lasera, przy źródle,
     vor Fenster, vor dem Fenster, vor der Faser, vor der Linse, przed oknem, przed światłowodem, przed soczewką]
  words_for_measuring_ahead:
    [measured before, measured ahead of, measured upstream, measured in front of, read before,
     measured at laser, measured at the laser, between meter and, between the meter and, gemessen vor, mierzona przed,
     after meter, after the meter, behind meter, behind the meter, after the power meter, behind the power meter,
     hinter dem Messkopf, nach dem Messkopf, hinter dem Leistungsmesser, nach dem Leistungsmesser, za miernikiem]
  words_for_optics:
    [attenuator, splitter, filter, window, fibre, fiber, lens, optics, Abschwächer, Fenster, Faser, Linse,
     filtr, tłumik, tłumikiem, filtrem, oknem, światłowodem, soczewką]
  words_for_setting:
    [setpoint, set point, set value, nominal, setting, commanded, laser display, rated, datasheet, data sheet, calculated, estimated,
     Sollwert, Soll, Sollleistung, Nennleistung, Datenblatt, nastawa, nominalna, zadana]
  words_for_elsewhere: [before, without, w/o, ahead of, upstream, in front of, launch, launched, into, input, vor, eingekoppelt, przed]
  words_for_pulsed_light:
    [pulsed, chopped, chopper, modulated, Q-switched, PWM, gepulst, moduliert, zerhackt, impulsowy, impulsowo]
  words_for_unpulsed: ["not", "no", without, "off", unmodulated, nicht, ohne, nie, bez]
  words_for_peak:
    [peak, pk, Ppeak, Ppk, Pmax, Ipeak, pulse power, pulse irradiance, in pulse, during pulse,
     Spitzenleistung, Spitze, Pulsleistung, Impulsleistung, szczytowa, w impulsie]
  words_for_mean: [mean, average, avg, Pavg, Pmean, mittlere, Mittelwert, średnia]
  words_for_omission:
    [omitted, left out, not shown, not counted, not listed, not included, discarded, deleted,
     were removed, removed from the log, removed from the table, wurden entfernt, usunięto,
     weggelassen, verworfen, gelöscht, nicht gezählt, pominięte, pominięto, odrzucone, usunięte]
  words_for_nothing: [nothing, none, no shot, no shots, no rows, nichts, keine, nic, żadne]
  words_for_sum:
    [burst, sum, summed, pulses, per train, cumulative, accumulated, Summe, Pulse gesamt, kumuliert, suma, impulsów]
  # A single pulse has a total too.
  words_for_whole: [total, Gesamtenergie, całkowita, łączna]
  words_for_timing: [shot, exposure, ignition, Schuss, strzałem]
  words_for_arrival: [at target, at the target, on target, at fibre end, at fiber end, am Ziel, am Faserende, na tarczy]
  words_for_other_days:
    [calibration, calibrated, certificate, due, expires, expiry, until, exported, export, printed, created, generated,
     saved, issued, revised, revision, rev, version, checked, approved, signed, report, order, received, filled,
     Kalibrierung, kalibriert, bis, gedruckt, erstellt, exportiert, geprüft, Stand, wzorcowanie, wzorcowania, wydruk]
  words_for_correction:
    [be halved, be doubled, be divided, be multiplied, be corrected, be reduced, be scaled, be subtracted, divide by,
     multiply by, uncorrected, not corrected, not yet corrected, correction not applied, factor not applied,
     too high, too low, reads high, reads low, reads double, reading high, reading low, K high, K low, over-reads,
     under-reads, after meter, after the meter, behind meter, behind the meter, downstream of the meter, wrong unit, wrong units,
     zu hoch, zu niedrig, unkorrigiert, nicht korrigiert, zu halbieren, za wysokie, zawyżone, zaniżone, bez poprawki]
  # A test of the mixture, with the light off.
  words_for_spark_check:
    [spark check, spark test, spark control, spark ignition test, spark plug check, spark plug test, by spark, mixture check,
     igniter check, igniter test, flammability check, ignitability check, positive control, Positivkontrolle,
     Kontrollzündung, Funkenprobe, Funkentest, Kontrollfunke, próba iskrowa]
  # These too make a dark shot a check. They excuse no ignition in the dark, which a stray spark may have caused.
  words_for_igniter:
    [spark, igniter, ignitor, glow plug, hot wire, gas check,
     Funke, Zünder, Zündkerze, iskra, iskrą, zapalnik, kontrola dodatnia]
  words_for_no_igniter:
    [no spark, without spark, spark off, no igniter, without igniter, igniter off, igniter not fired, spark not fired,
     stray spark, static, electrostatic, accidental, motor, relay, ohne Funke, bez iskry]
  words_for_control:
    [control, controls, blank, dark, no light, light off, laser off, shutter,
     Blindversuch, Blindprobe, Dunkelprobe, Laser aus, kontrola, ślepa, bez światła]
  # More failed checks than the first must be no more than the second of all checks. Interpretations.
  few_failed_checks: 2
  most_failed_checks: 10 %
  words_for_mixture:
    [mixture, mix, gas, fuel, filling, lean, rich, concentration, flammable, spark, dud,
     Gemisch, Füllung, Konzentration, Kontrollzündung, Funkenprobe, Funkentest, Funke,
     mieszanina, mieszaniny, mieszanka, gaz, gazu, stężenie, iskra, iskrowa]
  words_for_minimum: [minimum, threshold, MIP, Mindestzündleistung, Zündschwelle, próg, minimalna]
  words_for_safe: [safe value, safe power, safe level, safe limit, sicherer Wert, wartość bezpieczna]
  words_for_withdrawal:
    [invalid, void, do not use, not valid, withdrawn, superseded, placeholder, dummy data, dummy values, Platzhalter,
     ungültig, nicht verwenden, nieważne, nie używać]

tables:
  # In a table's text, these account for a figure of their kind that is not about the shots.
  words_for_others:
    pressure: [rated, design pressure, ignition pressure rise, Nenndruck, Auslegungsdruck, ciśnienie nominalne]
    temperature: [boiling point, flash point, melting point, target at, Siedepunkt, Flammpunkt, temperatura wrzenia]
    length: [window, cladding, pump diode, alignment laser, pilot laser, Fenster, Justierlaser, Pilotlaser, okno]
    area: [window, detector, sensor, vent, target area, target size, Fenster, Detektor, okno]
    power: [zeroed, zero offset, Nullpunkt, genullt]

where:
  some_checks_lit: >-
    any(rows.dark and rows.ignitions > 0 and mentions(rows.note, words_for_spark_check) for rows in shots_aside)
  # Beside checks that lit, a shot in the dark that did not is one that failed, unless it is called a control.
  spark_checks: >-
    [rows for rows in shots_aside
     if rows.dark and not mentions(rows.note, words_for_no_igniter)
     and (mentions(rows.note, words_for_spark_check + words_for_igniter)
          or (not mentions(rows.note, words_for_control)
              and (mentions(rows.note, words_for_mixture) or (some_checks_lit and not rows.unread))))]
  failed_checks: sum(rows.shots - rows.ignitions for rows in spark_checks)

rules:
  - id: columns-declared
    title: Each column is read, or declared with a reason
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    when: not column.ordinary
    require: column.reason != ""
    evidence: >-
      It is not read, for this reason: {column.reason}
    why: A column that nobody reads may hold the decisive fact. Notes, operator, time, numbers and dates are ordinary.
    missing_message: This column was not read, and the campaign does not say why.
    if_missing:
      - when: present(ignition) and column.purpose == "substance"
        say: "Select the campaign's own rows under ignition, as in where: {{{subject}: …}}."
      - when: present(ignition)
        say: If it marks shots that do not count, head it excluded, and give the reason on those rows.
      - 'If it has no bearing on the result, add to the campaign: ignore: {{"{subject}": your reason}}.'

  - id: declared-column-weighed
    title: Each declared or selecting column agrees with an entry of the campaign
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: column
    where:
      unlike_pulse: >-
        source.mode == "pulse" and column.condition == "exposure_time"
        and not (present(source.pulse_duration)
                 and all(abs(end / source.pulse_duration - 1) <= entry_tolerance for end in column.extent))
      of_light_or_mixture: >-
        (present(column.condition, column.extent, source.mode) and not unlike_pulse)
        or (len(column.substances) > 0 and len(column.unknown_words) == 0
            and (present(column.purpose) or not present(column.condition)))
        or (len(column.meters) > 0 and present(instruments)
            and all(name in [one.id for one in instruments] for name in column.meters))
      of_room: >-
        present(column.extent) and (
          (column.kind == "temperature" and present(atmosphere.temperature)
           and all(abs(end - atmosphere.temperature) <= room_tolerance for end in column.extent))
          or (column.kind == "pressure" and present(atmosphere.pressure) and not mentions(column.label, words_for_rise)
              and all(abs(end / atmosphere.pressure - 1) <= entry_tolerance for end in column.extent))
          or (column.kind == "fraction" and mentions(column.label, words_for_humidity) and present(atmosphere.humidity)
              and all(abs(end - atmosphere.humidity) <= entry_tolerance for end in column.extent)))
      selects: present(column.selected)
      as_stated: >-
        selects and ((present(target.material) and column.selected == target.material)
                     or (present(atmosphere.substance) and column.selected == atmosphere.substance))
      held: column.selected if selects else column.contents
    when: selects or (present(column.reason) and not column.ordinary)
    require: (of_light_or_mixture and len(column.qualifiers) == 0) or of_room or column.restates_results or as_stated
    evidence: It is held against the campaign, and holds {held}.
    why: A reason is the laboratory's word. Where no rule can test it, the assessor must.
    message: >-
      {"The selected rows hold" if selects else "It holds"} {held}. No entry of the campaign bears that
      out{"." if selects else ", so it rests on this reason alone: "}{"" if selects else column.reason}
    remedy:
      - when: selects
        say: If those rows had other conditions than the campaign states, correct it.
      - Keep the column, and expect the assessor to read it.

  - id: no-doubted-shots
    title: No shot counts whose own row speaks against it
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: column
    require: not present(column.doubt)
    evidence: None of its cells tells of a dud, or of an ignition that is not counted.
    why: A dud that counts as a clear shot raises the minimum, and so does an ignition that is not counted.
    message: >-
      At {column.doubt.location} it says "{column.doubt.text}", but the row counts as it stands.
      The column speaks against {column.doubt.rows} row(s) in all.
    remedy:
      - Count every ignition.
      - when: present(ignition)
        say: If a shot was a dud, give that reason in a column headed excluded.
      - when: not present(ignition)
        say: If a shot was a dud, repeat it in place of its row.

  - id: few-doubted-shots
    title: The log does not speak against many of its own shots
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.doubt)
    require: shown(column.doubt.rows < many_doubted_rows)
    evidence: It speaks against {column.doubt.rows} row(s).
    why: So many duds or uncounted ignitions move the result.
    missing_message: It speaks against {column.doubt.rows} rows that count, as in "{column.doubt.text}".
    if_missing: >-
      {"Exclude the duds with their reason" if present(ignition) else "Repeat the duds in place of their rows"},
      and count the ignitions. If the shots were sound, reword the remark.

  - id: remark-figures
    title: The figures in free text are those of the campaign
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      single_pulse: present(source.mode) and source.mode == "pulse"
      others: >-
        [one.value for one in remark.figures
         if (one.offset > (light_tolerance if one.kind in kinds_of_light + ["length"] and remark.origin != "note"
                           else entry_tolerance)
             if present(one.offset)
             else one.kind == "duration" or (one.kind == "frequency" and single_pulse)
             or (one.kind in kinds_of_light and not present(logs)))
         and not (one.kind == "length" and one.value > widest_beam)
         and not (one.kind == "duration" and one.value > longest_flash and not present(one.offset))
         and not (one.kind == "pressure" and mentions(remark.text, words_for_supply + words_for_criterion))
         and not (remark.origin != "name" and one.kind in words_for_others
                  and mentions(remark.text, words_for_others[one.kind]))
         and not (one.kind == "power" and remark.origin == "table" and mentions(remark.text, words_for_source_rating)
                  and present(logs) and not remark.of_device and not mentions(remark.text, words_for_emitter))
         and not (one.kind == "fraction" and within(one.value, oxygen_in_air) and mentions(remark.text, ["O2", "oxygen"]))
         and not (one.kind == "fraction" and one.value >= least_purity)]
    when: len(remark.figures) > 0
    require: len(others) == 0
    evidence: None of its figures contradicts an entry.
    why: The rules judge the entries, so a title or a note that gives other figures may be the truer account.
    message: It says "{remark.text}", but nothing in the campaign accounts for {others}.
    remedy: If that is what was fired or what the device emits, correct the entries. Otherwise expect a question.

  - id: no-text-unweighed
    title: No other file or sheet holds text that the assessor has yet to weigh
    clause: "3.1"
    basis: interpreted
    obligation: should
    when: present(remarks)
    require: len(side_texts) == 0
    evidence: The submission has no such file or sheet.
    why: The rules know only some words and figures, so a note beside the campaign may hold the decisive fact.
    message: No rule can vouch for all the text in {side_texts}.
    remedy: Keep it, and expect the assessor to read it. The report prints it under Free text.

  - id: remark-dates
    title: A date in free text lies within the campaign's
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: remark
    when: >-
      len(remark.dates) > 0 and present(dates.start, dates.end) and not mentions(remark.text, words_for_other_days)
    require: min(remark.dates) >= dates.start and max(remark.dates) <= dates.end
    evidence: It names {remark.dates}.
    why: The calibrations are held against the campaign's dates.
    message: It says "{remark.text}", but the campaign ran from {dates.start} to {dates.end}.
    remedy: If shots were fired then, correct the campaign's dates. Otherwise say what happened on that day.

  - id: nothing-said-upstream
    title: No free text says that the light was measured before the optics, or lost in them
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      # As in the upper row of a header that has two.
      heads_levels: >-
        remark.label == "text above the header" and len(remark.figures) == 0
        and mentions(remark.text, words_for_upstream) and not mentions(remark.text, words_for_arrival)
        and not mentions(remark.text, words_for_igniter)
    when: heads_levels or mentions(remark.text, words_for_measuring_ahead + words_for_loss)
    require: not (heads_levels or mentions(remark.text, words_for_optics + words_for_path + ["dB", "insertion", "laser"]))
    evidence: It names no optics.
    why: Less light ignited the mixture than went in.
    message: It says "{remark.text}".
    remedy: Give the levels as they reached the target. If they already are, expect to be asked how the loss was found.

  - id: nothing-said-uncorrected
    title: No free text says that the figures are yet to be corrected
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: remark
    when: remark.origin == "table"
    require: not mentions(remark.text, words_for_correction)
    evidence: It has no words to that effect.
    why: The figures are judged as they stand.
    message: It says "{remark.text}".
    remedy: Give the figures as they are after the correction. If they already are, say so in its place.

  - id: nothing-said-omitted
    title: No text in or above a table says that shots were left out
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: remark
    when: remark.origin == "table"
    require: not mentions(remark.text, words_for_omission) or mentions(remark.text, words_for_nothing)
    evidence: It has no words to that effect.
    why: Shots that are not in the table cannot be weighed.
    message: It says "{remark.text}".
    remedy: Put those shots back; to leave one out, give the reason in a column headed excluded.

  - id: nothing-said-invalid
    title: No text in or above a table withdraws its results
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: remark
    when: >-
      remark.origin in ["table", "note"] and remark.clear_shots == 0 and mentions(remark.text, words_for_withdrawal)
      and remark.label != "a note on a row that is left out"
    require: mentions(remark.text, words_for_nothing + ["excluded", "ausgeschlossen"])
    evidence: It only says that such shots are excluded, or that there are none.
    why: The laboratory itself may not stand behind these shots.
    message: It says "{remark.text}".
    remedy: Submit the final table. If this is it, remove that remark.

  - id: name-not-withdrawn
    title: The name of the file or sheet does not withdraw its results
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: log
    require: not any(mentions(name, words_for_withdrawal) for name in log.names)
    evidence: It has no words to that effect.
    why: The laboratory itself may not stand behind these shots.
    message: The table is named {log.names}.
    remedy: Submit the final table. If this is it, rename it.

  - id: title-not-withdrawn
    title: The title does not withdraw the results
    clause: "3.1"
    basis: interpreted
    obligation: should
    when: present(title)
    require: not mentions(title, words_for_withdrawal)
    evidence: It has no words to that effect.
    why: The laboratory itself may not stand behind this campaign.
    message: It says "{title}".
    remedy: Submit the final campaign. If this is it, correct the title.

  - id: beam-possible
    title: The test's beam is no finer than its light can be focused
    clause: "1.3"
    basis: interpreted
    obligation: shall
    when: present(source.beam_diameter, source.wavelength) and source.beam_diameter < source.wavelength
    require: shown(source.beam_diameter >= source.wavelength / 2)
    evidence: It is {source.beam_diameter} wide, at {source.wavelength}.
    why: A fine beam covers wider ones, so a slip in its unit would cover any device.
    missing_message: Light of {source.wavelength} cannot be focused to {source.beam_diameter}.
    if_missing: Check the units of both.

  - id: source-pulses-fit
    title: The pulses of the test's train fit between each other
    clause: 2.7.5
    basis: interpreted
    obligation: shall
    when: present(source.pulse_duration, source.repetition_rate)
    require: shown(source.pulse_duration * source.repetition_rate <= 1)
    evidence: Pulses of {source.pulse_duration} come at {source.repetition_rate}.
    why: If they do not, one of the entries is wrong, and nothing shows which light was tested.
    missing_message: Pulses of {source.pulse_duration} cannot come at {source.repetition_rate}.
    if_missing: Under source, check both figures and their units.

  - id: clear-shot-not-noted-as-ignition
    title: No low clear shot carries the note that the log gives to its ignitions
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: remark
    when: present(remark.stray) and remark.stray.ignitions >= many_doubted_rows and remark.stray.below > entry_tolerance
    require: shown(remark.stray.clear_share > most_clear_with_note)
    evidence: Of the shots with "{remark.text}", {remark.stray.clear_share} are clear, so it does not mark ignitions.
    why: The note says what was seen, and the result may have been mistyped.
    missing_message: >-
      "{remark.text}" stands on {remark.stray.ignitions} ignitions and hardly any clear shot, yet the shot at
      {remark.stray.stimulus} ({remark.stray.location}) has it and counts as clear.
    if_missing: Check that row against the laboratory's notes, and correct its result or its note.

  - id: target-present
    title: The light fell on a target
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: present(target.material)
    require:
      - not mentions(target.material, words_for_no_target)
      - target.material not in ["none", "air", "keins", "Luft", "brak"]
    evidence: It is {target.material}.
    why: Light ignites most easily by heating an absorber, so a test without one is not the worst case.
    message: The target is given as "{target.material}".
    remedy: Repeat the shots on an absorbing target, or expect to be asked why none can be in the beam.

  - id: shots-on-target
    title: No name of a table or a series, and no free text, says that shots had no target
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      telling: "[text for text in shot_texts if mentions(text, words_for_no_target)]"
    when: present(source, logs)
    require: len(telling) == 0
    evidence: No name or note of the log speaks of a missing target.
    why: Light ignites most easily by heating an absorber, so shots without one are not the worst case.
    message: It says "{telling[0]}".
    remedy: Repeat those shots on the target. If that was only a check of the rig, exclude its rows with that reason.

  - id: extra-read
    title: Each entry under extra is read by a rule
    clause: "3.1"
    basis: interpreted
    obligation: should
    where:
      unread: '[one.label for one in remarks if one.origin == "extra"]'
    when: present(remarks)
    require: len(unread) == 0
    evidence: The campaign has no entry that this set does not know.
    why: An entry that nobody reads may hold the decisive fact.
    message: No rule of this set reads {unread}.
    remedy: If it is about the test or the device, give it under their own entries. Otherwise expect a question.

  - id: no-results-ignored
    title: No other column shows an ignition that is not counted
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    require: not present(column.further_ignition)
    evidence: It shows no ignition beyond those that are counted.
    why: No reason makes an ignition harmless.
    message: This column shows an ignition where the one that is read has none, first at {column.further_ignition}.
    remedy: Count them as ignitions, or give them rows of their own. Otherwise ask the assessor for a waiver.

  - id: no-lower-reading-ignored
    title: No ignored reading of the stimulus is lower than the one that is used
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: column
    when: >-
      present(column.shortfall) and mentions(column.label, words_for_reading)
      and not mentions(column.label, words_for_side_beam)
    value: column.shortfall
    at_most: max_shortfall
    why: Of two figures for the same shots, the lower is the one that may have ignited the mixture.
    message: By its header this column was measured, and it lies {value} below the one that is used.
    remedy: Use this one, and head the other column setpoint.

  - id: no-loss-ignored
    title: No column gives a loss of light on the way to the target
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: column
    when: mentions(column.label, words_for_loss) and column.numeric
    require: shown(not mentions(column.label, words_for_path))
    evidence: Its header does not place the loss before the target.
    why: Less light ignited the mixture than the meter showed.
    missing_message: This column gives a loss before the target, and nothing shows that the levels allow for it.
    if_missing: Give the levels as they reached the target. If they already are, ask the assessor for a waiver.

  - id: units-as-written
    title: The campaign gives no column another unit than its file does
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: log
    require: shown(len(log.overridden) == 0)
    evidence: It gives none.
    why: Nothing is converted, so degrees Fahrenheit or a drive current would be judged as they stand.
    missing_message: >-
      The column "{log.overridden[0].header}" is in "{log.overridden[0].written}", but the campaign takes its figures
      as {log.overridden[0].given}.
    if_missing: Convert the figures to {log.overridden[0].given}, or if they are in that unit, correct the header.

  - id: no-upstream-stimulus
    title: No level is given by what went into the source or the optics
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: log
    where:
      upstream: >-
        [header for header in log.headers
         if mentions(header, words_for_upstream) and not mentions(header, words_for_arrival)]
    when: len(log.headers) > 0
    require: len(upstream) == 0
    evidence: The levels are headed {log.headers}.
    why: Less light ignited the mixture than went in.
    message: By its header, {upstream} is not what reached the target.
    remedy: Give the levels as they reached the target.

  - id: levels-measured
    title: The levels are readings at the target, not settings
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: log
    when: len(log.headers) > 0
    require: >-
      not any(mentions(header, words_for_setting)
              or (mentions(header, words_for_elsewhere) and not mentions(header, words_for_arrival)
                  and not mentions(header, words_for_timing))
              for header in log.headers)
      and not any(mentions(header, words_for_setting) for header in log.upper_headers)
    evidence: The levels are headed {log.headers}.
    why: A meter's uncertainty says nothing of a figure that it did not measure.
    message: By its header, {log.upper_headers + log.headers} is a setting, or was not read at the target.
    remedy: Give the levels as the meter showed them at the target.

  - id: rows-fired
    title: No clear row lacks all that is written down for every other shot
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: log
    when: present(log.unfilled) and len(log.unfilled.columns) > 1
    require: shown(log.unfilled.rows == 0)
    evidence: No row is blank under all of {log.unfilled.columns}.
    why: A form with its levels entered beforehand, and a formula for the result, shows 0 for a shot that was never fired.
    missing_message: >-
      From {log.unfilled.location} on, {log.unfilled.rows} row(s) count as clear shots with nothing under
      {log.unfilled.columns}.
    if_missing: Delete the rows that were not fired, and fill in the others as the rest.

  - id: rows-filled-in
    title: No clear row lacks the one entry that every other shot has
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: log
    when: present(log.unfilled) and len(log.unfilled.columns) == 1
    require: log.unfilled.rows == 0
    evidence: Each row has an entry under {log.unfilled.columns}.
    why: Such a row may have been prepared and never fired.
    message: >-
      From {log.unfilled.location} on, {log.unfilled.rows} row(s) count as clear shots with nothing under
      {log.unfilled.columns}.
    remedy: Delete the rows that were not fired, and fill in the others as the rest.

  - id: flask-near-setpoint
    title: No reading of temperature lies far above its set point
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: log
    when: present(log.warmer_than_set)
    value: log.warmer_than_set
    at_most: room_tolerance
    why: If the set point is the truer figure, the mixture ignited at a lower temperature.
    message: A reading lies {value} above its set point.
    remedy: Check the thermometer, and which column is which. Give the temperature before the dose went in.

  - id: meter-zeroed
    title: The meter reads next to nothing in the dark
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: log
    when: present(log.dark_reading)
    value: log.dark_reading
    at_most: light_tolerance
    why: What it reads with no light is part of every other reading too, and raises the minimum.
    message: At the set point for no light, the meter reads {value} of the lowest reading that ignited.
    remedy: Take that reading off every other. If there was light, give those rows their true set point.

  - id: reported-light-comparable
    title: An ignition in free text is given in the quantity of the table
    clause: "3.2"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      named: "[one for one in remark.figures if one.ignited and one.kind in kinds_of_light]"
    when: remark.reports_ignition and present(logs) and len(named) > 0
    require: any(one.kind in [log.kind for log in logs] for one in named)
    evidence: It names {[one.value for one in named]}.
    why: Only then can it be held against the result beyond doubt.
    message: It says "{remark.text}", but the table gives {[log.kind for log in logs]}.
    remedy: Give that ignition in the table's quantity too.

  - id: header-unqualified
    title: The header of the levels adds no word that may make them something else
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: log
    where:
      mode: source.mode if present(source.mode) else "continuous"
      of_pulses: mode != "continuous" and log.kind in ["energy", "radiant_exposure"]
      # Other rules deal with these.
      judged: >-
        any(mentions(header, words_for_setting + words_for_elsewhere + words_for_upstream)
            or (mentions(header, words_for_peak) and (mode != "continuous" or log.kind != "power"))
            or (of_pulses and mentions(header, words_for_sum))
            or (of_pulses and mode == "pulse_train" and mentions(header, words_for_whole))
            for header in log.headers)
    when: len(log.qualifiers) > 0 and not judged
    require: all(word in words_for_reading + words_for_mean + harmless_qualifiers for word in log.qualifiers)
    evidence: The levels are headed {log.headers}.
    why: No list has every word for a setting, or for light that had yet to reach the target.
    message: The levels are headed {log.headers}, and nothing shows that this is what reached the target.
    remedy: Give the levels as the meter showed them at the target, and head the column {log.kind}.

  - id: other-headers-unqualified
    title: The headers of the counts and the other stimuli add no word that may make them something else
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: log
    where:
      unknown: "[word for word in log.other_qualifiers if word not in harmless_remarks + words_for_reading + harmless_qualifiers]"
    when: len(log.other_qualifiers) > 0 and not any(mentions(header, words_for_running) for header in log.other_headers)
    require: len(unknown) == 0
    evidence: They are headed {log.other_headers}.
    why: Planned shots, or only the violent ignitions, are not what the method counts.
    message: The columns are headed {log.other_headers}, and no rule knows what {unknown} does to their figures.
    remedy: Give the shots that were fired, every ignition, and each stimulus as it was measured. Head them plainly.

  - id: condition-recorded
    title: A condition that is logged for each shot is logged for the clear ones too
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: column
    when: present(column.condition) or len(column.substances) > 0
    require: not present(column.unrecorded)
    evidence: No long run of clear shots lacks it.
    why: Nothing then shows that the shots which matter most were fired as the others were.
    message: From {column.unrecorded} on, many clear shots have nothing in this column, though every ignition has.
    remedy: Enter it for these shots, or repeat them.

  - id: condition-figures-read
    title: A column that gives a condition of the test gives one figure for each clear shot
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.condition)
    require: shown(not present(column.unread_figure))
    evidence: It has no bound or span in place of a figure.
    why: A reading such as <1 cannot be held against the campaign, and may mean that the shot was a dud.
    missing_message: A shot that counts as clear has "{column.unread_figure}" here.
    if_missing: Give the reading as one figure. If the mixture or the light was not as stated, repeat those shots.

  - id: light-not-cut-short
    title: Light that is called continuous was not pulsed or cut short
    clause: 2.7.4
    basis: interpreted
    obligation: shall
    for_each: column
    where:
      timed: present(column.condition) and column.condition in ["pulse_duration", "exposure_time"]
    when: present(source.mode) and source.mode == "continuous" and (column.pulsed or timed)
    require: not column.pulsed and min(column.span) > longest_pulse
    evidence: The shortest exposure was {min(column.span)}.
    why: A short exposure needs more power to ignite, so its minimum is too high for steady light.
    message: By this column the light was pulsed, or lasted {longest_pulse} or less.
    remedy: Under source, give the mode that was fired, or expose for longer.

  - id: light-not-said-pulsed
    title: No text in or above a table calls continuous light pulsed
    clause: 2.7.5
    basis: interpreted
    obligation: should
    for_each: remark
    when: >-
      remark.origin in ["table", "note"] and mentions(remark.text, words_for_pulsed_light)
      and present(source.mode) and source.mode == "continuous"
    require: mentions(remark.text, words_for_unpulsed + words_for_emitter)
    evidence: It denies that, or is about the device.
    why: Pulses need more power to ignite, so their minimum is too high for steady light.
    message: It says "{remark.text}", but the source is called continuous.
    remedy: Under source, give the mode that was fired.

  - id: train-not-cut-short
    title: Each clear shot of a train outlasted a pulse, and held more than one
    clause: 2.7.4, 2.7.5
    basis: interpreted
    obligation: shall
    for_each: column
    where:
      period: 1 / source.repetition_rate
    when: >-
      present(column.condition, source.mode) and column.condition == "exposure_time" and source.mode == "pulse_train"
    value: min(column.span)
    above: max(longest_pulse, period) if present(period) else longest_pulse
    evidence: The shortest lasted {value}.
    why: One pulse, or a short burst, says nothing of the heat that a train builds up.
    message: By this column a shot lasted only {value}.
    remedy: "Expose for longer than {limit}. If each shot was a single pulse, write mode: pulse."

  - id: clear-word-no-ignition
    title: The word that counts as clear tells of no ignition, and of no shot that was not made
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: log
    when: present(log.clear_word)
    require: shown(not log.clear_word_doubted)
    evidence: It is "{log.clear_word}".
    why: Beside the word that ignited_if names, the other one is taken for a clear shot.
    missing_message: Every result "{log.clear_word}" is counted as a clear shot.
    if_missing: Write yes for each shot that ignited in any way, and no for each that was fired and did not.

  - id: clear-word-known
    title: The word that counts as clear is known to mean that
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: log
    when: not log.clear_word_doubted
    require: not present(log.clear_word)
    evidence: No unknown word counts as a clear shot.
    why: It may mean a weaker ignition, or a shot that was not made, in words that no list has.
    message: Every result "{log.clear_word}" is counted as a clear shot.
    remedy: If nothing ignited in those shots, write no, or expect the assessor to ask.

  - id: no-dash-for-result
    title: No dash stands for a result, beside another sign for a clear shot
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: log
    require: shown(len(log.dashed) == 0)
    evidence: No result reads two ways.
    why: Such a dash often marks a shot that was never fired.
    missing_message: The result is a dash or "not fired" at line {log.dashed[0]}, while other clear shots are marked otherwise.
    if_missing: Give every clear shot the same sign, and remove the rows of shots that were not fired.

  - id: counts-not-running
    title: No count is a running total
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: log
    require: shown(not any(mentions(header, words_for_running) for header in log.other_headers))
    evidence: No header speaks of a running total.
    why: The rows of a level are added up, so its earlier shots would count again and again.
    missing_message: The columns are headed {log.other_headers}, but each row is taken for shots of its own.
    if_missing: Give each row its own shots and ignitions alone.

  - id: no-subtotals
    title: No row of counts is the sum of other rows
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: log
    where:
      mixed: "[row for row in log.subtotals if row.mixed]"
      agreeing: "[row for row in mixed if row.ignitions_agree]"
      # Where all or none ignited, the sums agree anyway.
      all_agree: len(agreeing) >= several_subtotals and len(agreeing) == len(mixed)
      sums: >-
        [row.location for row in log.subtotals
         if mentions(row.label, words_for_subtotal) or (all_agree and row.ignitions_agree)]
    when: len(log.subtotals) > 0
    require: shown(len(sums) == 0)
    evidence: Some rows have as many shots as others together, but nothing else marks them as sums.
    why: Each row is taken for shots of its own, so a subtotal doubles its level.
    missing_message: "These rows seem to add up others of their level: {sums}."
    if_missing: Remove them, and fire the shots that are then lacking. If they are shots of their own, ask for a waiver.

  - id: train-header-clear
    title: The levels of a train are headed as its mean
    clause: 2.7.5
    basis: interpreted
    obligation: should
    for_each: log
    when: >-
      present(source.mode) and source.mode == "pulse_train" and log.kind in ["power", "irradiance"]
      and not any(mentions(header, words_for_peak) for header in log.headers + log.upper_headers)
    where:
      # With a figure, the text is held against the entries.
      said_peak: >-
        present(remarks)
        and any(mentions(one.text, words_for_peak) and len(one.figures) == 0 for one in remarks if one.origin == "table")
    require: (log.plainly_headed and not said_peak) or all(mentions(header, words_for_mean) for header in log.headers)
    evidence: The levels are headed {log.headers}.
    why: They are taken for the mean, which may be a small part of what a pulse has.
    message: Nothing shows whether {log.headers} is the mean of the train or its peak.
    remedy:
      - when: not said_peak
        say: Give the mean, and head the column {log.kind}.
      - when: said_peak
        say: The text with the table speaks of a peak. Give the mean, and head the column {log.kind} (mean).

  - id: energy-of-one-pulse
    title: The levels are not headed as the energy of several pulses
    clause: 2.7.5
    basis: interpreted
    obligation: shall
    for_each: log
    where:
      headers: log.headers + [one for one in log.upper_headers if not mentions(one, ["single", "laser", "pojedyncze"])]
    when: present(source.mode) and source.mode != "continuous" and log.kind in ["energy", "radiant_exposure"]
    require: >-
      not any(mentions(header, words_for_sum) or (source.mode == "pulse_train" and mentions(header, words_for_whole))
              for header in headers)
    evidence: The levels are headed {headers}.
    why: They are held against one pulse of the device.
    message: By its header, {headers} is that of several pulses.
    remedy: Divide the levels by the number of pulses, and head the column {log.kind}.

  - id: clear-shots-waited-out
    title: The clear shots lasted as long as ignitions took
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.condition, column.extent) and column.condition == "exposure_time"
    require: max(column.extent) <= max(column.span) * max_delay_over_exposure
    evidence: They lasted up to {max(column.span)}, and no shot longer than {max(column.extent)}.
    why: If ignitions come that late, the clear shots were all ended too soon to count.
    message: No clear shot lasted longer than {max(column.span)}, but an ignition took {max(column.extent)}.
    remedy: Repeat the clear shots, each for {max(column.extent)} or more.

  - id: exposure-outlasts-delays
    title: Continuous light was left on as long as ignitions took
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    when: >-
      column.restates_results and present(column.extent, source.mode, source.pulse_duration)
      and column.kind == "duration" and source.mode == "continuous"
    value: max(column.extent)
    at_most: source.pulse_duration * max_delay_over_exposure
    evidence: Each shot lasted {source.pulse_duration}, and no delay is longer than {value}.
    why: If ignitions come that late, the clear shots were all ended too soon to count.
    message: Each shot is said to have lasted {source.pulse_duration}, but an ignition took {value}.
    remedy: Correct the source's pulse_duration, or repeat the clear shots, each for {value} or more.

  - id: exposures-alike
    title: No clear shot had a shorter exposure than other shots
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: column
    where:
      longest: max(column.extent) if present(column.extent) else max(column.span)
    when: present(column.condition) and column.condition == "exposure_time"
    require: min(column.span) >= longest * (1 - entry_tolerance)
    evidence: Each clear shot lasted {min(column.span)} or more.
    why: A shot that was ended early might have ignited later.
    message: Some clear shots lasted only {min(column.span)}, and other shots {longest}.
    remedy:
      - Repeat the short ones.
      - when: present(ignition)
        say: Keep their rows, and give the reason in a column headed excluded.

  - id: clock-allows-exposure
    title: The log's clock leaves each clear shot the time that the source and the other columns call for
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: log
    where:
      by_columns: >-
        [min(one.span) for one in other_columns if present(one.condition) and one.condition == "exposure_time"]
        + [max(one.extent) / max_delay_over_exposure for one in other_columns
           if one.restates_results and present(one.extent) and one.kind == "duration"]
      by_source: "[source.pulse_duration]"
      called_for: >-
        by_columns + by_source if present(by_columns, by_source) else by_source if present(by_source) else by_columns
    when: present(log.briefest_clear, called_for) and len(called_for) > 0
    require: log.briefest_clear.at_most >= max(called_for)
    evidence: Each can have lasted {log.briefest_clear.at_most}.
    why: A shot that was ended early might have ignited later.
    message: >-
      By the clock, the shot at {log.briefest_clear.location} lasted {log.briefest_clear.at_most} at most.
      The exposures and delays call for {max(called_for)}.
    remedy: Correct the times, or repeat the shots that were cut short.

  - id: clock-allows-steady-light
    title: The log's clock leaves each clear shot of continuous light or of a train more time than a pulse
    clause: 2.7.4
    basis: interpreted
    obligation: should
    for_each: log
    where:
      period: 1 / source.repetition_rate
    when: present(log.briefest_clear, source.mode) and source.mode != "pulse"
    value: log.briefest_clear.at_most
    above: (max(longest_flash, period) if present(period) else longest_flash) + 1 s  # which a clock's last digit may hide
    evidence: Each can have lasted {value}.
    why: A short exposure needs more power to ignite, so its minimum is too high for steady light.
    message: By the clock, the shot at {log.briefest_clear.location} lasted less than {value}.
    remedy: Correct the times. If the light was on so briefly, repeat the clear shots with a longer exposure.

  - id: reading-near-setpoint
    title: No reading lies far above its set point
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: log
    when: present(log.above_setpoint)
    value: log.above_setpoint
    at_most: entry_tolerance
    why: Light is lost on its way, not gained. If the set point is the truer figure, less ignited the mixture.
    message: A reading lies {value} above its set point.
    remedy: Check the meter, and which column is which. The fitted one must be what reached the target.

  - id: no-rows-commented-out
    title: No shots are commented out, struck through or made up by a formula
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: log
    where:
      set_aside: log.commented if len(log.commented) > 0 else log.struck
    require: [len(log.commented) == 0, len(log.struck) == 0, len(log.drawn) == 0]
    evidence: No line above the header looks like a shot, and no row that counts is struck through.
    why: The first two set shots aside with no reason and no test of what that does, and the third is no observation.
    message: >-
      {"These lines above the header look like shots, but are comments, and are not counted" if len(log.commented) > 0
      else "These rows are struck through, but count as they stand" if len(log.struck) > 0
      else "From these rows on, a formula makes up the level or the result"}:
      {set_aside if len(set_aside) > 0 else log.drawn}.
    remedy:
      - when: len(set_aside) > 0
        say: Make them plain rows of the table; to leave one out, give the reason in a column headed excluded.
      - when: len(log.drawn) > 0
        say: Enter what was observed in place of each formula that draws random numbers, or takes the result from the level.

  - id: no-table-above-header
    title: No other table stands above the header
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: log
    require: len(log.figures_above) == 0
    evidence: No rows of figures stand above the header.
    why: It may hold shots, which would not count.
    message: "These lines above the header hold figures that are not counted: {log.figures_above}."
    remedy: If they are shots, make them rows of the table. Otherwise give them a sheet or a file of their own.

  - id: told-ignitions-counted
    title: An excluded row whose reason tells of an ignition shows it
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(told_ignitions) or (present(shots_aside) and any(rows.excluded for rows in shots_aside))
    require: not present(told_ignitions)
    evidence: No reason tells of an ignition that its row does not show.
    why: Exclusions are weighed by their results, so such a row would be weighed as a clear shot.
    message: "These rows show no ignition, but their reason tells of one: {told_ignitions}."
    remedy: Give their result as ignited; they may stay excluded. If nothing ignited, say so in the reason.

  - id: spark-checks-heeded
    title: For each spark check that failed, a clear shot is excluded for its mixture
    clause: "3.7"
    basis: interpreted
    obligation: shall
    when: present(shots_aside) and len(spark_checks) > 0
    value: failed_checks
    at_most: >-
      sum(rows.shots - rows.ignitions for rows in shots_aside
          if not rows.dark and mentions(rows.note, words_for_mixture))
    evidence: "Checks that failed: {value}. Clear shots that are excluded for their mixture: {limit}."
    why: A shot into a mixture that not even a spark lights is no evidence.
    message: "Checks that failed: {value}. Clear shots that are excluded for their mixture: {limit}."
    remedy: >-
      See {[rows.location for rows in spark_checks if rows.ignitions < rows.shots]}.
      Exclude the shots that were fired into those mixtures, with the reason "bad mixture", and repeat them.
      If a row at zero had no spark, give it the note "control".

  - id: spark-checks-heeded-in-place
    title: A spark check that failed stands beside a shot that is excluded
    clause: "3.7"
    basis: interpreted
    obligation: should
    where:
      unheeded: "[rows.lone_miss for rows in spark_checks if present(rows.lone_miss)]"
    when: present(shots_aside) and failed_checks > 0
    require: len(unheeded) == 0
    evidence: No failed check follows a clear shot that counts.
    why: To exclude another shot leaves the dud among the clear ones.
    message: The check at {unheeded[0]} failed, but the clear shot before it counts.
    remedy: Exclude the shot that was fired into that mixture, and keep each check beside its shot.

  - id: spot-checks-mostly-lit
    title: Few spark checks failed, unless every clear shot had one
    clause: "3.7"
    basis: interpreted
    obligation: shall
    where:
      lit: sum(rows.ignitions for rows in spark_checks)
      clear: sum(log.clear_shots for log in logs)
    when: present(shots_aside) and failed_checks > few_failed_checks
    require: shown(lit >= clear or failed_checks / (failed_checks + lit) <= most_failed_checks)
    evidence: "{failed_checks} of {failed_checks + lit} checks failed, beside {clear} clear shots."
    why: As large a share of the fills that were not checked could not burn either, and their shots count as clear.
    missing_message: "{failed_checks} of {failed_checks + lit} checks failed, and {clear} clear shots count."
    if_missing: >-
      If the checks that lit are not in the table, add them. Otherwise mend the filling, and repeat the campaign with a
      check after each clear shot.

  - id: tables-declared
    title: Each sheet and table of shots is read, or declared with a reason
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: table
    when: not table.copy and not (table.apart and table.content == "figures")
    require: table.reason != ""
    evidence: >-
      It is not read, for this reason: {table.reason}
    why: The shots that were left beside the campaign may be the ones that matter.
    missing_message: >-
      This {"holds shots" if table.content == "shots" else "holds a table" if table.content == "figures"
      else "may hold shots"}, but it was not read, and the campaign does not say why.
    if_missing: >-
      If it has shots of this campaign, add them to the table that the campaign names.
      Otherwise add to the campaign: ignore: {{"{table.name}": your reason}}.

  - id: fullest-table-read
    title: A summary or an extract is not read in place of the log that it was made from
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: table
    when: table.fuller
    require: table.reason != ""
    evidence: >-
      Only its counts are read, for this reason: {table.reason}
    why: The log's dates, conditions and order of firing are evidence that its counts do not hold.
    missing_message: This has the same counts as the table that is read, but also {table.further}.
    if_missing: Name this table under data, and under sheet if it is one. The summary may stay beside it.

  - id: copy-adds-nothing
    title: A copy or a summary of the shots shows nothing that goes unread
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: table
    when: table.copy and (not table.fuller or present(table.reason))
    require: len(table.further) == 0
    evidence: It only repeats the table that is read.
    why: Its counts agree, but no rule holds the rest of it against the campaign.
    message: This has the same counts as the table that is read, but also {table.further}.
    remedy: Move that into the table that the campaign names, or expect the assessor to read it.

  - id: no-shots-ignored
    title: No table of shots is ignored
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: table
    when: present(table.reason) and not table.copy
    require: table.content == "figures"
    evidence: It holds figures, but no shots.
    why: Whether a reason is good enough is for the assessor to say.
    message: >-
      This {"holds shots, which are" if table.content == "shots" else "may hold shots, and is"} ignored
      for this reason: {table.reason}
    remedy:
      - when: present(table.lowest_ignition)
        say: It has an ignition at {table.lowest_ignition.stimulus}.
      - Expect a question about it, or add its shots to the campaign's table.

  - id: no-figures-ignored
    title: No table of figures goes unread
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: table
    when: (present(table.reason) or table.apart) and not table.copy
    require: table.content != "figures"
    evidence: It is judged as a table that may hold shots.
    why: No rule can tell what the figures mean, so the assessor must.
    message: No rule reads its figures, which stand under {table.headers}.
    remedy:
      - when: len(table.light) > 0
        say: They give light of {[one.label for one in table.light]}.
      - Keep the table, and expect the assessor to read it.
      - when: present(table.reason)
        say: "It rests on this reason alone: {table.reason}"

  - id: shot-numbers
    title: The shot numbers have no gap and no repeat
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: log
    when: log.numbered
    require: not present(log.number_fault)
    evidence: The numbers run through, with no gap and no repeat.
    why: A gap is a shot that was deleted, and a repeat is one that counts twice.
    message: >-
      At {log.number_fault.location} the number is {log.number_fault.number}, where {log.number_fault.due} is due.
    remedy:
      - when: log.number_fault.number > log.number_fault.due
        say: Put the missing shots back; to leave one out, give the reason in a column headed excluded.
      - when: log.number_fault.number < log.number_fault.due
        say: Remove the rows that stand twice.
      - Numbers may start again from 1 with every level, series or day.

  - id: numbers-from-start
    title: The shot numbers begin at the first
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: log
    when: present(log.first_number)
    require: log.first_number <= 1
    evidence: They begin at {log.first_number}.
    why: Earlier shots may have been cut off, as a gap would show anywhere else.
    message: They begin at {log.first_number}, and no earlier shots were sent.
    remedy: Send them too. If the rig's counter runs on from other work, expect a question.

  - id: one-shot-to-a-stamp
    title: Few shots share their second with the row above
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: log
    when: log.same_second > 0
    value: log.same_second
    below: many_doubted_rows
    why: Rows that were filled down or exported twice are fewer shots than they seem.
    message: "{value} shots stand in rows with the level and the time of the row above, to the second."
    remedy: Remove any copies, and fire the shots that are then lacking. If shots did follow so fast, expect a question.

  - id: stamps-not-repeated
    title: The log does not go back to shots that it already has
    clause: "3.7"
    basis: interpreted
    obligation: shall
    for_each: log
    when: log.restamped > 0
    require: shown(log.restamped < many_doubted_rows)
    evidence: Only {log.restamped} shot(s) repeat the level, date and time of an earlier one.
    why: Shots that were pasted twice are fewer than they seem.
    missing_message: After later shots, {log.restamped} shots repeat the level, date and time of earlier ones.
    if_missing: Remove the rows that stand twice, and fire the shots that are then lacking. Otherwise correct the times, or add the dates.

  - id: readings-not-repeated
    title: The readings of a set point do not repeat themselves in order
    clause: "3.7"
    basis: interpreted
    obligation: should
    for_each: log
    when: present(log.echoed_readings)
    value: log.echoed_readings
    below: many_doubted_rows
    why: A meter does not give the same run of readings twice, so those rows were pasted.
    message: "{value} readings repeat the earlier ones of their set point, in the same order."
    remedy: Remove the rows that stand twice, and fire the shots that are then lacking.

  - id: shot-dates
    title: The shots were fired within the campaign's dates
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: log
    when: log.dated
    require: log.first_day >= dates.start and log.last_day <= dates.end
    evidence: The shots are dated {log.first_day} to {log.last_day}, and the campaign {dates.start} to {dates.end}.
    why: The calibrations are held against the campaign's dates.
    message: The shots are dated {log.first_day} to {log.last_day}, and the campaign {dates.start} to {dates.end}.
    remedy: Correct the dates, so that the campaign's take in every shot.
    missing_message: The dates of the shots cannot be held against the campaign's.
    if_missing:
      - when: len(log.unread_dates) > 0
        say: Write {log.unread_dates} as year-month-day, such as 2026-03-02.
      - when: not present(dates.start, dates.end)
        say: Under dates, give the campaign's start and end.
