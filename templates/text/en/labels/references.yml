# Words in the list of references.
reference:
  phdthesis: Ph.D. thesis
  mastersthesis: Master’s thesis
  techreport: Technical report
  resreport: Research report
  software: Software
