# A worked example of a mussel and its host, recomputed from Young and Koops (2013), CSAS Research
# Document 2013/022. It is not DFO advice.
format: 1

species:
  common_name: {en: Hickorynut, fr: obovarie olivâtre}
  french_gender: feminine
  scientific_name: Obovaria olivaria
  status: endangered
  status_year: 2011
  status_report: cosewic2011_hickorynut

document:
  region: central_and_arctic
  worked_example_of: young2013hickorynut

model:
  kind: host_dependent
  census: brooding
  survival_when_moving: stage_entered
  stages:
    - name: glochidia
      label:
        en: glochidia
        fr: glochidies
      duration: 1
      survival: {value: 2.55e-5, min: 1.8e-5, max: 3.3e-5}
    - name: juveniles
      label:
        en: juveniles
        fr: juvéniles
      survival: {value: 0.74, min: 0.54, max: 0.93}
    - name: adults
      label:
        en: adults
        fr: adultes
      survival: {value: 0.75, min: 0.51, max: 0.99}
      eggs: {value: 90000, min: 85000, max: 96000}   # glochidia of both sexes
  age_at_maturity: {value: 7, min: 4, max: 7}
  maximum_age: {value: 17, min: 14, max: 20}
  encounter: 1
  host:
    common_name: {en: Lake Sturgeon, fr: esturgeon jaune}
    scientific_name: Acipenser fulvescens
    stages:                      # the durations are assumed
      - name: young_of_the_year
        label:
          en: young of the year
          fr: jeunes de l’année
        survival: 0.00082
        duration: 1
      - name: early_juveniles
        label:
          en: early juveniles
          fr: jeunes juvéniles
        survival: 0.28
        duration: 2
      - name: late_juveniles
        label:
          en: late juveniles
          fr: juvéniles âgés
        survival: 0.71
        duration: 15
      - name: early_adults
        label:
          en: early adults
          fr: jeunes adultes
        survival: 0.90
        duration: 20
        eggs: 24361
      - name: late_adults
        label:
          en: late adults
          fr: adultes âgés
        survival: 0.90
        duration: 20
        eggs: 33667
    proportion_female: 1         # the printed fecundities are taken to count daughters
  sources:
    survival:
      basis: assumed
      text:
        en: >-
          Survival has not been measured at any stage. The values are general ones for unionid
          mussels.
        fr: >-
          La survie n’a été mesurée à aucun stade. Il s’agit de valeurs générales pour les moules
          de la famille des unionidés.
      cite: young2013hickorynut
    eggs:
      text:
        en: >-
          The number of glochidia is 572.16 times shell length in millimetres to the power 1.31, a
          relation for a mussel of the same genus. It is taken at the mean length in the St.
          Lawrence River, 47.7 mm, and rounded.
        fr: >-
          Le nombre de glochidies est égal à 572,16 fois la longueur de la coquille, en millimètres,
          élevée à la puissance 1,31, selon une relation établie pour une moule du même genre. Il
          est calculé à la longueur moyenne observée dans le fleuve Saint-Laurent, soit 47,7 mm,
          puis arrondi.
      cite: [haag2013, young2013hickorynut]
    durations:
      basis: assumed
      text:
        en: >-
          The two ages rest on about 15 adults from the Ottawa River, aged at 7 to 14 years from
          shell bands, and on expert opinion.
        fr: >-
          Ces deux âges reposent sur des avis d’experts et sur une quinzaine d’adultes de la rivière
          des Outaouais, âgés de 7 à 14 ans d’après les stries de leur coquille.
      cite: young2013hickorynut
    proportion_female: {basis: assumed}
    host:
      text:
        en: The host's survival and fecundity are those of the St. Lawrence River population.
        fr: >-
          La survie et la fécondité de l’hôte sont celles de la population du fleuve Saint-Laurent.
      cite: [velez2009b, young2013hickorynut]
    host_durations:
      basis: assumed
      text:
        en: >-
          The original assessment does not print how long each host stage lasts. We assumed the
          durations, and the share of hosts in each stage depends strongly on them.
        fr: >-
          L’évaluation d’origine ne donne pas la durée de chaque stade de l’hôte. Nous avons supposé
          ces durées, qui influent fortement sur la répartition des hôtes entre les stades.
    encounter: {basis: assumed}

analyses:
  sensitivity: {}
  host_limitation:
    mussel_growth: [1.02, 1.05, 1.10]
    host_decline: 0.94
    host_growth: 1.03
    availability:
      equal:
        label:
          en: All hosts alike
          fr: Hôtes tous équivalents
        weights: [1, 1, 1, 1]
      size:
        label:
          en: Small fish carry fewer
          fr: Charge moindre des petits poissons
        weights: [0.5, 0.75, 0.95, 1]
      immunity:
        label:
          en: Old fish resist
          fr: Résistance des poissons âgés
        weights: [1, 0.95, 0.75, 0.5]
      both:
        label:
          en: Both effects
          fr: Effets combinés
        weights: [0.5, 0.7, 0.7, 0.5]
    source:
      text:
        en: >-
          The faster growth rates are our own choice. The host's decline, the slowest mussel growth
          and the weights follow the original assessment.
        fr: >-
          Nous avons nous-mêmes choisi les taux de croissance les plus élevés. Le déclin de l’hôte,
          la croissance la plus lente de la moule et les pondérations sont ceux de l’évaluation
          d’origine.
      cite: young2013hickorynut

scenarios:
  growing:
    label:
      en: Growing mussel population
      fr: Population de moules croissante
    description:
      en: Glochidial survival is raised until the mussel grows slowly when hosts are ample.
      fr: >-
        La survie des glochidies est augmentée jusqu’à ce que la population de moules croisse
        lentement lorsque les hôtes abondent.
    model: {growth_rate: {value: 1.02, measure: deterministic}}

published:                       # shown beside the results; never used to compute one
  source: {cite: young2013hickorynut}
  not_reproduced:
    - en: >-
        The projections correspond to the original's Figures 3 and 5 in pattern only, because it
        does not print the host's stage durations or the starting numbers.
      fr: >-
        Les projections ne correspondent aux figures 3 et 5 du document d’origine que par leur
        allure, car celui-ci ne donne ni la durée des stades de l’hôte ni les effectifs initiaux.
  explanations:
    - en: >-
        The original's table of elasticities has its deterministic and stochastic rows under each
        other's labels, and they are compared here as they were evidently meant. The matrix in its
        Figure 1 is not the one that its parameters give; we use the parameters. Its equation for
        host limitation sets glochidial survival to 1 when hosts are ample, which we read as a
        multiplier of 1.
      fr: >-
        Dans le tableau des élasticités du document d’origine, les intitulés des lignes déterministe
        et stochastique sont intervertis; la comparaison rétablit ici l’ordre manifestement voulu.
        La matrice de sa figure 1 n’est pas celle que donnent ses paramètres; nous utilisons les
        paramètres. Son équation de la limitation par l’hôte fixe la survie des glochidies à 1
        lorsque les hôtes abondent, ce que nous interprétons comme un multiplicateur de 1.
    - en: >-
        The limits of the elasticities are wider here for juvenile and adult survival and for age at
        maturity. The original says too little of how it drew them to show why.
      fr: >-
        Les bornes des élasticités sont ici plus écartées pour la survie des juvéniles et des
        adultes et pour l’âge à la maturité. Le document d’origine en dit trop peu sur ses tirages
        pour en établir la raison.
  values:
    base:
      elasticity.glochidial_survival.deterministic: 0.11
      elasticity.glochidial_survival.mean: 0.14
      elasticity.glochidial_survival.lower: 0.06
      elasticity.glochidial_survival.upper: 0.18
      elasticity.juvenile_survival.deterministic: 0.73
      elasticity.juvenile_survival.mean: 0.57
      elasticity.juvenile_survival.lower: 0.38
      elasticity.juvenile_survival.upper: 0.67
      elasticity.adult_survival.deterministic: 0.48
      elasticity.adult_survival.mean: 0.5
      elasticity.adult_survival.lower: 0.44
      elasticity.adult_survival.upper: 0.69
      elasticity.fecundity.deterministic: 0.11
      elasticity.fecundity.mean: 0.14
      elasticity.age_at_maturity.deterministic: -0.24
      elasticity.age_at_maturity.mean: -0.2
      elasticity.age_at_maturity.lower: -0.24
      elasticity.age_at_maturity.upper: -0.17
      elasticity.maximum_age.deterministic: 0.05
      elasticity.maximum_age.mean: 0.03
