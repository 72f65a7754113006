# Invented, as are its text and references.
format: 1
species: {common_name: Invented Dace, scientific_name: Genus species}
simulation: {matrices: 2000}
model:
  survival: [0.002, 0.4, 0.5, 0.5, 0.5, 0.5]
  eggs: [0, 1300, 2500, 3700, 4900, 5800]
  sources:
    survival: {text: Survival is from tagging, cite: [b, caswell2001]}
    eggs: {cite: d}
analyses: {}
