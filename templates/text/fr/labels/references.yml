# Words in the list of references.
reference:
  phdthesis: Thèse de doctorat
  mastersthesis: Mémoire de maîtrise
  techreport: Rapport technique
  resreport: Rapport de recherche
  software: Logiciel
