# A worked example of a set trajectory, recomputed from Young and Koops (2013), CSAS Research
# Document 2013/015. It is not DFO advice. Lists run from age 1 to the maximum age.
format: 1

species:
  common_name: {en: Silver Chub, fr: méné à grandes écailles}
  scientific_name: Macrhybopsis storeriana
  status: endangered
  status_year: 2012
  status_report: cosewic2012_silver_chub
  unit:
    en: Great Lakes – Upper St. Lawrence populations
    fr: populations des Grands Lacs et du haut Saint-Laurent

document:
  region: central_and_arctic
  worked_example_of: young2013chub

model:
  kind: age
  growth: {linf: 219.4, k: 0.596, t0: -0.12, hatch_length: 5}   # the hatch length is inferred
  survival:
    temperature: 10.8            # °C: it gives adult mortality, and so survival at each size
    sd: [0, 0.018, 0.018, 0.020]
    first_year_log_sd: 0.95      # inferred
  eggs:
    values: [1083, 4491, 9062, 12923]
    sd:     [84.5,  211, 338.5,  719]
  maturity: [1, 1, 1, 1]
  growth_rate: 1                 # first-year survival is solved for this
  variation: {distribution: lognormal, centre: median}   # the centre is inferred
  sources:
    growth:
      text:
        en: The curve was fitted to fish aged in Lake Erie in the 1950s and in 2000.
        fr: >-
          La courbe a été ajustée à des poissons du lac Érié dont l’âge a été déterminé dans les
          années 1950 et en 2000.
      cite: [kinney1954, young2013chub]
    hatch_length:
      basis: inferred
      text:
        en: >-
          We inferred the hatch length from the area that the original allots to young of the year.
        fr: >-
          Nous avons déduit la longueur à l’éclosion de la superficie que le document d’origine
          attribue aux jeunes de l’année.
    survival:
      text:
        en: >-
          Mortality has not been measured at any age. The temperature is that of western Lake Erie.
        fr: >-
          La mortalité n’a été mesurée à aucun âge. La température est celle de l’ouest du lac Érié.
      cite: [kinney1954, young2013chub]
    eggs:
      text:
        en: Egg numbers follow from relations among length, body weight and ovary weight.
        fr: >-
          Le nombre d’œufs découle de relations entre la longueur, le poids corporel et le poids des
          ovaires.
      cite: [kinney1954, young2013chub]
    maturity: {basis: assumed}
    proportion_female:
      basis: assumed
      text:
        en: An even sex ratio and yearly spawning are assumed.
        fr: On suppose un rapport des sexes équilibré et un frai annuel.
    spawning_interval: {basis: assumed}
    growth_rate:
      basis: assumed
      text:
        en: >-
          Trawl surveys gave a rate of 0.80 from 2000 to 2012 (95% interval 0.72 to 0.90). The last
          six of those years gave 1.04 (0.69 to 1.55), too uncertain to show that the decline ended.
        fr: >-
          Les relevés au chalut donnent un taux de 0,80 de 2000 à 2012 (intervalle à 95 % de 0,72 à
          0,90). Celui des six dernières années, de 1,04 (0,69 à 1,55), est trop incertain pour
          établir que le déclin a cessé.
      cite: young2013chub
    variation:
      basis: inferred
      text:
        en: >-
          The spread that the original prints for first-year survival, 0.25, does not give its
          intervals. A standard deviation of 0.95 on the logarithmic scale does, with the tabled
          rates read as medians, and we use that. The other standard deviations are errors of
          estimation, and stand in here, as they did there, for variation among years.
        fr: >-
          La dispersion que le document d’origine indique pour la survie de première année, soit
          0,25, ne redonne pas ses intervalles. Un écart type de 0,95 sur l’échelle logarithmique y
          parvient si les valeurs nominales sont traitées comme des médianes, et c’est la valeur que
          nous retenons. Les autres écarts types sont des erreurs d’estimation qui, ici comme dans
          ce document, tiennent lieu de variation interannuelle.

population:
  abundance: {value: 662000, lower: 266000, upper: 1619700}
  available_habitat_m2: 3.0e9
  sources:
    abundance:
      text:
        en: The estimate is from trawl surveys of the western basin of Lake Erie, as of 2012.
        fr: >-
          L’estimation, qui date de 2012, provient de relevés au chalut dans le bassin ouest du lac
          Érié.
      cite: young2013chub
    available_habitat:
      basis: assumed
      text:
        en: >-
          The area available is the surface of the western basin of Lake Erie, rounded down, and all
          of it is assumed to be suitable.
        fr: >-
          La superficie disponible est celle du bassin ouest du lac Érié, arrondie à la baisse, et
          elle est supposée entièrement propice.
      cite: young2013chub

analyses:
  sensitivity: {}
  allowable_harm: {}
  transient_harm: {drop: [0.01]}
  recovery_target:
    catastrophe_percent: [0, 5, 10, 15]
    threshold: [2, 50]
    other_risk_percent: [5]
  habitat: {environment: lake, limited: false}
  projection:
    years: 25
    strategies:
      adults:
        label:
          en: Better adult survival
          fr: Meilleure survie des adultes
        multiply: {adult_survival: 1.1}
  uncertainty:
    ranges: {growth_rate: [0.69, 1.55], adult_survival: [0.95, 1.05], catastrophe_percent: [10, 20]}
    source:
      text:
        en: >-
          The range of catastrophe rates is our own choice. That of the growth rate is the interval
          of the recent trend, and that of adult survival matches the error given for adult
          mortality.
        fr: >-
          Nous avons nous-mêmes choisi la plage des taux de catastrophe. Celle du taux de croissance
          est l’intervalle de la tendance récente, et celle de la survie des adultes correspond à
          l’erreur indiquée pour leur mortalité.
      cite: young2013chub

surveys_support: {scenario: declining, years: [2000, 2012]}

scenarios:                       # all share the base case's stabilized rates, and so its target
  declining:
    label:
      en: Declining
      fr: Population en déclin
    description:
      en: The geometric mean growth rate is set to the trend of the trawl surveys from 2000 to 2012.
      fr: >-
        La moyenne géométrique du taux de croissance est fixée à la tendance des relevés au chalut
        de 2000 à 2012.
    model: {growth_rate: {value: 0.8, lower: 0.72, upper: 0.90}}
    analyses:
      transient_harm: false
      recovery_target: false
      habitat: false
      uncertainty: false
      extinction_time: {threshold: 2, catastrophe_percent: 15}
  growing:
    label:
      en: Growing
      fr: Population croissante
    description:
      en: That rate is set to the trend of the last six years of those surveys.
      fr: Ce taux est fixé à la tendance des six dernières années de ces relevés.
    model: {growth_rate: 1.04}
    analyses:
      transient_harm: {drop: [0.01, 0.02, 0.04]}
      recovery_target: false
      habitat: false
      projection: false
      uncertainty: false
  maximum_growth:
    label:
      en: Maximum growth
      fr: Croissance maximale
    description:
      en: The population grows as fast as the original expects of a fish of this size at low density.
      fr: >-
        La population croît au rythme que le document d’origine attend, à faible densité, d’un
        poisson de cette taille.
    model: {growth_rate: 2.2}
    analyses: [allowable_harm]

published:                       # shown beside the results; never used to compute one
  source: {cite: young2013chub}
  not_reproduced:
    - en: >-
        The trawl series and the aged fish in the original's Figures 2 and 3 are not printed as
        numbers, so neither the trend nor the growth curve could be refitted, and no data are drawn.
      fr: >-
        La série des relevés au chalut et les âges des poissons des figures 2 et 3 du document
        d’origine ne sont pas donnés sous forme chiffrée; ni la tendance ni la courbe de croissance
        n’ont donc pu être réajustées, et aucune donnée n’est représentée.
    - en: >-
        Its Tables 3, 5 and 6 also give harm to first-time spawners alone, and habitat by age and
        for every target; here harm is by group of rates, and habitat by stage is for the
        recommended chance of catastrophe.
      fr: >-
        Ses tableaux 3, 5 et 6 donnent aussi les dommages aux seuls géniteurs de première année,
        ainsi que l’habitat par âge et pour chaque cible; ici, les dommages sont donnés par groupe
        d’indices, et l’habitat par stade, pour la probabilité de catastrophe recommandée.
  explanations:
    - en: >-
        The original's equation for adult mortality prints its constant as −0.65. Its result needs
        −0.065 and a length in centimetres, which we use. It prints the relation between length and
        area for rivers, but its areas follow the one for lakes. The elasticities' intervals agree
        partly by construction, since the spread of first-year survival was inferred from them.
      fr: >-
        Dans le document d’origine, la constante de l’équation de la mortalité des adultes est notée
        −0,65. Son résultat exige −0,065 et une longueur en centimètres, ce que nous utilisons. Ce
        document présente la relation entre longueur et superficie propre aux rivières, mais ses
        superficies suivent celle des lacs. Les intervalles des élasticités concordent en partie par
        construction, puisque la dispersion de la survie de première année en a été déduite.
    - en: >-
        The recovery targets cannot all be matched. Without density dependence a target is
        proportional to the extinction threshold, but in the original 25 times the threshold gives
        15 times the target. Its targets were also balance points of fitted curves, where we count
        runs.
      fr: >-
        Les cibles de rétablissement ne peuvent pas toutes être reproduites. Sans dépendance à la
        densité, une cible est proportionnelle au seuil de quasi-disparition; or, dans le document
        d’origine, un seuil 25 fois plus élevé donne une cible 15 fois plus élevée. De plus, ses
        cibles sont les points de compromis de courbes ajustées, alors que nous dénombrons les
        simulations.
    - en: >-
        For the growing population, the limits on chronic harm are here less than half of those that
        the original recommends. Both come from the deterministic growth rate, which lies so near 1
        that a difference in its third decimal changes the surplus by a large factor. The stochastic
        estimates, which do not use it, agree.
      fr: >-
        Pour la population croissante, les limites des dommages chroniques sont ici inférieures à la
        moitié de celles que recommande le document d’origine. Les unes et les autres découlent du
        taux de croissance déterministe, si proche de 1 qu’un écart à la troisième décimale modifie
        beaucoup l’excédent. Les estimations stochastiques, qui n’en dépendent pas, concordent.
  values:
    base:
      mortality.adult: 0.88
      mortality.m0: 128.4
      survival.age2: 0.38
      generation_time: 2.5
      survival.age1: 0.000335
      elasticity.juvenile_survival.deterministic: 0.39
      elasticity.juvenile_survival.mean: 0.41
      elasticity.juvenile_survival.lower: 0.32
      elasticity.juvenile_survival.upper: 0.58
      transient_harm.juvenile_survival.d1: 0.235
      transient_harm.adult_survival.d1: 0.15
      transient_harm.all_survival.d1: 0.085
      mvp.c0.t50: 4826
      mvp.c5.t50: 19002
      mvp.c10.t2: 6736
      mvp.c10.t50: 101066
      mvp.c15.t2: 30364
      mvp.c15.t50: 443514
      risk_at_current_abundance: 0.0057
      habitat.m2_per_adult: 189
      mvp.c15.t50.risk5: 25867
    declining:
      survival.age1: 0.000185
      elasticity.juvenile_survival.deterministic: 0.36
      elasticity.juvenile_survival.mean: 0.37
      elasticity.juvenile_survival.lower: 0.3
      elasticity.juvenile_survival.upper: 0.5
      extinction_time.status_quo.median: 58
      extinction.no_catastrophes.median: 73
    growing:
      elasticity.juvenile_survival.deterministic: 0.4
      elasticity.juvenile_survival.mean: 0.41
      elasticity.juvenile_survival.lower: 0.32
      elasticity.juvenile_survival.upper: 0.58
      harm.juvenile_survival.deterministic: 0.03
      harm.juvenile_survival.mean: 0.09
      harm.adult_survival.deterministic: 0.02
      harm.adult_survival.mean: 0.06
      harm.fecundity.deterministic: 0.03
      harm.fecundity.mean: 0.09
      transient_harm.juvenile_survival.d1: 0.225
      transient_harm.juvenile_survival.d4: 0.665
      transient_harm.adult_survival.d1: 0.165
      transient_harm.adult_survival.d4: 0.54
      transient_harm.all_survival.d1: 0.09
      transient_harm.all_survival.d4: 0.335
    maximum_growth:
      survival.age1: 0.00189
      elasticity.juvenile_survival.deterministic: 0.56
      elasticity.juvenile_survival.mean: 0.57
      elasticity.juvenile_survival.lower: 0.39
      elasticity.juvenile_survival.upper: 0.82
      harm.juvenile_survival.at_upper_elasticity: 0.68
      harm.adult_survival.at_upper_elasticity: 0.83
      harm.fecundity.at_upper_elasticity: 0.51
