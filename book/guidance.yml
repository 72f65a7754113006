# The quantitative elements of DFO's guidance for recovery potential assessments, and the passages
# that answer each. The numbers were NOT checked against the guidance itself. Correct them here, or
# for one species under document.guidance.
life_history:
  number: 3
  answered_in: [life_cycle.parameters, stages.parameters, data_poor.methods]
targets:
  number: 12
  answered_in: [target.results, density_dependence.results, allometric.results]
projections:
  number: 13
  answered_in: [projection.results, recovery.results, logistic.results, extinction.results]
habitat_supply:
  number: 14
  answered_in: [habitat.results]
chance_of_reaching_target:
  number: 15
  answered_in: [projection.results, recovery.results]
mitigation:
  number: 19, 20
  answered_in: [effort.results, projection.results, recovery.results, logistic.results]
further_scenarios:
  number: 21
  answered_in: [life_cycle.parameters, stages.parameters, data_poor.methods, scenarios.methods]
allowable_harm:
  number: 22
  answered_in: [harm.results, transient.results, periodic.results]
