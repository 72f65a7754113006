// The page and type of a CSAS Research Document. All numbering arrives as text, from Sphinx.

#let hairline = 0.5pt + black
#let hanging(body) = {
  set par(hanging-indent: 0.25in)
  body
}

#let numbered-footer = context {
  line(length: 100%, stroke: hairline)
  v(-6pt)
  align(center, text(10pt, counter(page).display()))
}

// "iv + 20": the pages before the Introduction, and those from it on.
#let page-count = context {
  let front = query(<end-of-front>).first().location().page()
  [#numbering("i", front) + #counter(page).final().first()]
}

#let research-document(
  plain-title: "",
  authors: (),
  language: "en",
  draft: none,
  line-numbers: false,
  contents: [],
  pages: [],
  cover-title: [],
  cover-series: [],
  cover-authors: [],
  cover-address: [],
  cover-date: [],
  foreword: [],
  imprint: [],
  citation-label: [],
  citation-line: [],
  citation-translated: [],
  body,
) = {
  set document(title: plain-title, author: authors, date: none)
  set text(font: ("Arimo", "DejaVu Sans"), size: 11pt, lang: language, region: "CA", hyphenate: false)
  set smartquote(enabled: false)
  set par(leading: 0.5em, spacing: 1.05em)
  set page(
    paper: "us-letter",
    margin: 1in,
    numbering: "i",
    footer: none,
    header: if draft != none { align(center, text(10pt, weight: "bold", fill: luma(90), draft)) },
  )
  show heading: set text(size: 12pt, weight: "bold")
  show heading: set block(above: 18pt, below: 11pt)
  show heading.where(level: 1): set block(above: 24pt)
  show heading.where(level: 1): set align(center)
  show heading.where(level: 1).or(heading.where(level: 2)): upper
  show heading.where(level: 4).or(heading.where(level: 5)): set text(size: 11pt)
  show heading.where(level: 4).or(heading.where(level: 5)): pad.with(left: 0.25in)
  show figure.caption: it => align(left, text(10pt, style: "italic", it.body))
  show figure.where(kind: table): set figure.caption(position: top)
  show figure.caption.where(kind: table): set block(sticky: true)
  set figure(numbering: none, gap: 8pt)
  show figure: set block(spacing: 16pt)
  show footnote.entry: set text(size: 9pt, style: "normal", weight: "regular")
  set super(typographic: false)
  set sub(typographic: false)
  show link: it => if type(it.dest) == str { underline(text(fill: rgb("#005a8c"), it)) } else { it }

  block(width: 100%, stroke: (bottom: 1pt), inset: (bottom: 10pt), {
    set par(spacing: 0.7em)
    text(weight: "bold", cover-series)
  })
  v(1fr)
  show title: set text(size: 14pt, weight: "bold")
  align(center, {
    title(cover-title)
    v(24pt)
    cover-authors
    v(18pt)
    set par(spacing: 0.55em)
    cover-address
  })
  v(2fr)
  block(width: 100%, stroke: (top: 1pt), inset: (top: 10pt), cover-date)
  pagebreak()

  foreword
  v(1fr)
  align(center, {
    set par(spacing: 0.6em)
    imprint
  })
  v(24pt)
  citation-label
  hanging(par[#citation-line #page-count #pages])
  hanging(emph(citation-translated))

  set page(footer: numbered-footer)
  show outline.entry.where(level: 1): set block(above: 11pt)
  show outline.entry: it => link(it.element.location(), it.indented(none, {
    if it.level <= 2 { upper(it.body()) } else { it.body() }
    [ #box(width: 1fr, it.fill) #it.page()]
  }))
  outline(title: contents, depth: 3, indent: 0.25in)
  pagebreak()
  set par.line(numbering: if line-numbers { n => text(8pt, fill: luma(90), str(n)) })
  show figure: set par.line(numbering: none)
  body
}

#let main-matter(body) = {
  [#metadata(none) <end-of-front>]
  set page(numbering: "1")
  counter(page).update(1)
  body
}

#let equation(number, body) = block(width: 100%, above: 11pt, below: 11pt, {
  body
  place(right + horizon, number)
})

#let prompt(body) = block(width: 100%, fill: rgb("#fff3cd"), inset: 6pt, strong(body))

// It does not float: it would drift under a later heading, and split a sentence.
#let picture(path, alt, caption) = figure(
  context {
    let tall = measure(image(path, width: 6.5in)).height > 7.5in
    image(path, alt: alt, ..if tall { (height: 7.5in) } else { (width: 100%) })
  },
  caption: caption,
)

#let data-table(caption, widths, aligns, size, wide, header, ..cells) = {
  let rows = cells.pos().len() / widths.len()
  // A short table stays on one page; a long one repeats its header.
  show figure: set block(breakable: rows > 8 or wide)
  let whole = figure(kind: table, caption: caption, {
    set text(size: size)
    set par(leading: 0.4em)
    set table.cell(breakable: false)
    table(
      columns: widths,
      align: (x, y) => aligns.at(x) + if y == 0 { bottom } else { top },
      inset: (x: 4pt, y: 4pt),
      stroke: (x, y) => (top: if y <= 1 { hairline } else { 0.25pt + luma(190) }),
      table.header(..header.map(strong), table.hline(stroke: hairline)),
      ..cells,
      table.hline(stroke: hairline),
    )
  })
  if wide { page(flipped: true, whole) } else { whole }
}
