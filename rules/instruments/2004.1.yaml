format: 1
id: instruments
version: "2004.1"
status: published
title: Measuring instruments for optical-ignition tests
source: >-
  R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych,
  doctoral thesis, Opole University of Technology, 2004
extends: [instruments@2004, records@2004.1]

parameters:
  # An entry that is only one of these, or that has one of the denials in it, names no certificate and no institute.
  empty_answers:
    [yes, ja, tak, on request, auf Anfrage, na życzenie,
     no, nil, nothing, missing, lost, self, own, internal, in-house, in-house reference, in-house standard,
     in house, inhouse, in-house calibration, internal calibration, self-calibrated, self calibrated, self-calibration,
     datasheet, data sheet, Datenblatt, CE, ISO 9001,
     manufacturer, factory, factory calibration, factory calibrated, factory setting, nein,
     intern, Hersteller, Werkskalibrierung, nie, własne, wewnętrzne, producent]
  denials:
    [not, cannot, never, without, none, untraceable, non-traceable, no traceability, no standard, uncalibrated,
     no calibration, no certificate, unknown, unverified, unconfirmed, pending, expired, overdue, to be confirmed,
     planned, to follow, TBD, will be, draft, XXX, applied for, requested, ordered, awaited, awaiting, in progress,
     withdrawn, revoked, invalid, void, cancelled, suspended, lapsed, failed, rejected, out of tolerance, out of spec,
     nicht, ohne, kein, keine, fehlt, unkalibriert, unbekannt, zurückgezogen, ungültig, abgelaufen, beantragt,
     ausstehend, außer Toleranz, außerhalb der Toleranz,
     nie, bez, brak, niespójny, niewzorcowany, nieznany, nieważne, w toku, w trakcie, poza tolerancją]
  words_for_display: [resolution, display, digit, Auflösung, Anzeige, rozdzielczość]
  # A meter is saturated if, over so wide a span, it keeps less than this share of its gain. Interpretations.
  telling_span: 10 %
  least_gain: 25 %
  # A twentieth of max_uncertainty. An interpretation.
  least_uncertainty: 0.25 %
  # The upper end of the usual range, by NIST Technical Note 1297, 6.2.
  largest_coverage_factor: 3
  # As a standard deviation: half of max_uncertainty. An interpretation.
  widest_scatter: 2.5 %
  # Groups of readings agree within the first, and are of different levels from the second. An interpretation.
  same_level: 5 %
  other_level: 50 %
  # By what factor a level may lie outside the linearity data. An interpretation.
  linearity_reach: 1.5
  # An answer with these words alone has no name in it.
  common_words:
    [own, our, the, a, an, of, to, by, as, per, in, house, internal, see, attached, certificate, factory, default,
     manufacturer, s, supplier, vendor, reference, standard, standards, working, master, meter, lab, laboratory,
     datasheet, data, sheet, specification, spec, manual, Datenblatt, Hersteller, Herstellers, des, laut,
     calibration, calibrated, traceable, national, international, accredited, institute, SI, units,
     eigene, eigenes, interne, internes, siehe, Referenz, Normal, Werksnormal, Zertifikat, Kalibrierschein, wzorzec]
  words_for_damage:
    [damaged, broken, defective, faulty, out of order, out of tolerance, uncalibrated, expired,
     out of calibration, not calibrated, failed calibration, calibration failed, overdue, withdrawn, do not use,
     overrange, over range, overranged, off scale, meter saturated, übersteuert,
     defekt, beschädigt, abgelaufen, unkalibriert, nicht kalibriert, uszkodzony, niesprawny, bez ważnego wzorcowania,
     niewzorcowany]
  words_for_meter:
    [meter, detector, sensor, thermometer, thermocouple, calibration, Messgerät, Leistungsmesser, Kalibrierung, miernik]
  words_for_term: [calibrated, cal, due, expires, expiry, valid until, kalibriert, gültig bis, ważne do]
  words_for_calibration:
    [calibration, certificate, accuracy, gain, reference, Kalibrierung, Kalibrierschein, Genauigkeit,
     wzorcowanie, wzorcowania, świadectwo, kalibracja, dokładność]

rules:
  - id: instrument-uncertainty
    title: The instrument is accurate enough at every level
    clause: "4.3"
    basis: interpreted
    obligation: shall
    change: >-
      Holds for whatever measures a stimulus, area included, and for nothing else. It is judged at the level where
      it is largest, and is expanded for the budget's degrees of freedom.
    for_each: instrument
    when: instrument.measures_stimulus
    value: instrument.worst.expanded
    at_most: max_uncertainty
    why: >-
      An error in the stimulus passes straight into the minimum and the safe value. The source sets the limit for
      the parameters of the light; where and how it is judged is an interpretation.
    remedy:
      - when: present(instrument.worst.at)
        say: That is at {instrument.worst.at}.
      - when: instrument.worst.coverage_factor > instrument.coverage_factor
        say: Its few degrees of freedom call for k = {instrument.worst.coverage_factor}; take more readings.
      - when: present(instrument.worst.largest_part)
        say: >-
          Improve the largest part of the budget first:
          {instrument.worst.largest_part.name} makes {instrument.worst.largest_part.share} of the variance.
      - Bring {subject} to {limit} or better by calibration, or measure with another instrument.
    if_missing: Give {subject} an uncertainty in %, or a budget.

  - id: instrument-calibrated
    title: The calibration covers the instrument's days of use
    clause: "4.3"
    basis: interpreted
    obligation: shall
    change: "An instrument can give its own days of use, as used: [from, to], so that one can follow another."
    for_each: instrument
    require:
      - instrument.calibration.date <= instrument.first_day
      - instrument.calibration.due >= instrument.last_day
    evidence: >-
      The calibration holds from {instrument.calibration.date} to {instrument.calibration.due},
      and the instrument was in use from {instrument.first_day} to {instrument.last_day}.
    why: The stated uncertainty holds only while the calibration does.
    message: >-
      The calibration holds from {instrument.calibration.date} to {instrument.calibration.due},
      but the instrument was in use from {instrument.first_day} to {instrument.last_day}.
    remedy: >-
      Give the certificate that covers those days, or calibrate {subject} and repeat the shots outside them.
      If it served only a part of the campaign, give it used: [first day, last day].
    if_missing:
      - when: not present(instrument.calibration.date, instrument.calibration.due)
        say: Under the calibration of {subject}, give its day (date) and the last day on which it holds (due).
      - when: not present(instrument.first_day, instrument.last_day)
        say: Under dates, give the campaign's start and end.

  - id: instrument-days
    title: An instrument was in use on every day with shots
    clause: "4.3"
    basis: interpreted
    obligation: shall
    when: present(instruments, logs) and any(present(instrument.used) for instrument in instruments)
    require: len(meter_gaps) == 0
    why: Between one instrument and the next, the stimulus was not measured.
    message: No instrument that suits the levels measured {meter_gaps[0].stimulus} on {meter_gaps[0].days}.
    remedy: >-
      List the instrument that was used on those days. If no shot was fired on them, add a date column to the log.
    if_missing: Under dates, give the campaign's start and end.

  - id: used-in-campaign
    title: With no shots, an instrument's days of use meet the campaign's
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: instrument
    when: present(instrument.used, dates.start, dates.end) and not present(logs)
    require: shown(instrument.first_day <= dates.end and instrument.last_day >= dates.start)
    evidence: It was in use from {instrument.first_day} to {instrument.last_day}.
    why: Its calibration is held against those days alone.
    missing_message: >-
      It was in use from {instrument.first_day} to {instrument.last_day}, but the campaign ran from {dates.start}
      to {dates.end}.
    if_missing: Correct its days of use, or the campaign's dates.

  - id: instrument-undamaged
    title: No instrument is named as damaged, or as out of calibration
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: instrument
    when: mentions(instrument.id, words_for_damage)
    require: shown(not instrument.measures_stimulus and present(logs))
    evidence: It did not measure a stimulus.
    why: Its name may be more recent than its certificate.
    missing_message: By its name, it cannot be relied on.
    if_missing: Repeat its measurements with a sound instrument. If it was sound then, give its id alone.

  - id: instrument-traceable
    title: The calibration is traceable
    clause: "4.2"
    basis: interpreted
    obligation: shall
    change: An entry such as "not traceable" is no traceability.
    for_each: instrument
    where:
      certificate: instrument.calibration.certificate
      institute: instrument.calibration.traceable_to
    require:
      - certificate not in empty_answers and not mentions(certificate, denials)
      - institute not in empty_answers and not mentions(institute, denials)
      - not instrument.calibration.circular
    evidence: Its certificate is {certificate}, and it is traceable to {institute}.
    why: Results of two laboratories agree only if both go back to a primary standard.
    message: >-
      The certificate is given as "{certificate}", and its traceability as
      "{institute}"{", which leads in a circle" if instrument.calibration.circular else ""}.
    remedy: Have {subject} calibrated against a national standard, and name the certificate and the institute.
    if_missing: >-
      Under the calibration of {subject}, give the certificate's number (certificate)
      and the institute that it goes back to (traceable_to).

  - id: traceable-elsewhere
    title: The calibration goes back beyond the laboratory itself
    clause: "4.2"
    basis: interpreted
    obligation: should
    for_each: instrument
    when: present(laboratory, instrument.calibration.traceable_to)
    require: not mentions(laboratory, [instrument.calibration.traceable_to])
    evidence: It is traceable to {instrument.calibration.traceable_to}.
    why: Only a national institute holds a primary standard of its own.
    message: It is traceable to {instrument.calibration.traceable_to}, which is the laboratory.
    remedy: Name the institute that the laboratory's own standard goes back to.

  - id: institute-named
    title: The traceability names an institute
    clause: "4.2"
    basis: interpreted
    obligation: should
    for_each: instrument
    when: present(instrument.calibration.traceable_to)
    require: any(word not in common_words for word in words(instrument.calibration.traceable_to))
    evidence: It is traceable to {instrument.calibration.traceable_to}.
    why: Only a name can be followed back to a primary standard.
    message: '"{instrument.calibration.traceable_to}" names no institute.'
    remedy: Name the national institute that the certificate goes back to.

  - id: reference-supports-meter
    title: A listed reference can support the instrument that is traced to it
    clause: "4.2"
    basis: interpreted
    obligation: shall
    for_each: instrument
    where:
      references: >-
        [one for one in instruments
         if one.id != instrument.id and one.measures == instrument.measures
         and mentions(instrument.calibration.traceable_to, [one.id])]
      poorer: any(present(one.expanded, instrument.expanded) and one.expanded > instrument.expanded for one in references)
      lapsed: >-
        any(present(one.calibration.due, instrument.calibration.date) and one.calibration.due < instrument.calibration.date
            for one in references)
      blind: >-
        any(present(one.wavelengths, source.wavelength) and not within(source.wavelength, one.wavelengths)
            for one in references)
      apart: >-
        any(present(one.range, instrument.range)
            and (max(one.range) < min(instrument.range) or min(one.range) > max(instrument.range)) for one in references)
    when: len(instruments) > 1 and present(instrument.calibration.traceable_to) and len(references) > 0
    require: shown(not (poorer or lapsed or blind or apart))
    evidence: Nothing that is stated of {references[0].id} speaks against that.
    why: A calibration passes on the uncertainty of its reference, and holds only where and when that one's does.
    missing_message: >-
      It is traced to {references[0].id}, which
      {"is less certain than it" if poorer else "was out of calibration by then" if lapsed
      else "is not calibrated at the source's wavelength" if blind else "shares none of its range"}.
    if_missing: Correct the entries of both, or have it calibrated against a reference that suits it.

  - id: certificate-numbered
    title: The certificate has a number
    clause: "4.2"
    basis: interpreted
    obligation: should
    for_each: instrument
    when: present(instrument.calibration.certificate)
    require: instrument.calibration.numbered
    evidence: It is {instrument.calibration.certificate}.
    why: Words may say that a certificate does not hold, in more ways than a list can have.
    message: The certificate is given as "{instrument.calibration.certificate}", which is no plain number.
    remedy: If the certificate holds without reserve, give its number alone. Otherwise have {subject} calibrated.

  - id: budget-within-range
    title: A budget that is judged at its own reading is for one within the instrument's range
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: instrument
    when: present(instrument.budget.at, instrument.range) and instrument.measures_stimulus and not present(instrument.levels)
    require: shown(within(instrument.budget.at, instrument.range))
    evidence: It is for {instrument.budget.at}.
    why: Beside a larger reading, every absolute part looks smaller.
    missing_message: >-
      The budget is for {instrument.budget.at}, but {subject} measures from {min(instrument.range)} to
      {max(instrument.range)}.
    if_missing: Under its budget, give as at the lowest reading that it is used for.

  - id: accuracy-judged
    title: With no shots, some instrument is held to the limit on uncertainty
    clause: "4.3"
    basis: interpreted
    obligation: should
    when: not present(logs) and present(instruments) and any(present(one.calibration.date) for one in instruments)
    require: any(one.measures_stimulus for one in instruments)
    evidence: "{[one.id for one in instruments if one.measures_stimulus]} can measure a stimulus."
    why: The limit holds for whatever measures a stimulus, so the verdict is otherwise about calibration alone.
    message: No instrument measures light or a duration, so no accuracy was judged.
    remedy: List the meter for the light too, or expect the assessor to judge these by their use.

  - id: meter-suits-source
    title: With no shots, a meter for light is calibrated at the source's wavelength
    clause: "4.3"
    basis: interpreted
    obligation: should
    where:
      bands: "[one.wavelengths for one in instruments if present(one.wavelengths)]"
    when: not present(logs) and present(source.wavelength, instruments) and len(bands) > 0
    require: any(within(source.wavelength, band) for band in bands)
    evidence: One of them covers {source.wavelength}.
    why: A calibration says nothing outside its wavelengths.
    message: No instrument that is listed covers the source's {source.wavelength}.
    remedy: List one that does, or correct the source.

  - id: budget-parts-count
    title: Each part of a budget counts
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    where:
      idle: >-
        [part.name for part in instrument.components
         if part.cancelled or (part.standard == 0 and not part.from_readings)]
    when: present(instrument.budget)
    require: len(idle) == 0
    evidence: No part is zero, or has a sensitivity of zero.
    why: Such a part is listed as if it had been evaluated, and adds nothing.
    message: "These parts are zero or have a sensitivity of zero, and add nothing to the uncertainty: {idle}."
    remedy: Give each its true size and sensitivity, or expect a question about it.

  - id: budget-parts-whole
    title: No part of a budget is made smaller than it is stated
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    where:
      shrunk: >-
        [part.name for part in instrument.components
         if (present(part.weight) and 0 < part.weight < 1) or (present(part.k) and part.k > largest_coverage_factor)
         or (present(part.single) and part.single > widest_scatter)]
    when: present(instrument.budget)
    require: len(shrunk) == 0
    evidence: No part has a sensitivity below 1, a k above {largest_coverage_factor}, or a mean that hides a wide scatter.
    why: Each makes a poor meter look like a good one.
    message: >-
      These parts have a sensitivity below 1, a k above {largest_coverage_factor}, or are the mean of readings
      that scatter by more than {widest_scatter}: {shrunk}.
    remedy: "Check them against the certificate. If each shot has one reading, remove of: mean."

  - id: readings-at-budget-level
    title: No scatter is made small by readings far below the budget's level
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    where:
      diluted: >-
        [part.name for part in instrument.components
         if present(part.own_scatter) and part.own_scatter > widest_scatter and part.standard <= widest_scatter]
    when: present(instrument.budget) and any(part.from_readings for part in instrument.components)
    require: len(diluted) == 0
    evidence: No readings scatter by more than {widest_scatter} of their own mean and count for less.
    why: Scatter is taken as a fixed amount, so that of small readings vanishes beside a large level.
    message: "These readings scatter by more than {widest_scatter} of their own mean, but count for less: {diluted}."
    remedy: Take them near the campaign's levels. If they are the meter's zero, expect a question.

  - id: groups-agree
    title: Groups of readings that seem to be of one level agree
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    where:
      apart: >-
        [part.name for part in instrument.components
         if present(part.between_groups) and same_level < part.between_groups < other_level]
    when: present(instrument.budget) and any(present(part.between_groups) for part in instrument.components)
    require: len(apart) == 0
    evidence: Their means agree within {same_level}, or are plainly of different levels.
    why: Only the scatter within each group is pooled, so what differs between them adds nothing to the uncertainty.
    message: "The groups of these parts differ by more than {same_level}, which the budget leaves out: {apart}."
    remedy: If they are readings of one level, give them together as readings. Otherwise expect a question.

  - id: uncertainty-plausible
    title: The uncertainty of a meter for light is not too good to be true
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    when: present(instrument.worst) and instrument.measures in kinds_of_light
    value: instrument.worst.expanded
    at_least: least_uncertainty
    why: So small a figure is more often a display's resolution than a calibration's uncertainty.
    remedy: Check that it includes the uncertainty from the certificate of {subject}.

  - id: budget-beyond-scatter
    title: A budget has a part for the calibration
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    when: present(instrument.budget)
    require: >-
      any(present(part.k) or (not part.from_readings and mentions(part.name, words_for_calibration))
          for part in instrument.components)
    evidence: A part is an expanded uncertainty, or is named for the calibration.
    why: A meter that always reads double repeats perfectly.
    message: No part of its budget is seen to come from the calibration.
    remedy: Add the uncertainty from the certificate of {subject}, as a part named certificate.

  - id: certificate-plausible
    title: The calibration's part of a light meter's budget is not too good to be true
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    where:
      of_calibration: >-
        [part.standard for part in instrument.components
         if present(part.k)
         or (not part.from_readings and mentions(part.name, words_for_calibration)
             and not mentions(part.name, words_for_display))]
    when: present(instrument.budget) and instrument.measures in kinds_of_light and len(of_calibration) > 0
    value: max(of_calibration) * instrument.coverage_factor
    at_least: least_uncertainty
    why: So small a figure is more often a share that was written as a percentage, as 0.022 % for 2.2 %.
    remedy: Check it against the certificate of {subject}.

  - id: instrument-linearity
    title: Uncorrected readings agree with the reference
    clause: "4.3"
    basis: interpreted
    obligation: shall
    change: Binds, and counts the gain and the offset as well as the bend.
    for_each: instrument
    when: present(instrument.linearity) and not instrument.linearity.corrected
    value: instrument.worst_error.error
    at_most: instrument.worst_error.allowed
    why: A meter that reads high makes every level, and with them the safe value, look higher than it was.
    message: >-
      At {instrument.worst_error.reference} it shows {instrument.worst_error.indicated}.
      That is off by {value}, and its uncertainty there is {limit}.
    remedy: "Convert the readings of {subject} in the table to the reference's values, then write corrected: true."
    if_missing: Give {subject} an uncertainty, or a budget.

  - id: readings-rise
    title: The instrument shows more when there is more
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: instrument
    where:
      flat: "[rise for rise in instrument.rises if rise.span >= telling_span and rise.gain < least_gain * instrument.linearity.slope]"
    when: present(instrument.linearity)
    require: [instrument.linearity.slope > 0, len(flat) == 0]
    evidence: By its linearity data, its gain is {instrument.linearity.slope}.
    why: No correction makes a measurement of readings that fall, or stand still, as the reference rises.
    message: >-
      By its linearity data, {subject} has a gain of {flat[0].gain if len(flat) > 0 else instrument.linearity.slope}.
    remedy:
      - when: len(flat) > 0
        say: It hardly follows the reference from {flat[0].low} to {flat[0].high}.
      - Give reference and indicated in the same order. If they are, use another instrument.

  - id: linear-throughout
    title: Uncorrected readings agree with the reference beyond the levels too
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    when: >-
      present(instrument.worst_error, instrument.worst_error_in_range) and not instrument.linearity.corrected
      and instrument.worst_error.error <= instrument.worst_error.allowed
    value: instrument.worst_error_in_range.error
    at_most: instrument.worst_error_in_range.allowed
    why: The same meter may have measured the device, and its own data speak against its uncertainty.
    message: >-
      At {instrument.worst_error_in_range.reference} it shows {instrument.worst_error_in_range.indicated}.
      That is off by {value}, and its uncertainty there is {limit}.
    remedy: Give {subject} the range within which it is right, and measure the device within that.

  - id: linearity-at-levels
    title: A light meter's linearity data reach the levels
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: instrument
    where:
      lowest: min(instrument.linearity.reference)
      highest: max(instrument.linearity.reference)
    when: >-
      present(instrument.linearity, instrument.levels)
      and instrument.measures in kinds_of_light
    require:
      - lowest <= min(instrument.levels) * linearity_reach
      - highest >= max(instrument.levels) / linearity_reach
    evidence: They span {lowest} to {highest}.
    why: An error that grows with the reading is not seen, or corrected, beyond the data.
    message: They span {lowest} to {highest}, and the levels {min(instrument.levels)} to {max(instrument.levels)}.
    remedy: Compare {subject} with the reference at the levels too.

  - id: instrument-listed
    title: Each instrument that the log names is listed
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: column
    when: len(column.meters) > 0
    require: shown(all(any(mentions(name, [one.id]) for one in instruments) for name in column.meters))
    evidence: It names {column.meters}.
    why: Nothing shows that an instrument which is not listed was calibrated.
    missing_message: This column names {column.meters}, but not all of them are listed under instruments.
    if_missing: Under instruments, list each with its calibration, and with the id that it has in the log.

  - id: each-meter-described
    title: Of several meters for the light of the shots, each states its range and its wavelengths
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: instrument
    when: >-
      present(instrument.levels) and len(instruments) > 1 and instrument.measures in kinds_of_light
      and any(one.measures == instrument.measures and one.id != instrument.id for one in instruments)
    require: shown(present(instrument.range, instrument.wavelengths))
    evidence: Its range is {min(instrument.range)} to {max(instrument.range)}, and its wavelengths are given.
    why: It may have measured any of the shots, and another meter's entries say nothing of it.
    missing_message: Its range or its wavelengths are not given.
    if_missing: Give {subject} both, from its certificate.

  - id: named-meter-measures-levels
    title: Each instrument that the log names measures its levels
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: column
    where:
      kinds: "[log.kind for log in logs]"
      listed: "[one.id for one in instruments]"
      suited: "[one.id for one in instruments if one.measures_stimulus or one.measures in kinds]"
      unsuited: "[name for name in column.meters if mentions(name, listed) and not mentions(name, suited)]"
    when: len(column.meters) > 0 and present(instruments, logs)
    require: shown(len(unsuited) == 0)
    evidence: It names {column.meters}.
    why: The levels would be credited with the calibration of a meter that did not measure them.
    missing_message: This column names {unsuited}, but the levels are in {kinds}.
    if_missing: >-
      Correct the column. If the levels were worked out from that instrument's readings, list it as measuring {kinds},
      with the uncertainty of the whole.

  - id: tabled-meter-agrees
    title: No other table shows a meter's error that the campaign does not correct
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: table
    when: present(table.misreading)
    require: >-
      shown(table.misreading <= max_uncertainty
            or (present(instruments) and any(present(one.linearity) and one.linearity.corrected for one in instruments)))
    evidence: It is off by {table.misreading} at most.
    why: A meter that reads high flatters the safe value, and one that reads low the device.
    missing_message: By this table a meter is off by up to {table.misreading}.
    if_missing: Give these data as that instrument's linearity. If it was not used, ask the assessor for a waiver.

  - id: remarked-meter-sound
    title: No free text calls a meter damaged, or out of calibration
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: remark
    when: >-
      mentions(remark.text, words_for_damage)
      and (mentions(remark.text, words_for_meter)
           or (present(instruments) and mentions(remark.text, [one.id for one in instruments])))
    require: mentions(remark.text, ["replaced", "ersetzt", "wymieniony"])
    evidence: It says that the meter was replaced.
    why: The log's own text may be more recent than the certificate.
    message: It says "{remark.text}".
    remedy: Repeat what that meter measured with a sound one. If it was not used, expect a question.

  - id: remarked-calibration-as-listed
    title: A date that free text gives a calibration is one of a listed instrument
    clause: "4.3"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      others: >-
        [day for day in remark.dates
         if not (present(dates.start, dates.end) and dates.start <= day <= dates.end)
         and not any((present(one.calibration.date) and day == one.calibration.date)
                     or (present(one.calibration.due) and day == one.calibration.due) for one in instruments)]
    when: >-
      len(remark.dates) > 0 and present(instruments)
      and (mentions(remark.text, words_for_meter + words_for_calibration + words_for_term)
           or mentions(remark.text, [one.id for one in instruments]))
    require: len(others) == 0
    evidence: It names {remark.dates}.
    why: Of two terms of a calibration, nothing shows which is on the certificate.
    message: It says "{remark.text}", but no listed calibration begins or ends on {others}.
    remedy: Correct whichever of the two is wrong, and list every instrument that was used.

  - id: instrument-as-logged
    title: An instrument suits the shots that the log gives to it
    clause: "4.3"
    basis: interpreted
    obligation: shall
    for_each: instrument
    where:
      in_range: all(within(end, instrument.range) for end in instrument.logged.levels)
      in_band: >-
        not present(source.wavelength, instrument.wavelengths) or within(source.wavelength, instrument.wavelengths)
      in_date: >-
        not present(instrument.logged.days)
        or (min(instrument.logged.days) >= instrument.calibration.date
            and max(instrument.logged.days) <= instrument.calibration.due)
    when: present(instrument.logged)
    require: [in_range, in_band, in_date]
    evidence: It was calibrated for the shots that name it.
    why: Another instrument of the list does not stand in for the one that was used.
    message: >-
      The log names it for shots outside its
      {"range" if not in_range else "wavelengths" if not in_band else "term of calibration"}.
    remedy: Repeat those shots with an instrument that is calibrated for them, or correct the log.
