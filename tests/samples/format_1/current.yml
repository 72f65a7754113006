format: 1
method: current
species: {common_name: {en: Test Sucker, fr: meunier fictif}, scientific_name: Piscis fictus}
document: {licence: {en: A licence line., fr: Une mention de licence.}}
model:
  growth: {linf: 268, k: 0.185, t0: -1.07}
  maturity: {age: 2}
  maximum_age: 8
  growth_rate: {value: 0.92, lower: 0.87, upper: 0.97}
population:
  abundance: {value: 3000, lower: 1500, upper: 6000}
  available_habitat_m2: 500000
analyses:
  habitat: {environment: lake}
  uncertainty: {draws: 50}
simulation: {runs: 2000, recovery_runs: 500}
