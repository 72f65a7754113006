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
  halt: a halt to the decline
  habitat: more habitat to hold the target
  growth: more adults to reach the target
  trend: surveys to settle the trend
  count: an estimate of abundance that can be judged against the target
  area: a measure of the habitat available
  inputs: another look at the inputs, since some advice cannot be given
  protection: continued protection, with the target and its habitat both met
