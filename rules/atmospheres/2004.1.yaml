format: 1
id: atmospheres
version: "2004.1"
status: published
title: The substance is known and can burn
part: yes
source: >-
  R. Kopka, Problemy bezpieczeństwa stosowania systemów optycznych w środowiskach wybuchowych,
  doctoral thesis, Opole University of Technology, 2004, with the explosion limits of IEC 60079-20-1:2010

settings:
  substance_names: names_of_substances
  words_beside_names: mixture_words
  name_endings: [gas, gemisch, luftgemisch, dampf, staub, atmosphäre, ie, em]

parameters:
  condition_tolerance: 10 %
  # As for a device: common lasers lie less than a tenth apart.
  colour_tolerance: 5 %
  # How near to an explosion limit a mixture is hard to ignite. An interpretation.
  edge_of_burning: 15 %
  # The lower ends of the standard atmosphere, from the scope of IEC 60079-0, Explosive atmospheres, Part 0.
  lowest_temperature: -20 °C
  lowest_pressure: 80 kPa
  # Above the upper end, saturated air holds so much steam that it matters.
  highest_temperature: 60 °C
  # How many times as wide as the published ones a dust's grains may be. An interpretation.
  max_coarseness: 2
  words_for_grains:
    [particle, particles, grain, grains, median, d50, Korngröße, Partikelgröße, Medianwert, ziarno, ziaren, cząstek]
  words_for_air: [air, oxygen, O2, Luft, Sauerstoff, powietrze, powietrzem, powietrzu, tlen, tlenem]
  words_for_no_air:
    [no oxygen, no air, no O2, without oxygen, without air, oxygen-free, air-free, ohne Sauerstoff, ohne Luft, bez tlenu]
  words_for_water: [water, H2O, Wasser, woda]
  solvents: [methanol, ethanol, propanol, isopropanol, acetone]
  words_for_cleaning: [cleaned, cleaning, wiped, rinsed, dried, getrocknet, gereinigt, czyszczone, oczyszczone, przemyte]
  inert_words:
    [nitrogen, N2, argon, Ar, helium, He, dioxide, CO2, inert, vacuum, Stickstoff, Vakuum, azot, azotu, hel, próżnia,
     water, H2O, Wasser, woda]
  inert_gases: [nitrogen, in N2, pure N2, N2 only, argon, helium, inert, inerted, Stickstoff, azot, azocie, azotu, argonie]
  words_for_no_fuel:
    [air only, only air, dry run, no gas, no fuel, without gas, without fuel, nur Luft, ohne Gas, samo powietrze, bez gazu]
  words_for_purging:
    [purge, purged, purging, flush, flushed, flushing, cooled, liquid nitrogen, nitrogen laser, argon laser, argon ion,
     helium neon, gespült, Spülung, płukanie, przedmuch]
  # The brackets keep a phrase from being read as a quantity.
  mixture_words:
    [air, in, with, and, of, mixture, mix, gas, vapour, vapor, dust, cloud, powder, vol, v, n, dry, pure, technical,
     lean, rich, compressed, ambient, atmospheric, filtered, premixed, Druckluft, trockener, sprężonym, suchym,
     balance, rest, batch, lot, (p.a.), Linde, Messer, Liquide, Products, Westfalen, BOC, Merck, Sigma, Aldrich,
     (79 % N2), (79 % nitrogen), (79.1 % N2), (79.5 % N2), (78 % N2), (79 % Stickstoff), (79 % azotu),
     grade, purity, CAS, synthetic, stoichiometric, stöchiometrisch, stechiometryczna,
     Luft, mit, und, Gemisch, Luftgemisch, Dampf, Staub, Staubwolke, Reinheit, synthetischer,
     powietrze, powietrzem, powietrzu, powietrzna, z, w, i, mieszanina, gaz, pary, pył, obłok, czystość,
     (21 % O2), (21 % oxygen), (21 vol% O2), (20.9 % O2), (20.9 % oxygen), (21 % Sauerstoff), (21 % tlenu),
     (20.5 % O2), (20.5 % oxygen), (20.95 % O2), (20.95 % oxygen)]

tables:
  names_of_substances:
    methane: [CH4, firedamp, Methan, Grubengas, metan, metanu, metanowo]
    ethane: [C2H6, Ethan, etan, etanu]
    propane: [C3H8, Propan, propanu, propanowo]
    butane: [C4H10, Butan, butanu]
    pentane: [C5H12, Pentan, pentanu]
    hexane: [C6H14, Hexan, heksan, heksanu]
    heptane: [C7H16, Heptan, heptanu]
    methanol: [CH3OH, methyl alcohol, metanol, metanolu]
    ethanol: [C2H5OH, ethyl alcohol, etanol, etanolu]
    propanol: [C3H7OH, propan-1-ol, propyl alcohol, propanolu]
    isopropanol: [2-propanol, propan-2-ol, isopropyl alcohol, izopropanol, izopropanolu]
    acetone: [propanone, Aceton, acetonu]
    ammonia: [NH3, Ammoniak, amoniak, amoniaku]
    carbon monoxide: [CO, Kohlenmonoxid, Kohlenstoffmonoxid, tlenek węgla, tlenku węgla]
    ethylene: [C2H4, ethene, Ethylen, Ethen, etylen, etylenu, eten]
    diethyl ether:
      [(C2H5)2O, C4H10O, ethyl ether, diethylether, ethoxyethane, Ethylether, eter etylowy, eter dietylowy,
       eteru etylowego, eteru dietylowego]
    hydrogen sulphide: [H2S, hydrogen sulfide, Schwefelwasserstoff, siarkowodór, siarkowodoru]
    hydrogen: [H2, dihydrogen, Wasserstoff, wodór, wodoru, wodorze, wodorowo]
    acetylene: [C2H2, ethyne, Acetylen, Ethin, acetylenu]
    carbon disulphide:
      [CS2, carbon disulfide, carbon bisulphide, carbon bisulfide, Schwefelkohlenstoff, Kohlenstoffdisulfid,
       dwusiarczek węgla, disiarczek węgla, dwusiarczku węgla, disiarczku węgla]
    starch: [cornstarch, corn starch, maize starch, Stärke, Maisstärke, skrobia, skrobi]
    sulphur: [sulfur, Schwefel, Schwefelstaub, siarka, siarki]
    lignite: [brown coal, Braunkohle, lignit, lignitu, węgiel brunatny]
    ABS: [acrylonitrile butadiene styrene]
    lycopodium: [Bärlapp, Bärlappsporen, likopodium]

  # By volume in air: IEC 60079-20-1:2010, as tabulated in C. Bell and others, Chemicals, version 1.5.2.
  explosion_limits:
    methane: [4.4 %, 17 %]
    ethane: [2.4 %, 15.5 %]
    propane: [1.7 %, 10.9 %]
    butane: [1.4 %, 9.3 %]
    pentane: [1.1 %, 8.7 %]
    hexane: [1.0 %, 8.9 %]
    heptane: [0.85 %, 6.7 %]
    methanol: [6.0 %, 36 %]
    ethanol: [3.1 %, 19 %]
    propanol: [2.1 %, 17.5 %]
    isopropanol: [2.0 %, 12.7 %]
    acetone: [2.5 %, 14.3 %]
    ammonia: [15 %, 33.6 %]
    carbon monoxide: [10.9 %, 74 %]
    ethylene: [2.3 %, 36 %]
    diethyl ether: [1.7 %, 39.2 %]
    hydrogen sulphide: [4.0 %, 45.5 %]
    hydrogen: [4.0 %, 77 %]
    acetylene: [2.3 %, 100 %]
    carbon disulphide: [0.6 %, 60 %]

  # From table 2.3 of the thesis.
  ignited_clouds:
    starch: [100 g/m3, 1400 g/m3]
    sulphur: [100 g/m3, 1000 g/m3]
    lignite: [100 g/m3, 900 g/m3]
    ABS or lycopodium: [30 g/m3, 700 g/m3]
  ignited_grains: {starch: 36 µm, sulphur: 48 µm, lignite: 17 µm, ABS: 15 µm, lycopodium: 30 µm}

where:
  gases: "[name for name in substance.names if name in explosion_limits]"

rules:
  - id: substance-known
    title: The substance is one that can be compared
    clause: tables 2.2–2.5
    basis: interpreted
    obligation: should
    when: present(substance) and (len(substance.names) > 0 or len(substance.unknown_words) > 0)
    require: substance.recognised
    evidence: It is recognised as {substance.names}.
    why: Without its explosion limits and its published ignitions, nothing shows that the test was a severe one.
    message: >-
      "{atmosphere.substance}" could not be {"compared" if len(substance.names) == 0 else "fully compared"}
      with explosion limits, gas groups or published ignitions. Words that are not listed: {substance.unknown_words}.
    remedy: >-
      If it is a listed substance, write its plain name or formula; optocheck rules show atmospheres lists them.
      Otherwise give the assessor its explosion limits and its group.

  - id: substance-burns
    title: The substance is not air or an inert gas alone
    clause: "2.5"
    basis: interpreted
    obligation: shall
    when: present(substance) and len(substance.names) == 0
    require: any(word not in inert_words for word in substance.unknown_words)
    evidence: It is given as {atmosphere.substance}.
    why: A test in what cannot burn is no evidence.
    message: '"{atmosphere.substance}" names nothing that can burn.'
    remedy: Under atmosphere, give the fuel as the substance.

  - id: mixture-has-air
    title: A mixture with an inert gas has air or oxygen too
    clause: "2.5"
    basis: interpreted
    obligation: shall
    when: >-
      present(substance) and any(word in inert_words and word not in words_for_water for word in substance.unknown_words)
      and (len(substance.names) > 0 or any(word not in inert_words for word in substance.unknown_words))
    require: shown(mentions(atmosphere.substance, words_for_air) and not mentions(atmosphere.substance, words_for_no_air))
    evidence: It is given as {atmosphere.substance}.
    why: Without them, nothing burns.
    missing_message: '"{atmosphere.substance}" names an inert gas, and no air or oxygen to go with it.'
    if_missing: Give the fuel's plain name, if it was mixed with air.

  - id: mixture-severe
    title: The mixture is not cold, thin, steamy or at the edge of burning
    clause: "2.5"
    basis: interpreted
    obligation: should
    where:
      cold: present(atmosphere.temperature) and atmosphere.temperature < lowest_temperature
      thin: present(atmosphere.pressure) and atmosphere.pressure < lowest_pressure
      steamy: >-
        present(atmosphere.temperature, atmosphere.humidity) and atmosphere.temperature > highest_temperature
        and atmosphere.humidity > 0
      logged: '[one for one in other_columns if present(one.condition) and one.condition == "concentration"]'
      shares: >-
        [atmosphere.concentration] + [min(one.span) for one in logged] + [max(one.span) for one in logged]
        if present(logged) else [atmosphere.concentration]
      marginal: >-
        present(substance, atmosphere.concentration)
        and any(any(any(abs(share / end - 1) < edge_of_burning for end in explosion_limits[name]) for name in gases)
                for share in shares)
    when: present(atmosphere.temperature) or present(atmosphere.pressure) or present(atmosphere.concentration)
    require: not (cold or thin or steamy or marginal)
    evidence: Nothing that is stated of it makes it so.
    why: Such a mixture is hard to ignite, and makes any light look safer than it is.
    message: >-
      The mixture is {"colder than the standard atmosphere" if cold else "thinner than the standard atmosphere" if thin
      else "hot and humid" if steamy else "close to an explosion limit"}.
    remedy:
      - when: cold or thin
        say: Check the units. Test at {lowest_temperature} and {lowest_pressure} or more.
      - when: steamy
        say: Show that the steam at {atmosphere.humidity} does not dull it, or test with dry air.
      - when: marginal
        say: Test at the concentration that ignites most easily, not at {atmosphere.concentration}.

  - id: concentration-flammable
    title: The mixture lies within its explosion limits
    clause: "2.5"
    basis: interpreted
    obligation: shall
    where:
      # A blend is sure to burn only where each of its gases does.
      leanest: max(min(explosion_limits[name]) for name in gases)
      richest: min(max(explosion_limits[name]) for name in gases)
    when: present(substance) and len(gases) > 0
    value: atmosphere.concentration
    between: [leanest, richest]
    why: A mixture that can hardly burn makes any light look safe.
    remedy: Test {gases} at its most easily ignited concentration, between {leanest} and {richest}.
    if_missing: Under atmosphere, give the concentration in % by volume.

  - id: concentration-consistent
    title: A percentage beside the substance's name is its concentration
    clause: "3.1"
    basis: interpreted
    obligation: shall
    when: present(substance.share) and len(substance.names) == 1
    value: abs(substance.share / atmosphere.concentration - 1)
    at_most: condition_tolerance
    why: Of two concentrations, nothing shows which was fired.
    message: The substance is given as "{atmosphere.substance}", but its concentration as {atmosphere.concentration}.
    remedy: Give the plain name as the substance, and the share that was fired as the concentration.

  - id: dust-concentration
    title: The dust cloud is as dense as those that have been ignited
    clause: table 2.3
    basis: interpreted
    obligation: should
    where:
      dusts: "[name for name in substance.names if name in ignited_clouds]"
    when: present(substance) and len(dusts) > 0
    value: atmosphere.dust_concentration
    between: ["min(ignited_clouds[dusts[0]])", "max(ignited_clouds[dusts[0]])"]
    why: A cloud that is too thin to burn makes any light look safe.
    remedy: Test {dusts[0]} at {min(ignited_clouds[dusts[0]])} to {max(ignited_clouds[dusts[0]])}.
    if_missing: Under atmosphere, give the concentration in g/m3.

  - id: dust-fine
    title: The dust is about as fine as that which has been ignited
    clause: table 2.3
    basis: interpreted
    obligation: should
    where:
      grains: "[ignited_grains[name] for name in substance.names if name in ignited_grains]"
    when: present(substance, atmosphere.particle_diameter) and len(grains) > 0
    value: atmosphere.particle_diameter
    at_most: min(grains) * max_coarseness
    why: Coarse grains are hard to ignite, and make any light look safe.
    remedy: Check the unit, and test with grains of about {min(grains)}.

  - id: table-substance
    title: The shots were fired in the campaign's substance
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    when: len(column.substances) > 0
    require: all(name in substance.names or name in substance.unknown_words for name in column.substances)
    why: Shots in another gas are another test.
    message: This column names {column.substances}, but the campaign's substance is {atmosphere.substance}.
    remedy: >-
      Correct the substance, or keep to its own rows: a curve selects them under ignition,
      as in where: {{{subject}: {atmosphere.substance}}}.
    if_missing: Under atmosphere, give the substance.

  - id: remark-grains
    title: Free text gives the dust no other size than the campaign's
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      lengths: '[one.value for one in remark.figures if one.kind == "length"]'
    when: present(atmosphere.particle_diameter) and len(lengths) > 0 and mentions(remark.text, words_for_grains)
    require: any(abs(one / atmosphere.particle_diameter - 1) <= condition_tolerance for one in lengths)
    evidence: It names {lengths}.
    why: A coarser dust is harder to ignite, and its size may happen to be that of the beam.
    message: It says "{remark.text}", but the campaign's particles are {atmosphere.particle_diameter} wide.
    remedy: Correct atmosphere.particle_diameter, or the text.

  - id: remark-unlisted-substance
    title: What free text labels as the gas or the dust is the campaign's
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: remark
    when: present(remark.unlisted, atmosphere.substance)
    require: mentions(atmosphere.substance, [remark.unlisted]) or mentions(remark.unlisted, [atmosphere.substance])
    evidence: It names {remark.unlisted}.
    why: The verdict covers the substance that is stated, and no other.
    message: It says "{remark.text}", but the campaign's substance is {atmosphere.substance}.
    remedy: Correct atmosphere.substance, or name the substance in the text as it is named there.

  - id: remark-substance
    title: Free text names no other substance than the campaign's
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: remark
    where:
      others: >-
        [name for name in remark.substances
         if name not in substance.names and not (name in solvents and mentions(remark.text, words_for_cleaning))]
    when: present(substance) and len(remark.substances) > 0
    require: len(others) == 0
    evidence: It names {remark.substances}.
    why: The verdict covers the substance that is stated, and no other.
    message: It says "{remark.text}", but the campaign's substance is {atmosphere.substance}.
    remedy: >-
      If shots were fired in {others}, say which in a column headed gas. If the device is meant for {others},
      give its gas_group.

  - id: shots-not-in-inert-gas
    title: No name, and no text above a table, says that shots were fired in an inert gas or in air alone
    clause: "2.5"
    basis: interpreted
    obligation: should
    when: present(logs)
    where:
      telling: >-
        [text for text in shot_texts
         if mentions(text, words_for_no_fuel)
         or (mentions(text, inert_gases)
             and (mentions(text, words_for_no_air) or not mentions(text, words_for_purging + words_for_air)))]
    require: len(telling) == 0
    evidence: No such text speaks of either.
    why: Clear shots in what cannot burn are no evidence.
    message: It says "{telling[0]}".
    remedy: Exclude any shots that were not fired in the campaign's mixture. If the gas only purges the rig, say so there.

  - id: table-conditions
    title: The table's own conditions are those that the campaign states
    clause: "3.1"
    basis: interpreted
    obligation: shall
    for_each: column
    where:
      stated: >-
        source.wavelength if column.condition == "wavelength"
        else source.beam_diameter if column.condition == "beam_diameter"
        else source.pulse_duration if column.condition == "pulse_duration"
        else source.repetition_rate if column.condition == "repetition_rate"
        else atmosphere.dust_concentration if column.condition == "dust_concentration"
        else atmosphere.particle_diameter if column.condition == "particle_diameter"
        else atmosphere.concentration
    when: >-
      present(column.condition) and column.condition not in ["exposure_time", "share_of_lel"]
      and not (column.condition == "pulse_duration" and source.mode == "continuous")
    value: max(abs(end / stated - 1) for end in column.span)
    at_most: colour_tolerance if column.condition == "wavelength" else condition_tolerance
    why: The device is held against the campaign's entries, so they must be what was fired.
    message: >-
      This column gives a {column.condition} of {min(column.span)} to {max(column.span)},
      but the campaign states {stated}.
    remedy: Correct the campaign's entry. If the column was varied on purpose, fit it as a further stimulus.

  - id: table-mixture-flammable
    title: The table's own mixture reaches the lower explosion limit
    clause: "2.5"
    basis: interpreted
    obligation: shall
    for_each: column
    when: present(column.condition) and column.condition == "share_of_lel"
    value: min(column.span)
    at_least: 100 %
    why: A mixture that cannot burn makes any light look safe.
    message: This column gives as little as {value} of the lower explosion limit.
    remedy: Repeat those shots in a mixture that burns. If the figures are % by volume, correct the header.

  - id: table-mixture-as-stated
    title: A share of the lower explosion limit agrees with the stated concentration
    clause: "3.1"
    basis: interpreted
    obligation: should
    for_each: column
    where:
      lower_limit: min(explosion_limits[gases[0]])
    when: present(column.condition) and column.condition == "share_of_lel"
    require: all(abs(end * lower_limit / atmosphere.concentration - 1) <= condition_tolerance for end in column.span)
    evidence: It gives {min(column.span) * lower_limit} to {max(column.span) * lower_limit} by volume.
    why: Of two concentrations, nothing shows which was fired.
    message: >-
      This column gives {min(column.span) * lower_limit} to {max(column.span) * lower_limit} by volume,
      but the campaign states {atmosphere.concentration}.
    remedy: Correct the campaign's entry. If the detector was beyond its range, expect a question.
