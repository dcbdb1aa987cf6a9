# Basis of the sloshing study. Only the reviewer can judge these clauses, so the sheet is a list of questions.
check: bv-sloshing/study-basis
input:
  report: SL-211 rev. A
