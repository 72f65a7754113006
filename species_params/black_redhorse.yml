# A worked example with few data, recomputed from Vélez-Espino and Koops (2008), CSAS Research
# Document 2008/006. It is not DFO advice.
format: 1

species:
  common_name: {en: Black Redhorse, fr: chevalier noir}
  scientific_name: Moxostoma duquesnei
  status: threatened
  status_year: 2005
  status_report: cosewic2005_black_redhorse

document:
  region: central_and_arctic
  worked_example_of: velez2008

model:
  kind: elasticities
  stages:                        # the lower and upper elasticities of survival are inferred
    - name: young_of_the_year
      label:
        en: young of the year
        fr: jeunes de l’année
      elasticity: [0.097, 0.30]
    - name: juvenile
      label:
        en: juveniles
        fr: juvéniles
      elasticity: [0.403, 0.586]
    - name: young_adult
      label:
        en: young adults
        fr: jeunes adultes
      adult: true
      elasticity: [0.188, 0.433]
      area_m2: 19.63
    - name: old_adult
      label:
        en: old adults
        fr: adultes âgés
      adult: true
      elasticity: [0, 0]
      area_m2: 77.22
  fecundity_elasticity: [0.097, 0.530]
  intrinsic_rate: -0.073
  carrying_capacity: 25000
  sources:
    stages:
      text:
        en: >-
          Young adults are those under seven years old. The area for one adult of each stage is the
          published area for the target, divided by that target.
        fr: >-
          Les jeunes adultes sont ceux de moins de sept ans. Pour chaque stade, la superficie par
          adulte est la superficie publiée pour la cible, divisée par cette cible.
      cite: velez2008
    elasticities:
      basis: inferred
      text:
        en: >-
          The original assessment does not print its elasticities. We solved for them from its
          recovery times under yearly spawning, and assumed the split between young of the year and
          juveniles.
        fr: >-
          L’évaluation d’origine ne donne pas ses élasticités. Nous les avons calculées à partir de
          ses délais de rétablissement pour un frai annuel, en supposant leur répartition entre les
          jeunes de l’année et les juvéniles.
    intrinsic_rate:
      text:
        en: That rate was derived from the species' status as Threatened, and not from a survey.
        fr: Ce taux a été déduit du statut d’espèce menacée, et non d’un relevé.
      cite: velez2007
    carrying_capacity:
      text:
        en: The capacity is that of the Grand River between the Paris and Wilkes dams, in Ontario.
        fr: >-
          Cette capacité est celle de la rivière Grand entre les barrages de Paris et Wilkes, en
          Ontario.
      cite: velez2007
    spawning_interval: {basis: assumed}

population:
  adopted_target: 8049
  sources:
    adopted_target:
      text:
        en: The adopted target is the one first published, for maturity at age 9.
        fr: La cible adoptée est celle qui a été publiée à l’origine, pour une maturité à 9 ans.
      cite: velez2008

analyses:
  allometric_target:
    maturity:
      - {age: 6, maximum_growth: 1.31}
      - {age: 7, maximum_growth: 1.30}
      - {age: 8, maximum_growth: 1.28}
      - {age: 9, maximum_growth: 1.27}
    source:
      text:
        en: >-
          The ages span the mean ages at maturity of females in two rivers, 6.3 and 8.8 years, and
          the maximum growth rates, which were predicted from weight at maturity, are used as
          printed.
        fr: >-
          Ces âges couvrent les âges moyens à la maturité des femelles de deux rivières, soit 6,3 et
          8,8 ans, et les taux de croissance maximaux, tirés du poids à la maturité, sont repris
          tels qu’ils ont été publiés.
      cite: [randall2000, reid2006, velez2008]
  logistic_recovery:
    cumulative: true             # each strategy keeps the changes of those before it
    strategies:
      strategy_1:
        label:
          en: Restored habitat
          fr: Habitat restauré
        multiply: {young_of_the_year: 1.2, old_adult: 0.8}
      strategy_2:
        label:
          en: Restored habitat and stocking
          fr: Habitat restauré et ensemencement
        multiply: {juvenile: 1.2}
      strategy_3:
        label:
          en: Restored habitat, stocking and less fishing
          fr: Habitat restauré, ensemencement et pêche restreinte
        multiply: {young_adult: 1.2}
      strategy_4:
        label:
          en: Restored habitat and spawning grounds, stocking and less fishing
          fr: Habitat et frayères restaurés, ensemencement et pêche restreinte
        multiply: {fecundity: 1.2}
      strategy_5:
        label:
          en: Restored habitat and spawning grounds, stocking and no fishing
          fr: Habitat et frayères restaurés, ensemencement et pêche fermée
        multiply: {old_adult: 1}
    source:
      text:
        en: Less fishing spares young adults, and only the last strategy spares old ones.
        fr: >-
          La pêche restreinte épargne les jeunes adultes, et les adultes âgés sont pêchés dans toutes
          les stratégies sauf la dernière.
      cite: velez2008

scenarios:
  alternate_years:
    label:
      en: Spawning in alternate years
      fr: Frai tous les deux ans
    description:
      en: >-
        Redhorses invest heavily in their gonads, and females may not manage to spawn every year.
        The rule by which this lowers the rate of increase is inferred from the published times.
      fr: >-
        Les chevaliers investissent beaucoup dans leurs gonades, et les femelles ne parviennent
        peut-être pas à frayer chaque année. La règle selon laquelle le taux d’accroissement s’en
        trouve réduit est déduite des délais publiés.
    model: {spawning_interval: 2}

published:                       # shown beside the results; never used to compute one
  source: {cite: velez2008}
  not_reproduced:
    - en: >-
        The original's Figures 2 to 4 (harm by stage, by minimum size limit and by habitat lost)
        rest on vital rates that it does not print, and cannot be redrawn.
      fr: >-
        Les figures 2 à 4 du document d’origine (dommages selon le stade, la taille minimale de
        capture et l’habitat perdu) reposent sur des indices vitaux qu’il ne donne pas, et ne
        peuvent être retracées.
  explanations:
    - en: >-
        The targets differ slightly, and all in the same direction, which is within what rounding of
        the printed coefficients allows. The areas inherit that difference, and check only the
        arithmetic, since the area per adult was worked out from them. The smaller area is for
        adults under seven years old, of which there are none if maturity comes at seven or later.
        The original's equation for maximum growth lacks the minus sign in its exponent, and its
        matrix lacks the chance that a juvenile stays a juvenile, which maturity at six to nine
        years requires.
      fr: >-
        Les cibles diffèrent légèrement, toutes dans le même sens, dans une mesure compatible avec
        l’arrondissement des coefficients publiés. Cet écart se répercute sur les superficies, qui
        ne vérifient que les calculs, puisque la superficie par adulte en a été tirée. La plus
        petite vaut pour des adultes de moins de sept ans, qui n’existent pas si la maturité
        survient à sept ans ou plus tard. Dans le document d’origine, il manque le signe moins à
        l’exposant de l’équation de la croissance maximale, et la matrice omet la probabilité qu’un
        juvénile le demeure, pourtant nécessaire lorsque la maturité survient entre six et neuf ans.
    - en: >-
        The recovery times for yearly spawning are no test of the method, because the elasticities
        were solved from them. They check the arithmetic only. The rule for alternate years was
        likewise chosen to suit the published times. It misses the longest by most, as the rate of
        increase is there so near zero that a small change in it moves the time a great deal.
      fr: >-
        Les délais de rétablissement pour un frai annuel ne mettent pas la méthode à l’épreuve,
        puisque les élasticités en ont été tirées. Ils ne vérifient que les calculs. De même, la
        règle du frai tous les deux ans a été choisie en fonction des délais publiés. C’est du plus
        long qu’elle s’écarte le plus, car le taux d’accroissement est alors si près de zéro qu’une
        faible variation modifie beaucoup le délai.
  values:
    base:
      mvp.allometric.maturity6: 7671
      mvp.allometric.maturity7: 7763
      mvp.allometric.maturity8: 7951
      mvp.allometric.maturity9: 8049
      mapv.young_adult: 158002
      mapv.old_adult: 621544
      recovery_time.strategy_2.low_sensitivity: 119
      recovery_time.strategy_3.low_sensitivity: 47.5
      recovery_time.strategy_4.low_sensitivity: 36.5
      recovery_time.strategy_2.high_sensitivity: 29.5
      recovery_time.strategy_3.high_sensitivity: 16.5
      recovery_time.strategy_4.high_sensitivity: 11
    alternate_years:
      recovery_time.strategy_3.low_sensitivity: 514
      recovery_time.strategy_4.low_sensitivity: 118
      recovery_time.strategy_2.high_sensitivity: 69
      recovery_time.strategy_3.high_sensitivity: 24
      recovery_time.strategy_4.high_sensitivity: 14
