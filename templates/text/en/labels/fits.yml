# Short texts for field data and their fits.
left_out:
  filter: "another value of “{{ column }}”"
  missing: "no value{% if column %} under “{{ column }}”{% endif %}"
  unreadable: "an unreadable value under “{{ column }}”"
  impossible: "an impossible value under “{{ column }}”"
  before_peak: younger than the age of peak catch
  outside_ages: outside the ages chosen
  zero_catch: a catch of zero
  outside_years: outside the years chosen
  zero_abundance: an abundance of zero

fit:
  growth: Growth
  length_frequency: Length frequency
  eggs: Fecundity
  survival: Catch curve
  growth_rate: Trend

estimate:
  linf: asymptotic length (mm)
  k: growth coefficient (per year)
  t0: age at zero length (years)
  cv: coefficient of variation of length at age
  intercept: intercept of ln eggs on ln length
  slope: slope of ln eggs on ln length
  z: total mortality (per year)
  m0: mortality at unit length (mm per year)
  lambda: growth rate of the abundance index

fits:
  fish: Number of fish
  catch: Catch
  year: Year
  abundance: Abundance index
  fit: Fit
  file: File
  read: Rows read
  used: Rows used
  left_out: Rows left out
  because: "{{ rows }} ({{ reason }})"
  parameter: Parameter
  estimate: Estimate
  se: SE
  interval: 95% interval
  n: $n$
  fixed: fixed
  none: none
  simulated: "{{ name }} (simulated)"
  in_scenario: "{{ name }}, in “{{ scenario }}”"
