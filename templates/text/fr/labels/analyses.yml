# Labels for stage models, and for the analyses beyond growth, chronic harm and the target.
rate:
  age: "âge {{ number }}"
  stage: "stade {{ number }}"
  named_stage: "stade {{ number }} ({{ name }})"
  first_year: survie de première année
  first_stage: survie au premier stade
  survival_age: "survie de l’âge {{ age - 1 }} à l’âge {{ age }}"
  fecundity_age: "fécondité à l’âge {{ age }}"
  survival_stage: "survie au {{ stage }}"
  fecundity_stage: "fécondité au {{ stage }}"
  stay: "survie sans sortie du {{ stage }}"
  move: "passage du {{ stage }} au {{ to_stage }}"
  birth: "reproduction du {{ stage }} vers le {{ to_stage }}"

group:
  glochidial_survival: survie des glochidies
  age_at_maturity: âge à la maturité
  maximum_age: âge maximal

parameter:
  hatch_length: la longueur à l’éclosion
  growth_rate: le taux de croissance de la population
  stages: les stades
  durations: la durée des stades
  matrix: la matrice
  host: les indices vitaux de l’hôte
  host_durations: la durée des stades de l’hôte
  encounter: le taux de rencontre avec les hôtes
  elasticities: les élasticités
  intrinsic_rate: le taux d’accroissement
  carrying_capacity: la capacité de charge
  abundance: l’abondance actuelle
  available_habitat: l’habitat disponible
  adopted_target: la cible adoptée

stages:
  entry: Élément
  value: Valeur
  sd: ET
  number: Nº
  stage: Stade
  survival: Survie annuelle
  duration: Durée (années)
  eggs: Descendants par femelle reproductrice
  length: Longueur (mm)
  total_survival: Survie annuelle
  offspring: Descendants au recensement suivant
  share: Proportion stable
  worth: Valeur reproductive

life_cycle:
  solved: calculée

effort:
  target: Taux de croissance visé
  none: aucun ne suffit
  maximum: Marge maximale
  plausible: Marge plausible
  plausible_lambda: Croissance à la marge plausible

removed:
  juvenile_survival: individus immatures
  adult_survival: adultes
  all_survival: tous les individus

transient:
  removed: Individus prélevés
  drop: Baisse du taux de croissance
  allowable: Prélèvement admissible
  median: Prélèvement à la baisse médiane
  adults: Adultes
  young: Individus immatures
  class: Classe
  survival: Survie annuelle
  number: Individus
  removal_axis: Prélèvement (%)
  growth_axis: Taux de croissance moyen
  drop_axis: Baisse du taux de croissance

size_limit:
  smallest: Plus petite classe pêchée
  length: Taille minimale (mm)
  class_length: Longueur de la classe (mm)
  axis: Mortalité admissible (%)
  one_class: Une seule classe
  all_above: Toutes les classes dès la taille minimale

habitat_of:
  young_of_the_year: habitat d’alevinage
  juveniles: habitat des juvéniles
  adults: habitat des adultes
  spawning: habitat de frai

habitat_loss:
  axis: Habitat perdu (%)

habitat:
  observed: Superficie à la densité observée

target:
  other_risk: "PMV pour un risque de {{ percent|typed_percent }}"

extinction:
  over: "plus de {{ years }}"
  median: Délai médian (années)
  interval: 95 % des simulations (années)
  risk: "Risque sur {{ years }} ans"
  axis: Délai de disparition (années)
  no_catastrophes: Sans catastrophes

allometric:
  age: Âge à la maturité
  growth: Taux de croissance maximal
  area: "SMPV, {{ stage }}"

logistic:
  rate: Indice vital
  survival_of: "survie, {{ stage }}"
  lower: Élasticité inférieure
  upper: Élasticité supérieure
  low: Sensibilité faible
  high: Sensibilité élevée
  low_time: Années, sensibilité faible
  high_time: Années, sensibilité élevée
  gap: Écart (années)
  never: jamais

host:
  share: Proportion des hôtes
  case: Cas
  relative: Moules à l’équilibre
  relative_axis: Moules à l’équilibre (%)
  unavailable: Stade non disponible (%)
  hosts: Hôtes
  mussels: Moules adultes
  number: Moules adultes ou hôtes
  per_host: Moules adultes par hôte
  daughters: Glochidies femelles
  declining: Hôte en déclin
  starts: Hôte stable, selon l’effectif initial
  stable: Hôte stable, selon le $\lambda$ des moules
  growing: Hôte en croissance
  declining_line: "$c$ = {{ value|typed }}"
  starts_line: "Départ à {{ value|count }}"
  stable_line: "$\\lambda$ = {{ value|growth }}"
  growing_line: "$\\lambda$ = {{ value|growth }}"

scenarios:
  first_year: Survie de première année

index:
  title: Évaluations du potentiel de rétablissement
  about: >-
    L’avis sur chaque espèce traitée. Ces documents sont des ébauches; ceux qui sont
    fournis avec l’outil sont des exemples d’application, et non des avis du MPO. Les cibles reposent
    sur des seuils et des méthodes qui diffèrent et que chaque document précise. Un tiret indique un
    résultat que le tableau ne donne pas pour ce modèle.
  species: Espèce
  status: Statut
  model: Modèle
  files: Documents
  failed: "Documents non produits :"
  age: Par âge
  stage: Par stade
  matrix: Matrice
  host_dependent: Moule et hôte
  elasticities: Données limitées

result:
  recovery.target_adults: Cible de rétablissement (adultes)
  mortality.adult: Mortalité des adultes (par année)
  mortality.m0: Mortalité à la longueur unitaire
  survival.stage{stage}: "Survie au stade {{ stage }}"
  stable_structure.stage{stage}: "Proportion stable du stade {{ stage }}"
  reproductive_value.stage{stage}: "Valeur reproductive du stade {{ stage }}"
  elasticity.row{stage}.column{column}: "Élasticité, ligne {{ stage }}, colonne {{ column }}"
  effort.to{target}.{group}.{row}: "Effort pour une croissance de {{ target }}, {{ group }}, {{ row }}"
  scope.{group}.maximum: "Marge maximale, {{ group }}"
  scope.{group}.plausible: "Marge plausible, {{ group }}"
  scope.{group}.plausible_lambda: "Taux de croissance à la marge plausible, {{ group }}"
  transient_harm.window: Période des dommages temporaires (années)
  transient_harm.{group}.d{drop}: "Dommages temporaires, {{ group }}, baisse de {{ drop }}"
  transient_harm.{group}.d{drop}.median: "Dommages temporaires, {{ group }}, baisse médiane de {{ drop }}"
  transient_harm.{group}.d{drop}.adults: "Adultes prélevés, {{ group }}, baisse de {{ drop }}"
  transient_harm.{group}.d{drop}.young: "Individus immatures prélevés, {{ group }}, baisse de {{ drop }}"
  habitat_loss.{user}.allowable: "Perte admissible {{ user|de }}"
  equilibrium.mortality_multiplier: Multiplicateur de la mortalité, après stabilisation
  mvp.c{catastrophe}.t{threshold}.risk{risk}: "PMV (adultes), catastrophes {{ catastrophe }} %, seuil {{ threshold }}, risque {{ risk }} %"
  risk_at_current_abundance: Risque de disparition à l’abondance actuelle
  risk_at_current_abundance.at_{bound}: "Risque de disparition à l’abondance actuelle, {{ bound }}"
  risk_at_adopted_target: Risque de disparition à la cible adoptée
  habitat.m2_per_adult_observed_density: Habitat par adulte à la densité observée (m²)
  habitat.available_over_mapv: Habitat disponible ÷ SMPV
  mapv.observed_density: SMPV à la densité observée (m²)
  extinction.start_adults: Adultes au début d’un déclin
  extinction.threshold: Seuil pour le délai de disparition (adultes)
  extinction.catastrophe_percent: Taux de catastrophes pour le délai de disparition (% par génération)
  extinction.{strategy}.risk: "Risque de disparition, {{ strategy }}"
  extinction.{strategy}.lambda: "Taux de croissance, {{ strategy }}"
  extinction.no_catastrophes.median: Délai médian de disparition (années), sans catastrophes
  extinction_time.{strategy}.median: "Délai médian de disparition (années), {{ strategy }}"
  extinction_time.{strategy}.{bound}: "Délai de disparition (années), {{ strategy }}, {{ bound }}"
  lambda.intrinsic: Taux de croissance à faible densité, sans intervention
  lambda.maximum.maturity{age}: "Taux de croissance maximal, maturité à l’âge {{ age }}"
  mvp.allometric: PMV allométrique la plus élevée (adultes)
  mvp.allometric.maturity{age}: "PMV allométrique (adultes), maturité à l’âge {{ age }}"
  mapv.{name}: "SMPV (m²), {{ name }}"
  recovery_time.{strategy}.{sensitivity}_sensitivity: "Délai de rétablissement (années), {{ strategy }}, {{ sensitivity }}"
  recovery.{strategy}.{sensitivity}_sensitivity.lambda: "Taux de croissance, {{ strategy }}, {{ sensitivity }}"
  host.equilibrium_adults_per_host: Moules adultes par hôte à l’équilibre
  host.equilibrium.{name}: "Moules à l’équilibre par rapport à la pleine disponibilité des hôtes, {{ name }}"
