# A worked example of the current method, from a growth curve and two ages. It is not DFO advice.
format: 1
method: current

species:
  common_name: {en: Lake Chubsucker, fr: sucet de lac}
  scientific_name: Erimyzon sucetta

model:
  growth: {linf: 268, k: 0.185, t0: -1.07}   # total length, mm
  maturity: {age: 2}
  maximum_age: 8

analyses:
  habitat: {environment: lake}

# The rest changes no result.
document:
  region: ontario_and_prairie
  worked_example_of: young2011

published:
  source: {cite: dfo2023}
  explanations:
    - en: >-
        The published values are the Department's advice, and come from a model with its own inputs
        and settings, so they show the scale of the answer and are no test of the arithmetic. They
        are for the same accepted risk and the same chance of catastrophe, and the area is that for
        a lake.
      fr: >-
        Les valeurs publiées constituent l’avis du Ministère et proviennent d’un modèle qui a ses
        propres données d’entrée et réglages; elles donnent donc l’ordre de grandeur de la réponse,
        sans vérifier les calculs. Elles valent pour le même risque accepté et la même probabilité
        de catastrophe, et la superficie est celle d’un lac.
  values:
    base:
      mvp.regulated: 33600
      mapv.regulated: 410000
