# The site's own words. The theme translates its other buttons itself.
site:
  language: English  # this language's own name, shown on the other languages' sites
  untranslated: \[untranslated\]
  search: Search this document
  menu: Show or hide the sections
  page_menu: Show or hide the contents of this page
  navigation: Sections
  announcement: Status of the document
  documents: The document
  pdf: PDF
  docx: Word
  reproduce: To reproduce the run
  inputs: The species file and the authors' text (ZIP)
  notebooks: The notebooks, to run again (ZIP)
  results: Every result, unrounded (JSON)
  data: The rows and columns of data that were used (CSV)
  tables: Tables (CSV)
  figures: Figures
  scenario: Scenario
  abundance: Abundance (adults)
  catastrophe: Chance of catastrophe per generation
  threshold: Extinction threshold (adults)
  accepted: Accepted risk (%)
  years: Period (years)
  risk: Extinction risk at this abundance
  target: Target for the accepted risk (adults)
  less_than: less than
  more_than: more than
  bad_abundance: Enter 1 or more adults
  bad_accepted: Enter a risk from 0.1 to 90
  needs_script: The explorer needs JavaScript.
  question_checks: Checks on the results
  question_trajectory: Trajectory
  question_harm: Allowable harm
  question_target: Recovery target
  question_habitat: Habitat
  question_time: Time
