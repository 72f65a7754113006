# A worked example of a declining population, recomputed from Young and Koops (2013), CSAS Research
# Document 2013/029. It is not DFO advice. Lists run from age 1 to the maximum age.
format: 1

species:
  common_name: {en: Mountain Sucker, fr: meunier des montagnes}
  scientific_name: Catostomus platyrhynchus
  status: threatened
  status_year: 2010
  status_report: cosewic2010_mountain_sucker
  unit:
    en: Milk River populations
    fr: populations de la rivière Milk

document:
  region: central_and_arctic
  worked_example_of: young2013sucker

model:
  kind: age
  growth: {linf: 266.3, k: 0.184, t0: -0.103}
  survival:
    values: [0.0036, 0.184, 0.328, 0.418, 0.478, 0.520]
    sd:     [0.004,  0.058, 0.068, 0.067, 0.065, 0.063]
  eggs:
    values: [0, 593, 1048, 1516, 1966, 2381]
    sd:     [0,  46,   57,   86,   85,   98]
    curve: {intercept: -1.93, slope: 1.87}
  maturity:
    values: [0, 0.5, 1, 1, 1, 1]
    min:    [0, 0,   1, 1, 1, 1]
    max:    [0, 1,   1, 1, 1, 1]
  variation: {distribution: lognormal, centre: median}   # the centre is inferred
  sources:
    growth:
      text:
        en: >-
          The curve was fitted to mean lengths at age in a Montana creek, and made to pass through a
          hatch length of 5 mm.
        fr: >-
          La courbe a été ajustée aux longueurs moyennes selon l’âge dans un ruisseau du Montana, et
          contrainte de passer par une longueur à l’éclosion de 5 mm.
      cite: [hauser1969, young2013sucker]
    survival:
      text:
        en: >-
          Rates come from a weighted catch curve for fish sampled in Canada from 2003 to 2009, with
          mortality inversely proportional to length. First-year survival extends that relation to
          larvae, and was not measured. We infer a mortality at unit length of 111.9 from the rates
          in the original assessment, which does not print it.
        fr: >-
          Les taux proviennent d’une courbe des prises pondérée, établie pour des poissons
          échantillonnés au Canada de 2003 à 2009, avec une mortalité inversement proportionnelle à
          la longueur. La survie de première année n’a pas été mesurée : elle prolonge cette
          relation jusqu’aux larves. Nous déduisons une mortalité à la longueur unitaire de 111,9
          des taux de l’évaluation d’origine, qui ne donne pas cette valeur.
      cite: [lorenzen2000, young2013sucker]
    eggs:
      text:
        en: Egg numbers were predicted from length, by a regression on 21 females from Montana.
        fr: >-
          Le nombre d’œufs a été prédit à partir de la longueur, par une régression portant sur
          21 femelles du Montana.
      cite: [hauser1969, young2013sucker]
    maturity:
      basis: assumed
      text:
        en: >-
          Reported ages at maturity run from 2 to 5 years, and the smallest mature fish seen in
          Canada suggest the low end. The maximum age is that estimated for the longest fish caught,
          of 188 mm.
        fr: >-
          Les âges à la maturité signalés vont de 2 à 5 ans, et les plus petits poissons matures
          observés au Canada portent à retenir le bas de cette plage. L’âge maximal est celui qui a
          été estimé pour le plus long poisson capturé, de 188 mm.
      cite: young2013sucker
    proportion_female:
      basis: assumed
      text:
        en: An even sex ratio and yearly spawning are assumed.
        fr: On suppose un rapport des sexes équilibré et un frai annuel.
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
      cite: young2013sucker

analyses:
  sensitivity: {}
  allowable_harm: {}
  recovery_effort:
    target_growth: [1, 1.28]
    source:
      text:
        en: The higher target is the reciprocal of the rate of decline first published.
        fr: >-
          La cible la plus élevée est l’inverse du taux publié à l’origine pour la population en
          déclin.
      cite: young2013sucker
  recovery_target:
    catastrophe_percent: [10, 15]
    threshold: [2, 20, 50]
    adjust: m0
  recovery_time:
    strategies:
      juvenile_84:
        label:
          en: Plausible gain for juveniles
          fr: Gain plausible chez les juvéniles
        multiply: {juvenile_survival: 1.84}
      adult_28:
        label:
          en: Plausible gain for adults
          fr: Gain plausible chez les adultes
        multiply: {adult_survival: 1.28}
      all_28:
        label:
          en: Plausible gain at all ages
          fr: Gain plausible à tous les âges
        multiply: {all_survival: 1.28}
      juvenile_84_adult_28:
        label:
          en: Both plausible gains
          fr: Gains plausibles combinés
        multiply: {juvenile_survival: 1.84, adult_survival: 1.28}
    source:
      text:
        en: The named strategies use the plausible scope for improvement as first published.
        fr: Les stratégies nommées reprennent la marge d’amélioration plausible publiée à l’origine.
      cite: young2013sucker
  extinction_time:
    start: 6400
    threshold: 2
    source:
      text:
        en: >-
          Present abundance is unknown. The starting number is the target first published, so that
          the times can be compared with those that accompanied it.
        fr: >-
          L’abondance actuelle est inconnue. L’effectif initial est la cible publiée à l’origine, ce
          qui permet de comparer les délais à ceux qui l’accompagnaient.
      cite: young2013sucker
  habitat:
    environment: river
    observed_adults_per_ha: 428
    limited: false
    source:
      text:
        en: The observed density is from a stream in California.
        fr: La densité observée provient d’un cours d’eau de la Californie.
      cite: [moyle1985, young2013sucker]

published:                       # shown beside the results; never used to compute one
  source: {cite: young2013sucker}
  not_reproduced:
    - en: >-
        The length frequencies and egg counts in the original's Figure 2 are not printed as numbers,
        so only the fitted curves are drawn here.
      fr: >-
        Les fréquences de longueur et les dénombrements d’œufs de la figure 2 du document d’origine
        ne sont pas donnés sous forme chiffrée; seules les courbes ajustées sont donc tracées ici.
    - en: >-
        Its Table 5 also divides the habitat by stage for the lower chance of catastrophe, for which
        only the totals are given here.
      fr: >-
        Son tableau 5 répartit aussi l’habitat par stade pour la probabilité de catastrophe la plus
        faible, pour laquelle seuls les totaux sont donnés ici.
  explanations:
    - en: >-
        Deterministic effort and the maximum scope test the matrix itself. The other efforts also
        depend on the geometric mean growth rate and on the tails of the elasticities. The spread of
        first-year survival governs both, and was printed to one digit.
      fr: >-
        L’effort déterministe et la marge maximale mettent à l’épreuve la matrice elle-même. Les
        autres efforts dépendent aussi de la moyenne géométrique du taux de croissance et des
        extrémités de la distribution des élasticités. Les deux sont régies par la dispersion de la
        survie de première année, publiée avec un seul chiffre significatif.
    - en: >-
        The recovery targets cannot all be matched. Without density dependence a target is
        proportional to the extinction threshold, but in the original 25 times the threshold gives
        11 times the target. Its targets were also balance points of fitted curves, where we count
        runs. The areas inherit the difference in the targets, and area per adult does not. The
        original gives the observed density as 248 fish per hectare in one place and 428 in another;
        its tables use 428, as we do.
      fr: >-
        Les cibles de rétablissement ne peuvent pas toutes être reproduites. Sans dépendance à la
        densité, une cible est proportionnelle au seuil de quasi-disparition; or, dans le document
        d’origine, un seuil 25 fois plus élevé donne une cible 11 fois plus élevée. De plus, ses
        cibles sont les points de compromis de courbes ajustées, alors que nous dénombrons les
        simulations. L’écart entre les cibles se répercute sur les superficies, mais non sur la
        superficie par adulte. Le document d’origine donne une densité observée de 248 poissons par
        hectare à un endroit et de 428 à un autre; ses tableaux utilisent 428, comme nous.
  values:
    base:
      lambda.geometric_mean: 0.78
      lambda.lower: 0.5
      lambda.upper: 1.3
      generation_time: 3.3
      effort.to100.juvenile_survival.deterministic: 0.65
      effort.to100.adult_survival.deterministic: 0.7
      effort.to100.all_survival.deterministic: 0.34
      effort.to100.fecundity.deterministic: 1.3
      effort.to100.juvenile_survival.mean: 0.63
      effort.to100.adult_survival.mean: 0.69
      effort.to100.all_survival.mean: 0.33
      effort.to100.fecundity.mean: 1.25
      effort.to100.juvenile_survival.at_upper_elasticity: 0.46
      effort.to100.adult_survival.at_upper_elasticity: 0.53
      effort.to100.all_survival.at_upper_elasticity: 0.25
      effort.to100.fecundity.at_upper_elasticity: 0.66
      effort.to100.juvenile_survival.at_lower_elasticity: 0.78
      effort.to100.adult_survival.at_lower_elasticity: 1.14
      effort.to100.all_survival.at_lower_elasticity: 0.46
      effort.to100.fecundity.at_lower_elasticity: 3.44
      effort.to128.juvenile_survival.deterministic: 1.37
      effort.to128.adult_survival.deterministic: 1.47
      effort.to128.all_survival.deterministic: 0.71
      effort.to128.fecundity.deterministic: 2.74
      effort.to128.juvenile_survival.mean: 1.34
      effort.to128.adult_survival.mean: 1.46
      effort.to128.all_survival.mean: 0.7
      effort.to128.fecundity.mean: 2.68
      scope.juvenile_survival.maximum: 4.43
      scope.adult_survival.maximum: 0.92
      scope.juvenile_survival.plausible: 0.84
      scope.adult_survival.plausible: 0.28
      scope.fecundity.plausible: 0.04
      scope.juvenile_survival.plausible_lambda: 1.09
      scope.adult_survival.plausible_lambda: 0.86
      scope.all_survival.plausible_lambda: 0.98
      scope.fecundity.plausible_lambda: 0.78
      scope.all_rates.plausible_lambda: 0.99
      mvp.c10.t2: 260
      mvp.c10.t20: 1130
      mvp.c10.t50: 2554
      mvp.c15.t2: 570
      mvp.c15.t20: 2760
      mvp.c15.t50: 6400
      mapv.c15.t50: 29903
      mapv.observed_density: 166490
      habitat.m2_per_adult: 4.68
      habitat.m2_per_adult_observed_density: 26.0
      extinction_time.status_quo.median: 32
      extinction_time.status_quo.lower: 19
      extinction_time.status_quo.upper: 55
      extinction_time.juvenile_survival_20.median: 51
      extinction_time.adult_survival_20.median: 55
      extinction_time.all_survival_10.median: 55
      recovery_time.juvenile_84_adult_28: 21
      recovery_time.juvenile_84: 43
