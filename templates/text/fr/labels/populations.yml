# Labels for several populations.
populations:
  case: Scénario ou population
  name: Population
  trend: Tendance (taux de croissance)
  adults: Adultes (part de la cible)
  habitat: Habitat (part du besoin)
  steady: Risque sans déclin
  declining: Risque si le déclin persiste
  recovery: Délai (années)
  harm: Dommages admissibles
  others: Perte de toutes les autres
  unknown: inconnu
  no_decline: aucun déclin estimé
  crowded: habitat insuffisant
  over: "plus de {{ years|typed }}"
  mark_adults: Adultes actuels
  mark_holds: Adultes que soutient l’habitat
  mark_target: Cible de rétablissement
  mark_steady: Risque sans déclin
  mark_declining: Risque si le déclin persiste
  axis_adults: Adultes
  axis_risk: Risque de disparition (%)

need:
  halt: l’arrêt du déclin
  habitat: plus d’habitat pour soutenir la cible
  growth: plus d’adultes pour atteindre la cible
  trend: des relevés pour établir la tendance
  count: une estimation de l’abondance qui permette de la situer par rapport à la cible
  area: une mesure de l’habitat disponible
  inputs: un réexamen des données d’entrée, car une partie de l’avis ne peut être donnée
  protection: le maintien de la protection, la cible et son habitat étant atteints

result:
  persistence.all_lost: Probabilité de perdre toutes les populations
  persistence.all_lost.apart: Probabilité de perdre toutes les populations, si elles ne partagent rien
  persistence.all_lost.together: Probabilité de perdre toutes les populations, si elles partagent tout
  persistence.all_lost.isolated: Probabilité de perdre toutes les populations, sans dispersion
  persistence.all_lost.if_trends_continue: Probabilité de perdre toutes les populations, si les déclins persistent
  persistence.any_lost: Probabilité de perdre au moins une population
  persistence.any_lost.apart: Probabilité de perdre au moins une population, si elles ne partagent rien
  persistence.any_lost.together: Probabilité de perdre au moins une population, si elles partagent tout
  persistence.any_lost.isolated: Probabilité de perdre au moins une population, sans dispersion
  persistence.any_lost.if_trends_continue: Probabilité de perdre au moins une population, si les déclins persistent
  persistence.needed: Populations nécessaires
  persistence.needed.apart: Populations nécessaires, si elles ne partagent rien
  persistence.needed.together: Populations nécessaires, si elles partagent tout
  persistence.adults_each: Adultes dans chacune des populations nécessaires
