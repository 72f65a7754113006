# The site's own words. The theme translates its other buttons itself.
site:
  language: Français  # this language's own name, shown on the other languages' sites
  untranslated: \[non traduit\]
  search: Rechercher dans ce document
  menu: Afficher ou masquer les sections
  page_menu: Afficher ou masquer le sommaire de cette page
  navigation: Sections
  announcement: État du document
  documents: Le document
  pdf: PDF
  docx: Word
  reproduce: Pour reproduire les calculs
  inputs: Le fichier de l’espèce et le texte des auteurs (ZIP)
  notebooks: Les carnets, à exécuter de nouveau (ZIP)
  results: Tous les résultats, non arrondis (JSON)
  data: Les lignes et les colonnes de données utilisées (CSV)
  tables: Tableaux (CSV)
  figures: Figures
  scenario: Scénario
  abundance: Abondance (adultes)
  catastrophe: Probabilité de catastrophe par génération
  threshold: Seuil de quasi-disparition (adultes)
  accepted: Risque accepté (%)
  years: Période (années)
  risk: Risque de disparition à cette abondance
  target: Cible pour le risque accepté (adultes)
  less_than: moins de
  more_than: plus de
  bad_abundance: Entrez au moins 1 adulte
  bad_accepted: Entrez un risque de 0,1 à 90
  needs_script: L’explorateur nécessite JavaScript.
  question_checks: Vérification des résultats
  question_trajectory: Trajectoire
  question_harm: Dommages admissibles
  question_target: Cible de rétablissement
  question_habitat: Habitat
  question_time: Délai
