# Labels for several populations.
populations:
  case: Scenario or population
  name: Population
  trend: Trend (growth rate)
  adults: Adults (share of target)
  habitat: Habitat (share of need)
  steady: Risk with no decline
  declining: Risk if decline continues
  recovery: Years to recover
  harm: Allowable harm
  others: All others lost
  unknown: unknown
  no_decline: none estimated
  crowded: too little habitat
  over: "over {{ years|typed }}"
  mark_adults: Adults now
  mark_holds: Adults that the habitat supports
  mark_target: Recovery target
  mark_steady: Risk with no decline
  mark_declining: Risk if the decline continues
  axis_adults: Adults
  axis_risk: Risk of extinction (%)

need:
  halt: A halt to the decline
  habitat: More habitat, to hold the target
  growth: More adults, to reach the target
  trend: Surveys, to settle the trend
  count: An estimate of abundance that can be judged against the target
  area: A measure of the habitat available
  inputs: Another look at the inputs, since some advice cannot be given
  protection: Continued protection, with the target and its habitat both met
