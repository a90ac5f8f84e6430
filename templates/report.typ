// The PDF report. All text comes from document.json as strings, so none of it is ever read as markup.
#let doc = json("document.json")

#let (ink, soft, rule, wash) = (rgb("#1c2530"), rgb("#55606c"), rgb("#d5dae0"), rgb("#f4f6f8"))
#let good = (ink: rgb("#176b3c"), tint: rgb("#e8f5ed"), sign: "✓")
#let bad = (ink: rgb("#b0231a"), tint: rgb("#fcebe9"), sign: "✕")
#let open = (ink: rgb("#835200"), tint: rgb("#fdf3dc"), sign: "?")
#let noted = (ink: rgb("#1f5499"), tint: rgb("#e8f0fa"), sign: "§")
#let tones = (
  pass: good, conforms: good, fail: bad, does_not_conform: bad, missing: open, incomplete: open,
  warning: open + (sign: "!"), waived: noted, conforms_with_waivers: noted,
)
#let tone-of(name) = tones.at(name, default: (ink: soft, tint: wash, sign: "–"))

// A long unbroken word is cut into boxes, between which a line may break.
#let words(string) = {
  if string.match(regex("[^\\s-]{25,}")) == none { return string }
  string.split(" ").map(word => if word.len() < 25 { word } else {
    word.clusters().chunks(4).map(part => box(part.join())).join()
  }).join(" ")
}
#let minor(string) = text(size: 0.85em, fill: soft, words(string))
#let tag(name, label) = {
  let tone = tone-of(name)
  box(fill: tone.tint, inset: (x: 3pt), outset: (y: 2.5pt), radius: 2pt,
    text(fill: tone.ink, weight: "bold", tone.sign + "\u{a0}" + label))
}

#set document(title: (doc.title, doc.subtitle).filter(part => part != "").join(": "))
#set text(font: "DejaVu Sans", size: 8.5pt, fill: ink, lang: "en", ligatures: false)
#set par(leading: 0.6em, spacing: 0.9em)
#set page(
  paper: "a4",
  margin: (x: 17mm, top: 19mm, bottom: 20mm),
  header: if doc.mark != "" {
    block(width: 100%, inset: 4pt, fill: open.tint, stroke: open.ink, align(center, strong(words(doc.mark))))
  },
  footer: context text(size: 7.5pt, fill: soft)[
    #doc.identifier #h(1fr) Page #counter(page).display() of #counter(page).final().first()
  ],
)
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.5em, below: 0.8em, inset: (bottom: 4pt), stroke: (bottom: 0.6pt + rule), sticky: true,
  text(size: 11pt, it.body),
)
#show regex(doc.figure_with_unit): box
#show heading.where(level: 2): set text(size: 9pt)

#if doc.attachment != none {
  pdf.attach(doc.attachment, relationship: "data", mime-type: "application/json",
    description: "The record that this report shows; optocheck verify recomputes it")
}

#let cell(entry, letter) = {
  if entry.tone != "" { tag(entry.tone, entry.text) }
  else if letter == "m" { text(font: "DejaVu Sans Mono", size: 0.95em, words(entry.text)) }
  else if letter == "w" { words(entry.text) }
  else { entry.text }
  if entry.note != "" { linebreak(); minor(entry.note) }
}

#let listing(b) = {
  let letters = b.columns.clusters()
  // A table of figures spreads evenly; in others, prose takes the room that is left.
  let figures = letters.slice(1).all(letter => letter == "r")
  let width(letter) = if figures or letter == "w" { 1fr } else if letter == "m" { 3fr } else { auto }
  let widths = letters.map(width)
  if figures { widths.at(0) = if letters.at(0) == "w" { 1.4fr } else { auto } }
  set text(size: 7.8pt)
  table(
    columns: widths,
    align: (x, y) => (if letters.at(x) == "r" { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x: 4.5pt, y: 4pt),
    stroke: (x, y) => (bottom: 0.5pt + rule),
    fill: (x, y) => if y == 0 { wash },
    table.header(..b.header.map(strong)),
    ..b.rows.map(row => row.zip(letters).map(((entry, letter)) => table.cell(
      breakable: entry.text.len() > 600, cell(entry, letter),
    ))).flatten(),
  )
  if b.left_out > 0 { minor(str(b.left_out) + " more rows are in the attached record.") }
}

#let show-block(b) = if b.kind == "paragraph" {
  if b.tone == "note" { block(sticky: true, minor(b.text)) }
  else if b.tone == "caution" { block(width: 100%, inset: 6pt, fill: open.tint, stroke: open.ink, words(b.text)) }
  else { par(words(b.text)) }
} else if b.kind == "heading" {
  heading(level: 2, words(b.text))
} else if b.kind == "banner" {
  let tone = tone-of(b.tone)
  block(width: 100%, inset: 9pt, fill: tone.tint, stroke: (left: 4pt + tone.ink))[
    #text(size: 15pt, weight: "bold", fill: tone.ink, tone.sign + " " + b.text) \
    #words(b.note)
  ]
} else if b.kind == "tiles" {
  grid(columns: (1fr,) * calc.min(b.tiles.len(), 3), gutter: 6pt, inset: 7pt, stroke: 0.6pt + rule,
    ..b.tiles.map(tile => [#tile.label \ #text(size: 14pt, weight: "bold", words(tile.value)) \ #minor(tile.note)]))
} else if b.kind == "action" {
  let short = b.points.map(point => point.text.len()).sum(default: 0) < 2000
  block(width: 100%, inset: (left: 8pt, y: 2pt), stroke: (left: 1.8pt + tone-of(b.tone).ink), breakable: not short, {
    set par(spacing: 0.75em)
    par[#tag(b.tone, b.label) #strong(words(b.title)) #minor(b.note)]
    for point in b.points {
      par[#words(point.text) #minor(point.location)#if point.remedy != "" [\ → #words(point.remedy)]]
    }
  })
} else if b.kind == "pairs" {
  grid(columns: (33mm, 1fr), column-gutter: 8pt, row-gutter: 0.75em,
    ..b.rows.map(((label, value)) => (text(fill: soft, words(label)), words(value))).flatten())
} else if b.kind == "picture" {
  block(breakable: false, width: 100%, align(center)[
    #image(bytes(b.svg), format: "svg", width: 92%, alt: b.caption) #minor(b.caption)
  ])
} else if b.kind == "table" {
  let letters(rows) = rows.flatten().map(entry => entry.text.len() + entry.note.len()).sum(default: 0)
  let short = b.rows.len() <= 4 and letters(b.rows) < 600
  if short { block(breakable: false, width: 100%, listing(b)) } else { listing(b) }
} else if b.kind == "signature" {
  block(breakable: false, sticky: true, inset: (top: 13mm), grid(columns: (2fr, 1fr, 2fr), gutter: 14pt,
    inset: (top: 3pt), stroke: (top: 0.6pt + ink), ..b.lines.map(minor)))
}

// The letterhead takes a stated height, so that the pages break alike with it and without it.
#if doc.letterhead_mm > 0 {
  let lines = doc.letterhead.enumerate().map(((index, line)) => if index == 0 { strong(line) } else { line })
  let logo = if doc.logo != none { (image(doc.logo, height: 13mm, alt: "Logo"),) } else { () }
  block(width: 100%, height: doc.letterhead_mm * 1mm + 7pt, stroke: (bottom: 1pt + ink),
    grid(columns: logo.map(_ => auto) + (1fr,), gutter: 10pt, align: horizon, ..logo, lines.join(linebreak())))
}
#text(size: 16pt, weight: "bold", doc.title)
#if doc.subtitle != "" { block(above: 0.8em, below: 1.2em, text(size: 10pt, words(doc.subtitle))) }

#for section in doc.sections {
  if section.title != "" { heading(level: 1, section.title) }
  if section.blocks.any(b => b.kind == "signature") {
    block(breakable: false, sticky: true, for b in section.blocks { show-block(b) })
  } else {
    for b in section.blocks { show-block(b) }
  }
}

#block(above: 2em, width: 100%, align(center, minor("— End of report " + doc.identifier + " —")))
