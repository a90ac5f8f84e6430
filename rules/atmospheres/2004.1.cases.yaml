# Examples for atmospheres@2004.1. All data are simulated.
format: 1

base:
  atmosphere: {substance: hydrogen, concentration: 13 %}
  source: {mode: pulse, wavelength: 1000 nm}
  ignition:
    data: [{energy: 3 mJ, shots: 62, ignitions: 31}]

cases:
  - name: A substance that is not listed
    change: {atmosphere.substance: 2-methylfuran}
    expect: {substance-known: warning}
  - name: The richest hydrogen that burns, in Polish
    change: {atmosphere.substance: wodór/powietrze, atmosphere.concentration: 77 %}
    expect: {substance-known: pass, concentration-flammable: pass}
  - name: A richer one, with a word that is not listed
    change: {atmosphere.substance: hydrogen (bottle B), atmosphere.concentration: 77.1 %}
    expect: {substance-known: warning, concentration-flammable: fail}
  - name: A mixture that is too lean
    change: {atmosphere.concentration: 3.9 %}
    expect: {concentration-flammable: fail}
  - name: No concentration
    change: {atmosphere.concentration: }
    expect: {concentration-flammable: missing}
  - name: The table names the campaign's gas
    change: {ignition.data.0.gas: H2}
    expect: {table-substance: pass}
  - name: The table names another
    change: {ignition.data.0.gas: propane}
    expect: {table-substance: fail}
  - name: The table names one that is not listed
    change: {ignition.data.0.gas: toluene}
    expect: {table-substance: fail}
  - name: The thinnest cloud of starch that has been ignited
    change: {atmosphere: {substance: starch, concentration: 100 g/m3}}
    expect: {dust-concentration: pass}
  - name: A thinner one
    change: {atmosphere: {substance: starch, concentration: 99 g/m3}}
    expect: {dust-concentration: warning}
  - name: A column of wavelengths within 5 % of the source's
    change: {ignition.data.0.wavelength: 1050 nm, ignore: {wavelength: Constant.}}
    expect: {table-conditions: pass}
  - name: One a little further off
    change: {ignition.data.0.wavelength: 1050.5 nm, ignore: {wavelength: Constant.}}
    expect: {table-conditions: fail}
  - name: A column with a leaner mixture than the campaign's
    change: {ignition.data.0.H2: 3 %, ignore: {H2: Constant.}}
    expect: {table-conditions: fail}
  - name: A gas column with a leaner mixture
    change: {ignition.data.0.gas: H2 3 %}
    expect: {table-conditions: fail}
  - name: The concentration beside the name too
    change: {atmosphere.substance: 13 % hydrogen in air}
    expect: {concentration-consistent: pass}
  - name: Another one there
    change: {atmosphere.substance: 3 % hydrogen in air}
    expect: {concentration-consistent: fail}

  # Both ends of each range.

  - {name: The leanest methane, change: {atmosphere.substance: methane},
     limit: {atmosphere.concentration: 4.4 %}, expect: {concentration-flammable: pass}}
  - {name: The richest methane, change: {atmosphere.substance: methane},
     limit: {atmosphere.concentration: 17 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest ethane, change: {atmosphere.substance: ethane},
     limit: {atmosphere.concentration: 2.4 %}, expect: {concentration-flammable: pass}}
  - {name: The richest ethane, change: {atmosphere.substance: ethane},
     limit: {atmosphere.concentration: 15.5 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest propane, change: {atmosphere.substance: propane},
     limit: {atmosphere.concentration: 1.7 %}, expect: {concentration-flammable: pass}}
  - {name: The richest propane, change: {atmosphere.substance: propane},
     limit: {atmosphere.concentration: 10.9 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest butane, change: {atmosphere.substance: butane},
     limit: {atmosphere.concentration: 1.4 %}, expect: {concentration-flammable: pass}}
  - {name: The richest butane, change: {atmosphere.substance: butane},
     limit: {atmosphere.concentration: 9.3 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest pentane, change: {atmosphere.substance: pentane},
     limit: {atmosphere.concentration: 1.1 %}, expect: {concentration-flammable: pass}}
  - {name: The richest pentane, change: {atmosphere.substance: pentane},
     limit: {atmosphere.concentration: 8.7 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest hexane, change: {atmosphere.substance: hexane},
     limit: {atmosphere.concentration: 1.0 %}, expect: {concentration-flammable: pass}}
  - {name: The richest hexane, change: {atmosphere.substance: hexane},
     limit: {atmosphere.concentration: 8.9 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest heptane, change: {atmosphere.substance: heptane},
     limit: {atmosphere.concentration: 0.85 %}, expect: {concentration-flammable: pass}}
  - {name: The richest heptane, change: {atmosphere.substance: heptane},
     limit: {atmosphere.concentration: 6.7 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest methanol, change: {atmosphere.substance: methanol},
     limit: {atmosphere.concentration: 6.0 %}, expect: {concentration-flammable: pass}}
  - {name: The richest methanol, change: {atmosphere.substance: methanol},
     limit: {atmosphere.concentration: 36 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest ethanol, change: {atmosphere.substance: ethanol},
     limit: {atmosphere.concentration: 3.1 %}, expect: {concentration-flammable: pass}}
  - {name: The richest ethanol, change: {atmosphere.substance: ethanol},
     limit: {atmosphere.concentration: 19 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest propanol, change: {atmosphere.substance: propanol},
     limit: {atmosphere.concentration: 2.1 %}, expect: {concentration-flammable: pass}}
  - {name: The richest propanol, change: {atmosphere.substance: propanol},
     limit: {atmosphere.concentration: 17.5 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest isopropanol, change: {atmosphere.substance: isopropanol},
     limit: {atmosphere.concentration: 2.0 %}, expect: {concentration-flammable: pass}}
  - {name: The richest isopropanol, change: {atmosphere.substance: isopropanol},
     limit: {atmosphere.concentration: 12.7 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest acetone, change: {atmosphere.substance: acetone},
     limit: {atmosphere.concentration: 2.5 %}, expect: {concentration-flammable: pass}}
  - {name: The richest acetone, change: {atmosphere.substance: acetone},
     limit: {atmosphere.concentration: 14.3 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest ammonia, change: {atmosphere.substance: ammonia},
     limit: {atmosphere.concentration: 15 %}, expect: {concentration-flammable: pass}}
  - {name: The richest ammonia, change: {atmosphere.substance: ammonia},
     limit: {atmosphere.concentration: 33.6 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest carbon monoxide, change: {atmosphere.substance: carbon monoxide},
     limit: {atmosphere.concentration: 10.9 %}, expect: {concentration-flammable: pass}}
  - {name: The richest carbon monoxide, change: {atmosphere.substance: carbon monoxide},
     limit: {atmosphere.concentration: 74 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest ethylene, change: {atmosphere.substance: ethylene},
     limit: {atmosphere.concentration: 2.3 %}, expect: {concentration-flammable: pass}}
  - {name: The richest ethylene, change: {atmosphere.substance: ethylene},
     limit: {atmosphere.concentration: 36 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest diethyl ether, change: {atmosphere.substance: diethyl ether},
     limit: {atmosphere.concentration: 1.7 %}, expect: {concentration-flammable: pass}}
  - {name: The richest diethyl ether, change: {atmosphere.substance: diethyl ether},
     limit: {atmosphere.concentration: 39.2 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest hydrogen sulphide, change: {atmosphere.substance: hydrogen sulphide},
     limit: {atmosphere.concentration: 4.0 %}, expect: {concentration-flammable: pass}}
  - {name: The richest hydrogen sulphide, change: {atmosphere.substance: hydrogen sulphide},
     limit: {atmosphere.concentration: 45.5 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest hydrogen, change: {atmosphere.substance: hydrogen},
     limit: {atmosphere.concentration: 4.0 %}, expect: {concentration-flammable: pass}}
  - {name: The richest hydrogen, change: {atmosphere.substance: hydrogen},
     limit: {atmosphere.concentration: 77 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest acetylene, change: {atmosphere.substance: acetylene},
     limit: {atmosphere.concentration: 2.3 %}, expect: {concentration-flammable: pass}}
  - {name: The richest acetylene, change: {atmosphere.substance: acetylene, atmosphere.concentration: 100 %},
     expect: {concentration-flammable: pass}}
  - {name: The leanest carbon disulphide, change: {atmosphere.substance: carbon disulphide},
     limit: {atmosphere.concentration: 0.6 %}, expect: {concentration-flammable: pass}}
  - {name: The richest carbon disulphide, change: {atmosphere.substance: carbon disulphide},
     limit: {atmosphere.concentration: 60 %}, expect: {concentration-flammable: pass}}
  - {name: The leanest starch, change: {atmosphere.substance: starch},
     limit: {atmosphere.concentration: 100 g/m3}, expect: {dust-concentration: pass}}
  - {name: The richest starch, change: {atmosphere.substance: starch},
     limit: {atmosphere.concentration: 1400 g/m3}, expect: {dust-concentration: pass}}
  - {name: The leanest sulphur, change: {atmosphere.substance: sulphur},
     limit: {atmosphere.concentration: 100 g/m3}, expect: {dust-concentration: pass}}
  - {name: The richest sulphur, change: {atmosphere.substance: sulphur},
     limit: {atmosphere.concentration: 1000 g/m3}, expect: {dust-concentration: pass}}
  - {name: The leanest lignite, change: {atmosphere.substance: lignite},
     limit: {atmosphere.concentration: 100 g/m3}, expect: {dust-concentration: pass}}
  - {name: The richest lignite, change: {atmosphere.substance: lignite},
     limit: {atmosphere.concentration: 900 g/m3}, expect: {dust-concentration: pass}}
  - {name: The leanest ABS, change: {atmosphere.substance: ABS},
     limit: {atmosphere.concentration: 30 g/m3}, expect: {dust-concentration: pass}}
  - {name: The richest ABS, change: {atmosphere.substance: ABS},
     limit: {atmosphere.concentration: 700 g/m3}, expect: {dust-concentration: pass}}
  - name: A blend at the richest that each of its gases burns
    change: {atmosphere.substance: methane and hydrogen}
    limit: {atmosphere.concentration: 17 %}
    expect: {concentration-flammable: pass}
  - name: A table at the lower explosion limit
    change: {"ignition.data.0.H2 [% LEL]": 100, ignore: {"H2 [% LEL]": Constant.}}
    expect: {table-mixture-flammable: pass, table-conditions: not_applicable}
  - name: One below it
    change: {"ignition.data.0.H2 [% LEL]": 99.9, ignore: {"H2 [% LEL]": Constant.}}
    expect: {table-mixture-flammable: fail}

  - name: A title that names the campaign's gas
    change: {title: H2 for Smith & Co.}
    expect: {remark-substance: pass}
  - name: A note that names another
    change: {ignition.data.0.notes: Filled with propane.}
    expect: {remark-substance: warning}

  - name: Nitrogen
    change: {atmosphere.substance: dry nitrogen}
    expect: {substance-burns: fail}
  - name: Air
    change: {atmosphere.substance: air}
    expect: {substance-burns: fail}
  - name: An unlisted fuel
    change: {atmosphere.substance: furan}
    expect: {substance-burns: pass}
  - name: The coldest standard atmosphere
    limit: {atmosphere.temperature: -20 °C}
    expect: {mixture-severe: pass}
  - name: The thinnest
    limit: {atmosphere.pressure: 80 kPa}
    expect: {mixture-severe: pass}
  - name: Hydrogen that can barely burn
    change: {atmosphere.concentration: 4.3 %}
    expect: {mixture-severe: warning}
  - name: The hottest humid mixture
    change: {atmosphere.humidity: 90 %}
    limit: {atmosphere.temperature: 60 °C}
    expect: {mixture-severe: pass}
  - name: Hydrogen in nitrogen
    change: {atmosphere.substance: hydrogen in nitrogen}
    expect: {mixture-has-air: missing}
  - name: The same, with oxygen
    change: {atmosphere.substance: H2/O2/N2}
    expect: {mixture-has-air: pass}
  - name: A solvent that only cleaned
    change: {ignition.data.0.notes: Fibre cleaned with isopropanol.}
    expect: {remark-substance: pass}

  - name: A share of the lower limit that is the stated 13 %
    change: {"ignition.data.0.H2 [% LEL]": 325, ignore: {"H2 [% LEL]": Constant.}}
    expect: {table-mixture-as-stated: pass}
  - name: One that is a third of it
    change: {"ignition.data.0.H2 [% LEL]": 101, ignore: {"H2 [% LEL]": Constant.}}
    expect: {table-mixture-as-stated: warning, table-mixture-flammable: pass}

  - {name: The coarsest starch, change: {atmosphere: {substance: starch}},
     limit: {atmosphere.particle_diameter: 72 µm}, expect: {dust-fine: pass}}
  - {name: The coarsest sulphur, change: {atmosphere: {substance: sulphur}},
     limit: {atmosphere.particle_diameter: 96 µm}, expect: {dust-fine: pass}}
  - {name: The coarsest lignite, change: {atmosphere: {substance: lignite}},
     limit: {atmosphere.particle_diameter: 34 µm}, expect: {dust-fine: pass}}
  - {name: The coarsest ABS, change: {atmosphere: {substance: ABS}},
     limit: {atmosphere.particle_diameter: 30 µm}, expect: {dust-fine: pass}}
  - {name: The coarsest lycopodium, change: {atmosphere: {substance: lycopodium}},
     limit: {atmosphere.particle_diameter: 60 µm}, expect: {dust-fine: pass}}
  - name: Granules
    change: {atmosphere: {substance: starch, particle_diameter: 2 mm}}
    expect: {dust-fine: warning}
  - name: Air whose oxygen is named
    change: {atmosphere.substance: H2/air (21 % O2)}
    expect: {substance-known: pass, concentration-consistent: not_applicable}
  - name: Air with less of it
    change: {atmosphere.substance: H2/air (12 % O2)}
    expect: {substance-known: warning}
  - name: A fuel that is not listed, in nitrogen
    change: {atmosphere.substance: toluene in nitrogen}
    expect: {mixture-has-air: missing}
  - name: An inert gas, and oxygen only to deny it
    change: {atmosphere.substance: "hydrogen in nitrogen, no oxygen"}
    expect: {mixture-has-air: missing}
  - name: A gas in air whose composition is spelt out, with its supplier
    change: {atmosphere.substance: "hydrogen (Linde 5.0), balance synthetic air (21 % O2, 79 % N2)"}
    expect: {substance-known: pass, concentration-consistent: not_applicable}
  - name: Hydrogen just off the edge of burning
    change: {atmosphere.concentration: 4.601 %}
    expect: {mixture-severe: pass}
  - name: Just on it
    change: {atmosphere.concentration: 4.599 %}
    expect: {mixture-severe: warning}

  - name: A series that was fired in nitrogen
    change: {ignition.data.0.series: nitrogen blank}
    expect: {shots-not-in-inert-gas: warning}
  - name: A title that says so
    change: {title: "Hydrogen in N2, no oxygen"}
    expect: {shots-not-in-inert-gas: warning}
  - name: A title of a rehearsal
    change: {title: "Dry run, chamber filled with air only"}
    expect: {shots-not-in-inert-gas: warning}
  - name: One that says what the nitrogen was for
    change: {title: Rig purged with nitrogen between shots}
    expect: {shots-not-in-inert-gas: pass}
  - name: A column of concentrations a tenth above the entry
    change: {ignition.data.0.concentration: 14.3 %, ignore: {concentration: Measured.}}
    expect: {table-conditions: pass}
  - name: A little more
    change: {ignition.data.0.concentration: 14.31 %, ignore: {concentration: Measured.}}
    expect: {table-conditions: fail}
  - name: A log whose mixture is at the edge, although the entry is not
    change: {atmosphere.concentration: 4.7 %, ignition.data.0.concentration: 4.3 %, ignore: {concentration: Measured.}}
    expect: {mixture-severe: warning}
  - name: A title with the dust's own size
    change: &grains
      {title: Median size 15 µm, atmosphere: {substance: lycopodium, concentration: 200 g/m3, particle_diameter: 15 µm}}
    expect: {remark-grains: pass}
  - name: One with a coarser one
    change: {<<: *grains, title: Median size 400 µm}
    expect: {remark-grains: warning}
  - name: Another gas in a compound word
    change: {title: Versuche mit Propangas}
    expect: {remark-substance: warning}
  - name: Another gas, inflected
    change: {title: Badania w metanie}
    expect: {remark-substance: warning}
  - name: A note that labels an unlisted gas
    change: {ignition.data.0.notes: "Prüfgas: Erdgas"}
    expect: {remark-unlisted-substance: warning}
  - name: The same in a campaign of that gas
    change: {ignition.data.0.notes: "Prüfgas: Erdgas", atmosphere.substance: Erdgas}
    expect: {remark-unlisted-substance: pass}
  - name: A gas that only purges
    change: {ignition.data.0.notes: "purge gas: nitrogen"}
    expect: {remark-unlisted-substance: not_applicable}
