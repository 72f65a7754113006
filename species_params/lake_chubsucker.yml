# A worked example, recomputed from Young and Koops (2011), CSAS Research Document 2011/049.
# It is not DFO advice. Lists run from age 1 to the maximum age.
format: 1

species:
  common_name: {en: Lake Chubsucker, fr: sucet de lac}
  scientific_name: Erimyzon sucetta
  status: endangered
  status_year: 2008
  status_report: cosewic2008_lake_chubsucker

document:
  region: central_and_arctic
  worked_example_of: young2011

model:
  kind: age
  growth: {linf: 268, k: 0.185, t0: -1.07, hatch_length: 6}   # total length, mm
  survival:                      # from the age before to this age
    values: [0.0014, 0.320, 0.412, 0.472, 0.514, 0.545, 0.567, 0.584]
    sd:     [0.0010, 0.041, 0.041, 0.039, 0.038, 0.037, 0.036, 0.035]
  eggs:                          # both sexes: twice the source's Table 1, which counts females
    values: [0, 4050, 6828, 9850, 12902, 15834, 18560, 21032]
    sd:     [0,  552, 1026, 1634,  2270,  2886,  3440,  3942]
    curve: {intercept: -4.1, slope: 2.6}
  maturity: [0, 1, 1, 1, 1, 1, 1, 1]
  proportion_female: 0.5
  variation: {distribution: lognormal, centre: median}   # the centre is inferred
  sources:
    growth:
      text:
        en: >-
          The curve rests on otolith ages of 68 fish that died in the 2010 winterkill in the Old
          Ausable Channel, Ontario. Because few were old, the asymptote was not fitted but predicted
          from the longest fish caught in the province (255 mm).
        fr: >-
          La courbe repose sur l’âge, lu sur les otolithes, de 68 poissons morts lors de l’épisode
          de mortalité hivernale de 2010 dans le chenal Old Ausable, en Ontario. Comme peu d’entre
          eux étaient âgés, l’asymptote n’a pas été ajustée, mais prédite à partir du plus long
          poisson capturé dans la province (255 mm).
      cite: [young2011, froese2000]
    hatch_length: {cite: scott1973}
    survival:
      text:
        en: >-
          Rates come from a weighted catch curve for fish sampled in Ontario from 2002 to 2010, with
          mortality taken to be inversely proportional to length. Survival through the first year
          extends that relation down to the size of larvae, and was not measured. The standard
          deviations carry forward the error of the catch curve's slope.
        fr: >-
          Les taux proviennent d’une courbe des prises pondérée, établie pour des poissons
          échantillonnés en Ontario de 2002 à 2010, la mortalité étant supposée inversement
          proportionnelle à la longueur. La survie de première année n’a pas été mesurée : elle
          prolonge cette relation jusqu’à la taille des larves. Les écarts types découlent de
          l’erreur sur la pente de la courbe des prises.
      cite: [young2011, lorenzen2000, bouvier2011]
    eggs:
      text:
        en: >-
          Egg numbers were predicted from length with a regression for fish in Nebraska, as none was
          available for Canada. Its coefficients were printed rounded, so its line runs a little
          below the tabled values, whose standard deviations combine the errors of that regression
          and of the growth curve.
        fr: >-
          Le nombre d’œufs a été prédit à partir de la longueur au moyen d’une régression établie au
          Nebraska, faute d’équivalent pour le Canada. Ses coefficients ayant été publiés arrondis,
          sa courbe passe un peu sous les valeurs nominales, dont les écarts types combinent les
          erreurs de cette régression et de la courbe de croissance.
      cite: [young2011, winter1984]
    maturity:
      basis: assumed
      text:
        en: >-
          Reports from United States populations put first spawning anywhere from age 1 to age 3,
          and the middle of that span was adopted, with the greatest age on record, 8 years, as the
          maximum.
        fr: >-
          Dans les populations des États-Unis, l’âge signalé au premier frai va de 1 à 3 ans, et le
          milieu de cette plage a été retenu, l’âge maximal étant le plus élevé qui ait été
          répertorié, soit 8 ans.
      cite: [cooper1936, winter1984, eberts1998, coker2001]
    proportion_female:
      basis: assumed
      text:
        en: An even sex ratio and yearly spawning are assumed, as in the original assessment.
        fr: >-
          Comme dans l’évaluation d’origine, on suppose un rapport des sexes équilibré et un frai
          annuel.
      cite: young2011
    spawning_interval: {basis: assumed}
    variation:
      basis: inferred
      text:
        en: >-
          The original assessment calls its tabled rates means, but its stochastic results are
          reproduced only when they are read as medians. Its standard deviations are errors of
          estimation, and stand in here, as they did there, for variation among years.
        fr: >-
          L’évaluation d’origine présente les indices de son tableau comme des moyennes, mais on ne
          reproduit ses résultats stochastiques qu’en les traitant comme des médianes. Ses
          écarts types sont des erreurs d’estimation qui, ici comme dans cette évaluation, tiennent
          lieu de variation interannuelle.
      cite: young2011

analyses:
  sensitivity: {}
  allowable_harm: {}
  recovery_target:
    catastrophe_percent: [10, 15, 44]
    threshold: [2, 20, 50]
    recommended: {catastrophe_percent: 15, threshold: 2}
    source:
      text:
        en: >-
          The rate of 44% stands for frequent winterkill, which struck the Old Ausable Channel in
          both 2003 and 2010, and which recurs as often as one winter in four in some boreal lakes.
        fr: >-
          Le taux de 44 % représente des mortalités hivernales fréquentes; celles-ci ont frappé le
          chenal Old Ausable en 2003 et en 2010, et reviennent jusqu’à un hiver sur quatre dans
          certains lacs boréaux.
      cite: [young2011, danylchuk2003]
  habitat: {environment: lake}
  recovery_time: {}

scenarios:
  maturity_3:
    label:
      en: Maturity at age 3
      fr: Maturité à 3 ans
    description:
      en: >-
        The pond study behind the usual age at maturity for this species can be read as giving
        either age 2 or age 3, and this scenario takes the later reading.
      fr: >-
        L’étude en étang dont provient l’âge à la maturité habituellement retenu pour l’espèce peut
        s’interpréter comme donnant 2 ou 3 ans; ce scénario retient l’âge le plus tardif.
    model: {maturity: [0, 0, 1, 1, 1, 1, 1, 1]}
  regulated:
    label:
      en: Regulated
      fr: Population régulée
    description:
      en: The base case is given density dependence, as in DFO's more recent assessments.
      fr: >-
        La dépendance à la densité est ajoutée au scénario de référence, comme dans les évaluations
        plus récentes du MPO.
    analyses:
      allowable_harm: false
      density_dependence:
        allee_adults: 50
        catastrophes: {percent_per_generation: 15, size: variable}
        environment: lake
        source:
          basis: assumed
          text:
            en: >-
              These settings are assumed: the Allee effect is borrowed from a model of Eastern Sand
              Darter. DFO's 2023 advice for Lake Chubsucker gave a target of 33,600 fish of age 1
              and older, but its inputs were not available to us, and this scenario is not an
              attempt to reproduce it.
            fr: >-
              Ces paramètres sont supposés : l’effet Allee est emprunté à un modèle du dard de
              sable. L’avis de 2023 du MPO sur le sucet de lac donnait une cible de 33 600 poissons
              d’âge 1 et plus, mais nous ne disposions pas de ses données d’entrée, et ce scénario
              ne vise pas à le reproduire.
          cite: dfo2023
  regulated_halving:
    label:
      en: Regulated, milder catastrophes
      fr: Population régulée, catastrophes moindres
    description:
      en: >-
        The regulated model is run with the base case's catastrophes, which remove one half. Nothing
        else differs.
      fr: >-
        Le modèle régulé est appliqué avec les catastrophes du scénario de référence, qui éliminent
        la moitié de la population. Rien d’autre ne change.
    analyses:
      allowable_harm: false
      density_dependence:
        allee_adults: 50
        catastrophes: {percent_per_generation: 15, size: half}
        environment: lake

published:                       # shown beside the results; never used to compute one
  source: {cite: young2011}
  explanations:
    - en: >-
        The deterministic growth rate, generation time and deterministic harm need no simulation,
        and test the matrix itself. The other harm values depend on random matrices. The original
        drew 5,000 of them, and printed its standard deviations rounded, which matters most in the
        tails of the elasticities. The caption of its harm table names a growth rate of 1.4, but its
        values follow from the unrounded rates, as here.
      fr: >-
        Le taux de croissance déterministe, la durée d’une génération et les dommages déterministes
        n’exigent aucune simulation et mettent à l’épreuve la matrice elle-même. Les autres valeurs
        de dommages dépendent de matrices aléatoires. Le document d’origine en a tiré 5 000 et donne
        des écarts types arrondis, ce qui joue surtout aux extrémités de la distribution des
        élasticités. La légende de son tableau des dommages indique un taux de croissance de 1,4,
        mais ses valeurs découlent, comme ici, des taux non arrondis.
    - en: >-
        The recovery targets cannot all be matched. In a model without density dependence the target
        is proportional to the extinction threshold, and the published ones are not: 25 times the
        threshold gives 16 times the target. The original's own line relating the two gives 1,248
        adults at a threshold of 2, against the 2,730 that it recommends. The methods differ as
        well. It took each target from the balance point of a fitted curve, where we count runs. And
        it kept the variance of first-year survival when lowering that rate to stabilize the
        population, where we keep its relative spread. A target is also very sensitive to how
        exactly the population is stabilized. What was printed does not show how much each of these
        contributes. The areas inherit the difference in the targets.
      fr: >-
        Les cibles de rétablissement ne peuvent pas toutes être reproduites. Dans un modèle sans
        dépendance à la densité, la cible est proportionnelle au seuil de quasi-disparition, ce qui n’est
        pas le cas des cibles publiées : un seuil 25 fois plus élevé y donne une cible 16 fois plus
        élevée. La droite par laquelle le document d’origine relie ces deux grandeurs donne
        1 248 adultes pour un seuil de 2, alors qu’il en recommande 2 730. Les méthodes diffèrent
        aussi. Il tire chaque cible du point de compromis d’une courbe ajustée, alors que nous
        dénombrons les simulations. Il conserve en outre la variance de la survie de première année
        lorsqu’il abaisse ce taux pour stabiliser la population, alors que nous en conservons la
        dispersion relative. Une cible est aussi très sensible à la précision avec laquelle la
        population est stabilisée. Les renseignements publiés ne permettent pas d’établir la part de
        chacun de ces facteurs. L’écart entre les cibles se répercute sur les superficies.
    - en: >-
        The published habitat per adult and median abundance are our ratios of printed values to the
        printed target. Area per adult does not depend on the target. Its small shortfall lies in
        the young of the year, whose area in the original is about 0.104 m² each (0.94 km² for 9.08
        million), a little more than its stated lengths give. The original does not say which vital
        rates lie behind its extinction risk in limited habitat. We compare it with the stabilized
        rates, because it is set there beside the risk of a stable population.
      fr: >-
        L’habitat par adulte et l’abondance médiane publiés sont des rapports que nous avons
        calculés entre des valeurs publiées et la cible publiée. La superficie par adulte ne dépend
        pas de la cible. Son léger déficit tient aux jeunes de l’année, auxquels le document
        d’origine attribue environ 0,104 m² chacun (0,94 km² pour 9,08 millions), soit un peu plus
        que ne donnent les longueurs qu’il indique. Ce document ne précise pas quels indices vitaux
        sous-tendent son risque de disparition en habitat limité. Nous comparons ce risque à celui
        des indices stabilisés, parce qu’il y est mis en regard du risque d’une population stable.
  values:
    base:
      lambda.deterministic: 1.35
      lambda.geometric_mean: 1.4
      generation_time: 3.6
      harm.juvenile_survival.deterministic: 0.38
      harm.juvenile_survival.mean: 0.41
      harm.juvenile_survival.at_upper_elasticity: 0.33
      harm.juvenile_survival.at_lower_elasticity: 0.56
      harm.adult_survival.deterministic: 0.80
      harm.adult_survival.mean: 0.86
      harm.adult_survival.at_upper_elasticity: 0.54
      harm.adult_survival.at_lower_elasticity: 1.75
      harm.fecundity.deterministic: 0.77
      harm.fecundity.mean: 0.83
      harm.fecundity.at_upper_elasticity: 0.49
      harm.fecundity.at_lower_elasticity: 1.94
      equilibrium.first_year_survival: 0.0005
      mvp.c10.t2: 800
      mvp.c15.t2: 2730
      mvp.c15.t20: 16800
      mvp.c15.t50: 44976
      mvp.c44.t2: ">10000000"
      mvp.c15.t2.power_a: 41
      mvp.c15.t2.power_b: 1.047
      habitat.m2_per_adult: 366
      mapv.c15.t2: 1000000
      mapv.c15.t50: 16440000
      recovery_time.status_quo: 12
      recovery_time.juvenile_survival_20: 9
      habitat_limit.p100.extinction_risk_if_stable: 0.02
      habitat_limit.p100.median_over_target: 1.43
      habitat_limit.p100.below_target: 0.22
      habitat_limit.p150.below_target: "<0.05"
    maturity_3:
      lambda.geometric_mean: 1.2
      harm.juvenile_survival.deterministic: 0.17
      harm.juvenile_survival.mean: 0.18
      harm.juvenile_survival.at_upper_elasticity: 0.15
      harm.juvenile_survival.at_lower_elasticity: 0.21
      harm.adult_survival.deterministic: 0.43
      harm.adult_survival.mean: 0.45
      harm.adult_survival.at_upper_elasticity: 0.32
      harm.adult_survival.at_lower_elasticity: 0.76
      harm.fecundity.deterministic: 0.51
      harm.fecundity.mean: 0.54
      harm.fecundity.at_upper_elasticity: 0.33
      harm.fecundity.at_lower_elasticity: 1.02
