# Labels for density dependence, periodic harm, projection, uncertainty and the guidance table.
density_dependence:
  risk: Accepted risk
  mvp: MVP (age 1 and older)
  axis: Carrying capacity (individuals of age 1 and older)

periodic:
  young_of_the_year: young of the year
  juveniles: juveniles
  adults: adults
  all: all stages
  interval: Every (years)
  left: "Left at {{ percent|typed_percent }}"
  risk: "Risk at {{ percent|typed_percent }}"
  every: "{{ 'Every year' if years == 1 else 'Every %d years'|format(years) }}"
  harm_axis: Harm (%)
  abundance_axis: Abundance left (%)
  risk_axis: Extinction risk (%)

projection:
  stock: >-
    {{ stock.number|typed }} individuals stocked at {{ into }}
    {% if stock.first_year >= last %}in year {{ stock.first_year }}{% else %}{{ 'every year' if stock.every == 1 else 'every %d years'|format(stock.every) }}
    from year {{ stock.first_year }} to year {{ last }}{% endif %}
  median: "Median adults in year {{ years }}"
  range: 95% of runs
  share_reached: "Reached the target by year {{ years }}"
  share_at_target: "At the target in year {{ years }}"
  share_reached_panel: Has reached the target
  share_at_target_panel: Is at or above the target
  axis: Runs (%)

uncertain:
  first_year_survival: first-year survival
  juvenile_survival: juvenile survival
  adult_survival: adult survival
  fecundity: fecundity
  growth_rate: the population growth rate
  catastrophe_percent: the chance of catastrophe
  fitted_survival: survival as fitted
  fitted_fecundity: fecundity as fitted
  range: Range
  share_lambda: Share of spread in growth
  share_harm: Share of spread in harm
  share_mvp: Share of spread in MVP
  share_regulated: Share of spread in regulated MVP
  regulated: MVP with density dependence (age 1 and older)
  maximum_growth: the growth rate at low density

guidance:
  number: Element
  subject: Subject
  sections: Sections
  absent: Not addressed
  life_history: Life-history parameters
  targets: Recovery targets
  projections: Population projections
  habitat_supply: Supply of habitat
  chance_of_reaching_target: Chance of reaching the target
  mitigation: Effects of mitigation
  further_scenarios: Parameters for further scenarios
  allowable_harm: Allowable harm

result:
  equilibrium.first_year_survival_deterministic: First-year survival for a deterministic growth rate of 1
  regulation.maximum_growth: Growth rate at low density
  regulation.maximum_survival: First-year survival at low density
  regulation.crowding: Beverton-Holt coefficient times the capacity
  regulation.catastrophe_chance: Annual chance of catastrophe, regulated
  regulation.adult_share: Proportion of adults at capacity
  mvp.regulated: Regulated MVP (age 1 and older)
  mvp.regulated.{bound}: "Regulated MVP (age 1 and older), {{ bound }}"
  mvp.regulated.adults: Adults in the regulated MVP
  mvp.regulated.risk{risk}: "Regulated MVP (age 1 and older), risk {{ risk }}%"
  mvp.regulated.risk{risk}.{bound}: "Regulated MVP (age 1 and older), risk {{ risk }}%, {{ bound }}"
  mapv.regulated: Regulated MAPV (m²)
  periodic_harm.capacity: Capacity under periodic harm
  periodic_harm.runs: Runs for each case of periodic harm
  periodic_harm.unharmed_risk: Extinction risk without periodic harm
  periodic_harm.{harmed}.every{interval}.h{level}.abundance: "Abundance left, {{ level }}% of {{ label('periodic.' ~ harmed) }} removed every {{ interval }} years"
  periodic_harm.{harmed}.every{interval}.h{level}.risk: "Extinction risk, {{ level }}% of {{ label('periodic.' ~ harmed) }} removed every {{ interval }} years"
  projection.target_adults: Target of the projection (adults)
  projection.capacity: Capacity in the projection
  projection.catastrophe_percent: Catastrophe rate in the projection (% per generation)
  projection.{strategy}.median: "Median adults at the end, {{ strategy }}"
  projection.{strategy}.{bound}: "Adults at the end, {{ strategy }}, {{ bound }}"
  projection.{strategy}.share_reached: "Proportion of runs that reached the target, {{ strategy }}"
  projection.{strategy}.share_at_target: "Proportion of runs that end at the target, {{ strategy }}"
  uncertainty.lambda.{point}: "Growth rate under uncertainty, {{ point }}"
  uncertainty.harm.{group}.{point}: "Harm to {{ group }} under uncertainty, {{ point }}"
  uncertainty.mvp.{point}: "MVP (adults) under uncertainty, {{ point }}"
  uncertainty.mvp.regulated.{point}: "Regulated MVP (age 1 and older) under uncertainty, {{ point }}"
  uncertainty.share_declining: Proportion of parameter draws that decline
